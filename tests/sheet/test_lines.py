"""A checker with a pocket calculator: each line is worked again from its digits, in each notation.

Nothing here uses the package's expression trees. A shown number stands for the interval that rounds to it.
"""

import ast
import json
import math
import re
from decimal import Decimal
from functools import cache
from xml.etree import ElementTree

import pytest
from mpmath import iv

from thkcalc import axis, sheet
from thkcalc._core import display

RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
SIGNS = str.maketrans({"×": "*", "·": "*", "÷": "/", "−": "-", "π": "pi", "√": "sqrt", "°": "*degree"})
ON_INTERVALS = {"sin": iv.sin, "cos": iv.cos, "tan": iv.tan, "ln": iv.log, "exp": iv.exp}
MONOTONIC = {"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan}


def from_text(line):
    line = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda match: f"**({match[0].translate(RAISED)})", line)
    return line.replace("^", "**")


def from_mathml(element):
    inner = [from_mathml(child) for child in element]
    forms = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msub": "{}_{}", "munder": "{}[{}]"}
    if element.tag in forms:
        return forms[element.tag].format(*inner)
    text = " " if element.tag == "mspace" else (element.text or "") + "".join(inner)
    return f"sqrt({text})" if element.tag == "msqrt" else text


def from_latex(line):
    line = re.sub(r"(\{\})?\^\{\\circ\}", "°", line)
    line = re.sub(r"\\(left|right)|\\\\\n|&|\\(begin|end)\{aligned\}", "", line)
    line = re.sub(r"\\text\{(.)\}", r"\1", line).replace(r"\,", " ").replace("\\ ", " ")
    for name, sign in {"times": "*", "cdot": "*", "div": "/"}.items():
        line = line.replace("\\" + name, sign)
    line = line.replace("}{", "}/{").replace("^", "**")
    # A fraction binds as a whole, so it needs brackets of its own.
    while (start := line.find(r"\frac")) >= 0:
        depth = closed = 0
        for end in range(start, len(line)):
            depth += {"{": 1, "}": -1}.get(line[end], 0)
            closed += line[end] == "}" and not depth
            if closed == 2:
                break
        line = f"{line[:start]}({line[start + 5 : end + 1]}){line[end + 1 :]}"
    return line.replace("{", "(").replace("}", ")").replace("\\", "").replace("\n", " ")


def lines_of(result, format, document=None):
    """The line that the first page quotes comes last, after those that give its inputs."""
    lines = _as_printed(document or sheet.render(result, format, working=True).decode(), format)
    return [*lines[1:], lines[0]] if lines[0] in lines[1:] else lines


def _as_printed(document, format):
    if format == "json":
        return [from_text(step["line"]) for step in json.loads(document)["working"] if "line" in step]
    if format == "text":
        return [from_text(line) for line in re.findall(r"\]\)\n    (.* = .*)", document)]
    if format == "md":
        return [from_latex(equation) for equation in re.findall(r"\$\$\n(.*?)\n\$\$", document, re.DOTALL)]
    found = re.findall('<div class="math">.*?</div>', document.replace("<wbr>", ""))
    return [from_mathml(ElementTree.fromstring(equation)) for equation in found]


@cache
def digits(text):
    return Decimal(text).normalize().as_tuple().digits


@cache
def around(text, figures, units):
    value = Decimal(text)
    last = min(value.adjusted() - figures + 1, value.normalize().as_tuple().exponent)
    slack = Decimal(units).scaleb(last) if value else 0
    return iv.mpf([str(value - slack), str(value + slack)])


