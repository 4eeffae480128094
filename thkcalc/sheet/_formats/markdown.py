"""Blocks as Markdown with LaTeX math. Pictures are left out: Markdown cannot hold them in one file."""

import re
from collections.abc import Iterable, Sequence

from thkcalc.formula import symbol
from thkcalc.sheet._content import model

# What starts markup or a link in CommonMark, or in GitHub's or Pandoc's dialect.
_MARKUP = re.compile(
    r"[\\`*\[\]<>&$|#~^{}@]|(?<![^\W_])_|_(?![^\W_])|:(?=\S)|(?<=www)\.|^[-+=:]|(?<=^\d)[.)]"
)


def write(blocks: Iterable[model.Block]) -> str:
    return "\n\n".join(filter(None, map(_block, blocks))) + "\n"


def _escape(text: str) -> str:
    """A backslash where every dialect takes one. Before a bracket it could start math."""

    def safe(match: re.Match[str]) -> str:
        return "\\" + match[0] if match[0] in "`*_#{}.+-" else f"&#{ord(match[0])};"

    # A source mark such as [3] is no link, as the sheet defines none.
    parts = re.split(r"(\[[\d, ]+\](?![(\[:{]))", model.one_line(text))
    return "".join(part if n % 2 else _MARKUP.sub(safe, part) for n, part in enumerate(parts))


def _rich(text: model.Rich) -> str:
    return "".join(map(_span, model.spans(text))).strip()


def _span(span: str | model.Span) -> str:
    if isinstance(span, str):
        return _escape(span)
    match span.kind:
        case "symbol":
            return f" ${symbol(span.text, 'latex')}$ "
        case "code":
            return f"`{span.text}`"
        case "break":
            return "<br>"
        case "link":
            return f"[{_escape(span.text)}](#{span.target})"
        case "minor" | "pass":
            return _escape(span.text)
    return f"**{_escape(span.text).strip()}**"


def _block(block: model.Block) -> str:
    match block:
        case model.Title(text, kind):
            return f"# {_rich(text)}\n\n{_rich(kind)}"
        case model.Verdict(_, text, details):
            return "\n\n".join([f"**{_rich(text)}**", *map(_rich, details)])
        case model.Heading(text, level, anchor):
            heading = f"{'#' * (level + 1)} {_rich(text)}"
            return f"{_anchor(anchor)}\n\n{heading}" if anchor and level == 1 else heading
        case model.Paragraph():
            return _rich(block.text)
        case model.Bullets(items, _):
            return "\n".join(f"- {_rich(item)}" for item in items)
        case model.Table():
            return _table(block)
        case model.Lines(lines):
            return "\n\n".join(map(_line, lines))
        case model.Signatures(roles, date):
            blank = "\\_" * 20
            return "\n\n".join(f"{_rich(role)} {blank} {_rich(date)} {blank}" for role in roles)
    return ""


def _table(table: model.Table) -> str:
    count = len(table.widths)

    def row(cells: Sequence[model.Rich]) -> list[str]:
        written = [f"**{_rich(cells[0])}**"] if len(cells) == 1 else list(map(_rich, cells))
        return written + [""] * (count - len(written))

    rule = ["---:" if n in table.right else "---" for n in range(count)]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (row(table.header), rule, *map(row, table.rows)))


def _anchor(name: str) -> str:
    return f'<a id="{name}"></a>'


def _line(line: model.Line) -> str:
    head = ("" if line.quoted else _anchor(line.anchor)) + _rich(line.numbered)
    parts = [f"{head} (`{line.reference}`)" if line.reference else head]
    if line.working:
        math, *more = rows = line.working.latex_rows()
        if more:
            math = "\\begin{aligned}\n& " + " \\\\\n& ".join(rows) + "\n\\end{aligned}"
        parts.append(f"$$\n{math}\n$$")
    return "\n\n".join(filter(None, [*parts, _rich(line.text)]))
