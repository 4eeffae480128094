"""A screw's number as its symbols, and the numbers that the catalog lists."""

import re
from functools import cache
from typing import NamedTuple

from thkcalc.parts._rows import index
from thkcalc.parts._screws._editions import both, current, listed

_NUMBER = re.compile(r"(BNK[0-9]{4})-([0-9.]+)(RR|)(G[0T2])\+([0-9]+)L(C[357])Y(M|)")


class Symbols(NamedTuple):
    """The fields of a full number. `str()` joins them."""

    model: str
    circuits: str
    seals: str
    clearance: str
    length: str
    accuracy: str
    stainless: str

    def __str__(self) -> str:
        nut = f"{self.model}-{self.circuits}{self.seals}{self.clearance}"
        return f"{nut}+{self.length}L{self.accuracy}Y{self.stainless}"

    @property
    def row(self) -> str:
        """The number under which the tables list it. GT and stainless forms have no rows of their own."""
        plain = self._replace(stainless="")
        if self.clearance == "GT" and not listed("screws", str(plain)):
            return str(plain._replace(clearance="G0"))
        return str(plain)

    @property
    def in_our_data(self) -> bool:
        if not listed("screws", self.row):
            return False
        return not self.stainless or index("bnk/lineup_2006")[self.model]["stainless"].applies


def split(number: str) -> Symbols | None:
    match = _NUMBER.fullmatch(number)
    return Symbols(*match.groups()) if match else None


@cache
def printed_numbers() -> tuple[Symbols, ...]:
    """The rows of the dimension tables, by model, length and grade, with the leaflet's first."""
    return tuple(symbols for number in both("screws") if (symbols := split(number)))


def usual_numbers(model: str) -> list[Symbols]:
    """One number for each length of a model: the stock part, or else grade C5, or else C7."""
    if current("models", model):
        return [item for number in index("bnk/screws") if (item := split(number)) and item.model == model]
    rows = [item for item in printed_numbers() if item.model == model]
    return [item for item in rows if item.accuracy == "C5"] or rows


def forms(model: str, length: str) -> list[Symbols]:
    """Every grade, clearance and material of one shaft."""
    rows = [item for item in printed_numbers() if (item.model, item.length) == (model, length)]
    rows.sort(key=lambda item: item.accuracy)
    every = [
        row._replace(clearance=clearance, stainless=stainless)
        for stainless in ("", "M")
        for row in rows
        for clearance in (row.clearance, "GT")
    ]
    return [item for item in dict.fromkeys(every) if item.in_our_data]


def size_digits(model: str) -> tuple[str, str]:
    """The two digits of the diameter, and the two of the lead: 08 and 01 for BNK0801."""
    digits = model.removeprefix("BNK")
    return digits[:2], digits[2:4]
