"""The names and types in a project file. They are the format: see docs/project-file.md."""

import math
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from typing import Any

FORMAT = "orderbatch-project"
VERSION = 1

Column = Callable[[list[Any]], Sequence[Any]]
"""Turns the JSON values of a field into the program's. Raises ValueError or TypeError if unfit."""


def require(condition: bool, fault: str) -> None:
    if not condition:
        raise ValueError(fault)


def _of_type(values: list[Any], *types: type) -> list[Any]:
    require(set(map(type, values)) <= set(types), "a value has the wrong type")
    return values


def _text(values: list[Any]) -> list[str]:
    # Order numbers and SKUs repeat, and one copy of each saves much memory.
    copies: dict[str, str] = {}
    return list(map(copies.setdefault, _of_type(values, str), values))


def _flag(values: list[Any]) -> list[bool]:
    return _of_type(values, bool)


def _count(values: list[Any]) -> list[int]:
    require(all(0 <= value < 2**63 for value in _of_type(values, int)), "a count is out of range")
    return values


def _whole(values: list[Any]) -> list[int]:
    return _of_type(values, int)


def _number(values: list[Any]) -> list[float]:
    require(all(map(math.isfinite, _of_type(values, int, float))), "a number is not finite")
    return values


def _time(values: list[Any]) -> list[datetime]:
    times = list(map(datetime.fromisoformat, values))
    require(all(time.tzinfo is None for time in times), "a time has a zone")
    return times


def _optional(column: Column) -> Column:
    return lambda values: [None if value is None else column([value])[0] for value in values]


def _counts(values: list[Any]) -> list[list[int]]:
    _count([count for counts in _of_type(values, list) for count in counts])
    return values


def _shares(values: list[Any]) -> list[tuple[tuple[str, int], ...]]:
    """Each value is a list of [text, count] pairs."""
    shares = [tuple(map(tuple, pairs)) for pairs in _of_type(values, list)]
    _of_type([text for pairs in shares for text, _ in pairs], str)
    _count([count for pairs in shares for _, count in pairs])
    return shares


_SETTINGS: Mapping[str, Column] = {
    "max_orders": _whole,
    "pick_cost": _number,
    "move_cost": _number,
    "max_units": _optional(_whole),
    "split_oversize": _flag,
    "ship_partial": _flag,
}

TABLES: Mapping[str, Mapping[str, Column]] = {
    "day": {"stale": _flag, "next_number": _count, "planned_from": _count},
    "settings": _SETTINGS,
    "options": {
        "solver": _text,
        "effort": _text,
        "time_limit": _optional(_number),
        "seed": _whole,
        "lambda": _optional(_number),
    },
    "orders": dict.fromkeys(("order", "sku", "name", "qty", "priority", "due"), _text),
    "slots": dict.fromkeys(("shelf", "slot", "sku", "stock"), _text),
    "plan": {"solver": _text, "lower_bound": _number},
    "plan_settings": _SETTINGS,
    "baseline": {
        "batches": _count,
        "picks": _count,
        "moves": _count,
        "units": _count,
        "cost": _number,
    },
    "batches": {"batch": _count, "state": _text, "locked": _flag, "prints": _count},
    "totes": {
        "batch": _count,
        "order": _text,
        "part": _count,
        "parts": _count,
        "rush": _flag,
        "due": _optional(_time),
        "returned": _flag,
    },
    "picks": {
        "batch": _count,
        "shelf": _text,
        "slot": _text,
        "sku": _text,
        "name": _text,
        "put": _shares,
    },
    "unplanned": {
        "order": _text,
        "sku": _text,
        "name": _text,
        "qty": _count,
        "reason": _text,
        "missing": _count,
    },
    "shipped": {"order": _text, "units": _shares, "parts": _counts, "age": _count},
}
