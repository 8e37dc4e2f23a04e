"""Measures how promptly the real window answers with a case loaded.

    python benchmarks/window_speed.py CASE

CASE is a folder with orders.csv and layout.csv. The orders are made into a workbook, then
imported, planned, saved, opened, exported and edited. Without a display, set
QT_QPA_PLATFORM=offscreen. Exits with 1 if a figure is over its limit.

A stall is the longest gap between two ticks of a 5 ms timer. Beside each wall time stands the
processor time of the GUI thread; a wide difference means waiting, for the GIL or for a core.
"""

import argparse
import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple, cast

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from orderbatch_gui.model.progress import Progress
from orderbatch_gui.model.rows import OrderRow
from orderbatch_gui.project.states import release
from orderbatch_gui.sheets.exporting.export import export_orders, export_plan
from orderbatch_gui.ui.editors.grid.arrangement import Sort
from orderbatch_gui.ui.editors.grid.filter_popup import FilterPopup
from orderbatch_gui.ui.editors.grid.ranges import CellText
from orderbatch_gui.ui.editors.orders.page import OrdersPage
from orderbatch_gui.ui.editors.shelves.page import ShelvesPage
from orderbatch_gui.ui.frame.main_window import MainWindow
from orderbatch_gui.ui.frame.steps import Page
from orderbatch_gui.ui.importing.dialog import ImportDialog
from orderbatch_gui.ui.planning.planner import TOTES_ASKED
from orderbatch_gui.ui.runtime.python_tuning import tune_interpreter
from orderbatch_gui.ui.session import Session
from orderbatch_gui.ui.theme import apply_theme
from orderbatch_gui.ui.user.preferences import preferences

FRAME_MS, EDIT_MS, STALL_MS, ARRANGE_MS, START_MS, STOP_MS = 33, 100, 500, 1000, 1000, 1000
REPEATS = 5

UNTIL_FIRST_PAINT = """
import os, time
from orderbatch_gui.cli.main import main
from orderbatch_gui.ui.frame.main_window import MainWindow

def painted(window, event):
    print(time.thread_time(), flush=True)
    os._exit(0)

MainWindow.paintEvent = painted
main([])
"""


class Span(NamedTuple):
    wall: float
    processor: float

    @classmethod
    def now(cls) -> "Span":
        return cls(time.perf_counter(), time.thread_time())

    def until_now(self) -> "Span":
        now = Span.now()
        return Span(now.wall - self.wall, now.processor - self.processor)


class Bench:
    def __init__(self, scratch: Path) -> None:
        self.scratch = scratch
        self.missed = False
        preferences().setValue(TOTES_ASKED, True)
        self.session = Session()
        self.session.refused.connect(self._give_up)
        self.window = MainWindow(self.session)
        self.window.showNormal()
        self.window.resize(1366, 768)

    def report(self, name: str, span: Span, limit: int, remark: str = "") -> None:
        wall, over = span.wall * 1000, span.wall * 1000 > limit
        self.missed |= over
        figures = f"{wall:8.0f}{span.processor * 1000:8.0f}{limit:8d}"
        print(f"{name:42}{figures}  {'OVER' if over else '':4}  {remark}".rstrip(), flush=True)

    def median(self, name: str, limit: int, action: Callable[[int], object]) -> None:
        """From the action until the window is painted again."""
        spans = []
        for turn in range(REPEATS):
            start = Span.now()
            action(turn)
            QApplication.processEvents()
            spans.append(start.until_now())
        worst = f"worst {max(spans).wall * 1000:.0f}"
        self.report(name, statistics.median_low(spans), limit, worst)

    def stall(self, name: str, begin: Callable[[], object], settle: float = 1.0) -> None:
        """Lasts until the job has been over for `settle` seconds, as what follows it counts too."""
        loop, ticker = QEventLoop(), QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
        last = start = Span.now()
        longest, busy_until = Span(0, 0), start.wall

        def tick() -> None:
            nonlocal last, longest, busy_until
            if dialog := self.window.findChild(ImportDialog):
                dialog.confirm.click()
            longest, last = max(longest, last.until_now()), Span.now()
            if self.session.job or dialog:
                busy_until = last.wall
            elif last.wall > busy_until + settle:
                loop.quit()

        ticker.timeout.connect(tick)
        ticker.start()
        QTimer.singleShot(0, begin)
        loop.exec()
        ticker.stop()
        self.report(f"stall: {name}", longest, STALL_MS, f"took {busy_until - start.wall:.1f} s")

    def time_stop(self) -> None:
        """From Stop, a third of the way through the search, until its plan is the day's."""
        loop, pressed = QEventLoop(), list[Span]()

        def follow(progress: Progress) -> None:
            if (progress.fraction or 0) > 1 / 3 and not pressed:
                pressed.append(Span.now())
                self.session.stop()

        self.window.planner.start()
        assert self.session.job
        self.session.job.progressed.connect(follow)
        self.session.changed.connect(loop.quit)
        loop.exec()
        self.report("stop planning", pressed[0].until_now(), STOP_MS)
        self.session.history.undo()

    def page(self, page: Page) -> QWidget:
        self.stall(f"show the {page} page", partial(self.window.workspace.show_page, page))
        return self.window.workspace.pages[page]

    def _give_up(self, refusal: str) -> None:
        print(refusal, file=sys.stderr, flush=True)
        os._exit(2)


