"""Guides as records."""

import dataclasses
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, ClassVar, Literal

from thkcalc._core.messages import InputError, Message
from thkcalc.parts._guides._data import block_shape, data, fields, rating_towards
from thkcalc.parts._guides._declaration import Series, prefixes
from thkcalc.parts._guides._number import GuideNumber, read_number
from thkcalc.parts._guides._ordering import from_2006, notes, refusals
from thkcalc.parts._guides._tables import length_entry, longest_rail, row_in, standard_lengths
from thkcalc.parts._record import Datum, Field, Part
from thkcalc.parts._rows import index, working
from thkcalc.parts._series import folders_with

# The tables that hold a block's values, whichever of them has the column.
_VALUE_TABLES = ("ratings", "blocks", "rails", "rail_limits", "seal_resistance", "limits")
_REQUIRED = (
    "dynamic_rating static_rating moment_a moment_b moment_c height width max_rail_length rail_pitch rail_end"
)
_OPTIONAL = (
    "moment_a_double moment_b_double block_mass rail_mass seal_resistance max_temperature regrease_distance"
)
# The prefixes of THK's guide series, whether we have them or not.
_GUIDE_LIKE = re.compile(r"H[A-Z]{1,2}|S[HNRSV][A-Z]?|RS[A-Z]|NRS?")


