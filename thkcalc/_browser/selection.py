"""Whole sets for a design, and the parts of one family that fit it. Each answer is a table to sort."""

import copy
import re
from collections.abc import Iterable, Sequence

from thkcalc import axis
from thkcalc._browser.catalogs import catalog_of, with_rows
from thkcalc._browser.data import Json
from thkcalc._browser.results import left_out, lives, with_margin
from thkcalc._browser.wording import doubts, problems, recounted, sentence, short_label, unplaced
from thkcalc._core import display
from thkcalc._core.messages import InputError, Message, say
from thkcalc.axis import FAMILIES, SPARE, Cell
from thkcalc.parts import OwnPart, Part

# Of what a search counts, the keys that are repeated with their values, and the sections that are named.
_STATED = (
    "require.life", "guide.rails", "guide.blocks_per_rail", "guide.block_spacing", "guide.rail_spacing",
    "guide.preload", "screw.span", "screw.mounting", "screw.preload",
)  # fmt: skip
_NAMED = ("force", "counterweight", "drive", "motor", "conditions")


def on_sets(design: Json, catalogs: Sequence[Json] = ()) -> Json:
    """From the whole catalog: the parts that stand in the form may be no more than an example's."""
    try:
        selection = _selection(design, catalogs, free=FAMILIES)
    except InputError as error:
        return {"problems": problems(error, design)}
    answer = _answer(
        selection, say("select.ranking", spare=SPARE), map(_set, selection.sets), selection.unmet
    )
    omitted = dict.fromkeys(text for item in selection.sets for text in left_out(item.result))
    return answer | {"notes": [*([{"text": text}] for text in omitted), *answer["notes"]]}


def on_select(
    design: Json, family: str, catalogs: Sequence[Json] = (), every: bool = False, free: bool = False
) -> Json:
    """The best few, or with `every` all that fit. With `free`, a named part does not narrow the search."""
    try:
        selection = _selection(design, catalogs, free=[family] if free else [])
    except InputError as error:
        return {"problems": problems(error, design)}
    rows = [
        _row(cells, trial.candidate.verdict, trial.candidate.checks, [trial.part], map(str, trial.part.notes))
        for row in selection.rows(family, every=every)
        for trial, cells in zip(row.trials, axis.lines(row), strict=True)
    ]
    summary = say("calculator.found_all" if every else "calculator.found")
    return _answer(selection, summary, rows, [] if rows else [family]) | {
        "narrowed": family != "slide" and bool(getattr(selection.design, family).part)
    }


def _selection(design: Json, catalogs: Sequence[Json], free: Sequence[str]) -> axis.Selection:
    catalog = catalog_of(catalogs)
    design = _without_part_faults(with_rows(design, catalog))
    guide = axis.from_dict(design).guide
    if guide and guide.per_rail > 1:  # The number that goes may be all that counts the blocks.
        design["guide"]["blocks_per_rail"] = guide.per_rail
    for family in free:
        design.get(family, {}).pop("part", None)
    return axis.select(design, catalog=catalog)


def _without_part_faults(design: Json) -> Json:
    """A mistyped or outdated part number is what one searches to replace, so it does not stop the search."""
    design = copy.deepcopy(design)
    try:
        axis.from_dict(design)
    except InputError as error:
        for field, message in error.problems:
            family, _, name = field.partition(".")
            if number := recounted(message, design):
                design["guide"]["part"] = number
            elif family in FAMILIES and (name == "part" or message.key == "design.no_cylinder"):
                design[family].pop("part", None)
    return design


def _answer(selection: axis.Selection, summary: str, found: Iterable[Json], unmet: Sequence[str]) -> Json:
    rows = list(found)
    filled = dict.fromkeys(name for row in rows for name, cell in row["cells"].items() if cell["text"])
    return {
        "summary": summary if rows else say("calculator.none_found"),
        "notices": [*doubts(selection.design), *unplaced(selection.design)],
        "counted": _counted(selection.design),
        "columns": [{"name": name, "title": _column(name)} for name in filled if name != "verdict"],
        "rows": rows,
        "impossible": _remarks(selection.impossible),
        "unmet": [] if selection.impossible else [_unmet(selection, family) for family in unmet],
        "notes": [sentence(note) for note in selection.notes],
        "assumptions": [sentence(item) for item in selection.assumptions],
    }


