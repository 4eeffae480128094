"""The calculation, as it ran: phases, load cases, lines, and the index of the formulas."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from thkcalc._core import display
from thkcalc._core.messages import Message, say
from thkcalc.axis import AppliedForce, Result, Step
from thkcalc.formula import Formula, Variable, Working
from thkcalc.sheet._content.given import Sources
from thkcalc.sheet._content.model import BREAK, Block, Heading, Line, Lines, Paragraph, Rich, Span, Table


def _column(name: str | Span, unit: str) -> Rich:
    return name, BREAK, Span(f"({display.unit_text(unit)})", "minor")


def trace_label(name: str, result: Result, lang: str | None) -> str:
    """What a series of `Result.phase_loads` is called."""
    if name.startswith("guide.") and "guide.block_2" in result.phase_loads:
        return say("sheet.block", lang, number=name.rpartition("_")[2])
    keys = {
        "drive": "axial_load",
        "motor": "torque",
        "slide": "slide_load",
        "guide": "block_load",
        "screw": "screw_load",
    }
    return say(f"sheet.{keys[name.partition('.')[0]]}", lang)


def phases(result: Result, lang: str) -> Table:
    """The time, distance and loads of each phase."""
    header = [say("sheet.phase", lang), _column(say("sheet.time", lang), "s")]
    header += [_column(say("sheet.distance", lang), "mm"), _column(Span("a", "symbol"), "m/s^2")]
    header += [
        _column(trace_label(name, result, lang), row[0].unit) for name, row in result.phase_loads.items()
    ]
    rows = [
        [
            f"{n + 1}\xa0{phase.title.text(lang)}",
            say("common.missing", lang) if phase.time is None else display.number(phase.time),
            display.number(phase.distance),
            display.number(phase.acceleration),
            *(display.number(row[n].value) for row in result.phase_loads.values()),
        ]
        for n, phase in enumerate(result.phases)
    ]
    return Table(header, rows, [2] + [1] * (len(header) - 1), range(1, len(header)))


def _load_cases(result: Result, lang: str) -> Iterator[Block]:
    """Each force once, with the cases that it acts in; then the sums of each case."""
    acting: dict[AppliedForce, list[int]] = {}
    for number, case in enumerate(result.load_cases, 1):
        for force in case.forces:
            acting.setdefault(force, []).append(number)
    if not acting:
        return
    header: list[Rich] = [say("sheet.force", lang), say("sheet.in_cases", lang)]
    header += [_column(Span(axis, "symbol"), "mm") for axis in "xyz"]
    header += [_column(Span(f"F_{axis}", "symbol"), "N") for axis in "xyz"]
    rows = [
        [item.label.text(lang), ", ".join(map(str, cases)), *_numbers(item.at + item.force)]
        for item, cases in acting.items()
    ]
    yield Paragraph(say("sheet.forces_are", lang), leads=True)
    yield Table(header, rows, (20, 16, 10, 10, 10, 11, 11, 12), range(2, 8))

    sums = {"m": "mass", "F_e": "outside_x", "F_y": "force_y", "F_z": "force_z"}
    if result.design.guide or result.design.slide:
        sums |= {"M_C": "roll", "M_A": "pitch", "M_B": "yaw"}
    units = {"m": "kg", "F": "N", "M": "N*m"}
    header = [say("sheet.case", lang), *(_column(Span(name, "symbol"), units[name[0]]) for name in sums)]
    rows = [
        [
            f"{number}\xa0{say('common.list_separator', lang).join(p.title.text(lang) for p in case.phases)}",
            *_numbers([getattr(case, name) for name in sums.values()]),
        ]
        for number, case in enumerate(result.load_cases, 1)
    ]
    yield Paragraph(say("sheet.resultants_are", lang), leads=True)
    yield Table(header, rows, [5] + [2] * len(sums), range(1, len(header)))


def _numbers(values: Sequence[float]) -> list[str]:
    """As the lines show them when they take them in."""
    return [display.number(value, "given") for value in values]


def working(result: Result, sources: Sources, lang: str) -> Iterator[Block]:
    """Every step, under its section and its load case or phase."""
    for section, steps in groupby(result.steps, lambda step: step.section):
        yield Heading(say(f"axis.section_{section}", lang), 2)
        if section == "loads":
            yield from _load_cases(result, lang)
        seen: set[object] = set()
        for number, (group, members) in enumerate(groupby(steps, lambda step: step.group)):
            if group or number:
                title = (group or Message("sheet.whole_cycle")).text(lang)
                yield Heading(title[:1].upper() + title[1:], 3)
            yield from _group(list(members), seen, sources, lang)


def _group(steps: Sequence[Step], seen: set[object], sources: Sources, lang: str) -> list[Block]:
    """The lines of one group. One that an earlier group has word for word is cut to its result."""
    blocks: list[Block] = []
    repeats: list[str | Span] = []
    earlier = set(seen)
    for step in steps:
        label = step.label.text(lang)
        if not (done := step.working):
            blocks.append(Paragraph(label))
            continue
        key = label, done.formula.id, done.symbol, tuple(done.inputs.values())
        if key in earlier and step.section != "motion":
            repeats += [say("sheet.separator", lang) if repeats else " ", *_outcome(label, done)]
            continue
        seen.add(key)
        line = Line(label, done, f"{_name(done.formula)} {sources.marks(done.formula.sources)}")
        if blocks and isinstance(blocks[-1], Lines):
            blocks[-1].lines.append(line)
        else:
            blocks.append(Lines([line]))
    if repeats:
        blocks.insert(
            0, Paragraph((Span(say("sheet.as_above", lang), "minor"), *repeats), leads=bool(blocks))
        )
    return blocks


def _outcome(label: str, done: Working) -> tuple[str | Span, ...]:
    value = display.quantity(*done.quantity, done.rounding).replace(" ", "\xa0")
    return f"{label} ", Span(done.symbol, "symbol"), f"\xa0=\xa0{value}"


def _name(formula: Formula) -> str:
    return f"{formula.id} {formula.revision}"


def formulas(result: Result) -> list[Formula]:
    """The formulas that ran, in the order of their IDs."""
    used = {step.working.formula.id: step.working.formula for step in result.steps if step.working}
    return [used[id] for id in sorted(used)]


def index(result: Result, sources: Sources, lang: str) -> Iterator[Block]:
    def explained(variable: Variable) -> tuple[str | Span, ...]:
        unit = display.unit_text(variable.unit)
        text = variable.label.text(lang)
        text = say("sheet.with_unit", lang, label=text, unit=unit) if unit else text
        return Span(variable.symbol, "symbol"), f"\xa0{text}"

    def symbols(formula: Formula) -> Rich:
        spans = explained(formula.result)
        for variable in formula.inputs.values():
            spans += (say("sheet.separator", lang), *explained(variable))
        return spans

    rows: list[list[Rich]] = [
        [
            (item.title.text(lang), BREAK, Span(_name(item), "code")),
            symbols(item),
            sources.marks(item.sources),
        ]
        for item in formulas(result)
    ]
    yield Heading(say("sheet.index", lang))
    yield Table([say(f"sheet.{name}", lang) for name in ("formula", "symbols", "source")], rows, (35, 56, 9))
