"""A linear guide."""

from tests.axis.designs import (
    APPEARS,
    HDR,
    HOURS_PER_KM,
    OWN_GUIDE,
    WARNS,
    Effect,
    Limit,
    capacity,
    demand,
    down_to,
    loaded_side,
    mm,
    newtons,
    up_to,
)


def life(rating=10900, load=100, load_factor=1.2):
    return (rating / load_factor / load) ** 3 * 50


def safety(mass):
    return 15700 / (10 * mass)


MASS, STROKE, AMBIENT = "mass.mass {} kg", "motion.stroke {} mm", "conditions.temperature {} degC"
SPACING = "guide.block_spacing {} mm"
PAIR = {"guide.part": "HDR15C2UU+400L", "guide.block_spacing": "100 mm"}
HOURS = life() * HOURS_PER_KM
IMPACT = HDR | {"conditions.impact": True}

LIMITS = [
    Limit(
        "guide.static",
        HDR,
        MASS,
        up_to(1570 / 3.5),
        lambda m: (3.5, safety(m), ""),
        "inside THK's range",
        WARNS,
    ),
    # Inside the range the demand is its top, and below the range its bottom.
    Limit(
        "guide.static",
        HDR,
        MASS,
        up_to(1570),
        lambda m: (3.5 if m == 1570 else 1, safety(m), ""),
        "longer block",
        ("warn", "fail"),
    ),
    Limit(
        "guide.static",
        IMPACT,
        MASS,
        up_to(785),
        lambda m: (5 if m == 785 else 2, safety(m), ""),
        "longer block",
        ("warn", "fail"),
    ),
    Limit("guide.static", HDR, "require.static_safety", up_to(157), lambda f: (f, 157, ""), "longer block"),
    Limit("guide.life", HDR, "require.life {} h", up_to(HOURS), lambda h: (h, HOURS, "h"), "overhang"),
    Limit("guide.life", HDR, "require.life {} km", up_to(life()), lambda km: (km, life(), "km"), "overhang"),
    Limit(
        "guide.load_factor",
        HDR | {"conditions.load_factor": 1.1},
        "motion.speed {} mm/s",
        up_to(250),
        lambda _: (1.2, 1.1, ""),
        "1.2 to 1.5",
        APPEARS,
    ),
    Limit(
        "guide.rail_length", PAIR, STROKE, up_to(400 - 161.4), lambda s: (s + 161.4, 400, "mm"), "longer rail"
    ),
    Limit(
        "guide.block_spacing",
        PAIR,
        SPACING,
        down_to(61.4 * 1.1),
        lambda s: (61.4, s, "mm"),
        "nearly so: our threshold",
        WARNS,
    ),
    Limit(
        "guide.block_spacing",
        PAIR,
        SPACING,
        (61.5, 61.4),
        lambda s: (61.4, s, "mm"),
        "blocks touch",
        ("warn", "fail"),
    ),
    Limit(
        "guide.block_spacing",
        PAIR,
        SPACING,
        (61.5, 61.3),
        lambda s: (61.4, s, "mm"),
        "overlap",
        ("warn", "fail"),
    ),
    Limit(
        "guide.rail_spacing",
        HDR | {"guide.rails": 2},
        "guide.rail_spacing {} mm",
        down_to(47),
        lambda s: (47, s, "mm"),
        "collide",
    ),
    Limit(
        "guide.short_stroke", HDR, STROKE, (122.9, 122.8), lambda s: (122.8, s, "mm"), "may not hold", WARNS
    ),
    Limit(
        "guide.short_stroke", HDR, STROKE, (122.9, 122.7), lambda s: (122.8, s, "mm"), "may not hold", WARNS
    ),
    Limit("guide.temperature", HDR, AMBIENT, up_to(80), lambda t: (t, 80, "degC"), "Cool the axis"),
    Limit(
        "guide.temperature",
        HDR,
        AMBIENT,
        (-15, -15.1),
        lambda t: (t, 80 if t == -15 else None, "degC"),
        "15 °C",
        WARNS,
    ),
    Limit(
        "guide.temperature",
        OWN_GUIDE,
        AMBIENT,
        up_to(80),
        lambda t: (t, 80 if t == 80 else None, "degC"),
        "limited to 80 °C",
        ("pass", "unchecked"),
    ),
    # C1 matters only if the life would fall short at the 5% of C0.
    Limit(
        "guide.preload",
        {"guide.part": "HDR15C1UUC1+280L"},
        "require.life {} h",
        up_to(life(load=loaded_side(100, 545)) * HOURS_PER_KM),
        None,
        "met up to a preload of 4.9%",
        APPEARS,
    ),
    Limit(
        "guide.surface", {}, "guide.part", ("HDR20C1UU+280L", "HDR20C1UUF+280LF"), None, "Treated", APPEARS
    ),
]

