"""The built site in Chromium, under a sub-path. `tab` fails on a console error or an outside request."""

import gzip
import re
from contextlib import ExitStack
from functools import cache

import pytest

from handbook import authoring, notebook, stamps
from handbook.browser import VIEWS, address
from thkcalc._core.messages import LANGUAGES

authoring.load_content()
GENERATED = [name.removesuffix(".md") for maker in authoring.PAGE_MAKERS for name in maker("en")]
PAGES = sorted(
    {
        *stamps.page_paths(),
        *(name for name in GENERATED if "." not in name),
        *(book.path for book in notebook.read_all()),
    }
)
GUIDANCE = [path for path in PAGES if re.match("(choose|environment|bnk|hdr|slides)/", path)]
# axe is slow. It reads every page in English, and one of each kind whole, dark and on a phone in Chinese.
KINDS = [
    "index",
    "choose/ratings",
    "hdr/index",
    "bnk/data",
    "formulas/slide",
    "examples/bnk0801",
    "use/python",
]

RAW_MARKUP = re.compile(r".{0,30}(?:\\[a-zA-Z(\[]|\$|\{\{|\{ ?[#.]\w|(?<!\d)\*\*).{0,30}")
PROSE = """() => {
    const article = document.querySelector("article").cloneNode(true);
    article.querySelectorAll(".katex, math, code, pre, script, textarea").forEach(each => each.remove());
    return article.textContent;
}"""
CLIPPED_LABELS = """() => [...document.querySelectorAll(".drawing:not(.plot) text")].filter(text => {
    const [label, frame] = [text, text.closest("svg")].map(element => element.getBoundingClientRect());
    return label.width && (label.left < frame.left - 2 || label.right > frame.right + 2);
}).map(text => text.textContent)"""
SETTLED = (
    "document.fonts.ready.then(() => new Promise(done => requestAnimationFrame(() => setTimeout(done))))"
)
# axe's time grows with the number of elements, and most are table rows, formulas and tokens of code that
# differ only in their text. Of those with the same markup in the same surroundings, the first stays. So does
# everything in a box that scrolls and cannot take the focus, since it is the overflow that axe reports there.
DROP_REPEATS = """() => {
    const kind = element => [
        element.tagName, element.getAttribute("class"), element.getAttribute("role"), element.style.color,
        element.style.background, element.textContent.trim() === "",
        [...element.attributes].map(({name, value}) => name + (value === "")),
    ].join();
    const places = new Map([[null, ""]]);
    const place = element => {
        if (!places.has(element)) places.set(element, place(element.parentElement) + kind(element));
        return places.get(element);
    };
    const inside = element => [...new Set([...element.querySelectorAll(":not(.katex *)")].map(kind))].sort();
    const scrolls = box => (box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight)
        && /auto|scroll/.test(getComputedStyle(box).overflow);
    const boxes = document.querySelectorAll("article :is(div, table, figure, pre, code):not([tabindex])");
    const unreachable = [...boxes].filter(scrolls);
    const repeated = `.doc-object, tbody tr, code > span, .md-nav__item,
        .arithmatex, .katex-html > *, .katex-html > * > *, math mrow > *`;
    const seen = new Set();
    for (const element of document.querySelectorAll(repeated)) {
        if (!element.isConnected) continue;
        if (unreachable.some(box => box.contains(element) || element.contains(box))) continue;
        const markup = place(element) + inside(element);
        if (seen.has(markup)) element.remove();
        seen.add(markup);
    }
}"""


def visit(tab, path, lang="en"):
    tab.goto(address(path, lang))
    tab.evaluate(SETTLED)


@pytest.fixture(scope="module")
def _reader(open_tab):
    with open_tab(reduced_motion="reduce") as page:
        yield page


@pytest.fixture
def reader(_reader):
    """Like `tab`, but one for many tests, so that scripts and styles come from the browser's cache."""
    yield _reader
    faults, _reader.faults = _reader.faults, []
    assert not faults, "\n".join(faults)


def findings(tab, axe):
    """What axe finds, reading repeated markup once. The page is not whole afterwards."""
    tab.evaluate(DROP_REPEATS)
    return axe(tab)


@pytest.mark.parametrize("path", PAGES)
def test_page_is_sound_in_every_language_and_fits_a_phone(reader, axe, path):
    tab = reader
    tab.set_viewport_size(VIEWS["phone"]["viewport"])
    for lang in reversed(LANGUAGES):  # English last, for axe
        visit(tab, path, lang)
        assert tab.locator("html").get_attribute("lang") == lang
        assert RAW_MARKUP.findall(tab.evaluate(PROSE)) == []
        assert (
            tab.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth") == 0
        )
        assert tab.evaluate(CLIPPED_LABELS) == []
    tab.set_viewport_size(VIEWS["desktop"]["viewport"])
    tab.evaluate(SETTLED)
    assert findings(tab, axe) == []


