"""Trigonometry, logarithms, odd exponents and Greek letters, on formulas that are declared for the test."""

import importlib.util
import math
import re
from pathlib import Path
from xml.etree import ElementTree

import numpy
import pytest

from thkcalc import InputError, units
from thkcalc.formula import _declaration, symbol

HEAD = """
import math
from typing import Annotated
from thkcalc.formula import Variable, formula, acos, asin, atan, cos, degrees, exp, log, radians, sin, tan
{extra}
@formula()
def trial(
    x: Annotated[float, Variable("mass", "x", "{x_unit}")],
    i: Annotated[float, Variable("stroke", "{symbol}", "{i_unit}", low=-90, high=90, closed=True)],
) -> Annotated[float, Variable("moment", "y", "{unit}", low=-math.inf)]:
    "A trial."
    return {body}
"""


def load(path):
    spec = importlib.util.spec_from_file_location(path.stem, path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


READ_BACK = load(Path(__file__).with_name("test_formulas_working.py"))


@pytest.fixture
def declare(tmp_path, monkeypatch):
    monkeypatch.setattr(_declaration, "_REGISTRY", {})

    def declare(body, **changes):
        path = tmp_path / f"trial{len(list(tmp_path.glob('*.py')))}.py"
        parts = {"extra": "", "symbol": "i", "unit": "", "x_unit": "", "i_unit": "deg"} | changes
        path.write_text(HEAD.format(body=body, **parts), "utf-8")
        return load(path).trial

    return declare


# With x = 4 and i = 30, from the exact values at 30° and a table of logarithms.
CASES = [
    ("x * sin(radians(i))", 2, "x · sin i"),
    ("x * cos(radians(i)) ** 2", 3, "x · (cos i)²"),
    ("x / tan(radians(i))", 6.928203, "x / tan i"),
    ("x * (sin(radians(i)) + 0.1 * cos(radians(i)))", 2.346410, "x · (sin i + 0.1 · cos i)"),
    ("asin(2 / x)", math.pi / 6, "arcsin(2 / x)"),
    ("acos(2 / x)", math.pi / 3, "arccos(2 / x)"),
    ("atan(x / 4)", math.pi / 4, "arctan(x / 4)"),
    ("log(x)", 1.386294, "ln x"),
    ("exp(-x / 4)", 0.3678794, "exp((-x) / 4)"),
    ("x ** 1.5", 8, "x^1.5"),
    ("x ** -1.5", 0.125, "x^(-1.5)"),
    ("2 ** 1.5 * x", 11.31371, "2^1.5 · x"),
    ("(128 * x) ** (-10 / 9)", 1 / 1024, "(128 · x)^(-10/9)"),
    ("(128 * x) ** -(10 / 9)", 1 / 1024, "(128 · x)^(-10/9)"),
    ("(x / 4) ** 0.123 * 5", 5, "(x / 4)^0.123 × 5"),
    ("2 ** (x - 1)", 8, "2^(x - 1)"),
]


@pytest.mark.parametrize(("body", "expected", "text"), CASES)
def test_a_body_is_calculated_typeset_and_solved(declare, body, expected, text):
    trial, close = declare(body), pytest.approx(expected, rel=1e-6)
    assert trial(4, 30) == close
    assert trial(numpy.array([4.0, 4.0]), "30°")[1] == close
    assert float(trial.expression.subs({trial.symbols["x"]: 4, trial.symbols["i"]: 30})) == close
    assert trial.equation() == f"y = {text}"
    forward, backward = trial.work(x=4, i=30), trial.work("x", result=expected, i=30)
    for notation in READ_BACK.READERS:
        assert READ_BACK.recalculated(forward.sides(notation)[2], notation) == close
        assert READ_BACK.recalculated(backward.sides(notation)[2], notation) == pytest.approx(4, rel=1e-3)
    assert backward.value == pytest.approx(4, rel=1e-5)


def test_an_angle_is_shown_in_degrees(declare):
    working = declare("x * sin(radians(i))").work(x=4, i=-30)
    assert working.line() == "y = x · sin i = 4 × sin(-30°) = -2"
    assert working.latex == r"y = x \cdot \sin i = 4 \times \sin\left(-30^{\circ}\right) = -2"
    assert declare("degrees(atan(x))", unit="deg").work(x=1, i=0).line() == "y = arctan x = arctan(1) = 45°"
    assert declare("x * cos(radians(i))")(4, 90) == 0


def test_solving_for_an_angle_finds_every_one_in_range(declare):
    assert declare("x * sin(radians(i))").solve("i", result=-2, x=4) == pytest.approx(-30)
    with pytest.raises(InputError, match=r"-60.*60"):
        declare("x * cos(radians(i))").solve("i", result=2, x=4)
    with pytest.raises(InputError, match="cannot be rearranged"):
        declare("x + sin(x)").solve("x", result=2, i=0)


@pytest.mark.parametrize("body", ["asin(x)", "log(-x)", "(-x) ** 1.5", "tan(radians(i))", "exp(1000 * x)"])
def test_no_number_comes_from_outside_a_functions_domain(declare, body):
    trial = declare(f"{body} + i")
    for given in [(4, 90), ([4, 4], 90), (4, [90, 90])]:
        with pytest.raises(InputError) as refusal:
            trial(*given)
        assert refusal.value.problems[0][1].key == "formula.no_result"


def test_a_long_argument_breaks_into_valid_pieces(declare):
    long = " + ".join(["x * 1.2345"] * 5)
    working = declare(f"log({long}) ** (-10 / 9) * sin(radians({long}))").work(x=4, i=0)
    pieces = [piece.text for piece in working.pieces("mathml")]
    shown = ["".join(ElementTree.fromstring(f"<math>{piece}</math>").itertext()) for piece in pieces]
    assert len(shown) > 10
    assert re.fullmatch(r"y=\(ln\(x.*\)\)−10/9×sin\(x.*\)=\(ln\(4.*×sin\(\(4.*\)°\)=[\d.]+", "".join(shown))


def test_the_dimension_test_knows_angles(declare):
    faults = load(Path(__file__).with_name("test_formulas_dimensions.py")).faults
    assert not faults(declare("x * sin(radians(i))", x_unit="N", unit="N"))
    assert not faults(declare("degrees(atan(x))", unit="deg"))
    assert faults(declare("x * sin(i)"))
    assert faults(declare("x * sin(radians(i))", i_unit="rad"))
    assert faults(declare("atan(x)", unit="deg"))
    assert faults(declare("log(x)", x_unit="N"))


def test_every_greek_letter_has_its_latex():
    for letter in "αβγδεζηθικλμνξοπρστυφχψω":
        assert symbol(f"{letter}_{letter.upper()}", "latex").isascii()
    assert symbol("Δθ_ψx", "latex") == r"\Delta \theta_{\mathrm{\psi x}}"


@pytest.mark.parametrize(
    ("body", "changes", "said"),
    [
        ("x % 2", {}, "cannot hold x % 2"),
        ("x if i else 0", {}, "cannot hold x if"),
        ("math.sinh(x)", {}, "cannot hold math.sinh"),
        ("log(x, 10)", {}, "cannot hold log"),
        ("x * G", {"extra": "G = 9.8"}, "G is not an argument"),
        ("sin(x)", {"extra": "from math import sin"}, "import sin from thkcalc.formula"),
        ("fsum(a for a in x)", {}, "write a sum as"),
        ("x; pass", {}, "one return"),
        ("x", {"symbol": "角"}, "Latin or Greek"),
    ],
)
def test_an_unsupported_formula_is_refused_when_it_is_declared(declare, body, changes, said):
    with pytest.raises(TypeError, match=f"trial is not a valid formula: .*{said}"):
        declare(body, **changes)


@pytest.mark.parametrize(
    "typed", ["1.5°", "1.5 deg", "1.5度", "90′", "90 arcmin", "5400″", "5400 角秒", "26.17994 mrad"]
)
def test_an_angle_is_read_as_it_is_typed(typed):
    assert units.parse(typed, "deg") == pytest.approx(1.5)


def test_the_signs_of_an_angle_keep_their_other_meanings():
    assert units.parse("20度", "degC") == units.parse("20 °C", "degC") == 20
    assert units.parse("2″", "mm") == 50.8
    for typed, unit in [("20 °C", "deg"), ("20°", "degC"), ("2 in", "deg")]:
        with pytest.raises(InputError):
            units.parse(typed, unit)
