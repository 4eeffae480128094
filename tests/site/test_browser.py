"""Working the built site in Chromium. `tab` fails on a console error or an outside request."""

import re

from handbook.browser import VIEWS, address
from tests.site.test_every_page import SETTLED


def visit(tab, path, lang="en"):
    tab.goto(address(path, lang))
    tab.evaluate(SETTLED)


def test_a_whole_page_is_readable_in_dark_mode_on_a_phone(tab, axe):
    """test_every_page.py has axe read the articles. Here it reads the theme's frame too."""
    tab.emulate_media(color_scheme="dark")
    tab.set_viewport_size(VIEWS["phone"]["viewport"])
    visit(tab, "use/hosting", "zh-Hant")
    assert tab.locator("body").get_attribute("data-md-color-scheme") == "slate"
    assert axe(tab) == []


def test_the_switcher_keeps_the_page_and_the_place(tab, site_url):
    place = "formulas/slide/#slide.thrust"
    tab.goto(place)
    for name, folder in [("繁體中文", "zh-Hant/"), ("简体中文", "zh-Hans/"), ("English", "")]:
        tab.locator(".md-select button").click()
        tab.locator(".md-select").get_by_role("link", name=name).click()
        tab.wait_for_url(site_url + folder + place)
        assert tab.locator(":target").get_attribute("id") == "slide.thrust"


def test_the_bnk0801_page_shows_the_printed_speeds(tab):
    visit(tab, "examples/bnk0801")
    lines = tab.locator(".output .katex-html").all_text_contents()
    assert [re.findall(r"=(\d+)\s*min", line)[-1] for line in lines] == ["43058", "8536", "8536"]
    assert "5000" in tab.locator(".admonition").inner_text()
    assert tab.locator(".plot svg").is_visible()


def test_a_table_sorts_by_number_from_the_keyboard(tab):
    visit(tab, "bnk/data")
    table = tab.locator(".catalog[data-sortable] table").first
    header = table.locator("thead th.figures").first
    cells = table.locator(f"tbody tr > :nth-child({header.evaluate('cell => cell.cellIndex') + 1})")
    for descending in (False, True):
        header.get_by_role("button").press("Enter")
        numbers = [float(text.rstrip("*")) for text in cells.all_text_contents() if text not in "?–"]
        assert len(set(numbers)) > 1
        assert numbers == sorted(numbers, reverse=descending)


def test_a_whole_page_is_accessible_on_a_desktop_and_the_checks_notice_a_bad_one(tab, axe):
    visit(tab, "use/hosting")
    assert axe(tab) == []
    tab.evaluate("document.querySelector('article p').style.color = '#eee'")
    assert any(finding.startswith("color-contrast") for finding in axe(tab, "article"))
    with tab.expect_console_message():
        tab.evaluate("fetch('nonesuch').then(response => response.text())")
    assert any("404" in fault for fault in tab.faults)
    tab.goto("about:blank")
    tab.faults.clear()
