"""Qt has no fonts without an application object, which the command line does not have."""

import os

from PySide6.QtWidgets import QApplication


def ensure_application(*, on_screen: bool = False) -> None:
    """Needs no display, unless `on_screen`. On Windows only the real platform finds fonts."""
    if QApplication.instance() is None:
        platform = [] if on_screen or os.name == "nt" else ["-platform", "offscreen"]
        QApplication(["orderbatch", *platform])
