"""What a cell's number format says about its number: a unit, a scale, or that it is a date.

A format has up to three sections for numbers, separated by semicolons: positive, negative and zero, unless
conditions in brackets choose among them. A comma after the last digit shows thousands, so `0.0," kN"`
shows a stored 2500 as 2.5 kN. What the user saw is what is read, though with all its figures.
"""

import operator
import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import lru_cache, partial
from typing import NamedTuple

from thkcalc._io.table.grid import Date, Number, Unplaced
from thkcalc.units import is_unit, plain

# The formats that a workbook uses without spelling them out. The others among them show a plain number.
_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59), *range(71, 82))
BUILT_IN = dict.fromkeys(("9", "10", "67", "68"), "0%") | {str(code): "d" for code in _DATES}

_TOKEN = re.compile(
    r"""
      "(?P<quoted>[^"]*)"? | [\\!](?P<escaped>.) | \[\$(?P<currency>[^]-]*)[^]]*\]
    | \[(?P<condition>[<>=]+\ *-?(?:\d+\.?\d*|\.\d+))\ *\]
    | (?P<digits>general|G/通用格式|G/標準|@|\.?[0#?][0#?.,]*(?:e[-+][0#]+|/[0#?\d]+)?)
    | (?P<date>[dmyhs]|\[[hms]+\])
    | (?P<unseen>[_*].|\[[^]]*\])  # padding, a color or a script
    | (?P<percent>%) | (?P<end>;) | (?P<letter>.)
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_COMPARISONS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "=": operator.eq, "<>": operator.ne,
}  # fmt: skip
_ORNAMENTS = " +-()[]$€£¥￥±φΦØø⌀~≈"
_Tokens = list[tuple[str, str]]


class _Section(NamedTuple):
    """How one section shows a number. `words` is text that is no unit; `garbled`, that digits change."""

    condition: tuple[str, float] | None = None
    scale: float = 1
    unit: str = ""
    words: str = ""
    garbled: bool = False


@lru_cache(maxsize=1024)
def style(code: str, epoch: datetime) -> Callable[[float], str]:
    """The function that turns a stored number into a cell, as the format `code` shows it."""
    parts: list[_Tokens] = [[]]
    for token in _TOKEN.finditer(code):
        kind = str(token.lastgroup)
        if kind == "end":
            parts.append([])
        else:
            parts[-1].append((kind, token[kind]))
    if any(kind == "date" for part in parts[:3] for kind, _ in part):
        return partial(_date, epoch)
    # A last section with @ is for text.
    parts = [part for part in parts[:3] if ("digits", "@") not in part] or parts[:1]
    sections = [_section(part) for part in parts]
    if all(section == _Section() for section in sections):
        return number
    if sections[0].unit and not any(section.condition for section in sections):
        # People often leave the unit out of the sections for negative numbers and zero.
        first = sections[0]
        sections = [first if item == _Section(scale=item.scale) else item for item in sections]
    return partial(_shown, sections, code)


def number(value: float) -> str:
    return Number(repr(value).removesuffix(".0"))


def _section(tokens: _Tokens) -> _Section:
    condition, scale, percents, texts = None, 1.0, 0, [""]  # texts: before, between and after the digits
    for kind, text in tokens:
        if kind == "condition":
            sign = text.rstrip(" -.0123456789")
            condition = (sign, float(text[len(sign) :])) if sign in _COMPARISONS else None
        elif kind == "digits":
            scale /= 1000 ** len(re.findall(r",(?=,*(?:\.|$))", text))
            texts.append("")
        elif kind == "percent":
            percents += 1
        elif (kind, text) == ("letter", ",") and len(texts) > 1 and not texts[-1].strip():
            scale /= 1000
        elif kind != "unseen":
            texts[-1] += text
    before = re.sub(r".*[=:]", "", plain(texts[0])).strip(_ORNAMENTS)  # "C = " only names the number
    after = plain(texts[-1]).strip(_ORNAMENTS) if len(texts) > 1 else ""
    words = f"{before} {after}".strip()
    garbled = any(text.strip(" ,'") for text in texts[1:-1])
    if percents:
        return _Section(condition, scale * 100, "%", garbled=garbled or percents > 1 or bool(words))
    if words and not (before and after) and len(texts) > 1 and is_unit(words):
        return _Section(condition, scale, words, garbled=garbled)
    return _Section(condition, scale, "", words, garbled or bool(re.search(r"[\d‰万萬千]", words)))


def _section_for(sections: list[_Section], value: float) -> _Section:
    if not any(section.condition for section in sections):
        place = 1 if value < 0 else 2 if value == 0 else 0
        return sections[place if place < len(sections) else 0]
    for place, section in enumerate(sections):
        by_sign = ("<", 0.0) if place == 1 and len(sections) == 3 else None
        condition = section.condition or by_sign
        if condition is None or _COMPARISONS[condition[0]](value, condition[1]):
            return section
    return _Section()


def _shown(sections: list[_Section], code: str, value: float) -> str:
    _, scale, unit, words, garbled = _section_for(sections, value)
    if unit and not garbled:
        shown = number(value) if scale == 1 else f"{value * scale:.15g}"
        return Number(f"{shown}%" if unit == "%" else f"{shown} {unit}")
    if value and (garbled or words or scale != 1):
        return Unplaced(number(value), code, only_words=scale == 1 and not garbled)
    return number(value)


def _date(epoch: datetime, days: float) -> str:
    try:
        moment = epoch + timedelta(seconds=round(days * 86400))
    except (OverflowError, ValueError):
        return Date(days)
    return Date(moment.time() if 0 <= days < 1 else str(moment).removesuffix(" 00:00:00"))
