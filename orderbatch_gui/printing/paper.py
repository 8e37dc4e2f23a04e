"""Paper sizes."""

from enum import StrEnum

from PySide6.QtCore import QMarginsF
from PySide6.QtGui import QPageLayout, QPageSize

_MARGIN_MM = 10


class Paper(StrEnum):
    A4 = "A4"
    A5 = "A5"
    LETTER = "Letter"

    def layout(self) -> QPageLayout:
        return QPageLayout(
            QPageSize(QPageSize.PageSizeId[self.value]),
            QPageLayout.Orientation.Portrait,
            QMarginsF(_MARGIN_MM, _MARGIN_MM, _MARGIN_MM, _MARGIN_MM),
            QPageLayout.Unit.Millimeter,
        )
