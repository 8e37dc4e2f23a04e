"""`orderbatch read`: a table as the program understands it."""

from argparse import Namespace
from collections.abc import Iterable

from orderbatch_gui.cli.console import write_json
from orderbatch_gui.cli.tables import read_table
from orderbatch_gui.model.rows import OrderRow, SlotRow, due_text, layout_from, orders_from
from orderbatch_gui.sheets.choices import Kind
from orderbatch_gui.sheets.reading import layout_in, orders_in
from orderbatch_gui.sheets.source import open_file


def run_read(arguments: Namespace) -> None:
    source = open_file(arguments.file, arguments.encoding or "")
    if arguments.kind == Kind.ORDERS:
        write_json(_lines(read_table(source, Kind.ORDERS, orders_in, arguments).rows))
    else:
        write_json(_slots(read_table(source, Kind.LAYOUT, layout_in, arguments).rows))


def _lines(rows: Iterable[OrderRow]) -> list[dict[str, object]]:
    """A line without a readable order, SKU or quantity is in the warnings instead."""
    return [
        {
            "order": order.id,
            "sku": sku,
            "qty": qty,
            "name": name,
            "rush": order.rush,
            "due": due_text(order.due) or None,
            "held": order.faulty,
        }
        for order in orders_from(rows)
        for sku, qty, name in order.lines
        if order.id and sku and qty
    ]


def _slots(rows: Iterable[SlotRow]) -> list[dict[str, object]]:
    return [slot._asdict() for slot in layout_from(rows).slots]
