"""Check a whole axis from its design file, and select parts for it.

>>> design = loads('''
... [motion]
... stroke = "140 mm"
... speed = "60 mm/s"
... [screw]
... part = "BNK0802-3RRG0+235LC5Y"
... ''')
>>> print(check(design).results["screw.speed"])
1800 min⁻¹
"""

from thkcalc.axis._check import check
from thkcalc.axis._design import Design
from thkcalc.axis._read import from_dict, load, loads
from thkcalc.axis._result import Check, Phase, Result, Step
from thkcalc.axis._select import Candidate, Selection, select

__all__ = [
    "Candidate",
    "Check",
    "Design",
    "Phase",
    "Result",
    "Selection",
    "Step",
    "check",
    "from_dict",
    "load",
    "loads",
    "select",
]
