"""Torque, speed and inertia at the motor that turns the screw."""

from math import copysign

from thkcalc import motor, screw
from thkcalc._core.messages import Message
from thkcalc.axis import _rules
from thkcalc.axis._design import ScrewRatings
from thkcalc.axis._drive import Drive
from thkcalc.axis._log import Log, lacking
from thkcalc.axis._result import LoadCase, Phase
from thkcalc.parts import Screw

_EFFICIENCY = 0.9
_INERTIA_RATIO = 10.0


def check_motor(
    log: Log, part: Screw | ScrewRatings, phases: tuple[Phase, ...], drive: Drive, speed: float | None
) -> None:
    log.begin("motor")
    limits = log.design.motor
    no_shaft = lacking(
        "screw.ratings", lead=part.lead, diameter=part.diameter, shaft_length=part.shaft_length
    )
    if no_shaft and isinstance(part, Screw):
        no_shaft = Message("checks.give_length", number=part.number)
    peak = rms = ratio = None
    if not no_shaft:
        inertia, torques = _torques(log, part, phases, drive)
        log.report("load_inertia", inertia, "kg*m^2")
        ratio = log.result(
            "inertia_ratio", motor.inertia_ratio, load_inertia=inertia, motor_inertia=limits.inertia
        )
        peak = _rules.peak(log, "peak_torque", phases, torques, "N*m")
        if phases[-1].time is not None:
            rms = log.result(
                "rms_torque", motor.rms_torque, torque=torques, time=[phase.time for phase in phases]
            )
    unknown = (
        no_shaft
        or lacking("motor", inertia=limits.inertia)
        or lacking("screw.ratings", preload_torque=part.preload_torque)
        or lacking("motion", accel_time=phases[0].acceleration or None)
    )
    if limits.max_speed:
        log.compare(
            "motor.speed", speed, limits.max_speed, "min^-1", unknown=lacking("screw.ratings", lead=part.lead)
        )
    if limits.peak_torque:
        log.compare("motor.peak_torque", peak, limits.peak_torque, "N*m", unknown=unknown)
    if limits.rated_torque:
        unknown = unknown or lacking("motion", cycles_per_minute=log.design.motion.cycles_per_minute)
        log.compare("motor.rms_torque", rms, limits.rated_torque, "N*m", unknown=unknown)
    if limits.inertia:
        log.compare("motor.inertia_ratio", ratio, _INERTIA_RATIO, "", unknown=no_shaft, otherwise="warn")


def _torques(
    log: Log, part: Screw | ScrewRatings, phases: tuple[Phase, ...], drive: Drive
) -> tuple[float, list[float]]:
    """The largest load inertia, and the torque in each phase."""
    assert log.design.screw
    log.assume("direct_coupling")
    efficiency = log.default(log.design.screw.efficiency, _EFFICIENCY, "efficiency")
    rotor = log.default(log.design.motor.inertia, 0.0, "no_rotor")
    preload = log.default(part.preload_torque, 0.0, "no_preload_torque")
    shaft = log.calc(motor.shaft_inertia, diameter=part.diameter, shaft_length=part.shaft_length)
    # A mass that is there only at rest is never accelerated, so rest borrows the inertia of the first phase.
    masses = [case.mass for case in (*drive.cases[:-1], drive.cases[0])]
    inertias = {
        mass: log.calc(motor.load_inertia, mass=mass, lead=part.lead, shaft_inertia=shaft)
        for mass in dict.fromkeys(masses)
    }
    torques = {}
    for phase, mass, case, friction, load in zip(phases, masses, *drive, strict=True):
        log.group = phase.title
        steady = _steady_load(log, phase, case, friction, load)
        spin = phase.acceleration and log.calc(
            motor.angular_acceleration, acceleration=phase.acceleration, lead=part.lead
        )
        torques[phase.name] = log.calc(
            motor.torque,
            load_torque=log.calc(motor.load_torque, axial_load=steady, lead=part.lead, efficiency=efficiency),
            preload_torque=phase.direction * preload,
            load_inertia=inertias[mass],
            motor_inertia=rotor,
            angular_acceleration=spin,
        )
    log.group = None
    return max(inertias.values()), log.trace("motor.torque", phases, torques, "N*m")


def _steady_load(log: Log, phase: Phase, case: LoadCase, friction: float, load: float) -> float:
    """The axial load without inertia; at rest, what friction leaves of it."""
    if not phase.direction:
        return copysign(log.calc(motor.holding_load, axial_load=abs(load), friction_force=friction), load)
    if not phase.acceleration:
        return load
    forces = {"outside_force": case.outside_x, "resistance": phase.direction * friction}
    return log.calc(screw.axial_load, Message("axis.steady_load"), mass=case.mass, acceleration=0.0, **forces)
