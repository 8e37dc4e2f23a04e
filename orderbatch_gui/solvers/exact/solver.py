"""The exact solver, and the quick look at the bound that follows every search."""

import math
import time
from dataclasses import replace
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.progress import Progress
from orderbatch_gui.model.settings import Effort, Options
from orderbatch_gui.solvers.exact.budget import Budget, OutOfSteps
from orderbatch_gui.solvers.exact.child import news_from_child
from orderbatch_gui.solvers.exact.methods import has_method, offer_batches, prove_all
from orderbatch_gui.solvers.exact.partition import partition
from orderbatch_gui.solvers.exact.parts import Part, joined, split
from orderbatch_gui.solvers.exact.readiness import COVERS, GENERATION, SHARING, tiny_day
from orderbatch_gui.solvers.exact.record import Record
from orderbatch_gui.solvers.exact.sharing import share_out
from orderbatch_gui.solvers.instance import Instance, Outcome
from orderbatch_gui.solvers.run import Run


class _Look(NamedTuple):
    steps: float
    orders: int
    """A part with more is not worth a try at set partitioning."""


PATIENCE = 600.0
"""Seconds after which a proof is given up, if the run has no time limit of its own."""
_PROVABLE_ORDERS = 200
_GLANCE = _Look(1.5e8, 64)
_LOOKS = {
    Effort.QUICK: _GLANCE,
    Effort.NORMAL: _GLANCE,
    Effort.THOROUGH: _Look(3e9, _PROVABLE_ORDERS),
}
_SHARING_STEPS = 2e10
_STEPS_FOR_A_PART = 3e5
_STRIDE = 2e8
"""The most steps between two looks at Stop, outside the child."""
_MAX_LINES = 100_000
"""For a quick proof, and for what is handed to the child: more would hold up Stop."""


def solve_exact(instance: Instance, run: Run, start: Outcome) -> Outcome:
    """The best plan and bound once they meet, the run is over, or no method has more to give."""
    if run.options.time_limit is None:
        run = replace(run, deadline=min(run.deadline, time.monotonic() + PATIENCE))
    parts = _parts(instance, run, start, Budget(math.inf, run.over))
    _look(parts, run, Budget(_GLANCE.steps, run.over), _GLANCE.orders)
    large_parts = [part for part in parts if len(part.orders) > _GLANCE.orders]
    _look(large_parts, run, Budget(_SHARING_STEPS, run.over), orders=0)
    _prove_in_child(parts, run)
    return joined(instance, parts, start) if parts else start


def quick_proof(instance: Instance, run: Run, start: Outcome) -> Outcome:
    """Tightens the bound, and now and then the plan, by a fixed and small amount of work."""
    if len(instance.line_sku) > _MAX_LINES:
        return start
    look = _LOOKS[run.options.effort]
    budget = Budget(look.steps, run.over, _STRIDE)
    parts = _parts(instance, run, start, budget)
    _look(parts, run, budget, look.orders)
    return joined(instance, parts, start) if parts else start


def within_reach(instance: Instance) -> bool:
    """Whether a proof is likely enough to be given most of a time limit."""
    return instance.order_count <= _PROVABLE_ORDERS


def warm_up() -> None:
    """Compiles the kernels, or loads them from the cache."""
    for kernels in (SHARING, GENERATION, COVERS):
        kernels.finished_within(Run(Options()))


def self_check() -> None:
    """Raises unless a child process can prove a tiny day with PuLP and HiGHS."""
    record = tiny_day()
    parts = list(split(record.instance, record.assignment))
    _prove_in_child(parts, Run(Options()))
    if _unproved(parts):
        raise RuntimeError("The solver's process did not prove a tiny day.")


def _parts(instance: Instance, run: Run, start: Outcome, budget: Budget) -> list[Part]:
    """All parts of the day; or none, if there is nothing to prove or no time for it."""
    if run.over() or start.proved(instance):
        return []
    parts = []
    try:
        for part in split(instance, start.assignment):
            budget.spend(_STEPS_FOR_A_PART)
            parts.append(part)
    except OutOfSteps:
        return []
    return parts


def _unproved(parts: list[Part]) -> list[Record]:
    """The smallest first."""
    records = [part.record for part in parts if not part.record.proved]
    return sorted(records, key=lambda record: record.instance.order_count)


def _look(parts: list[Part], run: Run, budget: Budget, orders: int) -> None:
    """Cost sharing for every part, and set partitioning for those of at most so many orders."""
    for record in _unproved(parts):
        if budget.left and SHARING.finished_within(run):
            share_out(record, budget)
        if (
            budget.left
            and not record.proved
            and record.instance.order_count <= orders
            and GENERATION.finished_within(run)
            and (record.instance.one_shelf_a_sku or COVERS.finished_within(run))
        ):
            partition(record, budget, partial(offer_batches, record))


def _prove_in_child(parts: list[Part], run: Run) -> None:
    records = [record for record in _unproved(parts) if has_method(record.instance)]
    lines = accumulate(len(record.instance.line_sku) for record in records)
    records = records[: sum(total <= _MAX_LINES for total in lines)]
    if records and not run.over():
        _report(run, parts)
        for index, (assignment, bound) in news_from_child(prove_all, records, run.over):
            records[index].offer(assignment)
            records[index].at_least(bound / records[index].unit)
            _report(run, parts)


def _report(run: Run, parts: list[Part]) -> None:
    bound = sum(part.record.bound for part in parts)
    text = tr("Proving: no plan can cost less than {bound:,.1f}", bound=bound)
    run.monitor.report(Progress(None, text, round(sum(part.record.cost for part in parts), 9)))
