"""The order in which people expect codes: A2 before A10."""

import re
from functools import lru_cache

_DIGITS = re.compile(r"[0-9]+")


@lru_cache(maxsize=1 << 16)
def natural_key(text: str) -> str:
    return _DIGITS.sub(_length_first, text.casefold()) + "\0" + text


def _length_first(match: re.Match[str]) -> str:
    digits = match.group().lstrip("0")
    return f"{len(digits):03d}{digits}"
