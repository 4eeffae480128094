"""A line of working in pieces, between which it may wrap. Neither MathML nor LaTeX wraps by itself."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from thkcalc.formula._expression import HALF, Node, names_in
from thkcalc.formula._typeset import (
    ATOM,
    FUNCTION_NAMES,
    NOTATIONS,
    POWER,
    PRODUCT,
    SUM,
    NotationName,
    Writer,
    unit_after,
)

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


def pieces(
    name: str, tree: Node, symbols: Mapping[str, str], numbers: Node, result: Piece, notation: NotationName
) -> list[Piece]:
    """`name` = `tree` in its symbols = `numbers` = `result`, in `latex` or `mathml`."""
    equals = Piece(NOTATIONS[notation].signs["="], 3)
    symbolic = _Breaker(Writer(notation, NOTATIONS[notation], symbols))
    numeric = _Breaker(Writer(notation, NOTATIONS[notation], {}))
    return [
        *_led(Piece(name + equals.text, 6), symbolic.split(tree)),
        *numeric.after(equals, numeric.split(numbers)),
        *numeric.after(equals, [result]),
    ]


def rows(line: list[Piece], most: float) -> Iterator[str]:
    """LaTeX pieces joined into as few rows as fit a page."""
    text, width = "", 0.0
    for piece in line:
        if text and width + piece.width > most:
            yield text
            text, width = "", 0.0
        text += piece.text.removeprefix(_EMPTY["latex"]) if text else piece.text
        width += piece.width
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
            brackets = 2 if node.args[0].args else 0
            return parts[0] + brackets + 0.7 * parts[1]
        case "*" | "+" | "-" | "terms" | "scaled":
            may_need_brackets = node.args if node.op == "*" else node.args[1:]
            sums = [argument for argument in may_need_brackets if argument.op in ("+", "-", "terms")]
            return sum(parts) + 2.5 * (len(parts) - 1) + 2 * len(sums)
    return sum(parts) + {"min": 7, "max": 7, "neg": 3, "pi": 1, "radians": 1, "degrees": 0}.get(node.op, 3)


class _Breaker(NamedTuple):
    """Writes what fits as usual, and what does not as one would key it into a calculator."""

    writer: Writer

    def split(self, node: Node, binding: int = SUM) -> list[Piece]:
        """`node`, in brackets if it binds less tightly than `binding`."""
        args, signs = node.args, self.writer.marks.signs
        if (width := _width(node, self.writer.symbols)) <= _PIECE or node.op == "sum":
            return [Piece(self.writer.tight(node, binding), width)]
        own = PRODUCT
        match node.op:
            case "+" | "terms" | "-":
                found, own = self.split(args[0]), SUM
                for term in args[1:]:
                    sign = "-" if node.op == "-" else "+"
                    if sign == "+" and term.op == "neg":
                        sign, term = "-", term.args[0]
                    found += self.after(Piece(signs[sign], 2.5), self.split(term, PRODUCT))
            case "neg":
                found, own = _led(Piece(signs["neg"], 1.5), self.split(args[0], PRODUCT)), SUM
            case "*" | "/":
                sign, tight = (signs["×"], PRODUCT) if node.op == "*" else (_DIVIDE[self.writer.name], POWER)
                found = self.split(args[0], PRODUCT)
                found += self.after(Piece(sign, 2.5), self.split(args[1], tight))
            case "**":
                found, own = self.bracketed(args[0], exponent=args[1]), POWER
            case "sqrt":
                found, own = self.bracketed(args[0], exponent=HALF), POWER
            case "radians" if not names_in(node):
                degree = Piece(unit_after("deg", self.writer.name), 1)
                found, own = _closed(self.bracketed(args[0]), degree), POWER
            case "radians" | "degrees":
                return self.split(args[0], binding)
            case "abs":
                found, own = self.bracketed(args[0], "||"), ATOM
            case _:
                found = self.split(args[0])
                for argument in args[1:]:
                    found = _closed(found, Piece(signs[","], 1)) + self.split(argument)
                name = _NAME[self.writer.name] % FUNCTION_NAMES.get(node.op, node.op)
                found, own = _led(Piece(name, 3), self.fenced(found)), POWER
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
            right = _RAISED[notation] % (right, self.writer.exponent(exponent))
        return _closed(_led(Piece(left, 1), inside), Piece(right, 3 if exponent else 1))
