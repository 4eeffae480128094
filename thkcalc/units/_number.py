"""The number in a typed quantity, and the doubt that a point or a comma may leave about it."""

import math
import re
import unicodedata

from thkcalc._core.limits import QUANTITY_LENGTH
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.units._table import respell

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
    r" *(?P<myriad>[万萬亿億]|million|) *(?P<unit>.*)",
    re.DOTALL,
)
_POWER_ALONE = re.compile(r"^(?=10(?:\^|\*\*|[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]))")
_MYRIADS = {"": 0, "万": 4, "萬": 4, "亿": 8, "億": 8, "million": 6}
# Text copied from a PDF loses its superscripts. `×10-5` is still a power of ten, but `×105` may be a product.
_FLATTENED = re.compile(r"(?<=[0-9])( ?[×xX*·] ?10)(?=-[1-9](?![0-9.,]))")
_FRACTION = re.compile(r"([-+]?) ?(?:([0-9]+)[ -]+)?([0-9]+)[/⁄](2|4|8|16|32|64)(?![0-9]) *(.*)")
_POINT_OR_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")
_COMMA_OR_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}")
# Chinese counts in ten thousands, and may group digits by four.
_COMMA_OR_MYRIADS = re.compile(r"[1-9]\d{0,3},\d{4}")
# Revolutions per minute in German and French, whose decimal mark is the comma.
_COMMA_UNITS = ("u/min", "tr/min")


def plain(text: str) -> str:
    """`text` with full-width forms, dashes and unusual spaces made ASCII, and trimmed."""
    return (text if text.isascii() and "\t" not in text else text.translate(_PLAIN)).strip()


def split(text: str, decimal: str | None = None) -> tuple[float, str]:
    """The number at the start of `text`, and the unit after it as typed."""
    if len(text) > QUANTITY_LENGTH:
        raise InputError(Message("units.too_long", given=excerpt(text), most=QUANTITY_LENGTH))
    if inches := _inch_fraction(text):
        return inches
    if not (match := _match(text)):
        raise InputError(Message("units.not_a_number", given=excerpt(text)))
    if decimal is None:
        _refuse_if_open(match, text)
    power = match["power"] or (match["raised"] or "0").translate(_SUPERSCRIPTS)
    digits = _digits(match["digits"], decimal, text)
    value = float(f"{match['sign']}{digits}e{int(power) + _MYRIADS[match['myriad']]}")
    if math.isinf(value) or (value == 0 and digits.strip("0.")):
        raise InputError(Message("units.too_large", given=excerpt(text)))
    return value, match["unit"]


def _match(text: str) -> re.Match[str] | None:
    if len(text) > QUANTITY_LENGTH:
        return None
    return _QUANTITY.fullmatch(_FLATTENED.sub(r"\1^", _POWER_ALONE.sub("1×", plain(text))))


def _inch_fraction(text: str) -> tuple[float, str] | None:
    """`1/2 in`, `1-1/2 in` or `1½ in`. With another unit, `1/2` may as well be two alternatives."""
    spelled = re.sub("[¼½¾⅛⅜⅝⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    if not (match := _FRACTION.fullmatch(plain(spelled))):
        return None
    sign, whole, above, below, unit = match.groups()
    if not 0 < int(above) < int(below) or not re.match(r"in\b", respell(unit), re.IGNORECASE):
        return None
    value = int(whole or 0) + int(above) / int(below)
    return -value if sign == "-" else value, unit


def _refuse_if_open(match: re.Match[str], text: str) -> None:
    """Refuse a number whose mark is as likely to group digits as to start the decimals."""
    digits = match["digits"]
    if _COMMA_OR_THOUSANDS.fullmatch(digits) or (_COMMA_OR_MYRIADS.fullmatch(digits) and digits[-1] == "0"):
        raise InputError(Message("units.comma", **_spelled_out(match, text)))
    if _POINT_OR_THOUSANDS.fullmatch(digits) and respell(match["unit"]).lower() in _COMMA_UNITS:
        raise InputError(Message("units.point_and_unit", unit=match["unit"], **_spelled_out(match, text)))


def _digits(digits: str, decimal: str | None, text: str) -> str:
    """Drop the grouping marks of a number, and make its decimal mark a point."""
    whole, _, fraction = digits.partition(decimal or _decimal_mark(digits))
    if not re.fullmatch(r"\d*|[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*", whole) or re.search(r"\D", fraction):
        raise InputError(Message("units.not_a_number", given=excerpt(text)))
    return re.sub(r"\D", "", whole) + "." + fraction


def _decimal_mark(digits: str) -> str:
    """The last mark, unless it is repeated and so groups digits."""
    last, other = ",." if digits.rfind(",") > digits.rfind(".") else ".,"
    return last if digits.count(last) <= 1 else other


def two_readings(text: str) -> tuple[float, float] | None:
    """The number in `text` with its point as a decimal mark and as a thousands mark, if it could be either.

    >>> two_readings("-1.500 N"), two_readings("0.125 in")
    ((-1.5, -1500.0), None)
    """
    match = _doubtful(text)
    if not match or "." not in match["digits"]:
        return None
    number = match["sign"] + match["digits"]
    return float(number), float(number.replace(".", ""))


def doubt(text: str) -> Message | None:
    """A notice of both readings, if `text` is read as a decimal and could be a grouped whole number."""
    match = _doubtful(text)
    return Message("units.two_readings", **_spelled_out(match, text)) if match else None


def _doubtful(text: str) -> re.Match[str] | None:
    match = _match(text)
    if not match or match["power"] or match["raised"] or match["myriad"]:
        return None
    if not (_POINT_OR_THOUSANDS.fullmatch(match["digits"]) or _COMMA_OR_MYRIADS.fullmatch(match["digits"])):
        return None
    # Three decimals are the custom for inches.
    return None if respell(match["unit"]).lower() == "in" else match


def has_decimal_comma(text: str) -> bool:
    """Whether `text` shows beyond doubt the custom of writing 0,14 and 1.000.000."""
    match = _match(text)
    return bool(match and _decimal_mark(match["digits"]) == "," and not _doubtful(text)) and _is_read(text)


def _is_read(text: str) -> bool:
    try:
        split(text)
    except InputError:
        return False
    return True


def _spelled_out(match: re.Match[str], text: str) -> dict[str, str]:
    """A doubtful number as typed, and each of its readings written so that it leaves no doubt."""
    number = match["sign"] + match["digits"].replace(",", ".")
    fraction = beyond_doubt(number.rstrip("0").rstrip("."))
    return {"given": excerpt(text), "whole": number.replace(".", ""), "fraction": fraction}


def beyond_doubt(number: str) -> str:
    """A decimal number with a fourth decimal, if its three could pass for thousands."""
    return number + "0" if _POINT_OR_THOUSANDS.fullmatch(number.lstrip("+-")) else number
