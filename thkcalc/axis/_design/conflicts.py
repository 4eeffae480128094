"""Keys that are valid alone, and contradict each other."""

from collections.abc import Iterator

from thkcalc._core.messages import Message
from thkcalc.axis._design.sections import Design, GuideSection, Motor

Problem = tuple[str, Message]


def conflicts(design: Design, faulty: set[str]) -> Iterator[Problem]:
    """Each fault with its field. A key in `faulty` was given but not read."""
    if not (design.screw or design.guide or design.slide):
        yield "", Message("design.no_family")
    if motion := design.motion:
        if motion.accel_time and motion.acceleration:
            yield "motion.acceleration", Message("design.both", other="accel_time")
        started = (
            motion.accel_time or motion.acceleration or faulty & {"motion.accel_time", "motion.acceleration"}
        )
        if motion.decel_time and not started:
            yield "motion.accel_time", Message("design.needed_with", other="decel_time")
    for family, section in (("screw", design.screw), ("guide", design.guide)):
        if section and section.part and section.ratings:
            yield f"{family}.ratings", Message("design.both", other="part")
    if not design.screw:
        if design.motor != Motor():
            yield "motor", Message("design.needs_screw")
        if design.require.positioning:
            yield "require.positioning", Message("design.needs_screw")
    motor = design.motor
    if motor.peak_torque and motor.rated_torque and motor.rated_torque > motor.peak_torque:
        yield "motor.rated_torque", Message("design.larger_than", other="peak_torque")
    yield from _screw_conflicts(design)
    if design.guide:
        yield from _guide_conflicts(design.guide, faulty)
    yield from _slide_conflicts(design)


def _screw_conflicts(design: Design) -> Iterator[Problem]:
    if not (ratings := design.screw and design.screw.ratings):
        return
    pairs = (
        ("root_diameter", "diameter"),
        ("root_diameter", "ball_center_diameter"),
        ("stroke", "shaft_length"),
    )
    for smaller, larger in pairs:
        if getattr(ratings, larger) and (getattr(ratings, smaller) or 0) > getattr(ratings, larger):
            yield f"screw.ratings.{smaller}", Message("design.larger_than", other=larger)


def _guide_conflicts(guide: GuideSection, faulty: set[str]) -> Iterator[Problem]:
    if guide.ratings and guide.ratings.rating_distance not in (None, 50, 100):
        yield "guide.ratings.rating_distance", Message("design.rating_distance")
    if "guide.rails" not in faulty:
        if guide.rails == 2 and not guide.rail_spacing:
            yield "guide.rail_spacing", Message("design.needed_with", other="rails = 2")
        if guide.rails != 2 and guide.rail_spacing:
            yield "guide.rail_spacing", Message("design.one_rail")
    counted = guide.part and guide.part.blocks
    if counted and counted > 2:
        yield "guide.part", Message("design.too_many_blocks", count=counted)
    elif counted and counted != guide.per_rail:
        yield "guide.blocks_per_rail", Message("design.block_count", count=counted, given=guide.per_rail)
    elif faulty & {"guide.blocks_per_rail", "guide.blocks_touch"} or (
        "guide.part" in faulty and not guide.blocks_per_rail
    ):
        return
    elif guide.per_rail == 1:
        for name in ("block_spacing", "blocks_touch"):
            if getattr(guide, name):
                yield f"guide.{name}", Message("design.one_block")
    elif guide.blocks_touch and guide.block_spacing:
        yield "guide.block_spacing", Message("design.both", other="blocks_touch = true")
    elif not (guide.blocks_touch or guide.block_spacing):
        yield "guide.block_spacing", Message("design.two_blocks")


def _slide_conflicts(design: Design) -> Iterator[Problem]:
    if not (slide := design.slide):
        return
    if slide.part and not slide.part.has_cylinder and slide.pressure:
        yield "slide.pressure", Message("design.no_cylinder", number=slide.part.number)
    elif slide.pressure or (slide.part and slide.part.has_cylinder):
        if design.screw:
            yield "screw", Message("design.two_drives")
        if slide.drive not in (None, "pneumatic"):
            yield "slide.drive", Message("design.two_drives")
    elif design.screw and slide.drive not in (None, "screw"):
        yield "slide.drive", Message("design.both", other="[screw]")
    if slide.part and slide.part.external_stopper and slide.external_stopper is False:
        yield "slide.external_stopper", Message("design.both", other=slide.part.number)
