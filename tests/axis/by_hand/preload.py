"""Lives with preload and at a higher reliability, and the positioning budget."""

from math import log, pi, radians, sin

from tests.axis.by_hand.guide import HOURS, life
from tests.axis.by_hand.screw import hours, rigidity
from tests.axis.by_hand.slide import HOURS as SLIDE_HOURS
from tests.axis.designs import (
    APPEARS,
    BNK,
    HDR,
    HOURS_PER_KM,
    LIFT,
    LSP,
    MM_PER_HOUR,
    OWN_GUIDE,
    OWN_SCREW,
    WARNS,
    Effect,
    Limit,
    capacity,
    demand,
    down_to,
    loaded_side,
    mm,
    up_to,
)

LIFE = "require.life {} h"
LIFTING = {106: 3, 100: 134, 94: 3}  # N, and the mm that each acts over


def nut_hours(preload, rating=1400, lead=2):
    """Each side of the nut has its own life. The side that is not pressed carries the load less."""
    lives = []
    for relieved in (0, 1):
        cubes = sum(
            (loaded_side(load, preload) - relieved * load) ** 3 * way for load, way in LIFTING.items()
        )
        if cubes:
            lives.append((rating / 1.2) ** 3 / (cubes / 140) * 1e6)
    return sum(turns ** (-10 / 9) for turns in lives) ** -0.9 * lead / MM_PER_HOUR


def block_hours(preload, rating=10900, load=100):
    return life(rating, loaded_side(load, preload)) * HOURS_PER_KM


def reliable(percent):
    return (log(percent / 100) / log(0.9)) ** (2 / 3)


def life_limit(check, design, reached, fix, statuses=("pass", "fail")):
    return Limit(check, design, LIFE, up_to(reached), lambda h: (h, reached, "h"), fix, statuses)


def budget(nut=200.0, shafts=1, others=0.0):
    """Travel error, the deflection under 106 N, and 5 K over 500 mm."""
    return 0.03 + 0.106 / rigidity(span=500 / shafts, nut=nut) + 0.03 + others


SURE = {"require.reliability": "99 %"}
C0 = {"guide.part": "HDR20C1UUC0+280L"}  # C 19800 N
PLACED = OWN_SCREW | {"require.positioning": "1 mm"}
TIGHT = PLACED | {"screw.ratings.axial_clearance": "0 mm"}
LOOSE = PLACED | {"screw.ratings.axial_clearance": "0.1 mm"}
# With clearance, the table's rigidity is for a load of 0.3 Ca.
LOOSE_NUT = 200 * (106 / 1500) ** (1 / 3)
BUDGET = demand("screw.positioning")
OFF_AXIS = TIGHT | {"conditions.pitching_angle": "0.01 deg", "conditions.pitching_offset": "150 mm"}

LIMITS = [
    life_limit("screw.life_preloaded", LIFT | {"screw.preload": "6 %"}, nut_hours(84), "less preload"),
    life_limit(
        "screw.life_preloaded", LIFT, nut_hours(70), "preload of 4.9% of the dynamic rating, or 68.6", WARNS
    ),
    life_limit("guide.life_preloaded", HDR | {"guide.preload": "300 N"}, block_hours(300), "lighter preload"),
    life_limit("guide.life_preloaded", C0, block_hours(990, 19800), "give it as guide.preload", WARNS),
    life_limit("guide.life", HDR | SURE, HOURS * reliable(99), "overhang"),
    life_limit("slide.life", LSP | SURE, SLIDE_HOURS * reliable(99), "cut the load"),
    life_limit("screw.life", LIFT | SURE, hours(1400) * reliable(99), "larger screw"),
    life_limit("support.life", LIFT | SURE, hours(1380) * reliable(99), "support unit"),
    life_limit("screw.life_preloaded", LIFT | SURE, nut_hours(70) * reliable(99), "Ask the maker", WARNS),
    Limit(
        "screw.preload", BNK, "screw.preload {} N", up_to(140), lambda f: (f, 140, "N"), "ceiling", APPEARS
    ),
    Limit(
        "screw.positioning",
        LOOSE,
        "require.positioning {} mm",
        down_to(budget(LOOSE_NUT, others=0.1)),
        lambda e: (budget(LOOSE_NUT, others=0.1), e, "mm"),
        "preloaded nut",
    ),
]

EFFECTS = [
    # 28 N of preload is released by 79 N, so one side is idle, and the life is that without preload.
    Effect(
        "screw.preload",
        LIFT,
        "screw.life_hours_preloaded",
        [(None, nut_hours(70)), ("0 %", None), ("2 %", hours(1400)), ("120 N", nut_hours(120))],
    ),
    Effect("screw.preload", LIFT, "screw.preload", [(None, 70), ("8 %", 112), ("33 N", 33)]),
    Effect(
        "screw.preload",
        PLACED,
        BUDGET,
        [("10 %", budget()), ("1.25 %", budget(100)), (TIGHT | {"screw.preload": "0 N"}, budget(LOOSE_NUT))],
    ),
    Effect(
        "guide.preload",
        HDR,
        "guide.life_hours_preloaded",
        [(None, None), ("0 N", None), ("20 N", HOURS), ("2 %", block_hours(218))],
    ),
    Effect("guide.preload", C0, "guide.preload", [(None, 990), ("0 %", None), ("3 %", 594)]),
    # The blocks carry 25 and 75 N.
    Effect(
        "guide.preload",
        OWN_GUIDE | {"guide.blocks_per_rail": 2, "guide.block_spacing": "200 mm", "mass.at": mm(50, 0, 0)},
        "guide.life_hours_preloaded",
        [(None, None), ("5 %", block_hours(400, 8000, 75))],
    ),
    Effect(
        "require.reliability",
        HDR | {"require.life": "9 km"},
        capacity("guide.life"),
        [(None, life()), ("90 %", life()), (95, life() * reliable(95))],
    ),
    Effect(
        "screw.ratings.axial_clearance",
        OWN_SCREW,
        "screw.life_hours_preloaded",
        [(None, None), ("0 mm", nut_hours(250, 5000, 10)), ("0.01 mm", None)],
    ),
    Effect(
        "screw.ratings.axial_clearance",
        OWN_SCREW,
        "screw.positioning_budget",
        [(None, None), ("0 mm", budget()), ("0.04 mm", budget(LOOSE_NUT, others=0.04))],
    ),
    Effect("screw.ratings.fluctuation", TIGHT, BUDGET, [(None, budget()), ("9 um", budget(others=0.009))]),
    Effect(
        "require.positioning_from",
        LOOSE,
        BUDGET,
        [*((way, budget(LOOSE_NUT, others=0.1)) for way in (None, "both")), ("one-way", budget(LOOSE_NUT))],
    ),
    Effect(
        "screw.mounting", TIGHT, BUDGET, [("fixed-supported", budget()), ("fixed-fixed", budget(shafts=4))]
    ),
    Effect(
        "conditions.pitching_angle",
        OFF_AXIS,
        BUDGET,
        [("0 deg", budget()), ("0.02 deg", budget(others=150 * sin(radians(0.02))))],
    ),
    Effect(
        "conditions.pitching_offset",
        OFF_AXIS,
        "screw.pitching_error",
        [("0 mm", 0), ("180 mm", 0.01 * pi)],
    ),
]
