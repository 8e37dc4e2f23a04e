from dataclasses import replace
from datetime import datetime

from hypothesis import given
from hypothesis import strategies as st

from orderbatch_gui.model.allocation import allocate
from orderbatch_gui.model.layout import Layout, Slot
from orderbatch_gui.model.orders import Line, Order
from orderbatch_gui.model.packing import pack_rush
from orderbatch_gui.model.plan import Parcel, Reason, Tote
from orderbatch_gui.model.settings import Settings

LAYOUT = Layout((Slot("1", "1", "x", 3), Slot("2", "1", "x", 2), Slot("2", "2", "y")))


def order(name, **lines):
    return Order(name, tuple(Line(sku, qty) for sku, qty in lines.items()))


def waiting(allocation):
    return [(u.order, u.sku, u.qty, u.reason, u.missing) for u in allocation.unplanned]


def test_scarce_stock_goes_by_rush_then_due_time_then_file_order():
    orders = [
        order("first", x=1),
        order("second", x=1),
        replace(order("late", x=1), due=datetime(2026, 1, 2)),
        replace(order("early", x=1), due=datetime(2026, 1, 1)),
        replace(order("rush", x=1), rush=True),
    ]
    queue = ["rush", "early", "late", "first", "second"]
    for stock in range(6):
        parcels, _ = allocate(orders, Layout((Slot("1", "1", "x", stock),)), Settings())
        assert {parcel.tote.order for parcel in parcels} == set(queue[:stock])


def test_a_short_order_is_held_whole_and_blocks_no_other():
    orders = [order("A", x=7, y=1), order("B", x=4), order("C", x=2), order("D", z=1)]
    allocation = allocate(orders, LAYOUT, Settings())
    assert [parcel.tote.order for parcel in allocation.parcels] == ["B"]
    assert waiting(allocation) == [
        ("A", "x", 7, Reason.OUT_OF_STOCK, 6),
        ("A", "y", 1, Reason.HELD, 0),
        ("C", "x", 2, Reason.OUT_OF_STOCK, 2),
        ("D", "z", 1, Reason.UNKNOWN_SKU, 1),
    ]


def test_shipping_what_there_is_lists_only_the_rest():
    allocation = allocate([order("A", x=7, y=1)], LAYOUT, Settings(ship_partial=True))
    assert allocation.parcels == (Parcel(Tote("A"), (Line("x", 5), Line("y", 1))),)
    assert waiting(allocation) == [("A", "x", 2, Reason.OUT_OF_STOCK, 2)]


def test_an_oversize_order_is_split_only_on_request():
    orders, settings = [order("A", y=9, x=2)], Settings(max_units=5)
    assert [parcel.units for parcel in allocate(orders, LAYOUT, settings).parcels] == [11]
    parcels, _ = allocate(orders, LAYOUT, replace(settings, split_oversize=True))
    assert [(p.tote.label, p.units) for p in parcels] == [
        ("A (1/3)", 5),
        ("A (2/3)", 5),
        ("A (3/3)", 1),
    ]


def test_an_absurd_quantity_is_not_split_into_millions_of_parts():
    settings = Settings(max_units=5, split_oversize=True)
    assert len(allocate([order("A", y=690_123_456)], LAYOUT, settings).parcels) == 1


def test_parts_take_the_numbers_that_are_still_free():
    rest = replace(order("A", y=10), sent_parts=frozenset({2}))
    parcels, _ = allocate([rest], LAYOUT, Settings(max_units=5, split_oversize=True))
    assert [parcel.tote.label for parcel in parcels] == ["A (1/3)", "A (3/3)"]


def rush_parcels(sizes):
    return [Parcel(Tote(str(i), rush=True), (Line("y", size),)) for i, size in enumerate(sizes)]


def test_rush_orders_are_packed_tighter_than_first_fit():
    assert len(pack_rush(rush_parcels([4, 4, 3, 3, 3, 3]), Settings(max_units=10))) == 2


@given(st.lists(st.integers(1, 14), max_size=40), st.integers(1, 6))
def test_packed_rush_orders_keep_both_limits(sizes, totes):
    groups = pack_rush(rush_parcels(sizes), Settings(totes, max_units=12))
    assert sorted(index for group in groups for index in group) == list(range(len(sizes)))
    for group in groups:
        assert len(group) <= totes
        assert len(group) == 1 or sum(sizes[index] for index in group) <= 12
