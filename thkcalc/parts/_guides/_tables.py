"""Where a guide's number is found in its series' tables, most of which are optional."""

import re
from collections.abc import Mapping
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

    A table's first column tells whether it goes by model, group or size. A group may list its models, as
    HSR25LA/LB does. Any other table has one row, or one for each range of sizes.
    """
    return _row_in(stem, number.series, number.size, number.block_type)


@cache
def _row_in(stem: str, series: Series, size: int, block_type: str) -> Row:
    if not series.has(stem):
        return {}
    number = GuideNumber(series, size, block_type)
    name = series.name(stem)
    group = number.block.length_group if stem.startswith("block_lengths") else number.block.group
    keys = {"model": number.model, "group": f"{series.prefix}{number.size}{group}", "size": str(number.size)}
    column = table(name).key_column
    if column not in keys:
        return next(iter(rows_for_size(stem, number)), {})
    return _listed_models(name).get(number.model) or index(name).get(keys[column], {})


@cache
def _listed_models(name: str) -> Mapping[str, Row]:
    """The rows whose first entry is a size with block types, under each model that it names."""
    found: dict[str, Row] = {}
    for key, row in index(name).items():
        if match := re.fullmatch("([A-Z]+[0-9]+)([A-Z/]+)", key):
            found |= {match[1] + block_type: row for block_type in match[2].split("/")}
    return found


def rows_for_size(stem: str, number: GuideNumber) -> list[Row]:
    """The rows of a table that hold for the number's size: all, unless they name a range of sizes."""
    if not number.series.has(stem):
        return []
    return [
        row
        for row in table(number.series.name(stem)).rows
        if "size_from" not in row or row["size_from"].number() <= number.size <= row["size_to"].number()
    ]


def grade_row(number: GuideNumber) -> Row:
    """The tolerances of the number's accuracy grade. Empty if its size has no such grade in our data."""
    return next(
        (row for row in rows_for_size("accuracy", number) if row["symbol"].text == number.accuracy), {}
    )


def longest_rail(number: GuideNumber) -> tuple[str, str]:
    """The table and the column of its longest rail without a joint, which is shorter in stainless steel."""
    limits = row_in("rail_limits", number)
    stainless = number.rail_stainless if number.rail_length else number.block_stainless
    if stainless and "max_stainless_length" in limits and limits["max_stainless_length"].text:
        return "rail_limits", "max_stainless_length"
    return "rail_limits" if "max_rail_length" in limits else "rails", "max_rail_length"


def length_entry(number: GuideNumber) -> LengthEntry | None:
    """The length of this block with its seals and QZ, or None if the tables do not give it."""
    series = number.series
    if number.qz:
        stem, column = "block_lengths_qz", "qz" + (number.seals or "SS").lower()
    elif not number.seals:
        stem, column = "blocks", "length"
    elif number.seals in ("UU", "SS") and not row_in("block_lengths", number):
        # A dimension table's length includes the end seals, and side seals add none.
        return LengthEntry(series.name("blocks"), row_in("blocks", number), "length", inferred=True)
    else:
        stem, column = "block_lengths", number.seals.lower()
    row = row_in(stem, number)
    if column not in row or not row[column].text:
        return None
    return LengthEntry(series.name(stem), row, column, inferred=number.qz and not number.seals)


@cache
def standard_lengths(series: Series, size: int, group: str = "") -> tuple[float, ...]:
    """The standard rail lengths of one size, or of a group that has a rail of its own, if they are known."""
    if not series.has("rail_lengths"):
        return ()
    lengths, column = table(series.name("rail_lengths")), f"{series.prefix}{size}{group}".lower()
    if column not in lengths.units:
        column = f"{series.prefix}{size}".lower()
    rows = lengths.rows
    return tuple(row[column].number() for row in rows if column in row and row[column].text)
