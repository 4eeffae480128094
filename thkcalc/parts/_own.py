"""A screw or a guide from a user's own catalog."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from thkcalc._core.messages import Message, say
from thkcalc._core.sources import Source
from thkcalc.parts._discrepancies import Discrepancy
from thkcalc.parts._record import Datum, Field, Part


@dataclass(frozen=True)
class _File(Source):
    """A user's file, cited in place of a publication."""

    def text(self, lang: str | None = None) -> str:
        return say("catalogs.source", lang, place=self.publication)


@dataclass(frozen=True)
class OwnPart(Part):
    """One row. Its number is the name in that row, which is plain text and follows no grammar.

    Attributes:
        values: By their keys in `ratings`, in working units.
        series: What `series` in a design calls it.
        file: The file's name, or empty for a part that the design itself rates.
        line: Its line in that file.
        described: The label and the unit of each key.
    """

    values: Mapping[str, float | str] = dataclasses.field(hash=False)
    series: str = ""
    file: str = ""
    line: int = 0
    described: Mapping[str, tuple[Message, str]] = dataclasses.field(
        default_factory=dict, repr=False, compare=False
    )

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"

    @property
    def discrepancies(self) -> tuple[Discrepancy, ...]:
        return ()

    def number_of(self, name: str) -> float | None:
        value = self.values.get(name)
        return value if isinstance(value, float) else None

    def _data(self) -> dict[str, Datum]:
        source = _File(self.place)
        data = {
            name: Datum(self.values[name], unit, "printed", label, source)
            for name, (label, unit) in self.described.items()
            if name in self.values
        }
        return data | {"catalog": Datum(self.file, "", "printed", Message("design.key_catalog"), source)}

    def _fields(self) -> list[Field]:
        return [Field("part", self.number, Message(f"catalogs.own_{self.kind}", series=self.series))]


class _OwnScrew(OwnPart):
    kind: ClassVar[str] = "screw"


class _OwnGuide(OwnPart):
    kind: ClassVar[str] = "guide"


def own_part(
    kind: str,
    name: str,
    values: Mapping[str, float | str],
    series: str = "",
    file: str = "",
    line: int = 0,
    described: Mapping[str, tuple[Message, str]] | None = None,
) -> OwnPart:
    notes = (Message("catalogs.note", file=file),) if file else ()
    record = _OwnScrew if kind == "screw" else _OwnGuide
    return record(name, name, notes, values, series, file, line, described or {})
