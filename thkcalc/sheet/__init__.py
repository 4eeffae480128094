"""Calculation sheets: write one from a result, and recalculate one from the inputs that it carries.

>>> from thkcalc import axis
>>> result = axis.check({"motion": {"stroke": "20 mm", "speed": "50 mm/s"}, "slide": {"part": "LSP2050"}})
>>> verify(render(result, "html")).verified
True
"""

from thkcalc.sheet._excerpts import (
    layout_svg as layout_svg,
    notebook_html as notebook_html,
    verdict_text as verdict_text,
    working_html as working_html,
)
from thkcalc.sheet._read import is_sheet as is_sheet, read_design
from thkcalc.sheet._render import FORMATS as FORMATS, format_of as format_of, render, write
from thkcalc.sheet._verify import Difference, Verification, verify

__all__ = ["Difference", "Verification", "read_design", "render", "verify", "write"]
