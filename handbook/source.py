"""The parts of a Markdown source: front matter, code blocks, headings, macro calls."""

import re
import textwrap
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml
from markdown.extensions.toc import slugify, unique

from handbook.config import BuildError

CALL = re.compile(r"\{\{ +(\w+\((?:(?!\n\n).)*?) +\}\}", re.DOTALL)
_FRONT = re.compile(r"\A---\n(.*?)^---\n+", re.DOTALL | re.MULTILINE)
_FENCE = re.compile(r"^( *)(`{3,})([^`\n]*)\n(.*?)^\1\2 *$", re.DOTALL | re.MULTILINE)
_HEADING = re.compile(r"^(#{1,6}) +(.+?)(?: *\{:? *#([^\s}]+)([^}\n]*)\})? *$", re.MULTILINE)
_NEXT_BLOCK = re.compile(r"\{\{ +code\(\) +\}\}")


class Block(NamedTuple):
    """A fenced code block. `text` is the whole of it, fences included, without indentation."""

    language: str
    title: str
    code: str
    text: str
    start: int


def split(text: str) -> tuple[dict[str, Any], str]:
    """A page's front matter, and the rest."""
    match = _FRONT.match(text)
    return (yaml.safe_load(match[1]) or {}, text[match.end() :]) if match else ({}, text)


def join(meta: dict[str, Any], body: str) -> str:
    return f"---\n{yaml.safe_dump(meta, allow_unicode=True, sort_keys=False)}---\n\n{body}" if meta else body


def blocks(text: str) -> Iterator[Block]:
    for match in _FENCE.finditer(text):
        title = re.search(r'title="([^"]*)"', match[3])
        code = re.sub(f"(?m)^{match[1]}", "", match[4])
        language = match[3].strip().partition(" ")[0]
        yield Block(language, title[1] if title else "", code, textwrap.dedent(match[0]), match.start())


def indented(replacement: str, match: re.Match[str]) -> str:
    """`replacement`, with its later lines indented as the line of `match` is."""
    line = match.string[match.string.rfind("\n", 0, match.start()) + 1 : match.start()]
    return replacement.replace("\n", "\n" + " " * (len(line) - len(line.lstrip(" "))))


def with_code(text: str, english: str) -> str:
    """`text` with each `{{ code() }}` replaced by the English block at the same place in the order."""
    originals = list(blocks(english))
    starts = sorted([block.start for block in blocks(text)] + [m.start() for m in _NEXT_BLOCK.finditer(text)])
    if len(starts) != len(originals):
        raise BuildError(f"it has {len(starts)} code blocks, and the English page has {len(originals)}")
    return _NEXT_BLOCK.sub(lambda match: indented(originals[starts.index(match.start())].text, match), text)


def headings(text: str) -> list[re.Match[str]]:
    """The headings outside code blocks, with the groups hashes, title, id and other attributes."""
    fences = [range(*match.span()) for match in _FENCE.finditer(text)]
    return [match for match in _HEADING.finditer(text) if not any(match.start() in span for span in fences)]


def with_anchors(text: str, english: str) -> str:
    """`text` with each heading given the id of the English heading at the same place."""
    ours, theirs = headings(text), headings(english)
    levels = ["".join(str(len(match[1])) for match in found) for found in (ours, theirs)]
    if levels[0] != levels[1]:
        raise BuildError(f"its heading levels are {levels[0]}, and those of the English page are {levels[1]}")
    used = {match[3] for match in theirs if match[3]}
    plain = [re.sub(r"\]\([^)]*\)", "", CALL.sub("", match[2])) for match in theirs]
    anchors = [
        match[3] or unique(slugify(title, "-"), used) for match, title in zip(theirs, plain, strict=True)
    ]
    for match, anchor in reversed(list(zip(ours, anchors, strict=True))):
        heading = f"{match[1]} {match[2]} {{#{anchor}{match[4] or ''}}}"
        text = text[: match.start()] + heading + text[match.end() :]
    return text
