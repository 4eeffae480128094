"""Ball screws: speed limits, load limits, life, and positioning error."""

from collections.abc import Sequence
from math import fsum, inf, pi
from typing import Annotated

from thkcalc._core.sources import MECHANICS, Source, english_catalog
from thkcalc.formula import Variable, formula, maximum, minimum, quantities as q, radians, sin, sqrt

__all__ = [
    "axial_load", "buckling_load", "clearance_nut_rigidity", "critical_speed", "dn_speed",
    "dn_speed_for_limit", "duty_mean_load", "elastic_deflection", "fixed_fixed_rigidity", "friction_force",
    "life_distance", "life_hours", "life_hours_at_speed", "load_share", "mean_load", "mean_speed",
    "nominal_life", "permissible_axial_load", "permissible_speed", "pitching_error", "positioning_budget",
    "positioning_error", "preload_torque", "preloaded_nut_rigidity", "rotational_speed", "shaft_rigidity",
    "static_safety", "system_rigidity", "tension_load", "thermal_growth",
]  # fmt: skip

_SPEED = Source("bnk", section="Permissible rotational speed", heading="容许转速")
_STATIC = Source("bnk", section="Static safety factor", heading="静态安全系数")
_LIFE = Source("bnk", section="Nominal life and time", heading="额定寿命与时间")
_RIGIDITY = english_catalog("A-707–A-710")

_RootDiameter = Annotated[float, Variable("root_diameter", "d_1", "mm")]
_Span = Annotated[float, Variable("span", "ℓ_b", "mm")]
_BallCenterDiameter = Annotated[float, Variable("ball_center_diameter", "D", "mm")]
_CriticalSpeed = Annotated[float, Variable("critical_speed", "N_1", "min^-1", rounding="down")]
_DnSpeed = Annotated[float, Variable("dn_speed", "N_2", "min^-1", rounding="down")]
_StaticRating = Annotated[float, Variable("static_rating", "C_0a", "N")]
_Load = Annotated[float, Variable("axial_load", "F_a", "N")]
_Life = Annotated[float, Variable("life", "L", "rev", rounding="down")]
_ShaftRigidity = Annotated[float, Variable("shaft_rigidity", "K_S", "N/um")]
_Rigidity = Annotated[float, Variable("rigidity", "K", "N/um")]
_Deflection = Annotated[float, Variable("elastic_deflection", "δ", "mm", closed=True)]
_Growth = Annotated[float, Variable("thermal_growth", "Δℓ", "mm", closed=True)]
_DynamicRating = Annotated[float, Variable("dynamic_rating", "C_a", "N")]
_TableRigidity = Annotated[float, Variable("table_rigidity", "K", "N/um")]
_NutRigidity = Annotated[float, Variable("nut_rigidity", "K_N", "N/um")]
_PitchingError = Annotated[float, Variable("pitching_error", "e_θ", "mm", closed=True)]
_PositioningError = Annotated[float, Variable("positioning_error", "e", "mm", closed=True, rounding="up")]
_RowSpeed = Annotated[float, Variable("rotational_speed", "N", "min^-1", closed=True)]
_TimeShare = Annotated[float, Variable("time_share", "q", "%", high=100, closed=True, bare=True)]
_MeanSpeed = Annotated[float, Variable("mean_speed", "N_m", "min^-1")]


@formula(_SPEED, english_catalog("A-696"), constants={"10**7": "mm/min"}, checked=("printed", "derived"))
def critical_speed(
    mounting_factor: Annotated[float, Variable("mounting_factor", "λ_2", low=3.4, high=21.9, closed=True)],
    root_diameter: _RootDiameter,
    span: _Span,
) -> _CriticalSpeed:
    """Speed at which the shaft starts to whirl, less a 20% margin.

    >>> int(critical_speed(mounting_factor=15.1, root_diameter=7.3, span=160))
    43058
    """
    return mounting_factor * (root_diameter / span**2) * 10**7


@formula(_SPEED, constants={"70000": "mm/min"}, checked=("printed",))
def dn_speed(ball_center_diameter: _BallCenterDiameter) -> _DnSpeed:
    """Speed limit that the ball circuit of a BNK sets.

    >>> int(dn_speed(ball_center_diameter=8.2))
    8536
    """
    return 70000 / ball_center_diameter


