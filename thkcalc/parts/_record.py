"""What every part has.

A member that is described by a comment, not a docstring, serves the other layers and is not released.
"""

import dataclasses
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import ClassVar, NamedTuple

from thkcalc._core.display import number, quantity, unit_text
from thkcalc._core.messages import Message, localize, say
from thkcalc._core.sources import Source
from thkcalc._io.catalog import Status
from thkcalc.parts._discrepancies import Discrepancy, touching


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

    def with_printed(self, lang: str | None = None) -> str:
        # The value, and beside it the printed one if that has another unit.
        if not self.printed or self.printed_unit == self.unit:
            return self.text(lang)
        printed = f"{self.printed} {unit_text(self.printed_unit)}"
        return say("parts.printed_as", lang, value=self, printed=printed)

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

    def field_rows(self) -> list[tuple[str, str]]:
        # Each field's symbol and meaning, in the current language.
        return [(field.symbol or say("parts.no_symbol"), field.meaning.text()) for field in self.fields]

    def source_marks(self) -> dict[Source, str]:
        # The mark that stands for each source of its data, in the order of first use.
        used = dict.fromkeys(datum.source for datum in self.data.values())
        return {source: f"[{count}]" for count, source in enumerate(used, 1)}

    def as_html(self) -> str:
        # Its number explained, notes, data, discrepancies and sources.
        from thkcalc.parts._html import html_table

        marks = self.source_marks()
        notes = [(str(count), note.text()) for count, note in enumerate(self.notes, 1)]
        data = [
            (each.label.text(), f"{each.with_printed()} {marks[each.source]}") for each in self.data.values()
        ]
        faults = [(item.title.text(), " ".join(item.explained())) for item in self.discrepancies]
        return html_table(
            {
                self.number: self.field_rows(),
                say("parts.notes"): notes,
                say("parts.data"): data,
                say("parts.discrepancies"): faults,
                say("parts.sources"): [(mark, str(source)) for source, mark in marks.items()],
            }
        )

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
        return self.as_html()
