"""A part that was tried, with its checks."""

from dataclasses import dataclass
from typing import Any

from thkcalc import parts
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
