"""The declaration of a formula, and the registry of all of them.

A formula is a typed function whose body is the catalog's expression. From it come the range-checked
value, the SymPy expression, the LaTeX, the working and the revision.
"""

from thkcalc._core.sources import Source
from thkcalc.formula._declaration import MODULES as MODULES, Formula, formula as formula, formulas, get
from thkcalc.formula._expression import maximum as maximum, minimum as minimum, sqrt as sqrt
from thkcalc.formula._typeset import NotationName as NotationName, symbol as symbol
from thkcalc.formula._working import Working
from thkcalc.units import Variable

__all__ = ["Formula", "Source", "Variable", "Working", "formulas", "get"]
