"""The sections and keys of a design file. What the file leaves out is None: checks apply the defaults."""

# ruff: noqa: RUF009 (key, number, vector and choice each return a dataclasses.field)

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from thkcalc._core import limits
from thkcalc._core.messages import Message
from thkcalc.axis._design.duty import Counterweight, DutyRow, Force, Mass, Motion, StepSection
from thkcalc.axis._design.ratings import GuideRatings, ScrewRatings, of_guide, of_screw, of_slide
from thkcalc.axis._design.schema import Input, choice, either, key, number
from thkcalc.axis._design.steps import moves, positions
from thkcalc.parts import Guide, OwnPart, Screw, Slide
from thkcalc.units import Quantity, Variable

FORMAT = 1
MOST_BLOCKS = 6  # on one rail

_MOUNTINGS = ("fixed-free", "supported-supported", "fixed-supported", "fixed-fixed")
_ENVIRONMENTS = (
    "dust", "weld-spatter", "clean-room", "vacuum", "coolant", "water", "food", "small-vibration",
    "high-temperature", "high-speed",
)  # fmt: skip


# A share of the dynamic rating, or a force.
_PRELOAD = Variable("", "", "%", high=100, closed=True), Variable("", "", "N", closed=True)


@dataclass(frozen=True)
class Conditions:
    """The keys of `[conditions]`."""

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
    lubricant: str | None = key("text")
    pitching_angle: float | None = number("deg", high=10, closed=True)
    pitching_offset: float | None = number("mm", closed=True)


@dataclass(frozen=True)
class Require:
    """The keys of `[require]`."""

    life: Quantity | None = either(*(Variable("", "", unit) for unit in ("h", "km", "cycles", "years")))
    hours_per_year: float | None = number("h", high=366 * 24, bare=True)
    reliability: float | None = number("%", low=90, high=99, closed=True, bare=True)
    static_safety: float | None = number(low=1, closed=True)
    positioning: float | None = number("mm")
    positioning_from: str | None = choice("both", "one-way")


@dataclass(frozen=True)
class ScrewSection:
    """The keys of `[screw]`."""

    part: Screw | None = key("part", choices=("screw",))
    mounting: str | None = choice(*_MOUNTINGS)
    buckling_mounting: str | None = choice(*_MOUNTINGS)
    span: float | None = number("mm")
    support: str | None = choice("EK", "FK")
    efficiency: float | None = number(high=1)
    preload: Quantity | None = either(*_PRELOAD)
    count: int | None = number(low=1, high=2, closed=True, whole=True)
    series: tuple[str, ...] = key("names")
    ratings: ScrewRatings | None = key("table", table=ScrewRatings)

    @cached_property
    def rated(self) -> ScrewRatings | None:
        """The ratings, wherever they come from."""
        return of_screw(self.part, self.support or "EK") if self.part else self.ratings


@dataclass(frozen=True)
class GuideSection:
    """The keys of `[guide]`."""

    part: Guide | None = key("part", choices=("guide",))
    rails: int | None = number(low=1, high=2, closed=True, whole=True)
    blocks_per_rail: int | None = number(low=1, high=MOST_BLOCKS, closed=True, whole=True)
    blocks_touch: bool | None = key("flag")
    block_spacing: float | None = number("mm")
    rail_spacing: float | None = number("mm")
    preload: Quantity | None = either(*_PRELOAD)
    series: tuple[str, ...] = key("names")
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
        """Each block's x and y in half spacings: along the +y rail, then back along the -y rail."""
        along = range(1 - self.per_rail, self.per_rail, 2)
        if self.rails != 2:
            return [(x, 0) for x in along]
        return [(x, 1) for x in along] + [(x, -1) for x in reversed(along)]


@dataclass(frozen=True)
class SlideSection:
    """The keys of `[slide]`."""

    part: Slide | None = key("part", choices=("slide",))
    pressure: float | None = number("kPa")
    drive: str | None = choice("screw", "pneumatic", "cam", "crank", "other")
    external_stopper: bool | None = key("flag")
    large_moment: bool | None = key("flag")

    @cached_property
    def rated(self) -> GuideRatings | None:
        return of_slide(self.part) if self.part else None


@dataclass(frozen=True)
class Drive:
    """The keys of `[drive]`."""

    ratio: float | None = number()
    efficiency: float | None = number(high=1)
    motor_side_inertia: float | None = number("kg*m^2", closed=True)
    screw_side_inertia: float | None = number("kg*m^2", closed=True)
    drag_torque: float | None = number("N*m", closed=True)
    travel_per_turn: float | None = number("mm")


@dataclass(frozen=True)
class Motor:
    """The keys of `[motor]`."""

    inertia: float | None = number("kg*m^2")
    peak_torque: float | None = number("N*m")
    rated_torque: float | None = number("N*m")
    max_speed: float | None = number("min^-1")
    max_inertia_ratio: float | None = number()
    torque_safety: float | None = number(low=1, closed=True)


@dataclass(frozen=True, repr=False)
class Design:
    """A design that has been read and found consistent. Get one from `load`, `loads` or `from_dict`.

    Attributes:
        title: Its title, if it has one.
        document: Its keys and values as they were typed. To vary a design, copy this with
            `copy.deepcopy`, change the copy and pass it to `check`.
        notices: What the reader had to guess, such as the file's encoding or the point in `1.500 N`.
    """

    format: int | None = number(low=1, closed=True, whole=True)
    title: str | None = key("text")
    project: str | None = key("text")
    document_number: str | None = key("text")
    revision: str | None = key("text")
    author: str | None = key("text")
    motion: Motion = key("table", table=Motion)
    step: tuple[StepSection, ...] = key("tables", table=StepSection, most=limits.STEPS)
    duty: tuple[DutyRow, ...] = key("tables", table=DutyRow, most=limits.STEPS)
    mass: tuple[Mass, ...] = key("tables", table=Mass, most=limits.MASSES)
    force: tuple[Force, ...] = key("tables", table=Force, most=limits.FORCES)
    counterweight: Counterweight | None = key("table", table=Counterweight)
    conditions: Conditions = key("table", table=Conditions)
    require: Require = key("table", table=Require)
    screw: ScrewSection | None = key("table", table=ScrewSection)
    guide: GuideSection | None = key("table", table=GuideSection)
    slide: SlideSection | None = key("table", table=SlideSection)
    drive: Drive = key("table", table=Drive)
    motor: Motor = key("table", table=Motor)
    document: Mapping[str, Any] = dataclasses.field(default_factory=dict, compare=False)
    notices: tuple[Message, ...] = dataclasses.field(default=(), compare=False)
    # For sheets, and not released: those of the notices that are about a number with two readings.
    doubts: tuple[Message, ...] = dataclasses.field(default=(), compare=False)
    # For `select`, and not released: the rows of the user's catalogs.
    catalog: tuple[OwnPart, ...] = dataclasses.field(default=(), compare=False)
    # For sheets, and not released: each value as it was typed and as it was read.
    inputs: tuple[Input, ...] = dataclasses.field(default=(), compare=False)

    @property
    def guided_by(self) -> GuideRatings | None:
        # The guide or slide that the design names. Without a docstring, it is not released.
        section = self.guide or self.slide
        return section.rated if section else None

    @cached_property
    def stroke(self) -> float | None:
        # The range of the table's positions, in mm. A duty table has none.
        if not self.step:
            return self.motion.stroke
        reached = positions(moves(self.motion, self.step))
        return max(reached) - min(reached)

    def __repr__(self) -> str:
        return f"<design {self.title or ''!r}>"
