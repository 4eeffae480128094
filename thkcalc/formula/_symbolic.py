"""Formulas in SymPy: their expressions, and solving for an input."""

import ast
import math
from collections.abc import Iterator, Mapping
from functools import cache, partial
from itertools import product
from typing import Any

import sympy

from thkcalc._core import display
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.formula import _expression
from thkcalc.formula._declaration import Formula
from thkcalc.formula._expression import OPERATIONS, Node, fold, walk
from thkcalc.formula._working import Working
from thkcalc.units import Variable

_EVALUATED = {**OPERATIONS, "sqrt": sympy.sqrt, "min": sympy.Min, "max": sympy.Max}
_ROW, _ROWS = sympy.symbols("i n", integer=True, positive=True)


def _symbol(name: str, variable: Variable) -> Any:
    if variable.low < 0:
        return sympy.Symbol(name, real=True)
    zero = variable.closed and variable.low == 0
    return sympy.Symbol(name, nonnegative=True) if zero else sympy.Symbol(name, positive=True)


def symbols(formula: Formula) -> dict[str, Any]:
    if formula.spectrum:
        return {name: sympy.IndexedBase(item.symbol, real=True) for name, item in formula.inputs.items()}
    return {name: _symbol(item.symbol, item) for name, item in formula.inputs.items()}


def expression(formula: Formula) -> Any:
    def leaf(node: Node) -> Any:
        match node.op:
            case "name":
                return formula.symbols[node.text][_ROW] if formula.spectrum else formula.symbols[node.text]
            case "number":
                return sympy.Float(node.text) if "." in node.text else sympy.Integer(node.text)
            case "pi":
                return sympy.pi
            case "/" if all(part.text.isdigit() for part in node.args):
                return sympy.Rational(*(part.text for part in node.args))
            case "sum":
                term = fold(node.args[0], leaf, kept)
                if node.text:
                    sign = formula.symbols[node.text[:-2]][_ROW]
                    term = sympy.Piecewise((term, sign > 0 if ">" in node.text else sign < 0), (0, True))
                return sympy.Sum(term, (_ROW, 1, _ROWS))
        return None

    kept = {
        **_EVALUATED,
        "+": partial(sympy.Add, evaluate=False),
        "*": partial(sympy.Mul, evaluate=False),
        "**": partial(sympy.Pow, evaluate=False),
        "/": lambda top, bottom: sympy.Mul(top, sympy.Pow(bottom, -1, evaluate=False), evaluate=False),
        "max": partial(sympy.Max, evaluate=False),
    }
    return fold(formula._tree, leaf, kept)


def _branches(node: Node, unknown: str) -> Iterator[Node]:
    """Each smooth piece of a tree, where the unknown stands inside an absolute value, min or max."""
    if not node.args or Node("name", text=unknown) not in walk(node):
        yield node
        return
    for args in product(*(_branches(argument, unknown) for argument in node.args)):
        if node.op == "abs":
            yield from (args[0], Node("neg", args))
        elif node.op in ("min", "max"):
            yield from args
        else:
            yield Node(node.op, args)


@cache
def _solutions(formula: Formula, unknown: str) -> tuple[Node, ...]:
    """Every closed form that SymPy finds. Constants stay whole, so 50 does not turn into 2·5²."""
    known = {name: _symbol(name, variable) for name, variable in formula._variables.items()}
    held: dict[Node, Any] = {}

    def leaf(node: Node) -> Any:
        if node.op == "name":
            return known[node.text]
        if node.op in ("abs", "min", "max") or all(part.op != "name" for part in walk(node)):
            return held.setdefault(node, sympy.Symbol(f"held{len(held)}", positive=True))
        if node.op == "**":
            exponent = sympy.Rational(fold(node.args[1], lambda _: None)).limit_denominator(100)
            return fold(node.args[0], leaf, _EVALUATED) ** exponent
        return None

    equations = [fold(tree, leaf, _EVALUATED) - known["result"] for tree in _branches(formula._tree, unknown)]
    roots = [root for zero in equations for root in sympy.solve(zero, known[unknown], check=False)]
    names = {symbol.name: node for node, symbol in held.items()}
    real = (str(root) for root in roots if not root.has(sympy.I))
    return tuple(_expression.read(ast.parse(root, mode="eval").body, names) for root in real)


def solve(formula: Formula, unknown: str, values: Mapping[str, Any]) -> Working:
    """Solve for one input. A root counts only if it is in range and gives the result back."""
    if unknown not in formula.inputs:
        problem = Message("formula.unknown_input", id=formula.id, choices=list(formula.inputs))
        raise InputError(problem, field=excerpt(unknown))
    if formula.spectrum:
        raise InputError(Message("formula.solve_spectrum"), field=unknown)
    if unknown in values:
        raise InputError(Message("formula.solve_given"), field=unknown)
    if "result" not in values:
        values = {"result" if name == formula.result.name else name: value for name, value in values.items()}
    known = formula._read(
        {name: item for name, item in formula._variables.items() if name != unknown}, values
    )
    variable = formula.inputs[unknown]
    found: dict[float, Node] = {}
    for tree in _solutions(formula, unknown):
        root = _root(tree, known)
        if variable.allows(root) and _gives_result(formula, known, root):
            found.setdefault(root, tree)
    if not found:
        raise InputError(Message("formula.solve_none", range=variable.range), field=unknown)
    if len(found) > 1:
        roots = [display.quantity(root, variable.unit) for root in sorted(found)]
        raise InputError(Message("formula.solve_many", roots=roots), field=unknown)
    ((root, tree),) = found.items()
    return Working(formula, known, root, unknown, (tree, _safe_side(formula, known, root)))


def _root(tree: Node, known: Mapping[str, float]) -> float:
    try:
        root = fold(tree, lambda node: known[node.text] if node.op == "name" else None)
        # Fourteen figures put a root that lies on the edge of its range back on it.
        return float(f"{float(root):.14g}") + 0.0
    except (ArithmeticError, TypeError):
        return math.nan


def _forward(formula: Formula, known: Mapping[str, float], value: float) -> float:
    try:
        return float(formula.__wrapped__(**{name: known.get(name, value) for name in formula.inputs}))
    except (ArithmeticError, TypeError):
        return math.nan


def _gives_result(formula: Formula, known: Mapping[str, float], root: float) -> bool:
    margin = 0 if known["result"] else 1e-9
    return math.isclose(_forward(formula, known, root), known["result"], rel_tol=1e-8, abs_tol=margin)


def _safe_side(formula: Formula, known: Mapping[str, float], root: float) -> display.Rounding:
    """Round so that the shown value still meets the target: a rating up, a span down."""
    if formula.result.rounding == "nearest":
        return "nearest"
    step = abs(root) * 1e-6
    rises = _forward(formula, known, root + step) > _forward(formula, known, root - step)
    return "up" if rises == (formula.result.rounding == "down") else "down"
