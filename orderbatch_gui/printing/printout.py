"""What is to be printed, and its pages."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from PySide6.QtGui import QPageLayout

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.plan import Batch, Plan
from orderbatch_gui.model.progress import UNWATCHED, Monitor, Progress
from orderbatch_gui.printing.fonts import missing_characters
from orderbatch_gui.printing.overviews import move_list, summary_sheet
from orderbatch_gui.printing.pages import Stationery
from orderbatch_gui.printing.pick_list import pick_list
from orderbatch_gui.printing.shapes import DPI, Group


class Section(NamedTuple):
    """Pages that belong together and are numbered together."""

    pages: list[Group]
    batch: Batch | None = None
    """The one whose pick list it is."""


@dataclass(frozen=True)
class Printout:
    plan: Plan
    batches: tuple[Batch, ...]
    """At least one, in the state in which they are to be shown."""
    pick_lists: bool = True
    summary: bool = False
    moves: bool = False
    draft: bool = False
    """Marks the pick lists and shelf moves as not to be worked from."""
    printed_at: datetime = field(default_factory=datetime.now)

    @property
    def title(self) -> str:
        """For the print queue and the PDF."""
        ends = dict.fromkeys(batch.id for batch in (self.batches[0], self.batches[-1]))
        return f"OrderBatch {'-'.join(ends)}"

    def sections(self, layout: QPageLayout, monitor: Monitor = UNWATCHED) -> Iterator[Section]:
        """One at a time, so that a printout of any length needs little memory."""
        area = layout.paintRectPixels(DPI)
        stationery = Stationery(area.width(), area.height(), self.printed_at)
        if self.summary:
            yield Section(summary_sheet(stationery, self.plan, self.batches))
        if self.moves:
            yield Section(move_list(stationery, self.batches, draft=self.draft))
        title = tr("Pick list")
        for done, batch in enumerate(self.batches if self.pick_lists else ()):
            monitor.report(Progress(done / len(self.batches), f"{title} {batch.id}"))
            yield Section(pick_list(stationery, batch, draft=self.draft), batch)

    def missing_characters(self) -> str:
        """What no font can show. An emoji in a product name misleads nobody, and is let pass."""
        codes = {tr("Pick list")}
        names: set[str] = set()
        for batch in self.batches:
            codes.update(batch.shelves)
            if self.pick_lists:
                codes.update(tote.order for tote in batch.totes)
                codes.update(code for pick in batch.picks for code in (pick.slot, pick.sku))
                names.update(pick.name for pick in batch.picks)
        letters = filter(str.isalnum, set("".join(names)))
        return missing_characters([*set("".join(codes)), *letters])
