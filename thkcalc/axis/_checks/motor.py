"""What the motor must deliver, and the check of each limit that the design gives."""

from collections.abc import Sequence

from thkcalc import motor, screw
from thkcalc._core.messages import Message
from thkcalc._core.sources import english_catalog
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import ScrewRatings, ScrewSection, lacking
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.drive import Thrust
from thkcalc.axis._mechanics.phases import Cycle, peak
from thkcalc.axis._mechanics.torque import Shaft, holding_torque, motor_travel, torques

_TORQUE = english_catalog("A-720")

SPEED = Rule("motor.speed", "min^-1", Message("checks.fix_motor_speed"), english_catalog("A-719"))
PEAK_TORQUE = Rule("motor.peak_torque", "N*m", Message("checks.fix_motor_peak_torque"), _TORQUE, motor.torque)
RMS_TORQUE = Rule(
    "motor.rms_torque", "N*m", Message("checks.fix_motor_rms_torque"), _TORQUE, motor.rms_torque
)
INERTIA_RATIO = Rule(
    "motor.inertia_ratio",
    "",
    Message("checks.fix_motor_inertia_ratio"),
    _TORQUE,
    motor.inertia_ratio,
    otherwise="warn",
)

_EFFICIENCY = 0.9
_INERTIA_RATIO = 10.0


def check_motor(log: Log, section: ScrewSection | None, cycle: Cycle, thrusts: Sequence[Thrust]) -> None:
    """For a screw, or without one for a belt or rack."""
    log.begin("motor")
    design, given = log.design, log.design.motor
    rated = section.rated if section else None
    lead = rated.lead if rated else design.drive.travel_per_turn
    no_shaft = rated.lacks("lead", "diameter", "shaft_length") if rated else None
    no_mass = Message("checks.duty_has_no_ramps") if design.duty else None
    speed = largest = rms = ratio = None
    if lead:
        travel = motor_travel(log, lead)
        lines = log.trial() if rated and not design.drive.ratio else log  # The screw's speed stands above.
        speed = log.report(
            "speed", lines.calc(screw.rotational_speed, speed=cycle.top_speed, lead=travel), "min^-1"
        )
        if not no_shaft:
            shaft = _screw_shaft(log, section, rated, lead) if section and rated else Shaft(lead)
            inertia, by_phase = torques(log, shaft, travel, thrusts)
            if not no_mass:
                log.report("load_inertia", inertia, "kg*m^2")
                ratio = log.result(
                    "inertia_ratio", motor.inertia_ratio, load_inertia=inertia, motor_inertia=given.inertia
                )
            largest = peak(log, "peak_torque", cycle, by_phase, "N*m")
            if columns := cycle.over_time(by_phase):
                rms = log.result("rms_torque", motor.rms_torque, torque=columns[0], time=columns[1])
        holding_torque(log, lead, thrusts)

    unknown = (
        no_shaft
        or no_mass
        or lacking("motor", inertia=given.inertia)
        or (rated.lacks("preload_torque") if rated and not rated.axial_clearance else None)
        or lacking("motion", accel_time=cycle.has_ramps or None)
    )
    if given.max_speed:
        log.judge(SPEED.compare(speed, given.max_speed, unknown=rated.lacks("lead") if rated else None))
    if given.peak_torque:
        demand, notes = _with_safety(log, largest)
        log.judge(PEAK_TORQUE.compare(demand, given.peak_torque, unknown=unknown, notes=notes))
    elif not (design.screw or design.guide or design.slide or given.rated_torque):
        # The belt is not checked either, and a design of which nothing is checked must not pass.
        log.judge(PEAK_TORQUE.compare(largest, None, unknown=lacking("motor", peak_torque=None)))
    if given.rated_torque:
        demand, notes = _with_safety(log, rms)
        unknown = unknown or lacking("motion", cycles_per_minute=cycle.mean_speed)
        log.judge(RMS_TORQUE.compare(demand, given.rated_torque, unknown=unknown, notes=notes))
    if given.inertia or given.max_inertia_ratio:
        limit = log.default(given.max_inertia_ratio, _INERTIA_RATIO, "inertia_ratio", source=_TORQUE)
        unknown = no_shaft or no_mass or lacking("motor", inertia=given.inertia)
        log.judge(INERTIA_RATIO.compare(ratio, limit, unknown=unknown))


def _screw_shaft(log: Log, section: ScrewSection, rated: ScrewRatings, lead: float) -> Shaft:
    efficiency = log.default(section.efficiency, _EFFICIENCY, "efficiency")
    left_out = "preload_torque_unknown" if "preload_torque" in rated.asks else "no_preload_torque"
    # A nut with clearance has no preload, and so no preload torque.
    preload = (
        rated.preload_torque or 0.0
        if rated.axial_clearance
        else log.default(rated.preload_torque, 0.0, left_out)
    )
    inertia = log.calc(motor.shaft_inertia, diameter=rated.diameter, shaft_length=rated.shaft_length)
    return Shaft(lead, efficiency, preload, inertia)


def _with_safety(log: Log, torque: float | None) -> tuple[float | None, tuple[Message, ...]]:
    safety = log.design.motor.torque_safety
    if not safety or torque is None:
        return torque, ()
    return log.calc(motor.required_torque, torque=torque, torque_safety=safety), (
        Message("checks.torque_safety", factor=safety),
    )
