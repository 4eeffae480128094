"""What a formula declares about each of its quantities, and the checking of values against it."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from thkcalc._core import display
from thkcalc._core.limits import NESTING
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.units._number import beyond_doubt, doubt, has_decimal_comma, plain, two_readings
from thkcalc.units._quantity import Quantity, as_float, convert, dtype_kind, is_duration, is_number, parse

# What people write around a quantity without changing it, by the end of the quantity's name.
_MARKS = {
    ("diameter", "bore"): re.compile(r"^[φϕΦøØ⌀∅ф]"),
    ("lead", "per_turn"): re.compile(
        r"(?<=\D) ?(?:/|每| per ) ?(?:rev\.?|r|turn|revolution|转|轉|圈)$", re.I
    ),
    ("per_year",): re.compile(r"(?i)(?<=\D) ?(?:/|每| per ) ?(?:year|yr|y|a|年)$"),
    ("positioning", "_error"): re.compile(r"^(?:±|\+/?-)(?= ?[\d.,])"),
}
_NO_LENGTH = ("generic", "M", "Y")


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
        key = "range_from" if self.closed else "range_above"
        key = "range_whole" if self.whole else key
        if math.isinf(self.high):
            return Message(f"formula.{key}", low=display.with_unit(f"{self.low:g}", self.unit))
        high = display.with_unit(f"{self.high:g}", self.unit)
        return Message(f"formula.{key}_to", low=f"{self.low:g}", high=high)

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

    def unmarked(self, text: str) -> str:
        # `text` without the φ of a diameter, the /rev of a lead or the ± of a positioning error.
        for endings, mark in _MARKS.items():
            if self.name.endswith(endings):
                return mark.sub("", plain(text))
        return text

    def doubt(self, given: object) -> Message | None:
        # A notice of both readings of a text such as `"1.500 N"`, if both would be valid.
        if not isinstance(given, str) or not (notice := doubt(text := self.unmarked(given))):
            return None
        try:
            self.read(re.sub("[.,]", "", plain(text), count=1))
        except InputError:
            return None
        return notice

    def _number(self, given: object) -> float:
        if isinstance(given, str):
            return parse(self.unmarked(given), self.unit, bare=self.bare)
        if is_duration(given):
            given = _seconds(given)
        if isinstance(given, Quantity):
            return convert(given.value, given.unit, self.unit)
        return as_float(given)

    def _refuse(self, given: object, field: str) -> InputError:
        if isinstance(given, Quantity):
            given = f"{given.value} {given.unit}"
        return InputError(
            Message("formula.out_of_range", given=excerpt(given), range=self.range), field=field
        )


def readings(typed: Iterable[tuple[str, Variable, object]]) -> list[Message]:
    """The notices of two readings for one document, from the field, variable and value of each input.

    Raises:
        InputError: For a number such as `1.500`, if another in the document has a decimal comma.
    """
    texts = [(field, variable, given) for field, variable, given in typed if isinstance(given, str)]
    doubts = [(field, notice) for field, variable, text in texts if (notice := variable.doubt(text))]
    witnesses = (text for _, variable, text in texts if has_decimal_comma(variable.unmarked(text)))
    if doubts and (witness := next(witnesses, None)):
        problems = [
            (field, Message("units.point_and_comma", other=excerpt(witness), **notice.args))
            for field, notice in doubts
            if two_readings(str(notice.args["given"]))
        ]
        if problems:
            raise InputError(*problems)
    return [Message("common.at_field", field=field, problem=notice) for field, notice in doubts]


def _seconds(duration: Any) -> Quantity:
    if isinstance(duration, timedelta):
        return Quantity(duration.total_seconds(), "s")
    import numpy

    # Months and years have no fixed length, and a generic duration has no unit at all.
    if not isinstance(duration, numpy.timedelta64) or numpy.datetime_data(duration.dtype)[0] in _NO_LENGTH:
        raise InputError(Message("formula.not_a_number", given=excerpt(duration.dtype)))
    return Quantity(float(duration / numpy.timedelta64(1, "s")), "s")


def as_written(given: Any, depth: int = 0) -> Any:
    """A copy of nested Python data, with NumPy's values and each `Quantity` as a file would hold them."""
    if depth > NESTING:
        raise InputError(Message("units.too_deep", most=NESTING))
    if isinstance(given, Mapping):
        return {name: as_written(value, depth + 1) for name, value in given.items()}
    if is_many(given) and not isinstance(given, range):
        return [as_written(value, depth + 1) for value in given]
    if is_duration(given):
        given = _seconds(given)
    if isinstance(given, Quantity) and is_number(given.value):
        number = repr(as_float(as_written(given.value))).removesuffix(".0")
        return f"{beyond_doubt(number)} {given.unit}".strip()
    if dtype_kind(given) in ("b", "i", "u", "U"):
        return given.item() if getattr(given, "ndim", None) == 0 else given
    if dtype_kind(given) == "f" and getattr(given, "ndim", None) == 0 and not hasattr(given, "unit"):
        return float(str(given))  # a float32 of 0.1 stays 0.1
    return as_float(given) if is_number(given) and not isinstance(given, int) else given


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
    # As a list, NumPy's durations and dates would be bare counts of nanoseconds.
    if hasattr(given, "tolist") and dtype_kind(given) not in ("m", "M"):
        given = given.tolist()
    return tuple(
        value
        if type(value) is float and variable.allows(value)
        else variable.read(value, f"{field}[{index}]")
        for index, value in enumerate(given)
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