@dataclass(frozen=True)
class Guide(Part):
    """An LM guide: a bare block such as `HDR25C`, or blocks with their options on a rail.

    A value that the tables of its series do not give is None.

    Attributes:
        size: Such as 25.
        block_type: Such as `LV`.
        blocks: The count written in the number, or None. With a rail, None means one block.
        qz: Whether the blocks have the QZ lubricator.
        seals: The seal symbol, or empty.
        clearance: `C1`, `C0`, or empty for normal clearance.
        rail_length: mm, or None if the number has no rail.
        accuracy: `H`, `P`, `SP`, `UP`, or empty for normal grade.
        surface_treated: Whether the block or the rail has the symbol F.
        matched_rails: The rails on one plane that are made as a set: 2 for `-II`. None without the symbol.
            The number still stands for one rail, so order a multiple of this many.
        dynamic_rating: C for 50 km, for a radial load, which presses the block onto its rail, N.
        static_rating: C0 for a radial load, N.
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
        seal_resistance: The maximum printed for one block, with SS or UU seals as `data` tells, N.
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
    matched_rails: int | None = dataclasses.field(default=None, kw_only=True)
    dynamic_rating: float
    static_rating: float
    moment_a: float
    moment_b: float
    moment_c: float
    moment_a_double: float | None
    moment_b_double: float | None
    height: float
    width: float
    block_length: float
    block_mass: float | None
    rail_mass: float | None
    seal_resistance: float | None
    lacs_resistance: float
    standard_rail_lengths: tuple[float, ...] = dataclasses.field(repr=False)
    max_rail_length: float
    rail_pitch: float
    rail_end: float
    max_temperature: float | None
    regrease_distance: float | None

    @property
    def reverse_dynamic_rating(self) -> float:
        """CL, for a load that pulls the block off its rail, N."""
        return rating_towards(self._parsed, "reverse", "dynamic")

    @property
    def reverse_static_rating(self) -> float:
        """C0L, for a load that pulls the block off its rail, N."""
        return rating_towards(self._parsed, "reverse", "static")

    @property
    def lateral_dynamic_rating(self) -> float:
        """CT, for a load that pushes the block sideways, N."""
        return rating_towards(self._parsed, "lateral", "dynamic")

    @property
    def lateral_static_rating(self) -> float:
        """C0T, for a load that pushes the block sideways, N."""
        return rating_towards(self._parsed, "lateral", "static")

    # The members from here on serve `axis`. They have no docstring, since that would release them.

    @cached_property
    def _parsed(self) -> GuideNumber:
        return read_number(self.number)

    @property
    def series(self) -> str:
        # Such as HSR.
        return self._parsed.series.prefix

    @property
    def lateral_factors(self) -> tuple[float | None, float]:
        # Y with a radial load, or None where THK checks the two separately; Y with a reverse radial load.
        row = row_in("combined_loads", self._parsed)
        if not row:
            return 1.0, 1.0
        return row["y_radial"].optional() if "y_radial" in row else None, row["y_reverse"].number()

    @property
    def block_shape(self) -> Message:
        # A few words to choose the block type by.
        return block_shape(self._parsed)

    @property
    def grease(self) -> str | None:
        # The standard grease, if its catalog names one.
        return None if self._parsed.oil else self._parsed.series.grease or None

    @property
    def old_edition(self) -> bool:
        # Whether it is known only from the catalog of 2006.
        return from_2006(self._parsed)

    @property
    def drag_basis(self) -> Literal["printed", "stand-in", "understated", "end-seals", "no-seals"]:
        # How far `seal_resistance`, which is printed for SS seals or for UU, holds for this number.
        # A number without a rail may simply leave its seals unsaid.
        if self.rail_length and not self.seals:
            return "no-seals"
        row = row_in("seal_resistance", self._parsed)
        if "symbol" in row and row["symbol"].text == "UU":
            return "printed" if self.seals == "UU" else "end-seals"
        if self.seals.startswith(("DD", "KK")):
            return "understated"
        if self.seals.startswith("SS") and not self._parsed.block.seal_resistance_inferred:
            return "printed"
        return "stand-in"

    def seals_with(self, wanted: Sequence[str]) -> str:
        # The least seal code that has every part of its own and of the wanted ones.
        if not wanted:
            return self.seals
        codes = [self.seals, *wanted]
        double = any(code.startswith(("DD", "KK")) for code in codes)
        scraper = any(code.startswith(("ZZ", "KK")) for code in codes)
        lacs = any(code.endswith("HH") for code in codes)
        if double and scraper:
            seals = "KK"
        elif double:
            seals = "DD"
        elif scraper:
            seals = "ZZ"
        else:
            seals = "SS"
        return seals + "HH" if lacs else seals

    @property
    def needs_matching(self) -> bool:
        # Whether two or more such rails on one plane need the symbol for the number of rails.
        return self._parsed.needs_matching

    @property
    def matching_notes(self) -> list[Message]:
        # The notes that adding that symbol would bring.
        matched = notes(self._parsed._replace(matched_rails=2), self.max_rail_length, self.rail_end)
        return [note for note in matched if note not in self.notes]

    def number_with(self, blocks: int | None = None, rails: int | None = None) -> str:
        # Its number with another count of blocks, or of matched rails. One rail has no symbol.
        number = self._parsed
        if blocks:
            number = number._replace(blocks=blocks)
        if rails:
            number = number._replace(matched_rails=rails if rails > 1 else None)
        return str(number)

    def variant(
        self, like: "Guide | None", blocks: int, seals: str, rail: float | None = None, rails: int = 1
    ) -> "Guide":
        # This block with the other options of `like`. Raises InputError if it cannot be ordered so.
        series = self._parsed.series
        number = GuideNumber(series, self.size, self.block_type)
        if like:
            number = like._parsed._replace(series=series, size=self.size, block_type=self.block_type)
        if like and like._parsed.series is not series and like.size in like._parsed.series.stainless_only:
            number = number._replace(block_stainless=False, rail_stainless=False)  # That was no choice.
        number = number._replace(
            blocks=blocks, seals=seals, rail_length=None if rail is None else round(rail)
        )
        if not (like and like.rail_length and (like._parsed.series, like.size) == (series, self.size)):
            number = number._replace(y_holes=series.y_is_standard.get(str(self.size), False))
        # A series whose own catalog lists the symbol gets it in every grade, as that catalog asks.
        if rails > 1 and (number.needs_matching or ("II" in series.symbols and not self.matching_notes)):
            number = number._replace(matched_rails=number.matched_rails or rails)
        return _guide(read_number(str(number)))

    def rail_for(self, needed: float) -> float:
        # The shortest standard rail that is long enough; else whole pitches, up to the longest rail.
        for length in self.standard_rail_lengths:
            if round(needed, 7) <= length <= self.max_rail_length:
                return length
        ends = 2 * self.rail_end
        pitches = math.ceil((needed - ends) / self.rail_pitch)
        return min(pitches * self.rail_pitch + ends, self.max_rail_length)

    @property
    def regrease_months(self) -> tuple[str, str]:
        # The least and the most, as printed. Only a guide with a `regrease_distance` has them.
        row = row_in("limits", self._parsed)
        return row["regrease_months_min"].text, row["regrease_months_max"].text

    def _data(self) -> dict[str, Datum]:
        return data(self._parsed)

    def _fields(self) -> list[Field]:
        return fields(self._parsed)


@cache
def _block_values(series: Series, size: int, block_type: str) -> dict[str, Any]:
    """The values that no option changes."""
    bare = GuideNumber(series, size, block_type)
    cells = {
        column: cell for stem in _VALUE_TABLES for column, cell in row_in(stem, bare).items() if cell.text
    }
    values: dict[str, Any] = {name: working(cells[name]) for name in _REQUIRED.split()}
    for name in _OPTIONAL.split():
        values[name] = working(cells[name]) if name in cells else None
    values["standard_rail_lengths"] = standard_lengths(series, size, bare.block.group)
    return values


def _guide(number: GuideNumber) -> Guide:
    if problems := refusals(number):
        raise InputError(*problems)
    values = dict(_block_values(number.series, number.size, number.block_type))
    if number.oil:
        values["regrease_distance"] = None
    stem, column = longest_rail(number)
    values["max_rail_length"] = row_in(stem, number)[column].number()
    entry = length_entry(number)
    assert entry
    lacs = row_in("lacs_resistance", number)["lacs_resistance"].number() if number.has_lacs else 0.0
    return Guide(
        number=str(number),
        model=number.model,
        notes=tuple(notes(number, values["max_rail_length"], values["rail_end"])),
        size=number.size,
        block_type=number.block_type,
        blocks=number.blocks,
        qz=number.qz,
        seals=number.seals,
        clearance=number.clearance,
        rail_length=float(number.rail_length) if number.rail_length else None,
        accuracy=number.accuracy,
        surface_treated=number.block_treated or number.rail_treated,
        matched_rails=number.matched_rails,
        block_length=entry.length,
        lacs_resistance=lacs,
        **values,
    )


def parse(text: str) -> Guide | None:
    """The guide that normalized `text` names, or None if it is of a series that we lack, as SRG is to SR."""
    letters = re.split("[^A-Z]", text.lstrip("0123456789"))[0]
    if letters not in prefixes() and _GUIDE_LIKE.fullmatch(letters):
        return None
    return _guide(read_number(text))


def guide_series() -> dict[str, str]:
    """The folder of each series, by its prefix."""
    return dict(zip(prefixes(), folders_with("guides"), strict=True))


@cache
def guide_sizes(series: str) -> dict[int, list[str]]:
    """The models of one series, by size."""
    found: dict[int, list[str]] = {}
    for model, row in index(f"{guide_series()[series]}/blocks").items():
        found.setdefault(int(row["size"].text), []).append(model)
    return found


@cache
def guides_of(series: str, size: int) -> tuple[Guide, ...]:
    """The bare blocks of one size. A selection reads no more of the catalog than it gets to."""
    return tuple(_guide(read_number(model)) for model in guide_sizes(series).get(size, ()))


@cache
def guides() -> tuple[Guide, ...]:
    """The bare blocks of every series, by size, then length, then width, then height."""
    found = [guide for name in prefixes() for size in guide_sizes(name) for guide in guides_of(name, size)]
    return tuple(sorted(found, key=lambda guide: (guide.size, guide.block_length, guide.width, guide.height)))


def distances(letters: str, digits: str, suffix: str) -> dict[str, tuple[float, ...]]:
    """How far each of our models is from one that we lack, if that looks like a guide."""
    found: dict[str, tuple[float, ...]] = {}
    if _GUIDE_LIKE.fullmatch(letters):
        for guide in guides():
            other_type = not suffix.startswith(guide.block_type)
            other_family = guide.model[0] != letters[0]
            found[guide.model] = (
                abs(guide.size - int(digits)),
                other_type,
                other_family,
                len(guide.block_type),
            )
    return found
