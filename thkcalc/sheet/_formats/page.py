"""The HTML sheet: one file, which carries its own inputs and results as data."""

import json
from html import escape

from thkcalc import __version__
from thkcalc._core.messages import say
from thkcalc.axis import Result
from thkcalc.sheet._content import document
from thkcalc.sheet._content.model import Paragraph, one_line
from thkcalc.sheet._drawings.pictures import pictures
from thkcalc.sheet._formats import html, json as json_format, seal

_END = "</body>\n</html>\n"


def write(result: Result, lang: str) -> str:
    page = shown(result, lang)
    data = json_format.data(result, lang) | {"page_digest": seal.digest(page, __version__)}
    # With its angle brackets escaped, no title can end the element.
    text = json.dumps(data, allow_nan=False).replace("<", "\\u003c").replace(">", "\\u003e")
    return f'{page}<script type="application/json" id="{seal.DATA_ID}">{text}</script>\n{_END}'


def shown(result: Result, lang: str) -> str:
    """The page down to its data."""
    title = document.title(result, lang)
    blocks = [
        *document.sheet(result, lang, pictures(result, lang)),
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
<main class="thk-sheet">
{html.write(blocks)}</main>
"""
