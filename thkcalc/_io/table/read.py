"""A table file as rows of valid inputs. A bad row is never passed over: it ends the run."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import dropwhile, islice, pairwise
from typing import TypeVar

from thkcalc._core.limits import TABLE_BYTES
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc._io import files
from thkcalc._io.table import cells, delimited, header
from thkcalc._io.table.grid import Row, at_line
from thkcalc.units import Variable

Result = TypeVar("Result")
_MOST_PROBLEMS = 20
_SAMPLE = 1000  # rows that are searched for the decimal mark
_SUMMARY = re.compile(
    r"(?i)(?:(?:grand |sub-?)?totals?|sum|summe|mean|average|Σ|[合总總小共] *[计計]|[总總]和|平均值?)[ :：]*"
).fullmatch


@dataclass(frozen=True)
class Table:
    """An opened table, and the values that all its rows share."""

    header: header.Header
    decimals: cells.Decimals
    wanted: Mapping[str, Variable]
    shared: Mapping[str, float]
    words: cells.Words | None

    def results(
        self, calculate: Callable[[dict[str, float]], Result], *, spectrum: bool = False
    ) -> Iterator[tuple[int, list[str], Result]]:
        """Each row's line, its cells, and what `calculate` makes of its values.

        After a bad row nothing more is yielded, and the error names it and the next few.
        """
        name, problems, line = self.header.grid.name, dict[str, Message](), 0
        try:
            for line, row, values in self._values(problems, spectrum):
                if len(values) == len(self.wanted):
                    try:
                        result = calculate(values)
                    except InputError as error:
                        field, problem = error.problems[0]
                        problem = Message("common.at_field", field=field, problem=problem)
                        problems.update(at_line(name, line, problem).problems)
                    if not problems:
                        yield line, row, result
                if problems and (len(problems) >= _MOST_PROBLEMS or _lacks_unit(problems, line)):
                    problems[""] = Message("table.stopped", line=line)
                    break
        except InputError as error:
            problems.update(error.problems)
        if not line and not problems:
            problems[name] = Message("table.no_rows")
        if problems:
            raise InputError(*problems.items())

    def _values(
        self, problems: dict[str, Message], spectrum: bool
    ) -> Iterator[tuple[int, list[str], dict[str, float]]]:
        """Each row with the values that could be read. The faults go into `problems`, by their place."""
        head, grid, width = self.header, self.header.grid, len(self.header.cells)
        readers = [
            (column, cells.reader(column, self.wanted[column.name], self.decimals, grid.notices, self.words))
            for column in head.columns
        ]
        labels = sorted(set(range(width)) - {column.place for column in head.columns})[:3]
        for line, row in _body(head):
            if len(row) != width:
                if misfit := self._misfit(row):
                    problems.update(at_line(grid.name, line, misfit).problems)
                row += [""] * (width - len(row))
            for place in labels:
                if _SUMMARY(row[place]):
                    found = {"given": excerpt(row[place]), "line": line}
                    if spectrum:
                        problems.update(at_line(grid.name, line, Message("table.summary", **found)).problems)
                    else:
                        grid.notices.setdefault("summary", Message("table.summary_row", **found))
            values = dict(self.shared)
            for column, read in readers:
                try:
                    values[column.name] = read(row[column.place])
                except InputError as error:
                    problem = error.problems[0][1]
                    # A missing unit is the heading's fault, so it is reported once.
                    if problem.key != "table.no_unit" or problem not in problems.values():
                        problems[head.at(line, column)] = problem
            yield line, row, values

    def _misfit(self, row: list[str]) -> Message | None:
        """Why a row cannot stand under the header. Surplus cells mean that a value was split in two."""
        delimiter, width = self.header.grid.delimiter, len(self.header.cells)
        if not delimiter or len(row) < width:
            return None
        last = self.header.columns[-1].place + 1
        split = delimiter == "," and any(
            re.fullmatch(r"-?\d+,\d+", f"{whole},{fraction}") for whole, fraction in pairwise(row[: last + 1])
        )
        if "".join(row[width:]).strip() or (split and row[last][:1].isdigit()):
            return Message("table.too_many_cells", count=len(row), width=width)
        return None


def _lacks_unit(problems: Mapping[str, Message], line: int) -> bool:
    """Whether reading on would only find the same missing unit again."""
    return line > _SAMPLE and any(problem.key == "table.no_unit" for problem in problems.values())


def _body(head: header.Header) -> Iterator[Row]:
    return dropwhile(lambda row: row[0] <= head.line, head.grid.rows())


def open_table(
    path: files.FilePath,
    wanted: Mapping[str, Variable],
    shared: Mapping[str, float],
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    words: cells.Words | None = None,
) -> Table:
    """Find the wanted inputs in a CSV or XLSX file, which is told by its content and not by its name."""
    data, name = files.read(path, limit=TABLE_BYTES), files.label(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(Message("table.old_excel"), field=name)
    if data.startswith(b"PK\x03\x04"):
        from thkcalc._io.table import xlsx

        grids = xlsx.grids(data, name, sheet)
    elif sheet is not None:
        raise InputError(Message("table.sheet_in_csv"), field="--sheet")
    else:
        grids = delimited.grids(data, name, encoding)
    head = header.find(grids, wanted, shared)
    if decimal:
        return Table(head, cells.Decimals(decimal, stated=True), wanted, shared, words)
    sample: list[str] = []
    with suppress(InputError):  # the full pass reports it, in its turn
        for _, row in islice(_body(head), _SAMPLE):
            sample += [row[column.place] for column in head.columns if column.place < len(row)]
    delimiter = head.grid.delimiter if len(head.cells) > 1 else ""
    return Table(head, cells.decimals(sample, delimiter), wanted, shared, words)
