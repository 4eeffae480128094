"""The quick path of a call to a formula."""

import math
from collections.abc import Callable, Mapping, Sequence
from inspect import signature
from typing import Any

from thkcalc.units import Variable


def _bounds(variable: Variable) -> tuple[float, float, bool]:
    """The least and the greatest valid number, and whether it must be whole."""
    low = float(variable.low) if variable.closed else math.nextafter(variable.low, math.inf)
    return max(low, -1e308), float(min(variable.high, 1e308)), variable.whole


def checked_call(
    body: Callable[..., Any],
    inputs: Mapping[str, Variable],
    result: Variable,
    spectrum: bool,
    careful: Callable[[Sequence[Any]], Any],
) -> Callable[..., Any]:
    """The function behind a call. Plain numbers in range go straight to `body`, and all else to `careful`.

    A call may cost 8 times the bare arithmetic (`benchmarks/run.py`). That is why this is a closure that
    compares with bounds found beforehand, and not a method that asks each `Variable`.
    """
    bounds, count = [_bounds(variable) for variable in inputs.values()], len(inputs)
    least, greatest, must_be_whole = _bounds(result)

    def in_order(given: Sequence[Any], named: Mapping[str, Any]) -> tuple[Any, ...]:
        if not given and named.keys() == inputs.keys():
            return tuple([named[name] for name in inputs])
        try:
            return signature(body).bind(*given, **named).args
        except TypeError as error:
            raise TypeError(f"{body.__name__}() {error}") from None

    def call(*given: Any, **named: Any) -> Any:
        if named or len(given) != count:
            given = in_order(given, named)
        if spectrum:
            return careful(given)
        place = 0
        for value in given:
            low, high, whole = bounds[place]
            place += 1  # noqa: SIM113 (enumerate or zip would cost more than the arithmetic)
            is_plain = type(value) is float or type(value) is int
            if not (is_plain and low <= value <= high) or (whole and value % 1):
                return careful(given)
        try:
            value = body(*given)
            if least <= value <= greatest and not (must_be_whole and value % 1):
                return value
        except (ArithmeticError, TypeError):  # The last is for a complex number.
            pass
        return careful(given)

    return call
