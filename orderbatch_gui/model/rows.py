"""Orders and layout as the clerk sees them: rows of text, in which a typing error can stand.

Readable cells hold one spelling: digits for a number, `RUSH` or nothing for the priority, and
`due_text` for a time. Anything else is kept as typed and counts as a fault.
"""

from collections.abc import Container, Iterable
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.layout import Layout, Place, Slot
from orderbatch_gui.model.orders import Line, Order

RUSH = "rush"
MAX_DIGITS = 9
"""Of a quantity or a stock. A longer number is a barcode in the wrong column."""


class OrderRow(NamedTuple):
    order: str = ""
    sku: str = ""
    name: str = ""
    qty: str = ""
    priority: str = ""
    due: str = ""


class SlotRow(NamedTuple):
    shelf: str = ""
    slot: str = ""
    sku: str = ""
    """Blank for an empty slot."""
    stock: str = ""
    """Blank for unlimited."""

    @property
    def place(self) -> Place:
        return self.shelf, self.slot, self.sku


def due_text(due: datetime | None) -> str:
    return due.isoformat(" ", "minutes") if due else ""


@lru_cache(maxsize=4096)
def _due(text: str) -> datetime | None:
    try:
        due = datetime.fromisoformat(text)
    except ValueError:
        return None
    return due if due.tzinfo is None and due_text(due) == text else None


@lru_cache(maxsize=4096)
def _count(text: str) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and len(text) <= MAX_DIGITS else None


def order_faults(row: OrderRow, known_skus: Container[str] | None = None) -> dict[str, str]:
    """The reason for each faulty field. A blank row has none."""
    faults: dict[str, str] = {}
    if not any(row):
        return faults
    if not row.order:
        faults["order"] = tr("Enter the order number.")
    if not row.sku:
        faults["sku"] = tr("Enter the SKU.")
    elif known_skus is not None and row.sku not in known_skus:
        faults["sku"] = tr("SKU {sku} is on no shelf. Correct it, or add it to one.", sku=row.sku)
    if not _count(row.qty):
        faults["qty"] = tr("Enter a whole number, 1 or more.")
    if row.priority not in ("", RUSH):
        faults["priority"] = tr("Enter “rush”, or leave it blank.")
    if row.due and not _due(row.due):
        faults["due"] = tr("Enter a time such as 2026-03-31 14:00, or leave it blank.")
    return faults


def slot_faults(row: SlotRow, repeated: Container[Place] = ()) -> dict[str, str]:
    """The reason for each faulty field; `repeated` holds the places that are listed twice."""
    faults: dict[str, str] = {}
    if any(row) and not row.shelf:
        faults["shelf"] = tr("Enter the shelf.")
    if row.sku and row.place in repeated:
        faults["slot"] = tr("This SKU is listed twice for this slot. Delete one of the rows.")
    if row.stock and _count(row.stock) is None:
        faults["stock"] = tr("Enter a whole number, 0 or more, or leave it blank for unlimited.")
    return faults


def rows_by_order(rows: Iterable[OrderRow]) -> dict[str, list[OrderRow]]:
    grouped: dict[str, list[OrderRow]] = {}
    for row in rows:
        if any(row):
            grouped.setdefault(row.order, []).append(row)
    return grouped


def orders_from(rows: Iterable[OrderRow]) -> tuple[Order, ...]:
    """Orders as they first appear, with repeated lines summed."""
    return tuple(_order(order_id, group) for order_id, group in rows_by_order(rows).items())


def _order(order_id: str, rows: list[OrderRow]) -> Order:
    lines: dict[str, Line] = {}
    rush, due, faulty = False, None, False
    for row in rows:
        _, sku, name, qty, priority, due_cell = row
        units = _count(qty) or 0
        if priority or due_cell or not (order_id and sku and units):  # Most rows have none of it.
            rush |= priority == RUSH
            due = min(filter(None, (due, _due(due_cell))), default=None)
            faulty |= bool(order_faults(row))
        if earlier := lines.get(sku):
            units, name = units + earlier.qty, earlier.name or name
        lines[sku] = Line(sku, units, name)
    return Order(order_id, tuple(lines.values()), rush, due, faulty)


def layout_from(rows: Iterable[SlotRow]) -> Layout:
    """The filled slots. Unreadable stock counts as none, and the repeat of a place not at all."""
    slots: dict[Place, Slot] = {}
    for row in rows:
        if row.shelf and row.sku:
            stock = (_count(row.stock) or 0) if row.stock else None
            slots.setdefault(row.place, Slot(*row.place, stock))
    return Layout(tuple(slots.values()))
