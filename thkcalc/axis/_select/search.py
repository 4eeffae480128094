"""Trying parts in a design. Each is tried once, and only when someone asks."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from thkcalc._core.messages import Message
from thkcalc.axis._checks import check_guide, check_slide
from thkcalc.axis._design import (
    Design,
    GuideRatings,
    GuideSection,
    ScrewSection,
    SlideSection,
    of_own,
    preload_conflicts,
)
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.drive import Thrust, thrusts
from thkcalc.axis._mechanics.phases import Cycle
from thkcalc.axis._order import guides_to_order
from thkcalc.axis._run import check_driver, motion_and_loads
from thkcalc.axis._select import offers
from thkcalc.axis._select.candidate import Candidate
from thkcalc.axis._select.ranking import FAILS, is_old, rank
from thkcalc.axis._select.scope import scope
from thkcalc.parts import Guide, OwnPart, Part

Section = ScrewSection | GuideSection | SlideSection


class Trial(NamedTuple):
    """A candidate, the section of the design that names it, its `rank`, and what its checks assumed."""

    candidate: Candidate
    section: Section
    rank: int
    assumptions: tuple[Message, ...]

    @property
    def part(self) -> Part:
        return self.candidate.part


class Search:
    """One design, with what every part meets alike, and the trials so far."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self.scopes = {family: scope(design, family) for family in ("screw", "guide")}
        self.common = Log(design, keeps_lines=False)
        # A duty table's cycle depends on the lead, so it is planned for each screw.
        self.cycle, self.cases = (Cycle((), None), ()) if design.duty else motion_and_loads(self.common, None)
        self.own: dict[str, list[OwnPart]] = {"screw": [], "guide": []}  # the user's parts to try
        self.in_sets: dict[str, int] = {}  # the rank that each screw had when it was last tried for a set
        self._trials: dict[object, Trial] = {}
        self._ordered: dict[object, Guide | None] = {}
        self._thrusts: dict[object, tuple[list[Thrust], list[Message]]] = {}

    def run(self, section: Section, guided_by: GuideRatings | None = None, *, advises: bool = True) -> Log:
        """The checks of one section. What the table is `guided_by` drags on a screw."""
        log, cycle, cases = self.common.trial(), self.cycle, self.cases
        log.seeks_fixes = advises
        if isinstance(section, GuideSection):
            check_guide(log, section, cycle, cases)
            if self.design.drive.travel_per_turn:
                check_driver(log, None, None, cycle, self._thrust(log, section.rated))
        elif isinstance(section, SlideSection):
            check_slide(log, section, cycle, cases)
            if not self.design.screw:
                check_driver(log, None, section, cycle, self._thrust(log, section.rated))
        elif self.design.duty:
            cycle, cases = motion_and_loads(log, section)
            check_driver(log, section, None, cycle, thrusts(log, None, cycle, cases))
        else:
            check_driver(log, section, None, cycle, self._thrust(log, guided_by))
        return log

    def _thrust(self, log: Log, guided_by: GuideRatings | None) -> list[Thrust]:
        if (key := _drag(guided_by)) not in self._thrusts:
            lines = log.trial()
            self._thrusts[key] = thrusts(lines, guided_by, self.cycle, self.cases), lines.assumptions
        found, assumed = self._thrusts[key]
        log.assumptions += assumed
        return found

    def section_with(self, part: Part) -> Any:
        """The design's section of this part's family, naming the part."""
        section = getattr(self.design, part.kind)
        if isinstance(part, OwnPart):
            return replace(section, part=None, ratings=of_own(part)) if part.file else section
        return replace(section, part=part, **({} if part.kind == "slide" else {"ratings": None}))

    def trial(self, part: Part, guided_by: GuideRatings | None = None) -> Trial:
        key = part.kind, part.number, type(part), _drag(guided_by)
        if key not in self._trials:
            section = self.section_with(part)
            log = self.run(section, guided_by)
            quantity = guides_to_order(section) if part.kind == "guide" else getattr(section, "count", 1) or 1
            supports = tuple(unit for unit in log.parts.values() if unit is not part)
            checks = (*self.common.checks, *log.checks)
            candidate = Candidate(part, quantity, supports, checks)
            self._trials[key] = Trial(candidate, section, rank(checks), tuple(log.assumptions))
        return self._trials[key]

    def takes_preload(self, part: Part) -> bool:
        """Whether the part can have the preload that the design gives."""
        section = getattr(self.design, part.kind)
        return not (section.preload and any(preload_conflicts(part.kind, self.section_with(part))))

    def ordered(self, bare: Guide, spare: float) -> Guide | None:
        """A bare block as it would be ordered for this design, if it can be."""
        assert self.design.guide
        if (key := (bare.number, spare)) not in self._ordered:
            self._ordered[key] = offers.guide(self.design, self.design.guide, bare, spare)
        found = self._ordered[key]
        return found if found and self.takes_preload(found) else None

    def guides(self) -> Iterator[Part]:
        """Every guide on the shortest rail that covers the stroke: THK's, and then the user's."""
        for bare in offers.bare_guides(self.scopes["guide"].series):
            if found := self.ordered(bare, 0.0):
                yield found
        yield from self.own["guide"]

    @cached_property
    def slides(self) -> list[Part]:
        return list(offers.slides(self.design, self.design.slide)) if self.design.slide else []

    @cached_property
    def screws(self) -> list[Any]:
        """THK's screws, in every length."""
        section = self.design.screw
        found = offers.screws(section, self.scopes["screw"].series) if section else []
        return [screw for screw in found if self.takes_preload(screw)]

    @cached_property
    def preferred_screws(self) -> list[Part]:
        """One length of each screw, in the order of preference."""
        ours = sorted(offers.one_length_each(self.design, self.screws), key=offers.screw_order)
        found: list[Part] = [*ours, *self.own["screw"]]
        return sorted(found, key=lambda screw: (is_old(screw), not offers.has_spare(self.design, screw)))

    @cached_property
    def guided_by(self) -> GuideRatings | None:
        """What drags on each screw that is tried alone.

        It is the design's own guide or slide, as it would be ordered, unless the smallest that fits must
        replace it or drags more.
        """
        named = self.design.guided_by
        if named and not named.part:
            return named
        first = next((found for found in self.bearings() if found.rank < FAILS), None)
        if not first:
            return named
        choices = [first]
        if named and isinstance(named.part, Guide) and (ordered := self.ordered(named.part, 0.0)):
            choices.insert(0, self.trial(ordered))
        rated = [item.section.rated for item in choices if item.rank < FAILS]
        return max((item for item in rated if isinstance(item, GuideRatings)), key=_drag_force)

    def bearings(self) -> Iterator[Trial]:
        """The guides, and then the slides."""
        yield from map(self.trial, self.guides())
        yield from map(self.trial, self.slides)

    def everything(self, family: str) -> list[Trial]:
        if family == "screw":
            return [self.trial(screw, self.guided_by) for screw in (*self.screws, *self.own["screw"])]
        return list(map(self.trial, self.guides() if family == "guide" else self.slides))


def _drag(rated: GuideRatings | None) -> object:
    """All that a screw notices of a guide."""
    return rated and (rated.friction_system, rated.seal_resistance, rated.lacs_resistance, rated.drag_basis)


def _drag_force(rated: GuideRatings) -> float:
    return (rated.seal_resistance or 0.0) + (rated.lacs_resistance or 0.0)
