"""Finding the header: the row whose cells name the most columns."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import dropwhile, islice, pairwise
from typing import NamedTuple

from thkcalc._core.limits import HEADER_ROWS
from thkcalc._core.messages import InputError, Message, excerpt, say
from thkcalc._io.table.grid import Grid, Row, letters
from thkcalc._io.table.headings import Column, Names
from thkcalc.units import Variable, converter, is_unit, plain

SAMPLE = 1000  # rows that are searched for the decimal mark, and for what a column holds


class Header(NamedTuple):
    grid: Grid
    line: int
    cells: list[str]
    columns: list[Column]

    def title(self, column: Column) -> str:
        """A column's heading, fit to be quoted."""
        return excerpt(self.cells[column.place].strip())

    def at(self, line: int, column: Column) -> str:
        """How an error names a cell."""
        place, heading = letters(column.place), self.title(column)
        return say("table.at_cell", name=self.grid.name, line=line, column=place, heading=heading)

    def body(self) -> Iterator[Row]:
        """Starts a pass over the rows below the header. A row may have more cells than it, or fewer."""
        return dropwhile(lambda row: row[0] <= self.line, self.grid.rows())

    def sample(self) -> list[list[str]]:
        """The first rows, each as wide as the header."""
        rows, width = [], len(self.cells)
        with suppress(InputError):  # the full pass reports it, in its turn
            for _, row in islice(self.body(), SAMPLE):
                rows.append(row[:width] + [""] * (width - len(row)))
        return rows

    def misfit(self, row: list[str]) -> Message | None:
        """Why a row cannot stand under the header. Surplus cells mean that a value was split in two."""
        delimiter, width = self.grid.delimiter, len(self.cells)
        if not delimiter or len(row) <= width:
            return None
        last = self.columns[-1].place + 1
        split = delimiter == "," and any(
            re.fullmatch(r"-?\d+,\d+", f"{whole},{fraction}") for whole, fraction in pairwise(row[: last + 1])
        )
        if "".join(row[width:]).strip() or (split and row[last][:1].isdigit()):
            return Message("table.too_many_cells", count=len(row), width=width)
        return None

    def faults(self, variables: Mapping[str, Variable]) -> list[tuple[str, Message]]:
        """Each column that is there twice, or whose unit is not of its variable's kind."""
        problems, seen = list[tuple[str, Message]](), set[str]()
        for column in self.columns:
            field = self.at(self.line, column)
            if column.name in seen:
                problems.append((field, Message("table.column_twice", name=column.name)))
            seen.add(column.name)
            if column.unit and column.name in variables:
                try:
                    converter(variables[column.name].unmarked(column.unit), variables[column.name].unit)
                except InputError as error:
                    problems.extend(error.at(field).problems)
        return problems


def find(grids: Sequence[Grid], names: Names, needed: Collection[str], *, advice: bool = False) -> Header:
    """The best header in any of the grids. It may lack columns, and it may have `faults`.

    If there is none, the error lists the `needed` headings, and with `advice` it offers `--column`.
    """
    best: Header | None = None
    most, faults, first = (0, 0, 0), [], list[str]()
    for grid in grids:
        try:
            for line, cells in islice(grid.rows(), HEADER_ROWS):
                first = max(first, cells, key=len) if line <= 5 or not first else first
                columns = names.columns(cells)
                with_unit = sum(bool(item.unit) for item in columns)
                score = len({item.name for item in columns}), with_unit, sum(item.exact for item in columns)
                if score > most:
                    best, most = Header(grid, line, cells, columns), score
        except InputError as fault:  # perhaps only because this is not the file's delimiter
            faults.append(fault)
    if best is not None:
        return _with_unit_row(best)
    too_wide = [fault for fault in faults if fault.problems[0][1].key == "table.too_many_columns"]
    if too_wide or len(faults) == len(grids):
        raise (too_wide or faults)[0]
    if not first:
        raise InputError(Message("table.empty", needed=list(needed)), field=grids[0].name)
    chosen = [
        Message("table.no_chosen", name=name, given=excerpt(text)) for name, text in names.chosen.items()
    ]
    problem = Message(
        "table.no_header", needed=list(needed), seen=excerpt(", ".join(first)), limit=HEADER_ROWS
    )
    raise InputError(problem, *(chosen or [Message("table.name_columns")] * advice), field=grids[0].name)


def _with_unit_row(header: Header) -> Header:
    """The header joined with the row below it, if that row holds the units of its columns."""
    try:
        line, row = next(header.body(), (0, []))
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
