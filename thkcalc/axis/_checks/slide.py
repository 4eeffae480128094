"""The checks of a linear ball slide."""

from collections.abc import Sequence

from thkcalc import guide, slide
from thkcalc._core.messages import Message
from thkcalc._core.sources import MECHANICS, Source
from thkcalc.axis._checks import shared
from thkcalc.axis._checks.cylinder import check_cylinder
from thkcalc.axis._checks.life import guide_life
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import GuideSection, SlideSection
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics import blocks
from thkcalc.axis._mechanics.phases import Phase, moving, peak
from thkcalc.axis._mechanics.statics import LoadCase
from thkcalc.axis._verdict import Check
from thkcalc.parts import Slide

(_RATINGS,) = slide.modified_static_safety.sources
_PRECAUTIONS = Source("slides", page="A9-18", section="Precautions on use", heading="使用注意事项")

STROKE = Rule("slide.stroke", "mm", Message("checks.fix_slide_stroke"), MECHANICS, fit=True)
STATIC = Rule("slide.static", "", Message("checks.fix_slide_static"), _RATINGS, slide.modified_static_safety)
LIFE = Rule("slide.life", "h", Message("checks.fix_slide_life"), _RATINGS, guide.modified_life)
LOAD_FACTOR = Rule("slide.load_factor", "", Message("checks.fix_low_load_factor"), _RATINGS, otherwise="warn")
CAGE_CREEP = Rule("slide.cage_creep", "", Message("checks.fix_creep"), _PRECAUTIONS)
TEMPERATURE = Rule("slide.temperature", "degC", Message("checks.fix_hot"), _PRECAUTIONS)

_ONE_BLOCK = GuideSection()
# THK gives no figure for the "large" moment that shifts a cage. This share of the permissible one is ours.
_LARGE_MOMENT = 0.2


def check_slide(log: Log, section: SlideSection, phases: Sequence[Phase], cases: Sequence[LoadCase]) -> None:
    log.begin("slide")
    part, rated = section.part, section.rated
    assert part and rated
    log.parts["slide"] = part
    log.assume("slide_center")
    log.judge(STROKE.compare(log.design.motion.stroke, part.stroke))
    (loads,) = blocks.block_loads(log, _ONE_BLOCK, rated, phases, cases)
    log.trace("slide.load", loads, "N")
    largest = peak(log, "max_load", phases, loads, "N")
    load, distance = moving(phases, loads)
    mean = log.result("mean_load", guide.mean_load, load=load, distance=distance)

    factor, unknown = shared.load_factor(log, LOAD_FACTOR, "slide", phases)
    printed = log.reserve(
        "static_safety",
        guide.static_safety,
        "load",
        static_rating=part.static_rating,
        load=largest,
    )
    judged = log.reserve(
        "modified_static_safety",
        slide.modified_static_safety,
        "static_safety",
        static_safety=printed,
        load_factor=factor,
    )
    log.judge(
        shared.static(log, STATIC, "slide", judged or printed, unknown, Message("checks.after_load_factor"))
    )
    alpha = factor and log.calc(slide.modification_factor, load_factor=factor)
    life = log.reserve(
        "life",
        guide.modified_life,
        "load",
        modification_factor=alpha,
        dynamic_rating=part.dynamic_rating,
        load=mean,
    )
    log.judge(guide_life(log, LIFE, life, unknown))
    log.judge(_cage_creep(log, section, part, cases))
    if part.has_cylinder:
        check_cylinder(log, section, part, phases, cases)
    log.judge(shared.temperature(log, TEMPERATURE, part.max_temperature))


def _cage_creep(log: Log, section: SlideSection, part: Slide, cases: Sequence[LoadCase]) -> Check:
    if part.has_rack:
        return CAGE_CREEP.outcome("pass", notes=(Message("checks.rack"),))
    drive = "screw" if log.design.screw else log.default(section.drive, "other", "slide_drive")
    conditions = {
        "vertical": log.design.motion.orientation == "vertical",
        "pneumatic": drive == "pneumatic",
        "cam": drive == "cam",
        "crank": drive == "crank",
        "moment": section.large_moment,
        "stopper": log.default(section.external_stopper, False, "external_stopper"),
    }
    if causes := [Message(f"checks.creep_{name}") for name, applies in conditions.items() if applies]:
        return CAGE_CREEP.outcome("fail", notes=(Message("checks.creep", causes=causes),))
    if section.large_moment is None:
        log.assume("large_moment", percent=_LARGE_MOMENT * 100)
        for item in blocks.direct_moments(_ONE_BLOCK, cases):
            largest = max(abs(getattr(case, item.moment)) for case in cases)
            if largest > _LARGE_MOMENT * getattr(part, item.rating):
                return CAGE_CREEP.outcome(
                    "warn", Message("checks.fix_creep_moment", percent=_LARGE_MOMENT * 100)
                )
    return CAGE_CREEP.outcome("pass")
