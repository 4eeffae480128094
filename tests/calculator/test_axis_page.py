"""The axis calculator in Chromium, worked as a reader would."""

import json
import tomllib
from pathlib import Path

import pytest
from playwright.sync_api import expect

from thkcalc import axis
from thkcalc._core import display, limits
from thkcalc.axis import template
from thkcalc.cli import main

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.toml"))
MARKUP = '<img src=x onerror="window.hit=1"></script></svg>&amp; $x$'


def test_the_starter_is_that_of_thkcalc_new(calc):
    design = tomllib.loads(template())
    del design["screw"]["span"]
    expected = axis.check(design)
    assert calc.verdict() == "pass"
    assert calc.results() == {figure.name: figure.text() for figure in expected.figures}
    assert calc.page.locator(".calc-governs").get_attribute("data-check") == expected.governing.id
    assert calc.page.locator(".calc-sketch svg").first.is_visible()


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.stem)
def test_a_worked_example_gives_the_command_lines_numbers(used, file, capsys):
    main(["check", str(file), "--format", "json"])
    printed = json.loads(capsys.readouterr().out)
    shown = used.preset(file.stem).results()
    assert used.verdict() == printed["verdict"]
    assert set(shown) == set(printed["results"])
    for name, result in printed["results"].items():
        value = float("inf") if result["value"] is None else result["value"]
        assert shown[name] in {
            display.quantity(value, result["unit"], way) for way in ("nearest", "down", "up")
        }
    assert used.checks() == {check["id"]: check["status"] for check in printed["checks"]}
    assert used.page.locator(".calc-strays").count() == 0


def test_a_new_user_sizes_an_axis_from_nothing(calc, tmp_path):
    page = calc.preset("empty").page
    assert calc.verdict() == "No result"
    page.get_by_label("Orientation").select_option(label="on a wall")
    for label, text in {
        "Stroke": "120",
        "Feed speed": "6 m/min",
        "Time to speed up": "0,1",
        "Cycles (out and back) per minute": "10",
        "Mass": "12",
        "Center of mass z": "７０",
        "Required life": "20 000",
    }.items():
        page.get_by_role("textbox", name=label, exact=True).fill(text)
    page.get_by_label("Rails", exact=True).select_option("2")
    page.get_by_label("Rail spacing").fill("90")
    assert "Find parts" in calc.errors("guide.part")
    for family in ("Guide", "Ball screw"):
        page.get_by_role("group", name=family, exact=True).get_by_role("button", name="Find parts").click()
        page.locator(".calc-table .calc-button").first.click()
    expected = {
        "motion": {
            "orientation": "wall", "stroke": "120 mm", "speed": "6 m/min", "accel_time": "0,1 s",
            "cycles_per_minute": 10,
        },
        "mass": [{"mass": "12 kg", "at": ["0 mm", "0 mm", "７０ mm"]}],
        "require": {"life": "20 000 h"},
        "guide": {"rails": 2, "rail_spacing": "90 mm"},
        "screw": {},
    }  # fmt: skip
    for family in ("guide", "screw"):
        expected[family]["part"] = axis.select(expected).rows(family)[0].trials[0].part.number
    assert calc.saved() == expected
    assert calc.verdict() == axis.check(expected).verdict

    calc.download("Download the sheet").save_as(tmp_path / "sheet.html")
    assert main(["verify", str(tmp_path / "sheet.html")]) == 0
    calc.preset("starter").open("sheet.html", (tmp_path / "sheet.html").read_bytes())
    assert calc.saved() == expected


def test_a_number_keeps_the_unit_that_stands_beside_it(calc):
    speed = calc.field("motion.speed")
    speed.fill("0.05 m/s")
    speed.blur()
    assert (speed.input_value(), speed.locator("+ .calc-unit").inner_text()) == ("0.05", "m/s")
    speed.fill("0.1")
    assert calc.results()["screw.speed"] == "3000 min⁻¹"  # 100 mm/s on a 2 mm lead


def test_an_error_stands_at_its_field_and_takes_the_result_away(calc):
    field = calc.field("force[1].force.x")
    field.fill("3 kg")
    field.blur()
    assert "kgf" in calc.errors("force[1].force")
    assert field.input_value() == "3 kg"
    assert field.get_attribute("aria-invalid") == "true"
    assert (calc.verdict(), calc.results()) == ("No result", {})
    calc.press("Download the sheet")
    expect(calc.page.locator(".calc-notice")).to_contain_text("There is no sheet")
    calc.press("Outside force 1 › Force › x")
    expect(field).to_be_focused()
    field.fill("-3 kgf")
    assert (calc.verdict(), calc.errors("force[1].force")) == ("pass", "")


