"""Move times, steps and duty tables."""

from math import pi, sqrt

from tests.axis.by_hand.guide import life
from tests.axis.by_hand.motion import way_out
from tests.axis.designs import (
    APPEARS,
    DUTY,
    HDR,
    LIFT,
    LSC,
    STEP_TIME,
    STEPS,
    Effect,
    Limit,
    down_to,
    newtons,
    up_to,
)

GUIDED, LIFTED = HDR | STEPS, LIFT | STEPS
BUSY = 2 * STEP_TIME + 1
TIMED = HDR | {"motion.speed": None, "motion.move_time": "1.5 s"}
PRESSED = GUIDED | {"force.force": newtons(0, 0, -50)}


def steps(out, back, **first):
    return {"step": [{"move": f"{out} mm", **first}, {"move": f"{-back} mm"}]}


def loads(name):
    """A load in the steady part of the first step, in its dwell, and in the steady part of the second."""
    return lambda out: [out.loads[name][phase] for phase in (1, 3, 5)]


def duty(*rows, weight="share", unit="%"):
    return {
        "duty": [{"axial_load": f"{f} N", "speed": f"{n} rpm", weight: f"{w} {unit}"} for f, n, w in rows]
    }


def mean(first=400, turns=25, second=200, other_turns=225):
    return ((first**3 * turns + second**3 * other_turns) / (turns + other_turns)) ** (1 / 3)


def means(out):
    return [out.value["screw.mean_load"], out.value["screw.mean_speed"]]


DUTY_HOURS = (5000 / 1.2 / mean()) ** 3 * 1e6 / (60 * 250)

LIMITS = [
    Limit(
        "motion.cycle_time",
        GUIDED,
        "motion.cycles_per_minute",
        up_to(60 / BUSY),
        lambda n: (BUSY, 60 / n, "s"),
        "cycle rate",
    ),
    # The second step reaches its speed. The first, at 20 mm/s² over 100 mm, may not.
    Limit(
        "motion.speed",
        GUIDED | {"step.acceleration": "0.02 m/s^2"},
        "step.speed {} mm/s",
        up_to(sqrt(2000)),
        lambda v: (v, sqrt(2000), "mm/s"),
        "not reached",
        APPEARS,
    ),
    Limit(
        "slide.speed",
        LSC | STEPS | steps(30, 30),
        "step.speed {} mm/s",
        down_to(50),
        lambda v: (60, 300, "mm/s") if v == 50 else (50, v, "mm/s"),
        "50 to 300",
    ),
    Limit(
        "screw.life", DUTY, "require.life {} h", up_to(DUTY_HOURS), lambda h: (h, DUTY_HOURS, "h"), "larger"
    ),
    Limit(
        "screw.static",
        DUTY | {"require.static_safety": 4},
        "duty.axial_load -{} N",
        up_to(9000 / 4),
        lambda f: (4, 9000 / f, ""),
        "larger screw",
    ),
]

