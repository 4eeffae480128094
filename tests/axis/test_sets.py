"""The sets that `select` offers, the rows below them, and what it says when nothing fits."""

import copy
import json
import pickle
import random
import re

import pytest
import tomli_w

from thkcalc import InputError, axis, parts
from thkcalc._browser import answer
from thkcalc.axis._select import lines
from thkcalc.cli import main

FOUR = {"rails": 2, "blocks_per_rail": 2, "block_spacing": "120 mm", "rail_spacing": "150 mm"}
LIFE = {"life": "20000 h"}
LIFT = {
    "motion": {"orientation": "vertical", "stroke": "200 mm", "move_time": "1.5 s", "cycles_per_minute": 10},
    "mass": [{"mass": "25 kg", "at": ["0 mm", "0 mm", "60 mm"]}],
    "require": LIFE,
    "screw": {},
    "guide": FOUR,
}
SLOW = {"stroke": "140 mm", "speed": "60 mm/s", "accel_time": "0.1 s", "cycles_per_minute": 10}
LIGHT = {"motion": SLOW, "mass": [{"mass": "5 kg"}], "require": LIFE}
DUTY = [
    {"axial_load": "300 N", "speed": "50 mm/s", "share": "60 %"},
    {"axial_load": "600 N", "speed": "100 rpm", "share": "40 %"},
]


def named(design, found):
    """The design as a user would complete it from a set."""
    design = copy.deepcopy(design)
    for family in ("screw", "guide", "slide"):
        if number := getattr(found, family):
            design[family] = design[family] | {"part": number}
    return design


def printed(design, tmp_path, capsys, *options):
    (tmp_path / "a.toml").write_text(tomli_w.dumps(design))
    main(["select", str(tmp_path / "a.toml"), *options])
    return capsys.readouterr().out


def test_a_first_question_gets_a_few_different_sets_with_travel_to_spare():
    sets = axis.select(LIFT).sets
    assert [item.verdict for item in sets] == ["pass"] * 3
    screws, guides = ([parts.resolve(getattr(item, name)) for item in sets] for name in ("screw", "guide"))
    assert len({screw.model for screw in screws}) == len({guide.series for guide in guides}) == 3
    for screw, guide in zip(screws, guides, strict=True):
        assert screw.stroke >= 210 and guide.rail_length >= 210 + 120 + guide.block_length
        assert guide.size >= screw.diameter
    assert [(line.role, line.quantity) for line in sets[0].order] == [
        ("guide", 2), ("screw", 1), ("support", 1), ("far_support", 1),
    ]  # fmt: skip
    # 200 mm in 1.5 s, in thirds, peaks at 200 mm/s. The brake holds 25 kg through the lead.
    motor, lead = sets[0].as_json()["results"], screws[0].lead
    assert motor["motor.speed"]["value"] == pytest.approx(200 * 60 / lead)
    assert motor["motor.holding_torque"]["value"] == pytest.approx(25 * 9.80665 * lead / 6283.185, rel=1e-6)


@pytest.mark.parametrize("lang", ["en", "zh-Hans", "zh-Hant"])
def test_the_command_marks_old_data_and_says_each_thing_once(lang, tmp_path, capsys):
    lines = printed(LIFT, tmp_path, capsys, "--lang", lang).splitlines()
    offered = [line for line in lines if "LC7Y" in line]
    assert offered and all("2006" in line for line in offered)
    remarks = [line for line in lines if line.startswith("  - ")]
    assert len(remarks) == len(set(remarks)) > 10


def test_a_set_counts_the_drag_of_its_own_seals():
    wet = LIGHT | {"conditions": {"environment": "coolant"}, "screw": {}}
    wet["guide"] = FOUR | {"part": "HDR15C2UU+400L"}
    selection = axis.select(wet)
    assert selection.sets and all("SSHH" in item.guide for item in selection.sets)
    for item in selection.sets:
        assert axis.check(named(wet, item)).checks == item.result.checks
    wet["screw"]["part"], wet["guide"]["part"] = (
        getattr(selection, f)[0].part.number for f in ("screw", "guide")
    )
    assert axis.check(wet).verdict != "fail"


@pytest.mark.parametrize("seed", range(6))
def test_any_set_is_what_check_finds_and_the_best_is_no_worse_than_any_listed_screw(seed):
    rng = random.Random(seed)
    motion = {"stroke": f"{rng.randint(30, 400)} mm", "speed": f"{rng.randint(20, 300)} mm/s"}
    motion |= {
        "accel_time": "0.1 s",
        "cycles_per_minute": 1,
        "orientation": rng.choice(["horizontal", "vertical"]),
    }
    design = {"motion": motion, "mass": [{"mass": f"{rng.randint(1, 40)} kg"}], "require": LIFE, "screw": {}}
    selection, order = axis.select(design), ["pass", "warn", "incomplete"]
    places = [order.index(item.verdict) for item in selection.sets]
    assert places == sorted(places) and places[0] == min(
        order.index(item.verdict) for item in selection.screw
    )
    assert all(axis.check(named(design, item)).checks == item.result.checks for item in selection.sets)


