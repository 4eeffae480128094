"""What the calculation started from: the inputs, and the data of the parts."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from thkcalc._core import display
from thkcalc._core.messages import Message, localize, say
from thkcalc._core.sources import Source
from thkcalc.axis import DURING, Design, Input, Result, all_keys, choice_label, label
from thkcalc.parts import Datum, Part
from thkcalc.sheet._content.model import BREAK, Block, Bullets, Heading, Paragraph, Rich, Span, Table

_MOMENTS = "moment_a moment_b moment_c"
# The values that a check reads. Nothing is calculated for the far support unit.
_USED = {
    "screw": "diameter lead ball_center_diameter root_diameter dynamic_rating static_rating rigidity stroke "
    "dim_l2 shaft_length travel_error fluctuation axial_clearance dn_limit guideline_speed preload_torque "
    "max_temperature regrease_distance",
    "support": "dynamic_rating permissible_load rigidity",
    "far_support": "",
    "guide": "dynamic_rating static_rating reverse_dynamic_rating reverse_static_rating "
    f"lateral_dynamic_rating lateral_static_rating y_radial y_reverse {_MOMENTS} moment_a_double "
    "moment_b_double width block_length rail_length max_rail_length seal_resistance lacs_resistance "
    "max_temperature regrease_distance",
    "slide": f"dynamic_rating static_rating {_MOMENTS} stroke thrust thrust_pressure min_pressure "
    "max_pressure min_speed max_speed max_temperature",
}
# Without the catalog's drawing, a dimension needs more than its symbol.
_LABELS = {"dim_l2": Message("sheet.free_length")}
_BRIEF_ROWS = 8
_WAYS = {"out": 1, "back": -1}


class _Entry(NamedTuple):
    label: Message
    typed: str
    used: str


class Sources:
    """The sources that a sheet cites, numbered in the order of first use."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.numbers: dict[str, int] = {}

    def marks(self, sources: Iterable[Source]) -> str:
        cited = (self.numbers.setdefault(item.text(self.lang), len(self.numbers) + 1) for item in sources)
        return f"[{', '.join(map(str, sorted(set(cited))))}]"

    def blocks(self) -> Iterator[Block]:
        if self.numbers:
            yield Heading(say("parts.sources", self.lang), 1, "sources")
            yield Bullets([f"[{n}] {text}" for text, n in self.numbers.items()], narrow=True)


def inputs(design: Design, lang: str, *, brief: bool = False) -> Iterator[Block]:
    """Each input as it was typed and as it was read, section by section."""
    kinds = {path: key.kind for path, key in all_keys(Design)}
    sections: dict[str, dict[str, dict[str, _Entry]]] = {}  # by path, number in a list, and key
    for item in design.inputs:
        section, _, name = item.field.rpartition(".")
        if section:
            path, _, number = section.removesuffix("]").partition("[")
            entry = _Entry(item.label, _typed(item.typed), _used(item, kinds[f"{path}.{name}"], design, lang))
            sections.setdefault(path, {}).setdefault(number, {})[name] = entry
    lists = {path: items for path, items in sections.items() if len(items) > 1}
    rows: list[list[Rich]] = []
    for path, items in sections.items():
        for number, entries in () if path in lists else items.items():
            rows.append([say("sheet.numbered", lang, label=label(path), number=number).strip()])
            rows += [[e.label.text(lang), (Span(k, "code"),), e.typed, e.used] for k, e in entries.items()]
    if rows:
        header = [say(f"sheet.{name}", lang) for name in ("quantity", "key", "typed", "used")]
        yield Table(header, rows, (30, 18, 26, 26))
    for path, items in lists.items():
        yield from _list(path, items, _BRIEF_ROWS if brief else len(items), lang)


def _list(path: str, items: dict[str, dict[str, _Entry]], most: int, lang: str) -> Iterator[Block]:
    """Steps, masses and the like, one to a row."""

    def cell(entry: _Entry | None) -> Rich:
        if not entry or entry.typed == entry.used:
            return entry.used if entry else ""
        return entry.used, BREAK, Span(entry.typed, "minor")

    labels = {name: entry.label for entries in items.values() for name, entry in entries.items()}
    header: list[Rich] = [label(path).text(lang)]
    header += [(title.text(lang), BREAK, Span(name, "code")) for name, title in labels.items()]
    rows = [[number, *(cell(row.get(name)) for name in labels)] for number, row in list(items.items())[:most]]
    yield Table(header, rows, [2] + [3] * len(labels))
    if len(rows) < len(items):
        yield Paragraph(say("sheet.some_rows", lang, shown=len(rows), count=len(items)), minor=True)


def _typed(typed: object) -> str:
    if isinstance(typed, list | tuple):
        return f"[{', '.join(map(_typed, typed))}]"
    return str(typed).lower() if isinstance(typed, bool) else str(typed)


def _used(item: Input, kind: str, design: Design, lang: str) -> str:
    match kind:
        case "number" | "either":
            return display.quantity(item.value, item.unit, "given", lang=lang)
        case "vector":
            numbers = ", ".join(display.number(value, "given") for value in item.value)
            return f"({numbers}) {display.unit_text(item.unit)}"
        case "choice" | "flag":
            return choice_label(str(item.value)).text(lang)
        case "choices":
            return localize([choice_label(name) for name in item.value], lang)
        case "names":
            return localize(item.value, lang)
        case "during":
            words = [item.value] if isinstance(item.value, str) else item.value
            named = {word: choice_label(word) for word in DURING}
            if design.motion.down[0]:
                named |= {
                    word: Message(f"sheet.going_{design.motion.way(way)}") for word, way in _WAYS.items()
                }
            return localize([named.get(word, word) for word in words], lang)
    return str(item.value)


def used_data(result: Result, role: str) -> dict[str, Datum]:
    """The catalog values of one part that bear on this design."""
    data, guide = result.parts[role].data, result.design.guide
    touch = guide and guide.blocks_touch
    return {
        name: data[name] for name in _USED[role].split() if name in data and (touch or "double" not in name)
    }


def part_data(result: Result, sources: Sources, lang: str) -> Iterator[Block]:
    if result.parts:
        yield Heading(say("sheet.part_data", lang), 1, "part_data")
    header = [say(f"sheet.{name}", lang) for name in ("quantity", "value", "source")]
    for role, part in result.parts.items():
        data = used_data(result, role)
        if not (data or part.notes or part.discrepancies):
            continue
        yield Heading(say("parts.labeled", lang, label=Message(f"sheet.role_{role}"), text=part.number), 2)
        if data:
            rows = [
                [
                    _LABELS.get(name, datum.label).text(lang),
                    _value(datum, lang),
                    sources.marks([datum.source]),
                ]
                for name, datum in data.items()
            ]
            yield Table(header, rows, (10, 10, 3), narrow=True)
        if part.notes:
            yield Bullets([note.text(lang) for note in part.notes])
        yield from _discrepancies(part, sources, lang)


def _value(datum: Datum, lang: str) -> Rich:
    text = datum.with_printed(lang)
    return text if datum.status == "printed" else (Span(text, "strong"),)


def _discrepancies(part: Part, sources: Sources, lang: str) -> Iterator[Block]:
    for item in part.discrepancies:
        title = Span(say("sheet.discrepancy", lang, title=item.title), "strong")
        text: list[str | Span] = [title, " " + sources.marks([item.source])]
        for line in item.explained(lang):
            text += [BREAK, line]
        yield Paragraph(tuple(text), minor=True)
