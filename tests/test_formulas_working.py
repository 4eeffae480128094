"""The shown working: read back and recalculated, each notation must give the formula's value."""

import math
import random
import re
import tomllib
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

import pytest

from thkcalc import guide, screw
from thkcalc._core import display
from thkcalc.formula import formulas, get

SUBJECTS = tomllib.loads(Path(__file__).with_name("data").joinpath("formula_cases.toml").read_text("utf-8"))
GIVEN = {f"{module}.{name}": case["given"] for module in SUBJECTS for name, case in SUBJECTS[module].items()}
SIGNS = str.maketrans({"×": "*", "·": "*", "−": "-", "π": "pi", "√": "sqrt", "°": "*pi/180"})
LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def from_text(text):
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda match: f"**({match[0].translate(LOWERED)})", text)
    return re.sub(r"\|([^|]*)\|", r"abs(\1)", text).replace("^", "**").translate(SIGNS)


def from_latex(latex):
    latex = latex.replace(r"^{\circ}", "*pi/180")
    plain = {r"\left|": "abs(", r"\right|": ")", r"\left": "", r"\right": "", r"\times": "*", r"\ ": " "}
    for command, text in plain.items():
        latex = latex.replace(command, text)
    latex = latex.replace(r"\frac", "over").replace("}{", ", ").replace("^", "**")
    return latex.replace("{", "(").replace("}", ")").replace("\\", "")


def from_mathml(mathml):
    def read(element):
        parts = [read(child) for child in element]
        if element.tag in ("mfrac", "msup"):
            top, bottom = parts
            return f"over({top}, {bottom})" if element.tag == "mfrac" else f"{top}**({bottom})"
        if element.tag == "msqrt":
            return f"sqrt({''.join(parts)})"
        if element.tag == "mrow" and parts[0] == parts[-1] == "|":
            return f"abs({''.join(parts[1:-1])})"
        return (element.text or "").translate(SIGNS) + "".join(parts)

    return read(ElementTree.fromstring(f"<math>{mathml}</math>"))


READERS = {"text": from_text, "latex": from_latex, "mathml": from_mathml}


def recalculated(side, notation):
    names = {"pi": math.pi, "sqrt": math.sqrt, "over": lambda top, bottom: top / bottom}
    names |= {"sin": math.sin, "cos": math.cos, "tan": math.tan, "ln": math.log, "exp": math.exp}
    names |= {"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan}
    return eval(READERS[notation](side), names)


def variants(id):
    """The known case; then with signs turned, and with numbers so small that they take a power of ten."""
    declared = get(id)

    def scaled(name, value, factor):
        if isinstance(value, list):
            return [scaled(name, item, factor) for item in value]
        if name in ("move_time", "acceleration") and "move_time" in declared.inputs:
            return value  # or the move could not be made
        return value * factor if declared.inputs[name].allows(value * factor) else value

    for factor in (1, -1, 3e-9):
        yield {name: scaled(name, value, factor) for name, value in GIVEN[id].items()}


@pytest.mark.parametrize("id", GIVEN)
def test_the_numbers_shown_give_the_result_shown(id):
    for given in variants(id):
        working = get(id).work(**given)
        for notation in READERS:
            _, _, numbers, result = working.sides(notation)
            value = math.radians(working.value) if "arc" in numbers else working.value
            assert recalculated(numbers, notation) == pytest.approx(value, rel=1e-4, abs=0)
            figure = re.split(r"\\,|<mspace|\{\}|<mtext>°" if notation != "text" else "[ °]", result)[0]
            assert recalculated(figure, notation) == pytest.approx(working.value, rel=1e-3, abs=0)


@pytest.mark.parametrize("id", [id for id in GIVEN if not get(id).spectrum])
def test_the_working_of_a_solution_gives_that_solution(id):
    declared, given = get(id), GIVEN[id]
    # Two angles fit most results, and are both offered.
    unknown = [name for name, item in declared.inputs.items() if item.unit != "deg" or item.low >= 0][-1]
    others = {name: value for name, value in given.items() if name != unknown}
    result = float(f"{declared(**given) * (1 if declared.inputs[unknown].whole else 1.001):.7g}")
    working = declared.work(unknown, result=result, **others)
    assert declared(**others, **{unknown: working.value}) == pytest.approx(result)
    for notation in READERS:
        assert recalculated(working.sides(notation)[2], notation) == pytest.approx(working.value, rel=1e-4)


def test_equations_keep_the_catalogs_shape():
    assert (
        screw.critical_speed.latex
        == r"N_{1} = \lambda_{2} \cdot \frac{d_{1}}{\ell_{\mathrm{b}}^{2}} \times 10^{7}"
    )
    assert guide.nominal_life_roller.equation() == "L10 = (C / P)^(10/3) × 100"
    assert str(screw.dn_speed.work(ball_center_diameter=8.2)) == "N2 = 70000 / D = 70000 / 8.2 = 8536 min⁻¹"


def test_every_equation_is_plain_latex_and_well_formed_mathml():
    for declared in formulas():
        assert declared.latex.isascii(), declared.id
        symbols = ElementTree.fromstring(f"<math>{declared.equation('mathml')}</math>").iter("mi")
        expected = {variable.symbol.partition("_")[0] for variable in declared._variables.values()}
        assert expected <= {symbol.text for symbol in symbols}


def test_limits_are_rounded_down_as_thk_prints_them():
    critical = screw.critical_speed.work(mounting_factor=15.1, root_diameter=7.3, span=160)
    assert critical.value == pytest.approx(43058.59375)
    assert critical.sides()[3] == "43058 min⁻¹"
    assert guide.static_safety.work(static_rating=29999, load=10000).sides()[3] == "2.999"
    assert guide.static_safety.work(static_rating=0.3, load=0.1).sides()[3] == "3"


def test_every_capacity_is_declared_to_round_down():
    capacity = r"life|safety|rating|(critical|dn|permissible)_speed|buckling|tension|permissible|thrust"
    names = {item: item.result.name if item.id.startswith("life.") else item.id for item in formulas()}
    capacities = [declared for declared, name in names.items() if re.search(capacity, name)]
    assert len(capacities) > 20
    assert {declared.result.rounding for declared in capacities} == {"down"}


def test_a_solved_input_is_rounded_to_the_side_that_meets_the_target():
    # ∛(20000 / 50) = 7.36806, and √(15.1 × 7.3 × 10⁷ / 3000) = 606.16.
    assert guide.nominal_life.work("dynamic_rating", result=20000, load=1000).sides()[3] == "7369 N"
    assert guide.nominal_life.work("load", result=20000, dynamic_rating=10900).sides()[3] == "1479 N"
    span = screw.critical_speed.work("span", result=3000, mounting_factor=15.1, root_diameter=7.3)
    assert span.sides()[3] == "606.1 mm"


def test_rounding_stays_close_and_on_its_side():
    chance = random.Random(1)
    for _ in range(2000):
        exact = Decimal(chance.randrange(1, 10**9)).scaleb(chance.randrange(-15, 6))
        down, up = (display.rounded(float(exact), side) for side in ("down", "up"))
        assert exact * Decimal("0.999") <= down <= exact <= up <= exact * Decimal("1.001")
