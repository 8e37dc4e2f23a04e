"""Finds the sheet, the header row and the columns."""

from collections.abc import Callable

from orderbatch_gui.sheets.choices import FIELDS, Choices, Field, Kind
from orderbatch_gui.sheets.codes import filled_text
from orderbatch_gui.sheets.grid import Row, Sheet, cell_text
from orderbatch_gui.sheets.source import Source
from orderbatch_gui.sheets.statuses import status_kind
from orderbatch_gui.sheets.vocabulary import dialect, fold, header_rank, known_headers, pattern

HEADER_SEARCH_ROWS = 100
_SAMPLE_ROWS = 1000
_WEAK = "weak_headers"


def guess(source: Source, kind: Kind) -> Choices:
    """The best that can be made of it, even if columns are `missing`."""
    options = [guess_in_sheet(source, kind, number) for number in range(len(source.sheets))]

    def merit(choices: Choices) -> tuple[bool, ...]:
        sheet = source.sheets[choices.sheet]
        return (
            not choices.missing,
            has_body(source, choices),
            not sheet.hidden,
            is_meant_for(source, choices),
            Field.QTY in choices.columns.values(),
        )

    return max(options, key=merit)


def guess_in_sheet(source: Source, kind: Kind, number: int) -> Choices:
    rows = source.sheets[number].rows[:HEADER_SEARCH_ROWS]
    options = [
        guess_at_row(source, kind, number, at) for at, row in enumerate(rows) if known_headers(row)
    ]
    # The first complete header is the table's: a later one would drop the rows above it.
    for at, choices in enumerate(options):
        if not choices.missing:
            lower = [c for c in options[at:] if c.header_row <= choices.header_row + 1]
            return max(lower, key=lambda c: (not c.missing, len(c.columns)))
    widths = [sum(bool(cell_text(cell)) for cell in row) for row in rows]
    widest = guess_at_row(source, kind, number, widths.index(max(widths)))
    return max([widest, *options], key=lambda choices: len(choices.columns))


def guess_at_row(source: Source, kind: Kind, number: int, header_row: int) -> Choices:
    sheet = source.sheets[number]
    columns = guess_columns(sheet.row(header_row), kind, _filled_test(sheet, header_row))
    choices = Choices(kind, number, header_row, columns)
    return choices if _zones_matter(sheet, choices) else choices.with_field(Field.ZONE, ())


def _zones_matter(sheet: Sheet, choices: Choices) -> bool:
    if choices.missing or not (zones := choices.columns_of(Field.ZONE)):
        return False
    key, rows = choices.columns_of(choices.key)[0], range(choices.header_row + 1, len(sheet.rows))
    pairs = {(sheet.cell(row, zones[0]), sheet.cell(row, key)) for row in rows}
    shelves = [shelf for zone, shelf in pairs if zone and shelf]
    return len(set(shelves)) < len(shelves)


def rival_sheets(source: Source, choices: Choices) -> list[str]:
    """Other sheets that look just as much like this kind of table."""
    return [
        sheet.name
        for number, sheet in enumerate(source.sheets)
        if number != choices.sheet
        and not sheet.hidden
        and not (other := guess_in_sheet(source, choices.kind, number)).missing
        and has_body(source, other)
        and is_meant_for(source, other) >= is_meant_for(source, choices)
    ]


def has_body(source: Source, choices: Choices) -> bool:
    return any(map(any, source.sheets[choices.sheet].rows[choices.header_row + 1 :]))


def is_meant_for(source: Source, choices: Choices) -> bool:
    """An order sheet may have locations, and a layout an "ID", but each is first of all itself."""
    header = source.sheets[choices.sheet].row(choices.header_row)
    return names_orders(header) == (choices.kind is Kind.ORDERS)


def names_orders(header: Row) -> bool:
    return "order" in dialect(header) or any(header_rank(c, "order") is not None for c in header)


def guess_columns(
    header: Row, kind: Kind, filled: Callable[[int], bool] = lambda column: True
) -> dict[int, Field]:
    special = dialect(header)
    columns: dict[int, Field] = {}

    def take(field: Field, candidates: list[int]) -> None:
        free = [column for column in candidates if column not in columns]
        if free and field not in columns.values():
            best = next(filter(filled, free), free[0])
            twins = [c for c in free if fold(cell_text(header[c])) == fold(cell_text(header[best]))]
            columns.update(dict.fromkeys(twins, field))

    for field in FIELDS[kind]:
        if field in special:
            wanted = fold(special[field])
            take(field, [at for at, c in enumerate(header) if wanted and fold(str(c)) == wanted])
        else:
            take(field, _ranked(header, field))
    for field in (Field.SKU, Field.QTY) if kind is Kind.ORDERS else (Field.SKU,):
        if field not in columns.values():
            columns |= dict.fromkeys(_numbered(header, field, kind, columns), field)
    for field in FIELDS[kind]:
        # Beside an order number, a quantity is what was ordered and not what is in stock.
        if not (field is Field.STOCK and names_orders(header)):
            take(field, _ranked(header, field, _WEAK))
    if kind is Kind.ORDERS:
        compound = pattern("quantity")
        take(Field.QTY, [at for at, c in enumerate(header) if compound.match(cell_text(c)[:80])])
        columns |= {at: Field.STATUS for at, cell in enumerate(header) if status_kind(cell)}
    elif Field.SHELF in columns.values() and not _ranked(header, Field.SLOT):
        columns |= dict.fromkeys(_ranked(header, "level", _WEAK)[:1], Field.SLOT)
    return _without_twins(Choices(kind, columns=columns))


def _ranked(header: Row, field: str, section: str = "headers") -> list[int]:
    ranks = [(header_rank(cell, field, section), at) for at, cell in enumerate(header)]
    return [at for _, at in sorted(entry for entry in ranks if entry[0] is not None)]


def _numbered(header: Row, field: Field, kind: Kind, taken: dict[int, Field]) -> list[int]:
    """Columns such as SKU 1, SKU 2 or, beside a shelf, Slot 1, Slot 2 or just 1, 2."""
    by_shelf = kind is Kind.LAYOUT and Field.SHELF in taken.values()
    names = [field, Field.SLOT] if by_shelf else [field]
    found = []
    for at, cell in enumerate(header):
        if at not in taken and (parts := pattern("numbered").fullmatch(cell_text(cell))):
            ranks = (header_rank(parts[1], n, s) for n in names for s in ("headers", _WEAK))
            if any(rank is not None for rank in ranks) or (by_shelf and not parts[1]):
                found.append(at)
    return found if len(found) > 1 else []


def _without_twins(choices: Choices) -> dict[int, Field]:
    """The same header twice makes tables side by side only if key and SKU both come again."""
    keys, skus = choices.columns_of(choices.key), choices.columns_of(Field.SKU)
    spare = keys[1:] if len(skus) < len(keys) else []
    return {at: field for at, field in sorted(choices.columns.items()) if at not in spare}


def _filled_test(sheet: Sheet, header_row: int) -> Callable[[int], bool]:
    rows = range(header_row + 1, min(len(sheet.rows), header_row + _SAMPLE_ROWS))
    return lambda column: any(filled_text(sheet.cell(row, column)) for row in rows)
