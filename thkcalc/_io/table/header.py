"""Finding the header: the row whose cells name the most inputs."""

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from thkcalc._core.limits import HEADER_ROWS
from thkcalc._core.messages import LANGUAGES, InputError, Message, excerpt, say
from thkcalc._io.table.grid import Grid, at_line, letters
from thkcalc.units import Variable, converter, is_unit, plain

_HEADING = re.compile(r"([^][()【】]+)(?:[\[(【]([^][()【】]*)[\])】])?")


class Column(NamedTuple):
    """The column of one input: how many stand before it, the input's name and the unit in its heading."""

    place: int
    name: str
    unit: str


class Header(NamedTuple):
    grid: Grid
    line: int
    cells: list[str]
    columns: list[Column]

    def at(self, line: int, column: Column) -> str:
        """How an error names a cell."""
        heading = excerpt(self.cells[column.place].strip())
        place = letters(column.place)
        return say("table.at_cell", name=self.grid.name, line=line, column=place, heading=heading)


def heading(name: str, variable: Variable) -> str:
    """The heading that a column of `variable` has in its working unit."""
    return f"{name} [{variable.unit}]" if variable.unit else name


def key(text: str) -> str:
    """A name without its case, spaces and hyphens."""
    return re.sub(r"[\s_-]+", "", unicodedata.normalize("NFKC", plain(text)).casefold())


def find(grids: Sequence[Grid], wanted: Mapping[str, Variable], given: Collection[str]) -> Header:
    """The header that has a column for each wanted input but those already `given`."""
    names = _names(wanted)
    best: Header | None = None
    most, faults, first = (0, 0), [], list[str]()
    for grid in grids:
        try:
            for line, cells in islice(grid.rows(), HEADER_ROWS):
                first = max(first, cells, key=len) if line <= 5 or not first else first
                columns = _columns(cells, names)
                score = len({column.name for column in columns}), sum(bool(item.unit) for item in columns)
                if score > most:
                    best, most = Header(grid, line, cells, columns), score
        except InputError as fault:  # perhaps only because this is not the file's delimiter
            faults.append(fault)
    needed = [heading(name, variable) for name, variable in wanted.items() if name not in given]
    if best is None:
        if len(faults) == len(grids):
            raise faults[0]
        seen = excerpt(", ".join(first))
        problem = Message("table.no_header" if first else "table.empty", needed=needed, seen=seen)
        raise InputError(problem, field=grids[0].name)
    best = _with_unit_row(best)
    _check(best, wanted, given)
    return best


def _with_unit_row(header: Header) -> Header:
    """The header joined with the row below it, if that row holds the units of its columns."""
    try:
        line, row = next((row for row in header.grid.rows() if row[0] > header.line), (0, []))
    except InputError:  # the full pass reports it
        return header
    units = [plain(cell).strip("[]()【】- ") for cell in row[: len(header.cells)]]
    units += [""] * (len(header.cells) - len(units))
    stated = [(column, units[column.place]) for column in header.columns if units[column.place]]
    if not stated or not all(is_unit(unit) and column.unit in ("", unit) for column, unit in stated):
        return header
    cells = [
        f"{cell} [{unit}]" if unit and not cell.endswith(("]", ")")) else cell
        for cell, unit in zip(header.cells, units, strict=True)
    ]
    columns = [column._replace(unit=column.unit or units[column.place]) for column in header.columns]
    return Header(header.grid, line, cells, columns)


def _names(wanted: Mapping[str, Variable]) -> dict[str, str]:
    """The input that each heading stands for: its name, or its label where no other input shares that."""
    labels: dict[str, set[str]] = {}
    for name, variable in wanted.items():
        for label in (*(variable.label.text(lang) for lang in LANGUAGES), variable.name):
            labels.setdefault(key(label), set()).add(name)
    unshared = {label: names.pop() for label, names in labels.items() if len(names) == 1}
    return unshared | {key(name): name for name in wanted}


def _columns(cells: Sequence[str], names: Mapping[str, str]) -> list[Column]:
    columns = []
    for place, cell in enumerate(cells):
        if len(cell) > 200:
            continue
        if name := names.get(key(cell)):
            columns.append(Column(place, name, ""))
        elif (found := _HEADING.fullmatch(plain(cell))) and (name := names.get(key(found[1]))):
            unit = (found[2] or "").strip()
            columns.append(Column(place, name, "" if unit in ("-", "1") else unit))
    return columns


def _check(header: Header, wanted: Mapping[str, Variable], given: Collection[str]) -> None:
    problems: list[tuple[str, Message]] = []
    seen: set[str] = set()
    for column in header.columns:
        field, unit = header.at(header.line, column), wanted[column.name].unit
        if column.name in seen or column.name in given:
            which = "table.column_twice" if column.name in seen else "table.column_given"
            problems.append((field, Message(which, name=column.name)))
        seen.add(column.name)
        try:
            converter(column.unit or unit, unit)
        except InputError as error:
            problems.extend(error.at(field).problems)
    for name, variable in wanted.items():
        if name not in seen and name not in given:
            problem = Message("table.no_column", name=name, heading=heading(name, variable))
            problems.extend(at_line(header.grid.name, header.line, problem).problems)
    if problems:
        raise InputError(*problems[:20])
