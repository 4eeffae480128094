"""Seeded properties of cycles in steps, and the faults of steps and duty tables."""

import random
from math import pi

import numpy as np
import pytest
from pytest import approx

from tests.axis.designs import BNK, DUTY, HDR, OWN_SCREW, STEPS, Outcome, document, mm, newtons
from thkcalc import InputError, axis
from thkcalc._core.messages import LANGUAGES
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics import blocks

SEEDS = range(6)


def machine(seed):
    rng = random.Random(seed)

    def point(size):
        return [rng.randint(-size, size) for _ in range(3)]

    lengths = [rng.randint(5, 60), -rng.randint(70, 90)]
    steps = [
        {"name": name, "move": f"{length} mm", "speed": f"{rng.randint(20, 200)} mm/s", "dwell": "2 s"}
        for name, length in zip("abc", [*lengths, -sum(lengths)], strict=True)
    ]
    layout = {
        "rails": 2,
        "rail_spacing": "150 mm",
        "blocks_per_rail": 2 + seed % 5,
        "block_spacing": "200 mm",
    }
    return {
        "motion": {"accel_time": f"0.0{rng.randint(2, 9)} s", "decel_time": "0.05 s"},
        "step": steps,
        "mass": [
            {"mass": "20 kg", "at": mm(*point(99))},
            {"mass": "7 kg", "at": mm(*point(99)), "during": "b"},
        ],
        "force": [{"force": newtons(*point(300)), "at": mm(*point(99)), "during": "a"}],
        "guide": layout | {"part": "HDR25C", "preload": "2 %"},
        "screw": {"part": "BNK1402-3RRG0+416LC5Y", "preload": "4 %"},
        "drive": {"ratio": rng.randint(1, 4), "screw_side_inertia": "1e-5 kg*m^2"},
        "motor": {"inertia": "1e-5 kg*m^2"},
    }


def results(design):
    return {name: value for name, value in Outcome(design).value.items() if not name.endswith("_time")}


@pytest.mark.parametrize("seed", SEEDS)
def test_splitting_a_dwell_or_repeating_the_cycle_changes_no_result(seed):
    design = machine(seed)
    first, *others = design["step"]
    split = [first | {"dwell": "0.5 s"}, {"name": "a", "dwell": "1.5 s"}, *others]
    for steps in (split, design["step"] * 3):
        assert results(design | {"step": steps}) == approx(results(design))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_repeat_is_its_step_written_out(seed):
    design = machine(seed)
    step, home = (
        {"name": "a", "move": "9 mm", "speed": "50 mm/s", "dwell": "1 s"},
        {"name": "b", "move": "-45 mm", "move_time": "1 s"},
    )
    short, long = (
        Outcome(design | {"step": [*steps, home]}) for steps in ([step | {"repeat": 5}], [step] * 5)
    )
    assert short.value == approx(long.value)
    assert short.loads == long.loads


@pytest.mark.parametrize("seed", SEEDS)
def test_out_and_back_is_two_steps(seed):
    design = machine(seed) | {"force": [], "mass": machine(seed)["mass"][:1]}
    design["motion"] |= {"speed": "80 mm/s", "cycles_per_minute": 3 + seed}
    stepped = results(design | {"step": [{"move": "70 mm"}, {"move": "-70 mm"}]})
    plain = results(design | {"step": [], "motion": design["motion"] | {"stroke": "70 mm"}})
    assert plain | {"motion.stroke": 70} == approx(stepped)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("angle", "orientation"),
    [({"incline": "90 deg"}, "vertical"), ({"tilt": "90 deg"}, "wall"), ({"tilt": "180 deg"}, "inverted")],
)
def test_a_right_angle_is_an_orientation(seed, angle, orientation):
    design = machine(seed)
    turned, named = (
        Outcome(design | {"motion": design["motion"] | keys})
        for keys in (angle, {"orientation": orientation})
    )
    assert turned.value == approx(named.value)
    assert turned.status == named.status


