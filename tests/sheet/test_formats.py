"""What each format holds, and that users' text stays text in it."""

import io
import json
import os
import re
import subprocess
import sys
import zipfile
from html import unescape
from xml.etree import ElementTree

import pypandoc
import pytest

from thkcalc import InputError, axis, sheet

pytestmark = pytest.mark.slow

NASTY = [
    "</script><script>alert(1)</script> <img src=x onerror=alert(1)> <!-- &amp;",
    r"$x^2$ \(y\) \input{/x} $$ `code` **b** _i_ ~~s~~ a|b [l](u) ![i](u) [^1] {{ 7*7 }} {.x} #",
    "1. www.example.com http://example.com a@example.com :smile: [1]: x",
    "- 軸 \\",
]


def visible(document, format):
    """The text that a reader sees, without white space."""
    if format == "docx":
        root = ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(document)).read("word/document.xml"))
        text = "".join(root.itertext()).replace("−", "-")
    elif format == "html":
        body = document.decode().partition("<main")[2].partition("</main>")[0]
        text = unescape(re.sub("<[^>]*>", "", body))
    else:
        text = unescape(document.decode()).replace("\\", "") if format == "md" else document.decode()
    return "".join(text.split())


@pytest.mark.parametrize("format", ["text", "md", "html", "docx"])
def test_contents_and_their_order(stage, format):
    text = visible(sheet.render(axis.check(stage), format, working=True), format)
    expected = [
        "Inspection stage 檢測平台", "Duty:", "Verdict: pass", "Governing check: Screw life with preload",
        "Order list", "What the motor must deliver", "Author", "Date", "Checker", "Date", "Contents:",
        "Margin",
        "1800 min⁻¹",  # 60 mm/s on a lead of 2 mm
        "8433 min⁻¹",  # 70000 / 8.3, rounded down
        "Advice", "0.14 m", "140 mm", "Assumptions", "Part data", "10900 N (printed as 10.9 kN)",
        "Free length L2", "Axial clearance", "Discrepancy in the catalog text", "screw.critical_speed",
        "Formula index", "Sources", "LM Guide Model HDR",
    ]  # fmt: skip
    place = 0
    for words in expected:
        place = text.index("".join(words.split()), place)
    assert place


@pytest.mark.parametrize(
    ("lang", "terms"),
    [("zh-Hans", ["滚珠丝杠", "额定动载荷", "结论"]), ("zh-Hant", ["滾珠螺桿", "額定負荷", "結論"])],
)
@pytest.mark.parametrize("format", ["text", "md", "html", "docx"])
def test_chinese(stage, format, lang, terms):
    text = visible(sheet.render(axis.check(stage), format, lang, working=True), format)
    assert [term for term in terms if term not in text] == []
    assert not re.search("Verdict|Margin|unlimited|Load case|Source|Gravity|The", text)


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_rounding_never_hides_a_failure(stage, format):
    stage["motion"]["stroke"] = "150.00001 mm"  # the screw's stroke is 150 mm
    text = visible(sheet.render(axis.check(stage), format), format).replace("|", "").replace("*", "")
    assert "screwstroke150.00001mm150mm0.999fail" in text.lower()


def named(stage, text):
    stage["title"] = stage["mass"][0]["name"] = stage["force"][0]["name"] = text
    stage["motion"]["drive_at"] = ["5 mm", "0 mm"]
    stage["guide"] = {"ratings": {"name": text, "dynamic_rating": "9 kN"}}
    return axis.check(stage)


@pytest.mark.parametrize("text", NASTY)
def test_text_stays_text(stage, text):
    result = named(stage, text)
    for format in ("text", "html", "docx"):
        assert visible(sheet.render(result, format, working=True), format).count("".join(text.split())) >= 6
    page = sheet.render(result, "html")
    assert page.count(b"<script") == page.count(b"</script") == 1
    assert b"<img" not in page and b"<!--" not in page
    assert sheet.read_design(page).title == text
    assert "<img" not in result._repr_html_()


@pytest.mark.parametrize("dialect", ["gfm", "markdown-smart"])
def test_text_stays_text_in_markdown(stage, dialect):
    def parsed(text):
        html = pypandoc.convert_text(
            sheet.render(named(stage, text), "md").decode(), "html", dialect, ["--wrap=none", "--mathjax"]
        )
        return re.findall(r"<(?!col)\w+", html), unescape(re.sub("<[^>]*>", "", html))

    tags, _ = parsed("plain")
    for text in NASTY:
        found, shown = parsed(text)
        assert found == tags
        assert shown.count(text) >= 6


