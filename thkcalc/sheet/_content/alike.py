"""Which lines of a calculation are alike, and which of them are worked on a sheet.

The phases of a cycle, the blocks of a table and the loads on a preloaded nut each go through the same
formulas. A sheet works the one that governs, and tabulates the results of all.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from thkcalc import life
from thkcalc._core.messages import Message
from thkcalc.axis import RULES, Check, Result, Step
from thkcalc.sheet._content.cycle import peak_phase
from thkcalc.units import Quantity


class Column(NamedTuple):
    """The lines of one phase, load case, block or load."""

    title: Message
    steps: list[Step]


class Run(NamedTuple):
    """Lines that follow each other: those to `work`, and if some are alike, the `table` of them all."""

    work: list[Step]
    table: Sequence[Column] = ()


def step_of(check: Check, result: Result) -> Step | None:
    """The line of the check's section that gives its capacity, or else its demand.

    Values pass from a line to its check unrounded, so they are found by equality. Of two speed limits, that
    finds the lower one's own line, which comes before their minimum.
    """
    formula, section = RULES[check.id].formula, check.id.partition(".")[0]
    for figure in (check.capacity, check.demand) if formula else ():
        found = [
            step
            for step in result.steps
            if step.section == section
            and (done := step.working)
            and Quantity(abs(done.value), done.variable.unit) == figure
            # A bare number, such as a required safety factor of 1, could equal any other factor.
            and (done.variable.unit or done.formula is formula)
        ]
        own = [step for step in found if step.working and step.working.formula is formula]
        if found:
            return (found if check.id == "screw.speed" else own or found)[0]
    return None


def runs(result: Result, steps: Sequence[Step], needed: set[int]) -> Iterator[Run]:
    """The `steps` of one section. Each formula is worked at least once, as is each step `needed`, by id."""
    known: set[str] = set()
    for kind, members in groupby(steps, _kind):
        alike = list(members)
        columns = _columns(kind, alike)
        chosen = {id(step) for step in _governing(kind, columns, result)} if kind else set(map(id, alike))
        known |= {step.working.formula.id for step in alike if step.working and id(step) in chosen}
        work = []
        for step in alike:
            if id(step) in chosen | needed or not step.working or step.working.formula.id not in known:
                work.append(step)
                known |= {step.working.formula.id} if step.working else set()
        yield Run(work, columns if len(work) < len(alike) else ())


def _kind(step: Step) -> str:
    if step.group and step.group.key == "axis.case":
        return "case"
    if step._phases:
        return "phase"
    if step.label.key.startswith("results.guide_block_"):
        return "block"
    if step.working and step.working.formula in (life.loaded_side, life.relieved_side):
        return "load"
    return ""


def _columns(kind: str, steps: Sequence[Step]) -> list[Column]:
    if kind == "block":
        return [Column(Message("sheet.block", number=n), [step]) for n, step in enumerate(steps, 1)]
    columns: dict[Message, list[Step]] = {}
    for step in steps:
        title = step.group
        if kind == "load" and step.working:
            title = Message("sheet.at_load", load=Quantity(step.working.inputs["load"], "N"))
        if kind and title:
            columns.setdefault(title, []).append(step)
    return [Column(title, members) for title, members in columns.items()]


def _governing(kind: str, columns: Sequence[Column], result: Result) -> list[Step]:
    if kind in ("block", "load"):
        return max(columns, key=lambda column: _value(column.steps[0])).steps
    section = columns[0].steps[0].section
    if section == "motion":  # The first move. The table of phases has the others.
        move = columns[0].steps[0]._phases[0].partition("_")[0]
        return [s for column in columns for s in column.steps if s._phases[0].partition("_")[0] == move]
    peaks = (peak_phase(result, name) for name in (section, "guide", "slide", "drive"))
    title = next(filter(None, peaks))
    name = next(phase.name for phase in result.phases if phase.title == title)
    steps = next((column for column in columns if name in column.steps[0]._phases), columns[0]).steps
    owned = list(zip(owners(steps), steps, strict=True))
    loads = [(block_of(owner), _value(step)) for owner, step in owned if owner]
    peak = result.results.get("guide.max_load")
    worst = max(loads, key=lambda load: (bool(peak and load[1] == peak.value), load[1]), default=(None, 0))[0]
    return [step for owner, step in owned if not owner or block_of(owner) == worst]


def _value(step: Step) -> float:
    return step.working.value if step.working else 0.0


def owners(steps: Sequence[Step]) -> Iterator[Message | None]:
    """For each line of a load case, the label of the block's load that it gives or carries on."""
    owner = None
    for step in steps:
        if step.label.key in ("axis.block_load", "axis.in_direction"):
            owner = step.label
        yield owner


def block_of(label: Message) -> int:
    """The number of the block that such a label names, or 0 if there is only one."""
    item = label.args.get("item", label)
    number = item.args.get("number") if isinstance(item, Message) else None
    return number if isinstance(number, int) else 0
