"""The quantities that formulas of more than one subject share: symbol, unit and valid range."""

from math import inf
from typing import Annotated

from thkcalc.units import Variable

Acceleration = Annotated[float, Variable("acceleration", "a", "m/s^2", low=-inf)]
AxialLoad = Annotated[float, Variable("axial_load", "F_a", "N", low=-inf)]
Blocks = Annotated[float, Variable("blocks", "n", low=1, closed=True, whole=True)]
CyclesPerMinute = Annotated[float, Variable("cycles_per_minute", "n_1", "min^-1", bare=True)]
Distance = Annotated[float, Variable("distance", "s", "mm", closed=True)]
Duration = Annotated[float, Variable("time", "t", "s", closed=True)]
ForceY = Annotated[float, Variable("force_y", "F_y", "N", low=-inf)]
ForceZ = Annotated[float, Variable("force_z", "F_z", "N", low=-inf)]
FrictionForce = Annotated[float, Variable("friction_force", "F_f", "N", closed=True)]
Lead = Annotated[float, Variable("lead", "Ph", "mm")]
LifeHours = Annotated[float, Variable("life_hours", "L_h", "h", rounding="down")]
LoadFactor = Annotated[float, Variable("load_factor", "f_W", low=1, closed=True)]
Mass = Annotated[float, Variable("mass", "m", "kg", closed=True)]
ModificationFactor = Annotated[float, Variable("modification_factor", "α", high=1)]
SignedMoment = Annotated[float, Variable("moment", "M", "N*m", low=-inf)]
Speed = Annotated[float, Variable("speed", "v", "mm/s")]
StaticSafety = Annotated[float, Variable("static_safety", "f_s", rounding="down")]
Stroke = Annotated[float, Variable("stroke", "ℓ_s", "mm")]
MeanFeed = Annotated[float, Variable("mean_feed_speed", "v_m", "mm/s")]
Preload = Annotated[float, Variable("preload", "F_pr", "N")]
Ratio = Annotated[float, Variable("reduction_ratio", "r")]
Screws = Annotated[float, Variable("screws", "n", low=1, closed=True, whole=True)]
