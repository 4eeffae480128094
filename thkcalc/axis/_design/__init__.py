"""A design: its sections and keys, and how it is read and validated."""

from thkcalc.axis._design.files import DesignLike, as_design, from_dict, load, loads
from thkcalc.axis._design.ratings import GuideRatings, ScrewRatings
from thkcalc.axis._design.reader import read_value
from thkcalc.axis._design.schema import Input, Key, all_keys, choice_label, keys, label, lacking
from thkcalc.axis._design.sections import (
    ORIGIN,
    Design,
    Force,
    GuideSection,
    Mass,
    Point,
    ScrewSection,
    SlideSection,
)
from thkcalc.axis._design.starter import template

__all__ = [
    "ORIGIN",
    "Design",
    "DesignLike",
    "Force",
    "GuideRatings",
    "GuideSection",
    "Input",
    "Key",
    "Mass",
    "Point",
    "ScrewRatings",
    "ScrewSection",
    "SlideSection",
    "all_keys",
    "as_design",
    "choice_label",
    "from_dict",
    "keys",
    "label",
    "lacking",
    "load",
    "loads",
    "read_value",
    "template",
]
