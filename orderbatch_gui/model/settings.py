"""The rules that a plan must keep, and the choice of how to look for one."""

import math
from dataclasses import dataclass
from enum import StrEnum

from orderbatch_gui.model.errors import Refusal
from orderbatch_gui.model.language import tr

MAX_COST = 1_000_000


@dataclass(frozen=True)
class Settings:
    """A change to any of these puts a plan out of date."""

    max_orders: int = 7
    """The paper's q: orders, and so totes, in a batch."""
    pick_cost: float = 0.6
    """The paper's c1."""
    move_cost: float = 0.4
    """The paper's c2."""
    max_units: int | None = None
    split_oversize: bool = False
    """Split an order above `max_units` into parts, rather than give it a batch of its own."""
    ship_partial: bool = False
    """Ship what there is, rather than hold an order until all of it is in stock."""

    def __post_init__(self) -> None:
        if self.max_orders < 1:
            raise Refusal(tr("Orders per batch must be 1 or more."))
        if self.max_units is not None and self.max_units < 1:
            raise Refusal(tr("Units per batch must be 1 or more."))
        if not (0 <= self.pick_cost <= MAX_COST and 0 <= self.move_cost <= MAX_COST):
            raise Refusal(tr("A cost must be a number from 0 to {most:,}.", most=MAX_COST))

    def cost(self, picks: int, moves: int) -> float:
        return round(self.pick_cost * picks + self.move_cost * moves, 9)


class Solver(StrEnum):
    SEARCH = "search"
    GREEDY = "greedy"
    EXACT = "exact"
    ARRIVAL = "arrival"


class Effort(StrEnum):
    QUICK = "quick"
    NORMAL = "normal"
    THOROUGH = "thorough"


@dataclass(frozen=True)
class Options:
    solver: Solver = Solver.SEARCH
    effort: Effort = Effort.NORMAL
    time_limit: float | None = None
    """Seconds. Replaces `effort`, and gives up repeatable plans for a punctual end."""
    seed: int = 0
    similarity_weight: float | None = None
    """The greedy solver's λ; None is c1 / (c1 + c2)."""

    def __post_init__(self) -> None:
        if self.time_limit is not None and not 0 < self.time_limit < math.inf:
            raise Refusal(tr("The time limit must be a number of seconds above 0."))
        if self.seed < 0:
            raise Refusal(tr("The seed must be 0 or more."))
        if self.similarity_weight is not None and not 0 <= self.similarity_weight <= 1:
            raise Refusal(tr("λ must be a number from 0 to 1."))