def test_only_the_answer_to_the_last_keystroke_is_shown_as_current(calc):
    states = calc.field("motion.speed").evaluate("""input => ["1", "10", "100"].map(text => {
        input.value = text;
        input.dispatchEvent(new Event("input"));
        return document.querySelector(".calc-result").dataset.state;
    })""")
    assert states == ["busy"] * 3
    assert calc.results()["screw.speed"] == "3000 min⁻¹"


def test_the_sketch_follows_the_spacings(calc):
    calc.field("guide.blocks_per_rail").select_option("2")
    calc.field("guide.block_spacing").fill("123")
    assert "123" in calc.settle().page.locator(".calc-sketch").text_content()


def test_what_is_switched_off_or_removed_comes_back(calc):
    before = calc.saved()
    calc.field("screw").uncheck()
    calc.field("slide").check()
    assert set(before) ^ set(calc.saved()) == {"screw", "motor", "guide", "slide"}
    calc.field("screw").check()
    calc.field("guide").check()
    calc.press("Remove: Mass 1")
    calc.press("Undo")
    calc.page.locator("[name=preset]").focus()
    calc.preset("wall-guide").preset("empty").press("Undo")
    assert calc.saved() == before


def test_a_faulty_file_loads_and_loses_nothing(calc):
    text = template("en").replace('stroke = "140 mm"', "stroke = 140\nsped = '1 m/s'")
    text = text.replace('"horizontal"', '"sideways"').replace('["0 mm", "20 mm", "40 mm"]', '["1 mm"]')
    text += '[guide.ratings]\nmoment_a = "1 kN*m"\n[__proto__]\nhit = 1\n' + '[[mass]]\nmass = "1 g"\n' * 150
    calc.open("faulty.toml", text.encode("utf-16"))
    assert "unit" in calc.errors("motion.stroke")
    assert calc.field("motion.stroke").locator("+ .calc-unit").inner_text() == ""
    assert "speed" in calc.errors("motion.sped")
    assert calc.field("motion.orientation").input_value() == "sideways"
    assert calc.field("guide.ratings.moment_a").is_visible()
    assert calc.saved() == tomllib.loads(text)
    calc.press("Remove: motion.sped")
    assert "sped" not in calc.saved()["motion"]


def test_a_file_that_cannot_be_read_leaves_the_design(calc):
    before = calc.results()
    calc.open("broken.toml", b"[motion]\nstroke = 140 mm")
    assert 'stroke = "140 mm"' in calc.page.locator(".calc-notice").inner_text()
    assert calc.results() == before


def test_markup_stays_text(calc, tmp_path):
    design = tomllib.loads(template("en")) | {"title": MARKUP}
    design["mass"][0]["name"] = design["force"][0]["name"] = MARKUP
    del design["guide"]["part"]
    design["guide"]["ratings"] = {"name": MARKUP, "dynamic_rating": "9 kN", "static_rating": "9 kN"}
    page = calc.page
    page.goto("calculator/" + calc.fragment(design))
    expect(calc.field("title")).to_have_value(MARKUP)
    calc.settle().press("Show the working")
    expect(page.locator(".calc-working")).to_contain_text(MARKUP)
    assert page.locator(".calc img").count() == 0
    calc.press("Close")
    assert "<img" not in calc.download("Download the sheet").path().read_text("utf-8")
    calc.field("motion.stroke").fill("<img src=x>")
    assert "<img src=x>" in calc.errors("motion.stroke")
    assert page.evaluate("window.hit") is None


def test_a_link_a_reload_and_a_change_of_language_keep_the_design(calc, fresh):
    calc.field("title").fill("檢查 stage")
    calc.field("motion.speed").fill("100")
    calc.press("Copy link")
    expect(calc.page.locator(".calc-notice")).to_contain_text("Link copied")
    requests = []
    fresh.page.context.on("request", lambda request: requests.append(request))
    fresh.visit(calc.page.evaluate("navigator.clipboard.readText()"))
    assert fresh.results() == calc.results()
    fresh.field("motion.stroke").fill("14o")
    fresh.page.reload()
    assert fresh.field("motion.stroke").input_value() == "14o"
    fresh.field("motion.stroke").fill("130")
    fresh.page.locator(".md-select button").click()
    fresh.page.locator(".md-select").get_by_role("link", name="繁體中文").click()
    fresh.page.wait_for_url("**/zh-Hant/calculator/#design=*")
    assert (fresh.verdict(), fresh.results()["screw.speed"]) == ("通過", "3000 min⁻¹")
    assert fresh.field("title").input_value() == "檢查 stage"
    assert not any(
        each.post_data or "?" in each.url or "zh-Hant/assets/runtime" in each.url for each in requests
    )
    fresh.page.goto("zh-Hans/calculator/")
    assert fresh.field("motion.stroke").input_value() == "130"


