from itertools import combinations

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from orderbatch_gui.solvers.exact.budget import Budget
from orderbatch_gui.solvers.exact.covers import further_moves
from orderbatch_gui.solvers.exact.kinds import Kinds, Market
from orderbatch_gui.solvers.exact.pricing import Shortlist, list_batches
from tests.solvers.brute_force import random_problem
from tests.solvers.exact.starts import instance_of


@given(st.randoms(use_true_random=True), st.sampled_from([4, 30, 5000]))
def test_every_batch_below_the_ceiling_is_listed_once(rng, room):
    kinds = Kinds(instance_of(random_problem(rng, orders=10, skus=6, rules=True)))
    price = np.array([rng.random() for _ in kinds.item_cost])
    prize = np.array([rng.uniform(-0.5, 2) for _ in range(kinds.count)])
    market = Market(kinds.items, price, prize, kinds.units, kinds.instance.max_units)
    orders = np.sort(kinds.kind_of)
    found = Shortlist.empty(room, kinds.size, rng.uniform(-1, 4))
    list_batches(market, orders, np.inf, found)

    def reduced_cost(batch):
        return price @ kinds.needs[list(batch)].any(axis=0) - prize[list(batch)].sum()

    batches = {
        (orders[0], *others)
        for size in range(kinds.size)
        for others in combinations(orders[1:], size)
        if kinds.units[[orders[0], *others]].sum() <= market.max_units
    }
    listed = [tuple(sorted(column[column >= 0])) for column in found.columns[: found.filled[0]]]
    assert len(listed) == len(set(listed))
    assert set(listed) <= batches
    assert set(listed) >= {b for b in batches if reduced_cost(b) < found.ceiling[0] - 1e-9}
    assert np.allclose(found.reduced_cost[: len(listed)], [reduced_cost(b) for b in listed])


@given(st.randoms(use_true_random=True))
def test_a_batch_is_charged_its_smallest_cover(rng):
    kinds = Kinds(instance_of(random_problem(rng, orders=8, skus=14, shelves=8, copies=4)))
    columns = kinds.columns(np.arange(8) // kinds.size)
    for column, further in zip(columns, further_moves(kinds, columns, Budget(np.inf)), strict=True):
        offers = {offer for kind in column[column >= 0] for offer in kinds.offers[kind]}
        smallest = next(
            size
            for size in range(9)
            for shelves in combinations(range(8), size)
            if all(set(offer) & set(shelves) for offer in offers)
        )
        assert further + sum(len(offer) == 1 for offer in offers) == smallest
