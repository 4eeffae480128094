"""What holds across the checks: missing data, no load, defaults, and which check governs."""

import math

import pytest
from pytest import approx

from thkcalc import axis
from thkcalc.units import Quantity

SCREW = {"part": "BNK0802-3RRG0+235LC5Y"}
GUIDE = {"part": "HDR15C1UU+280L"}
OUTSIDE = {"dynamic_rating": "1 kN", "static_rating": "2 kN"}


def mass(kilograms, x=0, y=0, z=0):
    return [{"mass": f"{kilograms} kg", "at": [f"{x} mm", f"{y} mm", f"{z} mm"]}]


def test_a_load_at_rest_counts_for_static_safety_and_not_for_life(run):
    press = {"force": ["0 N", "0 N", "-900 N"]}
    relief = {"force": ["0 N", "0 N", "900 N"], "during": "moving"}
    out = run(guide=GUIDE, force=[press, relief])
    assert (out.value["guide.max_load"], out.value["guide.mean_load"]) == approx((1000, 100))


def test_a_slide_in_a_machine_tool_has_no_printed_range(run):
    tool = {"slide": {"part": "LSP2080"}, "conditions": {"machine": "machine-tool"}}
    assert run(**tool).status["slide.static"] == "unchecked"
    assert run(**tool, require={"static_safety": 4}).status["slide.static"] == "pass"
    assert run(**tool, mass=mass(300)).status["slide.static"] == "fail"


def test_missing_data_is_never_a_pass(run):
    out = run(guide={"ratings": OUTSIDE}, screw={"ratings": {}}, mass=mass(10, y=5))
    names = "guide.static guide.life guide.rail_length screw.stroke screw.speed screw.buckling screw.static"
    for name in [*names.split(), "screw.life", "support.static", "support.life"]:
        assert out.status[name] == "unchecked", name
    assert "guide.ratings.moment_c" in str(out.check["guide.life"].fix)
    assert "guide.life" not in out.value
    assert out.result.verdict == "incomplete"
    assert run(guide={"ratings": OUTSIDE | {"rolling_element": "roller"}}).status["guide.life"] == "unchecked"


def test_one_known_speed_limit_can_fail_a_screw_but_not_pass_it(run):
    screw = {"span": "1000 mm", "ratings": {"lead": "10 mm", "root_diameter": "10 mm"}}  # whirls at 340
    assert run(screw=screw).status["screw.speed"] == "fail"
    slow = run(screw=screw, motion={"speed": "50 mm/s"}).check["screw.speed"]
    assert (slow.status, slow.capacity) == ("unchecked", None)


def test_life_needs_a_requirement_and_may_be_a_distance(run):
    assert run(guide=GUIDE, require=None).status["guide.life"] == "unchecked"
    no_rate = {"cycles_per_minute": None}
    assert run(guide=GUIDE, motion=no_rate).status["guide.life"] == "unchecked"
    out = run(guide=GUIDE, screw=SCREW, motion=no_rate, require={"life": "5000 km"})
    assert (out.status["guide.life"], out.check["screw.life"].demand) == ("pass", Quantity(5000, "km"))


def test_an_unloaded_part_has_unlimited_life(run):
    out = run(guide=GUIDE, motion={"orientation": "vertical"})
    assert out.value["guide.life"] == out.value["guide.life_hours"] == math.inf
    assert out.status["guide.life"] == out.status["guide.static"] == "pass"
    assert "Preload" in str(out.check["guide.life"].notes[0])
    assert run(screw=SCREW, mass=None).value["screw.life_hours"] == math.inf


def test_a_slide_has_no_load_factor_above_one_meter_a_second(run):
    fast = {"stroke": "40 mm", "speed": "1.1 m/s", "accel_time": "0.01 s"}
    out = run(slide={"part": "LSP2080"}, motion=fast, mass=mass(1))
    assert out.status["slide.static"] == out.status["slide.life"] == "unchecked"
    given = run(slide={"part": "LSP2080"}, motion=fast, mass=mass(1), conditions={"load_factor": 2})
    assert given.status["slide.life"] == "pass"


