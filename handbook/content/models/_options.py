"""The symbols that a size of guide takes, found by asking the parser, so that the two cannot disagree."""

from contextlib import suppress
from functools import cache
from statistics import median_low

from handbook.content.models._listing import Model
from thkcalc import parts
from thkcalc._core.messages import InputError, Message
from thkcalc._io import catalog


def _field(guide: parts.Guide, symbol: str) -> parts.Field | None:
    """The field that `symbol` makes in this block's number, if the number can have it."""
    # A rail that is long enough for any block, and short enough for stainless steel.
    length = median_low(guide.standard_rail_lengths or [1000])
    rail, letters = f"+{length:g}L", symbol.removeprefix("+")
    on_block, on_rail = f"{guide.model}{letters}{rail}", f"{guide.model}{rail}{letters}"
    places = {"M": [on_block], "+M": [on_rail]}.get(symbol, [on_block, on_rail])
    unwanted = {"series", "block_type", "block_material" if symbol == "+M" else ""}
    for number in places:
        with suppress(InputError):
            for field in parts.resolve(number).fields:
                if field.symbol.strip("-()") == letters and field.name not in unwanted:
                    return field
    return None


@cache
def options(model: Model) -> dict[str, tuple[Message, list[str]]]:
    """Each symbol's meaning, and the block types that take it."""
    found: dict[str, tuple[Message, list[str]]] = {}
    for symbol in catalog.declaration(model.folder)["symbols"]:
        for guide in model.members:
            if field := _field(guide, symbol):
                found.setdefault(symbol, (field.meaning, []))[1].append(guide.block_type)
    return {symbol.replace("+", "+…L"): entry for symbol, entry in found.items()}
