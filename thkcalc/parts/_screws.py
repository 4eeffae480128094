"""BNK ball screws and their part numbers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from types import MappingProxyType
from typing import ClassVar

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc._io.catalog import table
from thkcalc.parts._record import Datum, Field, Part, band, datum, index, numbers, read
from thkcalc.parts._supports import SupportUnit, support_unit

_MODEL = "diameter lead root_diameter ball_center_diameter dynamic_rating static_rating rigidity nut_mass"
_SHAFT = "stroke thread_length shaft_length travel_error fluctuation"


@dataclass(frozen=True)
class Screw(Part):
    """A BNK ball screw. A bare model such as `BNK0801` has no length, so its last five values are None.

    Attributes:
        diameter: Nominal shaft diameter, mm.
        lead: mm.
        root_diameter: mm.
        ball_center_diameter: mm.
        dynamic_rating: Ca, N.
        static_rating: C0a, N.
        rigidity: The nut's axial rigidity, N/um.
        nut_mass: kg.
        dn_limit: Limit of ball center diameter in mm times speed in min^-1.
        preload_torque: Maximum, N*m.
        guideline_speed: THK's guideline for the maximum speed, min^-1.
        max_temperature: degC.
        regrease_distance: km.
        sealed: Whether the nut has labyrinth seals.
        stroke: mm.
        thread_length: L1, mm.
        shaft_length: Overall length L3, mm.
        travel_error: Representative travel error to either side, mm.
        fluctuation: mm.
    """

    kind: ClassVar[str] = "screw"
    diameter: float
    lead: float
    root_diameter: float
    ball_center_diameter: float
    dynamic_rating: float
    static_rating: float
    rigidity: float
    nut_mass: float
    dn_limit: float
    preload_torque: float
    guideline_speed: float
    max_temperature: float
    regrease_distance: float
    sealed: bool
    stroke: float | None = None
    thread_length: float | None = None
    shaft_length: float | None = None
    travel_error: float | None = None
    fluctuation: float | None = None

    @cached_property
    def supports(self) -> Mapping[str, tuple[SupportUnit, SupportUnit | None]]:
        """For `EK` and `FK`: the fixed unit, and the unit at the other end (None for BNK0601)."""
        row = index("bnk/support_pairs")[self.model]
        return MappingProxyType(
            {
                fixed.upper(): (support_unit(row[fixed].text), support_unit(far) if far else None)
                for fixed, far in (("ek", row["ef"].text), ("fk", row["ff"].text))
            }
        )

    @property
    def mounting(self) -> str:
        return "fixed-supported" if self.supports["EK"][1] else "fixed-free"

    @property
    def regrease_months(self) -> tuple[str, str]:
        row = table("bnk/grease").row()
        return row["regrease_months_min"].text, row["regrease_months_max"].text

    def _data(self) -> dict[str, Datum]:
        data = read("bnk/models", self.model)
        if self.stroke is None:
            strokes = tuple(screw.stroke for screw in _lengths(self.model) if screw.stroke)
            source = table("bnk/screws").source
            data["strokes"] = Datum(strokes, "mm", "printed", Message("bnk.strokes"), source)
        else:
            data |= read("bnk/screws", self.number)
        data |= read("bnk/clearance") | read("bnk/dn_limit") | read("bnk/guideline_speed")
        data |= read("bnk/preload_torque", self.model)
        for name in ("journal_runout", "journal_squareness"):
            if row := band(f"bnk/{name}", "diameter_up_to", self.diameter):
                data[name] = datum(f"bnk/{name}", row, name)
        data |= read("bnk/support_pairs", self.model) | read("bnk/seals", self.model)
        return data | read("bnk/grease") | read("bnk/temperature")

    def _fields(self) -> list[Field]:
        fields = [
            Field("series", "BNK", Message("bnk.field_series")),
            Field("diameter", self.model[3:5], Message("bnk.field_diameter", diameter=self.diameter)),
            Field("lead", self.model[5:], Message("bnk.field_lead", lead=self.lead)),
        ]
        if self.shaft_length is None:
            return fields
        length = Message("bnk.field_length", length=self.shaft_length, stroke=self.stroke)
        seals = ("RR", Message("bnk.labyrinth")) if self.sealed else ("", Message("bnk.no_seal"))
        return [
            *fields,
            Field("circuits", "-3", Message("bnk.field_circuits")),
            Field("seals", *seals),
            Field("clearance", "G0", Message("bnk.field_clearance")),
            Field("length", f"+{self.shaft_length:g}L", length),
            Field("accuracy", "C5", Message("bnk.field_accuracy")),
            Field("shaft_ends", "Y", Message("bnk.field_ends")),
        ]


@cache
def _screw(number: str) -> Screw:
    model = number[:7]
    notes = [] if index("bnk/support_pairs")[model]["ef"].text else [Message("bnk.note_fixed_free")]
    if number == model:
        notes.append(Message("bnk.note_bare", numbers=[screw.number for screw in _lengths(model)]))
    return Screw(
        number,
        model,
        tuple(notes),
        sealed=index("bnk/seals")[model]["seal"].value == Message("bnk.labyrinth"),
        **numbers("bnk/models", model, _MODEL),
        **numbers("bnk/dn_limit", None, "dn_limit"),
        **numbers("bnk/preload_torque", model, "preload_torque"),
        **numbers("bnk/guideline_speed", None, "guideline_speed"),
        **numbers("bnk/temperature", None, "max_temperature"),
        **numbers("bnk/grease", None, "regrease_distance"),
        **({} if number == model else numbers("bnk/screws", number, _SHAFT)),
    )


def _lengths(model: str) -> list[Screw]:
    return [_screw(number) for number in index("bnk/screws") if number.startswith(model)]


@cache
def screws() -> tuple[Screw, ...]:
    """The 25 screws that can be ordered, by model and then by stroke."""
    return tuple(map(_screw, index("bnk/screws")))


def parse_screw(text: str) -> Screw:
    """The screw that normalized `text` names. It starts with a model that the catalog has."""
    model, rest = text[:7], text[7:].removeprefix("-").replace("GO", "G0")
    if rest in ("", "3"):
        return _screw(model)
    number = f"{model}-{rest.removesuffix('Y')}Y"
    if number in index("bnk/screws"):
        return _screw(number)
    made = _lengths(model)
    choices = [Message("bnk.with_stroke", number=screw.number, stroke=screw.stroke) for screw in made]
    length = re.search(r"\+([0-9]+(?:\.[0-9]+)?)", rest)
    if not length:
        raise InputError(Message("bnk.error_no_length", given=excerpt(text), choices=choices))
    for screw in made:
        if screw.shaft_length == float(length[1]):
            raise InputError(Message("bnk.error_symbols", given=excerpt(text), number=screw.number))
    raise InputError(Message("bnk.error_length", model=model, length=excerpt(length[1]), choices=choices))
