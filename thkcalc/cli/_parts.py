"""`thkcalc parts`: the catalog's parts as a list, filtered and sorted."""

import argparse
import json
from pathlib import Path

from thkcalc._core.messages import InputError, Message, excerpt, say
from thkcalc._io import files
from thkcalc.cli import _catalog, _part_list
from thkcalc.cli._output import print_bytes
from thkcalc.cli._part_view import summary_json

FORMATS = ("text", "csv", "json")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.description = say("parts.help_parts")
    parser.add_argument("which", metavar="KIND", nargs="*", help=say("parts.help_which"))
    parser.add_argument(
        "--where", metavar="CONDITION", action="append", default=[], help=say("parts.help_where")
    )
    parser.add_argument("--sort", metavar="NAME", help=say("parts.help_sort"))
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, help=say("parts.help_output"))
    _catalog.add_option(parser)


def run(args: argparse.Namespace) -> int:
    chosen = _part_list.choose(args.which, list(_catalog.own_parts(args).values()))
    conditions = [_part_list.condition(chosen, text) for text in args.where]
    parts = [part for part in chosen if all(test(part) for _, test in conditions)]
    shown = [name for name, _ in conditions]
    if args.sort is not None:
        _part_list.unit_of(chosen, args.sort, "--sort")
        parts = _part_list.sort(parts, args.sort)
        shown.append(args.sort)
    form = args.format or (_format_of(args.output) if args.output else "text")
    if form == "csv":
        # Excel reads a CSV file as UTF-8 only if it starts with a byte order mark.
        text = "\ufeff" + _part_list.as_csv(parts)
    elif form == "json":
        text = json.dumps([summary_json(part) for part in parts], indent=2) + "\n"
    else:
        text = (_part_list.as_tables(parts, shown) or say("parts.none_found")) + "\n"
    if args.output:
        files.write(args.output, text.encode(), inputs=args.catalog)
    elif form == "csv":
        print_bytes(text.encode())
    else:
        print(text, end="")
    return 0


def _format_of(path: Path) -> str:
    suffix = path.suffix.lower().removeprefix(".")
    if suffix not in ("csv", "json", "txt"):
        raise InputError(Message("parts.error_suffix", path=excerpt(path.name)), field="-o")
    return "text" if suffix == "txt" else suffix
