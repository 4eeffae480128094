"""A table file as rows of valid inputs. A bad row is never passed over: it ends the run."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc._io.table import cells, delimited, header, totals
from thkcalc._io.table.grid import Grid, at_line, letters
from thkcalc._io.table.headings import Column, Names, fits, heading, is_numeric, key, splits
from thkcalc.units import Variable, plain

Result = TypeVar("Result")
Problems = dict[str, Message]  # by the place that each is at
MOST_PROBLEMS = 20
_UNIT_HEADING = re.compile(r"|.*(?:units?|einheit|单位|單位)").fullmatch


def open_grids(
    data: bytes, name: str, *, encoding: str | None = None, sheet: str | None = None
) -> list[Grid]:
    """The ways to see a CSV or XLSX file, which is told by its content and not by its name."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(Message("table.old_excel"), field=name)
    if data.startswith(b"PK\x03\x04"):
        from thkcalc._io.table import xlsx

        return xlsx.grids(data, name, sheet)
    if sheet is not None:
        raise InputError(Message("table.sheet_in_csv"), field="--sheet")
    return delimited.grids(data, name, encoding)


@dataclass(frozen=True)
class Table:
    """An opened table.

    Attributes:
        header: Its header, with a column for each wanted input that is not shared.
        decimals: How it writes fractions.
        wanted: What each input is read as: its own variable, or the stand-in that its column holds.
        shared: The values that all rows share.
        words: What words stand for.
        unit_places: For an input whose units have a column of their own, the place of that column.
    """

    header: header.Header
    decimals: cells.Decimals
    wanted: Mapping[str, Variable]
    shared: Mapping[str, float]
    words: cells.Words | None
    unit_places: Mapping[str, int]

    @property
    def other_places(self) -> list[int]:
        """The columns that no input is read from."""
        used = {*(column.place for column in self.header.columns), *self.unit_places.values()}
        return [place for place in range(len(self.header.cells)) if place not in used]

    def results(
        self, calculate: Callable[[dict[str, float]], Result]
    ) -> Iterator[tuple[int, list[str], Result]]:
        """Each row's line, its cells, and what `calculate` makes of its values.

        After a bad row nothing more is yielded, and the error names it and the next few.
        """
        grid, problems, labels = self.header.grid, Problems(), self.other_places[:3]
        for line, row, values in self.rows(problems):
            for place in labels:
                if totals.is_summary(row[place]):
                    notice = Message("table.summary_row", given=excerpt(row[place]), line=line)
                    grid.notices.setdefault("summary", notice)
            if len(values) == len(self.wanted):
                try:
                    result = calculate(values)
                except InputError as error:
                    field, problem = error.problems[0]
                    problem = Message("common.at_field", field=field, problem=problem)
                    problems.update(at_line(grid.name, line, problem).problems)
                if not problems:
                    yield line, row, result

    def rows(self, problems: Problems) -> Iterator[tuple[int, list[str], dict[str, float]]]:
        """Each row with the values that could be read.

        The faults go into `problems`. The caller may add to them or excuse some; the rest are raised.
        """
        head, grid, width, line = self.header, self.header.grid, len(self.header.cells), 0
        readers = [
            (column, self._reader(column), self.unit_places.get(column.name)) for column in head.columns
        ]
        try:
            for line, row in head.body():
                if len(row) != width:
                    if misfit := head.misfit(row):
                        problems.update(at_line(grid.name, line, misfit).problems)
                    row += [""] * (width - len(row))
                values = dict(self.shared)
                for column, read, unit_place in readers:
                    cell = row[column.place]
                    try:
                        values[column.name] = read(
                            cells.joined(cell, row[unit_place]) if unit_place else cell
                        )
                    except InputError as error:
                        problem = error.problems[0][1]
                        # A missing unit is the heading's fault, so it is reported once.
                        if problem.key != "table.no_unit" or problem not in problems.values():
                            problems[head.at(line, column)] = problem
                yield line, row, values
                if problems and (len(problems) >= MOST_PROBLEMS or _lacks_unit(problems, line)):
                    problems[""] = Message("table.stopped", line=line)
                    break
        except InputError as error:
            problems.update(error.problems)
        if not line and not problems:
            problems[grid.name] = Message("table.no_rows")
        if problems:
            raise InputError(*problems.items())

    def _reader(self, column: Column) -> Callable[[str], float]:
        notices = self.header.grid.notices
        return cells.reader(column, self.wanted[column.name], self.decimals, notices, self.words)


