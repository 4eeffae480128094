"""What to order for an axis."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from thkcalc.axis._design import Design, GuideSection
from thkcalc.parts import Part


class OrderLine(NamedTuple):
    """One line of an order.

    Attributes:
        role: `guide`, `slide`, `screw`, `support` or `far_support`.
        part: The part number, or the name of a part from outside the catalog.
        quantity: How many to order. A guide's number is for one rail with its blocks; one that names no
            rail counts blocks.
    """

    role: str
    part: str
    quantity: int

    def as_json(self) -> dict[str, Any]:
        """`{"part", "quantity"}`."""
        return {"part": self.part, "quantity": self.quantity}


def order(design: Design, parts: Mapping[str, Part]) -> tuple[OrderLine, ...]:
    """`parts` are the catalog parts by role. A part from outside is listed if it has a name."""
    lines = [_guide(design.guide)] if design.guide else []
    if "slide" in parts:
        lines.append(OrderLine("slide", parts["slide"].number, 1))
    if screw := design.screw:
        names = {role: parts[role].number for role in ("screw", "support", "far_support") if role in parts}
        if screw.ratings:
            names["screw"] = screw.ratings.name or ""
        lines += [OrderLine(role, name, screw.count or 1) for role, name in names.items()]
    return tuple(line for line in lines if line.part)


def guides_to_order(layout: GuideSection) -> int:
    """Rails with their blocks. Ratings without a rail's length are those of a block alone."""
    return layout.blocks if layout.ratings and not layout.ratings.rail_length else layout.rails or 1


def _guide(layout: GuideSection) -> OrderLine:
    part, rails = layout.part, layout.rails or 1
    if not part:
        return OrderLine("guide", (layout.ratings and layout.ratings.name) or "", guides_to_order(layout))
    if not (part.rail_length or part.blocks):  # The number of a block alone.
        return OrderLine("guide", part.number, layout.blocks)
    # Without a count, a rail would come with one block.
    return OrderLine(
        "guide", part.number_with(layout.per_rail) if layout.per_rail > 1 else part.number, rails
    )
