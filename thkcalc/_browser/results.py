"""A design's check, as the calculator shows it."""

import math
from contextlib import suppress

from thkcalc import axis, sheet
from thkcalc._browser.data import Json
from thkcalc._browser.wording import doubts, problems, sentence
from thkcalc._core.messages import InputError, say

# Where a bar's limit mark stands, and the margin that fills the bar. The style sheet draws the same mark.
_MARK, _FULL = 0.25, 100


def on_check(design: Json) -> Json:
    try:
        result = axis.check(design)
    except InputError as error:
        sketch = None
        with suppress(InputError):  # A design that only lacks its parts can still be drawn.
            sketch = sheet.layout_svg(axis.from_dict(design))
        return {"problems": problems(error, design), "sketch": sketch}
    urgent = ("fail", "unchecked", "warn", "pass")
    return {
        "verdict": result.verdict,
        "verdict_text": say(f"checks.status_{result.verdict}"),
        "summary": _summary(result),
        "notices": doubts(result.design),
        "governing": result.governing and result.governing.id,
        "checks": [_row(item) for item in sorted(result.checks, key=lambda item: urgent.index(item.status))],
        "results": [
            {"name": item.name, "label": str(item.label), "text": item.text()} for item in result.figures
        ],
        "assumptions": [sentence(item) for item in result.assumptions],
        "advice": [sentence(item) for item in result.advice],
        "sketch": sheet.layout_svg(result.design),
    }


def on_working(design: Json) -> Json:
    try:
        result = axis.check(design)
    except InputError as error:
        return {"problems": problems(error, design)}
    return {"html": sheet.working_html(result)}


def with_margin(check: axis.Check) -> str:
    """A check's name, and its margin if it has one."""
    margin = check.shown()[2]
    return say("calculator.with_margin", check=check.title, margin=margin) if margin else str(check.title)


def _summary(result: axis.Result) -> str:
    """The governing check, and how many others do not pass."""
    said = [say("calculator.governing", check=with_margin(result.governing))] if result.governing else []
    for status in ("fail", "unchecked", "warn"):
        found = [check for check in result.checks if check.status == status]
        if found and found != [result.governing]:
            said.append(say(f"calculator.count_{status}", count=len(found)))
    return " ".join(said)


def _row(check: axis.Check) -> Json:
    demand, capacity, margin = check.shown()
    return {
        "id": check.id,
        "title": str(check.title),
        "status": check.status,
        "status_text": say(f"checks.status_{check.status}"),
        "demand": demand,
        "capacity": capacity,
        "margin": margin,
        "bar": None if check.margin is None else _bar(check.margin),
        "notes": [sentence(note) for note in check.notes],
        "fix": check.fix and sentence(check.fix),
    }


def _bar(margin: float) -> float:
    """The share of a bar that is filled: in proportion up to the limit, and logarithmic beyond it."""
    if margin <= 1:
        return _MARK * max(margin, 0.0)
    return _MARK + (1 - _MARK) * math.log(min(margin, _FULL), _FULL)