def _lacks_unit(problems: Problems, line: int) -> bool:
    """Whether reading on would only find the same missing unit again."""
    return line > header.SAMPLE and any(problem.key == "table.no_unit" for problem in problems.values())


def open_table(
    grids: Sequence[Grid],
    names: Names,
    shared: Mapping[str, float],
    *,
    decimal: str | None = None,
    words: cells.Words | None = None,
    spectrum: bool = False,
) -> Table:
    """The table that has a column for each of the variables in `names` but the `shared` ones."""
    needed = {name: heading(name, item) for name, item in names.variables.items() if name not in shared}
    head = header.find(grids, names, needed.values(), advice=True)
    # A value on the command line outranks a column that is recognized less surely.
    columns = [
        item for item in head.columns if item.exact or item.name in needed or item.name in names.chosen
    ]
    head = head._replace(columns=columns)
    sample, wanted, unit_places = head.sample(), dict(names.variables), {}
    for column in columns:
        kinds = [kinds[column.name] for kinds in (names.variables, names.stand_ins) if column.name in kinds]
        beside = _unit_beside(head, column, kinds, sample)
        if beside:
            unit_places[column.name] = column.place + 1
        unit = beside or column.unit or cells.first_unit(row[column.place] for row in sample)
        kinds = kinds[::-1] if column.stands_in else kinds
        wanted[column.name] = next((kind for kind in kinds if fits(unit, kind)), kinds[0])
    places = [column.place for column in columns]
    if twice := next((column for column in columns if places.count(column.place) > 1), None):
        raise InputError(Message("table.chosen_twice"), field=head.at(head.line, twice))
    if problems := head.faults(wanted) + _missing(head, names, needed, spectrum):
        raise InputError(*problems[:MOST_PROBLEMS])
    style = cells.Decimals(decimal, stated=True) if decimal else cells.decimals(head, sample)
    table = Table(head, style, wanted, shared, words, unit_places)
    if unused := _unused(table, sample, spectrum):
        head.grid.notices["unused"] = Message(
            "table.unused", columns=unused[:20] + ["…"] * (len(unused) > 20)
        )
    return table


def _unit_beside(head: header.Header, column: Column, kinds: list[Variable], sample: list[list[str]]) -> str:
    """The first unit in the next column, if that holds the units of this one."""
    place = column.place + 1
    if place == len(head.cells) or not _UNIT_HEADING(key(head.cells[place])):
        return ""
    units = dict.fromkeys(plain(row[place][:50]) for row in sample)
    return next((unit for unit in units if any(fits(unit, kind) for kind in kinds)), "")


def _missing(
    head: header.Header, names: Names, needed: Mapping[str, str], spectrum: bool
) -> list[tuple[str, Message]]:
    """The inputs that have no column, and those that have one though they need none."""
    problems = [
        (head.at(head.line, column), Message("table.column_given", name=column.name))
        for column in head.columns
        if column.name not in needed
    ]
    for name, title in needed.items():
        if all(column.name != name for column in head.columns):
            if name in names.chosen:
                problem = Message("table.no_chosen", name=name, given=excerpt(names.chosen[name]))
            else:  # one value for all the steps of a spectrum is seldom what is meant
                problem = Message(
                    "table.no_step_column" if spectrum else "table.no_column", name=name, heading=title
                )
            problems.extend(at_line(head.grid.name, head.line, problem).problems)
    return problems


def _unused(table: Table, sample: list[list[str]], spectrum: bool) -> list[str]:
    """The columns that do not count, but for the rows' names and for text that the output repeats."""
    unused = []
    for place in table.other_places:
        title, filled = (
            table.header.cells[place].strip(),
            [row[place] for row in sample if row[place].strip()],
        )
        has_unit = any(unit for _, unit, _ in splits(title[:200]))
        counts = filled[:2] in (["1"], ["1", "2"]) and not has_unit
        numbers = has_unit or any(map(is_numeric, filled[:20]))
        names_rows = place == table.other_places[0] and (counts or not numbers)
        if filled and not names_rows and (numbers or spectrum):
            unused.append(f"{letters(place)} ({excerpt(title)})" if title else letters(place))
    return unused
