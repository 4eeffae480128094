"""The order of a sheet, of the brief one, and of the report in a terminal."""

from collections.abc import Iterator, Mapping, Sequence

from thkcalc import __version__
from thkcalc._core.messages import say
from thkcalc.axis import Result
from thkcalc.sheet._content import cycle, front, given, summary, working
from thkcalc.sheet._content.model import Block, Heading, Paragraph, Picture, Span

Pictures = Mapping[str, Picture]


def report(result: Result, lang: str) -> Iterator[Block]:
    """What fits a terminal or a notebook cell."""
    if result.design.title:
        yield front.title(result, lang)
    yield summary.verdict(result, lang)
    yield from summary.doubts(result, lang)
    yield from front.order(result, lang)
    yield from summary.margins(result, lang)
    yield from summary.fixes(result, lang)
    yield from front.safety(result, lang)
    yield from summary.notes(result, lang)
    yield from summary.main_results(result, lang)
    yield from summary.listed("assumptions", result.assumptions, lang)
    yield from front.other_advice(result, lang)


def sheet(result: Result, lang: str, pictures: Pictures | None = None, *, brief: bool = False) -> list[Block]:
    """The whole document, with `pictures` in their places."""

    def picture(name: str) -> list[Picture]:
        return [pictures[name]] if pictures and name in pictures else []

    sources, governs = given.Sources(lang), result.governing
    if brief:
        lines, line, details = None, working.line_of(governs, result, sources, lang) if governs else None, []
    else:
        details = list(given.part_data(result, sources, lang))
        worked = working.Calculation(result, sources, lang)
        lines, line = worked.checks, worked.checks[governs.id] if governs else None
        details += [
            Heading(say("sheet.cycle", lang), 1, "cycle"),
            *cycle.phases(result, lang),
            *picture("cycle_chart"),
            *summary.results(result, lang),
            *picture("speed_chart"),
            Heading(say("sheet.working", lang), 1, "working"),
            *worked.blocks,
            *working.index(result, sources, lang),
        ]
    margins = list(summary.margins(result, lang, lines))
    body = [
        *([Heading(say("sheet.checks", lang), 1, "checks"), *margins] if margins else []),
        *(picture("budget_bar") if result.design.require.positioning or not brief else []),
        *summary.notes(result, lang, but=governs),
        *front.other_advice(result, lang),
        Heading(say("sheet.inputs", lang), 1, "inputs"),
        *given.inputs(result.design, lang, brief=brief),
        *([] if brief else picture("layout")),
        *summary.listed("assumptions", result.assumptions, lang),
        *details,
        *sources.blocks(),
    ]
    return [
        *front.page(result, line, lang),
        Paragraph(say("sheet.brief_is", lang), minor=True) if brief else _contents(body, lang),
        *body,
        Paragraph(say("sheet.made_with", lang, program=f"thkcalc {__version__}"), minor=True),
    ]


def _contents(body: Sequence[Block], lang: str) -> Paragraph:
    spans: list[str | Span] = []
    for block in body:
        if isinstance(block, Heading) and block.level == 1:
            spans += [" · " if spans else " ", Span(block.text, "link", block.anchor)]
    return Paragraph((Span(say("sheet.contents", lang), "strong"), *spans), minor=True)


def calculation(result: Result, lang: str) -> Iterator[Block]:
    """The working alone, with the formulas and sources that it refers to."""
    sources = given.Sources(lang)
    yield from working.Calculation(result, sources, lang).blocks
    yield from working.index(result, sources, lang)
    yield from sources.blocks()
