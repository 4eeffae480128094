"""A ball screw and its fixed support unit."""

from math import pi

from tests.axis.designs import (
    APPEARS,
    BNK,
    HDR,
    LIFT,
    LSP,
    MM_PER_HOUR,
    OWN_SCREW,
    WARNS,
    Effect,
    Limit,
    capacity,
    demand,
    down_to,
    up_to,
)

MEAN = ((106**3 * 3 + 100**3 * 134 + 94**3 * 3) / 140) ** (1 / 3)
# Horizontally the load changes sign, and each sign is averaged over both ways.
LEVEL_MEAN = ((6.3**3 * 3 + 0.3**3 * 134 + 5.7**3 * 3) / 280) ** (1 / 3)


def revolutions(rating, load_factor=1.2):
    return (rating / load_factor / MEAN) ** 3 * 1e6


def hours(rating, lead=2):
    return revolutions(rating) * lead / MM_PER_HOUR


def whirling(factor=15.1, root=7, span=235):
    return factor * root / span**2 * 1e7


def buckling(factor=10, root=7, span=235):
    return factor * root**4 / span**2 * 1e4


def rigidity(root=13, span=500, nut=200, bearing=90):
    return 1 / (span / (pi * root**2 / 4 * 206) + 1 / (0.8 * nut) + 1 / bearing)


def positioning(rise=5):
    return 0.02 + 106 / rigidity(7, 235, 100, 35) / 1000 + 12e-6 * rise * 235


def supports(out):
    return [part.number for role, part in out.result.parts.items() if role != "screw"]


MASS, SPEED, SPAN = "mass.mass {} kg", "motion.speed {} mm/s", "screw.span {} mm"
AMBIENT, LIFE = "conditions.temperature {} degC", "require.life {} h"
FREE = BNK | {"screw.mounting": "fixed-free"}
REQUIRED = LIFT | {"require.static_safety": 4}
# It has no journal at the far end.
SMALLEST = {"screw.part": "BNK0601-3G0+160LC5Y", "motion.stroke": "90 mm"}
SUPPORT_KM = revolutions(1380) * 2 / 1e6