@formula(english_catalog("A-696"), checked=("printed",))
def dn_speed_for_limit(
    dn_limit: Annotated[float, Variable("dn_limit", "DN", "mm/min", bare=True)],
    ball_center_diameter: _BallCenterDiameter,
) -> _DnSpeed:
    """Speed limit that the ball circuit sets, for a screw with a DN limit of its own."""
    return dn_limit / ball_center_diameter


@formula(_SPEED, checked=("printed",))
def permissible_speed(
    critical_speed: _CriticalSpeed, dn_speed: _DnSpeed
) -> Annotated[float, Variable("permissible_speed", "N", "min^-1", rounding="down")]:
    """The lower of the two speed limits.

    >>> permissible_speed(critical_speed=43058, dn_speed=8536)
    8536
    """
    return minimum(critical_speed, dn_speed)


@formula(MECHANICS, constants={"60": "s/min"})
def rotational_speed(
    speed: q.Speed, lead: q.Lead
) -> Annotated[float, Variable("rotational_speed", "N", "min^-1")]:
    """Shaft speed that gives a feed speed."""
    return speed * 60 / lead


@formula(english_catalog("A-702"))
def friction_force(
    friction: Annotated[float, Variable("friction", "μ", high=1, closed=True)],
    force_y: q.ForceY,
    force_z: q.ForceZ,
    drag: Annotated[float, Variable("drag", "f", "N", closed=True)],
) -> q.FrictionForce:
    """Resistance of the guides to motion."""
    return friction * (abs(force_y) + abs(force_z)) + drag


@formula(english_catalog("A-702"), checked=("printed",))
def axial_load(
    mass: q.Mass,
    acceleration: q.Acceleration,
    outside_force: Annotated[float, Variable("outside_force", "F_e", "N", low=-inf)],
    resistance: Annotated[float, Variable("resistance", "F_f", "N", low=-inf)],
) -> q.AxialLoad:
    """Force that the drive must put on the table along +x."""
    return mass * acceleration - outside_force + resistance


@formula(english_catalog("A-706"), checked=("printed", "derived"))
def mean_load(
    axial_load: Sequence[q.AxialLoad], distance: Sequence[q.Distance]
) -> Annotated[float, Variable("mean_load", "F_m", "N", closed=True)]:
    """Cube mean of a signed load spectrum, taken for each direction of load; the larger counts.

    >>> round(mean_load(axial_load=[10, 50, -40, -10], distance=[10, 50, 10, 70]), 1)
    35.5
    """
    return (  # type: ignore[no-any-return]
        maximum(
            fsum(f**3 * s for f, s in zip(axial_load, distance, strict=True) if f > 0),
            fsum(abs(f) ** 3 * s for f, s in zip(axial_load, distance, strict=True) if f < 0),
        )
        / fsum(distance)
    ) ** (1 / 3)


@formula(english_catalog("A-694"), constants={"10**4": "N/mm^2"}, checked=("printed", "derived"))
def buckling_load(
    buckling_factor: Annotated[float, Variable("buckling_factor", "η_2", low=1.2, high=20, closed=True)],
    root_diameter: _RootDiameter,
    span: Annotated[float, Variable("span", "ℓ_a", "mm")],
) -> Annotated[float, Variable("buckling_load", "P_1", "N", rounding="down")]:
    """Half of the load at which the shaft buckles.

    >>> int(buckling_load(buckling_factor=20, root_diameter=12.5, span=700))
    9964
    """
    return buckling_factor * (root_diameter**4 / span**2) * 10**4


@formula(english_catalog("A-694"), constants={"116": "N/mm^2"}, checked=("derived",))
def tension_load(
    root_diameter: _RootDiameter,
) -> Annotated[float, Variable("tension_load", "P_2", "N", rounding="down")]:
    """Permissible tension or compression of the shaft."""
    return 116 * root_diameter**2


@formula(_STATIC)
def permissible_axial_load(
    static_rating: _StaticRating,
    static_safety: Annotated[float, Variable("static_safety", "f_s", low=1, closed=True)],
) -> Annotated[float, Variable("permissible_axial_load", "F_a,max", "N", rounding="down")]:
    """Largest axial load that leaves the nut a given static safety factor."""
    return static_rating / static_safety


