"""Gets the kernels compiled by putting a tiny day through them, each group when it is needed."""

import math

import numpy as np

from orderbatch_gui.model.layout import Layout, Slot
from orderbatch_gui.model.orders import Line
from orderbatch_gui.model.plan import Parcel, Tote
from orderbatch_gui.model.settings import Settings
from orderbatch_gui.solvers.compilation import Compilation
from orderbatch_gui.solvers.exact.budget import Budget
from orderbatch_gui.solvers.exact.covers import further_moves
from orderbatch_gui.solvers.exact.generation import Generator, add_by_walking
from orderbatch_gui.solvers.exact.kinds import Kinds
from orderbatch_gui.solvers.exact.record import Record
from orderbatch_gui.solvers.exact.sharing import share_out
from orderbatch_gui.solvers.instance import Instance
from orderbatch_gui.solvers.shelves import choose_shelves


def tiny_day() -> Record:
    """Orders and shelves in a ring, each sharing a SKU with the next; badly batched."""
    pairs = ["ab", "bc", "cd", "de", "ea"]
    parcels = [Parcel(Tote(pair), tuple(Line(sku, 1) for sku in pair)) for pair in pairs]
    layout = Layout(tuple(Slot(pair, sku, sku) for pair in pairs for sku in pair))
    instance = Instance.of(parcels, layout, Settings(max_orders=3))
    return Record(instance, choose_shelves(instance, np.arange(len(pairs))))


def _share_out() -> None:
    share_out(tiny_day(), Budget(math.inf))


def _generate_columns() -> None:
    record, budget = tiny_day(), Budget(math.inf)
    kinds = Kinds(record.instance)
    generator = Generator(kinds, record, budget)
    add_by_walking(kinds, generator.master, 1, budget)
    generator.converge()


def _cover() -> None:
    record = tiny_day()
    kinds = Kinds(record.instance)
    further_moves(kinds, kinds.columns(record.assignment.batch_of), Budget(math.inf))


SHARING = Compilation(_share_out)
GENERATION = Compilation(_generate_columns)
COVERS = Compilation(_cover)
