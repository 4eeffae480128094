"""Blocks as plain text, for a terminal."""

from collections.abc import Iterable

from thkcalc._core import terminal
from thkcalc.formula import symbol
from thkcalc.sheet._content import model

_WIDTH = 100


def write(blocks: Iterable[model.Block]) -> str:
    text, tight = "", True
    for block in blocks:
        if body := _block(block):
            text += ("" if tight else "\n") + body.replace("\xa0", " ") + "\n"
            tight = isinstance(block, model.Heading | model.Title)
    return text


def plain(text: model.Rich) -> str:
    return model.one_line("".join(map(_span, model.spans(text))))


def _span(span: str | model.Span) -> str:
    if isinstance(span, str):
        return span
    if span.kind == "symbol":
        return symbol(span.text, "text")
    return span.text.upper() if span.kind in ("fail", "warn", "unchecked") else span.text


def _block(block: model.Block) -> str:
    match block:
        case model.Title():
            return plain(block.text)
        case model.Verdict():
            return "\n".join(_wrap(line) for line in (block.text, *block.details))
        case model.Heading(text, level, _):
            return f"  [{plain(text)}]" if level == 3 else plain(text)
        case model.Paragraph():
            return _wrap(plain(block.text), "  ", "  ")
        case model.Bullets():
            return "\n".join(_wrap(plain(item), "  - ", "    ") for item in block.items)
        case model.Table():
            return _table(block)
        case model.Lines():
            return "\n".join(map(_line, block.lines))
        case model.Signatures():
            rows = ([role, "_" * 30, block.date, "_" * 16] for role in block.roles)
            return terminal.table(rows).replace("\n", "\n\n")
    return ""


def _line(line: model.Line) -> str:
    head = plain(line.numbered) + (f"  ({line.reference})" if line.reference else "")
    worked = line.working.line() if line.working else ""
    return "  " + "\n    ".join(filter(None, [head, worked, plain(line.text)]))


def _table(table: model.Table) -> str:
    rows = [[plain(cell) for cell in row] for row in (table.header, *table.rows) if row]
    # A row that heads others must not widen the first column.
    cells = iter(
        terminal.table([row for row in rows if len(row) > 1], right=table.right, indent=2).split("\n")
    )
    text = "\n".join(next(cells) if len(row) > 1 else f"  [{row[0]}]" for row in rows)
    if table.right or max(map(terminal.width, text.split("\n"))) <= 1.2 * _WIDTH:
        return text
    # Columns of prose do not fit side by side.
    return "\n".join(_wrap("  ".join(row), "  ", "      ") for row in rows)


def _wrap(text: str, first: str = "", later: str = "") -> str:
    return "\n".join(terminal.wrap(text, _WIDTH, first, later))
