"""The catalog's parts as immutable records, found by part number.

Values are floats in N, mm, N*m, kg, kg/m, N/um, kPa, mm/s, min^-1, km and degC. None means that a
value does not apply or is not known; a part's `data` tells which.

>>> resolve("thk hdr25 lv 2 uu co + 1200l p gc").number
'HDR25LV2UUC0+1200LPGC'
>>> resolve("BNK0801").root_diameter
7.3
"""

from thkcalc.parts._discrepancies import Discrepancy, discrepancies
from thkcalc.parts._guides import (
    Guide,
    guide_series as guide_series,
    guide_sizes as guide_sizes,
    guides,
    guides_of as guides_of,
)
from thkcalc.parts._own import OwnPart as OwnPart, own_part as own_part
from thkcalc.parts._record import Datum, Field, Part
from thkcalc.parts._resolve import MAX_LENGTH as MAX_LENGTH, find as find, normalize as normalize, resolve
from thkcalc.parts._screws import Screw, SupportUnit, screws, support_units
from thkcalc.parts._slides import Slide, slides

__all__ = [
    "Datum",
    "Discrepancy",
    "Field",
    "Guide",
    "Part",
    "Screw",
    "Slide",
    "SupportUnit",
    "discrepancies",
    "guides",
    "resolve",
    "screws",
    "slides",
    "support_units",
]
