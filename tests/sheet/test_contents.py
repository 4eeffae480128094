"""What a sheet says: its first page, its numbered lines, and the tables and drawings of each kind of axis."""

import json
import math
import re
from html import unescape
from xml.etree import ElementTree

import pytest

from tests.sheet.test_formats import assert_framed
from tests.sheet.test_lines import lines_of, wrong_lines
from thkcalc import axis, sheet
from thkcalc._core import limits

EMPTY_HEADING = re.compile(r"<h([2-4])[^>]*>[^<]*</h\1>\n<h(?:2|\1)")
DUTY = {
    "duty": [
        {"axial_load": "100 N", "speed": "100 rpm", "share": "40 %"},
        {"axial_load": "-50 N", "speed": "900 rpm", "share": "60 %"},
    ],
    "screw": {"part": "BNK0802-3RRG0+235LC5Y"},
}


def text_of(design, **options):
    return sheet.render(axis.check(design), "text", **(options or {"working": True})).decode()


def first_page(design):
    return " ".join(text_of(design).partition("Contents:")[0].split())


def line_for(design, check):
    page = sheet.render(axis.check(design), "html").decode()
    line = next(line for line in page.splitlines() if f'id="check-{check}"' in line)
    return unescape(re.sub("<[^>]*>", "", line))


def test_the_first_page(lift):
    page = first_page(lift)
    for words in (
        "Project: Cell 4 · Document number: CS-0412 · Revision: B · Author: Design office",
        "vertical, up to 60 kg on the table, counterweight 20 kg, stroke 200 mm, top speed 200 mm/s",
        "Guide 2 × SSR20XW2UU+600L", "Ball screw 2 × BNK1510-5.6G0+521LC5Y",
        "only from THK's 2006 catalog", "Order two", "Fit a brake", "FAIL Motor peak torque (demand",
        "WARN Inertia ratio", "T = T1 + T_d", "each of the two motors", "Torque that a brake must hold",
        "1200 min⁻¹",  # 200 mm/s on a lead of 10 mm
    ):  # fmt: skip
        assert words in page


def test_the_report_has_the_order_and_the_safety_notes(lift):
    report = " ".join(text_of(lift, working=False).split())
    assert "Order list Guide 2 × SSR20XW2UU+600L" in report and report.count("Fit a brake") == 1


@pytest.mark.parametrize(
    ("span", "limit"),
    [("190 mm", "comes from the nut's DN value"), ("900 mm", "is the speed permitted by whirling")],
)
def test_which_speed_limit_governs(stage, span, limit):
    stage["motion"]["speed"] = "900 mm/s"
    stage["screw"]["span"], stage["require"]["life"] = span, "1 h"
    assert f"The limit {limit}" in first_page(stage)


def test_without_a_screw_the_thrust_is_what_is_needed(stage):
    del stage["screw"], stage["motor"]
    assert re.search("What the drive must deliver Peak thrust [^;]* N; RMS thrust", first_page(stage))
    belt = first_page(stage | {"drive": {"travel_per_turn": "100 mm"}})
    assert re.search("RMS thrust [^;]* N; Motor speed 36 min⁻¹", belt) and "the belt or rack is not" in belt


def test_the_motors_needs_say_what_they_leave_out(stage):
    assert "own inertia" not in first_page(stage)
    del stage["motor"]
    assert "leave out the motor's own inertia" in first_page(stage)


def test_fits_stand_apart_and_a_plain_life_says_so(stage):
    strength, _, fits = text_of(stage, working=False).partition("Fits and temperatures")
    assert "Screw life without preload" in strength and "Guide life  " in strength
    assert "Screw stroke" in fits and "Screw stroke" not in strength


