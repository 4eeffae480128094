"""Inertia and torque at the motor, for one motor that turns a screw, a pulley or a pinion."""

from collections.abc import Sequence
from math import copysign
from typing import NamedTuple

from thkcalc import motor, screw
from thkcalc._core.messages import Message
from thkcalc.axis._design import Drive
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.drive import Thrust, for_each_screw


class Shaft(NamedTuple):
    """What turns the motor's rotation into travel. A belt or rack has its losses in the reduction."""

    lead: float
    efficiency: float = 1.0
    preload_torque: float = 0.0
    inertia: float = 0.0


def motor_travel(log: Log, lead: float) -> float:
    """The table's travel for one turn of the motor."""
    ratio = log.design.drive.ratio
    return log.calc(motor.travel_per_turn, lead=lead, ratio=ratio) if ratio else lead


def torques(log: Log, shaft: Shaft, travel: float, thrusts: Sequence[Thrust]) -> tuple[float, list[float]]:
    """The largest load inertia, and the torque in each phase. `travel` is that for one turn of the motor."""
    drive = log.design.drive
    efficiency = _assumptions(log, drive)
    rotor = log.default(log.design.motor.inertia, 0.0, "no_rotor")
    # A mass that is there only at rest is never accelerated, so a rest borrows the inertia of a move.
    masses = [thrust.mass for thrust in thrusts if thrust.phase.direction]
    inertias = {mass: _inertia(log, shaft, mass) for mass in dict.fromkeys(masses)}
    found = []
    for thrust in thrusts:
        phase = thrust.phase
        log.enter(phase.title, phase.name)
        load = for_each_screw(log, _steady_load(log, thrust))
        spin = 0.0
        if phase.acceleration:
            spin = log.calc(motor.angular_acceleration, acceleration=phase.acceleration, lead=travel)
        steady = {
            "load_torque": log.calc(
                motor.load_torque, axial_load=load, lead=shaft.lead, efficiency=shaft.efficiency
            ),
            "preload_torque": phase.direction * shaft.preload_torque,
        }
        if drive.ratio or drive.efficiency or drive.drag_torque:
            drag = phase.direction * (drive.drag_torque or 0.0)
            reduced = log.calc(
                motor.reduced_torque,
                **steady,
                drag_torque=drag,
                ratio=drive.ratio or 1.0,
                efficiency=efficiency,
            )
            steady = {"load_torque": reduced, "preload_torque": 0.0}
        inertia = inertias[thrust.mass if phase.direction else masses[0]]
        found.append(
            log.calc(
                motor.torque, **steady, load_inertia=inertia, motor_inertia=rotor, angular_acceleration=spin
            )
        )
    log.enter(None)
    log.trace("motor.torque", found, "N*m")
    return max(inertias.values()), found


def _assumptions(log: Log, drive: Drive) -> float:
    """List what the design leaves out of its drive. Returns the efficiency of the reduction."""
    if drive == Drive():
        log.assume("direct_coupling")
        return 1.0
    names = ("motor_side_inertia", "screw_side_inertia", "drag_torque")
    if left_out := [f"drive.{name}" for name in names if getattr(drive, name) is None]:
        log.assume("drive_left_out", keys=left_out)
    if drive.ratio or drive.travel_per_turn:
        return log.default(drive.efficiency, 1.0, "drive_efficiency")
    return drive.efficiency or 1.0


def _inertia(log: Log, shaft: Shaft, mass: float) -> float:
    section, drive = log.design.screw, log.design.drive
    if section and section.count and section.count > 1:
        mass = log.calc(motor.mass_share, mass=mass, screws=section.count)
    inertia = log.calc(motor.load_inertia, mass=mass, lead=shaft.lead, shaft_inertia=shaft.inertia)
    if not (drive.ratio or drive.motor_side_inertia or drive.screw_side_inertia):
        return inertia
    return log.calc(
        motor.reflected_inertia,
        load_inertia=inertia,
        screw_side_inertia=drive.screw_side_inertia or 0.0,
        ratio=drive.ratio or 1.0,
        motor_side_inertia=drive.motor_side_inertia or 0.0,
    )


def _steady_load(log: Log, thrust: Thrust) -> float:
    """The axial load without inertia; at rest, what friction leaves of it."""
    phase = thrust.phase
    if not phase.direction:
        held = log.calc(motor.holding_load, axial_load=abs(thrust.load), friction_force=thrust.friction)
        return copysign(held, thrust.load)
    if not phase.acceleration:
        return thrust.load
    forces = {"outside_force": thrust.outside_force, "resistance": phase.direction * thrust.friction}
    return log.calc(
        screw.axial_load, Message("axis.steady_load"), mass=thrust.mass, acceleration=0.0, **forces
    )


def holding_torque(log: Log, lead: float, thrusts: Sequence[Thrust]) -> None:
    """What a brake must hold: the load at rest. More may be on the table if power fails during a move."""
    weight = max(abs(thrust.weight_x) for thrust in thrusts)
    # Steps without any dwell still come to rest at the end of each move, under that move's forces.
    between_moves = max(abs(thrust.outside_force) for thrust in thrusts)
    at_rest = max(
        (abs(thrust.load) for thrust in thrusts if not thrust.phase.direction), default=between_moves
    )
    if log.design.duty and all(thrust.phase.direction for thrust in thrusts):
        return  # The table does not say what acts at rest.
    through = {"lead": lead, "ratio": log.design.drive.ratio or 1.0}
    log.result("holding_torque", motor.holding_torque, axial_load=for_each_screw(log, at_rest), **through)
    if weight > at_rest * (1 + 1e-9):
        trial = log.trial()
        trial.result(
            "holding_torque", motor.holding_torque, axial_load=for_each_screw(trial, weight), **through
        )
        log.advice.append(Message("advice.brake_in_motion", torque=trial.figures[-1]))
