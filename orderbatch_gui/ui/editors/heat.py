"""How often the plan moves each shelf, in a few bands that a colour can tell apart."""

from bisect import bisect_left
from collections import Counter

from orderbatch_gui.model.plan import Plan

_BANDS = 5


class Heat:
    def __init__(self, plan: Plan) -> None:
        self.moves = Counter(shelf for batch in plan.batches for shelf in batch.shelves)
        least, most = min(self.moves.values(), default=1), max(self.moves.values(), default=0)
        span = most - least + 1
        count = min(_BANDS, span)
        self.bands = [
            range(least + span * band // count, least + span * (band + 1) // count)
            for band in range(count)
        ]
        """The numbers of moves in each band, from the coolest."""

    def warmth(self, moves: int) -> float:
        """0 for no moves, and up to 1 for the top band."""
        if not moves:
            return 0.0
        return (bisect_left(self.bands, moves, key=lambda band: band[-1]) + 1) / len(self.bands)
