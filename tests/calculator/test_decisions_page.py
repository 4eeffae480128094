"""What a designer decides by: proposals, undo, comparison, and the verification of a sheet."""

import tomllib

import pytest
from playwright.sync_api import expect

from thkcalc import axis, sheet
from thkcalc.axis import template

CATALOG = "part,kind,dynamic_rating [kN],static_rating [kN],block_length [mm]\nG20,guide,17,27,77\n"
DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""


def column(page, title):
    place = page.locator(".calc-table thead tr > *").all_inner_texts().index(title) + 1
    return page.locator(f".calc-table tbody tr:first-child > :nth-child({place})").all_inner_texts()


def test_the_first_question_gets_sets_and_nothing_of_the_example_slips_in(calc):
    page = calc.preset("opening").page
    calc.describe("time")
    calc.field("motion.orientation").select_option("vertical")
    for name, text in {"motion.stroke": "200", "motion.move_time": "1.5", "mass[1].mass": "25"}.items():
        calc.field(name).fill(text)
    calc.press("Propose parts")
    expect(page.locator(".calc-counted")).to_contain_text("Block spacing: 100 mm")
    for descending in (False, True):
        page.locator(".calc-table").get_by_role("button", name="Lead").click()
        leads = [float(text.split()[0]) for text in column(page, "Lead")]
        assert leads == sorted(leads, reverse=descending) and len(set(leads)) > 1
    chosen = column(page, "Set")[0]
    page.locator(".calc-table .calc-button").first.click()
    saved = calc.saved()
    assert (set(saved), saved["mass"]) == (
        {"motion", "mass", "require", "guide", "screw"},
        [{"mass": "25 kg"}],
    )
    assert calc.verdict() == "pass"
    ordered = page.locator(".calc-order dd").all_inner_texts()
    assert ordered == chosen.replace(" (2006 data)", "").splitlines()
    expect(page.locator(".calc-drive")).to_contain_text("brake")


def test_undo_takes_back_the_last_change_and_shows_it(calc):
    page, notice = calc.page, calc.page.locator(".calc-notice")
    calc.field("require.life").fill("")
    calc.field("require.life").press_sequentially("30000")
    calc.field("motion.orientation").select_option("vertical")
    page.keyboard.press("Control+z")
    expect(notice).to_contain_text("Orientation: vertical → horizontal")
    assert calc.field("require.life").input_value() == "30000"
    page.keyboard.press("Control+z")
    expect(notice).to_contain_text("Required life: 30000 h → 20000 h")
    expect(calc.field("require.life")).to_be_in_viewport()
    page.keyboard.press("Control+y")
    calc.press("Redo")
    saved = calc.saved()
    assert (saved["require"]["life"], saved["motion"]["orientation"]) == ("30000 h", "vertical")
    expect(page.locator("#redo")).to_be_disabled()


def test_a_pinned_design_is_compared_check_by_check(calc):
    page, before = calc.page, calc.saved()
    calc.press("Pin to compare")
    calc.field("motion.speed").fill("120")
    speed = page.locator('[data-check="screw.speed"] .calc-numbers')
    expect(speed).to_have_text(["3600 min⁻¹, limit 8433 min⁻¹", "1800 min⁻¹, limit 8433 min⁻¹"])
    expect(page.locator(".calc-pin")).to_contain_text("Feed speed: 60 mm/s → 120 mm/s")
    assert page.locator('[data-check="screw.stroke"] .calc-before').count() == 0
    calc.field("guide").uncheck()
    expect(page.locator('[data-check="guide.life"]')).to_contain_text("no such check")
    calc.press("Go back to it")
    assert calc.saved() == before
    calc.press("Unpin")
    expect(page.locator(".calc-pin")).to_be_empty()


def test_on_a_small_laptop_the_question_the_failure_and_the_safety_notes_are_in_view(calc):
    page = calc.preset("opening").page
    page.set_viewport_size({"width": 1366, "height": 650})
    calc.field("motion.orientation").select_option("vertical")
    calc.field("mass[1].at.z").fill("50")
    calc.field("motion.stroke").fill("250")
    calc.settle().page.evaluate("scrollTo(0, 0)")
    expect(page.locator('[data-check="screw.stroke"]')).to_contain_text("200 mm of 250 mm")
    for shown in ('[name="mass[1].mass"]', "#propose", ".calc-safety", '[data-check="screw.stroke"]'):
        expect(page.locator(shown)).to_be_in_viewport(ratio=1)
    expect(page.locator(".calc-safety")).to_contain_text("Fit a brake")


def test_a_check_opens_the_working_at_its_line(calc):
    calc.press("Screw buckling")
    line = calc.page.locator(".calc-sought")
    expect(line).to_contain_text("screw.buckling_load")
    expect(line).to_be_in_viewport()


def test_a_sheet_is_verified_on_opening(calc):
    written = sheet.render(axis.check(tomllib.loads(template("en"))), "html")
    found = calc.page.locator(".calc-verification")
    calc.open("good.html", calc.download("Short sheet").path().read_bytes())
    expect(found).to_contain_text("The sheet matches")
    calc.open("edited.html", written.replace(b"Inspection stage", b"Rated for 80 kg", 2))
    expect(found).to_contain_text("does not match")
    expect(found).to_contain_text("changed after it was written")
    calc.field("motion.stroke").fill("100")
    expect(found).to_be_empty()


def test_a_dropped_catalog_is_searched_and_a_chosen_row_stays_in_the_design(calc):
    page, notice = calc.page, calc.page.locator(".calc-notice")
    page.evaluate(DROP, ["mine.csv", CATALOG + "G25,guide,much,30,80\n"])
    expect(notice).to_contain_text("line 3")
    page.evaluate(DROP, ["mine.csv", CATALOG])
    expect(page.locator(".calc-catalogs")).to_contain_text("mine.csv")
    calc.field("guide.part").fill("g20")
    calc.field("guide.part").blur()
    expect(calc.field("guide.ratings.name")).to_have_value("G20")
    calc.preset("opening").field("guide.part").fill("")
    page.locator("#guide-more").click()
    calc.field("guide.series").fill("mine")
    page.locator("#guide-find").click()
    calc.press("Use: G20")
    calc.press("Remove: mine.csv")
    saved = calc.saved()
    assert saved["guide"]["ratings"]["catalog"] == "mine.csv:2"
    assert calc.verdict() == axis.check(saved).verdict


@pytest.mark.parametrize(
    ("address", "number", "sections"),
    [
        ("HSR25A", "HSR25A", {"guide", "screw"}),
        ("HSR25A3SS+640L", "HSR25A3SS+640L", {"guide", "screw"}),
        ("BNK0802-3RRG0%2B235LC5Y", "BNK0802-3RRG0+235LC5Y", {"guide", "screw"}),
        ("lsp2080", "LSP2080", {"slide", "screw"}),
        ("LSC1530", "LSC1530", {"slide"}),
    ],
)
def test_an_address_opens_a_part(calc, address, number, sections):
    calc.preset("opening").page.goto(f"calculator/#part={address}")
    expect(calc.page.locator(".calc-notice")).to_contain_text(f"The design now has {number}.")
    assert set(calc.saved()) & {"guide", "screw", "slide"} == sections
    assert number in calc.settle().page.locator(".calc-order").inner_text()
    assert "#design=" in calc.page.url


def test_an_address_with_an_unknown_part_says_so(calc):
    calc.page.goto("calculator/#part=%3Cb%3EXYZ9%")
    expect(calc.page.locator(".calc-notice")).to_contain_text("<b>XYZ9")
