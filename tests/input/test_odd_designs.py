"""Sound designs with odd values put in at random: each gives a result or a worded error."""

import copy
import math
import random

import pytest

from tests.axis import designs
from tests.axis.test_cycles import machine
from tests.axis.test_mechanics import document, random_axis
from thkcalc import InputError, axis
from thkcalc._core.messages import LANGUAGES
from thkcalc.axis._design import as_design

pytestmark = pytest.mark.slow

KEYS = dict(axis.all_keys(axis.Design))
ODD = [
    None, 0, -1, 2, 1.5, 1e308, float("nan"), 10**400, True, "", "x", "0 mm", "1e-12 mm", "1e12 mm", "1e12 N",
    "1e-12 kg", "1e12 kg", "1e-12 s", "1e12 mm/s", "1e-12 mm/s", "120 degC", "0 N", [], {}, [{}], [[]],
    ["1 mm"] * 3, ["1e12 N"] * 3, ["1e-12 mm"] * 3, "vertical", "fixed-fixed", "BNK0601", "LSC1515BS",
    "LS827", "HDR15SV", "300 kPa", "5000 km", "roller", "100 km", "1e-12 N*m", "machine-tool", "3000 rpm",
    "rest", ["a", "rest"], "HDR25C3C0", "HDR25CC1",
]  # fmt: skip


def sound(turn):
    plain = document(random_axis(turn))
    unguided = {name: section for name, section in plain.items() if name not in ("guide", "screw")}
    outside = designs.document(designs.OWN_SCREW | designs.OWN_GUIDE | {"require.positioning": "0.1 mm"})
    return (
        plain,
        plain | {"screw": {"ratings": {"lead": "5 mm"}}, "guide": {"ratings": {"static_rating": "1 kN"}}},
        unguided | {"slide": {"part": ("LS1027", "LSC1515")[turn % 2]}},
        machine(turn) | {"require": {"life": "9000 h"}, "conditions": {"impact": True}},
        designs.document(designs.DUTY | {"motor.rated_torque": "1 N*m"}),
        unguided | {"drive": {"travel_per_turn": "90 mm"}, "motor": {"peak_torque": "1 N*m"}},
        outside,
    )[turn % 7]


def odd_value(rng, key):
    """As often as not, one of the right kind, so that it gets as far as the mechanics."""
    if rng.random() < 0.4 or key.kind not in ("number", "either", "vector", "choice"):
        return copy.deepcopy(rng.choice(ODD))
    if key.kind == "choice":
        return rng.choice(key.choices)
    unit = rng.choice([key.variable, *key.others]).unit
    typed = f"{rng.choice([0, 0, 1e-12, 1e-3, 1, 2, 6, 90, -90, 5000, 1e12])} {unit}".strip()
    return [typed] * len(key.choices) if key.kind == "vector" else typed


def odd_design(rng, turn):
    given = sound(turn)
    paths = [path for path in KEYS if rng.random() < 0.2 or path.partition(".")[0] in (*given, "require")]
    for path in rng.sample(paths, rng.randint(0, 3)):
        *sections, name = path.split(".")
        place = given
        for section in sections:
            place = place.setdefault(section, {}) if isinstance(place, dict) else None
            place = place[0] if isinstance(place, list) and place else place
        if isinstance(place, dict) and name in place and rng.random() < 0.3:
            del place[name]
        elif isinstance(place, dict):
            place[name] = odd_value(rng, KEYS[path])
    return given


def is_checked(given, lang):
    try:
        design = as_design(given, needs_parts=True)
    except InputError as error:
        assert all(error.text(lang) for lang in LANGUAGES)
        return False
    # From here on, an error would be a formula's, and name arguments that the file does not have.
    result = axis.check(design)
    assert not any(math.isnan(quantity.value) for quantity in result.results.values())
    assert all((check.fix is None) == (check.status == "pass") for check in result.checks)
    texts = [*result.assumptions, *result.advice, *(item.label for item in (*result.steps, *result.figures))]
    assert all(text.text(lang) for text in texts)
    assert all(check.as_json(lang) and check.shown(lang) for check in result.checks)
    return True


@pytest.mark.parametrize("seed", range(8))
def test_any_design_gives_a_result_or_a_worded_error(seed):
    rng = random.Random(seed)
    assert sum(is_checked(odd_design(rng, turn), LANGUAGES[turn % 3]) for turn in range(250)) > 50
