"""What a check of an axis gives: the verdict, and the record of how it was reached."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from thkcalc._core import display
from thkcalc._core.messages import Message, say
from thkcalc.axis._design import Design, Point
from thkcalc.formula import Working
from thkcalc.parts import Part
from thkcalc.units import Quantity

Status = Literal["pass", "warn", "fail", "unchecked"]
Verdict = Literal["pass", "warn", "incomplete", "fail"]

# These say only whether things fit together. A tight fit is no sign that a part is too small.
_FITS = {
    "cycle_time",
    "stroke",
    "span",
    "rail_length",
    "block_spacing",
    "rail_spacing",
    "short_stroke",
    "pressure",
}


@dataclass(frozen=True)
class Check:
    """One comparison of what the design asks with what a part can give.

    Attributes:
        id: Its permanent name, such as `screw.buckling`.
        status: `pass`, `warn`, `fail` or `unchecked`.
        demand: What is asked; for static safety and life, what is required. None if unknown or not a number.
        capacity: What the part can give. None if unknown or not a number.
        margin: Capacity divided by demand, so 1 is the limit. `math.inf` if unlimited, None without a ratio.
        notes: What to know about this check.
        fix: What to change or supply, unless the check passes.
    """

    id: str
    status: Status
    demand: Quantity | None = None
    capacity: Quantity | None = None
    margin: float | None = None
    notes: tuple[Message, ...] = ()
    fix: Message | None = None
    _demand_rounding: display.Rounding = field(default="nearest", repr=False)

    @property
    def title(self) -> Message:
        """Its name for people."""
        return Message("checks." + self.id.replace(".", "_"))

    def shown(self, lang: str | None = None) -> tuple[str, str, str]:
        """Demand, capacity and margin as text. Rounding never changes which of the first two is larger."""
        figures = None
        if self.demand and self.capacity and math.isfinite(self.capacity.value):
            over = not within(self.demand.value, self.capacity.value)
            for figures in (None, *range(5, 13)):
                demand = display.rounded(self.demand.value, self._demand_rounding, figures)
                if (demand > display.rounded(self.capacity.value, "down", figures)) == over:
                    break
        return (
            display.quantity(*self.demand, self._demand_rounding, figures, lang) if self.demand else "",
            display.quantity(*self.capacity, "down", figures, lang) if self.capacity else "",
            "" if self.margin is None else display.quantity(self.margin, "", "down", 3, lang),
        )

    def as_json(self, lang: str | None = None) -> dict[str, Any]:
        """The check as JSON data. The margin is a quantity too, so that unlimited differs from absent."""
        return {
            "id": self.id,
            "title": self.title.text(lang),
            "status": self.status,
            "demand": self.demand and self.demand.as_json(),
            "capacity": self.capacity and self.capacity.as_json(),
            "margin": None if self.margin is None else Quantity(self.margin, "").as_json(),
            "notes": [note.text(lang) for note in self.notes],
            "fix": self.fix and self.fix.text(lang),
        }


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


@dataclass(frozen=True)
class Step:
    """One line of the calculation, as it ran.

    Attributes:
        section: `motion`, `loads`, `guide`, `slide`, `screw`, `support`, `motor` or `upkeep`.
        group: The phase or load case that the line belongs to, if any.
        label: What the line gives; without a working, a sentence that states a value and its origin.
        working: The calculation, or None for a value that was looked up or chosen.
    """

    section: str
    group: Message | None
    label: Message
    working: Working | None


class Figure(NamedTuple):
    """A named result, with the side to which it is rounded."""

    name: str
    label: Message
    quantity: Quantity
    rounding: display.Rounding

    def text(self, lang: str | None = None) -> str:
        return display.quantity(*self.quantity, self.rounding, lang=lang)


class AppliedForce(NamedTuple):
    """A force on the table in N, and where it acts in mm."""

    label: Message
    at: Point
    force: Point


class LoadCase(NamedTuple):
    """The loads that some phases share, and their resultants in N and N*m. `outside_x` leaves out inertia."""

    label: Message
    phases: tuple[Phase, ...]
    forces: tuple[AppliedForce, ...]
    mass: float
    outside_x: float
    force_y: float
    force_z: float
    roll: float
    pitch: float
    yaw: float


@dataclass(frozen=True, repr=False)
class Result:
    """A checked axis.

    Attributes:
        design: What was checked.
        checks: Every check.
        assumptions: Every default that was used, and what the method leaves out.
        advice: Lubrication, protection and safety.
        parts: The catalog parts, by role: `screw`, `support`, `far_support`, `guide`, `slide`.
        phases: The phases of one cycle.
        phase_loads: One value for each phase, under `drive.axial_load`, `motor.torque`, `slide.load`, and
            `guide.block_1` to `guide.block_4`.
        steps: The calculation, line by line.
    """

    design: Design
    checks: tuple[Check, ...]
    assumptions: tuple[Message, ...]
    advice: tuple[Message, ...]
    parts: Mapping[str, Part]
    phases: tuple[Phase, ...]
    phase_loads: Mapping[str, tuple[Quantity, ...]]
    steps: tuple[Step, ...]
    # For sheets and the calculator, and not released: the results with their labels, and the statics.
    figures: tuple[Figure, ...]
    load_cases: tuple[LoadCase, ...]

    @cached_property
    def results(self) -> Mapping[str, Quantity]:
        """The results by name, such as `guide.life_hours`. One that cannot be calculated is absent."""
        return MappingProxyType({figure.name: figure.quantity for figure in self.figures})

    @property
    def verdict(self) -> Verdict:
        """The first that applies of `fail`, `incomplete`, `warn` and `pass`."""
        return verdict(self.checks)

    @property
    def governing(self) -> Check | None:
        """The worst failure, else the worst warning with a margin below 1, else the least reserve."""
        return governing(self.checks)

    def __repr__(self) -> str:
        governs = f", {self.governing.id}" if self.governing else ""
        return f"<result {say(f'checks.status_{self.verdict}')}{governs}>"

    def _repr_html_(self) -> str:
        from thkcalc.sheet._notebook import result_html

        return result_html(self)


def within(demand: float, capacity: float) -> bool:
    """Whether a demand is met, binary noise aside."""
    return demand <= capacity + abs(capacity) * 1e-10


def verdict(checks: Iterable[Check]) -> Verdict:
    found = {check.status for check in checks}
    if "fail" in found:
        return "fail"
    return "incomplete" if "unchecked" in found else "warn" if "warn" in found else "pass"


def governing(checks: Iterable[Check]) -> Check | None:
    ranked = []
    for check in checks:
        if check.status == "fail":
            ranked.append((0, check.margin or 0.0, check))
        elif check.margin is not None and (check.margin < 1 or check.id.partition(".")[2] not in _FITS):
            ranked.append((1, check.margin, check))
    return min(ranked, key=lambda entry: entry[:2])[2] if ranked else None