@pytest.mark.parametrize("seed", range(5))
def test_any_number_of_blocks_balances_the_loads(seed):
    result = axis.check(machine(seed))
    layout = result.design.guide
    at = np.array([(x * 100, y * 75, 0) for x, y in layout.sides])
    square_sum = float(sum(at[:, 0] ** 2))
    for case in result.load_cases:
        shares = blocks.share(Log(result.design), layout, case, square_sum)
        forces = [
            (0, s.lateral_load + s.yaw_load, s.radial_load + s.roll_load + s.pitch_load) for s in shares
        ]
        assert np.sum(forces, axis=0)[1:] == approx(np.sum([item.force for item in case.forces], axis=0)[1:])
        moment = sum(np.cross(item.at, item.force) for item in case.forces)
        assert np.cross(at, forces).sum(axis=0) == approx(moment, abs=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_without_losses_the_motor_does_the_work_of_the_load(seed):
    design = machine(seed) | {"conditions": {"friction": 0, "drag": "0 N", "gravity": "10 m/s^2"}}
    design["motion"]["incline"] = "30 deg"
    design["counterweight"] = {"mass": "5 kg"}
    ratings = {"lead": "5 mm", "diameter": "16 mm", "shaft_length": "400 mm"}
    design["screw"] = {"efficiency": 1, "count": 1 + seed % 2, "ratings": ratings}
    out = Outcome(design)
    radians_per_mm = 2 * pi / 5 * design["drive"]["ratio"]
    torques = zip(out.loads["motor.torque"], out.result.phases, strict=True)
    work = sum(torque * phase.direction * phase.distance * radians_per_mm for torque, phase in torques)
    # What rides all the way round gives back what it took. That leaves the force in a, and the mass in b.
    first, second = (float(step["move"].split()[0]) / 1000 for step in design["step"][:2])
    pushing = float(design["force"][0]["force"][0].split()[0])
    assert work * design["screw"]["count"] == approx(-pushing * first + 7 * 5 * second)


def test_a_long_cycle_works_only_the_phases_that_govern():
    steps = [
        {"move": f"{way * (20 + n)} mm", "speed": f"{30 + n} mm/s"} for n in range(20) for way in (1, -1)
    ]
    out = Outcome(document(BNK | HDR | STEPS | {"step": steps, "motion.orientation": "vertical"}))
    assert out.value["screw.max_load"] == approx(104.9 + 7.7)
    groups = {str(step.group) for step in out.result.steps if step.section == "drive" and step.group}
    assert groups and all(group.startswith(("step 39", "step 40", "step 1,")) for group in groups)
    assert "120 different phases" in out.assumed


def steps(*rows, **changes):
    return HDR | STEPS | {"step": list(rows)} | changes


def shares(*values):
    return DUTY | {"duty": [{"axial_load": "1 N", "speed": "9 rpm", "share": f"{q} %"} for q in values]}


OUT, BACK = {"move": "100 mm"}, {"move": "-100 mm"}
FAULTS = [
    (steps(OUT, {"move": "-70 mm"}), "step", "end 30 mm from where they began"),
    (steps(OUT | {"repeat": 3}, {"move": "-423.456 mm"}), "step", "a step that moves 123.456 mm"),
    (steps({"move": "0.5 um"}), "step", "moves -0.0005 mm"),
    (steps(OUT | {"repeat": 1001}, BACK | {"repeat": 1001}), "step", "2002 steps, and the limit is 2000"),
    (steps(*[{"junk": 1}] * 2001), "step", "2000"),
    (steps({"dwell": "1 s"}), "step", "No step moves"),
    (steps(OUT, BACK, {"name": "idle"}), "step[3].move", "only a dwell"),
    (steps(OUT, BACK, {"dwell": "1 s", "speed": "1 mm/s"}), "step[3].move", "only a dwell"),
    (steps(OUT | {"speed": "1 m/s", "move_time": "1 s"}, BACK), "step[1].move_time", "speed"),
    (
        steps(OUT | {"accel_time": "1 s", "acceleration": "1 m/s^2"}, BACK),
        "step[1].acceleration",
        "accel_time",
    ),
    (steps(OUT | {"move_time": "0.19 s"}, BACK), "step[1].move_time", "at least 0.2 s"),
    (
        steps(OUT | {"move_time": "1.9 s", "acceleration": "0.1 m/s^2"}, BACK),
        "step[1].move_time",
        "at least 2 s",
    ),
    (steps(OUT | {"speed": "1 m/s"}, BACK) | {"motion.speed": None}, "step[2].speed", "move time"),
    (steps(OUT | {"repeat": 0}, BACK), "step[1].repeat", "1 to 2000"),
    (steps(OUT, BACK) | {"motion.stroke": "100 mm"}, "motion.stroke", "[[step]]"),
    (HDR | STEPS | {"mass.during": "fed"}, "mass[1].during", "Did you mean feed"),
    (HDR | STEPS | {"mass.during": "out", "step.name": "Out"}, "mass[1].during", "Rename the step"),
    (HDR | {"mass.during": ""}, "mass[1].during", "always"),
    (steps(OUT, BACK) | {"mass.during": "rest"}, "mass[1].during", "never rests"),
    (HDR | {"motion.orientation": "wall", "motion.incline": "5 deg"}, "motion.incline", "orientation"),
    (shares(50, 48.9), "duty", "add up to 98.9%"),
    (shares(*[10] * 9, 12.1), "duty", "add up to 102.1%"),
    (shares(100) | {"duty.speed": "0 rpm"}, "duty", "No row has both"),
    (DUTY | {"duty.time": "1 s", "duty.share": None}, "duty[2].time", "every row"),
    (DUTY | {"duty.speed": "5 kg"}, "duty[1].speed", "neither a shaft speed nor a feed speed"),
    (DUTY | {"mass": [{"mass": "1 kg"}]}, "mass", "in place of the motion"),
    (DUTY | {"screw.ratings.lead": None}, "screw.ratings.lead", "[[duty]]"),
    (BNK | {"drive.travel_per_turn": "100 mm"}, "drive.travel_per_turn", "[screw]"),
    (HDR | {"drive.ratio": 2}, "drive", "belt or rack"),
    (BNK | {"screw.preload": "1401 N"}, "screw.preload", "dynamic_rating"),
    (
        DUTY | {"screw.ratings.axial_clearance": "0.1 mm", "screw.preload": "1 %"},
        "screw.preload",
        "no preload",
    ),
    (BNK | {"conditions.pitching_angle": "1 deg"}, "conditions.pitching_offset", "pitching_angle"),
    (BNK | {"require.reliability": "99.9 %"}, "require.reliability", "99"),
]


@pytest.mark.parametrize(("changes", "field", "words"), FAULTS, ids=[field for _, field, _ in FAULTS])
def test_a_fault_names_its_field_and_its_fix(changes, field, words):
    with pytest.raises(InputError) as caught:
        axis.check(document(changes))
    ((found, message),) = caught.value.problems
    assert found == field
    assert words in str(message).replace("\xa0", " ")
    assert len({message.text(lang) for lang in LANGUAGES}) == 3


@pytest.mark.parametrize(
    "changes",
    [
        shares(33, 33, 33),
        steps({"move": "33.3333 mm", "repeat": 3}, BACK),
        steps(OUT | {"name": "out"}, BACK) | {"mass.during": "out"},
        steps(OUT | {"move_time": "2 s", "acceleration": "0.1 m/s^2"}, BACK),
        steps(OUT | {"move_time": "2 s", "acceleration": "0.1 m/s^2", "decel_time": "1 s"}, BACK),
        steps(OUT, BACK) | {"mass.during": "rest", "motion.cycles_per_minute": 1},
    ],
)
def test_what_lies_just_inside_a_fault_is_checked(changes):
    assert Outcome(document(changes)).value["drive.peak_force"] > 0


def test_the_rows_of_a_duty_table_are_its_phases():
    phases = Outcome(document(DUTY | {"duty.axial_load": "-400 N"})).result.phases
    rows = [(p.name, p.direction, p.time, p.distance, p.start_speed, p.end_speed) for p in phases]
    assert rows == [
        ("duty1", -1, 25, approx(1250 / 3), approx(-50 / 3), approx(-50 / 3)),
        ("duty2", 1, 75, 3750, 50, 50),
    ]


def test_a_cycle_works_the_phase_of_each_peak():
    """The guide's peak and the screw's each come in a step of their own."""
    idle = [{"move": f"{way} mm", "dwell": "1 s"} for way in (50, -50) * 2]
    forces = [
        {"force": newtons(0, 0, -900), "during": "press"},
        {"force": newtons(90, 0, 0), "during": "push"},
    ]
    named = [{"name": name, "dwell": "1 s"} for name in ("press", "push")]
    result = Outcome(document(BNK | HDR | STEPS | {"step": idle + named, "force": forces})).result
    worked = {(step.section, str(step.group)) for step in result.steps if step.working}
    assert {("drive", "step 6 (push), dwell"), ("drive", "step 5 (press), dwell")} <= worked
    assert ("drive", "step 2, dwell") not in worked


def test_out_is_the_positive_direction_and_back_the_negative():
    phases = axis.check(document(HDR)).phases
    assert {(phase.name.partition("_")[0], phase.direction) for phase in phases} == {
        ("out", 1), ("back", -1), ("rest", 0),
    }  # fmt: skip


def test_the_step_that_falls_furthest_short_of_its_speed_is_named():
    # At 100 mm/s in 1 s, a move of 25 mm peaks at √(25 × 100) = 50 mm/s. The slow step reaches its speed.
    steps = [{"move": "25 mm", "speed": "100 mm/s"}, {"move": "-25 mm", "speed": "10 mm/s"}]
    check = Outcome(document(HDR | STEPS | {"motion.accel_time": "1 s", "step": steps})).check["motion.speed"]
    assert (check.demand.value, check.capacity.value) == approx((100, 50))


def test_a_stroke_that_fails_is_not_also_said_to_leave_nothing_to_spare():
    status = Outcome(document(BNK | {"motion.stroke": "151 mm"})).status
    assert (status["screw.stroke"], status.get("screw.overtravel")) == ("fail", None)


@pytest.mark.parametrize(("pairs", "terms"), [(1, 6), (3, 3)])
def test_a_mean_load_lists_each_phase_of_a_short_cycle_and_each_load_of_a_long_one(pairs, terms):
    # A lift has three loads: speeding up, steady and slowing down. Each pair of steps has six phases.
    steps = [{"move": "100 mm"}, {"move": "-100 mm"}] * pairs
    lines = axis.check(document(OWN_SCREW | STEPS | {"step": steps})).steps
    mean = next(line.working for line in lines if line.working and "mean_load" in line.working.formula.id)
    assert len(mean.inputs["distance"]) == terms
