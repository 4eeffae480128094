"""The checks of a linear ball slide."""

from collections.abc import Sequence
from dataclasses import replace

from thkcalc import guide, slide
from thkcalc._core.messages import Message
from thkcalc._core.sources import MECHANICS, REXROTH_LIFE, Source
from thkcalc.axis._checks import doubt, life, shared
from thkcalc.axis._checks.environment import check_environment
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import GuideRatings, GuideSection, SlideSection
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics import blocks
from thkcalc.axis._mechanics.phases import Cycle, peak
from thkcalc.axis._mechanics.statics import LoadCase
from thkcalc.axis._verdict import Check, within
from thkcalc.parts import Slide

(_RATINGS,) = slide.modified_static_safety.sources
_PRECAUTIONS = Source("slides", page="A9-18", section="Precautions on use", heading="使用注意事项")

STROKE = Rule("slide.stroke", "mm", Message("checks.fix_slide_stroke"), MECHANICS, fit=True)
STATIC = Rule("slide.static", "", Message("checks.fix_slide_static"), _RATINGS, slide.modified_static_safety)
LIFE = Rule("slide.life", "h", Message("checks.fix_slide_life"), _RATINGS, guide.modified_life)
LOAD_FACTOR = Rule("slide.load_factor", "", Message("checks.fix_low_load_factor"), _RATINGS, otherwise="warn")
LIFE_RANGE = Rule("slide.life_range", "N", Message("checks.fix_life_range"), REXROTH_LIFE, otherwise="warn")
IMPACT = Rule("slide.impact", "h", Message("checks.fix_impact"), None, otherwise="warn")
TRAVEL = Rule("slide.travel", "h", Message("checks.fix_slide_travel"), None, otherwise="warn")
SHORT_STROKE = Rule(
    "slide.short_stroke", "mm", Message("checks.fix_slide_short_stroke"), None, otherwise="warn", fit=True
)
ENVIRONMENT = Rule("slide.environment", "", Message("checks.fix_environment"), None, otherwise="warn")
CAGE_CREEP = Rule("slide.cage_creep", "", Message("checks.fix_creep"), _PRECAUTIONS)
TEMPERATURE = Rule("slide.temperature", "degC", Message("checks.fix_hot"), _PRECAUTIONS)

_ONE_BLOCK = GuideSection()
# THK gives no figure for the "large" moment that shifts a cage. This share of the permissible one is ours.
_LARGE_MOMENT = 0.2
# Below this stroke in mm we warn of fretting. The figure is ours.
_SHORT = 2.0
# Places along the stroke, from one end to the other, with the weights of Simpson's rule.
_PLACES = {-1.0: 1 / 12, -0.5: 4 / 12, 0.0: 2 / 12, 0.5: 4 / 12, 1.0: 1 / 12}


def check_slide(log: Log, section: SlideSection, cycle: Cycle, cases: Sequence[LoadCase]) -> None:
    log.begin("slide")
    part, rated, stroke = section.part, section.rated, log.design.stroke
    assert part and rated and stroke
    log.parts["slide"] = part
    log.assume("slide_center")
    log.judge(STROKE.compare(stroke, part.stroke))
    if not within(_SHORT, stroke):
        log.judge(SHORT_STROKE.compare(_SHORT, stroke))
    loads, first = _loads(log, rated, cycle, cases), len(log.checks)
    log.trace("slide.load", loads, "N")
    _check_strength(log, part, cycle, loads)
    strength = log.checks[first:]
    doubt.impact(log, IMPACT, cycle, strength, lambda trial: _check_strength(trial, part, cycle, loads))
    trial = log.trial()
    _check_strength(trial, part, *_along_stroke(trial, rated, cycle, cases, stroke))
    doubt.judge(log, TRAVEL, strength, trial.checks, offset=stroke / 4)
    log.judge(_cage_creep(log, section, part, cases))
    log.judge(shared.temperature(log, TEMPERATURE, part.max_temperature))
    check_environment(log, ENVIRONMENT, greased=True, lacks_seals=Message("checks.cover_slide"))


