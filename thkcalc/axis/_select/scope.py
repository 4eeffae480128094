"""Which series, and which rows of the user's catalogs, a selection looks at."""

from typing import NamedTuple

from thkcalc import parts
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.axis._design import Design, GuideSection, ScrewSection
from thkcalc.axis._select.offers import SCREW_SERIES
from thkcalc.parts import OwnPart


class Scope(NamedTuple):
    """THK's series and the user's parts. `kept` is the part from outside that the design itself rates."""

    series: tuple[str, ...] = ()
    own: tuple[OwnPart, ...] = ()
    kept: OwnPart | None = None


def scope(design: Design, family: str) -> Scope:
    """Everything, unless the section gives `series` or names a part."""
    section: ScrewSection | GuideSection | None = getattr(design, family)
    if not section:
        return Scope()
    ours = (SCREW_SERIES,) if family == "screw" else tuple(parts.guide_series())
    own = tuple(part for part in design.catalog if part.kind == family)
    wanted = section.series
    if not wanted and section.part:
        wanted = (section.part.series if isinstance(section.part, parts.Guide) else SCREW_SERIES,)
        own = ()
    elif not wanted and (ratings := section.ratings):
        wanted = tuple(part.series for part in own if ratings.catalog and part.number == ratings.name)
        if not wanted:
            return Scope(ours, own, parts.own_part(family, ratings.name or "", {}))
    if not wanted:
        return Scope(ours, own)
    known = {parts.normalize(name): name for name in (*dict.fromkeys(part.series for part in own), *ours)}
    if unknown := [excerpt(name) for name in wanted if parts.normalize(name) not in known]:
        problem = Message("select.no_series", given=unknown, choices=list(known.values())[-30:])
        raise InputError(problem, field=f"{family}.series")
    names = {parts.normalize(name) for name in wanted}
    theirs = {name for name in {part.series for part in own} if parts.normalize(name) in names}
    return Scope(tuple(name for name in ours if name in names), tuple(p for p in own if p.series in theirs))
