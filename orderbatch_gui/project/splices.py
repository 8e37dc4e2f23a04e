"""Changing a few of half a million rows, and finding the change again, without a wait."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import TypeVar

Item = TypeVar("Item")

_BLOCK = 512


def spliced(items: Iterable[Item], changes: Mapping[int, Sequence[Item]]) -> tuple[Item, ...]:
    """Any number of items in the place of the one at each index; one past the end appends."""

    def runs() -> Iterator[Iterable[Item]]:
        rest, done = iter(items), 0
        for index in sorted(changes):
            yield islice(rest, index - done)
            next(rest, None)
            yield changes[index]
            done = index + 1
        yield rest

    return tuple(chain.from_iterable(runs()))


def differences(before: Sequence[Item], after: Sequence[Item]) -> Iterator[int]:
    """The indexes, as far as both reach, at which they differ."""
    for start in range(0, min(len(before), len(after)), _BLOCK):
        old, new = before[start : start + _BLOCK], after[start : start + _BLOCK]
        if old != new:
            pairs = enumerate(zip(old, new, strict=False), start)
            yield from (index for index, (was, now) in pairs if was != now)
