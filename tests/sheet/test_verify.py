"""Recalculating sheets: as written, re-saved, from other versions, edited and damaged."""

import copy
import json
import random
import re
from functools import cache, reduce
from operator import getitem
from pathlib import Path

import pytest

from thkcalc import InputError, __version__, axis, sheet
from thkcalc._core import limits
from thkcalc.sheet._formats import json as json_format

pytestmark = pytest.mark.slow

FORMAT1 = Path(__file__).with_name("format1")


@cache
def stage_as(format):
    return sheet.render(axis.check(FORMAT1 / "design.toml"), format).decode()


@pytest.fixture
def data():
    return json.loads(stage_as("json"))


@pytest.fixture
def page():
    return stage_as("html")


def older(design, format):
    """The design's sheet as a version 1.0.9 would have written it."""
    with pytest.MonkeyPatch.context() as patch:
        for module in ("_content.document", "_formats.json", "_formats.page"):
            patch.setattr(f"thkcalc.sheet.{module}.__version__", "1.0.9")
        return sheet.render(axis.check(design), format).decode()


@cache
def older_stage_as(format):
    return older(FORMAT1 / "design.toml", format)


def resealed(data):
    return json_format.sealed(data)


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


@pytest.mark.parametrize("name", ["sealed.json", "sealed.html"])
def test_the_seals_of_a_filed_sheet_still_hold(name):
    """Version 1.1.0 wrote these, and they are never written again."""
    found = sheet.verify(FORMAT1 / name)
    assert (found.version, found.sealed, found.differences) == ("1.1.0", True, ())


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


def test_noise_is_no_difference(data):
    for quantity in data["results"].values():
        quantity["value"] *= 1 + 3e-15
    assert differences(data) == []


def test_another_versions_wording_and_omissions_are_no_difference(data):
    data |= {"assumptions": ["Other words."], "new_key": 1}
    data["checks"][0] |= {"title": "Other words", "notes": ["More."]}
    assert differences(resealed(data)) == []
    del data["results"]["guide.life"], data["checks"][0]
    assert len(differences(data)) == 2
    assert differences(resealed(data | {"thkcalc": "0.9"})) == []


def test_a_later_version_with_other_words(page, monkeypatch):
    from thkcalc._core.messages import area

    filed = older_stage_as("html")
    monkeypatch.setitem(area("sheet", "en"), "verdict", "Outcome: {status}")
    assert differences(page) == differences(filed) == []


def test_a_failure_that_an_older_version_did_not_check(stage):
    stage["motion"]["stroke"] = "151 mm"
    data = json.loads(older(stage, "json"))
    data["checks"] = [check for check in data["checks"] if check["id"] != "screw.stroke"]
    data["governing"] = "screw.life_preloaded"
    assert differences(resealed(data)) == [("check", "screw.stroke")]


@pytest.mark.parametrize(
    ("path", "place"),
    [
        (("advice", 0), "advice[1]"),
        (("assumptions", 2), "assumptions[3]"),
        (("checks", 1, "title"), "checks[2].title"),
        (("order", 0, "quantity"), "order[1].quantity"),
        (("parts", "screw", "data", "lead", "source"), "parts.screw.data.lead.source"),
        (("working", 0, "label"), "working[1].label"),
        (("approved",), "approved"),
    ],
)
def test_any_edit_of_a_json_sheet(data, path, place):
    filed = json.loads(older_stage_as("json"))
    for document in (data, filed):
        reduce(getitem, path[:-1], document)[path[-1]] = "No brake is needed."
    assert differences(data) == [("data", ""), ("data", place)]
    assert differences(filed) == [("data", "")]


