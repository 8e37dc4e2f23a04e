"""Goes on proving the plan on screen while the clerk reads it. The day is never changed."""

from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from orderbatch_gui.project.day import Day
from orderbatch_gui.project.proving import Proof, better_bound, same_problem, worth_proving
from orderbatch_gui.ui.runtime.jobs import Job, Outcome, Stopped, Succeeded
from orderbatch_gui.ui.session import Session

_PAUSE_MS = 500
"""So that the plan is drawn first, and a run of changes starts one proof."""


class Prover(QObject):
    improved = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._running: tuple[Day, Job] | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._start)
        session.changed.connect(self._follow)
        session.busy_changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        if self._running:
            day, job = self._running
            if self._session.job or not same_problem(day, self._session.day):
                job.abandon()
        self._pause.start()

    def _start(self) -> None:
        day, tried = self._session.day, self._session.proof.day
        if self._running or self._session.job or not worth_proving(day):
            return
        if same_problem(day, tried) and day.plan.totals.cost >= tried.plan.totals.cost:
            return
        job = Job(partial(better_bound, day), self, self._ended)
        self._running = day, job
        job.start()

    def _ended(self, outcome: Outcome[float]) -> None:
        running, self._running = self._running, None
        if running and not isinstance(outcome, Stopped):
            day, _ = running
            bound = outcome.result if isinstance(outcome, Succeeded) else 0.0
            self._session.proof = Proof(day, bound)
            self.improved.emit()
