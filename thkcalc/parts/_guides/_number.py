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
    (?P<early_m>M)?(?P<early_y>Y)?          # THK's tables write these on the model, as in SSR25XWMY.
    (?P<blocks>[0-9]+)?
    (?P<qz>QZ)?
    (?P<seals>UU|(?:SS|DD|ZZ|KK)(?:HH)?)?
    (?P<clearance>C[01O])?                  # The letter O is often typed for the zero.
    (?P<block_marks>MF|FM|M|F)?
    (?:
        \+(?P<length>[0-9]+)(?![0-9.,])L?
        (?P<y>Y)?
        (?P<early_f>F(?=H|[SU]?P))?
        (?P<accuracy>H|[SU]?P)?
        (?P<rail_marks>(?:                  # In any order, since THK's own varies, but each only once.
            (?P<mark>GC|[ZTFKM]) (?!(?:GC|[ZTFKM])*(?P=mark))
        )*)
    )?
    (?P<suffixes>(?:-?OIL|-?GK|\(GK\))*)
    (?:
        -?(?P<rails>III|II|IV)              # Normalizing has turned Ⅱ into II.
        (?(length)(?P<late_gc>GC)?)
    )?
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
    block_stainless: bool = False
    rail_stainless: bool = False
    y_holes: bool = False
    steel_tape: bool = False
    jointed: bool = False

    @property
    def model(self) -> str:
        return _model(self.series, self.size, self.block_type)

    @property
    def has_standard_holes(self) -> bool:
        """Whether its rail is the one in the dimension table. Some sizes have two, told apart by Y."""
        return not self.rail_length or self.y_holes == self.series.y_is_standard.get(str(self.size), False)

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
            "block_material": "M" if self.block_stainless else "",
            "block_treatment": "F" if self.block_treated else "",
        }
        if self.series.count_first:
            block = {"blocks": block.pop("blocks"), **block}
        caps_last = self.metal_caps and bool(self.matched_rails)  # As in 511's example, A1-514.
        rail = {
            "rail_length": f"+{self.rail_length}L",
            "hole_size": "Y" if self.y_holes else "",
            "accuracy": self.accuracy,
            "steel_tape": "Z" if self.steel_tape else "",
            "joint": "T" if self.jointed else "",
            "rail_material": "M" if self.rail_stainless else "",
            "rail_treatment": "F" if self.rail_treated else "",
            "rail_holes": ("K" if self.tapped else "") + ("GC" if self.metal_caps and not caps_last else ""),
        }
        suffixes = {
            "oil": "-OIL" if self.oil else "",
            "separate": "-GK" if self.separate else "",
            "matched_rails": f"-{NUMERALS[self.matched_rails]}" if self.matched_rails else "",
            "caps": "GC" if caps_last and self.rail_length else "",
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
            "M": self.block_stainless,
            "+M": self.rail_stainless,
            "Y": self.y_holes,
            "Z": self.steel_tape,
            "T": self.jointed,
        }
        codes = [code for code in (self.seals, self.clearance, self.accuracy) if code]
        return codes + [symbol for symbol, chosen in flags.items() if chosen]

    def __str__(self) -> str:
        return "".join(self.written().values())


@cache
def _pattern(series: Series) -> re.Pattern[str]:
    """Every field after the size is optional here, so that an error can name the one that is wrong."""
    types = "|".join(sorted(series.block_types, key=len, reverse=True))
    model = f"{series.prefix}(?P<size>[0-9]+)(?P<type>{types})?"
    return re.compile(f"(?P<first_count>[0-9]+)?{model}{_OPTIONS}", re.VERBOSE)


