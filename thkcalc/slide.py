"""What linear ball slides need beyond the formulas of `thkcalc.guide`."""

from typing import Annotated

from thkcalc._core.sources import Source
from thkcalc.formula import Variable, formula, quantities as q
from thkcalc.formula.sources import SLIDE_LIFE

__all__ = ["modification_factor", "modified_static_safety", "thrust"]


@formula(SLIDE_LIFE)
def modification_factor(load_factor: q.LoadFactor) -> q.ModificationFactor:
    """The share of a slide's dynamic rating that is left under vibration and impact."""
    return 1 / load_factor


@formula(SLIDE_LIFE)
def modified_static_safety(
    static_safety: q.StaticSafety, load_factor: q.LoadFactor
) -> Annotated[float, Variable("modified_static_safety", "f_sm", rounding="down")]:
    """A slide's static safety factor after its static rating is divided by the load factor."""
    return static_safety / load_factor


@formula(Source("slides", page="A9-12", section="Model LSC", heading="LSC型"), constants={"500": "kPa"})
def thrust(
    rated_thrust: Annotated[float, Variable("rated_thrust", "F_500", "N")],
    pressure: Annotated[float, Variable("pressure", "p", "kPa", low=100, high=700, closed=True)],
) -> Annotated[float, Variable("thrust", "F", "N", rounding="down")]:
    """Theoretical thrust of an LSC's cylinder, scaled from the value printed for 500 kPa.

    >>> thrust(rated_thrust=38.2, pressure=250)
    19.1
    """
    return rated_thrust * (pressure / 500)
