"""Digests of what a sheet shows and of the data that it carries, so that no edit goes unnoticed.

Filed sheets hold them, so the way they are made must not change. They outlast a change of encoding, line
ends or indentation, and saving from a browser. They have no key, and so are no signature.
"""

import json
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from html import unescape
from typing import Any, NamedTuple

DATA_ID = "thkcalc-data"
# On a page's <main>, where the first seal covers it: the page cannot drop it and pass for an older one.
MARK = "data-sealed"
OPENING = re.compile(rf"""<script\b[^<>]{{0,200}}\bid\s*=\s*["']?{DATA_ID}\b[^<>]{{0,200}}>""", re.IGNORECASE)
KEYS = ("seal", "page_seal", "page_digest")

_ATTRIBUTE = re.compile(r"""([\w:-]++)(?:\s*+=\s*+(?:"([^"<>]*+)"|'([^'<>]*+)'|([\w.:#-]++)))?""", re.ASCII)
# Only what is plainly a tag is taken for one. Any other "<" stands for itself.
_TAG = (
    r"</?[a-z][a-z\d]*+"
    r"""(?:\s++[\w:-]++(?:\s*+=\s*+(?:"[^"<>]*+"|'[^'<>]*+'|[\w.:#-]++))?)*+\s*+/?>"""
)
_COMMENT = r"<!--[^<>]*+(?<=--)(?<!<!--)(?<!<!---)>|<!doctype html>"
_PIECE = re.compile(rf"[^<]++|{_TAG}|{_COMMENT}|<", re.ASCII | re.IGNORECASE)
_SPACE = re.compile(r"[ \t\n\r\f]+")
_VOID = ("meta", "link", "br", "wbr", "col")
# In these, a browser takes a comment for content.
_RAW = ("title", "style", "script")
# What a browser writes into the head when it saves a page.
_SAVED = re.compile(
    r"charset=[\w-]+|content=text/html; ?charset=[\w-]+ http-equiv=content-type|content=[^=]* name=generator",
    re.IGNORECASE,
)
_ROWS = ("p", "li", "tr", "div", "h1", "h2", "h3", "h4", "title", "style", "text", "figcaption")


class Token(NamedTuple):
    """`kind` is `text`, `open`, `empty` (an element without an end tag), `end` or `stray`."""

    kind: str
    name: str = ""
    text: str = ""


def _read(text: str) -> str:
    """Without the white space that a browser folds away."""
    return _SPACE.sub(" ", text).strip(" ")


def _decoded(text: str) -> str:
    # Python drops a reference to a control character, and refuses one of thousands of digits.
    return (
        re.sub(r"&#?\w{1,32};?", lambda match: unescape(match[0]) or "\ufffd", text) if "&" in text else text
    )


def _attribute(name: str, value: str) -> str:
    if name == "href":  # Saving a page puts its address before each anchor.
        value = re.sub(r"^(?:file|https?):[^#]*(?=#)", "", value)
    return f"{name}={_read(_decoded(value))}"


@lru_cache(8192)  # Pages repeat a few pieces thousands of times.
def _token(piece: str, in_style: bool) -> Token:
    if piece[0] != "<":
        return Token("text", "", _read(piece if in_style else _decoded(piece)))
    if not (tag := re.match(r"</?([a-zA-Z][a-zA-Z0-9]*)", piece)):
        return Token("stray", "", piece)
    name, found = tag[1].lower(), _ATTRIBUTE.findall(piece, tag.end())
    text = " ".join(sorted(_attribute(key.lower(), "".join(value)) for key, *value in found))
    if piece.startswith("</"):
        return Token("end", name, text)
    return Token("empty" if piece.endswith("/>") or name in _VOID else "open", name, text)


def tokens(page: str) -> Iterator[Token]:
    """Every tag and text of a page, in one spelling."""
    raw, in_body = "", False
    for piece in _PIECE.findall(page):
        kind, name, text = token = _token(piece, raw == "style")
        if name:
            if raw or in_body or name != "meta" or not _SAVED.fullmatch(text):
                yield token
            in_body |= name == "body"
            if not raw and name in _RAW:
                raw = name
            elif name == raw and kind == "end":
                raw = ""
        elif text and (raw or not piece.startswith("<!")):
            yield token


def of_page(page: str) -> str:
    """Of a page whose data element has been emptied."""
    return _digest(list(tokens(page)))


def of_data(data: Mapping[str, Any]) -> str:
    """Of all but the seals. The order of keys does not count, nor do a number's digits after the ninth."""

    def plain(value: Any) -> Any:
        if isinstance(value, dict):
            return {name: plain(item) for name, item in value.items()}
        if isinstance(value, list):
            return [plain(item) for item in value]
        return float(f"{value:.9g}") + 0.0 if type(value) in (int, float) else value

    return _digest(plain({name: value for name, value in data.items() if name not in KEYS}))


def _digest(value: object) -> str:
    from hashlib import sha256  # It is slow to load, and a plain check seals nothing.

    return sha256(json.dumps(value, sort_keys=True, check_circular=False).encode()).hexdigest()


def lines(page: str) -> list[str]:
    """The page's text, a row or paragraph at a time."""
    found: list[list[str]] = [[]]
    for kind, name, text in tokens(page):
        if kind == "open" and name in _ROWS:
            found.append([])
        elif not name:
            found[-1].append(text)
    return [" ".join(words) for words in found if words]
