"""Where a design or a selection leads nowhere, the answer names the real cause."""

import json
import re

import pytest

from thkcalc import InputError, axis, cli

LIFT = {
    "motion": {"orientation": "vertical", "stroke": "200 mm", "move_time": "1.5 s", "cycles_per_minute": 10},
    "mass": [{"mass": "25 kg"}],
    "require": {"life": "20000 h"},
}
SMALL_SCREWS = {"screw": {"part": "BNK1205-2.5RRG2+380LC7Y"}}
RAILS = {"rails": 2, "rail_spacing": "150 mm", "blocks_per_rail": 2, "block_spacing": "120 mm"}
WEAK = {"peak_torque": "0.01 N*m", "inertia": "1e-5 kg*m^2"}
BELT = LIFT | {"drive": {"travel_per_turn": "100 mm"}}


@pytest.mark.parametrize(
    "cause",
    [{"motor": WEAK}, {"conditions": {"temperature": "130 degC"}}, {"require": {"positioning": "0.005 mm"}}],
)
def test_no_ratings_are_asked_for_where_none_would_pass(cause):
    selection = axis.select(LIFT | SMALL_SCREWS | cause)
    assert (selection.unmet, selection.needed) == (("screw",), {})


def test_a_rating_that_falls_short_is_still_asked_for_beside_another_cause():
    heavy = LIFT | SMALL_SCREWS | {"mass": [{"mass": "3000 kg"}], "motor": WEAK}
    assert axis.select(heavy).needed["screw"]["static_rating"].value > 3000 * 9.8


@pytest.mark.parametrize("guide", [{}, {"guide": RAILS | {"series": "SSR"}}])
def test_a_belts_weak_motor_is_blamed_and_not_the_guide(guide):
    # Holding alone takes 245 N × 0.1 m / 2π = 3.9 N·m.
    weak = axis.select(BELT | guide | {"motor": WEAK})
    assert ([check.id for check in weak.impossible], weak.needed) == (["motor.peak_torque"], {})
    strong = axis.select(BELT | guide | {"motor": WEAK | {"peak_torque": "5 N*m"}})
    assert strong.sets
    assert not strong.impossible


def test_select_exits_with_1_for_a_belt_whose_motor_fails(tmp_path, capsys):
    file = tmp_path / "belt.toml"
    file.write_text(
        'motion = {stroke = "200 mm", move_time = "1 s"}\nmass = [{mass = "25 kg"}]\n'
        'drive = {travel_per_turn = "100 mm"}\nmotor = {peak_torque = "0.01 N*m", inertia = "1e-5 kg*m^2"}\n'
    )
    assert cli.main(["select", str(file)]) == 1
    assert "Motor peak torque" in capsys.readouterr().out


@pytest.mark.parametrize(("speed", "said"), [("600 rpm", True), ("50 mm/s", False)])
def test_shaft_speeds_in_a_duty_table_tie_it_to_a_lead(speed, said):
    duty = [{"axial_load": "500 N", "speed": speed, "share": "100 %"}]
    notes = axis.select({"duty": duty, "screw": {}}).notes
    assert any("another feed speed" in str(note) for note in notes) == said


@pytest.mark.parametrize("spacing", [{}, {"rail_spacing": "150 mm"}])
def test_matched_rails_ask_for_the_key_that_is_missing(spacing):
    guide = {"part": "HSR15R2UU+400L-II", "block_spacing": "120 mm"} | spacing
    with pytest.raises(InputError, match=r"guide\.rails: Missing.*rails = 2"):
        axis.check(LIFT | {"guide": guide})


def test_the_word_life_finds_the_lives_of_screws_and_guides(capsys):
    cli.main(["formulas", "life", "--format", "json"])
    found = {item["id"] for item in json.loads(capsys.readouterr().out)}
    assert {"screw.nominal_life", "guide.life_hours", "life.reliability_factor"} <= found


@pytest.mark.parametrize("lang", ["en", "zh-Hans", "zh-Hant"])
def test_a_catalog_is_never_sent_to_an_option_that_cannot_reach_it(lang):
    head = "part,kind,dynamic_rating [kN]\n"
    files = [
        ("a.csv", f"{head}A,screw,1.500\n".encode()),
        ("b.csv", f"{head}滚珠丝杠,screw,2\n".encode("gbk")),
    ]
    said = [notice.text(lang) for notice in axis.read_catalog(files).notices]
    assert [text[:5] for text in said] == ["a.csv", "b.csv"]
    with pytest.raises(InputError) as refusal:
        axis.read_catalog([("c.csv", f'{head}A,screw,"1,500"\n'.encode())])
    said.append(refusal.value.problems[0][1].text(lang))
    assert "1500" in said[0]
    assert "1500" in said[2]
    assert "--" not in "".join(said)


@pytest.mark.parametrize(("rail", "quantity"), [({}, 4), ({"rail_length": "500 mm"}, 2)])
def test_an_outside_guide_that_names_no_rail_is_ordered_by_the_block(rail, quantity):
    ratings = {"name": "X25", "dynamic_rating": "20 kN", "static_rating": "30 kN"} | rail
    result = axis.check(LIFT | {"guide": RAILS | {"ratings": ratings}})
    assert [(line.part, line.quantity) for line in result.order] == [("X25", quantity)]


def test_the_rail_that_is_suggested_for_a_bare_block_is_just_long_enough():
    def rail(number):
        checks = axis.check(LIFT | {"guide": RAILS | {"part": number}}).checks
        return next(check for check in checks if check.id == "guide.rail_length")

    suggested = int(re.search(r"\+(\d+)L", str(rail("HDR25C").fix))[1])
    assert rail(f"HDR25C2+{suggested}L").status == "pass"
    assert rail(f"HDR25C2+{suggested - 60}L").status == "fail"  # one pitch less


def test_a_rail_that_names_no_count_is_ordered_with_the_designs_blocks():
    result = axis.check(LIFT | {"guide": RAILS | {"part": "HDR25CUU+460L"}})
    assert [(line.part, line.quantity) for line in result.order] == [("HDR25C2UU+460L", 2)]
