"""Numbers and units as people read them. Nothing else in the package rounds."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from typing import Literal

from thkcalc._core.messages import say

# "down" is for a limit or capacity, "up" for a requirement, "given" for a number that may be exact.
Rounding = Literal["nearest", "down", "up", "given"]

_MODES = {"nearest": ROUND_HALF_UP, "given": ROUND_HALF_UP, "down": ROUND_FLOOR, "up": ROUND_CEILING}
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_UNIT_SIGNS = {"^-1": "⁻¹", "^2": "²", "*": "·", "um": "µm", "deg": "°"}
# The signs of an angle follow the number without a space.
_ANGLE_SIGNS = {"deg": "°", "arcmin": "′", "arcsec": "″"}


def is_short(value: float) -> bool:
    """Whether seven significant figures hold `value` exactly, as they do most typed numbers."""
    return float(f"{value:.7g}") == float(f"{value:.12g}")


def rounded(value: float, rounding: Rounding = "nearest", figures: int | None = None) -> Decimal:
    """`value` to five significant figures, or four for a limit. Below a million no whole digit is lost."""
    # Twelve figures drop binary noise, which would show a safety factor of 0.3 / 0.1 as 2.999.
    exact = Decimal(f"{value:.12g}")
    if rounding == "given" and is_short(value):
        return exact.normalize()
    figures = figures or (4 if rounding in ("down", "up") else 5)
    if exact.adjusted() < 6:
        figures = max(figures, exact.adjusted() + 1)
    return Context(figures, _MODES[rounding]).normalize(exact)


def scientific(value: float, rounding: Rounding = "nearest", figures: int | None = None) -> tuple[str, int]:
    """The digits to show, and the power of ten that follows them (0 for none)."""
    if math.isinf(value):
        return "∞" if value > 0 else "-∞", 0
    if value == 0:
        return "0", 0
    shown = rounded(value, rounding, figures)
    power = 0 if -4 < shown.adjusted() < 6 else shown.adjusted()
    return f"{shown.scaleb(-power):f}", power


def superscript(power: int | str) -> str:
    return str(power).translate(_RAISED)


def number(value: float, rounding: Rounding = "nearest", figures: int | None = None) -> str:
    """`value` as plain text, such as `8536` or `4.096×10⁹`."""
    digits, power = scientific(value, rounding, figures)
    return f"{digits}×10{superscript(power)}" if power else digits


def unit_text(unit: str) -> str:
    """A unit as it is printed: `min^-1` becomes `min⁻¹`."""
    for plain, sign in _UNIT_SIGNS.items():
        unit = unit.replace(plain, sign)
    return unit


def with_unit(digits: str, unit: str) -> str:
    """A number that is already text, and its unit: `20 mm`, but `20°`."""
    return digits + _ANGLE_SIGNS[unit] if unit in _ANGLE_SIGNS else f"{digits} {unit_text(unit)}".rstrip()


def quantity(
    value: float,
    unit: str,
    rounding: Rounding = "nearest",
    figures: int | None = None,
    lang: str | None = None,
) -> str:
    """`value` and its unit as plain text."""
    if math.isinf(value):
        return say("common.unlimited", lang)
    return with_unit(number(value, rounding, figures), unit)
