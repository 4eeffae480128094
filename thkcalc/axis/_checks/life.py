"""Life in hours or as a distance, and its check."""

from thkcalc import guide, screw
from thkcalc._core.messages import Message
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import lacking
from thkcalc.axis._log import Log
from thkcalc.axis._verdict import Check


def guide_life(log: Log, rule: Rule, distance: float | None, unknown: Message | None) -> Check:
    """From the life of a guide or slide in km."""
    motion = log.design.motion
    duty = {"stroke": motion.stroke, "cycles_per_minute": motion.cycles_per_minute}
    hours = log.reserve("life_hours", guide.life_hours, "life", life=distance, **duty)
    return _against_required(log, rule, hours, distance, unknown)


def screw_life(
    log: Log, rule: Rule, turns: float | None, lead: float | None, unknown: Message | None
) -> Check:
    """From the life of a screw or its bearing in revolutions."""
    motion = log.design.motion
    duty = {"stroke": motion.stroke, "cycles_per_minute": motion.cycles_per_minute}
    hours = log.reserve("life_hours", screw.life_hours, "life", life=turns, lead=lead, **duty)
    distance = log.reserve("life_distance", screw.life_distance, "life", life=turns, lead=lead)
    return _against_required(log, rule, hours, distance, unknown)


def _against_required(
    log: Log, rule: Rule, hours: float | None, distance: float | None, unknown: Message | None
) -> Check:
    """`require.life` is in hours or in km."""
    required = log.design.require.life
    in_hours = required.unit == "h" if required else hours is not None
    unknown = unknown or lacking("require", life=required)
    if in_hours and hours is None:
        unknown = unknown or lacking("motion", cycles_per_minute=None)
    reached, unit = (hours, "h") if in_hours else (distance, "km")
    demand, notes = required.value if required else None, (Message("checks.no_preload"),)
    return rule.compare(demand, reached, unit=unit, unknown=unknown, notes=notes)
