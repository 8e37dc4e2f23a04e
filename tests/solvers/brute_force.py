"""The cheapest plan of a tiny problem by trying everything. Shares no code with the solvers."""

import math
from collections import Counter
from itertools import combinations

from hypothesis import strategies as st

from orderbatch_gui.model.layout import Layout, Slot
from orderbatch_gui.model.orders import Line, Order
from orderbatch_gui.model.packing import pack_rush
from orderbatch_gui.model.problem import Problem
from orderbatch_gui.model.settings import Settings

COSTS = [(0.6, 0.4), (0.5, 0.5), (1, 0), (0, 1), (math.pi, math.e), (0.013, 7), (250_000, 3)]


def cheapest_cost(problem):
    parcels, settings = problem.allocation.parcels, problem.settings
    stock = {}
    for shelf, _, sku, units in problem.layout.slots:
        stock.setdefault(sku, Counter())[shelf] += math.inf if units is None else units
    rush_batches = len(pack_rush(parcels, settings))
    best = math.inf
    for batches in _groupings(parcels, settings):
        if sum(any(parcel.tote.rush for parcel in batch) for batch in batches) <= rush_batches:
            demand = Counter()
            for number, batch in enumerate(batches):
                for parcel in batch:
                    demand.update({(sku, number): qty for sku, qty, _ in parcel.lines})
            best = _cheapest_draws(sorted(demand.items()), stock, settings, best)
    return best


def _groupings(parcels, settings):
    if not parcels:
        yield []
        return
    first = parcels[0]
    for batches in _groupings(parcels[1:], settings):
        yield [[first], *batches]
        for index, batch in enumerate(batches):
            units = first.units + sum(parcel.units for parcel in batch)
            if len(batch) < settings.max_orders and units <= (settings.max_units or math.inf):
                yield [*batches[:index], [first, *batch], *batches[index + 1 :]]


def _cheapest_draws(demand, stock, settings, best):
    """Tries every set of shelves for each SKU of each batch."""

    def choose(chosen, picks, moves):
        nonlocal best
        cost = settings.cost(picks + len(demand) - len(chosen), len(moves))
        if cost >= best:
            return
        if len(chosen) == len(demand):
            best = cost
            return
        (sku, batch), qty = demand[len(chosen)]
        for shelves in _subsets(stock[sku]):
            draws = [*chosen, (sku, shelves, qty)]
            if _stock_suffices([draw for draw in draws if draw[0] == sku], stock[sku]):
                choose(draws, picks + len(shelves), moves | {(batch, shelf) for shelf in shelves})

    choose([], 0, frozenset())
    return best


def _stock_suffices(draws, stock):
    """Hall's condition: each set of shelves holds what must come from within it."""
    return all(
        sum(qty for _, shelves, qty in draws if shelves <= within)
        <= sum(stock[shelf] for shelf in within)
        for within in _subsets(stock)
    )


def _subsets(items):
    return [set(some) for size in range(len(items)) for some in combinations(items, size + 1)]


def random_problem(rng, orders=6, skus=5, shelves=4, copies=1, scarce=False, rules=False):
    """A SKU lies on up to `copies` shelves; `rules` may bring rush orders and a unit limit."""
    day = tuple(
        Order(
            str(number),
            tuple(
                Line(f"S{sku}", rng.randint(1, 3))
                for sku in rng.sample(range(skus), rng.randint(1, min(3, skus)))
            ),
            rush=rules and rng.random() < 0.3,
        )
        for number in range(orders)
    )
    slots = []
    for sku in range(skus):
        homes = rng.sample(range(shelves), rng.randint(1, min(copies, shelves)))
        left = sum(line.qty for order in day for line in order.lines if line.sku == f"S{sku}")
        limited = scarce and rng.random() < 0.7
        for shelf in homes:
            stock = left + rng.randint(0, 1) if shelf == homes[-1] else rng.randint(0, left)
            left -= stock
            slots.append(Slot(f"H{shelf}", str(sku), f"S{sku}", stock if limited else None))
    max_units = rng.choice([None, rng.randint(4, 14)]) if rules else None
    settings = Settings(rng.choice([1, 2, 2, 3, 3, 3, 4, 4, 300]), *rng.choice(COSTS), max_units)
    return Problem(day, Layout(tuple(slots)), settings)


def tiny_problems(copies=3, max_orders=6):
    """A hypothesis strategy for problems that `cheapest_cost` solves in a moment."""
    return st.builds(
        random_problem,
        st.randoms(use_true_random=True),
        orders=st.sampled_from(range(max_orders, 0, -1)),
        skus=st.sampled_from([5, 4, 3, 2, 1]),
        shelves=st.sampled_from([4, 3, 2]),
        copies=st.sampled_from(range(copies, 0, -1)),
        scarce=st.booleans(),
        rules=st.booleans(),
    )
