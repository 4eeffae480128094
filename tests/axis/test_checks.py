"""Each check, with values worked out here from the printed ratings. The base design weighs 100 N."""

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


def test_one_rail_takes_roll_through_its_moment_factor(run):
    out = run(guide=GUIDE, mass=mass(10, y=50), motion={"accel_time": None})
    load = 100 + 15_700 / 155 * 5
    assert out.value["guide.max_load"] == approx(load)
    assert out.value["guide.static_safety"] == approx(15_700 / load)
    assert out.value["guide.life"] == approx((10_900 / 1.2 / load) ** 3 * 50)
    assert out.value["guide.life_hours"] == approx(out.value["guide.life"] * 1e6 / (280 * 360))
    assert out.status["motion.ramps"] == "warn"


def test_touching_blocks_take_pitch_whole_and_the_contact_factor(run):
    out = run(guide={"part": "HDR15C2UU+280L", "blocks_touch": True}, mass=mass(10, x=80))
    load = 50 + 15_700 / 601 * 8
    assert out.value["guide.static_safety"] == approx(0.81 * 15_700 / load)
    assert out.value["guide.life"] == approx((0.81 * 10_900 / 1.2 / load) ** 3 * 50)
    assert out.value["guide.rail_length"] == approx(140 + 2 * 61.4)


def test_a_load_at_rest_counts_for_static_safety_and_not_for_life(run):
    press = {"force": ["0 N", "0 N", "-900 N"]}
    relief = {"force": ["0 N", "0 N", "900 N"], "during": "moving"}
    out = run(guide=GUIDE, force=[press, relief])
    assert (out.value["guide.max_load"], out.value["guide.mean_load"]) == approx((1000, 100))


@pytest.mark.parametrize(
    ("safety", "status"), [(0.999, "fail"), (1, "warn"), (3.499, "warn"), (3.5, "pass"), (9, "pass")]
)
def test_static_safety_against_the_printed_range(run, safety, status):
    out = run(guide={"ratings": {"static_rating": f"{100 * safety} N"}})
    assert out.status["guide.static"] == status


def test_a_required_safety_replaces_the_range(run):
    guide = {"ratings": {"static_rating": "200 N"}}
    assert run(guide=guide, require={"static_safety": 2}).status["guide.static"] == "pass"
    assert run(guide=guide, require={"static_safety": 2.1}).status["guide.static"] == "fail"
    assert (
        run(guide=guide, conditions={"machine": "machine-tool", "impact": True}).status["guide.static"]
        == "fail"
    )


def test_a_screw_in_a_machine_tool_has_no_printed_range(run):
    tool = {"machine": "machine-tool"}
    assert run(screw=SCREW, conditions=tool).status["screw.static"] == "unchecked"
    assert run(screw=SCREW, conditions=tool, require={"static_safety": 4}).status["screw.static"] == "pass"
    crushed = run(screw=SCREW, conditions=tool, motion={"orientation": "vertical"}, mass=mass(300))
    assert crushed.status["screw.static"] == "fail"


@pytest.mark.parametrize(
    ("element", "basis", "life"),
    [
        ("ball", "50 km", 50 * 10**3),
        ("ball", "100 km", 50 * 12.6**3),
        ("roller", "100 km", 100 * 10 ** (10 / 3)),
        ("roller", "50 km", 100 * (10 / 1.23) ** (10 / 3)),
    ],
)
def test_outside_guides_on_each_basis(run, element, basis, life):
    ratings = OUTSIDE | {"rolling_element": element, "rating_distance": basis}
    assert run(guide={"ratings": ratings}, conditions={"load_factor": 1}).value["guide.life"] == approx(life)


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


def test_a_triangular_profile_keeps_the_accelerations(run):
    out = run(screw=SCREW, motion={"stroke": "100 mm", "speed": "500 mm/s", "accel_time": "0.5 s"})
    assert out.value["screw.speed"] == approx(math.sqrt(1000 * 100) * 60 / 2)
    assert out.status["motion.speed"] == "warn"
    exact = run(screw=SCREW, motion={"stroke": "6 mm"})
    assert "motion.speed" not in exact.status and len(exact.result.phases) == 5


