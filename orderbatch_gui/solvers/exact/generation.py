"""Column generation: the linear relaxation of set partitioning over all possible batches."""

import math
from collections.abc import Iterator

import numpy as np

from orderbatch_gui.solvers.exact.budget import Budget
from orderbatch_gui.solvers.exact.kinds import Columns, Kinds, Market, without_repeats
from orderbatch_gui.solvers.exact.master import TOLERANCE, Master
from orderbatch_gui.solvers.exact.pricing import Shortlist, list_batches
from orderbatch_gui.solvers.exact.record import Record
from orderbatch_gui.solvers.exact.rows import item_costs, root_rows
from orderbatch_gui.solvers.exact.walking import walk
from orderbatch_gui.solvers.instance import Ints

_WALKS = (6, 40)
"""Moves in the short walks and, where those find nothing, in the long ones."""
_FEW_BATCHES = 10
"""Walking is skipped if there are at most this many possible batches for each pair of kinds."""
_ROOM = 8
"""For the columns that one kind leads in a round of pricing."""


class Generator:
    def __init__(self, kinds: Kinds, record: Record, budget: Budget) -> None:
        self._kinds, self._record, self._budget = kinds, record, budget
        first = kinds.columns(record.assignment.batch_of)
        self.master = Master(kinds, root_rows(kinds), first, item_costs(kinds, first), budget)
        self.bound = -np.inf
        self._market = _market(kinds, self.master)
        """At the duals that gave the bound."""

    def converge(self) -> None:
        kinds = self._kinds
        batches = math.comb(kinds.count + kinds.size, kinds.size)
        walks = _WALKS if batches > _FEW_BATCHES * kinds.count**2 else ()
        while True:
            walked = (add_by_walking(kinds, self.master, moves, self._budget) for moves in walks)
            if not any(walked) and not self._add_by_pricing():
                return

    def within(self, target: float, room: int) -> tuple[Columns, float]:
        """Every column that a plan below some cost can have, and that cost: `target` if it fits."""
        gap = target - self.bound
        found = Shortlist.empty(room, self._kinds.size, gap)
        for orders in self._led_by_each(self._market):
            self._budget.spend(list_batches(self._market, orders, self._budget.allowance, found))
        ceiling = self.bound + found.ceiling[0] if found.ceiling[0] < gap else target
        return found.columns[: found.filled[0]], ceiling

    def _add_by_pricing(self) -> bool:
        """Searches all batches, which also gives a bound."""
        market, budget = _market(self._kinds, self.master), self._budget
        columns, least = [], 0.0
        for orders in self._led_by_each(market):
            found = Shortlist.empty(_ROOM, self._kinds.size, -1e-10)
            budget.spend(list_batches(market, orders, budget.allowance, found))
            columns.append(found.columns[: found.filled[0]])
            least = found.reduced_cost[: found.filled[0]].min(initial=min(least, found.ceiling[0]))
        if (bound := self.master.bound(least)) > self.bound:
            self.bound, self._market = bound, market
            self._record.at_least(bound)
        return not self._record.proved and _add(self._kinds, self.master, np.concatenate(columns))

    def _led_by_each(self, market: Market) -> Iterator[Ints]:
        """For each kind, its orders and those of the kinds after it."""
        ranked = np.argsort(-market.prize, kind="stable")
        copies = np.minimum(self._kinds.demand, self._kinds.size)[ranked]
        orders = np.repeat(ranked, copies)
        for first in np.cumsum(copies) - copies:
            yield orders[first:]


def add_by_walking(kinds: Kinds, master: Master, moves: int, budget: Budget) -> bool:
    """Looks for better columns near those that the master uses, and says whether it found any."""
    columns = master.columns[master.reduced_costs(master.columns, master.costs) < TOLERANCE]
    budget.spend(len(columns) * moves * (len(kinds.items.entries) + kinds.count * kinds.size))
    demand = master.rows.upper[: kinds.count].astype(np.int64)
    walk(_market(kinds, master), demand, columns, moves)
    return _add(kinds, master, without_repeats(columns))


def _add(kinds: Kinds, master: Master, columns: Columns) -> bool:
    costs = item_costs(kinds, columns)
    useful = master.reduced_costs(columns, costs) < -TOLERANCE
    if useful.any():
        master.add(columns[useful], costs[useful])
    return bool(useful.any())


def _market(kinds: Kinds, master: Master) -> Market:
    price = kinds.item_cost.copy()
    price[kinds.limited_items] -= master.duals[kinds.count :]
    prize = master.duals[: kinds.count].copy()
    return Market(kinds.items, price, prize, kinds.units, kinds.instance.max_units)
