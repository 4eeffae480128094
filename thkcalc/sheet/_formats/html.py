"""Blocks as HTML, with MathML and inline SVG. It needs no script, font or other file."""

import re
from collections.abc import Iterable
from html import escape
from pathlib import Path

from thkcalc.sheet._content import model

_TAGS = {"code": "code", "minor": "small", "strong": "strong"}
_WIDE = 5  # columns of numbers
_SHORT = 8  # rows that are kept on one page
_LONG = 30  # pieces of a line that may run over a page
_FLAT = re.compile(r"<mrow><mo>([(|])</mo>((?:(?!<mfrac>|<mo>[(|)]</mo>).)*+)<mo>([)|])</mo></mrow>")


def style(name: str = "blocks") -> str:
    """The style sheet of the blocks, which touches nothing outside `.thk-sheet`, or that of the `page`."""
    return Path(__file__).with_name(f"{name}.css").read_text("utf-8")


def fragment(blocks: Iterable[model.Block], lang: str) -> str:
    """It keeps its anchors and has no links: the address belongs to the page around it."""
    body = re.sub(r'<a href="#[^"]*">([^<]*)</a>', r"\1", write(blocks))
    # The other two classes keep a notebook's MathJax away from dollar signs in a title.
    return f'<div class="thk-sheet tex2jax_ignore mathjax_ignore" lang="{lang}">\n{body}</div>'


def write(blocks: Iterable[model.Block]) -> str:
    return "".join(_block(block) + "\n" for block in blocks)


def rich(text: model.Rich) -> str:
    return "".join(map(_span, model.spans(text)))


def _span(span: str | model.Span) -> str:
    if isinstance(span, str):
        # JupyterLab looks for math between dollar signs unless each is in an element of its own.
        return re.sub(r"[$\\]", r"<span>\g<0></span>", escape(model.one_line(span), quote=False))
    text = _span(span.text)
    if span.kind == "break":
        return "<br>"
    if span.kind == "symbol":
        base, _, index = text.partition("_")
        return f"<i>{base}</i><sub>{index}</sub>" if index else f"<i>{base}</i>"
    if span.kind == "link":
        return f'<a href="#{span.target}">{text}</a>'
    if span.kind == "code":
        text = text.replace("_", "_<wbr>").replace(".", ".<wbr>")
    if tag := _TAGS.get(span.kind):
        return f"<{tag}>{text}</{tag}>"
    return f'<span class="status {span.kind}">{text}</span>'


def _block(block: model.Block) -> str:
    match block:
        case model.Title(text, kind):
            return f'<header><p class="minor">{rich(kind)}</p><h1>{rich(text)}</h1></header>'
        case model.Verdict(status, text, details):
            lines = "".join(f"<p>{rich(line)}</p>" for line in details)
            return f'<div class="verdict {status}"><p><strong>{rich(text)}</strong></p>{lines}</div>'
        case model.Heading(text, level, anchor):
            return f"<h{level + 1}{_id(anchor)}>{rich(text)}</h{level + 1}>"
        case model.Paragraph(text, minor, leads):
            return f"<p{_classes(minor=minor, leads=leads)}>{rich(text)}</p>"
        case model.Bullets(items, narrow):
            lines = "".join(f"<li>{rich(item)}</li>\n" for item in items)
            return f"<ul{_classes(narrow=narrow)}>\n{lines}</ul>"
        case model.Table():
            return _table(block)
        case model.Picture(svg, caption):
            return f"<figure>{svg}\n<figcaption>{rich(caption)}</figcaption></figure>"
        case model.Lines(lines_of_working):
            return "\n".join(map(_line, lines_of_working))
        case model.Signatures(roles, date):
            blanks = "".join(
                f"<span>{rich(text)}</span><span></span>" for role in roles for text in (role, date)
            )
            return f'<div class="signatures">{blanks}</div>'


def _id(anchor: str) -> str:
    return f' id="{anchor}"' if anchor else ""


def _classes(**names: bool) -> str:
    chosen = " ".join(name for name, wanted in names.items() if wanted)
    return f' class="{chosen}"' if chosen else ""


def _table(table: model.Table) -> str:
    def row(cells: Iterable[model.Rich], tag: str) -> str:
        written = (
            f"<{tag}{_classes(number=n in table.right)}>{rich(c)}</{tag}>" for n, c in enumerate(cells)
        )
        return f"<tr>{''.join(written)}</tr>\n"

    count, total = len(table.widths), sum(table.widths)
    columns = "".join(f'<col style="width:{100 * width / total:.1f}%">' for width in table.widths)
    head = f"<thead>{row(table.header, 'th')}</thead>" if table.header else ""
    body = "".join(
        row(cells, "td") if len(cells) > 1 else f'<tr><th colspan="{count}">{rich(cells[0])}</th></tr>\n'
        for cells in table.rows
    )
    # On a phone a table of numbers may scroll, which the keyboard must be able to do too.
    wide = len(table.right) >= _WIDE or count > _WIDE + 1
    frame = _classes(rows=True, wide=wide, short=len(table.rows) <= _SHORT, narrow=table.narrow)
    if table.right or count > 3:
        frame += ' tabindex="0"'
    return f"<div{frame}><table><colgroup>{columns}</colgroup>{head}<tbody>\n{body}</tbody></table></div>"


def _snug(mathml: str) -> str:
    """Chromium pads a bracket that may stretch, so only those around a fraction may."""
    mathml, count = _FLAT.subn(
        r'<mrow><mo stretchy="false">\1</mo>\2<mo stretchy="false">\3</mo></mrow>', mathml
    )
    if count:
        return _snug(mathml)
    # Each element has its end tag, as it will have when a browser saves the page.
    return mathml.replace("<mo>∑", '<mo largeop="false">∑').replace('em"/>', 'em"></mspace>')


def _line(line: model.Line) -> str:
    """Its anchors are `line-12`, and `check-screw.life` for each check that it decides."""
    pieces = line.working.pieces("mathml") if line.working else []
    # Firefox wraps the children of <math> as it does words, even within a number, but never those of a row.
    math = "<wbr>".join(f'<math displaystyle="true"><mrow>{_snug(p.text)}</mrow></math>' for p in pieces)
    marks = "".join(f'<span id="check-{id}"></span>' for id in line.checks)
    label = f'<div class="label">{marks}{rich(line.numbered)} <small>{rich(line.reference)}</small></div>'
    body = f'<div class="math">{math}</div>' if math else ""
    body += f"<div>{rich(line.text)}</div>" if line.text else ""
    frame = _classes(line=True, long=len(pieces) > _LONG, plain=not math)
    anchor = "" if line.quoted else line.anchor
    return f'<div{frame}{_id(anchor)}>{label}<div class="worked">{body}</div></div>'
