"""Many parts at once: chosen, filtered, sorted, and written as a table."""

import csv
import difflib
import io
import math
import operator
import re
from collections.abc import Callable, Sequence

from thkcalc._core.display import number, unit_text
from thkcalc._core.messages import InputError, Message, excerpt, language, localize, say
from thkcalc._core.terminal import table
from thkcalc._io.table.write import inert
from thkcalc.parts import MAX_LENGTH, Datum, Part, guides, normalize, screws, slides, support_units
from thkcalc.units import parse

_KINDS: dict[str, Callable[[], Sequence[Part]]] = {
    "screw": screws,
    "support": support_units,
    "guide": guides,
    "slide": slides,
}
# The columns of the terminal's tables, each headed by a symbol or, where None, by its label.
_COLUMNS: dict[str, dict[str, str | None]] = {
    "screw": {
        "diameter": None, "lead": None, "stroke": None, "dynamic_rating": "Ca", "static_rating": "C0a",
        "edition": None, "catalog": None,
    },
    "support": {
        "journal_diameter": "d", "dynamic_rating": "Ca / C", "permissible_load": None, "static_rating": "C0",
        "mass": None, "edition": None,
    },
    "guide": {
        "height": "M", "width": "W", "block_length": "L", "dynamic_rating": "C", "static_rating": "C0",
        "moment_a": "MA", "moment_b": "MB", "moment_c": "MC", "block_mass": None, "catalog": None,
    },
    "slide": {
        "stroke": None, "height": "M", "width": "W", "length": "L", "dynamic_rating": "C",
        "static_rating": "C0", "moment_a": "MA, MB", "moment_c": "MC", "mass": None,
    },
}  # fmt: skip
_COMPARE = {
    "<=": operator.le,
    ">=": operator.ge,
    "==": operator.eq,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}
_SIGNS = str.maketrans({"≤": "<=", "≦": "<=", "≥": ">=", "≧": ">=", "＜": "<", "＞": ">", "＝": "="})


def choose(words: Sequence[str], own: Sequence[Part] = ()) -> list[Part]:
    """The parts of these kinds, or whose numbers start with these words. With no words, all."""
    every = [part for listed in _KINDS.values() for part in listed()] + list(own)
    chosen: set[str] = set()
    for word in words:
        start = normalize(word[:MAX_LENGTH])
        if (kind := start.lower().removesuffix("s")) in _KINDS:
            found = [part for part in every if part.kind == kind]
        else:
            found = [part for part in every if start and normalize(part.number).startswith(start)]
        if not found:
            raise InputError(Message("parts.error_which", given=excerpt(word)))
        chosen.update(part.number for part in found)
    return [part for part in every if not words or part.number in chosen]


def _number(part: Part, name: str) -> float | None:
    value = part.data[name].value if name in part.data else None
    return value if isinstance(value, float) else None


def unit_of(parts: Sequence[Part], name: str, field: str) -> str:
    """The unit of the value `name`, which at least one of the parts must have."""
    units = {
        key: datum.unit
        for part in parts
        for key, datum in part.data.items()
        if isinstance(datum.value, float)
    }
    if name not in units:
        choices = difflib.get_close_matches(name[:MAX_LENGTH], units) or [*units][:8]
        raise InputError(Message("parts.error_name", given=excerpt(name), choices=choices), field=field)
    return units[name]


def condition(parts: Sequence[Part], text: str) -> tuple[str, Callable[[Part], bool]]:
    """The name in a condition such as `height <= 30 mm`, and its test. A part without the value fails."""
    match = re.fullmatch(rf"\s*(\w+)\s*({'|'.join(_COMPARE)})(.+)", text.translate(_SIGNS))
    if not match:
        raise InputError(Message("parts.error_condition", given=excerpt(text)), field="--where")
    name, compare = match[1], _COMPARE[match[2]]
    limit = parse(match[3].strip(), unit_of(parts, name, "--where"), field=f"--where {name}")

    def meets(part: Part) -> bool:
        value = _number(part, name)
        return value is not None and compare(value, limit)

    return name, meets


def sort(parts: Sequence[Part], name: str) -> list[Part]:
    """The parts by rising `name`, with those that lack it last."""

    def place(part: Part) -> float:
        value = _number(part, name)
        return math.inf if value is None else value

    return sorted(parts, key=place)


def _cell(datum: Datum | None) -> str:
    if datum is None:
        return "-"
    if not isinstance(datum.value, float):
        return str(datum)
    text = number(datum.value, "given")
    return f"{text}*" if datum.status == "inferred" else text


def as_tables(parts: Sequence[Part], extra: Sequence[str]) -> str:
    """One table for each kind, with its main values and those named in `extra`."""
    blocks = []
    for kind, usual in _COLUMNS.items():
        group = [part for part in parts if part.kind == kind]
        if not group:
            continue
        samples = {name: datum for part in group for name, datum in part.data.items()}
        names = [name for name in dict.fromkeys([*usual, *extra]) if name in samples]
        rows = [
            [say("parts.number"), *(usual.get(name) or str(samples[name].label) for name in names)],
            ["", *(unit_text(samples[name].unit) for name in names)],
            *([part.number, *(_cell(part.data.get(name)) for name in names)] for part in group),
        ]
        lines = [say(f"parts.kind_{kind}"), table(rows, right=range(1, len(names) + 1), indent=2)]
        if any(cell.endswith("*") for row in rows for cell in row):
            lines.append(f"  {say('parts.legend')}")
        blocks.append("\n".join(lines))
    return "\n\n".join(blocks)


def as_csv(parts: Sequence[Part]) -> str:
    """Every value of every part. Headers read `name [unit]`; in Chinese the label comes first."""
    columns: dict[str, list[Datum]] = {}
    for part in parts:
        for name, datum in part.data.items():
            columns.setdefault(name, []).append(datum)

    def header(name: str, labels: set[Message], unit: str = "") -> str:
        words = [name, f"[{unit}]"] if unit else [name]
        worded = {str(label) for label in labels}
        if language() != "en" and len(worded) == 1:  # Parts may label one name differently.
            words.insert(0, worded.pop())
        return " ".join(words)

    def marked(part: Part, status: str) -> str:
        return " ".join(name for name, datum in part.data.items() if datum.status == status)

    def cell(datum: Datum | None) -> str:
        return "" if datum is None or datum.value is None else inert(localize(datum.value))

    first = {"part": "number", "kind": "csv_kind", "inferred": "csv_inferred", "missing": "csv_missing"}
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(
        [header(name, {Message(f"parts.{key}")}) for name, key in first.items()]
        + [header(name, {datum.label for datum in data}, data[0].unit) for name, data in columns.items()]
    )
    for part in parts:
        values = (cell(part.data.get(name)) for name in columns)
        writer.writerow(
            [inert(part.number), part.kind, marked(part, "inferred"), marked(part, "missing"), *values]
        )
    return text.getvalue()
