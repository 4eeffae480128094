"""LM guides: every series whose numbers run like HDR25LV2QZUUC0+1200LP."""

from thkcalc.parts._guides._declaration import prefixes as prefixes
from thkcalc.parts._guides._guide import (
    Guide as Guide,
    distances as distances,
    guide_series as guide_series,
    guide_sizes as guide_sizes,
    guides as guides,
    guides_of as guides_of,
    parse as parse,
)
