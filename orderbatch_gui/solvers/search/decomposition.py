"""Divides the batches into subproblems that can be annealed side by side."""

import numpy as np

from orderbatch_gui.solvers.instance import UNLIMITED, Ints
from orderbatch_gui.solvers.search.solution import Solution


def decompose(solution: Solution, count: int, blur: float, rng: np.random.Generator) -> Ints:
    """The subproblem of each batch. It differs each time, and batches of like cost tend to meet."""
    batches = len(solution.batch_group)
    sequence = rng.permutation(batches)
    cost = solution.batch_costs()[sequence]
    rank = np.argsort(np.argsort(cost, kind="stable"), kind="stable") / batches
    likeness = np.where(cost, rng.normal(rank, blur), rng.random(batches))
    part_of = np.empty(batches, np.int64)
    sequence = sequence[np.lexsort((likeness, solution.batch_group[sequence]))]
    part_of[sequence] = np.arange(batches) * count // batches
    return part_of


def spare_stock(solution: Solution, part_of: Ints, rng: np.random.Generator) -> tuple[Ints, Ints]:
    """Of each source, and the one subproblem that may take it; -1 where all may."""
    instance, day = solution.instance, solution.orders
    stock = instance.source_stock
    keeper = np.full(instance.sku_count, -1)
    if stock.min() == UNLIMITED:
        return stock, keeper[instance.source_sku]
    items = rng.permutation(len(day.item_qty))
    item_part = np.repeat(part_of[solution.batch_of], np.diff(day.item_start))
    keeper[instance.source_sku[day.item_source[items]]] = item_part[items]
    used = np.bincount(day.item_source, day.item_qty, len(stock)).astype(np.int64)
    return stock - used, np.where(stock == UNLIMITED, -1, keeper[instance.source_sku])
