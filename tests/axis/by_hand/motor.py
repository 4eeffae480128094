"""The motor that turns the screw. Torques are in N*m, and lengths in m."""

from math import pi, sqrt

from tests.axis.designs import BNK, LIFT, OWN_SCREW, WARNS, Effect, Limit, capacity, down_to, newtons

ROTOR = 2e-6
MOTOR = LIFT | {"motor.inertia": f"{ROTOR} kg*m^2"}
TIMES = [0.1, 134 / 60, 0.1] * 2 + [10 - 2 * (134 / 60 + 0.2)]


def inertia(mass=10, lead=0.002, diameter=0.008, length=0.235):
    return mass * (lead / (2 * pi)) ** 2 + 7850 * pi * diameter**4 / 32 * length


def torques(efficiency=0.9, rotor=ROTOR, preload=0.02, lead=0.002, **shaft):
    """In each phase of lifting 100 N, lowering it and holding it."""
    hold = 100 * lead / (2 * pi * efficiency)
    ramp = (inertia(lead=lead, **shaft) + rotor) * 0.6 * 2 * pi / lead
    up, down = hold + preload, hold - preload
    return [up + ramp, up, up - ramp, down - ramp, down, down + ramp, hold]


PEAK = torques()[0]
RMS = sqrt(sum(torque**2 * time for torque, time in zip(torques(), TIMES, strict=True)) / 10)

LIMITS = [
    Limit(
        "motor.speed",
        MOTOR,
        "motor.max_speed {} rpm",
        down_to(1800),
        lambda n: (1800, n, "min^-1"),
        "faster motor",
    ),
    Limit(
        "motor.peak_torque",
        MOTOR,
        "motor.peak_torque {} N*m",
        down_to(PEAK),
        lambda t: (PEAK, t, "N*m"),
        "lengthen the ramps",
    ),
    Limit(
        "motor.rms_torque",
        MOTOR,
        "motor.rated_torque {} N*m",
        down_to(RMS),
        lambda t: (RMS, t, "N*m"),
        "cycle rate",
    ),
    Limit(
        "motor.inertia_ratio",
        MOTOR,
        "motor.inertia {} kg*m^2",
        down_to(inertia() / 10),
        lambda j: (inertia() / j, 10, ""),
        "heavier rotor",
        WARNS,
    ),
]

OWN = {"rotor": 0, "lead": 0.01, "diameter": 0.016, "length": 0.5}
ONE_WAY = LIFT | {"mass": [{"during": "back"}, {"mass": "10 kg"}]}
PER_NEWTON = 0.002 / (2 * pi * 0.9)


def phase_torque(index):
    return lambda out: out.loads["motor.torque"][index]


EFFECTS = [
    Effect(
        "motor.inertia",
        LIFT,
        "motor.torque",
        [(None, torques(rotor=0)), ("5e-5 kg*m^2", torques(rotor=5e-5))],
    ),
    Effect("motor.max_speed", MOTOR, capacity("motor.speed"), [("3000 rpm", 3000), ("900 rpm", 900)]),
    Effect("motor.peak_torque", MOTOR, capacity("motor.peak_torque"), [("2 N*m", 2), ("30 N*mm", 0.03)]),
    Effect("motor.rated_torque", MOTOR, capacity("motor.rms_torque"), [("2 N*m", 2), ("30 N*mm", 0.03)]),
    Effect("screw.efficiency", MOTOR, "motor.torque", [(None, torques()), (0.5, torques(efficiency=0.5))]),
    Effect(
        "screw.ratings.preload_torque",
        OWN_SCREW,
        "motor.torque",
        [(None, torques(preload=0, **OWN)), ("0.3 N*m", torques(preload=0.3, **OWN))],
    ),
    Effect(
        "screw.ratings.diameter",
        OWN_SCREW,
        "motor.load_inertia",
        [(None, None), ("20 mm", inertia(10, 0.01, 0.02, 0.5))],
    ),
    # The heavier way sets the inertia.
    Effect("mass.mass", ONE_WAY, "motor.load_inertia", [("0 kg", inertia(10)), ("30 kg", inertia(40))]),
    # At rest, friction and drag help to hold a force of 50 N.
    Effect(
        "conditions.drag",
        BNK | {"force.force": newtons(50, 0, 0)},
        phase_torque(6),
        [("5 N", -44.7 * PER_NEWTON), ("60 N", 0)],
    ),
    # On a ramp they act against the motion, and the efficiency does not apply to inertia.
    Effect(
        "conditions.drag",
        BNK,
        phase_torque(3),
        [(f"{drag} N", -(0.3 + drag) * PER_NEWTON - 0.02 - inertia() * 600 * pi) for drag in (0, 5)],
    ),
]