EFFECTS = [
    Effect(
        "motion.move_time",
        TIMED,
        way_out,
        [
            ("1.5 s", [0.1, 5, 1.3, 130, 0.1, 5]),
            ("0.2 s", [0.1, 70, 0.1, 70]),
            ({"motion.move_time": "1.6 s", "motion.decel_time": "0.3 s"}, [0.1, 5, 1.2, 120, 0.3, 15]),
        ],
    ),
    Effect(
        "motion.move_time",
        TIMED | {"motion.accel_time": None},
        way_out,
        [
            ("3 s", [1, 35, 1, 70, 1, 35]),
            ({"motion.move_time": "1.9 s", "motion.acceleration": "0.2 m/s^2"}, [0.5, 25, 0.9, 90, 0.5, 25]),
            (
                {
                    "motion.move_time": "1.7 s",
                    "motion.acceleration": "0.2 m/s^2",
                    "motion.decel_time": "0.1 s",
                },
                [0.5, 25, 1.1, 110, 0.1, 5],
            ),
        ],
    ),
    Effect(
        "step.move",
        GUIDED,
        "motion.stroke",
        [
            ("100 mm", 100),
            ({"step": [{}, {"move": "70 mm"}, {"move": "-40 mm"}], "step.move": "-30 mm"}, 70),
        ],
    ),
    Effect(
        "step.speed",
        GUIDED,
        way_out,
        [(None, [0.1, 3, 94 / 60, 94, 0.1, 3]), ("0.2 m/s", [0.1, 10, 0.4, 80, 0.1, 10])],
    ),
    Effect("step.move_time", GUIDED, "motion.peak_speed", [(None, 60), ("0.6 s", 200)]),
    Effect("step.accel_time", LIFTED, "screw.max_load", [(None, 106), ("0.02 s", 130)]),
    Effect("step.acceleration", LIFTED, "screw.max_load", [(None, 106), ("4 m/s^2", 140)]),
    Effect(
        "step.decel_time",
        LIFTED,
        lambda out: min(out.loads["drive.axial_load"]),
        [(None, 94), ("0.02 s", 70)],
    ),
    Effect("step.dwell", GUIDED, "motion.cycle_time", [(None, 2 * STEP_TIME), ("3 s", 2 * STEP_TIME + 3)]),
    Effect(
        "step.dwell",
        GUIDED,
        "guide.life_hours",
        [(f"{t} s", life() * 1e6 / 200 * (2 * STEP_TIME + t) / 3600) for t in (1, 20)],
    ),
    Effect(
        "step.repeat",
        GUIDED,
        lambda out: [out.value[f"motion.{name}"] for name in ("stroke", "moving_time", "cycle_time")],
        [
            (1, [100, 2 * STEP_TIME, BUSY]),
            (steps(25, 100, dwell="1 s") | {"step.repeat": 4}, [100, 200 / 60 + 0.5, 200 / 60 + 4.5]),
        ],
    ),
    Effect(
        "step.name",
        PRESSED | {"force.during": ["Home"]},
        loads("guide.block_1"),
        [(None, [100, 100, 150]), ("home", [150, 150, 150])],
    ),
    Effect(
        "force.during",
        PRESSED,
        loads("guide.block_1"),
        [("rest", [100, 150, 100]), ("feed", [150, 150, 100]), (["rest", "home"], [100, 150, 150])],
    ),
    Effect("mass.during", LIFTED, loads("drive.axial_load"), [("rest", [0, 100, 0]), ("home", [0, 0, 100])]),
    Effect(
        "motion.cycles_per_minute",
        GUIDED,
        "upkeep.regreasing_interval",
        [(None, 100e6 / 200 * BUSY / 3600), (2, 100e6 / 200 / 120)],
    ),
    # Each direction of load has its own mean, over all the turns.
    Effect(
        "duty.axial_load",
        DUTY,
        "screw.mean_load",
        [("400 N", mean()), ("-400 N", mean(0)), ("-900 N", mean(900, second=0))],
    ),
    Effect(
        "duty.speed",
        DUTY,
        means,
        [("100 rpm", [mean(), 250]), ("0 rpm", [200, 225]), ("50 mm/s", [mean(turns=75), 300])],
    ),
    Effect(
        "duty.share",
        DUTY,
        means,
        [("25 %", [mean(), 250]), (duty((400, 100, 0), (200, 300, 100)) | {"duty.share": "0 %"}, [200, 300])],
    ),
    Effect(
        "duty.time",
        DUTY | duty((400, 100, 1), (200, 300, 3), weight="time", unit="s"),
        means,
        [("1 s", [mean(), 250]), ("9 s", [mean(turns=225), 150])],
    ),
    Effect("duty.speed", DUTY, "motion.peak_speed", [("100 rpm", 50), ("600 rpm", 100)]),
    Effect("duty.speed", DUTY, "motion.mean_speed", [("100 rpm", 250 / 6), ("300 rpm", 50)]),
    Effect("step.dwell", GUIDED, "motion.mean_speed", [("1 s", 200 / BUSY), (None, 100 / STEP_TIME)]),
    # A row is taken to turn against its load, so the preload torque adds to the load's.
    Effect(
        "duty.axial_load",
        DUTY,
        lambda out: out.loads["motor.torque"][0],
        [(f"{way * 400} N", way * (400 * 0.01 / (2 * pi * 0.9) + 0.05)) for way in (1, -1)],
    ),
    Effect("duty.axial_load", DUTY, "drive.rms_force", [("200 N", 200), ("-400 N", sqrt(70000))]),
]
