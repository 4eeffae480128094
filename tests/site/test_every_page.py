"""Every page in Chromium at a phone's width, in every language: its markup, fit, weight and accessibility."""

import gzip
import re
from contextlib import ExitStack
from functools import cache
from urllib.parse import urldefrag, urljoin

import pytest

from handbook import authoring, notebook, stamps
from handbook.browser import VIEWS, address
from handbook.config import EDITIONS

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
# axe is slow. It reads every page in English, and one of each kind in dark mode in Chinese.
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
# The theme's script has a page styled six times over. Hidden meanwhile, it is styled once.
HIDE = """{
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(".md-container { display: none !important }");
    document.adoptedStyleSheets = [sheet];
}"""
# Puts another page in the place of the one that is open, as the theme's instant navigation would, and has
# our scripts and the theme's work on it.
TURN = """async ([url, html, lang]) => {
    const page = new DOMParser().parseFromString(html, "text/html");
    const content = page.querySelector(".md-content");
    history.replaceState(null, "", url);
    document.documentElement.lang = lang;
    content.style.display = "none";
    document.querySelector(".md-content").replaceWith(content);
    document.querySelector(".md-footer").replaceWith(page.querySelector(".md-footer"));
    for (const script of page.querySelectorAll("script[type=module]")) {
        await import(`${new URL(script.getAttribute("src"), url)}#${performance.now()}`);
    }
    document$.next(document);
    content.style.display = "";
    content.offsetHeight;
    dispatchEvent(new Event("load"));
}"""
SHOWN = """[location.href.replace(/#.*/, ""), document.documentElement.lang,
    document.querySelector("article").offsetHeight > 0]"""
ELEMENTS = """[...document.querySelectorAll("article *")].map(element => {
    const {width, height} = element.getBoundingClientRect();
    return [element.tagName, element.getAttribute("class"), element.tabIndex, width, height].join();
}).join("\\n")"""
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


def as_phone(tab):
    """Narrow the tab, and gather what it asks for in `tab.fetched`."""
    tab.set_viewport_size(VIEWS["phone"]["viewport"])
    tab.fetched = set()
    tab.context.on("request", lambda request: tab.fetched.add(request.url))


class Reader:
    """Shows pages in tabs that stay open, since starting the theme costs more than most pages do.

    A tab serves the pages that have the same scripts and styles, in any language. It loads the first of
    them, and turns to the others.
    """

    def __init__(self, open_tab, site, site_url):
        self.open_tab, self.site, self.site_url = open_tab, site, site_url
        self.tabs, self.closing = {}, ExitStack()

    def file(self, url):
        return self.site / re.sub("/$", "/index.html", urldefrag(url).url).removeprefix(self.site_url)

    def show(self, path, lang, spoil=str):
        """The tab that shows the page. `spoil` changes the HTML of a page that is turned to."""
        url = self.site_url + address(path, lang)
        html = self.file(url).read_text("utf-8")
        assert f'documentElement.lang = "{lang}"' in html
        linked = re.findall(r'<(?:script[^>]* src|link rel="stylesheet" href)="([^"]+)"', html)
        inline = re.findall("<script>.*?</script>", html.partition("<body")[2], re.DOTALL)
        with_fonts = path in GUIDANCE and "katex" in html  # The fonts of other pages are not to be weighed.
        assets = [urljoin(url, each).replace(f"/{lang}/", "/") for each in linked]  # Editions have copies.
        kind = url if path == "calculator" else (with_fonts, *assets, *inline)
        if kind in self.tabs:
            tab = self.tabs[kind]
            tab.evaluate(TURN, [url, spoil(html), lang])
        else:
            tab = self.tabs[kind] = self.closing.enter_context(self.open_tab())
            as_phone(tab)
            if path == "calculator":  # It opens on a stored result. Its own tests start Python.
                tab.context.route("**/*.wasm", lambda route: None)
            tab.add_init_script(HIDE)
            tab.goto(url)
            tab.evaluate("document.querySelectorAll('.md-sidebar').forEach(menu => menu.remove())")
            tab.evaluate("document.adoptedStyleSheets = []; document.body.offsetHeight")
        tab.evaluate(SETTLED)
        return tab

    def transferred(self, tab):
        """The compressed size of the tab's page, and of all that it or an earlier one there has fetched.

        That is no less than a first visit takes, but for the search index.
        """
        wanted = [url for url in tab.fetched if url.startswith(self.site_url) and not url.endswith("/")]
        files = [self.file(url) for url in [tab.url, *wanted] if "search_index" not in url]
        return {file.name: compressed_size(file) for file in files}

    def faults(self):
        """The script errors, missing files and outside requests since the last call."""
        found = [fault for tab in self.tabs.values() for fault in tab.faults]
        for tab in self.tabs.values():
            tab.faults.clear()
        return found


