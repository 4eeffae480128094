"""What a formula declares about each of its quantities, and the checking of values against it."""

import math
from dataclasses import dataclass
from numbers import Real
from typing import Any

from thkcalc._core import display
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.units._quantity import Quantity, convert, parse


@dataclass(frozen=True)
class Variable:
    """An input or result of a formula.

    Attributes:
        name: What the quantity is.
        symbol: Its symbol, with the subscript after an underscore: `λ_2`.
        unit: The unit of its values; empty for a plain number.
        low: The lower end of its valid range.
        high: The upper end, which is itself valid if it is finite.
        closed: Whether `low` itself is valid.
        rounding: `down` for a limit, `up` for a requirement, else `nearest`.
        bare: Whether it may be typed without its unit.
        whole: Whether it is a count.
    """

    name: str
    symbol: str
    unit: str = ""
    low: float = 0.0
    high: float = math.inf
    closed: bool = False
    rounding: display.Rounding = "nearest"
    bare: bool = False
    whole: bool = False

    @property
    def label(self) -> Message:
        """Its name for people."""
        return Message(f"symbols.{self.name}")

    @property
    def range(self) -> Message:
        """Its valid range in words."""
        if math.isinf(self.low):
            return Message("formula.range_any")
        unit = display.unit_text(self.unit)
        key = "range_from" if self.closed else "range_above"
        if math.isinf(self.high):
            key = "range_whole" if self.whole else key
            return Message(f"formula.{key}", low=f"{self.low:g} {unit}".strip())
        return Message(f"formula.{key}_to", low=f"{self.low:g}", high=f"{self.high:g} {unit}".strip())

    def allows(self, value: float) -> bool:
        """Whether a number is in the valid range. NaN and infinity never are."""
        above = value >= self.low if self.closed else value > self.low
        return above and value <= self.high and math.isfinite(value) and not (self.whole and value % 1)

    def read(self, given: object, field: str = "") -> float:
        """One valid value in `unit`, from a number in that unit, a `Quantity`, or text such as `"1.4 kN"`."""
        try:
            value = self._number(given)
        except InputError as error:
            raise error.at(field) from None
        if not self.allows(value):
            raise self._refuse(given if isinstance(given, str | Quantity) else value, field)
        return value

    def _number(self, given: object) -> float:
        if isinstance(given, str):
            return parse(given, self.unit, bare=self.bare)
        if isinstance(given, Quantity):
            return convert(given.value, given.unit, self.unit)
        if isinstance(given, bool) or not isinstance(given, Real):
            raise InputError(Message("formula.not_a_number", given=type(given).__name__))
        try:
            return float(given)
        except OverflowError:
            return math.inf

    def _refuse(self, given: object, field: str) -> InputError:
        if isinstance(given, Quantity):
            given = f"{given.value} {given.unit}"
        return InputError(
            Message("formula.out_of_range", given=excerpt(given), range=self.range), field=field
        )


def is_many(given: object) -> bool:
    """Whether `given` is a list or an array. An object with units of its own is not taken for one."""
    if isinstance(given, str | bytes | Quantity) or hasattr(given, "units") or hasattr(given, "unit"):
        return False
    return isinstance(given, list | tuple | range) or getattr(given, "ndim", 0) > 0


def read_series(variable: Variable, given: Any, field: str) -> tuple[float, ...]:
    """The valid values of one column of a spectrum."""
    if not is_many(given):
        return (variable.read(given, field),)
    if not len(given):
        raise InputError(Message("formula.empty"), field=field)
    return tuple(
        value
        if type(value) is float and variable.allows(value)
        else variable.read(value, f"{field}[{index}]")
        for index, value in enumerate(given.tolist() if hasattr(given, "tolist") else given)
    )


def read_array(variable: Variable, given: Any, field: str) -> Any:
    """A NumPy array of valid floats."""
    import numpy

    if isinstance(given, list | tuple) or numpy.ma.is_masked(given):
        return numpy.array(read_series(variable, given, field))
    array = numpy.asarray(given)
    if array.dtype.kind not in "fiu":
        return numpy.array(read_series(variable, array.ravel(), field)).reshape(array.shape)
    array = array.astype(float, copy=False)
    if not allows_all(variable, array):
        read_series(variable, array.ravel(), field)  # raises at the first bad element
    return array


def allows_all(variable: Variable, array: Any) -> bool:
    if not array.size:
        return True
    in_range = variable.allows(array.min()) and variable.allows(array.max())
    return in_range and not (variable.whole and (array % 1).any())
