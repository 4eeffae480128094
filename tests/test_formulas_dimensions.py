"""Every formula's units, checked by pint: the dimensions, and the scale too."""

import math
import random

import pint
import pytest

from thkcalc import guide, loads, screw
from thkcalc.formula import _expression, formulas

UNITS = pint.UnitRegistry()


def radians(angle):
    """The plain number is taken for degrees, whatever its unit, just as the formula takes it."""
    if not isinstance(angle, pint.Quantity):
        return math.radians(angle)
    return math.radians(angle.m) * (angle.units / UNITS.deg)


def degrees(angle):
    return (
        UNITS.Quantity(math.degrees(angle.m), angle.units * UNITS.deg)
        if hasattr(angle, "m")
        else math.degrees(angle)
    )


def of_a_plain_number(function):
    """pint reads an angle in any unit as radians, so a missing `radians()` shows as another value."""
    return lambda value: UNITS.Quantity(function(value.m_as(""))) if hasattr(value, "m") else function(value)


OPERATIONS = {**_expression.OPERATIONS, "sum": lambda term: term, "radians": radians, "degrees": degrees}
for name in ("sin", "cos", "tan", "asin", "acos", "atan", "log", "exp"):
    OPERATIONS[name] = of_a_plain_number(getattr(math, name))


def unit_of(text):
    """A turn counts as a plain number. To pint it is 2π."""
    return UNITS.Unit("" if text == "rev" else text)


def faults(declared, units=None, constants=None):
    """What is wrong with the units of a formula, some of which may be replaced."""
    units = {name: variable.unit for name, variable in declared._variables.items()} | (units or {})
    constants = {**declared.constants, **(constants or {})}
    chance, tree, found = random.Random(declared.id), declared._tree, []
    numbers = {name: chance.uniform(1, 2) * 10**-place for place, name in enumerate(declared.inputs)}
    if "move_time" in numbers:  # long enough for the move
        numbers["move_time"] += 10

    def number(node):
        return numbers[node.text] if node.op == "name" else None

    def quantity(node):
        if node.op == "name":
            return UNITS.Quantity(numbers[node.text], unit_of(units[node.text]))
        if (key := _expression.source(node)) not in constants:
            return None
        constant = UNITS.Quantity(_expression.fold(node, number), unit_of(constants[key]))
        if (
            constant.dimensionless
            and constant.units != UNITS.Unit("")
            and not math.isclose(constant.m_as(""), 1)
            and (key, constants[key]) != ("360", "deg")  # a turn, which counts as a plain number
        ):
            found.append(f"{key} {constants[key]} is not a conversion")
        return constant

    try:
        value = UNITS.Quantity(_expression.fold(tree, quantity, OPERATIONS)).m_as(unit_of(units["result"]))
    except pint.DimensionalityError as error:
        return [str(error)]
    plain = _expression.fold(tree, number, OPERATIONS)
    if not plain or not math.isclose(value, plain, rel_tol=1e-12):
        found.append(f"the plain numbers give {plain}, their quantities {value}")
    return found


@pytest.mark.parametrize("declared", formulas(), ids=lambda declared: declared.id)
def test_units_agree(declared):
    assert faults(declared) == []
    assert set(declared.constants) <= set(map(_expression.source, _expression.walk(declared._tree)))


@pytest.mark.parametrize("declared", formulas(), ids=lambda declared: declared.id)
def test_a_wrong_dimension_is_caught_in_every_formula(declared):
    assert faults(declared, {"result": "mol"})


@pytest.mark.parametrize(
    ("declared", "units", "constants"),
    [
        (screw.critical_speed, {"span": "m"}, {}),
        (screw.critical_speed, {"result": "s^-1"}, {}),
        (screw.critical_speed, {}, {"10**7": ""}),
        (screw.positioning_error, {"travel_error": "um"}, {}),
        (guide.nominal_life, {"dynamic_rating": "kN"}, {}),
        (guide.nominal_life, {"load": "kg"}, {}),
        (guide.nominal_life, {}, {"50": "m"}),
        (guide.moment_factor, {"permissible_moment": "kN*m"}, {}),
        # The units cancel here, but 1000 is not the number of centimeters in a meter.
        (loads.moment_share, {"spacing": "cm"}, {"1000": "cm/m"}),
    ],
)
def test_a_wrong_unit_or_scale_is_caught(declared, units, constants):
    assert faults(declared, units, constants)