def test_current_data_comes_before_a_smaller_part_of_2006():
    short = LIGHT | {"motion": SLOW | {"stroke": "20 mm", "speed": "20 mm/s"}, "screw": {}}
    selection = axis.select(short)
    assert not parts.resolve(selection.sets[0].screw).old_edition
    assert any(item.part.model == "BNK0401" and item.verdict == "pass" for item in selection.screw)


@pytest.mark.parametrize(
    "design",
    [
        {"duty": DUTY, "require": LIFE, "screw": {"span": "400 mm"}},
        LIGHT | {"screw": {"count": 2}, "guide": FOUR | {"blocks_per_rail": 3}},
        LIGHT | {"guide": FOUR, "drive": {"travel_per_turn": "100 mm"}, "motor": {"max_speed": "3000 rpm"}},
        LIGHT | {"motion": SLOW | {"stroke": "20 mm"}, "screw": {}, "slide": {}},
        LIGHT
        | {
            "motion": {"speed": "60 mm/s", "accel_time": "0.1 s"},
            "step": [{"move": "50 mm", "dwell": "1 s", "repeat": 3}, {"move": "-150 mm"}],
            "screw": {},
        },
    ],
    ids=["duty", "two screws", "belt", "slide", "steps"],
)
def test_every_kind_of_axis_gets_sets(design):
    sets = axis.select(design).sets
    assert sets and "motor.speed" in sets[0].as_json()["results"]
    for item in sets:
        result = axis.check(named(design, item))
        assert (result.verdict, result.order) == (item.verdict, item.order)
    assert {line.quantity for line in sets[0].order if line.role == "screw"} <= {
        design.get("screw", {}).get("count", 1)
    }


def test_a_belts_motor_can_rule_out_every_guide():
    belt = LIGHT | {"guide": {"series": "SHS"}, "drive": {"travel_per_turn": "1 mm"}}
    selection = axis.select(belt | {"motor": {"max_speed": "3000 rpm"}})  # 60 mm/s is 3600 rpm
    assert (selection.sets, selection.unmet) == ((), ("guide",))


def test_a_named_part_keeps_its_series_grade_and_clearance_unless_series_is_given():
    def forms(**screw):
        return {(c.part.accuracy, c.part.clearance) for c in axis.select(LIGHT | {"screw": screw}).screw}

    assert forms(part="BNK0802-3RRG0+235LC5Y") == forms(part="BNK0802") == {("C5", "G0")}
    assert forms(part="BNK0802-3RRGT+235LC5Y") == {("C5", "GT")}
    assert ("C7", "G2") in forms(part="BNK0802-3RRG0+235LC5Y", series=["BNK"])
    guide = FOUR | {"part": "SHS25C2SSC0+640LP-II"}
    assert {item.part.series for item in axis.select(LIGHT | {"guide": guide}).guide} == {"SHS"}
    wider = axis.select(LIGHT | {"guide": guide | {"series": ["hsr", "SSR"]}})
    assert all(item.guide.startswith("HSR") and item.guide.endswith("LP-II") for item in wider.sets)
    assert "Left out: SSR" in str(wider.notes[0])  # It has no C0.


def test_an_unknown_series_is_refused():
    with pytest.raises(InputError, match=r"guide\.series: No such series: HRS.*HSR"):
        axis.select(LIGHT | {"guide": {"series": ["HRS"]}})


def test_an_outside_guide_stays_in_the_sets():
    ratings = {"name": "X20", "dynamic_rating": "17 kN", "static_rating": "27 kN"}
    sets = axis.select(LIFT | {"guide": FOUR | {"ratings": ratings}}).sets
    assert {item.guide for item in sets} == {"X20"} and len({item.screw for item in sets}) == len(sets) > 1


def test_a_given_preload_leaves_out_nuts_with_clearance():
    selection = axis.select(LIGHT | {"screw": {"preload": "3 %"}})
    assert {item.part.clearance for item in selection.screw + selection.rejected} == {"G0"}
    assert "clearance" in str(selection.notes[0])


def test_blocks_of_equal_ratings_share_a_row(tmp_path, capsys):
    text = printed(LIGHT | {"guide": FOUR | {"series": "SHS"}}, tmp_path, capsys)
    first, second, third = [line for line in text.splitlines() if line.strip().startswith("SHS15")][:3]
    assert "24 mm  34 mm  14200 N" in first and " h " in first
    assert "28 mm" in second and "47 mm" in third and "flanged" in third and "14200" not in second + third


def test_an_impossible_motion_is_not_blamed_on_the_parts(tmp_path, capsys):
    text = printed(LIGHT | {"motion": SLOW | {"cycles_per_minute": 100}, "screw": {}}, tmp_path, capsys)
    assert "Lower the cycle rate" in text and "BNK" not in text