# Each moment is 2 N*m. With the weight, the forces add up to 120 N.
PITCH = OWN_GUIDE | {"force.force": newtons(0, 0, -20), "force.at": mm(100, 0, 0)}
ROLL = PITCH | {"force.at": mm(0, 100, 0)}
YAW = PITCH | {"force.force": newtons(0, 20, 0)}
TOUCHING = {"guide.blocks_per_rail": 2, "guide.blocks_touch": True}
APART = {"guide.blocks_per_rail": 2, "guide.block_spacing": "100 mm"}
TWO_RAILS = {"guide.rails": 2, "guide.rail_spacing": "100 mm"}
# 100 N one way and 300 N the other, so that the exponent of the mean shows.
UNEVEN = OWN_GUIDE | {
    "force.force": newtons(0, 0, -200),
    "force.during": "out",
    "guide.ratings.rating_distance": "100 km",
}
BALL_MEAN = ((100**3 + 300**3) / 2) ** (1 / 3)
ROLLER_MEAN = ((100 ** (10 / 3) + 300 ** (10 / 3)) / 2) ** 0.3
ROLLERS = OWN_GUIDE | {"guide.ratings.rolling_element": "roller"}
HOT = OWN_GUIDE | {"conditions.temperature": "101 degC"}


def roller_life(rating, load=100):
    return (rating / 1.2 / load) ** (10 / 3) * 100


def strength(out):
    return [out.value.get("guide.static_safety"), out.value.get("guide.life")]


def mean_loads(out):
    return [value for name, value in out.value.items() if name.endswith("mean_load")]


def rating(name, design, seen, *cases):
    return Effect(f"guide.ratings.{name}", design, seen, cases)


