"""THK's parts that a design may get, smallest first, each with the options and the length to order."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from thkcalc import parts
from thkcalc._core.messages import InputError
from thkcalc.axis._checks import rail_needed, seals_for
from thkcalc.axis._design import Design, GuideSection, ScrewSection, SlideSection
from thkcalc.axis._log import Log
from thkcalc.axis._select.ranking import SPARE
from thkcalc.axis._verdict import within
from thkcalc.parts import Guide, Screw, Slide

SCREW_SERIES = "BNK"
USUAL_SEALS = ("SS", "UU")  # Drag is printed for one of these, and the smallest blocks have only UU.


def screws(section: ScrewSection, series: Sequence[str]) -> list[Screw]:
    """The stock parts, then those of 2006. A named screw keeps its grade, clearance and material."""
    found = list(parts.screws()) if SCREW_SERIES in series else []
    if (like := section.part) and not section.series:
        if like.stainless or like.clearance == "GT":
            found = list(dict.fromkeys(form for screw in found for form in screw.forms))
        grade = like.accuracy or "C5"  # A bare model stands for the stock grade.
        form = grade, like.clearance, like.stainless
        found = [screw for screw in found if (screw.accuracy, screw.clearance, screw.stainless) == form]
    return found


def one_length_each(design: Design, found: Sequence[Screw]) -> list[Screw]:
    """Of the screws that differ only in length, the one to offer. A finer grade only helps positioning."""
    assert design.screw
    stroke, span = design.stroke or 0.0, design.screw.span or 0.0
    groups: dict[object, list[Screw]] = {}
    for screw in found:
        if within(stroke, screw.stroke or 0.0) and within(span, screw.shaft_length or 0.0):
            grade = screw.accuracy if design.require.positioning else ""
            groups.setdefault((screw.model, screw.clearance, grade, screw.old_edition), []).append(screw)
    offered = []
    for group in groups.values():
        group.sort(key=lambda screw: (screw.stroke, _fineness(screw)))
        offered += [screw for screw in group if has_spare(design, screw)][:1]
        # A shorter shaft may pass where the longer one whirls or buckles.
        offered += [screw for screw in group if not has_spare(design, screw)][:1]
    return offered


def _fineness(screw: Screw) -> int:
    return -int(screw.accuracy.removeprefix("C"))


def screw_order(screw: Screw) -> tuple[float, ...]:
    """The smaller first; of one model, less clearance and then the coarser grade."""
    return screw.diameter, screw.lead, screw.axial_clearance, _fineness(screw)


def has_spare(design: Design, screw: parts.Part) -> bool:
    stroke = screw.values.get("stroke") if isinstance(screw, parts.OwnPart) else getattr(screw, "stroke", 0)
    return not (design.stroke and isinstance(stroke, float)) or within(design.stroke + SPARE, stroke)


def seals(design: Design, layout: GuideSection, bare: Guide) -> tuple[str, ...]:
    """The seals to order, in order of preference: those of a named guide and for the environment."""
    wanted = seals_for(design, layout.part or bare)
    return (wanted,) if wanted else USUAL_SEALS


def guide(design: Design, layout: GuideSection, bare: Guide, spare: float) -> Guide | None:
    """The block on the shortest standard rail that is long enough, or else on the longest rail.

    None if it is not listed with these seals, or with the options of the named guide.
    """
    for code in seals(design, layout, bare):
        with suppress(InputError):
            sealed = bare.variant(layout.part, layout.per_rail, code)
            needed = rail_needed(Log(design, keeps_lines=False), layout, sealed.block_length) or 0.0
            rail = sealed.rail_for(needed + spare)
            return bare.variant(layout.part, layout.per_rail, code, rail, layout.rails or 1)
    return None


def bare_guides(series: Sequence[str], least: float = 0.0) -> Iterator[Guide]:
    """By size from `least` up, and then the smaller sizes downwards. Each size is read when it is reached."""
    sizes = sorted({size for name in series for size in parts.guide_sizes(name)})
    for size in [size for size in sizes if size >= least] + [size for size in sizes[::-1] if size < least]:
        found = [block for name in series for block in parts.guides_of(name, size)]
        yield from sorted(found, key=lambda block: (block.block_length, block.width, block.height))


def slides(design: Design, section: SlideSection) -> Iterator[Slide]:
    """A pressure asks for a cylinder; a drive of another kind rules it out."""
    other_drive = design.screw or design.drive.travel_per_turn or section.drive not in (None, "pneumatic")
    for slide in parts.slides():
        if not slide.has_cylinder:
            if not section.pressure:
                yield slide
        elif not other_drive:
            with suppress(InputError):  # Not every size takes the named slide's options.
                yield slide.variant(section.part)
