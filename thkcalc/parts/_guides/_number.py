"""The syntax of a guide's part number."""

import re
from functools import cache
from typing import NamedTuple

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.parts._guides._declaration import BlockType, Series, series_in
from thkcalc.parts._rows import index
from thkcalc.parts._series import folder_of

# What may follow the block type in any series. Each series declares which of these symbols it has.
_OPTIONS = r"""
    (?P<blocks>[0-9]+)?
    (?P<qz>QZ)?
    (?P<seals>UU|(?:SS|DD|ZZ|KK)(?:HH)?)?
    (?P<clearance>C[01O])?                  # The letter O is often typed for the zero.
    (?P<block_f>F)?
    (?:
        \+(?P<length>[0-9]+)(?![0-9.,])L?
        (?P<early_f>F(?=H|[SU]?P))?         # The rail's F is accepted in three places.
        (?P<accuracy>H|[SU]?P)?
        (?P<rail_f>F)?
        (?P<holes>KGC|GCK|K|GC)?
        (?P<late_f>F)?
    )?
    (?P<suffixes>(?:-?OIL|-?GK|\(GK\))*)
    (?:-?(?P<rails>III|II|IV))?             # Normalizing has turned Ⅱ into II.
"""
NUMERALS = {2: "II", 3: "III", 4: "IV"}
_MAX_BLOCKS = 99
_MAX_RAIL = 99_999


class GuideNumber(NamedTuple):
    """The fields of a guide's number. `str()` gives its canonical form."""

    series: Series
    size: int
    block_type: str
    blocks: int | None = None
    qz: bool = False
    seals: str = ""
    clearance: str = ""
    block_treated: bool = False
    rail_length: int | None = None
    accuracy: str = ""
    rail_treated: bool = False
    tapped: bool = False
    metal_caps: bool = False
    oil: bool = False
    separate: bool = False
    matched_rails: int | None = None

    @property
    def model(self) -> str:
        return f"{self.series.prefix}{self.size}{self.block_type}"

    @property
    def block(self) -> BlockType:
        return self.series.block_types[self.block_type]

    @property
    def has_lacs(self) -> bool:
        return self.seals.endswith("HH")

    @property
    def needs_matching(self) -> bool:
        """Whether rails that share a plane must be ordered as a set (General Catalog, A-59)."""
        return bool(self.clearance) or self.accuracy in ("P", "SP", "UP")

    def written(self) -> dict[str, str]:
        """Each field's symbol, in the order of the number. It is empty for a field that is left out."""
        block = {
            "series": self.series.prefix,
            "size": str(self.size),
            "block_type": self.block_type,
            "blocks": str(self.blocks) if self.blocks else "",
            "qz": "QZ" if self.qz else "",
            "seals": self.seals,
            "clearance": self.clearance,
            "block_treatment": "F" if self.block_treated else "",
        }
        rail = {
            "rail_length": f"+{self.rail_length}L",
            "accuracy": self.accuracy,
            "rail_treatment": "F" if self.rail_treated else "",
            "rail_holes": ("K" if self.tapped else "") + ("GC" if self.metal_caps else ""),
        }
        suffixes = {
            "oil": "-OIL" if self.oil else "",
            "separate": "-GK" if self.separate else "",
            "matched_rails": f"-{NUMERALS[self.matched_rails]}" if self.matched_rails else "",
        }
        if not self.rail_length:
            return block | suffixes
        return block | rail | suffixes

    def symbols(self) -> list[str]:
        """Its options, as a series' declaration names them."""
        flags = {
            "QZ": self.qz,
            "F": self.block_treated or self.rail_treated,
            "K": self.tapped,
            "GC": self.metal_caps,
            "OIL": self.oil,
            "GK": self.separate,
            "II": bool(self.matched_rails),
        }
        codes = [code for code in (self.seals, self.clearance, self.accuracy) if code]
        return codes + [symbol for symbol, chosen in flags.items() if chosen]

    def __str__(self) -> str:
        return "".join(self.written().values())


@cache
def _pattern(series: Series) -> re.Pattern[str]:
    """Every field after the size is optional here, so that an error can name the one that is wrong."""
    types = "|".join(sorted(series.block_types, key=len, reverse=True))
    return re.compile(f"{series.prefix}(?P<size>[0-9]+)(?P<type>{types})?{_OPTIONS}", re.VERBOSE)


def read_number(text: str) -> GuideNumber:
    """The fields of normalized `text`, which starts with the prefix of a guide series."""
    folder = folder_of(text)
    assert folder
    series = series_in(folder)
    match = _match_model(series, text)
    _check_options(series, text, match)
    holes = match["holes"] or ""
    return GuideNumber(
        series=series,
        size=int(match["size"]),
        block_type=match["type"],
        blocks=int(match["blocks"]) if match["blocks"] else None,
        qz=bool(match["qz"]),
        seals=match["seals"] or "",
        clearance=(match["clearance"] or "").replace("O", "0"),
        block_treated=bool(match["block_f"]),
        rail_length=int(match["length"]) if match["length"] else None,
        accuracy=match["accuracy"] or "",
        rail_treated=any(match.group("early_f", "rail_f", "late_f")),
        tapped="K" in holes,
        metal_caps="GC" in holes,
        oil="OIL" in match["suffixes"],
        separate="GK" in match["suffixes"],
        matched_rails=next((count for count, numeral in NUMERALS.items() if numeral == match["rails"]), None),
    )


def _model(series: Series, match: re.Match[str]) -> str:
    return f"{series.prefix}{match['size']}{match['type'] or ''}"


def _match_model(series: Series, text: str) -> re.Match[str]:
    """The match of `text`, if its size and block type are in the tables."""
    match = _pattern(series).match(text)
    sizes, blocks = index(series.name("rails")), index(series.name("blocks"))
    if "GK" in series.symbols and "GK" in text and not (match and match["type"]):
        raise InputError(series.message("error_gk", about=series.message("note_gk")))
    if not match or match["size"] not in sizes:
        choices = [series.prefix + size for size in sizes]
        raise InputError(series.message("error_size", given=excerpt(text), choices=choices))
    model = _model(series, match)
    if model not in blocks:
        choices = [name for name, row in blocks.items() if row["size"].text == match["size"]]
        entry = "error_type" if match["type"] else "error_no_type"
        raise InputError(series.message(entry, given=excerpt(text), model=model, choices=choices))
    return match


def _check_options(series: Series, text: str, match: re.Match[str]) -> None:
    """Refuse what is left over after the match, and a count or a rail length that is out of range."""
    count, length = match["blocks"], match["length"]
    if rest := text.removeprefix(match[0]):
        if rest.startswith("+") and not length and not match["suffixes"]:
            raise InputError(Message("guides.error_length", given=excerpt(rest), most=_MAX_RAIL))
        unknown = Message("parts.not_covered", symbol=excerpt(rest), after=excerpt(match[0]))
        raise InputError(series.message("error_symbol", problem=unknown))
    if count and (count.startswith("0") or int(count) > _MAX_BLOCKS):
        model = _model(series, match)
        raise InputError(Message("guides.error_count", given=excerpt(count), most=_MAX_BLOCKS, model=model))
    if length and not 0 < int(length) <= _MAX_RAIL:
        raise InputError(Message("guides.error_length", given=excerpt(length), most=_MAX_RAIL))
