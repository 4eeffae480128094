"""BNK ball screws as records."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from types import MappingProxyType
from typing import ClassVar

from thkcalc._core.messages import Message
from thkcalc._core.sources import Source
from thkcalc._io.catalog import table
from thkcalc.parts._record import Datum, Field, Part
from thkcalc.parts._rows import band, datum, index, numbers, read
from thkcalc.parts._screws._support import SupportUnit, support_unit

_MODEL = "diameter lead root_diameter ball_center_diameter dynamic_rating static_rating rigidity nut_mass"
_SHAFT = "stroke thread_length shaft_length travel_error fluctuation"


@dataclass(frozen=True)
class Screw(Part):
    """A BNK ball screw. A bare model such as `BNK0801` has no length, so what depends on length is None.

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
        clearance: The class of axial clearance, such as `G0`.
        axial_clearance: The most that this class allows, mm. 0 for G0.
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
    clearance: str = "G0"
    axial_clearance: float = 0.0

    @property
    def free_length(self) -> float | None:
        # L2, between the shoulders that the bearings sit against, mm.
        return None if self.stroke is None else index("bnk/screws")[self.number]["dim_l2"].number()

    @property
    def guideline_source(self) -> Source:
        # Where `guideline_speed` is printed.
        return table("bnk/guideline_speed").source

    @cached_property
    def supports(self) -> Mapping[str, tuple[SupportUnit, SupportUnit | None]]:
        """For `EK` and `FK`: the fixed unit, and the unit at the other end (None for BNK0601)."""
        row = index("bnk/support_pairs")[self.model]
        pairs = {}
        for series, fixed, far in (("EK", row["ek"], row["ef"]), ("FK", row["fk"], row["ff"])):
            pairs[series] = (support_unit(fixed.text), support_unit(far.text) if far.text else None)
        return MappingProxyType(pairs)

    @property
    def mounting(self) -> str:
        # How its own support units hold the shaft.
        _, far_unit = self.supports["EK"]
        return "fixed-supported" if far_unit else "fixed-free"

    @property
    def regrease_months(self) -> tuple[str, str]:
        # The least and the most, as printed.
        row = table("bnk/grease").row()
        return row["regrease_months_min"].text, row["regrease_months_max"].text

    def _data(self) -> dict[str, Datum]:
        data = read("bnk/models", self.model)
        if self.stroke is None:
            strokes = tuple(screw.stroke for screw in lengths_of(self.model) if screw.stroke)
            source = table("bnk/screws").source
            data["strokes"] = Datum(strokes, "mm", "printed", Message("bnk.strokes"), source)
        else:
            data |= read("bnk/screws", self.number)
        for name in ("bnk/clearance", "bnk/dn_limit", "bnk/guideline_speed"):
            data |= read(name)
        data |= read("bnk/preload_torque", self.model)
        for name in ("journal_runout", "journal_squareness"):
            if row := band(f"bnk/{name}", "diameter_up_to", self.diameter):
                data[name] = datum(f"bnk/{name}", row, name)
        data |= read("bnk/support_pairs", self.model)
        data |= read("bnk/seals", self.model)
        data |= read("bnk/grease")
        data |= read("bnk/temperature")
        return data

    def _fields(self) -> list[Field]:
        diameter, lead = size_digits(self.model)
        fields = [
            Field("series", "BNK", Message("bnk.field_series")),
            Field("diameter", diameter, Message("bnk.field_diameter", diameter=self.diameter)),
            Field("lead", lead, Message("bnk.field_lead", lead=self.lead)),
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


def size_digits(model: str) -> tuple[str, str]:
    """The two digits of the diameter, and the two of the lead: 08 and 01 for BNK0801."""
    digits = model.removeprefix("BNK")
    return digits[:2], digits[2:4]


@cache
def screw_numbered(number: str) -> Screw:
    """The record of a full number or a bare model that the catalog has."""
    model, _, _ = number.partition("-")
    notes = []
    if not index("bnk/support_pairs")[model]["ef"].text:
        notes.append(Message("bnk.note_fixed_free"))
    if number == model:
        notes.append(Message("bnk.note_bare", numbers=[screw.number for screw in lengths_of(model)]))
    shaft = {} if number == model else numbers("bnk/screws", number, _SHAFT)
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
        **shaft,
    )


def lengths_of(model: str) -> list[Screw]:
    """The screws of one model."""
    return [screw_numbered(number) for number in index("bnk/screws") if number.startswith(model)]


@cache
def screws() -> tuple[Screw, ...]:
    """The 25 screws that can be ordered, by model and then by stroke."""
    return tuple(map(screw_numbered, index("bnk/screws")))
