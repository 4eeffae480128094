"""`thkcalc new`: write a design file to start from."""

import argparse

from thkcalc._core.messages import InputError, Message, say
from thkcalc._io import files
from thkcalc.axis import catalog_template, template
from thkcalc.cli._output import print_json

FORMATS = ("text", "json")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=say("select.help_new_file"))


def run(args: argparse.Namespace) -> int:
    if args.file.lower().endswith(".xlsx"):
        raise InputError(Message("catalogs.no_xlsx"), field=files.label(args.file))
    is_catalog = args.file.lower().endswith(".csv")
    files.write(args.file, catalog_template() if is_catalog else template().encode(), overwrite=False)
    if args.format == "json":
        print_json({"file": args.file})
    else:
        print(say("catalogs.written" if is_catalog else "select.written", file=files.label(args.file)))
    return 0
