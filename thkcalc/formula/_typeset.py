"""An expression tree as plain text, LaTeX or MathML. One layout serves all three."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Literal, NamedTuple

from thkcalc._core import display
from thkcalc.formula._expression import Node, condition, names_in

NotationName = Literal["text", "latex", "mathml"]

# How tightly a piece of an expression binds. A looser one needs brackets inside a tighter one.
SUM, PRODUCT, FRACTION, POWER, ATOM = range(5)
# The printed name of each function that has another in Python.
FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln"}
_WITHOUT_BRACKETS = ("sin", "cos", "tan", "asin", "acos", "atan", "log")  # before a lone symbol: sin i
# LaTeX has no command for a Greek letter that looks like a Latin one.
_LATEX_LETTERS = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)) | {
    "α": r"\alpha", "β": r"\beta", "γ": r"\gamma", "δ": r"\delta", "ε": r"\varepsilon", "ϵ": r"\epsilon",
    "ζ": r"\zeta", "η": r"\eta", "θ": r"\theta", "ϑ": r"\vartheta", "ι": r"\iota", "κ": r"\kappa",
    "λ": r"\lambda", "μ": r"\mu", "ν": r"\nu", "ξ": r"\xi", "π": r"\pi", "ρ": r"\rho", "σ": r"\sigma",
    "ς": r"\varsigma", "τ": r"\tau", "υ": r"\upsilon", "φ": r"\varphi", "ϕ": r"\phi", "χ": r"\chi",
    "ψ": r"\psi", "ω": r"\omega", "Γ": r"\Gamma", "Δ": r"\Delta", "Θ": r"\Theta", "Λ": r"\Lambda",
    "Ξ": r"\Xi", "Π": r"\Pi", "Σ": r"\Sigma", "Υ": r"\Upsilon", "Φ": r"\Phi", "Ψ": r"\Psi", "Ω": r"\Omega",
    "ℓ": r"\ell",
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
    bare_call: str
    degree: str
    total: str
    total_if: str


def _latex_letters(text: str) -> str:
    return "".join(f"{_LATEX_LETTERS[char]} " if char in _LATEX_LETTERS else char for char in text).strip()


def _latex_symbol(base: str, index: str) -> str:
    base, index = _latex_letters(base), _latex_letters(index)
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
        bare_call="%s %s",
        degree="°",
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
        bare_call=r"\%s %s",
        degree=r"^{\circ}",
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
        bare_call='<mi>%s</mi><mspace width="0.17em"/>%s',
        degree="<mtext>°</mtext>",
        total="<mo>∑</mo>%s",
        total_if="<munder><mo>∑</mo><mrow>%s</mrow></munder>%s",
    ),
}


@cache
def symbol(name: str, notation: NotationName) -> str:
    """A symbol declared as `λ_2` or `F_a,max`."""
    base, _, index = name.partition("_")
    return NOTATIONS[notation].symbol(base, index)


def unit_after(unit: str, notation: NotationName) -> str:
    """A unit as it follows a number: after a space, but for the degree of an angle."""
    if unit == "deg":
        # The empty base keeps LaTeX's degree from being a second exponent after a power of ten.
        return ("{}" if notation == "latex" else "") + NOTATIONS[notation].degree
    return NOTATIONS[notation].unit(unit) if unit else ""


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
    return Writer(notation, NOTATIONS[notation], symbols or {}).write(node)[0]


class Writer(NamedTuple):
    name: NotationName
    marks: Notation
    symbols: Mapping[str, str]

    def write(self, node: Node) -> tuple[str, int]:
        """The text of `node`, and how tightly it binds."""
        marks, args = self.marks, node.args
        match node.op:
            case "number":
                return marks.number % node.text, ATOM
            case "name" | "pi":
                return symbol(self.symbols[node.text] if node.text else "π", self.name), ATOM
            case "+" | "terms":
                rest = (self._after(argument, "+", "-") for argument in args[1:])
                return self.write(args[0])[0] + "".join(rest), SUM
            case "-":
                return self.write(args[0])[0] + marks.signs["-"] + self.tight(args[1], PRODUCT), SUM
            case "neg":
                return marks.signs["neg"] + self.tight(args[0], PRODUCT), SUM
            case "*":
                return self._product(*args), PRODUCT
            case "scaled":
                times = "×" if self.name == "text" else marks.signs["×"]
                return times.join(self.each(args)), PRODUCT
            case "/" if marks.fraction:
                return marks.fraction % tuple(self.each(args)), FRACTION
            case "/":
                top, bottom = self.tight(args[0], PRODUCT), self.tight(args[1], POWER)
                return top + marks.signs["/"] + bottom, PRODUCT
            case "**":
                return self._power(*args), POWER
            case "sqrt":
                return marks.root % self.write(args[0])[0], POWER
            case "abs":
                return marks.absolute % self.write(args[0])[0], ATOM
            case "sum":
                return self._total(node), POWER
            case "radians" if not names_in(node):
                return self._angle(args[0])
            case "radians" | "degrees":
                return self.write(args[0])
        return self._call(node), POWER

    def _angle(self, node: Node) -> tuple[str, int]:
        """A number of degrees."""
        if node.op == "neg":
            return self.marks.signs["neg"] + self._angle(node.args[0])[0], SUM
        return self.tight(node, ATOM) + self.marks.degree, POWER

    def _call(self, node: Node) -> str:
        name, inside = FUNCTION_NAMES.get(node.op, node.op), self.marks.signs[","].join(self.each(node.args))
        argument = node.args[0].args[0] if node.args[0].op == "radians" else node.args[0]
        if node.op in _WITHOUT_BRACKETS and argument.op == "name":
            return self.marks.bare_call % (name, inside)
        return self.marks.call % (name, inside)

    def each(self, nodes: tuple[Node, ...]) -> list[str]:
        return [self.write(node)[0] for node in nodes]

    def tight(self, node: Node, binding: int) -> str:
        """`node`, in brackets if it binds less tightly than `binding`."""
        text, own = self.write(node)
        return text if own >= binding else self.marks.group % text

    def _after(self, node: Node, sign: str, opposite: str) -> str:
        if node.op == "neg":
            return self.marks.signs[opposite] + self.tight(node.args[0], PRODUCT)
        return self.marks.signs[sign] + self.tight(node, PRODUCT)

    def _product(self, left: Node, right: Node) -> str:
        first = right
        while first.op in ("**", "*", "scaled"):
            first = first.args[0]
        sign = "·" if self.symbols and first.op != "number" else "×"
        return self.tight(left, PRODUCT) + self.marks.signs[sign] + self.tight(right, PRODUCT)

    def _power(self, base: Node, exponent: Node) -> str:
        text, raised = self.tight(base, ATOM), self.exponent(exponent)
        if self.name == "text" and raised.removeprefix("-").isdigit():
            return text + display.superscript(raised)
        if self.name == "text" and exponent.args:
            raised = self.marks.group % raised
        return self.marks.power % (text, raised)

    def exponent(self, node: Node) -> str:
        """An exponent stays on one line: 10/3, and not a stacked fraction."""
        if node.op == "neg" and node.args[0].op == "number":
            node = Node("number", text="-" + node.args[0].text)
        if node.op == "number":
            return self.marks.number % (node.text.replace("-", "−") if self.name == "mathml" else node.text)
        if node.op == "neg" and node.args[0].op == "/":
            return self.marks.signs["neg"] + self.exponent(node.args[0])
        if node.op == "/":
            top, bottom = node.args
            above = self.write(top)[0] if top.op == "neg" else self.tight(top, PRODUCT)
            below = self.marks.group % self.exponent(bottom) if bottom.args else self.write(bottom)[0]
            return above + self.marks.signs["/"].strip() + below
        return self.write(node)[0]

    def _total(self, node: Node) -> str:
        term = self.tight(node.args[0], ATOM)
        if not node.text:
            return self.marks.total % term
        name, sign = condition(node)
        test = symbol(self.symbols[name], self.name) + self.marks.signs[sign] + self.marks.number % "0"
        return self.marks.total_if % (test, term)
