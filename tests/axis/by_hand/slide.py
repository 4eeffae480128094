"""A linear ball slide, and an LSC's cylinder."""

from tests.axis.designs import (
    APPEARS,
    LS,
    LSC,
    LSP,
    VERTICAL,
    WARNS,
    Effect,
    Limit,
    demand,
    down_to,
    mm,
    newtons,
    status,
    up_to,
)

KM = (304 / 1.2 / 100) ** 3 * 50
HOURS = KM * 1e6 / (80 * 360)
PRESSURE, SPEED = "slide.pressure {} kPa", "motion.speed {} mm/s"
# 53 N at the start of the lift.
RAISING = LSC | VERTICAL | {"mass.mass": "5 kg"}

LIMITS = [
    Limit("slide.stroke", LSP, "motion.stroke {} mm", up_to(50), lambda s: (s, 50, "mm"), "longer slide"),
    # The static safety is judged after the load factor.
    Limit(
        "slide.static",
        LSP,
        "mass.mass {} kg",
        up_to(55.9 / 1.2 / 1.3),
        lambda m: (1.3, 55.9 / 1.2 / m, ""),
        "inside THK's range",
        WARNS,
    ),
    Limit(
        "slide.static",
        LSP,
        "require.static_safety",
        up_to(5.59 / 1.2),
        lambda f: (f, 5.59 / 1.2, ""),
        "longer slide",
    ),
    Limit("slide.life", LSP, "require.life {} h", up_to(HOURS), lambda h: (h, HOURS, "h"), "cut the load"),
    Limit(
        "slide.load_factor",
        LSP | {"motion.speed": "251 mm/s"},
        "conditions.load_factor",
        down_to(1.2),
        lambda f: (1.2, f, ""),
        "1.2 to 1.5",
        APPEARS,
    ),
    Limit(
        "slide.temperature",
        LSP,
        "conditions.temperature {} degC",
        up_to(80),
        lambda t: (t, 80, "degC"),
        "Cool the axis",
    ),
    Limit("slide.cage_creep", LS, "motion.orientation", ("wall", "vertical"), None, "LSP or LSC"),
    # 10 N reaches a fifth of MC at 31.4 mm, and of MA at 29.4 mm.
    Limit("slide.cage_creep", LS, "mass.at", (mm(0, 31.3, 0), mm(0, 31.5, 0)), None, "our threshold", WARNS),
    Limit("slide.cage_creep", LS, "mass.at", (mm(-29.3, 0, 0), mm(-29.5, 0, 0)), None, "exceeds 20%", WARNS),
    Limit(
        "slide.cage_creep",
        LS | {"force.force": ["0 N", "0 N", "-10 N"], "force.during": "out"},
        "force.at",
        (mm(29.3, 0, 0), mm(29.5, 0, 0)),
        None,
        "exceeds 20%",
        WARNS,
    ),
    Limit("slide.cage_creep", LS | VERTICAL, "slide.part", ("LSP2080", "LS1077"), None, "LSP or LSC"),
    Limit(
        "slide.thrust",
        RAISING,
        PRESSURE,
        down_to(53 / 86.3 * 500),
        lambda p: (53, 86.3 * p / 500, "N"),
        "Raise the pressure",
        ("warn", "fail"),
    ),
    Limit(
        "slide.thrust",
        RAISING,
        PRESSURE,
        down_to(53 / 0.7 / 86.3 * 500),
        lambda p: (53, 86.3 * p / 500, "N"),
        "70% of the theoretical thrust, which is our threshold",
        WARNS,
    ),
    Limit("slide.pressure", LSC, PRESSURE, up_to(700), lambda p: (p, 700, "kPa"), "100 to 700"),
    # Below the cylinder's range, its least value is the demand.
    Limit(
        "slide.pressure",
        LSC,
        PRESSURE,
        down_to(100),
        lambda p: (100, 700 if p == 100 else p, "kPa"),
        "100 to 700",
    ),
    Limit(
        "slide.speed",
        LSC | {"motion.accel_time": "0.05 s"},
        SPEED,
        up_to(300),
        lambda v: (v, 300, "mm/s"),
        "50 to 300",
    ),
    Limit("slide.speed", LSC, SPEED, down_to(50), lambda v: (50, 300 if v == 50 else v, "mm/s"), "50 to 300"),
]

CREEP = status("slide.cage_creep")
ONE_WAY = LSP | {"force.during": "out"}


def safeties(out):
    return [out.value["slide.static_safety"], out.value.get("slide.modified_static_safety")]


EFFECTS = [
    Effect("slide.part", LSP, "slide.life", [("LSP2080", KM), ("LS1077", (157 / 1.2 / 100) ** 3 * 50)]),
    Effect(
        "slide.pressure",
        LSC,
        "slide.thrust",
        [(None, None), ("99 kPa", None), ("4 bar", 86.3 * 0.8), ("701 kPa", None)],
    ),
    Effect(
        "slide.drive",
        LS,
        CREEP,
        [
            (None, "pass"),
            ("screw", "pass"),
            ("other", "pass"),
            ("pneumatic", "fail"),
            ("cam", "fail"),
            ("crank", "fail"),
        ],
    ),
    Effect("slide.external_stopper", LS, CREEP, [(None, "pass"), (False, "pass"), (True, "fail")]),
    Effect(
        "slide.large_moment",
        LS | {"mass.at": mm(0, 40, 0)},
        CREEP,
        [(None, "warn"), (False, "pass"), (True, "fail")],
    ),
    Effect(
        "mass.at",
        LSP,
        "slide.max_load",
        [(mm(10, 0, 0), 100 + 559 / 3.53), (mm(0, 10, 0), 100 + 559 / 4.51 + 559 / 3.53 * 0.06)],
    ),
    Effect(
        "force.force",
        ONE_WAY,
        "slide.mean_load",
        [(newtons(0, 0, 0), 100), (newtons(0, 0, -100), ((100**3 + 200**3) / 2) ** (1 / 3))],
    ),
    Effect("conditions.load_factor", LSP, safeties, [(None, [5.59, 5.59 / 1.2]), (2, [5.59, 5.59 / 2])]),
    Effect("conditions.impact", LSP, demand("slide.static"), [(None, 1.3), (True, 7)]),
    Effect("conditions.friction", LSC, "slide.axial_load", [(None, 6.12), (0.1, 16)]),
]
