"""The same checks, run over the catalog."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from thkcalc import parts
from thkcalc._core.messages import InputError, Message
from thkcalc.axis._checks import check_guide, check_slide, rail_needed, seals_for
from thkcalc.axis._design import Design, DesignLike, GuideRatings, GuideSection, SlideSection, as_design
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.phases import Cycle
from thkcalc.axis._run import check_drive, motion_and_loads
from thkcalc.axis._selection import Candidate, Selection

# The seals whose drag is printed.
_SEALS = "SS"


def select(design: DesignLike, *, encoding: str | None = None) -> Selection:
    """Run the checks over the catalog, for each of `[screw]`, `[guide]` and `[slide]` that the design has.

    A part that the design already names does not limit the search. It passes its options, such as seals
    and clearance, on to the candidates.

    Args:
        design: A `Design`, the path of a design file, or a mapping as `from_dict` takes it.
        encoding: The file's encoding, if it is not to be detected.
    """
    design = as_design(design, needs_parts=False, encoding=encoding)
    common = Log(design, keeps_lines=False)
    # A duty table's cycle depends on the lead, so it is planned for each screw.
    cycle, cases = (Cycle((), None), ()) if design.duty else motion_and_loads(common, None)
    assumed: dict[Message, None] = dict.fromkeys(common.assumptions)
    tried: list[Candidate] = []
    bearings: list[GuideRatings] = []  # the guides and slides that do not fail

    def note(log: Log, part: parts.Part, quantity: int = 1, bearing: GuideRatings | None = None) -> None:
        supports = tuple(unit for unit in log.parts.values() if unit is not part)
        tried.append(Candidate(part, quantity, supports, (*common.checks, *log.checks)))
        assumed.update(dict.fromkeys(_shared(log.assumptions)))
        if bearing and tried[-1].verdict != "fail":
            bearings.append(bearing)

    if design.guide:
        # Without a named guide, any bare block says what the environment calls for.
        seals = seals_for(design, design.guide.part or parts.guides()[0]) or _SEALS
        assumed[Message("assumptions.select_guide", seals=seals)] = None
        for guide in _guides(design, design.guide, seals):
            log, layout = common.trial(), replace(design.guide, part=guide)
            check_guide(log, layout, cycle, cases)
            note(log, guide, layout.rails or 1, layout.rated)
    if design.slide:
        for slide in _slides(design, design.slide):
            log, section = common.trial(), replace(design.slide, part=slide)
            check_slide(log, section, cycle, cases)
            if slide.has_cylinder:
                check_drive(log, None, section, section.rated, cycle, cases)
            note(log, slide, bearing=section.rated)
    if design.screw:
        guided_by = _guided_by(design, bearings)
        if given := [f"screw.{key}" for key in ("span", "mounting") if getattr(design.screw, key)]:
            assumed[Message("assumptions.select_screw", keys=given)] = None
        if guided_by and guided_by.seal_resistance is not None and design.conditions.drag is None:
            assumed[Message("assumptions.select_drag", number=str(guided_by.part))] = None
        for screw in parts.screws():
            log, driven = common.trial(), replace(design.screw, part=screw)
            if design.duty:
                cycle, cases = motion_and_loads(log, driven)
            check_drive(log, driven, None, guided_by, cycle, cases)
            note(log, screw, driven.count or 1)

    def fitting(family: str) -> tuple[Candidate, ...]:
        return tuple(item for item in tried if item.part.kind == family and item.verdict != "fail")

    rejected = sorted((item for item in tried if item.verdict == "fail"), key=_shortfall)
    return Selection(
        design, fitting("screw"), fitting("guide"), fitting("slide"), tuple(rejected), tuple(assumed)
    )


def _guided_by(design: Design, fitting: Sequence[GuideRatings]) -> GuideRatings | None:
    """What drags on the screw: the design's own guide or slide, unless a part that fits must replace it."""
    named = design.guided_by
    if not fitting or (named and not named.part):
        return named
    models = {item.part.model for item in fitting if item.part}
    return named if named and named.part and named.part.model in models else fitting[0]


def _shared(assumptions: Sequence[Message]) -> Iterator[Message]:
    """A candidate's assumptions, with those that name its own values put generally."""
    for item in assumptions:
        own = item.key in ("assumptions.span", "assumptions.mounting")
        yield Message(f"{item.key}_each") if own else item


def _shortfall(candidate: Candidate) -> tuple[int, float]:
    """Fewer failures come first, then narrower ones."""
    margins = [check.margin or 0.0 for check in candidate.checks if check.status == "fail"]
    return len(margins), -math.prod(margins)


def _guides(design: Design, layout: GuideSection, seals: str) -> Iterator[parts.Guide]:
    """Each block on the shortest standard rail that is long enough, or else on the longest rail."""
    series = layout.part.series if layout.part else "HDR"
    for bare in (guide for guide in parts.guides() if guide.series == series):
        with suppress(InputError):  # This size is not made with the named guide's options.
            sealed = bare.variant(layout.part, layout.per_rail, seals)
            rail = sealed.rail_for(rail_needed(Log(design), layout, sealed.block_length) or 0.0)
            yield bare.variant(layout.part, layout.per_rail, seals, rail, layout.rails or 1)


def _slides(design: Design, section: SlideSection) -> Iterator[parts.Slide]:
    """A pressure asks for a cylinder; a drive of another kind rules it out."""
    other_drive = design.screw or section.drive not in (None, "pneumatic")
    for slide in parts.slides():
        if not slide.has_cylinder:
            if not section.pressure:
                yield slide
        elif not other_drive:
            with suppress(InputError):  # Not every size takes the named slide's options.
                yield slide.variant(section.part)
