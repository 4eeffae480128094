"""From a design's moves, or its duty table, to the phases of one cycle."""

from dataclasses import replace

from thkcalc import motion
from thkcalc._core.messages import Message
from thkcalc.axis._design import Move, Profile, moves, shortest_time
from thkcalc.axis._log import FEW, Log
from thkcalc.axis._mechanics.phases import Cycle, Phase, no_minus_zero
from thkcalc.axis._verdict import within


def plan(log: Log) -> Cycle:
    """The phases of each move with its dwell, and the rest that the cycle rate leaves."""
    log.begin("motion")
    design = log.design
    phases: list[Phase] = []
    worked: dict[Profile, tuple[float, list[Phase]]] = {}  # a move that is run like an earlier one
    for move in moves(design.motion, design.step):
        if move.direction:
            if move.profile not in worked:
                worked[move.profile] = _outward(log, move)
            phases += [_placed(log, phase, move) for phase in worked[move.profile][1]]
        if move.dwell:
            phases.append(_placed(log, Phase("dwell", 0, move.dwell), move))
    log.enter(None)
    cycle = Cycle(
        tuple(phases),
        mean_speed=None,
        set_speeds=tuple((speed, way[0].end_speed) for speed, way in worked.values()),
        has_ramps=all(way[0].acceleration for _, way in worked.values()),
    )
    log.report("peak_speed", cycle.top_speed, "mm/s")
    return _with_mean_speed(log, _with_rest(log, cycle))


def _with_rest(log: Log, cycle: Cycle) -> Cycle:
    design, phases = log.design, cycle.phases
    rate = design.motion.cycles_per_minute
    if design.step:
        log.report("stroke", design.stroke or 0.0, "mm")
        busy: float | None = _sums(log, cycle).calc(
            motion.total_time, Message("axis.busy_time"), time=cycle.times
        )
        moving = sum((phase.time or 0.0) * phase.repeat for phase in phases if phase.direction)
        log.report("moving_time", moving, "s")
        if not rate:
            log.assume("steps_repeat")
            log.report("cycle_time", busy or 0.0, "s")
            return cycle
    else:
        one_way = [phase.time for phase in phases if phase.direction > 0]
        busy = log.result("moving_time", motion.moving_time, time=one_way)
    allowed = log.result("cycle_time", motion.cycle_time, cycles_per_minute=rate)
    rest = log.result("rest_time", motion.rest_time, cycle_time=allowed, moving_time=busy)
    return cycle._replace(phases=(*phases, Phase("rest", 0, rest)), busy_time=busy, allowed_time=allowed)


def _sums(log: Log, cycle: Cycle) -> Log:
    """The sum of a long column is no line that anyone would read."""
    return log if len(cycle.phases) <= FEW else log.trial()


def _with_mean_speed(log: Log, cycle: Cycle) -> Cycle:
    if cycle.times is None:
        return cycle
    distances = [phase.distance * phase.repeat for phase in cycle.phases]
    speed = _sums(log, cycle).calc(motion.mean_speed, distance=distances, time=cycle.times)
    return cycle._replace(mean_speed=log.report("mean_speed", speed, "mm/s"))


def from_duty(log: Log, lead: float) -> Cycle:
    """One phase for each row of a duty table. Shares count as the seconds of a cycle of 100 s."""
    log.begin("motion")
    log.assume("duty")
    if log.design.duty[0].time is None:
        log.state("shares_as_seconds")
    phases = []
    for number, row in enumerate(log.design.duty, 1):
        title = Message("axis.duty_row", row=row.name or number)
        log.enter(title, f"duty{number}")
        speed, time = row.speed.value, row.share or row.time or 0.0
        if speed and row.speed.unit == "min^-1":
            speed = log.calc(motion.feed_speed, rotational_speed=speed, lead=lead)
        # The table does not say which way the screw turns. Against the load is the harder way for the motor.
        direction = 0 if not speed else 1 if row.axial_load >= 0 else -1
        signed = direction * speed
        phases.append(Phase(f"duty{number}", direction, time, speed * time, signed, signed, _title=title))
    log.enter(None)
    cycle = Cycle(tuple(phases), mean_speed=None)
    log.report("peak_speed", cycle.top_speed, "mm/s")
    return _with_mean_speed(log, cycle)


