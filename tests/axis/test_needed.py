"""When nothing fits, `select` gives the ratings that would."""

import pytest

from tests.axis.designs import document
from tests.axis.test_sets import FOUR, LIFT, LIGHT, SLOW, printed
from thkcalc import axis


def test_the_needed_ratings_are_the_least_that_pass():
    heavy = LIFT | {"mass": [{"mass": "900 kg"}]}
    del heavy["guide"]
    selection = axis.select(heavy)
    needed = selection.as_json()["needed"]["screw"]
    assert (selection.sets, selection.unmet, needed["stroke"]["value"]) == ((), ("screw",), 210)
    # Life is (Ca / (1.2 F))^3 million turns. F is the weight, give or take 4% on the ramps.
    turns = 20000 * 60 * 10 * 400 / needed["lead"]["value"]
    assert needed["dynamic_rating"]["value"] == pytest.approx(1.2 * 8826 * (turns / 1e6) ** (1 / 3), rel=0.01)

    def failures(**scales):
        typed = {
            name: f"{item['value'] * scales.get(name, 1):.6f} {item['unit']}" for name, item in needed.items()
        }
        result = axis.check(
            heavy | {"screw": {"ratings": typed, "span": "300 mm", "mounting": "fixed-supported"}}
        )
        return {check.id for check in result.checks if check.status == "fail"}

    assert failures() == set() and failures(dynamic_rating=0.98) == {"screw.life"}


def test_a_long_fast_axis_needs_a_lead_and_a_root_diameter_that_go_together(tmp_path, capsys):
    fast = LIGHT | {
        "motion": SLOW | {"stroke": "2500 mm", "speed": "1 m/s", "cycles_per_minute": 1},
        "screw": {},
    }
    needed = {name: item.value for name, item in axis.select(fast).needed["screw"].items()}
    speed = 60000 / needed["lead"]
    assert 15.1 * needed["root_diameter"] / 2510**2 * 1e7 > speed < 70000 / needed["root_diameter"]
    text = printed(fast, tmp_path, capsys)
    assert "Root diameter" in text and "Shorten the stroke" in text and "Choose a l" not in text


def test_a_guide_needs_its_static_rating():
    pressed = LIGHT | {"mass": [{"mass": "10000 kg"}], "guide": {"series": "SRS"}}
    pressed["require"] = {"static_safety": 2}
    assert axis.select(pressed).needed["guide"]["static_rating"].value == 197000  # 2 × 98,067 N


def test_the_ratings_asked_of_one_block_carry_its_moment():
    # 100 kg at 5 m is 4903 N·m of pitch.
    far = LIGHT | {"mass": [{"mass": "100 kg", "at": ["5000 mm", "0 mm", "0 mm"]}]}
    needed = axis.select(far | {"guide": {"series": "SRS"}}).needed["guide"]
    assert needed["moment_a"].value > 4903
    ratings = {name: f"{value} {unit}" for name, (value, unit) in needed.items()}
    checks = axis.check(far | {"guide": {"ratings": ratings}}).checks
    assert {check.id: check.status for check in checks}["guide.static"] == "pass"


def test_the_needed_lead_is_the_first_whose_shaft_neither_whirls_nor_exceeds_dn():
    # The row is 200 mm longer than its stroke, so the span is 990 + 10 + 200 mm. Its balls run 3.5 mm above
    # the root. At 1 m/s, a lead of 25 mm takes a root of 22.9 mm, and DN is 63,300. A lead of 32 mm does.
    lengths = ("lead", "stroke", "shaft_length", "root_diameter", "ball_center_diameter")
    head = ",".join(["part", "kind", *(f"{name} [mm]" for name in lengths), "dn_limit"])
    catalog = axis.read_catalog([("mine.csv", f"{head}\nS,screw,10,300,500,13,16.5,50000".encode())])
    motion = SLOW | {"stroke": "990 mm", "speed": "1 m/s"}
    screw = {"series": "mine", "mounting": "fixed-supported"}
    needed = axis.select(LIGHT | {"motion": motion, "screw": screw}, catalog=catalog).needed["screw"]
    assert needed["lead"].value == 32
    assert needed["root_diameter"].value == 17.9  # 1875 × 1200² / (15.1 × 10⁷) = 17.88


def test_the_needed_rail_has_10_mm_to_spare():
    ratings = "part,kind,dynamic_rating [kN],static_rating [kN],block_length [mm],rail_length [mm]"
    catalog = axis.read_catalog([("mine.csv", f"{ratings}\nG,guide,9,9,50,200".encode())])
    needed = axis.select(LIGHT | {"guide": FOUR | {"series": "mine"}}, catalog=catalog).needed["guide"]
    assert needed["rail_length"].value == 140 + 120 + 50 + 10


def test_the_ratings_that_a_slide_needs():
    heavy = {"motion.stroke": "20 mm", "mass.mass": "1000 kg", "slide": {}}
    required = {"require": {"life": "400 km", "static_safety": 2}}
    needed = axis.select(document(heavy | required)).needed["slide"]
    # 10 kN with a load factor of 1.2. Eight times the 50 km of a rating takes twice the load.
    assert needed["dynamic_rating"].value == needed["static_rating"].value == 24000
