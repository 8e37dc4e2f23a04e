"""What can be done to the selected cells of a table, as actions for keys, menus and buttons."""

from collections.abc import Callable, Iterator
from itertools import chain

from PySide6.QtCore import QEvent, QMimeData, QObject, QPoint, Qt, Signal
from PySide6.QtGui import QAction, QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMenu

from orderbatch_gui.model.errors import Refusal
from orderbatch_gui.model.language import tr
from orderbatch_gui.sheets.cells import clipboard_grid
from orderbatch_gui.ui.editors.arrangement import Sort
from orderbatch_gui.ui.editors.ranges import Entry, as_html, as_text, has_header, landing, tiled
from orderbatch_gui.ui.editors.table import SheetTable
from orderbatch_gui.ui.theme import icon

_Standard = QKeySequence.StandardKey


class TableCommands(QObject):
    table_pasted = Signal(str)
    """Text with a header row, which is for the importer."""

    def __init__(self, table: SheetTable) -> None:
        super().__init__(table)
        self._table, self._model = table, table.source
        self.menu = QMenu(table)
        self.add(tr("Cut"), "cut", self.cut, _Standard.Cut)
        self.add(tr("Copy"), "copy", self.copy, _Standard.Copy)
        self.add(tr("Paste"), "paste", self.paste, _Standard.Paste)
        self.add(tr("Clear cells"), "", self.clear, _Standard.Delete)
        self.add(tr("Fill down"), "", self.fill_down, "Ctrl+D")
        self.menu.addSeparator()
        self.add(tr("Sort ascending"), "up", lambda: table.sort_by(Sort(table.cell[1])))
        self.add(tr("Sort descending"), "down", lambda: table.sort_by(Sort(table.cell[1], True)))
        self.add(tr("Show in file order"), "", lambda: table.sort_by(None))
        self.menu.addSeparator()
        self.insert_action = self.add(
            tr("Insert rows"), "add", self.insert_rows, "Ctrl++", "Ctrl+Shift++", "Ctrl+=", "Ins"
        )
        self.delete_action = self.add(tr("Delete rows"), "delete", self.delete_rows, "Ctrl+-")
        table.installEventFilter(self)
        for area in table, table.verticalHeader():
            area.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            area.customContextMenuRequested.connect(self._show_menu)

    def add(
        self, text: str, picture: str, run: Callable[[], object], *keys: str | _Standard
    ) -> QAction:
        action = self.menu.addAction(text)
        if picture:
            action.setIcon(icon(picture))
        bindings = (
            [QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key)
            for key in keys
        )
        action.setShortcuts(list(chain.from_iterable(bindings)))
        # Only for the menu to show: `eventFilter` takes the keys, also those that a menu sends.
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.setShortcutVisibleInContextMenu(True)
        if keys:
            native = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            action.setToolTip(f"{text} ({native})")
        action.triggered.connect(lambda: run())
        return action

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() is QEvent.Type.KeyRelease:
            return False
        held = event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        pressed = QKeySequence(event.key() | held.value)
        action = next((each for each in self.menu.actions() if pressed in each.shortcuts()), None)
        if action is None or self._table.editor:
            return False
        event.accept()
        if event.type() is QEvent.Type.KeyPress:
            action.trigger()
        return True

    def copy(self) -> None:
        """Selections that lie apart are pushed together. The batch goes only if asked for alone."""
        sheet = self._model.sheet
        selected = sorted({column for block in self._table.blocks() for column in block.columns})
        columns = [column for column in selected if column < self._model.width] or selected
        positions = [p for p in self._table.positions() if p < len(self._model.shown)]
        rows = (sheet.texts(self._model.row_at(p)) for p in positions or self._table.positions())
        grid = [tuple(map(texts.__getitem__, columns)) for texts in rows]
        content = QMimeData()
        content.setText(as_text(grid))
        content.setHtml(as_html(grid, [sheet.columns[column].numeric for column in columns]))
        QGuiApplication.clipboard().setMimeData(content)

    def cut(self) -> None:
        self.copy()
        self._model.write(tr("Cut"), self._blanks())

    def paste(self) -> None:
        text = QGuiApplication.clipboard().text()
        grid = clipboard_grid(text)
        if not grid:
            return
        if has_header(grid):
            self.table_pasted.emit(text)
            return
        fields = [column.field for column in self._model.sheet.columns[: self._model.width]]
        target = self._table.blocks()[-1]
        target = target._replace(
            positions=self._existing(target.positions),
            columns=target.columns[: max(1, len(fields) - target.columns.start)],
        )
        try:
            block = landing(grid, target, fields)
        except Refusal as refusal:
            self._model.session.refused.emit(str(refusal))
            return
        if self._model.write(tr("Paste"), tiled(grid, block)):
            self._table.select(block)

    def clear(self) -> None:
        """Whole rows go altogether."""
        if all(len(block.columns) == self._model.columnCount() for block in self._table.blocks()):
            self.delete_rows()
        else:
            self._model.write(tr("Clear cells"), self._blanks())

    def fill_down(self) -> None:
        """From the top row of the selection, or from the row above a selection of one row."""
        entries: list[Entry] = []
        for positions, columns in self._table.blocks():
            top = max(0, positions.start - (len(positions) == 1))
            texts = self._model.sheet.texts(self._model.row_at(top))
            entries += ((p, c, texts[c]) for p in self._existing(positions) for c in columns)
        self._model.write(tr("Fill down"), entries)

    def insert_rows(self) -> None:
        """As many as are selected, above them."""
        positions = self._table.blocks()[-1].positions
        if self._model.insert(positions.start, len(self._existing(positions))):
            self._table.go_to(positions.start, 0)
        self._table.setFocus()

    def delete_rows(self) -> None:
        positions, column = self._table.positions(), self._table.cell[1]
        if self._model.delete(positions):
            self._table.go_to(positions[0], column)

    def _existing(self, positions: range) -> range:
        """Without the blank last row, unless there is no other."""
        return positions[: max(1, len(self._model.shown) - positions.start)]

    def _blanks(self) -> Iterator[Entry]:
        return chain.from_iterable(block.filled("") for block in self._table.blocks())

    def _show_menu(self, point: QPoint) -> None:
        position = self._table.rowAt(point.y())
        on_numbers = self.sender() is self._table.verticalHeader()
        if on_numbers and not any(position in block.positions for block in self._table.blocks()):
            self._table.selectRow(position)
        area = self._table.verticalHeader() if on_numbers else self._table
        self.menu.popup(area.viewport().mapToGlobal(point))
