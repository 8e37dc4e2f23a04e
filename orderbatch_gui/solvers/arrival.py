"""Batches filled in file order: the baseline that savings are shown against."""

import numpy as np

from orderbatch_gui.solvers.instance import Assignment, Instance, Ints
from orderbatch_gui.solvers.shelves import choose_shelves


def solve_arrival(instance: Instance) -> Assignment:
    return choose_shelves(instance, fill_batches(instance, np.arange(instance.order_count)))


def fill_batches(instance: Instance, sequence: Ints) -> Ints:
    """The batch of each order, when the rush batches and then new ones are filled in sequence."""
    units: list[int] = instance.units.tolist()
    max_orders, max_units = instance.max_orders, instance.max_units
    batches = [list(group) for group in instance.rush_groups]
    loads = [sum(units[order] for order in batch) for batch in batches]
    current = 0
    alone = []
    for order in sequence[~instance.rush[sequence]].tolist():
        if units[order] == max_units:
            alone.append([order])
            continue
        while current < len(batches) and (
            len(batches[current]) == max_orders or loads[current] + units[order] > max_units
        ):
            current += 1
        if current == len(batches):
            batches.append([])
            loads.append(0)
        batches[current].append(order)
        loads[current] += units[order]
    return labels(batches + alone)


def labels(batches: list[list[int]]) -> Ints:
    """The batch of each order, from the orders of each batch."""
    orders = [order for batch in batches for order in batch]
    batch_of = np.empty(len(orders), dtype=np.int64)
    batch_of[orders] = np.repeat(np.arange(len(batches)), [len(batch) for batch in batches])
    return batch_of
