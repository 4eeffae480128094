"""What a CSV file and a worksheet have in common."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from thkcalc._core.messages import InputError, Message, say

Row = tuple[int, list[str]]


class Number(str):
    """A cell that a workbook stores as a number, so that its point is certainly a decimal mark."""


class Date(str):
    """A cell that a workbook shows as a date or a time."""


class Unplaced(str):
    """A stored number whose format, `code`, shows something that is neither that number nor a quantity."""

    code: str
    only_words: bool  # whether the format leaves the number as it is, and only adds words

    def __new__(cls, text: str, code: str, *, only_words: bool) -> "Unplaced":
        cell = super().__new__(cls, text)
        cell.code, cell.only_words = code, only_words
        return cell


class Uncalculated(str):
    """A spreadsheet formula whose value was not saved."""


@dataclass(frozen=True)
class Grid:
    """One way to see a file as rows of cells.

    Attributes:
        name: What errors call it.
        rows: Starts a pass over the rows that are not empty, each with its line number.
        delimiter: What separates the cells; empty for a worksheet.
        lines: How many lines there are, or 0 if that is not known.
        notices: What the user should know. A pass may add to them.
    """

    name: str
    rows: Callable[[], Iterator[Row]]
    delimiter: str = ""
    lines: int = 0
    notices: dict[str, Message] = field(default_factory=dict)


def letters(column: int) -> str:
    """A spreadsheet's name for the column that has this many before it.

    >>> letters(0), letters(26)
    ('A', 'AA')
    """
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def at_line(name: str, line: int, problem: Message) -> InputError:
    return InputError(problem, field=say("table.at_line", name=name, line=line))