def test_line_ends_and_direction_marks_in_a_title(stage):
    stage["title"] = "A\nVerdict: fail\u202e"
    for format in ("text", "md", "html"):
        document = sheet.render(axis.check(stage), format).decode()
        assert "A Verdict: fail" in document and "\u202e" not in document


def test_same_bytes_whatever_the_hash_seed_folder_or_key_order(stage, tmp_path):
    script = (
        "import sys, json; from thkcalc import axis, sheet; result = axis.check(json.loads(sys.argv[1]))\n"
        "for format in ('json', 'html', 'md', 'docx'): sys.stdout.buffer.write(sheet.render(result, format))"
    )
    backward = {
        name: dict(reversed(v.items())) if isinstance(v, dict) else v for name, v in reversed(stage.items())
    }
    here = b"".join(sheet.render(axis.check(stage), format) for format in ("json", "html", "md", "docx"))
    for seed, design in (("1", stage), ("2", backward)):
        command = [sys.executable, "-c", script, json.dumps(design)]
        environment = os.environ | {"PYTHONHASHSEED": seed, "TZ": f"UTC+{seed}"}
        assert subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True).stdout == here


def test_pictures_stay_in_their_frames(any_result, any_page):
    charts = 1 + len({"screw.permissible_speed", "screw.positioning_budget"} & set(any_result.results))
    assert_framed(any_page, charts + (not any_result.design.duty))


@pytest.mark.parametrize("size", ["1e-9 mm", "1e9 mm"])
def test_pictures_of_extreme_proportions(stage, size):
    stage["mass"] += [{"mass": "0 kg", "at": [size, f"-{size}", size]}]
    stage["force"] += [{"force": ["0 N"] * 3}, {"force": ["1 N", "-1 N", "1 N"], "at": [f"-{size}"] * 3}]
    stage["guide"] = {"part": "HDR15C", "rails": 2, "rail_spacing": size}
    stage["screw"]["span"] = size
    assert_framed(sheet.render(axis.check(stage), "html").decode(), 4)


def assert_framed(page, count):
    pictures = [ElementTree.fromstring(svg) for svg in re.findall("<svg.*?</svg>", page)]
    assert len(pictures) == count
    for picture in pictures:
        width, height = map(float, picture.get("viewBox").split()[2:])
        for shape in picture:
            own = f"{shape.get('x') or shape.get('cx')},{shape.get('y') or shape.get('cy')}"
            for point in shape.get("points", own).split():
                x, y = map(float, point.split(","))
                assert 0 <= x <= width and 0 <= y <= height, shape.attrib


def test_the_layout_puts_a_mass_by_its_block(stage):
    from thkcalc.sheet._drawings.layout import layout

    stage["guide"] = {"rails": 2, "blocks_per_rail": 2, "rail_spacing": "9 mm", "block_spacing": "900 mm"}
    stage["mass"][0]["at"] = ["450 mm", "-4.5 mm", "0 mm"]  # over block 3, at +x and -y
    picture = ElementTree.fromstring(layout(axis.from_dict(stage), "en"))
    block = next(shape for shape in picture if shape.text == "3")
    mass = next(shape for shape in picture if shape.get("r") == "5")
    assert abs(float(mass.get("cx")) - float(block.get("x"))) < 20
    assert abs(float(mass.get("cy")) - float(block.get("y"))) < 6


def test_notebook_display(stage):
    html = axis.check(stage)._repr_html_()
    assert "Verdict: pass" in html and "<table>" in html and "<mfrac>" in html and "<svg" in html
    rules = re.findall(r"([^{}]+)\{", html.partition("</style>")[0].removeprefix("<style>"))
    selectors = [part.strip() for rule in rules if "@media" not in rule for part in rule.split(",")]
    assert all(selector.startswith(".thk-sheet") for selector in selectors)


def test_write_takes_the_format_from_the_name(stage, tmp_path):
    result = axis.check(stage)
    sheet.write(result, tmp_path / "A.HTML", lang="zh-Hant")
    assert (tmp_path / "A.HTML").read_bytes() == sheet.render(result, "html", "zh-Hant")
    with pytest.raises(InputError, match="no format “pdf”"):
        sheet.render(result, "pdf")
