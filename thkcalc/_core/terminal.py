"""Columns and lines that fit a terminal, where a Chinese character is two cells wide."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from itertools import zip_longest

# A word, or one Chinese character, with the punctuation and space that must stay on its line.
_WORD = r"[（“「]*(?:[\u3400-\u9fff]|[^ \u3400-\u9fff（“「，。；：、）”」]+|.)[，。；：、）”」]* *"


def width(text: str) -> int:
    """The number of terminal cells that `text` fills."""
    if text.isascii():
        return len(text)
    return sum(
        0 if unicodedata.combining(char) else 2 if unicodedata.east_asian_width(char) in "WF" else 1
        for char in text
    )


def table(rows: Iterable[Sequence[str]], *, right: Collection[int] = (), indent: int = 0) -> str:
    """`rows` as lines, with two spaces between columns. The columns numbered in `right` align right.

    >>> print(table([("Lead", "2"), ("Stroke", "150")], right=[1]))
    Lead      2
    Stroke  150
    """
    rows = list(rows)
    widths = [max(map(width, column)) for column in zip_longest(*rows, fillvalue="")]

    def padded(column: int, cell: str) -> str:
        space = " " * (widths[column] - width(cell))
        return space + cell if column in right else cell + space

    lines = ("  ".join(padded(column, cell) for column, cell in enumerate(row)) for row in rows)
    return "\n".join((" " * indent + line).rstrip() for line in lines)


def wrap(text: str, columns: int, first: str = "", later: str = "") -> list[str]:
    """Lines of at most `columns` cells, the first after `first` and the others after `later`."""
    lines, used = [first], len(first)
    for word in re.findall(_WORD, text):
        if used + width(word.rstrip()) > columns and used > len(first):
            lines.append(later)
            used = len(later)
        lines[-1] += word
        used += width(word)
    return [line.rstrip() for line in lines]
