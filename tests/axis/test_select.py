"""Selection over the catalog."""

import json

import pytest

from thkcalc import axis, parts
from thkcalc.cli import main

HEAVY = [{"mass": "60 kg", "at": ["0 mm", "90 mm", "40 mm"]}]


def numbers(candidates):
    return [candidate.part.number for candidate in candidates]


def test_screws_come_smallest_first_with_their_support_units(design):
    found = axis.select(design(screw={"support": "FK"}, motion={"stroke": "180 mm"})).screw
    assert numbers(found)[:5] == [
        "BNK1002-3RRG0+293LC5Y",
        "BNK1202-3RRG0+304LC5Y",
        "BNK1202-3RRG0+354LC5Y",
        "BNK1402-3RRG0+316LC5Y",
        "BNK1402-3RRG0+416LC5Y",
    ]
    assert [unit.number for unit in found[0].supports] == ["FK8", "FF6"]


@pytest.mark.parametrize("family", ["screw", "guide", "slide"])
def test_every_candidate_gets_the_same_checks_from_check(design, family):
    changes = {"motion": {"stroke": "45 mm"}, "mass": HEAVY if family == "guide" else [{"mass": "9 kg"}]}
    selection = axis.select(design(**changes, **{family: {"series": "HDR"} if family == "guide" else {}}))
    assert getattr(selection, family) and selection.rejected
    assert (
        len(getattr(selection, family) + selection.rejected)
        == {"screw": 307, "guide": 62, "slide": 19}[family]
    )
    for candidate in getattr(selection, family) + selection.rejected:
        result = axis.check(design(**changes, **{family: {"part": candidate.part.number}}))
        assert result.checks == candidate.checks
        assert (result.verdict == "fail") == (candidate in selection.rejected)


def test_a_guide_gets_seals_for_its_environment_and_the_shortest_standard_rail(design):
    guide = {"rails": 2, "rail_spacing": "200 mm", "blocks_per_rail": 2, "block_spacing": "150 mm"}
    guide["series"] = ["HDR"]
    found = axis.select(design(guide=guide, conditions={"environment": ["weld-spatter", "coolant"]})).guide
    # 140 + 150 + 57.2 mm needs the 400 mm rail.
    assert (found[0].part.number, found[0].quantity) == ("HDR15SV2ZZHH+400L", 2)
    assert all(item.part.rail_length in item.part.standard_rail_lengths for item in found)
    assert [item.part.size for item in found] == sorted(item.part.size for item in found)


def test_rails_beyond_the_standard_lengths(design):
    def guides(stroke):
        return axis.select(
            design(guide={"series": "HDR"}, motion={"stroke": stroke, "cycles_per_minute": 0.1})
        )

    assert guides("1700 mm").guide[0].part.number == "HDR15SV1SS+1780L"  # 29 pitches of 60 and two ends of 20
    assert "1780" in guides("1700 mm").guide[0].as_json()["notes"][0]
    beyond = guides("3100 mm")
    assert beyond.unmet == ("guide",) and "jointed" in str(beyond.rejected[0].governing.fix)


def test_a_named_guide_passes_its_options_on(design):
    found = axis.select(design(guide={"part": "HDR25C1QZDDC0+640LP"})).guide
    assert found[0].part.number == "HDR20UV1QZDDC0+220LP"
    wet = design(guide={"part": "HDR25C1UUF+640LFK"}, conditions={"environment": "coolant"})
    assert axis.select(wet).guide[0].part.number == "HDR15SV1SSHHF+220LFK"
    cylinders = design(slide={"part": "LSC1515BS", "pressure": "4 bar"}, motion={"stroke": "15 mm"})
    assert numbers(axis.select(cylinders).slide) == ["LSC1515BS", "LSC1530BS", "LSC1550BS"]


def test_the_first_screw_and_guide_pass_together_when_the_named_guide_is_too_small(design):
    loads = {
        "mass": [{"mass": "40 kg", "at": ["0 mm", "250 mm", "40 mm"]}],
        "force": [{"force": ["-42 N", "0 N", "0 N"], "during": "out"}],
    }
    selection = axis.select(design(**loads, screw={}, guide={"part": "HDR15C1UU+280L"}))
    chosen = {family: {"part": getattr(selection, family)[0].part.number} for family in ("screw", "guide")}
    assert axis.check(design(**loads, **chosen)).verdict != "fail"


def test_slides_follow_the_drive(design):
    def series(**changes):
        motion = {"stroke": "12 mm"} | changes.pop("motion", {})
        found = axis.select(design(mass=[{"mass": "0.2 kg"}], motion=motion, **{"slide": {}} | changes)).slide
        return {item.part.series for item in found}

    assert series(motion={"orientation": "vertical"}) == {"LSP", "LSC"}
    assert series(slide={"pressure": "4 bar"}) == {"LSC"}
    assert series(screw={}) == {"LS", "LSP"}


@pytest.mark.slow
def test_the_command_says_what_stopped_the_closest_parts(tmp_path, capsys):
    path = tmp_path / "long.toml"
    path.write_text('[motion]\nstroke = "1610 mm"\nspeed = "50 mm/s"\n[screw]\n[guide]\n')
    assert main(["select", str(path)]) == 1
    assert "BNK2520-3.6G0+1851LC5Y    2006 data  Screw stroke  1610 mm   1600 mm" in capsys.readouterr().out
    assert main(["select", str(path), "--format", "json"]) == 1
    data = json.loads(capsys.readouterr().out)
    assert (data["screw"], data["slide"]) == ([], [])
    assert (data["rejected"][0]["part"], data["rejected"][0]["governing"]) == (
        "BNK2520-3.6G0+1851LC5Y",
        "screw.stroke",
    )
    assert all(parts.resolve(item["part"]).number == item["part"] for item in data["guide"])


@pytest.mark.parametrize(
    ("stroke", "rail"),
    # HDR15C is 61.4 mm long. Its rails go in steps of 60 mm, and the standard ones end at 1600 mm.
    [
        (218.6, 280),
        (218.7, 340),
        (1538.6, 1600),
        (1538.7, 1660),
        (1658.6, 1720),
        (1658.7, 1780),
        (2930, 3000),
    ],
)
def test_the_rail_is_the_shortest_that_covers_the_stroke(design, stroke, rail):
    motion = {"stroke": f"{stroke} mm", "cycles_per_minute": 0.1}
    found = axis.select(design(guide={"series": "HDR"}, motion=motion)).guide
    assert [item.part.rail_length for item in found if item.part.model == "HDR15C"] == [rail]


def test_rejected_parts_come_with_fewer_failures_first_and_then_narrower_ones(design):
    far = {"stroke": "1610 mm", "speed": "5 mm/s", "cycles_per_minute": 0.01}
    rejected = axis.select(design(screw={}, motion=far)).rejected
    assert [item.part.stroke for item in rejected] == sorted((s.stroke for s in parts.screws()), reverse=True)
    assert rejected[0].as_json()["margin"]["value"] == pytest.approx(1600 / 1610)
    lifting = design(screw={}, motion={"orientation": "vertical"}, mass=[{"mass": "80 kg"}])
    counts = [sum(check.status == "fail" for check in item.checks) for item in axis.select(lifting).rejected]
    assert counts == sorted(counts) and counts[0] < counts[-1]
