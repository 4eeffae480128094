"""A quantity, its conversion, and the reading of a typed one."""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from thkcalc._core import display
from thkcalc._core.limits import QUANTITY_LENGTH
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.units._table import AS_ANGLE, KIND_OF, KINDS, SPELLINGS, ZEROS, respell

_PLAIN = str.maketrans(
    {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
    | dict.fromkeys("−–—‐‑﹣", "-")
    | dict.fromkeys("\t\xa0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u3000", " ")
    | dict.fromkeys("\xad\u200b\u200e\u200f\u202a\u202c\u202d\u2060\ufeff", "")
    | {"’": "'"}
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,']| (?=[0-9]{3}))*)"
    r"(?:(?:[eE]| ?[×xX*·] ?10(?:\^|\*\*))(?P<power>[-+]?[0-9]++)"
    r"| ?[×xX*·] ?10(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]++))?"
    r" *(?P<myriad>[万萬亿億]?) *(?P<unit>.*)",
    re.DOTALL,
)
_POWER_ALONE = re.compile(r"^(?=10(?:\^|\*\*|[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]))")
_MYRIADS = {"": 0, "万": 4, "萬": 4, "亿": 8, "億": 8}


class Quantity(NamedTuple):
    """A value and its unit. An unlimited life has the value `math.inf`."""

    value: float
    unit: str

    def to(self, unit: str) -> "Quantity":
        """The same quantity in another unit."""
        return Quantity(convert(self.value, self.unit, unit), unit)

    def as_json(self) -> dict[str, float | str | None]:
        """`{"value", "unit"}`, unrounded, with None for an unlimited value."""
        return {"value": None if math.isinf(self.value) else self.value, "unit": self.unit}

    def text(self, lang: str | None = None) -> str:
        """The quantity rounded to the nearest five significant figures."""
        return display.quantity(self.value, self.unit, lang=lang)

    def __str__(self) -> str:
        return self.text()


def convert(value: float, unit: str, to: str) -> float:
    """Convert a value between two units of one kind.

    Between K and degrees it refuses, since a temperature and a difference convert differently.

    >>> convert(15, "m/min", "mm/s")
    250.0
    """
    if {_find(unit, KIND_OF), _find(to, KIND_OF)} in ({"K", "degC"}, {"K", "degF"}):
        raise InputError(Message("units.kelvin"))
    return converter(unit, to)(value)


def parse(text: str, unit: str, *, field: str = "", bare: bool = False, decimal: str | None = None) -> float:
    """Read a typed quantity, and give its value in `unit`.

    Args:
        text: A number and its unit. If `unit` is empty, a number alone.
        unit: The unit of the result.
        field: The name that an error gives to the input.
        bare: Whether a number alone counts as being in `unit`.
        decimal: The decimal mark, `.` or `,`, if it is known. Otherwise `1,400` is refused.

    >>> parse("0,14 m", "mm")
    140.0
    """
    try:
        value, typed_unit = split(text, decimal)
        if not typed_unit and unit and not bare:
            # One example alone would be copied, and a rating printed in kN would come back in N.
            offered = [*dict.fromkeys([unit, *KINDS.get(KIND_OF.get(unit, ""), ())])][:2]
            examples = [f"{display.number(value, 'given')} {name}" for name in offered]
            raise InputError(Message("units.no_unit", given=excerpt(text), examples=examples))
        value = converter(typed_unit or unit, unit)(value)
        if not math.isfinite(value):
            raise InputError(Message("units.too_large", given=excerpt(text)))
    except InputError as error:
        raise error.at(field) from None
    return value + 0.0  # never -0.0


def plain(text: str) -> str:
    """`text` with full-width forms, dashes and unusual spaces made ASCII, and trimmed."""
    return (text if text.isascii() and "\t" not in text else text.translate(_PLAIN)).strip()


def split(text: str, decimal: str | None = None) -> tuple[float, str]:
    """The number at the start of `text`, and the unit after it as typed."""
    if len(text) > QUANTITY_LENGTH or not (match := _QUANTITY.fullmatch(_POWER_ALONE.sub("1×", plain(text)))):
        raise InputError(Message("units.not_a_number", given=excerpt(text)))
    power = match["power"] or (match["raised"] or "0").translate(_SUPERSCRIPTS)
    digits = _digits(match["digits"], decimal, text)
    value = float(f"{match['sign']}{digits}e{int(power) + _MYRIADS[match['myriad']]}")
    if math.isinf(value) or (value == 0 and digits.strip("0.")):
        raise InputError(Message("units.too_large", given=excerpt(text)))
    return value, match["unit"]


def two_readings(text: str) -> tuple[float, float] | None:
    """The number in `text` with its point as a decimal mark and as a thousands mark, if it could be either.

    >>> two_readings("-1.500 N"), two_readings("0.125 in")
    ((-1.5, -1500.0), None)
    """
    match = _QUANTITY.fullmatch(plain(text)) if len(text) <= QUANTITY_LENGTH else None
    if not match or match["power"] or match["raised"] or match["myriad"]:
        return None
    if not re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", match["digits"]):
        return None
    number = match["sign"] + match["digits"]
    return float(number), float(number.replace(".", ""))


def _digits(digits: str, decimal: str | None, text: str) -> str:
    """Drop the grouping marks of a number, and make its decimal mark a point."""
    if decimal is None:
        if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
            whole, fraction = digits.replace(",", ""), digits.replace(",", ".")
            raise InputError(Message("units.comma", given=excerpt(text), whole=whole, fraction=fraction))
        last = "," if digits.rfind(",") > digits.rfind(".") else "."
        decimal = last if digits.count(last) <= 1 else ".,".replace(last, "")
    whole, _, fraction = digits.partition(decimal)
    if not re.fullmatch(r"\d*|[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*", whole) or re.search(r"\D", fraction):
        raise InputError(Message("units.not_a_number", given=excerpt(text)))
    return re.sub(r"\D", "", whole) + "." + fraction


@lru_cache(maxsize=256)
def converter(unit: str, to: str) -> Callable[[float], float]:
    """The function that takes a value from `unit` to `to`, both spelled in any accepted way."""
    target = to if to in KIND_OF else _find(to, KIND_OF)
    if target is None:
        raise InputError(Message("units.unknown_target", given=excerpt(to)))
    kind = KIND_OF[target]
    source = _find(unit, KINDS[kind])
    if source is None:
        raise InputError(_why_not(unit, kind))
    if source == target:
        return float
    factor = KINDS[kind][source] / KINDS[kind][target]
    # Rounding to 15 figures keeps 0.14 m at 140 mm, and 15 m/min on the edge of its speed band.
    if kind == "temperature":
        return lambda value: round((value - ZEROS[source]) * factor + ZEROS[target], 10)
    return lambda value: float(f"{value * factor:.15g}")


def is_unit(typed: str) -> bool:
    """Whether `typed` is a spelling of any unit."""
    return bool(_find(typed, KIND_OF))


def _find(typed: str, units: dict[str, float] | dict[str, str]) -> str | None:
    """The one of `units` that `typed` names. Case is ignored only where it decides nothing."""
    if typed in units:
        return typed
    if units is KINDS["angle"] and typed.strip() in AS_ANGLE:
        return AS_ANGLE[typed.strip()]
    name = respell(typed)
    if typed.strip() and not name:
        return None
    exact = SPELLINGS.get(name, name)
    if exact in KIND_OF:
        return exact if exact in units else None
    spellings = {unit: unit for unit in KIND_OF} | SPELLINGS
    alike = {unit for key, unit in spellings.items() if unit in units and key.lower() == name.lower()}
    return alike.pop() if len(alike) == 1 else None


def _why_not(typed: str, kind: str) -> Message:
    given, name = excerpt(typed), respell(typed)
    if re.match(r"[-\d.,/+*×~。、]", typed) and not is_unit(typed):
        return Message("units.one_number", given=given)
    if kind == "number":
        return Message("units.no_unit_wanted", given=given)
    weight = _find(re.sub(r"\b(kg|lb|oz|g|t)", r"\1f", name, count=1, flags=re.IGNORECASE), KINDS[kind])
    if weight:
        return Message("units.mass_for_force", given=given, unit=weight)
    choices = [display.unit_text(unit) for unit in KINDS[kind]][:5]
    wanted = Message(f"units.kind_{kind}")
    if other := _find(typed, KIND_OF):
        found = Message(f"units.kind_{KIND_OF[other]}")
        return Message("units.wrong_kind", given=given, found=found, wanted=wanted, choices=choices)
    if alike := [
        unit for unit in KINDS[kind] if unit.replace("*", "").lower() == name.replace("*", "").lower()
    ]:
        return Message("units.case", given=given, choices=alike)
    return Message("units.unknown", given=given, wanted=wanted, choices=choices)
