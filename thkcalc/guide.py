"""Linear guides: life, static safety and the load on a block. Slides use these formulas too."""

from collections.abc import Sequence
from math import fsum, inf
from typing import Annotated

from thkcalc._core.sources import MECHANICS, Source, english_catalog
from thkcalc.formula import Variable, formula, maximum, minimum, quantities as q
from thkcalc.formula.sources import SLIDE_LIFE

__all__ = [
    "block_load",
    "combined_load",
    "corner_load",
    "life_hours",
    "life_hours_at_speed",
    "mean_load",
    "mean_load_half_sine",
    "mean_load_monotonic",
    "mean_load_roller",
    "mean_load_sine",
    "modification_factor",
    "modified_life",
    "modified_life_roller",
    "modified_static_safety",
    "moment_factor",
    "moment_load",
    "nominal_life",
    "nominal_life_roller",
    "outer_spacing",
    "pressing_load",
    "pulling_load",
    "radial_equivalent",
    "rail_length",
    "rating_50km",
    "rating_100km",
    "rating_100km_roller",
    "regreasing_interval",
    "regreasing_interval_at_speed",
    "seal_drag",
    "side_load",
    "static_safety",
    "static_safety_moment",
    "static_safety_moment_touching",
    "static_safety_touching",
]  # fmt: skip

_LIFE = Source("general", page="B0-10", section="Life formulas", heading="壽命計算公式")
_STATIC = Source("general", page="B0-9", section="Static safety factor", heading="靜態安全係數")
_HDR_LIFE = Source("hdr", section="Nominal life and life in hours", heading="額定壽命和壽命時間")
_HDR_STATIC = Source("hdr", section="Static safety factor", heading="靜態安全係數")
_MOMENTS = english_catalog("A-75–A-87")

_DynamicRating = Annotated[float, Variable("dynamic_rating", "C", "N")]
_StaticRating = Annotated[float, Variable("static_rating", "C_0", "N")]
_Load = Annotated[float, Variable("load", "P", "N")]
_BlockLoad = Annotated[float, Variable("load", "P", "N", closed=True)]
_MeanLoad = Annotated[float, Variable("mean_load", "P_m", "N", closed=True)]
_MaxLoad = Annotated[float, Variable("max_load", "P_max", "N", closed=True)]
_Life = Annotated[float, Variable("life", "L_10", "km", rounding="down")]
_ModifiedLife = Annotated[float, Variable("modified_life", "L_10m", "km", rounding="down")]
_Hardness = Annotated[float, Variable("hardness_factor", "f_H", high=1)]
_Temperature = Annotated[float, Variable("temperature_factor", "f_T", high=1)]
_Contact = Annotated[float, Variable("contact_factor", "f_C", high=1)]
_PermissibleMoment = Annotated[float, Variable("permissible_moment", "M_0", "N*m")]
_Moment = Annotated[float, Variable("moment", "M", "N*m")]
_MomentFactor = Annotated[float, Variable("moment_factor", "K", "mm^-1")]
_MomentLoad = Annotated[float, Variable("moment_load", "P_M", "N", closed=True)]
_Rating50 = Annotated[float, Variable("rating_50km", "C_50", "N", rounding="down")]
_Rating100 = Annotated[float, Variable("rating_100km", "C_100", "N", rounding="down")]
_RadialShare = Annotated[float, Variable("radial_load", "P_z", "N", low=-inf)]
_RollShare = Annotated[float, Variable("roll_load", "P_C", "N", low=-inf)]
_PitchShare = Annotated[float, Variable("pitch_load", "P_A", "N", low=-inf)]
_LateralShare = Annotated[float, Variable("lateral_load", "P_y", "N", low=-inf)]
_YawShare = Annotated[float, Variable("yaw_load", "P_B", "N", low=-inf)]
_SideLoad = Annotated[float, Variable("side_load", "P_T", "N", closed=True)]
_RegreasingDistance = Annotated[float, Variable("regreasing_distance", "L_g", "km")]
_RegreasingInterval = Annotated[float, Variable("regreasing_interval", "t_g", "h", rounding="down")]


