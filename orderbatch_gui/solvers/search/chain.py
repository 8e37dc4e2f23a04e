"""One run of annealing, from hot to cold, in rounds."""

import math
import time
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np

from orderbatch_gui.solvers.instance import Assignment
from orderbatch_gui.solvers.run import Run
from orderbatch_gui.solvers.search.deadlines import Deadlines
from orderbatch_gui.solvers.search.decomposition import decompose, spare_stock
from orderbatch_gui.solvers.search.kernel.random_numbers import Seed, seed_from
from orderbatch_gui.solvers.search.kernel.state import Subproblem
from orderbatch_gui.solvers.search.kernel.sweep import Round, anneal
from orderbatch_gui.solvers.search.kernel.vectors import aligned
from orderbatch_gui.solvers.search.repair import within_limits
from orderbatch_gui.solvers.search.strategy import Strategy
from orderbatch_gui.solvers.search.task import Task
from orderbatch_gui.solvers.search.workspace import Workspace

Mapper = Callable[..., Iterable[Any]]
"""`map`, or a thread pool's."""

_WORK_TO_REPORT, _WORK_A_LINE_TO_REPORT = 1e8, 2000
"""A valid plan is made only after this much work, since making and judging one takes a while."""
_ROUNDS_IN_QUENCH = 3
"""For one round before it."""
_LAST_STEPS = 0.96, 0.99, 1.0
_NOISE_SIZE = 2048
_RIGID = 1e8


class Chain:
    def __init__(
        self, task: Task, strategy: Strategy, run: Run, number: int, mapper: Mapper
    ) -> None:
        self._solution = solution = task.solution.copy()
        self._cut_offs, self._given = task.cut_offs, task.parameters
        self._deadlines = Deadlines(solution, task.cut_offs, task.by_due_time, task.parameters)
        self._coolness = task.coolness
        self._strategy, self._run, self._map = strategy, run, mapper
        few = min(1.2, self._given.few_batches / len(solution.batch_group)) * (number % 3 < 2)
        self._stiffness = self._given.stiffness * (1 + few**2)
        self._rng = np.random.default_rng([run.options.seed, number])
        batches = math.ceil(len(solution.batch_group) / strategy.subproblems)
        noise = self._rng.gumbel(size=_NOISE_SIZE)
        self._space = Workspace(solution.orders, solution.row_count, batches, noise)
        self._started = time.monotonic()
        self._rounds = 0.0

    @property
    def progress(self) -> float:
        """From 0 to 1, by work or by the clock, whichever is further on."""
        by_clock = self._run.share_gone(self._started)
        return min(1.0, max(self._rounds / self._strategy.rounds, by_clock))

    def plans(self) -> Iterator[Assignment | None]:
        """Yields after each round: now and then a valid plan, and always at the end."""
        strategy, lines = self._strategy, len(self._solution.instance.line_sku)
        interval = (_WORK_TO_REPORT + _WORK_A_LINE_TO_REPORT * lines) / strategy.round_work
        interval /= math.ceil(strategy.subproblems / 2)
        interval *= 3 if len(self._cut_offs.times) > 2 else 1
        reported = 0.0
        while (progress := self.progress) < 1 and not self._run.over():
            length = 1 / _ROUNDS_IN_QUENCH if progress > self._given.quench_from else 1
            self._round(progress, length * strategy.round_work)
            self._rounds += length
            due = self._rounds >= reported + interval
            reported = self._rounds if due else reported
            yield self._plan() if due else None
        if self._rounds:
            # However early the run was cut short, a few hard sweeps relieve the overfull batches.
            for step in _LAST_STEPS:
                if step >= progress:
                    self._round(step, strategy.sweep_work)
            yield self._plan()

    def _plan(self) -> Assignment:
        plan = self._solution.assignment()
        return plan._replace(batch_of=within_limits(self._solution.instance, plan.batch_of))

    def _settings(self, progress: float, work: float) -> Round:
        given, solution, day = self._given, self._solution, self._solution.orders

        def geometric(*levels: float) -> float:
            times = 0, given.quench_from, given.hard_from, 1
            return math.exp(np.interp(progress, times, np.log(levels)))

        last, lines = given.last_temperature, len(solution.instance.line_sku) / len(day.loads)
        mean_cost = float(solution.batch_costs().sum() / len(day.loads) * day.capacity)
        return Round(
            work=math.ceil(work),
            temperature=self._coolness
            * geometric(given.first_temperature, given.freezing_temperature, last, last / 10),
            stiffness=self._stiffness / day.capacity,
            hardening=geometric(1, 1, given.hardening, _RIGID),
            least_price=given.least_price / day.capacity,
            least_cost=given.least_cost * mean_cost,
            multiplier_step=float(given.multiplier_step),
            cluster_rate=float(min(given.most_cluster_rate, given.cluster_rate / lines**2)),
            largest_cluster=given.largest_cluster * day.capacity,
            reshelving_rate=float(given.reshelving_rate),
        )

    def _round(self, progress: float, work: float) -> None:
        solution, deadlines, count = self._solution, self._deadlines, self._strategy.subproblems
        now, space = self._settings(progress, work), self._space
        deadlines.update(progress)
        part_of = decompose(solution, count, self._given.cost_blur, self._rng)
        spare, keeper = spare_stock(solution, part_of, self._rng)
        # Sorted by these keys, the batches that an order may join lie side by side.
        ranks = len(self._cut_offs.times)
        keys = solution.batch_group * ranks + deadlines.of_batch
        order_part, place = part_of[solution.batch_of], np.empty_like(part_of)

        def anneal_part(number: int, seed: Seed) -> None:
            own, orders = np.flatnonzero(part_of == number), np.flatnonzero(order_part == number)
            own = own[np.argsort(keys[own], kind="stable")]
            place[own] = np.arange(len(own))
            first_key = solution.instance.group[orders] * ranks
            priced = own if deadlines.time_price.any() else own[:0]
            part = Subproblem(
                orders,
                batch_of=place[solution.batch_of[orders]],
                first_allowed=np.searchsorted(keys[own], first_key),
                end_allowed=np.searchsorted(
                    keys[own], first_key + self._cut_offs.of_order[orders], "right"
                ),
                multipliers=solution.multipliers.take(own, axis=1),
                time_price=aligned(priced.shape, np.float32),
                paid=np.zeros((2, len(own)), np.int64),
                spare=np.where((keeper == number) | (keeper < 0), spare, 0),
                seed=seed,
            )
            part.time_price[:] = deadlines.time_price[priced]
            if len(orders):
                anneal(solution.orders, part, space.batches, space.request, space.scores, now)
            solution.batch_of[orders] = own[part.batch_of]
            solution.multipliers[:, own], solution.paid[:, own] = part.multipliers, part.paid

        list(self._map(anneal_part, range(count), [seed_from(self._rng) for _ in range(count)]))
