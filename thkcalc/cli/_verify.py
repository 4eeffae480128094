"""`thkcalc verify`: recalculate a sheet from the inputs that it carries."""

import argparse

from thkcalc import sheet
from thkcalc._core.messages import say
from thkcalc.cli._output import print_json

FORMATS = ("text", "json")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("sheet", metavar="SHEET", help=say("verify.help_sheet"))
    parser.add_argument("--encoding", help=say("select.help_encoding"))


def run(args: argparse.Namespace) -> int:
    found = sheet.verify(args.sheet, encoding=args.encoding)
    if args.format == "json":
        print_json(found.as_json())
    else:
        print("\n".join(found.summary()))
        for difference in found.differences:
            print(f"  - {difference}")
    return 0 if found.verified else 1
