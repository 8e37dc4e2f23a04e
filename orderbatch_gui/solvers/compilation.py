"""Waiting for kernels in a way that Stop and time limits can cut short."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.progress import Progress
from orderbatch_gui.solvers.run import Run

_POLL_SECONDS = 0.02
_POLLS_TO_LOAD = 75
"""Longer than this, and the kernels are being compiled rather than read from the cache."""


class Compilation:
    """Runs `exercise`, which calls some kernels on a tiny input, once and on a thread of its own.

    The thread is a daemon if its starter is. So a closed window never waits for it, while a command
    that ran out of time still fills the cache for the next one.
    """

    def __init__(self, exercise: Callable[[], object]) -> None:
        self._exercise = exercise
        self._done: Future[None] = Future()
        self._started = threading.Lock()

    def finished_within(self, run: Run) -> bool:
        if not run.over() and self._started.acquire(blocking=False):
            threading.Thread(target=self._compile).start()
        polls = 0
        while not run.over():
            if wait([self._done], _POLL_SECONDS).done:
                self._done.result()
                return True
            polls += 1
            if polls == _POLLS_TO_LOAD:
                text = tr("Preparing the planner. This is needed only once.")
                run.monitor.report(Progress(text=text))
        return False

    def _compile(self) -> None:
        try:
            self._exercise()
        except Exception as error:
            self._done.set_exception(error)
        else:
            self._done.set_result(None)
