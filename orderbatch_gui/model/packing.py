"""The fewest batches that hold the rush orders.

With a limit on units this is bin packing. It is solved exactly for a handful of orders and by the
better of two heuristics beyond that; the result is the count that every plan is held to.
"""

import heapq
import math
from collections.abc import Sequence

from orderbatch_gui.model.plan import Parcel
from orderbatch_gui.model.settings import Settings

_EXACT_UP_TO = 14


def pack_rush(parcels: Sequence[Parcel], settings: Settings) -> list[list[int]]:
    """Groups of indices into `parcels`."""
    rush = [index for index, parcel in enumerate(parcels) if parcel.tote.rush]
    totes, limit = settings.max_orders, settings.max_units
    if limit is None:
        return [rush[start : start + totes] for start in range(0, len(rush), totes)]
    sizes = {index: min(parcels[index].units, limit) for index in rush}
    sizes = dict(sorted(sizes.items(), key=lambda item: -item[1]))
    best = _first_fit(sizes, totes, limit)
    low = max(math.ceil(len(rush) / totes), math.ceil(sum(sizes.values()) / limit))
    high = len(best)
    attempt = _exhaustive if len(rush) <= _EXACT_UP_TO else _emptiest_first
    while low < high:
        middle = (low + high) // 2
        if found := attempt(sizes, middle, totes, limit):
            best, high = found, middle
        else:
            low = middle + 1
    return [sorted(group) for group in best if group]


def _first_fit(sizes: dict[int, int], totes: int, limit: int) -> list[list[int]]:
    groups: list[list[int]] = []
    room: dict[int, int] = {}
    for index, size in sizes.items():
        target = next((group for group, free in room.items() if free >= size), len(groups))
        if target == len(groups):
            groups.append([])
            room[target] = limit
        groups[target].append(index)
        room[target] -= size
        if len(groups[target]) == totes or not room[target]:
            del room[target]
    return groups


def _emptiest_first(
    sizes: dict[int, int], count: int, totes: int, limit: int
) -> list[list[int]] | None:
    groups: list[list[int]] = [[] for _ in range(count)]
    loads = [(0, group) for group in range(count)]
    for index, size in sizes.items():
        load, target = heapq.heappop(loads)
        if load + size > limit:
            return None
        groups[target].append(index)
        heapq.heappush(loads, (load + size if len(groups[target]) < totes else limit, target))
    return groups


def _exhaustive(
    sizes: dict[int, int], count: int, totes: int, limit: int
) -> list[list[int]] | None:
    groups: list[list[int]] = [[] for _ in range(count)]

    def place(rest: list[int]) -> bool:
        if not rest:
            return True
        tried = set()
        for group in groups:
            load = sum(sizes[index] for index in group)
            fill = load, len(group)
            if fill not in tried and len(group) < totes and load + sizes[rest[0]] <= limit:
                tried.add(fill)
                group.append(rest[0])
                if place(rest[1:]):
                    return True
                group.pop()
        return False

    return groups if place(list(sizes)) else None
