"""The written pages: their translations are whole and current, and their code runs."""

import re
from collections import Counter

import pytest

from handbook import authoring, config, notebook, source, stamps
from handbook.config import DOCS, ROOT
from handbook.session import Session

PAGES = stamps.page_paths()
NOTEBOOKS = sorted(notebook.FOLDER.glob("*.py"))


def body(path, lang="en"):
    return source.split((DOCS / lang / f"{path}.md").read_text("utf-8"))[1]


def calls(text):
    found = (re.sub(r"\s", "", call) for call in source.CALL.findall(text))
    return Counter(call for call in found if call != "code()")


def warnings(text):
    return Counter(re.findall(r"(?m)^ *(?:!!!|\?\?\?\+?) (\w+)", text))


def test_every_page_in_the_navigation_exists():
    authoring.load_content()
    generated = {name.removesuffix(".md") for maker in authoring.PAGE_MAKERS for name in maker("en")}
    listed = {name.removesuffix(".md") for name in config.listed(config.base()["nav"])}
    assert listed - set(PAGES) - generated == set()


@pytest.mark.parametrize("lang", stamps.TRANSLATIONS)
def test_no_translation_outlives_its_page(lang):
    assert set(stamps.page_paths(lang)) <= set(PAGES)


@pytest.mark.parametrize("lang", stamps.TRANSLATIONS)
@pytest.mark.parametrize("path", PAGES)
def test_translation_is_current_and_whole(path, lang):
    assert stamps.page_fault(path, lang) == ""
    english = body(path)
    translated = source.with_code(body(path, lang), english)
    source.with_anchors(translated, english)
    assert translated != english
    assert re.search("[\u4e00-\u9fff]", translated) or not lang.startswith("zh")
    assert [block.text for block in source.blocks(translated)] == [
        block.text for block in source.blocks(english)
    ]
    assert calls(translated) == calls(english)
    assert warnings(translated) == warnings(english)


@pytest.mark.parametrize("file", NOTEBOOKS, ids=lambda file: file.stem)
def test_notebook_translation_is_current_and_whole(file):
    book = notebook.read(file)
    assert stamps.notebook_fault(book) == ""
    for lang in stamps.TRANSLATIONS:
        source.with_anchors(book.prose(lang), book.prose("en"))
        assert calls(book.prose(lang)) == calls(book.prose("en"))
        assert warnings(book.prose(lang)) == warnings(book.prose("en"))


@pytest.mark.parametrize("path", [path for path in PAGES if re.search(r"```|\{\{ +run\(", body(path))])
@pytest.mark.slow
def test_code_in_a_page_runs(path, monkeypatch):
    monkeypatch.delenv("THKCALC_SITE_URL", raising=False)
    authoring.load_content()
    page, text = authoring.Page(path, "en", session=Session(python=True)), body(path)
    authoring.expand(text, page)
    page.session.catch_up(text)
    assert page.session.played == len(list(source.blocks(text)))


@pytest.mark.slow
def test_code_in_the_readme_runs(monkeypatch):
    monkeypatch.delenv("THKCALC_SITE_URL", raising=False)
    session = Session(python=True)
    session.catch_up((ROOT / "README.md").read_text("utf-8"))
    assert session.played > 0
