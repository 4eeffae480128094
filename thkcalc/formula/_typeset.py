"""An expression tree as plain text, LaTeX or MathML. One layout serves all three."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Literal, NamedTuple

from thkcalc._core import display
from thkcalc.formula._expression import Node

NotationName = Literal["text", "latex", "mathml"]

_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_LATEX_LETTERS = {
    "α": r"\alpha", "δ": r"\delta", "Δ": r"\Delta", "η": r"\eta", "λ": r"\lambda", "μ": r"\mu",
    "π": r"\pi", "ℓ": r"\ell", "ω": r"\omega",
}  # fmt: skip


class Notation(NamedTuple):
    """How one notation writes each element. Templates take their operands as `%s`."""

    symbol: Callable[[str, str], str]
    unit: Callable[[str], str]
    number: str
    signs: Mapping[str, str]
    group: str
    fraction: str
    power: str
    root: str
    absolute: str
    call: str
    total: str
    total_if: str


def _latex_symbol(base: str, index: str) -> str:
    base = "".join(f"{_LATEX_LETTERS[char]} " if char in _LATEX_LETTERS else char for char in base).strip()
    if not index:
        return base
    return f"{base}_{{{index}}}" if index.isdigit() else rf"{base}_{{\mathrm{{{index}}}}}"


def _latex_unit(unit: str) -> str:
    unit = re.sub(r"\^(-?\d)", r"^{\1}", unit).replace("*", r"{\cdot}")
    return r"\,\mathrm{" + unit.replace("um", r"\mu m").replace("deg", r"{}^{\circ}") + "}"


def _mathml_symbol(base: str, index: str) -> str:
    return f"<msub><mi>{base}</mi><mtext>{index}</mtext></msub>" if index else f"<mi>{base}</mi>"


_SIGNS = {"+": "+", "-": "−", "·": "·", "×": "×", "=": "=", ">": ">", "<": "<"}
NOTATIONS: Mapping[NotationName, Notation] = {
    "text": Notation(
        symbol=lambda base, index: f"{base}_{index}" if index[:1].isalpha() else base + index,
        unit=lambda unit: " " + display.unit_text(unit),
        number="%s",
        signs={op: f" {sign} " for op, sign in _SIGNS.items()}
        | {"-": " - ", "neg": "-", "/": " / ", ",": ", "},
        group="(%s)",
        fraction="",
        power="%s^%s",
        root="√(%s)",
        absolute="|%s|",
        call="%s(%s)",
        total="Σ%s",
        total_if="Σ[%s]%s",
    ),
    "latex": Notation(
        symbol=_latex_symbol,
        unit=_latex_unit,
        number="%s",
        signs={op: f" {op} " for op in "+-=<>"}
        | {"·": r" \cdot ", "×": r" \times ", "neg": "-", "/": "/", ",": r",\ "},
        group=r"\left(%s\right)",
        fraction=r"\frac{%s}{%s}",
        power="%s^{%s}",
        root=r"\sqrt{%s}",
        absolute=r"\left|%s\right|",
        call=r"\%s\left(%s\right)",
        total=r"\sum %s",
        total_if=r"\sum_{%s} %s",
    ),
    "mathml": Notation(
        symbol=_mathml_symbol,
        unit=lambda unit: f'<mspace width="0.25em"/><mtext>{display.unit_text(unit)}</mtext>',
        number="<mn>%s</mn>",
        signs={op: f"<mo>{sign}</mo>" for op, sign in (_SIGNS | {">": "&gt;", "<": "&lt;"}).items()}
        | {"neg": '<mo form="prefix">−</mo>', "/": '<mo lspace="0" rspace="0">/</mo>', ",": "<mo>,</mo>"},
        group="<mrow><mo>(</mo>%s<mo>)</mo></mrow>",
        fraction="<mfrac><mrow>%s</mrow><mrow>%s</mrow></mfrac>",
        power="<msup><mrow>%s</mrow><mrow>%s</mrow></msup>",
        root="<msqrt>%s</msqrt>",
        absolute="<mrow><mo>|</mo>%s<mo>|</mo></mrow>",
        call="<mi>%s</mi><mrow><mo>(</mo>%s<mo>)</mo></mrow>",
        total="<mo>∑</mo>%s",
        total_if="<munder><mo>∑</mo><mrow>%s</mrow></munder>%s",
    ),
}


@cache
def symbol(name: str, notation: NotationName) -> str:
    """A symbol declared as `λ_2` or `F_a,max`."""
    base, _, index = name.partition("_")
    return NOTATIONS[notation].symbol(base, index)


def value_node(value: float, rounding: display.Rounding) -> Node:
    """A number as it is shown, as a tree, so that its sign and power of ten get the right brackets."""
    digits, power = display.scientific(value, rounding)
    node = Node("number", text=digits.lstrip("-"))
    if power:
        node = Node(
            "scaled", (node, Node("**", (Node("number", text="10"), Node("number", text=str(power)))))
        )
    return Node("neg", (node,)) if digits.startswith("-") else node


def typeset(node: Node, notation: NotationName, symbols: Mapping[str, str] | None = None) -> str:
    """Write a tree. `symbols` gives the symbol of each name in it."""
    return _Writer(notation, NOTATIONS[notation], symbols or {}).write(node)[0]


class _Writer(NamedTuple):
    name: NotationName
    marks: Notation
    symbols: Mapping[str, str]

    def write(self, node: Node) -> tuple[str, int]:
        """The text of `node`, and how tightly it binds."""
        marks, args = self.marks, node.args
        match node.op:
            case "number":
                return marks.number % node.text, _ATOM
            case "name" | "pi":
                return symbol(self.symbols[node.text] if node.text else "π", self.name), _ATOM
            case "+" | "terms":
                rest = (self._after(argument, "+", "-") for argument in args[1:])
                return self.write(args[0])[0] + "".join(rest), _SUM
            case "-":
                return self.write(args[0])[0] + marks.signs["-"] + self.tight(args[1], _PRODUCT), _SUM
            case "neg":
                return marks.signs["neg"] + self.tight(args[0], _PRODUCT), _SUM
            case "*":
                return self._product(*args), _PRODUCT
            case "scaled":
                return marks.signs["×"].strip(" " * (self.name == "text")).join(self.each(args)), _PRODUCT
            case "/" if marks.fraction:
                return marks.fraction % tuple(self.each(args)), _FRACTION
            case "/":
                return self.tight(args[0], _PRODUCT) + marks.signs["/"] + self.tight(
                    args[1], _POWER
                ), _PRODUCT
            case "**":
                return self._power(*args), _POWER
            case "sqrt":
                return marks.root % self.write(args[0])[0], _POWER
            case "abs":
                return marks.absolute % self.write(args[0])[0], _ATOM
            case "sum":
                return self._total(node), _POWER
        return marks.call % (node.op, marks.signs[","].join(self.each(args))), _POWER

    def each(self, nodes: tuple[Node, ...]) -> list[str]:
        return [self.write(node)[0] for node in nodes]

    def tight(self, node: Node, binding: int) -> str:
        """`node`, in brackets if it binds less tightly than `binding`."""
        text, own = self.write(node)
        return text if own >= binding else self.marks.group % text

    def _after(self, node: Node, sign: str, opposite: str) -> str:
        if node.op == "neg":
            return self.marks.signs[opposite] + self.tight(node.args[0], _PRODUCT)
        return self.marks.signs[sign] + self.tight(node, _PRODUCT)

    def _product(self, left: Node, right: Node) -> str:
        first = right
        while first.op in ("**", "*", "scaled"):
            first = first.args[0]
        sign = "·" if self.symbols and first.op != "number" else "×"
        return self.tight(left, _PRODUCT) + self.marks.signs[sign] + self.tight(right, _PRODUCT)

    def _power(self, base: Node, exponent: Node) -> str:
        text = self.tight(base, _ATOM)
        if exponent.op == "neg":
            exponent = Node("number", text="-" + exponent.args[0].text)
        if self.name == "text" and exponent.op == "number":
            return text + display.superscript(exponent.text)
        if exponent.op != "/":
            raised = self.write(exponent)[0]
            return self.marks.power % (text, raised.replace("-", "−") if self.name == "mathml" else raised)
        ratio = self.marks.signs["/"].strip().join(self.each(exponent.args))
        return self.marks.power % (text, self.marks.group % ratio if self.name == "text" else ratio)

    def _total(self, node: Node) -> str:
        term = self.tight(node.args[0], _ATOM)
        if not node.text:
            return self.marks.total % term
        name, sign = node.text[:-2], node.text[-2]
        condition = symbol(self.symbols[name], self.name) + self.marks.signs[sign] + self.marks.number % "0"
        return self.marks.total_if % (condition, term)
