"""What a sheet is made of. The content is built once from these blocks, and each format only spells them.

Every string in a block is plain text: a writer escapes it.
"""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from thkcalc.formula import Working

# A span's kind is one of these, or the status that it stands for.
SpanKind = Literal["symbol", "code", "minor", "strong", "break", "pass", "warn", "fail", "unchecked"]


class Span(NamedTuple):
    """Marked text. A `symbol` is declared as `F_a`; a `break` starts a new line where a format can."""

    text: str
    kind: SpanKind


Rich = str | tuple[str | Span, ...]
BREAK = Span(" ", "break")


class Title(NamedTuple):
    text: str
    kind: str


class Verdict(NamedTuple):
    status: str
    text: str
    details: Sequence[str]


class Heading(NamedTuple):
    """Level 1 is a chapter, 2 a section, and 3 a load case or phase."""

    text: str
    level: int = 1


class Paragraph(NamedTuple):
    """A `minor` one is small print. One that `leads` stays on the page of what follows it."""

    text: Rich
    minor: bool = False
    leads: bool = False


class Bullets(NamedTuple):
    items: Sequence[Rich]


class Table(NamedTuple):
    """A row of one cell heads the rows below it. `widths` are shares; the columns in `right` hold numbers."""

    header: Sequence[Rich]
    rows: Sequence[Sequence[Rich]]
    widths: Sequence[int]
    right: Sequence[int] = ()


class Picture(NamedTuple):
    svg: str
    caption: str


class Line(NamedTuple):
    """One calculation. `reference` is its formula's ID, revision and source marks."""

    label: str
    working: Working
    reference: str


class Lines(NamedTuple):
    lines: list[Line]


class Signatures(NamedTuple):
    """Blank lines to sign: one for each role, each with a date."""

    roles: Sequence[str]
    date: str


Block = Title | Verdict | Heading | Paragraph | Bullets | Table | Picture | Lines | Signatures


def spans(text: Rich) -> tuple[str | Span, ...]:
    return (text,) if isinstance(text, str) else text


def one_line(text: str) -> str:
    """`text` without line ends, control characters, or marks that would reverse the text after them."""
    return re.sub("[\0-\x20\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]+", " ", text)
