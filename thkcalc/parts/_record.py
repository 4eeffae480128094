"""What every part has, and the step from a table's row to a part's data."""

import dataclasses
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from types import MappingProxyType
from typing import Any, ClassVar, NamedTuple

from thkcalc._core.display import number, quantity, unit_text
from thkcalc._core.messages import Message, localize, say
from thkcalc._core.sources import Source
from thkcalc._io.catalog import Cell, Row, Status, table
from thkcalc.parts._discrepancies import Discrepancy, touching

# Printed units that are not working units.
_WORKING = {"kN": "N", "kN*m": "N*m", "N*mm": "N*m", "um": "mm", "g": "kg"}
# Columns that find a row, and say nothing about the part.
_KEYS = {"number", "model", "size", "block_type", "group", "series", "symbol", "size_from", "size_to"}


@dataclass(frozen=True)
class Datum:
    """One thing known about a part. `str()` gives its value, marked if it is inferred or missing.

    Attributes:
        value: A number in `unit`, a tuple of them, a code such as `M5`, or words. None if missing.
        unit: The working unit; empty for a bare number, a code or words.
        status: `printed`, `inferred` from other values, or `missing`.
        label: What the value is, with the catalog's symbol.
        source: Where the value is printed, or should have been.
        printed: The number or code as the catalog's table has it; empty for anything else.
        printed_unit: The unit of `printed`.
    """

    value: float | tuple[float, ...] | str | Message | None
    unit: str
    status: Status
    label: Message
    source: Source
    printed: str = ""
    printed_unit: str = ""

    def text(self, lang: str | None = None) -> str:
        """The value and its unit in `lang`."""
        if self.value is None:
            return say("common.missing", lang)
        if isinstance(self.value, float):
            shown = quantity(self.value, self.unit, "given")
        elif isinstance(self.value, tuple):
            shown = f"{', '.join(number(item, 'given') for item in self.value)} {unit_text(self.unit)}"
        else:
            shown = localize(self.value, lang)
        return say("parts.inferred", lang, value=shown) if self.status == "inferred" else shown

    def __str__(self) -> str:
        return self.text()


class Field(NamedTuple):
    """One field of a part number: a fixed `name` such as `seals`, its `symbol`, and what that means."""

    name: str
    symbol: str
    meaning: Message


@dataclass(frozen=True)
class Part(ABC):
    """What screws, support units, guides and slides have in common.

    Attributes:
        kind: `screw`, `support`, `guide` or `slide`.
        number: The part number in its canonical form, which has no spaces.
        model: The number without lengths and options.
        notes: What to know before ordering this number.
    """

    kind: ClassVar[str]
    number: str
    model: str
    notes: tuple[Message, ...] = dataclasses.field(repr=False, compare=False)

    @cached_property
    def data(self) -> Mapping[str, Datum]:
        """Everything known about the part, each value with its status and source."""
        return MappingProxyType(self._data())

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        """The number, field by field. A field with an empty symbol explains what leaving it out means."""
        return tuple(self._fields())

    @cached_property
    def discrepancies(self) -> tuple[Discrepancy, ...]:
        """The faults of the catalog text that touch this part."""
        return touching(self.model, {field.symbol for field in self.fields})

    @abstractmethod
    def _data(self) -> dict[str, Datum]: ...

    @abstractmethod
    def _fields(self) -> list[Field]: ...

    def __str__(self) -> str:
        return self.number

    def __getstate__(self) -> dict[str, object]:
        # The cached views cannot be pickled or copied, and are rebuilt on demand.
        return {field.name: getattr(self, field.name) for field in dataclasses.fields(self)}

    def _repr_html_(self) -> str:
        from thkcalc.parts._show import as_html

        return as_html(self)


@cache
def index(name: str) -> Mapping[str, Row]:
    """The rows of a table, by the entry in their first column."""
    rows = table(name).rows
    first = next(iter(rows[0]))
    return {row[first].text: row for row in rows}


def working(cell: Cell) -> float:
    """A table's entry in its working unit."""
    return cell.number(_WORKING.get(cell.unit))


def numbers(name: str, key: str | None, columns: str) -> dict[str, Any]:
    """The space-separated `columns` of a row, as arguments for a record. A table of one row needs no key."""
    row = table(name).row() if key is None else index(name)[key]
    return {column: working(row[column]) for column in columns.split()}


def datum(name: str, row: Row, column: str, label: Message | None = None) -> Datum:
    """One entry of the table `name`."""
    source, cell = table(name), row[column]
    value = working(cell) if isinstance(cell.value, float) else cell.value
    printed = "" if isinstance(value, Message) else cell.text
    unit = _WORKING.get(cell.unit, cell.unit)
    return Datum(value, unit, cell.status, label or source.label(column), source.source, printed, cell.unit)


def read(name: str, key: str | Row | None = None) -> dict[str, Datum]:
    """Every entry that applies in a row: the one given, the one with this key, or the only one."""
    row = table(name).row() if key is None else index(name)[key] if isinstance(key, str) else key
    return {
        column: datum(name, row, column)
        for column, cell in row.items()
        if column not in _KEYS and (cell.text or cell.status == "missing")
    }


def band(name: str, column: str, value: float) -> Row | None:
    """The first row whose upper bound, in `column`, is not below `value`."""
    return next((row for row in table(name).rows if value <= row[column].number()), None)
