import dataclasses
import gzip
import random
import re
import time
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from orderbatch_gui.model.errors import Cancelled, Refusal
from orderbatch_gui.model.progress import Monitor
from orderbatch_gui.model.rows import OrderRow, SlotRow
from orderbatch_gui.project.day import Day
from orderbatch_gui.project.states import finish, new_day, release
from orderbatch_gui.project.store.file import load_project, save_project
from orderbatch_gui.project.store.schema import TABLES
from tests.cases import load_day, planned
from tests.store.days import FULL_DAY, VERSION_1, read_lines, write_lines


@pytest.fixture
def path(tmp_path):
    return tmp_path / "星期一.orderbatch"


def saved_and_loaded(day, path):
    save_project(day, path)
    return load_project(path)


def test_a_file_of_version_1_still_opens():
    assert load_project(VERSION_1) == FULL_DAY


def test_version_1_is_still_what_is_written(path):
    save_project(FULL_DAY, path)
    assert read_lines(path)[1:] == read_lines(VERSION_1)[1:]


def test_the_fixture_uses_every_field():
    """So a field that is added to the model but not to the file fails a test."""
    used = {}

    def visit(value):
        if dataclasses.is_dataclass(value):
            defaults = {
                field.name: field.default_factory()
                if callable(field.default_factory)
                else field.default
                for field in dataclasses.fields(value)
            }
        elif hasattr(value, "_fields"):
            defaults = dict.fromkeys(value._fields) | value._field_defaults
        else:
            if isinstance(value, tuple | dict):
                for part in value.values() if isinstance(value, dict) else value:
                    visit(part)
            return
        for name, default in defaults.items():
            part = getattr(value, name)
            used[type(value), name] = used.get((type(value), name)) or part != default
            visit(part)

    visit(FULL_DAY)
    assert [field for field, differs in used.items() if not differs] == []


def test_every_field_is_documented():
    page = (Path(__file__).parents[2] / "docs" / "project-file.md").read_text(encoding="utf-8")
    for table, fields in TABLES.items():
        row = re.search(rf"^\| [^|]*`{table}`.*", page, re.MULTILINE).group()
        assert [field for field in fields if f"`{field}`" not in row] == []


def test_each_stage_of_a_day_comes_back(path):
    day = planned(load_day())
    on_floor = release(day, [1, 2, 3])
    done = finish(on_floor, [1, 2], returned=[day.batch(1).totes[0].order])
    for stage in Day(), day, on_floor, done, new_day(done):
        assert saved_and_loaded(stage, path) == stage


@given(st.lists(st.text(st.characters()), min_size=6, max_size=6), st.sampled_from([1, 2001]))
def test_any_text_comes_back(tmp_path_factory, cells, copies):
    day = Day((OrderRow(*cells),) * copies, (SlotRow(*cells[:4]),))
    assert saved_and_loaded(day, tmp_path_factory.mktemp("text") / "day") == day


def test_a_newer_version(path):
    write_lines(path, [{"format": "orderbatch-project", "version": 2}, "anything"])
    with pytest.raises(Refusal, match=r"星期一.*newer version"):
        load_project(path)


@pytest.mark.parametrize(
    "content", [b"order,sku\n1,2\n", b"PK\x03\x04", gzip.compress(b"text"), gzip.compress(b"{}")]
)
def test_a_foreign_file(path, content):
    path.write_bytes(content)
    with pytest.raises(Refusal, match="not an OrderBatch project"):
        load_project(path)


def test_a_missing_file_and_a_folder(path):
    with pytest.raises(Refusal, match="cannot be found"):
        load_project(path)
    with pytest.raises(Refusal, match="cannot be read"):
        load_project(path.parent)


def test_a_file_cut_off_anywhere_is_damaged(path):
    whole = VERSION_1.read_bytes()
    for length in 0, *range(2, len(whole), 7), len(whole) - 1:
        path.write_bytes(whole[:length])
        with pytest.raises(Refusal, match="damaged"):
            load_project(path)


def test_a_flipped_bit_never_gives_another_day(path):
    rng = random.Random(1)
    for position in range(0, VERSION_1.stat().st_size, 3):
        content = bytearray(VERSION_1.read_bytes())
        content[position] ^= 1 << rng.randrange(8)
        path.write_bytes(content)
        try:
            loaded = load_project(path)
        except Refusal:
            continue
        assert loaded == FULL_DAY


@pytest.mark.parametrize("wrong", [{"a": 1}, [[1, 2, 3]], float("nan"), ...])
def test_a_wrong_or_missing_value_in_any_field_is_damage(path, wrong):
    for number, line in enumerate(read_lines(VERSION_1)[1:], 1):
        for field in line.keys() - {"table"}:
            lines = read_lines(VERSION_1)
            lines[number][field][:1] = [] if wrong is ... else [wrong]
            with pytest.raises(Refusal, match="damaged"):
                load_project(write_lines(path, lines))


@pytest.mark.parametrize(
    ("table", "field", "value"),
    [
        ("day", "next_number", 7),
        ("settings", "max_orders", 0),
        ("options", "solver", "oracle"),
        ("batches", "batch", 4),
        ("totes", "batch", 99),
        ("totes", "part", 9),
        ("totes", "due", "2026-03-31T14:00+08:00"),
        ("picks", "put", [["nobody", 1]]),
        ("picks", "put", [["007", -1]]),
    ],
)
def test_parts_that_do_not_fit_together_are_damage(path, table, field, value):
    lines = read_lines(VERSION_1)
    next(line for line in lines if line.get("table") == table)[field][0] = value
    with pytest.raises(Refusal, match="damaged"):
        load_project(write_lines(path, lines))


def test_an_unknown_table_is_not_passed_over(path):
    with pytest.raises(Refusal, match="damaged"):
        load_project(write_lines(path, [*read_lines(VERSION_1), {"table": "parcels"}]))


def test_saving_and_loading_can_be_stopped(path):
    save_project(FULL_DAY, path)
    stopped = Monitor(stopped=lambda: True)
    with pytest.raises(Cancelled):
        save_project(Day(), path, stopped)
    with pytest.raises(Cancelled):
        load_project(path, stopped)
    assert load_project(path) == FULL_DAY


SAVE_FOR_EVER = """
import itertools, sys
from pathlib import Path
from orderbatch_gui.model.rows import OrderRow
from orderbatch_gui.project.day import Day
from orderbatch_gui.project.store.file import save_project

rows = tuple(OrderRow(str(number), "A", qty="1") for number in range(30_000))
for number in itertools.count(1):
    save_project(Day(rows, next_number=number), Path(sys.argv[1]))
    print(number)
"""


def test_a_process_killed_while_saving_leaves_its_last_save(path, other_process):
    rng = random.Random(0)
    for _ in range(8):
        process = other_process(SAVE_FOR_EVER, path)
        time.sleep(rng.uniform(0, 0.08))
        process.kill()
        confirmed = 1 + len(process.stdout.read().split())
        process.wait()
        day = load_project(path)
        assert len(day.order_rows) == 30_000
        assert day.next_number in (confirmed, confirmed + 1)
    assert list(path.parent.glob("*.saving")), "no kill came in the middle of a save"
