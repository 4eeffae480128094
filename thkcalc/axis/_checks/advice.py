"""Lubrication, protection and safety for an axis in its environment."""

from thkcalc import guide
from thkcalc._core.messages import Message
from thkcalc._io.catalog import table
from thkcalc.axis._design import Design, GuideSection
from thkcalc.axis._log import Log
from thkcalc.parts import Guide

_COLUMNS = {"environments": ("lubricant", "measures"), "protection": ("seal_advice", "surface_advice")}


def advise(log: Log) -> None:
    log.begin("upkeep")
    design = log.design
    _safety(log)
    for environment in design.conditions.environment:
        for name, columns in _COLUMNS.items():
            for row in table(f"general/{name}").where(environment=environment):
                log.advice += [text for column in columns if isinstance(text := row[column].value, Message)]
    _lubrication(log)
    if design.guide and design.guide.part:
        _ordering(log, design.guide, design.guide.part)
    if design.slide and (slide := design.slide.part):
        log.advice += slide.notes
        if slide.has_cylinder and design.motion.stroke < slide.stroke:
            log.advice.append(Message("advice.cylinder_stroke", stroke=slide.stroke))
    if design.screw and design.screw.part:
        log.advice += design.screw.part.notes


def _safety(log: Log) -> None:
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


def seals_for(design: Design, part: Guide) -> str:
    """The seals that add to those of `part` what every stated environment calls for."""
    rows = [table("general/protection").row(environment=name) for name in design.conditions.environment]
    return part.seals_with([row["seals"].text for row in rows if row["seals"].text])


def _ordering(log: Log, layout: GuideSection, part: Guide) -> None:
    log.advice += part.notes
    if (enough := seals_for(log.design, part)) != part.seals:
        log.advice.append(Message("advice.seals", number=part.number, seals=enough))
    if part.rail_length and not part.blocks and layout.per_rail == 2:
        log.advice.append(Message("advice.count", number=part.number, counted=part.number_with(2)))
    if layout.rails == 2:
        log.advice.append(Message("advice.two_rails"))


def _lubrication(log: Log) -> None:
    design, motion = log.design, log.design.motion
    named = [section.part for section in (design.guide, design.screw) if section and section.part]
    greased = [part for part in named if part.regrease_distance]
    if not design.conditions.environment:
        log.assume("environment")
        log.advice += [Message(f"advice.grease_{part.kind}") for part in greased]
    if design.slide:
        log.advice.append(Message("advice.grease_slide"))
    if not greased:
        return
    first_due = min(greased, key=lambda part: part.regrease_distance or 0)
    distance, (least, most) = first_due.regrease_distance, first_due.regrease_months
    facts = {"distance": distance, "least": least, "most": most}
    duty = {"stroke": motion.stroke, "cycles_per_minute": motion.cycles_per_minute}
    if log.result("regreasing_interval", guide.regreasing_interval, distance=distance, **duty) is None:
        log.advice.append(Message("advice.regrease", **facts))
    else:
        log.advice.append(Message("advice.regrease_hours", hours=log.figures[-1].text(), **facts))
