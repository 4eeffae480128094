"""Recalculating sheets: as written, re-saved, from other versions, edited and damaged."""

import copy
import json
import random
import re
from pathlib import Path

import pytest

from thkcalc import InputError, __version__, axis, sheet
from thkcalc._core import limits

FORMAT1 = Path(__file__).with_name("format1")


@pytest.fixture
def data(stage):
    return json.loads(sheet.render(axis.check(stage), "json"))


@pytest.fixture
def page(stage):
    return sheet.render(axis.check(stage), "html").decode()


def differences(document):
    text = document if isinstance(document, str) else json.dumps(document)
    return [(item.kind, item.name) for item in sheet.verify(text.encode()).differences]


@pytest.mark.parametrize(("format", "lang"), [("json", "zh-Hans"), ("html", "zh-Hant")])
def test_a_fresh_sheet_verifies(any_result, format, lang):
    found = sheet.verify(sheet.render(any_result, format, lang))
    assert found.verified and found.result.design == any_result.design


@pytest.mark.parametrize("name", ["sheet.json", "sheet.html"])
def test_format_1_still_opens(name):
    """These files are never written again. Their numbers may come to differ, but only by name."""
    found = sheet.verify(FORMAT1 / name)
    assert sheet.read_design(FORMAT1 / name) == axis.load(FORMAT1 / "design.toml")
    assert found.version == "1.0.0"
    assert found.result.results["screw.speed"].value == pytest.approx(60 * 60 / 2)
    assert not [item for item in found.differences if item.kind in ("page", "input")]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "gb18030"])
@pytest.mark.parametrize("format", ["json", "html"])
def test_saved_again(stage, format, encoding):
    text = sheet.render(axis.check(stage), format, "zh-Hans").decode()
    if format == "json":
        text = json.dumps(json.loads(text), ensure_ascii=False, indent="\t", sort_keys=True)
    assert sheet.verify(text.replace("\n", "\r\n").encode(encoding)).verified


def test_each_difference_is_named(data):
    data["results"]["guide.life"]["value"] *= 1.000001
    data["formulas"]["screw.dn_speed"]["revision"] = "00000000"
    data["parts"]["screw"]["data"]["root_diameter"]["value"] = 7.1
    next(check for check in data["checks"] if check["id"] == "screw.life")["status"] = "warn"
    data["checks"] = [check for check in data["checks"] if check["id"] != "screw.buckling"]
    data["verdict"] = "warn"
    assert sorted(differences(data)) == [
        ("catalog", "screw.root_diameter"),
        ("check", "screw.buckling"),
        ("check", "screw.life"),
        ("formula", "screw.dn_speed"),
        ("result", "guide.life"),
        ("verdict", "verdict"),
    ]


def test_an_edited_input_or_line(data):
    edited = copy.deepcopy(data)
    edited["design"]["mass"][0]["mass"] = "9 kg"
    assert {("input", "mass[1].mass"), ("result", "guide.life")} <= set(differences(edited))
    data["working"][0]["result"]["value"] = 0.7
    assert differences(data) == [("working", "1.result")]


def test_noise_wording_and_version_are_no_difference(data):
    for quantity in data["results"].values():
        quantity["value"] *= 1 + 3e-15
    data |= {"assumptions": ["Other words."], "new_key": 1}
    data["checks"][0] |= {"title": "Other words", "notes": ["More."]}
    assert differences(data) == []
    del data["results"]["guide.life"], data["checks"][0]
    assert len(differences(data)) == 2
    assert differences(data | {"thkcalc": "0.9"}) == []


def test_a_later_version_with_other_words(stage, monkeypatch):
    from thkcalc._core.messages import area

    page = sheet.render(axis.check(stage), "html").decode()
    monkeypatch.setitem(area("sheet", "en"), "verdict", "Outcome: {status}")
    assert differences(page) == differences(page.replace(__version__, "0.9.1")) == []


def test_a_failure_that_an_older_version_did_not_check(stage):
    stage["motion"]["stroke"] = "151 mm"
    data = json.loads(sheet.render(axis.check(stage), "json")) | {"thkcalc": "0.9"}
    data["checks"] = [check for check in data["checks"] if check["id"] != "screw.stroke"]
    assert differences(data) == [("check", "screw.stroke")]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Verdict: pass", "Verdict: fail"),
        (">8433 min", ">9433 min"),
        ("<mn>8.3</mn>", "<mn>8.8</mn>"),
        ("<td>0.14 m", "<td>0.15 m"),
        ("verdict pass", "verdict fail"),
        ("<tr><td>Screw buckling", "<tr hidden><td>Screw buckling"),
        ("</head>", "<style>.fail { display: none }</style></head>"),
        ("</body>", "<p>Approved for 80 kg</p></body>"),
    ],
)
@pytest.mark.parametrize("version", [__version__, "0.9"])
def test_an_edited_page(page, old, new, version):
    assert old in page
    assert ("page", "") in differences(page.replace(old, new, 1).replace(__version__, version))


