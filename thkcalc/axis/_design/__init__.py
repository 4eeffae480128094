"""A design: its sections and keys, and how it is read and validated."""

from thkcalc.axis._design.catalog import (
    Catalog,
    CatalogLike,
    as_catalog,
    catalog_template,
    of_own,
    read_catalog,
    typed_ratings,
    with_rows,
)
from thkcalc.axis._design.conflicts import preload_conflicts
from thkcalc.axis._design.duty import DURING, ORIGIN, Force, Mass, Point, acts
from thkcalc.axis._design.files import DesignLike, as_design, from_dict, load, loads
from thkcalc.axis._design.ratings import GuideRatings, ScrewRatings
from thkcalc.axis._design.reader import read_value
from thkcalc.axis._design.schema import Input, Key, all_keys, choice_label, keys, label, lacking
from thkcalc.axis._design.sections import Design, Drive, GuideSection, ScrewSection, SlideSection
from thkcalc.axis._design.starter import template
from thkcalc.axis._design.steps import Move, Profile, moves, shortest_time

__all__ = [
    "DURING", "ORIGIN", "Catalog", "CatalogLike", "Design", "DesignLike", "Drive", "Force", "GuideRatings",
    "GuideSection", "Input", "Key", "Mass", "Move", "Point", "Profile", "ScrewRatings", "ScrewSection",
    "SlideSection", "acts", "all_keys", "as_catalog", "as_design", "catalog_template", "choice_label",
    "from_dict", "keys", "label", "lacking", "load", "loads", "moves", "of_own", "preload_conflicts",
    "read_catalog", "read_value", "shortest_time", "template", "typed_ratings", "with_rows",
]  # fmt: skip
