"""The files of the built site: links, anchors and editions."""

import json
import re
from functools import cache
from html import unescape
from urllib.parse import unquote, urljoin, urlsplit

import pytest

from handbook import notebook, stamps
from handbook.config import EDITIONS
from thkcalc._core.messages import LANGUAGES, say
from thkcalc.citation import cite
from thkcalc.formula import formulas

OPENING = re.compile(r"""<[a-zA-Z][\w-]*+\s(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")
NO_MARKUP = re.compile(r"<!--.*?-->|(<(script|style)\b[^>]*>).*?</\2>", re.DOTALL)
ATTRIBUTE = re.compile(r"""\s([\w:-]++)=(?:"([^"]*)"|'([^']*)'|([^\s>]+))""")


@cache  # Pages have most of their tags in common.
def attributes(tag):
    return {name.lower(): unescape("".join(value)) for name, *value in ATTRIBUTE.findall(tag)}


class Document:
    """The links and anchors of a page. Python's own parser takes several times as long."""

    def __init__(self, page):
        self.ids, self.headings, self.links = [], [], []
        for tag in OPENING.findall(NO_MARKUP.sub(r"\1", page)):
            found = attributes(tag)
            self.links += [found[name] for name in ("href", "src") if found.get(name)]
            if "id" in found:
                self.ids.append(found["id"])
                if re.match(r"<h\d\s", tag):
                    self.headings.append(found["id"])


@cache
def parsed(file):
    return Document(file.read_text("utf-8"))


def pages(site, lang):
    """The pages of one edition, by address within it."""
    folder = site / EDITIONS[lang].folder
    found = {
        file.relative_to(folder).as_posix().removesuffix("index.html"): file
        for file in folder.rglob("index.html")
    }
    return {address: file for address, file in found.items() if not address.startswith(LANGUAGES[1:])}


@cache
def fault(site, address, link):
    """What is wrong with a link on the page at `address`, with the site under a sub-path."""
    if link.startswith("../") and address.endswith("/"):  # The same question as from the folder above.
        return fault(site, re.sub("[^/]+/$", "", address), link[3:] or "./")
    return fault_at(site, urljoin(f"/sub/{address}", link))


@cache  # Most links are the navigation's, which every page repeats.
def fault_at(site, url):
    target = urlsplit(url)
    if target.scheme:
        return ""
    if not target.path.startswith("/sub/"):
        return "leaves the site"
    file = site / unquote(re.sub("/$", "/index.html", target.path)).removeprefix("/sub/")
    if not file.is_file():
        return "leads nowhere"
    # A fragment with an equals sign is a design for the calculator.
    anchor = "" if "=" in target.fragment else unquote(target.fragment)
    return "has no such anchor" if anchor and anchor not in parsed(file).ids else ""


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_link_leads_somewhere_in_the_site(site, lang):
    faults = [
        f"{address}: {link} {problem}"
        for address, file in pages(site, lang).items()
        for link in set(parsed(file).links)
        if (problem := fault(site, EDITIONS[lang].folder + address, link))
    ]
    assert faults == []


@pytest.mark.parametrize("lang", stamps.TRANSLATIONS)
def test_an_edition_has_the_english_pages_and_anchors(site, lang):
    english, translated = pages(site, "en"), pages(site, lang)
    assert set(translated) == set(english)
    for address, file in translated.items():
        assert parsed(file).headings == parsed(english[address]).headings, address
        assert say("site.translated", lang) in file.read_text("utf-8")


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_page_says_who_has_the_last_word(site, lang):
    assert all(
        say("site.independent", lang) in file.read_text("utf-8") for file in pages(site, lang).values()
    )


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_citation_leads_to_its_formula(site, lang):
    for formula in formulas():
        url = cite(formula.id, lang=lang, site_url="").url
        assert fault(site, "", url) == ""
        assert formula.revision in (site / url.partition("#")[0] / "index.html").read_text("utf-8")


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_notebook_has_a_download_in_the_pages_language(site, lang):
    for book in notebook.read_all():
        download = json.loads((site / EDITIONS[lang].folder / f"{book.path}.ipynb").read_text("utf-8"))
        assert book.title(lang) in download["cells"][0]["source"][0]
        assert f"../{book.name}.ipynb" in parsed(pages(site, lang)[f"{book.path}/"]).links


def test_the_api_reference_shows_examples_as_code(site):
    page = (site / "reference/api/index.html").read_text("utf-8")
    assert "thkcalc.screw.critical_speed" in parsed(site / "reference/api/index.html").ids
    assert '<span class="gp">&gt;&gt;&gt; </span>' in page and "<blockquote>" not in page


def test_every_page_is_under_400_kb(site):
    sizes = {page.parent.relative_to(site): page.stat().st_size for page in site.rglob("index.html")}
    assert sizes and {page: size for page, size in sizes.items() if size >= 400_000} == {}


def test_no_drawing_or_table_is_left_as_a_comment(site):
    assert [file for file in site.rglob("*.html") if b"<!--bulk" in file.read_bytes()] == []
    assert b'"><thead><tr>' in (site / "bnk/data/index.html").read_bytes()
