"""Rows of the sheets of an XLSX workbook, as Excel shows them.

We read the XML ourselves, since openpyxl and calamine hide number formats, formulas or hidden rows. Those
tell a date from a number, an uncalculated formula from a value, and a hidden row from a shown one.
"""

import posixpath
import re
from collections.abc import Callable, Iterator
from datetime import datetime
from functools import cache, partial, reduce
from typing import NamedTuple
from zipfile import ZipFile

from thkcalc._core.limits import COLUMNS, ROW_LENGTH, ROWS, XLSX_BYTES, XLSX_TEXT_BYTES
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc._io.table import number_format
from thkcalc._io.table.archive import elements, find_part, open_archive, reading, too_large
from thkcalc._io.table.grid import Date, Grid, Row, Uncalculated, at_line

_SHARED = ("sharedStrings", "styles")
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
        # A workbook may refer to styles or shared text that it does not have.
        parts = {kind: path for kind, path in dict(links.values()).items() if kind in _SHARED}
        parts = {kind: path for kind, path in parts.items() if find_part(archive, path)}
        sheets, settings = [], dict[str, str]()
        for element in elements(archive, workbook, XLSX_TEXT_BYTES // 10):
            facts = {key.rpartition(":")[2]: value for key, value in element.attributes.items()}
            if element.name == "sheet" and links[facts["id"]][0] == "worksheet":
                sheets.append(
                    (_unescaped(facts["name"]), links[facts["id"]][1], facts.get("state", "visible"))
                )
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
            posixpath.normpath(posixpath.join(folder, link["Target"].replace("\\", "/"))).lstrip("/"),
        )
        for name, link, _, _ in elements(archive, posixpath.join(folder, "_rels", f"{file}.rels"), 10**6)
        if name == "Relationship"
    }


def _unescaped(text: str) -> str:
    """`_x000D_` stands for the character with that code, and `_x005F_` for the underscore itself."""
    if "_x" not in text:
        return text
    text = re.sub("_x([0-9A-Fa-f]{4})_", lambda code: chr(int(code[1], 16)), text)
    return text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")


def _strings(archive: ZipFile, part: str) -> list[str]:
    strings, runs = [], []
    for element in elements(archive, part, XLSX_TEXT_BYTES):
        if element.name == "t":
            runs.append(_unescaped(element.text))
        elif element.name == "si":
            strings.append("".join(runs))
            runs.clear()
    return strings


def _styles(archive: ZipFile, part: str, epoch: datetime) -> list[Callable[[float], str]]:
    """For each cell style, the function that words a number as that style shows it."""
    codes, used = dict(number_format.BUILT_IN), []
    for name, facts, _, parent in elements(archive, part, XLSX_TEXT_BYTES):
        if (name, parent) == ("numFmt", "numFmts"):
            codes[facts["numFmtId"]] = facts["formatCode"]
        elif (name, parent) == ("xf", "cellXfs"):
            used.append(facts.get("numFmtId", "0"))
    return [number_format.style(codes.get(code, "")[:255], epoch) for code in used]


def _cell(book: _Book, facts: dict[str, str], value: str, inline: str, formula: str | None) -> str:
    """A cell from its `value` or its `inline` text. Some programs write both."""
    kind = facts.get("t") or "n"
    if inline and (kind == "inlineStr" or not value):
        return inline
    # Programs that write formulas save no value, or a 0 and a request to calculate on opening.
    if formula is not None and (value == "0" and book.never_calculated if value else kind != "str"):
        return Uncalculated(f"={formula}")
    if not value or kind not in ("n", "s", "b", "d"):
        return _unescaped(value)
    if kind == "n":
        style = int(facts.get("s") or 0)
        return (book.styles[style] if 0 <= style < len(book.styles) else number_format.number)(float(value))
    if kind == "s":
        return book.strings[range(len(book.strings)).index(int(value))]
    return Date(value) if kind == "d" else "TRUE" if value in _YES else "FALSE"


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return reduce(lambda count, letter: count * 26 + ord(letter) - 64, letters, 0) - 1


def _too_wide(name: str, line: int, column: int) -> InputError:
    if column >= COLUMNS:
        return at_line(name, line, Message("table.too_many_columns", limit=COLUMNS))
    return at_line(name, line, Message("table.long_row", limit=ROW_LENGTH))


def _rows(book: _Book, part: str, name: str, notices: dict[str, Message]) -> Iterator[Row]:
    cells: list[str] = []
    value, inline, formula = "", "", None
    column, line, count, length, total = -1, 0, 0, 0, 0
    with reading(name):
        for tag, facts, text, parent in elements(book.archive, part, XLSX_BYTES):
            if tag == "c":
                address = facts.get("r", "")
                column = _column(address.rstrip("0123456789")) if address else column + 1
                if cell := _cell(book, facts, value, inline, formula):
                    if (length := length + len(cell)) > ROW_LENGTH or column >= COLUMNS:
                        raise _too_wide(name, int(re.sub(r"\D", "", address) or line + 1), column)
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = cell
                value, inline, formula = "", "", None
            elif tag == "v":
                value = text
            elif tag == "t":
                inline = (inline + _unescaped(text))[: ROW_LENGTH + 1]
            elif tag == "f" and parent == "c":
                formula = text
            elif tag == "row":
                line, count, total = int(facts.get("r") or line + 1), count + 1, total + length
                if count > ROWS:
                    raise InputError(Message("table.too_many_rows", limit=ROWS))
                if total > XLSX_BYTES:
                    raise too_large()
                if "".join(cells).strip():
                    if facts.get("hidden") in _YES:
                        notices.setdefault("hidden", Message("table.hidden", line=line))
                    yield line, cells
                cells, column, length = [], -1, 0
