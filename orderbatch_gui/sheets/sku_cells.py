"""The SKUs of a row: one in a cell, a list in a cell, or a column for each."""

import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from orderbatch_gui.sheets.choices import Field
from orderbatch_gui.sheets.codes import filled_text, read_code
from orderbatch_gui.sheets.findings import Cause
from orderbatch_gui.sheets.grid import Cell, Row
from orderbatch_gui.sheets.table import Block, Table
from orderbatch_gui.sheets.vocabulary import header_rank

_CLEAR_SEPARATORS = r"[,，;；、|]\s*|[\r\n\t]+"
# These also occur within SKUs, so they count only where many cells are codes joined by them.
_DOUBTFUL_SEPARATORS = (r"[/／]", r"\+", r"\s+(?![x×*]\s*\d)(?<![x×*]\s)")
_CODED = re.compile(r"\[([^\]]+)\]\s*(.*)", re.DOTALL)
_LIKE_A_CODE = re.compile(r"[0-9]|^[A-Z]$")
_ENCLOSED = re.compile(r"[\[{](.*)[\]}]", re.DOTALL)
_COUNTED = re.compile(r"(.+?)(?:\s*[*×]|\s+x)\s*([0-9]+)")


class Entry(NamedTuple):
    sku: str | Cause
    name: str = ""
    qty: str = ""
    """As in "B-7 × 2"."""
    position: int = 0
    """In its list, where a gap counts too."""


class SkuCells:
    def __init__(self, table: Table, block: Block) -> None:
        self._table, self._columns = table, block.skus
        header = table.sheet.cell(table.choices.header_row, block.skus[0])
        self._coded = header_rank(header, "coded", "sku_headers") is not None
        promised = header_rank(header, "list", "sku_headers") is not None
        one_each = len(block.skus) > 1 or any(
            block.columns(name) for name in (Field.QTY, Field.STOCK, Field.SLOT)
        )
        allowed = table.choices.lists
        if allowed is None:
            allowed = promised or not one_each
        self.overflows = bool(
            allowed and table.sheet.separator and block.skus == [len(table.header) - 1]
        )
        """A list without quotes runs on into the columns beyond the header."""
        self._separator = self._find_separator(block, promised) if allowed else None
        self.are_lists = self._separator is not None
        self.of_cell: Callable[[Cell], list[Entry]] = cache(self._entries)

    def of_row(self, row: Row) -> list[tuple[int, Entry]]:
        """With the column of each. Empty cells give none."""
        columns = range(self._columns[0], len(row)) if self.overflows else self._columns
        return [(column, entry) for column in columns for entry in self.of_cell(row[column])]

    def _find_separator(self, block: Block, promised: bool) -> re.Pattern[str] | None:
        table = self._table
        texts = [filled_text(cell) for cell in table.values(*self._columns)]
        texts = [text for text in texts if text and not (self._coded and _CODED.fullmatch(text))]
        keys = [row[block.key] for row in table.sample if len(row) > block.key]
        # Where an order or a shelf comes in several rows, a row is one line and "M8,20" one SKU.
        told = promised or table.choices.lists
        if not told and len(set(keys)) < 0.9 * len(keys):
            return None
        clear = re.compile(_CLEAR_SEPARATORS)
        if any(map(clear.search, texts)):
            return clear
        for doubtful in map(re.compile, _DOUBTFUL_SEPARATORS):
            lists = [parts for text in texts if len(parts := doubtful.split(text)) > 1]
            coded = sum(all(map(_LIKE_A_CODE.search, parts)) for parts in lists)
            if (told and lists) or coded > len(texts) / 3:
                return doubtful
        overflow = self.overflows and any(len(row) > len(table.header) for row in table.sample)
        return clear if told or overflow else None

    def _entries(self, cell: Cell) -> list[Entry]:
        if self._coded and (coded := _CODED.fullmatch(filled_text(cell))):
            return [Entry(read_code(coded[1]), " ".join(coded[2].split()))]
        code = self._table.code(cell)
        if self._separator is None or isinstance(code, Cause):
            return [Entry(code)] if code else []
        if enclosed := _ENCLOSED.fullmatch(code):
            code = re.sub("['\"]", "", enclosed[1])
        entries = []
        for position, part in enumerate(self._separator.split(code)):
            counted = _COUNTED.fullmatch(part.strip())
            sku, qty = (counted[1], counted[2]) if counted else (part, "")
            entries.append(Entry(read_code(sku), qty=qty, position=position))
        return [entry for entry in entries if entry.sku]
