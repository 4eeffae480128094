"""The record that a check fills as it runs. Every number passes through a declared formula here."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar

from thkcalc._core import display
from thkcalc._core.messages import Message
from thkcalc.axis._design import Design
from thkcalc.axis._verdict import Check
from thkcalc.formula import Formula, Variable, Working
from thkcalc.parts import Part
from thkcalc.units import Quantity

T = TypeVar("T")
# The most phases that are all worked. Of a longer cycle, only those that govern keep their lines.
FEW = 16


@dataclass(frozen=True)
class Step:
    """One line of the calculation, as it ran.

    Attributes:
        section: `motion`, `loads`, `guide`, `slide`, `drive`, `screw`, `support`, `motor` or `upkeep`.
        group: The phase or load case that the line belongs to, if any.
        label: What the line gives; without a working, a sentence that states a value and its origin.
        working: The calculation, or None for a value that was looked up or chosen.
    """

    section: str
    group: Message | None
    label: Message
    working: Working | None
    # For sheets, and not released: the names of the phases that it concerns, if only some.
    _phases: tuple[str, ...] = field(default=(), repr=False, compare=False)


class Line(NamedTuple):
    """A step that may yet be dropped. Its working is costly, and is made only when it is asked for."""

    section: str
    group: Message | None
    phases: tuple[str, ...]
    label: Message | None
    formula: Formula | None
    values: dict[str, Any]
    variable: Variable | None

    def step(self) -> Step:
        label, working = self.label, None
        if self.formula:
            working = self.formula.work(**self.values)
            if self.variable:
                working = working.named(self.variable.symbol)
            label = label or (self.variable or self.formula.result).label
        assert label
        return Step(self.section, self.group, label, working, self.phases)


class Figure(NamedTuple):
    """A named result, with the side to which it is rounded."""

    name: str
    label: Message
    quantity: Quantity
    rounding: display.Rounding

    def text(self, lang: str | None = None) -> str:
        return display.quantity(*self.quantity, self.rounding, lang=lang)


class Log:
    """Steps, results, checks and assumptions, in the order in which they arise."""

    def __init__(self, design: Design, *, keeps_lines: bool = True) -> None:
        self.design = design
        self.keeps_lines = keeps_lines
        self.seeks_fixes = True  # False where only the statuses count, and a search for advice is wasted
        self.section = ""
        self.group: Message | None = None
        self.group_phases: tuple[str, ...] = ()
        self.governing_phases: set[str] = set()
        self._lines: list[Line] = []
        self.figures: list[Figure] = []
        self.checks: list[Check] = []
        self.assumptions: list[Message] = []
        self.advice: list[Message] = []
        self.parts: dict[str, Part] = {}
        self.phase_loads: dict[str, tuple[Quantity, ...]] = {}

    def trial(self, **changes: Any) -> "Log":
        """A log to throw away, for asking what would be if these sections of the design were changed."""
        trial = Log(replace(self.design, **changes) if changes else self.design, keeps_lines=False)
        trial.begin(self.section)
        return trial

    def begin(self, section: str) -> None:
        self.section = section
        self.enter(None)

    def enter(self, group: Message | None, *phases: str) -> None:
        """The next lines stand under this heading, and concern only these phases."""
        self.group, self.group_phases = group, phases

    def _line(
        self,
        label: Message | None,
        formula: Formula | None,
        values: dict[str, Any],
        variable: Variable | None = None,
    ) -> None:
        if self.keeps_lines:
            place = self.section, self.group, self.group_phases
            self._lines.append(Line(*place, label, formula, values, variable))

    def lines(self, phases: int) -> tuple[Line, ...]:
        """The lines to keep, for a cycle of so many phases."""
        governing = self.governing_phases
        return tuple(
            line
            for line in self._lines
            if phases <= FEW or not line.phases or not governing.isdisjoint(line.phases)
        )

    def calc(self, formula: Formula, title: Message | None = None, /, **values: Any) -> float:
        """Run a formula and record its working."""
        self._line(title, formula, values)
        return formula.evaluate(values)

    def calc_as(self, variable: Variable, formula: Formula, /, **values: Any) -> float:
        """As `calc`, for a general formula whose value a later formula takes as `variable`."""
        self._line(None, formula, values, variable)
        return formula.evaluate(values)

    def result(self, name: str, formula: Formula, /, **values: Any) -> float | None:
        """Calculate the result `name` of this section, unless one of its inputs is unknown."""
        if None in values.values():
            return None
        value = self.calc(formula, **values)
        return self.report(name, value, formula.result.unit, formula.result.rounding)

    def reserve(self, name: str, formula: Formula, decisive: str, /, **values: Any) -> float | None:
        """As `result`, for a life or a safety factor.

        It is unlimited if the input named `decisive` is a load of zero, or a life that is itself unlimited.
        """
        if None not in values.values() and values[decisive] in (0, math.inf):
            self.state("unloaded", label=formula.result.label)
            return self.report(name, math.inf, formula.result.unit, "down")
        return self.result(name, formula, **values)

    def report(self, name: str, value: float, unit: str, rounding: display.Rounding = "nearest") -> float:
        title = Message(f"results.{self.section}_{name}")
        self.figures.append(Figure(f"{self.section}.{name}", title, Quantity(value, unit), rounding))
        return value

    def trace(self, name: str, values: Sequence[float], unit: str) -> None:
        """Keep a value for each phase of the cycle."""
        self.phase_loads[name] = tuple(Quantity(value, unit) for value in values)

    def state(self, key: str, /, **args: object) -> None:
        """Record a value that was looked up or chosen."""
        self._line(Message(f"axis.{key}", **args), None, {})

    def assume(self, key: str, /, **args: object) -> None:
        if (message := Message(f"assumptions.{key}", **args)) not in self.assumptions:
            self.assumptions.append(message)

    def default(self, given: T | None, default: T, key: str, /, **args: object) -> T:
        """`given`, or else `default`, which is then listed as an assumption."""
        if given is not None:
            return given
        self.assume(key, value=default, **args)
        return default

    def judge(self, check: Check) -> None:
        self.checks.append(check)