def test_a_cycle_rate_that_cannot_be_delivered_fails(run):
    moving = 2 * (140 / 60 + 0.1)
    assert run(guide=GUIDE, motion={"cycles_per_minute": 60 / moving}).status["motion.cycle_time"] == "pass"
    assert run(guide=GUIDE, motion={"cycles_per_minute": 12.4}).result.verdict == "fail"


@pytest.mark.parametrize(("speed", "status"), [(83, "pass"), (84, "warn"), (142, "warn"), (143, "fail")])
def test_bnk0801_warns_above_5000_and_fails_above_8536(run, speed, status):
    out = run(screw={"part": "BNK0801-3G0+225LC5Y", "span": "160 mm"}, motion={"speed": f"{speed} mm/s"})
    assert (int(out.value["screw.critical_speed"]), int(out.value["screw.permissible_speed"])) == (
        43058,
        8536,
    )
    assert out.status["screw.speed"] == status


def test_mountings_that_a_bnk_cannot_have(run):
    out = run(
        screw={"part": "BNK0601-3G0+160LC5Y", "mounting": "fixed-supported"}, motion={"stroke": "90 mm"}
    )
    assert out.status["screw.mounting"] == "fail"
    assert out.value["screw.critical_speed"] == approx(3.4 * 5.3 / 160**2 * 1e7)
    assert "far_support" not in out.result.parts
    assert run(screw=SCREW | {"mounting": "fixed-fixed"}).status["screw.mounting"] == "warn"


@pytest.mark.parametrize(
    ("span", "status"), [(139, "fail"), (144, "warn"), (145, "pass"), (235, "pass"), (236, "fail")]
)
def test_the_span_is_one_that_the_shaft_can_have(run, span, status):
    # A 140 mm stroke centered in the part's 150 mm ends 145 mm from one end.
    assert run(screw=SCREW | {"span": f"{span} mm"}).status["screw.span"] == status


def test_shaft_limits_and_the_support_unit(run):
    out = run(screw=SCREW, motion={"orientation": "vertical"}, mass=mass(55))
    peak = 55 * 10.6
    assert out.value["screw.buckling_load"] == approx(10 * 7**4 / 235**2 * 1e4)
    assert out.value["screw.tension_load"] == approx(116 * 49)
    assert out.value["screw.static_safety"] == approx(2300 / peak)
    assert out.value["support.static_safety"] == approx(1760 / peak)
    assert out.value["support.life_hours"] == approx(out.value["screw.life_hours"] * (1.38 / 1.4) ** 3)
    assert (out.status["screw.static"], out.status["support.static"]) == ("pass", "warn")
    assert "fall protection" in out.advice


def test_positioning_budget(run):
    out = run(screw=SCREW | {"span": "200 mm"}, require={"positioning": "0.03 mm"})
    compliance = 200 / (math.pi * 3.5**2 * 206) + 1 / 80 + 1 / 35  # um/N
    assert out.value["screw.positioning_error"] == approx(0.02 + 6.3 * compliance / 1000 + 12e-6 * 5 * 200)
    assert out.status["screw.positioning"] == "fail"
    assert "screw.positioning" not in run(screw=SCREW).status


def test_motor_limits(run):
    motor = {
        "inertia": "1e-7 kg*m^2",
        "peak_torque": "0.03 N*m",
        "rated_torque": "0.01 N*m",
        "max_speed": "1500 rpm",
    }
    out = run(screw=SCREW, motor=motor)
    inertia = 10 * (0.002 / (2 * math.pi)) ** 2 + 7850 * math.pi * 0.008**4 / 32 * 0.235
    steady = 0.3 * 0.002 / (2 * math.pi * 0.9) + 0.02
    assert out.value["motor.load_inertia"] == approx(inertia)
    assert out.value["motor.peak_torque"] == approx(steady + (inertia + 1e-7) * 600 * math.pi)
    statuses = [
        out.status[f"motor.{name}"] for name in ("speed", "peak_torque", "rms_torque", "inertia_ratio")
    ]
    assert statuses == ["fail", "pass", "fail", "warn"]
    assert run(screw=SCREW, motor={"peak_torque": "1 N*m"}).status["motor.peak_torque"] == "unchecked"


