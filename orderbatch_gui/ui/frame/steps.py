"""The way through a day: how far each step has come, and what to do next."""

from collections import Counter
from collections.abc import Sequence
from enum import StrEnum
from operator import attrgetter
from typing import NamedTuple

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.plan import State
from orderbatch_gui.model.wording import late_text
from orderbatch_gui.project.day import Day


class Page(StrEnum):
    START = "start"
    SHELVES = "shelves"
    ORDERS = "orders"
    PLAN = "plan"
    PRINT = "print"
    COMPARE = "compare"
    PRODUCTS = "products"
    REPORT = "report"
    ADVICE = "advice"


class CellLink(NamedTuple):
    """A cell of an editor, known by what its row is about."""

    page: Page
    field: str = ""
    """Blank for the first faulty one."""
    order: str = ""
    sku: str = ""
    """As a plan names it, which may be a variant or a part of a kit."""


class StepStatus(NamedTuple):
    text: str
    done: bool = False
    warning: bool = False


class NextStep(NamedTuple):
    command: str
    text: str


def next_step(day: Day, just_begun: bool = False) -> NextStep:
    """A day that has just begun waits for its orders, though it may have some left over."""
    if not day.slot_rows:
        return NextStep("import_layout", tr("Import shelf layout…"))
    if day.order_rows and (day.stale or not day.plan.batches) and not just_begun:
        return NextStep("plan", tr("Make the plan"))
    if any(batch.state is State.PLANNED for batch in day.plan.batches) and not day.stale:
        return NextStep("print_new", tr("Print pick lists…"))
    return NextStep("import_orders", tr("Import orders…"))


def advice(day: Day) -> str:
    """For a page that needs a plan and has none."""
    if not day.slot_rows:
        return tr("Import your shelves first, then the day’s orders.")
    if not day.order_rows:
        return tr("Import the day’s orders first.")
    return tr("Shelves and orders are ready. Press “Make the plan” at the top right, or F5.")


def out_of_date_text(day: Day) -> str:
    text = tr("Orders, shelves or settings have changed. Make the plan again before printing.")
    return text if day.stale else ""


def late_warning(day: Day) -> str:
    """Slow on a large day."""
    return late_text(day.plan) if _still_late(day) else ""


def shelves_status(day: Day) -> StepStatus:
    count = _distinct(day.slot_rows, "shelf")
    text = tr("{n:,} {n:shelf|shelves}", n=count) if count else tr("None yet")
    return StepStatus(text, done=count > 0)


def orders_status(day: Day) -> StepStatus:
    count = _distinct(day.order_rows, "order")
    text = tr("{n:,} {n:order|orders}", n=count) if count else tr("None yet")
    return StepStatus(text, done=count > 0)


def plan_status(day: Day) -> StepStatus:
    plan = day.plan
    if not plan.batches and (day.stale or not plan.unplanned):
        return StepStatus(tr("Not made yet"))
    if day.stale:
        return StepStatus(tr("Out of date"), warning=True)
    if _still_late(day):
        return StepStatus(tr("{n:,} late", n=len(plan.late)), warning=True)
    if waiting := _distinct(plan.unplanned, "order"):
        return StepStatus(tr("{n:,} not planned", n=waiting), warning=True)
    return StepStatus(tr("{n:,} {n:batch|batches}", n=len(plan.batches)), done=True)


def print_status(day: Day) -> StepStatus:
    states = Counter(batch.state for batch in day.plan.batches)
    if states[State.PLANNED] and not day.stale:
        return StepStatus(tr("{n:,} to print", n=states[State.PLANNED]))
    if states[State.RELEASED]:
        return StepStatus(tr("{n:,} being picked", n=states[State.RELEASED]), done=not day.stale)
    if states[State.DONE] and not day.stale:
        return StepStatus(tr("All done"), done=True)
    return StepStatus(tr("Nothing to print"))


def _still_late(day: Day) -> bool:
    """Once the late batches are done, there is nothing left to warn of."""
    if day.stale or not day.plan.late:
        return False
    return any(batch.late for batch in day.plan.batches if batch.state is not State.DONE)


def _distinct(rows: Sequence[object], field: str) -> int:
    return len(set(map(attrgetter(field), rows)) - {""})
