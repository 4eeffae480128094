"""SymPy derivations of the constants and rules that the catalogs only state.

Each function gives the steps of one derivation by name, in order, as SymPy objects. The last is `result`.
"""

from thkcalc.derive._contact import flank_loads, preload_release
from thkcalc.derive._life import combined_life, life_hours, mean_load, rating_ratio, reliability
from thkcalc.derive._shaft import buckling, fixed_fixed_rigidity, tension, whirling
from thkcalc.derive._table import block_share, reflected_inertia

__all__ = [
    "block_share", "buckling", "combined_life", "fixed_fixed_rigidity", "flank_loads", "life_hours",
    "mean_load", "preload_release", "rating_ratio", "reflected_inertia", "reliability", "tension", "whirling",
]  # fmt: skip
