"""`thkcalc select`: the sets to order for a design, and the other parts that fit it."""

import argparse
from collections.abc import Iterable, Iterator, Sequence

from thkcalc import axis
from thkcalc._core import display, terminal
from thkcalc._core.messages import say
from thkcalc.axis import FAMILIES, SPARE, label, lines, marks
from thkcalc.cli import _catalog
from thkcalc.cli._output import notify, print_json

FORMATS = ("text", "json")
_WORDS = ("part", "data", "governing", "verdict", "shape")  # the columns that align left
_OF_ROW = ("dynamic_rating", "life", "margin", "verdict")  # and those that a row's parts mostly share


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=say("select.help_file"))
    parser.add_argument("--all", action="store_true", help=say("select.help_all"))
    _catalog.add_option(parser)
    parser.add_argument("--encoding", help=say("select.help_encoding"))


def run(args: argparse.Namespace) -> int:
    selection = axis.select(args.file, encoding=args.encoding, catalog=args.catalog)
    for notice in selection.design.notices:
        notify(notice)
    if args.format == "json":
        print_json(selection.as_json())
    else:
        print("\n\n".join(_paragraphs(selection, args.all)))
    return 1 if selection.unmet or selection.impossible else 0


def _paragraphs(selection: axis.Selection, every: bool) -> Iterator[str]:
    if failed := selection.impossible:
        yield say("select.impossible") + _bullets(_reasons(("", check) for check in failed))
        names = [say(f"select.column_{name}") for name in ("failed", "demand", "capacity")]
        figures = [[str(check.title), *check.shown()[:2]] for check in failed]
        yield terminal.table([names, *figures], right=[1, 2], indent=2)
        return
    shown: list[tuple[str, axis.Check]] = []
    notes = [note for item in selection.sets for note in item.notes]
    if selection.sets:
        yield say("select.ranking", spare=SPARE)
    for number, item in enumerate(selection.sets, 1):
        models = {part.kind: part.model for part in item.chosen}
        shown += [(models.get(check.id.partition(".")[0], ""), check) for check in item.result.checks]
        yield _set(number, item)
    for family in selection.unmet:
        yield _nothing(selection, family)
    for family in FAMILIES:
        if rows := selection.rows(family, every=every):
            trials = [trial for row in rows for trial in row.trials]
            shown += [(trial.part.model, check) for trial in trials for check in trial.candidate.checks]
            notes += [(trial.part.model, note) for trial in trials for note in trial.part.notes]
            title = say("select.found_all" if every else "select.found", family=say(f"axis.section_{family}"))
            yield title + "\n" + _table([list(lines(row)) for row in rows])
    if remarks := [*_by_model(notes), *_reasons(shown), *selection.notes]:
        yield say("select.notes") + _bullets(remarks)
    yield say("select.assumptions") + _bullets(selection.assumptions)
    if not selection.unmet:
        yield say("select.next")


def _bullets(items: Iterable[object]) -> str:
    return "".join(f"\n  - {item}" for item in items)


def _set(number: int, item: axis.PartSet) -> str:
    title = say("select.set", number=number, verdict=say(f"checks.status_{item.verdict}"))
    if (governs := item.result.governing) and governs.margin is not None:
        title = say("select.governed", set=title, check=governs.title, margin=governs.shown()[2])
    marked = {part.number: marks(part) for part in item.chosen}
    marked |= {part.number: marks(part) for part in item.result.parts.values()}
    order = [
        [say(f"sheet.role_{line.role}"), f"{line.quantity} × {line.part}", marked.get(line.part, "")]
        for line in item.order
    ]
    figures = [
        say(f"select.{figure.name.replace('.', '_')}", value=display.quantity(*figure.quantity, "up", 3))
        for figure in item.drive
    ]
    said = [title, terminal.table(order, indent=2)]
    if figures:
        key = "select.motor" if item.drive[0].name.startswith("motor") else "select.thrust"
        said.append("  " + say(key, figures=figures))
    for status in ("unchecked", "warn"):
        if titles := [check.title for check in item.result.checks if check.status == status]:
            said.append("  " + say(f"select.list_{status}", checks=titles))
    return "\n".join(filter(None, said))


def _table(rows: Sequence[Sequence[dict[str, axis.Cell]]]) -> str:
    """A row's further parts stand below its first, without the figures that they share with it."""
    every = [line for row in rows for line in row]
    names = [name for name in every[0] if name != "governing" and any(line[name].text for line in every)]
    cells = [[say(f"select.column_{name}") for name in names]]
    for first, *others in rows:
        cells.append([first[name].text for name in names])
        for line in others:
            same = [name for name in _OF_ROW if line[name].text == first[name].text]
            cells.append(["" if name in same else line[name].text for name in names])
            cells[-1][0] = "  " + cells[-1][0]
    return terminal.table(cells, right=[n for n, name in enumerate(names) if name not in _WORDS], indent=2)


def _by_model(notes: Iterable[tuple[str, object]]) -> list[str]:
    models: dict[str, dict[str, None]] = {}
    for model, note in notes:
        models.setdefault(str(note), {})[model] = None
    return [say("common.at_field", field=list(names), problem=note) for note, names in models.items()]


def _reasons(shown: Iterable[tuple[str, axis.Check]]) -> list[str]:
    """What keeps the parts shown from a pass. Advice with a part's own figures names that part."""
    reasons: dict[tuple[str, str], dict[str, None]] = {}
    for model, check in shown:
        if check.fix:
            general = not check.fix.args or check.fix.key == "checks.give"
            title = str(check.title) if general else f"{model} {check.title}".strip()
            reasons.setdefault((check.status, str(check.fix)), {})[title] = None
    return [
        say("select.reason", checks=list(titles), status=say(f"checks.status_{status}"), fix=fix)
        for (status, fix), titles in reasons.items()
    ]


def _nothing(selection: axis.Selection, family: str) -> str:
    said = [say("select.none", family=say(f"axis.section_{family}"))]
    if needed := selection.needed.get(family):
        values = [
            [str(label(f"{family}.ratings.{name}")), display.quantity(*value, "given")]
            for name, value in needed.items()
        ]
        said += [say("select.needed"), terminal.table(values, right=[1], indent=2)]
    rows = [
        [say(f"select.column_{name}") for name in ("part", "data", "failed", "demand", "capacity", "margin")]
    ]
    for item in selection.closest(family):
        for number, check in enumerate(check for check in item.checks if check.status == "fail"):
            named = ["", ""] if number else [item.part.number, marks(item.part)]
            rows.append([*named, str(check.title), *check.shown()])
    if rows[1:]:
        said += [say("select.closest"), terminal.table(rows, right=[3, 4, 5], indent=2)]
    changes = selection.changes(family).items()
    return "\n".join(said) + _bullets(
        say("common.at_field", field=title, problem=fix) for title, fix in changes
    )
