"""From the bytes of an HTML or JSON sheet to the data that it carries."""

import json
import math
import os
import re
from itertools import accumulate
from typing import Any, NamedTuple

from thkcalc import axis
from thkcalc._core import limits
from thkcalc._core.messages import LANGUAGES, InputError, Message, excerpt, require
from thkcalc._io import files, textfile
from thkcalc.sheet._formats.json import FORMAT
from thkcalc.sheet._formats.seal import OPENING

# Of tags, quotes, commas and the like. The JSON sheet of the longest cycle has about half of this.
_MOST_MARKS = 2_000_000
_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_OTHER_FORMATS = {
    b"PK\x03\x04": "verify.is_word",
    b"\xd0\xcf\x11\xe0": "verify.is_word",
    b"%PDF-": "verify.is_pdf",
}
_ENTRIES = {
    "thkcalc": str, "lang": str, "verdict": str, "design": dict, "results": dict, "checks": list,
    "inputs": dict, "parts": dict, "phases": dict, "formulas": dict,
}  # fmt: skip


class Filed(NamedTuple):
    """A sheet's data, and for an HTML sheet the page with its data element emptied."""

    data: dict[str, Any]
    page: str | None

    @property
    def lang(self) -> str:
        return str(self.data["lang"]) if self.data["lang"] in LANGUAGES else "en"

    @property
    def brief(self) -> bool:
        return self.data.get("brief") is True


def is_sheet(content: bytes) -> bool:
    """Whether a file is one for `verify`, which will read it or say what it is, and not a design file."""
    start = content[:200].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return start.startswith((b"<", b"{")) or content.startswith(tuple(_OTHER_FORMATS))


def read_design(sheet: files.FilePath | bytes) -> axis.Design:
    """The design that an HTML or JSON sheet was calculated from.

    Args:
        sheet: The sheet's path, or its content.

    Raises:
        InputError: If it is no sheet, or its design cannot be used.
    """
    return design_of(read(sheet))


def design_of(filed: Filed) -> axis.Design:
    try:
        return axis.from_dict(filed.data["design"])
    except InputError as error:
        raise InputError(Message("verify.bad_design"), *error.problems) from None


def read(sheet: files.FilePath | bytes, encoding: str | None = None) -> Filed:
    require((str, os.PathLike, bytes), sheet=sheet)
    require((str, type(None)), encoding=encoding)
    content = sheet if isinstance(sheet, bytes) else files.read(sheet, limit=limits.SHEET_BYTES)
    try:
        files.check_size(len(content), limits.SHEET_BYTES)
        return _filed(content, encoding)
    except InputError as error:
        raise error.at("" if isinstance(sheet, bytes) else files.label(sheet)) from None


def _filed(content: bytes, encoding: str | None) -> Filed:
    for start, advice in _OTHER_FORMATS.items():
        if content.startswith(start):
            raise InputError(Message(advice))
    # Counted in the bytes, so that a huge file is refused before anything is built from it.
    if sum(map(content.count, (b"<", b"=", b"&", b",", b"[", b"{"))) > _MOST_MARKS:
        raise _too_complex()
    text, page = textfile.decode(content, encoding).text.strip(), None
    if not text.startswith("{"):
        text, page = _split(text)
        if sum(map(page.count, " \t\n\v\f/\"'")) > _MOST_MARKS:
            raise _too_complex()
    data = _parse(text)
    if not isinstance(data, dict) or not {"format", "verdict"} <= set(data):
        raise InputError(Message("verify.not_a_sheet"))
    if type(data["format"]) not in (int, float) or data["format"] < 1:
        raise bad_entry("format")
    if data["format"] > FORMAT:
        raise InputError(Message("verify.newer", given=excerpt(data["format"]), known=FORMAT))
    for name, kind in (_ENTRIES | ({} if page is None else {"page_digest": str})).items():
        if not isinstance(data.get(name), kind):
            raise bad_entry(name)
    if not re.fullmatch(r"[\w.+!-]{1,60}", data["thkcalc"], re.ASCII):
        raise bad_entry("thkcalc")
    return Filed(data, page)


def _split(text: str) -> tuple[str, str]:
    """The data of an HTML sheet, and the rest."""
    if not (opening := OPENING.search(text)):
        is_design = re.search(r"^\[motion\]", text, re.MULTILINE)
        raise InputError(Message("verify.is_design" if is_design else "verify.not_a_sheet"))
    data, _, rest = text[opening.end() :].partition("<")
    if OPENING.search(rest):
        raise InputError(Message("verify.two_sheets"))
    return data, text[: opening.end()] + ("<" + rest if rest else "")


def _parse(text: str) -> Any:
    if text.count('"') > 2 * _MOST_MARKS:
        raise _too_complex()
    brackets = re.finditer(r"[\[{\]}]", _STRING.sub("", text))
    depths = accumulate(1 if match[0] in "[{" else -1 for match in brackets)
    for depth in depths:
        if depth > limits.NESTING:
            raise _too_complex()
        if depth < 0:
            break
    try:
        return json.loads(
            text, object_pairs_hook=_table, parse_float=_number, parse_int=_whole, parse_constant=_number
        )
    except json.JSONDecodeError as error:
        raise InputError(Message("verify.broken", line=error.lineno)) from None


def _table(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Of two entries with one name, a reader might see the first and a program take the second."""
    table: dict[str, Any] = {}
    for name, value in pairs:
        if name in table:
            raise bad_entry(name)
        table[name] = value
    return table


def _number(text: str) -> float:
    if not math.isfinite(value := float(text)):
        raise bad_entry(text)
    return value


def _whole(text: str) -> float:
    return int(text) if len(text) < 19 else _number(text)


def _too_complex() -> InputError:
    return InputError(Message("verify.too_complex", most=limits.NESTING))


def bad_entry(name: str) -> InputError:
    return InputError(Message("verify.bad_entry", name=excerpt(name)))
