"""What a check of an axis gives: the verdict, and the record of how it was reached."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType

from thkcalc._core.messages import Message, say
from thkcalc.axis._design import Design
from thkcalc.axis._log import Figure, Line, Step
from thkcalc.axis._mechanics.phases import Phase
from thkcalc.axis._mechanics.statics import LoadCase
from thkcalc.axis._order import OrderLine, order
from thkcalc.axis._verdict import Check, Verdict, governing, verdict
from thkcalc.parts import Part
from thkcalc.units import Quantity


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
        phase_loads: One value for each phase, under `drive.axial_load`, `motor.torque`, `slide.load`,
            `guide.block_1` and so on, and with two screws `screw.axial_load`.
    """

    design: Design
    checks: tuple[Check, ...]
    assumptions: tuple[Message, ...]
    advice: tuple[Message, ...]
    parts: Mapping[str, Part]
    phases: tuple[Phase, ...]
    phase_loads: Mapping[str, tuple[Quantity, ...]]
    _lines: tuple[Line, ...]
    # For sheets and the calculator, and not released: the results with their labels, and the statics.
    figures: tuple[Figure, ...]
    load_cases: tuple[LoadCase, ...]

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """The calculation, line by line. Of a long cycle, only the phases that govern have lines."""
        return tuple(line.step() for line in self._lines)

    @cached_property
    def results(self) -> Mapping[str, Quantity]:
        """The results by name, such as `guide.life_hours`. One that cannot be calculated is absent."""
        return MappingProxyType({figure.name: figure.quantity for figure in self.figures})

    @property
    def order(self) -> tuple[OrderLine, ...]:
        """What to order, with quantities."""
        return order(self.design, self.parts)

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
        from pkgutil import resolve_name

        return str(resolve_name("thkcalc.sheet:notebook_html")(self))
