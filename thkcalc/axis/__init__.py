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
from thkcalc.axis._design import ORIGIN as ORIGIN, Design, GuideSection as GuideSection, Point as Point
from thkcalc.axis._read import from_dict, load, loads
from thkcalc.axis._result import AppliedForce as AppliedForce, Check, Phase, Result, Step
from thkcalc.axis._schema import (
    Input as Input,
    Key as Key,
    all_keys as all_keys,
    choice_label as choice_label,
    keys as keys,
    label as label,
    read_value as read_value,
)
from thkcalc.axis._select import FAMILIES as FAMILIES, Candidate, Selection, select
from thkcalc.axis._template import template as template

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
