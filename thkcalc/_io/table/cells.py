"""The value in a cell, and the decimal mark that its file uses."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import NamedTuple

from thkcalc import units
from thkcalc._core import display
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc._io.table.grid import Date, Number, Uncalculated, Unplaced
from thkcalc._io.table.header import Header
from thkcalc._io.table.headings import Column, heading
from thkcalc.units import Variable

# From an input's name and a cell's text, the value that a word there stands for, or None if it is no word.
Words = Callable[[str, str], float | None]
# 1.400 and 1,400 are each 1.4 in some countries and 1400 in others.
_DOUBTFUL = re.compile(r"[-+]? ?[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,'])")
_DECIMAL = re.compile(r"[-+]? ?(?:[0-9 ']*|[0-9.]+(?=,)|[0-9,]+(?=\.))([.,])[0-9]+(?![0-9.,'])")
# 2,0000 is twenty thousand where digits are grouped in fours.
_MYRIADS = re.compile(r"[-+]? ?[1-9][0-9]{0,3},[0-9]{4}(?![0-9.,'])")
# Only those who write a decimal comma write 1.500.000, or these units.
_COMMA_CUSTOM = re.compile(r"^[-+]? ?[1-9][0-9]{0,2}(?:\.[0-9]{3}){2,}(?![0-9.])|(?<![A-Za-z])(?:U|tr)/min")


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


def decimals(head: Header, sample: list[list[str]]) -> Decimals:
    """The mark that the input cells of the `sample` rows show beyond doubt, or else the usual one."""
    delimiter = head.grid.delimiter if len(head.cells) > 1 else ""
    inputs = _typed(row[column.place] for row in sample for column in head.columns)
    marks = _marks(inputs if delimiter == ";" else {text for text in inputs if not _MYRIADS.match(text)})
    if marks:
        return Decimals("" if len(marks) > 1 or delimiter in marks else marks.pop())
    # The other columns could hold anything, so they can raise a doubt but never settle one.
    others = _typed(cell for row in [head.cells, *sample] for cell in row[:50])
    commas = "," in _marks(text for text in others if re.fullmatch(r"-?[0-9.]+,[0-9]+(?: ?[^\d,]+)?", text))
    if delimiter == ";" or commas or any(map(_COMMA_CUSTOM.search, others)):
        return Decimals("")
    return Decimals(".", assumed=True)


def _typed(cells: Iterable[str]) -> set[str]:
    return {units.plain(cell) for cell in cells if type(cell) is str and len(cell) < 50}


def _marks(texts: Iterable[str]) -> set[str]:
    return {found[1] for text in texts if not _DOUBTFUL.match(text) and (found := _DECIMAL.match(text))}


def first_unit(cells: Iterable[str]) -> str:
    """The unit in the first of `cells` that holds a number."""
    for cell in cells:
        with suppress(InputError):
            return units.split(cell, "," if cell.rfind(",") > cell.rfind(".") else ".")[1]
    return ""


def joined(cell: str, unit: str) -> str:
    """A cell with the unit that stands beside it."""
    unit = units.plain(unit).strip("-")
    if type(cell) not in (str, Number) or not cell.strip() or cell.rstrip().endswith(f" {unit}"):
        return cell
    return type(cell)(f"{cell} {unit}")


def reader(
    column: Column, variable: Variable, style: Decimals, notices: dict[str, Message], words: Words | None
) -> Callable[[str], float]:
    """The function that gives the valid value in a cell of `column`, in the variable's unit."""
    headed = variable.unmarked(column.unit) or variable.unit
    alone = bool(column.unit or variable.bare or not variable.unit)
    convert, allows = units.converter(headed, variable.unit), variable.allows
    fraction = r"(?:\.[0-9]{1,30})?" if style.mark == "." or not style.stated else ""
    simple = re.compile(f"-?[0-9]{{1,30}}{fraction}").fullmatch
    sure = style.mark == "." and not style.assumed

    def settled(cell: str) -> bool:
        """Whether a point before three digits needs no further word."""
        return type(cell) is Number or (style.assumed and "decimal" in notices)

    def read(cell: str) -> float:
        quick = alone and simple(cell) and type(cell) in (str, Number)
        if quick and (sure or cell[-4:-3] != "." or settled(cell)) and allows(value := convert(float(cell))):
            return value
        if isinstance(cell, Unplaced):
            if variable.unit or not cell.only_words:  # a count may be shown as “4 blocks”
                raise InputError(Message("table.unplaced", given=excerpt(cell), code=excerpt(cell.code)))
            cell = Number(cell)
        text = variable.unmarked(_text_of(cell))
        if words and (meant := words(column.name, text)) is not None:
            return meant
        number, unit = units.split(
            text, "." if type(cell) is Number else _mark(text, column.unit, style, notices)
        )
        if not unit and not alone:
            raise InputError(Message("table.no_unit", heading=heading(column.name, variable)))
        value = units.converter(unit or headed, variable.unit)(number) + 0.0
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


def _mark(text: str, unit: str, style: Decimals, notices: dict[str, Message]) -> str | None:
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
    if doubtful[1] != style.mark:
        whole, fraction = re.sub("[.,]", "", doubtful[0]), f"{units.split(doubtful[0], doubtful[1])[0]:g}"
        raise InputError(Message("table.doubtful", given=excerpt(text), whole=whole, fraction=fraction))
    if both := units.two_readings(f"{text} {unit}" if text[-1].isdigit() else text):
        notices["decimal"] = Message("table.assumed", given=excerpt(text), fraction=both[0], whole=both[1])
    return style.mark
