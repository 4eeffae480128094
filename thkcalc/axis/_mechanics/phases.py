"""A cycle, as a list of phases."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from thkcalc._core.messages import Message
from thkcalc.axis._log import FEW, Log
from thkcalc.units import Quantity


@dataclass(frozen=True)
class Phase:
    """One phase of the cycle. Speeds and acceleration are signed along x.

    Attributes:
        name: `out`, `back` or a step's number as in `step2`, then `_accel`, `_constant`, `_decel` or
            `_dwell`. A step that is repeated goes on as `step2_accel_2`. The last rest is `rest`, and the
            rows of a duty table are `duty1` and so on.
        direction: 1 going out, -1 coming back, 0 at rest.
        time: s. None for a rest of unknown length.
        distance: mm.
        start_speed: mm/s.
        end_speed: mm/s.
        acceleration: m/s^2.
        step: The name of its step, if that has one.
        repeat: How often its step runs in a row.
        run: Which of those runs it belongs to, from 1.
    """

    name: str
    direction: int
    time: float | None
    distance: float = 0.0
    start_speed: float = 0.0
    end_speed: float = 0.0
    acceleration: float = 0.0
    step: str | None = None
    repeat: int = 1
    run: int = 1
    _title: Message | None = field(default=None, repr=False, compare=False)

    @property
    def title(self) -> Message:
        """Its name for people."""
        return self._title or Message(f"axis.phase_{self.name}")


class Cycle(NamedTuple):
    """What the table does. A phase of a repeated step stands once, and counts `repeat` times.

    Attributes:
        phases: The phases, in order.
        mean_speed: In mm/s, rests included. None if the length of the rest is unknown.
        busy_time: What the moves and dwells take, in s.
        allowed_time: What the cycle rate allows, in s.
        set_speeds: For each move, the speed that is asked for and the one that is reached.
        has_ramps: Whether every move has them.
    """

    phases: tuple[Phase, ...]
    mean_speed: float | None
    busy_time: float | None = None
    allowed_time: float | None = None
    set_speeds: tuple[tuple[float, float], ...] = ()
    has_ramps: bool = False

    @property
    def top_speed(self) -> float:
        return max(abs(phase.end_speed) for phase in self.phases)

    @property
    def times(self) -> list[float] | None:
        """The time that each phase takes in a whole cycle, unless one is unknown."""
        known = [phase.time * phase.repeat for phase in self.phases if phase.time is not None]
        return known if len(known) == len(self.phases) else None

    def over_travel(self, values: Sequence[float]) -> tuple[list[float], list[float]]:
        """The values and the distances of the phases in which the table moves."""
        pairs = zip(values, self.phases, strict=True)
        return _columns([(value, phase.distance * phase.repeat) for value, phase in pairs if phase.direction])

    def over_time(self, values: Sequence[float]) -> tuple[list[float], list[float]] | None:
        """The values and the times of all phases, unless a time is unknown."""
        times = self.times
        return None if times is None else _columns(list(zip(values, times, strict=True)))

    def runs(self) -> list[tuple[int, Phase]]:
        """Every phase as often as it runs, in order, each with its place in `phases`."""
        steps: dict[str, list[int]] = {}
        for place, phase in enumerate(self.phases):
            steps.setdefault(phase.name.partition("_")[0], []).append(place)
        found = []
        for places in steps.values():
            found += [(place, self.phases[place]) for place in places]
            for run in range(2, self.phases[places[0]].repeat + 1):
                for place in places:
                    first = self.phases[place]
                    found.append((place, replace(first, name=f"{first.name}_{run}", run=run)))
        return found


def _columns(pairs: list[tuple[float, float]]) -> tuple[list[float], list[float]]:
    """Values and their weights. In a long list, equal values become one, which keeps the line short."""
    if len(pairs) <= FEW:
        return [value for value, _ in pairs], [weight for _, weight in pairs]
    merged: dict[float, float] = {}
    for value, weight in pairs:
        merged[value] = merged.get(value, 0.0) + weight
    return list(merged), list(merged.values())


def peak(log: Log, name: str, cycle: Cycle, values: Sequence[float], unit: str) -> float:
    """Report the largest magnitude over the cycle, and the phase in which it comes."""
    sizes = [abs(value) for value in values]
    return report_peak(log, name, cycle.phases[sizes.index(max(sizes))], Quantity(max(sizes), unit))


def report_peak(log: Log, name: str, phase: Phase, largest: Quantity) -> float:
    log.report(name, *largest)
    log.state("peak", label=log.figures[-1].label, value=largest, phase=phase.title)
    log.governing_phases.add(phase.name)
    return largest.value


def no_minus_zero(value: float) -> float:
    """In floating point, −1 × 0 is −0, which a table or JSON would show with its sign."""
    return value + 0.0
