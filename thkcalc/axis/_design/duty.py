"""The sections that say what an axis does: how it moves, what it carries, and what acts on it."""

# ruff: noqa: RUF009 (the declarations each return a dataclasses.field)

from collections.abc import Callable
from dataclasses import dataclass

from thkcalc._core import limits
from thkcalc.axis._design.schema import choice, either, key, number, vector
from thkcalc.formula import cos, radians, sin
from thkcalc.units import Quantity, Variable

Point = tuple[float, float, float]
ORIGIN: Point = (0.0, 0.0, 0.0)
# For each word that `during` takes, the directions of travel that it covers.
DURING = {"always": (1, -1, 0), "moving": (1, -1), "out": (1,), "back": (-1,), "rest": (0,)}
During = str | tuple[str, ...] | None

# Each orientation as an incline and a tilt.
_ORIENTATIONS = {"horizontal": (0, 0), "inverted": (0, 180), "wall": (0, 90), "vertical": (90, 0)}


@dataclass(frozen=True)
class Motion:
    """The keys of `[motion]`."""

    orientation: str | None = choice(*_ORIENTATIONS)
    incline: float | None = number("deg", low=-180, high=180, closed=True)
    tilt: float | None = number("deg", low=-180, high=180, closed=True)
    stroke: float | None = number("mm")
    speed: float | None = number("mm/s")
    move_time: float | None = number("s")
    accel_time: float | None = number("s")
    acceleration: float | None = number("m/s^2")
    decel_time: float | None = number("s")
    cycles_per_minute: float | None = number("min^-1", bare=True)
    drive_at: tuple[float, float] | None = vector("mm", "yz")

    @property
    def down(self) -> Point:
        """The direction of gravity."""
        incline, tilt = _ORIENTATIONS[self.orientation or "horizontal"]
        incline_rad, tilt_rad = radians(self.incline or incline), radians(self.tilt or tilt)
        level = cos(incline_rad)
        return 0 - sin(incline_rad), 0 - level * sin(tilt_rad), 0 - level * cos(tilt_rad)

    def way(self, direction: int) -> str:
        """What people call a move along +x (1) or -x (-1): `out` or `back`, on a slope `up` or `down`."""
        if along := self.down[0]:
            return "down" if along * direction > 0 else "up"
        return "out" if direction > 0 else "back"


@dataclass(frozen=True)
class StepSection:
    """The keys of a `[[step]]`."""

    name: str | None = key("text")
    move: float | None = number("mm", low=float("-inf"))
    speed: float | None = number("mm/s")
    move_time: float | None = number("s")
    accel_time: float | None = number("s")
    acceleration: float | None = number("m/s^2")
    decel_time: float | None = number("s")
    dwell: float | None = number("s", closed=True)
    repeat: int | None = number(low=1, high=limits.STEPS, closed=True, whole=True)


@dataclass(frozen=True)
class DutyRow:
    """The keys of a `[[duty]]`."""

    name: str | None = key("text")
    axial_load: float = number("N", low=float("-inf"), required=True)
    speed: Quantity = either(
        Variable("", "", "min^-1", closed=True), Variable("", "", "mm/s", closed=True), required=True
    )
    share: float | None = number("%", high=100, closed=True)
    time: float | None = number("s", closed=True)


@dataclass(frozen=True)
class Mass:
    """The keys of a `[[mass]]`."""

    name: str | None = key("text")
    mass: float = number("kg", closed=True, required=True)
    at: Point | None = vector("mm")
    during: During = key("during", choices=tuple(DURING))


@dataclass(frozen=True)
class Force:
    """The keys of a `[[force]]`."""

    name: str | None = key("text")
    force: Point = vector("N", required=True)
    at: Point | None = vector("mm")
    during: During = key("during", choices=tuple(DURING))


@dataclass(frozen=True)
class Counterweight:
    """The keys of `[counterweight]`."""

    mass: float = number("kg", closed=True, required=True)
    at: Point | None = vector("mm")


def words_of(during: During) -> tuple[str, ...]:
    return (during,) if isinstance(during, str) else during or ("always",)


def folded(name: str | None) -> str | None:
    """A step's name as it is compared."""
    return name and name.strip().casefold()


def acts(during: During) -> Callable[[int, str | None], bool]:
    """Whether a mass or force is there, in a phase of a given direction in the step of a given name."""
    directions = {direction for word in words_of(during) for direction in DURING.get(word, ())}
    names = set(map(folded, words_of(during)))
    return lambda direction, step: direction in directions or folded(step) in names
