"""The same checks, run over the catalog."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

from thkcalc import parts
from thkcalc._core.messages import InputError, Message
from thkcalc.axis._advice import seals_for
from thkcalc.axis._check import bearing
from thkcalc.axis._design import Design, GuideRatings, GuideSection
from thkcalc.axis._drive import Bearing
from thkcalc.axis._guide import check_guide, rail_needed
from thkcalc.axis._log import Log
from thkcalc.axis._motion import plan
from thkcalc.axis._read import DesignLike, as_design
from thkcalc.axis._result import Check, Verdict, governing, verdict, within
from thkcalc.axis._screw import check_screw
from thkcalc.axis._slide import check_slide
from thkcalc.axis._statics import load_cases
from thkcalc.parts._guide_number import GuideNumber, read_number
from thkcalc.parts._guides import parse_guide
from thkcalc.parts._slides import parse_slide

FAMILIES = ("screw", "guide", "slide")
# The seals whose drag is printed.
_SEALS = "SS"


@dataclass(frozen=True)
class Candidate:
    """A part that can be ordered, with the checks that it would get in this design.

    Attributes:
        part: The part. For a guide, it is one rail with its blocks.
        quantity: How many to order.
        supports: A screw's support units, the fixed one first.
        checks: The checks of the motion, and of this part.
    """

    part: parts.Part
    quantity: int
    supports: tuple[parts.Part, ...]
    checks: tuple[Check, ...]

    @property
    def verdict(self) -> Verdict:
        """As `Result.verdict`, for these checks."""
        return verdict(self.checks)

    @property
    def governing(self) -> Check | None:
        """As `Result.governing`, for these checks."""
        return governing(self.checks)

    def as_json(self, lang: str | None = None) -> dict[str, Any]:
        """The candidate as JSON data. `checks` holds those that do not pass."""
        governs = self.governing
        return {
            "part": self.part.number,
            "family": self.part.kind,
            "quantity": self.quantity,
            "supports": [unit.number for unit in self.supports],
            "notes": [note.text(lang) for note in self.part.notes],
            "verdict": self.verdict,
            "governing": governs and governs.id,
            "margin": governs and governs.as_json(lang)["margin"],
            "checks": [check.as_json(lang) for check in self.checks if check.status != "pass"],
        }


@dataclass(frozen=True)
class Selection:
    """The parts that do not fail, smallest first, for each family that the design has a section for.

    Attributes:
        design: What was selected for.
        screw: The screws.
        guide: The guides.
        slide: The slides.
        rejected: The parts that fail, the closest first.
        assumptions: What the selection assumed beyond the defaults of a check.
    """

    design: Design
    screw: tuple[Candidate, ...]
    guide: tuple[Candidate, ...]
    slide: tuple[Candidate, ...]
    rejected: tuple[Candidate, ...]
    assumptions: tuple[Message, ...]

    @property
    def unmet(self) -> tuple[str, ...]:
        """The families that were asked for, and in which nothing fits."""
        return tuple(name for name in FAMILIES if getattr(self.design, name) and not getattr(self, name))

    def as_json(self, lang: str | None = None) -> dict[str, Any]:
        """The selection as JSON data."""
        lists = {
            name: [item.as_json(lang) for item in getattr(self, name)] for name in (*FAMILIES, "rejected")
        }
        return {"format": 1, **lists, "assumptions": [item.text(lang) for item in self.assumptions]}


def select(design: DesignLike, *, encoding: str | None = None) -> Selection:
    """Run the checks over the catalog, for each of `[screw]`, `[guide]` and `[slide]` that the design has.

    A part that the design already names does not limit the search. It passes its options, such as seals
    and clearance, on to the candidates.

    Args:
        design: A `Design`, the path of a design file, or a mapping as `from_dict` takes it.
        encoding: The file's encoding, if it is not to be detected.
    """
    design = as_design(design, needs_parts=False, encoding=encoding)
    common = Log(design)
    phases = plan(common)
    cases = load_cases(common, phases)
    assumed: dict[Message, None] = dict.fromkeys(common.assumptions)
    tried: list[Candidate] = []

    def attempt(part: parts.Part, run: Callable[..., None], quantity: int = 1) -> None:
        log = Log(design)
        run(log, part=part, phases=phases, cases=cases)
        supports = tuple(unit for unit in log.parts.values() if unit is not part)
        tried.append(Candidate(part, quantity, supports, (*common.checks, *log.checks)))
        assumed.update(dict.fromkeys(_shared(log.assumptions)))

    def fitting(family: str) -> tuple[Candidate, ...]:
        return tuple(item for item in tried if item.part.kind == family and item.verdict != "fail")

    if layout := design.guide:
        seals = seals_for(design, layout.part.seals if layout.part else "") or _SEALS
        assumed[Message("assumptions.select_guide", seals=seals)] = None
        for guide in _guides(design, layout, seals):
            attempt(guide, partial(check_guide, layout=layout), layout.rails or 1)
    if design.slide:
        for slide in _slides(design):
            attempt(slide, partial(check_slide, section=design.slide))
    if design.screw:
        guided = _guided_by(design, fitting("guide") or fitting("slide"))
        if given := [f"screw.{key}" for key in ("span", "mounting") if getattr(design.screw, key)]:
            assumed[Message("assumptions.select_screw", keys=given)] = None
        if isinstance(guided, parts.Guide) and design.conditions.drag is None:
            assumed[Message("assumptions.select_drag", number=guided.number)] = None
        for screw in parts.screws():
            attempt(screw, partial(check_screw, section=design.screw, bearing=guided))
    rejected = sorted((item for item in tried if item.verdict == "fail"), key=_shortfall)
    return Selection(
        design, fitting("screw"), fitting("guide"), fitting("slide"), tuple(rejected), tuple(assumed)
    )


def _guided_by(design: Design, fitting: Sequence[Candidate]) -> Bearing:
    """What drags on the screw: the design's own guide or slide, unless a part that fits must replace it."""
    named = bearing(design)
    if not fitting or isinstance(named, GuideRatings):
        return named
    if named and any(item.part.model == named.model for item in fitting):
        return named
    smallest = fitting[0].part
    assert isinstance(smallest, parts.Guide | parts.Slide)
    return smallest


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
    options = read_number(layout.part.number) if layout.part else GuideNumber(0, "")
    for bare in parts.guides():
        number = options._replace(
            size=bare.size, block_type=bare.block_type, blocks=layout.per_rail, seals=seals
        )
        try:
            sealed = parse_guide(str(number._replace(rail_length=None)))
            length = _rail(sealed, rail_needed(Log(design), layout, sealed.block_length) or 0.0)
            yield parse_guide(str(number._replace(rail_length=round(length))))
        except InputError:
            continue  # This size is not made with the named guide's options.


def _rail(guide: parts.Guide, needed: float) -> float:
    standard = (length for length in guide.standard_rail_lengths if within(needed, length))
    ends = 2 * guide.rail_end
    whole_pitches = math.ceil((needed - ends) / guide.rail_pitch) * guide.rail_pitch + ends
    return next(standard, min(whole_pitches, guide.max_rail_length))


def _slides(design: Design) -> Iterator[parts.Slide]:
    """A pressure asks for an LSC; a drive of another kind rules it out."""
    assert design.slide
    other_drive = design.screw or design.slide.drive not in (None, "pneumatic")
    options = design.slide.part.options if design.slide.part else ""
    for slide in parts.slides():
        if slide.series != "LSC":
            if not design.slide.pressure:
                yield slide
        elif not other_drive:
            with suppress(InputError):  # LSC1015 takes no options.
                yield parse_slide(slide.model + options) or slide
