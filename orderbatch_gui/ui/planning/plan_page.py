"""The third step: settings on one side, and on the other the run or its result."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget

from orderbatch_gui.model.language import tr
from orderbatch_gui.project.day import Day
from orderbatch_gui.ui.actions import Actions
from orderbatch_gui.ui.boxes import page, row
from orderbatch_gui.ui.commands import Selection
from orderbatch_gui.ui.day_view import DayView
from orderbatch_gui.ui.jobs import Job
from orderbatch_gui.ui.notices import EmptyState
from orderbatch_gui.ui.planning.planner import Planner
from orderbatch_gui.ui.planning.run_view import RunView
from orderbatch_gui.ui.planning.settings_panel import SettingsPanel
from orderbatch_gui.ui.results.results_view import ResultsView
from orderbatch_gui.ui.session import Session
from orderbatch_gui.ui.steps import advice


class PlanPage(DayView):
    selection_changed = Signal()

    def __init__(self, session: Session, actions: Actions, planner: Planner) -> None:
        super().__init__(session)
        self.settings = SettingsPanel(session, actions)
        self.run = RunView(actions)
        self.results = ResultsView(session, actions)
        self._empty = EmptyState("plan", tr("No plan yet"), "")
        self._running = False
        self._stack = QStackedWidget()
        for view in self._empty, self.run, self.results:
            self._stack.addWidget(view)
        self.setLayout(page(row(self.settings, self._stack, grow=self._stack, spacing=12)))
        self.results.selection_changed.connect(self.selection_changed)
        planner.started.connect(self._follow)

    def selection(self) -> Selection:
        return self.results.selection()

    def focus_search(self) -> None:
        self.results.focus_search()

    def show_day(self, day: Day) -> None:
        self._empty.text.setText(advice(day))
        if not self._running:
            planned = day.plan.batches or day.plan.unplanned
            self._stack.setCurrentWidget(self.results if planned else self._empty)
            self.setFocusProxy(self.results.batches if planned else self._empty)

    def _follow(self, job: Job) -> None:
        self._running = True
        self.run.follow(job)
        self._stack.setCurrentWidget(self.run)
        job.ended.connect(self._run_ended)

    def _run_ended(self) -> None:
        self._running = False
        self.show_day(self.session.day)
