"""The part of reading that orders and layouts share: which rows are the table, and its habits."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import pairwise
from typing import Generic, TypeVar

from orderbatch_gui.model.errors import Refusal
from orderbatch_gui.model.language import tr
from orderbatch_gui.model.progress import Monitor
from orderbatch_gui.sheets.choices import Choices, Field
from orderbatch_gui.sheets.codes import read_code, read_shown_code
from orderbatch_gui.sheets.findings import Cause, Effect, Finding
from orderbatch_gui.sheets.grid import Cell, Row, Sheet, cell_text, is_blank
from orderbatch_gui.sheets.guessing import guess_columns
from orderbatch_gui.sheets.numbers import decimal_mark_of, read_count
from orderbatch_gui.sheets.vocabulary import known_headers, pattern

ABSENT = -1
"""The column of a field that the sheet lacks. Rows are padded, so it reads as empty."""

_SAMPLE_ROWS = 2000
_ROWS_A_STEP = 4096
_PLAIN_CODE = re.compile(r"[A-Za-z#-]*[0-9][A-Za-z0-9._/-]*")
_CHINESE = re.compile("[一-鿿]")

Item = TypeVar("Item")
RowType = TypeVar("RowType")


@dataclass
class Reading(Generic[RowType]):
    rows: list[RowType] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was assumed for the table as a whole."""
    doubts: list[str] = field(default_factory=list)
    """The same, where a wrong assumption would ship wrong parcels."""
    read: int = 0
    """Rows of the sheet that were taken."""
    withdrawn: dict[str, Cause] = field(default_factory=dict)
    """Orders with rows that are cancelled, shipped or down to zero."""

    @property
    def left_out(self) -> int:
        return len({f.row for f in self.findings if f.effect is Effect.LEFT_OUT})


class Block:
    """The columns of one table; a sheet may have several side by side."""

    def __init__(self, choices: Choices, start: int, end: int) -> None:
        self._columns = {
            name: [column for column in choices.columns_of(name) if start <= column < end]
            for name in Field
        }
        self.key = self.column(choices.key)
        self.skus = self.columns(Field.SKU) or [ABSENT]

    def columns(self, name: Field) -> list[int]:
        return self._columns[name]

    def column(self, name: Field) -> int:
        return next(iter(self._columns[name]), ABSENT)


