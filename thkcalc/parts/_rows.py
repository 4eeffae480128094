"""From a table's row to a part's values and data."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from thkcalc._core.messages import Message
from thkcalc._io.catalog import Cell, Row, table
from thkcalc.parts._record import Datum

# Printed units that are not working units.
_WORKING = {"kN": "N", "kN*m": "N*m", "N*mm": "N*m", "um": "mm", "g": "kg"}
# Columns that find a row, and say nothing about the part.
_KEYS = {"number", "model", "size", "block_type", "group", "series", "symbol", "size_from", "size_to"}


@cache
def index(name: str) -> Mapping[str, Row]:
    """The rows of a table, by the entry in their first column."""
    found = table(name)
    return {row[found.key_column].text: row for row in found.rows}


def _row(name: str, key: str | None) -> Row:
    return table(name).row() if key is None else index(name)[key]


def working(cell: Cell) -> float:
    """A table's entry in its working unit."""
    return cell.number(_WORKING.get(cell.unit))


def numbers(name: str, key: str | None, columns: str) -> dict[str, Any]:
    """The space-separated `columns` of a row, as arguments for a record. A table of one row needs no key."""
    row = _row(name, key)
    return {column: working(row[column]) for column in columns.split()}


def datum(name: str, row: Row, column: str, label: Message | None = None) -> Datum:
    """One entry of the table `name`."""
    source, cell = table(name), row[column]
    value = working(cell) if isinstance(cell.value, float) else cell.value
    printed = "" if isinstance(value, Message) else cell.text
    unit = _WORKING.get(cell.unit, cell.unit)
    return Datum(value, unit, cell.status, label or source.label(column), source.source, printed, cell.unit)


def read_row(name: str, row: Row) -> dict[str, Datum]:
    """Every entry that applies in a row of the table `name`."""
    return {
        column: datum(name, row, column)
        for column, cell in row.items()
        if column not in _KEYS and cell.applies
    }


def read(name: str, key: str | None = None) -> dict[str, Datum]:
    """Every entry that applies in the row with this key, or in the only row."""
    return read_row(name, _row(name, key))


def band(name: str, column: str, value: float) -> Row | None:
    """The first row whose upper bound, in `column`, is not below `value`."""
    return next((row for row in table(name).rows if value <= row[column].number()), None)
