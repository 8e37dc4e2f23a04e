"""Makes a plan of the relaxation, by fixing its firmest batches and solving the rest again."""

import numpy as np

from orderbatch_gui.solvers.exact.budget import Budget
from orderbatch_gui.solvers.exact.generation import add_by_walking
from orderbatch_gui.solvers.exact.kinds import Columns, Kinds
from orderbatch_gui.solvers.exact.master import TOLERANCE, Master
from orderbatch_gui.solvers.exact.rows import item_costs

_MOVES = 10


def dive(kinds: Kinds, master: Master, budget: Budget) -> Columns | None:
    """None if it runs into a corner, as it may with rush orders."""
    alone = np.full((kinds.count, kinds.size), -1, dtype=np.int16)
    alone[:, 0] = np.arange(kinds.count)
    fixed, rows = [], master.rows
    while True:
        times = np.floor(master.shares + TOLERANCE).astype(np.int64)
        times[master.shares.argmax()] = max(times.max(), 1)
        fixed.append(np.repeat(master.columns, times, axis=0))
        taken = rows.matrix(kinds, fixed[-1]).sum(axis=0)
        rows = rows._replace(lower=rows.lower - taken, upper=rows.upper - taken)
        columns = np.concatenate((master.columns, alone))
        columns = columns[(rows.matrix(kinds, columns) <= rows.upper).all(axis=1)]
        if not len(columns):
            complete = rows.hold(np.zeros(rows.number))
            return np.concatenate(fixed) if complete else None
        master = Master(kinds, rows, columns, item_costs(kinds, columns), budget)
        while add_by_walking(kinds, master, _MOVES, budget):
            pass
