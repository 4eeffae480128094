"""`thkcalc part`: one part number explained, with its data."""

import argparse

from thkcalc._core.messages import say
from thkcalc.cli._output import print_json
from thkcalc.cli._part_view import as_json, as_text
from thkcalc.parts import resolve

FORMATS = ("text", "json")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.description = say("parts.help_part")
    # A number typed with spaces and no quotes arrives in pieces.
    parser.add_argument("text", metavar="TEXT", nargs="+", help=say("parts.help_text"))


def run(args: argparse.Namespace) -> int:
    part = resolve(" ".join(args.text))
    if args.format == "json":
        print_json(as_json(part))
    else:
        print(as_text(part))
    return 0
