"""When nothing fits: the ratings that would. They are found by running the checks on an imagined part."""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import ROUND_CEILING, Context
from typing import Any

from thkcalc.axis._design import GuideRatings, ScrewRatings, keys
from thkcalc.axis._mechanics.blocks import direct_moments
from thkcalc.axis._select.ranking import SPARE
from thkcalc.axis._select.search import Search, Trial
from thkcalc.axis._verdict import Check
from thkcalc.units import Quantity

_LEAST, _MOST = 1e-3, 1e9  # the range that is searched, in the key's unit
_HALVINGS = 18  # of that range's logarithm, which so ends within 0.02%
_LEADS = (2.0, 4.0, 5.0, 8.0, 10.0, 16.0, 20.0, 25.0, 32.0, 40.0, 50.0, 60.0, 80.0, 100.0)  # mm, to try
_STATIC = (
    "static_rating", "reverse_static_rating", "lateral_static_rating",
    "moment_a", "moment_b", "moment_c", "moment_a_double", "moment_b_double",
)  # fmt: skip
_DYNAMIC = ("dynamic_rating", "reverse_dynamic_rating", "lateral_dynamic_rating")
# The checks that a larger value can mend. A weak motor, heat or a tight tolerance is not among them.
_MENDED = {
    "screw": (
        "screw.stroke", "screw.span", "screw.speed", "screw.buckling", "screw.tension", "screw.static",
        "screw.life", "screw.life_preloaded", "support.static", "support.life", "motor.speed",
    ),
    "guide": ("guide.static", "guide.life", "guide.life_preloaded", "guide.rail_length"),
    "slide": ("slide.stroke", "slide.static", "slide.life"),
}  # fmt: skip


def would_help(closest: Trial) -> bool:
    """Whether the closest part fails for want of a rating or a size."""
    failed = {check.id for check in closest.candidate.checks if check.status == "fail"}
    return not failed.isdisjoint(_MENDED[closest.part.kind])


def needed(search: Search, closest: Trial) -> dict[str, Quantity]:
    """The least values for a part that is otherwise like the closest one, by their keys in `ratings`."""
    family = closest.part.kind
    found = {"screw": _screw, "guide": _guide, "slide": _slide}[family](search, closest)
    units = {**keys(GuideRatings), **keys(ScrewRatings)}
    return {
        name: Quantity(_rounded_up(value), units[name].variable.unit)
        for name, value in found.items()
        if value
    }


def _rounded_up(value: float) -> float:
    """To three significant figures."""
    return float(Context(3, ROUND_CEILING).create_decimal(f"{value:.12g}"))


def by_margins(rated: Any, static: Check, life: Check, roller: bool = False) -> dict[str, float]:
    """Static safety goes with the static rating, and life with the cube of the dynamic one (rollers 10/3)."""
    power = 0.3 if roller else 1 / 3
    return {
        "dynamic_rating": rated.dynamic_rating / life.margin**power if life.margin else 0.0,
        "static_rating": rated.static_rating / static.margin if static.margin else 0.0,
    }


def _meets(search: Search, section: Any, rated: Any, *ids: str) -> bool:
    """A life at an estimated preload cannot fail, but a static factor should clear THK's whole range."""
    guided_by = search.guided_by if isinstance(rated, ScrewRatings) else None
    checks = search.run(replace(section, part=None, ratings=rated), guided_by, advises=False).checks
    return not any(
        check.status == "fail" or (check.id.endswith("static") and (check.margin or 1) < 1)
        for check in checks
        if check.id in ids
    )


def _least(search: Search, section: Any, rated: Callable[[float], Any], *ids: str) -> float | None:
    """The least value with which these checks are met. None if they never are, or always."""

    def is_met(value: float) -> bool:
        return _meets(search, section, rated(value), *ids)

    low, high = _LEAST, _MOST
    if is_met(low) or not is_met(high):
        return None
    for _ in range(_HALVINGS):
        middle = math.sqrt(low * high)
        low, high = (low, middle) if is_met(middle) else (middle, high)
    return high


def _screw(search: Search, closest: Trial) -> dict[str, float | None]:
    section: Any = closest.section
    rated, stroke = section.rated, search.design.stroke and search.design.stroke + SPARE
    if stroke and rated.stroke and rated.shaft_length:
        length = max(rated.shaft_length - rated.stroke + stroke, section.span or 0.0)
        rated = replace(rated, stroke=stroke, shaft_length=length, free_length=None)

    def least(name: str, *ids: str, **others: object) -> float | None:
        return _least(search, section, lambda value: replace(rated, **others, **{name: value}), *ids)

    # The least lead at which a shaft that does not whirl keeps its balls and the motor slow enough.
    root, thread = None, (rated.ball_center_diameter or 0.0) - (rated.root_diameter or 0.0)
    own_lead = rated.lead or 0.0
    for lead in (rated.lead, *(lead for lead in _LEADS if 0 < own_lead < lead)):
        shaft = "screw.speed", "screw.buckling", "screw.tension"
        root = least("root_diameter", *shaft, lead=lead, ball_center_diameter=None)
        center = max(rated.ball_center_diameter or 0.0, (root or 0.0) + thread) or None
        tried = replace(rated, lead=lead, root_diameter=root, ball_center_diameter=center)
        if _meets(search, section, tried, "screw.speed", "motor.speed"):
            rated = tried
            break
    else:  # No lead is fast enough, so no root diameter goes with one.
        root = None
    return {
        "stroke": stroke,
        "lead": rated.lead,
        "root_diameter": root,
        "dynamic_rating": least("dynamic_rating", "screw.life", "screw.life_preloaded"),
        "static_rating": least("static_rating", "screw.static"),
        "support_dynamic_rating": least("support_dynamic_rating", "support.life"),
        "support_permissible_load": least("support_permissible_load", "support.static"),
    }


def _guide(search: Search, closest: Trial) -> dict[str, float | None]:
    section: Any = closest.section
    rated = section.rated

    def least(names: tuple[str, ...], *ids: str) -> float | None:
        """The first of `names`, with the others in proportion."""
        known = {name: getattr(rated, name) for name in names if getattr(rated, name)}
        if names[0] not in known:
            return None

        def scaled(value: float) -> Any:
            return replace(rated, **{name: was * value / known[names[0]] for name, was in known.items()})

        return _least(search, section, scaled, *ids)

    static = least(_STATIC, "guide.static")
    found = {"dynamic_rating": least(_DYNAMIC, "guide.life", "guide.life_preloaded"), "static_rating": static}
    for moment in direct_moments(section, search.cases):
        found[moment.rating] = (
            static and (getattr(rated, moment.rating) or 0.0) * static / rated.static_rating
        )
    for check in closest.candidate.checks:
        if check.id == "guide.rail_length" and check.demand:
            found["rail_length"] = check.demand.value + SPARE
    return found


def _slide(search: Search, closest: Trial) -> dict[str, float | None]:
    checks = {check.id: check for check in closest.candidate.checks}
    ratings = by_margins(closest.section.rated, checks["slide.static"], checks["slide.life"])
    return {"stroke": search.design.stroke, **ratings}
