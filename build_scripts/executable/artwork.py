"""Draws the Windows icon and the splash picture from the application's icon."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from orderbatch_gui import __version__
from orderbatch_gui.paths import resource
from orderbatch_gui.printing.application import ensure_application
from orderbatch_gui.printing.fonts import print_font
from orderbatch_gui.printing.shapes import Style

_ICON_SIZES = 16, 20, 24, 32, 40, 48, 64, 128, 256


def draw_artwork(folder: Path) -> None:
    ensure_application()
    logo = QSvgRenderer(str(resource("icons", "orderbatch.svg")))
    (folder / "orderbatch.ico").write_bytes(_icon_file(logo))
    (folder / "splash.png").write_bytes(_png(_splash(logo)))


def _icon_file(logo: QSvgRenderer) -> bytes:
    """Qt writes one size only; Windows wants one for each place and scaling."""
    pictures = [_png(_icon(logo, size)) for size in _ICON_SIZES]
    directory = struct.pack("<3H", 0, 1, len(pictures))
    offset = len(directory) + 16 * len(pictures)
    for size, picture in zip(_ICON_SIZES, pictures, strict=True):
        side = size % 256  # One byte, in which 0 stands for 256.
        directory += struct.pack("<4B2H2I", side, side, 0, 0, 1, 32, len(picture), offset)
        offset += len(picture)
    return directory + b"".join(pictures)


def _icon(logo: QSvgRenderer, size: int) -> QImage:
    image = QImage(size, size, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        logo.render(painter)
    return image


def _splash(logo: QSvgRenderer) -> QImage:
    """In both languages, as it shows before the choice of one can be read."""
    image = QImage(460, 190, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    with QPainter(image) as painter:
        logo.render(painter, QRectF(40, 47, 96, 96))
        painter.setPen(QColor("#c5ccd6"))
        painter.drawRect(image.rect().adjusted(0, 0, -1, -1))
        for text, style, pixels, baseline, colour in (
            ("OrderBatch", Style.TITLE, 36, 92, "#1b2430"),
            (f"{__version__}   Starting… 正在启动…", Style.BODY, 15, 124, "#5b6675"),
        ):
            font = print_font(style)
            font.setPixelSize(pixels)
            painter.setFont(font)
            painter.setPen(QColor(colour))
            painter.drawText(162, baseline, text)
    return image


def _png(image: QImage) -> bytes:
    buffer = QBuffer()
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())
