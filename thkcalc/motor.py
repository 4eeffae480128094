"""Torque and inertia at the motor, and the thrust that sizes a linear motor."""

from collections.abc import Sequence
from math import fsum, inf, pi
from typing import Annotated

from thkcalc._core.sources import MECHANICS, english_catalog
from thkcalc.formula import Variable, formula, maximum, quantities as q, sqrt

__all__ = [
    "angular_acceleration", "holding_load", "holding_torque", "inertia_ratio", "load_inertia",
    "load_torque", "mass_share", "pulse_speed", "reduced_torque", "reflected_inertia", "required_torque",
    "resolution", "rms_force", "rms_torque", "shaft_inertia", "step_angle", "torque", "travel_per_turn",
]  # fmt: skip

_TORQUE = english_catalog("A-717–A-720")

_ShaftInertia = Annotated[float, Variable("shaft_inertia", "J_S", "kg*m^2", closed=True)]
_LoadInertia = Annotated[float, Variable("load_inertia", "J", "kg*m^2", closed=True)]
_AngularAcceleration = Annotated[float, Variable("angular_acceleration", "α", "rad/s^2", low=-inf)]
_LoadTorque = Annotated[float, Variable("load_torque", "T_1", "N*m", low=-inf)]
_MinimumFeed = Annotated[float, Variable("minimum_feed", "S", "mm")]
_Torque = Annotated[float, Variable("torque", "T", "N*m", low=-inf)]


@formula(_TORQUE, constants={"7.85": "kg/mm^3", "10**6": "mm^2/m^2"})
def shaft_inertia(
    diameter: Annotated[float, Variable("diameter", "d", "mm")],
    shaft_length: Annotated[float, Variable("shaft_length", "L", "mm")],
) -> _ShaftInertia:
    """Inertia of the shaft, as a steel cylinder of its nominal diameter."""
    return pi / 32 * 7.85 * 10**-6 * (diameter**4 * shaft_length / 10**6)


@formula(_TORQUE, constants={"10**6": "mm^2/m^2"}, checked=("printed", "derived"))
def load_inertia(mass: q.Mass, lead: q.Lead, shaft_inertia: _ShaftInertia) -> _LoadInertia:
    """Inertia of the moving mass and the shaft, as the motor feels it."""
    return mass / 10**6 * (lead / (2 * pi)) ** 2 + shaft_inertia


@formula(MECHANICS)
def inertia_ratio(
    load_inertia: _LoadInertia, motor_inertia: Annotated[float, Variable("motor_inertia", "J_M", "kg*m^2")]
) -> Annotated[float, Variable("inertia_ratio", "r_J", closed=True)]:
    """Load inertia as a multiple of the rotor's."""
    return load_inertia / motor_inertia


@formula(_TORQUE, constants={"1000": "mm/m"})
def angular_acceleration(acceleration: q.Acceleration, lead: q.Lead) -> _AngularAcceleration:
    """Angular acceleration of the shaft that gives a linear acceleration."""
    return 2 * pi * 1000 * acceleration / lead


@formula(_TORQUE, constants={"1000": "mm/m"})
def load_torque(
    axial_load: q.AxialLoad, lead: q.Lead, efficiency: Annotated[float, Variable("efficiency", "η", high=1)]
) -> _LoadTorque:
    """Torque that a steady axial load takes."""
    return axial_load * lead / (2 * pi * efficiency * 1000)


@formula(_TORQUE, constants={"0": "N"})
def holding_load(
    axial_load: Annotated[float, Variable("axial_load", "F_a", "N", closed=True)],
    friction_force: q.FrictionForce,
) -> Annotated[float, Variable("holding_load", "F_h", "N", closed=True)]:
    """The part of the axial load that friction leaves for the motor to hold at rest."""
    return maximum(axial_load - friction_force, 0)


@formula(_TORQUE, checked=("printed",))
def torque(
    load_torque: _LoadTorque,
    preload_torque: Annotated[float, Variable("preload_torque", "T_d", "N*m", low=-inf)],
    load_inertia: _LoadInertia,
    motor_inertia: Annotated[float, Variable("motor_inertia", "J_M", "kg*m^2", closed=True)],
    angular_acceleration: _AngularAcceleration,
) -> _Torque:
    """Motor torque in one phase of the motion."""
    return load_torque + preload_torque + (load_inertia + motor_inertia) * angular_acceleration


