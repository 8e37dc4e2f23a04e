"""What the clerk asks to have printed, and what that does to the day."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from enum import Enum, auto

from orderbatch_gui.model.errors import Refusal
from orderbatch_gui.model.language import tr
from orderbatch_gui.model.plan import Batch, State
from orderbatch_gui.printing.paper import Paper
from orderbatch_gui.printing.printout import Printout
from orderbatch_gui.project.day import Day
from orderbatch_gui.project.states import release


class Scope(Enum):
    UNPRINTED = auto()
    SELECTED = auto()
    ALL = auto()


def scopes(day: Day, selected: Collection[int]) -> dict[Scope, tuple[int, ...]]:
    """The batch numbers of each, in picking sequence. A recalled batch needs printing again."""
    batches, chosen = day.plan.batches, set(selected)
    return {
        Scope.UNPRINTED: tuple(b.number for b in batches if b.state is State.PLANNED),
        Scope.SELECTED: tuple(b.number for b in batches if b.number in chosen),
        Scope.ALL: tuple(b.number for b in batches),
    }


def likely_scope(numbers: dict[Scope, tuple[int, ...]]) -> Scope:
    """One selected batch is only being looked at; several were selected for a purpose."""
    if len(numbers[Scope.SELECTED]) > 1:
        return Scope.SELECTED
    return next(scope for scope in Scope if numbers[scope])


@dataclass(frozen=True)
class Request:
    numbers: tuple[int, ...]
    paper: Paper = Paper.A4
    pick_lists: bool = True
    summary: bool = False
    moves: bool = False
    draft: bool = False

    @property
    def releases(self) -> bool:
        """Only a pick list that somebody may pick from binds a batch."""
        return self.pick_lists and not self.draft

    def applied(self, day: Day) -> tuple[Day, Printout]:
        """The day once all is printed, and the printout. Refuses a batch that is out of date."""
        if not (self.pick_lists or self.summary or self.moves):
            raise Refusal(tr("Tick what you want to print."))
        released = release(day, self.numbers)
        # A draft is no reprint, however often the real list went out.
        batches = tuple(
            replace(batch, prints=0) if self.draft else batch for batch in self._batches(released)
        )
        printout = Printout(
            day.plan, batches, self.pick_lists, self.summary, self.moves, self.draft
        )
        return released if self.releases else day, printout

    def consequence(self, day: Day, on_paper: bool) -> str:
        planned = sum(batch.state is State.PLANNED for batch in self._batches(day))
        if not self.releases:
            return tr("This releases no batch.")
        if not planned:
            return ""
        if on_paper:
            return tr(
                "Printing releases {n:,} {n:batch|batches}. "
                "A released batch no longer changes, unless you recall it.",
                n=planned,
            )
        return tr(
            "Saving the PDF counts as printing, and releases {n:,} {n:batch|batches}. "
            "A released batch no longer changes, unless you recall it.",
            n=planned,
        )

    def caution(self, day: Day) -> str:
        again = sum(batch.prints > 0 for batch in self._batches(day))
        if not (self.releases and again):
            return ""
        return tr(
            "{n:,} {n:batch was|batches were} printed before, and will be marked as "
            "{n:a reprint|reprints}. See that nothing is picked twice.",
            n=again,
        )

    def _batches(self, day: Day) -> list[Batch]:
        numbers = set(self.numbers)
        return [batch for batch in day.plan.batches if batch.number in numbers]
