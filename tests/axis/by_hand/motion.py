"""The motion, and the masses and forces on the table."""

from math import sqrt

from tests.axis.designs import (
    APPEARS,
    BNK,
    HDR,
    HOURS_PER_KM,
    LIFT,
    OWN_GUIDE,
    Effect,
    Limit,
    mm,
    newtons,
    up_to,
)

MOVING = 2 * (140 / 60 + 0.1)
RATE = {"motion.accel_time": None, "motion.acceleration": "0.02 m/s^2"}

LIMITS = [
    Limit(
        "motion.cycle_time",
        HDR,
        "motion.cycles_per_minute",
        up_to(60 / MOVING),
        lambda n: (MOVING, 60 / n, "s"),
        "cycle rate",
    ),
    Limit("motion.ramps", HDR, "motion.accel_time", ("0.1 s", None), None, "Inertia loads", APPEARS),
    # Two equal ramps over the whole stroke reach sqrt(a * stroke).
    Limit(
        "motion.speed",
        HDR | RATE,
        "motion.speed {} mm/s",
        up_to(sqrt(20 * 140)),
        lambda v: (v, sqrt(20 * 140), "mm/s"),
        "not reached",
        APPEARS,
    ),
]


def way_out(out):
    """Time and distance of each phase on the way out."""
    return [
        number
        for phase in out.result.phases
        if phase.direction == 1
        for number in (phase.time, phase.distance)
    ]


def steady(name):
    """A load going out, coming back and at rest."""
    return lambda out: [out.loads[name][phase] for phase in (1, 4, 6)]


# A triangle at 20 mm/s² up and 60 down spends three quarters of the stroke speeding up.
PEAK = sqrt(2 * 20 * 105)
# One block turns 1 N*m into 12000/150 = 80 N of roll, 12000/60 = 200 N of pitch or 12000/80 = 150 N of yaw.
PUSHED = OWN_GUIDE | {"force.force": newtons(0, 0, -50)}

EFFECTS = [
    Effect(
        "motion.stroke",
        HDR,
        way_out,
        [
            ("140 mm", [0.1, 3, 134 / 60, 134, 0.1, 3]),
            ("66 mm", [0.1, 3, 1, 60, 0.1, 3]),
            ("6 mm", [0.1, 3, 0.1, 3]),
        ],
    ),
    Effect("motion.speed", BNK, "screw.speed", [("60 mm/s", 1800), ("100 mm/s", 3000)]),
    Effect("motion.speed", HDR | RATE, "motion.peak_speed", [("40 mm/s", 40), ("90 mm/s", sqrt(20 * 140))]),
    Effect("motion.accel_time", LIFT, "screw.max_load", [(None, 100), ("0.1 s", 106), ("0.02 s", 130)]),
    Effect("motion.accel_time", HDR, "motion.moving_time", [(None, 280 / 60), ("0.1 s", MOVING)]),
    Effect("motion.acceleration", LIFT | RATE, "screw.max_load", [(None, 100), ("2 m/s^2", 120)]),
    Effect(
        "motion.decel_time",
        LIFT,
        "drive.axial_load",
        [(None, [106, 100, 94, 94, 100, 106, 100]), ("0.02 s", [106, 100, 70, 94, 100, 130, 100])],
    ),
    Effect(
        "motion.decel_time",
        HDR | RATE | {"motion.speed": "90 mm/s"},
        way_out,
        [(None, [sqrt(7), 70, sqrt(7), 70]), ("1.5 s", [PEAK / 20, 105, PEAK / 60, 35])],
    ),
    Effect(
        "motion.cycles_per_minute",
        HDR,
        "motion.rest_time",
        [(None, None), (6, 10 - MOVING), (2, 30 - MOVING)],
    ),
    Effect(
        "motion.cycles_per_minute",
        HDR,
        "upkeep.regreasing_interval",
        [(6, 100 * HOURS_PER_KM), (2, 300 * HOURS_PER_KM)],
    ),
    # A force across the axis tells each direction of gravity from the others.
    Effect(
        "motion.orientation",
        HDR | {"force.force": newtons(-10, -20, -40)},
        "guide.max_load",
        [(None, 160), ("horizontal", 20 + 140), ("inverted", 20 + 60), ("vertical", 20 + 40)],
    ),
    Effect(
        "motion.orientation",
        HDR | {"force.force": newtons(0, 20, -40)},
        "guide.max_load",
        [(None, 160), ("wall", 80 + 40)],
    ),
    # The drive's 6 N has a lever of 50 mm.
    Effect(
        "motion.drive_at",
        OWN_GUIDE,
        "guide.max_load",
        [(None, 100), (mm(50, 0), 100 + 150 * 0.3), (mm(0, -50), 100 + 200 * 0.3)],
    ),
    Effect("mass.mass", LIFT, "screw.max_load", [("10 kg", 106), ("25 kg", 265)]),
    Effect(
        "mass.at",
        OWN_GUIDE,
        "guide.max_load",
        [
            (None, 100),
            (mm(30, 0, 0), 100 + 200 * 3),
            (mm(0, 30, 0), 100 + 80 * 3 + 150 * 0.18),
            (mm(0, 0, 30), 100 + 200 * 0.18),
        ],
    ),
    Effect(
        "mass.during",
        LIFT,
        steady("drive.axial_load"),
        [
            (None, [100, 100, 100]),
            ("always", [100, 100, 100]),
            ("moving", [100, 100, 0]),
            ("out", [100, 0, 0]),
            ("back", [0, 100, 0]),
        ],
    ),
    Effect(
        "force.force",
        BNK,
        steady("drive.axial_load"),
        [(newtons(-50, 0, 0), [50.3, 49.7, 50]), (newtons(0, 200, -700), [3, -3, 0])],
    ),
    Effect(
        "force.at",
        PUSHED,
        "guide.max_load",
        [(None, 150), (mm(40, 0, 0), 150 + 200 * 2), (mm(0, 40, 0), 150 + 80 * 2)],
    ),
    Effect(
        "force.during",
        PUSHED,
        steady("guide.block_1"),
        [
            (None, [150, 150, 150]),
            ("always", [150, 150, 150]),
            ("moving", [150, 150, 100]),
            ("out", [150, 100, 100]),
            ("back", [100, 150, 100]),
        ],
    ),
    Effect("conditions.gravity", HDR, "guide.max_load", [(None, 98.0665), ("1.6 m/s^2", 16)]),
]
