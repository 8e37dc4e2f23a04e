"""The exact solver, and the quick look at the bound that follows every search."""

import math
import time
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import accumulate

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.plan import COST_TOLERANCE
from orderbatch_gui.model.progress import Progress
from orderbatch_gui.model.settings import Options
from orderbatch_gui.solvers.exact.child import news_from_child
from orderbatch_gui.solvers.exact.effort import Effort, OutOfEffort
from orderbatch_gui.solvers.exact.methods import has_method, offer_batches, prove_all
from orderbatch_gui.solvers.exact.partition import partition
from orderbatch_gui.solvers.exact.parts import Part, joined, split
from orderbatch_gui.solvers.exact.readiness import compile_kernels, kernels_ready, tiny_day
from orderbatch_gui.solvers.exact.record import Record
from orderbatch_gui.solvers.exact.sharing import share_out
from orderbatch_gui.solvers.instance import Instance, Outcome
from orderbatch_gui.solvers.run import Run

PATIENCE = 600.0
"""Seconds after which a proof is given up, if the run has no time limit of its own."""
_PROVABLE_ORDERS = 200
_MAX_LINES = 100_000
"""For a quick proof, and for what is handed to the child: more would hold up Stop."""
_QUICK_ORDERS = 64
"""A larger part is not worth a quick try at set partitioning."""
_QUICK_STEPS = 1.5e8
_STEPS_FOR_A_PART = 3e5
_SHARING_STEPS = 2e10


def solve_exact(instance: Instance, run: Run, start: Outcome) -> Outcome:
    """The best plan and bound once they meet, the run is over, or no method has more to give."""
    if run.options.time_limit is None:
        run = replace(run, deadline=min(run.deadline, time.monotonic() + PATIENCE))
    parts = _parts(instance, run, start, Effort(math.inf, run.over))
    _look_quickly(parts, Effort(_QUICK_STEPS, run.over))
    effort = Effort(_SHARING_STEPS, run.over)
    for record in _unproved(parts):
        if record.instance.order_count > _QUICK_ORDERS and effort.left > 0:
            _report(run, parts)
            share_out(record, effort)
    _prove_in_child(parts, run)
    return joined(instance, parts, start) if parts else start


def quick_proof(instance: Instance, run: Run, start: Outcome) -> Outcome:
    """Tightens the bound, and now and then the plan, by a fixed and small amount of work."""
    if len(instance.line_sku) > _MAX_LINES:
        return start
    effort = Effort(_QUICK_STEPS, run.over)
    parts = _parts(instance, run, start, effort)
    _look_quickly(parts, effort)
    return joined(instance, parts, start) if parts else start


def within_reach(instance: Instance) -> bool:
    """Whether a proof is likely enough to be given most of a time limit."""
    return instance.order_count <= _PROVABLE_ORDERS


def warm_up() -> None:
    """Compiles the kernels, or loads them from the cache."""
    compile_kernels()


def self_check() -> None:
    """Raises unless a child process can prove a tiny day with PuLP and HiGHS."""
    record = tiny_day()
    parts = list(split(record.instance, record.assignment))
    _prove_in_child(parts, Run(Options()))
    if _unproved(parts):
        raise RuntimeError("The solver's process did not prove a tiny day.")


def _parts(instance: Instance, run: Run, start: Outcome, effort: Effort) -> list[Part]:
    """All parts of the day; or none, if there is nothing to prove or no time for it."""
    if start.lower_bound < start.assignment.cost(instance) - COST_TOLERANCE and kernels_ready(run):
        with suppress(OutOfEffort):
            parts = []
            for part in split(instance, start.assignment):
                effort.spend(_STEPS_FOR_A_PART)
                parts.append(part)
            return parts
    return []


def _unproved(parts: list[Part]) -> list[Record]:
    """The smallest first."""
    records = [part.record for part in parts if not part.record.proved]
    return sorted(records, key=lambda record: record.instance.order_count)


def _look_quickly(parts: list[Part], effort: Effort) -> None:
    for record in _unproved(parts):
        if effort.left > 0:
            share_out(record, effort)
        if effort.left > 0 and not record.proved and record.instance.order_count <= _QUICK_ORDERS:
            partition(record, effort, partial(offer_batches, record))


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
