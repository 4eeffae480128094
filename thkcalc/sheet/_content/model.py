"""What a sheet is made of. The content is built once from these blocks, and each format only spells them.

Every string in a block is plain text: a writer escapes it.
"""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from thkcalc.formula import Working

# A span's kind is one of these, or the status that it stands for.
SpanKind = Literal["symbol", "code", "minor", "strong", "break", "link", "pass", "warn", "fail", "unchecked"]


class Span(NamedTuple):
    """Marked text. A `symbol` is declared as `F_a`; a `break` starts a new line where a format can.

    A `link` leads to the anchor `target` of the same sheet.
    """

    text: str
    kind: SpanKind
    target: str = ""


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
    anchor: str = ""


class Paragraph(NamedTuple):
    """A `minor` one is small print. One that `leads` stays on the page of what follows it."""

    text: Rich
    minor: bool = False
    leads: bool = False


class Bullets(NamedTuple):
    """A `narrow` list is for looking up: on paper it is small print, in two columns."""

    items: Sequence[Rich]
    narrow: bool = False


class Table(NamedTuple):
    """A row of one cell heads the rows below it. `widths` are shares; the columns in `right` hold numbers.

    A `narrow` table is set as a narrow list is.
    """

    header: Sequence[Rich]
    rows: Sequence[Sequence[Rich]]
    widths: Sequence[int]
    right: Sequence[int] = ()
    narrow: bool = False


class Picture(NamedTuple):
    svg: str
    caption: str


class Line(NamedTuple):
    """One calculation or comparison.

    Attributes:
        reference: Its formula's ID, revision and source marks.
        number: 0 in a sheet that has no working.
        checks: The IDs of the checks that it decides. `text` gives their outcomes.
        quoted: Whether it repeats a line that stands elsewhere, and so links to that.
    """

    label: str
    working: Working | None
    reference: str
    number: int = 0
    checks: tuple[str, ...] = ()
    text: Rich = ""
    quoted: bool = False

    @property
    def anchor(self) -> str:
        return f"line-{self.number}"

    @property
    def link(self) -> Span:
        return Span(str(self.number), "link", self.anchor)

    @property
    def numbered(self) -> Rich:
        """Its label after its number."""
        if not self.number:
            return self.label
        return "(", self.link if self.quoted else str(self.number), f")\xa0{self.label}"


class Lines(NamedTuple):
    lines: list[Line]


class Signatures(NamedTuple):
    """Blank lines to sign: one for each role, each with a date."""

    roles: Sequence[str]
    date: str


Block = Title | Verdict | Heading | Paragraph | Bullets | Table | Picture | Lines | Signatures


def spans(text: Rich) -> tuple[str | Span, ...]:
    return (text,) if isinstance(text, str) else text


def unbroken(quantity: str) -> str:
    """A number that stays on one line with its unit."""
    return quantity.replace(" ", "\xa0")


def one_line(text: str) -> str:
    """`text` without line ends, control characters, or marks that would reverse the text after them."""
    return re.sub("[\0-\x20\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]+", " ", text)
