"""Bytes to text. A wrong guess between code pages garbles names, so each guess is weighed."""

import codecs
import re
from collections.abc import Callable
from itertools import islice

from orderbatch_gui.model.errors import Refusal
from orderbatch_gui.model.language import tr

LEGACY_ENCODINGS = {"gb18030": "GB18030", "cp1252": "Windows-1252", "cp950": "Big5"}
"""Python's names and people's, in the order that settles a tie."""

_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    ("\ufeff".encode("gb18030"), "gb18030"),
)
_DECLARED = re.compile(rb"""<(?:\?xml|meta)[^>]*(?:encoding|charset)=["']?([\w-]+)""", re.I)
_SUPERSETS = {"gb2312": "gb18030", "gbk": "gb18030", "big5": "cp950", "iso8859-1": "cp1252"}
_FOREIGN_WORD = re.compile(rb"[A-Za-z]?(?:[\x80-\xff][\x30-\x39\x40-\x7e]?)+")
_WESTERN = frozenset("äöüßÄÖÜéèêëàâáãåçíîïìñóôòõøœæúùûÉÈÀÇÅØÑÁÓ")
_WESTERN_SIGNS = frozenset("€£°®™©–—’‘“”×½¼²³µº«»·\xa0")
_SAMPLE_WORDS = 2000


def decode(content: bytes, encoding: str = "") -> tuple[str, str]:
    """The text and its encoding. A byte-order mark outranks the `encoding` asked for."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), "")
    encoding = marked or _SUPERSETS.get(encoding.lower(), encoding) or _guess(content)
    try:
        text, encoding = content.decode(encoding), codecs.lookup(encoding).name
    except LookupError:
        raise Refusal(tr("There is no text encoding called {name}.", name=encoding)) from None
    except UnicodeDecodeError as error:
        raise Refusal(
            tr(
                "Line {line} is not valid {encoding} text: the file is cut off or mixes "
                "encodings. Export it again, as an Excel workbook or as UTF-8.",
                line=content.count(b"\n", 0, error.start) + 1,
                encoding=LEGACY_ENCODINGS.get(encoding, encoding.upper()),
            )
        ) from None
    # Files that were joined end to end have a mark in the middle, and old ones end in Ctrl+Z.
    return text.replace("\ufeff", "").rstrip("\x1a\0"), encoding


def _guess(content: bytes) -> str:
    head = content[:4096].rstrip(b"\0")
    even, odd = head[::2].count(0), head[1::2].count(0)
    if even + odd > len(head) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    if content.isascii():
        return "utf-8"
    text = content.decode("utf-8", "replace")
    broken = text.count("\ufffd") - content.count("\ufffd".encode())
    sound = len(text) - len(text.encode("ascii", "ignore")) - broken
    if not broken or sound > 3 * broken:
        return "utf-8"
    words = list({word[0] for word in islice(_FOREIGN_WORD.finditer(content), _SAMPLE_WORDS)})
    return _declared(head) or max(LEGACY_ENCODINGS, key=lambda name: _likelihood(words, name))


def _declared(head: bytes) -> str:
    declared = _DECLARED.search(head)
    try:
        name = codecs.lookup(declared[1].decode()).name if declared else ""
    except LookupError:
        return ""
    return "" if name.startswith("utf") else _SUPERSETS.get(name, name)


def _likelihood(words: list[bytes], encoding: str) -> float:
    rate: Callable[[str], float] = {"gb18030": _as_gb, "cp950": _as_big5}.get(encoding, _as_western)
    texts = [word.decode(encoding, "replace") for word in words]
    return sum(
        -len(word) if "\ufffd" in text else len(word) * rate(text)
        for word, text in zip(words, texts, strict=True)
    )


def _as_western(word: str) -> float:
    """Accented letters come singly or in pairs, among plain ones."""
    foreign = [letter for letter in word if not letter.isascii()]
    if len(foreign) > 3 or not set(foreign) <= _WESTERN | _WESTERN_SIGNS:
        return 0
    return 1.1 if len(foreign) == 1 else 0.9


def _as_gb(word: str) -> float:
    """Both standards list their punctuation and their everyday characters first."""
    codes = [letter.encode("gb18030") for letter in word if not letter.isascii()]
    common = sum(
        code[1] > 0xA0 and (0xB0 <= code[0] <= 0xD7 or code[0] in b"\xa1\xa3") for code in codes
    )
    return 0.3 + 0.7 * common / len(codes)


def _as_big5(word: str) -> float:
    codes = [letter.encode("cp950", "replace") for letter in word if not letter.isascii()]
    return sum(b"\xa1\x40" <= code <= b"\xc6\x7e" for code in codes) / len(codes)
