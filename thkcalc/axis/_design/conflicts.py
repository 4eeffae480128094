"""Keys that are valid alone, and contradict each other."""

from collections.abc import Iterator

from thkcalc._core import display
from thkcalc._core.messages import Message
from thkcalc.axis._design.duty import Motion
from thkcalc.axis._design.ratings import GuideRatings, ScrewRatings
from thkcalc.axis._design.schema import Problem
from thkcalc.axis._design.sections import MOST_BLOCKS, Design, Drive, GuideSection, Motor, ScrewSection
from thkcalc.axis._design.steps import during_conflicts, motion_conflicts


def conflicts(design: Design, faulty: set[str]) -> Iterator[Problem]:
    """Each fault with its field. A key in `faulty` was given but not read."""
    belt = design.drive.travel_per_turn or "drive.travel_per_turn" in faulty
    if not (design.screw or design.guide or design.slide or belt):
        yield "", Message("design.no_family")
    if design.duty or "duty" in faulty:
        yield from _duty_conflicts(design, faulty)
    else:
        yield from _cycle_conflicts(design, faulty)
    if not (design.screw or belt):
        for name, empty in (("motor", Motor()), ("drive", Drive())):
            if getattr(design, name) != empty:
                yield name, Message("design.needs_drive")
    if design.screw and belt:
        yield "drive.travel_per_turn", Message("design.both", other="[screw]")
    if design.require.positioning and not design.screw:
        yield "require.positioning", Message("design.needs_screw")
    for given, needed in (("pitching_angle", "pitching_offset"), ("pitching_offset", "pitching_angle")):
        if getattr(design.conditions, given) is not None and getattr(design.conditions, needed) is None:
            yield f"conditions.{needed}", Message("design.needed_with", other=given)
    motor = design.motor
    if motor.peak_torque and motor.rated_torque and motor.rated_torque > motor.peak_torque:
        yield "motor.rated_torque", Message("design.larger_than", other="peak_torque")
    if design.screw:
        yield from _part_conflicts("screw", design.screw)
    if design.guide:
        yield from _part_conflicts("guide", design.guide)
        yield from _guide_conflicts(design.guide, faulty)
    yield from _slide_conflicts(design)


def _cycle_conflicts(design: Design, faulty: set[str]) -> Iterator[Problem]:
    """A value that was not read leaves a gap, which must not be reported as a second fault."""
    if "motion" in faulty or any(field.startswith("step") for field in faulty):
        return
    gaps = {"motion.speed": "motion.move_time", "motion.accel_time": "motion.acceleration"}
    for field, problem in motion_conflicts(design.motion, design.step):
        default = "motion." + field.rpartition(".")[2]
        if not {default, gaps.get(default)} & faulty:
            yield field, problem
    for name in () if "motion.cycles_per_minute" in faulty else ("mass", "force"):
        for number, item in enumerate(getattr(design, name), 1):
            yield from during_conflicts(f"{name}[{number}].during", item, design.motion, design.step)


def _duty_conflicts(design: Design, faulty: set[str]) -> Iterator[Problem]:
    if design.motion != Motion():
        yield "motion", Message("design.not_with_duty")
    for name in ("step", "mass", "force", "counterweight", "guide", "slide"):
        if getattr(design, name):
            yield name, Message("design.not_with_duty")
    if design.screw and design.screw.ratings and not design.screw.ratings.lead:
        yield "screw.ratings.lead", Message("design.needed_with", other="[[duty]]")
    if any(field.startswith("duty") for field in faulty):
        return
    by_time = design.duty[0].time is not None
    wanted, other = ("time", "share") if by_time else ("share", "time")
    wrong = [
        n
        for n, row in enumerate(design.duty, 1)
        if getattr(row, wanted) is None or getattr(row, other) is not None
    ]
    for number in wrong:
        yield f"duty[{number}].{wanted}", Message("design.share_or_time")
    if wrong:
        return
    total = sum(row.share or 0.0 for row in design.duty)
    # Each share may have been rounded to a whole percent.
    if not by_time and abs(total - 100) > min(0.5 * len(design.duty), 2):
        yield "duty", Message("design.shares", total=display.number(total))
    elif not any(row.speed.value and (row.share or row.time) for row in design.duty):
        yield "duty", Message("design.never_turns")


def _part_conflicts(family: str, section: ScrewSection | GuideSection) -> Iterator[Problem]:
    if section.part and section.ratings:
        yield f"{family}.ratings", Message("design.both", other="part")
    yield from preload_conflicts(family, section)
    if section.ratings:
        yield from ratings_conflicts(section.ratings)


def preload_conflicts(family: str, section: ScrewSection | GuideSection) -> Iterator[Problem]:
    named, preload = section.part or section.ratings, section.preload
    if not (named and preload):
        return
    if named.dynamic_rating and preload.unit == "N" and preload.value > named.dynamic_rating:
        yield f"{family}.preload", Message("design.larger_than", other="dynamic_rating")
    if preload.value and getattr(named, "axial_clearance", None):
        yield "screw.preload", Message("design.has_clearance")


def ratings_conflicts(ratings: ScrewRatings | GuideRatings) -> Iterator[Problem]:
    if isinstance(ratings, ScrewRatings):
        pairs = (
            ("root_diameter", "diameter"),
            ("root_diameter", "ball_center_diameter"),
            ("stroke", "shaft_length"),
        )
        for smaller, larger in pairs:
            if getattr(ratings, larger) and (getattr(ratings, smaller) or 0) > getattr(ratings, larger):
                yield f"screw.ratings.{smaller}", Message("design.larger_than", other=larger)
        return
    if ratings.rating_distance not in (None, 50, 100):
        yield "guide.ratings.rating_distance", Message("design.rating_distance")
    for radial in ("dynamic_rating", "static_rating"):
        others = [name for name in (f"reverse_{radial}", f"lateral_{radial}") if getattr(ratings, name)]
        if others and not getattr(ratings, radial):
            yield f"guide.ratings.{radial}", Message("design.needed_with", other=others[0])


def _guide_conflicts(guide: GuideSection, faulty: set[str]) -> Iterator[Problem]:
    if "guide.rails" not in faulty:
        if guide.rails == 2 and not guide.rail_spacing:
            yield "guide.rail_spacing", Message("design.needed_with", other="rails = 2")
        if guide.rails is None and guide.part and guide.part.matched_rails == 2:
            yield "guide.rails", Message("design.give_rails")
        elif guide.rails != 2 and guide.rail_spacing:
            yield "guide.rail_spacing", Message("design.one_rail")
        elif guide.part and guide.part.matched_rails not in (None, guide.rails):
            yield (
                "guide.rails",
                Message("design.rail_count", count=guide.part.matched_rails, given=guide.rails or 1),
            )
    counted = guide.part and guide.part.blocks
    if counted and counted > MOST_BLOCKS:
        yield "guide.part", Message("design.too_many_blocks", count=counted, most=MOST_BLOCKS)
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
        if design.drive.travel_per_turn:
            yield "drive", Message("design.two_drives")
        if slide.drive not in (None, "pneumatic"):
            yield "slide.drive", Message("design.two_drives")
    elif design.screw and slide.drive not in (None, "screw"):
        yield "slide.drive", Message("design.both", other="[screw]")
    if slide.part and slide.part.external_stopper and slide.external_stopper is False:
        yield "slide.external_stopper", Message("design.both", other=slide.part.number)
