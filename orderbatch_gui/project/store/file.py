"""Saves and loads a project: gzipped lines of JSON, as docs/project-file.md describes.

A line holds a few thousand records at most. The JSON coder keeps the GIL for a whole line, so a
larger one would stall the window.
"""

import gzip
import json
import os
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from orderbatch_gui import __version__
from orderbatch_gui.files import atomic_write
from orderbatch_gui.model.errors import Refusal
from orderbatch_gui.model.language import tr
from orderbatch_gui.model.progress import UNWATCHED, Monitor, Progress
from orderbatch_gui.project.day import Day
from orderbatch_gui.project.store.schema import FORMAT, TABLES, VERSION, require
from orderbatch_gui.project.store.tables import Record, day_from, tables_of

SUFFIX = ".orderbatch"

_RECORDS_A_LINE = 2000
_MAX_HEADER_BYTES = 1 << 18
_MAX_UNPACKED_BYTES = 1 << 31
_GZIP_MAGIC = b"\x1f\x8b"


def save_project(
    day: Day, path: Path, monitor: Monitor = UNWATCHED, *, origin: Path | None = None
) -> None:
    """Once this returns the day is on disk. `origin` is the project that an autosave stands for."""
    header = {"format": FORMAT, "version": VERSION, "program": __version__}
    if origin:
        header["origin"] = str(origin)
    with atomic_write(path) as stream, gzip.GzipFile("", "wb", 1, stream, mtime=0) as packed:
        packed.write(_line(header))
        for table, records in tables_of(day).items():
            rest = iter(records)
            while chunk := list(islice(rest, _RECORDS_A_LINE)):
                monitor.raise_if_stopped()
                columns = dict(zip(TABLES[table], zip(*chunk, strict=True), strict=True))
                packed.write(_line({"table": table, **columns}))


def _line(content: object) -> bytes:
    # The ASCII escapes carry any text, even the half of a surrogate pair.
    return json.dumps(content, separators=(",", ":"), allow_nan=False).encode() + b"\n"


def load_project(path: Path, monitor: Monitor = UNWATCHED) -> Day:
    with _opened(path, monitor) as (_, reader):
        try:
            day = day_from(reader.records)
        except Refusal as out_of_range:
            raise ValueError("a setting is out of range") from out_of_range
        require(reader.at_end, "a table is unknown or out of order")
        return day


def read_origin(path: Path) -> Path | None:
    """Quick, whatever the size of the file."""
    with _opened(path, UNWATCHED) as (header, _):
        return Path(header["origin"]) if "origin" in header else None


class _TableReader:
    """Hands out each table as it comes, so that the file is never in memory as a whole."""

    def __init__(self, lines: Iterator[Any]) -> None:
        self._lines = lines
        self._line = next(lines, None)

    @property
    def at_end(self) -> bool:
        return self._line is None

    def records(self, table: str) -> Iterator[Record]:
        while self._line is not None and self._line["table"] == table:
            line = self._line
            require(all(type(line[field]) is list for field in TABLES[table]), "not a list")
            yield from zip(
                *(read(line[field]) for field, read in TABLES[table].items()), strict=True
            )
            self._line = next(self._lines, None)


@contextmanager
def _opened(path: Path, monitor: Monitor) -> Iterator[tuple[dict[str, Any], _TableReader]]:
    """The header and the tables. What goes wrong in the block gets a message too."""
    try:
        with path.open("rb") as stream, gzip.GzipFile(fileobj=stream) as packed:
            size = os.fstat(stream.fileno()).st_size

            def lines() -> Iterator[Any]:
                # One byte too many is enough to tell that the limit is passed.
                while line := packed.readline(_MAX_UNPACKED_BYTES + 1 - packed.tell()):
                    require(packed.tell() <= _MAX_UNPACKED_BYTES, "too large")
                    monitor.raise_if_stopped()
                    monitor.report(Progress(stream.tell() / size))
                    content = json.loads(line)
                    require(isinstance(content, dict), "a line is no object")
                    yield content

            require(size > 0, "empty")
            if not stream.peek(2).startswith(_GZIP_MAGIC):
                raise _foreign(path)
            yield _header(path, packed.readline(_MAX_HEADER_BYTES)), _TableReader(lines())
    except (
        gzip.BadGzipFile,
        zlib.error,
        EOFError,
        KeyError,
        OverflowError,
        RecursionError,
        TypeError,
        ValueError,
    ) as error:
        raise Refusal(
            tr(
                "“{file}” is damaged or incomplete, and cannot be opened. "
                "Use a backup of it, or import the layout and the orders again.",
                file=path.name,
            )
        ) from error
    except FileNotFoundError as error:
        raise Refusal(
            tr("“{file}” cannot be found. It may have been moved or deleted.", file=path)
        ) from error
    except OSError as error:
        raise Refusal(
            tr(
                "“{file}” cannot be read. The system reports: {reason}.",
                file=path.name,
                reason=error.strerror,
            )
        ) from error


def _header(path: Path, line: bytes) -> dict[str, Any]:
    try:
        header = json.loads(line)
    except ValueError:
        header = None
    if not isinstance(header, dict) or header.get("format") != FORMAT:
        raise _foreign(path)
    if header["version"] > VERSION:
        raise Refusal(
            tr(
                "“{file}” was saved by a newer version of OrderBatch. "
                "Update OrderBatch to open it.",
                file=path.name,
            )
        )
    require(header["version"] == VERSION, "unknown version")
    return header


def _foreign(path: Path) -> Refusal:
    return Refusal(
        tr(
            "“{file}” is not an OrderBatch project. "
            "If it is a sheet of orders or shelves, import it instead.",
            file=path.name,
        )
    )
