"""Lower bounds that are cheap at any size; docs/proof.md says why each holds."""

import numpy as np

from orderbatch_gui.solvers.instance import UNLIMITED, Flags, Instance, Ints, owners, starts

_MAX_OPTIONS = 1_500_000
"""Beyond this many pairs of a line and one of its sources, no bound looks at them all."""


def lower_bound(instance: Instance) -> float:
    """No valid plan costs less."""
    return instance.settings.cost(*fewest_picks_and_moves(instance))


def fewest_picks_and_moves(instance: Instance) -> tuple[int, int]:
    batches = fewest_batches(instance, instance.line_order, instance.line_sku, instance.sku_count)
    picks = max(
        int(np.maximum(batches, _fewest_sources(instance)).sum()),
        _largest_of_each_batch(instance, np.diff(instance.line_start)),
    )
    order, shelf = unavoidable_shelves(instance)
    moves = max(
        _moves_by_shelf(instance, order, shelf, batches),
        _largest_of_each_batch(instance, _fewest_shelves(instance, order, shelf)),
    )
    return picks, moves


def fewest_batches(instance: Instance, order: Ints, group: Ints, group_count: int) -> Ints:
    """For each group, the batches that its orders fill. No (order, group) pair comes twice."""
    fewest = -(-np.bincount(group, minlength=group_count) // instance.max_orders)
    if instance.max_units < UNLIMITED:
        units = instance.units[order]
        total = np.zeros(group_count, dtype=np.int64)
        np.add.at(total, group, units)
        over_half = np.bincount(group[2 * units > instance.max_units], minlength=group_count)
        fewest = np.maximum.reduce([fewest, -(-total // instance.max_units), over_half])
    return fewest


def unavoidable_shelves(instance: Instance) -> tuple[Ints, Ints]:
    """Pairs of an order and a shelf without which one of its lines cannot be filled."""
    stock = _usable_stock(instance)
    fullest = _by_stock(instance)[instance.source_start[:-1]]
    elsewhere = np.add.reduceat(stock, instance.source_start[:-1]) - stock[fullest]
    tied = instance.line_qty > elsewhere[instance.line_sku]
    shelf = instance.source_shelf[fullest[instance.line_sku[tied]]]
    keys = np.sort(instance.line_order[tied] * instance.shelf_count + shelf)
    return np.divmod(keys[np.diff(keys, prepend=-1) > 0], instance.shelf_count)


def _demand(instance: Instance) -> Ints:
    demand = np.zeros(instance.sku_count, dtype=np.int64)
    np.add.at(demand, instance.line_sku, instance.line_qty)
    return demand


def _usable_stock(instance: Instance) -> Ints:
    return np.minimum(instance.source_stock, _demand(instance)[instance.source_sku])


def _by_stock(instance: Instance) -> Ints:
    """The sources, SKU by SKU and the fullest first."""
    return np.lexsort((-instance.source_stock, instance.source_sku))


def _fewest_sources(instance: Instance) -> Ints:
    """For each SKU, how many sources it takes to hold the whole demand."""
    before = starts(_usable_stock(instance)[_by_stock(instance)])
    first = instance.source_start[:-1]
    return np.searchsorted(before, before[first] + _demand(instance)) - first


def _largest_of_each_batch(instance: Instance, sizes: Ints) -> int:
    """A batch needs as much as its largest order; at best, large orders share batches."""
    ranked = np.argsort(-sizes, kind="stable")
    by_totes = np.arange(instance.order_count) // instance.max_orders
    by_units = (np.cumsum(instance.units[ranked]) - 1) // instance.max_units
    opens_batch = np.diff(np.maximum(by_totes, by_units), prepend=-1) > 0
    return int(sizes[ranked][opens_batch].sum())


def _moves_by_shelf(instance: Instance, order: Ints, shelf: Ints, sku_batches: Ints) -> int:
    """Credits each shelf with moves that it must make, or that it or a stand-in must make."""
    moves = fewest_batches(instance, order, shelf, instance.shelf_count)
    if instance.one_shelf_a_sku:
        return int(moves.sum())
    stock = _usable_stock(instance)
    spare = np.add.reduceat(stock, instance.source_start[:-1]) - _demand(instance)
    indispensable = instance.source_shelf[stock > spare[instance.source_sku]]
    moves[indispensable] = np.maximum(moves[indispensable], 1)
    total = int(moves.sum())
    credit: list[int] = moves.tolist()
    start, homes = instance.source_start.tolist(), instance.source_shelf.tolist()
    needed: list[int] = np.maximum(sku_batches, _fewest_sources(instance)).tolist()
    for sku in np.argsort(np.diff(instance.source_start) / needed, kind="stable").tolist():
        shelves = homes[start[sku] : start[sku + 1]]
        missing = needed[sku] - sum(credit[home] for home in shelves)
        if missing > 0:
            total += missing
            for home in shelves:
                credit[home] += missing
    return total


def _fewest_shelves(instance: Instance, order: Ints, shelf: Ints) -> Ints:
    """For each order: its unavoidable shelves, and enough others for the lines that those miss."""
    fewest = np.bincount(order, minlength=instance.order_count)
    choices = np.diff(instance.source_start)[instance.line_sku]
    if instance.one_shelf_a_sku or choices.sum() > _MAX_OPTIONS:
        return np.maximum(fewest, 1)
    first = starts(choices)
    line = owners(first)
    source = instance.source_start[instance.line_sku[line]] + np.arange(len(line)) - first[line]
    key = instance.line_order[line] * instance.shelf_count + instance.source_shelf[source]
    visits, visit = np.unique(key, return_inverse=True)
    certain = np.zeros(len(visits), dtype=np.bool_)
    certain[np.searchsorted(visits, order * instance.shelf_count + shelf)] = True
    missed: Flags = ~np.logical_or.reduceat(certain[visit], first[:-1])
    lines_served = np.bincount(visit[missed[line]], minlength=len(visits))
    share = missed / np.maximum(np.maximum.reduceat(lines_served[visit], first[:-1]), 1)
    others = np.ceil(np.add.reduceat(share, instance.line_start[:-1]) - 1e-9)
    return fewest + others.astype(np.int64)
