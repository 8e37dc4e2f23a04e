"""New picks for one batch whose orders have changed."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from orderbatch_gui.model.layout import Layout
from orderbatch_gui.model.plan import Batch, Parcel
from orderbatch_gui.model.settings import Settings
from orderbatch_gui.solvers.batches import build_batches
from orderbatch_gui.solvers.instance import Instance
from orderbatch_gui.solvers.shelves import choose_shelves


def rebuilt(batch: Batch, parcels: Sequence[Parcel], layout: Layout, settings: Settings) -> Batch:
    """The layout must have the stock for the parcels. The result is not yet checked."""
    instance = Instance.of(parcels, layout, settings)
    assignment = choose_shelves(instance, np.zeros(len(parcels), dtype=np.int64))
    (fresh,) = build_batches(instance, assignment, batch.number)
    return replace(batch, totes=fresh.totes, picks=fresh.picks)
