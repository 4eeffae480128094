"""The defaults and verdicts that screws, guides and slides share."""

from thkcalc import factors
from thkcalc._core.messages import InputError, Message
from thkcalc._io.catalog import table
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import choice_label
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.phases import Cycle
from thkcalc.axis._verdict import Check, within
from thkcalc.units import Quantity

_ROOM_TEMPERATURE = 20.0


def load_factor(log: Log, rule: Rule, family: str, cycle: Cycle) -> tuple[float | None, Message | None]:
    """The load factor, or else why there is none. One that is given is judged by `rule`."""
    given, speed = log.design.conditions.load_factor, cycle.top_speed
    fix = "checks.fix_load_factor"
    try:
        band = factors.load_factor(speed, family)
    except InputError as error:
        if not given:
            return None, error.problems[0][1]
        band, fix = factors.load_factor(speed, "guide"), "checks.fix_load_factor_beyond"
    if given is None:
        log.assume("load_factor", value=band.high)
        log.state(
            "load_band", speed=Quantity(speed, "mm/s"), low=band.low, high=band.high, source=band.source
        )
    elif given < band.low:
        log.judge(rule.compare(band.low, given, fix=Message(fix, low=band.low, high=band.high)))
    return given or band.high, None


def life_range(log: Log, rule: Rule, mean: float | None, rating: float | None) -> None:
    """The life formula holds up to a load of half the dynamic rating."""
    if mean and rating and not within(mean, rating / 2):
        log.judge(rule.compare(mean, rating / 2))


def static(
    log: Log, rule: Rule, family: str, safety: float | None, unknown: Message | None, *notes: Message
) -> Check:
    """A static safety factor against the requirement, or else against the printed range of lower limits."""
    if required := log.design.require.static_safety:
        return rule.compare(
            required, safety, unknown=unknown, notes=notes, caution=_too_low(log, family, safety)
        )
    conditions = log.design.conditions
    machine = log.default(conditions.machine, "general", "machine")
    impact = log.default(conditions.impact, False, "impact")
    log.assume("static_range")
    try:
        band = factors.static_safety(family, machine=machine, impact=impact)
    except InputError as error:
        # A machine tool asks at least as much as a general machine, whose range can still fail the part.
        band = factors.static_safety(family, impact=impact)
        if safety is None or within(band.low, safety):
            return rule.compare(None, safety, unknown=unknown or error.problems[0][1], notes=notes)
        machine = "general"
    load = Message("checks.with_impact" if impact else "checks.without_impact")
    printed = {"low": band.low, "high": band.high, "source": band.source}
    notes = (Message("checks.static_range", machine=choice_label(machine), impact=load, **printed), *notes)
    if safety is not None and not within(band.low, safety):
        return rule.compare(band.low, safety, notes=notes)
    fix = Message("checks.fix_inside_range", change=rule.fix)
    best_case = None if unknown else safety
    return rule.compare(band.high, best_case, unknown=unknown, otherwise="warn", fix=fix, notes=notes)


def _too_low(log: Log, family: str, safety: float | None) -> Message | None:
    """Whether a factor that meets the design's own requirement is still below THK's lowest limit."""
    conditions = log.design.conditions
    impact = bool(conditions.impact)
    try:
        band = factors.static_safety(family, machine=conditions.machine or "general", impact=impact)
    except InputError:
        band = factors.static_safety(family, impact=impact)
    if safety is None or within(band.low, safety):
        return None
    return Message("checks.fix_below_thk", low=band.low, source=band.source)


def ambient(log: Log) -> float:
    return log.default(log.design.conditions.temperature, _ROOM_TEMPERATURE, "temperature")


def temperature(log: Log, rule: Rule, limit: float | None, rise: float = 0.0) -> Check:
    """The ambient temperature. Above the usual limit, that of a part which states none is unknown."""
    given = ambient(log)
    usual = table("general/temperature_limits").row(limit="standard")["temperature_above"].number()
    lowest = table("hdr/grease").row(property="@hdr.afb_min_temperature")["value"].number()
    highest = limit or usual
    if not within(given, highest):
        if limit:
            return rule.outcome("fail", demand=given, capacity=limit)
        return rule.outcome("unchecked", Message("checks.ask_hot", usual=usual), demand=given)
    if given < lowest:
        return rule.outcome("warn", Message("checks.fix_cold", lowest=lowest), demand=given)
    if not within(given + rise, highest):
        return rule.outcome("warn", Message("checks.fix_warm"), demand=given + rise, capacity=highest)
    return rule.outcome("pass", demand=given, capacity=highest)
