"""A line of working in pieces, between which it may wrap. Neither MathML nor LaTeX wraps by itself."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from thkcalc._core import display
from thkcalc.formula import Working, _expression
from thkcalc.formula._expression import _HALF, Node
from thkcalc.formula._typeset import _ATOM, _POWER, _PRODUCT, NOTATIONS, NotationName, _Writer

# In characters. A piece of this width fits a phone, and a row a column of an A4 page.
_PIECE, ROW = 40, 60
# LibreOffice drops an equation that starts with a sign or leaves a bracket open, unless these are text.
_EMPTY = {"latex": r"\text{ }", "mathml": "<mrow></mrow>"}
_DIVIDE = {"latex": r" \div ", "mathml": "<mo>÷</mo>"}
_FENCE = {"latex": r"\text{%s}", "mathml": '<mo stretchy="false" lspace="0" rspace="0">%s</mo>'}
_NAME = {"latex": "\\%s", "mathml": "<mi>%s</mi>"}
_RAISED = {"latex": "%s^{%s}", "mathml": "<msup>%s<mrow>%s</mrow></msup>"}


class Piece(NamedTuple):
    """Markup that is valid alone, and about how wide it is."""

    text: str
    width: float


def pieces(working: Working, notation: NotationName) -> list[Piece]:
    """Symbols = numbers = result, in `latex` or `mathml`."""
    formula = working.formula
    name, _, _, result = working.sides(notation)
    numbers = _expression.expand(formula._tree, working.inputs, working._shown)
    equals = Piece(NOTATIONS[notation].signs["="], 3)
    symbolic = _Breaker(_Writer(notation, NOTATIONS[notation], formula._symbols))
    numeric = _Breaker(_Writer(notation, NOTATIONS[notation], {}))
    return [
        *_led(Piece(name + equals.text, 6), symbolic.split(formula._tree)),
        *numeric.after(equals, numeric.split(numbers)),
        *numeric.after(equals, [Piece(result, len(display.quantity(*working.quantity)))]),
    ]


def rows(line: list[Piece], most: float = ROW) -> Iterator[str]:
    """LaTeX pieces joined into as few rows as fit a page."""
    text, width = "", 0.0
    for piece in line:
        if text and width + piece.width > most:
            yield text
            text, width = "", 0.0
        text, width = (
            text + (piece.text.removeprefix(_EMPTY["latex"]) if text else piece.text),
            width + piece.width,
        )
    yield text


def _led(lead: Piece, rest: list[Piece]) -> list[Piece]:
    return [Piece(lead.text + rest[0].text, lead.width + rest[0].width), *rest[1:]]


def _closed(rest: list[Piece], end: Piece) -> list[Piece]:
    return [*rest[:-1], Piece(rest[-1].text + end.text, rest[-1].width + end.width)]


def _width(node: Node, symbols: Mapping[str, str]) -> float:
    parts = [_width(argument, symbols) for argument in node.args]
    match node.op:
        case "number":
            return len(node.text)
        case "name":
            return 0.8 * len(symbols[node.text])
        case "/":
            return max(parts) + 1
        case "**":
            return parts[0] + 2 * bool(node.args[0].args) + 0.7 * parts[1]
        case "*" | "+" | "-" | "terms" | "scaled":
            brackets = sum(argument.op in ("+", "-", "terms") for argument in node.args[node.op != "*" :])
            return sum(parts) + 2.5 * (len(parts) - 1) + 2 * brackets
    return sum(parts) + {"min": 7, "max": 7, "neg": 3, "pi": 1}.get(node.op, 3)


class _Breaker(NamedTuple):
    """Writes what fits as usual, and what does not as one would key it into a calculator."""

    writer: _Writer

    def split(self, node: Node, binding: int = 0) -> list[Piece]:
        """`node`, in brackets if it binds less tightly than `binding`."""
        args, signs = node.args, self.writer.marks.signs
        if (width := _width(node, self.writer.symbols)) <= _PIECE or node.op == "sum":
            return [Piece(self.writer.tight(node, binding), width)]
        own = _PRODUCT
        match node.op:
            case "+" | "terms" | "-":
                found, own = self.split(args[0]), 0
                for term in args[1:]:
                    sign, term = ("-", term.args[0]) if term.op == "neg" and node.op != "-" else ("+", term)
                    sign = "-" if node.op == "-" else sign
                    found += self.after(Piece(signs[sign], 2.5), self.split(term, _PRODUCT))
            case "neg":
                found, own = _led(Piece(signs["neg"], 1.5), self.split(args[0], _PRODUCT)), 0
            case "*" | "/":
                sign, tight = (
                    (signs["×"], _PRODUCT) if node.op == "*" else (_DIVIDE[self.writer.name], _POWER)
                )
                found = self.split(args[0], _PRODUCT)
                found += self.after(Piece(sign, 2.5), self.split(args[1], tight))
            case "**" | "sqrt":
                found, own = self.bracketed(args[0], exponent=(*args, _HALF)[1]), _POWER
            case "abs":
                found, own = self.bracketed(args[0], "||"), _ATOM
            case _:
                found = _closed(self.split(args[0]), Piece(signs[","], 1)) + self.split(args[1])
                found, own = _led(Piece(_NAME[self.writer.name] % node.op, 3), self.fenced(found)), _POWER
        return found if own >= binding else self.fenced(found)

    def after(self, sign: Piece, rest: list[Piece]) -> list[Piece]:
        """An empty operand keeps the spacing of a sign that starts a piece."""
        return _led(Piece(_EMPTY[self.writer.name] + sign.text, sign.width), rest)

    def bracketed(self, node: Node, marks: str = "()", exponent: Node | None = None) -> list[Piece]:
        return self.fenced(self.split(node), marks, exponent)

    def fenced(self, inside: list[Piece], marks: str = "()", exponent: Node | None = None) -> list[Piece]:
        notation = self.writer.name
        left, right = (_FENCE[notation] % mark for mark in marks)
        if exponent:
            parts = exponent.args if exponent.op == "/" else (exponent,)
            right = _RAISED[notation] % (right, self.writer.marks.signs["/"].join(self.writer.each(parts)))
        return _closed(_led(Piece(left, 1), inside), Piece(right, 3 if exponent else 1))
