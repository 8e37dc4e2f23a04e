import random
from itertools import combinations

import pytest

from orderbatch_gui.model.settings import Options, Solver
from orderbatch_gui.solvers import greedy
from orderbatch_gui.solvers.instance import Instance
from orderbatch_gui.solvers.similarity import Similarity
from orderbatch_gui.solvers.solve import solve
from tests.cases import load_day, make_day
from tests.solvers.brute_force import random_problem

TABLE_4 = {
    0.1: (27, 296, 105, 219.6),
    0.2: (27, 294, 104, 218.0),
    0.3: (28, 295, 106, 219.4),
    0.4: (28, 293, 106, 218.2),
    0.5: (28, 293, 106, 218.2),
    0.6: (25, 281, 105, 210.6),
    0.7: (25, 283, 105, 211.8),
    0.8: (28, 285, 109, 214.6),
    0.9: (31, 292, 115, 221.2),
    1.0: (31, 292, 117, 222.0),
}
TABLE_5 = """
    1,65,86  2,63,66,84,90  3,12,28,76,87,89  4,47,51  5,7,21,60  8,37,40,42,48,85,94
    9,38,61,73,81  10,26,49,83,93,92,97  11,16,31,32,41,46,59  13,35,80,100  14,62  15,44
    17,43,54,71,72  18,33,55,57,79,88  19,27,34,78  20,22,24,29,53,67,68  23,58,70  25,45,50
    30,74  36,96  39,91  56,82,95  64,98,99  69,77  6,52,75
"""


def groups(plan):
    return {frozenset(tote.order for tote in batch.totes) for batch in plan.batches}


def similarities(problem, weight):
    instance = Instance.of(problem.allocation.parcels, problem.layout, problem.settings)
    return list(Similarity(instance, weight).rows(range(instance.order_count)))


@pytest.mark.parametrize("weight", TABLE_4)
def test_table_4_of_the_paper(weight):
    plan = solve(load_day().problem([]), Options(Solver.GREEDY, similarity_weight=weight))
    batches, picks, moves, _, cost = plan.totals
    assert (batches, picks, moves, cost) == TABLE_4[weight]


def test_table_5_of_the_paper_batch_for_batch():
    plan = solve(load_day().problem([]), Options(Solver.GREEDY))
    assert groups(plan) == {frozenset(batch.split(",")) for batch in TABLE_5.split()}
    assert plan.baseline.cost == 293.8


@pytest.mark.parametrize(("weight", "expected"), [(1, 1 / 2), (0, 2 / 3), (0.6, 0.3 + 0.8 / 3)])
def test_the_worked_similarities_of_section_3(weight, expected):
    shelves = {"1": "AGHIJ", "2": "BCDHF", "3": "EFIGC"}
    day = make_day(
        {"i": dict.fromkeys("ADE", 1), "j": dict.fromkeys("BDE", 1)},
        {shelf: dict.fromkeys(skus) for shelf, skus in shelves.items()},
    )
    assert list(similarities(day.problem([]), weight)[0]) == pytest.approx([0, expected])


def as_printed(matrix, max_orders):
    def z(batch):
        return sum(matrix[i][j] for i, j in combinations(batch, 2)) / len(batch)

    batches = [[order] for order in range(len(matrix))]
    while True:
        gains = [
            (z(first + second) - z(first) - z(second), first, second)
            for first, second in combinations(batches, 2)
            if len(first + second) <= max_orders
        ]
        best = max((gain for gain, _, _ in gains), default=0)
        if best <= 1e-12:
            return {frozenset(map(str, batch)) for batch in batches}
        _, first, second = next(entry for entry in gains if entry[0] >= best - 1e-12)
        batches.remove(second)
        first += second


@pytest.mark.parametrize("seed", range(20))
def test_it_merges_as_the_cubic_algorithm_does_even_among_ties(seed):
    problem = random_problem(random.Random(seed), orders=30, skus=6, shelves=3, copies=2)
    plan = solve(problem, Options(Solver.GREEDY, similarity_weight=0.5))
    assert groups(plan) == as_printed(similarities(problem, 0.5), problem.settings.max_orders)


def test_a_day_larger_than_a_block_is_still_planned_well(monkeypatch):
    monkeypatch.setattr(greedy, "BLOCK_SIZE", 40)
    plan = solve(load_day().problem([]), Options(Solver.GREEDY))
    assert 210.6 != plan.totals.cost < plan.baseline.cost
