"""A user's catalog as a CSV or XLSX file: its columns, its template, and the faults of its rows."""

import csv
import dataclasses
import io
from collections.abc import Callable, Iterator
from pathlib import PurePath
from typing import Any

from thkcalc import parts
from thkcalc._core import limits
from thkcalc._core.messages import LANGUAGES, InputError, Message, excerpt, say
from thkcalc._io.table import cells, header
from thkcalc._io.table.grid import Date, Uncalculated, at_line, letters
from thkcalc._io.table.headings import Column, Names, heading, key
from thkcalc._io.table.read import open_grids
from thkcalc.axis._design.conflicts import ratings_conflicts
from thkcalc.axis._design.ratings import RECORDS
from thkcalc.axis._design.reader import LARGEST, SMALLEST, read_value
from thkcalc.axis._design.schema import Key, Problem, keys, label
from thkcalc.parts import OwnPart

_MOST_PROBLEMS = 200
_KEYS = {
    name: item
    for record in RECORDS.values()
    for name, item in keys(record).items()
    if name not in ("name", "catalog")
}
_VARIABLES = {
    name: dataclasses.replace(item.variable, name=name, symbol=name)
    for name, item in _KEYS.items()
    if item.kind == "number"
}
# The columns of text, with their other headings.
_TEXTS = {
    "part": ("part number", "name", "model", "型号", "型號"),
    "kind": ("类别", "類別", "种类", "種類"),
    "series": ("系列",),
    "rolling_element": ("滚动体", "滾動體"),
}
# These advise options of `calc --table`, which do not reach a catalog. It has its own wording for each.
_NAME_AN_OPTION = (
    "table.assumed", "table.doubtful", "table.sheet_used",
    "files.guessed", "files.no_encoding", "files.mixed",
)  # fmt: skip
_UNKNOWN = ("", "-", "–", "—", "?", "n/a", "N/A")
_DESCRIBED = {
    kind: {
        name: (label(f"{kind}.ratings.{name}"), _KEYS[name].variable.unit)
        for name in keys(record)
        if name in _KEYS
    }
    for kind, record in RECORDS.items()
}
# No maker's parts: they only show how a row is written.
_EXAMPLES: tuple[dict[str, object], ...] = (
    {
        "part": "EXAMPLE-SCREW", "kind": "screw", "series": "EXAMPLE", "dynamic_rating": 8000,
        "static_rating": 14000, "lead": 5, "stroke": 400, "diameter": 16, "root_diameter": 13,
        "ball_center_diameter": 16.5, "shaft_length": 550, "axial_clearance": 0.05, "dn_limit": 50000,
        "support_dynamic_rating": 6000, "support_permissible_load": 3000,
    },
    {
        "part": "EXAMPLE-GUIDE", "kind": "guide", "series": "EXAMPLE", "dynamic_rating": 10000,
        "static_rating": 16000, "rolling_element": "ball", "rating_distance": 50, "moment_a": 100,
        "moment_b": 100, "moment_c": 120, "height": 28, "width": 34, "block_length": 60, "rail_length": 640,
    },
)  # fmt: skip


def template() -> bytes:
    """A CSV file with every column, and an example of each kind. The byte order mark is for Excel."""
    names, text = ["part", "kind", "series", *_KEYS], io.StringIO()
    writer = csv.writer(text)
    with_unit = {name: heading(name, item) for name, item in _VARIABLES.items() if not item.bare}
    writer.writerow(with_unit.get(name, name) for name in names)
    writer.writerows([row.get(name, "") for name in names] for row in _EXAMPLES)
    return text.getvalue().encode("utf-8-sig")


def read(name: str, content: bytes, found: dict[str, OwnPart]) -> list[Message]:
    """Add a file's rows to those `found` so far. Returns what the user should know about its reading."""
    try:
        notices = _read(name, content, found)
    except InputError as error:
        raise InputError(*((field, _reworded(said, name)) for field, said in error.problems)) from None
    return [_reworded(notice, name) for notice in notices]


def _reworded(said: Message, name: str) -> Message:
    if isinstance(inner := said.args.get("problem"), Message):
        return Message(said.key, **{**said.args, "problem": _reworded(inner, name)})
    if said.key not in _NAME_AN_OPTION:
        return said
    return Message(f"catalogs.{said.key.partition('.')[2]}", **{**said.args, "file": name})


def _read(name: str, content: bytes, found: dict[str, OwnPart]) -> list[Message]:
    needed = ("part", "kind")
    head = header.find(open_grids(content, name), Names(_VARIABLES, _TEXTS), needed)
    problems = head.faults(_VARIABLES)
    for column in needed:
        if all(item.name != column for item in head.columns):
            problems += at_line(name, head.line, Message("catalogs.no_column", name=column)).problems
    if problems:
        raise InputError(*problems)
    before = len(found)
    try:
        for part in _rows(head, name, problems):
            if problem := _taken(part, found):
                problems += at_line(head.grid.name, part.line, problem).problems
            else:
                found[parts.normalize(part.number)] = part
            if len(found) > limits.CATALOG_ROWS:
                raise at_line(name, part.line, Message("catalogs.too_many", most=limits.CATALOG_ROWS))
    except InputError as error:
        problems += error.problems
    if problems or len(found) == before:
        raise InputError(*problems or [(name, Message("table.no_rows"))])
    return [*head.grid.notices.values(), *_unused(head)]


