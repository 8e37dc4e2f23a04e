"""Codes that are stored as numbers, and whose zeros only a number format shows."""

import re
from functools import cache

_DECORATION = re.compile(r"\[[^\]]*\]|[_*].")
_PIECE = re.compile(r'"([^"]*)"|\\(.)|([0#])|([-/ ()])|(.)')


@cache
def code_template(number_format: str) -> tuple[str | None, ...]:
    """Literal text, with None for each digit; empty unless the format pads as 0000 or 00-00 do."""
    pieces = _PIECE.findall(_DECORATION.sub("", number_format.split(";")[0]))
    if any(other for *_, other in pieces) or sum(piece[2] == "0" for piece in pieces) < 2:
        return ()
    return tuple(
        None if digit else quoted or escaped or plain
        for quoted, escaped, digit, plain, _ in pieces
        if digit != "#"
    )


def shown_code(number: float, template: tuple[str | None, ...]) -> str | float:
    if not (0 <= number < 1e15 and number.is_integer()):
        return number
    places = template.count(None)
    digits = str(int(number)).zfill(places)
    spare = len(digits) - places + 1
    filling = iter([digits[:spare], *digits[spare:]])
    return "".join(next(filling) if piece is None else piece for piece in template)
