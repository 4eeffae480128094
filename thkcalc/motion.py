"""The motion of a cycle: moves from rest to rest, with a ramp at each end."""

from collections.abc import Sequence
from math import fsum
from typing import Annotated

from thkcalc._core.sources import MECHANICS
from thkcalc.formula import Variable, formula, maximum, quantities as q, sqrt

__all__ = [
    "acceleration", "constant_distance", "constant_time", "cycle_time", "feed_speed", "mean_speed",
    "moving_time", "peak_speed", "ramp_distance", "ramp_time", "rest_time", "speed_for_acceleration",
    "speed_for_mixed_ramps", "speed_for_ramp_times", "third_of_move", "total_time",
]  # fmt: skip

_Ramp = Annotated[float, Variable("acceleration", "a", "m/s^2")]
_RampTime = Annotated[float, Variable("ramp_time", "t", "s")]
_CycleTime = Annotated[float, Variable("cycle_time", "t_c", "s")]
_MovingTime = Annotated[float, Variable("moving_time", "t_m", "s")]
_ConstantDistance = Annotated[float, Variable("constant_distance", "s_2", "mm", closed=True)]
_Move = Annotated[float, Variable("move", "s", "mm")]
_MoveTime = Annotated[float, Variable("move_time", "T", "s")]
_AccelTime = Annotated[float, Variable("accel_time", "t_1", "s", closed=True)]
_DecelTime = Annotated[float, Variable("decel_time", "t_3", "s", closed=True)]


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


@formula(MECHANICS)
def speed_for_ramp_times(
    stroke: _Move, move_time: _MoveTime, accel_time: _AccelTime, decel_time: _DecelTime
) -> q.Speed:
    """Speed that covers a move in a given time, with ramps of given times.

    >>> speed_for_ramp_times(stroke=200, move_time=1.5, accel_time=0.5, decel_time=0.5)
    200.0
    """
    return stroke / (move_time - (accel_time + decel_time) / 2)


@formula(MECHANICS, constants={"1000": "mm/m"})
def speed_for_acceleration(stroke: _Move, move_time: _MoveTime, acceleration: _Ramp) -> q.Speed:
    """Speed that covers a move in a given time, speeding up and slowing down at one rate."""
    return 2 * stroke / (move_time + sqrt(move_time**2 - 4 * stroke / (1000 * acceleration)))


@formula(MECHANICS, constants={"1000": "mm/m"})
def speed_for_mixed_ramps(
    stroke: _Move, move_time: _MoveTime, acceleration: _Ramp, decel_time: _DecelTime
) -> q.Speed:
    """Speed that covers a move in a given time, with a given acceleration and a given time to stop."""
    return (
        2
        * stroke
        / (
            move_time
            - decel_time / 2
            + sqrt((move_time - decel_time / 2) ** 2 - 2 * stroke / (1000 * acceleration))
        )
    )


@formula(MECHANICS)
def third_of_move(move_time: _MoveTime) -> _RampTime:
    """Ramp time of the usual profile, in which speeding up, running and slowing down take equally long."""
    return move_time / 3


@formula(MECHANICS, constants={"60": "s/min"})
def feed_speed(
    rotational_speed: Annotated[float, Variable("rotational_speed", "N", "min^-1")], lead: q.Lead
) -> q.Speed:
    """Feed speed that a shaft speed gives."""
    return rotational_speed * lead / 60


@formula(MECHANICS)
def total_time(time: Sequence[q.Duration]) -> Annotated[float, Variable("total_time", "t_t", "s")]:
    """Time that some phases take together."""
    return fsum(time)


@formula(MECHANICS)
def mean_speed(distance: Sequence[q.Distance], time: Sequence[q.Duration]) -> q.MeanFeed:
    """Distance traveled in a cycle over the time that it takes, rests included."""
    return fsum(distance) / fsum(time)
