import _ctypes
import ctypes
import shutil

import pytest

from build_scripts.executable import deferred


@pytest.mark.skipif(not hasattr(_ctypes, "__file__"), reason="needs a shared library to pack")
def test_a_packed_library_is_unpacked_when_it_is_loaded(tmp_path, monkeypatch):
    monkeypatch.setattr(ctypes, "CDLL", ctypes.CDLL)
    library = tmp_path / deferred.LIBRARIES[-1]
    shutil.copy(_ctypes.__file__, library)
    packed = deferred.pack(library, tmp_path)
    library.unlink()
    deferred.unpack_on_demand()
    assert not library.exists()
    assert ctypes.CDLL(str(library)).PyInit__ctypes
    assert set(tmp_path.iterdir()) == {library, packed}
