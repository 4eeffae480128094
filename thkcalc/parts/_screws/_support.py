"""The support units that hold the ends of a BNK screw."""

import string
from dataclasses import dataclass
from functools import cache
from typing import ClassVar, Literal

from thkcalc._core.messages import Message
from thkcalc._io.catalog import table
from thkcalc.parts._record import Datum, Field, Part
from thkcalc.parts._rows import index, numbers, read, working

_SERIES = ("EK", "EF", "FK", "FF")


@dataclass(frozen=True)
class SupportUnit(Part):
    """A bearing unit for one end of a BNK screw.

    Attributes:
        side: `fixed` (EK, FK) or `supported` (EF, FF).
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

    def _data(self) -> dict[str, Datum]:
        series, _ = series_and_size(self.model)
        pairs = table("bnk/support_pairs")
        bearing = read(f"bnk/{self.side}_bearings", self.model)
        data = {key.removeprefix("radial_"): value for key, value in bearing.items()}
        fits = ", ".join(row["model"].text for row in pairs.where(**{series.lower(): self.model}))
        data["screws"] = Datum(fits, "", "printed", Message("bnk.fits"), pairs.source)
        data |= read(f"bnk/{series.lower()}", self.model)
        if series in index("bnk/support_tolerances"):
            data |= read("bnk/support_tolerances", series)
        return data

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


@cache
def support_unit(model: str) -> SupportUnit:
    """The record of a model that the catalog has."""
    series, _ = series_and_size(model)
    body = numbers(f"bnk/{series.lower()}", model, "journal_diameter mass")
    if model in index("bnk/fixed_bearings"):
        axial = numbers("bnk/fixed_bearings", model, "dynamic_rating permissible_load rigidity")
        return SupportUnit(model, model, (), "fixed", **body, **axial)
    row = index("bnk/supported_bearings")[model]
    dynamic, static = working(row["radial_dynamic_rating"]), working(row["radial_static_rating"])
    return SupportUnit(model, model, (), "supported", **body, dynamic_rating=dynamic, static_rating=static)


@cache
def support_units() -> tuple[SupportUnit, ...]:
    """The 17 support units, smallest first."""
    models = (model for series in _SERIES for model in index(f"bnk/{series.lower()}"))
    return tuple(
        map(support_unit, sorted(models, key=lambda model: int(model.lstrip(string.ascii_uppercase))))
    )
