"""Who gets the stock, and how oversize orders are split. Settled before any solver runs."""

import math
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import count, islice
from typing import NamedTuple

from orderbatch_gui.model.catalogue import NO_CATALOGUE, Catalogue, Product
from orderbatch_gui.model.layout import Layout
from orderbatch_gui.model.natural import natural_key
from orderbatch_gui.model.orders import Line, Order, split_variants, units_of
from orderbatch_gui.model.plan import Batch, Parcel, Reason, Tote, Unplanned, urgency
from orderbatch_gui.model.settings import Settings

MAX_PARTS = 999
"""An order that would need more is likely a typing error, and gets one batch of its own."""


class Allocation(NamedTuple):
    parcels: tuple[Parcel, ...]
    """In file order."""
    unplanned: tuple[Unplanned, ...]


def allocate(
    orders: Sequence[Order], layout: Layout, settings: Settings, catalogue: Catalogue = NO_CATALOGUE
) -> Allocation:
    left = {
        sku: sum(math.inf if slot.stock is None else slot.stock for slot in slots)
        for sku, slots in layout.by_sku.items()
    }
    queue = sorted(orders, key=lambda order: urgency(order.rush, order.due))
    served = {order.id: _serve(order, left, settings.ship_partial) for order in queue}
    waiting = {order.id: _waiting(order, served[order.id], left) for order in queue}
    return Allocation(
        tuple(
            parcel
            for order in orders
            if served[order.id]
            for parcel in _parcels(order, served[order.id], layout, settings, catalogue)
        ),
        tuple(line for order in orders for line in waiting[order.id]),
    )


def unsized(batches: Iterable[Batch], settings: Settings, catalogue: Catalogue) -> list[str]:
    """The SKUs of these batches that lack a figure which the settings need."""

    def lacks(product: Product | None) -> bool:
        return product is None or bool(
            (settings.tote_volume and product.volume is None)
            or ((settings.tote_weight or settings.max_weight) and product.weight is None)
        )

    skus = {pick.sku for batch in batches if settings.needs_sizes for pick in batch.picks}
    return sorted((sku for sku in skus if lacks(catalogue.product(sku))), key=natural_key)


def _serve(order: Order, left: dict[str, float], ship_partial: bool) -> tuple[Line, ...]:
    """Takes the order's share out of `left`."""
    if order.faulty:
        return ()
    lines = order.lines
    counted = [line for line in lines if left.get(line.sku) != math.inf]
    if any(line.qty > left.get(line.sku, 0) for line in counted):
        if not ship_partial:
            return ()
        counted = [
            line._replace(qty=int(min(line.qty, left[line.sku])))
            for line in lines
            if left.get(line.sku)
        ]
        lines = tuple(counted)
    for line in counted:
        left[line.sku] -= line.qty
    return lines


def _waiting(order: Order, served: tuple[Line, ...], left: dict[str, float]) -> list[Unplanned]:
    """The rest of the order. It too draws on `left`, so that no unit is promised twice."""
    if served is order.lines:
        return []
    if order.faulty:
        return [
            Unplanned(order.id, line.sku, line.name, line.qty, Reason.FAULTY_ROW)
            for line in order.lines
        ]
    shipped = units_of(served)
    rest = []
    for line in order.lines:
        sku, name, qty = line.sku, line.name, line.qty - shipped[line.sku]
        if sku not in left:
            rest.append(Unplanned(order.id, sku, name, qty, Reason.UNKNOWN_SKU, qty))
        elif qty:
            at_hand = int(min(qty, left[sku]))
            left[sku] -= at_hand
            reason = Reason.HELD if at_hand == qty else Reason.OUT_OF_STOCK
            rest.append(Unplanned(order.id, sku, name, qty, reason, qty - at_hand))
    return rest


def _parcels(
    order: Order, lines: tuple[Line, ...], layout: Layout, settings: Settings, catalogue: Catalogue
) -> list[Parcel]:
    limit = settings.max_units if settings.split_oversize else None
    if limit and limit < sum(line.qty for line in lines) <= limit * MAX_PARTS:
        pieces = _split(lines, layout, limit)
    else:
        pieces = [lines]
    numbers = list(islice((n for n in count(1) if n not in order.sent_parts), len(pieces)))
    parts = max(numbers[-1], *order.sent_parts, 1)
    parcels, rest = [], order.variants
    for number, piece in zip(numbers, pieces, strict=True):
        variants, rest = split_variants(rest, units_of(piece)) if rest else ((), ())
        tote = Tote(order.id, number, parts, order.rush, order.due, order.details, variants)
        if settings.needs_sizes:
            tote = _sized(tote, piece, settings, catalogue)
        parcels.append(Parcel(tote, piece))
    return parcels


def _sized(tote: Tote, lines: Sequence[Line], settings: Settings, catalogue: Catalogue) -> Tote:
    """A size that is not known counts as nothing."""
    weight = volume = Decimal(0)
    for line in lines:
        if product := catalogue.product(line.sku):
            weight += line.qty * (product.weight or 0)
            volume += line.qty * (product.volume or 0)
    needs = (weight, settings.tote_weight), (volume, settings.tote_volume)
    totes = max([1, *(math.ceil(amount / most) for amount, most in needs if most)])
    return tote._replace(tote_count=totes, weight=weight)


def _split(lines: tuple[Line, ...], layout: Layout, limit: int) -> list[tuple[Line, ...]]:
    """Full parts and a last one with the rest, cut shelf by shelf so that few come twice."""

    def position(line: Line) -> tuple[str, str]:
        return natural_key(layout.by_sku[line.sku][0].shelf), line.sku

    pieces: list[list[Line]] = []
    room = 0
    for line in sorted(lines, key=position):
        qty = line.qty
        while qty:
            if not room:
                pieces.append([])
                room = limit
            taken = min(qty, room)
            pieces[-1].append(line._replace(qty=taken))
            qty -= taken
            room -= taken
    return [tuple(piece) for piece in pieces]
