"""Finds the batches of an order or a SKU."""

from collections.abc import Callable
from typing import NamedTuple

from orderbatch_gui.model.plan import Batch, Plan


class Matches(NamedTuple):
    numbers: frozenset[int] = frozenset()
    """Of batches."""
    orders: frozenset[str] = frozenset()
    skus: frozenset[str] = frozenset()
    waiting: int = 0
    """Lines that match and are not planned."""


def search(plan: Plan, text: str) -> Matches:
    """Whole codes come first: 17 finds order 17, and order 170 only if nothing is called 17."""
    wanted = text.strip().casefold()
    whole = _matches(plan, lambda code: code.casefold() == wanted)
    if whole.numbers or whole.waiting:
        return whole
    return _matches(plan, lambda code: wanted in code.casefold())


def _matches(plan: Plan, fits: Callable[[str], bool]) -> Matches:
    goods = {(pick.sku, pick.name) for batch in plan.batches for pick in batch.picks}
    skus = frozenset(sku for sku, name in goods if fits(sku) or fits(name))
    orders = frozenset(t.order for batch in plan.batches for t in batch.totes if fits(t.order))

    def holds(batch: Batch) -> bool:
        return (
            fits(batch.id)
            or any(tote.order in orders for tote in batch.totes)
            or (bool(skus) and any(pick.sku in skus for pick in batch.picks))
        )

    numbers = frozenset(batch.number for batch in plan.batches if holds(batch))
    waiting = sum(fits(line.order) or fits(line.sku) or fits(line.name) for line in plan.unplanned)
    return Matches(numbers, orders, skus, waiting)
