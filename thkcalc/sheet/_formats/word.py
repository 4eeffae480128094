"""Blocks as a Word document with editable equations. Pandoc is given its own syntax tree, never markup."""

import base64
import json
import os
import re
import subprocess
from collections.abc import Iterator, Sequence
from html import unescape
from typing import Any

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.sheet._content import model
from thkcalc.sheet._formats import docx

Element = dict[str, Any]
_BARE: list[Any] = ["", [], []]
_STYLES = {"code": "Verbatim Char", "minor": "Minor Text"}
# In characters. LibreOffice sets equations larger than the text, and clips what overruns its cell.
_ROW = 50
_PICTURE_MM = 150


def write(blocks: Sequence[model.Block], lang: str) -> bytes:
    try:
        import pypandoc

        pandoc = pypandoc.get_pandoc_path()
    except (ImportError, OSError):
        raise InputError(Message("sheet.no_word")) from None
    tree = json.loads(_run(pandoc, ["--from=markdown", "--to=json"], b""))
    title = next(block for block in blocks if isinstance(block, model.Title))
    tree["meta"] = {
        "title": _element("MetaInlines", _inlines(title.text)),
        "subtitle": _element("MetaInlines", _inlines(title.kind)),
    }
    tree["blocks"] = [element for block in blocks for element in _block(block)]
    options = ["--from=json", "--to=docx", "--sandbox", "--output=-"]
    pictures = sum(isinstance(block, model.Picture) for block in blocks)
    return docx.finish(_run(pandoc, options, json.dumps(tree).encode()), lang, pictures)


def _run(pandoc: str, options: list[str], given: bytes) -> bytes:
    environment = os.environ | {"SOURCE_DATE_EPOCH": "0"}
    try:
        done = subprocess.run([pandoc, *options], input=given, capture_output=True, env=environment)
    except OSError as error:
        raise InputError(Message("sheet.word_failed", reason=excerpt(error.strerror))) from None
    if done.returncode:
        raise InputError(Message("sheet.word_failed", reason=excerpt(done.stderr.decode(errors="replace"))))
    return done.stdout


def _element(kind: str, content: object = None) -> Element:
    return {"t": kind} if content is None else {"t": kind, "c": content}


def _styled(kind: str, style: str, content: list[Element]) -> Element:
    return _element(kind, [["", [], [["custom-style", style]]], content])


def _inlines(text: model.Rich) -> list[Element]:
    return [element for span in model.spans(text) for element in _span(span)]


def _span(span: str | model.Span) -> list[Element]:
    if isinstance(span, str):
        return [_element("Str", model.one_line(span))]
    match span.kind:
        case "break":
            return [_element("LineBreak")]
        case "symbol":
            base, _, index = span.text.partition("_")
            return [_element("Emph", _span(base)), _element("Subscript", _span(index))]
        case "link":
            return [_element("Link", [_BARE, _span(span.text), [f"#{_bookmark(span.target)}", ""]])]
        case "strong":
            return [_element("Strong", _span(span.text))]
    return [_styled("Span", _STYLES.get(span.kind, f"Status {span.kind}"), _span(span.text))]


def _bookmark(anchor: str) -> str:
    """Word allows no hyphen in a bookmark's name."""
    return anchor.replace("-", "_")


def _paragraph(text: model.Rich, style: str) -> Element:
    return _styled("Div", style, [_element("Para", _inlines(text))])


def _block(block: model.Block) -> Iterator[Element]:
    match block:
        case model.Verdict(status, text, details):
            yield _paragraph((model.Span(text, "strong"),), f"Verdict {status}")
            yield from (_paragraph(line, f"Verdict {status}") for line in details)
        case model.Heading(text, level, anchor):
            yield _element("Header", [level, [_bookmark(anchor), [], []], _inlines(text)])
        case model.Paragraph(text, minor, leads):
            yield _paragraph(text, "Minor" if minor else "Lead" if leads else "Body Text")
        case model.Bullets(items, True):
            yield from (_paragraph(item, "Small Item") for item in items)
        case model.Bullets(items):
            yield _element("BulletList", [[_element("Plain", _inlines(item))] for item in items])
        case model.Table(header, rows, widths, right, narrow):
            small = narrow or len(widths) >= 8
            cells = [
                [_cell(text, small, n in right) for n, text in enumerate(row)] if row[1:] else [_band(row[0])]
                for row in rows
            ]
            yield _table([_cell(text, small) for text in header], cells, widths, right)
        case model.Picture(svg, caption):
            yield _styled("Div", "Picture", [_element("Para", [_image(svg)])])
            yield _paragraph(caption, "Image Caption")
        case model.Lines(lines):
            yield _table([], [_line(line) for line in lines], (30, 70))
        case model.Signatures(roles, date):
            for role in roles:
                yield _paragraph(f"{role}  {'_' * 44}      {date}  {'_' * 24}", "Signature")


def _cell(text: model.Rich, small: bool, number: bool = False) -> list[Element]:
    if number and isinstance(
        text, str
    ):  # A line may break after a hyphen, which would part it from its sign.
        text = re.sub(r"^-(?=\d)", "−", text)
    return [_paragraph(text, "Table Small") if small else _element("Plain", _inlines(text))]


def _band(text: model.Rich) -> list[Element]:
    return [_paragraph(text, "Table Band")]


def _line(line: model.Line) -> list[list[Element]]:
    label = _inlines((*model.spans(line.numbered), model.BREAK, model.Span(line.reference, "minor")))
    if not line.quoted:
        label = [_element("Span", [[_bookmark(line.anchor), [], []], label])]
    rows = line.working.latex_rows(_ROW) if line.working else []
    equations = [_element("Plain", [_element("Math", [_element("DisplayMath"), row])]) for row in rows]
    outcome = [_element("Plain", _inlines(line.text))] if line.text else []
    return [[_element("Plain", label)], equations + outcome]


def _table(
    header: list[list[Element]],
    rows: list[list[list[Element]]],
    widths: Sequence[int],
    right: Sequence[int] = (),
) -> Element:
    def row(cells: list[list[Element]]) -> list[Any]:
        span = len(widths) // len(cells)
        return [_BARE, [[_BARE, _element("AlignDefault"), 1, span, cell] for cell in cells]]

    columns = [
        [_element("AlignRight" if n in right else "AlignLeft"), _element("ColWidth", width / sum(widths))]
        for n, width in enumerate(widths)
    ]
    head, body = [_BARE, [row(header)] if header else []], [_BARE, 0, [], list(map(row, rows))]
    return _element("Table", [_BARE, [None, []], columns, head, [body], [_BARE, []]])


def _image(svg: str) -> Element:
    """Word takes an SVG as a file of its own, so it needs a size, a color and a font."""
    size = re.search(r'viewBox="0 0 (\d+) (\d+)"', svg)
    label = re.search(r'aria-label="([^"]*)"', svg)
    assert size and label
    fonts = "Arial, Microsoft YaHei, Microsoft JhengHei, Liberation Sans, DejaVu Sans, sans-serif"
    svg = svg.replace(size[0], f'{size[0]} width="{size[1]}" height="{size[2]}" font-family="{fonts}"')
    data = base64.b64encode(svg.replace("currentColor", "#1b2028").encode()).decode()
    extent = [["width", f"{_PICTURE_MM}mm"], ["height", f"{_PICTURE_MM * int(size[2]) / int(size[1]):.1f}mm"]]
    return _element(
        "Image", [["", [], extent], _inlines(unescape(label[1])), [f"data:image/svg+xml;base64,{data}", ""]]
    )
