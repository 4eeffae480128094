"""The symbol for the number of rails on one plane (General Catalog, A-59; catalog 511, A1-13)."""

import pytest

from thkcalc import axis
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


def advice(part, rails=2):
    layout = {"rails": rails, "blocks_per_rail": 2, "block_spacing": "300 mm"}
    design = {
        "motion": {"orientation": "horizontal", "stroke": "500 mm", "speed": "500 mm/s"},
        "mass": [{"mass": "100 kg"}],
        "guide": {"part": part, **layout} | ({"rail_spacing": "300 mm"} if rails == 2 else {}),
    }
    return {message.key: message for message in axis.check(design).advice}


@pytest.mark.parametrize(
    ("part", "ordered"),
    [
        ("HSR25A2SS+1000L", "HSR25A2SS+1000L-II"),
        ("SHS25CSSC1+1000LP", "SHS25C2SSC1+1000LP-II"),
        ("SRS20MUU+1000LM", "2SRS20MUU+1000LM-II"),
    ],
)
def test_two_rails_are_advised_with_the_symbol_in_any_grade(part, ordered):
    assert advice(part)["advice.two_rails"].args["number"] == ordered
    assert "advice.two_rails" not in advice(part, rails=1)


@pytest.mark.parametrize(
    ("part", "keys"),
    [
        ("HSR25A2SS+1000L-II", ["advice.two_matched_rails"]),
        ("HSR25A", ["advice.two_rails_no_length"]),
        ("HDR25C2SS+1000L", ["advice.two_rails", "hdr.note_matched_rails"]),
    ],
)
def test_the_advice_fits_the_number(part, keys):
    assert [key for key in advice(part) if "_rails" in key] == keys


@pytest.mark.parametrize(("rails", "ordered"), [(1, "HSR25A2SS+1000L"), (2, "HSR25A2SS+1000L-II")])
def test_the_advice_on_the_count_of_blocks_names_the_same_number(rails, ordered):
    assert advice("HSR25ASS+1000L", rails)["advice.count"].args["counted"] == ordered


def test_a_series_that_lists_the_symbol_gets_it_in_normal_grade_too():
    block = resolve("HSR25A")
    assert [block.variant(None, 2, "SS", 1000, rails).number for rails in (1, 2)] == [
        "HSR25A2SS+1000L",
        "HSR25A2SS+1000L-II",
    ]