def _placed(log: Log, phase: Phase, move: Move) -> Phase:
    """A phase of an outward move, named for `move` and turned its way."""
    name, title = _named(log, move, phase.name)
    return replace(
        phase,
        name=name,
        direction=phase.direction * move.direction,
        start_speed=no_minus_zero(move.direction * phase.start_speed),
        end_speed=no_minus_zero(move.direction * phase.end_speed),
        acceleration=no_minus_zero(move.direction * phase.acceleration),
        step=move.name,
        repeat=move.repeat,
        _title=title,
    )


def _named(log: Log, move: Move, part: str) -> tuple[str, Message]:
    if move.number is None:
        name = f"{'out' if move.direction > 0 else 'back'}_{part}"
        return name, Message(f"axis.phase_{log.design.motion.way(move.direction)}_{part}")
    step: Message = Message("axis.step_number", number=move.number)
    if move.name:
        step = Message("axis.named", item=step, name=move.name)
    return f"step{move.number}_{part}", Message(f"axis.step_{part}", step=step)


def _outward(log: Log, move: Move) -> tuple[float, list[Phase]]:
    """The speed that is set, and the phases of the move if it ran along +x."""
    _enter(log, move, "accel")
    profile = _with_speed(log, move.profile)
    length, speed = profile.length, profile.speed or 0.0
    if not (profile.accel_time or profile.acceleration):
        log.assume("no_ramps")
        return speed, [_constant(log, move, length, speed)]
    up = _ramp(log, move, "accel", speed, profile.accel_time, profile.acceleration)
    if profile.decel_time:
        down = _ramp(log, move, "decel", speed, profile.decel_time, None)
    else:
        log.assume("decel_time")
        down = _ramp(log, move, "decel", speed, profile.accel_time, profile.acceleration)
    ramps = up.distance + down.distance
    if not within(ramps, length):
        _enter(log, move, "accel")
        log.state("triangular")
        rates = {"acceleration": up.acceleration, "deceleration": -down.acceleration}
        reached = log.calc(motion.peak_speed, stroke=length, **rates)
        return speed, [
            _ramp(log, move, phase.name, reached, None, abs(phase.acceleration)) for phase in (up, down)
        ]
    if within(length, ramps):
        return speed, [up, down]
    _enter(log, move, "constant")
    ends = {"accel_distance": up.distance, "decel_distance": down.distance}
    return speed, [
        up,
        _constant(log, move, log.calc(motion.constant_distance, stroke=length, **ends), speed),
        down,
    ]


def _with_speed(log: Log, profile: Profile) -> Profile:
    """The speed that a move time calls for."""
    length, _, time, accel_time, acceleration, decel_time = profile
    if not time:
        return profile
    # A move that is all ramps must not fail by the last binary digit.
    move = {"stroke": length, "move_time": max(time, shortest_time(profile) * (1 + 1e-15))}
    if acceleration and decel_time:
        speed = log.calc(
            motion.speed_for_mixed_ramps, **move, acceleration=acceleration, decel_time=decel_time
        )
    elif acceleration:
        speed = log.calc(motion.speed_for_acceleration, **move, acceleration=acceleration)
    else:
        if not accel_time:
            log.assume("thirds")
            accel_time = decel_time = log.calc(motion.third_of_move, move_time=time)
        ramps = {"accel_time": accel_time, "decel_time": decel_time or accel_time}
        speed = log.calc(motion.speed_for_ramp_times, **move, **ramps)
    return profile._replace(speed=speed, accel_time=accel_time, decel_time=decel_time)


def _enter(log: Log, move: Move, part: str) -> None:
    name, title = _named(log, move, part)
    log.enter(title, name)


def _ramp(log: Log, move: Move, part: str, speed: float, time: float | None, rate: float | None) -> Phase:
    """A ramp, from either its time or its rate."""
    _enter(log, move, part)
    time = time or log.calc(motion.ramp_time, speed=speed, acceleration=rate)
    rate = rate or log.calc(motion.acceleration, speed=speed, ramp_time=time)
    distance = log.calc(motion.ramp_distance, speed=speed, ramp_time=time)
    if part == "accel":
        return Phase(part, 1, time, distance, 0.0, speed, rate)
    return Phase(part, 1, time, distance, speed, 0.0, -rate)


def _constant(log: Log, move: Move, distance: float, speed: float) -> Phase:
    _enter(log, move, "constant")
    time = log.calc(motion.constant_time, distance=distance, speed=speed)
    return Phase("constant", 1, time, distance, speed, speed)
