from orderbatch_gui.model.settings import Options, Solver
from orderbatch_gui.project.edits import set_slot_rows
from orderbatch_gui.solvers.batches import build_batches
from orderbatch_gui.solvers.instance import Assignment, Instance, ints
from orderbatch_gui.solvers.solve import solve
from tests.cases import make_day


def picks_of(batches):
    return [(pick.shelf, pick.slot, pick.put) for batch in batches for pick in batch.picks]


def test_pieces_of_a_line_on_one_shelf_make_one_put():
    problem = make_day({"A": {"x": 5}}, {"1": {"x": 9}}).problem([])
    instance = Instance.of(problem.allocation.parcels, problem.layout, problem.settings)
    pieces = Assignment(ints([0]), ints([0, 0]), ints([0, 0]), ints([2, 3]))
    assert picks_of(build_batches(instance, pieces, 1)) == [("1", "1", (("A", 5),))]


def test_a_line_is_drawn_from_two_shelves_when_neither_has_enough():
    day = make_day({"A": {"x": 10}, "B": {"x": 110}}, {"1": {"x": 100}, "2": {"x": 100}})
    plan = solve(day.problem([]), Options(Solver.ARRIVAL))
    assert picks_of(plan.batches) == [("1", "1", (("A", 10), ("B", 90))), ("2", "1", (("B", 20),))]
    assert plan.totals.picks == 2


def test_two_slots_of_a_shelf_are_one_pick_and_each_keeps_to_its_stock():
    day = make_day({"A": {"x": 5}}, {"1": {"x": 3}})
    (slot,) = day.slot_rows
    day = set_slot_rows(day, [slot, slot._replace(slot="10", stock="4")])
    plan = solve(day.problem([]), Options(Solver.ARRIVAL))
    assert picks_of(plan.batches) == [("1", "1", (("A", 1),)), ("1", "10", (("A", 4),))]
    assert plan.totals.picks == 1