EFFECTS = [
    Effect("guide.part", {}, "guide.static_safety", [("HDR15C", 157), ("HDR25C", 395)]),
    Effect("guide.rails", PITCH, "guide.max_load", [(None, 520), (1, 520), (TWO_RAILS, 260)]),
    Effect(
        "guide.rail_spacing", ROLL | TWO_RAILS, "guide.max_load", [("100 mm", 60 + 20), ("400 mm", 60 + 5)]
    ),
    Effect("guide.blocks_per_rail", ROLL, "guide.max_load", [(None, 280), (1, 280), (APART, 140)]),
    Effect(
        "guide.blocks_touch",
        OWN_GUIDE | {"guide.blocks_per_rail": 2},
        strength,
        [
            (APART | {"guide.blocks_touch": False}, [240, life(8000, 50)]),
            (True, [0.81 * 240, life(0.81 * 8000, 50)]),
        ],
    ),
    # The block at -x, the one at +x, and the worse of the two.
    Effect(
        "guide.block_spacing", PITCH | APART, mean_loads, [("100 mm", [40, 80, 80]), ("400 mm", [55, 65, 65])]
    ),
    rating("dynamic_rating", OWN_GUIDE, "guide.life", (None, None), ("5 kN", life(5000))),
    rating("static_rating", OWN_GUIDE, "guide.static_safety", (None, None), ("7 kN", 70)),
    rating("moment_a", PITCH, "guide.max_load", (None, None), ("30 N*m", 120 + 12000 / 30 * 2)),
    rating("moment_b", YAW, "guide.max_load", (None, None), ("30 N*m", 120 + 12000 / 30 * 2)),
    rating("moment_c", ROLL, "guide.max_load", (None, None), ("30 N*m", 120 + 12000 / 30 * 2)),
    rating("moment_a_double", PITCH | TOUCHING, "guide.max_load", (None, None), ("300 N*m", 60 + 40 * 2)),
    rating("moment_b_double", YAW | TOUCHING, "guide.max_load", (None, None), ("300 N*m", 60 + 40 * 2)),
    rating(
        "rolling_element",
        UNEVEN,
        "guide.life",
        (None, life(8000 * 1.26, BALL_MEAN)),
        ("ball", life(8000 * 1.26, BALL_MEAN)),
        ("roller", roller_life(8000, ROLLER_MEAN)),
    ),
    rating(
        "rating_distance",
        OWN_GUIDE,
        "guide.life",
        (None, life(8000)),
        ("50 km", life(8000)),
        ("100 km", life(8000 * 1.26)),
    ),
    rating(
        "rating_distance",
        ROLLERS,
        "guide.life",
        (None, None),
        ("50 km", roller_life(8000 / 1.23)),
        ("100 km", roller_life(8000)),
    ),
    rating("width", OWN_GUIDE | TWO_RAILS, demand("guide.rail_spacing"), ("40 mm", 40), ("70 mm", 70)),
    rating("block_length", OWN_GUIDE | TOUCHING, "guide.rail_length", (None, None), ("70 mm", 140 + 2 * 70)),
    rating("rail_length", OWN_GUIDE, capacity("guide.rail_length"), ("400 mm", 400), ("150 mm", 150)),
    Effect(
        "conditions.hardness_factor",
        HDR,
        strength,
        [(None, [157, life()]), (0.7, [0.7 * 157, life(0.7 * 10900)])],
    ),
    Effect(
        "conditions.temperature_factor",
        HDR,
        strength,
        [(None, [157, life()]), (0.9, [0.9 * 157, life(0.9 * 10900)])],
    ),
    Effect(
        "conditions.temperature_factor",
        HOT,
        strength,
        [(None, [None, None]), (0.9, [0.9 * 120, life(0.9 * 8000)])],
    ),
    Effect("conditions.temperature", HDR, "guide.life", [("100 degC", life()), ("101 degC", None)]),
    Effect("conditions.temperature", HDR, demand("guide.temperature"), [(None, 20), ("45 degC", 45)]),
    Effect("conditions.load_factor", HDR, strength, [(None, [157, life()]), (2, [157, life(load_factor=2)])]),
    Effect(
        "motion.speed",
        HDR | {"motion.accel_time": None},
        "guide.life",
        [(f"{v} mm/s", life(load_factor=f)) for v, f in ((250, 1.2), (251, 1.5), (1001, 2), (2001, 3.5))],
    ),
    Effect("conditions.impact", HDR, demand("guide.static"), [(None, 3.5), (False, 3.5), (True, 5)]),
    Effect(
        "conditions.machine",
        HDR,
        demand("guide.static"),
        [(None, 3.5), ("general", 3.5), ("machine-tool", 4)],
    ),
    Effect("conditions.machine", IMPACT, demand("guide.static"), [("general", 5), ("machine-tool", 7)]),
    Effect("require.static_safety", IMPACT, demand("guide.static"), [(None, 5), (2.2, 2.2)]),
    Effect(
        "require.hours_per_year",
        HDR | {"require.life": "5 years"},
        demand("guide.life"),
        [(2000, 10_000), ("4000 h", 20_000)],
    ),
    Effect("require.life", HDR, capacity("guide.life"), [("9 h", HOURS), ("9 km", life())]),
]
