"""Inertia and torque at the motor that turns the screw."""

from collections.abc import Sequence
from math import copysign

from thkcalc import motor, screw
from thkcalc._core.messages import Message
from thkcalc.axis._design import ScrewRatings
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.drive import Thrust

_EFFICIENCY = 0.9


def torques(log: Log, rated: ScrewRatings, thrusts: Sequence[Thrust]) -> tuple[float, list[float]]:
    """The largest load inertia, and the torque in each phase."""
    assert log.design.screw
    log.assume("direct_coupling")
    efficiency = log.default(log.design.screw.efficiency, _EFFICIENCY, "efficiency")
    rotor = log.default(log.design.motor.inertia, 0.0, "no_rotor")
    preload = log.default(rated.preload_torque, 0.0, "no_preload_torque")
    shaft = log.calc(motor.shaft_inertia, diameter=rated.diameter, shaft_length=rated.shaft_length)
    # A mass that is there only at rest is never accelerated, so a rest borrows the inertia of a move.
    masses = [thrust.case.mass for thrust in thrusts if thrust.phase.direction]
    inertias = {
        mass: log.calc(motor.load_inertia, mass=mass, lead=rated.lead, shaft_inertia=shaft)
        for mass in dict.fromkeys(masses)
    }
    found = []
    for thrust in thrusts:
        phase = thrust.phase
        log.group = phase.title
        steady = _steady_load(log, thrust)
        spin = 0.0
        if phase.acceleration:
            spin = log.calc(motor.angular_acceleration, acceleration=phase.acceleration, lead=rated.lead)
        torque = log.calc(
            motor.torque,
            load_torque=log.calc(
                motor.load_torque, axial_load=steady, lead=rated.lead, efficiency=efficiency
            ),
            preload_torque=phase.direction * preload,
            load_inertia=inertias[thrust.case.mass if phase.direction else masses[0]],
            motor_inertia=rotor,
            angular_acceleration=spin,
        )
        found.append(torque)
    log.group = None
    log.trace("motor.torque", found, "N*m")
    return max(inertias.values()), found


def _steady_load(log: Log, thrust: Thrust) -> float:
    """The axial load without inertia; at rest, what friction leaves of it."""
    phase, case, friction, load = thrust
    if not phase.direction:
        return copysign(log.calc(motor.holding_load, axial_load=abs(load), friction_force=friction), load)
    if not phase.acceleration:
        return load
    forces = {"outside_force": case.outside_x, "resistance": phase.direction * friction}
    return log.calc(screw.axial_load, Message("axis.steady_load"), mass=case.mass, acceleration=0.0, **forces)
