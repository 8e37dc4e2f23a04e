"""The page on which shelves are edited."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from orderbatch_gui.ui.session import Session


class ShelvesPage(QWidget):
    import_requested = Signal()
    paste_requested = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__()

    def focus_search(self) -> None:
        self.setFocus()