@pytest.mark.parametrize("path", KINDS)
def test_page_is_readable_in_dark_mode_on_a_phone(tab, axe, path):
    tab.emulate_media(color_scheme="dark")
    tab.set_viewport_size(VIEWS["phone"]["viewport"])
    visit(tab, path, "zh-Hant")
    assert tab.locator("body").get_attribute("data-md-color-scheme") == "slate"
    assert axe(tab) == []


@cache
def compressed_size(file):
    return len(gzip.compress(file.read_bytes(), 6))


@pytest.mark.parametrize("path", GUIDANCE)
def test_a_first_visit_to_a_guidance_page_is_under_400_kb(tab, site, site_url, path):
    fetched = set()
    tab.context.on("request", lambda request: fetched.add(request.url))
    visit(tab, path, "zh-Hant")
    names = [
        re.sub("/$", "/index.html", url).removeprefix(site_url) for url in fetched if url.startswith(site_url)
    ]
    sizes = {name: compressed_size(site / name) for name in names if "search_index" not in name}
    assert 50_000 < sum(sizes.values()) < 400_000, sizes


@pytest.fixture(scope="module")
def searching(open_tab, site):
    """`searching(lang)` is a page with the real search index, which takes seconds to load."""
    with ExitStack() as stack:

        @cache
        def opened(lang):
            page = stack.enter_context(open_tab())
            home = address("index", lang)
            index = site / home / "search" / "search_index.json"
            page.route(f"{home}search/search_index.json", lambda route: route.fulfill(path=index))
            visit(page, "use/hosting", lang)
            return page

        yield opened


@pytest.mark.parametrize(
    ("lang", "query", "wanted"),
    [
        ("en", "lubrication", "environment/lubrication/"),
        ("zh-Hans", "容许转速", "(bnk|examples/bnk0801|formulas/screw)/"),
        ("zh-Hans", "防尘", "environment/dust-protection/"),
        ("zh-Hans", "额定寿命", "(choose/ratings|formulas/guide|formulas/screw)/"),
        ("zh-Hant", "壽命", "choose/ratings/"),
        ("zh-Hant", "潤滑", "environment/lubrication/"),
        ("zh-Hant", "表面處理", "environment/surface-treatment/"),
        *((lang, "BNK0801", "(bnk|bnk/data|examples/bnk0801)/") for lang in LANGUAGES),
        *((lang, "HDR25", "(hdr|hdr/data)/") for lang in LANGUAGES),
    ],
)
def test_search_puts_the_right_page_first_in_the_readers_language(searching, site_url, lang, query, wanted):
    tab = searching(lang)
    box = tab.locator(".md-search__input")
    box.click()
    box.fill("")
    tab.locator(".md-search-result__link").first.wait_for(state="detached")
    box.fill(query)  # as an input method does, without key presses
    tab.locator(".md-search-result__link").first.wait_for()
    links = tab.locator(".md-search-result__item > a").evaluate_all("links => links.map(link => link.href)")
    home = site_url + address("index", lang)
    assert all(link.startswith(home) for link in links)
    found = [re.sub("[?#].*", "", link.removeprefix(home)) for link in links]
    assert not any(page.startswith(LANGUAGES[1:]) for page in found)
    assert re.fullmatch(wanted, found[0]), found
    assert tab.faults == []


def test_the_switcher_keeps_the_page_and_the_place(tab, site_url):
    place = "formulas/screw/#screw.dn_speed"
    tab.goto(place)
    for name, folder in [("繁體中文", "zh-Hant/"), ("简体中文", "zh-Hans/"), ("English", "")]:
        tab.locator(".md-select button").click()
        tab.locator(".md-select").get_by_role("link", name=name).click()
        tab.wait_for_url(site_url + folder + place)
        assert tab.locator(":target").get_attribute("id") == "screw.dn_speed"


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


def test_the_checks_notice_a_bad_page(tab, axe):
    visit(tab, "use/hosting")
    tab.evaluate("document.querySelector('article p').style.color = '#eee'")
    assert any(finding.startswith("color-contrast") for finding in axe(tab))
    with tab.expect_console_message():
        tab.evaluate("fetch('nonesuch').then(response => response.text())")
    assert any("404" in fault for fault in tab.faults)
    tab.goto("about:blank")
    tab.faults.clear()


def test_a_fault_in_one_of_many_rows_is_not_dropped_as_a_repeat(tab, axe):
    visit(tab, "bnk/data")
    cells = tab.locator(".catalog tbody").first.locator("tr:last-child > *")
    cells.nth(0).evaluate("cell => cell.style.color = '#eee'")
    cells.nth(1).evaluate("cell => cell.innerHTML = '<a href=x></a>'")
    rows = tab.locator("tbody tr").count()
    assert {finding.partition(":")[0] for finding in findings(tab, axe)} == {"color-contrast", "link-name"}
    assert tab.locator("tbody tr").count() < rows