def _loads(log: Log, rated: GuideRatings, cycle: Cycle, cases: Sequence[LoadCase]) -> list[float]:
    (loads,) = blocks.block_loads(log, _ONE_BLOCK, rated, cycle, cases).loads
    return [item.load for item in loads]


def _along_stroke(
    log: Log, rated: GuideRatings, cycle: Cycle, cases: Sequence[LoadCase], stroke: float
) -> tuple[Cycle, list[float]]:
    """The cycle and its loads, spread over the places that the table takes.

    The cage moves half as far as the table, so at each end the loads stand a quarter of the stroke
    off the balls.
    """
    phases, loads = [], []
    for place, weight in _PLACES.items():
        offset = place * stroke / 4 / 1000  # m
        moved = [
            case._replace(pitch=case.pitch - offset * case.force_z, yaw=case.yaw + offset * case.force_y)
            for case in cases
        ]
        phases += [replace(phase, distance=phase.distance * weight) for phase in cycle.phases]
        loads += _loads(log, rated, cycle, moved)
    return cycle._replace(phases=tuple(phases)), loads


def _check_strength(log: Log, part: Slide, cycle: Cycle, loads: Sequence[float]) -> None:
    largest = peak(log, "max_load", cycle, loads, "N")
    moving, distances = cycle.over_travel(loads)
    mean = log.result("mean_load", guide.mean_load, load=moving, distance=distances)
    factor, unknown = shared.load_factor(log, LOAD_FACTOR, "slide", cycle)
    printed = log.reserve(
        "static_safety", guide.static_safety, "load", static_rating=part.static_rating, load=largest
    )
    values = {"static_safety": printed, "load_factor": factor}
    judged = log.reserve("modified_static_safety", slide.modified_static_safety, "static_safety", **values)
    log.judge(
        shared.static(log, STATIC, "slide", judged or printed, unknown, Message("checks.after_load_factor"))
    )
    alpha = factor and log.calc(slide.modification_factor, load_factor=factor)
    values = {"modification_factor": alpha, "dynamic_rating": part.dynamic_rating, "load": mean}
    found = life.of_guide(log, cycle, log.reserve("life", guide.modified_life, "load", **values))
    log.judge(life.against_required(log, LIFE, found, unknown, Message("checks.slide_preload")))
    shared.life_range(log, LIFE_RANGE, mean, part.dynamic_rating)


def _cage_creep(log: Log, section: SlideSection, part: Slide, cases: Sequence[LoadCase]) -> Check:
    if part.has_rack:
        return CAGE_CREEP.outcome("pass", notes=(Message("checks.rack"),))
    drive = "screw" if log.design.screw else log.default(section.drive, "other", "slide_drive")
    conditions = {
        "vertical": abs(log.design.motion.down[0]) == 1,
        "pneumatic": drive == "pneumatic",
        "cam": drive == "cam",
        "crank": drive == "crank",
        "moment": section.large_moment,
        "stopper": log.default(section.external_stopper, False, "external_stopper"),
    }
    if causes := [Message(f"checks.creep_{name}") for name, applies in conditions.items() if applies]:
        return CAGE_CREEP.outcome("fail", notes=(Message("checks.creep", causes=causes),))
    if log.design.motion.down[0]:
        return CAGE_CREEP.outcome("warn", Message("checks.fix_creep_slope"))
    if section.large_moment is None:
        log.assume("large_moment", percent=_LARGE_MOMENT * 100)
        for item in blocks.direct_moments(_ONE_BLOCK, cases):
            largest = max(abs(getattr(case, item.moment)) for case in cases)
            if largest > _LARGE_MOMENT * getattr(part, item.rating):
                return CAGE_CREEP.outcome(
                    "warn", Message("checks.fix_creep_moment", percent=_LARGE_MOMENT * 100)
                )
    return CAGE_CREEP.outcome("pass")
