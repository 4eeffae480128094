"""The Python side of the calculator, without a browser."""

import copy
import json
import random
import tomllib
from base64 import b64decode, b64encode
from pathlib import Path

import pytest

from handbook import form
from thkcalc import axis, parts, sheet
from thkcalc._browser import answer
from thkcalc._browser.results import _bar
from thkcalc._core import limits
from thkcalc._core.messages import LANGUAGES, area, set_language
from thkcalc.axis import all_keys, template

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.toml"))
DECLARED = dict(all_keys(axis.Design))


def ask(action, lang="en", **given):
    return json.loads(answer(json.dumps({"action": action, "lang": lang, **given})))


def opened(content, **more):
    return ask("open", name="a.toml", size=len(content), data=b64encode(content).decode(), **more)


def saved(design):
    return b64decode(ask("design_file", design=design)["data"]).decode()


def faults(reply):
    return {problem["field"]: problem for problem in reply["problems"]}


@pytest.fixture
def design():
    return tomllib.loads(template("en"))


def test_a_check_arrives_as_text(design):
    reply = ask("check", design=design)
    speed = next(row for row in reply["checks"] if row["id"] == "screw.speed")
    # 60 mm/s on a 2 mm lead, against 70000 / 8.3 mm.
    assert (speed["figures"], speed["margin"]) == ("1800 min⁻¹, limit 8433 min⁻¹", "4.68")
    assert (reply["verdict"], reply["summary"]) == (
        "pass",
        "Governing: Screw life with preload, margin 2.09.",
    )
    assert "<svg" in reply["sketch"]


def test_what_does_not_pass_comes_first_and_leads_to_its_field(design):
    design["motion"]["stroke"] = "160 mm"
    del design["require"]
    reply = ask("check", design=design)
    assert [row["status"] for row in reply["checks"][:5]] == ["fail", *["unchecked"] * 3, "pass"]
    assert reply["summary"] == "Governing: Screw stroke, 150 mm of 160 mm, margin 0.937. Unchecked: 3."
    assert reply["checks"][1]["fix"] == [
        {"text": "Give "},
        {"text": "Required life", "field": "require.life"},
        {"text": "."},
    ]


@pytest.mark.parametrize(
    ("margin", "share"), [(0, 0), (0.5, 0.125), (1, 0.25), (10, 0.625), (100, 1), (float("inf"), 1)]
)
def test_a_bar_reaches_its_mark_at_the_limit(margin, share):
    assert _bar(margin) == pytest.approx(share)


def test_faults_are_worded_for_a_form(design):
    design["mass"].append({"at": ["0 mm", "3 kg", "0 mm"]})
    design["motion"]["acceleration"] = "1 m/s^2"
    design["guide"] |= {"rails": 2, "blocks_per_rail": 2}
    reply = ask("check", design=design)
    found = faults(reply)
    assert set(reply) == {"problems", "sketch"}
    assert found["mass[2].at.y"]["label"] == "Mass 2 › Center of mass › y"
    assert found["mass[2].mass"]["text"] == "Fill this in."
    assert "“Time to speed up”" in found["motion.acceleration"]["text"]
    assert "two rails" in found["guide.rail_spacing"]["text"]
    assert found["guide.blocks_per_rail"]["offer"]["value"] == "HDR15C2UU+280L"


def test_a_design_without_parts_is_still_drawn(design):
    del design["guide"]["part"]
    reply = ask("check", "zh-Hant", design=design)
    assert "尋找型號" in faults(reply)["guide.part"]["text"]
    assert "<svg" in reply["sketch"]


def offered(reply, family):
    return [row["choices"][family]["part"] for row in reply["rows"]]


def test_selection_is_that_of_the_package_whatever_stands_in_the_part_field(design):
    del design["screw"]["part"]
    expected = {item.part.number for item in axis.select(design).screw}
    design["screw"]["part"] = "BNK08 oops"
    assert set() < set(offered(ask("select", design=design, family="screw"), "screw")) <= expected


def test_selection_keeps_the_seals_of_a_guide_whose_count_is_outdated(design):
    design["guide"] |= {"blocks_per_rail": 2, "block_spacing": "100 mm"}
    assert "2UU+" in offered(ask("select", design=design, family="guide"), "guide")[0]


