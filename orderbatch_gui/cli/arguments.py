"""The flags of every command. This runs before the window opens, so it imports next to nothing."""

from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence
from pathlib import Path

from orderbatch_gui import __version__
from orderbatch_gui.model.settings import Effort, Options, Settings, Solver

_COMMANDS = {
    "plan": "group orders into batches; write JSON, a workbook or pick lists",
    "read": "print the orders or the layout in a file as JSON",
    "self-test": "try import, every solver, PDF and a window",
}


def parse(argv: Sequence[str]) -> Namespace:
    if not argv or argv[0] not in _COMMANDS:
        return _window_parser().parse_args(argv)
    command, *rest = argv
    parser = ArgumentParser(f"orderbatch {command}", description=_COMMANDS[command])
    parser.set_defaults(command=command)
    if command == "plan":
        _add_plan(parser)
    elif command == "read":
        _add_read(parser)
    return parser.parse_args(rest)


def _window_parser() -> ArgumentParser:
    commands = "\n".join(f"  {name:<11}{text}" for name, text in _COMMANDS.items())
    parser = ArgumentParser(
        "orderbatch",
        usage="%(prog)s [FILE]\n       %(prog)s COMMAND ...",
        description="Without a command, opens the window.",
        epilog=f"commands (each has its own --help):\n{commands}",
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.set_defaults(command=None)
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="a project or a sheet")
    parser.add_argument("--version", action="version", version=f"OrderBatch {__version__}")
    return parser


def _add_read(parser: ArgumentParser) -> None:
    parser.add_argument("kind", choices=["orders", "layout"])
    parser.add_argument("file", type=Path, metavar="FILE")
    _add_table(parser, "", "the table")
    _add_reading(parser)


def _add_plan(parser: ArgumentParser) -> None:
    parser.add_argument("orders", type=Path, metavar="ORDERS")
    parser.add_argument("--layout", type=Path, help="default: a sheet or a column of ORDERS")
    _add_rules(parser)
    _add_solving(parser)
    add = parser.add_argument_group("output").add_argument
    add("--json", type=Path, metavar="FILE", help="the plan; - is standard output")
    add("--xlsx", type=Path, metavar="FILE", help="the plan as a workbook")
    add("--pdf", type=Path, metavar="FILE", help="a pick list for each batch")
    add("--paper", type=str.upper, choices=["A4", "A5", "LETTER"], default="A4")
    add("--replenishment", type=Path, metavar="FILE", help="what is short, as a workbook")
    _add_table(parser, "", "the order table")
    _add_table(parser, "layout-", "the layout table")
    _add_reading(parser)


def _add_rules(parser: ArgumentParser) -> None:
    group, usual = parser.add_argument_group("rules"), Settings()
    for flag, kind, letter, default, text in (
        ("--max-orders", int, "Q", usual.max_orders, "orders per batch"),
        ("--pick-cost", float, "C1", usual.pick_cost, "cost of a pick"),
        ("--move-cost", float, "C2", usual.move_cost, "cost of a shelf move"),
    ):
        text += " (default: %(default)s)"
        group.add_argument(flag, type=kind, metavar=letter, default=default, help=text)
    add = group.add_argument
    add("--max-units", type=int, metavar="N", help="units per batch (default: no limit)")
    add("--split-oversize", action="store_true", help="split an order above --max-units")
    add("--ship-partial", action="store_true", help="ship what is in stock of a short order")


def _add_solving(parser: ArgumentParser) -> None:
    add, usual = parser.add_argument_group("solving").add_argument, Options()
    default = "default: %(default)s"
    add("--solver", choices=list(map(str, Solver)), default=usual.solver, help=default)
    add("--effort", choices=list(map(str, Effort)), default=usual.effort, help=default)
    add("--time-limit", type=float, metavar="SECONDS", help="for the whole command")
    add("--seed", type=int, metavar="N", default=usual.seed, help=default)
    add("--lambda", type=float, metavar="L", dest="weight", help="for greedy: C1 / (C1 + C2)")


def _add_table(parser: ArgumentParser, prefix: str, title: str) -> None:
    add = parser.add_argument_group(f"finding {title} (default: guessed)").add_argument
    add(f"--{prefix}sheet", metavar="NAME", help="its name, or its number from 1")
    add(f"--{prefix}header-row", type=int, metavar="N", help="from 1; 0 if there is no header")
    add(
        f"--{prefix}column",
        action="append",
        default=[],
        metavar="FIELD=COLUMN",
        help="a header or a letter, as in sku=C; nothing after = for none; may be repeated",
    )
    add(f"--{prefix}sku-lists", choices=["yes", "no"], help="whether a cell holds several SKUs")
    add(f"--{prefix}encoding", metavar="NAME", help="of a text file: gb18030, big5, cp1252 ...")


def _add_reading(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("reading values").add_argument
    add("--shelf-parts", type=int, metavar="N", help="how many parts of a bin code are the shelf")
    add("--decimal-mark", choices=[".", ","], metavar="MARK", help=". or , for numbers like 1.234")
    add("--date-order", choices=["dmy", "mdy"], help="for dates like 01/02/2026")
    add("--hidden-rows", choices=["include", "skip"], help="default: include, with a warning")
    add("--keep-going", action="store_true", help="despite values that Excel has destroyed")
    parser.add_argument("--language", choices=["en", "zh_CN"], default="en", help="of the output")
