"""The checks of a screw's shaft: how it is held, how fast it may turn, and what it may carry."""

from collections.abc import Callable
from typing import NamedTuple

from thkcalc import factors, screw
from thkcalc._core.messages import Message
from thkcalc._core.sources import MECHANICS, english_catalog
from thkcalc.axis._checks import doubt
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import ScrewRatings, ScrewSection, choice_label, lacking
from thkcalc.axis._log import Log
from thkcalc.axis._verdict import within

STROKE = Rule("screw.stroke", "mm", Message("checks.fix_screw_stroke"), MECHANICS, fit=True)
OVERTRAVEL = Rule(
    "screw.overtravel", "mm", Message("checks.fix_screw_overtravel"), None, otherwise="warn", fit=True
)
SHORT_STROKE = Rule(
    "screw.short_stroke", "mm", Message("checks.fix_screw_short_stroke"), None, otherwise="warn", fit=True
)
MOUNTING = Rule("screw.mounting", "", Message("checks.fix_screw_mounting"), MECHANICS)
SPAN = Rule("screw.span", "mm", Message("checks.fix_screw_span"), MECHANICS, fit=True)
SPEED = Rule(
    "screw.speed", "min^-1", Message("checks.fix_whirling"), english_catalog("A-696"), screw.permissible_speed
)
BUCKLING = Rule(
    "screw.buckling", "N", Message("checks.fix_screw_buckling"), english_catalog("A-694"), screw.buckling_load
)
TENSION = Rule(
    "screw.tension", "N", Message("checks.fix_screw_tension"), english_catalog("A-694"), screw.tension_load
)

_SPARE = 1.0  # mm. Less travel to spare than this counts as none; the figure is ours.


class Held(NamedTuple):
    """How the shaft is held: its mounting, its span, and why the span is unknown if it is."""

    mounting: str
    span: float | None
    no_span: Message | None


def check_stroke(log: Log, rated: ScrewRatings) -> None:
    if not (stroke := log.design.stroke):
        return
    log.judge(STROKE.compare(stroke, rated.stroke, unknown=rated.lacks("stroke")))
    if rated.stroke and within(stroke, rated.stroke) and not within(stroke + _SPARE, rated.stroke):
        log.judge(OVERTRAVEL.compare(stroke + _SPARE, rated.stroke))
    if rated.lead and not within(rated.lead, stroke):
        log.judge(SHORT_STROKE.compare(rated.lead, stroke))


def how_held(log: Log, section: ScrewSection, rated: ScrewRatings) -> Held:
    mounting = _mounting(log, section, rated)
    if section.span is None and rated.shaft_length:
        log.assume("span", value=rated.shaft_length)
    span = section.span or rated.shaft_length
    return Held(mounting, span, lacking("screw", span=span))


def check_span(
    log: Log, section: ScrewSection, rated: ScrewRatings, held: Held, over_span: Callable[[Log, Held], None]
) -> None:
    """Whether the span that is given can be true. `over_span` has run, and runs again on a longer one."""
    span, stroke = section.span, log.design.stroke or 0.0
    if span is None:
        return
    if not within(stroke, span):
        log.judge(SPAN.compare(stroke, span, fix=Message("checks.fix_short_span")))
        return
    # Where the free length is unknown: even with the travel centered, the nut leaves this much free.
    free = rated.free_length or (stroke + (rated.stroke or 0.0)) / 2
    if free > span:
        trial = log.trial()
        over_span(trial, held._replace(span=free))
        if found := doubt.overturned(log.checks, trial.checks):
            fix = Message("checks.fix_free_length", length=free, figures=found[1])
            log.judge(SPAN.compare(free, span, otherwise="warn", fix=fix))
            return
    if rated.shaft_length:
        log.judge(SPAN.compare(span, rated.shaft_length))


def _mounting(log: Log, section: ScrewSection, rated: ScrewRatings) -> str:
    if not (made := rated.made_for):
        return log.default(section.mounting, "fixed-free", "mounting_unknown")
    mounting = log.default(section.mounting, made, "mounting", name=choice_label(made))
    if mounting in (made, "fixed-free"):
        return mounting
    if made == "fixed-free":
        log.judge(MOUNTING.outcome("fail", Message("checks.fix_no_journal", model=rated.name)))
        return made
    log.judge(MOUNTING.outcome("warn", Message("checks.fix_own_bearings", name=choice_label(mounting))))
    return mounting


def check_speed(log: Log, rated: ScrewRatings, held: Held, feed: float) -> None:
    speed = log.result("speed", screw.rotational_speed, speed=feed, lead=rated.lead)
    mounting = factors.mounting(held.mounting)
    factor = mounting.mounting_factor
    log.state("speed_factor", name=choice_label(held.mounting), value=factor, source=mounting.source)
    critical = log.result(
        "critical_speed",
        screw.critical_speed,
        mounting_factor=factor,
        root_diameter=rated.root_diameter,
        span=held.span,
    )
    diameter = rated.ball_center_diameter
    if rated.dn_in_formula:
        dn = log.result("dn_speed", screw.dn_speed, ball_center_diameter=diameter)
    else:
        dn = log.result(
            "dn_speed", screw.dn_speed_for_limit, dn_limit=rated.dn_limit, ball_center_diameter=diameter
        )
    limit = log.result("permissible_speed", screw.permissible_speed, critical_speed=critical, dn_speed=dn)
    unknown = rated.lacks("lead", "root_diameter", "ball_center_diameter", "dn_limit") or held.no_span
    whirls_first = critical and (not dn or critical < dn)
    fix = SPEED.fix if whirls_first else Message("checks.fix_dn")
    notes: tuple[Message, ...] = ()
    caution = None
    if speed and rated.guideline_speed and not within(speed, rated.guideline_speed):
        notes = (Message("checks.guideline", limit=rated.guideline_speed, source=rated.guideline_source),)
        caution = Message("checks.fix_guideline", limit=rated.guideline_speed)
    log.judge(
        SPEED.compare(speed, limit or critical or dn, unknown=unknown, caution=caution, fix=fix, notes=notes)
    )


def check_load(log: Log, section: ScrewSection, rated: ScrewRatings, held: Held, peak: float) -> None:
    """Buckling and tension. Either direction of load counts, since either end may be the fixed one."""
    name = log.default(section.buckling_mounting, held.mounting, "buckling_mounting")
    mounting = factors.mounting(name)
    factor, root = mounting.buckling_factor, rated.root_diameter
    origin = Message("axis.from_euler") if name == "supported-supported" else mounting.source
    log.state("buckling_factor", name=choice_label(name), value=factor, source=origin)
    buckling = log.result(
        "buckling_load", screw.buckling_load, buckling_factor=factor, root_diameter=root, span=held.span
    )
    notes = (Message("checks.above_theory"),) if name == "fixed-free" else ()
    no_root = rated.lacks("root_diameter")
    log.judge(BUCKLING.compare(peak, buckling, unknown=no_root or held.no_span, notes=notes))
    tension = log.result("tension_load", screw.tension_load, root_diameter=root)
    log.judge(TENSION.compare(peak, tension, unknown=no_root))
