"""The record of one calculation, and its typesetting."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from thkcalc._core import display
from thkcalc.formula import _breaks, _expression
from thkcalc.formula._expression import Node
from thkcalc.formula._typeset import NOTATIONS, NotationName, symbol, typeset, unit_after, value_node
from thkcalc.units import Quantity, Variable

if TYPE_CHECKING:  # A formula makes its workings, and each working names its formula.
    from thkcalc.formula._declaration import Formula


@dataclass(frozen=True)
class Working:
    """The record of one calculation: symbols = numbers = result.

    Attributes:
        formula: The formula that ran.
        inputs: The values that it was given, in its units.
        value: What came out, unrounded.
        solved_for: The input that was solved for, if the formula ran backwards.
    """

    formula: "Formula"
    inputs: Mapping[str, Any]
    value: float
    solved_for: str | None = None
    _solution: tuple[Node, display.Rounding] | None = field(default=None, repr=False)
    _symbol: str = field(default="", repr=False)
    _most_terms: float = field(default=math.inf, repr=False)

    @property
    def variable(self) -> Variable:
        """What was calculated."""
        return self.formula._variables[self.solved_for or "result"]

    @property
    def quantity(self) -> Quantity:
        """The value with its unit."""
        return Quantity(self.value, self.variable.unit)

    @property
    def rounding(self) -> display.Rounding:
        """How the value is rounded for display: toward the safe side, where it has one."""
        return self._solution[1] if self._solution else self.variable.rounding

    def sides(self, notation: NotationName = "text") -> tuple[str, str, str, str]:
        """The result's symbol, the formula, the formula with its numbers, and the result with its unit."""
        return (
            symbol(self.symbol, notation),
            typeset(self._tree, notation, self.formula._symbols),
            typeset(self._numbers(), notation),
            typeset(value_node(self.value, self.rounding), notation)
            + unit_after(self.variable.unit, notation),
        )

    @property
    def _tree(self) -> Node:
        return self._solution[0] if self._solution else self.formula._tree

    def _numbers(self) -> Node:
        return _expression.expand(self._tree, self.inputs, self._shown, self._most_terms)

    def _shown(self, name: str, value: float) -> Node:
        """An input in full if it is short, else as the line that calculated it shows it."""
        rounding = self.formula._variables[name].rounding
        return value_node(value, "given" if rounding == "nearest" or display.is_short(value) else rounding)

    def line(self, notation: NotationName = "text") -> str:
        """The whole line as `text`, `latex` or `mathml`."""
        return NOTATIONS[notation].signs["="].join(self.sides(notation))

    @property
    def latex(self) -> str:
        """The whole line in LaTeX."""
        return self.line("latex")

    # The next five serve the checks and the sheets. They have no docstring, since that would release them.

    def named(self, symbol: str) -> "Working":
        # The same calculation, under the symbol by which later lines call its value.
        return replace(self, _symbol=symbol)

    def abridged(self) -> "Working":
        # The same calculation, shown without the middle of any sum that nobody would key in.
        return replace(self, _most_terms=30)

    @property
    def symbol(self) -> str:
        return self._symbol or self.variable.symbol

    def pieces(self, notation: NotationName) -> list[_breaks.Piece]:
        # The line in `latex` or `mathml`, cut where it may wrap.
        name, _, _, value = self.sides(notation)
        result = _breaks.Piece(value, len(display.quantity(*self.quantity)))
        return _breaks.pieces(name, self._tree, self.formula._symbols, self._numbers(), result, notation)

    def latex_rows(self, width: float = _breaks.ROW) -> list[str]:
        # The line in as few rows of about `width` characters as hold it.
        return list(_breaks.rows(self.pieces("latex"), width))

    def __str__(self) -> str:
        return self.line()

    def __repr__(self) -> str:
        return f"<working {self.formula.id}: {self.line()}>"

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self.latex}$"