@pytest.mark.parametrize(
    ("part", "drag"),
    [("HDR25C2SSHH+640L", 4 * (11.7 + 8.7)), ("HDR25C2DD+640L", 4 * 11.7), ("HDR25C2+640L", 0)],
)
def test_seal_drag_of_every_block_loads_the_screw(run, part, drag):
    guide = {"part": part, "rails": 2, "rail_spacing": "200 mm", "block_spacing": "200 mm"}
    out = run(screw=SCREW, guide=guide)
    assert out.value["screw.max_load"] == approx(6 + 0.3 + drag)
    assert ("understates double seals" in out.assumed) == ("DD" in part)


@pytest.mark.parametrize(
    ("changes", "name", "status"),
    [
        ({"guide": {"part": "HDR15C1UU+201L"}}, "guide.rail_length", "fail"),
        ({"guide": {"part": "HDR15C1UU+202L"}}, "guide.rail_length", "pass"),
        ({"guide": {"part": "HDR15C"}}, "guide.rail_length", "unchecked"),
        ({"guide": {"part": "HDR15C2UU+280L", "block_spacing": "61 mm"}}, "guide.block_spacing", "fail"),
        ({"guide": {"part": "HDR15C2", "block_spacing": "61.4 mm"}}, "guide.block_spacing", "fail"),
        ({"guide": {"part": "HDR15C2", "block_spacing": "67 mm"}}, "guide.block_spacing", "warn"),
        ({"guide": {"part": "HDR15C2", "block_spacing": "68 mm"}}, "guide.block_spacing", "pass"),
        ({"guide": GUIDE | {"rails": 2, "rail_spacing": "46 mm"}}, "guide.rail_spacing", "fail"),
        ({"motion": {"stroke": "122.8 mm"}}, "guide.short_stroke", "warn"),
        ({"motion": {"stroke": "122.9 mm"}}, "guide.short_stroke", "pass"),
        ({"conditions": {"temperature": "80 degC"}}, "guide.temperature", "pass"),
        ({"conditions": {"temperature": "81 degC"}}, "guide.temperature", "fail"),
        ({"conditions": {"temperature": "-20 degC"}}, "guide.temperature", "warn"),
        ({"conditions": {"temperature": "101 degC"}}, "guide.life", "unchecked"),
        ({"conditions": {"temperature": "101 degC", "temperature_factor": 0.9}}, "guide.life", "pass"),
        ({"conditions": {"load_factor": 1}, "motion": {"speed": "300 mm/s"}}, "guide.load_factor", "warn"),
        ({"guide": {"part": "HDR20C1UUC0+280L"}}, "guide.preload", "warn"),
        ({"guide": {"part": "HDR20C1UUF+280LF"}}, "guide.surface", "warn"),
    ],
)
def test_guide_fit_and_conditions(run, changes, name, status):
    assert run(**{"guide": GUIDE} | changes).status[name] == status


def test_a_slide_reports_the_printed_safety_and_is_judged_after_the_load_factor(run):
    out = run(slide={"part": "LSP2080"}, motion={"stroke": "40 mm"}, mass=mass(40))
    assert out.value["slide.static_safety"] == approx(559 / 400)
    assert out.check["slide.static"].capacity.value == approx(559 / 400 / 1.2)
    assert out.status["slide.static"] == "warn"
    assert out.value["slide.life"] == approx((304 / 1.2 / 400) ** 3 * 50)
    assert run(slide={"part": "LSP2080"}).status["slide.stroke"] == "fail"


