"""Writes tables as a workbook that is ready to read, filter and print."""

import io
import unicodedata
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from orderbatch_gui.files import atomic_write
from orderbatch_gui.model.errors import Refusal
from orderbatch_gui.model.language import tr
from orderbatch_gui.model.progress import Monitor, Progress

Value = str | float | datetime | None

_EXCEL_ROWS = 1_048_576
_MEASURED_ROWS = 2000
_WIDTHS = 10, 60
_PORTRAIT_WIDTH = 95
_A4 = 9


class Column(NamedTuple):
    title: str
    format: str = "@"
    """Excel's number format. Text by default, so that a code typed in later keeps its zeros."""
    hint: str = ""
    """Shown while a cell of the column is selected."""


class Tab(NamedTuple):
    name: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Value]]
    filtered: bool = True


def save_workbook(tabs: Sequence[Tab], path: Path, monitor: Monitor) -> None:
    import xlsxwriter

    if any(len(tab.rows) >= _EXCEL_ROWS for tab in tabs):
        raise Refusal(
            tr("Excel holds {most:,} rows in a sheet, and this has more.", most=_EXCEL_ROWS)
        )
    content = io.BytesIO()
    total, done = sum(len(tab.rows) for tab in tabs), 0
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as book:
        for tab in tabs:
            sheet = _prepared_sheet(book, tab)
            styles = [_style(book, column) for column in tab.columns]
            for number, row in enumerate(tab.rows, 1):
                if not number % 2000:
                    monitor.raise_if_stopped()
                    monitor.report(Progress((done + number) / total))
                for column, value in enumerate(row):
                    _write(sheet, number, column, value, styles[column])
            done += len(tab.rows)
    monitor.raise_if_stopped()
    with atomic_write(path) as stream:
        stream.write(content.getbuffer())


def _style(book: Any, column: Column) -> Any:
    return book.add_format({"num_format": column.format})


def _prepared_sheet(book: Any, tab: Tab) -> Any:
    sheet = book.add_worksheet(tab.name)
    head = book.add_format({"bold": True, "bg_color": "#DDE6F3", "bottom": 1})
    widths = [_width(tab, number) for number in range(len(tab.columns))]
    for number, column in enumerate(tab.columns):
        sheet.set_column(number, number, widths[number], _style(book, column))
        sheet.write_string(0, number, column.title, head)
        if column.hint:
            hint = {"validate": "any", "input_message": column.hint}
            sheet.data_validation(1, number, _EXCEL_ROWS - 1, number, hint)
    sheet.freeze_panes(1, 0)
    if tab.filtered:
        sheet.autofilter(0, 0, len(tab.rows), len(tab.columns) - 1)
    sheet.set_paper(_A4)
    if sum(widths) > _PORTRAIT_WIDTH:
        sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    sheet.hide_gridlines(0)
    sheet.set_footer("&L&A&R&P / &N")
    return sheet


def _write(sheet: Any, row: int, column: int, value: Value, style: Any) -> None:
    """Never through `write`, which takes text that begins with = for a formula."""
    if isinstance(value, str):
        if value.startswith("<r>"):
            # The library passes such text on as its own markup, unless it comes in pieces.
            sheet.write_rich_string(row, column, value[0], value[1], value[2:], style)
        elif value:
            sheet.write_string(row, column, value, style)
    elif isinstance(value, datetime):
        sheet.write_datetime(row, column, value, style)
    elif value is not None:
        sheet.write_number(row, column, value, style)


def _width(tab: Tab, column: int) -> int:
    def span(text: str) -> int:
        return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)

    values = {str(row[column] or "") for row in tab.rows[:_MEASURED_ROWS]}
    filter_button = 2
    widest = max([span(tab.columns[column].title) + filter_button, *map(span, values)])
    return min(max(widest + 2, _WIDTHS[0]), _WIDTHS[1])
