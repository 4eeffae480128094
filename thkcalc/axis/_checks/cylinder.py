"""The checks of the air cylinder in an LSC."""

from collections.abc import Sequence

from thkcalc import slide
from thkcalc._core.messages import Message
from thkcalc._core.sources import Source
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import SlideSection, lacking
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.drive import Thrust
from thkcalc.axis._mechanics.phases import Cycle, peak
from thkcalc.axis._verdict import Check, within
from thkcalc.parts import Slide

_RANGES = Source("slides", page="A9-4", section="Cylinder specifications", heading="气缸规格")

PRESSURE = Rule("slide.pressure", "kPa", Message("checks.fix_cylinder"), _RANGES, fit=True)
THRUST = Rule("slide.thrust", "N", Message("checks.fix_slide_thrust"), slide.thrust.sources[0], slide.thrust)
SPEED = Rule("slide.speed", "mm/s", Message("checks.fix_cylinder"), _RANGES)


# Our sources do not give the piston's friction. Above this share of the thrust we warn; the figure is ours.
_MOST_OF_THRUST = 0.7


def check_cylinder(
    log: Log, section: SlideSection, part: Slide, cycle: Cycle, thrusts: Sequence[Thrust]
) -> None:
    assert part.min_pressure and part.max_pressure and part.min_speed and part.max_speed
    log.begin("slide")
    demand = peak(log, "axial_load", cycle, [thrust.load for thrust in thrusts], "N")
    no_pressure = lacking("slide", pressure=section.pressure)
    supply = _between(PRESSURE, section.pressure, part.min_pressure, part.max_pressure, no_pressure)
    log.judge(supply)
    pressure = section.pressure if supply.status == "pass" else None
    thrust = log.result("thrust", slide.thrust, rated_thrust=part.thrust, pressure=pressure)
    caution = None
    if thrust and not within(demand, _MOST_OF_THRUST * thrust):
        caution = Message("checks.fix_piston_friction", percent=100 * _MOST_OF_THRUST, change=THRUST.fix)
    log.judge(
        THRUST.compare(
            demand, thrust, unknown=supply.fix, caution=caution, notes=(Message("checks.theoretical"),)
        )
    )
    slowest = min(reached for _, reached in cycle.set_speeds)
    speed = cycle.top_speed if within(part.min_speed, slowest) else slowest
    log.judge(_between(SPEED, speed, part.min_speed, part.max_speed))


def _between(
    rule: Rule, value: float | None, low: float, high: float, unknown: Message | None = None
) -> Check:
    """A value against a range. Below it, the cylinder's least value is the demand."""
    fix = Message("checks.fix_cylinder_range", low=low, high=high, unit=rule.unit)
    if value and not within(low, value):
        return rule.compare(low, value, fix=fix, notes=(Message("checks.below_range"),))
    return rule.compare(value, high, fix=fix, unknown=unknown)
