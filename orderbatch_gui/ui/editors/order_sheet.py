"""The order list as a sheet: a row a line, with the batch that its order is in."""

from collections.abc import Callable, Iterable, Sequence, Set
from itertools import compress, count
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.plan import Batch, State
from orderbatch_gui.model.progress import Monitor
from orderbatch_gui.model.rows import RUSH, OrderRow, order_faults
from orderbatch_gui.model.wording import state_text
from orderbatch_gui.project.day import Day
from orderbatch_gui.project.edits import set_order_rows
from orderbatch_gui.sheets.cells import order_cell
from orderbatch_gui.ui.editors.sheet import Column, Mark, Sheet, folded

_MARKS = {State.RELEASED: Mark("lock", "accent"), State.DONE: Mark("done", "good")}


class _Standing(NamedTuple):
    """Where an order is in the plan."""

    text: str = ""
    frozen_in: Batch | None = None


_UNPLANNED = _Standing()


class OrderSheet(Sheet[OrderRow]):
    def __init__(self, day: Day) -> None:
        columns = (
            Column("order", tr("Order number"), 18),
            Column("sku", tr("SKU"), 16),
            Column("name", tr("Name"), 30, tr("Optional. It is printed on the pick list.")),
            Column("qty", tr("Quantity"), 10, numeric=True),
            Column("priority", tr("Priority"), 10, tr("Rush orders go into the first batches.")),
            Column("due", tr("Due"), 17, tr("Optional. A time such as 2026-03-31 14:00.")),
            Column("batch", tr("Batch"), 20, tr("Planning fills in this column.")),
        )
        super().__init__(day, OrderRow(), columns)
        self._rush_text = tr("Rush")
        self._skus = _skus(day)
        self._standings = _standings(day)

    @property
    def rows(self) -> tuple[OrderRow, ...]:
        return self.day.order_rows

    def follow(self, day: Day) -> None:
        if day.slot_rows is not self.day.slot_rows:
            self._skus = _skus(day)
        if day.plan is not self.day.plan or day.stale != self.day.stale:
            self._standings = _standings(day)
        super().follow(day)

    def with_rows(self, day: Day, rows: Iterable[OrderRow]) -> Day:
        return set_order_rows(day, rows)

    def row_of(self, cells: Iterable[str]) -> OrderRow:
        return OrderRow._make(cells)

    def spelling(self, field: str, typed: str) -> str:
        return order_cell(field, typed)

    def faults(self, row: OrderRow) -> dict[str, str]:
        # With no layout yet, marking every SKU would hide the real faults.
        faults = order_faults(row, self._skus or None)
        return {} if faults and self._frozen_in(row) else faults

    def completions(self, field: str) -> Iterable[str]:
        return {"sku": self._skus, "priority": {self._rush_text}}.get(field, ())

    def summary(self, groups: int, rows: int) -> str:
        return tr(
            "{orders:,} {orders:order|orders}, {lines:,} {lines:line|lines}",
            orders=groups,
            lines=rows,
        )

    def export(self, path: Path, monitor: Monitor) -> None:
        from orderbatch_gui.sheets.export import export_orders

        export_orders(self.rows, path, monitor)

    def texts(self, row: OrderRow) -> Sequence[str]:
        order, sku, name, qty, priority, due = row
        priority = self._rush_text if priority == RUSH else priority
        return order, sku, name, qty, priority, due, self._standings.get(order, _UNPLANNED).text

    def has_word(self, word: str) -> Callable[[OrderRow], bool]:
        # Quicker than searching `texts`: a batch is looked at once for all lines of an order.
        orders = {order for order, (text, _) in self._standings.items() if word in folded(text)}
        rush = RUSH if word in folded(self._rush_text) else None
        return lambda row: (
            word in folded("\t".join(row)) or row.order in orders or row.priority == rush
        )

    def mark(self, row: OrderRow, field: str) -> Mark | None:
        if field == "priority" and row.priority == RUSH:
            return Mark("rush", "warning")
        batch = self._frozen_in(row) if field == "batch" else None
        return _MARKS[batch.state] if batch else None

    def frozen_because(self, row: OrderRow) -> str:
        batch = self._frozen_in(row)
        if not batch:
            return ""
        if batch.state is State.DONE:
            return tr("This order was picked in batch {batch}, and cannot change.", batch=batch.id)
        return tr("Batch {batch} is released. Recall it to change this order.", batch=batch.id)

    def _frozen_in(self, row: OrderRow) -> Batch | None:
        return self._standings.get(row.order, _UNPLANNED).frozen_in


def rush_toggled(rows: Sequence[OrderRow], orders: Set[str]) -> dict[int, list[OrderRow]]:
    """By index, the orders' lines as rush, or as ordinary if all the orders are rush already."""
    lines = list(compress(count(), map(orders.__contains__, map(itemgetter(0), rows))))
    rush = {rows[index].order for index in lines if rows[index].priority == RUSH}
    priority = "" if rush == orders else RUSH
    return {index: [rows[index]._replace(priority=priority)] for index in lines}


def _skus(day: Day) -> set[str]:
    return {row.sku for row in day.slot_rows} - {""}


def _sent_back(batches: Sequence[Batch]) -> set[str]:
    """Orders of which a done batch returned a part to the pool, where it still is."""
    returning = [batch for batch in batches if batch.returned]
    parts = {(t.order, t.part) for b in returning for t in b.totes if t.order in b.returned}
    for batch in batches if parts else ():
        parts -= {(t.order, t.part) for t in batch.totes if t.order not in batch.returned}
    return {order for order, _ in parts}


def _standings(day: Day) -> dict[str, _Standing]:
    """An order is frozen once no part of it is left to plan or to release."""
    waiting = {line.order for line in day.plan.unplanned} | _sent_back(day.plan.batches)
    standings = dict.fromkeys(waiting, _Standing(tr("Not planned")))
    states = {state: state_text(state) for state in State}
    if day.stale:
        states[State.PLANNED] = tr("Out of date")
    for batch in day.plan.batches:
        text = f"{batch.id} · {states[batch.state]}"
        whole = _Standing(text, None if batch.state is State.PLANNED else batch)
        for order in {tote.order for tote in batch.totes} - batch.returned:
            if order in standings:
                earlier = standings[order]
                joined = f"{earlier.text}, {text}"
                standings[order] = _Standing(joined, earlier.frozen_in and whole.frozen_in)
            else:
                standings[order] = whole
    return standings
