"""The keys that only `select` reads."""

from tests.axis.designs import HDR, Effect
from thkcalc import axis


def _guides(out):
    return sorted({item.guide[:3] for item in axis.select(out.result.design).sets}) == ["SHS"]


def _grades(out):
    return len({item.part.accuracy for item in axis.select(out.result.design).screw})


EFFECTS = [
    Effect("guide.series", HDR, _guides, [(["SHS"], True), (["HSR"], False)]),
    Effect("screw.series", {"screw.part": "BNK0802-3RRG0+235LC5Y"}, _grades, [([], 1), (["BNK"], 3)]),
]
