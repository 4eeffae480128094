"""Whole designs whose outcome is easy to get wrong, and ordinary ones that must pass without a warning."""

import tomllib

import pytest
from pytest import approx

from tests.axis.designs import BNK, HDR, LSC, LSP, OWN_GUIDE, OWN_SCREW, Outcome, document, mm, newtons
from thkcalc import axis, sheet


def run(stroke, speed, rate, mass, changes, ramp=0.1):
    """In mm, mm/s, cycles a minute and kg, under standard gravity."""
    motion = {"stroke": f"{stroke} mm", "speed": f"{speed} mm/s", "accel_time": f"{ramp} s"}
    given = {"motion": motion | {"cycles_per_minute": rate}, "mass.mass": f"{mass} kg", "conditions": None}
    return Outcome(document(given | changes))


def ratings(family, **values):
    return {f"{family}.ratings.{name}": value for name, value in values.items()}


def not_passed(out):
    return {name: status for name, status in out.status.items() if status != "pass"}


def square(part, spacing):
    return {"guide.part": part, "guide.rails": 2} | {
        f"guide.{k}_spacing": f"{spacing} mm" for k in ("block", "rail")
    }


ROLLED = ratings(
    "screw", dynamic_rating="5.4 kN", static_rating="13.6 kN", lead="40 mm", stroke="1050 mm",
    diameter="20 mm", root_diameter="17.5 mm", ball_center_diameter="20.75 mm", shaft_length="1200 mm",
    travel_error="0.05 mm", dn_limit=70000, rigidity="160 N/um", support_dynamic_rating="7.6 kN",
    support_permissible_load="4 kN", support_rigidity="100 N/um",
) | {"screw.mounting": "fixed-supported"}  # fmt: skip


@pytest.mark.parametrize(("preload", "hours"), [("2 %", 371_563), (None, 41_836), ("10 %", 5855)])
def test_the_starter_with_preload(preload, hours):
    starter = tomllib.loads(axis.template())
    starter["screw"] |= {"preload": preload} if preload else {}
    out = Outcome(starter)
    assert out.value["screw.life_hours"] == approx(1.15e6, rel=5e-3)
    assert out.value["screw.life_hours_preloaded"] == approx(hours, abs=1)
    assert out.result.verdict == ("pass" if hours > 20_000 else "fail")
    if not preload:
        estimate, ceiling = map(str, out.check["screw.life_preloaded"].notes)
        assert "our estimate: 5%" in estimate and "ceiling of 10%" in ceiling and "585" in ceiling


def test_the_preload_to_ask_for_is_met_and_the_next_figure_is_not():
    design = BNK | {"require.life": "300000 h"}
    fix = str(Outcome(document(design)).check["screw.life_preloaded"].fix)
    percent = float(fix.partition("preload of ")[2].partition("%")[0])
    for given, status in ((percent, "pass"), (percent + 0.1, "fail")):
        assert (
            Outcome(document(design | {"screw.preload": f"{given} %"})).status["screw.life_preloaded"]
            == status
        )


def test_an_estimated_preload_never_fails_a_design():
    out = Outcome(document(BNK | {"require.life": "1e12 h"}))
    assert (out.status["screw.life"], out.status["screw.life_preloaded"]) == ("fail", "warn")
    assert "however small" in str(out.check["screw.life_preloaded"].fix)


def test_backlash_counts_unless_the_approach_is_one_way():
    def status(changes):
        design = ROLLED | {"screw.span": "400 mm", "require.positioning": "0.09 mm"}
        return run(300, 500, 8, 40, design | changes, 0.15).status["screw.positioning"]

    loose = ratings("screw", axial_clearance="0.1 mm")
    assert status({}) == "unchecked"
    assert status(loose) == "fail"
    assert status(loose | {"require.positioning_from": "one-way"}) == "pass"
    assert status({"require.positioning": "0.06 mm"}) == "fail"  # Even without any clearance.


def test_a_shaft_fixed_at_both_ends_is_four_times_as_stiff():
    def softness(mounting):
        out = run(1000, 300, 4, 40, ROLLED | {"screw.mounting": mounting, "screw.span": "1100 mm"})
        return 1 / out.value["screw.rigidity"] - 1 / 128 - 1 / 100

    assert [1 / softness("fixed-supported"), 1 / softness("fixed-fixed")] == approx([45.04, 180.2], rel=1e-3)