def test_a_slide_has_no_load_factor_above_one_meter_a_second(run):
    fast = {"stroke": "40 mm", "speed": "1.1 m/s", "accel_time": "0.01 s"}
    out = run(slide={"part": "LSP2080"}, motion=fast, mass=mass(1))
    assert out.status["slide.static"] == out.status["slide.life"] == "unchecked"
    given = run(slide={"part": "LSP2080"}, motion=fast, mass=mass(1), conditions={"load_factor": 2})
    assert given.status["slide.life"] == "pass"


@pytest.mark.parametrize(
    ("motion", "slide"),
    [
        ({"orientation": "vertical"}, {}),
        ({}, {"drive": "pneumatic"}),
        ({}, {"drive": "cam"}),
        ({}, {"drive": "crank"}),
        ({}, {"large_moment": True}),
        ({}, {"external_stopper": True}),
    ],
)
def test_each_cause_of_cage_creep_calls_for_a_rack(run, motion, slide):
    for part, status in (("LS1077", "fail"), ("LSP1390", "pass")):
        assert run(slide=slide | {"part": part}, motion=motion).status["slide.cage_creep"] == status


def test_a_moment_on_an_ls_warns_from_a_fifth_of_the_permissible_one(run):
    def status(y, **slide):
        return run(slide={"part": "LS1077", **slide}, mass=mass(1, y=y)).status["slide.cage_creep"]

    assert (status(31), status(32), status(32, large_moment=False)) == (
        "pass",
        "warn",
        "pass",
    )  # MC is 1.57 N*m


def test_the_cylinder_of_an_lsc(run):
    def lifting(pressure, speed="60 mm/s"):
        motion = {"orientation": "vertical", "stroke": "30 mm", "speed": speed}
        return run(slide={"part": "LSC1530", "pressure": pressure}, motion=motion, mass=mass(5))

    assert lifting("4 bar").value["slide.thrust"] == approx(86.3 * 0.8)
    assert [lifting(p).status["slide.thrust"] for p in ("310 kPa", "300 kPa", None)] == [
        "pass",
        "fail",
        "unchecked",
    ]
    assert [lifting(p).status["slide.pressure"] for p in ("99 kPa", "700 kPa", "701 kPa")] == [
        "fail",
        "pass",
        "fail",
    ]
    speeds = ("49 mm/s", "50 mm/s", "300 mm/s", "301 mm/s")
    assert [lifting("4 bar", v).status["slide.speed"] for v in speeds] == ["fail", "pass", "pass", "fail"]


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


def test_advice_follows_the_environment_and_the_duty(run):
    out = run(guide=GUIDE, conditions={"environment": ["Clean room", "weld-spatter", "coolant"]})
    assert "AFE-CA" in out.advice and "Consider ZZHH" in out.advice and "AFB-LF" not in out.advice
    assert "992 h" in out.advice  # 100 km at 280 mm a cycle and 360 cycles an hour
    assert (
        "HDR15C2UU+280L"
        in run(guide={"part": "HDR15CUU+280L", "blocks_per_rail": 2, "blocks_touch": True}).advice
    )


def test_the_least_reserve_governs_rather_than_the_tightest_fit(run):
    assert run(screw=SCREW).result.governing.id == "screw.speed"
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


@pytest.mark.parametrize(("rise", "status"), [("10 K", "pass"), ("11 K", "warn")])
def test_a_stated_rise_counts_toward_the_temperature_of_a_screw(run, rise, status):
    conditions = {"temperature": "70 degC", "temperature_rise": rise}
    assert run(screw=SCREW, conditions=conditions).status["screw.temperature"] == status


def test_keys_without_effect_are_named(run):
    out = run(
        guide=GUIDE, conditions={"drag": "5 N", "machine": "machine-tool"}, require={"static_safety": 2}
    )
    assert "without effect in this design: conditions.machine, conditions.drag." in out.assumed
    assert "without effect" not in run(screw=SCREW, conditions={"drag": "5 N"}).assumed