EDITS = [
    ("Verdict: pass", "Verdict: fail"),
    (">8433 min", ">9433 min"),
    ("<mn>8.3</mn>", "<mn>8.8</mn>"),
    ("<td>140 mm", "<td>150 mm"),
    ("verdict pass", "verdict fail"),
    ("<tr><td>Screw buckling", "<tr hidden><td>Screw buckling"),
    ("</head>", "<style>.fail { display: none }</style></head>"),
    ("</body>", "<p>Approved for 80 kg</p></body>"),
    ("</h1>", "< rated for 80 kg ></h1>"),
    ("</h1>", "<80 kg></h1>"),
    ("</html>", "</html><≤ 80 kg>"),
    ("</title>", "<!-- rated for 80 kg --></title>"),
    ("</style>", "<!-- .fail { display: none } --></style>"),
    ("</h1>", ""),
    ("</mfrac>", ""),
    ("</style>", ""),
    ("<html ", '<html style="color: white" '),
    ("<head>", '<head style="display: block">'),
    ("<title>", '<meta http-equiv="refresh" content="0; url=other.html"><title>'),
    ("<script ", '<script style="display: block" '),
]


@pytest.mark.parametrize(("old", "new"), EDITS)
def test_an_edited_page(page, old, new):
    for text in (page, older_stage_as("html"), (FORMAT1 / "examples/starter.html").read_text("utf-8")):
        assert old in text
        assert ("page", "") in differences(text.replace(old, new, 1))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("</strong></p><p>", "</strong><p>"),
        (" <small>", "&#1; <small>"),
        ("Verdict: pass", "Verdict:" + "\xa0" * 500 + "pass"),
        ("{ display: none; }", "{ &#100;isplay: none; }"),
        ('href="#line-', 'href="#line-1'),
    ],
)
def test_edits_that_only_the_later_seal_shows(page, old, new):
    assert old in page
    assert ("page", "") in differences(page.replace(old, new, 1))


def test_an_added_paragraph_is_quoted(page):
    found = sheet.verify(page.replace("</header>", "</header><p>Rated for 80 kg</p>").encode())
    assert (found.differences[1].sheet, found.differences[1].today) == ("Rated for 80 kg", None)


def test_a_new_sheet_does_not_pass_for_one_of_the_first_version(page, data):
    def aged(data):
        later = ("seal", "page_seal", "order")
        return {name: value for name, value in data.items() if name not in later} | {"thkcalc": "1.0.0"}

    assert differences(aged(data)) == [("data", "")]
    carried = re.search(r'thkcalc-data">(.*?)</script>', page)[1]
    old = aged(json.loads(carried))
    del old["results"]["drive.peak_force"]
    disguised = page.replace(carried, json.dumps(old)).replace(f"thkcalc {__version__}", "thkcalc 1.0.0")
    assert ("page", "") in differences(disguised)
    assert ("page", "") in differences(disguised.replace(' data-sealed=""', ""))


def test_only_a_json_sheet_of_the_first_version_is_unsealed(data):
    old, new = sheet.verify(FORMAT1 / "sheet.json"), sheet.verify(json.dumps(data).encode())
    assert (old.sealed, new.sealed, sheet.verify(FORMAT1 / "sheet.html").sealed) == (False, True, True)
    assert "has no checksum" in " ".join(old.summary()) and "checksum" not in " ".join(new.summary())


def test_as_a_browser_saves_it(page):
    saved = page.replace('href="#', 'href="file:///C:/sheets/axis.html#').replace("<!doctype", "<!DOCTYPE")
    meta = '<meta http-equiv="Content-Type" content="text/html; charset=UTF-8">'
    saved = saved.replace('<meta charset="utf-8">', meta).replace("\n", "\n    ")
    assert differences(saved.replace("<html", "<!-- saved from url=(0014)about:internet --><html")) == []


@pytest.mark.parametrize("format", ["html", "json"])
def test_a_brief_sheet_verifies(stage, format):
    text = sheet.render(axis.check(stage), format, brief=True).decode()
    assert differences(text) == [] and "Formula index" not in text and '"working"' not in text
    assert len(differences(text.replace("Regrease about", "Never regrease", 1))) == 2


def test_which_files_are_for_verify(stage):
    page = sheet.render(axis.check(stage), "html")
    assert all(
        map(sheet.is_sheet, [page, page.decode().encode("utf-16"), b" {}", b"PK\x03\x04", b"%PDF-1.7"])
    )
    assert not any(map(sheet.is_sheet, [b"", b"[motion]", b'title = "<a>"']))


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
        (b"PK\x03\x04", "Word.*design file"),
        (b"%PDF-1.7", "PDF.*printed from"),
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
    for _ in range(100):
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