@pytest.mark.slow
def test_every_check_has_its_line_and_every_heading_its_content(any_result, any_page):
    page = any_page
    ids = re.findall(r' id="([^"]*)"', page)
    assert len(ids) == len(set(ids)) and set(re.findall(r'href="#([^"]*)"', page)) <= set(ids)
    numbers = [int(id[5:]) for id in ids if id.startswith("line-")]
    assert numbers == list(range(1, len(numbers) + 1))
    assert {f"check-{check.id}" for check in any_result.checks} <= set(ids)
    assert not EMPTY_HEADING.search(page)


@pytest.mark.parametrize(
    ("check", "formula"),
    [
        ("guide.static", "guide.modified_static_safety"),
        ("guide.life", "guide.life_hours"),
        ("screw.life_preloaded", "screw.life_hours"),
        ("screw.positioning", "screw.positioning_budget"),
        ("motor.peak_torque", "motor.torque"),
        ("screw.stroke", "Comparison"),
    ],
)
def test_the_line_of_a_check(lift, check, formula):
    assert f"{formula} " in line_for(lift, check)


def test_the_calculator_gets_anchors_and_no_links(stage):
    html = sheet.working_html(axis.check(stage))
    assert 'id="check-screw.speed"' in html and "<a " not in html


def test_of_like_blocks_the_worst_is_worked(lift):
    lift["guide"] |= {"part": "HSR20A", "blocks_per_rail": 6}
    result, text = axis.check(lift), text_of(lift)
    (worked,) = re.findall(r"\) Load on block (\d+) .*\n.* = (.*) N", text)
    assert float(worked[1]) == pytest.approx(result.results["guide.max_load"].value, rel=1e-4)
    assert set(re.findall(r"P Load on block (\d+) \(N\)", text)) == set(map(str, range(1, 13)))
    assert text.count("guide.mean_load ") == 3  # the result, one line, and the index


def cycle_of(stage, steps):
    del stage["motion"]["stroke"], stage["motion"]["cycles_per_minute"]
    return stage | {"step": steps}


def test_a_repeated_phase_stands_once_with_its_count(stage):
    design = cycle_of(stage, [{"name": "index", "move": "20 mm", "repeat": 5}, {"move": "-100 mm"}])
    table = text_of(design).partition("\nThe cycle\n")[2].partition("\nResults")[0]
    assert re.findall(r"\d (step \d).*?  +(\d) ", table) == [("step 1", "5")] * 3 + [("step 2", "1")] * 3
    assert len(json.loads(sheet.render(axis.check(design), "json"))["phases"]) == 18