@formula(_LIFE, _HDR_LIFE, SLIDE_LIFE, constants={"50": "km"})
def nominal_life(dynamic_rating: _DynamicRating, load: _Load) -> _Life:
    """Distance that 90% of like ball guides reach without flaking, from a 50 km rating.

    >>> nominal_life(dynamic_rating=10_000, load=1000)
    50000.0
    """
    return (dynamic_rating / load) ** 3 * 50


@formula(_LIFE, _HDR_LIFE, constants={"100": "km"})
def nominal_life_roller(dynamic_rating: _DynamicRating, load: _Load) -> _Life:
    """Distance that 90% of like roller guides reach without flaking, from a 100 km rating.

    >>> round(nominal_life_roller(dynamic_rating=8000, load=1000))
    102400
    """
    return (dynamic_rating / load) ** (10 / 3) * 100  # type: ignore[no-any-return]


@formula(_LIFE, _HDR_LIFE)
def modification_factor(
    hardness_factor: _Hardness,
    temperature_factor: _Temperature,
    contact_factor: _Contact,
    load_factor: q.LoadFactor,
) -> q.ModificationFactor:
    """The share of the dynamic rating that is left under the conditions of use."""
    return hardness_factor * temperature_factor * contact_factor / load_factor


@formula(_LIFE, _HDR_LIFE, SLIDE_LIFE, constants={"50": "km"}, checked=("printed",))
def modified_life(
    modification_factor: q.ModificationFactor, dynamic_rating: _DynamicRating, load: _Load
) -> _ModifiedLife:
    """Life of a ball guide under its conditions of use."""
    return (modification_factor * (dynamic_rating / load)) ** 3 * 50


@formula(_LIFE, _HDR_LIFE, constants={"100": "km"})
def modified_life_roller(
    modification_factor: q.ModificationFactor, dynamic_rating: _DynamicRating, load: _Load
) -> _ModifiedLife:
    """Life of a roller guide under its conditions of use."""
    return (modification_factor * (dynamic_rating / load)) ** (10 / 3) * 100  # type: ignore[no-any-return]


@formula(_HDR_LIFE, SLIDE_LIFE, constants={"10**6": "mm/km", "60": "min/h"}, checked=("derived",))
def life_hours(life: _Life, stroke: q.Stroke, cycles_per_minute: q.CyclesPerMinute) -> q.LifeHours:
    """Life in hours of a guide that runs out and back at a steady rate.

    >>> life_hours(life=6000, stroke=500, cycles_per_minute=10)
    10000.0
    """
    return life * 10**6 / (2 * stroke * cycles_per_minute * 60)


@formula(_LIFE, _HDR_LIFE, SLIDE_LIFE, checked=("derived",))
def rating_100km(rating_50km: _Rating50) -> _Rating100:
    """A ball guide's 50 km rating on the 100 km basis."""
    return rating_50km / 1.26


@formula(_LIFE, _HDR_LIFE, checked=("derived",))
def rating_100km_roller(rating_50km: _Rating50) -> _Rating100:
    """A roller guide's 50 km rating on the 100 km basis."""
    return rating_50km / 1.23


@formula(_LIFE, _HDR_LIFE, SLIDE_LIFE, checked=("derived",))
def rating_50km(rating_100km: _Rating100) -> _Rating50:
    """A ball guide's 100 km rating on the 50 km basis."""
    return 1.26 * rating_100km


@formula(_HDR_STATIC, SLIDE_LIFE, checked=("printed",))
def static_safety(static_rating: _StaticRating, load: _Load) -> q.StaticSafety:
    """Static safety factor under the peak load."""
    return static_rating / load


@formula(SLIDE_LIFE)
def static_safety_moment(permissible_moment: _PermissibleMoment, moment: _Moment) -> q.StaticSafety:
    """Static safety factor under a moment alone."""
    return permissible_moment / moment


@formula(_STATIC)
def static_safety_touching(
    contact_factor: _Contact, static_rating: _StaticRating, load: _Load
) -> q.StaticSafety:
    """Static safety factor of blocks that touch, under the peak load."""
    return contact_factor * static_rating / load


@formula(_STATIC)
def static_safety_moment_touching(
    contact_factor: _Contact, permissible_moment: _PermissibleMoment, moment: _Moment
) -> q.StaticSafety:
    """Static safety factor of blocks that touch, under a moment alone."""
    return contact_factor * permissible_moment / moment


