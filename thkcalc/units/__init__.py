"""Quantities in and out: the one reader of typed numbers and units."""

from thkcalc.units._quantity import (
    Quantity,
    convert,
    converter as converter,
    is_unit as is_unit,
    parse,
    plain as plain,
    split as split,
)
from thkcalc.units._table import GRAVITY as GRAVITY, KIND_OF as KIND_OF, KINDS as KINDS
from thkcalc.units._variable import Variable as Variable

__all__ = ["Quantity", "convert", "parse"]
