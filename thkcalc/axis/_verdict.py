"""The outcome of one check, and the verdict of several."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from thkcalc._core import display
from thkcalc._core.messages import Message
from thkcalc.units import Quantity

Status = Literal["pass", "warn", "fail", "unchecked"]
Verdict = Literal["pass", "warn", "incomplete", "fail"]


@dataclass(frozen=True)
class Check:
    """One comparison of what the design asks with what a part can give.

    Attributes:
        id: Its permanent name, such as `screw.buckling`.
        status: `pass`, `warn`, `fail` or `unchecked`.
        demand: What is asked; for static safety and life, what is required. None if unknown or not a number.
        capacity: What the part can give. None if unknown or not a number.
        margin: Capacity divided by demand, so 1 is the limit. `math.inf` if unlimited, None without a ratio.
        notes: What to know about this check.
        fix: What to change or supply, unless the check passes.
    """

    id: str
    status: Status
    demand: Quantity | None = None
    capacity: Quantity | None = None
    margin: float | None = None
    notes: tuple[Message, ...] = ()
    fix: Message | None = None
    _demand_rounding: display.Rounding = field(default="nearest", repr=False)
    _fit: bool = field(default=False, repr=False)

    @property
    def title(self) -> Message:
        """Its name for people."""
        return title_of(self.id)

    def shown(self, lang: str | None = None) -> tuple[str, str, str]:
        """Demand, capacity and margin as text. Rounding never changes which of the first two is larger."""
        figures = None
        if self.demand and self.capacity and math.isfinite(self.capacity.value):
            over = not within(self.demand.value, self.capacity.value)
            for figures in (None, *range(5, 13)):
                demand = display.rounded(self.demand.value, self._demand_rounding, figures)
                if (demand > display.rounded(self.capacity.value, "down", figures)) == over:
                    break
        return (
            display.quantity(*self.demand, self._demand_rounding, figures, lang) if self.demand else "",
            display.quantity(*self.capacity, "down", figures, lang) if self.capacity else "",
            "" if self.margin is None else display.quantity(self.margin, "", "down", 3, lang),
        )

    def as_json(self, lang: str | None = None) -> dict[str, Any]:
        """The check as JSON data. The margin is a quantity too, so that unlimited differs from absent."""
        return {
            "id": self.id,
            "title": self.title.text(lang),
            "status": self.status,
            "demand": self.demand and self.demand.as_json(),
            "capacity": self.capacity and self.capacity.as_json(),
            "margin": None if self.margin is None else Quantity(self.margin, "").as_json(),
            "notes": [note.text(lang) for note in self.notes],
            "fix": self.fix and self.fix.text(lang),
        }


def title_of(id: str) -> Message:
    """A check's name for people."""
    return Message("checks." + id.replace(".", "_"))


def within(demand: float, capacity: float) -> bool:
    """Whether a demand is met, binary noise aside."""
    return demand <= capacity + abs(capacity) * 1e-10


def verdict(checks: Iterable[Check]) -> Verdict:
    found = {check.status for check in checks}
    if "fail" in found:
        return "fail"
    if "unchecked" in found:
        return "incomplete"
    return "warn" if "warn" in found else "pass"


def governing(checks: Sequence[Check]) -> Check | None:
    """The worst failure, or else the least margin. A fit counts only if its margin is below 1."""
    ranked = [check for check in checks if check.status == "fail"] or [
        check for check in checks if check.margin is not None and (check.margin < 1 or not check._fit)
    ]
    return min(ranked, key=lambda check: check.margin or 0.0, default=None)
