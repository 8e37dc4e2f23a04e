"""Gets the kernels compiled, by putting a tiny day through them."""

import math
import threading
from functools import cache

import numpy as np

from orderbatch_gui.model.layout import Layout, Slot
from orderbatch_gui.model.orders import Line
from orderbatch_gui.model.plan import Parcel, Tote
from orderbatch_gui.model.settings import Settings
from orderbatch_gui.solvers.exact.covers import further_moves
from orderbatch_gui.solvers.exact.effort import Effort
from orderbatch_gui.solvers.exact.generation import Generator, add_by_walking
from orderbatch_gui.solvers.exact.kinds import Kinds
from orderbatch_gui.solvers.exact.record import Record
from orderbatch_gui.solvers.exact.sharing import share_out
from orderbatch_gui.solvers.instance import Instance
from orderbatch_gui.solvers.run import Run
from orderbatch_gui.solvers.shelves import choose_shelves


def tiny_day() -> Record:
    """Orders and shelves in a ring, each sharing a SKU with the next; badly batched."""
    pairs = ["ab", "bc", "cd", "de", "ea"]
    parcels = [Parcel(Tote(pair), tuple(Line(sku, 1) for sku in pair)) for pair in pairs]
    layout = Layout(tuple(Slot(pair, sku, sku) for pair in pairs for sku in pair))
    instance = Instance.of(parcels, layout, Settings(max_orders=3))
    return Record(instance, choose_shelves(instance, np.arange(len(pairs))))


def compile_kernels() -> None:
    record, effort = tiny_day(), Effort(math.inf)
    kinds = Kinds(record.instance)
    generator = Generator(kinds, record, effort)
    add_by_walking(kinds, generator.master, 1, effort)
    generator.converge()
    further_moves(kinds, generator.master.columns, effort)
    share_out(tiny_day(), effort)


def kernels_ready(run: Run) -> bool:
    """Waits for them until the run is over. Compiling cannot be stopped, so a thread does it."""
    while not run.over():
        _compiler().join(0.05)
        if not _compiler().is_alive():
            return True
    return False


@cache
def _compiler() -> threading.Thread:
    thread = threading.Thread(target=compile_kernels, daemon=True)
    thread.start()
    return thread
