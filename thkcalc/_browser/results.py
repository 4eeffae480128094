"""A design's check, as the calculator shows it."""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, cast

from thkcalc import axis, sheet
from thkcalc._browser.data import Json
from thkcalc._browser.wording import doubts, problems, sentence, unplaced
from thkcalc._core.messages import InputError, say

# Where a bar's limit mark stands, and the margin that fills the bar. The style sheet draws the same mark.
_MARK, _FULL = 0.25, 100
# Checks of something that there must be enough of, as in "1815 h of 20000 h". The others have a limit.
_ENOUGH = (
    "life", "life_preloaded", "static", "load_factor", "stroke", "short_stroke", "overtravel", "rail_length",
    "block_spacing", "rail_spacing", "thrust",
)  # fmt: skip


def on_check(design: Json) -> Json:
    try:
        result = axis.check(design)
    except InputError as error:
        sketch = None
        with suppress(InputError):  # A design that only lacks its parts can still be drawn.
            sketch = sheet.layout_svg(axis.from_dict(design))
        return {"problems": problems(error, design), "sketch": sketch}
    urgent = ("fail", "unchecked", "warn", "pass")
    checks = sorted(result.checks, key=lambda item: (urgent.index(item.status), item is not result.governing))
    figures = {
        item.name: {"name": item.name, "label": str(item.label), "text": item.text()}
        for item in result.figures
    }
    is_level = abs(result.design.motion.down[2]) == 1
    return {
        "verdict": result.verdict,
        "verdict_text": say(f"checks.status_{result.verdict}"),
        "summary": _summary(result),
        "notices": [*doubts(result.design), *(() if is_level else unplaced(result.design))],
        "safety": [sentence(item) for item in result.advice if axis.is_safety_note(item)],
        "governing": result.governing and result.governing.id,
        "checks": [_row(item, result.checks) for item in checks],
        "order": [_ordered(line) for line in result.order],
        "part_notes": [
            say("common.at_field", field=part.model, problem=note)
            for part in result.parts.values()
            for note in part.notes
        ],
        "lives": [
            {"label": str(check.title), "text": check.shown()[1] or say("common.missing")}
            for check in lives(result.checks)
        ],
        "drive": [figures[item.name] for item in axis.drive_needs(result) if item.quantity.value],
        "drive_notes": left_out(result),
        "results": list(figures.values()),
        "assumptions": [sentence(item) for item in result.assumptions],
        "advice": [sentence(item) for item in result.advice if not axis.is_safety_note(item)],
        "sketch": sheet.layout_svg(result.design),
    }


def on_working(design: Json) -> Json:
    try:
        result = axis.check(design)
    except InputError as error:
        return {"problems": problems(error, design)}
    return {"html": sheet.working_html(result)}


def left_out(result: axis.Result) -> list[str]:
    """Why a drive must deliver more than the figures say."""
    omitted = axis.left_out_of_needs(result)
    return ["".join(piece["text"] for piece in sentence(item)) for item in omitted]


def _ordered(line: axis.OrderLine) -> Json:
    return {"label": say(f"sheet.role_{line.role}"), "text": f"{line.quantity} × {line.part}"}


def with_margin(check: axis.Check, among: Sequence[axis.Check]) -> str:
    """A check's name and margin. One that falls short gives its own figures first."""
    title, (figures, margin) = _title(check, among), _figures(check)
    if not margin:
        return title
    if check.margin is not None and check.margin < 1:
        return say("calculator.with_figures", check=title, figures=figures, margin=margin)
    return say("calculator.with_margin", check=title, margin=margin)


def _has_preloaded(check: axis.Check, among: Sequence[axis.Check]) -> bool:
    return any(other.id == f"{check.id}_preloaded" for other in among)


def _title(check: axis.Check, among: Sequence[axis.Check]) -> str:
    """A life that leaves out a preload says so."""
    return (
        say("sheet.without_preload", check=check.title) if _has_preloaded(check, among) else str(check.title)
    )


def _figures(check: axis.Check) -> tuple[str, str]:
    """Demand and capacity in words, and the margin."""
    demand, capacity, margin = check.shown()
    if not (demand or capacity):
        return "", margin
    if check.id.partition(".")[2] not in _ENOUGH:
        kind = "limit"
    else:
        kind = "short" if check.margin is not None and check.margin < 1 else "enough"
    return say(f"calculator.figures_{kind}", demand=demand or "?", capacity=capacity or "?"), margin


def lives(checks: Sequence[axis.Check]) -> list[axis.Check]:
    """One life for each part: with its preload if it has one, and at the required reliability."""
    return [
        c for c in checks if c.id.endswith((".life", ".life_preloaded")) and not _has_preloaded(c, checks)
    ]


def _summary(result: axis.Result) -> str:
    """The governing check, and how many others do not pass. A life never stands without its preload."""
    governs = result.governing
    said = [say("calculator.governing", check=with_margin(governs, result.checks))] if governs else []
    for check in result.checks:
        if governs and check.id == f"{governs.id}_preloaded" and check.capacity:
            said.append(say("calculator.also", check=check.title, value=check.shown()[1]))
    for status in ("fail", "unchecked", "warn"):
        found = [check for check in result.checks if check.status == status]
        if found and found != [governs]:
            said.append(say(f"calculator.count_{status}", count=len(found)))
    return " ".join(said)


def _row(check: axis.Check, among: Sequence[axis.Check]) -> Json:
    figures, margin = _figures(check)
    return {
        "id": check.id,
        "title": _title(check, among),
        "status": check.status,
        "status_text": say(f"checks.status_{check.status}"),
        "figures": figures,
        "margin": margin,
        "bar": None if check.margin is None else _bar(check.margin),
        "terms": _terms(check),
        "notes": [sentence(note) for note in check.notes],
        "fix": check.fix and sentence(check.fix),
    }


def _terms(check: axis.Check) -> list[Json]:
    """The terms of a positioning budget, each with its share of the bar."""
    terms: list[Any] = [
        term for note in check.notes if note.key == "checks.budget" for term in cast(Any, note.args["terms"])
    ]
    total = sum(term.args["value"].value for term in terms)
    return [{"text": str(term), "share": term.args["value"].value / total} for term in terms]


def _bar(margin: float) -> float:
    """The share of a bar that is filled: in proportion up to the limit, and logarithmic beyond it."""
    if margin <= 1:
        return _MARK * max(margin, 0.0)
    return _MARK + (1 - _MARK) * math.log(min(margin, _FULL), _FULL)
