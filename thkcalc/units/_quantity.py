"""A quantity, its conversion, and the reading of a typed one."""

import math
import re
from collections.abc import Callable
from datetime import timedelta
from decimal import Decimal
from functools import lru_cache
from numbers import Real
from typing import Any, NamedTuple, NoReturn

from thkcalc._core import display
from thkcalc._core.messages import InputError, Message, excerpt, require, say
from thkcalc.units._number import split
from thkcalc.units._table import AS_ANGLE, KIND_OF, KINDS, SPELLINGS, ZEROS, respell


class Quantity(NamedTuple):
    """A value and its unit. An unlimited life has the value `math.inf`.

    It unpacks as a pair, and compares with another of its kind whatever their units. For arithmetic, take
    `.to(unit).value`.

    >>> Quantity(1, "kN") > Quantity(500, "N")
    True
    """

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

    # A tuple would compare the bare values, and repeat or join itself under * and +.
    def __eq__(self, other: object) -> bool:
        if isinstance(other, Quantity) and other.unit != self.unit:
            return _measure(self) == _measure(other)
        return tuple.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(_measure(self))

    def __lt__(self, other: object) -> bool:
        mine, theirs = _comparable(self, other)
        return mine < theirs

    def __le__(self, other: object) -> bool:
        mine, theirs = _comparable(self, other)
        return mine <= theirs

    def __gt__(self, other: object) -> bool:
        mine, theirs = _comparable(self, other)
        return mine > theirs

    def __ge__(self, other: object) -> bool:
        mine, theirs = _comparable(self, other)
        return mine >= theirs

    def __add__(self, other: object) -> NoReturn:
        raise TypeError(say("units.no_arithmetic"))

    def __mul__(self, other: object) -> NoReturn:
        raise TypeError(say("units.no_arithmetic"))

    def __rmul__(self, other: object) -> NoReturn:
        raise TypeError(say("units.no_arithmetic"))


def _measure(quantity: Quantity) -> tuple[str, float]:
    """Its kind, and its value in the first unit of that kind, without the noise of converting."""
    if (unit := _find(quantity.unit, KIND_OF)) is None:
        return quantity.unit, quantity.value
    kind = KIND_OF[unit]
    return kind, float(f"{converter(unit, next(iter(KINDS[kind])))(quantity.value):.12g}")


def _comparable(first: Quantity, second: object) -> tuple[float, float]:
    if not isinstance(second, Quantity):
        raise TypeError(say("units.no_arithmetic"))
    if first.unit == second.unit:
        return first.value, second.value
    (kind, value), (other_kind, other_value) = _measure(first), _measure(second)
    if kind != other_kind:
        raise InputError(Message("units.not_comparable", first=first, second=second))
    return value, other_value


def is_number(given: Any) -> bool:
    """Whether `given` is one real number. A truth value and a NumPy duration only pass for one."""
    if type(given) is float:
        return True
    return isinstance(given, Real | Decimal) and not isinstance(given, bool) and not is_duration(given)


def is_duration(given: Any) -> bool:
    return isinstance(given, timedelta) or dtype_kind(given) == "m"


def dtype_kind(given: Any) -> str:
    """NumPy's letter for what an array or a scalar holds: `m` for durations, `M` for dates."""
    return getattr(getattr(given, "dtype", None), "kind", "")


def as_float(given: Any) -> float:
    """One real number as a float, which is infinite if the number is too large."""
    if not is_number(given):
        raise InputError(Message("formula.not_a_number", given=type(given).__name__))
    try:
        return float(given)
    except (OverflowError, ValueError):
        return math.inf


def convert(value: float, unit: str, to: str) -> float:
    """Convert a value between two units of one kind.

    Between K and degrees it refuses, since a temperature and a difference convert differently.

    >>> convert(15, "m/min", "mm/s")
    250.0
    """
    require(str, unit=unit, to=to)
    if {_find(unit, KIND_OF), _find(to, KIND_OF)} in ({"K", "degC"}, {"K", "degF"}):
        raise InputError(Message("units.kelvin"))
    return converter(unit, to)(as_float(value))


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
    require(str, text=text, unit=unit)
    if decimal not in (None, ".", ","):
        raise InputError(Message("units.decimal_mark"), field="decimal")
    try:
        value, typed_unit = split(text, decimal)
        if not typed_unit and unit == "%" and not bare:
            raise InputError(Message("units.no_percent", given=excerpt(text)))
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
    if re.match(r"[×xX*·] ?10\d", typed):
        return Message("units.lost_power", given=given)
    if kind == "number" and typed.startswith(":"):
        return Message("units.ratio")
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
    if kind == "inertia" and re.fullmatch(r"(kg|g|lb|oz)f\*\w+\^2|N\*m\^2", name):
        return Message("units.flywheel_effect", given=given)
    if alike := [
        unit for unit in KINDS[kind] if unit.replace("*", "").lower() == name.replace("*", "").lower()
    ]:
        return Message("units.case", given=given, choices=alike)
    return Message("units.unknown", given=given, wanted=wanted, choices=choices)
