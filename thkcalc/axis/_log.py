"""The record that a check fills as it runs. Every number passes through a declared formula here."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from thkcalc._core.display import Rounding
from thkcalc._core.messages import Message
from thkcalc.axis._design import Design
from thkcalc.axis._result import Check, Figure, Phase, Status, Step, within
from thkcalc.axis._schema import label
from thkcalc.formula import Formula, Variable
from thkcalc.parts import Part
from thkcalc.units import Quantity

T = TypeVar("T")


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

    def reserve(self, name: str, formula: Formula, /, **values: Any) -> float | None:
        """As `result`, for a life or a safety factor: without load it is unlimited."""
        if None not in values.values() and (0 in values.values() or math.inf in values.values()):
            self.state("unloaded", label=formula.result.label)
            return self.report(name, math.inf, formula.result.unit, "down")
        return self.result(name, formula, **values)

    def report(self, name: str, value: float, unit: str, rounding: Rounding = "nearest") -> float:
        title = Message(f"results.{self.section}_{name}")
        self.figures.append(Figure(f"{self.section}.{name}", title, Quantity(value, unit), rounding))
        return value

    def trace(
        self, name: str, phases: Sequence[Phase], values: Mapping[str, float], unit: str
    ) -> list[float]:
        """Keep a value for each phase, given by phase name. Returns them in the order of the cycle."""
        ordered = [values[phase.name] for phase in phases]
        self.phase_loads[name] = tuple(Quantity(value, unit) for value in ordered)
        return ordered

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

    def judge(self, id: str, status: Status, fix: Message | None = None, *notes: Message) -> None:
        """Record a check that compares no numbers."""
        self.checks.append(Check(id, status, notes=notes, fix=None if status == "pass" else fix))

    def compare(
        self,
        id: str,
        demand: float | None,
        capacity: float | None,
        unit: str,
        *,
        unknown: Message | None = None,
        otherwise: Status = "fail",
        fix: Message | None = None,
        notes: tuple[Message, ...] = (),
        rounding: Rounding = "nearest",
    ) -> Check:
        """Record a check of a demand against a capacity.

        `unknown` says what data is lacking. Numbers given with it are the best case: they can fail the
        check, but they cannot pass it and are then not shown.
        """
        asked = None if demand is None else Quantity(demand, unit)
        given = None if capacity is None else Quantity(capacity, unit)
        if demand is None or capacity is None:
            assert unknown, id
            check = Check(id, "unchecked", asked, given, None, notes, unknown, rounding)
        elif not within(demand, capacity):
            fix = fix or Message("checks.fix_" + id.replace(".", "_"))
            check = Check(id, otherwise, asked, given, capacity / demand, notes, fix, rounding)
        elif unknown:
            check = Check(id, "unchecked", notes=notes, fix=unknown)
        else:
            margin = max(capacity / demand, 1.0) if demand > 0 else math.inf
            check = Check(id, "pass", asked, given, margin, notes, None, rounding)
        self.checks.append(check)
        return check


def lacking(prefix: str, **values: object) -> Message | None:
    """Ask for those of `values` that are None, as keys of the section `prefix`."""
    fields = [f"{prefix}.{name}" for name, value in values.items() if value is None]
    named = [Message("checks.named_key", label=label(field), field=field) for field in fields]
    return Message("checks.give", keys=named) if fields else None
