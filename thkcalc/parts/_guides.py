"""HDR guides as records."""

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar, Literal

from thkcalc._core.messages import InputError, Message
from thkcalc._io.catalog import table
from thkcalc.parts import _guide_data
from thkcalc.parts._guide_number import GuideNumber, read_number, refusals
from thkcalc.parts._record import Datum, Field, Part, index, numbers

_RATINGS = (
    "dynamic_rating static_rating moment_a moment_b moment_c moment_a_double moment_b_double block_mass"
)
_GK_TYPES = ("C", "LC", "R", "LR", "V", "LV")


@dataclass(frozen=True)
class Guide(Part):
    """An HDR guide: a bare block such as `HDR25C`, or blocks with their options on a rail.

    Attributes:
        size: 15 to 65.
        block_type: Such as `LV`.
        blocks: The count written in the number, or None. With a rail, None means one block.
        qz: Whether the blocks have the QZ lubricator.
        seals: The seal symbol, or empty.
        clearance: `C1`, `C0`, or empty for normal clearance.
        rail_length: mm, or None if the number has no rail.
        accuracy: `H`, `P`, `SP`, `UP`, or empty for normal grade.
        surface_treated: Whether the block or the rail has the symbol F.
        dynamic_rating: C for 50 km, N.
        static_rating: C0, N.
        moment_a: Permissible static pitch moment of one block, N*m.
        moment_b: The same for yaw.
        moment_c: The same for roll.
        moment_a_double: Permissible static pitch moment of two blocks that touch, N*m.
        moment_b_double: The same for yaw.
        height: mm.
        width: mm.
        block_length: With its seals and QZ, mm.
        block_mass: kg.
        rail_mass: kg/m.
        seal_resistance: The maximum printed for one block of this size with SS seals, N.
        lacs_resistance: The maximum for one block, N; 0 without LaCS.
        standard_rail_lengths: mm.
        max_rail_length: The longest rail without a joint, mm.
        rail_pitch: Hole pitch F, mm.
        rail_end: Standard end distance G, mm.
        max_temperature: degC.
        regrease_distance: km; None with -OIL, which is never greased.
    """

    kind: ClassVar[str] = "guide"
    size: int
    block_type: str
    blocks: int | None
    qz: bool
    seals: str
    clearance: str
    rail_length: float | None
    accuracy: str
    surface_treated: bool
    dynamic_rating: float
    static_rating: float
    moment_a: float
    moment_b: float
    moment_c: float
    moment_a_double: float
    moment_b_double: float
    height: float
    width: float
    block_length: float
    block_mass: float
    rail_mass: float
    seal_resistance: float
    lacs_resistance: float
    standard_rail_lengths: tuple[float, ...] = dataclasses.field(repr=False)
    max_rail_length: float
    rail_pitch: float
    rail_end: float
    max_temperature: float
    regrease_distance: float | None

    @property
    def drag_basis(self) -> Literal["printed", "stand-in", "understated", "no-seals"]:
        # A number without a rail may simply leave its seals unsaid.
        if self.rail_length and not self.seals:
            return "no-seals"
        if self.seals.startswith(("DD", "KK")):
            return "understated"
        return (
            "printed" if self.seals.startswith("SS") and not self.block_type.startswith("U") else "stand-in"
        )

    def seals_with(self, wanted: Sequence[str]) -> str:
        # The least seal code that has every part of its own and of the wanted ones.
        if not wanted:
            return self.seals
        codes = [self.seals, *wanted]
        double = any(code.startswith(("DD", "KK")) for code in codes)
        scraper = any(code.startswith(("ZZ", "KK")) for code in codes)
        seals = ("KK" if scraper else "DD") if double else ("ZZ" if scraper else "SS")
        return seals + "HH" if any(code.endswith("HH") for code in codes) else seals

    def number_with(self, blocks: int) -> str:
        return str(read_number(self.number)._replace(blocks=blocks))

    def variant(self, like: "Guide | None", blocks: int, seals: str, rail: float | None = None) -> "Guide":
        # This block with the other options of `like`. Raises InputError if it cannot be ordered so.
        options = read_number(like.number) if like else GuideNumber(0, "")
        block = options._replace(size=self.size, block_type=self.block_type, blocks=blocks, seals=seals)
        return parse_guide(str(block._replace(rail_length=None if rail is None else round(rail))))

    def rail_for(self, needed: float) -> float:
        # The shortest standard rail that is long enough; else whole pitches, up to the longest rail.
        for length in self.standard_rail_lengths:
            if round(needed, 7) <= length:
                return length
        ends = 2 * self.rail_end
        return min(
            math.ceil((needed - ends) / self.rail_pitch) * self.rail_pitch + ends, self.max_rail_length
        )

    @property
    def regrease_months(self) -> tuple[str, str]:
        row = table("hdr/limits").row()
        return row["regrease_months_min"].text, row["regrease_months_max"].text

    def _data(self) -> dict[str, Datum]:
        return _guide_data.data(read_number(self.number))

    def _fields(self) -> list[Field]:
        return _guide_data.fields(read_number(self.number))


