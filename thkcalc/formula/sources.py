"""The catalog sections that formulas of more than one subject cite."""

from thkcalc._core.sources import Source

SLIDE_LIFE = Source(
    "slides", page="A9-5", section="Rated load and nominal life", heading="额定载荷与额定寿命"
)
