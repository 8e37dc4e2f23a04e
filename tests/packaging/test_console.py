import json

import numpy as np
import pytest

from orderbatch_gui.cli.console import write_json


@pytest.mark.parametrize("name", ["羊毛帽 🧶", 'é"\\é', "half \ud83e of a pair"])
def test_json_survives_any_code_page(capsysbinary, tmp_path, name):
    value = {"name": name}
    write_json(value)
    write_json(value, tmp_path / "plan.json")
    for data in capsysbinary.readouterr().out, (tmp_path / "plan.json").read_bytes():
        assert json.loads(data.decode("cp437")) == value


@pytest.mark.parametrize("name", ["cup", "\ud83e"])
def test_json_is_spelled_as_the_standard_library_spells_it(capsys, name):
    write_json({"cost": np.float64(170), "batches": [lambda: {"put": {name: 2}}], "due": None})
    plain = {"cost": 170.0, "batches": [{"put": {name: 2}}], "due": None}
    assert capsys.readouterr().out == json.dumps(plain) + "\n"
