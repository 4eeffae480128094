"""What the calculation started from: the inputs, and the data of the parts."""

from collections.abc import Iterable, Iterator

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
    "shaft_length travel_error dn_limit guideline_speed preload_torque max_temperature regrease_distance",
    "support": "dynamic_rating permissible_load rigidity",
    "far_support": "",
    "guide": f"dynamic_rating static_rating {_MOMENTS} moment_a_double moment_b_double width block_length "
    "rail_length max_rail_length seal_resistance lacs_resistance max_temperature regrease_distance",
    "slide": f"dynamic_rating static_rating {_MOMENTS} stroke thrust thrust_pressure min_pressure "
    "max_pressure min_speed max_speed max_temperature",
}


class Sources:
    """The sources that a sheet cites, numbered in the order of first use."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.numbers: dict[str, int] = {}

    def marks(self, sources: Iterable[Source]) -> str:
        cited = (self.numbers.setdefault(item.text(self.lang), len(self.numbers) + 1) for item in sources)
        return f"[{', '.join(map(str, sorted(set(cited))))}]"

    def blocks(self) -> Iterator[Block]:
        yield Heading(say("parts.sources", self.lang))
        yield Table((), [[f"[{number}]", text] for text, number in self.numbers.items()], (1, 15))


def title_block(design: Design, lang: str) -> Iterator[Block]:
    """What the design says of the document itself."""
    names = ("project", "document_number", "revision", "author")
    if named := {label(name).text(lang): text for name in names if (text := getattr(design, name))}:
        yield Paragraph(" · ".join(say("parts.labeled", lang, label=k, text=v) for k, v in named.items()))


def inputs(design: Design, lang: str) -> Iterator[Block]:
    """Each input as it was typed and as it was read, section by section."""
    kinds = {path: key.kind for path, key in all_keys(Design)}
    rows: list[list[Rich]] = []
    before = ""
    for item in design.inputs:
        section, _, name = item.field.rpartition(".")
        if not section:
            continue
        path, _, number = section.removesuffix("]").partition("[")
        if section != before:
            rows.append([say("sheet.numbered", lang, label=label(path), number=number).strip()])
            before = section
        used = _used(item, kinds[f"{path}.{name}"], lang)
        rows.append([item.label.text(lang), (Span(name, "code"),), _typed(item.typed), used])
    yield Heading(say("sheet.inputs", lang))
    header = [say(f"sheet.{name}", lang) for name in ("quantity", "key", "typed", "used")]
    yield Table(header, rows, (28, 20, 26, 26))


def _typed(typed: object) -> str:
    if isinstance(typed, list | tuple):
        return f"[{', '.join(map(_typed, typed))}]"
    return str(typed).lower() if isinstance(typed, bool) else str(typed)


def _used(item: Input, kind: str, lang: str) -> str:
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
            return localize([choice_label(word) if word in DURING else word for word in words], lang)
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
        yield Heading(say("sheet.part_data", lang))
    header = [say(f"sheet.{name}", lang) for name in ("quantity", "value", "source")]
    for role, part in result.parts.items():
        data = used_data(result, role)
        if not (data or part.notes or part.discrepancies):
            continue
        yield Heading(say("parts.labeled", lang, label=Message(f"sheet.role_{role}"), text=part.number), 2)
        if data:
            rows = [[d.label.text(lang), _value(d, lang), sources.marks([d.source])] for d in data.values()]
            yield Table(header, rows, (10, 8, 2))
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
        yield Paragraph(tuple(text))
