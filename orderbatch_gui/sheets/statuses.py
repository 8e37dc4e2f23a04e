"""Which rows of an order sheet are cancelled or already shipped."""

from collections.abc import Iterator, Sequence
from functools import cache

from orderbatch_gui.sheets.codes import filled_text
from orderbatch_gui.sheets.findings import Cause
from orderbatch_gui.sheets.grid import Cell
from orderbatch_gui.sheets.vocabulary import header_rank, means, pattern

_KINDS = ("order_status", "refund_status", "cancelled_at", "line_status")


def status_kind(header: Cell) -> str:
    """The list of the vocabulary that has this header, or nothing."""
    return next((kind for kind in _KINDS if header_rank(header, kind) is not None), "")


class Statuses:
    """One status column."""

    def __init__(self, header: Cell, cells: Sequence[Cell]) -> None:
        self._kind = status_kind(header)
        self._texts = list(map(cache(filled_text), cells))
        self._meanings = {text: _meaning(text, self._kind) for text in set(self._texts)}
        self.open = {text for text, meaning in self._meanings.items() if text and not meaning}

    def telling(self, orders: Sequence[str]) -> Iterator[tuple[int, Cause, str]]:
        """The position, meaning and text of each status that is not open; `orders` is by cell."""
        if not any(self._meanings.values()):
            return
        first: dict[str, str] = {}
        on_later_rows = False
        for order, text in zip(orders, self._texts, strict=True):
            on_later_rows |= bool(text) and order in first
            first.setdefault(order, text)
        # A blank can also mean "open", and must then not take on the fate of the line above it.
        of_the_order = self._kind in ("order_status", "cancelled_at") or all(first.values())
        shared = of_the_order and not on_later_rows and self._kind != "refund_status"
        for position, order in enumerate(orders):
            text = first[order] if shared and order else self._texts[position]
            if meaning := self._meanings[text]:
                yield position, meaning, text


def _meaning(text: str, kind: str) -> Cause | None:
    if kind == "cancelled_at":
        return Cause.CANCELLED if any(digit in text for digit in "123456789") else None
    if means(text, "refunded"):
        return Cause.CANCELLED
    if kind != "refund_status" and (means(text, "cancelled") or pattern("cancelled").match(text)):
        return Cause.CANCELLED
    if kind != "refund_status" and means(text, "shipped"):
        return Cause.SHIPPED
    return Cause.UNCONFIRMED if means(text, "unconfirmed") else None
