"""What a selection gives: the parts that were tried, each with its checks."""

from dataclasses import dataclass
from typing import Any

from thkcalc import parts
from thkcalc._core.messages import Message
from thkcalc.axis._design import Design
from thkcalc.axis._verdict import Check, Verdict, governing, verdict

FAMILIES = ("screw", "guide", "slide")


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
