"""Rows of a CSV file."""

import csv
import io
from collections.abc import Iterator
from functools import partial

from thkcalc._core.limits import COLUMNS, ROW_LENGTH, ROWS
from thkcalc._core.messages import InputError, Message
from thkcalc._io import textfile
from thkcalc._io.table.grid import Grid, Row, at_line

# A header of one cell fits them all. The comma comes late, so that 8,2 below it stays one number.
_DELIMITERS = ";\t,，|"


def grids(data: bytes, name: str, encoding: str | None) -> list[Grid]:
    """The file as each delimiter would split it."""
    codec, notice = textfile.detect(data, encoding, name=name)
    lines = data.count("\n".encode(codec)) or data.count("\r".encode(codec))
    if lines > ROWS:
        raise InputError(Message("table.too_many_rows", limit=ROWS), field=name)
    notices = {"encoding": notice} if notice else {}
    return [Grid(name, partial(_rows, data, codec, name, sign), sign, lines, notices) for sign in _DELIMITERS]


def _rows(data: bytes, codec: str, name: str, delimiter: str) -> Iterator[Row]:
    start, length = 1, 0

    def lines() -> Iterator[str]:
        nonlocal length
        stream = io.TextIOWrapper(io.BytesIO(data), codec)
        while line := stream.readline(ROW_LENGTH + 1):
            length += len(line)
            if length > ROW_LENGTH:
                key = "table.long_row" if length == len(line) else "table.quote"
                raise at_line(name, start, Message(key, limit=ROW_LENGTH))
            yield line.strip("\ufeff\x1a")

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for cells in reader:
            if reader.line_num > start and any(_swallows_rows(cell, delimiter) for cell in cells):
                raise at_line(name, start, Message("table.quote"))
            if len(cells) > COLUMNS and any(cells[COLUMNS:]):
                raise at_line(name, start, Message("table.too_many_columns", limit=COLUMNS))
            if start > ROWS:
                raise InputError(Message("table.too_many_rows", limit=ROWS), field=name)
            if "".join(cells).strip():
                yield start, cells[:COLUMNS]
            start, length = reader.line_num + 1, 0
    except csv.Error:
        raise at_line(name, start, Message("table.quote")) from None


def _swallows_rows(cell: str, delimiter: str) -> bool:
    """Two stray quotes, such as ditto marks, make one cell of the rows between them."""
    return "\n" in cell and (cell[0] == delimiter or (cell[0] == "\n" and cell[-1] == delimiter))