@formula(_STATIC)
def static_safety(static_rating: _StaticRating, axial_load: _Load) -> q.StaticSafety:
    """Static safety factor of a nut or a fixed support unit under its peak load."""
    return static_rating / axial_load


@formula(_LIFE, constants={"10**6": "rev"}, checked=("printed",))
def nominal_life(
    dynamic_rating: _DynamicRating,
    axial_load: _Load,
    load_factor: q.LoadFactor,
) -> _Life:
    """Revolutions that 90% of like screws reach without flaking.

    >>> f"{nominal_life(dynamic_rating=5400, axial_load=225, load_factor=1.5):.1e}"
    '4.1e+09'
    """
    return (dynamic_rating / (load_factor * axial_load)) ** 3 * 10**6


@formula(_LIFE, constants={"60": "min/h"}, checked=("printed", "derived"))
def life_hours(
    life: _Life, lead: q.Lead, stroke: q.Stroke, cycles_per_minute: q.CyclesPerMinute
) -> q.LifeHours:
    """Life in hours of a screw that runs out and back at a steady rate."""
    return life * lead / (2 * stroke * cycles_per_minute * 60)


@formula(MECHANICS, constants={"10**6": "mm/km"})
def life_distance(
    life: _Life, lead: q.Lead
) -> Annotated[float, Variable("life_distance", "L_s", "km", rounding="down")]:
    """Life as the distance that the nut travels."""
    return life * lead / 10**6


@formula(_RIGIDITY, constants={"2.06": "N/mm^2", "1000": "um/mm"}, checked=("printed",))
def shaft_rigidity(
    root_diameter: _RootDiameter, length: Annotated[float, Variable("loaded_length", "L", "mm")]
) -> _ShaftRigidity:
    """Axial rigidity of the shaft between its fixed bearing and the nut."""
    return pi / 4 * root_diameter**2 * (2.06 * 10**5 / (1000 * length))


@formula(_RIGIDITY)
def system_rigidity(
    shaft_rigidity: _ShaftRigidity,
    nut_rigidity: _NutRigidity,
    bearing_rigidity: Annotated[float, Variable("bearing_rigidity", "K_B", "N/um")],
) -> _Rigidity:
    """Shaft, nut and bearing in series, with the nut at 0.8 of its table value."""
    return 1 / (1 / shaft_rigidity + 1 / (0.8 * nut_rigidity) + 1 / bearing_rigidity)


@formula(_RIGIDITY, constants={"1000": "um/mm"}, checked=("printed",))
def elastic_deflection(
    axial_load: Annotated[float, Variable("axial_load", "F_a", "N", closed=True)], rigidity: _Rigidity
) -> _Deflection:
    """How far an axial load pushes the table out of position."""
    return axial_load / (1000 * rigidity)


@formula(english_catalog("A-715"), constants={"12": "1/K"}, checked=("printed",))
def thermal_growth(
    temperature_rise: Annotated[float, Variable("temperature_rise", "Δt", "K", closed=True)],
    length: Annotated[float, Variable("warm_length", "ℓ", "mm")],
) -> _Growth:
    """Lengthening of a steel shaft as it warms."""
    return 12 * 10**-6 * temperature_rise * length


@formula(MECHANICS)
def positioning_error(
    travel_error: Annotated[float, Variable("travel_error", "e_p", "mm", closed=True)],
    elastic_deflection: _Deflection,
    thermal_growth: _Growth,
) -> _PositioningError:
    """Worst-case sum of the screw's three positioning errors."""
    return travel_error + elastic_deflection + thermal_growth


@formula(english_catalog("A-708"), checked=("derived",))
def fixed_fixed_rigidity(
    shaft_rigidity: _ShaftRigidity,
) -> Annotated[float, Variable("fixed_fixed_rigidity", "K_S,ff", "N/um")]:
    """Rigidity of a shaft that is held axially at both ends, with the nut midway, where it is least."""
    return 4 * shaft_rigidity