def calculate(node, limits):
    """`limits` holds the digits of earlier results, which may have been cut to four figures."""
    match node:
        case ast.Constant(value):
            return around(repr(value), *((4, 1) if digits(repr(value)) in limits else (5, "0.5")))
        case ast.Name("pi"):
            return +iv.pi
        case ast.Name("degree"):
            return iv.pi / 180
        case ast.UnaryOp(ast.USub(), operand):
            return -calculate(operand, limits)
        case ast.BinOp(left, ast.Pow(), right):
            top, _, bottom = ast.unparse(right).partition("/")
            base = iv.mpf(10) if ast.unparse(left) == "10" else calculate(left, limits)
            if not bottom and "." not in top:
                return base ** int(top)
            ends = (max(float(end), 0) ** (float(top) / float(bottom or 1)) for end in (base.a, base.b))
            return iv.mpf(sorted(ends))
        case ast.BinOp(left, operator, right):
            name = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "truediv"}[type(operator)]
            return getattr(calculate(left, limits), f"__{name}__")(calculate(right, limits))
        case ast.Call(ast.Name(name), arguments):
            values = [calculate(argument, limits) for argument in arguments]
            if name in ON_INTERVALS:
                return ON_INTERVALS[name](values[0])
            if name in MONOTONIC:
                return iv.mpf(sorted(MONOTONIC[name](float(end)) for end in (values[0].a, values[0].b)))
            if name in ("abs", "sqrt"):
                return abs(values[0]) if name == "abs" else iv.sqrt(abs(values[0]))
            choose = {"min": min, "max": max}[name]
            return iv.mpf([choose(float(v.a) for v in values), choose(float(v.b) for v in values)])
    raise AssertionError(ast.unparse(node))


def wrong_lines(lines):
    limits, wrong = set(), []
    for line in lines:
        _, _, numbers, answer = line.translate(SIGNS).split("=")
        numbers = re.sub(r"\|([^|]+)\|", r"abs(\1)", numbers)
        # 5×10⁻⁶ is one number.
        numbers = re.sub(r"([\d.]+) ?\* ?10\*\*\((-?\d+)\)", r"(\1*10**(\2))", numbers)
        sign, shown, power = re.match(r" *(-?)([\d.]+)(?: ?\* ?10\*\*\((-?\d+)\))?", answer).groups()
        claimed = around(f"{sign}{shown}e{power or 0}", 4, 1)
        found = calculate(ast.parse(numbers.strip(), mode="eval").body, limits)
        if answer.strip().endswith("*degree"):
            claimed *= iv.pi / 180
        if found.b < claimed.a or claimed.b < found.a:
            wrong.append(line)
        if len(digits(shown)) != 5 or "." not in shown:
            limits.add(digits(shown))
    return wrong


@pytest.mark.parametrize("format", ["text", "json", "md", "html"])
@pytest.mark.slow
def test_each_line_follows_from_its_digits(any_result, any_page, format):
    lines = lines_of(any_result, format, any_page if format == "html" else None)
    ran = {step.working.formula.id for step in any_result.steps if step.working}
    assert len(lines) >= len(ran)
    assert wrong_lines(lines) == []


@pytest.mark.parametrize("format", ["md", "html"])
def test_lines_that_wrap_many_times(random_design, format):
    assert wrong_lines(lines_of(axis.check(random_design(0, loads=25)), format)) == []


@pytest.mark.parametrize(
    ("line", "right"),
    [
        ("N = f = 15.1 × 7 / 190² × 10⁷ = 29279 min⁻¹", True),
        ("N = f = 15.1 × 7 / 190² × 10⁷ = 29299 min⁻¹", False),
        ("P = f = |-3 + 1| + max(2, 5)^(1/3) = 3.71 N", True),
        ("P = f = |-3 + 1| + max(2, 5)^(1/3) = 3.713 N", False),
        ("F = f = 8 × (-0.6) = 4.8 N", False),
    ],
)
def test_the_checker_finds_a_slip(line, right):
    assert (wrong_lines([from_text(line)]) == []) == right


@pytest.mark.slow
def test_no_step_is_lost(any_result):
    """Each formula is worked. A step that is not has its result in a table of its section."""
    document = sheet.render(any_result, "text", working=True).decode()
    for step in any_result.steps:
        if done := step.working:
            assert f"({done.formula.id} {done.formula.revision} [" in document
            if step.section not in ("motion", "loads") and f"\n    {done}\n" not in document:
                symbol, value = done.sides()[0], display.number(done.value, done.rounding)
                assert re.search(rf"\n  {re.escape(symbol)} .*  {re.escape(value)}\s", document), done


def test_the_checker_knows_angles_and_logarithms():
    right = ["F = f = 10 × sin(30°) = 5", "i = f = arctan(1) = 45°", "a = f = ln(2)^(-10/9) × 2^1.5 = 4.2502"]
    assert wrong_lines(map(from_text, right)) == []
    assert wrong_lines([from_latex(r"F = f = 10 \times \cos\left(60^{\circ}\right) = 5")]) == []
    assert wrong_lines(["F = f = 10 × cos(30°) = 5"])
