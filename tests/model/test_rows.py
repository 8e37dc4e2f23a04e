from datetime import datetime

import pytest

from orderbatch_gui.model.errors import Refusal
from orderbatch_gui.model.language import tr
from orderbatch_gui.model.layout import Slot
from orderbatch_gui.model.natural import natural_key
from orderbatch_gui.model.orders import Line, Order
from orderbatch_gui.model.rows import (
    RUSH,
    OrderRow,
    SlotRow,
    layout_from,
    order_faults,
    orders_from,
)
from orderbatch_gui.model.settings import Options, Settings


def test_rows_of_one_order_are_gathered_and_repeats_summed():
    rows = [
        OrderRow("A", "x", "", "1", due="2026-01-02 10:00"),
        OrderRow(),
        OrderRow("B", "x", "", "4"),
        OrderRow("A", "x", "Mug", "2", RUSH, "2026-01-01 09:30"),
    ]
    assert orders_from(rows) == (
        Order("A", (Line("x", 3, "Mug"),), rush=True, due=datetime(2026, 1, 1, 9, 30)),
        Order("B", (Line("x", 4),)),
    )


@pytest.mark.parametrize(
    ("field", "text"),
    [("qty", text) for text in ("", "0", "-1", "1.5", "two", "²", "6901234567892")]
    + [("order", ""), ("sku", ""), ("priority", "soon"), ("due", "2026-02-30 10:00")],
)
def test_an_unreadable_cell_is_named_and_holds_its_order_back(field, text):
    row = OrderRow("A", "x", qty="1")._replace(**{field: text})
    assert list(order_faults(row)) == [field]
    assert orders_from([row])[0].faulty


def test_nothing_is_picked_from_empty_faulty_or_repeated_slots():
    rows = [
        SlotRow("1", "1", "x", "5"),
        SlotRow("1", "1", "x", "9"),
        SlotRow("1", "2"),
        SlotRow("1", "3", "y", "lots"),
        SlotRow("", "4", "z"),
    ]
    assert layout_from(rows).slots == (Slot("1", "1", "x", 5), Slot("1", "3", "y", 0))


def test_codes_sort_as_people_count():
    codes = ["2", "10", "A02", "A2", "a3", "A10", "A10-1", "B"]
    assert sorted(set(codes), key=natural_key) == codes


def test_plurals_follow_the_number_and_values_are_not_templates():
    assert tr("{n:,} {n:order|orders} {x}", n=1, x="{n}") == "1 order {n}"
    assert tr("{n:,} {n:order|orders}", n=2000) == "2,000 orders"


@pytest.mark.parametrize(
    "build",
    [
        lambda: Settings(max_orders=0),
        lambda: Settings(max_units=0),
        lambda: Settings(pick_cost=-1),
        lambda: Settings(move_cost=float("nan")),
        lambda: Options(time_limit=0),
        lambda: Options(seed=-1),
        lambda: Options(similarity_weight=1.1),
    ],
)
def test_senseless_settings_are_refused(build):
    with pytest.raises(Refusal):
        build()
