"""The box in which a cell is typed."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QObject, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QCompleter, QLineEdit, QWidget

from orderbatch_gui.model.natural import natural_key
from orderbatch_gui.ui.editors.arrangement import folded
from orderbatch_gui.ui.theme import colours

_Key = Qt.Key
_MOST_SUGGESTIONS = 200
_LEAVING_KEYS = (_Key.Key_Return, _Key.Key_Enter, _Key.Key_Tab, _Key.Key_Backtab)
_MODIFIER_KEYS = (_Key.Key_Control, _Key.Key_Alt, _Key.Key_Shift, _Key.Key_Meta, _Key.Key_AltGr)


class CellEditor(QLineEdit):
    """A suggestion is only ever taken when chosen: 1 must not turn into 10 by itself."""

    finished = Signal(object)
    """With the key press that the table should now act on, or None."""

    def __init__(self, parent: QWidget, completions: Iterable[str]) -> None:
        super().__init__(parent)
        self.arrows_leave = True
        """As in Excel: true when typing began the edit, false after F2 or a double click."""
        self._faulty = False
        self._completions = [(folded(text), text) for text in completions]
        self._suggestions = QStringListModel(self)
        self.suggester = QCompleter(self._suggestions, self)
        self.suggester.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
        self.suggester.setWidget(self)
        self.suggester.highlighted.connect(self.setText)
        self.suggester.activated.connect(self.setText)
        self.textEdited.connect(self._suggest)
        if window := parent.window().windowHandle():
            window.installEventFilter(self)

    def show_fault(self, faulty: bool) -> None:
        self._faulty = faulty
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._faulty:
            with QPainter(self) as painter:
                painter.setPen(QPen(colours().error, 4))
                painter.drawRect(self.rect())

    def leaves(self, event: QKeyEvent) -> bool:
        key = event.key()
        if key in (_Key.Key_Up, _Key.Key_Down):
            return True
        return key in _LEAVING_KEYS or (
            self.arrows_leave and key in (_Key.Key_Left, _Key.Key_Right)
        )

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent):
            return super().event(event)
        if event.type() is QEvent.Type.KeyPress and self.leaves(event):
            event.accept()
            self._finish(event)
            return True
        handled = super().event(event)
        # Save or Plan by its shortcut must take in what has been typed.
        unclaimed = event.type() is QEvent.Type.ShortcutOverride and not event.isAccepted()
        if unclaimed and _is_command(event):
            self._finish(None)
        return handled

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == _Key.Key_F2:
            self.arrows_leave = not self.arrows_leave
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.arrows_leave = False
        super().mousePressEvent(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        # So must a click on a toolbar or a menu, although neither takes the focus.
        if isinstance(event, QMouseEvent) and event.type() is QEvent.Type.MouseButtonPress:
            point = event.globalPosition().toPoint()
            popup = self.suggester.popup()
            on_popup = popup and popup.isVisible() and popup.geometry().contains(point)
            if not on_popup and not self.rect().contains(self.mapFromGlobal(point)):
                self._finish(None)
        return False

    def _finish(self, key: QKeyEvent | None) -> None:
        self._hide_suggestions()
        if self.isVisible():
            self.finished.emit(key)

    def _suggest(self, typed: str) -> None:
        start = folded(typed).strip()
        found = [text for key, text in self._completions if start and key.startswith(start)]
        if not found or found == [typed]:
            self._hide_suggestions()
            return
        self._suggestions.setStringList(sorted(found, key=natural_key)[:_MOST_SUGGESTIONS])
        self.suggester.complete()

    def _hide_suggestions(self) -> None:
        if popup := self.suggester.popup():
            popup.hide()


def _is_command(event: QKeyEvent) -> bool:
    held = event.modifiers() & (
        Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
    )
    # Ctrl+Space switches the input method on Chinese systems.
    if event.key() in (*_MODIFIER_KEYS, _Key.Key_Space):
        return False
    return bool(held) or _Key.Key_F3 <= event.key() <= _Key.Key_F12