LIMITS = [
    Limit("screw.stroke", BNK, "motion.stroke {} mm", up_to(150), lambda s: (s, 150, "mm"), "longer screw"),
    Limit("screw.span", BNK, SPAN, up_to(235), lambda s: (s, 235, "mm"), "too short"),
    # A short span warns only if the real free length, here at least 220 mm, would change an outcome.
    Limit(
        "screw.span",
        OWN_SCREW | {"screw.span": "200 mm", "screw.ratings.dn_limit": 500000, "motion.accel_time": None},
        SPEED,
        up_to(whirling(3.4, 13, 220) / 6),
        lambda v: (200, 500, "mm") if v == whirling(3.4, 13, 220) / 6 else (220, 200, "mm"),
        "unsupported over 220 mm",
        WARNS,
    ),
    Limit(
        "screw.span",
        BNK,
        SPAN,
        down_to(140),
        lambda s: (140, 235 if s == 140 else s, "mm"),
        "shorter than the stroke",
    ),
    Limit(
        "screw.mounting",
        SMALLEST,
        "screw.mounting",
        ("fixed-free", "fixed-supported"),
        None,
        "BNK0601 has no journal",
        (None, "fail"),
    ),
    Limit(
        "screw.mounting",
        BNK,
        "screw.mounting",
        ("fixed-supported", "fixed-fixed"),
        None,
        "own bearings",
        APPEARS,
    ),
    # A lead of 2 mm makes 30 min^-1 of each mm/s.
    Limit(
        "screw.speed",
        FREE,
        SPEED,
        up_to(whirling(3.4) / 30),
        lambda v: (30 * v, whirling(3.4), "min^-1"),
        "whirl",
    ),
    Limit(
        "screw.speed",
        BNK,
        SPEED,
        up_to(5000 / 30),
        lambda v: (30 * v, 70000 / 8.3, "min^-1"),
        "Keep to 5000",
        WARNS,
    ),
    Limit(
        "screw.speed",
        BNK,
        SPEED,
        up_to(70000 / 8.3 / 30),
        lambda v: (30 * v, 70000 / 8.3, "min^-1"),
        "ball circuit",
        ("warn", "fail"),
    ),
    Limit(
        "screw.buckling",
        LIFT,
        MASS,
        up_to(buckling() / 10.6),
        lambda m: (10.6 * m, buckling(), "N"),
        "Shorten the span",
    ),
    Limit(
        "screw.tension",
        LIFT,
        MASS,
        up_to(116 * 49 / 10.6),
        lambda m: (10.6 * m, 116 * 49, "N"),
        "thicker shaft",
    ),
    Limit(
        "screw.static",
        REQUIRED,
        MASS,
        up_to(2300 / 4 / 10.6),
        lambda m: (4, 2300 / 10.6 / m, ""),
        "larger screw",
    ),
    Limit(
        "screw.static",
        LIFT,
        MASS,
        up_to(2300 / 3.5 / 10.6),
        lambda m: (3.5, 2300 / 10.6 / m, ""),
        "inside THK's range",
        WARNS,
    ),
    Limit("screw.life", LIFT, LIFE, up_to(hours(1400)), lambda h: (h, hours(1400), "h"), "larger screw"),
    Limit(
        "screw.load_factor",
        BNK | {"motion.speed": "251 mm/s"},
        "conditions.load_factor",
        down_to(1.2),
        lambda f: (1.2, f, ""),
        "1.2 to 1.5",
        APPEARS,
    ),
    Limit(
        "screw.positioning",
        LIFT,
        "require.positioning {} mm",
        down_to(positioning() + 0.018),  # C5 fluctuates by 0.018 mm
        lambda e: (positioning() + 0.018, e, "mm"),
        "largest term",
    ),
    Limit("screw.temperature", BNK, AMBIENT, up_to(80), lambda t: (t, 80, "degC"), "Cool the axis"),
    Limit(
        "screw.temperature",
        BNK | {"conditions.temperature": "70 degC"},
        "conditions.temperature_rise {} K",
        up_to(10),
        lambda k: (70 if k == 10 else 70 + k, 80, "degC"),
        "stated rise",
        WARNS,
    ),
    Limit(
        "support.static",
        REQUIRED,
        MASS,
        up_to(1760 / 4 / 10.6),
        lambda m: (4, 1760 / 10.6 / m, ""),
        "support unit",
    ),
    Limit("support.life", LIFT, LIFE, up_to(hours(1380)), lambda h: (h, hours(1380), "h"), "support unit"),
    Limit(
        "support.life",
        LIFT,
        "require.life {} km",
        up_to(SUPPORT_KM),
        lambda km: (km, SUPPORT_KM, "km"),
        "support unit",
    ),
]

# The factors for speed and for buckling.
MOUNTINGS = {
    "fixed-free": (3.4, 1.3),
    "supported-supported": (9.7, 5),
    "fixed-supported": (15.1, 10),
    "fixed-fixed": (21.9, 20),
}
TWO_BY_TWO = BNK | {"guide.rails": 2, "guide.rail_spacing": "200 mm", "guide.block_spacing": "200 mm"}


def rating(name, seen, *cases):
    return Effect(f"screw.ratings.{name}", OWN_SCREW, seen, cases)


