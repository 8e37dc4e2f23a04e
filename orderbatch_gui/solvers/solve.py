"""The one entry to the solvers."""

import math
import time
from dataclasses import replace
from types import ModuleType

from orderbatch_gui.model.plan import Plan, Totals
from orderbatch_gui.model.problem import Problem
from orderbatch_gui.model.progress import UNWATCHED, Monitor, Progress
from orderbatch_gui.model.settings import Options, Solver
from orderbatch_gui.model.validity import check_plan
from orderbatch_gui.solvers.arrival import solve_arrival
from orderbatch_gui.solvers.batches import build_batches
from orderbatch_gui.solvers.bounds import lower_bound
from orderbatch_gui.solvers.greedy import solve_greedy
from orderbatch_gui.solvers.instance import Assignment, Instance, Outcome
from orderbatch_gui.solvers.run import Run
from orderbatch_gui.solvers.search import solver as search

# Building and checking the plan takes about this many times as long as preparing the problem.
_FINISH_FACTOR = 3.0
_SECONDS_TO_BOUND = 0.4


def solve(
    problem: Problem, options: Options, monitor: Monitor = UNWATCHED, first_number: int = 1
) -> Plan:
    """A checked plan. When the monitor says stop, the best one found so far."""
    started = time.monotonic()
    settings = problem.settings
    parcels, unplanned = problem.allocation
    if not parcels:
        return Plan((), unplanned, settings, options.solver)
    instance = Instance.of(parcels, problem.layout, settings)
    arrival = solve_arrival(instance)
    baseline = _totals(instance, arrival)
    monitor.report(Progress(0.0, cost=baseline.cost))
    reserve = _FINISH_FACTOR * (time.monotonic() - started)
    run = Run(options, monitor, started + (options.time_limit or math.inf) - reserve)
    assignment, bound = _dispatch(instance, run, Outcome(arrival, lower_bound(instance)))
    batches = tuple(build_batches(instance, assignment, first_number))
    plan = Plan(batches, unplanned, settings, options.solver, bound, baseline)
    check_plan(problem, plan)
    monitor.report(Progress(1.0, cost=plan.totals.cost))
    return plan


def warm_up() -> None:
    """Compiles the kernels, or loads them from the cache. Safe beside a running `solve`."""
    search.warm_up()
    _exact().warm_up()


def _dispatch(instance: Instance, run: Run, start: Outcome) -> Outcome:
    """Each solver is given a valid plan and bound to begin with."""
    match run.options.solver:
        case Solver.ARRIVAL:
            return start
        case Solver.GREEDY:
            plan = solve_greedy(instance, run)
            cut_short = run.over() and plan.cost(instance) > start.assignment.cost(instance)
            return start if cut_short else start._replace(assignment=plan)
        case Solver.SEARCH:
            return _search_then_bound(instance, run, start)
        case Solver.EXACT:
            return _search_then_prove(instance, run, start)


def _search_then_bound(instance: Instance, run: Run, start: Outcome) -> Outcome:
    found = search.solve_search(instance, run.less(_SECONDS_TO_BOUND, at_most=0.05), start)
    return found if run.over() else _exact().quick_proof(instance, run, found)


def _search_then_prove(instance: Instance, run: Run, start: Outcome) -> Outcome:
    if _exact().within_reach(instance):
        first = replace(
            run.less(math.inf, at_most=0.5), options=replace(run.options, time_limit=None)
        )
    else:
        first = run.less(math.inf, at_most=0.25)
    return _exact().solve_exact(instance, run, search.solve_search(instance, first, start))


def _exact() -> ModuleType:
    from orderbatch_gui.solvers.exact import solver

    return solver


def _totals(instance: Instance, assignment: Assignment) -> Totals:
    picks, moves = assignment.picks_and_moves(instance)
    batches = len(set(assignment.batch_of.tolist()))
    units = int(instance.line_qty.sum())
    return Totals(batches, picks, moves, units, instance.settings.cost(picks, moves))
