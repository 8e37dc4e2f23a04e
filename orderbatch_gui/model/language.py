"""Text for people. The window plugs Qt's translator in, so the core needs no Qt."""

from collections.abc import Callable
from string import Formatter
from typing import Any


class _PluralFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if "|" in format_spec:
            one, many = format_spec.split("|")
            return one if value == 1 else many
        return format(value, format_spec)


_FORMATTER = _PluralFormatter()
_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(template: str, /, **values: object) -> str:
    """Translates a literal and fills it in; `{n:order|orders}` picks the word that suits n."""
    return _FORMATTER.format(_translate(template), **values)


def sentences(*texts: str) -> str:
    """Joins those that are not empty. Chinese leaves no space after a sentence."""
    spaced = (text if text[-1] in "。？！" else f"{text} " for text in texts if text)
    return "".join(spaced).removesuffix(" ")
