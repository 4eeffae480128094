"""The pages of models, all read as text. The browser tests open one of each kind."""

import html
import re
from functools import cache
from urllib.parse import unquote

import pytest

from handbook import authoring, stamps, terms
from handbook.config import DOCS
from handbook.content import models
from handbook.content.lookup import lookup
from thkcalc import parts
from thkcalc._core.messages import LANGUAGES, say
from thkcalc._core.synonyms import subjects

pytestmark = pytest.mark.slow

authoring.load_content()
MODELS = models.all_models()


@cache
def page(name, lang="en"):
    return html.unescape(authoring.evaluate("model_page()", authoring.Page(f"models/{name}", lang)))


def row(name, head):
    """The entries of the first table row that starts with `head`."""
    found = re.search(rf'<th scope="row"[^>]*>{re.escape(head)}(?: <span.*?)?</th>(.*?)</tr>', page(name))
    return re.findall("<td[^>]*>(.*?)</td>", found[1])


def test_every_part_has_one_page():
    everything = [*parts.guides(), *parts.screws(), *parts.support_units(), *parts.slides()]
    listed = [part.model for model in MODELS.values() for part in model.members]
    assert sorted(listed) == sorted({part.model for part in everything})


@pytest.mark.parametrize("path", MODELS)
def test_a_page_has_its_drawing_buttons_notes_and_sources(path):
    model, text = MODELS[path], page(path.removeprefix("models/"))
    assert "<svg" in text
    numbers = [unquote(number) for number in re.findall(r'data-fragment="part=([^"]+)', text)]
    opened, own = [parts.resolve(number) for number in numbers], {part.model for part in model.members}
    if model.kind == "support":  # The button opens a screw that it fits. BK and BF fit no BNK.
        assert [screw.data["ek"].value in own for screw in opened] == [True] * (f"EK{model.key}" in own)
    else:
        assert {part.model for part in opened} == own
    for part in model.members:
        assert all(str(datum.source) in text for datum in part.data.values())
        assert all(f'id="{item.id}"' in text for item in part.discrepancies)
    assert ("only from THK's 2006 catalog" in text) == any("edition" in part.data for part in model.members)
    if model.kind == "guide":
        assert set(re.findall(rf"\b{model.family.upper()}\d+", text.partition("{#sources")[0])) == {model.key}


def test_pages_show_the_printed_values():
    assert row("hsr25", "HSR25LA")[:2] == ["35.2", "51.6"]  # A1-185
    assert row("bnk1510", "BNK1510-5.6G0+971LC5Y")[:4] == ["800", "889", "904", "971"]  # B-638
    assert row("lsp1340", "Maximum stroke") == ["15"]
    assert "[EK12](support-12.md)" in page("bnk1510") and "[BNK1510](bnk1510.md)" in page("support-12")


def test_a_size_lists_the_options_that_it_takes():
    def symbols(name):
        return set(re.findall(r"(?m)^\| `(\S+)`", page(name)))

    assert {"QZ", "KKHH", "C0", "UP", "K", "GC", "OIL", "II"} <= symbols("hdr25")
    assert not {"C0", "GC"} & symbols("hdr15")
    assert "M" in symbols("hsr35") and "M" not in symbols("hsr45")
    assert "SS" in symbols("srs7") and "SS" not in symbols("srs5")
    assert re.search(r"(?m)^\| `C1` .*\| All \|$", page("srs9"))
    assert "the one with the symbol Y" in page("sr25") and "without the symbol Y" in page("sr15")


@pytest.mark.parametrize("lang", stamps.TRANSLATIONS)
def test_a_page_is_worded_in_its_language(lang):
    for name in ("hdr25", "bnk1510", "support-10", "lsc1515"):
        assert say("models.sources", lang) in page(name, lang)
        assert re.findall(r"\b(?:the|with|and)\b", re.sub("<.*?>", "", page(name, lang))) == []


def test_each_family_is_linked_from_its_series():
    for model in MODELS.values():
        written = "".join(file.read_text("utf-8") for file in (DOCS / "en" / model.folder).glob("*.md"))
        assert f'model_links("{model.family}")' in written


def test_synonyms_start_with_the_glossarys_term():
    for key, subject in subjects().items():
        assert {lang: subject.term(lang) for lang in LANGUAGES} == {
            lang: terms.read()[key][lang] for lang in LANGUAGES
        }


@pytest.mark.parametrize("lang", LANGUAGES)
def test_what_search_points_to_is_in_the_site(site, lang):
    data, home = lookup(lang), site / ("" if lang == "en" else lang)
    for target in [*data["subjects"], *data["models"].values()]:
        address, _, anchor = target["address"].partition("#")
        text = (home / address / "index.html").read_text("utf-8")
        assert not anchor or f'id="{anchor}"' in text, target["address"]


def test_the_button_opens_the_part_in_the_calculator(tab):
    tab.goto("models/bnk1510/")
    tab.get_by_role("link", name="Open BNK1510-5.6G0+321LC5Y in the calculator").click()
    tab.locator(".calc-notice", has_text="The design now has BNK1510-5.6G0+321LC5Y.").wait_for(
        timeout=120_000
    )
