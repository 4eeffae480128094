"""The reader of the tables in `catalog/`, whose format `catalog/README.md` describes."""

import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import MappingProxyType
from typing import Literal, NamedTuple

from thkcalc._core.messages import Message
from thkcalc._core.sources import Source
from thkcalc.units import convert

_PACKAGE = Path(__file__).parents[1]
# A wheel holds the tables inside the package; a checkout holds them beside it.
ROOT = _PACKAGE / "catalog" if (_PACKAGE / "catalog").is_dir() else _PACKAGE.parent / "catalog"

Status = Literal["printed", "inferred", "missing"]
_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_HEADER = re.compile(r"(\w+)(?: \[(.+)\])?")


class Cell(NamedTuple):
    """One entry as printed. `text` is empty where the entry does not apply or is missing."""

    text: str
    unit: str
    status: Status

    @property
    def value(self) -> float | str | Message | None:
        """The entry as a number in its printed unit, a translated text, or a code."""
        if self.text.startswith("@"):
            return Message(self.text[1:])
        return float(self.text) if _NUMBER.fullmatch(self.text) else self.text or None

    def number(self, unit: str | None = None) -> float:
        """The entry as a number, converted to `unit` if one is given."""
        return float(self.text) if unit is None else convert(float(self.text), self.unit, unit)

    def optional(self, unit: str | None = None) -> float | None:
        """As `number`, but None for an empty or missing entry."""
        return self.number(unit) if self.text else None


Row = Mapping[str, Cell]


@dataclass(frozen=True)
class Table:
    """A catalog table: its source, the printed unit of each column, and its rows."""

    name: str
    source: Source
    units: Mapping[str, str]
    rows: tuple[Row, ...]

    @property
    def title(self) -> Message:
        folder, _, stem = self.name.partition("/")
        return Message(f"{folder}.table_{stem}")

    def label(self, column: str) -> Message:
        return Message(f"{self.name.partition('/')[0]}.column_{column}")

    def where(self, **wanted: str) -> tuple[Row, ...]:
        """The rows whose entries read as given."""
        return tuple(row for row in self.rows if all(row[key].text == text for key, text in wanted.items()))

    def row(self, **wanted: str) -> Row:
        """The one row whose entries read as given."""
        (found,) = self.where(**wanted)
        return found


def _cell(text: str, unit: str) -> Cell:
    if text == "?":
        return Cell("", unit, "missing")
    if text.endswith("*"):
        return Cell(text[:-1], unit, "inferred")
    return Cell(text, unit, "printed")


@cache
def table(name: str) -> Table:
    """The table `catalog/<name>.csv`, such as `hdr/blocks`."""
    lines = (ROOT / f"{name}.csv").read_text("utf-8").splitlines()
    notes = (line[1:].strip().partition(": ") for line in lines if line.startswith("#"))
    source = Source(**{key: text for key, _, text in notes if key != "note"})
    header, *records = csv.reader(line for line in lines if line and not line.startswith("#"))
    units = {match[1]: match[2] or "" for column in header if (match := _HEADER.fullmatch(column))}
    rows = tuple(
        MappingProxyType({key: _cell(text, units[key]) for key, text in zip(units, record, strict=True)})
        for record in records
    )
    return Table(name, source, MappingProxyType(units), rows)


def table_names() -> list[str]:
    """The name of every table."""
    return sorted(f"{path.parent.name}/{path.stem}" for path in ROOT.glob("*/*.csv"))
