"""The order of a sheet, and of the short report."""

from collections.abc import Iterator

from thkcalc import __version__
from thkcalc._core.messages import say
from thkcalc.axis import Result
from thkcalc.sheet import _summary
from thkcalc.sheet._model import Block, Heading, Paragraph, Picture, Signatures, Title


def title(result: Result, lang: str) -> Title:
    return Title((result.design.title or "").strip() or say("sheet.untitled", lang), say("sheet.name", lang))


def report(result: Result, lang: str) -> Iterator[Block]:
    """What fits a terminal or a notebook cell."""
    if result.design.title:
        yield title(result, lang)
    yield _summary.verdict(result, lang)
    yield _summary.parts(result, lang)
    yield from _summary.margins(result, lang)
    yield from _summary.notes(result, lang)
    yield from _summary.main_results(result, lang)
    yield from _summary.listed("assumptions", result.assumptions, lang)
    yield from _summary.listed("advice", result.advice, lang)


def pictures(result: Result, lang: str) -> dict[str, Picture]:
    """Those that there are for this result, by name."""
    from thkcalc.sheet import _figures

    drawn = {
        "layout": _figures.layout(result.design, lang),
        "cycle_chart": _figures.cycle_chart(result, lang),
        "speed_chart": _figures.speed_chart(result, lang),
    }
    return {name: Picture(svg, say(f"sheet.{name}", lang)) for name, svg in drawn.items() if svg}


def sheet(result: Result, lang: str, *, illustrated: bool = False) -> Iterator[Block]:
    """The whole document."""
    from thkcalc.sheet import _given, _working

    drawn = pictures(result, lang) if illustrated else {}

    def picture(name: str) -> list[Picture]:
        return [drawn[name]] if name in drawn else []

    sources = _given.Sources(lang)
    yield title(result, lang)
    yield _summary.verdict(result, lang)
    yield _summary.parts(result, lang)
    yield from _summary.margins(result, lang)
    yield from picture("layout")
    yield from _summary.notes(result, lang)
    yield from _given.inputs(result.design, lang)
    yield from _summary.listed("assumptions", result.assumptions, lang)
    yield from _given.part_data(result, sources, lang)
    yield Heading(say("sheet.cycle", lang))
    yield from picture("cycle_chart")
    yield _working.phases(result, lang)
    yield from _summary.results(result, lang)
    yield from picture("speed_chart")
    yield Heading(say("sheet.working", lang))
    yield Paragraph(say("sheet.working_is", lang), minor=True, leads=True)
    yield from _working.working(result, sources, lang)
    yield from _summary.listed("advice", result.advice, lang)
    yield from _working.index(result, sources, lang)
    yield from sources.blocks()
    yield Signatures([say("sheet.author", lang), say("sheet.checker", lang)], say("sheet.date", lang))
    yield Paragraph(say("sheet.made_with", lang, program=f"thkcalc {__version__}"), minor=True)


def calculation(result: Result, lang: str) -> Iterator[Block]:
    """The working alone, with the formulas and sources that it refers to."""
    from thkcalc.sheet import _given, _working

    sources = _given.Sources(lang)
    yield Paragraph(say("sheet.working_is", lang), minor=True)
    yield from _working.working(result, sources, lang)
    yield from _working.index(result, sources, lang)
    yield from sources.blocks()
