"""Brings the Qt catalogue up to date with the source, and compiles it.

    python build_scripts/translations.py

Fill in what it reports as untranslated, in Qt Linguist or a text editor, and run it again.
"""

import subprocess
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
LANGUAGE = "zh_CN"
CATALOGUE = ROOT / "resources" / "translations" / f"orderbatch_{LANGUAGE}.ts"
SOURCES = sorted(path.relative_to(ROOT) for path in (ROOT / "orderbatch_gui").rglob("*.py"))


def _run_tool(name: str, *arguments: str | Path) -> None:
    tool = Path(sysconfig.get_path("scripts")) / f"pyside6-{name}"
    subprocess.run([tool, *arguments], cwd=ROOT, check=True)


def main() -> None:
    options = "-silent", "-no-obsolete", "-locations", "none", "-target-language", LANGUAGE
    _run_tool("lupdate", *options, *SOURCES, "-ts", CATALOGUE)
    _run_tool("lrelease", CATALOGUE)


if __name__ == "__main__":
    main()
