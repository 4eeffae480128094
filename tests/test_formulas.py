"""Every formula's value, in each way that it can be had, and its revision."""

import ast
import dataclasses
import doctest
import json
import math
import pickle
import random
import tomllib
from importlib import import_module
from pathlib import Path

import numpy
import pytest
import sympy

from thkcalc import InputError, guide, motion, motor, screw
from thkcalc.formula import MODULES, Formula, _expression, formulas, get

DATA = Path(__file__).with_name("data")
SUBJECTS = tomllib.loads((DATA / "formula_cases.toml").read_text("utf-8"))
CASES = {f"{module}.{name}": case for module, cases in SUBJECTS.items() for name, case in cases.items()}
REVISIONS = json.loads((DATA / "formula_revisions.json").read_text("utf-8"))
SCALAR = [id for id in CASES if not get(id).spectrum]


def varied(id, seed):
    """The formula's known case with no input left at 0 or 1, where it would hide a term."""
    chance, declared = random.Random(f"{id}{seed}"), get(id)

    def vary(name, value):
        if isinstance(value, list):
            return [vary(name, item) for item in value]
        variable = declared.inputs[name]
        return value + chance.randrange(3) if variable.whole else (value or 7) * chance.uniform(0.9, 0.99)

    return {name: vary(name, value) for name, value in CASES[id]["given"].items()}


def test_no_formula_is_left_out():
    ids = {declared.id for declared in formulas()}
    assert ids == set(CASES) == set(REVISIONS)
    assert ids == {
        f"{module}.{name}" for module in MODULES for name in import_module(f"thkcalc.{module}").__all__
    }


@pytest.mark.parametrize("id", CASES)
def test_known_value(id):
    case = CASES[id]
    assert get(id)(**case["given"]) == pytest.approx(case["value"], rel=0.005 if "printed" in case else 1e-8)


def test_formulas_claim_a_printed_check_exactly_where_they_have_one():
    claimed = {declared.id for declared in formulas() if "printed" in declared._evidence}
    assert claimed == {id for id, case in CASES.items() if "printed" in case}


@pytest.mark.parametrize(
    ("declared", "given", "expected"),
    [
        (screw.permissible_speed, (2180, 3370), 2180),  # whirling governs
        (screw.mean_load, ([-10, -50, 40, 10], [10, 50, 10, 70]), 35.5),  # the other flank governs
        (screw.mean_load, ([0, 0], [10, 10]), 0),
        (screw.duty_mean_load, ([1000, -100], [100, 700], [50, 50]), 500),  # an eighth of the turns
        (screw.positioning_budget, (0.045, 0.018, 0.02, 0.007), 0.09),
        (guide.mean_load_monotonic, (1500, 600), 1200),  # swapped
        (guide.block_load, (-100, 30, -50, 20, -45, 8), 153),  # 120 down, 25 sideways, 8 from moments
        (guide.modified_static_safety, (0.5, 0.9, 0.81, 20000, 1000), 7.29),  # 20 → 10 → 9 → 7.29
        (motor.torque, (0.1, -0.02, 3e-4, 1e-4, -500), -0.12),  # 0.08 steady, 0.2 of braking
        (motor.holding_load, (5, 20), 0),  # friction holds it all
        (motion.rest_time, (2, 3), 0),  # the motion overruns the cycle
    ],
)
def test_terms_and_branches_that_the_known_cases_miss(declared, given, expected):
    assert declared(*given) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("id", CASES)
def test_sympy_expression_gives_the_value(id):
    declared, given = get(id), varied(id, 0)
    expression = declared.expression
    if declared.spectrum:
        rows = len(next(iter(given.values())))
        written_out = {
            total: sum(total.function.subs(total.variables[0], row + 1) for row in range(rows))
            for total in expression.atoms(sympy.Sum)
        }
        expression = expression.xreplace(written_out)
        values = {declared.symbols[name][row + 1]: given[name][row] for name in given for row in range(rows)}
    else:
        values = {declared.symbols[name]: value for name, value in given.items()}
    assert float(expression.subs(values)) == pytest.approx(declared(**given), rel=1e-10)


