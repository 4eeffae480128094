"""The positioning budget of a screw axis: a worst-case sum of its errors."""

from thkcalc import screw
from thkcalc._core.messages import Message
from thkcalc._core.sources import english_catalog
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._checks.shaft import Held
from thkcalc.axis._design import ScrewRatings
from thkcalc.axis._log import Log
from thkcalc.units import Quantity

POSITIONING = Rule(
    "screw.positioning",
    "mm",
    Message("checks.fix_screw_positioning"),
    english_catalog("A-711"),
    screw.positioning_budget,
    rounding="up",
)

_TEMPERATURE_RISE = 5.0


def check_positioning(log: Log, rated: ScrewRatings, held: Held, load: float, preload: float | None) -> None:
    """At the peak `load`. `preload` is the nut's in N, if the design gives it."""
    require = log.design.require
    unknown = rated.lacks("travel_error", "root_diameter", "rigidity", "support_rigidity") or held.no_span
    if rated.axial_clearance or (log.design.screw and log.design.screw.preload):
        unknown = unknown or rated.lacks("dynamic_rating")
    budget = None
    notes: tuple[Message, ...] = ()
    if not unknown:
        log.enter(Message("symbols.positioning_error"))
        own = _screw_errors(log, rated, held, load, preload)
        error = log.result("positioning_error", screw.positioning_error, **own)
        # A preloaded nut has no clearance, and none shows if the table always comes from one side.
        one_way = require.positioning_from == "one-way"
        clearance = 0.0 if preload or one_way else rated.axial_clearance
        if require.positioning and one_way:
            log.assume("one_way")
        others = {
            "fluctuation": _fluctuation(log, rated),
            "axial_clearance": clearance or 0.0,
            "pitching_error": _pitching(log),
        }
        if clearance is None:
            unknown = rated.lacks("axial_clearance")
            budget = screw.positioning_budget(positioning_error=error, **others)  # the best case
        else:
            budget = log.result(
                "positioning_budget", screw.positioning_budget, positioning_error=error, **others
            )
        notes = (_terms(own | others),)
        log.enter(None)
    if require.positioning:
        log.judge(POSITIONING.compare(budget, require.positioning, unknown=unknown, notes=notes))


def _screw_errors(
    log: Log, rated: ScrewRatings, held: Held, load: float, preload: float | None
) -> dict[str, float]:
    """The three terms of `screw.positioning_error`."""
    shaft = log.calc(screw.shaft_rigidity, root_diameter=rated.root_diameter, length=held.span)
    log.assume("positioning_fixed" if held.mounting == "fixed-fixed" else "positioning")
    if held.mounting == "fixed-fixed":
        shaft = log.calc(screw.fixed_fixed_rigidity, shaft_rigidity=shaft)
    elastic = 0.0
    if nut := _nut_rigidity(log, rated, load, preload):
        springs = {"shaft_rigidity": shaft, "nut_rigidity": nut, "bearing_rigidity": rated.support_rigidity}
        rigidity = log.report("rigidity", log.calc(screw.system_rigidity, **springs), "N/um")
        elastic = log.calc(screw.elastic_deflection, axial_load=load, rigidity=rigidity)
    log.report("elastic_deflection", elastic, "mm")
    rise = log.default(log.design.conditions.temperature_rise, _TEMPERATURE_RISE, "temperature_rise")
    growth = log.report(
        "thermal_growth", log.calc(screw.thermal_growth, temperature_rise=rise, length=held.span), "mm"
    )
    return {
        "travel_error": rated.travel_error or 0.0,
        "elastic_deflection": elastic,
        "thermal_growth": growth,
    }


def _nut_rigidity(log: Log, rated: ScrewRatings, load: float, preload: float | None) -> float | None:
    """None for a nut without preload and without load, which does not deflect."""
    table = {"table_rigidity": rated.rigidity, "dynamic_rating": rated.dynamic_rating}
    if preload:
        return log.calc(screw.preloaded_nut_rigidity, **table, preload=preload)
    if preload == 0 or rated.axial_clearance:
        return log.calc(screw.clearance_nut_rigidity, **table, axial_load=load) if load else None
    log.assume("nut_rigidity")
    return rated.rigidity


def _fluctuation(log: Log, rated: ScrewRatings) -> float:
    """Rolled grades state none: their travel error includes it."""
    return log.default(rated.fluctuation, 0.0, "no_fluctuation")


def _pitching(log: Log) -> float:
    conditions = log.design.conditions
    given = {"pitching_offset": conditions.pitching_offset, "pitching_angle": conditions.pitching_angle}
    if log.design.require.positioning and conditions.pitching_angle is None:
        log.assume("no_pitching")
    return log.result("pitching_error", screw.pitching_error, **given) or 0.0


def _terms(terms: dict[str, float]) -> Message:
    """What the budget is made of, the largest first."""
    ranked = sorted(terms.items(), key=lambda term: -term[1])
    named = [
        Message("checks.term", label=Message(f"symbols.{name}"), value=Quantity(value, "mm"))
        for name, value in ranked
        if value
    ]
    return Message("checks.budget", terms=named)
