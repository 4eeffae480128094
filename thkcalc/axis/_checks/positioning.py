"""The positioning error of a screw axis."""

from thkcalc import screw
from thkcalc._core.messages import Message
from thkcalc._core.sources import english_catalog
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._checks.shaft import Held
from thkcalc.axis._design import ScrewRatings
from thkcalc.axis._log import Log

POSITIONING = Rule(
    "screw.positioning",
    "mm",
    Message("checks.fix_screw_positioning"),
    english_catalog("A-711"),
    screw.positioning_error,
    rounding="up",
)

_TEMPERATURE_RISE = 5.0


def check_positioning(log: Log, rated: ScrewRatings, held: Held, peak: float) -> None:
    """The budget, with the nut as far from the fixed bearing as the span allows."""
    unknown = (
        rated.lacks("travel_error", "root_diameter", "rigidity")
        or rated.lacks("support_rigidity")
        or held.no_span
    )
    error = None
    if not unknown:
        log.group = Message("symbols.positioning_error")
        log.assume("positioning")
        log.assume("nut_rigidity")
        shaft = log.calc(screw.shaft_rigidity, root_diameter=rated.root_diameter, length=held.span)
        springs = {"nut_rigidity": rated.rigidity, "bearing_rigidity": rated.support_rigidity}
        rigidity = log.result("rigidity", screw.system_rigidity, shaft_rigidity=shaft, **springs)
        elastic = log.result(
            "elastic_deflection", screw.elastic_deflection, axial_load=peak, rigidity=rigidity
        )
        rise = log.default(log.design.conditions.temperature_rise, _TEMPERATURE_RISE, "temperature_rise")
        growth = log.result("thermal_growth", screw.thermal_growth, temperature_rise=rise, length=held.span)
        errors = {"travel_error": rated.travel_error, "elastic_deflection": elastic, "thermal_growth": growth}
        error = log.result("positioning_error", screw.positioning_error, **errors)
        log.group = None
    if allowed := log.design.require.positioning:
        log.judge(POSITIONING.compare(error, allowed, unknown=unknown))
