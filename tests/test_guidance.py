"""The glossary, and what the guidance pages work out or assume from the catalog."""

import tomllib
from pathlib import Path

import pytest

from handbook.authoring import Page
from handbook.content.environment import added_lengths, environment_advice
from thkcalc import parts
from thkcalc._core.messages import LANGUAGES

DOCS = Path(__file__).parent.parent / "docs"
GLOSSARY = tomllib.loads((DOCS / "glossary.toml").read_text("utf-8"))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_term_is_distinct_and_defined(lang):
    assert len({entry[lang] for entry in GLOSSARY.values()}) == len(GLOSSARY)
    assert all(entry["definition"][lang].endswith((".", "。")) for entry in GLOSSARY.values())


def test_the_glossary_page_shows_every_group():
    page = (DOCS / "en/reference/glossary.md").read_text("utf-8")
    assert all(f'glossary("{entry["group"]}")' in page for entry in GLOSSARY.values())


def test_added_lengths_are_the_differences_of_the_printed_ones():
    shown = added_lengths(Page("environment/dust-protection", "en"))
    # Printed for HDR25: 87.6, then 92.8, 93.4, 98.6, 105, 110.2, 107.4, 112.6, and 107.6 with QZ.
    assert "| HDR25 | 87.6 | +5.2 | +5.8 | +11 | +17.4 | +22.6 | +19.8 | +25 | +20 |" in shown
    assert "| HDR20UV/US | 49&#42; | +5.2 |" in shown  # An asterisk marks the corrected lengths.
    assert shown.count("&#42; |") == 4
    assert shown.count("| +30 |\n") == 6


@pytest.mark.parametrize("lang", LANGUAGES)
def test_each_environment_has_the_same_anchor_in_every_language(lang):
    shown = environment_advice(Page("environment/lubrication", lang))
    assert shown.count("### ") == 8
    assert "{#clean-room}" in shown


def test_the_parts_that_choose_system_calls_the_extremes_are_so():
    assert max(parts.slides(), key=lambda part: part.stroke).model == "LSP25150"
    assert max(parts.slides(), key=lambda part: part.dynamic_rating).model == "LSP25150"
    hdr = [part for part in parts.guides() if part.series == "HDR"]
    assert min(part.dynamic_rating for part in hdr) == parts.resolve("HDR15SC").dynamic_rating
