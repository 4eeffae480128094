"""The order of a sheet, and of the short report."""

from collections.abc import Iterator, Mapping

from thkcalc import __version__
from thkcalc._core.messages import say
from thkcalc.axis import Result
from thkcalc.sheet._content import given, summary, working
from thkcalc.sheet._content.model import Block, Heading, Paragraph, Picture, Signatures, Title


def title(result: Result, lang: str) -> Title:
    return Title((result.design.title or "").strip() or say("sheet.untitled", lang), say("sheet.name", lang))


def report(result: Result, lang: str) -> Iterator[Block]:
    """What fits a terminal or a notebook cell."""
    if result.design.title:
        yield title(result, lang)
    yield summary.verdict(result, lang)
    yield from summary.doubts(result, lang)
    yield summary.parts(result, lang)
    yield from summary.margins(result, lang)
    yield from summary.notes(result, lang)
    yield from summary.main_results(result, lang)
    yield from summary.listed("assumptions", result.assumptions, lang)
    yield from summary.listed("advice", result.advice, lang)


def sheet(result: Result, lang: str, pictures: Mapping[str, Picture] | None = None) -> Iterator[Block]:
    """The whole document, with `pictures` in their places."""

    def picture(name: str) -> list[Picture]:
        return [pictures[name]] if pictures and name in pictures else []

    sources = given.Sources(lang)
    yield title(result, lang)
    yield from given.title_block(result.design, lang)
    yield summary.verdict(result, lang)
    yield from summary.doubts(result, lang)
    yield summary.parts(result, lang)
    yield from summary.margins(result, lang)
    yield from picture("layout")
    yield from summary.notes(result, lang)
    yield from given.inputs(result.design, lang)
    yield from summary.listed("assumptions", result.assumptions, lang)
    yield from given.part_data(result, sources, lang)
    yield Heading(say("sheet.cycle", lang))
    yield from picture("cycle_chart")
    yield working.phases(result, lang)
    yield from summary.results(result, lang)
    yield from picture("speed_chart")
    yield Heading(say("sheet.working", lang))
    yield Paragraph(say("sheet.working_is", lang), minor=True, leads=True)
    yield from working.working(result, sources, lang)
    yield from summary.listed("advice", result.advice, lang)
    yield from working.index(result, sources, lang)
    yield from sources.blocks()
    yield Signatures([say("sheet.author", lang), say("sheet.checker", lang)], say("sheet.date", lang))
    yield Paragraph(say("sheet.made_with", lang, program=f"thkcalc {__version__}"), minor=True)


def calculation(result: Result, lang: str) -> Iterator[Block]:
    """The working alone, with the formulas and sources that it refers to."""
    sources = given.Sources(lang)
    yield Paragraph(say("sheet.working_is", lang), minor=True)
    yield from working.working(result, sources, lang)
    yield from working.index(result, sources, lang)
    yield from sources.blocks()
