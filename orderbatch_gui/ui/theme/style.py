"""Puts a theme in force. The rules themselves are in resources/window.qss."""

from enum import StrEnum
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from orderbatch_gui.paths import resource
from orderbatch_gui.ui.theme.palette import DARK, LIGHT, palette_of


class Theme(StrEnum):
    SYSTEM = "system"
    LIGHT = "light"
    DARK = "dark"


def apply_theme(theme: Theme = Theme.SYSTEM) -> None:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    asked = {Theme.LIGHT: Qt.ColorScheme.Light, Theme.DARK: Qt.ColorScheme.Dark}
    hints = application.styleHints()
    # Windows colours the title bar by this; not every platform takes the hint.
    hints.setColorScheme(asked.get(theme, Qt.ColorScheme.Unknown))
    scheme = DARK if asked.get(theme, hints.colorScheme()) is Qt.ColorScheme.Dark else LIGHT
    rules = Template(resource("window.qss").read_text(encoding="utf-8")).substitute(
        {use: colour.name() for use, colour in scheme._asdict().items()},
        controls=resource("icons", "controls").as_posix(),
    )
    if not application.styleSheet():
        application.setStyle("Fusion")
    if rules != application.styleSheet():
        application.setPalette(palette_of(scheme))
        application.setStyleSheet(rules)
