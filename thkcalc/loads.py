"""Statics of a rigid table. x runs along the travel, z from the rail toward the table, and y across."""

from collections.abc import Sequence
from math import fsum, inf
from typing import Annotated

from thkcalc._core.sources import MECHANICS, english_catalog
from thkcalc.formula import Variable, cos, formula, quantities as q, radians, sin

__all__ = [
    "block_share", "center_of_mass", "force_share", "inertia_force", "lever_arm", "moment_share",
    "pitch_moment", "resultant", "roll_moment", "square_sum", "total_mass", "weight", "weight_across",
    "weight_along", "weight_normal", "yaw_moment",
]  # fmt: skip

_STATICS = english_catalog("A-89–A-93")
_SLOPES = english_catalog("A-91–A-92")

_Force = Annotated[float, Variable("force", "F", "N", low=-inf)]
_ForceX = Annotated[float, Variable("force_x", "F_x", "N", low=-inf)]
_Position = Annotated[float, Variable("position", "r", "mm", low=-inf)]
_X = Annotated[float, Variable("x", "x", "mm", low=-inf)]
_Share = Annotated[float, Variable("share", "P", "N", low=-inf)]
_Weight = Annotated[float, Variable("weight", "W", "N", closed=True)]
_Incline = Annotated[float, Variable("incline", "θ", "deg", low=-180, high=180, closed=True)]
_Tilt = Annotated[float, Variable("tilt", "φ", "deg", low=-180, high=180, closed=True)]
_SquareSum = Annotated[float, Variable("square_sum", "S_x", "mm^2")]


@formula(MECHANICS)
def total_mass(mass: Sequence[q.Mass]) -> Annotated[float, Variable("total_mass", "m_t", "kg", closed=True)]:
    """Sum of the masses on the table."""
    return fsum(mass)


@formula(MECHANICS)
def center_of_mass(
    mass: Sequence[q.Mass], position: Sequence[_Position]
) -> Annotated[float, Variable("center_of_mass", "r_G", "mm", low=-inf)]:
    """One coordinate of the common center of several masses."""
    return fsum(m * r for m, r in zip(mass, position, strict=True)) / fsum(mass)


@formula(MECHANICS)
def weight(
    mass: q.Mass, gravity: Annotated[float, Variable("gravity", "g", "m/s^2", closed=True)]
) -> _Weight:
    """Weight of a mass."""
    return mass * gravity


@formula(MECHANICS)
def inertia_force(
    mass: q.Mass, acceleration: q.Acceleration
) -> Annotated[float, Variable("inertia_force", "F_i", "N", low=-inf)]:
    """Force along x that an accelerating mass puts on the table."""
    return -(mass * acceleration)


@formula(MECHANICS)
def resultant(force: Sequence[_Force]) -> Annotated[float, Variable("resultant", "F_t", "N", low=-inf)]:
    """Sum of forces along one axis."""
    return fsum(force)


@formula(MECHANICS)
def lever_arm(
    position: _Position, drive_position: Annotated[float, Variable("drive_position", "r_D", "mm", low=-inf)]
) -> Annotated[float, Variable("lever_arm", "r_d", "mm", low=-inf)]:
    """The y or z of a point, measured from the drive."""
    return position - drive_position


@formula(_STATICS, constants={"1000": "mm/m"})
def roll_moment(
    y: Sequence[Annotated[float, Variable("y", "y", "mm", low=-inf)]],
    z: Sequence[Annotated[float, Variable("z", "z", "mm", low=-inf)]],
    force_y: Sequence[q.ForceY],
    force_z: Sequence[q.ForceZ],
) -> Annotated[float, Variable("roll_moment", "M_C", "N*m", low=-inf)]:
    """Moment about x."""
    return fsum(a * fz - b * fy for a, b, fy, fz in zip(y, z, force_y, force_z, strict=True)) / 1000


@formula(_STATICS, constants={"1000": "mm/m"})
def pitch_moment(
    x: Sequence[_X],
    z_from_drive: Sequence[Annotated[float, Variable("z_from_drive", "z_d", "mm", low=-inf)]],
    force_x: Sequence[_ForceX],
    force_z: Sequence[q.ForceZ],
) -> Annotated[float, Variable("pitch_moment", "M_A", "N*m", low=-inf)]:
    """Moment about y, with the drive taking every force along x."""
    return (
        fsum(b * fx - a * fz for a, b, fx, fz in zip(x, z_from_drive, force_x, force_z, strict=True)) / 1000
    )


@formula(_STATICS, constants={"1000": "mm/m"})
def yaw_moment(
    x: Sequence[_X],
    y_from_drive: Sequence[Annotated[float, Variable("y_from_drive", "y_d", "mm", low=-inf)]],
    force_x: Sequence[_ForceX],
    force_y: Sequence[q.ForceY],
) -> Annotated[float, Variable("yaw_moment", "M_B", "N*m", low=-inf)]:
    """Moment about z, with the drive taking every force along x."""
    return (
        fsum(a * fy - b * fx for a, b, fx, fy in zip(x, y_from_drive, force_x, force_y, strict=True)) / 1000
    )


@formula(_STATICS)
def force_share(force: _Force, blocks: q.Blocks) -> _Share:
    """Each block's equal share of a force."""
    return force / blocks


@formula(_STATICS, constants={"1000": "mm/m"})
def moment_share(
    moment: q.SignedMoment, spacing: Annotated[float, Variable("spacing", "ℓ", "mm")], blocks: q.Blocks
) -> _Share:
    """Force on each block where two equal groups of blocks, a spacing apart, carry a moment."""
    return 2 * 1000 * moment / (blocks * spacing)


@formula(_SLOPES)
def weight_along(weight: _Weight, incline: _Incline) -> _ForceX:
    """The part of a weight along x, on an axis whose +x points uphill."""
    return -(weight * sin(radians(incline)))


@formula(_SLOPES)
def weight_across(weight: _Weight, incline: _Incline, tilt: _Tilt) -> q.ForceY:
    """The part of a weight along y, on an axis whose +y side is raised."""
    return -(weight * cos(radians(incline)) * sin(radians(tilt)))


@formula(_SLOPES)
def weight_normal(weight: _Weight, incline: _Incline, tilt: _Tilt) -> q.ForceZ:
    """The part of a weight along z, on an inclined and tilted axis."""
    return -(weight * cos(radians(incline)) * cos(radians(tilt)))


@formula(MECHANICS)
def square_sum(x: Sequence[_X]) -> _SquareSum:
    """Sum of the squares of the blocks' distances from their center, along the travel."""
    return fsum(a * b for a, b in zip(x, x, strict=True))


@formula(MECHANICS, constants={"1000": "mm/m"}, checked=("derived",))
def block_share(moment: q.SignedMoment, x: _X, square_sum: _SquareSum) -> _Share:
    """Force on the block at x, where any number of like blocks carry a pitch or yaw moment."""
    return 1000 * moment * x / square_sum
