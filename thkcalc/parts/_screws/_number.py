"""The part numbers of screws and support units."""

import re

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.parts._screws._editions import both, listed
from thkcalc.parts._screws._screw import Screw, bare_screw, screw_of
from thkcalc.parts._screws._support import (
    SupportUnit,
    is_support_unit,
    series_and_size,
    support_unit,
    support_units,
)
from thkcalc.parts._screws._symbols import Symbols, forms, size_digits, split, usual_numbers

_SCREW = re.compile(r"(?P<model>BNK[0-9]{4})(?P<rest>.*)")
_SUPPORT = re.compile(r"(?P<model>[BEF][KF][0-9]+)(?P<rest>.*)")
# Prefixes that only steer which of our parts an error lists as the nearest.
_SUPPORT_LIKE = re.compile("[BEF][KF]")
_SCREW_LIKE = re.compile(r"B[A-Z]+|SD[A-Z]+|SB[A-Z]+|M[DB][A-Z]|W[A-Z]F|DI[KR]")


def parse(text: str) -> Screw | SupportUnit | None:
    """The part that normalized `text` names, or None if we have no such model."""
    match = _SCREW.fullmatch(text)
    if match and listed("models", match["model"]):
        return _screw(text, match["model"], match["rest"])
    match = _SUPPORT.fullmatch(text)
    if match and is_support_unit(match["model"]):
        if match["rest"]:
            raise InputError(
                Message("parts.not_covered", symbol=excerpt(match["rest"]), after=match["model"])
            )
        return support_unit(match["model"])
    return None


def _screw(text: str, model: str, rest: str) -> Screw | None:
    usual = usual_numbers(model)
    circuits = usual[0].circuits
    # A digit straight after the model is its circuits without their dash, or else part of another model.
    if re.match("[0-9]", rest) and not re.match(rf"{re.escape(circuits)}[A-Z]", rest):
        return None
    rest = rest.removeprefix("-").replace("GO", "G0")
    if rest in ("", circuits):
        return bare_screw(model)
    # Every BNK ends in Y, so that may be left out.
    symbols = split(f"{model}-{rest}") or split(f"{model}-{rest}Y")
    if symbols and symbols.in_our_data:
        return screw_of(symbols)
    raise InputError(_why_not(text, symbols, usual))


def _why_not(text: str, typed: Symbols | None, usual: list[Symbols]) -> Message:
    model = usual[0].model
    if typed:  # Offer the other lengths in the form that was asked for, if we have that form.
        alike = [typed._replace(length=item.length) for item in usual]
        usual = [item for item in alike if item.in_our_data] or usual
    choices = [Message("bnk.with_stroke", number=str(item), stroke=screw_of(item).stroke) for item in usual]
    length = re.search(r"\+([0-9]+(?:\.[0-9]+)?)", text)
    if not length:
        return Message("bnk.error_no_length", given=excerpt(text), choices=choices)
    for item in usual:
        if float(item.length) == float(length[1]):
            numbers = [str(form) for form in forms(model, item.length) if not form.stainless]
            stainless = item._replace(stainless="M").in_our_data
            key = "bnk.error_symbols_or_stainless" if stainless else "bnk.error_symbols"
            return Message(key, given=excerpt(text), numbers=numbers)
    return Message("bnk.error_length", model=model, length=excerpt(length[1]), choices=choices)


def distances(letters: str, digits: str, suffix: str) -> dict[str, tuple[float, ...]]:
    """How far each of our models is from one that we lack, if that looks like a screw or a support unit."""
    found: dict[str, tuple[float, ...]] = {}
    if _SUPPORT_LIKE.fullmatch(letters):
        housing, side = tuple(letters)
        for unit in support_units():
            series, size = series_and_size(unit.model)
            other_side, other_housing = not series.endswith(side), not series.startswith(housing)
            found[unit.model] = (other_side, other_housing, abs(int(size) - int(digits)))
    elif _SCREW_LIKE.fullmatch(letters):
        # One or two digits are a diameter alone; three have lost the diameter's leading zero.
        diameter, lead = size_digits(digits.zfill(4) if len(digits) > 2 else digits.zfill(2) + "00")
        for model in both("models"):
            our_diameter, our_lead = size_digits(model)
            found[model] = (abs(int(our_diameter) - int(diameter)), abs(int(our_lead) - int(lead)))
    return found
