"""Which method suits which part of a day, and how much work each is given."""

import math
from collections.abc import Callable
from functools import partial

from orderbatch_gui.solvers.exact.budget import Budget
from orderbatch_gui.solvers.exact.limits import most_batches
from orderbatch_gui.solvers.exact.partition import partition
from orderbatch_gui.solvers.exact.record import Record
from orderbatch_gui.solvers.instance import Instance, Ints, Outcome
from orderbatch_gui.solvers.shelves import choose_shelves

_MAX_PARTITION_ORDERS = 600
_MAX_PARTITION_LINES = 20_000
_MAX_PROGRAM_SIZE = 100_000
"""Batches times lines and sources, which is about the number of its rows."""
_TURNS = ((3e9, 5.0), (2e10, 60.0), (0, math.inf))
"""Steps of set partitioning and seconds of the integer program, shared by the open parts."""
_REWARD = 7
"""Set partitioning gets so many times its steps again if they sufficed for the relaxation."""
_FEWEST_SHARES = 20
"""A part never gets a smaller share of a turn than one in this many."""

Send = Callable[[tuple[int, Outcome]], None]


def has_method(instance: Instance) -> bool:
    return _can_partition(instance) or _can_program(instance)


def offer_batches(record: Record, batch_of: Ints) -> None:
    record.offer(choose_shelves(record.instance, batch_of))


def prove_all(records: list[Record], send: Send) -> None:
    """Sends the index and outcome of a record whenever it improves. For a child process only.

    It cannot be foreseen which method will succeed, so they take turns of growing length.
    """
    for index, record in enumerate(records):
        record.on_change = partial(_send_numbered, send, index)
    to_partition = {record for record in records if _can_partition(record.instance)}
    for steps, seconds in _TURNS:
        records = [record for record in records if not record.proved]
        shares = min(len(records), _FEWEST_SHARES)
        for record in records:
            program_first = not record.instance.one_shelf_a_sku
            if program_first:
                _program(record, seconds / shares)
            if steps and record in to_partition and _partition(record, steps / shares):
                to_partition.remove(record)
            if not program_first:
                _program(record, seconds / shares)


def _send_numbered(send: Send, index: int, outcome: Outcome) -> None:
    send((index, outcome))


def _can_partition(instance: Instance) -> bool:
    lines = len(instance.line_sku)
    return instance.order_count <= _MAX_PARTITION_ORDERS and lines <= _MAX_PARTITION_LINES


def _can_program(instance: Instance) -> bool:
    size = most_batches(instance) * (len(instance.line_sku) + len(instance.source_shelf))
    return size <= _MAX_PROGRAM_SIZE


def _partition(record: Record, steps: float) -> bool:
    def take(batch_of: Ints) -> None:
        offer_batches(record, batch_of)
        if not record.proved and not record.instance.one_shelf_a_sku:
            from orderbatch_gui.solvers.exact.integer import choose_best_shelves

            choose_best_shelves(record, batch_of)

    return record.proved or partition(record, Budget(steps), take, _REWARD * steps)


def _program(record: Record, seconds: float) -> None:
    if not record.proved and _can_program(record.instance):
        from orderbatch_gui.solvers.exact.integer import solve_program  # PuLP is slow to import.

        solve_program(record, seconds)
