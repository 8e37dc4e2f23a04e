"""A plan in the making: the arrays that annealing changes in place."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from orderbatch_gui.solvers.instance import (
    Assignment,
    Flags,
    Floats,
    Instance,
    Ints,
    distinct,
    starts,
)

COST_SCALE = 600
"""Kernels count in whole numbers: the dearer of a pick and a move costs this much."""


@dataclass(frozen=True, eq=False)
class Draft:
    """An "item" is a draw: a line, or a piece of one that stock forced apart."""

    instance: Instance
    pick_cost: int
    move_cost: int
    item_start: Ints
    item_line: Ints
    item_sku: Ints
    item_qty: Ints
    stakes: Floats
    """For each order, the size of a typical change in cost when it moves. Scales temperature."""
    item_source: Ints
    batch_of: Ints
    """The lowest labels are the batches that may hold rush orders."""

    @classmethod
    def of(cls, instance: Instance, start: Assignment) -> "Draft":
        costs = instance.settings.pick_cost, instance.settings.move_cost
        pick, move = (max(1, round(COST_SCALE * c / max(costs))) if c else 0 for c in costs)
        order, sku = instance.line_order[start.draw_line], instance.line_sku[start.draw_line]
        # Items with no choice come first, so that the others see which shelves come anyway.
        items = np.lexsort((np.diff(instance.source_start)[sku], order))
        return cls(
            instance,
            pick,
            move,
            starts(np.bincount(order)),
            start.draw_line[items],
            sku[items],
            start.draw_qty[items],
            _stakes(instance, order, sku, instance.source_shelf[start.draw_source], pick, move),
            start.draw_source[items],
            start.batch_of.copy(),
        )

    def copy(self) -> "Draft":
        return replace(self, item_source=self.item_source.copy(), batch_of=self.batch_of.copy())

    def assignment(self, batch_of: Ints) -> Assignment:
        return Assignment(batch_of.copy(), self.item_line, self.item_source.copy(), self.item_qty)


def _stakes(
    instance: Instance, order: Ints, sku: Ints, shelf: Ints, pick: int, move: int
) -> Floats:
    """Each shelf and shared SKU is saved or not, like a coin toss, so their squares add up."""
    shared = np.bincount(order, np.bincount(instance.line_sku)[sku] > 1)
    shelves = np.bincount(distinct(order * instance.shelf_count + shelf) // instance.shelf_count)
    stakes: Floats = np.sqrt(np.maximum(shared * pick**2 + shelves * move**2, 1.0))
    return stakes


class Group(NamedTuple):
    """Some batches and their orders: what one core anneals during one round."""

    batches: Ints
    orders: Ints
    batch_of: Ints
    """For each of `orders`, an index into `batches`."""
    takes_rush: Flags


def members(start: Ints, runs: Ints) -> Ints:
    """The elements of these runs, one run after another."""
    lengths = start[runs + 1] - start[runs]
    return np.arange(lengths.sum()) + np.repeat(start[runs] - starts(lengths)[:-1], lengths)
