"""Quantities in and out: the one reader of typed numbers and units."""

from thkcalc.units._number import (
    plain as plain,
    split as split,
    two_readings as two_readings,
)
from thkcalc.units._quantity import (
    Quantity,
    convert,
    converter as converter,
    is_unit as is_unit,
    parse,
)
from thkcalc.units._table import GRAVITY as GRAVITY, KIND_OF as KIND_OF, KINDS as KINDS
from thkcalc.units._variable import (
    Variable as Variable,
    allows_all as allows_all,
    as_written as as_written,
    is_many as is_many,
    read_array as read_array,
    read_series as read_series,
    readings as readings,
)

__all__ = ["Quantity", "convert", "parse"]
