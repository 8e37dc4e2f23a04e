"""Where each shelf and slot is drawn: cards of one width, flowing in lines like words."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect

from orderbatch_gui.ui.editors.shelving import Shelf

_GAP = 10
_PADDING = 6
_SLOT_GAP = 4
_SLOTS_ACROSS = 5
_LARGE_SHELF = 30
"""From so many slots a card takes the full width, rather than tower over the view."""


class Spot(NamedTuple):
    """The numbers of a shelf, and of one of its slots, as they are drawn."""

    shelf: int
    slot: int


class Floor:
    """`line` is the height of a line of text, and `slot_width` what a SKU needs.

    In the overview a card is only its heading.
    """

    def __init__(
        self, shelves: Sequence[Shelf], width: int, line: int, slot_width: int, *, overview: bool
    ) -> None:
        self.shelves, self.overview = shelves, overview
        self._heading = 2 * line + 8 if overview else line + 10
        self._slot_height = 2 * line + 6
        room = max(width - _GAP, slot_width + 2 * _PADDING + _GAP)
        sizes = sorted(len(shelf.members) for shelf in shelves) or [1]
        usual = sizes[len(sizes) // 2]
        wanted = room if usual >= _LARGE_SHELF else max(2, min(usual, _SLOTS_ACROSS))
        least = wanted * (slot_width + _SLOT_GAP) - _SLOT_GAP + 2 * _PADDING
        self._cards_across = max(1, room // ((slot_width if overview else least) + _GAP))
        self._card_width = room // self._cards_across - _GAP
        inner = self._card_width - 2 * _PADDING + _SLOT_GAP
        self._slots_across = max(1, min(wanted, inner // (slot_width + _SLOT_GAP)))
        self._slot_pitch = inner // self._slots_across
        heights = (
            max(map(self._card_height, shelves[first : first + self._cards_across])) + _GAP
            for first in range(0, len(shelves), self._cards_across)
        )
        self._tops = list(accumulate(heights, initial=_GAP))
        self.height = self._tops[-1]

    def card(self, shelf: int) -> QRect:
        line, across = divmod(shelf, self._cards_across)
        left = _GAP + across * (self._card_width + _GAP)
        return QRect(
            left, self._tops[line], self._card_width, self._card_height(self.shelves[shelf])
        )

    def heading(self, shelf: int) -> QRect:
        card = self.card(shelf)
        card.setHeight(self._heading)
        return card

    def tile(self, spot: Spot) -> QRect:
        card = self.card(spot.shelf)
        if self.overview:
            return card
        down, across = divmod(spot.slot, self._slots_across)
        return QRect(
            card.left() + _PADDING + across * self._slot_pitch,
            card.top() + self._heading + _PADDING + down * (self._slot_height + _SLOT_GAP),
            self._slot_pitch - _SLOT_GAP,
            self._slot_height,
        )

    def shelves_between(self, top: int, bottom: int) -> range:
        first, end = max(0, bisect_right(self._tops, top) - 1), bisect_right(self._tops, bottom)
        return range(first * self._cards_across, min(end * self._cards_across, len(self.shelves)))

    def spots_between(self, shelf: int, top: int, bottom: int) -> Iterator[Spot]:
        start, pitch = self.tile(Spot(shelf, 0)).top(), self._slot_height + _SLOT_GAP
        first, end = max(0, (top - start) // pitch), (bottom - start) // pitch + 1
        count = min(end * self._slots_across, self._tiles(shelf))
        return (Spot(shelf, slot) for slot in range(first * self._slots_across, count))

    def shelf_at(self, point: QPoint) -> int | None:
        near = self.shelves_between(point.y(), point.y())
        return next((shelf for shelf in near if self.card(shelf).contains(point)), None)

    def spot_at(self, point: QPoint) -> Spot | None:
        shelf = self.shelf_at(point)
        near = () if shelf is None else self.spots_between(shelf, point.y(), point.y())
        return next((spot for spot in near if self.tile(spot).contains(point)), None)

    def beside(self, spot: Spot, step: int) -> Spot:
        """The next or the previous in reading order."""
        if 0 <= spot.slot + step < self._tiles(spot.shelf):
            return Spot(spot.shelf, spot.slot + step)
        shelf = spot.shelf + step
        if not 0 <= shelf < len(self.shelves):
            return spot
        return Spot(shelf, 0 if step > 0 else self._tiles(shelf) - 1)

    def below(self, spot: Spot, step: int) -> Spot:
        """One line down, or with a step of -1 up."""
        down, across = divmod(spot.slot, self._slots_across)
        shelf, down = spot.shelf, down + step
        if not 0 <= down <= (self._tiles(shelf) - 1) // self._slots_across:
            shelf += step * self._cards_across
            if not 0 <= shelf < len(self.shelves):
                return spot
            down = 0 if step > 0 else (self._tiles(shelf) - 1) // self._slots_across
        return Spot(shelf, min(down * self._slots_across + across, self._tiles(shelf) - 1))

    def _tiles(self, shelf: int) -> int:
        return 1 if self.overview else len(self.shelves[shelf].members)

    def _card_height(self, shelf: Shelf) -> int:
        if self.overview:
            return self._heading
        lines = -(-len(shelf.members) // self._slots_across)
        return self._heading + 2 * _PADDING + lines * (self._slot_height + _SLOT_GAP) - _SLOT_GAP