@pytest.mark.parametrize(
    ("fragment", "cause"),
    [("eyJ0aXRsZSI6", "cut short"), ("W10", "cannot be read"), ("A" * limits.LINK_LENGTH, "longer than")],
    ids=["cut", "list", "long"],
)
def test_a_bad_link_says_so_and_shows_no_result(calc, fragment, cause):
    calc.page.goto(f"calculator/#design={fragment}")
    expect(calc.page.locator(".calc-notice")).to_contain_text(cause)
    assert calc.results() == {}


def test_a_design_too_large_for_a_link_says_so_and_is_still_kept(calc):
    name = "n" * limits.TEXT_LENGTH
    calc.open("large.toml", (template("en") + f'[[mass]]\nname = "{name}"\nmass = "1 g"\n' * 160).encode())
    calc.press("Copy link")
    expect(calc.page.locator(".calc-notice")).to_contain_text("too large for a link")
    assert "#" not in calc.page.url
    calc.page.reload()
    calc.press("Show all 161")
    assert calc.field("mass[161].name").input_value() == name
    assert calc.verdict() == "pass"


def test_the_keyboard_alone_finds_and_adopts_a_part(calc):
    keys = calc.page.keyboard
    calc.field("screw.part").fill("")
    calc.field("screw").focus()
    keys.press("Tab")
    keys.press("Enter")
    number = calc.page.locator(".calc-table tbody th").first.inner_text()
    while calc.page.locator(":focus").inner_text() != "Use":
        keys.press("Tab")
    keys.press("Enter")
    expect(calc.page.locator("#screw-find")).to_be_focused()
    assert calc.field("screw.part").input_value() == number


def test_the_result_is_in_view_on_a_desktop_and_a_tap_away_on_a_phone(calc):
    page, verdict = calc.page, calc.page.locator(".calc-verdict")
    calc.field("conditions.impact").evaluate("last => last.scrollIntoView({block: 'center'})")
    expect(verdict).to_be_in_viewport()
    page.set_viewport_size({"width": 360, "height": 740})
    calc.field("motion.stroke").fill("160")
    expect(page.locator(".calc-shortcut")).to_contain_text("fail")
    page.locator(".calc-shortcut").click()
    expect(verdict).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth - innerWidth") <= 0
    page.locator(".calc-shortcut", has_text="Form").click()
    expect(calc.field("motion.stroke")).to_be_in_viewport()


def test_every_state_is_accessible_in_light_and_dark(calc, axe):
    page = calc.page

    def findings(within="html", thin=False):
        light = axe(page, within, thin)
        page.evaluate("document.body.dataset.mdColorScheme = 'slate'")
        dark = axe(page, within, runOnly=["color-contrast"])  # Only the colors differ.
        page.evaluate("document.body.dataset.mdColorScheme = 'default'")
        return light + dark

    page.locator("#conditions-more").click()
    calc.press("Pin to compare")
    calc.field("motion.stroke").fill("160")
    assert (calc.verdict(), findings()) == ("fail", [])
    calc.press("Propose parts")
    page.locator(".calc-table").wait_for()
    assert findings("dialog") == []
    calc.press("Close")
    calc.press("Show the working")
    page.locator(".calc-working").wait_for()
    assert findings("dialog", thin=True) == []
    calc.press("Close")
    calc.press("Unpin")
    calc.describe("steps")
    calc.field("step[1].move").fill("")
    assert (calc.verdict(), findings(".calc")) == ("No result", [])


def test_opened_from_a_folder_it_says_what_it_needs(tab, site):
    tab.goto((site / "calculator" / "index.html").as_uri())
    expect(tab.get_by_text("cannot run from a folder")).to_be_visible()
    tab.faults.clear()


def test_a_number_with_two_readings_is_pointed_out(calc):
    calc.field("require.life").fill("20.000")
    expect(calc.settle().page.locator(".calc-doubt")).to_contain_text("read as 20, not as 20000")
    calc.field("require.life").fill("20000")
    expect(calc.settle().page.locator(".calc-doubt")).to_have_count(0)
