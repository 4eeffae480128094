"""A table's results as pieces of text, so that no format holds all the rows in memory."""

import csv
import json
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from tempfile import SpooledTemporaryFile

from thkcalc._core.terminal import width
from thkcalc._io.table.headings import key
from thkcalc._io.table.read import Table

# A spreadsheet runs a cell that starts with one of these signs, unless it is only a number.
_RUNS = re.compile(r"[\t\r\n]|[\s\ufeff]*[-=+@－＝＋＠]").match
_NUMBER = re.compile(r"[-+][0-9]*[.,]?[0-9]+(?:[eE][-+]?[0-9]+)?").fullmatch
# These would steer a terminal, or reorder what it shows. Tabs and line breaks are a cell's own.
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]|\r(?!\n)")
_WIDEST = 40


def inert(cell: str) -> str:
    """A cell that no spreadsheet takes for a formula, and no terminal for a command.

    >>> inert("=1+1"), inert("-30")
    ("'=1+1", '-30')
    """
    text = _CONTROL.sub(" ", cell)
    return f"'{text}" if _RUNS(text) and not _NUMBER(text) else text


def _headings(table: Table, result: str) -> list[str]:
    """The user's headings, then the result's, which differs from them all."""
    while key(result) in map(key, table.header.cells):
        result = f"new {result}"
    return [*table.header.cells, result]


class _Lines(list[str]):
    write = list.append


def as_csv(table: Table, result: str, rows: Iterable[tuple[list[str], float]]) -> Iterator[str]:
    """The user's table with one more column, in the convention that their spreadsheet wrote it in."""
    count, mark = len(table.header.cells), table.decimals.mark
    semicolons = mark == "," or (table.header.grid.delimiter == ";" and count > 1)
    mark = "," if semicolons and mark != "." else "."
    lines, rows = _Lines(), iter(rows)
    writer = csv.writer(lines, delimiter=";" if semicolons else ",")
    writer.writerow(map(inert, _headings(table, result)))
    yield "\ufeff"  # Excel reads a CSV file as UTF-8 only after this mark
    while lines:
        yield "".join(lines)
        lines.clear()
        for cells, value in islice(rows, 100):
            kept = [inert(cell) if _RUNS(cell) or not cell.isprintable() else cell for cell in cells]
            kept.insert(count, repr(value).replace(".", mark))
            writer.writerow(kept)


def as_json(rows: Iterable[dict[str, object]]) -> Iterator[str]:
    """A list with one row on each line."""
    encode, before = json.JSONEncoder(allow_nan=False).encode, "[\n  "
    for row in rows:
        yield before + encode(row)
        before = ",\n  "
    yield "\n]\n"


def as_text(table: Table, result: str, rows: Iterable[tuple[list[str], str]]) -> Iterator[str]:
    """Aligned columns. The rows wait in a temporary file until the widths are known."""
    count, inputs = len(table.header.cells), {column.place for column in table.header.columns}
    right = [place in inputs or place == count for place in range(count + 1)]
    widths = [0] * (count + 1)
    with SpooledTemporaryFile(1 << 22, "w+", encoding="utf-8", newline="\n") as waiting:

        def keep(cells: list[str]) -> None:
            if not "".join(cells).isprintable():
                cells = ["".join(char if char.isprintable() else " " for char in cell) for cell in cells]
            widths[:] = map(max, widths, map(width, cells))
            waiting.write("\t".join(cells) + "\n")

        keep(_headings(table, result))
        for cells, shown in rows:
            keep([*cells[:count], shown])
        waiting.seek(0)
        widths = [min(most, _WIDEST) for most in widths]  # one long note should not stretch every line
        for line in waiting:
            padded = []
            for cell, most, numeric in zip(line[:-1].split("\t"), widths, right, strict=True):
                gap = " " * (most - width(cell))
                padded.append(gap + cell if numeric else cell + gap)
            yield "  ".join(padded) + "\n"
