"""Commands that act on whichever widget has the keyboard."""

from PySide6.QtWidgets import QAbstractItemView, QAbstractSpinBox, QApplication, QLineEdit


def send_to_focus(method: str) -> bool:
    """Calls `cut`, `copy` or `paste`. False if the widget has no such thing."""
    widget = QApplication.focusWidget()
    if isinstance(widget, QAbstractSpinBox):
        widget = widget.findChild(QLineEdit)
    call = getattr(widget, method, None)
    if call:
        call()
    return call is not None


def finish_typing() -> None:
    """A shortcut or a menu leaves the focus where it is, and a value just typed would be missed."""
    widget = QApplication.focusWidget()
    if isinstance(widget, QAbstractSpinBox):
        widget.interpretText()
    elif widget and (viewport := widget.parentWidget()):
        view = viewport.parentWidget()
        if isinstance(view, QAbstractItemView):
            view.setFocus()