@formula(english_catalog("A-95"), checked=("printed",))
def modified_static_safety(
    hardness_factor: _Hardness,
    temperature_factor: _Temperature,
    contact_factor: _Contact,
    static_rating: _StaticRating,
    load: _Load,
) -> q.StaticSafety:
    """Static safety factor under the conditions of use. The load factor has no part in it."""
    return hardness_factor * temperature_factor * contact_factor * static_rating / load


@formula(_MOMENTS, constants={"1000": "mm/m"}, checked=("printed",))
def moment_factor(static_rating: _StaticRating, permissible_moment: _PermissibleMoment) -> _MomentFactor:
    """The factor that turns a moment on a block into a load."""
    return static_rating / (1000 * permissible_moment)


@formula(_MOMENTS, constants={"1000": "mm/m"})
def moment_load(
    moment_factor: _MomentFactor,
    moment: Annotated[float, Variable("moment", "M", "N*m", closed=True)],
    shares: Annotated[float, Variable("shares", "n", low=1, closed=True, whole=True)],
) -> _MomentLoad:
    """The load that stands for a moment which no spacing carries."""
    return moment_factor * (1000 * moment / shares)


@formula(english_catalog("A-89–A-94"), checked=("printed",))
def block_load(
    radial_load: _RadialShare,
    roll_load: _RollShare,
    pitch_load: _PitchShare,
    lateral_load: _LateralShare,
    yaw_load: _YawShare,
    moment_load: _MomentLoad,
) -> _BlockLoad:
    """Equivalent load on a block that is rated equally in four directions."""
    return abs(radial_load + roll_load + pitch_load) + abs(lateral_load + yaw_load) + moment_load


@formula(english_catalog("A-96"), checked=("printed", "derived"))
def mean_load(load: Sequence[_BlockLoad], distance: Sequence[q.Distance]) -> _MeanLoad:
    """The steady load that gives a ball guide the same life as a load spectrum."""
    return (  # type: ignore[no-any-return]
        fsum(p**3 * s for p, s in zip(load, distance, strict=True)) / fsum(distance)
    ) ** (1 / 3)


@formula(english_catalog("A-96"), checked=("derived",))
def mean_load_roller(load: Sequence[_BlockLoad], distance: Sequence[q.Distance]) -> _MeanLoad:
    """The steady load that gives a roller guide the same life as a load spectrum."""
    return (  # type: ignore[no-any-return]
        fsum(p ** (10 / 3) * s for p, s in zip(load, distance, strict=True)) / fsum(distance)
    ) ** (3 / 10)


@formula(english_catalog("A-97"))
def mean_load_monotonic(
    min_load: Annotated[float, Variable("min_load", "P_min", "N", closed=True)], max_load: _MaxLoad
) -> _MeanLoad:
    """Mean of a load that rises or falls evenly along the stroke. Swapped inputs give the same."""
    return (minimum(min_load, max_load) + 2 * maximum(min_load, max_load)) / 3


@formula(english_catalog("A-97"))
def mean_load_sine(max_load: _MaxLoad) -> _MeanLoad:
    """Mean of a load that swings between zero and its peak as a whole sine wave."""
    return 0.65 * max_load


@formula(english_catalog("A-97"))
def mean_load_half_sine(max_load: _MaxLoad) -> _MeanLoad:
    """Mean of a load that rises from zero and falls back as the arch of a half sine wave."""
    return 0.75 * max_load


@formula(MECHANICS)
def rail_length(
    stroke: q.Stroke,
    block_spacing: Annotated[float, Variable("block_spacing", "ℓ_0", "mm", closed=True)],
    block_length: Annotated[float, Variable("block_length", "L", "mm")],
) -> Annotated[float, Variable("rail_length", "L_0", "mm", rounding="up")]:
    """Shortest rail that keeps every block on it over the whole stroke."""
    return stroke + block_spacing + block_length


@formula(Source("hdr", section="Dust protection options", heading="防塵用選配"))
def seal_drag(
    blocks: q.Blocks,
    seal_resistance: Annotated[float, Variable("seal_resistance", "f_S", "N", closed=True)],
    lacs_resistance: Annotated[float, Variable("lacs_resistance", "f_L", "N", closed=True)],
) -> Annotated[float, Variable("drag", "f", "N", closed=True)]:
    """Drag of the seals and LaCS scrapers of all blocks."""
    return blocks * (seal_resistance + lacs_resistance)