def time_to_window() -> Span:
    start = time.perf_counter()
    command = [sys.executable, "-c", UNTIL_FIRST_PAINT]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as child:
        assert child.stdout
        processor = float(child.stdout.readline())
        return Span(time.perf_counter() - start, processor)


def measure_jobs(bench: Bench, layout: Path, orders: Path) -> None:
    window, session = bench.window, bench.session
    project, workbook = bench.scratch / "day.orderbatch", bench.scratch / "export.xlsx"
    bench.stall("import the layout", partial(window.files.take_files, [layout]))
    bench.stall("import the orders", partial(window.files.take_files, [orders]))
    print(f"({len(session.day.order_rows):,} lines)")
    bench.time_stop()
    bench.stall("plan", window.planner.start)
    bench.stall("save", partial(window.document.save, project))
    bench.stall("open", partial(window.document.open, project))
    page = cast(OrdersPage, bench.page(Page.ORDERS))
    for name, work in (
        ("export the orders", partial(page.model.sheet.export, workbook)),
        ("export the plan", lambda monitor: export_plan(session.day.plan, workbook, None, monitor)),
    ):
        bench.stall(name, partial(session.run, name, work, on_outcome=session.on_success(id)))


def measure_orders(bench: Bench) -> None:
    session, page = bench.session, cast(OrdersPage, bench.page(Page.ORDERS))
    table, bar = page.table, page.table.verticalScrollBar()
    # Edits are checked against what is released, so some of the day must be.
    batches = session.day.plan.batches
    session.edit("", partial(release, numbers=[b.number for b in batches[: len(batches) // 10]]))

    def go_to_free_row(column: int) -> None:
        later = range(len(page.model.shown) // 2, len(page.model.shown))
        frozen_because, row_at = page.model.sheet.frozen_because, page.model.row_at
        table.go_to(next(p for p in later if not frozen_because(row_at(p))), column)

    def type_quantity(turn: int) -> None:
        go_to_free_row(page.model.column_of("qty"))
        QTest.keyClicks(table, str(turn + 2))
        assert table.editor
        QTest.keyClick(table.editor, Qt.Key.Key_Return)

    def search(turn: int) -> None:
        page.search.setText(session.day.order_rows[turn].sku[: turn + 1])
        QTest.keyClick(page.search, Qt.Key.Key_Return)

    bench.median("scroll a page", FRAME_MS, lambda n: bar.setValue(bar.maximum() * (n + 1) // 7))
    bench.median("select all", EDIT_MS, lambda _: table.selectAll())
    for view, sorting in ("", None), (", sorted", Sort("sku")):
        table.sort_by(sorting)
        bench.median(f"edit a cell{view}", EDIT_MS, type_quantity)
        bench.median(f"undo it{view}", EDIT_MS, lambda _: session.history.undo())
        bench.median(f"rush on or off{view}", EDIT_MS, lambda _: page.rush_action.trigger())
        bench.median(f"insert a row{view}", EDIT_MS, lambda _: table.insert_rows())
        bench.median(f"delete a row{view}", EDIT_MS, lambda _: table.delete_rows())
    fields = "order", "sku", "qty", "batch", "sku"
    bench.median("sort", ARRANGE_MS, lambda n: table.sort_by(Sort(fields[n], n == 4)))
    table.sort_by(None)
    bench.median("search", ARRANGE_MS, search)
    page.show_all()

    def open_filter(turn: int) -> None:
        table.open_filter(page.model.column_of(fields[turn]))
        for popup in bench.window.findChildren(FilterPopup):
            popup.close()

    bench.median("open a filter", ARRANGE_MS, open_filter)
    bench.stall("autosave", bench.window.document.autosave, settle=4)


def measure_shelves(bench: Bench) -> None:
    page = cast(ShelvesPage, bench.page(Page.SHELVES))
    bar, stock = page.drawing.verticalScrollBar(), page.model.column_of("stock")
    page.model.ask = lambda question, answers: 0  # Released batches pick from these slots.
    bench.median("scroll the shelves", FRAME_MS, lambda n: bar.setValue(bar.maximum() // (n + 1)))
    bench.median(
        "edit a stock", EDIT_MS, lambda n: page.model.write("", [CellText(n, stock, "900000")])
    )


def main() -> int:
    parser = argparse.ArgumentParser(description="Measures how promptly the window answers.")
    parser.add_argument("case", type=Path, help="a folder with orders.csv and layout.csv")
    case = parser.parse_args().case
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ["ORDERBATCH_DATA_DIR"] = folder
        workbook = Path(folder, "orders.xlsx")
        with (case / "orders.csv").open(encoding="utf-8", newline="") as stream:
            lines = csv.DictReader(stream)
            rows = (OrderRow(line["order"], line["sku"], qty=line["qty"]) for line in lines)
            export_orders(rows, workbook)
        starts = [time_to_window() for _ in range(REPEATS)]
        tune_interpreter(QApplication([]))
        apply_theme()
        bench = Bench(Path(folder))
        print(f"{'milliseconds':42}{'wall':>8}{'cpu':>8}{'limit':>8}")
        bench.report("start until the window shows", statistics.median_low(starts), START_MS)
        measure_jobs(bench, case / "layout.csv", workbook)
        measure_orders(bench)
        measure_shelves(bench)
        bench.window.document.close()
        bench.session.history.blockSignals(True)  # It would report its own end to the window.
    return int(bench.missed)


if __name__ == "__main__":
    sys.exit(main())
