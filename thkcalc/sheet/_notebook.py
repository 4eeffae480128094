"""A result in a notebook: the short report and its pictures, with the calculation folded away."""

from thkcalc._core.messages import language, say
from thkcalc.axis import Result
from thkcalc.sheet import _content, _html
from thkcalc.sheet._model import Heading, Title


def result_html(result: Result) -> str:
    lang = language()
    # A cell's headings must not outrank the notebook's own.
    report = (
        Heading(block.text, 2 + isinstance(block, Heading)) if isinstance(block, Title | Heading) else block
        for block in _content.report(result, lang)
    )
    folded = {
        "pictures": _html.fragment(_content.pictures(result, lang).values(), lang),
        "working": _html.working(result, lang),
    }
    details = "".join(
        f"<details><summary>{_html.rich(say(f'sheet.{name}', lang))}</summary>{html}</details>"
        for name, html in folded.items()
    )
    body = _html.fragment(report, lang) + details
    return f'<style>{_html.style()}</style><div style="max-width:58em">{body}</div>'
