"""Batches coming back from the floor: done, short of goods, or with an order taken out."""

from collections.abc import Callable, Collection, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from orderbatch_gui.model.language import sentences, tr
from orderbatch_gui.model.plan import Batch, Pick
from orderbatch_gui.project import states
from orderbatch_gui.project.amendments import Answer, marked_orders, questions, settle
from orderbatch_gui.project.day import Day
from orderbatch_gui.ui.session import Session
from orderbatch_gui.ui.widgets.messages import choose, confirm

_MOST_LISTED = 8


class Closing:
    def __init__(
        self,
        session: Session,
        window: QWidget,
        print_put_backs: Callable[[list[tuple[int, str]]], object],
    ) -> None:
        self._session, self._window, self._print_put_backs = session, window, print_put_backs

    def finish(
        self,
        numbers: Sequence[int],
        returned: Collection[str] = (),
        then: Callable[[], object] = lambda: None,
    ) -> None:
        """Asks first about orders that were changed or cancelled after printing."""
        day = self._session.day
        marked = {o for n in numbers for o in marked_orders(day, day.batch(n))} - set(returned)
        pulled = self._to_pull(marked) if marked else set()
        if pulled is None:
            return
        note = tr("{n:,} {n:batch is|batches are} done, and off the stock.", n=len(numbers))
        if returned:
            again = tr(
                "Make the plan again for the {n:,} {n:order|orders} taken out.", n=len(returned)
            )
            note = sentences(note, again)

        def finished() -> None:
            self._session.noted.emit(note)
            self._offer_slips(day, pulled)
            then()

        def change(day: Day) -> Day:
            # Of an order that has left with changed lines, the difference is still a question.
            cancelled = [order for order in marked - pulled if not day.amendments[order].rows]
            done = states.finish(day, numbers, {*returned, *pulled})
            return settle(done, dict.fromkeys(cancelled, Answer.SHIP_DIFFERENCE))

        self._session.edit_slowly(tr("Mark as done"), change, finished)

    def _to_pull(self, marked: set[str]) -> set[str] | None:
        texts = [each.text for each in questions(self._session.day) if each.order in marked]
        question = _listing(texts, tr("What has become of the goods?"))
        answers = [tr("They go back on the shelves"), tr("They have left as printed")]
        answer = choose(self._window, question, answers)
        return None if answer is None else marked if answer == 0 else set()

    def pull(self, orders: Sequence[str], number: int | None = None) -> None:
        """From this batch, or from every released one."""
        day = self._session.day

        def change(day: Day) -> Day:
            return (
                states.pull(day, number, orders) if number else states.pull_everywhere(day, orders)
            )

        self._session.edit_slowly(
            tr("Pull from the batch"), change, lambda: self._offer_slips(day, orders)
        )

    def _offer_slips(self, before: Day, orders: Collection[str]) -> None:
        pulled = [
            (batch, order)
            for batch in self._session.day.frozen_batches
            for order in sorted(batch.returned - before.batch(batch.number).returned)
            if order in orders
        ]
        lines = [
            tr(
                "Order {order} is out of {batch}. Tell the picker to leave out tote {tote}.",
                order=order,
                batch=batch.id,
                tote=", ".join(map(str, batch.tote_numbers[order])),
            )
            for batch, order in pulled
        ]
        question = _listing(
            lines, tr("For a tote that is filled, a slip says what goes back where.")
        )
        if pulled and confirm(self._window, question, tr("Print the slip…"), tr("No slip")):
            self._print_put_backs([(batch.number, order) for batch, order in pulled])

    def report_short(self, batch: Batch) -> None:
        from orderbatch_gui.ui.batches.short_dialog import ShortDialog

        def record(pick: Pick, found: dict[str, int]) -> None:
            note = tr(
                "The stock is corrected. Make the plan again for the {n:,} missing {n:unit|units}.",
                n=pick.qty - sum(found.values()),
            )
            change = partial(
                states.record_short, number=batch.number, place=pick.place, found=found
            )
            self._session.edit_slowly(
                tr("Too few found"), change, lambda: self._session.noted.emit(note)
            )

        ShortDialog(batch, self._window, record).open()


def _listing(lines: list[str], question: str) -> str:
    return "\n".join([*lines[:_MOST_LISTED], *["…"] * (len(lines) > _MOST_LISTED), "", question])
