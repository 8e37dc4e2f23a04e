"""The sheets that span batches: the summary for the office, the shelf moves for the robots."""

from collections.abc import Sequence

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.plan import Batch, Plan, State, Totals
from orderbatch_gui.model.rows import due_text
from orderbatch_gui.model.wording import proof_text
from orderbatch_gui.printing.pages import Row, Stationery
from orderbatch_gui.printing.shapes import MM, Group, Shape, Style, beside, flowed, space, stacked
from orderbatch_gui.printing.table import TICK_BOX, Column, Table, fitted_width, spare_width

_MOVE_GAP = 4.5 * MM


def summary_sheet(stationery: Stationery, plan: Plan, batches: Sequence[Batch]) -> list[Group]:
    """Lists the batches of this printout, below the figures of the whole plan."""
    heads = tr("Batch"), tr("Due"), tr("Totes"), tr("Picks"), tr("Moves"), tr("Units")
    totals = Totals.of(batches, plan.settings)
    totes = sum(len(batch.totes) for batch in batches)
    lines = [
        [_name(b), due_text(b.due), *_figures(len(b.totes), b.pick_count, len(b.shelves), b.units)]
        for b in batches
    ]
    last = [tr("Total"), "", *_figures(totes, totals.picks, totals.moves, totals.units)]
    columns = []
    for index, (head, *texts) in enumerate(zip(heads, *lines, last, strict=True)):
        style = Style.BODY if index else Style.STRONG
        width = fitted_width(stationery, head, texts, style, 0.14 if index > 1 else 0.26)
        columns.append(Column(head if any(texts) else "", width, style, right=index > 1))
    tick = Column(tr("Done"), 12 * MM, right=True)
    extra = spare_width(stationery, [*columns, tick], 0) / len(columns)
    table = Table(stationery, [*(c._replace(width=c.width + extra) for c in columns), tick])
    for line in lines:
        table.add([*line, [TICK_BOX]])
    table.add([*last, ""], thick=True)
    facts = stacked([*map(stationery.paragraph, _facts(plan, len(batches))), space(3 * MM)])
    return _pages(stationery, tr("Summary"), [Row(facts), *table.rows])


def move_list(stationery: Stationery, batches: Sequence[Batch], *, draft: bool) -> list[Group]:
    """For each batch, its shelves in the sequence of its pick list."""
    names = [_name(batch) for batch in batches]
    counts = [str(len(batch.shelves)) for batch in batches]
    name_width = fitted_width(stationery, tr("Batch"), names, Style.STRONG, 0.2)
    count_width = fitted_width(stationery, tr("Moves"), counts, Style.BODY, 0.2)
    columns = [
        Column(tr("Batch"), name_width, Style.STRONG, identifies=True),
        Column(tr("Moves"), count_width, right=True),
    ]
    width = spare_width(stationery, columns, 1)
    table = Table(stationery, [*columns, Column(tr("Shelves, in sequence"), width)])
    moves = _moves(stationery, {shelf for batch in batches for shelf in batch.shelves}, width)
    for batch, name, count in zip(batches, names, counts, strict=True):
        pieces = [piece for shelf in batch.shelves for piece in moves[shelf]]
        table.add([name, count, flowed(pieces, width, _MOVE_GAP)], thick=True)
    return _pages(stationery, tr("Shelf moves"), table.rows, [tr("DRAFT: DO NOT PICK")] * draft)


def _moves(stationery: Stationery, shelves: set[str], width: float) -> dict[str, list[Shape]]:
    """A box and the name of each shelf, all equally wide so that they stand in columns."""
    room = width - TICK_BOX.width - MM
    names = {shelf: stationery.setter.wrap(shelf, Style.BODY, room) for shelf in shelves}
    widest = max(line.width for lines in names.values() for line in lines)
    blank = Group(TICK_BOX.width, TICK_BOX.height)
    return {
        shelf: [
            beside([blank if number else TICK_BOX, Group(widest, line.height, [(0, 0, line)])], MM)
            for number, line in enumerate(lines)
        ]
        for shelf, lines in names.items()
    }


def _facts(plan: Plan, listed: int) -> list[str]:
    totals = plan.totals
    facts = [
        tr(
            "The plan: {batches:,} {batches:batch|batches}, {picks:,} {picks:pick|picks}, "
            "{moves:,} {moves:move|moves}, cost {cost:,.1f}",
            batches=totals.batches,
            picks=totals.picks,
            moves=totals.moves,
            cost=totals.cost,
        )
    ]
    if plan.saving > 0:
        facts.append(tr("{saving:.1%} cheaper than file order", saving=plan.saving))
    facts.append(proof_text(plan))
    if waiting := len({line.order for line in plan.unplanned}):
        facts.append(tr("Not planned: lines of {n:,} {n:order|orders}", n=waiting))
    if listed < totals.batches:
        facts.append(tr("This printout holds {n:,} of its batches.", n=listed))
    return facts


def _name(batch: Batch) -> str:
    marks = (batch.rush, tr("RUSH")), (batch.state is State.DONE, tr("ALREADY DONE"))
    return " ".join([batch.id, *(text for applies, text in marks if applies)])


def _figures(*figures: int) -> list[str]:
    return [f"{figure:,}" for figure in figures]


def _pages(
    stationery: Stationery, title: str, rows: list[Row], flags: Sequence[str] = ()
) -> list[Group]:
    heading = stationery.setter.line(title, Style.TITLE)
    return stationery.pages("OrderBatch", heading, flags, space(0), rows)
