"""Collects the licences of what the executable bundles."""

import re
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path, PurePath

from executable.contents import is_system_library

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_COMMON_LICENCES = Path("/usr/share/common-licenses")
_PREAMBLE = """\
OrderBatch bundles the software below.

Qt and PySide6 are used unchanged, as shared libraries, under the GNU Lesser General Public
License, version 3 (https://www.gnu.org/licenses/lgpl-3.0.html). Their source is at
https://code.qt.io, and the notices of what they contain at
https://doc.qt.io/qt-6/licenses-used-in-qt.html. To use another build of them, run OrderBatch
from its source, or build the executable again.
"""


def notices(modules: Iterable[str], files: Iterable[tuple[str, str]]) -> str:
    """From the names of the bundled modules, and the name and source of each bundled file."""
    files = list(files)
    packages = {name.split(".")[0] for name in modules}
    packages |= {PurePath(name).parts[0] for name, _ in files} | {"PyInstaller"}
    owners = metadata.packages_distributions()
    names = {name for package in packages for name in owners.get(package, ())} - {"orderbatch"}
    sections = [*map(_distribution, sorted(names, key=str.lower)), *_others(files)]
    return f"\n\n{'=' * 100}\n".join([_PREAMBLE, *sections])


def _distribution(name: str) -> str:
    distribution = metadata.distribution(name)
    fields = distribution.metadata
    licence = (fields.get_all("License-Expression") or fields.get_all("License") or [""])[0]
    texts = [
        _read(Path(str(file.locate())))
        for file in distribution.files or ()
        if file.parts[0].endswith(".dist-info") and _LICENCE_FILE.search(str(file))
    ]
    return "\n\n".join([f"{name} {distribution.version}", *(texts or [licence])])


def _others(files: list[tuple[str, str]]) -> Iterator[str]:
    """What did not come from a wheel, as far as this machine has its terms."""
    folders = Path(sys.base_prefix), Path(sysconfig.get_path("stdlib"))
    candidates = {
        "Python": [folder / "LICENSE.txt" for folder in folders],
        "Tcl/Tk": [Path(source) for name, source in files if name.endswith("license.terms")],
        "GNU LGPL, version 3": [_COMMON_LICENCES / "LGPL-3"],
        "GNU GPL, version 3, on which the LGPL builds": [_COMMON_LICENCES / "GPL-3"],
    }
    for name, source in files:
        if is_system_library(PurePath(name), source):
            stem = name.split(".so")[0]
            candidates[stem] = sorted(Path("/usr/share/doc").glob(f"{stem}[-0-9]*/copyright"))
    for title, paths in candidates.items():
        if path := next(filter(Path.is_file, paths), None):
            yield f"{title}\n\n{_read(path)}"


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
