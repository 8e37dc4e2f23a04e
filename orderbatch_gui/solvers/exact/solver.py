from orderbatch_gui.solvers.instance import Instance, Outcome
from orderbatch_gui.solvers.run import Run


def solve_exact(instance: Instance, run: Run, start: Outcome) -> Outcome:
    return start


def quick_proof(instance: Instance, run: Run, start: Outcome) -> Outcome:
    return start


def within_reach(instance: Instance) -> bool:
    return True


def warm_up() -> None:
    pass
