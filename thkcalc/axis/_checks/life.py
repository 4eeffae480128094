"""A life against the required one: at the required reliability, and with a preload."""

import math
from collections.abc import Callable
from typing import NamedTuple

from thkcalc import guide, life, screw
from thkcalc._core import display
from thkcalc._core.messages import Message
from thkcalc._core.sources import english_catalog
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import lacking
from thkcalc.axis._log import Figure, Log
from thkcalc.axis._mechanics.phases import Cycle
from thkcalc.axis._verdict import Check
from thkcalc.units import Quantity

# In % of the dynamic rating. It is what THK prints for one G0 nut and one C0 block.
ESTIMATE = 5.0
_ESTIMATE_SOURCE = english_catalog("A-30")
# The search for the largest preload starts from this, in %, and ends when two figures are settled.
_LEAST = 0.001
_HALVINGS = 14


class Life(NamedTuple):
    """In hours and in km, as far as each is known."""

    hours: float | None
    distance: float | None


# The life of a part at a preload in N. It reports its results to the log that it is given.
LifeAt = Callable[[Log, float], Life]


def of_guide(log: Log, cycle: Cycle, distance: float | None, suffix: str = "") -> Life:
    """From the life of a guide or slide in km. Out and back at a steady rate has THK's own formula."""
    motion, name = log.design.motion, "life_hours" + suffix
    if motion.stroke:
        duty = {"stroke": motion.stroke, "cycles_per_minute": motion.cycles_per_minute}
        return Life(log.reserve(name, guide.life_hours, "life", life=distance, **duty), distance)
    hours = log.reserve(name, guide.life_hours_at_speed, "life", life=distance, mean_speed=cycle.mean_speed)
    return Life(hours, distance)


def of_screw(
    log: Log, turns: float | None, lead: float | None, mean_speed: float | None, suffix: str = ""
) -> Life:
    """From the life of a screw or its bearing in revolutions."""
    motion, name = log.design.motion, "life_hours" + suffix
    if motion.stroke:
        duty = {"stroke": motion.stroke, "cycles_per_minute": motion.cycles_per_minute}
        hours = log.reserve(name, screw.life_hours, "life", life=turns, lead=lead, **duty)
    else:
        hours = log.reserve(name, screw.life_hours_at_speed, "life", life=turns, mean_speed=mean_speed)
    return Life(
        hours, log.reserve("life_distance" + suffix, screw.life_distance, "life", life=turns, lead=lead)
    )


def against_required(
    log: Log, rule: Rule, found: Life, unknown: Message | None, *notes: Message, fix: Message | None = None
) -> Check:
    """`require.life` is in hours or in km. With `fix`, the life is an estimate, and can only warn."""
    required = log.design.require.life
    in_hours = required.unit == "h" if required else found.hours is not None
    unknown = unknown or lacking("require", life=required)
    if in_hours and found.hours is None:
        unknown = unknown or lacking("motion", cycles_per_minute=None)
    reached = found.hours if in_hours else found.distance
    reliability = log.design.require.reliability
    if reliability and reliability > 90 and reached and reached < math.inf:
        factor = log.calc(life.reliability_factor, reliability=reliability)
        formula = life.reliable_hours if in_hours else life.reliable_distance
        reached = log.calc(formula, reliability_factor=factor, life=reached)
        notes = (
            *notes,
            Message("checks.reliability", percent=reliability, factor=display.number(factor, figures=2)),
        )
    return rule.compare(
        required.value if required else None,
        reached,
        unit="h" if in_hours else "km",
        unknown=unknown,
        notes=notes,
        fix=fix,
        otherwise="warn" if fix else None,
    )


def preload_force(log: Log, given: Quantity, rating: float | None) -> float | None:
    """A preload in N, from a force or a share of the dynamic rating."""
    if given.unit == "N" or not given.value:
        return given.value
    return log.calc(life.preload, preload_share=given.value, dynamic_rating=rating) if rating else None


def with_given_preload(
    log: Log,
    rule: Rule,
    preload: float | None,
    life_at: LifeAt | None,
    unknown: Message | None,
    *notes: Message,
) -> Check:
    """`life_at` is None if data is lacking."""
    found = Life(None, None)
    if preload and life_at:
        found = life_at(log, log.report("preload", preload, "N"))
    return against_required(log, rule, found, unknown, *notes)


def with_estimated_preload(log: Log, rule: Rule, rating: float, life_at: LifeAt, *notes: Message) -> Check:
    log.assume(f"{log.section}_preload", percent=ESTIMATE, source=_ESTIMATE_SOURCE)
    preload = log.calc(
        life.preload, Message("axis.estimated_preload"), preload_share=ESTIMATE, dynamic_rating=rating
    )
    found = life_at(log, log.report("preload", preload, "N"))
    estimate = Message("checks.preload_estimate", percent=ESTIMATE, source=_ESTIMATE_SOURCE)
    ask = what_to_ask(log, rule, rating, life_at)
    return against_required(log, rule, found, None, estimate, *notes, fix=ask or rule.fix)


def what_to_ask(log: Log, rule: Rule, rating: float, life_at: LifeAt) -> Message | None:
    """If the life falls short at the estimate, up to what preload it is met."""

    def is_met(percent: float) -> bool:
        trial = log.trial()
        return against_required(trial, rule, life_at(trial, rating * percent / 100), None).status != "fail"

    if not log.seeks_fixes or is_met(ESTIMATE):
        return None
    low, high = _LEAST, ESTIMATE
    if not is_met(low):
        return Message("checks.fix_any_preload", change=rule.fix)
    for _ in range(_HALVINGS):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if is_met(middle) else (low, middle)
        if display.rounded(low, "down", 2) == display.rounded(high, "down", 2):
            break
    percent = float(display.rounded(low, "down", 2))
    force = display.quantity(rating * percent / 100, "N", "down", 3)
    return Message(
        "checks.fix_ask_preload",
        percent=percent,
        force=force,
        field=f"{log.section}.preload",
        change=rule.fix,
    )


def shown(quantity: Quantity) -> Figure:
    """A capacity for a sentence, rounded as in the table of checks."""
    return Figure("", Message("symbols.life"), quantity, "down")
