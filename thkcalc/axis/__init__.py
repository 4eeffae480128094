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

from thkcalc.axis._checks import RULES as RULES, is_safety_note as is_safety_note
from thkcalc.axis._design import (
    DURING as DURING,
    ORIGIN as ORIGIN,
    Catalog as Catalog,
    Design,
    GuideSection as GuideSection,
    Input as Input,
    Key as Key,
    Point as Point,
    all_keys as all_keys,
    as_catalog as as_catalog,
    catalog_template as catalog_template,
    choice_label as choice_label,
    from_dict,
    keys as keys,
    label as label,
    load,
    loads,
    read_catalog as read_catalog,
    read_value as read_value,
    template as template,
    typed_ratings as typed_ratings,
    with_rows as with_rows,
)
from thkcalc.axis._log import Step
from thkcalc.axis._mechanics.phases import Phase
from thkcalc.axis._mechanics.statics import AppliedForce as AppliedForce
from thkcalc.axis._needs import drive_needs as drive_needs, left_out_of_needs as left_out_of_needs
from thkcalc.axis._order import OrderLine
from thkcalc.axis._result import Result
from thkcalc.axis._run import check
from thkcalc.axis._select import (
    FAMILIES as FAMILIES,
    SPARE as SPARE,
    Candidate,
    Cell as Cell,
    PartSet,
    Selection,
    lines as lines,
    marks as marks,
    select,
)
from thkcalc.axis._verdict import Check

__all__ = [
    "Candidate",
    "Check",
    "Design",
    "OrderLine",
    "PartSet",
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
