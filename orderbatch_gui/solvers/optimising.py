"""How searching for a plan and proving it share a run."""

import math

from orderbatch_gui.model.settings import Effort
from orderbatch_gui.solvers.exact import solver as exact
from orderbatch_gui.solvers.instance import Instance, Outcome
from orderbatch_gui.solvers.run import Run
from orderbatch_gui.solvers.search import solver as search


def warm_up() -> None:
    search.warm_up()
    exact.warm_up()


def search_then_bound(instance: Instance, run: Run, start: Outcome) -> Outcome:
    if not run.options.time_limit:
        return exact.quick_proof(instance, run, search.solve_search(instance, run, start))
    if exact.within_reach(instance):
        # A small day is often proved long before the limit, and then nobody should wait for it.
        start = search.solve_search(instance, _by_effort(run), start)
        look = run.less(math.inf, at_most=0.5).with_options(effort=Effort.THOROUGH)
    else:
        look = run.less(math.inf, at_most=0.9)
    return search.solve_search(instance, run, exact.quick_proof(instance, look, start))


def search_then_prove(instance: Instance, run: Run, start: Outcome) -> Outcome:
    if exact.within_reach(instance):
        glance = run.less(math.inf, at_most=0.5).with_options(effort=Effort.QUICK)
        start = exact.quick_proof(instance, glance, start)
        found = search.solve_search(instance, _by_effort(run), start)
    else:
        found = search.solve_search(instance, run.less(math.inf, at_most=0.25), start)
    return exact.solve_exact(instance, run, found)


def _by_effort(run: Run) -> Run:
    """As without a time limit, but leaving a quarter of the time in any case."""
    return run.less(math.inf, at_most=0.25).with_options(time_limit=None)
