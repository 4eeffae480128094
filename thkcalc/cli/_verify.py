"""`thkcalc verify`: recalculate a sheet from the inputs that it carries."""

import argparse

from thkcalc import __version__, sheet
from thkcalc._core.messages import Message, say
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
        print(say("verify.verified" if found.verified else "verify.differs", count=len(found.differences)))
        if found.version != __version__:
            print(say("verify.versions", then=found.version, now=__version__))
        print(say("verify.today", status=Message(f"checks.status_{found.result.verdict}")))
        for difference in found.differences:
            print(f"  - {difference}")
    return 0 if found.verified else 1
