"""The checks of a linear ball slide, and of an LSC's cylinder."""

from collections.abc import Sequence

from thkcalc import guide, slide
from thkcalc._core.messages import Message
from thkcalc.axis import _blocks, _drive, _rules
from thkcalc.axis._design import GuideSection, SlideSection
from thkcalc.axis._guide import judge_life
from thkcalc.axis._log import Log, lacking
from thkcalc.axis._motion import top_speed
from thkcalc.axis._result import LoadCase, Phase, within
from thkcalc.parts import Slide

_ONE_BLOCK = GuideSection()
# THK gives no figure for the "large" moment that shifts a cage. This share of the permissible one is ours.
_LARGE_MOMENT = 0.2


def check_slide(
    log: Log, section: SlideSection, part: Slide, phases: tuple[Phase, ...], cases: Sequence[LoadCase]
) -> None:
    log.begin("slide")
    log.parts["slide"] = part
    log.assume("slide_center")
    log.compare("slide.stroke", log.design.motion.stroke, part.stroke, "mm")
    (by_phase,) = _blocks.block_loads(log, _ONE_BLOCK, part, cases)
    loads = log.trace("slide.load", phases, by_phase, "N")
    peak = _rules.peak(log, "max_load", phases, loads, "N")
    load, distance = _rules.moving(phases, loads)
    mean = log.result("mean_load", guide.mean_load, load=load, distance=distance)

    factor, unknown = _rules.load_factor(log, "slide", phases)
    printed = log.reserve("static_safety", guide.static_safety, static_rating=part.static_rating, load=peak)
    judged = log.reserve(
        "modified_static_safety", slide.modified_static_safety, static_safety=printed, load_factor=factor
    )
    note = Message("checks.after_load_factor")
    _rules.static(log, "slide.static", "slide", judged or printed, unknown, note)
    alpha = factor and log.calc(slide.modification_factor, load_factor=factor)
    life = log.reserve(
        "life", guide.modified_life, modification_factor=alpha, dynamic_rating=part.dynamic_rating, load=mean
    )
    judge_life(log, life, unknown)
    _cage_creep(log, section, part, cases)
    if part.series == "LSC":
        _cylinder(log, section, part, phases, cases)
    _rules.temperature(log, "slide", part.max_temperature)


def _cage_creep(log: Log, section: SlideSection, part: Slide, cases: Sequence[LoadCase]) -> None:
    if part.series != "LS":
        log.judge("slide.cage_creep", "pass", None, Message("checks.rack"))
        return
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
        log.judge(
            "slide.cage_creep", "fail", Message("checks.fix_creep"), Message("checks.creep", causes=causes)
        )
        return
    large = False
    if section.large_moment is None:
        log.assume("large_moment", percent=_LARGE_MOMENT * 100)
        large = any(
            abs(getattr(case, item.moment)) > _LARGE_MOMENT * getattr(part, item.rating)
            for item in _blocks.direct_moments(_ONE_BLOCK, cases)
            for case in cases
        )
    fix = Message("checks.fix_creep_moment", percent=_LARGE_MOMENT * 100)
    log.judge("slide.cage_creep", "warn" if large else "pass", fix)


def _cylinder(
    log: Log, section: SlideSection, part: Slide, phases: tuple[Phase, ...], cases: Sequence[LoadCase]
) -> None:
    assert part.min_pressure and part.max_pressure and part.min_speed and part.max_speed
    drive = _drive.axial_loads(log, part, phases, cases)
    demand = _rules.peak(log, "axial_load", phases, drive.loads, "N")
    pressure = section.pressure
    unknown = lacking("slide", pressure=pressure)
    _between(log, "slide.pressure", pressure, part.min_pressure, part.max_pressure, "kPa", unknown)
    if pressure and not part.min_pressure <= pressure <= part.max_pressure:
        pressure, unknown = None, log.checks[-1].fix
    thrust = log.result("thrust", slide.thrust, rated_thrust=part.thrust, pressure=pressure)
    log.compare("slide.thrust", demand, thrust, "N", unknown=unknown, notes=(Message("checks.theoretical"),))
    _between(log, "slide.speed", top_speed(phases), part.min_speed, part.max_speed, "mm/s", None)


def _between(
    log: Log, id: str, value: float | None, low: float, high: float, unit: str, unknown: Message | None
) -> None:
    """Check a value against a range. Below it, the cylinder's least value is the demand."""
    fix = Message("checks.fix_cylinder_range", low=low, high=high, unit=unit)
    if value and not within(low, value):
        log.compare(id, low, value, unit, fix=fix, notes=(Message("checks.below_range"),))
    else:
        log.compare(id, value, high, unit, fix=fix, unknown=unknown)
