"""The force that a screw or cylinder must supply in each phase."""

from collections.abc import Sequence
from typing import NamedTuple

from thkcalc import factors, guide, screw
from thkcalc.axis._design import GuideRatings
from thkcalc.axis._log import Log
from thkcalc.axis._result import LoadCase, Phase
from thkcalc.parts import Guide, Slide

Bearing = Guide | GuideRatings | Slide | None


class Drive(NamedTuple):
    """For each phase of the cycle: its load case, the friction in N, and the axial load in N."""

    cases: list[LoadCase]
    frictions: list[float]
    loads: list[float]


def axial_loads(log: Log, bearing: Bearing, phases: Sequence[Phase], cases: Sequence[LoadCase]) -> Drive:
    """The axial loads, with the friction and drag of what guides the table."""
    band = factors.friction("linear-ball-slide" if isinstance(bearing, Slide) else "lm-guide")
    key = "friction_slide" if isinstance(bearing, Slide) else "friction_guide"
    coefficient = log.default(log.design.conditions.friction, band.high, key, source=band.source)
    drag = _drag(log, bearing)
    case_of = {phase.name: case for case in cases for phase in case.phases}
    drive = Drive([case_of[phase.name] for phase in phases], [], [])
    frictions: dict[tuple[float, float], float] = {}
    for phase, case in zip(phases, drive.cases, strict=True):
        log.group = phase.title
        pressing = case.force_y, case.force_z
        if pressing not in frictions:
            frictions[pressing] = log.calc(
                screw.friction_force,
                friction=coefficient,
                force_y=case.force_y,
                force_z=case.force_z,
                drag=drag,
            )
        drive.frictions.append(frictions[pressing])
        drive.loads.append(
            log.calc(
                screw.axial_load,
                mass=case.mass,
                acceleration=phase.acceleration,
                outside_force=case.outside_x,
                resistance=phase.direction * frictions[pressing],
            )
        )
    log.group = None
    log.trace("drive.axial_load", phases, dict(zip((p.name for p in phases), drive.loads, strict=True)), "N")
    return drive


def _drag(log: Log, bearing: Bearing) -> float:
    given, layout = log.design.conditions.drag, log.design.guide
    if given is not None or not isinstance(bearing, Guide) or not layout:
        return log.default(given, 0.0, "no_drag")
    # A number without a rail may simply leave its seals unsaid.
    if bearing.rail_length and not bearing.seals:
        return log.default(None, 0.0, "no_seals")
    log.assume("seal_drag")
    if not bearing.seals.startswith("SS") or bearing.block_type.startswith("U"):
        log.assume("double_seals" if bearing.seals.startswith(("DD", "KK")) else "seal_stand_in")
    resistances = {"seal_resistance": bearing.seal_resistance, "lacs_resistance": bearing.lacs_resistance}
    return log.calc(guide.seal_drag, blocks=layout.blocks, **resistances)
