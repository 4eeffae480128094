"""LS, LSP and LSC slides as records."""

from dataclasses import dataclass, replace
from functools import cache
from typing import ClassVar

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.parts._record import Datum, Field, Part
from thkcalc.parts._rows import index, numbers, read, working

_SERIES = ("LS", "LSP", "LSC")
_OPTIONS = {"B": "unit_base", "S": "stopper", "L": "limit_switches"}


@dataclass(frozen=True)
class Slide(Part):
    """A linear ball slide. The values from `thrust` on are None except for an LSC.

    Attributes:
        series: `LS`, `LSP` or `LSC`.
        options: `B`, `BS`, `BSL` or empty.
        external_stopper: Whether it has the S option.
        stroke: mm.
        dynamic_rating: C for 50 km, N.
        static_rating: C0, N.
        moment_a: Permissible static pitch moment, N*m.
        moment_b: Permissible static yaw moment, N*m.
        moment_c: Permissible static roll moment, N*m.
        height: mm, without a unit base.
        width: mm.
        length: mm.
        mass: kg, without options.
        max_temperature: degC.
        thrust: The cylinder's printed thrust at `thrust_pressure`, N.
        thrust_pressure: kPa.
        bore: mm.
        min_pressure: kPa.
        max_pressure: kPa.
        min_speed: mm/s.
        max_speed: mm/s.
    """

    kind: ClassVar[str] = "slide"
    series: str
    options: str
    external_stopper: bool
    stroke: float
    dynamic_rating: float
    static_rating: float
    moment_a: float
    moment_b: float
    moment_c: float
    height: float
    width: float
    length: float
    mass: float
    max_temperature: float
    thrust: float | None = None
    thrust_pressure: float | None = None
    bore: float | None = None
    min_pressure: float | None = None
    max_pressure: float | None = None
    min_speed: float | None = None
    max_speed: float | None = None

    @property
    def has_rack(self) -> bool:
        # Whether a rack and pinion keeps the ball cage from creeping.
        return self.series != "LS"

    @property
    def has_cylinder(self) -> bool:
        # Whether it is driven by its own air cylinder.
        return self.series == "LSC"

    def variant(self, like: "Slide | None") -> "Slide":
        # This slide with the options of `like`. Raises InputError if it cannot be ordered so.
        return slide_with(self.series, self.model, like.options if like else "")

    def _data(self) -> dict[str, Datum]:
        name = f"slides/{self.series.lower()}"
        data = {}
        for key, value in read(name, self.model).items():
            if key == "moment_ab":
                data["moment_a"] = replace(value, label=Message("slides.moment_a"))
                data["moment_b"] = replace(value, label=Message("slides.moment_b"))
            else:
                data[key] = value
        if self.has_cylinder:
            data |= read("slides/cylinder") | read("slides/speed_controller")
        data |= read("slides/accuracy") | read("slides/tolerances", self.series)
        data |= read(f"{name}_dimensions", self.model)
        if self.has_cylinder:
            data |= read("slides/lsc_base_dimensions", self.model)
        if self.options:
            data |= read("slides/unit_base", self.model) | self._accessories()
        if "L" in self.options:
            data |= read("slides/limit_switch")
        listed = self.model in index("slides/mounting_screws")
        data |= read("slides/mounting_screws", self.model if listed else "@slides.other_models")
        return data | read("slides/temperature")

    def _accessories(self) -> dict[str, Datum]:
        # The list is printed for LSC1515 alone.
        counts = read("slides/accessories", self.options)
        del counts["option"]
        if self.model == "LSC1515":
            return counts
        return {key: replace(count, status="inferred") for key, count in counts.items()}

    def _fields(self) -> list[Field]:
        size = Message("slides.field_size", height=self.height, length=self.length, stroke=self.stroke)
        if self.has_cylinder:
            size = Message("slides.field_lsc_size", bore=self.bore, stroke=self.stroke)
        fields = [
            Field("series", self.series, Message(f"slides.series_{self.series.lower()}")),
            Field("size", self.model.removeprefix(self.series), size),
        ]
        for symbol in self.options:
            name = _OPTIONS[symbol]
            fields.append(Field(name, symbol, Message(f"slides.field_{name}")))
        return fields


@cache
def _slide(series: str, model: str, options: str = "") -> Slide:
    name = f"slides/{series.lower()}"
    values = numbers(name, model, "stroke dynamic_rating static_rating moment_c height width length mass")
    values["moment_a"] = values["moment_b"] = working(index(name)[model]["moment_ab"])
    values |= numbers("slides/temperature", None, "max_temperature")
    notes = [Message("slides.note_stopper")]
    if series == "LS":
        notes.append(Message("slides.note_creep"))
    if series == "LSC":
        values |= numbers(name, model, "thrust thrust_pressure bore")
        values |= numbers("slides/cylinder", None, "min_pressure max_pressure min_speed max_speed")
    if options:
        notes.append(Message("slides.note_unit_base"))
    return Slide(model + options, model, tuple(notes), series, options, "S" in options, **values)


@cache
def slides() -> tuple[Slide, ...]:
    """The 19 slides without options, by height, then width, then length."""
    found = (_slide(series, model) for series in _SERIES for model in index(f"slides/{series.lower()}"))
    return tuple(sorted(found, key=lambda slide: (slide.height, slide.width, slide.length)))


def slide_with(series: str, model: str, options: str) -> Slide:
    """A model that the catalog has, with these options. Raises InputError if it cannot be ordered so."""
    if not options:
        return _slide(series, model)
    if any(symbol not in _OPTIONS for symbol in options):
        raise InputError(Message("parts.not_covered", symbol=excerpt(options), after=model))
    if model not in index("slides/unit_base"):
        choices = list(index("slides/unit_base"))
        raise InputError(Message("slides.error_no_options", model=model, choices=choices))
    if options not in index("slides/accessories"):
        choices = [model + listed for listed in index("slides/accessories")]
        raise InputError(Message("slides.error_options", options=excerpt(options), choices=choices))
    return _slide(series, model, options)
