"""The value in a cell, and the decimal mark that its file uses."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from thkcalc import units
from thkcalc._core import display
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc._io.table.grid import Date, Number, Uncalculated
from thkcalc._io.table.header import Column, heading
from thkcalc.units import Variable

# From an input's name and a cell's text, the value that a word there stands for, or None if it is no word.
Words = Callable[[str, str], float | None]
# 1.400 and 1,400 are each 1.4 in some countries and 1400 in others.
_DOUBTFUL = re.compile(r"[-+]? ?[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,'])")
_DECIMAL = re.compile(r"[-+]? ?(?:[0-9 ']*|[0-9.]+(?=,)|[0-9,]+(?=\.))([.,])[0-9]+(?![0-9.,'])")


class Decimals(NamedTuple):
    """How a file writes fractions.

    Attributes:
        mark: The decimal mark, or an empty text if the file leaves it open.
        stated: Whether the user named it. Only then is the other mark read as separating thousands.
        assumed: Whether the mark is a guess that the user should hear of, if it matters.
    """

    mark: str
    stated: bool = False
    assumed: bool = False


def decimals(cells: Iterable[str], delimiter: str) -> Decimals:
    """The mark that `cells` show beyond doubt, or else the usual one with this delimiter."""
    texts = (units.plain(cell) for cell in cells if type(cell) is str and len(cell) < 50)
    marks = {found[1] for text in texts if not _DOUBTFUL.match(text) and (found := _DECIMAL.match(text))}
    if not marks:
        return Decimals("" if delimiter == ";" else ".", assumed=delimiter == "\t")
    return Decimals("" if len(marks) > 1 or delimiter in marks else marks.pop())


def reader(
    column: Column, variable: Variable, style: Decimals, notices: dict[str, Message], words: Words | None
) -> Callable[[str], float]:
    """The function that gives the valid value in a cell of `column`, in the variable's unit."""
    alone = bool(column.unit or variable.bare or not variable.unit)
    convert, allows = units.converter(column.unit or variable.unit, variable.unit), variable.allows
    fraction = r"(?:\.[0-9]{1,30})?" if style.mark == "." or not style.stated else ""
    doubt = "" if style.mark == "." and not style.assumed else f"(?!{_DOUBTFUL.pattern})"
    simple = re.compile(f"{doubt}-?[0-9]{{1,30}}{fraction}").fullmatch

    def read(cell: str) -> float:
        if alone and simple(cell) and type(cell) is not Date and allows(value := convert(float(cell))):
            return value
        text = _text_of(cell)
        if words and (meant := words(column.name, text)) is not None:
            return meant
        number, unit = units.split(text, "." if type(cell) is Number else _mark(text, style, notices))
        if not unit and not alone:
            raise InputError(Message("table.no_unit", heading=heading(column.name, variable)))
        value = units.converter(unit or column.unit or variable.unit, variable.unit)(number) + 0.0
        if not allows(value):
            given = text if unit else f"{text} {display.unit_text(column.unit)}".strip()
            raise InputError(Message("formula.out_of_range", given=excerpt(given), range=variable.range))
        return value

    return read


def _text_of(cell: str) -> str:
    if type(cell) is Date:
        raise InputError(Message("table.date", given=excerpt(cell)))
    if type(cell) is Uncalculated:
        raise InputError(Message("table.uncalculated", given=excerpt(cell)))
    # An apostrophe, or ="…", is how a spreadsheet is told to keep a cell as text.
    text = re.sub(r"""^'|^="([^"]*)"$""", r"\1", units.plain(cell))
    if not text:
        raise InputError(Message("table.empty_cell"))
    return text


def _mark(text: str, style: Decimals, notices: dict[str, Message]) -> str | None:
    """The decimal mark to read `text` with, if it needs telling."""
    doubtful = _DOUBTFUL.match(text)
    if style.stated:
        if not doubtful and (found := _DECIMAL.match(text)) and found[1] != style.mark:
            raise InputError(Message("table.other_mark", given=excerpt(text), mark=style.mark))
        return style.mark
    if not doubtful:
        return style.mark if (found := _DECIMAL.match(text)) and found[1] == style.mark else None
    if doubtful[1] == style.mark and (not style.assumed or "decimal" in notices):
        return style.mark
    whole, fraction = re.sub("[.,]", "", doubtful[0]), f"{units.split(doubtful[0], doubtful[1])[0]:g}"
    if doubtful[1] != style.mark:
        raise InputError(Message("table.doubtful", given=excerpt(text), whole=whole, fraction=fraction))
    notices["decimal"] = Message("table.assumed", given=excerpt(text), whole=whole, fraction=fraction)
    return style.mark
