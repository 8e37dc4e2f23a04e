"""The pick list of one batch: its totes, its picks by shelf, and a line to sign."""

from collections.abc import Iterator
from functools import cache, partial

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.plan import Batch, State, Tote
from orderbatch_gui.model.rows import due_text
from orderbatch_gui.printing.barcodes import barcode
from orderbatch_gui.printing.pages import Row, Stationery
from orderbatch_gui.printing.shapes import (
    MM,
    Box,
    Group,
    Ink,
    Shape,
    Style,
    beside,
    flowed,
    space,
    stacked,
)
from orderbatch_gui.printing.table import (
    PADDING,
    TICK_BOX,
    Cell,
    Column,
    Table,
    column_heads,
    fitted_width,
    rule,
    spare_width,
)
from orderbatch_gui.printing.typesetter import LINE, Typesetter

_BATCH_MODULE = 8
_PUT_GAP = 2.6 * MM
_NAME_GAP = 2 * MM
_LEAST_TOTE_WIDTH = 42 * MM
_LEAST_NAME_WIDTH = 16 * MM
_USUAL_PUT_WIDTH = 24 * MM
_MOST_AIR = 9 * MM
_MOST_LABEL_LINES = 12


def pick_list(stationery: Stationery, batch: Batch, *, draft: bool) -> list[Group]:
    rows = [
        *_tote_rows(stationery, batch),
        *_pick_rows(stationery, batch),
        Row(_closing(stationery, batch), keep_with_previous=True),
    ]
    title = stationery.setter.line(batch.id, Style.TITLE)
    code = barcode(batch.id, title.height, stationery.width, _BATCH_MODULE)
    return stationery.pages(tr("Pick list"), title, _flags(batch, draft), code, rows)


def _flags(batch: Batch, draft: bool) -> list[str]:
    marks = (
        (batch.rush, tr("RUSH")),
        (batch.prints > 1, tr("REPRINT {n}", n=batch.prints - 1)),
        (batch.state is State.DONE, tr("ALREADY DONE")),
        (draft, tr("DRAFT: DO NOT PICK")),
    )
    return [text for applies, text in marks if applies]


def _tote_number(setter: Typesetter, number: int) -> Group:
    """White on black wherever it stands, so that it is never taken for a quantity."""
    digits = setter.line(str(number), Style.STRONG)._replace(white=True)
    plate = Box(max(4.6 * MM, digits.width + 1.4 * MM), 4 * MM, Ink.SOLID)
    parts = (0, (LINE - plate.height) / 2, plate), ((plate.width - digits.width) / 2, 0, digits)
    return Group(plate.width, LINE, parts)


def _put(setter: Typesetter, number: int, qty: int) -> Group:
    tote, units = _tote_number(setter, number), setter.line(f"×{qty}", Style.STRONG)
    left = tote.width + 0.5 * MM
    return Group(left + units.width, LINE, (*tote.parts, (left, 0, units)))


