"""Takes an import into the day without doubling an order or touching a released one."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from orderbatch_gui.model.rows import OrderRow, SlotRow, orders_from, rows_by_order
from orderbatch_gui.project.day import Day
from orderbatch_gui.project.edits import set_slot_rows


class Difference(NamedTuple):
    order: str
    sku: str
    before: int
    after: int


@dataclass
class MergeReport:
    """Order numbers, by what became of them."""

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    already_shipped: list[str] = field(default_factory=list)
    """Finished on an earlier day with these lines, or some more or fewer, and so left out."""
    not_applied: list[Difference] = field(default_factory=list)
    """Changes to orders that are released or done."""


def merge_orders(
    day: Day,
    rows: Iterable[OrderRow],
    *,
    replace_all: bool = False,
    cancelled: Iterable[str] = (),
    ship_again: bool = False,
) -> tuple[Day, MergeReport]:
    """A known order takes the file's lines, and leaves the list if the file calls it `cancelled`.

    `replace_all` also drops unreleased orders that the file lacks. `ship_again` takes orders
    that would be `already_shipped` as new.
    """
    known, incoming = rows_by_order(day.order_rows), rows_by_order(rows)
    sent = day.sent(day.frozen_batches)
    gone = set(cancelled) - incoming.keys()
    report = MergeReport()
    merged: dict[str, list[OrderRow]] = {}
    for order, old in known.items():
        if order in sent and order in gone:
            report.not_applied += _differences(order, old, [])
        if order not in sent and order not in incoming and (replace_all or order in gone):
            report.removed.append(order)
        elif order in sent or not replace_all:
            merged[order] = old
    for order, new in incoming.items():
        if order in sent and order in known:
            differences = _differences(order, known[order], new)
            report.not_applied += differences
            if not differences:
                report.unchanged.append(order)
        elif order in known:
            (report.unchanged if new == known[order] else report.updated).append(order)
            merged[order] = new
        elif order in day.shipped and _alike(day.shipped[order].units, new) and not ship_again:
            report.already_shipped.append(order)
        else:
            report.added.append(order)
            merged[order] = new
    if not (report.added or report.updated or report.removed):
        return day, report
    order_rows = tuple(row for group in merged.values() for row in group)
    return replace(day, order_rows=order_rows, stale=True), report


def merge_layout(day: Day, rows: Iterable[SlotRow], *, replace_all: bool = False) -> Day:
    """When adding, a numbered slot that the file lists gets the file's contents."""
    rows = tuple(rows)
    if replace_all:
        return set_slot_rows(day, rows)

    def key(row: SlotRow) -> tuple[str, ...]:
        return (row.shelf, row.slot) if row.slot else row.place

    merged: dict[tuple[str, ...], list[SlotRow]] = {}
    for source in day.slot_rows, rows:
        grouped: dict[tuple[str, ...], list[SlotRow]] = {}
        for row in source:
            grouped.setdefault(key(row), []).append(row)
        merged |= grouped
    return set_slot_rows(day, (row for group in merged.values() for row in group))


def _units(rows: Sequence[OrderRow]) -> Counter[str]:
    return Counter({sku: qty for order in orders_from(rows) for sku, qty, _ in order.lines})


def _alike(shipped: Counter[str], rows: Sequence[OrderRow]) -> bool:
    """Whether it is the same order, perhaps amended, and not a new one under a reused number."""
    ordered = _units(rows)
    return shipped.keys() <= ordered.keys() or ordered.keys() <= shipped.keys()


def _differences(order: str, old: list[OrderRow], new: list[OrderRow]) -> list[Difference]:
    before, after = _units(old), _units(new)
    return [
        Difference(order, sku, before[sku], after[sku])
        for sku in dict.fromkeys([*before, *after])
        if before[sku] != after[sku]
    ]