def _column(name: str) -> str:
    """Those of a set are named with a dot, like results."""
    return say(f"calculator.column_{name.replace('.', '_')}" if "." in name else f"select.column_{name}")


def _counted(design: axis.Design) -> list[Json]:
    """What bears on the choice, and stands so far down the form that it may be left over from an example."""
    found = {}
    for item in design.inputs:
        section = re.split(r"[.\[]", item.field)[0]
        if item.field in _STATED:
            name = re.split("[,，（]", short_label(item.field))[0]
            value = axis.choice_label(item.value) if isinstance(item.value, str) else item.typed
            found[item.field] = say("common.at_field", field=name, problem=value)
        elif section in _NAMED:
            found[section] = short_label(section)
    return [{"field": field, "text": text} for field, text in found.items()]


def _row(
    cells: dict[str, Cell],
    verdict: str,
    checks: Sequence[axis.Check],
    chosen: Iterable[Part],
    notes: Iterable[str],
) -> Json:
    return {
        # JSON has no infinity, so a huge number stands for unlimited.
        "cells": {
            name: {"text": text, "sort": None if value is None else min(value, 1e300)}
            for name, (text, value) in cells.items()
        },
        "verdict": verdict,
        "verdict_text": say(f"checks.status_{verdict}"),
        "remarks": _remarks(checks),
        "notes": list(notes),
        # For each family, the keys that choose the part. One that was typed into the design stays as it is.
        "choices": {
            part.kind: {"ratings": axis.typed_ratings(part)}
            if isinstance(part, OwnPart)
            else {"part": part.number}
            for part in chosen
            if not isinstance(part, OwnPart) or part.file
        },
    }


def _remarks(checks: Sequence[axis.Check]) -> list[list[Json]]:
    return [_about(with_margin(check, checks), check.fix) for check in checks if check.fix]


def _about(title: object, fix: Message) -> list[Json]:
    return [{"text": say("common.at_field", field=title, problem="")}, *sentence(fix)]


def _set(item: axis.PartSet) -> Json:
    result = item.result
    marks = {part.number: axis.marks(part) for part in (*item.chosen, *result.parts.values())}
    ordered = (f"{line.quantity} × {line.part} {_bracketed(marks.get(line.part))}" for line in item.order)
    cells = {"set.parts": Cell("\n".join(line.strip() for line in ordered))}
    bearing, screw = result.design.guided_by, result.design.screw and result.design.screw.rated
    for name, size in (("set.height", bearing and bearing.height), ("set.lead", screw and screw.lead)):
        cells[name] = Cell(display.quantity(size, "mm", "given"), size) if size else Cell("")
    reached = [check.capacity for check in lives(result.checks) if check.capacity]
    life = min(reached, key=lambda each: each.value, default=None)
    cells["set.life"] = Cell(display.quantity(*life, "down", 3), life.value) if life else Cell("")
    if governs := result.governing:
        cells["margin"] = Cell(f"{governs.shown()[2]}\n{governs.title}", governs.margin)
    for figure in item.drive:
        cells[figure.name] = Cell(display.quantity(*figure.quantity, "up", 3), figure.quantity.value)
    notes = (say("common.at_field", field=model, problem=note) for model, note in item.notes)
    return _row(cells, item.verdict, result.checks, item.chosen, notes)


def _bracketed(mark: str | None) -> str:
    return f"({mark})" if mark else ""


def _unmet(selection: axis.Selection, family: str) -> Json:
    """The ratings that would do, and what stopped the closest parts."""
    return {
        "summary": say("select.none", family=say(f"axis.section_{family}")),
        "needed": [
            {"label": str(axis.label(f"{family}.ratings.{name}")), "text": display.quantity(*value, "given")}
            for name, value in selection.needed.get(family, {}).items()
        ],
        "changes": [_about(title, fix) for title, fix in selection.changes(family).items()],
    }
