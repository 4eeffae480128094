"""A table file as rows of valid inputs. A bad row is never passed over: it ends the run."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import dropwhile, islice, pairwise
from typing import TypeVar

from thkcalc import _files
from thkcalc._limits import TABLE_BYTES
from thkcalc._messages import InputError, Message, excerpt
from thkcalc._table import cells, delimited, header
from thkcalc._table.grid import Row, at_line
from thkcalc._variable import Variable

Result = TypeVar("Result")
_MOST_PROBLEMS = 20
_SAMPLE = 1000  # rows that are searched for the decimal mark
_SUMMARY = re.compile(
    r"(grand |sub-?)?totals?|sum|summe|mean|average|Σ|[合总總小共][计計]|[总總][和]|平均值?", re.I
)


@dataclass(frozen=True)
class Table:
    """An opened table, and the values that all its rows share."""

    header: header.Header
    decimals: cells.Decimals
    wanted: Mapping[str, Variable]
    shared: Mapping[str, float]

    def results(
        self, calculate: Callable[[dict[str, float]], Result], *, spectrum: bool = False
    ) -> Iterator[tuple[int, list[str], Result]]:
        """Each row's line, its cells, and what `calculate` makes of its values.

        After a bad row nothing more is yielded, and the error names it and the next few.
        """
        head, grid = self.header, self.header.grid
        readers = [
            (column, cells.reader(column, self.wanted[column.name], self.decimals, grid.notices))
            for column in head.columns
        ]
        problems: dict[str, Message] = {}
        width, line = len(head.cells), 0
        try:
            for line, row in _body(head):
                if len(row) != width:
                    if problem := self._misfit(row):
                        problems.update(at_line(grid.name, line, problem).problems)
                    row = row + [""] * (width - len(row)) if len(row) < width else row
                values = dict(self.shared)
                for column, read in readers:
                    try:
                        values[column.name] = read(row[column.place])
                    except InputError as error:
                        problem = error.problems[0][1]
                        # A missing unit is the heading's fault, so it is reported once.
                        if problem.key != "table.no_unit" or problem not in problems.values():
                            problems[head.at(line, column)] = problem
                if spectrum and width > len(readers) and (word := next(filter(_is_summary, row), None)):
                    problem = Message("table.summary", given=excerpt(word))
                    problems.update(at_line(grid.name, line, problem).problems)
                if len(values) == len(self.wanted):
                    try:
                        result = calculate(values)
                    except InputError as error:
                        field, problem = error.problems[0]
                        problem = Message("common.at_field", field=field, problem=problem)
                        problems.update(at_line(grid.name, line, problem).problems)
                    if not problems:
                        yield line, row, result
                elif line > head.line + _SAMPLE and all(
                    item.key == "table.no_unit" for item in problems.values()
                ):
                    break
                if len(problems) >= _MOST_PROBLEMS:
                    problems[""] = Message("table.stopped", line=line)
                    break
        except InputError as error:
            problems.update(error.problems)
        if not line and not problems:
            problems[grid.name] = Message("table.no_rows")
        if problems:
            raise InputError(*problems.items())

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


def _is_summary(cell: str) -> bool:
    return len(cell) < 20 and _SUMMARY.fullmatch(cell.strip(" :：")) is not None


def _body(head: header.Header) -> Iterator[Row]:
    return dropwhile(lambda row: row[0] <= head.line, head.grid.rows())


def open_table(
    path: _files.FilePath,
    wanted: Mapping[str, Variable],
    shared: Mapping[str, float],
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Table:
    """Find the wanted inputs in a CSV or XLSX file, which is told by its content and not by its name."""
    data, name = _files.read(path, limit=TABLE_BYTES), _files.label(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(Message("table.old_excel"), field=name)
    if data.startswith(b"PK\x03\x04"):
        from thkcalc._table import xlsx

        grids = xlsx.grids(data, name, sheet)
    elif sheet is not None:
        raise InputError(Message("table.sheet_in_csv"), field="--sheet")
    else:
        grids = delimited.grids(data, name, encoding)
    head = header.find(grids, wanted, shared)
    if decimal:
        return Table(head, cells.Decimals(decimal, stated=True), wanted, shared)
    sample: list[str] = []
    with suppress(InputError):  # the full pass reports it, in its turn
        for _, row in islice(_body(head), _SAMPLE):
            sample += [row[column.place] for column in head.columns if column.place < len(row)]
    delimiter = head.grid.delimiter if len(head.cells) > 1 else ""
    return Table(head, cells.decimals(sample, delimiter), wanted, shared)
