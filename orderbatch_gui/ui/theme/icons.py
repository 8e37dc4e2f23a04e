"""Line icons, drawn from their SVG at the size and in the colour of the moment."""

from functools import cache

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QIcon, QIconEngine, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from orderbatch_gui.paths import resource
from orderbatch_gui.ui.theme.palette import colours


@cache
def icon(name: str, colour: str = "text") -> QIcon:
    """`name` is a file in resources/icons, and `colour` a field of `Colours`."""
    return QIcon(_TintedEngine(resource("icons", f"{name}.svg").read_bytes(), colour))


def application_icon() -> QIcon:
    return QIcon(str(resource("icons", "orderbatch.svg")))


class _TintedEngine(QIconEngine):
    def __init__(self, svg: bytes, colour: str) -> None:
        super().__init__()
        self._svg, self._colour = svg, colour

    def clone(self) -> QIconEngine:
        return _TintedEngine(self._svg, self._colour)

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        colour = getattr(colours(), "disabled" if mode is QIcon.Mode.Disabled else self._colour)
        renderer = QSvgRenderer(self._svg.replace(b"currentColor", colour.name().encode()))
        renderer.setAspectRatioMode(Qt.AspectRatioMode.KeepAspectRatio)
        renderer.render(painter, QRectF(rect))

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        pixmap = QPixmap(size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            self.paint(painter, pixmap.rect(), mode, state)
        return pixmap
