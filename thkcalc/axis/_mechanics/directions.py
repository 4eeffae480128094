"""The load on a block whose ratings differ by direction."""

from collections.abc import Mapping
from typing import NamedTuple

from thkcalc import guide
from thkcalc._core.messages import Message
from thkcalc.axis._design import GuideRatings
from thkcalc.axis._log import Log

DIRECTIONS = ("radial", "reverse", "lateral")
_NAMES = {direction: Message(f"axis.direction_{direction}") for direction in DIRECTIONS}
_KINDS = ("dynamic", "static")


class Share(NamedTuple):
    """The signed forces that the table puts on one block, in N. The names are `guide.block_load`'s."""

    radial_load: float
    roll_load: float
    pitch_load: float
    lateral_load: float
    yaw_load: float


class BlockLoad(NamedTuple):
    """A block's load in N, in the direction in which it comes closest to its static rating.

    `for_life` is the radial load that would give the block the same life.
    """

    load: float
    direction: str
    for_life: float


def is_directional(rated: GuideRatings) -> bool:
    return any(rated.share(kind, direction) != 1 for kind in _KINDS for direction in DIRECTIONS)


def lateral_factors(rated: GuideRatings) -> tuple[float | None, float]:
    """Y with a radial and with a reverse radial load. If none is printed, the ratings' worse ratio."""
    if rated.lateral_factors:
        return rated.lateral_factors
    radial, reverse = (
        max(rated.share(kind, direction) / rated.share(kind, "lateral") for kind in _KINDS)
        for direction in ("radial", "reverse")
    )
    return radial, reverse


class Directional(NamedTuple):
    """What every block and load case needs of the ratings: each as a share of the radial one, and Y."""

    rated: GuideRatings
    static: dict[str, float]
    dynamic: dict[str, float]
    lateral_factors: tuple[float | None, float]

    @classmethod
    def of(cls, rated: GuideRatings) -> "Directional":
        dynamic, static = ({name: rated.share(kind, name) for name in DIRECTIONS} for kind in _KINDS)
        return cls(rated, static, dynamic, lateral_factors(rated))


def by_direction(
    log: Log, known: Directional, forces: Share, moments: Mapping[str, float], title: Message | None
) -> BlockLoad:
    """`moments` holds, for each direction, the load that stands for the moments which no spacing carries."""

    def named(direction: str, item: Message | None = title) -> Message:
        item = item or Message("symbols.load")
        return Message("axis.in_direction", item=item, direction=_NAMES[direction])

    sideways = 0.0
    if forces.lateral_load + forces.yaw_load or moments["lateral"]:
        across = {"lateral_load": forces.lateral_load, "yaw_load": forces.yaw_load}
        sideways = log.calc(guide.side_load, named("lateral"), **across, moment_load=moments["lateral"])
    upright = {
        "radial_load": forces.radial_load,
        "roll_load": forces.roll_load,
        "pitch_load": forces.pitch_load,
    }
    with_radial, with_reverse = known.lateral_factors
    found: dict[str, float] = {}
    for direction, formula, factor in (
        ("radial", guide.pressing_load, with_radial),
        ("reverse", guide.pulling_load, with_reverse),
    ):
        if formula.evaluate(upright | {"moment_load": moments[direction]}) <= 0:
            continue
        found[direction] = log.calc(formula, named(direction), **upright, moment_load=moments[direction])
        if sideways and factor:
            both = {"load": found[direction], "lateral_factor": factor, "side_load": sideways}
            found[direction] = log.calc(guide.combined_load, **both)
        elif sideways:
            found["lateral"] = sideways
    if not found:
        found["lateral" if sideways else "radial"] = sideways

    closest = max(found, key=lambda direction: found[direction] / known.static[direction])
    wearing = max(found, key=lambda direction: found[direction] / known.dynamic[direction])
    for_life = found[wearing]
    if known.dynamic[wearing] != 1:
        ratings = {
            "dynamic_rating": known.rated.dynamic_rating,
            "direction_rating": known.rated.rating("dynamic", wearing),
        }
        for_life = log.calc(guide.radial_equivalent, load=for_life, **ratings)
    return BlockLoad(found[closest], closest, for_life)
