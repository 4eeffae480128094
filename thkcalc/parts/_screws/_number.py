"""The part numbers of screws and support units."""

import re

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.parts._rows import index
from thkcalc.parts._screws._screw import Screw, lengths_of, screw_numbered, size_digits
from thkcalc.parts._screws._support import SupportUnit, series_and_size, support_unit, support_units

_SCREW = re.compile(r"(?P<model>BNK[0-9]{4})(?P<rest>.*)")
# A digit straight after the model is its 3 circuits without their dash, or else part of another model.
_LONGER_MODEL = re.compile(r"[0-24-9]|3$")
_SUPPORT = re.compile(r"(?P<model>(?P<series>[EF][KF])[0-9]+)(?P<rest>.*)")
# Prefixes that only steer which of our parts an error lists as the nearest.
_SUPPORT_LIKE = re.compile("[BEF][KF]")
_SCREW_LIKE = re.compile(r"B[A-Z]+|SD[A-Z]+|SB[A-Z]+|M[DB][A-Z]|W[A-Z]F|DI[KR]")


def parse(text: str) -> Screw | SupportUnit | None:
    """The part that normalized `text` names, or None if the catalog has no such model."""
    match = _SCREW.fullmatch(text)
    if match and match["model"] in index("bnk/models") and not _LONGER_MODEL.match(match["rest"]):
        return _screw(text, match["model"], match["rest"])
    match = _SUPPORT.fullmatch(text)
    if match and match["model"] in index(f"bnk/{match['series'].lower()}"):
        if match["rest"]:
            raise InputError(
                Message("parts.not_covered", symbol=excerpt(match["rest"]), after=match["model"])
            )
        return support_unit(match["model"])
    return None


def _screw(text: str, model: str, rest: str) -> Screw:
    rest = rest.removeprefix("-").replace("GO", "G0")
    if rest in ("", "3"):
        return screw_numbered(model)
    number = f"{model}-{rest.removesuffix('Y')}Y"
    if number in index("bnk/screws"):
        return screw_numbered(number)
    made = lengths_of(model)
    choices = [Message("bnk.with_stroke", number=screw.number, stroke=screw.stroke) for screw in made]
    length = re.search(r"\+([0-9]+(?:\.[0-9]+)?)", rest)
    if not length:
        raise InputError(Message("bnk.error_no_length", given=excerpt(text), choices=choices))
    for screw in made:
        if screw.shaft_length == float(length[1]):
            raise InputError(Message("bnk.error_symbols", given=excerpt(text), number=screw.number))
    raise InputError(Message("bnk.error_length", model=model, length=excerpt(length[1]), choices=choices))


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
        for model in index("bnk/models"):
            our_diameter, our_lead = size_digits(model)
            found[model] = (abs(int(our_diameter) - int(diameter)), abs(int(our_lead) - int(lead)))
    return found