def _tote_rows(stationery: Stationery, batch: Batch) -> Iterator[Row]:
    """Totes side by side, as many as their barcodes leave room for."""
    setter, width = stationery.setter, stationery.width
    head = setter.line(tr("Tote"), Style.HEAD)
    indent = max(head.width, _tote_number(setter, len(batch.totes)).width) + 2 * PADDING
    codes = [barcode(tote.order, 7 * MM, width - indent) for tote in batch.totes]
    across = max(1, int(width // max(_LEAST_TOTE_WIDTH, *(indent + c.width for c in codes))))
    step = width / across
    units = {parcel.tote.order: parcel.units for parcel in batch.parcels()}
    cells = []
    for number, (tote, code) in enumerate(zip(batch.totes, codes, strict=True), 1):
        returned = tote.order in batch.returned
        text = _tote_text(setter, tote, units[tote.order], returned, step - indent - 3 * PADDING)
        parts = (
            (PADDING, 0, _tote_number(setter, number)),
            (indent + 2 * PADDING, 0, text),
            (indent, text.height, code),
        )
        cells.append(Group(step, text.height + code.height, parts))
    order_head = setter.line(tr("Order"), Style.HEAD)
    heads = column_heads(
        stationery,
        [
            (column * step + left, text)
            for column in range(min(across, len(cells)))
            for left, text in ((PADDING, head), (indent + 2 * PADDING, order_head))
        ],
    )
    for start in range(0, len(cells), across):
        line = cells[start : start + across]
        height = max(cell.height for cell in line) + 3 * MM
        parts_across = [(column * step, MM, cell) for column, cell in enumerate(line)]
        shape = Group(width, height, [(0, 0, rule(width)), *parts_across])
        opening = stacked([heads, shape])
        yield Row(shape if start else opening, opening)


def _tote_text(setter: Typesetter, tote: Tote, units: int, returned: bool, width: float) -> Group:
    label = setter.wrap(tote.label, Style.STRONG, width)
    if len(label) > _MOST_LABEL_LINES:
        label = (*label[:_MOST_LABEL_LINES], setter.line("…", Style.STRONG))
    marks = (returned, tr("SENT BACK")), (tote.rush, tr("RUSH"))
    notes: list[Shape] = [setter.line(text, Style.HEAD) for applies, text in marks if applies]
    notes += setter.wrap(tr("({n:,} {n:unit|units})", n=units), Style.SMALL, width)
    if tote.due:
        notes.append(setter.line(tr("due {time}", time=f"{tote.due:%m-%d %H:%M}"), Style.SMALL))
    if returned or tote.rush:  # At the end of a line, a mark would seem to be the next tote's.
        return stacked([*label, *flowed(notes, width, 2 * MM)])
    return stacked([*label[:-1], *flowed([*label[-1:], *notes], width, 2 * MM)])


def _pick_rows(stationery: Stationery, batch: Batch) -> list[Row]:
    setter = stationery.setter
    numbers = {tote.order: number for number, tote in enumerate(batch.totes, 1)}
    put_shape = cache(partial(_put, setter))
    puts = [[put_shape(numbers[order], qty) for order, qty in pick.put] for pick in batch.picks]
    columns = _pick_columns(stationery, batch, puts)
    table = Table(stationery, list(columns.values()))
    shelf = None
    for pick, put in zip(batch.picks, puts, strict=True):
        cells: dict[str, Cell] = {
            "shelf": pick.shelf,
            "slot": pick.slot,
            "sku": pick.sku,
            "name": pick.name,
            "total": str(pick.qty),
            "put": flowed(put, columns["put"].width, _PUT_GAP),
            "tick": [TICK_BOX],
        }
        table.add([cells[key] for key in columns], thick=True, ditto=pick.shelf == shelf)
        shelf = pick.shelf
    return table.rows


def _pick_columns(
    stationery: Stationery, batch: Batch, puts: list[list[Group]]
) -> dict[str, Column]:
    """Codes get the width they need; name and totes share the rest. No names, no such column."""

    def fitted(head: str, texts: list[str], style: Style, share: float) -> Column:
        return Column(head, fitted_width(stationery, head, texts, style, share), style)

    picks = batch.picks
    codes = {
        "shelf": fitted(tr("Shelf"), [pick.shelf for pick in picks], Style.FIGURE, 0.14),
        "slot": fitted(tr("Slot"), [pick.slot for pick in picks], Style.BODY, 0.12),
        "sku": fitted(tr("SKU"), [pick.sku for pick in picks], Style.STRONG, 0.26),
    }
    total = fitted(tr("Total"), [str(pick.qty) for pick in picks], Style.FIGURE, 0.25)
    total = total._replace(right=True, gap_after=2 * MM)
    tick = Column("", TICK_BOX.width)
    named = any(pick.name for pick in picks)
    room = spare_width(stationery, [total, tick], len(codes) + named + 1)
    least_put = max(shape.width for put in puts for shape in put)
    wanted = sum(column.width for column in codes.values())
    squeeze = min(1, (room - least_put - named * _LEAST_NAME_WIDTH) / wanted)
    room -= wanted * squeeze
    unwrapped_put = max(sum(shape.width + _PUT_GAP for shape in put) for put in puts)
    names = {}
    if named:
        name = fitted(tr("Name"), [pick.name for pick in picks], Style.BODY, 1)
        share = max(0.55 * room, room - max(unwrapped_put, _USUAL_PUT_WIDTH))
        width = min(name.width, min(share, room - least_put) - _NAME_GAP)
        # A name that ends in a digit must not run into the total.
        names["name"] = name._replace(width=width, gap_after=_NAME_GAP)
        room -= width + _NAME_GAP
    # Short codes side by side would read as one number, so they get any room that is left.
    air = min(_MOST_AIR, max(0, room - max(unwrapped_put, _USUAL_PUT_WIDTH)) / len(codes))
    codes = {
        key: column._replace(width=column.width * squeeze, identifies=True, gap_after=air)
        for key, column in codes.items()
    }
    put_column = Column(tr("Tote × units"), room - air * len(codes))
    return codes | names | {"total": total, "put": put_column, "tick": tick}


def _closing(stationery: Stationery, batch: Batch) -> Group:
    totals = tr(
        "Total: {totes} {totes:tote|totes}, {moves} {moves:shelf|shelves}, "
        "{picks} {picks:pick|picks}, {units:,} {units:unit|units}",
        totes=len(batch.totes),
        moves=len(batch.shelves),
        picks=batch.pick_count,
        units=batch.units,
    )
    lines: list[Shape] = [stationery.paragraph(totals, Style.STRONG)]
    if batch.due:
        lines.append(stationery.paragraph(tr("Earliest due: {time}", time=due_text(batch.due))))
    gap = 5 * MM
    width = (stationery.width - 2 * gap) / 3
    blanks = [
        stacked([rule(width), stationery.setter.line(label, Style.SMALL)])
        for label in (tr("Picked by"), tr("Checked by"), tr("Date and time"))
    ]
    top = rule(stationery.width, thick=True)
    return stacked([top, space(1.5 * MM), *lines, space(9 * MM), beside(blanks, gap)])