def read_number(text: str) -> GuideNumber:
    """The fields of normalized `text`, which starts with the prefix of a guide series."""
    folder = folder_of(text)
    assert folder
    series = series_in(folder)
    match = _match_model(series, text)
    _check_options(series, text, match)
    count = match["first_count"] or match["blocks"]
    block_marks = (match["early_m"] or "") + (match["block_marks"] or "")
    rail_marks = "".join(mark or "" for mark in match.group("early_f", "rail_marks", "late_gc"))
    stainless = int(match["size"]) in series.stainless_only
    return GuideNumber(
        series=series,
        size=int(match["size"]),
        block_type=match["type"],
        blocks=int(count) if count else None,
        qz=bool(match["qz"]),
        seals=match["seals"] or "",
        clearance=(match["clearance"] or "").replace("O", "0"),
        block_treated="F" in block_marks,
        rail_length=int(match["length"]) if match["length"] else None,
        accuracy=match["accuracy"] or "",
        rail_treated="F" in rail_marks,
        tapped="K" in rail_marks,
        metal_caps="GC" in rail_marks,
        oil="OIL" in match["suffixes"],
        separate="GK" in match["suffixes"],
        matched_rails=next((count for count, numeral in NUMERALS.items() if numeral == match["rails"]), None),
        block_stainless="M" in block_marks or (stainless and "M" in series.symbols),
        rail_stainless="M" in rail_marks or stainless,
        y_holes=bool(match["y"] or match["early_y"]),
        steel_tape="Z" in rail_marks,
        jointed="T" in rail_marks,
    )


def _model(series: Series, size: int, block_type: str) -> str:
    """As the tables name it: a block that comes only in stainless steel has its M, as HSR12RM does."""
    stainless = size in series.stainless_only and "M" in series.symbols
    return f"{series.prefix}{size}{block_type}{'M' if stainless else ''}"


@cache
def _sizes(series: Series) -> list[str]:
    return list(dict.fromkeys(row["size"].text for row in index(series.name("blocks")).values()))


def _match_model(series: Series, text: str) -> re.Match[str]:
    """The match of `text`, if its size and block type are in the tables."""
    match = _pattern(series).match(text)
    blocks = index(series.name("blocks"))
    sizes = _sizes(series)
    if "GK" in series.symbols and "GK" in text and not (match and match["type"]):
        raise InputError(series.message("error_gk", about=series.message("note_gk")))
    if not match or match["size"] not in sizes:
        choices = [series.prefix + size for size in sizes]
        raise InputError(series.message("error_size", given=excerpt(text), choices=choices))
    if not match["type"] or _model(series, int(match["size"]), match["type"]) not in blocks:
        # M1 and M2 belong to the model, as in HSR25M1A: its heat-resistant and corrosion-resistant kin.
        letters = match["type"] or re.split("(?!(?<=^M)[12])[^A-Z]", text[match.end("size") :])[0]
        model = f"{series.prefix}{match['size']}{excerpt(letters)}"
        choices = [name for name, row in blocks.items() if row["size"].text == match["size"]]
        entry = "error_type" if letters else "error_no_type"
        raise InputError(series.message(entry, given=excerpt(text), model=model, choices=choices))
    return match


def _check_options(series: Series, text: str, match: re.Match[str]) -> None:
    """Refuse what is left over after the match, and a count or a rail length that is out of range."""
    count, length = match["first_count"] or match["blocks"], match["length"]
    if rest := text.removeprefix(match[0]):
        if rest.startswith("+") and not length and not match["suffixes"]:
            raise InputError(Message("guides.error_length", given=excerpt(rest), most=_MAX_RAIL))
        unknown = Message("parts.not_covered", symbol=excerpt(rest), after=excerpt(match[0]))
        raise InputError(series.message("error_symbol", problem=unknown))
    twice = match["first_count"] and match["blocks"]
    if count and (twice or count.startswith("0") or int(count) > _MAX_BLOCKS):
        model = f"{series.prefix}{match['size']}{match['type']}"
        raise InputError(
            series.message("error_count", given=excerpt(twice or count), most=_MAX_BLOCKS, model=model)
        )
    if length and not 0 < int(length) <= _MAX_RAIL:
        raise InputError(Message("guides.error_length", given=excerpt(length), most=_MAX_RAIL))
