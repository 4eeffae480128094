"""The parts of a sheet that a command, a notebook or the calculator shows. Each loads only what it needs."""

from thkcalc._core.messages import language
from thkcalc.axis import Design, Result
from thkcalc.sheet._content import summary


def verdict_text(result: Result) -> str:
    from thkcalc.sheet._formats import plain

    return plain.write([summary.verdict(result, language())])


def notebook_html(result: Result) -> str:
    from thkcalc.sheet._formats import embedded

    return embedded.in_notebook(result, language())


def working_html(result: Result) -> str:
    from thkcalc.sheet._formats import embedded

    return embedded.in_calculator(result, language())


def layout_svg(design: Design) -> str | None:
    from thkcalc.sheet._drawings.layout import layout

    return layout(design, language()) or None
