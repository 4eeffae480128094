"""The tables of a cycle: its phases, and the forces of its load cases."""

from collections.abc import Iterator, Sequence

from thkcalc._core import display
from thkcalc._core.messages import Message, localize, say
from thkcalc.axis import AppliedForce, Result
from thkcalc.sheet._content.model import BREAK, Block, Paragraph, Rich, Span, Table

# A table of more rows than this is no longer read. It keeps its start, and the rows that govern.
_MOST_ROWS = 60
_MOST_NAMED = 8
_MOST_BLOCKS = 4  # with a column each
_TRACES = {
    "drive": "axial_load", "motor": "torque", "slide": "slide_load", "guide": "block_load",
    "screw": "screw_load",
}  # fmt: skip


def _column(name: str | Span, unit: str) -> Rich:
    return name, BREAK, Span(f"({display.unit_text(unit)})", "minor")


def distinct(result: Result) -> list[int]:
    """The places in `Result.phases` of each phase's first run."""
    return [n for n, phase in enumerate(result.phases) if phase.run == 1]


def peak_phase(result: Result, section: str) -> Message | None:
    """The title of the phase in which a section's load peaks."""
    for step in result.steps:
        if step.section == section and step.label.key == "axis.peak":
            title = step.label.args["phase"]
            return title if isinstance(title, Message) else None
    return None


def tabulated(result: Result) -> dict[int, int]:
    """The phases that a sheet lists: each one's number, and its place in `Result.phases`."""
    places = dict(enumerate(distinct(result), 1))
    if len(places) <= _MOST_ROWS:
        return places
    peaks = {peak_phase(result, section) for section in _TRACES}
    return {k: n for k, n in places.items() if k <= _MOST_ROWS or result.phases[n].title in peaks}


def traces(result: Result, lang: str | None, most_blocks: int = 1) -> dict[tuple[str, str], list[float]]:
    """The loads of each phase by title and unit. Of more than `most_blocks` blocks, only the highest."""
    blocks = [row for name, row in result.phase_loads.items() if name.startswith("guide.")]
    found = {}
    for name, row in result.phase_loads.items():
        family = name.partition(".")[0]
        if family != "guide" or len(blocks) == 1:
            found[say(f"sheet.{_TRACES[family]}", lang), row[0].unit] = [item.value for item in row]
        elif len(blocks) <= most_blocks:
            title = say("sheet.block", lang, number=name.rpartition("_")[2])
            found[title, row[0].unit] = [item.value for item in row]
        elif row is blocks[0]:
            highest = [max(loads).value for loads in zip(*blocks, strict=True)]
            found[say("sheet.worst_block", lang), row[0].unit] = highest
    return found


def phases(result: Result, lang: str) -> Iterator[Block]:
    """The time, distance and loads of each phase. One that is repeated stands once, with its count."""
    listed, every = tabulated(result), result.phases
    columns: list[tuple[Rich, Sequence[float | None]]] = []
    if any(phase.repeat > 1 for phase in every):
        columns.append((say("sheet.runs", lang), [phase.repeat for phase in every]))
    columns.append((_column(say("sheet.time", lang), "s"), [phase.time for phase in every]))
    columns.append((_column(say("sheet.distance", lang), "mm"), [phase.distance for phase in every]))
    if result.design.step or result.design.duty:
        speeds = [max(abs(phase.start_speed), abs(phase.end_speed)) for phase in every]
        columns.append((_column(say("sheet.speed", lang), "mm/s"), speeds))
    if not result.design.duty:
        columns.append((_column(Span("a", "symbol"), "m/s^2"), [phase.acceleration for phase in every]))
    columns += [(_column(*name), row) for name, row in traces(result, lang, _MOST_BLOCKS).items()]

    def cell(value: float | None) -> str:
        return say("common.missing", lang) if value is None else display.number(value)

    header = [say("sheet.phase", lang), *(name for name, _ in columns)]
    rows = [
        [f"{number}\xa0{every[n].title.text(lang)}", *(cell(values[n]) for _, values in columns)]
        for number, n in listed.items()
    ]
    yield Table(header, rows, [2] + [1] * len(columns), range(1, len(header)))
    if len(listed) < (count := len(distinct(result))):
        yield Paragraph(say("sheet.some_phases", lang, shown=len(listed), count=count), minor=True)


def load_cases(result: Result, lang: str) -> Iterator[Block]:
    """Each force once, with the cases that it acts in; then the sums of each case."""
    cases = dict(enumerate(result.load_cases, 1))
    if len(cases) > _MOST_ROWS:
        worked = {step.group for step in result.steps}
        cases = {n: case for n, case in cases.items() if n <= _MOST_ROWS or case.label in worked}
    acting: dict[AppliedForce, list[int]] = {}
    for number, case in cases.items():
        for force in case.forces:
            acting.setdefault(force, []).append(number)
    if not acting:
        return
    header: list[Rich] = [say("sheet.force", lang), say("sheet.in_cases", lang)]
    header += [_column(Span(axis, "symbol"), "mm") for axis in "xyz"]
    header += [_column(Span(f"F_{axis}", "symbol"), "N") for axis in "xyz"]
    rows = [
        [item.label.text(lang), ", ".join(map(str, numbers)), *_numbers(item.at + item.force)]
        for item, numbers in acting.items()
    ]
    yield Paragraph(say("sheet.forces_are", lang), leads=True)
    yield Table(header, rows, (20, 16, 10, 10, 10, 11, 11, 12), range(2, 8))

    sums = {"m": "mass", "F_e": "outside_x", "F_y": "force_y", "F_z": "force_z"}
    if result.design.guide or result.design.slide:
        sums |= {"M_C": "roll", "M_A": "pitch", "M_B": "yaw"}
    units = {"m": "kg", "F": "N", "M": "N*m"}
    header = [say("sheet.case", lang), *(_column(Span(name, "symbol"), units[name[0]]) for name in sums)]
    rows = []
    for number, case in cases.items():
        titles = [phase.title for phase in case.phases[:_MOST_NAMED]]
        if more := len(case.phases) - len(titles):
            titles.append(Message("axis.more_phases", count=more))
        named = say("sheet.separator", lang).join(localize(title, lang) for title in titles)
        rows.append([f"{number}\xa0{named}", *_numbers([getattr(case, name) for name in sums.values()])])
    yield Paragraph(say("sheet.resultants_are", lang), leads=True)
    yield Table(header, rows, [5] + [2] * len(sums), range(1, len(header)))
    if len(cases) < len(result.load_cases):
        count = len(result.load_cases)
        yield Paragraph(say("sheet.some_cases", lang, shown=len(cases), count=count), minor=True)


def _numbers(values: Sequence[float]) -> list[str]:
    """As the lines show them when they take them in."""
    return [display.number(value, "given") for value in values]
