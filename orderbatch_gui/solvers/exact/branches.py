"""Splits a fractional solution in two, on how many batches have any order of some set."""

import numpy as np

from orderbatch_gui.solvers.exact.kinds import Columns, Kinds
from orderbatch_gui.solvers.exact.master import Master
from orderbatch_gui.solvers.exact.rows import ANY, EACH, Rows
from orderbatch_gui.solvers.instance import Flags, Floats

_FRACTIONAL = 1e-3


def branches(kinds: Kinds, master: Master) -> list[Rows]:
    """A row for each side, the nearer first; none if no such count is a fraction."""
    used = master.shares > 1e-9
    has, shares = kinds.counts(master.columns[used]) > 0, master.shares[used]
    members = _doubtful_set(kinds, has, shares)
    if members is None:
        return []
    count = shares @ has[:, members].any(axis=1)
    fewer = Rows.of(members[:, None], ANY, upper=np.floor(count))
    more = Rows.of(members[:, None], ANY, lower=np.ceil(count), penalty=kinds.prohibitive)
    return [fewer, more] if count % 1 < 0.5 else [more, fewer]


def allowed(kinds: Kinds, branch: Rows, columns: Columns) -> Flags:
    """Whether each column leaves the set's other orders able to fill the branch's batches."""
    orders = kinds.demand @ branch.sets[:, 0]
    inside = Rows.of(branch.sets, EACH).weighted_sums(columns, np.ones(1))
    least, most = orders - (branch.upper[0] - 1) * kinds.size, orders - (branch.lower[0] - 1)
    return np.where(inside > 0, (least <= inside) & (inside <= most), True)


def _doubtful_set(kinds: Kinds, has: Flags, shares: Floats) -> Flags | None:
    """All orders; or else two costly kinds (Ryan and Foster's rule), or the orders of an item."""
    if _doubt(shares.sum(keepdims=True)).any():
        return np.ones(kinds.count, dtype=np.bool_)
    together = (has.T * shares) @ has
    either = together.diagonal() + together.diagonal()[:, None] - together
    weight = 1 + kinds.needs @ kinds.item_cost
    pairs = _doubt(either) * np.outer(weight, weight)
    items = _doubt(shares @ (has @ kinds.needs)) * kinds.item_cost * (kinds.demand @ kinds.needs)
    many_duplicates = kinds.demand.mean() > 2  # Keeping two kinds apart then decides little.
    if items.any() and (many_duplicates or not pairs.any()):
        return kinds.needs[:, items.argmax()]
    if pairs.any():
        return np.isin(np.arange(kinds.count), np.unravel_index(pairs.argmax(), pairs.shape))
    return None


def _doubt(counts: Floats) -> Floats:
    distance = np.abs(counts - counts.round()).round(6)
    return np.where(distance > _FRACTIONAL, distance, 0)
