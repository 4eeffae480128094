"""Seeded properties of the statics, against vector mechanics done here with NumPy."""

import copy
import random
from itertools import pairwise

import numpy as np
import pytest

from thkcalc import axis
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics import blocks

# One for each orientation and layout. tests/test_mechanics_seeds.py runs more.
SEEDS = range(24)
DOWN = {"horizontal": (0, 0, -1), "inverted": (0, 0, 1), "wall": (0, -1, 0), "vertical": (-1, 0, 0)}
PRESENT = {"always": {1, -1, 0}, "moving": {1, -1}, "out": {1}, "back": {-1}}
# HDR25C as printed, in N and N*mm.
C0, MA, MA_TWO, MC = 39_500, 392e3, 2130e3, 574e3


def random_axis(seed):
    rng = random.Random(seed)

    def point(size):
        return [round(rng.uniform(-size, size), 1) for _ in range(3)]

    def items(count, name, value):
        during = list(PRESENT)
        return [{name: value(), "at": point(200), "during": rng.choice(during)} for _ in range(count)]

    return {
        "orientation": list(DOWN)[seed % 4],
        "rails": 1 + seed // 4 % 2,
        "blocks": ("one", "apart", "touching")[seed // 8 % 3],
        "drive": point(50)[1:],
        "mass": items(rng.randint(1, 3), "mass", lambda: round(rng.uniform(1, 40), 1)),
        "force": items(rng.randint(0, 3), "force", lambda: point(300)),
    }


def document(case):
    def typed(values, unit):
        return [f"{value} {unit}" for value in values]

    guide = {"part": "HDR25C", "rails": case["rails"], "blocks_per_rail": 1 if case["blocks"] == "one" else 2}
    guide |= {"rail_spacing": "180 mm"} if case["rails"] == 2 else {}
    guide |= {"one": {}, "apart": {"block_spacing": "240 mm"}, "touching": {"blocks_touch": True}}[
        case["blocks"]
    ]
    return {
        "motion": {
            "orientation": case["orientation"],
            "stroke": "280 mm",
            "speed": "120 mm/s",
            "accel_time": "0.04 s",
            "decel_time": "0.1 s",
            "cycles_per_minute": 5,
            "drive_at": typed(case["drive"], "mm"),
        },
        "mass": [m | {"mass": f"{m['mass']} kg", "at": typed(m["at"], "mm")} for m in case["mass"]],
        "force": [f | {"force": typed(f["force"], "N"), "at": typed(f["at"], "mm")} for f in case["force"]],
        "conditions": {"drag": "0 N"},
        "guide": guide,
        "screw": {"part": "BNK1402-3RRG0+416LC5Y"},
    }


def wrench(case, phase):
    """Force and moment that the blocks must carry, and the drive's force."""
    field = 9.80665 * np.array(DOWN[case["orientation"]]) - [phase.acceleration, 0, 0]
    acting = [(m, m["mass"] * field) for m in case["mass"]] + [
        (f, np.array(f["force"])) for f in case["force"]
    ]
    acting = [(item["at"], force) for item, force in acting if phase.direction in PRESENT[item["during"]]]
    drive = -sum(force[0] for _, force in acting)
    acting.append(([0, *case["drive"]], np.array([drive, 0.0, 0.0])))
    return sum(force for _, force in acting), sum(np.cross(at, force) for at, force in acting), drive


def places(case):
    xs = {"one": [0], "apart": [-120, 120], "touching": [0, 0]}[case["blocks"]]
    return [(x, y) for y in ([90, -90] if case["rails"] == 2 else [0]) for x in xs]


@pytest.mark.parametrize("seed", SEEDS)
def test_loads_match_equal_springs_under_a_rigid_table(seed):
    case = random_axis(seed)
    result = axis.check(document(case))
    x, y = np.array(places(case), float).T
    count, pitch_rating = len(x), MA_TWO if case["blocks"] == "touching" else MA
    for index, phase in enumerate(result.phases):
        force, moment, drive = wrench(case, phase)
        # Equal springs take the forces of least norm that are in equilibrium.
        radial = np.linalg.pinv([np.ones(count), y, -x]) @ [force[2], moment[0], moment[1]]
        lateral = np.linalg.pinv([np.ones(count), x]) @ [force[1], moment[2]]
        direct = 0 if y.any() else C0 / MC * abs(moment[0]) / count
        direct += 0 if x.any() else C0 / pitch_rating * (abs(moment[1]) + abs(moment[2])) / case["rails"]
        ours = [result.phase_loads[f"guide.block_{n + 1}"][index].value for n in range(count)]
        assert sorted(ours) == pytest.approx(sorted(abs(radial) + abs(lateral) + direct), abs=1e-6)
        friction = phase.direction * 0.003 * (abs(force[1]) + abs(force[2]))
        assert result.phase_loads["drive.axial_load"][index].value == pytest.approx(
            drive + friction, abs=1e-6
        )


@pytest.mark.parametrize("seed", SEEDS)
def test_block_forces_are_in_equilibrium_with_the_loads(seed):
    case = random_axis(seed)
    result = axis.check(document(case))
    layout = result.design.guide
    at = [(x * 120 * (case["blocks"] == "apart"), y * 90, 0) for x, y in layout.sides]
    for loads in result.load_cases:
        shares = blocks.share(Log(result.design), layout, loads)
        forces = np.array(
            [(0, s.lateral_load + s.yaw_load, s.radial_load + s.roll_load + s.pitch_load) for s in shares]
        )
        carried = np.cross(at, forces).sum(axis=0)
        for item in blocks.direct_moments(layout, [loads]):
            carried[("roll", "pitch", "yaw").index(item.moment)] += 1000 * getattr(loads, item.moment)
        force, moment, _ = wrench(case, loads.phases[0])
        assert forces.sum(axis=0) == pytest.approx(force, abs=1e-6)
        assert carried == pytest.approx(moment, abs=1e-5)


def headline(case):
    results = axis.check(document(case)).results
    return {name: quantity.value for name, quantity in results.items() if ".block_" not in name}


@pytest.mark.parametrize("seed", SEEDS)
def test_mirroring_across_the_plane_of_gravity_changes_nothing(seed):
    case = random_axis(seed)
    across = 2 if case["orientation"] == "wall" else 1
    mirrored = copy.deepcopy(case)
    mirrored["drive"][across - 1] *= -1
    for item in mirrored["mass"] + mirrored["force"]:
        item["at"][across] *= -1
    for item in mirrored["force"]:
        item["force"][across] *= -1
    assert headline(mirrored) == pytest.approx(headline(case))


@pytest.mark.parametrize("seed", SEEDS)
def test_doubling_every_load_leaves_an_eighth_of_the_life(seed):
    case = random_axis(seed)
    doubled = copy.deepcopy(case)
    for item in doubled["mass"]:
        item["mass"] *= 2
    for item in doubled["force"]:
        item["force"] = [2 * value for value in item["force"]]
    once, twice = headline(case), headline(doubled)
    for name in ("guide.life", "screw.life_hours", "support.life_hours"):
        assert twice[name] == pytest.approx(once[name] / 8)
    assert twice["guide.static_safety"] == pytest.approx(once["guide.static_safety"] / 2)


@pytest.mark.parametrize("seed", range(20))
def test_phases_cover_the_stroke_without_a_jump_in_speed(seed):
    rng = random.Random(seed)
    stroke, speed, up, down = (
        round(10 ** rng.uniform(*span), 3) for span in ((0, 3), (1, 3), (-2, 0), (-2, 0))
    )
    motion = {
        "stroke": f"{stroke} mm",
        "speed": f"{speed} mm/s",
        "accel_time": f"{up} s",
        "decel_time": f"{down} s",
    }
    phases = axis.check({"motion": motion | {"cycles_per_minute": 6}, "guide": {"part": "HDR15C"}}).phases
    assert sum(phase.distance for phase in phases if phase.direction == 1) == pytest.approx(stroke)
    assert phases[0].acceleration == pytest.approx(speed / up / 1000)
    for phase, following in pairwise(phases):
        assert phase.end_speed == following.start_speed
        assert phase.end_speed - phase.start_speed == pytest.approx(1000 * phase.acceleration * phase.time)
        assert abs(phase.start_speed + phase.end_speed) / 2 * phase.time == pytest.approx(phase.distance)
