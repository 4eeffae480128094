"""The sets to order for a design, and the tables of parts below them."""

from collections.abc import Sequence

from thkcalc import axis
from thkcalc._browser.catalogs import catalog_of, with_rows
from thkcalc._browser.data import Json
from thkcalc._browser.selection import without_part_faults
from thkcalc._browser.wording import problems, sentence
from thkcalc._core import display
from thkcalc._core.messages import InputError, say
from thkcalc.axis import FAMILIES, SPARE
from thkcalc.parts import OwnPart, Part


def on_sets(design: Json, catalogs: Sequence[Json] = (), every: bool = False) -> Json:
    """With `every`, the tables hold all that fits, which takes several times as long."""
    catalog = catalog_of(catalogs)
    design = without_part_faults(with_rows(design, catalog))
    try:
        selection = axis.select(design, catalog=catalog)
    except InputError as error:
        return {"problems": problems(error, design)}
    return {
        "ranking": say("select.ranking", spare=SPARE),
        "sets": [_set(item) for item in selection.sets],
        "tables": {family: _table(selection, family, every) for family in FAMILIES if family in design},
        "unmet": {family: _unmet(selection, family) for family in selection.unmet},
        "notes": [sentence(note) for note in selection.notes],
        "assumptions": [sentence(item) for item in selection.assumptions],
    }


def _choice(part: Part) -> Json:
    """The keys that choose this part, in place of its section's `part` and `ratings`."""
    return {"ratings": axis.typed_ratings(part)} if isinstance(part, OwnPart) else {"part": part.number}


def _remarks(checks: Sequence[axis.Check]) -> list[Json]:
    return [
        {"title": str(check.title), "status": check.status, "fix": sentence(check.fix)}
        for check in checks
        if check.fix
    ]


def _set(item: axis.PartSet) -> Json:
    governs = item.result.governing
    marks = {part.number: axis.marks(part) for part in (*item.chosen, *item.result.parts.values())}
    return {
        "verdict": item.verdict,
        "verdict_text": say(f"checks.status_{item.verdict}"),
        "governing": governs and {"title": str(governs.title), "margin": governs.shown()[2]},
        "order": [
            {"role": say(f"sheet.role_{line.role}"), **line.as_json(), "mark": marks.get(line.part, "")}
            for line in item.order
        ],
        "drive": [{"label": str(figure.label), "text": figure.text()} for figure in item.drive],
        "checks": _remarks(item.result.checks),
        "notes": [say("common.at_field", field=model, problem=note) for model, note in item.notes],
        "design": item.result.design.document,
    }


def _table(selection: axis.Selection, family: str, every: bool) -> Json:
    rows = [
        [
            {
                "cells": {name: _cell(cell) for name, cell in cells.items()},
                "verdict": trial.candidate.verdict,
                "checks": _remarks(trial.candidate.checks),
                "notes": [str(note) for note in trial.part.notes],
                "choice": _choice(trial.part),
            }
            for trial, cells in zip(row.trials, axis.lines(row), strict=True)
        ]
        for row in selection.rows(family, every=every)
    ]
    names = rows[0][0]["cells"] if rows else ()
    return {
        "columns": [{"name": name, "title": say(f"select.column_{name}")} for name in names],
        "rows": rows,
    }


def _cell(cell: axis.Cell) -> Json:
    """`sort` is None for words. JSON has no infinity, so a huge number stands for unlimited."""
    return {"text": cell.text, "sort": None if cell.value is None else min(cell.value, 1e300)}


def _unmet(selection: axis.Selection, family: str) -> Json:
    needed = selection.needed.get(family, {})
    return {
        "summary": say("select.none", family=say(f"axis.section_{family}")),
        "needed": [
            {"label": str(axis.label(f"{family}.ratings.{name}")), "text": display.quantity(*value, "given")}
            for name, value in needed.items()
        ],
        "changes": [
            {"title": str(title), "fix": sentence(fix)} for title, fix in selection.changes(family).items()
        ],
    }
