"""The names of the ways to plan."""

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.settings import Effort, Solver


def solver_names() -> dict[Solver, str]:
    return {
        Solver.SEARCH: tr("Search (recommended)"),
        Solver.GREEDY: tr("Greedy (the paper’s)"),
        Solver.EXACT: tr("Exact (small days)"),
        Solver.ARRIVAL: tr("File order"),
    }


def effort_names() -> dict[Effort, str]:
    return {Effort.QUICK: tr("Quick"), Effort.NORMAL: tr("Normal"), Effort.THOROUGH: tr("Thorough")}
