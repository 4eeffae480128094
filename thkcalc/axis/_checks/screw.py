"""The checks of a ball screw and of its fixed support unit."""

from collections.abc import Sequence

from thkcalc import screw
from thkcalc._core.messages import Message
from thkcalc._core.sources import Source, english_catalog
from thkcalc.axis._checks import doubt, shaft, shared
from thkcalc.axis._checks.environment import check_environment
from thkcalc.axis._checks.life import preload_force
from thkcalc.axis._checks.positioning import check_positioning
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._checks.screw_life import BEARINGS, check_nut_life, check_support_life
from thkcalc.axis._design import ScrewSection
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.drive import Thrust, for_each_screw
from thkcalc.axis._mechanics.phases import Cycle, peak

_PRECAUTIONS = Source("bnk", section="Precautions on use", heading="使用注意事项")

STATIC = Rule(
    "screw.static", "", Message("checks.fix_screw_static"), english_catalog("A-703"), screw.static_safety
)
IMPACT = Rule("screw.impact", "h", Message("checks.fix_impact"), None, otherwise="warn")
TEMPERATURE = Rule("screw.temperature", "degC", Message("checks.fix_hot"), _PRECAUTIONS)
ENVIRONMENT = Rule("screw.environment", "", Message("checks.fix_environment"), None, otherwise="warn")
SUPPORT_STATIC = Rule(
    "support.static", "", Message("checks.fix_support_static"), BEARINGS, screw.static_safety
)


def check_screw(log: Log, section: ScrewSection, cycle: Cycle, thrusts: Sequence[Thrust]) -> None:
    log.begin("screw")
    rated, first = section.rated, len(log.checks)
    assert rated
    if rated.part:
        log.parts["screw"] = rated.part
    shaft.check_stroke(log, rated)
    held = shaft.how_held(log, section, rated)
    if rated.support_units:
        log.default(section.support, "EK", "support")
        log.parts["support"], far = rated.support_units
        if far and held.mounting != "fixed-free":
            log.parts["far_support"] = far
    loads = _loads(log, section, thrusts)
    largest = peak(log, "max_load", cycle, loads, "N")
    preload = preload_force(log, section.preload, rated.dynamic_rating) if section.preload else None

    def over_span(log: Log, held: shaft.Held) -> None:
        """The checks that depend on the span."""
        shaft.check_speed(log, rated, held, cycle.top_speed)
        shaft.check_load(log, section, rated, held, largest)
        check_positioning(log, rated, held, largest, preload)

    def lives(log: Log) -> None:
        check_support_life(log, check_nut_life(log, section, rated, cycle, loads, preload))

    over_span(log, held)
    shaft.check_span(log, section, rated, held, over_span)
    safety = _static_safety(log, rated.static_rating, largest)
    log.judge(shared.static(log, STATIC, "screw", safety, rated.lacks("static_rating")))
    wear = check_nut_life(log, section, rated, cycle, loads, preload)
    rise = log.design.conditions.temperature_rise or 0.0
    log.judge(shared.temperature(log, TEMPERATURE, rated.max_temperature, rise))
    no_seals = Message("checks.cover_screw") if rated.sealed is False else None
    check_environment(log, ENVIRONMENT, greased=rated.sealed is not None, lacks_seals=no_seals)

    log.begin("support")
    safety = _static_safety(log, rated.support_permissible_load, largest)
    unknown, note = rated.lacks("support_permissible_load"), Message("checks.permissible_load")
    log.judge(shared.static(log, SUPPORT_STATIC, "screw", safety, unknown, note))
    check_support_life(log, wear)
    log.begin("screw")
    doubt.impact(log, IMPACT, cycle, log.checks[first:], lives)


def _loads(log: Log, section: ScrewSection, thrusts: Sequence[Thrust]) -> list[float]:
    """The axial load on one screw in each phase."""
    if (section.count or 1) == 1:
        return [thrust.load for thrust in thrusts]
    log.assume("two_screws")
    loads = []
    for thrust in thrusts:
        log.enter(thrust.phase.title, thrust.phase.name)
        loads.append(for_each_screw(log, thrust.load))
    log.enter(None)
    log.trace("screw.axial_load", loads, "N")
    return loads


def _static_safety(log: Log, rating: float | None, load: float) -> float | None:
    return log.reserve(
        "static_safety", screw.static_safety, "axial_load", static_rating=rating, axial_load=load
    )
