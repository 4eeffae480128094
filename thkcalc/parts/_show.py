"""One part as text, HTML or JSON."""

from html import escape

from thkcalc._core.display import unit_text
from thkcalc._core.messages import Message, language, localize, say
from thkcalc._core.sources import Source
from thkcalc._core.terminal import table
from thkcalc.parts._discrepancies import Discrepancy
from thkcalc.parts._record import Datum, Part


def with_printed(datum: Datum, lang: str | None = None) -> str:
    """The value, and beside it the printed one if that has another unit."""
    if not datum.printed or datum.printed_unit == datum.unit:
        return datum.text(lang)
    printed = f"{datum.printed} {unit_text(datum.printed_unit)}"
    return say("parts.printed_as", lang, value=datum, printed=printed)


def _field_rows(part: Part) -> list[tuple[str, str]]:
    return [(field.symbol or say("parts.no_symbol"), field.meaning.text()) for field in part.fields]


def _sources(part: Part) -> dict[Source, str]:
    """The mark that stands for each source, in the order of first use."""
    used = dict.fromkeys(datum.source for datum in part.data.values())
    return {source: f"[{count}]" for count, source in enumerate(used, 1)}


def explained(item: Discrepancy, lang: str | None = None) -> list[str]:
    """What the text has, what we use and why, a line each."""
    lines = [
        say("parts.labeled", lang, label=Message(f"parts.{name}"), text=getattr(item, name))
        for name in ("found", "used", "why")
    ]
    return [*lines, say("parts.extraction", lang)] if item.extraction else lines


def as_text(part: Part) -> str:
    """The part for a terminal: its number explained, notes, data, discrepancies and sources."""
    marks = _sources(part)
    data = [(datum.label.text(), marks[datum.source], with_printed(datum)) for datum in part.data.values()]
    faults = ("\n    ".join([f"  - {item.title}", *explained(item)]) for item in part.discrepancies)
    sections = {
        part.number: table(_field_rows(part), indent=2),
        say("parts.notes"): "\n".join(f"  - {note}" for note in part.notes),
        say("parts.data"): table(data, right=[1], indent=2),
        say("parts.discrepancies"): "\n".join(faults),
        say("parts.sources"): table(
            ((mark, str(source)) for source, mark in marks.items()), right=[0], indent=2
        ),
    }
    return "\n\n".join(f"{title}\n{body}" for title, body in sections.items() if body)


def as_html(part: Part) -> str:
    """The part for a notebook."""
    marks = _sources(part)

    def rows(title: str, entries: list[tuple[str, str]]) -> str:
        left = 'style="text-align:left"'
        label = 'style="text-align:left;font-weight:normal;width:40%"'
        body = "".join(
            f'<tr><th scope="row" {label}>{escape(name)}</th><td {left}>{escape(text)}</td></tr>'
            for name, text in entries
        )
        return f'<tbody><tr><th colspan="2" {left}>{escape(title)}</th></tr>{body}</tbody>' if body else ""

    data = [
        (datum.label.text(), f"{with_printed(datum)} {marks[datum.source]}") for datum in part.data.values()
    ]
    faults = [(item.title.text(), " ".join(explained(item))) for item in part.discrepancies]
    return (
        f'<table lang="{language()}">'
        + rows(part.number, _field_rows(part))
        + rows(say("parts.notes"), [(str(count), note.text()) for count, note in enumerate(part.notes, 1)])
        + rows(say("parts.data"), data)
        + rows(say("parts.discrepancies"), faults)
        + rows(say("parts.sources"), [(mark, str(source)) for source, mark in marks.items()])
        + "</table>"
    )


def is_quantity(datum: Datum) -> bool:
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
        "data": {name: _entry(datum) for name, datum in part.data.items() if is_quantity(datum)},
        "details": {name: _entry(datum) for name, datum in part.data.items() if not is_quantity(datum)},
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
