"""Lubrication, protection and safety for an axis in its environment."""

from collections.abc import Sequence

from thkcalc import guide
from thkcalc._core.messages import Message
from thkcalc._core.sources import Source, english_catalog
from thkcalc._io.catalog import table
from thkcalc.axis._checks.environment import seals_for
from thkcalc.axis._design import GuideSection
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.blocks import direct_moments
from thkcalc.axis._mechanics.phases import Cycle
from thkcalc.axis._mechanics.statics import LoadCase
from thkcalc.parts import Guide, Screw

_COLUMNS = {"environments": ("lubricant", "measures"), "protection": ("seal_advice", "surface_advice")}
# Advice that guards against a fall, or against a part that nothing here has checked.
_SAFETY = ("fall_screw", "fall", "fall_block", "brake", "brake_in_motion", "needs_guide", "belt")
_RAIL_SYMBOL = Source("g511", page="A1-13")


def is_safety_note(advice: Message) -> bool:
    """Whether a piece of advice must be shown with the verdict, and never folded away."""
    return advice.key.removeprefix("advice.") in _SAFETY


def advise(log: Log, cycle: Cycle, cases: Sequence[LoadCase]) -> None:
    log.begin("upkeep")
    design = log.design
    _safety(log)
    for environment in design.conditions.environment:
        for name, columns in _COLUMNS.items():
            for row in table(f"general/{name}").where(environment=environment):
                log.advice += [text for column in columns if isinstance(text := row[column].value, Message)]
    _lubrication(log, cycle)
    if design.guide and design.guide.part:
        _ordering(log, design.guide, design.guide.part, cases)
    if design.slide and (slide := design.slide.part):
        log.advice += slide.notes
        if slide.has_cylinder and (design.stroke or 0.0) < slide.stroke:
            log.advice.append(Message("advice.cylinder_stroke", stroke=slide.stroke))
    for section in (design.guide, design.screw):
        if section and (own := section.ratings) and own.catalog:
            log.advice.append(Message("catalogs.advice", name=own.name or "", place=own.catalog))
    if design.screw and design.screw.part:
        log.advice += design.screw.part.notes


def _safety(log: Log) -> None:
    design = log.design
    along, across, normal = design.motion.down
    if along:
        brake = [figure for figure in log.figures if figure.name == "motor.holding_torque"]
        log.advice.insert(0, Message("advice.fall_screw" if design.screw else "advice.fall"))
        if brake and brake[0].quantity.value:
            log.advice.insert(1, Message("advice.brake", torque=brake[0]))
    if design.guide and normal != -1:
        log.advice.append(Message("advice.reach"))
        if across or normal > 0:
            log.advice.append(Message("advice.fall_block"))
    if design.screw and not (design.guide or design.slide):
        log.advice.append(Message("advice.needs_guide"))
    if design.drive.travel_per_turn:
        log.advice.append(Message("advice.belt"))


def _ordering(log: Log, layout: GuideSection, part: Guide, cases: Sequence[LoadCase]) -> None:
    log.advice += part.notes
    if (enough := seals_for(log.design, part)) != part.seals:
        log.advice.append(Message("advice.seals", number=part.number, seals=enough))
    if not part.clearance and (layout.rails != 2 or _has_moment_load(layout, cases)):
        log.advice.append(Message("advice.light_preload", source=english_catalog("A-111")))
    if part.rail_length and not part.blocks and layout.per_rail > 1:
        counted = part.number_with(layout.per_rail, rails=layout.rails)
        log.advice.append(Message("advice.count", number=part.number, count=layout.per_rail, counted=counted))
    if layout.rails == 2:
        log.advice += _two_rails(layout, part)


def _two_rails(layout: GuideSection, part: Guide) -> list[Message]:
    """What to order, and any note that the symbol for two rails brings with it."""
    if not part.rail_length:
        return [Message("advice.two_rails_no_length", number=part.number, source=_RAIL_SYMBOL)]
    if part.matched_rails:
        return [Message("advice.two_matched_rails")]
    number = part.number_with(layout.per_rail if layout.per_rail > 1 else None, rails=2)
    return [Message("advice.two_rails", number=number, source=_RAIL_SYMBOL), *part.matching_notes]


def _has_moment_load(layout: GuideSection, cases: Sequence[LoadCase]) -> bool:
    """Whether the blocks resist a moment themselves, or a steady moment tips the table off some of them."""
    half_length = (layout.per_rail - 1) * (layout.block_spacing or 0.0) / 2000  # m
    half_width = (layout.rail_spacing or 0.0) / 2000
    steady = [case for case in cases if not case.phases[0].acceleration]
    tips = any(
        abs(case.pitch) > abs(case.force_z) * half_length or abs(case.roll) > abs(case.force_z) * half_width
        for case in steady
    )
    return tips or bool(direct_moments(layout, cases))


def _grease(part: Guide | Screw) -> Message:
    if isinstance(part, Guide):
        if part.grease:
            return Message("advice.grease_guide", series=part.series, grease=part.grease)
        return Message("advice.grease_unnamed", series=part.series)
    if not part.grease_known:
        return Message("advice.grease_screw_unknown", model=part.model)
    return Message("advice.grease_screw")


def _lubrication(log: Log, cycle: Cycle) -> None:
    design, motion = log.design, log.design.motion
    named = [section.part for section in (design.guide, design.screw) if section and section.part]
    greased = [part for part in named if part.regrease_distance]
    if not design.conditions.environment:
        log.assume("environment")
    if not (design.conditions.environment or design.conditions.lubricant):
        log.advice += [_grease(part) for part in greased]
    if design.slide:
        log.advice.append(Message("advice.grease_slide"))
    if not greased:
        return
    first_due = min(greased, key=lambda part: part.regrease_distance or 0)
    distance, (least, most) = first_due.regrease_distance, first_due.regrease_months
    facts = {"distance": distance, "least": least, "most": most}
    if motion.stroke:
        duty = {"stroke": motion.stroke, "cycles_per_minute": motion.cycles_per_minute}
        hours = log.result("regreasing_interval", guide.regreasing_interval, distance=distance, **duty)
    else:
        formula = guide.regreasing_interval_at_speed
        hours = log.result("regreasing_interval", formula, distance=distance, mean_speed=cycle.mean_speed)
    if hours is None:
        log.advice.append(Message("advice.regrease", **facts))
    else:
        log.advice.append(Message("advice.regrease_hours", hours=log.figures[-1].text(), **facts))