@pytest.mark.slow
@pytest.mark.parametrize("format", ["html", "json"])
def test_the_longest_cycle_verifies(stage, format):
    steps = [
        {"move": f"{way * (20 + n / 100)} mm", "dwell": "0.1 s"}
        for n in range(limits.STEPS // 2)
        for way in (1, -1)
    ]
    design = cycle_of(stage, steps)
    design["guide"] = {"part": "HSR20A", "rails": 2, "blocks_per_rail": 6}
    design["guide"] |= {"block_spacing": "200 mm", "rail_spacing": "200 mm"}
    written = sheet.render(axis.check(design), format)
    assert (
        len(written) < limits.SHEET_BYTES * (0.1 if format == "html" else 0.75)
        and sheet.verify(written).verified
    )


def test_a_long_sum_keeps_its_ends(stage):
    steps = [{"move": f"{way * 20} mm", "accel_time": f"{50 + n} ms"} for n in range(30) for way in (1, -1)]
    result = axis.check(cycle_of(stage, steps))
    for format in ("text", "md", "html", "json"):
        lines = lines_of(result, format)
        assert any("…" in line for line in lines) and max(map(len, lines)) < 600
        assert wrong_lines(line for line in lines if "…" not in line) == []
    assert re.search(r"6\d of 180 phases", text_of(result.design))


def test_a_duty_table_has_no_layout_and_no_empty_heading():
    page = sheet.render(axis.check(DUTY), "html").decode()
    assert "Layout" not in page and "Loads on the table" not in page and "Stroke of" not in page
    assert not EMPTY_HEADING.search(page)
    assert sheet.layout_svg(axis.from_dict(DUTY)) is None and sheet.verify(page.encode()).verified


def shapes(design):
    return list(ElementTree.fromstring(sheet.layout_svg(axis.from_dict(design))))


@pytest.mark.parametrize(
    ("motion", "rise", "word"),
    [
        ({"orientation": "vertical"}, 90, "Up"),
        ({"incline": "25 deg"}, 25, "Up"),
        ({"incline": "-40 deg"}, -40, "Down"),
    ],
)
def test_a_slope_is_drawn_as_it_stands(stage, motion, rise, word):
    stage["motion"] = {"stroke": "140 mm", "speed": "60 mm/s"} | motion
    drawn = shapes(stage)
    *_, drive = (shape for shape in drawn if shape.get("stroke-dasharray"))
    x0, y0, x1, y1 = map(float, re.split("[ ,]", drive.get("points")))
    assert math.degrees(math.atan2(y0 - y1, x1 - x0)) == pytest.approx(rise, abs=0.1)
    assert f"{word}, 140 mm" in [shape.text for shape in drawn]
    text = text_of(stage)
    assert (
        f"1 steady {word.lower()}ward" in text
        and f"going {word.lower()}" in text
        and "steady out" not in text
    )


@pytest.mark.parametrize(
    ("orientation", "side"), [("horizontal", (0, -1)), ("inverted", (0, 1)), ("wall", (-1, 0))]
)
def test_the_end_view_has_the_mass_where_it_hangs(stage, orientation, side):
    stage["motion"]["orientation"], stage["force"] = orientation, []
    stage["mass"] = [{"mass": "1 kg", "at": ["0 mm", "0 mm", f"{z} mm"]} for z in (0, 80)]
    *_, near, far = (shape for shape in shapes(stage) if shape.get("r") == "5")
    offsets = (float(far.get(name)) - float(near.get(name)) for name in ("cx", "cy"))
    assert tuple((offset > 1) - (offset < -1) for offset in offsets) == side


@pytest.mark.parametrize("blocks", [2, 3, 6])
@pytest.mark.parametrize("motion", [{"orientation": "vertical"}, {"incline": "50 deg", "tilt": "-120 deg"}])
def test_every_block_and_both_screws_are_drawn(lift, motion, blocks):
    del lift["motion"]["orientation"]
    lift["motion"] |= motion
    lift["guide"] |= {"part": "SSR20XW", "blocks_per_rail": blocks}
    texts = [shape.text for shape in shapes(lift) if shape.text]
    assert [text for text in texts if text.isdigit()] == [str(n + 1) for n in range(2 * blocks)]
    assert "Two screws" in texts and any(text.startswith("mc") for text in texts)
    assert_framed(sheet.render(axis.check(lift), "html").decode(), 4)


def test_the_budget_bar_is_to_scale(stage):
    stage["require"]["positioning"] = "0.1 mm"
    page = sheet.render(axis.check(stage), "html").decode()
    bar = ElementTree.fromstring(re.search("<svg[^>]*Positioning budget.*?</svg>", page)[0])
    corners = [re.split("[ ,]", shape.get("points")) for shape in bar if shape.tag.endswith("polygon")]
    widths = [(float(points[2]) - float(points[0])) / 584 * 0.1 for points in corners[::2]]
    # The travel error and fluctuation of C5 over this length, and 12 µm/m/K × 5 K × 190 mm.
    assert widths[:3] == pytest.approx([0.02, 0.018, 0.0114], abs=5e-5)


def test_the_brief_sheet_by_command(run):
    assert run("check", "axis.toml", "--brief", "-o", "a.html")[0] == run("verify", "a.html")[0] == 0
    out = run("check", "axis.toml", "--brief")[1]
    assert "This is the brief sheet" in out and "L_h = " in out and "Part data" not in out
