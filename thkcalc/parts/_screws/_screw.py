"""BNK ball screws as records."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from types import MappingProxyType
from typing import Any, ClassVar

from thkcalc._core.messages import Message
from thkcalc._core.sources import Source
from thkcalc._io.catalog import table
from thkcalc.parts._record import Datum, Field, Part
from thkcalc.parts._rows import index, numbers, working
from thkcalc.parts._screws._data import rated_in_leaflet, screw_data, shaft_row, travel_error
from thkcalc.parts._screws._editions import current, edition_datum, holding
from thkcalc.parts._screws._support import SupportUnit, support_unit
from thkcalc.parts._screws._symbols import Symbols, forms, printed_numbers, size_digits, split, usual_numbers

_MODEL = "diameter lead root_diameter ball_center_diameter nut_mass"
_RATINGS = ("dynamic_rating", "static_rating", "rigidity")


@dataclass(frozen=True)
class Screw(Part):
    """A BNK ball screw. A bare model such as `BNK0801` has no length, so what depends on length is None.

    The ratings go by clearance. A bare model has those of its tightest class, which are the lowest.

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
        preload_torque: Maximum, N*m. 0 for a nut with clearance; None if unknown.
        guideline_speed: THK's guideline for the maximum speed, min^-1.
        max_temperature: degC.
        regrease_distance: km.
        sealed: Whether the nut has labyrinth seals, or end caps that act as such. None if unknown.
        stroke: mm.
        thread_length: L1, mm.
        shaft_length: Overall length L3, mm.
        travel_error: Representative travel error to either side, mm. For grade C7, the error over the
            whole thread, inferred from that per 300 mm.
        fluctuation: mm. Grade C7 has none specified.
        clearance: The class of axial clearance, such as `G0`.
        axial_clearance: The most that this class allows, mm. 0 for G0.
        accuracy: The grade of lead accuracy: `C3`, `C5` or `C7`. Empty for a bare model.
        stainless: Whether it is the stainless steel form, `M`.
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
    preload_torque: float | None
    guideline_speed: float
    max_temperature: float
    regrease_distance: float
    sealed: bool | None
    stroke: float | None = None
    thread_length: float | None = None
    shaft_length: float | None = None
    travel_error: float | None = None
    fluctuation: float | None = None
    clearance: str = "G0"
    axial_clearance: float = 0.0
    accuracy: str = ""
    stainless: bool = False

    @property
    def old_edition(self) -> bool:
        # Whether only the catalog of 2006 lists it.
        return not current("models" if self.stroke is None else "screws", self.number)

    @property
    def free_length(self) -> float | None:
        # L2, between the shoulders that the bearings sit against, mm.
        symbols = split(self.number)
        return shaft_row(symbols)["dim_l2"].number() if symbols else None

    @property
    def forms(self) -> tuple["Screw", ...]:
        # The same shaft in every grade, clearance and material. `screws()` leaves out most GT and all M.
        symbols = split(self.number)
        return tuple(map(screw_of, forms(self.model, symbols.length))) if symbols else ()

    @property
    def grease_known(self) -> bool:
        # Whether a catalog names the grease that it comes with.
        return current("models", self.model)

    @property
    def guideline_source(self) -> Source:
        # Where `guideline_speed` is printed.
        return table("bnk/guideline_speed").source

    @cached_property
    def supports(self) -> Mapping[str, tuple[SupportUnit, SupportUnit | None]]:
        """For `EK` and `FK`: the fixed unit, and the unit at the other end (None up to BNK0601)."""
        row = index(holding("support_pairs", self.model))[self.model]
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
        data = screw_data(self.model, self.clearance, split(self.number))
        if self.old_edition:
            data["edition"] = edition_datum(data["nut_diameter"].source)
        return data

    def _fields(self) -> list[Field]:
        diameter, lead = size_digits(self.model)
        fields = [
            Field("series", "BNK", Message("bnk.field_series")),
            Field("diameter", diameter, Message("bnk.field_diameter", diameter=self.diameter)),
            Field("lead", lead, Message("bnk.field_lead", lead=self.lead)),
        ]
        if not (symbols := split(self.number)):
            return fields
        row = index(holding("models", self.model))[self.model]
        circuits = Message("bnk.field_circuits", rows=row["rows"].text, turns=row["turns"].text)
        clearance = Message("bnk.field_clearance")
        if self.axial_clearance:
            clearance = Message("bnk.field_play", clearance=self.axial_clearance)
        length = Message("bnk.field_length", length=self.shaft_length, stroke=self.stroke)
        fields += [
            Field("circuits", f"-{symbols.circuits}", circuits),
            Field("seals", symbols.seals, _seal(self.model) or Message("bnk.field_seal_unknown")),
            Field("clearance", self.clearance, clearance),
            Field("length", f"+{symbols.length}L", length),
            Field("accuracy", self.accuracy, Message("bnk.field_accuracy", grade=self.accuracy)),
            Field("shaft_ends", "Y", Message("bnk.field_ends")),
        ]
        if self.stainless:
            fields.append(Field("material", "M", Message("bnk.field_stainless")))
        return fields


