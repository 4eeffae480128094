"""`thkcalc new`: write a design file to start from."""

import argparse

from thkcalc._core.messages import say
from thkcalc._io import files
from thkcalc.axis import template
from thkcalc.cli._output import print_json

FORMATS = ("text", "json")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=say("select.help_new_file"))


def run(args: argparse.Namespace) -> int:
    files.write(args.file, template().encode(), overwrite=False)
    if args.format == "json":
        print_json({"file": args.file})
    else:
        print(say("select.written", file=files.label(args.file)))
    return 0
