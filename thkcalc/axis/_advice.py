"""Lubrication, protection and safety for an axis in its environment."""

from thkcalc import guide
from thkcalc._core.messages import Message
from thkcalc._io.catalog import table
from thkcalc.axis._design import Design
from thkcalc.axis._log import Log
from thkcalc.parts import Guide, Screw, Slide

_COLUMNS = {"environments": ("lubricant", "measures"), "protection": ("seal_advice", "surface_advice")}


def advise(log: Log) -> None:
    log.begin("upkeep")
    design = log.design
    orientation = design.motion.orientation or "horizontal"
    if orientation == "vertical":
        log.advice.append(Message("advice.fall_screw" if design.screw else "advice.fall"))
    if design.guide and orientation != "horizontal":
        log.advice.append(Message("advice.reach"))
        if orientation != "vertical":
            log.advice.append(Message("advice.fall_block"))
    if design.screw and not (design.guide or design.slide):
        log.advice.append(Message("advice.needs_guide"))
    for environment in design.conditions.environment:
        for name, columns in _COLUMNS.items():
            for row in table(f"general/{name}").where(environment=environment):
                log.advice += [text for column in columns if isinstance(text := row[column].value, Message)]
    _lubrication(log)
    for part in log.parts.values():
        log.advice += part.notes
        if isinstance(part, Guide):
            _ordering(log, part)
        if isinstance(part, Slide) and part.series == "LSC" and design.motion.stroke < part.stroke:
            log.advice.append(Message("advice.cylinder_stroke", stroke=part.stroke))


def seals_for(design: Design, own: str) -> str:
    """The HDR seals that add to the code `own` what every stated environment calls for."""
    rows = [table("general/protection").row(environment=name) for name in design.conditions.environment]
    codes = [code for row in rows if (code := row["seals"].text)]
    return _combined([own, *codes]) if codes else own


def _combined(codes: list[str]) -> str:
    """The least seal code that has every part of the given ones. Each has end and side seals at least."""
    double = any(code.startswith(("DD", "KK")) for code in codes)
    scraper = any(code.startswith(("ZZ", "KK")) for code in codes)
    return (("SS", "ZZ"), ("DD", "KK"))[double][scraper] + "HH" * any(code.endswith("HH") for code in codes)


def _ordering(log: Log, part: Guide) -> None:
    layout = log.design.guide
    assert layout
    if (enough := seals_for(log.design, part.seals)) != part.seals:
        log.advice.append(Message("advice.seals", number=part.number, seals=enough))
    if part.rail_length and not part.blocks and layout.per_rail == 2:
        counted = part.number_with(2)
        log.advice.append(Message("advice.count", number=part.number, counted=counted))
    if layout.rails == 2:
        log.advice.append(Message("advice.two_rails"))


def _lubrication(log: Log) -> None:
    design, motion = log.design, log.design.motion
    greased = {
        role: part.regrease_distance
        for role, part in log.parts.items()
        if isinstance(part, Screw | Guide) and part.regrease_distance
    }
    if not design.conditions.environment:
        log.assume("environment")
        log.advice += [Message(f"advice.grease_{role}") for role in greased]
    if design.slide:
        log.advice.append(Message("advice.grease_slide"))
    if not greased:
        return
    row = table("hdr/limits" if "guide" in greased else "bnk/grease").row()
    distance = min(greased.values())
    facts = {
        "distance": distance,
        "least": row["regrease_months_min"].text,
        "most": row["regrease_months_max"].text,
    }
    duty = {"stroke": motion.stroke, "cycles_per_minute": motion.cycles_per_minute}
    if log.result("regreasing_interval", guide.regreasing_interval, distance=distance, **duty) is None:
        log.advice.append(Message("advice.regrease", **facts))
    else:
        log.advice.append(Message("advice.regrease_hours", hours=log.figures[-1].text(), **facts))