@pytest.fixture(scope="module")
def _reader(open_tab, site, site_url):
    reader = Reader(open_tab, site, site_url)
    with reader.closing:
        yield reader


@pytest.fixture
def reader(_reader):
    yield _reader
    assert _reader.faults() == []


@cache
def compressed_size(file):
    return len(gzip.compress(file.read_bytes(), 6))


def flaws(tab):
    """What is amiss in the text and the layout of a page."""
    prose, overflow, clipped, overlapping = tab.evaluate(
        f"[({PROSE})(), {OVERFLOW}, ({CLIPPED_LABELS})(), ({OVERLAPPING_LABELS})()]"
    )
    found = {
        "markup": RAW_MARKUP.findall(prose),
        "overflow": overflow,
        "clipped": clipped,
        "overlapping": overlapping,
    }
    return {name: flaw for name, flaw in found.items() if flaw}


@pytest.mark.parametrize("path", PAGES)
def test_page_is_sound_in_every_language_and_fits_a_phone(reader, axe, site_url, path):
    for lang in EDITIONS:
        tab = reader.show(path, lang)
        assert tab.evaluate(SHOWN) == [site_url + address(path, lang), lang, True]
        assert flaws(tab) == {}, lang
        if path in GUIDANCE:  # A first visit is under 400 kB.
            sizes = reader.transferred(tab)
            assert 50_000 < sum(sizes.values()) < 400_000, sizes
        if lang == "en":
            assert axe(tab, "article", thin=True) == []


@pytest.mark.parametrize("path", KINDS)
def test_page_is_readable_in_dark_mode_on_a_phone(reader, axe, path):
    tab = reader.show(path, "zh-Hant")
    tab.evaluate("document.body.dataset.mdColorScheme = 'slate'")
    found = axe(tab, "article", thin=True)
    tab.evaluate("document.body.dataset.mdColorScheme = 'default'")
    assert found == []


@pytest.mark.parametrize(
    ("path", "lang"),
    [
        ("choose/ratings", "zh-Hant"),
        ("hdr/index", "zh-Hans"),
        ("formulas/slide", "zh-Hant"),
        ("use/python", "en"),
    ],
)
def test_a_page_that_is_turned_to_is_as_one_that_is_loaded(reader, tab, path, lang):
    as_phone(tab)
    tab.goto(address(path, lang))
    tab.evaluate(SETTLED)
    assert flaws(tab) == {}
    reader.show(path, "en")
    turned = reader.show(path, lang)
    assert turned.evaluate(ELEMENTS) == tab.evaluate(ELEMENTS)
    first = reader.transferred(tab).keys()
    assert first <= reader.transferred(turned).keys()
    assert any(name.endswith(".woff2") for name in first) == (tab.locator(".katex").count() > 0)


def test_each_flaw_is_noticed_in_a_page_that_is_turned_to(reader):
    added = r"""$x$ <div style="width: 500px">wide</div> <span class="arithmatex">\(\nonesuch\)</span>
        <img src="nonesuch.png" alt="">"""

    def spoil(html):
        return re.sub("(<text[^>]*>)", r"\1" + "wide " * 99, html).replace("</article>", f"{added}</article>")

    reader.show("models/hdr25", "zh-Hans")
    assert set(flaws(reader.show("models/hdr25", "zh-Hans", spoil))) == {
        "markup", "overflow", "clipped", "overlapping"
    }  # fmt: skip
    reader.show("derivations/weibull", "zh-Hans")
    reader.show("derivations/weibull", "zh-Hans", spoil).wait_for_function("document.images[0].complete")
    faults = "\n".join(reader.faults())
    assert "KaTeX parse error" in faults
    assert "404" in faults


def test_a_fault_in_one_of_many_rows_is_not_dropped_as_a_repeat(reader, axe):
    tab = reader.show("bnk/data", "en")
    cells = tab.locator(".catalog tbody").first.locator("tr:last-child > *")
    cells.nth(0).evaluate("cell => cell.style.color = '#eee'")
    cells.nth(1).evaluate("cell => cell.innerHTML = '<a href=x></a>'")
    rows = tab.locator("tbody tr").count()
    assert {finding.partition(":")[0] for finding in axe(tab, "article", thin=True)} == {
        "color-contrast",
        "link-name",
    }
    assert tab.locator("tbody tr").count() < rows