def _seal(model: str) -> Message | None:
    seal = index(holding("seals", model))[model]["seal"].value
    return seal if isinstance(seal, Message) else None


@cache
def _nut(model: str, clearance: str) -> Mapping[str, Any]:
    """The values that all lengths share."""
    torque: float | None
    if rated_in_leaflet(model, clearance):
        row = index("bnk/models")[model]
        torque = working(index("bnk/preload_torque")[model]["preload_torque"])
    else:
        row = table("bnk/ratings_2006").row(model=model, clearance=clearance)
        torque = row["preload_torque"].optional() if row["preload_torque"].applies else 0.0
    seal = _seal(model)
    return {
        "clearance": clearance,
        "preload_torque": torque,
        "sealed": seal != Message("bnk.no_seal") if seal else None,
        **{name: working(row[name]) for name in _RATINGS},
        **numbers(holding("models", model), model, _MODEL),
        **numbers(holding("clearance", clearance), clearance, "axial_clearance"),
        **numbers("bnk/dn_limit", None, "dn_limit"),
        **numbers("bnk/guideline_speed", None, "guideline_speed"),
        **numbers("bnk/temperature", None, "max_temperature"),
        **numbers("bnk/grease", None, "regrease_distance"),
    }


@cache
def _model_notes(model: str) -> tuple[Message, ...]:
    pairs = index(holding("support_pairs", model))[model]
    notes = []
    if not current("models", model):
        old_units = not current("ek", pairs["ek"].text)
        notes.append(Message("bnk.note_2006_with_units" if old_units else "bnk.note_2006"))
    if not pairs["ef"].text:
        notes.append(Message("bnk.note_fixed_free"))
    return tuple(notes)


@cache
def bare_screw(model: str) -> Screw:
    """The record of a model that we have, without a length."""
    usual = usual_numbers(model)
    clearance = usual[0].clearance
    if current("models", model):
        note = Message("bnk.note_bare", numbers=[str(symbols) for symbols in usual])
    else:
        note = Message("bnk.note_bare_2006", clearance=clearance, number=str(usual[0]), model=model)
    return Screw(model, model, (*_model_notes(model), note), **_nut(model, clearance))


@cache
def screw_of(symbols: Symbols) -> Screw:
    """The record of a full number that we have."""
    number, model, shaft = str(symbols), symbols.model, shaft_row(symbols)
    notes = list(_model_notes(model))
    if current("models", model) and not current("screws", number):
        notes.insert(0, Message("bnk.note_2006_form"))
    if symbols.stainless:
        notes.append(Message("bnk.note_stainless"))
    return Screw(
        number,
        model,
        tuple(notes),
        **_nut(model, symbols.clearance),
        stroke=shaft["stroke"].number(),
        thread_length=shaft["thread_length"].number(),
        shaft_length=shaft["shaft_length"].number(),
        travel_error=travel_error(shaft),
        fluctuation=shaft["fluctuation"].optional(),
        accuracy=symbols.accuracy,
        stainless=bool(symbols.stainless),
    )


@cache
def screws() -> tuple[Screw, ...]:
    """The 307 screws of THK's tables: the 25 stock parts, then those of 2006, each by model and stroke.

    `resolve` also takes the forms that THK's notes add: clearance GT in place of G0, and stainless steel.
    """
    return tuple(map(screw_of, printed_numbers()))
