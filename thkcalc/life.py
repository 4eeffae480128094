"""What preload and a higher reliability make of a life. THK asks for the first, and prints neither."""

from typing import Annotated

from thkcalc._core.sources import HIWIN_LIFE, REXROTH_LIFE, english_catalog
from thkcalc.formula import Variable, formula, log, maximum, minimum, quantities as q

__all__ = [
    "combined", "loaded_side", "preload", "release_load", "reliability_factor", "reliable_distance",
    "reliable_hours", "relieved_side",
]  # fmt: skip

_Load = Annotated[float, Variable("outer_load", "F", "N", closed=True)]
_Release = Annotated[float, Variable("release_load", "F_lim", "N")]
_LoadedSide = Annotated[float, Variable("loaded_side", "F_1", "N")]
_Factor = Annotated[float, Variable("reliability_factor", "a_1", high=1)]


@formula(english_catalog("A-30"), english_catalog("A-687"), constants={"100": "%"})
def preload(
    preload_share: Annotated[float, Variable("preload_share", "p", "%", high=100, bare=True)],
    dynamic_rating: Annotated[float, Variable("dynamic_rating", "C", "N")],
) -> q.Preload:
    """A preload that is given as a share of the dynamic rating."""
    return preload_share / 100 * dynamic_rating


@formula(english_catalog("A-687"), HIWIN_LIFE, checked=("derived",))
def release_load(preload: q.Preload) -> _Release:
    """The outside load at which the relieved side has lost all its preload."""
    return 2**1.5 * preload


@formula(HIWIN_LIFE, REXROTH_LIFE, checked=("derived",))
def loaded_side(load: _Load, preload: q.Preload, release_load: _Release) -> _LoadedSide:
    """Load on the side of a preloaded nut or block that an outside load presses on.

    >>> loaded_side(load=0, preload=70, release_load=198)
    70.0
    """
    return maximum((1 + minimum(load / release_load, 1)) ** 1.5 * preload, load)


@formula(HIWIN_LIFE, checked=("derived",))
def relieved_side(
    loaded_side: _LoadedSide, load: _Load
) -> Annotated[float, Variable("relieved_side", "F_2", "N", closed=True)]:
    """Load that is left on the other side."""
    return loaded_side - load


@formula(HIWIN_LIFE, checked=("derived",))
def combined(
    first_life: Annotated[float, Variable("first_life", "L_1", "rev", rounding="down")],
    second_life: Annotated[float, Variable("second_life", "L_2", "rev", rounding="down")],
) -> Annotated[float, Variable("life", "L", "rev", rounding="down")]:
    """Life of a nut that fails when either of its two sides does."""
    return (first_life ** (-10 / 9) + second_life ** (-10 / 9)) ** (-9 / 10)  # type: ignore[no-any-return]


@formula(HIWIN_LIFE, constants={"100": "%"}, checked=("derived",))
def reliability_factor(
    reliability: Annotated[float, Variable("reliability", "R", "%", low=90, high=99, closed=True, bare=True)],
) -> _Factor:
    """The share of the nominal life that more than 90% of like parts reach.

    >>> round(reliability_factor(99), 2)
    0.21
    """
    return (log(reliability / 100) / log(0.9)) ** (2 / 3)  # type: ignore[no-any-return]


@formula(HIWIN_LIFE)
def reliable_hours(
    reliability_factor: _Factor, life: q.LifeHours
) -> Annotated[float, Variable("reliable_life", "L_R", "h", rounding="down")]:
    """A life in hours at a higher reliability."""
    return reliability_factor * life


@formula(HIWIN_LIFE)
def reliable_distance(
    reliability_factor: _Factor, life: Annotated[float, Variable("life_distance", "L", "km", rounding="down")]
) -> Annotated[float, Variable("reliable_life", "L_R", "km", rounding="down")]:
    """A life as a distance at a higher reliability."""
    return reliability_factor * life