def test_command(run):
    run("check", "axis.toml", "-o", "a.html")
    code, out, _ = run("verify", "a.html")
    assert code == 0 and out.startswith("Verified")
    Path("a.html").write_bytes(Path("a.html").read_bytes().replace(b">8433 min", b">9433 min", 1))
    code, out, _ = run("verify", "a.html")
    assert code == 1 and "Screw speed 1800 min⁻¹…”: the sheet has 9433; today 8433" in out
    assert json.loads(run("verify", "a.html", "--format", "json")[1])["verified"] is False
    code, _, err = run("verify", "axis.toml")
    assert code == 2 and "axis.toml: This is a design file" in err


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "not a sheet"),
        (b"<html><p>Verdict: pass</html>", "not a sheet"),
        (b"PK\x03\x04", "not a sheet"),
        (b'{"screw": []}', "not a sheet"),
        (b'{"format": 1, "verdict": "pa', "cut short"),
        (b'{"format": 2, "verdict": "pass"}', "newer thkcalc"),
        (b'{"format": true, "verdict": "pass"}', "“format”"),
        (b'{"verdict": "fail", "verdict": "pass"}', "“verdict”"),
        (b'{"a": NaN}', "NaN"),
        (b'{"a": 1e999}', "1e999"),
        (b'{"a": ' + b"9" * 9000 + b"}", "999"),
        (b'{"a":' + b"[" * 100_000, "nests"),
        (b'{"a":[' + b"[]," * 2_000_000, "more entries"),
        (b"<script " * 900_000, "not a sheet"),
        (b"\n" * 1_000_000 + b"x", "not a sheet"),
        (b" " * (limits.SHEET_BYTES + 1), "20 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_not_a_sheet(content, cause):
    with pytest.raises(InputError, match=cause):
        sheet.verify(content)


def test_two_sheets_and_an_unusable_design(page, data):
    with pytest.raises(InputError, match="more than one sheet"):
        differences(page + page)
    data["design"]["screw"]["part"] = "BNK9999"
    with pytest.raises(InputError, match=r"(?s)cannot be used.*screw\.part"):
        differences(data)


def survives(document):
    """The verdict on a damaged sheet, or None for a clean refusal."""
    try:
        found = sheet.verify(document)
    except InputError as error:
        assert str(error).encode()
        return None
    assert all(str(item).encode() and "\x1b" not in str(item) for item in found.differences)
    assert json.dumps(found.as_json(), allow_nan=False)
    return found.verified


def test_fuzz_entries(data):
    draw = random.Random(5)
    odd = [None, True, -1, 1e308, 10**30, "", "\x1b\ud800", [], [[]], {}, {"value": [], "unit": "\x1b"}]
    text = json.dumps(data | {"working": data["working"][:2]})
    for _ in range(250):
        place = damaged = json.loads(text)
        while True:
            key = draw.choice(list(place) if isinstance(place, dict) else range(len(place)))
            if not (place[key] and isinstance(place[key], dict | list)) or draw.random() < 0.3:
                break
            place = place[key]
        place[key] = draw.choice(odd)
        assert not survives(json.dumps(damaged).encode())


def test_fuzz_pages(page):
    draw = random.Random(6)
    body, end = page.index("<main"), page.index("</main>")
    for digit in draw.sample(list(re.compile(r">[^<>\d]*(\d)").finditer(page, body, end)), 12):
        edited = page[: digit.start(1)] + str((int(digit[1]) + 1) % 10) + page[digit.end(1) :]
        assert survives(edited.encode()) is False
    for _ in range(25):
        start = draw.randrange(end - 2000, len(page))
        piece = draw.choice(["<", ">", '"', "&#", "\\", "<!--", "\0", "</script>", "&#" + "9" * 5000 + ";"])
        survives((page[:start] + piece + page[start + draw.choice([0, 9, 99_999]) :]).encode())


def test_a_page_of_too_many_words(page):
    with pytest.raises(InputError, match="more entries"):
        differences(page.replace("<h1>", "<h1" + " a" * 3_000_000 + ">"))


def test_huge_character_reference(page):
    assert survives(page.replace("<h1>", "<h1>&#" + "9" * 5000 + ";").encode()) is False
