"""The record that a check fills as it runs. Every number passes through a declared formula here."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, TypeVar

from thkcalc._core import display
from thkcalc._core.messages import Message
from thkcalc.axis._design import Design
from thkcalc.axis._verdict import Check
from thkcalc.formula import Formula, Variable, Working
from thkcalc.parts import Part
from thkcalc.units import Quantity

T = TypeVar("T")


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


class Log:
    """Steps, results, checks and assumptions, in the order in which they arise."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self.section = ""
        self.group: Message | None = None
        self.steps: list[Step] = []
        self.figures: list[Figure] = []
        self.checks: list[Check] = []
        self.assumptions: list[Message] = []
        self.advice: list[Message] = []
        self.parts: dict[str, Part] = {}
        self.phase_loads: dict[str, tuple[Quantity, ...]] = {}

    def begin(self, section: str) -> None:
        self.section, self.group = section, None

    def calc(self, formula: Formula, title: Message | None = None, /, **values: Any) -> float:
        """Run a formula and record its working."""
        working = formula.work(**values)
        self.steps.append(Step(self.section, self.group, title or formula.result.label, working))
        return working.value

    def calc_as(self, variable: Variable, formula: Formula, /, **values: Any) -> float:
        """As `calc`, for a general formula whose value a later formula takes as `variable`."""
        working = replace(formula.work(**values), _symbol=variable.symbol)
        self.steps.append(Step(self.section, self.group, variable.label, working))
        return working.value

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
        self.steps.append(Step(self.section, self.group, Message(f"axis.{key}", **args), None))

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
