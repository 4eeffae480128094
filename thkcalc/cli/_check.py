"""`thkcalc check`: check an axis, and write its calculation sheet."""

import argparse
import sys

from thkcalc import axis, sheet
from thkcalc._core.messages import InputError, Message, say
from thkcalc._io import files
from thkcalc.cli import _catalog
from thkcalc.cli._output import notify, print_bytes

FORMATS = sheet.FORMATS


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=say("sheet.help_file"))
    parser.add_argument("-o", "--output", metavar="SHEET", help=say("sheet.help_output"))
    length = parser.add_mutually_exclusive_group()
    length.add_argument("--working", action="store_true", help=say("sheet.help_working"))
    length.add_argument("--brief", action="store_true", help=say("sheet.help_brief"))
    parser.add_argument("--strict", action="store_true", help=say("sheet.help_strict"))
    _catalog.add_option(parser)
    parser.add_argument("--encoding", help=say("select.help_encoding"))


def run(args: argparse.Namespace) -> int:
    result = axis.check(args.file, encoding=args.encoding, catalog=args.catalog)
    for notice in result.design.notices:
        notify(notice)
    if args.output in (None, "-"):
        _print(result, args.format or "text", args.working, args.brief)
    else:
        _save(result, args)
    return int(result.verdict != "pass" if args.strict else result.verdict == "fail")


def _print(result: axis.Result, format: str, working: bool, brief: bool) -> None:
    if format == "docx":
        raise InputError(Message("sheet.word_needs_file"))
    document = sheet.render(result, format, working=working, brief=brief)
    if format != "text":
        print_bytes(document)
        return
    sys.stdout.write(document.decode())
    if not (working or brief):
        print("\n" + say("sheet.more"))


def _save(result: axis.Result, args: argparse.Namespace) -> None:
    with files.writing(args.output, inputs=[args.file, *args.catalog]) as file:
        format = sheet.format_of(args.output, args.format)
        file.write(sheet.render(result, format, working=True, brief=args.brief))
    sys.stdout.write(sheet.verdict_text(result))
    print(say("sheet.wrote", path=files.label(args.output)))
