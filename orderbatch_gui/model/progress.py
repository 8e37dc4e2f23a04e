"""How long work reports to, and is stopped by, whoever started it."""

from collections.abc import Callable
from dataclasses import dataclass

from orderbatch_gui.model.errors import Cancelled


@dataclass(frozen=True)
class Progress:
    fraction: float | None = None
    """From 0 to 1, or None where the end cannot be foreseen."""
    text: str = ""
    cost: float | None = None
    """Of the best plan so far."""


@dataclass(frozen=True)
class Monitor:
    """Both callables may be called from any thread."""

    report: Callable[[Progress], None] = lambda progress: None
    stopped: Callable[[], bool] = lambda: False

    def raise_if_stopped(self) -> None:
        if self.stopped():
            raise Cancelled


UNWATCHED = Monitor()
