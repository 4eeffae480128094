"""From stroke, speed and ramps to the phases of one cycle."""

from dataclasses import replace
from typing import NamedTuple

from thkcalc import motion
from thkcalc._core.messages import Message
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.phases import Phase, top_speed
from thkcalc.axis._verdict import within


class Cycle(NamedTuple):
    """The phases, the time in s that the moves take, and the time that the cycle rate allows."""

    phases: tuple[Phase, ...]
    moving_time: float | None
    cycle_time: float | None


def plan(log: Log) -> Cycle:
    """The phases out, the same phases back, and rest."""
    log.begin("motion")
    out = _way_out(log)
    back = [
        replace(
            phase,
            name=phase.name.replace("out", "back"),
            direction=-1,
            start_speed=0 - phase.start_speed,
            end_speed=0 - phase.end_speed,
            acceleration=0 - phase.acceleration,
        )
        for phase in out
    ]
    log.group = None
    log.report("peak_speed", top_speed(out), "mm/s")
    rate = log.design.motion.cycles_per_minute
    moving = log.result("moving_time", motion.moving_time, time=[phase.time for phase in out])
    cycle = log.result("cycle_time", motion.cycle_time, cycles_per_minute=rate)
    rest = log.result("rest_time", motion.rest_time, cycle_time=cycle, moving_time=moving)
    return Cycle((*out, *back, Phase("rest", 0, rest)), moving, cycle)


def _way_out(log: Log) -> list[Phase]:
    given = log.design.motion
    stroke, speed = given.stroke, given.speed
    if not (given.accel_time or given.acceleration):
        log.assume("no_ramps")
        return [_constant(log, stroke, speed)]
    up = _ramp(log, "out_accel", speed, given.accel_time, given.acceleration)
    if given.decel_time:
        down = _ramp(log, "out_decel", speed, given.decel_time, None)
    else:
        log.assume("decel_time")
        down = _ramp(log, "out_decel", speed, given.accel_time, given.acceleration)
    ramps = up.distance + down.distance
    log.group = None
    if not within(ramps, stroke):
        log.state("triangular")
        rates = {"acceleration": up.acceleration, "deceleration": -down.acceleration}
        peak = log.calc(motion.peak_speed, stroke=stroke, **rates)
        return [_ramp(log, phase.name, peak, None, abs(phase.acceleration)) for phase in (up, down)]
    if within(stroke, ramps):
        return [up, down]
    log.group = Message("axis.phase_out_constant")
    ends = {"accel_distance": up.distance, "decel_distance": down.distance}
    return [up, _constant(log, log.calc(motion.constant_distance, stroke=stroke, **ends), speed), down]


def _ramp(log: Log, name: str, speed: float, time: float | None, rate: float | None) -> Phase:
    """A ramp, from either its time or its rate."""
    log.group = Message(f"axis.phase_{name}")
    time = time or log.calc(motion.ramp_time, speed=speed, acceleration=rate)
    rate = rate or log.calc(motion.acceleration, speed=speed, ramp_time=time)
    distance = log.calc(motion.ramp_distance, speed=speed, ramp_time=time)
    if name == "out_accel":
        return Phase(name, 1, time, distance, 0.0, speed, rate)
    return Phase(name, 1, time, distance, speed, 0.0, -rate)


def _constant(log: Log, distance: float, speed: float) -> Phase:
    time = log.calc(motion.constant_time, distance=distance, speed=speed)
    return Phase("out_constant", 1, time, distance, speed, speed)
