"""The syntax of an HDR part number, and the combinations that cannot be ordered."""

import re
from typing import NamedTuple

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.parts._record import index

# Every field after the size is optional here, so that an error can name the one that is wrong.
_NUMBER = re.compile(
    r"HDR(?P<size>[0-9]+)(?P<type>[SL]?[CRV]|U[VWST])?(?P<blocks>[0-9]+)?(?P<qz>QZ)?"
    r"(?P<seals>UU|(?:SS|DD|ZZ|KK)(?:HH)?)?(?P<clearance>C[01O])?(?P<block_f>F)?"
    r"(?:\+(?P<length>[0-9]+)(?![0-9.,])L?(?P<early_f>F(?=H|[SU]?P))?(?P<accuracy>H|[SU]?P)?"
    r"(?P<rail_f>F)?(?P<holes>KGC|GCK|K|GC)?(?P<late_f>F)?)?"
    r"(?P<suffixes>(?:-?OIL|-?GK|\(GK\))*)"
)
_MAX_BLOCKS = 99
_MAX_RAIL = 99_999


class GuideNumber(NamedTuple):
    """The fields of an HDR number. `str()` gives its canonical form."""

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
    holes: str = ""
    oil: bool = False
    separate: bool = False

    @property
    def model(self) -> str:
        return f"HDR{self.size}{self.block_type}"

    @property
    def group(self) -> str:
        """Its row in the tables where U blocks have their own."""
        return f"HDR{self.size}{'U' * self.block_type.startswith('U')}"

    def __str__(self) -> str:
        block = f"{self.blocks or ''}{'QZ' * self.qz}{self.seals}{self.clearance}{'F' * self.block_treated}"
        rail = f"+{self.rail_length}L{self.accuracy}{'F' * self.rail_treated}{self.holes}"
        return f"{self.model}{block}{rail * bool(self.rail_length)}{'-OIL' * self.oil}{'-GK' * self.separate}"


def read_number(text: str) -> GuideNumber:
    """The fields of normalized `text`, which starts with HDR."""
    match = _NUMBER.match(text)
    if "GK" in text and not (match and match["type"]):
        raise InputError(Message("hdr.error_gk", about=Message("hdr.note_gk")))
    if not match or match["size"] not in index("hdr/rails"):
        sizes = [f"HDR{size}" for size in index("hdr/rails")]
        raise InputError(Message("hdr.error_size", given=excerpt(text), choices=sizes))
    size, model = match["size"], f"HDR{match['size']}{match['type'] or ''}"
    if model not in index("hdr/blocks"):
        made = [name for name, row in index("hdr/blocks").items() if row["size"].text == size]
        key = "hdr.error_type" if match["type"] else "hdr.error_no_type"
        raise InputError(Message(key, given=excerpt(text), model=model, choices=made))
    if rest := text[match.end() :]:
        if rest.startswith("+") and not match["length"] and not match["suffixes"]:
            raise InputError(Message("hdr.error_length", given=excerpt(rest), most=_MAX_RAIL))
        unknown = Message("parts.not_covered", symbol=excerpt(rest), after=excerpt(match[0]))
        raise InputError(Message("hdr.error_symbol", problem=unknown))
    if match["blocks"] and (match["blocks"][0] == "0" or int(match["blocks"]) > _MAX_BLOCKS):
        raise InputError(
            Message("hdr.error_count", given=excerpt(match["blocks"]), most=_MAX_BLOCKS, model=model)
        )
    if match["length"] and not 0 < int(match["length"]) <= _MAX_RAIL:
        raise InputError(Message("hdr.error_length", given=excerpt(match["length"]), most=_MAX_RAIL))
    return GuideNumber(
        size=int(size),
        block_type=match["type"],
        blocks=int(match["blocks"]) if match["blocks"] else None,
        qz=bool(match["qz"]),
        seals=match["seals"] or "",
        clearance=(match["clearance"] or "").replace("O", "0"),
        block_treated=bool(match["block_f"]),
        rail_length=int(match["length"]) if match["length"] else None,
        accuracy=match["accuracy"] or "",
        rail_treated=any(match.group("early_f", "rail_f", "late_f")),
        holes=match["holes"] or "",
        oil="OIL" in match["suffixes"],
        separate="GK" in match["suffixes"],
    )


def refusals(number: GuideNumber, block_length: float) -> list[Message]:
    """Every reason why this number cannot be ordered."""
    found = []
    if number.clearance == "C0" and not index("hdr/clearance")[number.group]["c0_min"].text:
        found.append(Message("hdr.error_c0", size=number.size))
    if "GC" in number.holes:
        if str(number.size) not in index("hdr/gc_caps"):
            found.append(Message("hdr.error_gc_size", size=number.size))
        if number.rail_treated:
            found.append(Message("hdr.error_gc_treated"))
        if "K" in number.holes:
            found.append(Message("hdr.error_gc_tapped"))
    if "K" in number.holes and number.accuracy in ("SP", "UP"):
        found.append(Message("hdr.error_tapped_grade", grade=number.accuracy))
    blocks = number.blocks or 1
    needed = round(blocks * block_length, 6)
    if number.rail_length and needed > number.rail_length:
        found.append(
            Message("hdr.error_fit", blocks=blocks, each=block_length, needed=needed, rail=number.rail_length)
        )
    return found
