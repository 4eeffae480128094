"""Part numbers that follow the form, or that an address names."""

from thkcalc import parts
from thkcalc._browser.data import Json
from thkcalc._core.messages import InputError, Message


def on_recount(number: str, blocks: object, rails: object) -> Json:
    """A guide's number with the form's counts. A count that the number does not state is not added."""
    guide = parts.resolve(number)
    if not isinstance(guide, parts.Guide):
        return {"number": number}
    counts = {}
    if isinstance(blocks, int) and (guide.blocks or (guide.rail_length and blocks > 1)):
        counts["blocks"] = blocks
    if isinstance(rails, int) and (guide.matched_rails or (guide.rail_length and guide.needs_matching)):
        counts["rails"] = rails
    counted = guide.number_with(**counts)
    return {"number": number if counted == guide.number else counted}


def on_identify(number: str) -> Json:
    """Where in a design a part belongs, and the counts that its number states."""
    part = parts.resolve(number)
    if isinstance(part, parts.SupportUnit):
        raise InputError(Message("calculator.comes_with_screw", number=part.number))
    counts = (
        {"blocks_per_rail": part.blocks, "rails": part.matched_rails} if isinstance(part, parts.Guide) else {}
    )
    return {
        "family": part.kind,
        "number": part.number,
        "counts": {name: count for name, count in counts.items() if count},
        "drives_itself": isinstance(part, parts.Slide) and part.has_cylinder,
    }
