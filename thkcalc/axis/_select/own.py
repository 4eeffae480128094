"""Which rows of a user's catalog to try. A long one is cut to the smallest that fit."""

from dataclasses import replace
from functools import cache
from typing import Any

from thkcalc.axis._design import GuideRatings, ScrewRatings
from thkcalc.axis._select import needed
from thkcalc.axis._select.lessons import MOMENTS, Lessons
from thkcalc.axis._select.ranking import FAILS
from thkcalc.axis._select.search import Search
from thkcalc.axis._verdict import within
from thkcalc.parts import OwnPart

MOST_TRIED = 300  # rows of one kind that are all tried
MOST_KEPT = 100  # of more rows than that, so many that fit
_LARGEST = 10  # rows that show what stops even the largest
_AMPLE = 1e9  # a rating that no load comes near


def size(part: OwnPart) -> tuple[float, ...]:
    """The smaller first. A row without the value comes last."""
    names = ("diameter", "lead", "dynamic_rating", "stroke") if part.kind == "screw" else ("dynamic_rating",)
    return tuple(part.number_of(name) or _AMPLE for name in names)


def worth_trying(search: Search, family: str) -> list[OwnPart]:
    rows = sorted(filter(search.takes_preload, search.scopes[family].own), key=size)
    if not rows:
        return []
    guided_by = search.guided_by if family == "screw" else None
    if search.design.duty:  # It cannot be planned without a lead.
        rows = [row for row in rows if "lead" in row.values]
    if len(rows) <= MOST_TRIED:
        return rows

    @cache
    def least(lead: float | None, roller: bool, distance: float | None) -> dict[str, float]:
        """The ratings below which even a part that is ample in all else fails."""
        # A static rating that fails is compared with the factor at which it would just not.
        ample: dict[str, Any] = {"dynamic_rating": _AMPLE, "static_rating": 1 / _AMPLE}
        rated: Any = ScrewRatings(**ample, lead=lead)
        if family == "guide":
            ample |= dict.fromkeys(MOMENTS, _AMPLE**2)
            element = "roller" if roller else "ball"
            rated = GuideRatings(**ample, rolling_element=element, rating_distance=distance)
        section = replace(getattr(search.design, family), part=None, ratings=rated, preload=None)
        checks = {check.id: check for check in search.run(section, guided_by).checks}
        return needed.by_margins(rated, checks[f"{family}.static"], checks[f"{family}.life"], roller)

    def too_small(row: OwnPart) -> bool:
        number, stroke = row.number_of, search.design.stroke or 0.0
        limits = least(
            number("lead"), row.values.get("rolling_element") == "roller", number("rating_distance")
        )
        if not within(stroke, number("stroke") or number("rail_length") or stroke):
            return True
        for name, limit in limits.items():
            strongest = max(number(side + name) or 0.0 for side in ("", "reverse_", "lateral_"))
            if strongest and not within(limit, strongest):
                return True
        return False

    kept: list[OwnPart] = []
    lessons = Lessons(search.design.screw.span if search.design.screw else None)
    for row in rows if all(check.status != "fail" for check in search.common.checks) else ():
        if len(kept) == MOST_KEPT:
            break
        if not (too_small(row) or lessons.rules_out(row)):
            trial = search.trial(row, guided_by)
            if trial.rank < FAILS:
                kept.append(row)
            else:
                lessons.learn(row, trial.candidate.checks)
    return kept or rows[-_LARGEST:]
