"""Deals the batches out into groups that can be annealed side by side."""

import math

import numpy as np
from numpy.typing import NDArray

from orderbatch_gui.solvers.instance import Floats, Ints, starts
from orderbatch_gui.solvers.jit import hot_kernel
from orderbatch_gui.solvers.search.draft import Draft, Group
from orderbatch_gui.solvers.search.tuning import P


def deal(draft: Draft, count: int, rng: np.random.Generator) -> list[Group]:
    """A new deal each time, in which batches with goods in common tend to meet."""
    instance = draft.instance
    rush_batches = len(instance.rush_groups)
    sizes = np.bincount(draft.batch_of)
    used = np.flatnonzero(sizes)
    # Rush batches are never empty: their orders need them all.
    wanted = len(used) + count + int(P.spare * len(used))
    empty = np.setdiff1d(np.arange(wanted), used, assume_unique=True)[: wanted - len(used)]
    group_of = np.empty(max(len(sizes), wanted), np.int64)
    group_of[empty] = np.arange(len(empty)) % count
    used = rng.permutation(used)
    group_of[used] = _by_kinship(draft, used, sizes, count, rng) if count > 1 else 0
    batches = np.append(used, empty)
    place = np.empty_like(group_of)
    order_group = group_of[draft.batch_of]
    groups = []
    for index in range(count):
        own, orders = batches[group_of[batches] == index], np.flatnonzero(order_group == index)
        place[own] = np.arange(len(own))
        if len(orders):
            groups.append(Group(own, orders, place[draft.batch_of[orders]], own < rush_batches))
    return groups


def _by_kinship(
    draft: Draft, used: Ints, sizes: Ints, count: int, rng: np.random.Generator
) -> Ints:
    if not P.samples:
        return np.arange(len(used)) % count
    instance = draft.instance
    shape = len(used), P.samples
    seats = starts(sizes)[used, None] + rng.random(shape) * sizes[used, None]
    orders = np.argsort(draft.batch_of, kind="stable")[seats.astype(np.int64)]
    items = draft.item_start[orders] + rng.random(shape) * np.diff(draft.item_start)[orders]
    items = items.astype(np.int64)
    shelves = instance.sku_count + instance.source_shelf[draft.item_source[items]]
    goods = np.hstack((draft.item_sku[items], shelves))
    group_of = np.empty(len(used), np.int64)
    seen = np.zeros((instance.sku_count + instance.shelf_count, count), np.float32)
    room = np.full(count, float(math.ceil(len(used) / count)))
    _stream(goods, 1 / np.bincount(goods.ravel()).clip(1), seen, room, np.empty(count), group_of)
    return group_of


@hot_kernel
def _stream(
    goods: Ints, rarity: Floats, seen: NDArray[np.float32], room: Floats, pull: Floats, out: Ints
) -> None:
    """Each batch joins the group that has most of its goods, discounted by how full that is."""
    for batch in range(len(goods)):
        for group in range(len(room)):
            pull[group] = 1e-3
        for good in goods[batch]:
            for group in range(len(room)):
                pull[group] += seen[good, group]
        best = 0
        for group in range(len(room)):
            if pull[group] * room[group] > pull[best] * room[best]:
                best = group
        out[batch] = best
        room[best] -= 1
        for good in goods[batch]:
            seen[good, best] += rarity[good]
