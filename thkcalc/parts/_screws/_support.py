"""The support units that hold the ends of a ball screw."""

import string
from dataclasses import dataclass
from functools import cache
from typing import ClassVar, Literal

from thkcalc._core.messages import Message
from thkcalc._io.catalog import table
from thkcalc.parts._record import Datum, Field, Part
from thkcalc.parts._rows import index, numbers, read, working
from thkcalc.parts._screws._editions import both, current, edition_datum, holding

_SERIES = ("EK", "EF", "FK", "FF", "BK", "BF")


@dataclass(frozen=True)
class SupportUnit(Part):
    """A bearing unit for one end of a ball screw.

    Attributes:
        side: `fixed` (EK, FK, BK) or `supported` (EF, FF, BF).
        journal_diameter: Diameter of the shaft end that it takes, mm.
        mass: kg.
        dynamic_rating: N: axial on the fixed side, radial on the supported side.
        permissible_load: Permissible static axial load, N. Fixed side only.
        rigidity: Axial rigidity, N/um. Fixed side only.
        static_rating: Radial static rating, N. Supported side only.
    """

    kind: ClassVar[str] = "support"
    side: Literal["fixed", "supported"]
    journal_diameter: float
    mass: float
    dynamic_rating: float
    permissible_load: float | None = None
    rigidity: float | None = None
    static_rating: float | None = None

    @property
    def old_edition(self) -> bool:
        # Whether only the catalog of 2006 lists it.
        return _body_table(self.model).endswith("2006")

    def _data(self) -> dict[str, Datum]:
        series, _ = series_and_size(self.model)
        bearing = read(holding(f"{self.side}_bearings", self.model), self.model)
        data = {key.removeprefix("radial_"): value for key, value in bearing.items()}
        data |= self._screws("screws", "bnk/support_pairs", Message("bnk.fits"))
        data |= read(_body_table(self.model), self.model)
        if not series.startswith("F"):
            data |= read(holding("support_tolerances", series), series)
        data |= self._screws("screws_2006", "bnk/support_pairs_2006", Message("bnk.fits_2006"))
        data |= self._partners()
        if self.old_edition:
            data["edition"] = edition_datum(data["mass"].source)
        return data

    def _screws(self, key: str, name: str, label: Message) -> dict[str, Datum]:
        """The BNK models that the table `name` pairs it with, if any."""
        pairs = table(name)
        fits = [row["model"].text for row in pairs.rows if self.model in (cell.text for cell in row.values())]
        return {key: Datum(", ".join(fits), "", "printed", label, pairs.source)} if fits else {}

    def _partners(self) -> dict[str, Datum]:
        """The unit for the shaft's other end."""
        if self.side == "fixed":
            return read("bnk/support_partners", self.model)
        pairs = table("bnk/support_partners")
        fixed = ", ".join(row["model"].text for row in pairs.where(partner=self.model))
        return {"partner": Datum(fixed, "", "printed", pairs.label("partner"), pairs.source)}

    def _fields(self) -> list[Field]:
        series, size = series_and_size(self.model)
        return [
            Field("series", series, Message(f"bnk.series_{series.lower()}")),
            Field("size", size, Message("bnk.field_support_size", diameter=self.journal_diameter)),
        ]


def series_and_size(model: str) -> tuple[str, str]:
    """EK and 6 for EK6."""
    series = model.rstrip(string.digits)
    return series, model.removeprefix(series)


def _body_table(model: str) -> str:
    series, _ = series_and_size(model)
    in_leaflet = current("fixed_bearings" if series.endswith("K") else "supported_bearings", model)
    return f"bnk/{series.lower()}" if in_leaflet else f"bnk/{series.lower()}_2006"


def is_support_unit(model: str) -> bool:
    return model in index(_body_table(model))


@cache
def support_unit(model: str) -> SupportUnit:
    """The record of a model that we have."""
    series, _ = series_and_size(model)
    name = _body_table(model)
    body = numbers(name, model, "journal_diameter mass")
    notes: tuple[Message, ...] = (Message("bnk.note_2006"),) if name.endswith("2006") else ()
    if series.startswith("B"):
        notes += (Message("bnk.note_general_unit"),)
    if series.endswith("K"):
        axial = numbers(holding("fixed_bearings", model), model, "dynamic_rating permissible_load rigidity")
        return SupportUnit(model, model, notes, "fixed", **body, **axial)
    row = index(holding("supported_bearings", model))[model]
    dynamic, static = working(row["radial_dynamic_rating"]), working(row["radial_static_rating"])
    return SupportUnit(model, model, notes, "supported", **body, dynamic_rating=dynamic, static_rating=static)


@cache
def support_units() -> tuple[SupportUnit, ...]:
    """The 49 support units, smallest first."""

    def place(model: str) -> tuple[int, int]:
        series, size = series_and_size(model)
        return int(size), _SERIES.index(series)

    return tuple(map(support_unit, sorted(both("fixed_bearings") + both("supported_bearings"), key=place)))
