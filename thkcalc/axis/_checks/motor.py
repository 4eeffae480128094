"""The checks of the motor: each limit that the design gives."""

from collections.abc import Sequence

from thkcalc import motor
from thkcalc._core.messages import Message
from thkcalc._core.sources import english_catalog
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import ScrewRatings, lacking
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.drive import Thrust
from thkcalc.axis._mechanics.phases import peak
from thkcalc.axis._mechanics.torque import torques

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

_INERTIA_RATIO = 10.0


def check_motor(log: Log, rated: ScrewRatings, drive: Sequence[Thrust], speed: float | None) -> None:
    log.begin("motor")
    given, motion = log.design.motor, log.design.motion
    phases = [thrust.phase for thrust in drive]
    no_shaft = rated.lacks("lead", "diameter", "shaft_length")
    largest = rms = ratio = None
    if not no_shaft:
        inertia, by_phase = torques(log, rated, drive)
        log.report("load_inertia", inertia, "kg*m^2")
        ratio = log.result(
            "inertia_ratio", motor.inertia_ratio, load_inertia=inertia, motor_inertia=given.inertia
        )
        largest = peak(log, "peak_torque", phases, by_phase, "N*m")
        times = [phase.time for phase in phases]
        if None not in times:
            rms = log.result("rms_torque", motor.rms_torque, torque=by_phase, time=times)
    unknown = (
        no_shaft
        or lacking("motor", inertia=given.inertia)
        or rated.lacks("preload_torque")
        or lacking("motion", accel_time=motion.accel_time or motion.acceleration)
    )
    if given.max_speed:
        log.judge(SPEED.compare(speed, given.max_speed, unknown=rated.lacks("lead")))
    if given.peak_torque:
        log.judge(PEAK_TORQUE.compare(largest, given.peak_torque, unknown=unknown))
    if given.rated_torque:
        unknown = unknown or lacking("motion", cycles_per_minute=motion.cycles_per_minute)
        log.judge(RMS_TORQUE.compare(rms, given.rated_torque, unknown=unknown))
    if given.inertia:
        log.judge(INERTIA_RATIO.compare(ratio, _INERTIA_RATIO, unknown=no_shaft))
