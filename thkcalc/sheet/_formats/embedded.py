"""Parts of a sheet as HTML that stands inside another page: a notebook, or the calculator."""

from thkcalc._core.messages import say
from thkcalc.axis import Result
from thkcalc.sheet._content import document
from thkcalc.sheet._content.model import Block, Heading, Title
from thkcalc.sheet._drawings.pictures import pictures
from thkcalc.sheet._formats import html


def in_notebook(result: Result, lang: str) -> str:
    """The short report, with the pictures and the calculation folded away."""
    body = html.fragment(map(_demoted, document.report(result, lang)), lang)
    for name, folded in (("pictures", _pictures(result, lang)), ("working", _working(result, lang))):
        body += f"<details><summary>{html.rich(say(f'sheet.{name}', lang))}</summary>{folded}</details>"
    return f'<style>{html.style()}</style><div style="max-width:58em">{body}</div>'


def in_calculator(result: Result, lang: str) -> str:
    """The calculation, and then the pictures."""
    return f"<style>{html.style()}</style>{_working(result, lang)}{_pictures(result, lang)}"


def _demoted(block: Block) -> Block:
    """A cell's headings must not outrank the notebook's own."""
    if isinstance(block, Title):
        return Heading(block.text, 2)
    if isinstance(block, Heading):
        return Heading(block.text, 3)
    return block


def _working(result: Result, lang: str) -> str:
    return html.fragment(document.calculation(result, lang), lang)


def _pictures(result: Result, lang: str) -> str:
    return html.fragment(pictures(result, lang).values(), lang)
