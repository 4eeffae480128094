"""Where a guide's number is found in its series' tables, most of which are optional."""

from functools import cache
from typing import NamedTuple

from thkcalc._io.catalog import Row, table
from thkcalc.parts._guides._declaration import Series
from thkcalc.parts._guides._number import GuideNumber
from thkcalc.parts._rows import index


class LengthEntry(NamedTuple):
    """Where a block's length is. It is inferred if it was printed for other seals."""

    table: str
    row: Row
    column: str
    inferred: bool = False

    @property
    def length(self) -> float:
        return self.row[self.column].number()


def row_in(stem: str, number: GuideNumber) -> Row:
    """The number's row in a table of its series. It is empty if there is no such table or row.

    A table's first column tells whether it goes by model, group or size. Any other table has one row.
    """
    series = number.series
    if not series.has(stem):
        return {}
    name = series.name(stem)
    group = number.block.length_group if stem.startswith("block_lengths") else number.block.group
    keys = {"model": number.model, "group": f"{series.prefix}{number.size}{group}", "size": str(number.size)}
    column = table(name).key_column
    if column not in keys:
        return table(name).row()
    return index(name).get(keys[column], {})


def length_entry(number: GuideNumber) -> LengthEntry | None:
    """The length of this block with its seals and QZ, or None if the tables do not give it."""
    series = number.series
    if number.qz:
        stem, column = "block_lengths_qz", "qz" + (number.seals or "SS").lower()
    elif not number.seals:
        stem, column = "blocks", "length"
    elif number.seals in ("UU", "SS") and not series.has("block_lengths"):
        # A dimension table's length includes the end seals, and side seals add none.
        return LengthEntry(series.name("blocks"), row_in("blocks", number), "length", inferred=True)
    else:
        stem, column = "block_lengths", number.seals.lower()
    row = row_in(stem, number)
    if column not in row or not row[column].text:
        return None
    return LengthEntry(series.name(stem), row, column, inferred=number.qz and not number.seals)


@cache
def standard_lengths(series: Series, size: int) -> tuple[float, ...]:
    """The standard rail lengths of one size, if they are known."""
    if not series.has("rail_lengths"):
        return ()
    column = f"{series.prefix.lower()}{size}"
    rows = table(series.name("rail_lengths")).rows
    return tuple(row[column].number() for row in rows if column in row and row[column].text)