class Table:
    def __init__(self, sheet: Sheet, choices: Choices, monitor: Monitor) -> None:
        self.sheet, self.choices, self._monitor = sheet, choices, monitor
        self.header = sheet.row(choices.header_row)
        self.findings: list[Finding] = []
        self.code: Callable[[Cell], str | Cause] = cache(
            read_shown_code if sheet.text_only else read_code
        )
        self._first = choices.header_row + 1
        self._padding = ("",) * (max(choices.columns) + 2)
        keys = choices.columns_of(choices.key)
        lead = keys[0] - min(choices.columns)
        edges = [*(key - lead for key in keys), len(self._padding)]
        self.blocks = [Block(choices, start, end) for start, end in pairwise(edges)]

    def report(self, cause: Cause, effect: Effect, row: int, column: int, value: str = "") -> None:
        value = value or cell_text(self.sheet.cell(row, column))
        self.findings.append(Finding(cause, effect, row, max(column, 0), value))

    def padded(self, number: int) -> Row:
        return self.sheet.rows[number] + self._padding

    def watched(self, items: Sequence[Item]) -> Iterator[Item]:
        for start in range(0, len(items), _ROWS_A_STEP):
            self._monitor.raise_if_stopped()
            yield from items[start : start + _ROWS_A_STEP]

    def body(self, block: Block) -> Iterator[tuple[int, Row]]:
        """Padded rows, without the blank ones and the headers and titles of later pages."""
        rows, key, sku = self.sheet.rows, block.key, block.skus[0]
        titles = set(rows[: max(self.choices.header_row, 0)])
        heading = self.sheet.cell(self.choices.header_row, sku)
        doubtful = cache(
            lambda cell: (
                cell == heading
                or self.code(cell) == ""
                or (not _is_plain_code(cell) and known_headers([cell]))
            )
        )
        for number in self.watched(range(self._first, len(rows))):
            row = rows[number] + self._padding
            if doubtful(row[sku]) or (titles and rows[number] in titles):
                if self._is_empty(row, block):
                    continue
                if rows[number] in titles or (row[sku] and self._is_header(number, key)):
                    self.report(Cause.HEADER, Effect.LEFT_OUT, number, key)
                    continue
            yield number, row

    def skips_hidden(self, number: int, column: int) -> bool:
        """Reports a hidden row, whichever way the choice goes."""
        if number not in self.sheet.hidden_rows:
            return False
        effect = Effect.LEFT_OUT if self.choices.skip_hidden else Effect.TAKEN
        self.report(Cause.HIDDEN, effect, number, column)
        return self.choices.skip_hidden

    def _is_empty(self, row: Row, block: Block) -> bool:
        if len(self.blocks) == 1:
            return is_blank(row)
        return is_blank(tuple(row[column] for name in Field for column in block.columns(name)))

    def _is_header(self, number: int, key: int) -> bool:
        """Refuses a header with other columns, since the rows below it would be misread."""
        row, kind = self.sheet.rows[number], self.choices.kind
        cell, top = self.sheet.cell, self.choices.header_row
        if all(cell(number, at) == cell(top, at) for at in self.choices.columns):
            return True
        if not known_headers([cell(number, key)]):
            return False
        later, first = guess_columns(row, kind), guess_columns(self.header, kind)
        if later and first and not later.items() <= first.items():
            raise Refusal(
                tr(
                    "Row {row} starts a second table with other columns. Move it to a sheet "
                    "of its own.",
                    row=number + 1,
                )
            )
        return bool(later)

    def aside(self, row: Row, columns: list[int] | None = None) -> tuple[Cause, int] | None:
        """Whether a cell calls the row a total or a footer, and which cell."""
        for column in range(len(row)) if columns is None else columns:
            if row[column] and (cause := self.label(row[column])):
                return cause, column
        return None

    @cached_property
    def label(self) -> Callable[[Cell], Cause | None]:
        total, footer = pattern("total"), pattern("footer")

        @cache
        def label(cell: Cell) -> Cause | None:
            if _is_plain_code(cell):
                return None
            text = cell_text(cell)[:200]
            if total.fullmatch(text):
                return Cause.TOTAL
            return Cause.NOT_A_LINE if footer.fullmatch(text) else None

        return label

    def values(self, *columns: int) -> list[Cell]:
        """Each distinct cell below the header."""
        body = self.sheet.rows[self._first :]
        return list({row[at] for at in columns if at != ABSENT for row in body if at < len(row)})

    @cached_property
    def sample(self) -> list[Row]:
        rows = self.sheet.rows[self._first : self._first + _SAMPLE_ROWS]
        return [row for row in rows if not is_blank(row)]

    def counter(self, name: Field) -> Callable[[Cell], int | Cause]:
        """Reads the numbers of that field, with the decimal mark that this sheet uses."""
        mark = self.choices.decimal_mark or self._decimal_mark(name)
        # Programs that write decimal commas separate with something else.
        commas = self.sheet.separator == ","
        return cache(lambda c: read_count(c, mark or ("." if commas and "," in str(c) else "")))

    def _decimal_mark(self, name: Field) -> str:
        counts = self.values(*self.choices.columns_of(name))
        unmapped = {
            cell
            for row in self.sample
            for column, cell in enumerate(row)
            if column not in self.choices.columns
        }
        chinese = any(_CHINESE.search(cell_text(cell)) for cell in self.header)
        point = chinese and self.sheet.separator != ";"
        return decimal_mark_of(counts, unmapped) or ("." if point else "")

    @cached_property
    def full_width(self) -> int | None:
        """In a text file, cells beyond this many betray a separator within a value."""
        if not self.sheet.separator or not self.header:
            return None
        widths = {len(row) for row in self.sample}
        unnamed_column = len(widths) == 1 and len(self.sample) > 2
        return max(len(self.header), widths.pop()) if unnamed_column else len(self.header)

    def is_shifted(self, number: int) -> bool:
        row, width = self.sheet.rows[number], self.full_width
        return width is not None and len(row) > width and not is_blank(row[width:])


def _is_plain_code(cell: Cell) -> bool:
    """Most cells are, and can then be neither a header nor the label of a total."""
    return not isinstance(cell, str) or bool(_PLAIN_CODE.fullmatch(cell))


def unreadable(cell: Cell) -> str:
    """A doubtful number as it stands, but never so that the model would take it for sound."""
    text = cell_text(cell)
    return f"{text}?" if text.isdigit() else text
