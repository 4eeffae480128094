"""The seal of version 1.0.0. Filed sheets hold its digest, so the way that is made must not change.

It covers a page's text and opening tags. A new page has it too, so that 1.0.0 can verify that.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import unescape

from thkcalc.sheet._formats import seal

VERSION = "1.0.0"
_TOKEN = re.compile(r"<[^<>]*+>|<?[^<]*+")
_TAG = re.compile(r"<([a-zA-Z][\w-]*+)")
_ATTRIBUTE = re.compile(r"""([^\s"'=<>/]++)(?:\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|([^\s"'>]++)))?""", re.ASCII)
# Browsers add to these when they save a page.
_UNSEEN = ("html", "head", "meta")
_AS_WRITTEN = re.compile(
    r"html lang=[\w-]+|head |meta content=width=device-width, initial-scale=1 name=viewport", re.ASCII
)


def _read(text: str) -> str:
    # Python refuses to convert thousands of digits. No character has a number of even ten.
    return " ".join(unescape(re.sub(r"&#\d{10,}", "\ufffd", text)).split())


@lru_cache(8192)  # Pages repeat a few tags thousands of times.
def _spelled(token: str) -> tuple[str, str] | None:
    if token[:1] != "<" or token[-1] != ">":
        return ("", text) if (text := _read(token)) else None
    if (tag := _TAG.match(token)) and (name := tag[1].lower()) not in _UNSEEN:
        found = _ATTRIBUTE.findall(token, tag.end())
        return name, " ".join(sorted(f"{key.lower()}={_read(''.join(value))}" for key, *value in found))
    return None


def _tokens(page: str) -> Iterator[tuple[str, str]]:
    """Each opening tag with its attributes, and each text, in one spelling."""
    return filter(None, map(_spelled, _TOKEN.findall(page)))


def digest(page: str, version: str) -> str:
    """Of a page without its data. The version is left out, since the data states it."""
    shown = "\n".join(f"{tag}>{text}" for tag, text in _tokens(seal.OPENING.sub("", page)))
    from hashlib import sha256  # It is slow to load, and a plain check seals nothing.

    return sha256(shown.replace(f"thkcalc {version}", "thkcalc").encode(errors="replace")).hexdigest()


def has_mark(page: str) -> bool:
    """Whether the page says that it has the later seal."""
    return any(tag == "main" and seal.MARK in text for tag, text in _tokens(page))


def is_plain(page: str) -> bool:
    """Whether all that the digest leaves out is as 1.0.0 wrote it.

    That is: no text in angle brackets, each end tag in its turn, and nothing added to the unseen tags.
    """
    inside: list[str] = []
    for kind, name, text in seal.tokens(page):
        if kind == "open":
            inside.append(name)
        if kind == "stray" or (kind == "end" and (text or not inside or inside.pop() != name)):
            return False
        if kind != "end" and name in _UNSEEN and not _AS_WRITTEN.fullmatch(f"{name} {text}"):
            return False
        if kind != "end" and name == "script" and text != f"id={seal.DATA_ID} type=application/json":
            return False
    return not inside
