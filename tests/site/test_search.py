"""Search in a real browser, with the real index."""

import json
import re
from contextlib import ExitStack
from functools import cache

import pytest

from handbook.browser import address
from thkcalc import parts
from thkcalc._core.messages import LANGUAGES, InputError, say

OURS = ".lookup > li > a"
THEMES = ".lookup + ol > li > a"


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
            page.goto(address("use/hosting", lang))
            return page

        yield opened


def type_in(tab, query):
    box = tab.locator(".md-search__input")
    box.click()
    box.fill("")
    tab.locator(".md-search-result__link").first.wait_for(state="detached")
    box.fill(query)  # as an input method does, without key presses


def found(tab, home, selector):
    """The addresses of the results within the edition, once there are some."""
    tab.locator(selector).first.wait_for()
    links = tab.locator(selector).evaluate_all("links => links.map(link => link.href)")
    assert all(link.startswith(home) for link in links)
    pages = [re.sub("[?#].*", "", link.removeprefix(home)) for link in links]
    assert not any(page.startswith(LANGUAGES[1:]) for page in pages)
    assert tab.faults == []
    return pages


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
        ("en", "cleanroom", "environment/lubrication/"),
        ("en", "Ballscrew", "learn/screws/"),
        ("en", "backlash", "choose/accuracy/"),
        ("en", "lifetime", "choose/ratings/"),
        ("en", "counterweight", "use/design-file/"),
        ("zh-Hans", "丝杆", "learn/screws/"),
        ("zh-Hans", "临界转速", "formulas/screw/"),
        ("zh-Hans", "直线导轨", "learn/guides/"),
        ("zh-Hant", "線性滑軌", "learn/guides/"),
        ("zh-Hant", "潔淨室", "environment/lubrication/"),
    ],
)
def test_a_word_finds_its_page_first_and_more_in_the_index(searching, site_url, lang, query, wanted):
    tab, home = searching(lang), site_url + address("index", lang)
    type_in(tab, query)
    assert not found(tab, home, THEMES)[0].startswith("models/")
    assert re.fullmatch(wanted, found(tab, home, f"{OURS}, {THEMES}")[0])


@pytest.mark.parametrize(
    ("lang", "query", "marked"),
    [
        ("en", "cleanroom grease", "clean"),
        ("en", "ballscrew lifetime", "life"),
        ("zh-Hans", "丝杆寿命", "丝杠"),
        ("zh-Hans", "滾珠螺桿", "丝杠"),
        ("zh-Hant", "潔淨室潤滑脂", "無塵"),
    ],
)
def test_a_synonym_within_a_phrase_finds_our_word(searching, lang, query, marked):
    tab = searching(lang)
    type_in(tab, query)
    tab.locator(THEMES).first.wait_for()
    assert marked in "".join(tab.locator(".lookup + ol mark").all_text_contents()).lower()


@pytest.mark.parametrize(
    ("query", "wanted"),
    [
        ("HDR25", "hdr25"),
        ("BNK1510", "bnk1510"),
        ("hsr 25", "hsr25"),
        ("thk hdr25 lv 2 uu co + 1200l p gc", "hdr25"),
        ("ＨＳＲ２５Ａ２ＵＵ＋１０００Ｌ", "hsr25"),
        ("SHS-25V型", "shs25"),
        ("2SRS20MQZUUC1+220LPM-II", "srs20"),
        ("SR25W", "sr25"),
        ("HSR8RM", "hsr8"),
        ("BNK 1510–5.6G0+321LC5Y", "bnk1510"),
        ("bnk 08 01", "bnk0801"),
        ("FF10", "support-10"),
        ("LSC1515 BSL", "lsc1515"),
        ("LSP20100", "lsp20100"),
    ],
)
def test_a_part_number_in_any_spelling_finds_its_page_first(searching, site_url, query, wanted):
    tab = searching("en")
    type_in(tab, query)
    assert found(tab, site_url, OURS)[0] == f"models/{wanted}/"
    assert "not in our data" not in tab.locator(".lookup").inner_text()


@pytest.mark.parametrize("lang", LANGUAGES)
def test_enter_opens_the_models_page_in_the_readers_language(tab, site_url, lang):
    tab.goto(address("bnk/index", lang))
    type_in(tab, "HDR25C2UU+1000L")
    tab.locator(OURS).first.wait_for()
    assert tab.locator(OURS).last.get_attribute("href").endswith("calculator/#part=HDR25C2UU%2B1000L")
    tab.keyboard.press("Enter")
    tab.wait_for_url(site_url + address("models/hdr25", lang))


@pytest.mark.parametrize(
    ("lang", "query", "offered"),
    [
        ("en", "HDR26", "models/"),
        ("en", "SHW21CA", "models/"),
        ("en", "SHW21CA2SS+1000L", "models/"),
        ("en", "HSR25W", "models/hsr25/"),
        ("en", "BNK1510-5.6G0+999LC5Y", "models/bnk1510/"),
        ("en", "HDR99<img src=x>", "models/"),
        ("zh-Hans", "BNK3210", "models/"),
        ("zh-Hant", "EK9", "models/"),
    ],
)
def test_a_number_that_we_lack_says_so(searching, site_url, lang, query, offered):
    with pytest.raises(InputError):
        parts.resolve(query)
    tab = searching(lang)
    type_in(tab, query)
    assert found(tab, site_url + address("index", lang), OURS) == [offered]
    assert tab.locator(".lookup h1").inner_text() == say("models.lacking", lang, typed=query)


def test_a_model_is_offered_while_it_is_typed_and_a_standard_is_no_part(searching, site_url):
    tab = searching("en")
    type_in(tab, "BNK15")
    assert found(tab, site_url, OURS) == ["models/bnk1510/", "models/bnk1520/"]
    type_in(tab, "ISO 14728")
    tab.locator(THEMES).first.wait_for()
    assert not tab.locator(".lookup").is_visible()


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_table_is_flattened_into_the_index(site, lang):
    index = json.loads((site / address("index", lang) / "search/search_index.json").read_text("utf-8"))
    run = re.compile(r"(?:[\d.]+\*?\s+){8}")
    prose = {entry["location"]: re.sub("(?s)<pre>.*?</pre>", "", entry["text"]) for entry in index["docs"]}
    assert [place for place, text in prose.items() if run.search(text)] == []
    assert [place for place in prose if place.startswith("models/") and "#" in place] == []