def test_a_proposal_is_not_held_to_the_parts_in_the_form_but_keeps_their_count(design):
    design["guide"] = {"part": "HDR15C2UU+280L", "block_spacing": "100 mm"}
    reply = ask("sets", design=design)
    guides = [parts.resolve(number) for number in offered(reply, "guide")]
    assert {guide.series for guide in guides} - {"HDR"} and {guide.blocks for guide in guides} == {2}
    assert {"force", "motor", "screw.span"} <= {item["field"] for item in reply["counted"]}


def test_a_guide_is_not_chosen_unwarned_for_a_mass_without_a_position(design):
    assert ask("sets", design=design)["notices"] == []
    del design["mass"][0]["at"]
    assert "no moment" in ask("sets", design=design)["notices"][0]
    assert ask("check", design=design)["notices"] == []
    design["motion"]["orientation"] = "vertical"
    assert "no moment" in ask("check", design=design)["notices"][0]


def test_when_nothing_fits_it_says_what_would(design):
    design["motion"] |= {"stroke": "1900 mm", "cycles_per_minute": 0.1}
    del design["screw"]["span"], design["guide"]
    reply = ask("sets", design=design)
    (unmet,) = reply["unmet"]
    assert reply["rows"] == []
    assert "1910 mm" in [item["text"] for item in unmet["needed"]]  # with 10 mm to spare
    assert unmet["changes"][0][0]["text"].startswith("Screw stroke")


def test_the_one_life_of_a_preloaded_part_is_that_with_preload(design):
    reply = ask("check", design=design)
    results = {item["name"]: item["text"] for item in reply["results"]}
    lives = {item["label"]: item["text"] for item in reply["lives"]}
    assert lives["Screw life with preload"] == results["screw.life_hours_preloaded"]
    assert results["screw.life_hours"] not in lives.values()
    assert "Screw life without preload" in [row["title"] for row in reply["checks"]]
    design["screw"]["part"], design["require"]["life"] = "BNK0801-3G0+225LC5Y", "1e7 h"
    summary = ask("check", design=design)["summary"]
    assert "Governing: Screw life without preload" in summary and "Screw life with preload: " in summary


@pytest.mark.parametrize(
    ("number", "blocks", "rails", "expected"),
    [
        ("HDR15C1UU+280L", 3, 1, "HDR15C3UU+280L"),
        ("hdr15c2uu+280l", 2, 1, "hdr15c2uu+280l"),
        ("HSR25A+520L", 2, None, "HSR25A2+520L"),
        ("HSR25A2SS+520L-II", 2, 1, "HSR25A2SS+520L"),
        ("HSR25A", 2, 2, "HSR25A"),  # a block alone
        ("HSR25A2+520L", None, None, "HSR25A2+520L"),
    ],
)
def test_a_guides_number_follows_the_counts(number, blocks, rails, expected):
    assert ask("recount", number=number, blocks=blocks, rails=rails) == {"number": expected}


@pytest.mark.parametrize(("content", "format"), [(b"%PDF-1.7", "PDF"), (b"PK\x03\x04", "Word")])
def test_a_printed_sheet_is_sent_back_for_one_that_can_be_recalculated(content, format):
    reply = ask("open", name="sheet.docx", size=len(content), data=b64encode(content).decode())
    assert format in reply["problems"][0]["text"] and "html" in reply["problems"][0]["text"].lower()


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.stem)
def test_an_example_survives_opening_and_saving(file):
    assert tomllib.loads(saved(opened(file.read_bytes())["design"])) == tomllib.loads(file.read_text("utf-8"))


def test_a_saved_file_reads_as_if_typed(design):
    design["motion"]["cycles_per_minute"] = "7.5"
    design["mass"][0]["name"] = "12"
    design["title"] = '../a "b" = [\n    "c",\n]\\'
    text = saved(dict(reversed(design.items())))
    assert 'drive_at = ["0 mm", "0 mm"]\n' in text
    assert "cycles_per_minute = 7.5\n" in text
    assert text.index("[motion]") < text.index("[guide]")
    assert (tomllib.loads(text)["title"], tomllib.loads(text)["mass"][0]["name"]) == (design["title"], "12")
    assert ask("design_file", design=design)["name"] == "a-b-c.toml"


