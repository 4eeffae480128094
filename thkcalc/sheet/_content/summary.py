"""The first page: verdict, parts, margins, what to do, and results."""

from collections.abc import Iterable, Iterator

from thkcalc._core.messages import Message, say
from thkcalc.axis import Result
from thkcalc.sheet._content.model import Block, Bullets, Heading, Paragraph, Rich, Span, Table, Verdict

_MAIN = {
    "speed", "permissible_speed", "max_load", "mean_load", "static_safety", "life", "life_hours",
    "peak_torque", "rms_torque", "load_inertia", "thrust", "positioning_budget", "peak_force", "rms_force",
    "holding_torque",
}  # fmt: skip


def verdict(result: Result, lang: str) -> Verdict:
    details = []
    if governs := result.governing:
        margin = governs.shown(lang)[2]
        key = "sheet.governing" if margin else "sheet.governing_plain"
        details.append(say(key, lang, check=governs.title, margin=margin))
    if unchecked := [check.title for check in result.checks if check.status == "unchecked"]:
        details.append(say("sheet.incomplete", lang, checks=unchecked))
    text = say("sheet.verdict", lang, status=Message(f"checks.status_{result.verdict}"))
    return Verdict(result.verdict, text, details)


def doubts(result: Result, lang: str) -> Iterator[Block]:
    """Each number with two readings. They stand by the verdict, which may hang on them."""
    for notice in result.design.doubts:
        yield Paragraph((Span(say("sheet.doubt", lang, notice=notice), "strong"),))


def parts(result: Result, lang: str) -> Table:
    """What was checked, by role."""
    names = {role: part.number for role, part in result.parts.items()}
    for role, section in (("screw", result.design.screw), ("guide", result.design.guide)):
        if section and section.ratings:
            names[role] = say("sheet.own_part", lang, name=section.ratings.name or Message("sheet.unnamed"))
    rows: list[list[Rich]] = [
        [say(f"sheet.role_{role}", lang), (Span(names[role], "strong"),)]
        for role in ("guide", "slide", "screw", "support", "far_support")
        if role in names
    ]
    return Table((), rows, (1, 3))


def margins(result: Result, lang: str) -> Iterator[Block]:
    """The table of checks, then what to do about those that do not pass."""
    columns = (say(f"select.column_{name}", lang) for name in ("demand", "capacity", "margin"))
    rows: list[list[Rich]] = []
    governs = result.governing
    for check in result.checks:
        title = check.title.text(lang)
        status = Span(say(f"checks.status_{check.status}", lang), check.status)
        rows.append([(Span(title, "strong"),) if check is governs else title, *check.shown(lang), (status,)])
    header = [say("sheet.check", lang), *columns, say("sheet.status", lang)]
    yield Table(header, rows, (34, 18, 18, 13, 17), (1, 2, 3))
    yield Paragraph(say("sheet.margin_is", lang), minor=True)
    worst_first = sorted(result.checks, key=lambda check: check.status != "fail")
    yield from _remarks("fixes", ((check.title, check.fix) for check in worst_first if check.fix), lang)


def notes(result: Result, lang: str) -> Iterator[Block]:
    return _remarks("notes", ((check.title, note) for check in result.checks for note in check.notes), lang)


def _remarks(name: str, remarks: Iterable[tuple[Message, Message]], lang: str) -> Iterator[Block]:
    """Each remark once, after all the checks that it is about."""
    about: dict[str, list[Message]] = {}
    for title, remark in remarks:
        about.setdefault(remark.text(lang), []).append(title)
    lines = [say("parts.labeled", lang, label=titles, text=text) for text, titles in about.items()]
    yield from listed(name, lines, lang, level=2)


def listed(name: str, items: Iterable[Message | str], lang: str, level: int = 1) -> Iterator[Block]:
    """A list under its heading, unless it is empty."""
    if lines := [item if isinstance(item, str) else item.text(lang) for item in items]:
        yield Heading(say(f"sheet.{name}", lang), level)
        yield Bullets(lines)


def main_results(result: Result, lang: str) -> Iterator[Block]:
    """Of a preloaded part, the life is the one with preload."""
    named = {figure.name: figure for figure in result.figures}
    figures = [
        named.get(f"{name}_preloaded", figure)
        for name, figure in named.items()
        if name.partition(".")[2] in _MAIN
    ]
    if figures:
        yield Heading(say("sheet.main_results", lang))
        yield Table((), [[figure.label.text(lang), figure.text(lang)] for figure in figures], (2, 1), (1,))


def results(result: Result, lang: str) -> Iterator[Block]:
    yield Heading(say("sheet.results", lang))
    rows: list[list[Rich]] = [
        [figure.label.text(lang), (Span(figure.name, "code"),), figure.text(lang)]
        for figure in result.figures
    ]
    yield Table([say(f"sheet.{name}", lang) for name in ("quantity", "id", "value")], rows, (9, 7, 5), (2,))
