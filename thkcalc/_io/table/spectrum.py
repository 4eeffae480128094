"""A table as the steps of one spectrum: totals left out, stamps made lengths, and durations made shares."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import compress, pairwise
from math import fsum, inf, isnan, nan
from typing import Literal

from thkcalc._core import display
from thkcalc._core.messages import InputError, Message
from thkcalc._io.table import totals, trace
from thkcalc._io.table.grid import at_line
from thkcalc._io.table.headings import Column, key
from thkcalc._io.table.read import MOST_PROBLEMS, Problems, Table
from thkcalc.units import Variable, plain

Rows = Literal["steps", "trace", "all"]  # `all` is steps, of which none is a total
_DURATION = Variable("time", "t", "s", closed=True)
_POSITION = Variable("position", "x", "mm", low=-inf)
_SAYS_STEPS = re.compile("duration|时长|時長|持续|持續").search
_SAYS_TRACE = re.compile("stamp|时刻|時刻").search


def stand_ins(inputs: Mapping[str, Variable]) -> dict[str, Variable]:
    """What a column may hold in place of an input: positions for distances, and durations for shares."""
    found = {"distance": _POSITION} if "distance" in inputs else {}
    return found | ({"share": _DURATION} if "share" in inputs and "time" not in inputs else {})


class Spectrum:
    """Collects the rows of a table. `rows` is what the user says they are, if anything."""

    def __init__(self, table: Table, rows: Rows | None) -> None:
        named = {column.name: column for column in table.header.columns}
        # The column that says how long each step is
        self._length = named.get("distance") or named.get("time") or named.get("share")
        if self._length and table.wanted[self._length.name].unit not in ("s", "mm"):
            self._length = None
        if rows == "trace":
            if self._length is None:
                raise InputError(Message("table.no_stamps"), field="--rows")
            name = self._length.name  # a recording may begin before its zero
            table = replace(table, wanted={**table.wanted, name: replace(table.wanted[name], low=-inf)})
        self._table, self._rows, self._grid = table, rows, table.header.grid
        self._columns: dict[str, list[float]] = {name: [] for name in named}
        self._lines: list[int] = []
        self._labels: list[totals.Label] = []
        self._gaps: dict[int, Problems] = {}  # by line, the faults that only a total may have

    def read(self) -> Iterable[tuple[int, list[str], None]]:
        """Take in the rows, and yield each so that progress can be shown."""
        table, problems = self._table, Problems()
        places = table.other_places[:3]
        try:
            for line, row, values in table.rows(problems):
                if problems and len(self._gaps) < 10 * MOST_PROBLEMS:
                    self._excuse_gaps(line, row, problems)
                self._lines.append(line)
                self._labels.append(totals.label([row[place] for place in places]))
                for name, column in self._columns.items():
                    column.append(values.get(name, nan))
                yield line, row, None
        except InputError as error:
            gaps = [fault for faults in self._gaps.values() for fault in faults.items()]
            raise InputError(*gaps[:MOST_PROBLEMS], *error.problems) from None

    def _excuse_gaps(self, line: int, row: list[str], problems: Problems) -> None:
        """Set aside the empty cells of a row, until it is known whether it is a total."""
        head = self._table.header
        for column in head.columns:
            if not plain(row[column.place]).strip("-/") and (field := head.at(line, column)) in problems:
                self._gaps.setdefault(line, {})[field] = problems.pop(field)

    def inputs(self) -> dict[str, list[float]]:
        """Each input's value in each step, once all the rows are read."""
        if self._rows != "all":
            self._drop_totals()
        gaps = [fault for faults in self._gaps.values() for fault in faults.items()]
        if gaps:
            raise InputError(*gaps[:MOST_PROBLEMS])
        if self._length and self._is_trace(self._length):
            self._make_steps(self._length)
        if "share" in self._columns:
            self._make_shares()
        count = len(next(iter(self._columns.values())))
        return {name: [value] * count for name, value in self._table.shared.items()} | self._columns

    def _drop_totals(self) -> None:
        percent = "share" if "share" in self._columns and self._length is None else ""
        found = list(totals.find(self._columns, self._labels, percent))
        if self._length and found and self._rows_look_recorded(self._length):
            # A ramp such as 0, 1, 2, 3 adds up by chance.
            last = len(self._lines) - 1
            found = [(at, verdict) for at, verdict in found if verdict != "doubt" or 3 < at == last]
        kept, left_out = [True] * len(self._lines), []
        for index, verdict in found:
            line = self._lines[index]
            if verdict == "total":
                kept[index] = False
                left_out.append(line)
                self._gaps.pop(line, None)
            elif verdict == "step" or self._rows == "steps":
                self._grid.notices.setdefault("sum", Message("table.total_counted", line=line))
            else:
                problem = Message("table.total_doubt" if verdict == "doubt" else "table.summary")
                raise at_line(self._grid.name, line, problem)
        if left_out:
            self._grid.notices["total"] = Message("table.total_left_out", lines=left_out[:MOST_PROBLEMS])
            self._lines = list(compress(self._lines, kept))
            self._columns = {name: list(compress(values, kept)) for name, values in self._columns.items()}

    def _rows_look_recorded(self, length: Column) -> bool:
        values = self._columns[length.name]
        return self._rows == "trace" or (
            not any(map(isnan, values)) and trace.judge(values) in ("trace", "doubt")
        )

    def _is_trace(self, length: Column) -> bool:
        head = self._table.header
        title, positions = key(head.cells[length.place]), self._table.wanted[length.name] == _POSITION
        if self._rows:
            return self._rows == "trace"
        if positions or _SAYS_TRACE(title):
            return True
        verdict = "steps" if _SAYS_STEPS(title) else trace.judge(self._columns[length.name])
        if verdict == "doubt":
            raise InputError(Message("table.trace_doubt"), field=head.at(head.line, length))
        if verdict == "rising":
            self._grid.notices["rising"] = Message("table.rising", heading=head.title(length))
        return verdict == "trace"

    def _make_steps(self, length: Column) -> None:
        """Each row's values hold until the next row, so the last row only ends the trace."""
        head, stamps, unit = (
            self._table.header,
            self._columns[length.name],
            self._table.wanted[length.name].unit,
        )
        if unit == "s":
            for line, (before, after) in zip(self._lines[1:], pairwise(stamps), strict=True):
                if after < before:
                    raise InputError(Message("table.time_falls"), field=head.at(line, length))
        steps = trace.lengths(stamps)
        if not 0 < sum(steps) < inf:
            raise InputError(Message("table.short_trace"), field=head.at(head.line, length))
        self._columns = {name: values[:-1] for name, values in self._columns.items()} | {length.name: steps}
        whole = display.quantity(fsum(steps), unit)
        self._grid.notices["trace"] = Message("table.trace", heading=head.title(length), whole=whole)

    def _make_shares(self) -> None:
        head, values = self._table.header, self._columns["share"]
        title, whole = head.title(next(item for item in head.columns if item.name == "share")), sum(values)
        if not 0 < whole < inf:
            return  # the formula refuses it
        if self._table.wanted["share"].unit == "s":
            self._columns["share"] = [float(f"{value / whole * 100:.15g}") for value in values]
            notice = Message("table.durations", heading=title, whole=display.quantity(whole, "s"))
            self._grid.notices["shares"] = notice
        elif abs(whole - 100) > 0.5:
            self._grid.notices["shares"] = Message("table.shares", heading=title, whole=display.number(whole))
