"""The guides of catalog 511 in a checked axis."""

import pytest

from thkcalc import axis


def check(part, orientation="inverted", **more):
    motion = {"stroke": "500 mm", "speed": "500 mm/s", "accel_time": "0.1 s", "cycles_per_minute": 10}
    layout = {"rails": 2, "blocks_per_rail": 2, "block_spacing": "300 mm", "rail_spacing": "300 mm"}
    design = {
        "motion": {"orientation": orientation, **motion},
        "mass": [{"mass": "1100 kg", "at": ["0 mm", "0 mm", "50 mm"]}],
        "require": {"life": "20000 h"},
        "guide": {"part": part, **layout},
    }
    return axis.check(design | more)


def test_a_radial_type_has_half_its_ratings_upside_down():
    # Reverse ratings of 0.50 C and 0.50 C0 (A1-58) leave an eighth of the life and half of the safety.
    hanging, upright = check("SSR25XW2UU+1000LY"), check("SSR25XW2UU+1000LY", "horizontal")
    assert (hanging.verdict, upright.verdict) == ("fail", "pass")
    assert hanging.results["guide.life_hours"].value == pytest.approx(4876, rel=0.001)
    assert hanging.results["guide.static_safety"].value == pytest.approx(5.8, abs=0.05)
    assert upright.results["guide.life_hours"].value == pytest.approx(8 * 4876, rel=0.001)


def test_a_four_way_type_lasts_as_long_upside_down():
    hanging, upright = (check("HSR25A2UU+1000L", way).results for way in ("inverted", "horizontal"))
    assert hanging["guide.life"].value == pytest.approx(upright["guide.life"].value)


@pytest.mark.parametrize(("part", "named"), [("HDR25C2UU+1000L", True), ("HSR25A2UU+1000L", False)])
def test_a_standard_grease_is_named_only_where_the_catalog_names_one(part, named):
    advice = " ".join(item.text("en") for item in check(part).advice)
    assert ("AFB-LF" in advice, "no standard grease for HSR" in advice) == (named, not named)


@pytest.mark.parametrize(("seals", "understated"), [("UU", False), ("SS", True)])
def test_drag_printed_for_end_seals_is_said_to_understate_others(seals, understated):
    result = check(f"HSR25A2{seals}+1000L", screw={"part": "BNK1402"})
    assert ("assumptions.end_seals" in [item.key for item in result.assumptions]) == understated
