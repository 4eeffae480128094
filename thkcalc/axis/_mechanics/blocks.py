"""From the resultants on the table to the equivalent load on each block. One solution serves every layout."""

from collections.abc import Sequence
from typing import NamedTuple

from thkcalc import guide, loads
from thkcalc._core.messages import Message
from thkcalc.axis._design import GuideRatings, GuideSection
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.phases import Phase
from thkcalc.axis._mechanics.statics import LoadCase, case_of_each, total

_TERMS = guide.block_load.inputs
_X_SIDES = {-1: "−x", 0: "", 1: "+x"}
_Y_SIDES = {-1: "−y", 0: "", 1: "+y"}


class Share(NamedTuple):
    """The signed forces that the table puts on one block, in N. The names are `guide.block_load`'s."""

    radial_load: float
    roll_load: float
    pitch_load: float
    lateral_load: float
    yaw_load: float


class Direct(NamedTuple):
    """A moment that no spacing carries: its name, the rating that resists it, and how many share it."""

    moment: str
    rating: str
    shares: int


def direct_moments(layout: GuideSection, cases: Sequence[LoadCase]) -> list[Direct]:
    """The moments that act, and that the blocks must resist themselves."""
    found = [] if layout.rail_spacing else [Direct("roll", "moment_c", layout.blocks)]
    if not layout.block_spacing:
        pair = "_double" if layout.blocks_touch else ""
        rails = layout.rails or 1
        found += [Direct("pitch", f"moment_a{pair}", rails), Direct("yaw", f"moment_b{pair}", rails)]
    return [item for item in found if any(getattr(case, item.moment) for case in cases)]


def share(log: Log, layout: GuideSection, case: LoadCase) -> list[Share]:
    """What each block takes of the forces, and of the moments that a spacing carries."""
    blocks = layout.blocks

    def of_force(force: float, name: str) -> float:
        if blocks == 1 or not force:
            return force
        return log.calc_as(_TERMS[name], loads.force_share, force=force, blocks=blocks)

    def of_moment(moment: float, spacing: float | None, name: str) -> float:
        if not (spacing and moment):
            return 0.0
        return log.calc_as(_TERMS[name], loads.moment_share, moment=moment, spacing=spacing, blocks=blocks)

    radial, lateral = of_force(case.force_z, "radial_load"), of_force(case.force_y, "lateral_load")
    roll = of_moment(case.roll, layout.rail_spacing, "roll_load")
    pitch = of_moment(case.pitch, layout.block_spacing, "pitch_load")
    yaw = of_moment(case.yaw, layout.block_spacing, "yaw_load")
    return [Share(radial, y * roll, -x * pitch, lateral, x * yaw) for x, y in layout.sides]


def block_loads(
    log: Log, layout: GuideSection, rated: GuideRatings, phases: Sequence[Phase], cases: Sequence[LoadCase]
) -> list[list[float]]:
    """For each block, its equivalent load in each phase. `rated` has every rating that the moments need."""
    factors = {
        item: log.calc(
            guide.moment_factor,
            Message("axis.moment_factor", moment=Message(f"symbols.{item.moment}_moment")),
            static_rating=rated.static_rating,
            permissible_moment=getattr(rated, item.rating),
        )
        for item in direct_moments(layout, cases)
    }
    if layout.blocks > 1:
        places = [
            Message("axis.place", number=number, side=f"{_X_SIDES[x]} {_Y_SIDES[y]}".strip())
            for number, (x, y) in enumerate(layout.sides, 1)
        ]
        log.state("block_places", places=places)
    if layout.block_spacing or layout.rail_spacing:
        log.state("block_signs")
    by_block: list[list[float]] = [[] for _ in range(layout.blocks)]
    for case in cases:
        log.group = case.label
        shares = share(log, layout, case)
        equivalents = [
            log.calc(
                guide.moment_load,
                Message("axis.moment_load", moment=Message(f"symbols.{item.moment}_moment")),
                moment_factor=factor,
                moment=abs(moment),
                shares=item.shares,
            )
            for item, factor in factors.items()
            if (moment := getattr(case, item.moment))
        ]
        moment_load = total(log, equivalents, _TERMS["moment_load"])
        for number, (forces, by_case) in enumerate(zip(shares, by_block, strict=True), 1):
            title = Message("axis.block_load", number=number) if layout.blocks > 1 else None
            by_case.append(log.calc(guide.block_load, title, **forces._asdict(), moment_load=moment_load))
    log.group = None
    order = case_of_each(phases, cases)
    return [[by_case[place] for place in order] for by_case in by_block]
