"""One part as text or JSON."""

from thkcalc._core.messages import Message, localize, say
from thkcalc._core.terminal import table
from thkcalc.parts import Datum, Part


def as_text(part: Part) -> str:
    """The part for a terminal: its number explained, notes, data, discrepancies and sources."""
    marks = part.source_marks()
    data = [(datum.label.text(), marks[datum.source], datum.with_printed()) for datum in part.data.values()]
    faults = ("\n    ".join([f"  - {item.title}", *item.explained()]) for item in part.discrepancies)
    sections = {
        part.number: table(part.field_rows(), indent=2),
        say("parts.notes"): "\n".join(f"  - {note}" for note in part.notes),
        say("parts.data"): table(data, right=[1], indent=2),
        say("parts.discrepancies"): "\n".join(faults),
        say("parts.sources"): table(
            ((mark, str(source)) for source, mark in marks.items()), right=[0], indent=2
        ),
    }
    return "\n\n".join(f"{title}\n{body}" for title, body in sections.items() if body)


def _is_quantity(datum: Datum) -> bool:
    """Whether it is one number, known or not."""
    return datum.value is None or isinstance(datum.value, float)


def _entry(datum: Datum) -> dict[str, object]:
    value = localize(datum.value) if isinstance(datum.value, Message) else datum.value
    status = {} if datum.status == "printed" else {"status": datum.status}
    return {"value": value, "unit": datum.unit, **status}


def summary_json(part: Part) -> dict[str, object]:
    """The part's number and data. `data` holds the quantities, and `details` the codes, words and lists."""
    return {
        "part": part.number,
        "kind": part.kind,
        "model": part.model,
        "data": {name: _entry(datum) for name, datum in part.data.items() if _is_quantity(datum)},
        "details": {name: _entry(datum) for name, datum in part.data.items() if not _is_quantity(datum)},
    }


def as_json(part: Part) -> dict[str, object]:
    """The summary, with everything else that the text shows."""
    return summary_json(part) | {
        "fields": [
            {"name": field.name, "symbol": field.symbol, "meaning": str(field.meaning)}
            for field in part.fields
        ],
        "notes": [str(note) for note in part.notes],
        "discrepancies": [
            {
                "id": item.id,
                **{name: str(getattr(item, name)) for name in ("title", "found", "used", "why", "source")},
                "extraction": item.extraction,
            }
            for item in part.discrepancies
        ],
        "labels": {name: str(datum.label) for name, datum in part.data.items()},
        "sources": {name: str(datum.source) for name, datum in part.data.items()},
    }
