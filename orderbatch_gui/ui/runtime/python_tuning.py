"""Sets Python up so that background work neither stalls the window nor crashes it."""

import gc
import sys

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QGuiApplication

# While a job runs, each call from Qt into Python waits this long, and one paint makes hundreds.
# Windows waits in whole milliseconds, so there anything less is 0, and the threads only take turns.
_SWITCH_SECONDS = 0.001 if sys.platform == "win32" else 0.0001
_COLLECT_MS = 250
_YOUNG_OBJECTS, _BULK_OBJECTS = 5000, 50_000


def tune_interpreter(application: QGuiApplication) -> None:
    """Garbage is collected on the GUI thread only, as no other may destroy a widget.

    A full collection walks every row of the day, so it waits until the user is elsewhere.
    """
    sys.setswitchinterval(_SWITCH_SECONDS)
    gc.disable()
    timer = QTimer(application, interval=_COLLECT_MS)
    timer.timeout.connect(_collect_young)
    timer.start()
    application.applicationStateChanged.connect(_collect_all_if_away)


def _collect_young() -> None:
    young, *_ = gc.get_count()
    if young > _BULK_OBJECTS:
        # So many are rows or picks, not garbage. This makes them old without walking them.
        gc.freeze()
        gc.unfreeze()
    elif young > _YOUNG_OBJECTS:
        gc.collect(1)


def _collect_all_if_away(state: Qt.ApplicationState) -> None:
    if state is not Qt.ApplicationState.ApplicationActive:
        gc.collect()
