"""Slopes, counterweights, many blocks, and ratings by direction."""

from math import sqrt

from tests.axis.by_hand.guide import life, mean_loads, strength
from tests.axis.by_hand.motion import steady
from tests.axis.designs import (
    APPEARS,
    BNK,
    HDR,
    LIFT,
    OWN_GUIDE,
    VERTICAL,
    Effect,
    Limit,
    mm,
    newtons,
    up_to,
)

COS_30 = sqrt(3) / 2
BALANCED = {"counterweight.mass": "8 kg"}
HUNG = OWN_GUIDE | {"motion.orientation": "inverted"}
WALL = OWN_GUIDE | {"motion.orientation": "wall"}
TWO_BLOCKS = {"guide.blocks_per_rail": 2, "guide.block_spacing": "125 mm"}
WEAK_REVERSE = {"guide.ratings.reverse_dynamic_rating": "4 kN", "guide.ratings.reverse_static_rating": "4 kN"}
WEAK_LATERAL = {"guide.ratings.lateral_dynamic_rating": "4 kN", "guide.ratings.lateral_static_rating": "3 kN"}
SPREAD = OWN_GUIDE | {"guide.block_spacing": "100 mm", "mass.at": mm(50, 0, 0)}

LIMITS = [
    Limit(
        "motion.slack_rope",
        LIFT | BALANCED | {"motion.accel_time": None},
        "motion.acceleration {} m/s^2",
        up_to(10),
        lambda a: (a, 10, "m/s^2"),
        "slack",
        APPEARS,
    ),
    Limit(
        "guide.rail_length",
        {"guide.part": "HDR15C4UU+640L", "guide.block_spacing": "130 mm"},
        "motion.stroke {} mm",
        up_to(640 - 390 - 61.4),
        lambda s: (s + 390 + 61.4, 640, "mm"),
        "longer rail",
    ),
    Limit(
        "guide.static",
        HUNG | WEAK_REVERSE | {"require.static_safety": 5},
        "mass.mass {} kg",
        up_to(80),
        lambda m: (5, 400 / m, ""),
        "longer block",
    ),
]


def rating(name, design, seen, *cases):
    return Effect(f"guide.ratings.{name}", design, seen, cases)


EFFECTS = [
    Effect(
        "motion.incline",
        BNK | {"conditions.friction": 0.1},
        steady("drive.axial_load"),
        [
            (None, [10, -10, 0]),
            ("30 deg", [50 + 10 * COS_30, 50 - 10 * COS_30, 50]),
            ("-90 deg", [-100, -100, -100]),
        ],
    ),
    # A side force of 20 N toward +y opposes the weight once that side is raised.
    Effect(
        "motion.tilt",
        HDR | {"force.force": newtons(0, 20, 0)},
        "guide.max_load",
        [(None, 120), ("30 deg", 100 * COS_30 + 30), ("-30 deg", 100 * COS_30 + 70)],
    ),
    # On a slope of 60°, half of the weight is left across the travel.
    Effect(
        "motion.tilt",
        HDR | {"motion.incline": "60 deg", "force.force": newtons(0, 20, 0)},
        "guide.max_load",
        [(None, 70), ("30 deg", 50 * COS_30 + 5), ("-30 deg", 50 * COS_30 + 45)],
    ),
    # It takes 80 N off the screw, and adds 8 kg to what is accelerated.
    Effect(
        "counterweight.mass", LIFT, "screw.max_load", [("0 kg", 106), ("8 kg", 20 + 18 * 0.6), ("15 kg", 65)]
    ),
    Effect(
        "counterweight.at",
        OWN_GUIDE | VERTICAL | BALANCED,
        "guide.max_load",
        [(None, 0), (mm(0, 0, 50), 8 * 10.6 * 0.05 * 200), (mm(0, 50, 0), 8 * 10.6 * 0.05 * 150)],
    ),
    # A block at x takes 5000 N*mm * x / (the sum of all x squared).
    Effect(
        "guide.blocks_per_rail",
        SPREAD,
        mean_loads,
        [
            (3, [100 / 3 - 25, 100 / 3, 100 / 3 + 25, 100 / 3 + 25]),
            (4, [10, 20, 30, 40, 40]),
            (5, [10, 15, 20, 25, 30, 30]),
        ],
    ),
    Effect(
        "guide.blocks_per_rail",
        OWN_GUIDE | {"guide.blocks_touch": True},
        lambda out: [out.value["guide.static_safety"], out.value["guide.rail_length"]],
        [(3, [0.72 * 360, 140 + 150]), (6, [0.6 * 720, 140 + 300])],
    ),
    rating("reverse_static_rating", HUNG, strength, (None, [120, life(8000)]), ("4 kN", [40, life(8000)])),
    rating("reverse_dynamic_rating", HUNG, strength, (None, [120, life(8000)]), ("4 kN", [120, life(4000)])),
    rating("lateral_static_rating", WALL, strength, (None, [120, life(8000)]), ("3 kN", [30, life(8000)])),
    rating("lateral_dynamic_rating", WALL, strength, (None, [120, life(8000)]), ("2 kN", [120, life(2000)])),
    # Pressed on its rail, a block keeps its radial ratings.
    Effect(
        "motion.orientation",
        OWN_GUIDE | WEAK_REVERSE | WEAK_LATERAL,
        strength,
        [("horizontal", [120, life(8000)]), ("inverted", [40, life(4000)]), ("wall", [30, life(4000)])],
    ),
    # A side load counts by the worse ratio of the ratings: 12/3 with a radial load, 4/3 with a reverse one.
    Effect(
        "force.force",
        OWN_GUIDE | WEAK_REVERSE | WEAK_LATERAL,
        strength,
        [
            (newtons(0, 30, 0), [12000 / 220, life(8000, 220)]),
            (newtons(0, 30, 200), [4000 / 140, life(4000, 140)]),
        ],
    ),
    # On the way out the block is lifted by 30 or 60 N. Its rating that way is a third of the radial one.
    Effect(
        "force.force",
        OWN_GUIDE | WEAK_REVERSE | {"force.during": "out"},
        "guide.static_safety",
        [(newtons(0, 0, 130), 12000 / 100), (newtons(0, 0, 160), 4000 / 60)],
    ),
    # A side force right over one of two blocks goes to that block alone.
    Effect(
        "force.at",
        OWN_GUIDE | WEAK_LATERAL | TWO_BLOCKS | {"force.force": newtons(0, 32, 0)},
        "guide.static_safety",
        [(mm(0, 0, 0), 12000 / (50 + 4 * 16)), (mm(62.5, 0, 0), 12000 / (50 + 4 * 32))],
    ),
    # One end is pressed by 100 + 400 N, and the other lifted by 133 - 100 N. The life is the worse end's.
    Effect(
        "guide.ratings.reverse_dynamic_rating",
        OWN_GUIDE | WEAK_REVERSE | {"mass.at": mm(20, 0, 0)},
        strength,
        [("4 kN", [24, life(8000, 500)]), ("400 N", [24, life(400, 100 / 3)])],
    ),
    # 2 N*m of pitch presses one end with 12000/60 N for each N*m, and lifts the other with 4000/60.
    Effect(
        "motion.orientation",
        OWN_GUIDE | WEAK_REVERSE | {"mass.at": mm(20, 0, 0)},
        "guide.static_safety",
        [("horizontal", 12000 / 500), ("inverted", 4000 / (100 + 400 / 3))],
    ),
]
