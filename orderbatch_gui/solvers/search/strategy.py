"""How a day is searched, derived from its size and shape: engines, temperatures and work."""

import math
import os
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from orderbatch_gui.model.settings import Effort, Options
from orderbatch_gui.solvers.instance import Instance
from orderbatch_gui.solvers.search.tuning import P

# Work is counted in steps of about a nanosecond on one core.
_WORK_A_SECOND = 7e8
_NORMAL_WORK = {1: 1e6, 20: 1e8, 100: 2.6e9, 2500: 1.2e10, 6000: 1.4e10, 100_000: 5e10}
"""By number of orders; in between and beyond it follows a power law."""
_EFFORT = {Effort.QUICK: 1 / 6, Effort.NORMAL: 1.0, Effort.THOROUGH: 6.0}
_WORK_OF_A_ROUND = 1.2e8
"""At most, for one group: Stop is noticed between rounds."""

_LEAST_BATCHES_A_GROUP = 24
_MOST_ORDERS_A_GROUP = 2600
_MOST_TOTES_FOR_SWAPS = 256


class Engine(Enum):
    SWAPS = auto()
    SHIFTS = auto()
    SHIFTS_WITH_OVERFILL = auto()


class Stage(NamedTuple):
    engine: Engine
    share: float
    hot: float
    """The first temperature, as a fraction of an order's stakes."""


class Strategy(NamedTuple):
    stages: list[Stage]
    groups: int
    round_work: int
    """For each group."""
    rounds: float
    """Of one chain. Infinite where the clock decides."""
    chains: float
    """Independent runs, of which the best wins. Infinite where the clock decides."""


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def stages_for(instance: Instance) -> list[Stage]:
    lines = len(instance.line_sku) / instance.order_count
    if instance.max_orders == 1:
        return [Stage(Engine.SHIFTS, 1.0, P.hot2)]
    if instance.max_orders <= _MOST_TOTES_FOR_SWAPS:
        if instance.one_shelf_a_sku and lines >= 1.8:
            return [Stage(Engine.SWAPS, 1.0, P.hot)]
        if lines >= 3.5:
            return [Stage(Engine.SWAPS, 0.5, P.hot), Stage(Engine.SHIFTS, 0.5, P.hot2)]
    hot = P.hot if instance.one_shelf_a_sku else P.hot3
    return [Stage(Engine.SHIFTS_WITH_OVERFILL, 1.0, hot)]


def strategy_for(instance: Instance, options: Options, seconds: float) -> Strategy:
    """Only under a time limit does the number of cores have a say."""
    orders, timed = instance.order_count, options.time_limit is not None
    if timed:
        lanes, work = core_count(), seconds * _WORK_A_SECOND * core_count()
    else:
        lanes, work = 2 if orders < 3000 else 4, _normal_work(orders) * _EFFORT[options.effort]
    batches = max(orders / instance.max_orders, instance.units.sum() / instance.max_units)
    groups = lanes * math.ceil(orders / _MOST_ORDERS_A_GROUP / lanes)
    groups = max(1, min(groups, int(batches / _LEAST_BATCHES_A_GROUP)))
    chains = math.ceil(lanes / groups)
    # A small day settles early, and then several short runs beat one long one.
    enough = P.enough * orders**2
    chains *= max(1, int(work / chains / enough))
    each = work / chains / groups
    setup = 200 * (len(instance.line_sku) / groups + 2000)
    round_work = min(max(each / P.rounds, P.setups * setup), each / 16, _WORK_OF_A_ROUND)
    rounds = round(each / round_work) if round_work else 1
    stages = stages_for(instance)
    if not timed:
        return Strategy(stages, groups, int(round_work), rounds, chains)
    if chains * groups <= lanes or groups > 1 == chains:
        return Strategy(stages, groups, int(round_work), math.inf, chains)
    return Strategy(stages, groups, int(round_work), rounds, math.inf)


def _normal_work(orders: int) -> float:
    sizes, works = np.log([*_NORMAL_WORK]), np.log([*_NORMAL_WORK.values()])
    return math.exp(np.interp(math.log(orders), sizes, works)) * max(1, orders / max(_NORMAL_WORK))