def test_defaults_are_listed_and_given_values_are_not(run):
    bare = run(screw=SCREW, guide=GUIDE, conditions=None).assumed
    for key in (
        "gravity",
        "load_factor",
        "friction",
        "drag",
        "temperature",
        "temperature_rise",
        "impact",
        "machine",
    ):
        assert f"conditions.{key}" in bare
    for key in ("screw.span", "screw.mounting", "screw.efficiency", "screw.support", "motion.decel_time"):
        assert key in bare
    assert "load_factor" not in run(screw=SCREW, conditions={"load_factor": 1.3}).assumed


def test_the_least_reserve_governs_rather_than_the_tightest_fit(run):
    assert run(screw=SCREW | {"preload": "0 %"}).result.governing.id == "screw.speed"
    assert run(screw=SCREW, motion={"stroke": "151 mm"}).result.governing.id == "screw.stroke"


@pytest.mark.parametrize("excess", [1e-3, 1e-5, 1e-7])
def test_rounding_keeps_the_order_of_demand_and_capacity(excess):
    def shown(demand, capacity):
        check = axis.Check(
            "screw.stroke", "fail", Quantity(demand, ""), Quantity(capacity, ""), capacity / demand
        )
        return [float(text) for text in check.shown()]

    demand, capacity, margin = shown(150.07 + excess, 150.07)
    assert demand > capacity and margin < 1
    demand, capacity, margin = shown(150.07 - excess, 150.07)
    assert demand <= capacity and margin >= 1


def test_torque_without_ramps_is_not_passed(run):
    motor = {"inertia": "5e-6 kg*m^2", "peak_torque": "1 N*m"}
    assert run(screw=SCREW, motor=motor).status["motor.peak_torque"] == "pass"
    assert (
        run(screw=SCREW, motor=motor, motion={"accel_time": None}).status["motor.peak_torque"] == "unchecked"
    )


def test_keys_without_effect_are_named(run):
    out = run(guide=GUIDE, conditions={"temperature_rise": "5 K"}, require={"positioning_from": "both"})
    assert "in this design: conditions.temperature_rise, require.positioning_from." in out.assumed
    assert "without effect" not in run(screw=SCREW, conditions={"drag": "5 N"}).assumed


def test_a_check_that_lacks_its_input_is_not_passed_or_not_listed(run):
    assert run(guide={"part": "HDR15C"}).status["guide.rail_length"] == "unchecked"
    assert run(guide=GUIDE, conditions={"temperature": "101 degC"}).status["guide.life"] == "unchecked"
    assert run(screw=SCREW, motor={"peak_torque": "1 N*m"}).status["motor.peak_torque"] == "unchecked"
    assert run(slide={"part": "LSC1530"}).status["slide.thrust"] == "unchecked"
    assert "screw.positioning" not in run(screw=SCREW).status


@pytest.mark.parametrize(
    ("demand", "capacity", "shown"),
    [(100.123456, 150.98765, [100.12, 150.9]), (150.0012, 150.0001, [150.001, 150])],
)
def test_a_check_shows_more_figures_only_where_the_order_needs_them(demand, capacity, shown):
    check = axis.Check("screw.stroke", "pass", Quantity(demand, ""), Quantity(capacity, ""))
    assert [float(text) for text in check.shown()[:2]] == shown


def test_a_belt_without_a_motor_to_check_does_not_pass(run):
    belt = {"drive": {"travel_per_turn": "100 mm"}}
    bare = run(**belt)
    assert (bare.result.verdict, bare.status["motor.peak_torque"]) == ("incomplete", "unchecked")
    assert "without effect in this design: require.life." in bare.assumed
    assert "the belt or rack is not" in bare.advice
    assert run(**belt, guide=GUIDE).result.verdict == "pass"


def test_a_counterweight_without_mass_has_no_rope_to_go_slack(run):
    hard = {"screw": SCREW, "motion": {"accel_time": "0.001 s"}}
    assert "motion.slack_rope" in run(**hard, counterweight={"mass": "1 kg"}).status
    assert "motion.slack_rope" not in run(**hard, counterweight={"mass": "0 kg"}).status
