"""Compiled kernels on disk: those that came with the executable, then the user's own.

This stands in for numba's cache, which has no read-only part, fails for good on a damaged file, and
misses a changed helper. It uses numba's private parts, hence the upper bound in pyproject.toml.
"""

import gzip
import hashlib
import logging
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import llvmlite
import numba
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.runtime import rtsys
from numba.core.serialize import dumps

from orderbatch_gui import __version__
from orderbatch_gui.files import atomic_write
from orderbatch_gui.model.errors import Refusal
from orderbatch_gui.paths import cache_dir, resource

FOLDER = f"kernels-{__version__}"

_log = logging.getLogger(__name__)


class KernelCache(NullCache):  # type: ignore[misc]
    """A gzip file for each signature and processor, as its checksum catches damaged code."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = f"{function.__module__}.{function.__qualname__}"
        self._sources = _fingerprint(Path(sys.modules[function.__module__].__file__ or "").parent)

    def load_overload(self, signature: object, context: Any) -> Any:
        rtsys.initialize(context)  # numba would load its whole compiler here, for half a second.
        name = self._file_name(signature, context.codegen())
        for path in _copies(name):
            try:
                payload = pickle.loads(gzip.decompress(path.read_bytes()))
                return CompileResult._rebuild(context, *payload)
            except FileNotFoundError:
                continue
            except Exception as error:  # Whatever is wrong with the file, compiling replaces it.
                _log.info("The compiled kernel %s cannot be used: %r", path, error)
        return None

    def save_overload(self, signature: object, result: Any) -> None:
        if result.library.has_dynamic_globals:  # Addresses that hold for this process only.
            return
        try:
            path = cache_dir() / FOLDER / self._file_name(signature, result.codegen)
            path.parent.mkdir(exist_ok=True)
            with atomic_write(path) as stream:
                stream.write(gzip.compress(dumps(result._reduce()), compresslevel=1))
        except (OSError, Refusal) as error:
            _log.info("The compiled kernel %s cannot be kept: %r", self._name, error)

    def _file_name(self, signature: object, codegen: Any) -> str:
        tools = sys.implementation.cache_tag, numba.__version__, llvmlite.__version__
        key = self._name, self._sources, signature, codegen.magic_tuple(), tools
        digest = hashlib.sha256(repr(key).encode()).hexdigest()[:16]
        return f"{self._name.rpartition('.')[2]}-{digest}.gz"


def _copies(name: str) -> list[Path]:
    paths = [resource(FOLDER, name)]
    with suppress(OSError):
        paths.append(cache_dir() / FOLDER / name)
    return paths


@cache
def _fingerprint(folder: Path) -> str:
    """A kernel may take its helpers and constants from its own folder, and from jit.py."""
    paths = [*sorted(folder.glob("*.py")), Path(__file__).with_name("jit.py")]
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()
