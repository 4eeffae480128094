"""The HTML sheet in Chromium: offline, on paper and on a phone."""

import re
import shutil
import subprocess

import pytest

from thkcalc import axis, sheet
from thkcalc._core.messages import LANGUAGES, say

A4_TEXT_WIDTH = 669  # 177 mm in CSS pixels
OUTSIDE = """() => [...document.querySelectorAll('.math math, svg text')].filter(item => {
    const own = item.getBoundingClientRect(), frame = item.closest('.line, svg').getBoundingClientRect();
    return own.right > frame.right + 1 || own.left < frame.left - 1;
}).map(item => item.textContent)"""


@pytest.fixture
def opened(browser, tmp_path):
    with browser.new_context(offline=True) as context:

        def open_sheet(design, lang="en", brief=False):
            sheet.write(axis.check(design), tmp_path / "sheet.html", lang=lang, brief=brief)
            page = context.new_page()
            page.requests = []
            page.on("request", lambda request: page.requests.append(request.url))
            page.goto((tmp_path / "sheet.html").as_uri())
            return page

        yield open_sheet


@pytest.mark.parametrize(("lang", "loads"), [("en", 30), ("zh-Hant", 3)])
def test_nothing_is_cut_off(opened, random_design, lang, loads):
    page = opened(random_design(0, loads) | {"title": "W" * 500}, lang)
    assert len(page.requests) == 1
    for media, width in (("print", A4_TEXT_WIDTH), ("screen", 360)):
        page.emulate_media(media=media)
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate(OUTSIDE) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_accessible_a4_and_saved_from_the_browser(opened, stage, axe):
    page = opened(stage)
    assert sheet.verify(f"<!-- saved from url=(0014)about:internet -->{page.content()}".encode()).verified
    assert b"/MediaBox [0 0 594.9" in page.pdf(prefer_css_page_size=True, page_ranges="1")
    assert axe(page, thin=True) == []


@pytest.fixture
def printed(opened, tmp_path):
    """`printed(design, lang, brief)` counts A4 pages, and gives the first one's text without spaces."""
    if not shutil.which("pdfinfo"):
        pytest.skip("needs poppler-utils")

    def print_sheet(*sheet):
        file = tmp_path / "sheet.pdf"
        opened(*sheet).pdf(path=file, prefer_css_page_size=True)
        pages = re.search(rb"Pages:\s*(\d+)", subprocess.check_output(["pdfinfo", file]))[1]
        text = subprocess.check_output(["pdftotext", "-raw", "-l", "1", "-enc", "UTF-8", file, "-"]).decode()
        return int(pages), "".join(text.split())

    return print_sheet


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_starters_pages(printed, lang):
    starter = axis.loads(axis.template(lang))
    assert printed(starter, lang)[0] <= 10
    assert printed(starter, lang, True)[0] <= 3


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_first_page_is_enough_for_a_review(printed, lift, lang):
    result = axis.check(lift)
    pages, first = printed(lift, lang, True)
    said = [check.fix for check in result.checks if check.fix] + list(
        filter(axis.is_safety_note, result.advice)
    )
    expected = [
        "CS-0412", "SSR20XW2UU+600L", "BNK1510-5.6G0+521LC5Y", "2006", "motor.torque",
        *(say(f"sheet.{name}", lang) for name in ("duty", "needs_motors", "checker")),
        *(message.text(lang) for message in said),
    ]  # fmt: skip
    assert len(said) == 5 and pages <= 3
    assert [words for words in expected if "".join(words.split()) not in first] == []


def test_a_check_leads_to_its_line(opened, stage):
    page = opened(stage)
    page.get_by_role("row", name="Screw speed").get_by_role("link").click()
    assert "Speed limit from DN" in page.locator(":target").inner_text()
