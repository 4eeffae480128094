"""The force that the drive must supply in each phase."""

from collections.abc import Sequence
from typing import NamedTuple

from thkcalc import factors, guide, motor, screw
from thkcalc.axis._design import GuideRatings
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.phases import Cycle, Phase, peak
from thkcalc.axis._mechanics.statics import LoadCase, case_of_each

_FRICTION = {"lm-guide": "friction_guide", "linear-ball-slide": "friction_slide"}
_SEAL_CAVEATS = {"stand-in": "seal_stand_in", "understated": "double_seals", "end-seals": "end_seals"}


class Thrust(NamedTuple):
    """What the drive meets in one phase, in N and kg. `load` is the whole axial load, inertia included."""

    phase: Phase
    load: float
    friction: float = 0.0
    outside_force: float = 0.0
    mass: float = 0.0
    weight_x: float = 0.0


def thrusts(
    log: Log, guided_by: GuideRatings | None, cycle: Cycle, cases: Sequence[LoadCase]
) -> list[Thrust]:
    """The axial loads, with their peak and their root mean square."""
    log.begin("drive")
    if log.design.duty:
        found = [
            Thrust(phase, row.axial_load) for phase, row in zip(cycle.phases, log.design.duty, strict=True)
        ]
    else:
        found = _from_cases(log, guided_by or GuideRatings(), cycle, cases)
    loads = [thrust.load for thrust in found]
    log.trace("drive.axial_load", loads, "N")
    peak(log, "peak_force", cycle, loads, "N")
    if columns := cycle.over_time(loads):
        log.result("rms_force", motor.rms_force, axial_load=columns[0], time=columns[1])
    return found


def _from_cases(log: Log, rated: GuideRatings, cycle: Cycle, cases: Sequence[LoadCase]) -> list[Thrust]:
    conditions = log.design.conditions
    band, system = factors.friction(rated.friction_system), _FRICTION[rated.friction_system]
    coefficient = log.default(conditions.friction, band.high, system, source=band.source)
    drag = _drag(log, rated)
    found = []
    for phase, place in zip(cycle.phases, case_of_each(cycle, cases), strict=True):
        log.enter(phase.title, phase.name)
        case = cases[place]
        friction = log.calc(
            screw.friction_force,
            friction=coefficient,
            force_y=case.force_y,
            force_z=case.force_z,
            # The printed drag is a maximum, so it cannot be counted on to help hold the table.
            drag=drag if phase.direction else conditions.drag or 0.0,
        )
        load = log.calc(
            screw.axial_load,
            mass=case.mass,
            acceleration=phase.acceleration,
            outside_force=case.outside_x,
            resistance=phase.direction * friction,
        )
        found.append(Thrust(phase, load, friction, case.outside_x, case.mass, case.weight_x))
    log.enter(None)
    return found


def for_each_screw(log: Log, load: float) -> float:
    count = log.design.screw.count if log.design.screw else None
    return log.calc(screw.load_share, axial_load=load, screws=count) if count and count > 1 and load else load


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
