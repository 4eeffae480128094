"""From stroke, speed and ramps to the phases of one cycle."""

from dataclasses import replace

from thkcalc import motion
from thkcalc._core.messages import Message
from thkcalc.axis._log import Log, lacking
from thkcalc.axis._result import Phase, within


def plan(log: Log) -> tuple[Phase, ...]:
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
    log.report("peak_speed", top_speed(tuple(out)), "mm/s")
    rate = log.design.motion.cycles_per_minute
    moving = log.result("moving_time", motion.moving_time, time=[phase.time for phase in out])
    cycle = log.result("cycle_time", motion.cycle_time, cycles_per_minute=rate)
    rest = log.result("rest_time", motion.rest_time, cycle_time=cycle, moving_time=moving)
    log.compare("motion.cycle_time", moving, cycle, "s", unknown=lacking("motion", cycles_per_minute=rate))
    return (*out, *back, Phase("rest", 0, rest))


def top_speed(phases: tuple[Phase, ...]) -> float:
    """The speed that the table reaches, in mm/s."""
    return phases[0].end_speed


def _way_out(log: Log) -> list[Phase]:
    given = log.design.motion
    stroke, speed = given.stroke, given.speed
    if not (given.accel_time or given.acceleration):
        log.assume("no_ramps")
        log.judge("motion.ramps", "warn", Message("checks.fix_motion_ramps"))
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
        log.compare("motion.speed", speed, peak, "mm/s", otherwise="warn")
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
