"""Annealing by swaps, priced from a table so that an order weighs every batch at once."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from orderbatch_gui.solvers.instance import Flags, Floats, Ints
from orderbatch_gui.solvers.jit import hot_kernel, inline, signed
from orderbatch_gui.solvers.search.chance import Seed, below

# Unsigned indices spare numba its check for negative ones.
Indices = NDArray[np.uint32]
Costs = NDArray[np.int32]

_NEVER = 1 << 29
_COUNT_BITS = 16
_COUNT_MASK = (1 << _COUNT_BITS) - 1


class Features(NamedTuple):
    order_start: Indices
    of_order: Indices
    holder_start: Indices
    holders: NDArray[np.uint16]
    weight: Costs


class Table(NamedTuple):
    features: Features
    cells: Indices
    """By batch and feature: how many orders have it and, above that, the sum of their numbers."""
    joining: Costs
    """By batch and order: the weight of the order's features that the batch lacks."""
    leaving: Costs
    """By order: the weight of the features that it alone brings to its batch."""
    seats: Indices
    """By batch, its orders."""
    size: Ints
    load: Ints
    units: Ints
    rush: Flags
    takes_rush: Flags
    max_units: int
    cheapest_exchange: Costs
    marked: Costs


@hot_kernel
def select_features(
    start: Ints, feature: Ints, weight: Ints, orders: Ints, degree: Ints, out: Features
) -> int:
    """Fills `out` with the features that these orders share, and returns their number."""
    for order in orders:
        for index in range(start[order], start[order + 1]):
            degree[feature[index]] += 1
    count = filled = 0
    number = degree
    for old in range(len(weight)):
        holders, number[old] = degree[old], -1
        if holders > 1:
            number[old] = count
            out.weight[count] = weight[old]
            count += 1
            out.holder_start[count] = filled  # Moves up to its place as the holders come in.
            filled += holders
    filled = 0
    for local in range(len(orders)):
        for index in range(start[orders[local]], start[orders[local] + 1]):
            new = number[feature[index]]
            if new >= 0:
                out.of_order[filled] = new
                filled += 1
                out.holders[out.holder_start[new + 1]] = local
                out.holder_start[new + 1] += 1
        out.order_start[local + 1] = filled
    return count


@inline
def _count_in(table: Table, order: int, batch: int, sign: int) -> int:
    """Adds (+1) or removes (-1) the order's features in the batch. Returns the work done."""
    features, cells, joining = table.features, table.cells[batch], table.joining[batch]
    work = alone = 0
    for index in range(features.order_start[order], features.order_start[order + 1]):
        feature = features.of_order[np.uint32(index)]
        weight, before = features.weight[feature], cells[feature]
        cells[feature] = before + sign * ((signed(order) << _COUNT_BITS) + 1)
        others = min(before & _COUNT_MASK, cells[feature] & _COUNT_MASK)
        work += 5
        if others == 0:
            alone += weight
            first, end = features.holder_start[feature], features.holder_start[feature + 1]
            for holder in range(first, end):
                joining[features.holders[np.uint32(holder)]] -= sign * weight
            work += 16 + signed(end - first)
        elif others == 1:
            table.leaving[(before if sign > 0 else cells[feature]) >> _COUNT_BITS] -= sign * weight
    table.leaving[order] = alone
    table.load[batch] += sign * table.units[order]
    return work


@inline
def _mark(table: Table, order: int, on: int) -> None:
    features = table.features
    for index in range(features.order_start[order], features.order_start[order + 1]):
        feature = features.of_order[np.uint32(index)]
        table.marked[feature] = on * features.weight[feature]


@inline
def _overlap(table: Table, partner: int, home: int, away: int) -> int:
    """What `leaving` overstates for a swap: a feature that both orders have stays in both."""
    features, ours, theirs = table.features, table.cells[home], table.cells[away]
    total = 0
    for index in range(features.order_start[partner], features.order_start[partner + 1]):
        feature = features.of_order[np.uint32(index)]
        sole = ((ours[feature] & _COUNT_MASK) == 1) + ((theirs[feature] & _COUNT_MASK) == 1)
        total += table.marked[feature] * sole
    return total


