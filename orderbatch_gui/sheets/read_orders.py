"""An order sheet as rows of the model.

A line that cannot be read comes in as a faulty row, which holds its whole order back. Only what
is plainly not to be picked is left out, and so are rows whose order number is destroyed.
"""

import re
from collections.abc import Callable, Iterator
from datetime import datetime
from functools import cache

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.rows import OrderRow, due_text
from orderbatch_gui.sheets.cells import read_priority
from orderbatch_gui.sheets.choices import Field
from orderbatch_gui.sheets.codes import EXCEL_DIGITS, filled_text, read_name
from orderbatch_gui.sheets.dates import date_order_of, read_due
from orderbatch_gui.sheets.findings import Cause, Effect
from orderbatch_gui.sheets.grid import Cell, Row, cell_text
from orderbatch_gui.sheets.order_lines import OrderLines, Record
from orderbatch_gui.sheets.sku_cells import Entry, SkuCells
from orderbatch_gui.sheets.statuses import Statuses
from orderbatch_gui.sheets.table import ABSENT, Block, Reading, Table, unreadable

_LONGEST_STATUS_LIST = 300
_ZERO_TAIL = re.compile(f"[0-9]{{{EXCEL_DIGITS}}}0{{3,}}")


def read_orders(table: Table) -> Reading[OrderRow]:
    reading: Reading[OrderRow] = Reading(findings=table.findings)
    for block in table.blocks:
        _BlockReader(table, block, reading).read()
    if not table.choices.columns_of(Field.QTY):
        reading.doubts.append(tr("There is no quantity column, so each SKU counts as 1 unit."))
    if reading.rows and all(_ZERO_TAIL.fullmatch(row.order) for row in reading.rows):
        reading.doubts.append(
            tr(
                "Every order number ends in zeros after its 15th digit. If Excel has rounded "
                "them, different orders now look alike: import the original export instead."
            )
        )
    reading.notes = list(dict.fromkeys(reading.notes))
    return reading


