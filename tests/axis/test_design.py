"""Reading design files: what is accepted, and how faults are named."""

import json

import pytest

from thkcalc import InputError, axis
from thkcalc._core.messages import LANGUAGES
from thkcalc.axis import all_keys, choice_label, label
from thkcalc.cli import main

GUIDE = {"part": "HDR15C1UU+280L"}


def problems(document):
    with pytest.raises(InputError) as caught:
        axis.check(document)
    return {field: str(message) for field, message in caught.value.problems}


def test_all_faults_are_reported_together(design):
    found = problems(
        design(
            motion={"stroke": 140, "speed": None, "sped": "1 m/s", "orientation": "verticle", "span": "1 mm"},
            mass=[{"mass": "-1 kg", "at": ["0 mm", "5", "1 N"]}],
            force=[{"force": ["3 kg", "0 N", "0 N"], "at": ["0 mm"]}],
            guide={"part": "SRG25", "rails": 2},
            screw={},
        )
    )
    expected = {
        "motion.stroke": "140 mm",
        "motion.speed": "Missing",
        "motion.sped": "Did you mean speed",
        "motion.orientation": "Did you mean vertical",
        "motion.span": "screw.span",
        "mass[1].mass": "out of range",
        "mass[1].at.y": "no unit",
        "mass[1].at.z": "force",
        "force[1].force.x": "kgf",
        "force[1].at": "x, y, z",
        "guide.part": "SRG25",
        "guide.rail_spacing": "rails = 2",
        "screw.part": "No part",
    }
    assert found.keys() == expected.keys()
    assert [field for field, text in expected.items() if text not in found[field]] == []


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"motion": {"acceleration": "1 m/s^2"}}, "motion.acceleration"),
        ({"motion": {"accel_time": None, "decel_time": "1 s"}}, "motion.accel_time"),
        ({"guide": GUIDE | {"blocks_per_rail": 2, "block_spacing": "90 mm"}}, "guide.blocks_per_rail"),
        ({"guide": {"part": "HDR15C7UU+280L"}}, "guide.part"),
        ({"guide": {"part": "HDR15C2UU+280L"}}, "guide.block_spacing"),
        (
            {"guide": {"part": "HDR15C2", "block_spacing": "90 mm", "blocks_touch": True}},
            "guide.block_spacing",
        ),
        ({"guide": GUIDE | {"block_spacing": "90 mm"}}, "guide.block_spacing"),
        ({"guide": GUIDE | {"rail_spacing": "90 mm"}}, "guide.rail_spacing"),
        ({"guide": GUIDE | {"rails": 1.5}}, "guide.rails"),
        ({"guide": GUIDE | {"rails": True}}, "guide.rails"),
        ({"guide": GUIDE | {"ratings": {}}}, "guide.ratings"),
        ({"guide": {"part": "LSP1340"}}, "guide.part"),
        ({"guide": {"ratings": {"rating_distance": "80 km"}}}, "guide.ratings.rating_distance"),
        (
            {"screw": {"ratings": {"root_diameter": "20 mm", "diameter": "17 mm"}}},
            "screw.ratings.root_diameter",
        ),
        ({"slide": {"part": "LSP1340"}}, "slide"),
        ({"guide": None, "slide": {"part": "LSP1340", "pressure": "4 bar"}}, "slide.pressure"),
        ({"guide": None, "slide": {"part": "LSC1515"}, "screw": {"part": "BNK0801"}}, "screw"),
        ({"guide": None}, ""),
        ({"motor": {"max_speed": "3000 rpm"}}, "motor"),
        ({"require": {"positioning": "0.1 mm"}}, "require.positioning"),
        ({"require": {"life": "5 kg"}}, "require.life"),
        ({"conditions": {"load_factor": 0.9}}, "conditions.load_factor"),
        ({"conditions": {"load_factor": float("nan")}}, "conditions.load_factor"),
        ({"conditions": {"impact": "maybe"}}, "conditions.impact"),
        ({"mass": [{"mass": "1 kg"}] * 201}, "mass"),
        ({"title": "a\x1b[2J"}, "title"),
        ({"format": 2}, "format"),
    ],
)
def test_a_fault_is_named_at_its_field_alone(design, changes, field):
    assert list(problems(design(**{"guide": GUIDE} | changes))) == [field]


def test_loosely_typed_values_give_the_clean_result(run):
    clean = run(
        guide=GUIDE, screw={"part": "BNK0802-3RRG0+235LC5Y", "mounting": "fixed-free", "support": "FK"}
    )
    loose = run(
        motion={
            "stroke": "0,14 m",
            "speed": "３.６ m/min",
            "orientation": "Horizontal",
            "cycles_per_minute": "6",
        },
        mass=[{"mass": "10 公斤"}],
        require={"life": "20 000 hours"},
        guide={"part": "thk hdr15 c1 uu + 280l"},
        screw={"part": "bnk0802-3rrg0+235lc5", "mounting": "Fixed – Free", "support": "fk"},
    )
    assert loose.value == clean.value and loose.status == clean.status


def test_a_design_keeps_its_own_copy_of_the_document(design):
    document = design(guide=GUIDE)
    read = axis.from_dict(document)
    document["motion"]["stroke"] = "1 mm"
    assert read.document["motion"]["stroke"] == "140 mm"


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_key_and_choice_has_a_label(lang):
    for path, key in all_keys(axis.Design):
        assert label(path).text(lang)
        assert key.kind not in ("choice", "choices") or all(
            choice_label(name).text(lang) for name in key.choices
        )


@pytest.mark.parametrize("lang", LANGUAGES)
def test_new_writes_a_design_that_passes_and_never_overwrites(tmp_path, capsys, lang):
    path = tmp_path / "axis.toml"
    assert main(["new", str(path), "--lang", lang, "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out) == {"file": str(path)}
    assert axis.check(path).verdict == "pass"
    path.write_text("mine")
    assert main(["new", str(path)]) == 2
    assert path.read_text() == "mine"


def test_a_flood_of_unknown_keys_ends_the_reading_and_says_so(design):
    junk = {f"key{number}": 1 for number in range(150)}
    found = problems(design(guide=GUIDE, mass=[{"mass": "1 kg", **junk}] * 100))
    assert len(found) == 201 and "Reading stopped" in found[""]
