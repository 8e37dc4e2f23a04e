"""Set partitioning from start to end: a variable for each batch that could be formed."""

from collections.abc import Callable

from orderbatch_gui.solvers.exact.diving import dive
from orderbatch_gui.solvers.exact.effort import Effort, OutOfEffort
from orderbatch_gui.solvers.exact.generation import Generator
from orderbatch_gui.solvers.exact.kinds import Kinds
from orderbatch_gui.solvers.exact.pool import Pool
from orderbatch_gui.solvers.exact.record import Record
from orderbatch_gui.solvers.instance import Ints

_ROOMS = (2000, 30_000, 1_200_000, 4_000_000)
"""Columns in each pool. A small pool gives a better bound early, and may hold the best plan."""
_MAX_PLACES = 30_000_000
"""In all columns of a pool together; it bounds the memory where batches are large."""


def partition(record: Record, effort: Effort, on_batches: Callable[[Ints], None]) -> bool:
    """Raises the record's bound and proposes batches. False if more effort might do more.

    Where each SKU has one shelf this solves the problem itself. Elsewhere it leaves out the stock,
    so its bounds hold, but batches may cost more than it reckons.
    """
    kinds = Kinds(record.instance)
    try:
        generator, pool = Generator(kinds, record, effort), Pool(kinds, record, effort, on_batches)
        generator.converge()
        if not record.proved and (columns := dive(kinds, generator.master, effort)) is not None:
            on_batches(kinds.batch_of(columns))
        for room in _ROOMS:
            if record.proved:
                break
            target = record.below(record.cost / record.unit)
            columns, ceiling = generator.within(target, min(room, _MAX_PLACES // kinds.size))
            if pool.search(columns, ceiling) or ceiling == target:
                break
    except OutOfEffort:
        return False
    return True
