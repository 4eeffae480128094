"""LM guides: every series whose numbers run like HDR25LV2QZUUC0+1200LP."""

from thkcalc.parts._guides._declaration import prefixes as prefixes
from thkcalc.parts._guides._guide import (
    Guide as Guide,
    distances as distances,
    guides as guides,
    parse as parse,
)