def test_close_blocks_warn_with_both_lives():
    close = {"guide.part": "HDR25C2SS+700L", "guide.block_spacing": "96.4 mm", "mass.at": mm(300, 0, 0)}
    out = run(400, 200, 10, 110, close)
    assert not_passed(out) == {"guide.close_blocks": "warn"}
    assert "Guide life would then be 2850 h, in place of 2537" in said(out, "guide.close_blocks")


def said(out, check):
    return str(out.check[check].fix).replace("\xa0", " ")


def test_impact_warns_with_the_life_in_the_next_band():
    out = run(300, 200, 10, 300, {"guide.part": "HDR20C1SS+400L", "conditions.impact": True})
    assert not_passed(out) == {"guide.impact": "warn"}
    lives = out.value["guide.life_hours"], out.check["guide.impact"].capacity.value
    assert lives == approx((24_500, 12_540), rel=1e-3)


def test_a_slide_warns_with_the_life_over_its_travel():
    out = run(50, 100, 30, 2.4, {"slide.part": "LSP1390"})
    assert not_passed(out) == {"slide.travel": "warn"}
    lives = out.value["slide.life_hours"], out.check["slide.travel"].capacity.value
    assert lives == approx((47_720, 11_000), rel=1e-3)


def test_seal_drag_does_not_help_the_motor_hold():
    design = square("HDR20C2SSHH+520L", 200) | {
        "motion.orientation": "vertical",
        "mass.at": mm(0, 0, 50),
        "screw.part": "BNK1002-3RRG0+293LC5Y",
        "motor": {"inertia": "2e-6 kg*m^2", "rated_torque": "0.032 N*m"},
    }
    out = run(190, 100, 0.5, 10, design)
    assert not_passed(out) == {"motor.rms_torque": "fail"}
    assert out.value["motor.rms_torque"] == approx(0.035, abs=0.001)


def test_a_hanging_table_takes_the_reverse_ratings():
    hung = square(None, 300) | {
        "motion.orientation": "inverted",
        "mass.at": mm(0, 0, 50),
        "guide.blocks_per_rail": 2,
    }
    hung |= ratings("guide", dynamic_rating="31.5 kN", static_rating="36.4 kN")
    assumed = run(500, 500, 10, 1100, hung)
    assert assumed.value["guide.life_hours"] == approx(39_010, rel=1e-3)
    for name, key in (("guide.life", "reverse_dynamic_rating"), ("guide.static", "reverse_static_rating")):
        assert any("equal ratings" in str(note) and key in str(note) for note in assumed.check[name].notes)
    halved = ratings("guide", reverse_dynamic_rating="15.75 kN", reverse_static_rating="18.2 kN")
    out = run(500, 500, 10, 1100, hung | halved)
    assert out.status["guide.life"] == "fail"
    assert out.value["guide.life_hours"] == approx(4876, rel=1e-3)
    assert out.value["guide.static_safety"] == approx(5.8, abs=0.05)
    assert not any("equal ratings" in str(note) for note in out.check["guide.life"].notes)


def test_one_block_under_an_overhang_has_the_printed_corner_loads():
    """General Catalog A-87. These made-up ratings give its factors 0.275 and 0.129, and half in reverse."""
    block = ratings(
        "guide", static_rating="20 kN", reverse_static_rating="10 kN", moment_a=f"{20 / 0.275} N*m",
        moment_c=f"{20 / 0.129} N*m",
    )  # fmt: skip
    out = Outcome(
        document(block | {"mass.mass": "9.8 kg", "mass.at": mm(-200, -100, 0), "motion.accel_time": None})
    )
    corners = {step.working.formula.id: step.working.value for step in out.result.steps if step.working}
    assert [corners["guide.pressing_load"], corners["guide.pulling_load"]] == approx([6752, 3218], rel=5e-3)
    assert out.value["guide.static_safety"] == approx(20_000 / 6752, rel=5e-3)


