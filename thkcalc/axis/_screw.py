"""The checks of a ball screw and of its fixed support unit."""

from collections.abc import Sequence
from typing import NamedTuple

from thkcalc import factors, screw
from thkcalc._core.messages import Message
from thkcalc.axis import _drive, _rules
from thkcalc.axis._design import ScrewRatings, ScrewSection
from thkcalc.axis._log import Log, lacking
from thkcalc.axis._motion import top_speed
from thkcalc.axis._motor import check_motor
from thkcalc.axis._result import LoadCase, Phase, Status, within
from thkcalc.axis._schema import choice_label
from thkcalc.parts import Screw
from thkcalc.units import Quantity

_RATINGS = "screw.ratings"
_TEMPERATURE_RISE = 5.0


class _Held(NamedTuple):
    """How the shaft is held: its mounting, its span, and why the span is unknown if it is."""

    mounting: str
    span: float | None
    no_span: Message | None


class _Support(NamedTuple):
    support_dynamic_rating: float | None
    support_permissible_load: float | None
    support_rigidity: float | None


def check_screw(
    log: Log,
    section: ScrewSection,
    part: Screw | ScrewRatings,
    bearing: _drive.Bearing,
    phases: tuple[Phase, ...],
    cases: Sequence[LoadCase],
) -> None:
    log.begin("screw")
    if isinstance(part, Screw):
        log.parts["screw"] = part
    log.compare("screw.stroke", log.design.motion.stroke, part.stroke, "mm", unknown=_lacks(part, "stroke"))
    held = _held(log, section, part)
    support = _support(log, section, part, held.mounting)
    speed = _speed(log, part, held, top_speed(phases))

    drive = _drive.axial_loads(log, bearing, phases, cases)
    peak = _rules.peak(log, "max_load", phases, drive.loads, "N")
    _shaft(log, section, part, held, peak)
    safety = log.reserve(
        "static_safety", screw.static_safety, static_rating=part.static_rating, axial_load=peak
    )
    _rules.static(log, "screw.static", "screw", safety, _lacks(part, "static_rating"))
    load, distance = _rules.moving(phases, drive.loads)
    mean = log.result("mean_load", screw.mean_load, axial_load=load, distance=distance)
    factor, _ = _rules.load_factor(log, "screw", phases)
    _life(log, part.dynamic_rating, part.lead, mean, factor, _lacks(part, "dynamic_rating", "lead"))
    _positioning(log, part, held, support, peak)
    _temperature(log, part)

    log.begin("support")
    rating, permissible, _ = support
    safety = log.reserve("static_safety", screw.static_safety, static_rating=permissible, axial_load=peak)
    unknown = lacking(_RATINGS, support_permissible_load=permissible)
    _rules.static(log, "support.static", "screw", safety, unknown, Message("checks.permissible_load"))
    _life(
        log, rating, part.lead, mean, factor, lacking(_RATINGS, support_dynamic_rating=rating, lead=part.lead)
    )
    check_motor(log, part, phases, drive, speed)


def _lacks(part: Screw | ScrewRatings, *names: str) -> Message | None:
    unknown = lacking(_RATINGS, **{name: getattr(part, name) for name in names})
    return (
        Message("checks.give_length", number=part.number) if unknown and isinstance(part, Screw) else unknown
    )


def _held(log: Log, section: ScrewSection, part: Screw | ScrewRatings) -> _Held:
    if not isinstance(part, Screw):
        mounting = log.default(section.mounting, "fixed-free", "mounting_unknown")
    else:
        made = "fixed-supported" if part.supports["EK"][1] else "fixed-free"
        mounting = log.default(section.mounting, made, "mounting", name=choice_label(made))
        if made == "fixed-free" != mounting:
            log.judge("screw.mounting", "fail", Message("checks.fix_no_journal", model=part.model))
            mounting = made
        elif mounting not in (made, "fixed-free"):
            log.judge(
                "screw.mounting", "warn", Message("checks.fix_own_bearings", name=choice_label(mounting))
            )
    stroke = log.design.motion.stroke
    if section.span is None:
        if part.shaft_length:
            log.assume("span", value=part.shaft_length)
        return _Held(mounting, part.shaft_length, lacking("screw", span=part.shaft_length))
    # Even with the travel centered on the thread, the nut leaves this much free on one side.
    least = max(stroke, (stroke + (part.stroke or 0)) / 2)
    if not within(least, section.span):
        status: Status = "warn" if within(stroke, section.span) else "fail"
        fix = Message("checks.fix_short_span")
        log.compare("screw.span", least, section.span, "mm", otherwise=status, fix=fix)
    elif part.shaft_length:
        log.compare("screw.span", section.span, part.shaft_length, "mm")
    return _Held(mounting, section.span, None)


def _support(log: Log, section: ScrewSection, part: Screw | ScrewRatings, mounting: str) -> _Support:
    if not isinstance(part, Screw):
        return _Support(part.support_dynamic_rating, part.support_permissible_load, part.support_rigidity)
    fixed, far = part.supports[log.default(section.support, "EK", "support")]
    log.parts["support"] = fixed
    if far and mounting != "fixed-free":
        log.parts["far_support"] = far
    return _Support(fixed.dynamic_rating, fixed.permissible_load, fixed.rigidity)


