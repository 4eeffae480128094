"""What every design key does. The designs and their arithmetic are the EFFECTS of `by_hand/`."""

import pytest
from pytest import approx

from tests.axis.designs import DUTY, HDR, OWN_GUIDE, OWN_SCREW, Outcome, document, entries, newtons, public
from thkcalc import sheet

EFFECTS = entries("EFFECTS")
# Keys that only name something: the design, and the line of the sheet that shows the name.
LABELS = {
    "title": (HDR, "Gantry 7\n"),
    "project": (HDR, "Gantry 7"),
    "document_number": (HDR, "Gantry 7"),
    "revision": (HDR, "Gantry 7"),
    "author": (HDR, "Gantry 7"),
    "mass.name": (HDR, "Gantry 7"),
    "force.name": (HDR | {"force.force": newtons(0, 0, -5)}, "Force 1 (Gantry 7)"),
    "duty.name": (DUTY, "Gantry 7"),
    "guide.ratings.name": (OWN_GUIDE, "Gantry 7"),
    "guide.ratings.catalog": (OWN_GUIDE, "own catalog (Gantry 7)"),
    "screw.ratings.catalog": (OWN_SCREW, "own catalog (Gantry 7)"),
    "screw.ratings.name": (OWN_SCREW, "Gantry 7"),
}
# Keys that are recorded, and that nothing is calculated from.
WITHOUT_EFFECT = {
    "format": (HDR, 1),
    "guide.ratings.height": (OWN_GUIDE, "24 mm"),
    "guide.ratings.block_mass": (OWN_GUIDE, "5 kg"),
    "guide.ratings.rail_mass": (OWN_GUIDE, "5 kg/m"),
}


def test_every_key_and_choice_has_a_case():
    keys = public("key")
    sections = {key.rpartition(".")[0] for key in keys}
    tested = {effect.key for effect in EFFECTS} | set(LABELS) | set(WITHOUT_EFFECT)
    choices = {f"{effect.key} {value}" for effect in EFFECTS for value, _ in effect.cases}
    assert keys - sections - tested - choices == set(), "Add an Effect to tests/axis/by_hand/."


@pytest.mark.parametrize("effect", EFFECTS, ids=lambda effect: effect.key)
def test_effect(effect):
    first = effect.cases[0][1]
    assert any(expected != first for _, expected in effect.cases), "These values show no effect."
    for value, expected in effect.cases:
        changes = value if isinstance(value, dict) else {effect.key: value}
        assert effect.key in changes
        out = Outcome(document(effect.design | changes))
        seen = effect.seen(out) if callable(effect.seen) else (out.value | out.loads).get(effect.seen)
        assert seen == approx(expected), value


def numbers(result):
    advice = [item for item in result.advice if item.key != "catalogs.advice"]
    return result.results, result.checks, result.phases, result.phase_loads, advice


@pytest.mark.parametrize("key", LABELS)
def test_a_label_shows_on_the_sheet_and_changes_no_number(key):
    design, shown = LABELS[key]
    named = Outcome(document(design | {key: "Gantry 7"})).result
    assert shown in sheet.render(named, "text", working=True).decode()
    assert numbers(named) == numbers(Outcome(document(design)).result)


@pytest.mark.parametrize("key", WITHOUT_EFFECT)
def test_a_key_without_effect_changes_no_number(key):
    design, value = WITHOUT_EFFECT[key]
    given = Outcome(document(design | {key: value})).result
    assert numbers(given) == numbers(Outcome(document(design)).result)
