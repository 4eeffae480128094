"""Expression trees in SymPy, which is imported only when an expression or a solution is asked for."""

import ast
from collections.abc import Iterator, Mapping
from functools import cache, partial
from itertools import product
from typing import Any

import sympy

from thkcalc.formula import _expression
from thkcalc.formula._expression import OPERATIONS, Node, condition, fold, names_in
from thkcalc.units import Variable

_EVALUATED = {
    **OPERATIONS,
    **{
        name: getattr(sympy, name)
        for name in ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "log", "exp")
    },
    "radians": lambda angle: angle * sympy.pi / 180,
    "degrees": lambda angle: angle * 180 / sympy.pi,
    "min": sympy.Min,
    "max": sympy.Max,
}
_ROW, _ROWS = sympy.symbols("i n", integer=True, positive=True)


def _symbol(name: str, variable: Variable) -> Any:
    if variable.low < 0:
        return sympy.Symbol(name, real=True)
    zero = variable.closed and variable.low == 0
    return sympy.Symbol(name, nonnegative=True) if zero else sympy.Symbol(name, positive=True)


def symbols(inputs: Mapping[str, Variable], spectrum: bool) -> dict[str, Any]:
    if spectrum:
        return {name: sympy.IndexedBase(item.symbol, real=True) for name, item in inputs.items()}
    return {name: _symbol(item.symbol, item) for name, item in inputs.items()}


def expression(tree: Node, symbols: Mapping[str, Any], spectrum: bool) -> Any:
    def leaf(node: Node) -> Any:
        match node.op:
            case "name":
                return symbols[node.text][_ROW] if spectrum else symbols[node.text]
            case "number":
                return sympy.Integer(node.text) if node.text.isdigit() else sympy.Float(node.text)
            case "pi":
                return sympy.pi
            case "/" if all(part.text.isdigit() for part in node.args):
                return sympy.Rational(*(part.text for part in node.args))
            case "sum":
                term = fold(node.args[0], leaf, kept)
                if node.text:
                    name, sign = condition(node)
                    entry = symbols[name][_ROW]
                    term = sympy.Piecewise((term, entry > 0 if sign == ">" else entry < 0), (0, True))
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
    return fold(tree, leaf, kept)


def _branches(node: Node, unknown: str) -> Iterator[Node]:
    """Each smooth piece of a tree, where the unknown stands inside an absolute value, min or max."""
    if not node.args or unknown not in names_in(node):
        yield node
        return
    for args in product(*(_branches(argument, unknown) for argument in node.args)):
        if node.op == "abs":
            yield from (args[0], Node("neg", args))
        elif node.op in ("min", "max"):
            yield from args
        else:
            yield Node(node.op, args)


def _peeled(node: Node, other_side: Node, unknown: str) -> Node | None:
    """The unknown, by undoing each operation in turn. None unless it stands once, in plain arithmetic."""
    if node.op == "name":
        return other_side
    if node.op not in ("+", "*", "/", "**"):
        return None
    left, right = node.args
    if unknown not in names_in(right):
        if node.op == "**":
            right = Node("/", (Node("number", text="1"), right))
        undo = {"+": "-", "*": "/", "/": "*", "**": "**"}[node.op]
        return _peeled(left, Node(undo, (other_side, right)), unknown)
    if unknown in names_in(left) or node.op == "**":
        return None
    if node.op == "/":
        return _peeled(right, Node("/", (left, other_side)), unknown)
    return _peeled(right, Node("-" if node.op == "+" else "/", (other_side, left)), unknown)


def _is_in_root_of_sum(tree: Node, unknown: str) -> bool:
    """Whether the unknown stands as in (1 + x)^1.5, which SymPy would expand into a polynomial."""
    powers = (node.args for node in _expression.walk(tree) if node.op == "**")
    return any(
        base.op == "+" and unknown in names_in(base) and not power.text.isdigit() for base, power in powers
    )


@cache
def solutions(tree: Node, variables: tuple[tuple[str, Variable], ...], unknown: str) -> tuple[Node, ...]:
    """Every closed form that SymPy finds for `unknown`, given that `tree` equals the variable `result`."""
    known = {name: _symbol(name, variable) for name, variable in variables}
    held: dict[Node, Any] = {}

    def hold(node: Node) -> Any:
        """A symbol in the place of `node`, which so stays whole: 50 does not turn into 2·5²."""
        return held.setdefault(node, sympy.Symbol(f"held{len(held)}", positive=True))

    def leaf(node: Node) -> Any:
        if node.op == "name":
            return known[node.text]
        if node.op in ("abs", "min", "max") or not names_in(node):
            return hold(node)
        if node.op in ("sin", "cos", "tan", "log") and unknown not in names_in(node):
            return held.setdefault(node, sympy.Symbol(f"held{len(held)}", real=True))
        if node.op == "**" and not names_in(node.args[1]):
            value = fold(node.args[1], lambda _: None)
            ratio = sympy.Rational(value).limit_denominator(10)
            # SymPy would take x ** 0.123 for a polynomial, and look for its 123 roots.
            exponent = ratio if float(ratio) == value else hold(node.args[1])
            return fold(node.args[0], leaf, _EVALUATED) ** exponent
        return None

    peeled, equations = [], []
    for branch in _branches(tree, unknown):
        if _is_in_root_of_sum(branch, unknown) and (
            form := _peeled(branch, Node("name", text="result"), unknown)
        ):
            peeled.append(form)
        else:
            equations.append(fold(branch, leaf, _EVALUATED) - known["result"])
    names = {symbol.name: node for node, symbol in held.items()}
    names["E"] = Node("exp", (Node("number", text="1"),))
    try:
        roots = [root for zero in equations for root in sympy.solve(zero, known[unknown], check=False)]
        real = [ast.parse(str(root), mode="eval").body for root in roots if not root.has(sympy.I)]
        return (*peeled, *(_expression.read(root, names) for root in real))
    except (NotImplementedError, TypeError):  # No closed form, or none in the functions that we have.
        return tuple(peeled)
