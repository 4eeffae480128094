"""A cycle as a list of moves, whether it is written as steps or as one stroke out and back."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from thkcalc._core import display, limits
from thkcalc._core.messages import Message, excerpt
from thkcalc.axis._design.duty import DURING, Force, Mass, Motion, StepSection, folded, words_of
from thkcalc.axis._design.schema import Problem, label
from thkcalc.axis._design.suggest import near_choices

# Far below what a screw can position, and above the rounding of typed steps such as 3 × 33.3333 mm.
_CLOSED = 0.001
_MOST_WORDS = 5  # that are reported of one `during`


class Profile(NamedTuple):
    """How a move is run. It has a speed or a time, and at most one of `accel_time` and `acceleration`."""

    length: float
    speed: float | None
    move_time: float | None
    accel_time: float | None
    acceleration: float | None
    decel_time: float | None


class Move(NamedTuple):
    """A step with its defaults filled in. `number` counts from 1, and is None for out and back."""

    number: int | None
    name: str | None
    direction: int
    profile: Profile
    dwell: float = 0.0
    repeat: int = 1


def moves(motion: Motion, steps: Sequence[StepSection]) -> list[Move]:
    if not steps:
        profile = _profile(motion, StepSection(move=motion.stroke))
        return [Move(None, None, 1, profile), Move(None, None, -1, profile)]
    return [
        Move(number, step.name, _sign(step.move), _profile(motion, step), step.dwell or 0.0, step.repeat or 1)
        for number, step in enumerate(steps, 1)
    ]


def _sign(move: float | None) -> int:
    return int(math.copysign(1, move)) if move else 0


def _profile(motion: Motion, step: StepSection) -> Profile:
    pace = step if step.speed or step.move_time else motion
    start = step if step.accel_time or step.acceleration else motion
    stop = step.decel_time or motion.decel_time
    return Profile(
        abs(step.move or 0.0), pace.speed, pace.move_time, start.accel_time, start.acceleration, stop
    )


def positions(cycle: Sequence[Move]) -> list[float]:
    """Where the table is at the start, and after each step."""
    return list(
        accumulate((move.direction * move.profile.length * move.repeat for move in cycle), initial=0.0)
    )


def shortest_time(profile: Profile) -> float:
    """The time of a move that is all ramps."""
    length, _, _, accel_time, acceleration, decel_time = profile
    if not acceleration:
        return (accel_time or 0.0) + (decel_time or accel_time or 0.0)
    rate = 1000 * acceleration
    if not decel_time:
        return 2 * math.sqrt(length / rate)
    return decel_time / 2 + math.sqrt((decel_time / 2) ** 2 + 2 * length / rate)


def motion_conflicts(motion: Motion, steps: Sequence[StepSection]) -> Iterator[Problem]:
    """What is wrong with the motion as a whole. Every key that is given has been read."""
    yield from _either_or("motion", motion)
    if motion.orientation not in (None, "horizontal"):
        for name in ("incline", "tilt"):
            if getattr(motion, name):
                yield f"motion.{name}", Message("design.both", other="orientation")
    if not steps:
        if not motion.stroke:
            yield "motion.stroke", Message("design.missing", label=label("motion.stroke"))
        yield from _of_move("motion", moves(motion, steps)[0].profile)
        return
    if motion.stroke:
        yield "motion.stroke", Message("design.both", other="[[step]]")
    cycle = moves(motion, steps)
    for number, (step, move) in enumerate(zip(steps, cycle, strict=True), 1):
        yield from _either_or(f"step[{number}]", step)
        if move.direction:
            yield from _of_move(f"step[{number}]", move.profile)
        elif not move.dwell or step.speed or step.move_time:
            yield f"step[{number}].move", Message("design.no_move")
    count, gap = sum(move.repeat for move in cycle), positions(cycle)[-1]
    if count > limits.STEPS:
        yield "step", Message("design.too_many_steps", count=count, most=limits.STEPS)
    elif not any(move.direction for move in cycle):
        yield "step", Message("design.never_moves")
    elif abs(gap) > min(_CLOSED, max(move.profile.length for move in cycle) / 100):
        # In full, since a step that is copied from here must close the cycle.
        back = f"{-gap:.10g}" if abs(gap) < _CLOSED else f"{round(-gap, 4):.12g}"
        yield "step", Message("design.open_cycle", gap=f"{back.lstrip('-')}\xa0mm", back=back)


def _either_or(section: str, given: Motion | StepSection) -> Iterator[Problem]:
    if given.accel_time and given.acceleration:
        yield f"{section}.acceleration", Message("design.both", other="accel_time")
    if given.speed and given.move_time:
        yield f"{section}.move_time", Message("design.both", other="speed")


def _of_move(section: str, profile: Profile) -> Iterator[Problem]:
    if not (profile.speed or profile.move_time):
        yield f"{section}.speed", Message("design.no_speed")
    if profile.decel_time and not (profile.accel_time or profile.acceleration):
        yield f"{section}.accel_time", Message("design.needed_with", other="decel_time")
    elif profile.move_time and profile.move_time * (1 + 1e-9) < (least := shortest_time(profile)):
        yield f"{section}.move_time", Message("design.too_quick", least=display.quantity(least, "s", "up"))


def during_conflicts(
    field: str, item: Mass | Force, motion: Motion, steps: Sequence[StepSection]
) -> Iterator[Problem]:
    """Each word of `during` must name a step or a part of the cycle, and mean one thing."""
    words = () if item.during is None else words_of(item.during)
    names = {folded(step.name): step.name for step in steps if step.name}
    unknown = [word for word in words if word not in DURING and folded(word) not in names]
    for word in unknown[:_MOST_WORDS]:
        yield field, near_choices(excerpt(word), [*map(excerpt, list(names.values())[:20]), *DURING])
    for word in (word for word in words if word in DURING and word in names):
        for move in moves(motion, steps):
            parts = {move.direction, 0} if move.dwell else {move.direction}
            if any((direction in DURING[word]) != (folded(move.name) == word) for direction in parts):
                yield field, Message("design.two_meanings", word=word)
                break
    # The load would drop out of every check without a word.
    if "rest" in words and steps and not (motion.cycles_per_minute or any(step.dwell for step in steps)):
        yield field, Message("design.never_rests")