@formula(english_catalog("A-710"))
def preloaded_nut_rigidity(
    table_rigidity: _TableRigidity, preload: q.Preload, dynamic_rating: _DynamicRating
) -> _NutRigidity:
    """A nut's table rigidity, at another preload than the tenth of its rating that the table assumes."""
    return table_rigidity * (preload / (0.1 * dynamic_rating)) ** (1 / 3)  # type: ignore[no-any-return]


@formula(english_catalog("A-709"))
def clearance_nut_rigidity(
    table_rigidity: _TableRigidity, axial_load: _Load, dynamic_rating: _DynamicRating
) -> _NutRigidity:
    """The table rigidity of a nut without preload, at another load than the 30% of its rating assumed."""
    return table_rigidity * (axial_load / (0.3 * dynamic_rating)) ** (1 / 3)  # type: ignore[no-any-return]


@formula(english_catalog("A-716"))
def pitching_error(
    pitching_offset: Annotated[float, Variable("pitching_offset", "ℓ", "mm", closed=True)],
    pitching_angle: Annotated[float, Variable("pitching_angle", "θ", "deg", high=10, closed=True)],
) -> _PitchingError:
    """How far the table's pitching or yawing moves a point that lies off the screw's axis."""
    return pitching_offset * sin(radians(pitching_angle))


@formula(english_catalog("A-711"), english_catalog("A-732"), checked=("printed",))
def positioning_budget(
    positioning_error: _PositioningError,
    fluctuation: Annotated[float, Variable("fluctuation", "V_u", "mm", closed=True)],
    axial_clearance: Annotated[float, Variable("axial_clearance", "c", "mm", closed=True)],
    pitching_error: _PitchingError,
) -> Annotated[float, Variable("positioning_budget", "e_t", "mm", closed=True, rounding="up")]:
    """Worst-case sum of all that takes the working point out of position."""
    return positioning_error + fluctuation + axial_clearance + pitching_error


@formula(MECHANICS)
def load_share(
    axial_load: q.AxialLoad, screws: q.Screws
) -> Annotated[float, Variable("screw_load", "F_a,1", "N", low=-inf)]:
    """Each screw's equal share of the axial load."""
    return axial_load / screws


@formula(english_catalog("A-706"), checked=("printed",))
def mean_speed(speed: Sequence[_RowSpeed], share: Sequence[_TimeShare]) -> _MeanSpeed:
    """Mean shaft speed of a duty table, rests included.

    >>> mean_speed(speed=[1000, 0], share=[25, 75])
    250.0
    """
    return fsum(n * t for n, t in zip(speed, share, strict=True)) / fsum(share)


@formula(english_catalog("A-706"), checked=("printed",))
def duty_mean_load(
    axial_load: Sequence[q.AxialLoad], speed: Sequence[_RowSpeed], share: Sequence[_TimeShare]
) -> Annotated[float, Variable("mean_load", "F_m", "N", closed=True)]:
    """Mean load of a duty table: each load counts by its revolutions, and the larger direction governs."""
    return (  # type: ignore[no-any-return]
        maximum(
            fsum(f**3 * n * t for f, n, t in zip(axial_load, speed, share, strict=True) if f > 0),
            fsum(abs(f) ** 3 * n * t for f, n, t in zip(axial_load, speed, share, strict=True) if f < 0),
        )
        / fsum(n * t for n, t in zip(speed, share, strict=True))
    ) ** (1 / 3)


@formula(english_catalog("A-705"), constants={"60": "min/h"}, checked=("printed",))
def life_hours_at_speed(life: _Life, mean_speed: _MeanSpeed) -> q.LifeHours:
    """Life in hours of a screw, from its mean speed over the whole cycle."""
    return life / (60 * mean_speed)


@formula(english_catalog("A-688"), constants={"1000": "mm/m"}, checked=("printed",))
def preload_torque(
    preload: q.Preload, lead: q.Lead, ball_center_diameter: _BallCenterDiameter
) -> Annotated[float, Variable("reference_torque", "T_p", "N*m")]:
    """Torque that turns a preloaded nut without load. The root is of 1/tan β, with β the lead angle."""
    return 0.05 * sqrt(pi * ball_center_diameter / lead) * (preload * lead / (2 * pi * 1000))
