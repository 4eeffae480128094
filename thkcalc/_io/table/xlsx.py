"""Rows of the sheets of an XLSX workbook, as Excel shows them.

We read the XML ourselves, since openpyxl and calamine hide number formats, formulas or hidden rows. Those
tell a date from a number, an uncalculated formula from a value, and a hidden row from a shown one.
"""

import posixpath
import re
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from functools import cache, partial, reduce
from typing import NamedTuple
from zipfile import ZipFile

from thkcalc._core.limits import COLUMNS, ROW_LENGTH, ROWS, XLSX_BYTES, XLSX_TEXT_BYTES
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc._io.table.archive import Element, elements, open_archive, reading, too_large
from thkcalc._io.table.grid import Date, Grid, Number, Row, Uncalculated, at_line
from thkcalc.units import is_unit

# The number formats that a workbook uses without spelling them out.
_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_BUILT_IN = {"9": "0%", "10": "0%"} | {str(code): "d" for code in _DATES}
_YES = ("1", "true")


class _Book(NamedTuple):
    archive: ZipFile
    strings: list[str]
    styles: list[Callable[[float], str]]
    never_calculated: bool


def grids(data: bytes, name: str, sheet: str | None) -> list[Grid]:
    """The sheet with this name, or else every sheet that is not hidden."""
    with reading(name):
        archive = open_archive(data)
        workbook = dict(_links(archive, "").values())["officeDocument"]
        links = _links(archive, workbook)
        parts, sheets, settings = dict(links.values()), [], dict[str, str]()
        for element in elements(archive, workbook, XLSX_TEXT_BYTES // 10):
            facts = {key.rpartition(":")[2]: value for key, value in element.attributes.items()}
            if element.name == "sheet" and links[facts["id"]][0] == "worksheet":
                sheets.append((facts["name"], links[facts["id"]][1], facts.get("state", "visible")))
            elif element.name in ("workbookPr", "calcPr"):
                settings |= facts
        epoch = datetime(1904, 1, 1) if settings.get("date1904") in _YES else datetime(1899, 12, 30)
        strings = _strings(archive, parts["sharedStrings"]) if "sharedStrings" in parts else []
        styles = _styles(archive, parts["styles"], epoch) if "styles" in parts else []
    book = _Book(archive, strings, styles, settings.get("fullCalcOnLoad") in _YES)
    visible = [item for item in sheets if item[2] == "visible"] or sheets
    chosen = visible if sheet is None else [item for item in sheets if item[0].casefold() == sheet.casefold()]
    if not chosen:
        titles = [excerpt(title) for title, _, _ in sheets[:20]]
        raise InputError(Message("table.no_sheet", given=excerpt(sheet or ""), choices=titles), field=name)
    found = []
    for title, part, _ in chosen:
        label = f"{name} [{excerpt(title)}]" if len(sheets) > 1 else name
        notices = {"sheet": Message("table.sheet_used", sheet=excerpt(title))} if len(chosen) > 1 else {}
        found.append(Grid(label, partial(_rows, book, part, label, notices), notices=notices))
    return found


def _links(archive: ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that `part` refers to."""
    folder, file = posixpath.split(part)
    return {
        link["Id"]: (
            link["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
        )
        for name, link, _, _ in elements(archive, posixpath.join(folder, "_rels", f"{file}.rels"), 10**6)
        if name == "Relationship"
    }


def _text(element: Element) -> str:
    """A run of text. Pronunciation guides are left out, and `_x000D_` is a control character."""
    return "" if element.parent == "rPh" else re.sub("_x00[01][0-9A-F]_", "", element.text)


def _strings(archive: ZipFile, part: str) -> list[str]:
    strings, runs = [], []
    for element in elements(archive, part, XLSX_TEXT_BYTES):
        if element.name == "t":
            runs.append(_text(element))
        elif element.name == "si":
            strings.append("".join(runs))
            runs.clear()
    return strings


def _styles(archive: ZipFile, part: str, epoch: datetime) -> list[Callable[[float], str]]:
    """For each cell style, the function that words a number as that style shows it."""
    codes, used = dict(_BUILT_IN), []
    for name, facts, _, parent in elements(archive, part, XLSX_TEXT_BYTES):
        if (name, parent) == ("numFmt", "numFmts"):
            codes[facts["numFmtId"]] = facts["formatCode"]
        elif (name, parent) == ("xf", "cellXfs"):
            used.append(facts.get("numFmtId", "0"))
    return [_style(codes.get(code, "")[:255], epoch) for code in used]


@cache
def _style(code: str, epoch: datetime) -> Callable[[float], str]:
    signs = re.sub(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^]]*\]|general', "", code.lower())
    if re.search("[dmyhs]", signs):
        return partial(_date, epoch)
    if "%" in signs:
        return lambda value: Number(f"{value * 100:.15g}%")
    # A format such as 0.0" kN" shows a unit. After a comma it would show thousands of the stored value.
    unit = re.fullmatch(r'(?:[#0,.]*[#0]|General)[\\ ]*"([^"]+)"', code.partition(";")[0])
    if unit and is_unit(unit[1]):
        return lambda value: Number(f"{_number(value)} {unit[1].strip()}")
    return _number


def _number(value: float) -> str:
    return Number(repr(value).removesuffix(".0"))


def _date(epoch: datetime, days: float) -> str:
    try:
        moment = epoch + timedelta(seconds=round(days * 86400))
    except (OverflowError, ValueError):
        return Date(days)
    return Date(moment.time() if 0 <= days < 1 else str(moment).removesuffix(" 00:00:00"))


def _cell(book: _Book, facts: dict[str, str], value: str, formula: str | None) -> str:
    kind = facts.get("t", "n")
    # Programs that write formulas save no value, or a 0 and a request to calculate on opening.
    if formula is not None and (value == "0" and book.never_calculated if value else kind != "str"):
        return Uncalculated(f"={formula}")
    if not value or kind not in ("n", "s", "b", "d"):
        return value
    if kind == "n":
        style = int(facts.get("s", 0))
        return (book.styles[style] if 0 <= style < len(book.styles) else _number)(float(value))
    if kind == "s":
        return book.strings[range(len(book.strings)).index(int(value))]
    return Date(value) if kind == "d" else "TRUE" if value in _YES else "FALSE"


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return reduce(lambda count, letter: count * 26 + ord(letter) - 64, letters, 0) - 1


def _rows(book: _Book, part: str, name: str, notices: dict[str, Message]) -> Iterator[Row]:
    cells: list[str] = []
    value, formula, column, line, count, length, total = "", None, -1, 0, 0, 0, 0
    with reading(name):
        for element in elements(book.archive, part, XLSX_BYTES):
            tag, facts, text, parent = element
            if tag == "c":
                column = _column(facts["r"].rstrip("0123456789")) if "r" in facts else column + 1
                if cell := _cell(book, facts, value, formula):
                    if column >= COLUMNS:
                        raise at_line(name, line + 1, Message("table.too_many_columns", limit=COLUMNS))
                    if (length := length + len(cell)) > ROW_LENGTH:
                        raise at_line(name, line + 1, Message("table.long_row", limit=ROW_LENGTH))
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = cell
                value, formula = "", None
            elif tag == "v" or tag == "t":
                value = text if tag == "v" else (value + _text(element))[: ROW_LENGTH + 1]
            elif tag == "f" and parent == "c":
                formula = text
            elif tag == "row":
                line, count, total = int(facts.get("r", line + 1)), count + 1, total + length
                if count > ROWS:
                    raise InputError(Message("table.too_many_rows", limit=ROWS))
                if total > XLSX_BYTES:
                    raise too_large()
                if "".join(cells).strip():
                    if facts.get("hidden") in _YES:
                        notices.setdefault("hidden", Message("table.hidden", line=line))
                    yield line, cells
                cells, column, length = [], -1, 0