def _taken(part: OwnPart, found: dict[str, OwnPart]) -> Message | None:
    """A name means one part: no row replaces one of THK's, or an earlier row."""
    if earlier := found.get(parts.normalize(part.number)):
        return Message("catalogs.twice", name=excerpt(part.number), place=earlier.place)
    if ours := parts.find(part.number):
        return Message("catalogs.is_ours", name=excerpt(part.number), number=ours.number)
    return None


def _rows(head: header.Header, name: str, problems: list[Problem]) -> Iterator[OwnPart]:
    """The rows without a fault. The faults of the others go into `problems`."""
    numeric = [column for column in head.columns if column.name in _VARIABLES]
    style = cells.decimals(head._replace(columns=numeric), head.sample())
    readers = [(column, _reader(column, style, head)) for column in head.columns]
    stem, headed = PurePath(name).stem, set[str]()
    for line, row in head.body():
        if len(problems) >= _MOST_PROBLEMS:
            raise InputError(Message("table.stopped", line=line - 1))
        if misfit := head.misfit(row):
            problems += at_line(head.grid.name, line, misfit).problems
            continue
        row += [""] * (len(head.cells) - len(row))
        values, faults = dict[str, Any](), dict[str, Message]()
        for column, read_cell in readers:
            if (cell := row[column.place]).strip() not in _UNKNOWN:
                try:
                    values[column.name] = read_cell(cell)
                except InputError as error:
                    faults[column.name] = error.problems[0][1]
            elif column.name in ("part", "kind"):
                faults[column.name] = Message("table.empty_cell")
        number, kind, series = values.pop("part", ""), values.pop("kind", ""), values.pop("series", stem)
        if kind:
            faults = dict(_misfits(kind, values, bool(faults))) | faults
        if not faults:
            yield parts.own_part(kind, number, values, series, name, line, _DESCRIBED[kind])
        columns = {column.name: column for column in head.columns} if faults else {}
        for field, fault in faults.items():
            if field not in columns:
                problems += at_line(
                    head.grid.name, line, Message("common.at_field", field=field, problem=fault)
                ).problems
            elif fault.key != "table.no_unit" or field not in headed:  # That is the heading's fault.
                problems.append((head.at(line, columns[field]), fault))
                headed |= {field} if fault.key == "table.no_unit" else set()


def _misfits(kind: str, values: dict[str, Any], has_gaps: bool) -> Iterator[Problem]:
    """The values that are not of this kind of part, or that contradict each other."""
    strangers = [name for name in values if name not in _DESCRIBED[kind]]
    yield from ((name, Message(f"catalogs.not_of_{kind}")) for name in strangers)
    if not (strangers or has_gaps):
        if not values:
            yield "part", Message("catalogs.no_values")
        for field, problem in ratings_conflicts(RECORDS[kind](**values)):
            yield field.rpartition(".")[2], problem


def _reader(column: Column, style: cells.Decimals, head: header.Header) -> Callable[[str], Any]:
    if column.name not in _VARIABLES:
        return lambda cell: _text(column.name, cell)
    read_number = cells.reader(column, _VARIABLES[column.name], style, head.grid.notices, None)

    def within_range(cell: str) -> float:
        value = float(f"{read_number(cell):.12g}")  # as a sheet will carry it
        if value and not SMALLEST <= value <= LARGEST:
            raise InputError(Message("units.too_large", given=excerpt(cell)))
        return value

    return within_range


def _text(name: str, cell: str) -> str:
    if isinstance(cell, Date | Uncalculated):
        entry = "date" if isinstance(cell, Date) else "uncalculated"
        raise InputError(Message(f"table.{entry}", given=excerpt(cell)))
    if name == "kind":
        return _kind(cell)
    text: str = read_value(_KEYS.get(name, Key("text")), " ".join(cell.split()), name)
    if len(text) > parts.MAX_LENGTH:
        raise InputError(Message("design.too_long", most=parts.MAX_LENGTH))
    if not parts.normalize(text):
        raise InputError(Message("table.empty_cell"))
    return text


def _kind(cell: str) -> str:
    if cell in RECORDS:
        return str(cell)
    for kind in RECORDS:
        words = [word for lang in LANGUAGES for word in say(f"catalogs.words_{kind}", lang).split("|")]
        if key(cell) in map(key, words):
            return kind
    raise InputError(Message("catalogs.no_kind", given=excerpt(cell)))


def _unused(head: header.Header) -> list[Message]:
    """A misspelled heading would leave a value unknown, so every column that is not read is named."""
    used = {column.place for column in head.columns}
    titles = [
        f"{letters(place)} ({excerpt(title.strip())})"
        for place, title in enumerate(head.cells)
        if place not in used and title.strip()
    ]
    return [Message("catalogs.unused", file=head.grid.name, columns=titles[:20])] if titles else []
