"""The declaration of a formula, and the registry of all of them.

A formula is a typed function whose body is the catalog's expression. From it come the range-checked
value, the SymPy expression, the LaTeX, the working and the revision.
"""

from thkcalc._core.sources import Source
from thkcalc.formula._declaration import MODULES as MODULES, Formula, formula as formula, formulas, get
from thkcalc.formula._functions import (
    acos as acos,
    asin as asin,
    atan as atan,
    cos as cos,
    degrees as degrees,
    exp as exp,
    log as log,
    maximum as maximum,
    minimum as minimum,
    radians as radians,
    sin as sin,
    sqrt as sqrt,
    tan as tan,
)
from thkcalc.formula._typeset import NotationName as NotationName, symbol as symbol
from thkcalc.formula._working import Working
from thkcalc.units import Variable

__all__ = ["Formula", "Source", "Variable", "Working", "formulas", "get"]
