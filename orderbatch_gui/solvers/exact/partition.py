"""Set partitioning from start to end: a variable for each batch that could be formed."""

from collections.abc import Callable

from orderbatch_gui.solvers.exact.budget import Budget, OutOfSteps
from orderbatch_gui.solvers.exact.diving import dive
from orderbatch_gui.solvers.exact.generation import Generator
from orderbatch_gui.solvers.exact.kinds import Kinds
from orderbatch_gui.solvers.exact.pool import Pool
from orderbatch_gui.solvers.exact.record import Record
from orderbatch_gui.solvers.instance import Ints

_ROOMS = (2000, 30_000, 1_200_000, 4_000_000)
"""Columns in each pool. A small pool gives a better bound early, and may hold the best plan."""
_MAX_PLACES = 30_000_000
"""In all columns of a pool together; it bounds the memory where batches are large."""


def partition(
    record: Record, budget: Budget, on_batches: Callable[[Ints], None], reward: float = 0.0
) -> bool:
    """Raises the record's bound and proposes batches. False if a larger budget might do more.

    Where each SKU has one shelf this solves the problem itself. Elsewhere it leaves out the stock,
    so its bounds hold, but batches may cost more than it reckons. The budget grows by `reward`
    once the relaxation is solved, which shows that the method suits the case.
    """
    kinds = Kinds(record.instance)
    try:
        generator = Generator(kinds, record, budget)
        generator.converge()
        budget.left += reward
        if not record.proved and (columns := dive(kinds, generator.master, budget)) is not None:
            on_batches(kinds.batch_of(columns))
        _close_gap(record, generator, Pool(kinds, record, budget, on_batches))
    except OutOfSteps:
        return False
    return True


def _close_gap(record: Record, generator: Generator, pool: Pool) -> None:
    most_columns = _MAX_PLACES // record.instance.max_orders
    for room in _ROOMS:
        if record.proved:
            return
        target = record.target
        columns, ceiling = generator.within(target, min(room, most_columns))
        if pool.prove(columns, ceiling) or ceiling == target or room >= most_columns:
            return
        # The next pool grows steeply with the gap, so a plan that looks poor is worth improving.
        if room > _ROOMS[0] and record.target - ceiling > ceiling - generator.bound:
            pool.scout(columns, record.target)
