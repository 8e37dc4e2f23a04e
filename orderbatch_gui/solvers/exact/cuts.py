"""Subset-row cuts: of 2k + 1 orders, the batches of a plan can hold at most k pairs."""

import numpy as np

from orderbatch_gui.solvers.exact.kinds import Columns, Kinds
from orderbatch_gui.solvers.exact.rows import PAIRS, Rows
from orderbatch_gui.solvers.instance import Floats

_MAX_KINDS = 5
_BEAM = 10
"""Sets kept at each size, for every kind that there is."""
_CUTS_A_KIND = 3
_MIN_VIOLATION = 0.02


def violated_cuts(kinds: Kinds, columns: Columns, shares: Floats) -> Rows:
    """Grows sets one kind at a time, following those in which the solution has most pairs."""
    counts = kinds.counts(columns[shares > 1e-9])
    shares = shares[shares > 1e-9]
    sets = np.zeros((1, kinds.count), dtype=np.bool_)
    found: dict[tuple[int, ...], float] = {}
    for _ in range(min(_MAX_KINDS, kinds.count)):
        inside = sets @ counts.T
        # By set and further kind: the pairs within each, and one more where both counts are odd.
        pairs = (inside % 2 * shares) @ (counts % 2) + shares @ (counts // 2)
        pairs += (inside // 2 @ shares)[:, None]
        orders = (sets @ kinds.demand)[:, None] + kinds.demand
        excess = np.where(sets, -np.inf, pairs - (orders - 1) / 2).round(6)
        best = np.argsort(-excess, axis=None, kind="stable")[: _BEAM * kinds.count]
        parent, kind = np.unravel_index(best[np.isfinite(excess.flat[best])], excess.shape)
        sets = sets[parent]
        sets[np.arange(len(kind)), kind] = True
        first = list({row.tobytes(): index for index, row in enumerate(sets)}.values())
        sets, parent, kind = sets[first], parent[first], kind[first]
        violation = excess[parent, kind] * (orders[parent, kind] % 2)
        for index in np.flatnonzero(violation > _MIN_VIOLATION):
            members = tuple(np.flatnonzero(sets[index]).tolist())
            found[members] = violation[index] / len(members) ** 0.5
    return _rows(kinds, sorted(found, key=found.__getitem__, reverse=True))


def _rows(kinds: Kinds, candidates: list[tuple[int, ...]]) -> Rows:
    """The first of the candidates that are spread over the kinds."""
    uses = [0] * kinds.count
    chosen = []
    for members in candidates:
        if all(uses[kind] < _CUTS_A_KIND for kind in members):
            chosen.append(members)
            for kind in members:
                uses[kind] += 1
    sets = np.zeros((kinds.count, len(chosen)), dtype=np.bool_)
    for index, members in enumerate(chosen):
        sets[members, index] = True
    return Rows.of(sets, PAIRS, upper=kinds.demand @ sets // 2)
