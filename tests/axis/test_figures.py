"""Figures and lines that a sheet shows beside its checks, and that no limit depends on."""

import math

import pytest
from pytest import approx

from tests.axis.by_hand import guide
from tests.axis.designs import (
    BNK,
    DUTY,
    HDR,
    LIFT,
    LSP,
    MM_PER_HOUR,
    OWN_SCREW,
    STEP_TIME,
    STEPS,
    VERTICAL,
    Outcome,
    document,
    mm,
    newtons,
)
from thkcalc import sheet

GUIDE_KM = guide.life()


def run(changes):
    return Outcome(document(changes))


def lines_of(formula, changes):
    return sum(step.working.formula.id == formula for step in run(changes).result.steps if step.working)


@pytest.mark.parametrize(
    ("required", "reached"),
    [("1 km", GUIDE_KM), ("1 h", GUIDE_KM * 1e6 / 200 * (2 * STEP_TIME + 1) / 3600)],
)
def test_a_guides_life_in_a_cycle_of_steps(required, reached):
    assert run(HDR | STEPS | {"require.life": required}).check["guide.life"].capacity.value == approx(reached)


def test_a_check_that_lacks_one_side_shows_the_other():
    life = run(HDR | {"require": None}).check["guide.life"]
    assert (life.status, life.demand) == ("unchecked", None)
    assert life.capacity.value == approx(GUIDE_KM * 1e6 / MM_PER_HOUR)
    belt = run(VERTICAL | {"drive": {"travel_per_turn": "100 mm", "efficiency": 1}})
    torque = belt.check["motor.peak_torque"]
    assert (torque.status, torque.capacity) == ("unchecked", None)
    assert torque.demand.value == approx(106 * 0.1 / (2 * math.pi))


@pytest.mark.parametrize(("safety", "status"), [(1.01, "unchecked"), (0.99, "fail")])
def test_a_slide_in_a_machine_tool_fails_below_the_range_of_a_general_machine(safety, status):
    loaded = {"conditions.machine": "machine-tool", "mass.mass": f"{559 / 1.2 / safety / 10} kg"}
    check = run(LSP | loaded).check["slide.static"]
    assert (check.status, check.capacity.value) == (status, approx(safety))


def test_a_preloaded_life_in_turns_is_that_in_hours():
    value = run(BNK).value
    turns_an_hour = MM_PER_HOUR / 2
    assert value["screw.life_revolutions_preloaded"] == approx(
        value["screw.life_hours_preloaded"] * turns_an_hour
    )


def test_the_deflection_is_the_load_over_the_rigidity():
    value = run(OWN_SCREW | {"require.positioning": "1 mm"}).value
    assert value["screw.elastic_deflection"] == approx(106 / value["screw.rigidity"] / 1000)


def test_a_brake_holds_the_greatest_load_at_rest():
    rows = [("200 N", "0 rpm"), ("-400 N", "0 rpm"), ("900 N", "100 rpm")]
    duty = [{"axial_load": load, "speed": speed, "time": "1 s"} for load, speed in rows]
    assert run(DUTY | {"duty": duty}).value["motor.holding_torque"] == approx(400 * 0.01 / (2 * math.pi))


def test_without_a_dwell_a_brake_holds_the_greatest_load_between_moves():
    steps = {"step": [{"name": "feed", "move": "100 mm"}, {"move": "-100 mm"}]}
    pushed = {"force.force": newtons(-50, 0, 0), "force.during": "feed"}
    held = run(LIFT | STEPS | steps | pushed).value["motor.holding_torque"]
    assert held == approx(150 * 0.002 / (2 * math.pi))


def test_blocks_that_mirror_each_other_share_a_line():
    four = {"guide.part": "HDR15C4UU+640L", "guide.block_spacing": "130 mm", "mass.at": mm(50, 0, 0)}
    assert lines_of("loads.block_share", four | {"motion.accel_time": None}) == 2


@pytest.mark.parametrize(("rows", "shown"), [(16, True), (17, False)])
def test_only_a_short_cycle_has_lines_for_its_columns(rows, shown):
    duty = [{"axial_load": f"{100 + n} N", "speed": "100 rpm", "time": "1 s"} for n in range(rows)]
    design = DUTY | {"duty": duty, "screw.preload": "5 %"}
    assert lines_of("motion.mean_speed", design) == shown
    assert lines_of("life.loaded_side", design) == shown * rows


@pytest.mark.parametrize("turned", [{}, {"motion.tilt": "30 deg"}, {"motion.incline": "30 deg"}])
def test_no_zero_has_a_sign(turned):
    result = run(HDR | turned).result
    numbers = [n for phase in result.phases for n in (phase.start_speed, phase.end_speed, phase.acceleration)]
    assert {str(number) for number in numbers if not number} == {"0.0"}


@pytest.mark.parametrize("stroke", range(101, 131))
def test_a_move_that_is_all_ramps_peaks_at_twice_its_mean_speed(stroke):
    time = 2 * math.sqrt(stroke / 3000)
    motion = {"stroke": f"{stroke} mm", "move_time": f"{time!r} s", "acceleration": "3 m/s^2"}
    top = max(phase.end_speed for phase in run(HDR | {"motion": motion}).result.phases)
    assert top == approx(2 * stroke / time)


def test_masses_are_numbered_from_one():
    assert "Mass 1, 2" in sheet.render(run(HDR | {"mass": [{"mass": "1 kg"}] * 2}).result, "md").decode()
