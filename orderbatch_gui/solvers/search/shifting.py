"""The engine for short orders, and for choosing shelves.

A full batch would block nearly every move of a short order, so a batch may run over for a fine.
The fine is steered to keep a set share of orders over the limits, and that share falls to zero.
"""

import numpy as np

from orderbatch_gui.solvers.instance import UNLIMITED, Ints, starts
from orderbatch_gui.solvers.search.chance import Seed
from orderbatch_gui.solvers.search.draft import Draft, Group, members
from orderbatch_gui.solvers.search.shift_kernel import (
    SOURCE,
    UNSHARED,
    Goods,
    Odds,
    Seating,
    anneal_by_shifts,
)

_FIRST_EXCESS = 0.05
_CLOSING_FROM = 0.9
"""The progress from which no batch should be overfull any more."""
_FIRST_FINE, _LEAST_FINE, _HIGHEST_FINE = 0.3, 0.02, 100.0
"""In typical stakes of an order."""


class Shifting:
    def __init__(self, draft: Draft, *, overfill: bool) -> None:
        self._draft = draft
        instance = draft.instance
        self._overfill = overfill
        self._closing = not overfill
        self._fine = _FIRST_FINE if overfill else _HIGHEST_FINE
        self._typical_stakes = float(draft.stakes.mean())
        self._typical_units = float(instance.units.mean())
        self._spare = instance.source_stock
        self._keeper: Ints | None = None

    def prepare(self, groups: list[Group], progress: float, rng: np.random.Generator) -> None:
        if self._overfill:
            self._steer_fine(progress)
        draft, stock = self._draft, self._draft.instance.source_stock
        if stock.min() < UNLIMITED:
            # Groups run side by side, so only one of them may take a SKU's spare stock.
            used = np.bincount(draft.item_source, draft.item_qty, len(stock))
            self._spare = stock - used.astype(np.int64)
            items = rng.permutation(len(draft.item_sku))
            keeper = np.empty(draft.instance.sku_count, np.int64)
            item_batch = np.repeat(draft.batch_of, np.diff(draft.item_start))
            keeper[draft.item_sku[items]] = item_batch[items]
            self._keeper = keeper[draft.instance.source_sku]

    def anneal(self, group: Group, temperature: float, work: int, seed: Seed) -> None:
        draft = self._draft
        items = members(draft.item_start, group.orders)
        goods = self._goods(group, items)
        odds = Odds(
            random_batch=3,
            same_batch=0 if draft.instance.one_shelf_a_sku else 8 if self._overfill else 50,
            by_sku=70,
            whole_column=45,
            swap=50 if self._closing else 5,
        )
        heat = temperature * draft.stakes[group.orders]
        anneal_by_shifts(goods, self._seating(group), odds, heat, work, seed)
        draft.item_source[items] = goods.items[:, SOURCE]

    def _steer_fine(self, progress: float) -> None:
        instance, batch_of = self._draft.instance, self._draft.batch_of
        orders = np.bincount(batch_of) - instance.max_orders
        units = np.bincount(batch_of, instance.units) - instance.max_units
        excess = np.maximum(orders, units / self._typical_units).clip(0).sum()
        wanted = _FIRST_EXCESS * (1 - progress / _CLOSING_FROM) * instance.order_count
        self._closing = progress > _CLOSING_FROM
        if self._closing:
            # By progress too, so that it gets high enough even in a run of few rounds.
            floor = _HIGHEST_FINE ** ((progress - _CLOSING_FROM) / (1 - _CLOSING_FROM)) / 2
            self._fine = max(1.3 * self._fine, floor) if excess else self._fine
        else:
            self._fine *= 1.05 if excess > wanted else 0.95
        self._fine = min(max(self._fine, _LEAST_FINE), _HIGHEST_FINE)

    def _goods(self, group: Group, items: Ints) -> Goods:
        """Column 0 is UNSHARED, then come the shelves, then the sources of shared SKUs."""
        draft, instance = self._draft, self._draft.instance
        sku, source = draft.item_sku[items], draft.item_source[items]
        shelves = 1 + instance.shelf_count
        shared = (np.bincount(sku, minlength=instance.sku_count) > 1)[instance.source_sku]
        shelf = 1 + instance.source_shelf
        pick = np.where(shared, shelves - 1 + np.cumsum(shared), UNSHARED)
        first = instance.source_start[sku]
        choices = instance.source_start[sku + 1] - first
        fields = shelf[source], pick[source], source, shelves + sku, first, choices
        lengths = np.diff(draft.item_start)[group.orders]
        keys = np.append(shelf[source], shelves + sku)
        holders = np.tile(np.repeat(np.arange(len(lengths)), lengths), 2)
        return Goods(
            item_start=starts(lengths).astype(np.uint32),
            items=np.column_stack((*fields, draft.item_qty[items], source)).astype(np.uint32),
            sources=np.column_stack((shelf, pick)).astype(np.uint32),
            spare=self._spare_for(group),
            counts=np.zeros((len(group.batches), shelves + shared.sum()), np.uint16),
            holder_start=starts(np.bincount(keys, minlength=shelves + instance.sku_count)),
            holders=np.sort(keys << 32 | holders).astype(np.uint32),
            pick_cost=draft.pick_cost,
            move_cost=draft.move_cost,
        )

    def _spare_for(self, group: Group) -> Ints:
        if self._keeper is None:
            return self._spare.copy()
        unlimited = self._draft.instance.source_stock == UNLIMITED
        kept_here = np.isin(self._keeper, group.batches, kind="table")
        return np.where(unlimited | kept_here, self._spare, 0)

    def _seating(self, group: Group) -> Seating:
        instance, batches = self._draft.instance, len(group.batches)
        seats = 2 * instance.max_orders if self._overfill else instance.max_orders
        return Seating(
            batch_of=group.batch_of,
            seat_of=np.zeros(len(group.orders), np.uint32),
            seats=np.zeros((batches, seats), np.uint32),
            size=np.zeros(batches, np.int64),
            load=np.zeros(batches, np.int64),
            units=instance.units[group.orders],
            rush=instance.rush[group.orders],
            takes_rush=group.takes_rush,
            max_orders=instance.max_orders,
            max_units=instance.max_units,
            typical_units=self._typical_units,
            fine=self._fine * self._typical_stakes,
            movers=np.zeros(2 * seats + 1, np.uint32),
        )
