"""The panels under the formulas, and the part number decoders."""

import json
import re
import sys

import pytest
from playwright.sync_api import expect

from handbook.authoring import Page
from handbook.browser import address
from handbook.config import DOCS
from handbook.content.calculator import try_it
from handbook.content.runtime import closed_forms
from thkcalc._browser import answer
from thkcalc._core.messages import LANGUAGES
from thkcalc.formula import _solving, formulas, get

LOADING = 120_000


def settings_of(formula):
    return json.loads(re.findall(r'json">(.*?)</script>', try_it(Page("formulas/x", "en"), formula))[-1])


def ask(id, rows, **more):
    return json.loads(answer(json.dumps({"action": "formula", "lang": "en", "id": id, "rows": rows, **more})))


@pytest.mark.parametrize("formula", formulas(), ids=lambda formula: formula.id)
def test_every_panel_starts_with_inputs_that_give_a_result(formula):
    settings = settings_of(formula)
    assert [item["name"] for item in settings["inputs"]] == list(formula.inputs)
    assert "text" in ask(settings["id"], settings["rows"])


@pytest.mark.slow
def test_the_stored_forms_solve_as_the_command_does(monkeypatch, tmp_path):
    def answers():
        for formula in [each for each in formulas() if not each.spectrum][::5]:  # SymPy is slow.
            settings = settings_of(formula)
            row = settings["rows"][0] | {"result": ask(formula.id, settings["rows"])["typed"]}
            yield from (ask(formula.id, [row], unknown=name) for name in formula.inputs)

    with_sympy = list(answers())
    (stored := tmp_path / "closed_forms.json").write_bytes(closed_forms())
    monkeypatch.setattr(_solving, "STORED", stored)
    monkeypatch.setitem(sys.modules, "thkcalc.formula._symbolic", None)
    assert list(answers()) == with_sympy
    assert sum("text" in each for each in with_sympy) > 0.8 * len(with_sympy)


def test_a_part_fills_only_the_inputs_that_are_its_own():
    def values(id, number):
        return json.loads(
            answer(json.dumps({"action": "part_values", "lang": "en", "id": id, "number": number}))
        )

    assert values("guide.nominal_life", "HDR15C")["values"] == {"dynamic_rating": "10900 N"}
    assert values("motor.shaft_inertia", "BNK0802")["values"] == {"diameter": "8 mm", "shaft_length": ""}
    assert "not a ball screw" in values("screw.nominal_life", "HDR15C")["problems"][0]["text"]
    assert settings_of(get("guide.nominal_life_roller"))["part"] is None


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("family", ["bnk", "hdr", "slides"])
def test_every_family_has_a_decoder(family, lang):
    assert "{{ decoder(" in (DOCS / lang / family / "index.md").read_text("utf-8")


def test_pages_that_are_only_read_never_fetch_the_runtime(tab):
    fetched = []
    tab.context.on("request", lambda request: fetched.append(request.url))
    for path in ("hdr/index", "formulas/screw"):
        tab.goto(address(path), wait_until="networkidle")
    assert tab.locator(".calc-try").count() == sum(item.id.startswith("screw.") for item in formulas())
    assert [url for url in fetched if re.search("runtime|calculator/worker|service-worker", url)] == []


def test_a_formula_can_be_tried(tab, axe):
    tab.goto("formulas/screw/")
    # The page's own equations are most of its elements, and slow every step.
    tab.evaluate("document.querySelectorAll('.arithmatex:not(.calc-try *)').forEach(each => each.remove())")
    panel = tab.locator('[data-formula="screw.critical_speed"]')
    panel.get_by_text("Try it").click()
    panel.get_by_label("Root diameter").fill("7.3")
    panel.get_by_label("Span").fill("0.16 m")
    expect(panel.locator("[data-state=current] strong")).to_have_text("43058 min⁻¹", timeout=LOADING)
    assert "160" in panel.locator(".calc-math").inner_text()
    panel.get_by_label("Span").fill("1,400")
    expect(panel.locator(".calc-errors").last).to_contain_text("1400")
    assert "43058" not in panel.inner_text()

    panel.get_by_label("Span").fill("160")
    panel.get_by_label("Mounting", exact=True).select_option(label="fixed-free")
    panel.get_by_label("Take values from a part").fill("BNK0802")
    # 3.4 × 7 / 160² × 10⁷, and then the root of 3.4 × 7 × 10⁷ / 3000.
    expect(panel.locator("[data-state=current] strong")).to_have_text("9296 min⁻¹")
    panel.get_by_label("Find").select_option("span")
    expect(panel.locator("[name=result]")).to_have_value("9296")
    panel.locator("[name=result]").fill("3000")
    expect(panel.locator("[data-state=current] strong")).to_have_text("281.6 mm")
    panel.get_by_label("Root diameter").fill("8")
    expect(panel.get_by_label("Take values from a part")).to_have_value("")

    spectrum = tab.locator('[data-formula="screw.mean_load"]')
    spectrum.get_by_text("Try it").click()
    for _ in range(3):
        spectrum.get_by_role("button", name="Remove: Row 2").click()
    spectrum.get_by_role("button", name="Add a row").click()
    for key in ("2", "0", "Tab", "6", "0"):
        tab.keyboard.press(key)
    # The cube root of (10³ × 10 + 20³ × 60) / 70 = 7000.
    expect(spectrum.locator("[data-state=current] strong")).to_have_text("19.129 N")
    assert axe(tab, """[data-formula="screw.critical_speed"], [data-formula="screw.mean_load"]""") == []


def test_a_part_number_is_decoded_in_the_pages_language(tab, axe):
    tab.set_viewport_size({"width": 360, "height": 740})
    tab.goto("zh-Hans/hdr/")
    box = tab.locator(".calc-decoder").get_by_label("公称型号")
    box.fill("hdr15c2uu+280l")
    expect(tab.locator(".calc-decoded")).to_contain_text("HDR15C2UU+280L", timeout=LOADING)
    assert "基本额定动载荷" in tab.locator(".calc-decoded").inner_text()
    assert axe(tab, ".calc-decoder") == []
    assert tab.evaluate("document.documentElement.scrollWidth - innerWidth") <= 0
    box.fill("<b>HSR25")
    expect(tab.locator(".calc-decoder .calc-errors")).to_contain_text("<b>HSR25")
    assert tab.locator(".calc-decoded").inner_text() == ""
