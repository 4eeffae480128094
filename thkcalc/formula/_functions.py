"""The functions that a formula's body may call. Each takes a number, or an array element by element."""

import math
from collections.abc import Callable
from typing import Any


def _apply(plain: Callable[..., float], in_numpy: str, *values: Any) -> float:
    """NumPy is loaded only for arrays: it is slow to import, and absent in the browser."""
    for value in values:
        if not isinstance(value, int | float):
            import numpy

            result: float = getattr(numpy, in_numpy)(*values)
            return result
    try:
        return plain(*values)
    except ValueError:
        raise ArithmeticError(f"{plain.__name__} is not defined at {values}") from None


def minimum(first: float, second: float) -> float:
    return _apply(min, "minimum", first, second)


def maximum(first: float, second: float) -> float:
    return _apply(max, "maximum", first, second)


def sqrt(value: float) -> float:
    root: float = value**0.5
    return root


def radians(angle: float) -> float:
    """An angle that is declared in `deg`, for `sin`, `cos` or `tan`. It is typeset as the angle itself."""
    return angle * (math.pi / 180)


def degrees(angle: float) -> float:
    """What `asin`, `acos` or `atan` gave, for a result that is declared in `deg`."""
    return angle * (180 / math.pi)


def _without_noise(value: float, angle: float) -> float:
    """A float holds π inexactly, so that cos 90° would be 6×10⁻¹⁷: a load where there is none."""
    is_real = abs(value) > 1e-15 * abs(angle)
    return value * is_real + 0.0


def sin(angle: float) -> float:
    return _without_noise(_apply(math.sin, "sin", angle), angle)


def cos(angle: float) -> float:
    return _without_noise(_apply(math.cos, "cos", angle), angle)


def tan(angle: float) -> float:
    return sin(angle) / cos(angle)


def asin(value: float) -> float:
    return _apply(math.asin, "arcsin", value)


def acos(value: float) -> float:
    return _apply(math.acos, "arccos", value)


def atan(value: float) -> float:
    return _apply(math.atan, "arctan", value)


def log(value: float) -> float:
    """The natural logarithm."""
    return _apply(math.log, "log", value)


def exp(value: float) -> float:
    return _apply(math.exp, "exp", value)


OF_ONE_VALUE: dict[str, Callable[..., Any]] = {
    function.__name__: function
    for function in (sqrt, radians, degrees, sin, cos, tan, asin, acos, atan, log, exp)
}
