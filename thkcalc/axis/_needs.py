"""What the drive must deliver, for whoever chooses a motor."""

from thkcalc._core.messages import Message
from thkcalc.axis._log import Figure
from thkcalc.axis._result import Result

_MOTOR = (
    "motor.speed",
    "motor.peak_torque",
    "motor.rms_torque",
    "motor.load_inertia",
    "motor.holding_torque",
)
_THRUST = ("drive.peak_force", "drive.rms_force")
_LEFT_OUT = ("assumptions.no_rotor", "assumptions.no_preload_torque", "assumptions.no_ramps")


def drive_needs(result: Result) -> list[Figure]:
    """The motor's figures. Where no screw gives its torque, the thrust sizes the drive, and comes first."""
    named = {figure.name: figure for figure in result.figures}
    wanted = _MOTOR if result.design.screw and "motor.peak_torque" in named else _THRUST + _MOTOR
    return [named[name] for name in wanted if name in named]


def left_out_of_needs(result: Result) -> list[Message]:
    """Why the true needs are higher than those figures."""
    if result.design.duty:
        return [Message("checks.duty_has_no_ramps")]
    return [item for item in result.assumptions if item.key in _LEFT_OUT]