@formula(_TORQUE, checked=("printed",))
def rms_torque(
    torque: Sequence[_Torque], time: Sequence[q.Duration]
) -> Annotated[float, Variable("rms_torque", "T_rms", "N*m", closed=True)]:
    """Root mean square torque over a whole cycle, rest included."""
    return sqrt(fsum(m**2 * t for m, t in zip(torque, time, strict=True)) / fsum(time))


@formula(_TORQUE)
def travel_per_turn(lead: q.Lead, ratio: q.Ratio) -> Annotated[float, Variable("motor_travel", "Ph_M", "mm")]:
    """Travel of the table for one turn of a motor that drives through a reduction."""
    return lead / ratio


@formula(_TORQUE, checked=("derived",))
def reflected_inertia(
    load_inertia: _LoadInertia,
    screw_side_inertia: Annotated[float, Variable("screw_side_inertia", "J_A", "kg*m^2", closed=True)],
    ratio: q.Ratio,
    motor_side_inertia: Annotated[float, Variable("motor_side_inertia", "J_B", "kg*m^2", closed=True)],
) -> Annotated[float, Variable("reflected_inertia", "J_r", "kg*m^2", closed=True)]:
    """All the inertia that the motor must accelerate, but its own, as seen through a reduction."""
    return (load_inertia + screw_side_inertia) / ratio**2 + motor_side_inertia


@formula(_TORQUE)
def reduced_torque(
    load_torque: _LoadTorque,
    preload_torque: Annotated[float, Variable("preload_torque", "T_d", "N*m", low=-inf)],
    drag_torque: Annotated[float, Variable("drag_torque", "T_4", "N*m", low=-inf)],
    ratio: q.Ratio,
    efficiency: Annotated[float, Variable("reduction_efficiency", "η_r", high=1)],
) -> Annotated[float, Variable("reduced_torque", "T_t", "N*m", low=-inf)]:
    """The steady torques at the screw, as the motor feels them through a reduction."""
    return (load_torque + preload_torque + drag_torque) / (ratio * efficiency)


@formula(MECHANICS, constants={"1000": "mm/m"})
def holding_torque(
    axial_load: Annotated[float, Variable("axial_load", "F_a", "N", closed=True)],
    lead: q.Lead,
    ratio: q.Ratio,
) -> Annotated[float, Variable("holding_torque", "T_B", "N*m", closed=True, rounding="up")]:
    """Torque that a brake on the motor must hold, with no help from friction."""
    return axial_load * lead / (2 * pi * ratio * 1000)


@formula(english_catalog("A-721"))
def required_torque(
    torque: Annotated[float, Variable("torque", "T", "N*m", closed=True)],
    torque_safety: Annotated[float, Variable("torque_safety", "S", low=1, closed=True)],
) -> Annotated[float, Variable("required_torque", "T_req", "N*m", closed=True)]:
    """A torque with its safety factor."""
    return torque_safety * torque


@formula(MECHANICS)
def mass_share(
    mass: q.Mass, screws: q.Screws
) -> Annotated[float, Variable("mass_share", "m_1", "kg", closed=True)]:
    """The part of the moving mass that each of several like drives accelerates."""
    return mass / screws


@formula(MECHANICS)
def rms_force(
    axial_load: Sequence[q.AxialLoad], time: Sequence[q.Duration]
) -> Annotated[float, Variable("rms_force", "F_rms", "N", closed=True)]:
    """Root mean square thrust over a whole cycle, rest included."""
    return sqrt(fsum(f**2 * t for f, t in zip(axial_load, time, strict=True)) / fsum(time))


@formula(english_catalog("A-719"))
def resolution(
    lead: q.Lead, ratio: q.Ratio, minimum_feed: _MinimumFeed
) -> Annotated[float, Variable("resolution", "B", rounding="up")]:
    """Pulses for each turn of the motor that the encoder and driver need, to feed by so little."""
    return lead / (ratio * minimum_feed)


@formula(english_catalog("A-721"), constants={"360": "deg"})
def step_angle(
    minimum_feed: _MinimumFeed, ratio: q.Ratio, lead: q.Lead
) -> Annotated[float, Variable("step_angle", "E", "deg", rounding="down")]:
    """Largest step of a stepping motor and its driver that feeds by so little."""
    return 360 * minimum_feed * ratio / lead


@formula(english_catalog("A-721"))
def pulse_speed(
    speed: q.Speed, minimum_feed: _MinimumFeed
) -> Annotated[float, Variable("pulse_speed", "f", "s^-1", rounding="up")]:
    """Pulses a second that the controller must give at a feed speed."""
    return speed / minimum_feed
