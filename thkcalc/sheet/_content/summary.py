"""The checks and results of an axis: the verdict, the margins, and what is said about them."""

from collections.abc import Iterable, Iterator, Mapping

from thkcalc._core.messages import Message, say
from thkcalc.axis import RULES, Check, Result
from thkcalc.sheet._content.model import (
    Block,
    Bullets,
    Heading,
    Line,
    Paragraph,
    Rich,
    Span,
    Table,
    Verdict,
    unbroken,
)

_MAIN = {
    "speed", "permissible_speed", "max_load", "mean_load", "static_safety", "life", "life_hours",
    "peak_torque", "rms_torque", "load_inertia", "thrust", "positioning_budget", "peak_force", "rms_force",
    "holding_torque",
}  # fmt: skip


def title_of(check: Check, result: Result) -> Message:
    """Beside a life with preload, the plain life says that it is without."""
    if any(other.id == f"{check.id}_preloaded" for other in result.checks):
        return Message("sheet.without_preload", check=check.title)
    return check.title


def status_of(check: Check, lang: str) -> Span:
    return Span(say(f"checks.status_{check.status}", lang), check.status)


def figures_of(check: Check, lang: str) -> str:
    """Demand and capacity in words, as far as they are known."""
    pairs = zip(("sheet.demand_is", "sheet.capacity_is"), check.shown(lang), strict=False)
    return say("common.list_separator", lang).join(
        say(key, lang, value=unbroken(text)) for key, text in pairs if text
    )


def verdict(result: Result, lang: str) -> Verdict:
    details = []
    if governs := result.governing:
        margin = governs.shown(lang)[2]
        key = "sheet.governing" if margin else "sheet.governing_plain"
        details.append(say(key, lang, check=title_of(governs, result), margin=margin))
    if unchecked := [title_of(check, result) for check in result.checks if check.status == "unchecked"]:
        details.append(say("sheet.incomplete", lang, checks=unchecked))
    text = say("sheet.verdict", lang, status=Message(f"checks.status_{result.verdict}"))
    return Verdict(result.verdict, text, details)


def doubts(result: Result, lang: str) -> Iterator[Block]:
    """Each number with two readings. They stand by the verdict, which may hang on them."""
    for notice in result.design.doubts:
        yield Paragraph((Span(say("sheet.doubt", lang, notice=notice), "strong"),))


def margins(result: Result, lang: str, lines: Mapping[str, Line] | None = None) -> Iterator[Block]:
    """The table of checks, with the fits set apart. `lines` holds each check's line of the calculation."""

    def row(check: Check) -> list[Rich]:
        title = title_of(check, result).text(lang)
        cells: list[Rich] = [(Span(title, "strong"),) if check is governs else title, *check.shown(lang)]
        return [*cells, (status_of(check, lang),), *([(lines[check.id].link,)] if lines else [])]

    governs = result.governing
    fits = [c for c in result.checks if RULES[c.id].fit or RULES[c.id].unit == "degC"]
    rows = [row(check) for check in result.checks if check not in fits]
    if fits:
        rows += [[say("sheet.fits", lang)], *map(row, fits)]
    columns = (say(f"select.column_{name}", lang) for name in ("demand", "capacity", "margin"))
    header = [say("sheet.check", lang), *columns, say("sheet.status", lang)]
    if lines:
        header.append(say("sheet.line", lang))
    if rows:
        yield Table(header, rows, (34, 17, 17, 12, 15, 7)[: len(header)], (1, 2, 3))
        yield Paragraph(say("sheet.margin_is", lang), minor=True)


def fixes(result: Result, lang: str, *, figures: bool = False) -> Iterator[Block]:
    """What to do about each check that does not pass, the worst first, perhaps with status and `figures`."""
    worst_first = sorted((c for c in result.checks if c.fix), key=lambda check: check.status != "fail")
    if not figures:
        yield from _remarks("fixes", ((title_of(c, result), c.fix) for c in worst_first if c.fix), lang)
        return
    about: dict[Message | None, list[str | Span]] = {}
    for check in worst_first:
        said = about.setdefault(check.fix, [])
        said += [say("sheet.separator", lang)] if said else []
        said += [status_of(check, lang), " ", Span(title_of(check, result).text(lang), "strong")]
        if numbers := figures_of(check, lang):
            said.append(say("sheet.with_unit", lang, label="", unit=numbers))
    if about:
        yield Heading(say("sheet.fixes", lang), 2)
        yield Bullets(
            [(*said, say("parts.labeled", lang, label="", text=fix)) for fix, said in about.items()]
        )


def notes(result: Result, lang: str, *, but: Check | None = None) -> Iterator[Block]:
    checks = (check for check in result.checks if check is not but)
    return _remarks("notes", ((title_of(c, result), note) for c in checks for note in c.notes), lang)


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
        yield Heading(say(f"sheet.{name}", lang), level, name)
        yield Bullets(lines, narrow=name in ("notes", "assumptions"))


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
    yield Heading(say("sheet.results", lang), 1, "results")
    rows: list[list[Rich]] = [
        [(figure.label.text(lang), " ", Span(figure.name, "code")), figure.text(lang)]
        for figure in result.figures
    ]
    header = [say(f"sheet.{name}", lang) for name in ("quantity", "value")]
    yield Table(header, rows, (7, 3), (1,), narrow=True)
