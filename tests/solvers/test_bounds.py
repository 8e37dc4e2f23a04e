import pytest
from hypothesis import given, settings

from orderbatch_gui.solvers.bounds import fewest_picks_and_moves, lower_bound
from tests.cases import make_day
from tests.solvers.brute_force import cheapest_cost, tiny_problems
from tests.solvers.exact.starts import instance_of


@settings(max_examples=200)
@given(tiny_problems(max_orders=5))
def test_the_bound_never_exceeds_the_optimum(problem):
    assert lower_bound(instance_of(problem)) <= cheapest_cost(problem)


@pytest.mark.parametrize(
    ("orders", "shelves", "rules", "expected"),
    [
        pytest.param(
            [{"a": 1}, {"a": 1}, {"b": 1}], [{"a": None, "b": None}], {}, (2, 2), id="totes"
        ),
        pytest.param([{"a": 3}] * 3, [{"a": None}], {"max_units": 5}, (3, 3), id="unit limit"),
        pytest.param([{"a": 3}, {"a": 2}], [{"a": 2}] * 3, {}, (3, 3), id="scarce stock"),
        pytest.param(
            [{"a": 1}, {"b": 1}], [{"a": None}, {"b": None}] * 2, {}, (2, 2), id="either shelf"
        ),
        pytest.param(
            [{"a": 1, "b": 1, "c": 1}],
            [{"a": None, "b": None}, {"b": None, "c": None}, {"c": None, "a": None}],
            {},
            (3, 2),
            id="no shelf has it all",
        ),
    ],
)
def test_the_bound_sees(orders, shelves, rules, expected):
    def named(items):
        return {str(number): item for number, item in enumerate(items)}

    day = make_day(named(orders), named(shelves), max_orders=2, **rules)
    assert fewest_picks_and_moves(instance_of(day.problem(()))) == expected