@pytest.mark.parametrize("id", SCALAR)
def test_arrays_equal_scalars(id):
    declared, rows = get(id), [varied(id, seed) for seed in range(4)]
    columns = {name: numpy.array([row[name] for row in rows]) for name in declared.inputs}
    assert declared(**columns).tolist() == pytest.approx([declared(**row) for row in rows], rel=1e-12)
    for name in declared.inputs:
        expected = [declared(**rows[0] | {name: row[name]}) for row in rows]
        assert declared(**rows[0] | {name: columns[name]}).tolist() == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("id", [id for id in CASES if id not in SCALAR])
def test_a_spectrum_may_be_arrays(id):
    given = varied(id, 0)
    assert get(id)(**{name: numpy.array(column) for name, column in given.items()}) == get(id)(**given)


@pytest.mark.parametrize(("id", "unknown"), [(id, name) for id in SCALAR for name in get(id).inputs])
def test_every_input_solves_back(id, unknown):
    declared, given = get(id), varied(id, 0)
    if declared is screw.permissible_speed:  # only the lower limit can be told from the result
        given[unknown] = 1234.5
    others = {name: value for name, value in given.items() if name != unknown}
    variable = declared.inputs[unknown]
    has_sign = "abs" in _expression.source(declared._tree)
    if variable.low < 0 and (has_sign or variable.unit == "deg"):
        with pytest.raises(InputError) as refusal:  # two signs or two angles fit: both are offered
            declared.solve(unknown, result=declared(**given), **others)
        ((field, message),) = refusal.value.problems
        roots = [float(root.split()[0].rstrip("°")) for root in message.args["roots"]]
        assert field == unknown and pytest.approx(given[unknown], rel=1e-4) in roots
    else:
        solved = declared.solve(unknown, result=declared(**given), **others)
        assert solved == pytest.approx(given[unknown], rel=1e-9)


def test_revisions_are_pinned():
    """A revision is cited in people's reports. Re-pin one only if its math, units or constants changed."""
    assert {declared.id: declared.revision for declared in formulas()} == REVISIONS


def revision(body="(dynamic_rating / load) ** 3 * 50", constant="km", **load):
    """The revision of `guide.nominal_life` with something changed."""
    original, changed = guide.nominal_life, Formula(math.fsum)
    changed._tree = _expression.read(ast.parse(body, mode="eval").body)
    changed.inputs = {**original.inputs, "load": dataclasses.replace(original.inputs["load"], **load)}
    changed.result, changed.constants = original.result, {"50": constant}
    return changed.revision


def test_revision_changes_with_math_units_and_constants():
    changed = [
        revision("(dynamic_rating / load) ** (10 / 3) * 50"),
        revision("(load / dynamic_rating) ** 3 * 50"),
        revision("(dynamic_rating / load) ** 3 * 100"),
        revision(unit="kN"),
        revision(constant="m"),
    ]
    assert len({guide.nominal_life.revision, *changed}) == 6


def test_revision_ignores_wording_symbols_and_layout():
    same = [
        revision("(\n  ((dynamic_rating/load)**3)  # balls\n  * 5_0\n)"),
        revision(name="mean_load", symbol="P_c"),
        revision(high=1e6),
    ]
    assert set(same) == {guide.nominal_life.revision}


def test_doctests_of_formulas_are_found():
    """A formula is not a plain function, and doctest could pass it over without a word."""
    for module in (screw, guide):
        found = {test.name for test in doctest.DocTestFinder().find(module) if test.examples}
        written = {name for name in module.__all__ if ">>>" in getattr(module, name).__doc__}
        assert written and found == {f"{module.__name__}.{name}" for name in written}
        assert doctest.testmod(module).failed == 0


def test_a_formula_survives_pickling():
    assert pickle.loads(pickle.dumps(screw.dn_speed)) is screw.dn_speed
