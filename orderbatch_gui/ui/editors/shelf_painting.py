"""How a shelf, a slot and the legend of their colours look."""

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from orderbatch_gui.model.language import tr
from orderbatch_gui.model.rows import SlotRow
from orderbatch_gui.ui.editors.heat import Heat
from orderbatch_gui.ui.theme import colours

_Align = Qt.AlignmentFlag
_HOTTEST_IN_LIGHT, _HOTTEST_IN_DARK = QColor("#f28a3c"), QColor("#a34d12")
"""The theme's text can be read on either."""
_SWATCH = 12


def heat_colour(warmth: float) -> QColor:
    scheme = colours()
    if not warmth:
        return scheme.hover
    hot = _HOTTEST_IN_DARK if scheme.surface.lightnessF() < 0.5 else _HOTTEST_IN_LIGHT
    cool = scheme.surface
    return QColor(
        round(cool.red() + (hot.red() - cool.red()) * warmth),
        round(cool.green() + (hot.green() - cool.green()) * warmth),
        round(cool.blue() + (hot.blue() - cool.blue()) * warmth),
    )


def moves_text(moves: int) -> str:
    return tr("{n:,} {n:move|moves}", n=moves)


def draw_card(painter: QPainter, card: QRect, heading: QRect, name: str, heat: Heat) -> None:
    """A card that is all heading has its name above its moves, any other beside them."""
    scheme, moves = colours(), heat.moves[name]
    _box(painter, card, scheme.surface, QPen(scheme.border))
    painter.save()
    painter.setClipRect(heading)
    _box(painter, card, heat_colour(heat.warmth(moves)), QPen(scheme.border))
    painter.restore()
    count = moves_text(moves) if heat.bands else ""
    first = second = heading.adjusted(8, 4, -8, -4)
    if card == heading:
        first, second = _halves(heading.adjusted(2, 4, -2, -4)) if count else (first, second)
        name_side = count_side = _Align.AlignHCenter
    else:
        first = first.adjusted(0, 0, -painter.fontMetrics().horizontalAdvance(count) - 6, 0)
        name_side, count_side = _Align.AlignLeft, _Align.AlignRight
    _text(
        painter,
        second,
        f"{moves:,}" if count and card == heading else count,
        scheme.text,
        count_side,
    )
    painter.save()
    font = painter.font()
    font.setWeight(QFont.Weight.DemiBold)
    painter.setFont(font)
    _text(painter, first, name, scheme.text, name_side)
    painter.restore()


def draw_slot(
    painter: QPainter, tile: QRect, row: SlotRow, *, found: bool = False, faulty: bool = False
) -> None:
    scheme = colours()
    if faulty or found:
        soft, strong = (
            (scheme.error_soft, scheme.error) if faulty else (scheme.good_soft, scheme.good)
        )
        _box(painter, tile, soft, QPen(strong))
    elif row.sku:
        _box(painter, tile, scheme.stripe, QPen(scheme.border))
    else:
        _box(painter, tile, scheme.surface, QPen(scheme.outline, 1, Qt.PenStyle.DashLine))
    upper, lower = _halves(tile.adjusted(5, 2, -5, -4))
    _text(painter, lower, row.sku, scheme.text, _Align.AlignHCenter)
    painter.save()
    font = painter.font()
    font.setPointSizeF(font.pointSizeF() * 0.85)
    painter.setFont(font)
    _text(painter, upper, row.slot, scheme.muted, _Align.AlignLeft)
    if row.stock:
        upper.adjust(painter.fontMetrics().horizontalAdvance(row.slot) + 4, 0, 0, 0)
        colour = scheme.error if row.stock == "0" else scheme.muted
        _text(painter, upper, f"×{row.stock}", colour, _Align.AlignRight)
    painter.restore()


def draw_outline(painter: QPainter, rect: QRect, colour: QColor, *, dashed: bool = False) -> None:
    style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    _box(painter, rect, QColor(Qt.GlobalColor.transparent), QPen(colour, 2, style))


def _halves(rect: QRect) -> tuple[QRect, QRect]:
    half = rect.height() // 2
    return rect.adjusted(0, 0, 0, -half), rect.adjusted(0, half, 0, 0)


def _box(painter: QPainter, rect: QRect, fill: QColor, pen: QPen) -> None:
    painter.setPen(pen)
    painter.setBrush(fill)
    inset = pen.widthF() / 2
    painter.drawRoundedRect(QRectF(rect).adjusted(inset, inset, -inset, -inset), 5, 5)


def _text(painter: QPainter, rect: QRect, text: str, colour: QColor, side: _Align) -> None:
    # Codes tend to differ at both ends.
    shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, rect.width())
    painter.setPen(colour)
    painter.drawText(rect, side | _Align.AlignVCenter | Qt.TextFlag.TextSingleLine, shown)


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._title = ""
        self._entries: list[tuple[float, str]] = []
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def show_heat(self, heat: Heat, *, out_of_date: bool) -> None:
        self._entries = [
            (heat.warmth(band[0]), f"{band[0]}–{band[-1]}" if len(band) > 1 else str(band[0]))
            for band in ([range(1), *heat.bands] if heat.bands else [])
        ]
        if not heat.bands:
            self._title = tr("Once there is a plan, colours show how often each shelf moves.")
        else:
            self._title = tr("Moves (out of date)") if out_of_date else tr("Moves")
        self.setAccessibleName(" ".join([self._title, *(text for _, text in self._entries)]))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height() + 6)

    def paintEvent(self, event: QPaintEvent) -> None:
        scheme, advance, room = colours(), self.fontMetrics().horizontalAdvance, self.rect()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            _text(painter, room, self._title, scheme.muted, _Align.AlignLeft)
            room.adjust(advance(self._title) + 10, 0, 0, 0)
            for warmth, text in self._entries:
                swatch = QRect(room.left(), (room.height() - _SWATCH) // 2, _SWATCH, _SWATCH)
                _box(painter, swatch, heat_colour(warmth), QPen(scheme.outline))
                room.adjust(_SWATCH + 4, 0, 0, 0)
                _text(painter, room, text, scheme.muted, _Align.AlignLeft)
                room.adjust(advance(text) + 10, 0, 0, 0)
