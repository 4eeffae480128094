"""A formula's body as a tree, in the shape in which it was written.

Only the package's own source is read here, never a user's text. SymPy is not needed, so a calculation
and its working stay quick to load, in a browser too.
"""

import ast
import math
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, reduce
from pathlib import Path
from typing import Any, NamedTuple


class Node(NamedTuple):
    """An operation on `args`, or a leaf.

    Leaves are `number`, `name` and `pi`. A `sum` runs over the series in its argument, and its `text`
    may keep only the rows in which one series has one sign, as in `load>0`.
    """

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""


_BINARY = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_CALLS = {"abs": "abs", "minimum": "min", "maximum": "max"}
_HALF = Node("/", (Node("number", text="1"), Node("number", text="2")))
OPERATIONS: Mapping[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "neg": operator.neg,
    "sqrt": lambda value: value**0.5,
    "abs": abs,
    "min": min,
    "max": max,
}


@cache
def _functions(path: str) -> dict[str, ast.FunctionDef]:
    module = ast.parse(Path(path).read_text("utf-8"))
    return {node.name: node for node in module.body if isinstance(node, ast.FunctionDef)}


def body_of(function: Callable[..., Any]) -> Node:
    """The tree of a function that holds a docstring and one `return`."""
    match _functions(function.__code__.co_filename)[function.__name__].body:
        case [ast.Expr(), ast.Return(value=ast.expr() as value)]:
            return read(value)
    raise TypeError(f"{function.__name__} must be a docstring and one return statement")


def read(node: ast.expr, names: Mapping[str, Node] | None = None) -> Node:
    """Python syntax as a tree. `names` maps a name to the tree that it stands for."""
    names = names or {}
    match node:
        case ast.Constant(value=int() | float() as value):
            return Node("number", text=repr(value))
        case ast.Name(id="pi"):
            return Node("pi")
        case ast.Name(id=name):
            return names.get(name, Node("name", text=name))
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Node("neg", (read(operand, names),))
        case ast.BinOp(left=left, op=op, right=right):
            tree = Node(_BINARY[type(op)], (read(left, names), read(right, names)))
            return Node("sqrt", tree.args[:1]) if tree.op == "**" and tree.args[1] == _HALF else tree
        case ast.Call(func=ast.Name(id="fsum"), args=[ast.GeneratorExp(elt=term, generators=[loop])]):
            return _read_sum(term, loop)
        case ast.Call(func=ast.Name(id="fsum" | "sqrt" as name), args=[argument]):
            return Node(name.removeprefix("f"), (read(argument, names),))
        case ast.Call(func=ast.Name(id=name), args=arguments) if name in _CALLS:
            return Node(_CALLS[name], tuple(read(argument, names) for argument in arguments))
    raise TypeError(f"a formula cannot hold {ast.unparse(node)}")


def _read_sum(term: ast.expr, loop: ast.comprehension) -> Node:
    """`fsum(term for a, b in zip(first, second) if a > 0)`, the condition being optional."""
    assert isinstance(loop.target, ast.Tuple) and isinstance(loop.iter, ast.Call)
    pairs = zip(loop.target.elts, loop.iter.args, strict=True)
    names = {ast.unparse(item): read(series) for item, series in pairs}
    condition = ""
    for test in loop.ifs:
        item, sign, zero = ast.unparse(test).split()
        assert sign in ("<", ">") and zero == "0"
        condition = f"{names[item].text}{sign}0"
    return Node("sum", (read(term, names),), condition)


def walk(node: Node) -> Iterator[Node]:
    yield node
    for argument in node.args:
        yield from walk(argument)


def source(node: Node) -> str:
    """The tree written out in one fixed way, whatever the layout of the code."""
    if not node.args:
        return node.text or node.op
    if node.op == "**" and all(argument.op == "number" for argument in node.args):
        return "**".join(argument.text for argument in node.args)
    return f"{node.op}{node.text}({','.join(map(source, node.args))})"


def expand(node: Node, values: Mapping[str, Any], leaf: Callable[[str, float], Node]) -> Node:
    """Put `leaf(name, value)` in the place of each name, and write each sum out term by term."""
    if node.op == "name":
        return leaf(node.text, values[node.text])
    if node.op == "sum":
        terms = [expand(node.args[0], row, leaf) for row in _rows(node, values)]
        return Node("terms", tuple(terms)) if len(terms) > 1 else (*terms, Node("number", text="0"))[0]
    if not node.args:
        return node
    return Node(node.op, tuple([expand(argument, values, leaf) for argument in node.args]))


def _rows(node: Node, values: Mapping[str, Sequence[float]]) -> Iterator[dict[str, float]]:
    for entries in zip(*values.values(), strict=True):
        row = dict(zip(values, entries, strict=True))
        if not node.text or row[node.text[:-2]] * (1 if node.text[-2] == ">" else -1) > 0:
            yield row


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


def minimum(first: float, second: float) -> float:
    """The lower of two numbers, or of two arrays element by element."""
    return _choose(min, "minimum", first, second)


def maximum(first: float, second: float) -> float:
    """The higher of two numbers, or of two arrays element by element."""
    return _choose(max, "maximum", first, second)


def _choose(plain: Callable[[float, float], float], name: str, first: Any, second: Any) -> float:
    if isinstance(first, int | float) and isinstance(second, int | float):
        return plain(first, second)
    import numpy

    chosen: float = getattr(numpy, name)(first, second)
    return chosen


def sqrt(value: float) -> float:
    """The square root of a number or an array."""
    root: float = value**0.5
    return root