def test_a_faulty_file_opens_with_nothing_lost():
    text = """title = 2024-05-01
    colour = [nan, 12345678901234567890]
    [motion]
    orientation = "On the Wall"
    stroke = 140
    [[mass]]
    during = "OUT"
    [conditions]
    environment = "Clean Room"
    """
    assert opened(text.encode())["design"] == {
        "title": "2024-05-01",
        "colour": ["nan", "12345678901234567890"],
        "motion": {"orientation": "On the Wall", "stroke": 140},
        "mass": [{"during": "out"}],
        "conditions": {"environment": ["clean-room"]},
    }


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "big5"])
def test_a_file_opens_as_notepad_saved_it(encoding):
    reply = opened('title = "檢查平台"\r\n'.encode(encoding))
    assert reply["design"] == {"title": "檢查平台"}
    assert bool(reply["notices"]) == bool(reply["encodings"]) == (encoding == "big5")


def test_a_guessed_encoding_can_be_overruled():
    content = 'title = "檢查平台"'.encode("big5")
    assert opened(content, encoding="gbk")["design"] == tomllib.loads(content.decode("gb18030"))


@pytest.mark.parametrize("format", ["html", "json"])
def test_a_sheet_opens_as_its_design(design, format):
    assert opened(sheet.render(axis.check(design), format, "zh-Hans"))["design"] == design


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "holds no design"),
        (b"[project]\nname = 'x'", "holds no design"),
        (b"PK\x03\x04", "Word"),
        (b"stroke = 140 mm", "ine 1"),
        (b"<p>A page</p>", "sheet"),
        (b"#" * (limits.DESIGN_BYTES + 1), "too large"),
    ],
    ids=range(6),
)
def test_a_file_that_is_no_design_is_refused(content, cause):
    assert cause in opened(content)["problems"][0]["text"]


@pytest.mark.slow
def test_any_json_gets_an_answer(design):
    rng = random.Random(7)
    values = ["", "0", "1e400 mm", "\ud800", "<b>", -1, 2, 1e300, True, [], [[]], {}, {"a": {}}, ["1 mm"] * 3]
    for _ in range(200):
        changed = copy.deepcopy(design)
        for path in rng.sample(sorted(DECLARED), 2):
            *above, name = path.split(".")
            table = changed
            for step in above:
                table = table.setdefault(step, {}) if isinstance(table, dict) else {}
                table = table[0] if isinstance(table, list) and table else table
            if isinstance(table, dict):
                table[name] = copy.deepcopy(rng.choice(values))
        assert {"problems", "verdict"} & set(ask("check", rng.choice(LANGUAGES), design=changed))
        assert set(tomllib.loads(saved(changed))) == set(changed)


def test_a_formula_takes_units_and_the_name_of_a_mounting():
    row = {"mounting_factor": "fixed-supported", "root_diameter": "7,3 mm", "span": "０.16 m"}
    assert ask("formula", id="screw.critical_speed", rows=[row])["text"] == "43058 min⁻¹"


def test_a_fault_in_a_spectrum_names_its_row():
    rows = [{"load": "1 kN", "distance": "1 m"}, {"load": "2 kg"}]
    found = faults(ask("formula", id="guide.mean_load", rows=rows))
    assert set(found) == {"load[1]", "distance[1]"}
    assert "kgf" in found["load[1]"]["text"]


def test_a_part_is_explained_or_refused():
    assert "1240" in ask("part", text="hdr25lv2qzuuc0 +1240lpgc")["html"]
    assert "not in our data" in ask("part", text="SRG25")["problems"][0]["text"]


def flattened(keys, prefix=""):
    for key in keys:
        yield prefix + key["name"]
        yield from flattened(key.get("keys", []), f"{prefix}{key['name']}.")


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_form_has_every_key(lang):
    set_language(lang)
    assert sorted(flattened(form.keys())) == sorted(DECLARED)


def test_the_form_names_only_keys_and_messages_that_exist():
    assert {*form.NEEDS, *form._COMMON, *form._ICONS} <= set(DECLARED)
    others = {other for needs in form.NEEDS.values() for need in needs for other in need.others}
    assert others <= {*DECLARED, "described"}
    for entry in area("calculator"):
        kind, _, rest = entry.partition("_")
        if kind in ("hint", "heading"):
            assert rest in {path.replace(".", "_") for path in DECLARED}
        elif kind == "form":
            name, _, original = rest.partition("_")
            assert original in area(name)
