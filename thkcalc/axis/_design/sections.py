"""The sections and keys of a design file. What the file leaves out is None: checks apply the defaults."""

# ruff: noqa: RUF009 (key, number, vector and choice each return a dataclasses.field)

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from thkcalc._core import limits
from thkcalc._core.messages import Message
from thkcalc.axis._design.ratings import GuideRatings, ScrewRatings, of_guide, of_screw, of_slide
from thkcalc.axis._design.schema import Input, choice, key, number, vector
from thkcalc.parts import Guide, Screw, Slide
from thkcalc.units import Quantity

FORMAT = 1
Point = tuple[float, float, float]

ORIGIN: Point = (0.0, 0.0, 0.0)

_DOWN = {"horizontal": (0, 0, -1), "inverted": (0, 0, 1), "wall": (0, -1, 0), "vertical": (-1, 0, 0)}
_DURING = ("always", "moving", "out", "back")
_MOUNTINGS = ("fixed-free", "supported-supported", "fixed-supported", "fixed-fixed")
_ENVIRONMENTS = (
    "dust", "weld-spatter", "clean-room", "vacuum", "coolant", "water", "food", "small-vibration",
    "high-temperature", "high-speed",
)  # fmt: skip


@dataclass(frozen=True)
class Motion:
    orientation: str | None = choice("horizontal", "inverted", "wall", "vertical")
    stroke: float = number("mm", required=True)
    speed: float = number("mm/s", required=True)
    accel_time: float | None = number("s")
    acceleration: float | None = number("m/s^2")
    decel_time: float | None = number("s")
    cycles_per_minute: float | None = number("min^-1", bare=True)
    drive_at: tuple[float, float] | None = vector("mm", "yz")

    @property
    def down(self) -> Point:
        """The direction of gravity."""
        return _DOWN[self.orientation or "horizontal"]


@dataclass(frozen=True)
class Mass:
    name: str | None = key("text")
    mass: float = number("kg", closed=True, required=True)
    at: Point | None = vector("mm")
    during: str | None = choice(*_DURING)


@dataclass(frozen=True)
class Force:
    name: str | None = key("text")
    force: Point = vector("N", required=True)
    at: Point | None = vector("mm")
    during: str | None = choice(*_DURING)


@dataclass(frozen=True)
class Conditions:
    load_factor: float | None = number(low=1, closed=True)
    impact: bool | None = key("flag")
    machine: str | None = choice("general", "machine-tool")
    temperature: float | None = number("degC", low=-273.15)
    temperature_rise: float | None = number("K", closed=True)
    hardness_factor: float | None = number(high=1)
    temperature_factor: float | None = number(high=1)
    friction: float | None = number(high=1, closed=True)
    drag: float | None = number("N", closed=True)
    gravity: float | None = number("m/s^2", closed=True)
    environment: tuple[str, ...] = key("choices", choices=_ENVIRONMENTS)


@dataclass(frozen=True)
class Require:
    life: Quantity | None = key("life")
    static_safety: float | None = number(low=1, closed=True)
    positioning: float | None = number("mm")


@dataclass(frozen=True)
class ScrewSection:
    part: Screw | None = key("part", choices=("screw",))
    mounting: str | None = choice(*_MOUNTINGS)
    buckling_mounting: str | None = choice(*_MOUNTINGS)
    span: float | None = number("mm")
    support: str | None = choice("EK", "FK")
    efficiency: float | None = number(high=1)
    ratings: ScrewRatings | None = key("table", table=ScrewRatings)

    @cached_property
    def rated(self) -> ScrewRatings | None:
        """The ratings, wherever they come from."""
        return of_screw(self.part, self.support or "EK") if self.part else self.ratings


@dataclass(frozen=True)
class GuideSection:
    part: Guide | None = key("part", choices=("guide",))
    rails: int | None = number(low=1, high=2, closed=True, whole=True)
    blocks_per_rail: int | None = number(low=1, high=2, closed=True, whole=True)
    blocks_touch: bool | None = key("flag")
    block_spacing: float | None = number("mm")
    rail_spacing: float | None = number("mm")
    ratings: GuideRatings | None = key("table", table=GuideRatings)

    @cached_property
    def rated(self) -> GuideRatings | None:
        """The ratings, wherever they come from."""
        return of_guide(self.part) if self.part else self.ratings

    @property
    def per_rail(self) -> int:
        """Blocks on each rail: as given, else as the part number counts them, else one."""
        return self.blocks_per_rail or (self.part and self.part.blocks) or 1

    @property
    def blocks(self) -> int:
        return (self.rails or 1) * self.per_rail

    @property
    def sides(self) -> list[tuple[int, int]]:
        """The sign of x and of y for each block: along the +y rail, then back along the -y rail."""
        along = (-1, 1) if self.per_rail == 2 else (0,)
        if self.rails != 2:
            return [(x, 0) for x in along]
        return [(x, 1) for x in along] + [(x, -1) for x in reversed(along)]


@dataclass(frozen=True)
class SlideSection:
    part: Slide | None = key("part", choices=("slide",))
    pressure: float | None = number("kPa")
    drive: str | None = choice("screw", "pneumatic", "cam", "crank", "other")
    external_stopper: bool | None = key("flag")
    large_moment: bool | None = key("flag")

    @cached_property
    def rated(self) -> GuideRatings | None:
        return of_slide(self.part) if self.part else None


@dataclass(frozen=True)
class Motor:
    inertia: float | None = number("kg*m^2")
    peak_torque: float | None = number("N*m")
    rated_torque: float | None = number("N*m")
    max_speed: float | None = number("min^-1")


@dataclass(frozen=True, repr=False)
class Design:
    """A design that has been read and found consistent. Get one from `load`, `loads` or `from_dict`.

    Attributes:
        title: Its title, if it has one.
        document: Its keys and values as they were typed. To vary a design, copy this with
            `copy.deepcopy`, change the copy and pass it to `check`.
        notices: What the reader had to guess, such as the file's encoding.
    """

    format: int | None = number(low=1, closed=True, whole=True)
    title: str | None = key("text")
    motion: Motion = key("table", table=Motion, required=True)
    mass: tuple[Mass, ...] = key("tables", table=Mass, most=limits.MASSES)
    force: tuple[Force, ...] = key("tables", table=Force, most=limits.FORCES)
    conditions: Conditions = key("table", table=Conditions)
    require: Require = key("table", table=Require)
    screw: ScrewSection | None = key("table", table=ScrewSection)
    guide: GuideSection | None = key("table", table=GuideSection)
    slide: SlideSection | None = key("table", table=SlideSection)
    motor: Motor = key("table", table=Motor)
    document: Mapping[str, Any] = dataclasses.field(default_factory=dict, compare=False)
    notices: tuple[Message, ...] = dataclasses.field(default=(), compare=False)
    # For sheets, and not released: each value as it was typed and as it was read.
    inputs: tuple[Input, ...] = dataclasses.field(default=(), compare=False)

    @property
    def guided_by(self) -> GuideRatings | None:
        # The guide or slide that the design names. Without a docstring, it is not released.
        section = self.guide or self.slide
        return section.rated if section else None

    def __repr__(self) -> str:
        return f"<design {self.title or ''!r}>"
