"""The motion of one cycle: out, back, then rest, with a ramp at each end of each way."""

from collections.abc import Sequence
from math import fsum
from typing import Annotated

from thkcalc._core.sources import MECHANICS
from thkcalc.formula import Variable, formula, maximum, quantities as q, sqrt

__all__ = [
    "acceleration", "constant_distance", "constant_time", "cycle_time", "moving_time", "peak_speed",
    "ramp_distance", "ramp_time", "rest_time",
]  # fmt: skip

_Ramp = Annotated[float, Variable("acceleration", "a", "m/s^2")]
_RampTime = Annotated[float, Variable("ramp_time", "t", "s")]
_CycleTime = Annotated[float, Variable("cycle_time", "t_c", "s")]
_MovingTime = Annotated[float, Variable("moving_time", "t_m", "s")]
_ConstantDistance = Annotated[float, Variable("constant_distance", "s_2", "mm", closed=True)]


@formula(MECHANICS, constants={"1000": "mm/m"})
def acceleration(speed: q.Speed, ramp_time: _RampTime) -> _Ramp:
    """Steady acceleration that reaches a speed in a given time."""
    return speed / (1000 * ramp_time)


@formula(MECHANICS, constants={"1000": "mm/m"})
def ramp_time(speed: q.Speed, acceleration: _Ramp) -> _RampTime:
    """Time to reach a speed at a steady acceleration."""
    return speed / (1000 * acceleration)


@formula(MECHANICS)
def ramp_distance(speed: q.Speed, ramp_time: _RampTime) -> q.Distance:
    """Distance covered during a ramp."""
    return speed * ramp_time / 2


@formula(MECHANICS, constants={"1000": "mm/m"})
def peak_speed(
    stroke: q.Stroke,
    acceleration: Annotated[float, Variable("acceleration", "a_1", "m/s^2")],
    deceleration: Annotated[float, Variable("deceleration", "a_3", "m/s^2")],
) -> Annotated[float, Variable("peak_speed", "v", "mm/s")]:
    """Top speed of a triangular profile, whose two ramps fill the stroke."""
    return sqrt(2 * stroke * 1000 * (acceleration * deceleration / (acceleration + deceleration)))


@formula(MECHANICS)
def constant_distance(
    stroke: q.Stroke,
    accel_distance: Annotated[float, Variable("accel_distance", "s_1", "mm", closed=True)],
    decel_distance: Annotated[float, Variable("decel_distance", "s_3", "mm", closed=True)],
) -> _ConstantDistance:
    """The part of the stroke that is run at constant speed."""
    return stroke - accel_distance - decel_distance


@formula(MECHANICS)
def constant_time(distance: _ConstantDistance, speed: q.Speed) -> q.Duration:
    """Time at constant speed."""
    return distance / speed


@formula(MECHANICS)
def moving_time(time: Sequence[q.Duration]) -> _MovingTime:
    """Time to go out and back, from the phases of one way."""
    return 2 * fsum(time)


@formula(MECHANICS, constants={"60": "s/min"})
def cycle_time(cycles_per_minute: q.CyclesPerMinute) -> _CycleTime:
    """Time that a cycle rate allows for one cycle."""
    return 60 / cycles_per_minute


@formula(MECHANICS, constants={"0": "s"})
def rest_time(
    cycle_time: _CycleTime, moving_time: _MovingTime
) -> Annotated[float, Variable("rest_time", "t_r", "s", closed=True)]:
    """What is left of a cycle once the table is back."""
    return maximum(cycle_time - moving_time, 0)
