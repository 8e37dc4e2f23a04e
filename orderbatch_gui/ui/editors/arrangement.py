"""Which rows are shown, and in what order. The rows themselves stay in file order.

An arrangement lists the index of the row at each position on the screen. A `range` stands for
all rows in file order.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple
from unicodedata import normalize

from orderbatch_gui.model.natural import natural_key
from orderbatch_gui.ui.editors.sheet import Sheet

_BLOCK = 512


class Sort(NamedTuple):
    column: int
    descending: bool = False


def folded(text: str) -> str:
    """For matching whatever the case, and whether the keyboard was in full width or not."""
    return normalize("NFKC", text).casefold()


def arranged(sheet: Sheet[Any], search: str, sort: Sort | None) -> Sequence[int]:
    """The rows that have every word of the search. Blank cells sort last, ties in file order."""
    rows, texts = sheet.rows, sheet.texts
    shown: Sequence[int] = range(len(rows))
    for word in folded(search).split():
        shown = [index for index in shown if word in folded("\t".join(texts(rows[index])))]
    if sort is None:
        return shown
    values = [texts(row)[sort.column] for row in rows]
    distinct = sorted(set(values) - {""}, key=natural_key, reverse=sort.descending)
    rank = {value: place for place, value in enumerate([*distinct, ""])}
    return sorted(shown, key=[rank[value] for value in values].__getitem__)


def with_inserted(shown: Sequence[int], position: int, index: int, count: int) -> Sequence[int]:
    """New rows show where they were typed, whatever the search and the sort."""
    if isinstance(shown, range):
        return range(len(shown) + count)
    shifted = [each if each < index else each + count for each in shown]
    shifted[position:position] = range(index, index + count)
    return shifted


def without(shown: Sequence[int], removed: Sequence[int], total: int) -> Sequence[int]:
    """`removed` is ascending, and `total` counts the rows before."""
    if isinstance(shown, range):
        return range(total - len(removed))
    moved: list[int] = []
    for gone, index in enumerate([*removed, total]):
        moved += range(len(moved) - gone, index - gone)
        moved.append(-1)
    return [index for index in map(moved.__getitem__, shown) if index >= 0]


def differences(before: Sequence[Any], after: Sequence[Any]) -> Iterator[int]:
    """The indexes, as far as both reach, at which they differ. Quick over what is the same."""
    for start in range(0, min(len(before), len(after)), _BLOCK):
        old, new = before[start : start + _BLOCK], after[start : start + _BLOCK]
        if old != new:
            pairs = enumerate(zip(old, new, strict=False), start)
            yield from (index for index, (was, now) in pairs if was != now)