@inline
def _price_exchanges(table: Table, home: int) -> None:
    """For each batch, a floor on what it costs to make room there by sending an order home."""
    joining = table.joining[home]
    for batch in range(len(table.size)):
        cheapest = 0 if table.size[batch] < table.seats.shape[1] else _NEVER
        for seat in range(table.size[batch]):
            order = table.seats[batch, seat]
            cheapest = min(cheapest, joining[order] - table.leaving[order])
        table.cheapest_exchange[batch] = cheapest
    table.cheapest_exchange[home] = _NEVER


@inline
def _choose(
    table: Table, order: int, home: int, heat: float, noise: NDArray[np.float32]
) -> tuple[int, int, int]:
    """The batch (-1: stay) and seat that are cheapest once noise is added, and the work done.

    With Gumbel noise this draws from the Boltzmann distribution over all batches.
    """
    count, joining_home = len(table.size), table.joining[home]
    best = table.leaving[order] - heat * noise[count]
    best_batch = best_seat = -1
    work, marked = 2 * count + 40, False
    for batch in range(count):
        joining = table.joining[batch, order] - heat * noise[batch]
        if joining + table.cheapest_exchange[batch] >= best:
            continue
        if table.rush[order] and not table.takes_rush[batch]:
            continue
        size = table.size[batch]
        room = table.max_units - table.load[batch] - table.units[order]
        work += 30 + 3 * size
        if size < table.seats.shape[1] and room >= 0 and joining < best:
            best, best_batch, best_seat = joining, batch, size
        for seat in range(size):
            partner = table.seats[batch, seat]
            cost = joining + joining_home[partner] - table.leaving[partner]
            if cost >= best or room + table.units[partner] < 0:
                continue
            if table.load[home] - table.units[order] + table.units[partner] > table.max_units:
                continue
            if table.rush[partner] and not table.takes_rush[home]:
                continue
            if not marked:
                _mark(table, order, 1)
                marked = True
            cost += _overlap(table, partner, home, batch)
            start = table.features.order_start
            work += 30 + 3 * signed(start[partner + 1] - start[partner])
            if cost < best:
                best, best_batch, best_seat = cost, batch, seat
    if marked:
        _mark(table, order, 0)
    return best_batch, best_seat, work


@inline
def _exchange(table: Table, home: int, seat: int, away: int, other_seat: int) -> int:
    order = table.seats[home, seat]
    swap = other_seat < table.size[away]
    if swap:
        table.seats[home, seat] = table.seats[away, other_seat]
    else:
        table.size[home] -= 1
        table.size[away] += 1
        table.seats[home, seat] = table.seats[home, table.size[home]]
    table.seats[away, other_seat] = order
    work = 0
    for _ in range(1 + swap):
        work += _count_in(table, order, home, -1) + _count_in(table, order, away, 1)
        order, home, away = table.seats[home, seat], away, home
    return work


@hot_kernel
def anneal_by_swaps(
    table: Table, batch_of: Ints, heat: Floats, noise: NDArray[np.float32], work: int, seed: Seed
) -> None:
    """`table.joining` comes in as the whole weight of each order; `batch_of` is updated."""
    count = len(table.size)
    for order in range(len(batch_of)):
        home = batch_of[order]
        _count_in(table, order, home, 1)
        table.seats[home, table.size[home]] = order
        table.size[home] += 1
    while work > 0:
        home = below(seed, count)
        _price_exchanges(table, home)
        work -= len(batch_of) + 3 * count + 20
        seat = 0
        while seat < table.size[home]:
            order = table.seats[home, seat]
            draws = noise[below(seed, len(noise) - count) :]
            away, other_seat, spent = _choose(table, order, home, heat[order], draws)
            work -= spent
            if away >= 0:
                work -= _exchange(table, home, seat, away, other_seat)
            seat += 1
    for batch in range(count):
        for seat in range(table.size[batch]):
            batch_of[table.seats[batch, seat]] = batch