EFFECTS = [
    Effect(
        "screw.part",
        LIFT,
        "screw.life_hours",
        [(BNK["screw.part"], hours(1400)), ("BNK0801-3G0+225LC5Y", hours(640, 1))],
    ),
    Effect(
        "screw.part",
        {"screw.mounting": "fixed-supported"},
        "screw.critical_speed",
        [(BNK["screw.part"], whirling()), (SMALLEST["screw.part"], whirling(3.4, 5.3, 160))],
    ),
    Effect(
        "screw.mounting",
        BNK,
        "screw.critical_speed",
        [(None, whirling()), *((name, whirling(f)) for name, (f, _) in MOUNTINGS.items())],
    ),
    Effect(
        "screw.mounting",
        OWN_SCREW,
        "screw.buckling_load",
        [(None, buckling(1.3, 13, 500)), ("fixed-fixed", buckling(20, 13, 500))],
    ),
    Effect("screw.mounting", BNK, supports, [(None, ["EK6", "EF6"]), ("fixed-free", ["EK6"])]),
    Effect(
        "screw.buckling_mounting",
        BNK,
        "screw.buckling_load",
        [(None, buckling()), *((name, buckling(f)) for name, (_, f) in MOUNTINGS.items())],
    ),
    Effect("screw.span", BNK, "screw.critical_speed", [(None, whirling()), ("200 mm", whirling(span=200))]),
    Effect("screw.span", BNK, "screw.buckling_load", [(None, buckling()), ("200 mm", buckling(span=200))]),
    Effect("screw.span", OWN_SCREW, "screw.rigidity", [(None, rigidity()), ("400 mm", rigidity(span=400))]),
    Effect(
        "screw.support",
        BNK,
        supports,
        [(None, ["EK6", "EF6"]), ("EK", ["EK6", "EF6"]), ("FK", ["FK6", "FF6"])],
    ),
    rating("dynamic_rating", "screw.life_revolutions", (None, None), ("4 kN", revolutions(4000))),
    rating("static_rating", "screw.static_safety", (None, None), ("8 kN", 8000 / 106)),
    rating("lead", "screw.speed", ("10 mm", 360), ("4 mm", 900)),
    rating("lead", "screw.life_distance", (None, None), ("4 mm", revolutions(5000) * 4 / 1e6)),
    rating("stroke", capacity("screw.stroke"), ("300 mm", 300), ("120 mm", 120)),
    rating("root_diameter", "screw.tension_load", ("13 mm", 116 * 169), ("12 mm", 116 * 144)),
    rating("ball_center_diameter", "screw.dn_speed", (None, None), ("20 mm", 2500)),
    rating("dn_limit", "screw.permissible_speed", (16500, 1000), (50000, whirling(3.4, 13, 500))),
    rating("shaft_length", "screw.thermal_growth", ("500 mm", 0.03), ("800 mm", 0.048)),
    rating(
        "travel_error", "screw.positioning_error", (None, None), ("0.1 mm", 0.1 + 0.106 / rigidity() + 0.03)
    ),
    rating("rigidity", "screw.rigidity", (None, None), ("50 N/um", rigidity(nut=50))),
    rating("support_rigidity", "screw.rigidity", (None, None), ("50 N/um", rigidity(bearing=50))),
    rating("support_dynamic_rating", "support.life_hours", (None, None), ("7 kN", hours(7000, 10))),
    rating("support_permissible_load", "support.static_safety", (None, None), ("2 kN", 2000 / 106)),
    Effect("require.positioning", BNK, capacity("screw.positioning"), [("0.1 mm", 0.1), ("20 um", 0.02)]),
    Effect(
        "conditions.temperature_rise",
        LIFT,
        "screw.positioning_error",
        [(None, positioning()), ("0 K", positioning(0)), ("12 K", positioning(12))],
    ),
    Effect(
        "conditions.load_factor",
        LIFT,
        "screw.life_revolutions",
        [(None, revolutions(1400)), (2, revolutions(1400, 2))],
    ),
    Effect("conditions.impact", BNK, demand("screw.static"), [(None, 3.5), (True, 5)]),
    Effect("conditions.impact", BNK, demand("support.static"), [(None, 3.5), (True, 5)]),
    Effect("motion.orientation", BNK, "screw.mean_load", [("horizontal", LEVEL_MEAN), ("vertical", MEAN)]),
    # 6 N of inertia, with friction and drag on top.
    Effect("conditions.friction", BNK, "screw.max_load", [(None, 6.3), (0, 6), (0.1, 16)]),
    Effect("conditions.friction", BNK | LSP, "screw.max_load", [(None, 6.12), (0.1, 16)]),
    Effect("conditions.drag", BNK | HDR, "screw.max_load", [(None, 6.3 + 7.7), ("0 N", 6.3), ("20 N", 26.3)]),
    Effect(
        "guide.part",
        TWO_BY_TWO,
        "screw.max_load",
        [
            ("HDR25C2+640L", 6.3),
            ("HDR25C2DD+640L", 6.3 + 4 * 11.7),
            ("HDR25C2SSHH+640L", 6.3 + 4 * (11.7 + 8.7)),
        ],
    ),
]
