"""A cycle, as a list of phases."""

from collections.abc import Sequence
from dataclasses import dataclass

from thkcalc._core.messages import Message
from thkcalc.axis._log import Log
from thkcalc.units import Quantity


@dataclass(frozen=True)
class Phase:
    """One phase of the cycle. Speeds and acceleration are signed along x.

    Attributes:
        name: `out` or `back`, then `_accel`, `_constant` or `_decel`; or `rest`.
        direction: 1 going out, -1 coming back, 0 at rest.
        time: s. None for a rest of unknown length.
        distance: mm.
        start_speed: mm/s.
        end_speed: mm/s.
        acceleration: m/s^2.
    """

    name: str
    direction: int
    time: float | None
    distance: float = 0.0
    start_speed: float = 0.0
    end_speed: float = 0.0
    acceleration: float = 0.0

    @property
    def title(self) -> Message:
        """Its name for people."""
        return Message(f"axis.phase_{self.name}")


def top_speed(phases: Sequence[Phase]) -> float:
    """The highest speed that the table reaches, in mm/s."""
    return max(abs(phase.end_speed) for phase in phases)


def peak(log: Log, name: str, phases: Sequence[Phase], values: Sequence[float], unit: str) -> float:
    """Report the largest magnitude over the cycle, and the phase in which it comes."""
    sizes = [abs(value) for value in values]
    largest = log.report(name, max(sizes), unit)
    phase = phases[sizes.index(largest)]
    log.state("peak", label=log.figures[-1].label, value=Quantity(largest, unit), phase=phase.title)
    return largest


def moving(phases: Sequence[Phase], values: Sequence[float]) -> tuple[list[float], list[float]]:
    """The values and the distances of the phases in which the table moves."""
    pairs = [(value, phase.distance) for value, phase in zip(values, phases, strict=True) if phase.direction]
    return [value for value, _ in pairs], [distance for _, distance in pairs]
