"""The HTML sheet in Chromium: offline, on paper and on a phone."""

import pytest

from thkcalc import axis, sheet

A4_TEXT_WIDTH = 669  # 177 mm in CSS pixels
OUTSIDE = """() => [...document.querySelectorAll('.math math, svg text')].filter(item => {
    const own = item.getBoundingClientRect(), frame = item.closest('.line, svg').getBoundingClientRect();
    return own.right > frame.right + 1 || own.left < frame.left - 1;
}).map(item => item.textContent)"""


@pytest.fixture
def opened(browser, tmp_path):
    with browser.new_context(offline=True) as context:

        def open_sheet(design, lang="en"):
            sheet.write(axis.check(design), tmp_path / "sheet.html", lang=lang)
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
    assert axe(page) == []