def _speed(log: Log, part: Screw | ScrewRatings, held: _Held, feed: float) -> float | None:
    speed = log.result("speed", screw.rotational_speed, speed=feed, lead=part.lead)
    mounting = factors.mounting(held.mounting)
    factor = mounting.mounting_factor
    log.state("speed_factor", name=choice_label(held.mounting), value=factor, source=mounting.source)
    critical = log.result(
        "critical_speed",
        screw.critical_speed,
        mounting_factor=factor,
        root_diameter=part.root_diameter,
        span=held.span,
    )
    diameter = part.ball_center_diameter
    if isinstance(part, Screw):
        dn = log.result("dn_speed", screw.dn_speed, ball_center_diameter=diameter)
    else:
        dn = log.result(
            "dn_speed", screw.dn_speed_for_limit, dn_limit=part.dn_limit, ball_center_diameter=diameter
        )
    limit = log.result("permissible_speed", screw.permissible_speed, critical_speed=critical, dn_speed=dn)
    unknown = _lacks(part, "lead", "root_diameter", "ball_center_diameter", "dn_limit") or held.no_span
    fix = Message("checks.fix_whirling" if critical and (not dn or critical < dn) else "checks.fix_dn")
    check = log.compare("screw.speed", speed, limit or critical or dn, "min^-1", unknown=unknown, fix=fix)
    if isinstance(part, Screw) and speed and not within(speed, part.guideline_speed):
        note = Message(
            "checks.guideline", limit=part.guideline_speed, source=part.data["guideline_speed"].source
        )
        _rules.amend(log, notes=(note,))
        if check.status == "pass":
            _rules.amend(log, status="warn", fix=Message("checks.fix_guideline", limit=part.guideline_speed))
    return speed


def _shaft(log: Log, section: ScrewSection, part: Screw | ScrewRatings, held: _Held, peak: float) -> None:
    """Buckling and tension. Either direction of load counts, since either end may be the fixed one."""
    name = log.default(section.buckling_mounting, held.mounting, "buckling_mounting")
    mounting = factors.mounting(name)
    factor, root = mounting.buckling_factor, part.root_diameter
    origin = Message("axis.from_euler") if name == "supported-supported" else mounting.source
    log.state("buckling_factor", name=choice_label(name), value=factor, source=origin)
    buckling = log.result(
        "buckling_load", screw.buckling_load, buckling_factor=factor, root_diameter=root, span=held.span
    )
    notes = (Message("checks.above_theory"),) if name == "fixed-free" else ()
    no_root = _lacks(part, "root_diameter")
    log.compare("screw.buckling", peak, buckling, "N", unknown=no_root or held.no_span, notes=notes)
    tension = log.result("tension_load", screw.tension_load, root_diameter=root)
    log.compare("screw.tension", peak, tension, "N", unknown=no_root)


def _life(
    log: Log,
    rating: float | None,
    lead: float | None,
    mean: float | None,
    factor: float | None,
    unknown: Message | None,
) -> None:
    motion = log.design.motion
    life = log.reserve(
        "life_revolutions", screw.nominal_life, dynamic_rating=rating, axial_load=mean, load_factor=factor
    )
    duty = {"stroke": motion.stroke, "cycles_per_minute": motion.cycles_per_minute}
    hours = log.reserve("life_hours", screw.life_hours, life=life, lead=lead, **duty)
    distance = log.reserve("life_distance", screw.life_distance, life=life, lead=lead)
    _rules.life(log, f"{log.section}.life", hours, distance, unknown, Message("checks.no_preload"))


def _temperature(log: Log, part: Screw | ScrewRatings) -> None:
    _rules.temperature(log, "screw", part.max_temperature if isinstance(part, Screw) else None)
    check, warm = log.checks[-1], _rules.ambient(log) + (log.design.conditions.temperature_rise or 0)
    if check.status == "pass" and check.capacity and not within(warm, check.capacity.value):
        _rules.amend(log, status="warn", demand=Quantity(warm, "degC"), fix=Message("checks.fix_warm"))


def _positioning(log: Log, part: Screw | ScrewRatings, held: _Held, support: _Support, peak: float) -> None:
    """The budget, with the nut as far from the fixed bearing as the span allows."""
    unknown = (
        _lacks(part, "travel_error", "root_diameter", "rigidity")
        or lacking(_RATINGS, support_rigidity=support.support_rigidity)
        or held.no_span
    )
    error = None
    if not unknown:
        log.group = Message("symbols.positioning_error")
        log.assume("positioning")
        log.assume("nut_rigidity")
        shaft = log.calc(screw.shaft_rigidity, root_diameter=part.root_diameter, length=held.span)
        springs = {"nut_rigidity": part.rigidity, "bearing_rigidity": support.support_rigidity}
        rigidity = log.result("rigidity", screw.system_rigidity, shaft_rigidity=shaft, **springs)
        elastic = log.result(
            "elastic_deflection", screw.elastic_deflection, axial_load=peak, rigidity=rigidity
        )
        rise = log.default(log.design.conditions.temperature_rise, _TEMPERATURE_RISE, "temperature_rise")
        growth = log.result("thermal_growth", screw.thermal_growth, temperature_rise=rise, length=held.span)
        errors = {"travel_error": part.travel_error, "elastic_deflection": elastic, "thermal_growth": growth}
        error = log.result("positioning_error", screw.positioning_error, **errors)
        log.group = None
    if allowed := log.design.require.positioning:
        log.compare("screw.positioning", error, allowed, "mm", unknown=unknown, rounding="up")
