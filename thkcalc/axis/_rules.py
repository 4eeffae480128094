"""The defaults and verdicts that screws, guides and slides share."""

from collections.abc import Sequence
from dataclasses import replace

from thkcalc import factors
from thkcalc._core.messages import InputError, Message
from thkcalc._io.catalog import table
from thkcalc.axis._log import Log, lacking
from thkcalc.axis._motion import top_speed
from thkcalc.axis._result import Check, Phase, within
from thkcalc.axis._schema import choice_label
from thkcalc.units import Quantity

_ROOM_TEMPERATURE = 20.0


def load_factor(log: Log, family: str, phases: tuple[Phase, ...]) -> tuple[float | None, Message | None]:
    """The load factor, or else why there is none."""
    given, speed = log.design.conditions.load_factor, top_speed(phases)
    try:
        band = factors.load_factor(speed, family)
    except InputError as error:
        return given, None if given else error.problems[0][1]
    if given is None:
        log.assume("load_factor", value=band.high)
        log.state(
            "load_band", speed=Quantity(speed, "mm/s"), low=band.low, high=band.high, source=band.source
        )
    elif given < band.low:
        fix = Message("checks.fix_load_factor", low=band.low, high=band.high)
        log.compare(f"{family}.load_factor", band.low, given, "", otherwise="warn", fix=fix)
    return given or band.high, None


def static(
    log: Log, id: str, family: str, safety: float | None, unknown: Message | None, *notes: Message
) -> None:
    """Judge a static safety factor: by the requirement, or else by the printed range of lower limits."""
    if required := log.design.require.static_safety:
        log.compare(id, required, safety, "", unknown=unknown, notes=notes)
        return
    conditions = log.design.conditions
    machine = log.default(conditions.machine, "general", "machine")
    impact = log.default(conditions.impact, False, "impact")
    log.assume("static_range")
    try:
        band = factors.static_safety(family, machine=machine, impact=impact)
    except InputError as error:
        # A machine tool asks at least as much as a general machine, whose range can still fail the part.
        band = factors.static_safety(family, impact=impact)
        if safety is None or within(band.low, safety):
            log.compare(id, None, safety, "", unknown=unknown or error.problems[0][1], notes=notes)
            return
        machine = "general"
    load = Message("checks.with_impact" if impact else "checks.without_impact")
    printed = {"low": band.low, "high": band.high, "source": band.source}
    notes = (Message("checks.static_range", machine=choice_label(machine), impact=load, **printed), *notes)
    if safety is not None and not within(band.low, safety):
        log.compare(id, band.low, safety, "", notes=notes)
    else:
        change = Message("checks.fix_" + id.replace(".", "_"))
        fix = Message("checks.fix_inside_range", change=change)
        best_case = None if unknown else safety
        log.compare(id, band.high, best_case, "", unknown=unknown, otherwise="warn", fix=fix, notes=notes)


def life(
    log: Log, id: str, hours: float | None, distance: float | None, unknown: Message | None, *notes: Message
) -> None:
    """Judge a life against `require.life`, which is in hours or in km."""
    required = log.design.require.life
    in_hours = required.unit == "h" if required else hours is not None
    unknown = unknown or lacking("require", life=required)
    if in_hours and hours is None:
        unknown = unknown or lacking("motion", cycles_per_minute=None)
    reached, unit = (hours, "h") if in_hours else (distance, "km")
    log.compare(id, required.value if required else None, reached, unit, unknown=unknown, notes=notes)


def ambient(log: Log) -> float:
    return log.default(log.design.conditions.temperature, _ROOM_TEMPERATURE, "temperature")


def temperature(log: Log, family: str, limit: float | None) -> None:
    """Judge the ambient temperature. Above the usual limit, that of a part outside the catalog is unknown."""
    given = ambient(log)
    usual = table("general/temperature_limits").row(limit="standard")["temperature_above"].number()
    lowest = table("hdr/grease").row(property="@hdr.afb_min_temperature")["value"].number()
    check = Check(f"{family}.temperature", "pass", Quantity(given, "degC"), Quantity(limit or usual, "degC"))
    if not within(given, limit or usual):
        if limit:
            check = replace(check, status="fail", fix=Message("checks.fix_hot"))
        else:
            check = replace(
                check, status="unchecked", capacity=None, fix=Message("checks.ask_hot", usual=usual)
            )
    elif given < lowest:
        check = replace(check, status="warn", capacity=None, fix=Message("checks.fix_cold", lowest=lowest))
    log.checks.append(check)


def amend(log: Log, **changes: object) -> None:
    """Change the check that was recorded last."""
    log.checks[-1] = replace(log.checks[-1], **changes)  # type: ignore[arg-type]


def peak(log: Log, name: str, phases: Sequence[Phase], values: Sequence[float], unit: str) -> float:
    """Report the largest magnitude over the cycle, and the phase in which it comes."""
    value, phase = max(zip(map(abs, values), phases, strict=True), key=lambda pair: pair[0])
    log.report(name, value, unit)
    log.state("peak", label=log.figures[-1].label, value=Quantity(value, unit), phase=phase.title)
    return value


def moving(phases: Sequence[Phase], values: Sequence[float]) -> tuple[list[float], list[float]]:
    """The values and the distances of the phases in which the table moves."""
    pairs = [(value, phase.distance) for value, phase in zip(values, phases, strict=True) if phase.direction]
    return [value for value, _ in pairs], [distance for _, distance in pairs]
