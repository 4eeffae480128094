"""The HTML sheet: one file, which carries its own inputs and results as data."""

import json
from html import escape

from thkcalc import __version__
from thkcalc._core.messages import say
from thkcalc.axis import Result
from thkcalc.sheet._content import document, front
from thkcalc.sheet._content.model import Paragraph, one_line
from thkcalc.sheet._drawings.pictures import pictures
from thkcalc.sheet._formats import first_seal, html, json as json_format, seal

_DATA = f'<script type="application/json" id="{seal.DATA_ID}">'
_END = "</script>\n</body>\n</html>\n"


def write(result: Result, lang: str, *, brief: bool = False) -> str:
    page = shown(result, lang, brief=brief) + _DATA
    data = json_format.sealed(json_format.data(result, lang, brief=brief, in_page=True))
    data |= {"page_seal": seal.of_page(page + _END), "page_digest": first_seal.digest(page, __version__)}
    # With its angle brackets escaped, no title can end the element.
    return page + json.dumps(data, allow_nan=False).replace("<", "\\u003c").replace(">", "\\u003e") + _END


def shown(result: Result, lang: str, *, brief: bool = False) -> str:
    """The page down to its data."""
    title = front.title(result, lang)
    blocks = [
        *document.sheet(result, lang, pictures(result, lang), brief=brief),
        Paragraph(say("sheet.recheck", lang), minor=True),
    ]
    return f"""<!doctype html>
<html lang="{lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(one_line(title.text))} · {escape(title.kind)}</title>
<link rel="icon" href="data:,">
<style>
{html.style()}{html.style("page")}</style>
</head>
<body>
<main class="thk-sheet" {seal.MARK}="">
{html.write(blocks)}<p class="minor firefox">{escape(say("sheet.print_tip", lang))}</p>
</main>
"""
