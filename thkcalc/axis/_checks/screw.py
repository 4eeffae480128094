"""The checks of a ball screw and of its fixed support unit."""

from collections.abc import Sequence

from thkcalc import screw
from thkcalc._core.messages import Message
from thkcalc._core.sources import Source, english_catalog
from thkcalc.axis._checks import shaft, shared
from thkcalc.axis._checks.life import screw_life
from thkcalc.axis._checks.motor import check_motor
from thkcalc.axis._checks.positioning import check_positioning
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import GuideRatings, ScrewSection
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.drive import thrusts
from thkcalc.axis._mechanics.phases import Phase, moving, peak, top_speed
from thkcalc.axis._mechanics.statics import LoadCase

_PRECAUTIONS = Source("bnk", section="Precautions on use", heading="使用注意事项")

STATIC = Rule(
    "screw.static", "", Message("checks.fix_screw_static"), english_catalog("A-703"), screw.static_safety
)
LIFE = Rule("screw.life", "h", Message("checks.fix_screw_life"), english_catalog("A-704"), screw.nominal_life)
LOAD_FACTOR = Rule(
    "screw.load_factor", "", Message("checks.fix_low_load_factor"), english_catalog("A-704"), otherwise="warn"
)
TEMPERATURE = Rule("screw.temperature", "degC", Message("checks.fix_hot"), _PRECAUTIONS)
SUPPORT_STATIC = Rule("support.static", "", Message("checks.fix_support_static"), None, screw.static_safety)
SUPPORT_LIFE = Rule("support.life", "h", Message("checks.fix_support_life"), None, screw.nominal_life)


def check_screw(
    log: Log,
    section: ScrewSection,
    guided_by: GuideRatings | None,
    phases: Sequence[Phase],
    cases: Sequence[LoadCase],
) -> None:
    log.begin("screw")
    rated = section.rated
    assert rated
    if rated.part:
        log.parts["screw"] = rated.part
    held = shaft.check_holding(log, section, rated)
    if rated.support_units:
        log.default(section.support, "EK", "support")
        log.parts["support"], far = rated.support_units
        if far and held.mounting != "fixed-free":
            log.parts["far_support"] = far
    speed = shaft.check_speed(log, rated, held, top_speed(phases))

    drive = thrusts(log, guided_by, phases, cases)
    loads = [thrust.load for thrust in drive]
    largest = peak(log, "max_load", phases, loads, "N")
    shaft.check_load(log, section, rated, held, largest)
    safety = _static_safety(log, rated.static_rating, largest)
    log.judge(shared.static(log, STATIC, "screw", safety, rated.lacks("static_rating")))
    load, distance = moving(phases, loads)
    mean = log.result("mean_load", screw.mean_load, axial_load=load, distance=distance)
    factor, _ = shared.load_factor(log, LOAD_FACTOR, "screw", phases)
    turns = _revolutions(log, rated.dynamic_rating, mean, factor)
    log.judge(screw_life(log, LIFE, turns, rated.lead, rated.lacks("dynamic_rating", "lead")))
    check_positioning(log, rated, held, largest)
    rise = log.design.conditions.temperature_rise or 0.0
    log.judge(shared.temperature(log, TEMPERATURE, rated.max_temperature, rise))

    log.begin("support")
    safety = _static_safety(log, rated.support_permissible_load, largest)
    unknown, note = rated.lacks("support_permissible_load"), Message("checks.permissible_load")
    log.judge(shared.static(log, SUPPORT_STATIC, "screw", safety, unknown, note))
    turns = _revolutions(log, rated.support_dynamic_rating, mean, factor)
    log.judge(screw_life(log, SUPPORT_LIFE, turns, rated.lead, rated.lacks("support_dynamic_rating", "lead")))
    check_motor(log, rated, drive, speed)


def _static_safety(log: Log, rating: float | None, load: float) -> float | None:
    return log.reserve(
        "static_safety", screw.static_safety, "axial_load", static_rating=rating, axial_load=load
    )


def _revolutions(log: Log, rating: float | None, mean: float | None, factor: float | None) -> float | None:
    values = {"dynamic_rating": rating, "axial_load": mean, "load_factor": factor}
    return log.reserve("life_revolutions", screw.nominal_life, "axial_load", **values)
