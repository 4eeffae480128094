"""The force that a screw or cylinder must supply in each phase."""

from collections.abc import Sequence
from typing import NamedTuple

from thkcalc import factors, guide, screw
from thkcalc.axis._design import GuideRatings
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.phases import Phase
from thkcalc.axis._mechanics.statics import LoadCase, case_of_each

_FRICTION = {"lm-guide": "friction_guide", "linear-ball-slide": "friction_slide"}
_SEAL_CAVEATS = {"stand-in": "seal_stand_in", "understated": "double_seals"}


class Thrust(NamedTuple):
    """One phase with its load case, its friction in N, and its axial load in N."""

    phase: Phase
    case: LoadCase
    friction: float
    load: float


def thrusts(
    log: Log, guided_by: GuideRatings | None, phases: Sequence[Phase], cases: Sequence[LoadCase]
) -> list[Thrust]:
    """The axial loads, with the friction and drag of what guides the table."""
    rated = guided_by or GuideRatings()
    band, system = factors.friction(rated.friction_system), _FRICTION[rated.friction_system]
    coefficient = log.default(log.design.conditions.friction, band.high, system, source=band.source)
    drag = _drag(log, rated)
    found = []
    frictions: dict[tuple[float, float], float] = {}
    for phase, place in zip(phases, case_of_each(phases, cases), strict=True):
        log.group, case = phase.title, cases[place]
        pressing = case.force_y, case.force_z
        if pressing not in frictions:
            frictions[pressing] = log.calc(
                screw.friction_force,
                friction=coefficient,
                force_y=case.force_y,
                force_z=case.force_z,
                drag=drag,
            )
        load = log.calc(
            screw.axial_load,
            mass=case.mass,
            acceleration=phase.acceleration,
            outside_force=case.outside_x,
            resistance=phase.direction * frictions[pressing],
        )
        found.append(Thrust(phase, case, frictions[pressing], load))
    log.group = None
    log.trace("drive.axial_load", [thrust.load for thrust in found], "N")
    return found


def _drag(log: Log, rated: GuideRatings) -> float:
    given, layout = log.design.conditions.drag, log.design.guide
    if given is not None or rated.seal_resistance is None or not layout:
        return log.default(given, 0.0, "no_drag")
    if rated.drag_basis == "no-seals":
        return log.default(None, 0.0, "no_seals")
    log.assume("seal_drag")
    if rated.drag_basis in _SEAL_CAVEATS:
        log.assume(_SEAL_CAVEATS[rated.drag_basis])
    resistances = {"seal_resistance": rated.seal_resistance, "lacs_resistance": rated.lacs_resistance}
    return log.calc(guide.seal_drag, blocks=layout.blocks, **resistances)
