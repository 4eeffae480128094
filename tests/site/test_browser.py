"""The built site in Chromium, under a sub-path. `tab` fails on a console error or an outside request."""

import gzip
import re
from functools import cache

import pytest

from handbook import authoring, notebook, stamps
from handbook.browser import VIEWS, address

authoring.load_content()
GENERATED = [name.removesuffix(".md") for maker in authoring.PAGE_MAKERS for name in maker("en")]
# The pages of models are many and alike. test_models.py reads them all, and a browser one of each kind.
MODELS = ["models/index", "models/hdr25", "models/bnk1004", "models/support-10", "models/lsc1530"]
PAGES = sorted(
    {
        *stamps.page_paths(),
        *(name for name in GENERATED if "." not in name and not name.startswith("models/")),
        *MODELS,
        *(book.path for book in notebook.read_all()),
    }
)
GUIDANCE = [path for path in PAGES if re.match("(choose|environment|bnk|hdr|hsr|slides|models)/", path)]
# axe is slow. It reads every page in English, and one of each kind whole, dark and on a phone in Chinese.
KINDS = [
    "index",
    "choose/ratings",
    "hdr/index",
    "bnk/data",
    "formulas/slide",
    "examples/bnk0801",
    "use/python",
    "models/lsc1530",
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
OVERLAPPING_LABELS = """() => [...document.querySelectorAll(".lettered svg")].flatMap(svg => {
    const labels = [...svg.querySelectorAll("text")].map(text => [text, text.getBoundingClientRect()]);
    const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2
        && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
    return labels.filter(([, a], n) => labels.slice(n + 1).some(([, b]) => meet(a, b)));
}).map(([text]) => text.textContent)"""
SETTLED = (
    "document.fonts.ready.then(() => new Promise(done => requestAnimationFrame(() => setTimeout(done))))"
)
# The theme's script has the whole page styled six times over while it loads. Hidden, it is styled once.
HIDE = """{
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(".md-container { display: none !important }");
    document.adoptedStyleSheets = [sheet];
}"""
SHOW = f"document.adoptedStyleSheets = []; document.body.offsetHeight; {SETTLED}"
# Reads another edition of the page without loading it, typesets its formulas, and puts its drawings in place.
BORROW = """async ([own, other]) => {
    const read = async url => new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
    const [loaded, page] = await Promise.all([read(own), read(other)]);
    const all = (selector, root) => [...root.querySelector("article").querySelectorAll(selector)];
    const typeset = new Set(all(".arithmatex", loaded).map(each => each.textContent));
    for (const each of page.querySelector("script[src*=katex]") ? all(".arithmatex", page) : []) {
        const options = {displayMode: each.tagName === "DIV", strict: "ignore"};
        const latex = each.textContent.trim().slice(2, -2);
        if (!typeset.has(each.textContent)) katex.renderToString(latex, options);
        each.remove();
    }
    const [places, drawings] = [document, page].map(root => all(".drawing:not(.plot)", root));
    if (places.length !== drawings.length) throw new Error("The editions have different drawings.");
    places.forEach((place, n) => place.replaceWith(document.importNode(drawings[n], true)));
    all("math, code, pre, script, textarea", page).forEach(each => each.remove());
    return {head: page.head.textContent, prose: page.querySelector("article").textContent};
}"""
SHOWN = "[document.documentElement.lang, document.querySelector('article').offsetHeight > 0]"
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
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
    const repeated = `.doc-object, .lettered svg > *, tbody tr, code > span, .md-nav__item,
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
        page.add_init_script(HIDE)
        page.fetched = set()  # from the cache too
        page.context.on("request", lambda request: page.fetched.add(request.url))
        yield page


@pytest.fixture
def reader(_reader):
    """Like `tab`, but one for many tests, so that scripts and styles come from the browser's cache.

    A page stays hidden until `SHOW`.
    """
    yield _reader
    faults, _reader.faults = _reader.faults, []
    assert not faults, "\n".join(faults)


def findings(tab, axe):
    """What axe finds, reading repeated markup once. The page is not whole afterwards."""
    tab.evaluate(DROP_REPEATS)
    return axe(tab)


@cache
def compressed_size(file):
    return len(gzip.compress(file.read_bytes(), 6))


def transferred(urls, site, site_url):
    """The compressed size of each file that a visit asks for, but for the search index."""
    names = [
        re.sub("/$", "/index.html", url).removeprefix(site_url) for url in urls if url.startswith(site_url)
    ]
    return {name: compressed_size(site / name) for name in names if "search_index" not in name}


def assert_fits(tab):
    assert tab.evaluate(f"[{OVERFLOW}, ({CLIPPED_LABELS})(), ({OVERLAPPING_LABELS})()]") == [0, [], []]


@pytest.mark.parametrize("path", PAGES)
def test_page_is_sound_in_every_language_and_fits_a_phone(reader, axe, site, site_url, path):
    """Translations are built alike and wrap alike, so they take turns at being loaded. The rest are read."""
    tab = reader
    tab.set_viewport_size(VIEWS["phone"]["viewport"])
    turn = stamps.TRANSLATIONS[PAGES.index(path) % len(stamps.TRANSLATIONS)]
    others = {turn: [lang for lang in stamps.TRANSLATIONS if lang != turn], "en": []}
    if path == "calculator":  # A script writes it.
        others = {lang: [] for lang in [*stamps.TRANSLATIONS, "en"]}
    for lang in others:  # English last, for axe
        tab.fetched.clear()
        tab.goto(address(path, lang))
        assert RAW_MARKUP.findall(tab.evaluate(PROSE)) == []
        tab.evaluate(SHOW)
        assert tab.evaluate(SHOWN) == [lang, True]
        assert_fits(tab)
        if path in GUIDANCE:  # A first visit is under 400 kB.
            sizes = transferred(tab.fetched, site, site_url)
            assert 50_000 < sum(sizes.values()) < 400_000, sizes
        for other in others[lang]:
            read = tab.evaluate(BORROW, [site_url + address(path, each) for each in (lang, other)])
            assert f'documentElement.lang = "{other}"' in read["head"]
            assert RAW_MARKUP.findall(read["prose"]) == []
            assert_fits(tab)
    tab.set_viewport_size(VIEWS["desktop"]["viewport"])
    tab.evaluate(SETTLED)
    assert findings(tab, axe) == []


@pytest.mark.parametrize("path", KINDS)
def test_page_is_readable_in_dark_mode_on_a_phone(tab, axe, path):
    tab.emulate_media(color_scheme="dark")
    tab.set_viewport_size(VIEWS["phone"]["viewport"])
    tab.add_init_script(HIDE)
    tab.goto(address(path, "zh-Hant"))
    tab.evaluate(SHOW)
    assert tab.locator("body").get_attribute("data-md-color-scheme") == "slate"
    assert axe(tab) == []


def test_a_later_visit_is_counted_with_all_that_a_first_one_fetches(tab, reader, site, site_url):
    fetched = set()
    tab.context.on("request", lambda request: fetched.add(request.url))
    tab.set_viewport_size(VIEWS["phone"]["viewport"])
    visit(tab, "choose/ratings", "zh-Hant")
    for lang in ("en", "zh-Hant"):
        reader.fetched.clear()
        reader.goto(address("choose/ratings", lang))
        reader.evaluate(SHOW)
    first = transferred(fetched, site, site_url)
    assert any(name.endswith(".woff2") for name in first)
    assert set(first) - set(transferred(reader.fetched, site, site_url)) <= {"zh-Hant/favicon.svg"}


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


def test_a_fault_in_an_edition_that_is_only_read_is_noticed(tab, site_url):
    visit(tab, "models/hdr25")
    page = tab.request.get(tab.url).text()
    spoiled = re.sub("(<text[^>]*>)", r"\1" + "wide " * 99, page).replace("</article>", "$x$</article>")
    tab.route("**/spoiled", lambda route: route.fulfill(body=spoiled))
    assert RAW_MARKUP.findall(tab.evaluate(BORROW, [tab.url, f"{site_url}spoiled"])["prose"])
    assert tab.evaluate(CLIPPED_LABELS)