class _BlockReader:
    def __init__(self, table: Table, block: Block, reading: Reading[OrderRow]) -> None:
        self._table, self._block, self._reading = table, block, reading
        self._skus = SkuCells(table, block)
        self._count = table.counter(Field.QTY)
        self._name_column, self._priority_column, self._due_column = map(
            block.column, (Field.NAME, Field.PRIORITY, Field.DUE)
        )
        qtys = block.columns(Field.QTY)
        self._qty_column = block.column(Field.QTY)
        self._own_qty = dict(zip(block.skus, qtys, strict=False)) if len(qtys) > 1 else {}
        merged = {column for _, column in table.sheet.copied} & {*qtys, *block.skus}
        self._one_cell_each = len(block.skus) == 1 and not (merged or self._skus.overflows)
        order = table.choices.date_order or date_order_of(table.values(self._due_column))
        self._due: Callable[[Cell], datetime | Cause | None] = cache(lambda c: read_due(c, order))
        self._due_text, self._name = cache(due_text), cache(read_name)
        self._priority, self._digits = cache(read_priority), cache(str)

    def read(self) -> None:
        table, rows = self._table, self._reading.rows
        lines = OrderLines(table, self._block, self._skus, self._count)
        dropped = self._withdrawn(lines.records)
        partly_hidden = set()
        for number, order, is_line in lines.records if table.sheet.hidden_rows else ():
            if is_line and number not in dropped and table.skips_hidden(number, self._block.key):
                dropped.add(number)
                partly_hidden.add(order)
        timed = self._priority_column != ABSENT or self._due_column != ABSENT
        headings: dict[str, tuple[str, str]] = {}
        for number, order, is_line in table.watched(lines.records):
            if number in dropped:
                continue
            row = table.padded(number)
            priority, due = self._urgency(number, row) if timed else ("", "")
            if not is_line:
                headings[order] = priority, due
                continue
            if order in headings:
                priority, due = priority or headings[order][0], due or headings[order][1]
            goods = self._plain_goods(number, row) or list(self._goods(number, row))
            for sku, name, qty in goods:
                rows.append(OrderRow(order, sku, name, qty, priority, due))
            self._reading.read += bool(goods)
            if goods and not order:
                table.report(Cause.NO_ORDER, Effect.HELD, number, self._block.key)
            elif order and not goods and self._count(row[self._qty_column]) == 0:
                self._reading.withdrawn.setdefault(order, Cause.ZERO)
        self._add_notes(lines.continued, partly_hidden)

    def _withdrawn(self, records: list[Record]) -> set[int]:
        """The rows that their status takes out."""
        table, dropped = self._table, set()
        doubts, open_statuses = {}, set()
        for column in self._block.columns(Field.STATUS):
            header = table.sheet.cell(table.choices.header_row, column)
            rows = (table.sheet.rows[number] for number, _, _ in records)
            cells = [row[column] if column < len(row) else "" for row in rows]
            statuses = Statuses(header, cells)
            open_statuses |= statuses.open
            for position, cause, text in statuses.telling([record[1] for record in records]):
                number, order, _ = records[position]
                if cause is Cause.UNCONFIRMED:
                    doubts[number] = column, text
                elif number not in dropped:
                    dropped.add(number)
                    table.report(cause, Effect.LEFT_OUT, number, column, text)
                    if order:
                        self._reading.withdrawn.setdefault(order, cause)
        for number, (column, text) in doubts.items():
            if number not in dropped:
                table.report(Cause.UNCONFIRMED, Effect.TAKEN, number, column, text)
        if open_statuses:
            # A word for "cancelled" that we do not know must at least meet the eye.
            names = " / ".join(sorted(open_statuses))[:_LONGEST_STATUS_LIST]
            self._reading.notes.append(tr("Statuses taken as open: {names}", names=names))
        return dropped

    def _urgency(self, number: int, row: Row) -> tuple[str, str]:
        priority, due = self._priority(row[self._priority_column]), self._due(row[self._due_column])
        if isinstance(priority, Cause):
            self._table.report(priority, Effect.TAKEN, number, self._priority_column)
            priority = ""
        if isinstance(due, Cause):
            self._table.report(due, Effect.HELD, number, self._due_column)
            return priority, cell_text(row[self._due_column])
        return priority, self._due_text(due)

    def _plain_goods(self, number: int, row: Row) -> list[tuple[str, str, str]] | None:
        """A short cut for nearly every row: one sound SKU with one sound quantity."""
        if self._one_cell_each and not self._table.is_shifted(number):
            entries = self._skus.of_cell(row[self._block.skus[0]])
            qty = self._count(row[self._qty_column])
            if len(entries) == 1 and isinstance(qty, int) and qty:
                sku, name, own_qty, _ = entries[0]
                if isinstance(sku, str) and not own_qty:
                    return [(sku, self._name(row[self._name_column]) or name, self._digits(qty))]
        return None

    def _goods(self, number: int, row: Row) -> Iterator[tuple[str, str, str]]:
        table, copied = self._table, self._table.sheet.copied
        entries = self._skus.of_row(row) or [(self._block.skus[0], Entry(""))]
        name = self._name(row[self._name_column]) if len(entries) == 1 else ""
        shifted = not self._skus.overflows and table.is_shifted(number)
        for position, (column, entry) in enumerate(entries):
            qty_column = self._own_qty.get(column, self._qty_column)
            if copied and {(number, column), (number, qty_column)} <= copied:
                continue  # The lower part of a line whose cells are merged.
            if shifted:
                qty: int | Cause = Cause.SHIFTED
            elif entry.qty or qty_column == ABSENT:
                qty = self._count(entry.qty) if entry.qty else 1
            elif copied and {(number, qty_column), (number + 1, qty_column)} & copied:
                whole_line = (number + 1, column) in copied
                qty = self._count(row[qty_column]) if whole_line else Cause.SHARED_NUMBER
            elif len(entries) > 1 and not self._own_qty:
                qty = self._listed_count(row[qty_column], position, len(entries))
            else:
                qty = self._count(row[qty_column])
            blamed = column if qty_column == ABSENT else qty_column
            if qty is Cause.NEGATIVE or qty == 0:
                table.report(Cause.NEGATIVE if qty else Cause.ZERO, Effect.LEFT_OUT, number, blamed)
                continue
            if isinstance(qty, Cause):
                table.report(qty, Effect.HELD, number, blamed)
            sku = entry.sku
            if isinstance(sku, Cause) or not sku:
                table.report(sku or Cause.NO_SKU, Effect.HELD, number, column)
                sku = ""
            units = unreadable(row[qty_column]) if isinstance(qty, Cause) else self._digits(qty)
            yield sku, name or entry.name, units

    def _listed_count(self, cell: Cell, position: int, length: int) -> int | Cause:
        """Beside a list of SKUs, the quantities must be a list of the same length."""
        counts = re.split(r"[\s,，;；、|/]+", filled_text(cell))
        return self._count(counts[position]) if len(counts) == length else Cause.SHARED_NUMBER

    def _add_notes(self, continued: int, partly_hidden: set[str]) -> None:
        notes = self._reading.notes
        if self._skus.are_lists:
            notes.append(tr("A cell with several SKUs gives a line for each."))
        if continued:
            notes.append(
                tr(
                    "{n:,} {n:row|rows} without an order number went to the order above.",
                    n=continued,
                )
            )
        if partly_hidden and (cut := partly_hidden & {row.order for row in self._reading.rows}):
            self._reading.doubts.append(
                tr(
                    "{n:,} {n:order|orders}, such as {order}, will be picked without "
                    "{n:its|their} hidden lines.",
                    n=len(cut),
                    order=min(cut),
                )
            )
