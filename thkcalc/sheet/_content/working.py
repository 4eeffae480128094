"""The calculation in numbered lines, and the index of its formulas."""

from collections import Counter
from collections.abc import Iterator, Sequence

from thkcalc._core import display
from thkcalc._core.messages import Message, say
from thkcalc.axis import RULES, Check, Result, Step
from thkcalc.formula import Formula, Variable, Working
from thkcalc.sheet._content import alike, cycle, summary
from thkcalc.sheet._content.given import Sources
from thkcalc.sheet._content.model import (
    BREAK,
    Block,
    Bullets,
    Heading,
    Line,
    Lines,
    Paragraph,
    Rich,
    Span,
    Table,
)

_MOST_COLUMNS = 7
# The tables of phases and of load cases already hold what these sections calculate.
_TABULATED = ("motion", "loads")


class Calculation:
    """The `blocks` of the working, and for each check's ID its line in `checks`."""

    def __init__(self, result: Result, sources: Sources, lang: str) -> None:
        self.result, self.sources, self.lang = result, sources, lang
        self.blocks: list[Block] = [Paragraph(say("sheet.working_is", lang), minor=True, leads=True)]
        self.checks: dict[str, Line] = {}
        self._count = 0
        self._group: Message | None = None
        self._judged: dict[int, list[Check]] = {}  # by the id of the step that gives their figure
        for check in result.checks:
            if step := alike.step_of(check, result):
                self._judged.setdefault(id(step), []).append(check)
        sections: dict[str, list[Step]] = {}
        for step in result.steps:
            sections.setdefault(step.section, []).append(step)
        for check in result.checks:
            sections.setdefault(check.id.partition(".")[0], [])
        for section, steps in sections.items():
            self._section(section, steps)

    def _section(self, section: str, steps: Sequence[Step]) -> None:
        self.blocks.append(Heading(say(f"axis.section_{section}", self.lang), 2, f"section-{section}"))
        self._group = None
        if section == "loads":
            self.blocks += cycle.load_cases(self.result, self.lang)
        for run in alike.runs(self.result, steps, set(self._judged)):
            numbers = {id(step): self._step(step) for step in run.work}
            if run.table and section not in _TABULATED:
                self.blocks += _table(run.table, numbers, self.lang)
        # A check of values that were given or looked up has a line to itself.
        for check in self.result.checks:
            if check.id.startswith(f"{section}.") and check.id not in self.checks:
                self._enter(None)
                source = RULES[check.id].source
                reference = self.sources.marks([source]) if source else ""
                self._add(Line(say("sheet.compared", self.lang), None, reference), [check])

    def _enter(self, group: Message | None) -> None:
        if group != self._group:
            self._group = group
            title = (group or Message("sheet.whole_cycle")).text(self.lang)
            self.blocks.append(Heading(title[:1].upper() + title[1:], 3))

    def _step(self, step: Step) -> int:
        """Returns the number of its line."""
        self._enter(step.group)
        if step.working:
            self._add(_line(step, step.working, self.sources, self.lang), self._judged.get(id(step), []))
        else:
            self.blocks.append(Paragraph(step.label.text(self.lang)))
        return self._count

    def _add(self, line: Line, checks: Sequence[Check]) -> None:
        self._count += 1
        text: list[str | Span] = []
        for check in checks:
            said = summary.title_of(check, self.result).text(self.lang)
            if figures := summary.figures_of(check, self.lang):
                said = say("parts.labeled", self.lang, label=said, text=figures)
            text += [*([BREAK] if text else []), f"{said} ", summary.status_of(check, self.lang)]
        line = line._replace(number=self._count, checks=tuple(c.id for c in checks), text=tuple(text))
        self.checks |= dict.fromkeys(line.checks, line)
        if isinstance(last := self.blocks[-1], Lines):
            last.lines.append(line)
        else:
            self.blocks.append(Lines([line]))


def line_of(check: Check, result: Result, sources: Sources, lang: str) -> Line | None:
    """The line that gives a check's figure, without a number."""
    step = alike.step_of(check, result)
    return _line(step, step.working, sources, lang) if step and step.working else None


def _line(step: Step, done: Working, sources: Sources, lang: str) -> Line:
    reference = f"{_name(done.formula)} {sources.marks(done.formula.sources)}"
    return Line(step.label.text(lang), done.abridged(), reference)


def _table(columns: Sequence[alike.Column], numbers: dict[int, int], lang: str) -> Iterator[Block]:
    """One row for each quantity, with the number of a line that works its formula."""
    values: dict[tuple[str, str, str, int], dict[int, str]] = {}
    worked: dict[object, int] = {}
    blocks: dict[str, int] = {}
    for place, column in enumerate(columns):
        seen: Counter[tuple[str, str, str]] = Counter()
        for owner, step in zip(alike.owners(column.steps), column.steps, strict=True):
            if not (done := step.working):
                continue
            label = (done.variable.label if column.title.key == "sheet.block" else step.label).text(lang)
            if owner and owner is not step.label:
                label = say("parts.labeled", lang, label=owner, text=label)
            if unit := display.unit_text(done.variable.unit):
                label = say("sheet.with_unit", lang, label=label, unit=unit)
            blocks[label] = alike.block_of(owner) if owner else 0
            kind = label, done.symbol, done.formula.id
            seen[kind] += 1
            values.setdefault((*kind, seen[kind]), {})[place] = display.number(done.value, done.rounding)
            if id(step) in numbers:
                worked[*kind, seen[kind]] = numbers[id(step)]
                worked.setdefault(done.formula.id, numbers[id(step)])

    def lead(key: tuple[str, str, str, int]) -> list[Rich]:
        number = worked.get(key) or worked.get(key[2])
        link: Rich = (Span(str(number), "link", f"line-{number}"),) if number else ""
        return [(Span(key[1], "symbol"), f"\xa0{key[0]}"), link]

    titles = [
        say("sheet.case_number", lang, number=title.args["number"])
        if title.key == "axis.case"
        else title.text(lang)
        for title, _ in columns
    ]
    tables = -(-len(columns) // _MOST_COLUMNS)
    width = -(-len(columns) // tables)
    for start in range(0, len(columns), width):
        places = range(start, min(start + width, len(columns)))
        header = [say("sheet.likewise", lang), say("sheet.as_line", lang), *(titles[n] for n in places)]
        rows = [
            [*lead(key), *(row.get(n, "–") for n in places)]
            for key, row in sorted(values.items(), key=lambda item: blocks[item[0][0]])
            if any(n in row for n in places)
        ]
        yield Table(header, rows, [9, 2] + [3] * len(places), range(1, len(header)))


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

    def entry(formula: Formula) -> Rich:
        spans: tuple[str | Span, ...] = (Span(_name(formula), "code"), " ")
        spans += (Span(formula.title.text(lang), "strong"), f" {sources.marks(formula.sources)} ")
        spans += explained(formula.result)
        for variable in formula.inputs.values():
            spans += (say("sheet.separator", lang), *explained(variable))
        return spans

    if used := formulas(result):
        yield Heading(say("sheet.index", lang), 1, "index")
        yield Bullets(list(map(entry, used)), narrow=True)