def test_a_selection_can_be_pickled():
    selection = axis.select(LIGHT | {"screw": {}})
    assert pickle.loads(pickle.dumps(selection)).sets[0].order == selection.sets[0].order


def test_the_calculator_gets_sets_that_it_can_adopt_and_columns_to_sort_by():
    reply = json.loads(answer(json.dumps({"action": "sets", "lang": "en", "design": LIFT})))
    assert [row["choices"] for row in reply["rows"]] == [
        {"guide": {"part": found.guide}, "screw": {"part": found.screw}} for found in axis.select(LIFT).sets
    ]
    row = reply["rows"][0]
    assert row["cells"]["set.height"]["sort"] == parts.resolve(row["choices"]["guide"]["part"]).height


@pytest.mark.parametrize(("stroke", "rail"), [(226.5, 400), (227.5, 460)])
def test_the_rail_is_the_shortest_standard_one_with_10_mm_to_spare(stroke, rail):
    # Stroke + 120 mm between the blocks + the 43 mm of an HDR15SV + 10 mm is 399.5 or 400.5 mm.
    motion = SLOW | {"stroke": f"{stroke} mm", "cycles_per_minute": 5}
    design = LIGHT | {"motion": motion, "guide": FOUR | {"part": "HDR15SV2UU+160L"}}
    assert parts.resolve(axis.select(design).sets[0].guide).rail_length == rail


@pytest.mark.parametrize(
    ("wet", "said"), [({}, "SS seals, or UU"), ({"environment": "coolant"}, "SSHH seals.")]
)
def test_a_selection_says_which_seals_it_orders(wet, said):
    design = LIGHT | {"conditions": wet, "guide": FOUR | {"series": "HDR"}}
    assert f"Guides have {said}" in " ".join(map(str, axis.select(design).assumptions))


@pytest.mark.parametrize(("static", "stays"), [("9000 N", True), ("1 N", False)])
def test_a_screw_given_by_its_ratings_stays_in_the_set_unless_it_fails(static, stays):
    ratings = {"name": "Mine", "dynamic_rating": "5000 N", "static_rating": static, "lead": "5 mm"}
    design = LIGHT | {
        "motion": SLOW | {"orientation": "vertical"},
        "screw": {"ratings": ratings},
        "guide": FOUR,
    }
    assert (axis.select(design).sets[0].screw == "Mine") == stays


def test_listed_screws_are_checked_with_the_named_guides_drag_if_it_is_the_greater():
    # Seals and LaCS together: over 20 N on an SHS25, and 7.7 + 6.2 N on the smallest HDR.
    guide = FOUR | {"part": "SHS25C2SSHH+400L", "series": "HDR"}
    said = " ".join(map(str, axis.select(LIGHT | {"screw": {}, "guide": guide}).assumptions))
    assert "checked with the drag of SHS25C" in said


def test_the_short_lists_hold_six_rows_and_no_more_than_two_of_a_kind():
    selection = axis.select(LIFT)
    for family, kind in (("screw", "model"), ("guide", "series")):
        kinds = [getattr(row.first.part, kind) for row in selection.rows(family)]
        assert len(kinds) == 6
        assert max(map(kinds.count, kinds)) <= 2


def test_the_listed_guides_start_at_the_size_of_the_best_screw():
    selection = axis.select(LIFT)
    assert parts.resolve(selection.sets[0].screw).diameter == selection.rows("guide")[0].first.part.size == 10
    assert parts.resolve(selection.sets[0].guide).size == 10


def test_a_users_catalog_counts_as_a_third_series():
    catalog = axis.read_catalog([("mine.csv", b"part,kind,dynamic_rating [kN]\nG,guide,9")])

    def most_of_a_kind(*series):
        rows = axis.select(LIGHT | {"guide": FOUR | {"series": list(series)}}, catalog=catalog).rows("guide")
        return sum(row.first.part.number.startswith("HSR") for row in rows)

    assert most_of_a_kind("HSR", "SHS", "mine") == 2 < most_of_a_kind("HSR", "SHS")


@pytest.mark.parametrize(("span", "offered"), [(235, True), (236, False)])
def test_no_screw_is_offered_that_is_shorter_than_the_span(span, offered):
    sets = axis.select(LIGHT | {"screw": {"span": f"{span} mm"}}).sets
    assert any(item.screw == "BNK0802-3RRG0+235LC5Y" for item in sets) == offered


def test_a_column_sorts_by_the_number_that_it_shows():
    (cells,) = lines(axis.select(LIGHT | {"screw": {}}).rows("screw")[0])
    numbered = {name: cell for name, cell in cells.items() if cell.value}
    assert {"lead", "stroke", "life", "margin"} <= set(numbered)
    for text, value in numbered.values():
        assert float(re.search(r"[\d.]+", text)[0]) == pytest.approx(value, rel=0.01)
