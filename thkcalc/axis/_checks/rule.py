"""The declaration of a check. A rule makes each `Check` whole; nothing changes one afterwards."""

import math
from dataclasses import dataclass

from thkcalc._core.display import Rounding
from thkcalc._core.messages import Message
from thkcalc._core.sources import Source
from thkcalc.axis._verdict import Check, Status, title_of, within
from thkcalc.formula import Formula
from thkcalc.units import Quantity

RULES: dict[str, "Rule"] = {}


@dataclass(frozen=True)
class Rule:
    """A declared check. Declaring it lists it in the manual and in the public surface.

    Attributes:
        id: Its permanent name. The title of `screw.life` is the message `checks.screw_life`.
        unit: Of its demand and capacity.
        fix: What to change if it is not met, unless the situation calls for other advice.
        source: Where the rule is published, or None if it is ours.
        formula: What gives its figure.
        otherwise: The status if it is not met.
        fit: Whether it only says that things fit together. A tight fit is no sign of too small a part.
        rounding: How its demand is rounded for display.
    """

    id: str
    unit: str
    fix: Message
    source: Source | None
    formula: Formula | None = None
    otherwise: Status = "fail"
    fit: bool = False
    rounding: Rounding = "nearest"

    def __post_init__(self) -> None:
        RULES[self.id] = self

    @property
    def title(self) -> Message:
        return title_of(self.id)

    def outcome(
        self,
        status: Status,
        fix: Message | None = None,
        notes: tuple[Message, ...] = (),
        *,
        demand: float | None = None,
        capacity: float | None = None,
        margin: float | None = None,
        unit: str | None = None,
    ) -> Check:
        """A check whose status is already decided."""
        unit = self.unit if unit is None else unit
        asked = None if demand is None else Quantity(demand, unit)
        given = None if capacity is None else Quantity(capacity, unit)
        fix = None if status == "pass" else fix or self.fix
        return Check(self.id, status, asked, given, margin, notes, fix, self.rounding, self.fit)

    def compare(
        self,
        demand: float | None,
        capacity: float | None,
        *,
        unit: str | None = None,
        unknown: Message | None = None,
        caution: Message | None = None,
        otherwise: Status | None = None,
        fix: Message | None = None,
        notes: tuple[Message, ...] = (),
        strict: bool = False,
    ) -> Check:
        """A check of a demand against a capacity.

        Args:
            unknown: What data is lacking. Numbers given with it are the best case: they can fail the
                check, but they cannot pass it and are then not shown.
            caution: Why it warns, should the demand be met.
            strict: Whether a capacity that only equals the demand falls short.
        """
        if demand is None or capacity is None:
            assert unknown, self.id
            return self.outcome("unchecked", unknown, notes, demand=demand, capacity=capacity, unit=unit)
        margin = capacity / demand if demand > 0 else math.inf
        met = within(demand, capacity)
        if met:
            margin = max(margin, 1.0)  # binary noise must not show as 0.999
        if not met or (strict and within(capacity, demand)):
            status = otherwise or self.otherwise
        elif unknown:
            return self.outcome("unchecked", unknown, notes)
        else:
            status, fix = ("warn", caution) if caution else ("pass", None)
        return self.outcome(status, fix, notes, demand=demand, capacity=capacity, margin=margin, unit=unit)
