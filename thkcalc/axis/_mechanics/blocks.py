"""From the loads on the table to the load on each block."""

from collections.abc import Sequence
from typing import NamedTuple

from thkcalc import guide, loads
from thkcalc._core.messages import Message
from thkcalc.axis._design import GuideRatings, GuideSection
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.directions import (
    DIRECTIONS,
    BlockLoad,
    Directional,
    Share,
    by_direction,
    is_directional,
)
from thkcalc.axis._mechanics.phases import Cycle
from thkcalc.axis._mechanics.statics import LoadCase, case_of_each, total

_TERMS = guide.block_load.inputs
_Y_SIDES = {-1: "−y", 0: "", 1: "+y"}


class Direct(NamedTuple):
    """A moment that no spacing carries: its name, the rating that resists it, and how many share it."""

    moment: str
    rating: str
    shares: int


class Blocks(NamedTuple):
    """For each block its load in each phase, and the directions other than radial in which any is loaded."""

    loads: list[list[BlockLoad]]
    directions: set[str]


def direct_moments(layout: GuideSection, cases: Sequence[LoadCase]) -> list[Direct]:
    """The moments that act, and that the blocks must resist themselves."""
    found = [] if layout.rail_spacing else [Direct("roll", "moment_c", layout.blocks)]
    if not layout.block_spacing:
        pair = "_double" if layout.blocks_touch else ""
        rails = layout.rails or 1
        found += [Direct("pitch", f"moment_a{pair}", rails), Direct("yaw", f"moment_b{pair}", rails)]
    return [item for item in found if any(getattr(case, item.moment) for case in cases)]


def missing_ratings(layout: GuideSection, rated: GuideRatings, cases: Sequence[LoadCase]) -> Message | None:
    """Why the block loads cannot be calculated, if they cannot."""
    ratings = [item.rating for item in direct_moments(layout, cases)]
    if layout.per_rail > 2 and any(name.endswith("_double") for name in ratings):
        return Message("checks.many_touching")
    return rated.lacks(*ratings, "static_rating") if ratings else None


def _positions(layout: GuideSection) -> list[float]:
    return [x * (layout.block_spacing or 0.0) / 2 for x, _ in layout.sides]


def share(log: Log, layout: GuideSection, case: LoadCase, square_sum: float | None = None) -> list[Share]:
    """What each block takes of the forces, and of the moments that a spacing carries.

    More than two blocks on a rail need the `square_sum` of their positions.
    """
    blocks = layout.blocks

    def of_force(force: float, name: str) -> float:
        if blocks == 1 or not force:
            return force
        return log.calc_as(_TERMS[name], loads.force_share, force=force, blocks=blocks)

    def of_moment(moment: float, spacing: float | None, name: str) -> float:
        if not (spacing and moment):
            return 0.0
        return log.calc_as(_TERMS[name], loads.moment_share, moment=moment, spacing=spacing, blocks=blocks)

    def along_rail(moment: float, name: str) -> dict[int, float]:
        """By each block's x in half spacings. Blocks that mirror each other take opposite shares."""
        found = {0: 0.0}
        for x in range(layout.per_rail - 1, 0, -2):
            if square_sum and moment:
                place = x * (layout.block_spacing or 0.0) / 2
                found[x] = log.calc_as(
                    _TERMS[name], loads.block_share, moment=moment, x=place, square_sum=square_sum
                )
            else:
                found[x] = of_moment(moment, layout.block_spacing, name)
            found[-x] = -found[x]
        return found

    radial, lateral = of_force(case.force_z, "radial_load"), of_force(case.force_y, "lateral_load")
    roll = of_moment(case.roll, layout.rail_spacing, "roll_load")
    pitch, yaw = along_rail(case.pitch, "pitch_load"), along_rail(case.yaw, "yaw_load")
    return [Share(radial, y * roll, -pitch[x], lateral, yaw[x]) for x, y in layout.sides]


