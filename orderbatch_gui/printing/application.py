"""Qt has no fonts without an application object, which the command line does not have."""

import os

from PySide6.QtWidgets import QApplication


def ensure_application() -> None:
    """Needs no display. On Windows the offscreen platform would find no fonts."""
    if QApplication.instance() is None:
        QApplication(["orderbatch", "-platform", "windows" if os.name == "nt" else "offscreen"])
