"""Standard output and error, which may be a Windows console, a pipe, or not there at all."""

import io
import json
import os
import re
import sys
from functools import cache
from pathlib import Path
from typing import Any

import msgspec

from orderbatch_gui.files import atomic_write


def prepare_streams() -> None:
    """UTF-8 everywhere: a pipe on Windows would otherwise fail on the first Chinese name."""
    for name in "stdout", "stderr":
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def warn(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def write_json(value: object, path: Path | None = None) -> None:
    """A function in `value` stands for its result, which is made only while it is written."""
    data = _ascii_json(value)
    if path is None:
        print(data.decode(), flush=True)
    else:
        with atomic_write(path) as stream:
            stream.writelines((data, b"\n"))


def _ascii_json(value: object) -> bytes:
    """PowerShell reads pipes and files in a local code page."""
    try:
        data = msgspec.json.format(msgspec.json.encode(value, enc_hook=_plain), indent=0)
    except UnicodeEncodeError:  # Only the slower encoder takes the half of a surrogate pair.
        return json.dumps(value, default=_plain).encode()
    escaped = cache(lambda text: json.dumps(text.decode())[1:-1].encode())
    return data if data.isascii() else re.sub(rb"[\x80-\xff]+", lambda run: escaped(run[0]), data)


def _plain(value: Any) -> object:
    """NumPy's floats need turning into Python's."""
    return float(value) if isinstance(value, float) else value()
