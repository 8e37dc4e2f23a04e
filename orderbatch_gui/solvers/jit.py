"""numba, set up once: kernels release the GIL and are cached per user and version."""

import hashlib
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core.caching import UserWideCacheLocator

from orderbatch_gui import __version__
from orderbatch_gui.paths import cache_dir

signed = cast(Callable[[Any], int], np.int64)
"""For kernels, where `int` leaves a number unsigned, and a sum with a signed one is a float."""

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    return _cached(function)


def hot_kernel(function: Function) -> Function:
    """A kernel that allocates nothing, and so is spared numba's reference counting."""
    return _cached(function, _nrt=False)


def inline(function: Function) -> Function:
    """A small helper of kernels. It must not allocate."""
    options = {"forceinline": True, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return cast(Function, numba.njit(function, error_model="numpy", _nrt=False, **options))


def _cached(function: Function, **options: bool) -> Function:
    compiled = numba.njit(function, nogil=True, error_model="numpy", **options)
    with suppress(RuntimeError):  # No folder to write to: compile on every start.
        compiled.enable_caching()
    return cast(Function, compiled)


class Locator(UserWideCacheLocator):  # type: ignore[misc]
    """numba's own would follow the working directory when frozen, and miss changed helpers."""

    def __init__(self, function: Callable[..., Any], source: str) -> None:
        self._py_file = source
        self._module = sys.modules[function.__module__]

    @classmethod
    def from_function(cls, function: Callable[..., Any], source: str) -> "Locator | None":
        locator = cls(function, source)
        try:
            locator.ensure_cache_path()
        except OSError:
            return None
        return locator

    def get_cache_path(self) -> str:
        # A folder for each stamp, or two installations would keep overwriting each other's.
        return str(cache_dir() / f"kernels-{__version__}-{self.get_source_stamp()}")

    def get_source_stamp(self) -> str:
        return _fingerprint(Path(self._module.__file__ or "").parent)

    def get_disambiguator(self) -> str:
        return Path(self._py_file).parent.name


@cache
def _fingerprint(package: Path) -> str:
    sources = b"".join(path.read_bytes() for path in sorted(package.glob("*.py")))
    return hashlib.sha256(sources + numba.__version__.encode()).hexdigest()[:12]


numba.config.CACHE_LOCATOR_CLASSES = f"{__name__}.Locator"
