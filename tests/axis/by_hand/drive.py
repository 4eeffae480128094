"""Reductions, belts, two screws and the brake. Torques are in N*m, and lengths in m."""

from math import pi, sqrt

from tests.axis.by_hand.motor import MOTOR, PEAK, PER_NEWTON, RMS, ROTOR, TIMES, inertia, phase_torque
from tests.axis.by_hand.screw import hours
from tests.axis.designs import (
    DUTY,
    HDR,
    LIFT,
    OWN_SCREW,
    STEPS,
    VERTICAL,
    WARNS,
    Effect,
    Limit,
    capacity,
    demand,
    down_to,
    newtons,
    status,
)

STEADY = 100 * PER_NEWTON + 0.02
SPIN = 0.6 * 2 * pi / 0.002
GEARED = MOTOR | {"drive.ratio": 2}
BRAKE = 100 * 0.002 / (2 * pi)
# A pulley of 20 mm radius lifts 100 N.
BELT = VERTICAL | {"drive.travel_per_turn": f"{40 * pi} mm", "motor.inertia": "1e-3 kg*m^2"}
BELT_PEAK = 2 + (10 * 0.02**2 + 1e-3) * 0.6 / 0.02
SAFE = MOTOR | {"motor.torque_safety": 2}
STRONG = {"motor.inertia": "1e-4 kg*m^2", "motor.peak_torque": "9 N*m"}
SPRING = {"force.force": newtons(-50, 0, 0)}


def motor_limit(check, design, key, needed, unit, fix):
    return Limit(check, design, key, down_to(needed), lambda given: (needed, given, unit), fix)


def results(*names):
    return lambda out: [out.value[name] for name in names]


def rms(loads):
    return sqrt(sum(load**2 * time for load, time in zip(loads, TIMES, strict=True)) / 10)


LIMITS = [
    motor_limit("motor.speed", GEARED, "motor.max_speed {} rpm", 3600, "min^-1", "less reduction"),
    motor_limit("motor.peak_torque", SAFE, "motor.peak_torque {} N*m", 2 * PEAK, "N*m", "stronger"),
    motor_limit("motor.rms_torque", SAFE, "motor.rated_torque {} N*m", 2 * RMS, "N*m", "stronger"),
    motor_limit("motor.peak_torque", BELT, "motor.peak_torque {} N*m", BELT_PEAK, "N*m", "stronger"),
    Limit(
        "motor.inertia_ratio",
        BELT,
        "motor.max_inertia_ratio",
        down_to(4),
        lambda most: (4, most, ""),
        "add a reduction",
        WARNS,
    ),
]

EFFECTS = [
    Effect(
        "drive.ratio",
        MOTOR,
        results("motor.speed", "motor.load_inertia", "motor.holding_torque", "motor.peak_torque"),
        [
            (None, [1800, inertia(), BRAKE, PEAK]),
            (3, [5400, inertia() / 9, BRAKE / 3, STEADY / 3 + (inertia() / 9 + ROTOR) * 3 * SPIN]),
        ],
    ),
    Effect("drive.efficiency", GEARED, phase_torque(1), [(None, STEADY / 2), (0.8, STEADY / 1.6)]),
    Effect("drive.efficiency", BELT, phase_torque(1), [(None, 2), (0.8, 2.5)]),
    Effect(
        "drive.motor_side_inertia",
        GEARED,
        "motor.load_inertia",
        [(None, inertia() / 4), ("4e-6 kg*m^2", inertia() / 4 + 4e-6)],
    ),
    Effect(
        "drive.screw_side_inertia",
        GEARED,
        "motor.load_inertia",
        [(None, inertia() / 4), ("4e-6 kg*m^2", inertia() / 4 + 1e-6)],
    ),
    # Against the motion, and not at rest.
    Effect(
        "drive.drag_torque",
        GEARED,
        lambda out: [2 * out.loads["motor.torque"][phase] for phase in (1, 4, 6)],
        [(f"{t} N*m", [STEADY + t, STEADY - 0.04 - t, STEADY - 0.02]) for t in (0, 0.01)],
    ),
    Effect(
        "drive.travel_per_turn",
        BELT,
        results("motor.speed", "motor.holding_torque"),
        [("100 mm", [36, 5 / pi]), ("50 mm", [72, 2.5 / pi])],
    ),
    Effect(
        "screw.count",
        MOTOR,
        results(
            "drive.peak_force",
            "screw.max_load",
            "screw.life_hours",
            "motor.load_inertia",
            "motor.holding_torque",
        ),
        [
            (None, [106, 106, hours(1400), inertia(), BRAKE]),
            (2, [106, 53, 8 * hours(1400), inertia(5), BRAKE / 2]),
        ],
    ),
    Effect("screw.count", MOTOR, phase_torque(1), [(1, STEADY), (2, 50 * PER_NEWTON + 0.02)]),
    Effect("motor.max_inertia_ratio", MOTOR, capacity("motor.inertia_ratio"), [(None, 10), (30, 30)]),
    Effect(
        "motor.torque_safety",
        MOTOR | {"motor.peak_torque": "1 N*m"},
        demand("motor.peak_torque"),
        [(None, PEAK), (1.5, 1.5 * PEAK)],
    ),
    # Every design has a thrust, even one that names no drive.
    Effect(
        "mass.mass",
        HDR | VERTICAL | {"conditions.drag": "0 N"},
        results("drive.peak_force", "drive.rms_force"),
        [("10 kg", [106, rms([106, 100, 94, 94, 100, 106, 100])]), ("0 kg", [0, 0])],
    ),
    # A brake gets no help from friction, and holds an outside force even if no step dwells.
    Effect(
        "conditions.drag",
        LIFT | SPRING,
        "motor.holding_torque",
        [("90 N", 1.5 * BRAKE), ({"conditions.drag": "0 N", "force": None}, BRAKE)],
    ),
    Effect(
        "force.during",
        LIFT | STEPS | SPRING | {"step.dwell": None},
        "motor.holding_torque",
        [("always", 1.5 * BRAKE), ({"force.during": "out", "step.dwell": "1 s"}, BRAKE)],
    ),
    Effect("duty.speed", DUTY, "motor.holding_torque", [("100 rpm", None), ("0 rpm", 400 * 0.01 / (2 * pi))]),
    # A nut with clearance has no preload torque to ask for.
    Effect(
        "screw.ratings.axial_clearance",
        OWN_SCREW | STRONG | {"screw.ratings.preload_torque": None},
        status("motor.peak_torque"),
        [(None, "unchecked"), ("0 mm", "unchecked"), ("0.05 mm", "pass")],
    ),
]
