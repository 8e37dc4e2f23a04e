"""Brings the Qt catalogues up to date with the source, and compiles them.

    python build_scripts/translations.py [AREA ...]

Fill in what it reports as untranslated, in Qt Linguist or a text editor, and run it again.
"""

import argparse
import subprocess
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ROOT / "orderbatch_gui"
LANGUAGE = "zh_CN"
AREAS = {
    "sheets": ("sheets", "cli", "ui/importing"),
    "printing": ("printing", "ui/output"),
    "editors": ("ui/editors",),
    "window": ("ui",),
    "core": (".",),
}
"""A source file belongs to the first area that has one of its folders."""


def catalogue(area: str) -> Path:
    return ROOT / "resources" / "translations" / f"{area}_{LANGUAGE}.ts"


def sources(area: str) -> list[Path]:
    return [path for path in sorted(PACKAGE.rglob("*.py")) if _area_of(path) == area]


def _area_of(path: Path) -> str:
    return next(
        area
        for area, folders in AREAS.items()
        if any(path.is_relative_to(PACKAGE / folder) for folder in folders)
    )


def _run_tool(name: str, *arguments: str | Path) -> None:
    tool = Path(sysconfig.get_path("scripts")) / f"pyside6-{name}"
    subprocess.run([tool, *arguments], check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description="Updates and compiles the Qt catalogues.")
    parser.add_argument("areas", nargs="*", metavar="AREA", help=", ".join(AREAS))
    areas = parser.parse_args().areas or AREAS
    if unknown := set(areas) - AREAS.keys():
        parser.error(f"no such area: {', '.join(sorted(unknown))}")
    for area in areas:
        options = "-silent", "-no-obsolete", "-locations", "none", "-target-language", LANGUAGE
        _run_tool("lupdate", *options, *sources(area), "-ts", catalogue(area))
        _run_tool("lrelease", catalogue(area))


if __name__ == "__main__":
    main()