@formula(MECHANICS, constants={"10**6": "mm/km", "60": "min/h"})
def regreasing_interval(
    distance: _RegreasingDistance,
    stroke: q.Stroke,
    cycles_per_minute: q.CyclesPerMinute,
) -> _RegreasingInterval:
    """Running hours in which an axis covers its regreasing distance."""
    return distance * 10**6 / (2 * stroke * cycles_per_minute * 60)


@formula(MECHANICS, constants={"10**6": "mm/km", "3600": "s/h"})
def life_hours_at_speed(life: _Life, mean_speed: q.MeanFeed) -> q.LifeHours:
    """Life in hours of a guide, from its mean speed over the whole cycle."""
    return life * 10**6 / (3600 * mean_speed)


@formula(MECHANICS, constants={"10**6": "mm/km", "3600": "s/h"})
def regreasing_interval_at_speed(
    distance: _RegreasingDistance, mean_speed: q.MeanFeed
) -> _RegreasingInterval:
    """Running hours in which an axis covers its regreasing distance, from its mean speed."""
    return distance * 10**6 / (3600 * mean_speed)


@formula(MECHANICS)
def outer_spacing(
    blocks: q.Blocks, block_spacing: Annotated[float, Variable("block_spacing", "ℓ", "mm")]
) -> Annotated[float, Variable("outer_spacing", "ℓ_0", "mm", closed=True)]:
    """From the first to the last of a rail's evenly spaced blocks, center to center."""
    return (blocks - 1) * block_spacing


@formula(english_catalog("A-87"), constants={"1000": "mm/m"}, checked=("printed",))
def corner_load(
    load: Annotated[float, Variable("pressing_load", "P", "N", low=-inf)],
    pitch_factor: Annotated[float, Variable("pitch_factor", "K_A", "mm^-1")],
    pitch_moment: Annotated[float, Variable("pitch_moment", "M_A", "N*m", low=-inf)],
    roll_factor: Annotated[float, Variable("roll_factor", "K_C", "mm^-1")],
    roll_moment: Annotated[float, Variable("roll_moment", "M_C", "N*m", low=-inf)],
) -> Annotated[float, Variable("corner_load", "P_n", "N", low=-inf)]:
    """Load at one corner of a block under pitch and roll. What presses the corner down is positive."""
    return load + 1000 * (pitch_factor * pitch_moment + roll_factor * roll_moment)


@formula(_MOMENTS)
def pressing_load(
    radial_load: _RadialShare, roll_load: _RollShare, pitch_load: _PitchShare, moment_load: _MomentLoad
) -> Annotated[float, Variable("pressing_load", "P_R", "N", low=-inf)]:
    """Radial load on the corner of a block that is pressed hardest toward the rail."""
    return moment_load - (radial_load + roll_load + pitch_load)


@formula(_MOMENTS)
def pulling_load(
    radial_load: _RadialShare, roll_load: _RollShare, pitch_load: _PitchShare, moment_load: _MomentLoad
) -> Annotated[float, Variable("pulling_load", "P_L", "N", low=-inf)]:
    """Reverse radial load on the corner of a block that is pulled hardest off the rail."""
    return moment_load + (radial_load + roll_load + pitch_load)


@formula(_MOMENTS)
def side_load(lateral_load: _LateralShare, yaw_load: _YawShare, moment_load: _MomentLoad) -> _SideLoad:
    """Lateral load on a block, to either side."""
    return abs(lateral_load + yaw_load) + moment_load


@formula(Source("g511", page="A1-59"))
def combined_load(
    load: _BlockLoad, lateral_factor: Annotated[float, Variable("lateral_factor", "Y")], side_load: _SideLoad
) -> Annotated[float, Variable("combined_load", "P_E", "N", closed=True)]:
    """A radial or reverse radial load together with a lateral one, as a load in the first direction."""
    return load + lateral_factor * side_load


@formula(MECHANICS)
def radial_equivalent(
    load: _BlockLoad,
    dynamic_rating: _DynamicRating,
    direction_rating: Annotated[float, Variable("direction_rating", "C_d", "N")],
) -> Annotated[float, Variable("radial_equivalent", "P_eq", "N", closed=True)]:
    """The radial load that gives a block the same life as a load in another direction."""
    return load * (dynamic_rating / direction_rating)
