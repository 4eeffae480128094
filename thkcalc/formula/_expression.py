"""A formula's body as a tree, in the shape in which it was written.

Only the package's own source is read here, never a user's text. SymPy is not needed, so a calculation
and its working stay quick to load: SymPy would add 4 s in a browser.
"""

import ast
import math
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, reduce
from pathlib import Path
from typing import Any, NamedTuple

from thkcalc.formula._functions import OF_ONE_VALUE


class Node(NamedTuple):
    """An operation on `args`, or a leaf.

    Leaves are `number`, `name` and `pi`. A `sum` runs over the series in its argument, and its `text`
    may keep only the rows in which one series has one sign, as in `load>0`.
    """

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""


_BINARY = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_OF_TWO_VALUES = {"minimum": "min", "maximum": "max"}
HALF = Node("/", (Node("number", text="1"), Node("number", text="2")))
OPERATIONS: Mapping[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "neg": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
    **OF_ONE_VALUE,
}


@cache
def _functions(path: str) -> dict[str, ast.FunctionDef]:
    module = ast.parse(Path(path).read_text("utf-8"))
    return {node.name: node for node in module.body if isinstance(node, ast.FunctionDef)}


def body_of(function: Callable[..., Any]) -> Node:
    """The tree of a function that holds a docstring and one `return`. Any other is a `TypeError`."""
    code = function.__code__
    match _functions(code.co_filename).get(function.__name__):
        case ast.FunctionDef(body=[ast.Expr(), ast.Return(value=ast.expr() as value)]):
            tree = read(value)
        case _:
            raise TypeError("it must stand at the top level of a module, with a docstring and one return")
    if strangers := names_in(tree) - set(code.co_varnames[: code.co_argcount]):
        raise TypeError(f"{min(strangers)} is not an argument. Make it one, or write its number")
    for name in code.co_names:
        if name in OF_ONE_VALUE and function.__globals__.get(name, OF_ONE_VALUE[name]) != OF_ONE_VALUE[name]:
            raise TypeError(f"import {name} from thkcalc.formula, so that it takes arrays too")
    return tree


def read(node: ast.expr, names: Mapping[str, Node] | None = None) -> Node:
    """Python syntax as a tree. `names` maps a name to the tree that it stands for."""
    names = names or {}
    match node:
        case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
            return Node("number", text=repr(value))
        case ast.Name(id="pi"):
            return Node("pi")
        case ast.Name(id=name):
            return names.get(name, Node("name", text=name))
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Node("neg", (read(operand, names),))
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _BINARY:
            tree = Node(_BINARY[type(op)], (read(left, names), read(right, names)))
            return Node("sqrt", tree.args[:1]) if tree.op == "**" and tree.args[1] == HALF else tree
        case ast.Call(func=ast.Name(id="fsum"), args=[ast.GeneratorExp(elt=term, generators=[loop])]):
            return _read_sum(term, loop)
        case ast.Call(func=ast.Name(id="fsum"), args=[series], keywords=[]):
            return Node("sum", (read(series, names),))
        case ast.Call(func=ast.Name(id=name), args=[one], keywords=[]) if name in (*OF_ONE_VALUE, "abs"):
            return Node(name, (read(one, names),))
        case ast.Call(func=ast.Name(id=name), args=[first, second], keywords=[]) if name in _OF_TWO_VALUES:
            return Node(_OF_TWO_VALUES[name], (read(first, names), read(second, names)))
    functions = ", ".join([*OF_ONE_VALUE, "abs", *_OF_TWO_VALUES, "fsum"])
    raise TypeError(f"it cannot hold {ast.unparse(node)}. Use + - * / **, numbers, pi and {functions}")


def _read_sum(term: ast.expr, loop: ast.comprehension) -> Node:
    """`fsum(term for a, b in zip(first, second) if a > 0)`, the condition being optional."""
    match loop:
        case ast.comprehension(target=ast.Tuple(elts=items), iter=ast.Call(ast.Name(id="zip"), columns)):
            names = {ast.unparse(item): read(column) for item, column in zip(items, columns, strict=True)}
            match [ast.unparse(test).split() for test in loop.ifs]:
                case []:
                    return Node("sum", (read(term, names),))
                case [[item, "<" | ">" as sign, "0"]] if item in names:
                    return Node("sum", (read(term, names),), f"{names[item].text}{sign}0")
    raise TypeError("write a sum as fsum(a * b for a, b in zip(first, second)), with `if a > 0` if need be")


def walk(node: Node) -> Iterator[Node]:
    yield node
    for argument in node.args:
        yield from walk(argument)


def names_in(node: Node) -> set[str]:
    return {part.text for part in walk(node) if part.op == "name"}


def source(node: Node) -> str:
    """The tree written out in one fixed way, whatever the layout of the code."""
    if not node.args:
        return node.text or node.op
    if node.op == "**" and all(argument.op == "number" for argument in node.args):
        return "**".join(argument.text for argument in node.args)
    return f"{node.op}{node.text}({','.join(map(source, node.args))})"


def expand(
    node: Node, values: Mapping[str, Any], leaf: Callable[[str, float], Node], most: float = math.inf
) -> Node:
    """Put `leaf(name, value)` in the place of each name, and write each sum out term by term.

    A sum of more than `most` terms keeps its first three and its last.
    """
    if node.op == "name":
        return leaf(node.text, values[node.text])
    if node.op == "sum":
        rows = list(_rows(node, values))
        terms = [
            expand(node.args[0], row, leaf) for row in (rows[:3] + rows[-1:] if len(rows) > most else rows)
        ]
        if len(terms) < len(rows):
            terms.insert(-1, Node("number", text="…"))
        if not terms:
            return Node("number", text="0")
        return Node("terms", tuple(terms)) if len(terms) > 1 else terms[0]
    if not node.args:
        return node
    return Node(node.op, tuple([expand(argument, values, leaf, most) for argument in node.args]))


def _rows(node: Node, values: Mapping[str, Sequence[float]]) -> Iterator[dict[str, float]]:
    for entries in zip(*values.values(), strict=True):
        row = dict(zip(values, entries, strict=True))
        if node.text:
            name, sign = condition(node)
            if not (row[name] > 0 if sign == ">" else row[name] < 0):
                continue
        yield row


def condition(node: Node) -> tuple[str, str]:
    """The series and the sign in the condition of a sum: `load>0` gives `load` and `>`."""
    return node.text[:-2], node.text[-2]


def fold(
    node: Node, leaf: Callable[[Node], Any], operations: Mapping[str, Callable[..., Any]] = OPERATIONS
) -> Any:
    """Calculate a tree. `leaf` gives the value of a node, or None to have it calculated from its parts."""
    if (value := leaf(node)) is not None:
        return value
    if node.op == "pi":
        return math.pi
    if node.op == "number":
        return float(node.text)
    arguments = [fold(argument, leaf, operations) for argument in node.args]
    return reduce(operator.add, arguments) if node.op == "terms" else operations[node.op](*arguments)
