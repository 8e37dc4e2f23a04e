"""Ranges of cells, and their way to and from Excel."""

import csv
import html
import io
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from orderbatch_gui.model.errors import Refusal
from orderbatch_gui.model.language import tr
from orderbatch_gui.sheets.codes import read_code
from orderbatch_gui.sheets.findings import Cause
from orderbatch_gui.sheets.vocabulary import known_headers

Grid = Sequence[Sequence[str]]

Entry = tuple[int, int, str]
"""A position on the screen, a column, and the text for that cell."""

_CODE_FIELDS = ("order", "sku", "shelf", "slot")
_TITLE_ROWS = 10


class Block(NamedTuple):
    positions: range
    columns: range

    def filled(self, text: str) -> Iterator[Entry]:
        return ((position, column, text) for position in self.positions for column in self.columns)


def has_header(grid: Grid) -> bool:
    return any(known_headers(cells) >= 2 for cells in grid[:_TITLE_ROWS])


def landing(grid: Grid, target: Block, fields: Sequence[str]) -> Block:
    """As in Excel, a grid fills a target that it fits a whole number of times."""
    needed = max(map(len, grid))
    positions, columns = _covered(target.positions, len(grid)), _covered(target.columns, needed)
    if columns.stop > len(fields):
        raise Refusal(
            tr(
                "The copied cells are {needed} {needed:column|columns} wide, and there is room "
                "for {room} from here. Paste further left, or copy them with their header row.",
                needed=needed,
                room=max(0, len(fields) - columns.start),
            )
        )
    _refuse_destroyed_codes(grid, fields[columns.start :])
    return Block(positions, columns)


def _refuse_destroyed_codes(grid: Grid, fields: Sequence[str]) -> None:
    """Two long order numbers that Excel shows as 1.23E+17 would become one order."""
    for number, cells in enumerate(grid, 1):
        for field, text in zip(fields, cells, strict=False):
            if field in _CODE_FIELDS and isinstance(read_code(text), Cause):
                raise Refusal(
                    tr(
                        "Nothing was pasted: “{text}” in copied row {row} looks like a code that "
                        "Excel has changed. Format that column as text, enter the codes again "
                        "and copy once more, or import the original file.",
                        text=text,
                        row=number,
                    )
                )


def _covered(target: range, length: int) -> range:
    return target if len(target) % length == 0 else range(target.start, target.start + length)


def tiled(grid: Grid, block: Block) -> Iterator[Entry]:
    width = max(map(len, grid))
    for down, position in enumerate(block.positions):
        cells = grid[down % len(grid)]
        for across, column in enumerate(block.columns):
            yield position, column, cells[across % width] if across % width < len(cells) else ""


def as_text(grid: Grid) -> str:
    text = io.StringIO()
    csv.writer(text, csv.excel_tab, lineterminator="\n").writerows(
        cells if len(cells) > 1 or any(cells) else () for cells in grid
    )
    return text.getvalue()


def as_html(grid: Grid, numeric: Sequence[bool]) -> str:
    """Excel prefers this to the text, and so keeps 007 and =A1 as they are."""

    def cell(text: str, is_numeric: bool) -> str:
        tag = "<td>" if not text or (is_numeric and text.isdigit()) else "<td class=t>"
        return f"{tag}{html.escape(text)}</td>"

    rows = "".join(f"<tr>{''.join(map(cell, cells, numeric))}</tr>" for cells in grid)
    return (
        '<html><head><meta charset="utf-8"><style>.t{mso-number-format:"\\@"}</style></head>'
        f"<body><table>{rows}</table></body></html>"
    )
