"""`thkcalc part`: one part number explained, with its data."""

import argparse

from thkcalc._core.messages import say
from thkcalc.cli import _catalog
from thkcalc.cli._output import print_json
from thkcalc.cli._part_view import as_json, as_text
from thkcalc.parts import normalize, resolve

FORMATS = ("text", "json")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.description = say("parts.help_part")
    # A number typed with spaces and no quotes arrives in pieces.
    parser.add_argument("text", metavar="TEXT", nargs="+", help=say("parts.help_text"))
    _catalog.add_option(parser)


def run(args: argparse.Namespace) -> int:
    text = " ".join(args.text)
    part = _catalog.own_parts(args).get(normalize(text)) or resolve(text)
    if args.format == "json":
        print_json(as_json(part))
    else:
        print(as_text(part))
    return 0
