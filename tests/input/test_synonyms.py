"""`thkcalc formulas` knows the words that people type."""

from collections import Counter
from fnmatch import filter as matching

import pytest

from thkcalc._core.synonyms import subjects
from thkcalc.formula import formulas


def ids(run, *words):
    return {item["id"] for item in run("formulas", *words, "--format", "json").json}


@pytest.mark.parametrize(
    ("typed", "wanted", "unwanted"),
    [
        ("ballscrew", "screw.buckling_load", "guide.nominal_life"),
        ("Ball Screw", "screw.dn_speed", "guide.nominal_life"),
        ("backlash", "screw.positioning_budget", "screw.dn_speed"),
        ("lifetime", "guide.nominal_life", "screw.dn_speed"),
        ("counterweight", "motor.holding_load", "screw.dn_speed"),
        ("丝杆", "screw.nominal_life", "guide.nominal_life"),
        ("临界转速", "screw.critical_speed", "screw.dn_speed"),
        ("直线导轨", "guide.static_safety", "screw.static_safety"),
        ("線性滑軌", "guide.static_safety", "screw.static_safety"),
        ("ballscrew lifetime hours", "screw.life_hours", "screw.nominal_life"),
        ("丝杆寿命", "screw.nominal_life", "screw.dn_speed"),
    ],
)
def test_a_synonym_finds_its_formulas(run, typed, wanted, unwanted):
    found = ids(run, typed)
    assert wanted in found and unwanted not in found


@pytest.mark.parametrize("typed", ["cleanroom", "潔淨室", "洁净室"])
def test_a_subject_without_a_formula_names_its_page(run, typed):
    done = run("formulas", typed)
    assert done.code == 2 and "environment/lubrication/#special-environments" in done.err


def test_no_word_names_two_subjects_and_every_pattern_finds_a_formula():
    counts = Counter(word for subject in subjects().values() for word in set(subject.all_words))
    assert [word for word, count in counts.items() if count > 1] == []
    known = [formula.id for formula in formulas()]
    patterns = [pattern for subject in subjects().values() for pattern in subject.formulas]
    assert [pattern for pattern in patterns if not matching(known, pattern)] == []
