"""Running a formula backwards: which of SymPy's closed forms is the answer, and how to round it."""

import json
import math
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from thkcalc._core import display
from thkcalc._core.messages import InputError, Message
from thkcalc.formula._expression import Node, fold, names_in, walk
from thkcalc.units import Variable

# Only the calculator's copy of the package has this file. The site build writes it, so that a browser solves
# with the same closed forms, and need not load SymPy.
STORED = Path(__file__).with_name("closed_forms.json")


@cache
def _stored(file: Path) -> dict[str, dict[str, list[Any]]]:
    """The closed forms of each input of each formula. JSON holds a tree as nested lists."""
    return dict(json.loads(file.read_text("utf-8"))) if file.exists() else {}


def _tree(nested: list[Any]) -> Node:
    op, args, text = nested
    return Node(op, tuple(map(_tree, args)), text)


def closed_forms(id: str, tree: Node, variables: Mapping[str, Variable], unknown: str) -> tuple[Node, ...]:
    """The ways to write `unknown` in the other variables of the formula `id`."""
    if id in _stored(STORED):
        return tuple(map(_tree, _stored(STORED)[id][unknown]))
    from thkcalc.formula._symbolic import solutions

    return solutions(tree, tuple(variables.items()), unknown)


class Equation(NamedTuple):
    """`tree` equals `known["result"]`. `body` calculates the tree, and `variables` include the result."""

    id: str
    tree: Node
    body: Callable[..., float]
    variables: Mapping[str, Variable]
    known: Mapping[str, float]
    unknown: str

    def solve(self) -> tuple[float, Node]:
        """The one root that is in range and gives the result back, and its closed form."""
        variable, forms = self.variables[self.unknown], list(self._closed_forms())
        if not forms and self.unknown in names_in(self.tree):
            raise InputError(Message("formula.solve_no_form"), field=self.unknown)
        found: dict[float, Node] = {}
        for form in forms:
            root = self._value_of(form)
            is_new = not any(math.isclose(root, other, rel_tol=1e-12) for other in found)
            if is_new and variable.allows(root) and self._gives_result(root):
                found[root] = form
        if not found:
            raise InputError(Message("formula.solve_none", range=variable.range), field=self.unknown)
        if len(found) > 1:
            roots = [display.quantity(root, variable.unit) for root in sorted(found)]
            raise InputError(Message("formula.solve_many", roots=roots), field=self.unknown)
        return found.popitem()

    def safe_side(self, root: float) -> display.Rounding:
        """Round so that the shown value still meets the target: a rating up, a span down."""
        rounding = self.variables["result"].rounding
        if rounding == "nearest":
            return "nearest"
        step = abs(root) * 1e-6
        rises = self._forward(root + step) > self._forward(root - step)
        return "up" if rises == (rounding == "down") else "down"

    def _closed_forms(self) -> Iterator[Node]:
        forms = closed_forms(self.id, self.tree, self.variables, self.unknown)
        yield from forms
        waves = [node for node in walk(self.tree) if node.op in ("sin", "cos", "tan")]
        if any(self.unknown in names_in(wave) for wave in waves):
            # SymPy gives the angles of one period: 30° and 330°, where the range may hold -30°.
            half = Node("number", text="180") if self.variables[self.unknown].unit == "deg" else Node("pi")
            for shift in (half, Node("*", (Node("number", text="2"), half))):
                yield from (Node(sign, (form, shift)) for form in forms for sign in "+-")

    def _value_of(self, form: Node) -> float:
        try:
            root = fold(form, lambda node: self.known[node.text] if node.op == "name" else None)
            # Fourteen figures put a root that lies on the edge of its range back on it.
            return float(f"{float(root):.14g}") + 0.0
        except (ArithmeticError, TypeError):
            return math.nan

    def _forward(self, value: float) -> float:
        inputs = {name: given for name, given in self.known.items() if name != "result"}
        try:
            return float(self.body(**inputs, **{self.unknown: value}))
        except (ArithmeticError, TypeError):
            return math.nan

    def _gives_result(self, root: float) -> bool:
        wanted = self.known["result"]
        return math.isclose(self._forward(root), wanted, rel_tol=1e-8, abs_tol=0 if wanted else 1e-9)
