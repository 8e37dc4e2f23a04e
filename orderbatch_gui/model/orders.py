"""What customers asked for."""

from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple


class Line(NamedTuple):
    sku: str
    qty: int
    name: str = ""


@dataclass(frozen=True, slots=True)
class Order:
    id: str
    lines: tuple[Line, ...]
    """One for each SKU."""
    rush: bool = False
    due: datetime | None = None
    """Local time, without a zone."""
    faulty: bool = False
    """One of its rows cannot be read, so none of it may be shipped."""
    sent_parts: frozenset[int] = frozenset()
    """Part numbers that fixed batches already hold; `lines` is what remains."""
