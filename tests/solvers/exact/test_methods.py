"""Each method on its own, against brute force or against the other."""

import math
from functools import partial
from random import Random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orderbatch_gui.solvers.bounds import fewest_picks_and_moves
from orderbatch_gui.solvers.exact import partition as partitioning
from orderbatch_gui.solvers.exact.budget import Budget
from orderbatch_gui.solvers.exact.integer import choose_best_shelves, solve_program
from orderbatch_gui.solvers.exact.limits import merged, most_batches
from orderbatch_gui.solvers.exact.methods import offer_batches
from orderbatch_gui.solvers.exact.parts import joined, split
from orderbatch_gui.solvers.exact.program import Program
from orderbatch_gui.solvers.exact.record import Record
from orderbatch_gui.solvers.exact.sharing import share_out
from orderbatch_gui.solvers.instance import Outcome
from orderbatch_gui.solvers.shelves import choose_shelves
from tests.cases import make_day
from tests.solvers.brute_force import cheapest_cost, random_problem, tiny_problems
from tests.solvers.exact.starts import checked_cost, instance_of, poor_record


def partition(record, steps=math.inf):
    partitioning.partition(record, Budget(steps), partial(offer_batches, record))


def assert_solved(problem, record, optimum):
    assert checked_cost(problem, record.assignment) == pytest.approx(optimum, rel=1e-12)
    assert record.bound == pytest.approx(optimum, rel=1e-12)


@given(tiny_problems(max_orders=5))
def test_the_integer_program_agrees_with_brute_force(problem):
    record = poor_record(problem)
    solve_program(record)
    assert_solved(problem, record, cheapest_cost(problem))


@given(tiny_problems(copies=1, max_orders=6))
def test_set_partitioning_agrees_with_brute_force(problem):
    record = poor_record(problem)
    partition(record)
    assert_solved(problem, record, cheapest_cost(problem))


@given(
    tiny_problems(max_orders=4) | tiny_problems(copies=1),
    st.sampled_from([1e6, 3e6, 1e7, math.inf]),
)
def test_no_bound_exceeds_the_optimum_wherever_the_work_ends(problem, steps):
    record, bounds = poor_record(problem), []
    record.cost *= 2  # A record holds its bound to its cost, which would hide a wrong one.
    record.on_change = lambda outcome: bounds.append(outcome.lower_bound)
    share_out(record, Budget(steps))
    partitioning.partition(record, Budget(steps), lambda _: None)
    assert max(bounds, default=record.bound) <= cheapest_cost(problem) + 1e-8


@pytest.mark.parametrize("seed", range(10))
def test_branch_and_cut_over_cramped_pools_agrees_with_the_integer_program(seed, monkeypatch):
    monkeypatch.setattr(partitioning, "_ROOMS", (4, 16, 10_000))
    monkeypatch.setattr(partitioning, "dive", lambda *_: None)
    problem = random_problem(Random(seed), orders=11, skus=9, rules=seed % 2)
    by_program, by_partition = poor_record(problem), poor_record(problem)
    solve_program(by_program)
    partition(by_partition)
    assert_solved(problem, by_partition, by_program.cost)


@given(tiny_problems())
def test_the_warm_start_is_a_solution_of_the_program(problem):
    record = poor_record(problem)
    program = Program(record.instance)
    values = program.values(record.assignment)
    for variable in program.model.variables():
        variable.varValue = values.get(variable.name, 0)
    assert program.model.valid(1e-9)
    assert program.model.objective.value() * record.unit <= record.cost + 1e-6


def test_more_batches_than_the_fewest_can_be_cheapest():
    orders = {f"{sku}{number}": {sku: 1} for sku in "abc" for number in range(2)}
    problem = make_day(orders, {"1": dict.fromkeys("abc")}, max_orders=3, move_cost=0).problem(())
    record = poor_record(problem)
    solve_program(record)
    assert len(set(record.assignment.batch_of)) == 3
    assert_solved(problem, record, 1.8)


def test_shelves_are_chosen_better_than_greedily():
    shelves = {"big": "abde", "left": "abc", "right": "def", "spare c": "c", "spare f": "f"}
    shelves = {shelf: dict.fromkeys(skus) for shelf, skus in shelves.items()}
    record = poor_record(make_day({"1": dict.fromkeys("abcdef", 1)}, shelves).problem(()))
    assert record.assignment.picks_and_moves(record.instance) == (6, 3)
    choose_best_shelves(record, record.assignment.batch_of)
    assert record.assignment.picks_and_moves(record.instance) == (6, 2)


@given(st.randoms(use_true_random=True), st.integers(1, 40))
def test_merging_leaves_no_more_batches_than_the_safe_number(rng, orders):
    problem = random_problem(rng, orders=orders, copies=2, scarce=True, rules=True)
    instance = instance_of(problem)
    batch_of = np.arange(orders)
    for group in instance.rush_groups:
        batch_of[group] = group[0]
    scattered = choose_shelves(instance, batch_of)
    gathered = merged(instance, scattered)
    assert checked_cost(problem, gathered) <= scattered.cost(instance)
    assert len(set(gathered.batch_of)) <= most_batches(instance)


@given(st.randoms(use_true_random=True))
def test_a_day_costs_what_its_parts_cost(rng):
    problem = random_problem(rng, orders=5, skus=25, shelves=25, scarce=True, rules=True)
    start = poor_record(problem)
    parts = list(split(start.instance, start.assignment))
    for part in parts:
        solve_program(part.record)
    assignment, bound = joined(start.instance, parts, Outcome(start.assignment))
    whole = Record(start.instance, assignment)
    whole.bound = bound
    assert_solved(problem, whole, cheapest_cost(problem))


@given(tiny_problems(), st.floats(0, 1))
def test_a_bound_is_rounded_up_to_the_next_possible_cost(problem, share):
    record = poor_record(problem)
    record.cost = 3 * record.cost + 1
    picks, moves = fewest_picks_and_moves(record.instance)
    bound = record.bound + share * sum((problem.settings.pick_cost, problem.settings.move_cost))
    costs = [problem.settings.cost(picks + p, moves + m) for p in range(3) for m in range(3)]
    record.at_least(bound / record.unit)
    assert bound - 1e-3 <= record.bound <= min(c for c in costs if c >= bound - 1e-8) + 1e-8