def test_a_span_shorter_than_the_free_length_warns_only_where_it_matters():
    design = {"screw.part": "BNK1402-3RRG0+416LC5Y", "screw.mounting": "fixed-free", "screw.span": "300 mm"}
    fast = run(300, 160, 4, 3, design)
    assert not_passed(fast) == {"screw.span": "warn", "screw.overtravel": "warn"}
    assert "unsupported over 349 mm" in said(fast, "screw.span")
    assert not_passed(run(290, 100, 4, 3, design)) == {}


LIFTED = {"motion.orientation": "vertical", "mass.at": mm(0, 0, 10)}
HARSH = {
    "conditions": {"impact": True, "machine": "machine-tool"},
    "require": {"life": "300 h", "static_safety": 1.2},
}
WARNED = {
    "slide.thrust": (15, 50, 10, 3.65, LIFTED | {"slide": {"part": "LSC1015", "pressure": "500 kPa"}}),
    "guide.speed guide.acceleration": (2500, 15000, 20, 2, square("HDR25C2SS+3000L", 200), 0.05),
    "guide.static guide.life_range": (300, 100, 1, 1200, HARSH | {"guide.part": "HDR15C1SS+400L"}),
    "guide.matched_rails": (600, 300, 10, 50, square("HDR25C2SSC1+1200LP", 200)),
    "motion.no_load": (140, 60, 6, 0, BNK | HDR | {"mass": None}),
    "slide.load_factor": (100, 2000, 10, 0.5, {"slide.part": "LSP25150", "conditions.load_factor": 1}, 0.04),
    "screw.short_stroke": (0.2, 5, 300, 3, {"screw.part": "BNK0802-3RRG0+125LC5Y"}, 0.01),
    "slide.short_stroke": (0.2, 5, 300, 3, {"slide.part": "LSP2080"}, 0.01),
    "guide.environment screw.environment": (140, 60, 6, 3, BNK | HDR | {"conditions.environment": "vacuum"}),
}


@pytest.mark.parametrize("checks", WARNED)
def test_a_doubtful_design_warns_of_that_alone(checks):
    assert not_passed(run(*WARNED[checks])) == dict.fromkeys(checks.split(), "warn")


SERVO = {"motor": {"inertia": "3e-5 kg*m^2", "peak_torque": "3.8 N*m", "rated_torque": "1.27 N*m"}}
TABLE = square("HDR20C2SS+520L", 160) | {"mass.at": mm(10, 20, 60), "screw.part": "BNK1402-3RRG0+416LC5Y"}
INDEXING = {
    "motion.stroke": None,
    "step": [{"move": "50 mm", "dwell": "1 s", "repeat": 4}, {"move": "-200 mm", "move_time": "2.5 s"}],
}
ORDINARY = {
    "table": (250, 100, 4, 30, TABLE | SERVO),
    "lift": (250, 100, 2, 8, TABLE | SERVO | {"motion.orientation": "vertical"}),
    "wall in dust": (
        250,
        100,
        4,
        30,
        TABLE | {"motion.orientation": "wall", "conditions.environment": "dust"},
    ),
    "slope": (250, 100, 2, 15, TABLE | {"motion.incline": "20 deg", "conditions.impact": True}),
    "indexing": (250, 100, 4, 30, TABLE | SERVO | INDEXING),
    "machine tool": (
        90,
        20,
        1,
        5,
        {"screw.part": "BNK1402-3RRG0+216LC5Y", "conditions.machine": "machine-tool"},
    ),
    "matched rails": (600, 300, 10, 50, square("HDR25C2SSC1+1200LP-II", 200)),
    "belt": (
        900,
        1500,
        15,
        8,
        square("HDR15C2SS+1240L", 130) | SERVO | {"drive": {"travel_per_turn": "100 mm", "ratio": 5}},
        0.3,
    ),
    "outside parts": (140, 60, 6, 10, OWN_SCREW | OWN_GUIDE | {"force.force": newtons(0, 10, 0)}),
    "slide": (40, 100, 20, 1, {"slide.part": LSP["slide.part"]}),
    "cylinder": (30, 100, 20, 1, {"slide.part": LSC["slide.part"], "slide.pressure": "0.4 MPa"}),
}


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_design_passes_cleanly(name):
    out = run(*ORDINARY[name])
    assert not_passed(out) == {}
    assert sheet.render(out.result, "text", "zh-Hant")
