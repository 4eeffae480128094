"""The reader of the tables in `catalog/`, whose format `catalog/README.md` describes."""

import csv
import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from itertools import starmap
from pathlib import Path
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from thkcalc._core.messages import Message, area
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
            return Message(self.text.removeprefix("@"))
        if _NUMBER.fullmatch(self.text):
            return float(self.text)
        return self.text or None

    @property
    def applies(self) -> bool:
        """Whether the part has this value, known or not."""
        return bool(self.text) or self.status == "missing"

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
    def key_column(self) -> str:
        """The first column, which names each row."""
        return next(iter(self.units))

    @property
    def title(self) -> Message:
        folder, _, stem = self.name.partition("/")
        return wording(folder, f"table_{stem}")

    def label(self, column: str) -> Message:
        folder, _, _ = self.name.partition("/")
        if re.fullmatch(f"{folder}[0-9]+w?", column):  # A column for one size, such as hdr25 or srs9w.
            return Message("parts.size_column", size=column.upper())
        return wording(folder, f"column_{column}")

    def where(self, **wanted: str) -> tuple[Row, ...]:
        """The rows whose entries read as given."""
        return tuple(row for row in self.rows if all(row[key].text == text for key, text in wanted.items()))

    def row(self, **wanted: str) -> Row:
        """The one row whose entries read as given."""
        (found,) = self.where(**wanted)
        return found


@cache
def _cell(text: str, unit: str) -> Cell:
    if text == "?":
        return Cell("", unit, "missing")
    if text.endswith("*"):
        return Cell(text.removesuffix("*"), unit, "inferred")
    return Cell(text, unit, "printed")


@cache
def table(name: str) -> Table:
    """The table `catalog/<name>.csv`, such as `hdr/blocks`."""
    lines = (ROOT / f"{name}.csv").read_text("utf-8").splitlines()
    cited = {}
    for line in lines:
        if line.startswith("#") and not line.startswith("# note:"):
            key, _, text = line.removeprefix("#").strip().partition(": ")
            cited[key] = text
    header, *records = csv.reader(line for line in lines if line and not line.startswith("#"))
    units = {match[1]: match[2] or "" for column in header if (match := _HEADER.fullmatch(column))}
    cells = (starmap(_cell, zip(record, units.values(), strict=True)) for record in records)
    rows = tuple(MappingProxyType(dict(zip(units, row, strict=True))) for row in cells)
    return Table(name, Source(**cited), MappingProxyType(units), rows)


def table_names(folder: str = "*") -> list[str]:
    """The name of every table, or of those in one folder."""
    return sorted(f"{path.parent.name}/{path.stem}" for path in ROOT.glob(f"{folder}/*.csv"))


@cache
def series_folders() -> tuple[str, ...]:
    """The folders that declare a series of parts."""
    return tuple(sorted(path.parent.name for path in ROOT.glob("*/series.toml")))


@cache
def declaration(folder: str) -> Mapping[str, Any]:
    """What `catalog/<folder>/series.toml` says."""
    return tomllib.loads((ROOT / folder / "series.toml").read_text("utf-8"))


def wording(folder: str, entry: str, /, **args: object) -> Message:
    """A folder's own wording of `entry`, or else that of its grammar. Either may name the `{series}`."""
    if folder not in series_folders():
        return Message(f"{folder}.{entry}", **args)
    declared = declaration(folder)
    owner = folder if entry in area(folder) else declared["grammar"]
    return Message(f"{owner}.{entry}", series=declared["prefixes"][0], **args)
