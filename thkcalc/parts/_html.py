"""A table in sections, for a notebook or the calculator."""

from collections.abc import Mapping, Sequence
from html import escape

from thkcalc._core.messages import language

_LEFT = 'style="text-align:left"'
_LABEL = 'style="text-align:left;font-weight:normal;width:40%"'


def html_table(sections: Mapping[str, Sequence[tuple[str, str]]]) -> str:
    """Each section's title, then its rows of a name and a text. An empty section is left out."""
    html = [f'<table lang="{language()}">']
    for title, rows in sections.items():
        if not rows:
            continue
        html.append(f'<tbody><tr><th colspan="2" {_LEFT}>{escape(title)}</th></tr>')
        for name, text in rows:
            html.append(
                f'<tr><th scope="row" {_LABEL}>{escape(name)}</th><td {_LEFT}>{escape(text)}</td></tr>'
            )
        html.append("</tbody>")
    html.append("</table>")
    return "".join(html)