@cache
def _size_values(size: str) -> dict[str, Any]:
    return {
        "standard_rail_lengths": _guide_data.standard_lengths(size),
        **numbers("hdr/rails", size, "rail_mass"),
        **numbers("hdr/rail_limits", size, "max_rail_length rail_pitch rail_end"),
        **numbers("hdr/seal_resistance", size, "seal_resistance"),
        **numbers("hdr/limits", None, "max_temperature regrease_distance"),
    }


@cache
def _model_values(model: str) -> dict[str, Any]:
    return numbers("hdr/ratings", model, _RATINGS) | numbers("hdr/blocks", model, "height width")


def _notes(number: GuideNumber) -> list[Message]:
    notes, values = [], _size_values(str(number.size))
    length, standard = number.rail_length, values["standard_rail_lengths"]
    if length and length > values["max_rail_length"]:
        notes.append(Message("hdr.note_joint", length=length, most=values["max_rail_length"]))
    elif length and length not in standard:
        near = [x for x in standard if x < length][-1:] + [x for x in standard if x > length][:1]
        notes.append(Message("hdr.note_special_length", length=length, near=near, end=values["rail_end"]))
    if number.qz and not number.seals:
        notes.append(Message("hdr.note_qz_no_seals"))
    if number.seals.startswith("KK") and number.size <= 20:
        notes.append(Message("hdr.note_side_nipple"))
    if number.block_treated or number.rail_treated:
        notes.append(Message("hdr.note_treated"))
    if number.oil:
        notes.append(Message("hdr.note_oil"))
    if number.separate:
        notes.append(Message("hdr.note_gk"))
        if number.size > 35 or number.block_type not in _GK_TYPES:
            notes.append(Message("hdr.note_gk_unlisted", model=number.model))
    return notes


def parse_guide(text: str) -> Guide:
    """The guide that normalized `text` names. It starts with HDR."""
    number = read_number(text)
    _, row, column = _guide_data.length_entry(number)
    block_length = row[column].number()
    if problems := refusals(number, block_length):
        raise InputError(*problems)
    lacs = index("hdr/lacs_resistance")[number.group] if number.seals.endswith("HH") else None
    return Guide(
        number=str(number),
        model=number.model,
        notes=tuple(_notes(number)),
        size=number.size,
        block_type=number.block_type,
        blocks=number.blocks,
        qz=number.qz,
        seals=number.seals,
        clearance=number.clearance,
        rail_length=float(number.rail_length) if number.rail_length else None,
        accuracy=number.accuracy,
        surface_treated=number.block_treated or number.rail_treated,
        block_length=block_length,
        lacs_resistance=lacs["lacs_resistance"].number() if lacs else 0.0,
        **_size_values(str(number.size)) | ({"regrease_distance": None} if number.oil else {}),
        **_model_values(number.model),
    )


@cache
def guides() -> tuple[Guide, ...]:
    """The 62 bare blocks, by size, then length, then width, then height."""
    found = (parse_guide(row["model"].text) for row in table("hdr/blocks").rows)
    return tuple(sorted(found, key=lambda guide: (guide.size, guide.block_length, guide.width, guide.height)))
