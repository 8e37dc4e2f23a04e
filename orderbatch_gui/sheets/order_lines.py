"""Sorts the rows of an order sheet into lines of goods, each with its order, and all the rest."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from orderbatch_gui.sheets.choices import Field
from orderbatch_gui.sheets.codes import filled_text
from orderbatch_gui.sheets.findings import Cause, Effect
from orderbatch_gui.sheets.grid import Cell, Row
from orderbatch_gui.sheets.sku_cells import SkuCells
from orderbatch_gui.sheets.table import Block, Table


class Record(NamedTuple):
    number: int
    order: str
    """Empty where the sheet does not tell."""
    is_line: bool
    """Otherwise it heads the lines of its order, and may carry their status and due time."""


class OrderLines:
    def __init__(
        self, table: Table, block: Block, skus: SkuCells, count: Callable[[Cell], int | Cause]
    ) -> None:
        self._table, self._block, self._skus, self._count = table, block, skus, count
        self._qty, self._name = block.column(Field.QTY), block.column(Field.NAME)
        self.records: list[Record] = []
        self.continued = 0
        """Lines that took their order number from above."""
        self._scan()
        self._drop_asides()

    def _scan(self) -> None:
        table, key = self._table, self._block.key
        labelled, blanks, repeats = [key, self._block.skus[0]], [], 0
        current: str | Cause = ""
        for number, row in table.body(self._block):
            order = table.code(row[key])
            has_sku = bool(self._skus.of_cell(row[labelled[1]]) or self._skus.of_row(row))
            aside = table.aside(row, labelled if has_sku else None)
            if aside and self._is_aside(row, aside, has_sku):
                table.report(aside[0], Effect.LEFT_OUT, number, aside[1])
                continue
            if order == "":
                blanks += [len(self.records)] if has_sku and isinstance(current, str) else []
            else:
                repeats += order == current and (number, key) not in table.sheet.copied
                current = order
            if isinstance(current, Cause):
                table.report(current, Effect.LEFT_OUT, number, key)
            else:
                self.records.append(Record(number, current, has_sku))
        if repeats > len(blanks):
            # This sheet names the order on every row, so a blank is a slip and not a ditto.
            for position in blanks:
                self.records[position] = self.records[position]._replace(order="")
        else:
            self.continued = sum(bool(self.records[position].order) for position in blanks)

    def _is_aside(self, row: Row, aside: tuple[Cause, int], has_sku: bool) -> bool:
        """A product may be called "Total" too, and an order's remark may begin with "Note:"."""
        cause, column = aside
        has_order = self._table.code(row[self._block.key]) != ""
        has_units = isinstance(self._count(row[self._qty]), int)
        if column == self._block.key:
            return cause is Cause.TOTAL or not (has_sku and has_units)
        if has_sku:
            if not has_units and self._qty >= 0:
                return True
            text = filled_text(row[column])
            return cause is Cause.TOTAL and not (has_order and text.isascii() and text.isupper())
        return cause is Cause.TOTAL or not (has_order or has_units)

    def _drop_asides(self) -> None:
        """A row without a SKU is a line that lacks it, unless it is a sum, a note or a heading."""
        if all(record.is_line for record in self.records):
            return
        table, sheet = self._table, self._table.sheet
        units: Counter[str] = Counter()
        for number, order, is_line in self.records:
            if is_line:
                qty = self._count(sheet.cell(number, self._qty))
                units[order] += qty if isinstance(qty, int) else 0
        sums, kept = self._unlabelled_sums(units), []
        for record in self.records:
            number, order, is_line = record
            if is_line:
                kept.append(record)
                continue
            cell, name = sheet.cell(number, self._qty), filled_text(sheet.cell(number, self._name))
            qty, names_order = self._count(cell), table.code(sheet.cell(number, self._block.key))
            if number in sums:
                table.report(Cause.TOTAL, Effect.LEFT_OUT, number, self._qty)
            elif (qty != 0 and filled_text(cell)) or (name and self._qty < 0):
                kept.append(record._replace(is_line=True))
                continue
            elif name or not names_order or order not in units:
                filled = (at for at, cell in enumerate(sheet.rows[number]) if filled_text(cell))
                table.report(Cause.NOT_A_LINE, Effect.LEFT_OUT, number, next(filled, 0))
            if names_order and order in units:
                kept.append(record)
        self.records = kept

    def _unlabelled_sums(self, units: Counter[str]) -> set[int]:
        """One match could be a line that lost its SKU, so most orders must have such a row."""
        sheet, everything = self._table.sheet, units.total()
        sums = {
            number: order
            for number, order, is_line in self.records
            if not is_line
            and self._count(sheet.cell(number, self._qty)) == units[order] > 0
            and not filled_text(sheet.cell(number, self._name))
        }
        rows = set(sums) if 2 * len(set(sums.values())) > max(len(units), 2) else set()
        last = self.records[-1]
        cells = (sheet.cell(last.number, column) for column in (self._block.key, self._name))
        bare = not last.is_line and not any(map(filled_text, cells))
        if bare and self._count(sheet.cell(last.number, self._qty)) == everything > 1:
            rows.add(last.number)
        return rows
