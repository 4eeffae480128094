"""What a formula refuses, and that it says which argument is at fault."""

import math
import tomllib
from pathlib import Path

import numpy
import pint
import pytest

from thkcalc import InputError, guide, motion, screw, slide
from thkcalc._core.messages import LANGUAGES
from thkcalc.formula import formulas, get
from thkcalc.units import Quantity

SUBJECTS = tomllib.loads(Path(__file__).with_name("data").joinpath("formula_cases.toml").read_text("utf-8"))
GIVEN = {f"{module}.{name}": case["given"] for module in SUBJECTS for name, case in SUBJECTS[module].items()}


def blamed(call, *args, **values):
    """The fields that a call's error names. It must be worded in every language."""
    with pytest.raises(InputError) as refusal:
        call(*args, **values)
    fields = [field for field, _ in refusal.value.problems]
    assert all(field in refusal.value.text(lang) for lang in LANGUAGES for field in fields)
    return fields


def unusable(variable):
    yield from (math.nan, math.inf, -math.inf, None, True, 1j, "", "many", 10**400)
    yield "5 kg" if variable.unit in ("s", "h") else "5 s"
    if variable.unit and not variable.bare:
        yield "10.9"
    if math.isfinite(variable.low):
        yield variable.low - 1e-6 if variable.closed else variable.low
    if math.isfinite(variable.high):
        yield variable.high + 1e-6
    if variable.whole:
        yield 2.5


@pytest.mark.parametrize("id", GIVEN)
def test_every_bad_argument_is_named(id):
    declared, given = get(id), GIVEN[id]
    for name, variable in declared.inputs.items():
        for bad in unusable(variable):
            if declared.spectrum:
                assert blamed(declared, **given | {name: [given[name][0], bad]}) == [f"{name}[1]"]
                continue
            assert blamed(declared, **given | {name: bad}) == [name]
            if isinstance(bad, float):
                assert blamed(declared, **given | {name: numpy.array([given[name], bad])}) == [f"{name}[1]"]


def test_every_formula_is_worded_and_sourced_in_every_language():
    for declared in formulas():
        variables = [*declared.inputs.values(), declared.result]
        texts = [declared.title, declared.description, declared.checked, *declared.sources]
        texts += [text for variable in variables for text in (variable.label, variable.range)]
        assert declared.sources and all(text.text(lang) for text in texts for lang in LANGUAGES)
        assert len({variable.symbol for variable in variables}) == len(variables), declared.id


def test_typed_quantities_are_converted():
    assert guide.nominal_life("10 kN", Quantity(1, "kN")) == pytest.approx(50_000)
    assert guide.static_safety("100 kgf", 98.0665) == pytest.approx(10)
    assert screw.rotational_speed("15 m/min", "0.5 cm") == pytest.approx(3000)


def test_another_librarys_quantity_is_not_taken_for_a_bare_number():
    kilonewtons = pint.Quantity(numpy.array([10.0, 20.0]), "kN")
    for rating in (kilonewtons, kilonewtons[0], list(kilonewtons)):
        assert blamed(guide.nominal_life, rating, 1000)[0].startswith("dynamic_rating")


def test_the_ends_of_a_closed_range_are_valid():
    assert [slide.thrust(50, 100), slide.thrust(50, 700)] == pytest.approx([10, 70])


def test_whole_number_arrays_do_not_overflow():
    diameters = numpy.array([1000], dtype=numpy.int16)
    assert screw.buckling_load(10, diameters, 1000).tolist() == pytest.approx([1e11])


def test_all_faults_are_reported_together():
    fields = blamed(screw.critical_speed.work, mounting_factor=151, spam=160, root_diameter="7.3 N")
    assert sorted(fields) == ["mounting_factor", "root_diameter", "spam", "span"]


@pytest.mark.parametrize(
    ("declared", "given"),
    [
        (guide.nominal_life, (1e200, 1e-200)),
        (guide.nominal_life, (1e150, 1)),
        (guide.nominal_life, (numpy.array([1e150]), 1)),
        (guide.mean_load, ([100, 200], [0, 0])),
        (guide.mean_load, ([100, 200], [10])),
        (guide.nominal_life, (numpy.ones(2), numpy.ones(3))),
        (motion.constant_distance, (100, 60, 60)),
    ],
)
def test_inputs_that_fail_together_give_no_number(declared, given):
    assert blamed(declared, *given) == [", ".join(declared.inputs)]


def test_an_empty_spectrum_is_refused():
    assert blamed(guide.mean_load, [], []) == ["load", "distance"]


@pytest.mark.parametrize(
    ("declared", "unknown", "values"),
    [
        (slide.thrust, "pressure", {"result": 100, "rated_thrust": 38.2}),  # would take 1309 kPa
        (screw.permissible_speed, "dn_speed", {"result": 5000, "critical_speed": 4000}),
        (guide.moment_load, "shares", {"result": 400, "moment_factor": 0.1, "moment": 10}),  # 2.5 blocks
        (guide.nominal_life, "load", {"result": 50, "load": 1, "dynamic_rating": 1}),
        (guide.nominal_life, "lode", {"result": 50, "dynamic_rating": 1}),
        (guide.mean_load, "load", {"result": 50, "distance": [1]}),
    ],
)
def test_solving_refuses_what_has_no_valid_answer(declared, unknown, values):
    assert blamed(declared.solve, unknown, **values) == [unknown]


def test_an_unknown_formula_gets_a_suggestion():
    with pytest.raises(InputError, match=r"screw\.critical_speed"):
        get("screw.critcal_speed")