def block_loads(
    log: Log, layout: GuideSection, rated: GuideRatings, cycle: Cycle, cases: Sequence[LoadCase]
) -> Blocks:
    """`rated` has every rating that the moments need."""
    directional = is_directional(rated)
    moments = direct_moments(layout, cases)
    factors = _moment_factors(log, rated, moments, directional)
    square_sum = _describe(log, layout)
    known, titles = Directional.of(rated), [_title(layout, n) for n in range(layout.blocks)]
    by_case: list[list[BlockLoad]] = []
    directions: set[str] = set()
    for case in cases:
        case.enter(log)
        shares = share(log, layout, case, square_sum)
        equivalents = _moment_loads(log, case, factors)
        if directional:
            sums = {name: _sum(log, equivalents, name) for name in DIRECTIONS}
            by_case.append(
                [by_direction(log, known, forces, sums, titles[n]) for n, forces in enumerate(shares)]
            )
        else:
            moment_load = total(log, list(equivalents.values()), _TERMS["moment_load"])
            found = [
                log.calc(guide.block_load, titles[n], **forces._asdict(), moment_load=moment_load)
                for n, forces in enumerate(shares)
            ]
            by_case.append([BlockLoad(load, "radial", load) for load in found])
        directions |= _directions(shares, equivalents)
    log.enter(None)
    order = case_of_each(cycle, cases)
    return Blocks([[by_case[place][n] for place in order] for n in range(layout.blocks)], directions)


def _title(layout: GuideSection, index: int) -> Message | None:
    return Message("axis.block_load", number=index + 1) if layout.blocks > 1 else None


def _describe(log: Log, layout: GuideSection) -> float | None:
    """Say where the blocks are. Returns the square sum of their positions, if the shares need it."""
    if layout.blocks > 1:
        places = []
        for number, ((x, y), position) in enumerate(zip(layout.sides, _positions(layout), strict=True), 1):
            along = "" if not x else "+x" if x > 0 else "−x"
            if layout.per_rail > 2 and layout.block_spacing:
                along = f"x = {position:g} mm".replace("-", "−")
            places.append(
                Message("axis.place", number=number, side=f"{along} {_Y_SIDES[y]}".strip() or "x = 0")
            )
        log.state("block_places", places=places)
    if layout.block_spacing or layout.rail_spacing:
        log.state("block_signs")
    if layout.per_rail > 2 and layout.block_spacing:
        return log.calc(loads.square_sum, x=_positions(layout))
    return None


def _moment_factors(
    log: Log, rated: GuideRatings, moments: Sequence[Direct], directional: bool
) -> dict[tuple[Direct, str], float]:
    """The equivalent factor of each moment, in each direction in which it loads the block."""
    factors = {}
    for item in moments:
        name = Message(f"symbols.{item.moment}_moment")
        directions = ("lateral",) if item.moment == "yaw" else ("radial", "reverse")
        for direction in directions if directional else directions[:1]:
            if directional:
                name = Message(
                    "axis.in_direction",
                    item=Message(f"symbols.{item.moment}_moment"),
                    direction=Message(f"axis.direction_{direction}"),
                )
            factors[item, direction] = log.calc(
                guide.moment_factor,
                Message("axis.moment_factor", moment=name),
                static_rating=rated.rating("static", direction),
                permissible_moment=getattr(rated, item.rating),
            )
    return factors


def _moment_loads(
    log: Log, case: LoadCase, factors: dict[tuple[Direct, str], float]
) -> dict[tuple[Direct, str], float]:
    found = {}
    for (item, direction), factor in factors.items():
        if moment := abs(getattr(case, item.moment)):
            title = Message("axis.moment_load", moment=Message(f"symbols.{item.moment}_moment"))
            found[item, direction] = log.calc(
                guide.moment_load, title, moment_factor=factor, moment=moment, shares=item.shares
            )
    return found


def _sum(log: Log, equivalents: dict[tuple[Direct, str], float], direction: str) -> float:
    return total(
        log, [load for key, load in equivalents.items() if key[1] == direction], _TERMS["moment_load"]
    )


def _directions(shares: Sequence[Share], equivalents: dict[tuple[Direct, str], float]) -> set[str]:
    """Whether any block is pulled off its rail at some corner, or pushed sideways."""
    lifting = sum(load for (_, direction), load in equivalents.items() if direction == "radial")
    yawing = any(direction == "lateral" for _, direction in equivalents)
    found = set()
    for forces in shares:
        if forces.radial_load + forces.roll_load + forces.pitch_load + lifting > 0:
            found.add("reverse")
        if yawing or forces.lateral_load + forces.yaw_load:
            found.add("lateral")
    return found
