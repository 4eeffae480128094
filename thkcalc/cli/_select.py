"""`thkcalc select`: the catalog parts that fit a design."""

import argparse
from collections.abc import Iterator, Sequence

from thkcalc import axis
from thkcalc._core import terminal
from thkcalc._core.messages import localize, say
from thkcalc.axis import FAMILIES
from thkcalc.cli._output import notify, print_json

FORMATS = ("text", "json")
_SHOWN = 10
_CLOSEST = 3


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=say("select.help_file"))
    parser.add_argument("--all", action="store_true", help=say("select.help_all", shown=_SHOWN))
    parser.add_argument("--encoding", help=say("select.help_encoding"))


def run(args: argparse.Namespace) -> int:
    selection = axis.select(args.file, encoding=args.encoding)
    for notice in selection.design.notices:
        notify(notice)
    if args.format == "json":
        print_json(selection.as_json())
    else:
        print("\n\n".join(_paragraphs(selection, None if args.all else _SHOWN)))
    return 1 if selection.unmet else 0


def _paragraphs(selection: axis.Selection, most: int | None) -> Iterator[str]:
    for family in FAMILIES:
        name = say(f"axis.section_{family}")
        if found := getattr(selection, family):
            yield say("select.found", family=name, count=len(found)) + "\n" + _fitting(found, most)
        elif family in selection.unmet:
            closest = [item for item in selection.rejected if item.part.kind == family][:_CLOSEST]
            yield say("select.none", family=name) + "\n" + _stopped(closest)
    yield say("select.assumptions") + _bullets(selection.assumptions)
    if not selection.unmet:
        yield say("select.next")


def _bullets(items: Sequence[object]) -> str:
    return "".join(f"\n  - {item}" for item in items)


def _fitting(found: Sequence[axis.Candidate], most: int | None) -> str:
    rows = [[say(f"select.column_{name}") for name in ("part", "verdict", "governing", "margin")]]
    for item in found[:most]:
        order = ", ".join(map(str, (item.part, *item.supports)))
        if item.quantity > 1:
            order = f"{item.quantity} × {order}"
        governs = item.governing
        reserve = [str(governs.title), governs.shown()[2]] if governs else []
        rows.append([order, say(f"checks.status_{item.verdict}"), *reserve])
    text = terminal.table(rows, right=[3], indent=2)
    if most and len(found) > most:
        text += "\n  " + say("select.more", count=len(found) - most)
    reasons: dict[tuple[str, str], dict[object, None]] = {}
    for check in (check for item in found[:most] for check in item.checks if check.fix):
        reasons.setdefault((check.status, str(check.fix)), {})[check.title] = None
    notes: dict[str, dict[str, None]] = {}
    for item in found[:most]:
        for note in item.part.notes:
            notes.setdefault(str(note), {})[item.part.model] = None
    text += _bullets(
        [say("common.at_field", field=list(models), problem=note) for note, models in notes.items()]
    )
    return text + _bullets(
        [
            say(
                "select.reason", checks=localize(list(titles)), status=say(f"checks.status_{status}"), fix=fix
            )
            for (status, fix), titles in reasons.items()
        ]
    )


def _stopped(closest: Sequence[axis.Candidate]) -> str:
    rows = [[say(f"select.column_{name}") for name in ("part", "failed", "demand", "capacity", "margin")]]
    fixes: dict[str, None] = {}
    for item in closest:
        for number, check in enumerate(check for check in item.checks if check.status == "fail"):
            rows.append(["" if number else item.part.number, str(check.title), *check.shown()])
            fixes[say("common.at_field", field=check.title, problem=check.fix)] = None
    return terminal.table(rows, right=[2, 3, 4], indent=2) + _bullets(list(fixes))
