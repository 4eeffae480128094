"""The symbol for the number of rails on one plane (General Catalog, A-59)."""

import pytest

from thkcalc.parts import resolve


@pytest.mark.parametrize(
    ("typed", "written", "count"),
    [("", "", None), ("-II", "-II", 2), (" -Ⅱ", "-II", 2), ("－ⅲ", "-III", 3), ("Ⅳ", "-IV", 4)],
)
def test_it_is_read(typed, written, count):
    guide = resolve(f"HDR25C2SSC1+1240LP{typed}")
    assert (guide.number, guide.matched_rails) == (f"HDR25C2SSC1+1240LP{written}", count)
    assert ("hdr.note_matched_rails" in [note.key for note in guide.notes]) == bool(count)


@pytest.mark.parametrize(
    ("options", "needed"),
    [("+1240L", False), ("+1240LH", False), ("+1240LP", True), ("+1240LUP", True), ("C1+1240L", True)],
)
def test_a_variant_gets_it_where_two_rails_need_it(options, needed):
    like, block = resolve(f"HDR25C2SS{options}"), resolve("HDR30R")
    assert like.needs_matching == needed
    assert block.variant(like, 2, "SS", 1000, rails=2).matched_rails == (2 if needed else None)
    assert block.variant(like, 2, "SS", 1000).matched_rails is None


def test_it_is_kept_added_and_removed():
    like = resolve("HDR25C2SS+1240L-II")
    assert resolve("HDR30R").variant(like, 2, "SS", 1000, rails=2).number == "HDR30R2SS+1000L-II"
    assert like.number_with(rails=1) == "HDR25C2SS+1240L"
    assert like.number_with(blocks=3, rails=4) == "HDR25C3SS+1240L-IV"
