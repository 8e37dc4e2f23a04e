"""Work on a background thread, with its progress, result and errors brought to the GUI thread."""

import sys
import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from orderbatch_gui.model.errors import Cancelled, Refusal
from orderbatch_gui.model.progress import Monitor


class Job(QObject):
    """Connect to its signals, then `start`. It deletes itself after `ended`."""

    progressed = Signal(object)
    ended = Signal()
    """Always, and before any of the three below."""
    succeeded = Signal(object)
    refused = Signal(str)
    cancelled = Signal()

    _reported = Signal(object)
    _returned = Signal(object, object)

    def __init__(self, work: Callable[[Monitor], Any], parent: QObject) -> None:
        super().__init__(parent)
        self._work = work
        self._stop = threading.Event()
        # A daemon, so that a kernel still compiling cannot keep a closed program alive.
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._reported.connect(self.progressed, Qt.ConnectionType.QueuedConnection)
        self._returned.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self.destroyed.connect(self._stop.set)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        self._stop.set()

    def wait(self, seconds: float) -> None:
        self._thread.join(seconds)

    def _run(self) -> None:
        result, error = None, None
        try:
            result = self._work(Monitor(self._reported.emit, self._stop.is_set))
        except Exception as raised:
            error = raised
        try:
            self._returned.emit(result, error)
        except RuntimeError:
            return  # The owner is gone, and nobody waits for the answer.

    def _deliver(self, result: object, error: Exception | None) -> None:
        self.ended.emit()
        if error is None:
            self.succeeded.emit(result)
        elif isinstance(error, Cancelled):
            self.cancelled.emit()
        elif isinstance(error, Refusal):
            self.refused.emit(str(error))
        else:
            sys.excepthook(type(error), error, error.__traceback__)
        self.deleteLater()
