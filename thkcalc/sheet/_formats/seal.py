"""A digest of what an HTML sheet shows, so that an edit of the page cannot go unnoticed.

Filed sheets hold this digest, so the way it is made is part of format 1 and must not change. It outlasts a
change of encoding, line ends or indentation, and saving from a browser. It is no signature.
"""

import re
from collections.abc import Iterator
from hashlib import sha256
from html import unescape

DATA_ID = "thkcalc-data"
_TOKEN = re.compile(r"<[^<>]*+>|<?[^<]*+")
_TAG = re.compile(r"<([a-zA-Z][\w-]*+)")
_ATTRIBUTE = re.compile(r"""([^\s"'=<>/]++)(?:\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|([^\s"'>]++)))?""", re.ASCII)
# Browsers add to these when they save a page.
_UNSEEN = ("html", "head", "meta")
_ROWS = ("p", "li", "tr", "div", "h1", "h2", "h3", "h4", "title", "style", "text", "figcaption")


def _read(text: str) -> str:
    # Python refuses to convert thousands of digits. No character has a number of even ten.
    return " ".join(unescape(re.sub(r"&#\d{10,}", "\ufffd", text)).split())


def _tokens(page: str) -> Iterator[tuple[str, str]]:
    """Each opening tag with its attributes, and each text, in one spelling."""
    for match in _TOKEN.finditer(page):
        token = match[0]
        if token[:1] != "<" or token[-1] != ">":
            if text := _read(token):
                yield "", text
        elif (tag := _TAG.match(token)) and (name := tag[1].lower()) not in _UNSEEN:
            found = _ATTRIBUTE.findall(token, tag.end())
            pairs = (f"{key.lower()}={_read(''.join(value))}" for key, *value in found)
            yield name, " ".join(sorted(pairs))


def digest(page: str, version: str) -> str:
    """Of a page without its data. The version is left out, since the data states it."""
    shown = "\n".join(f"{tag}>{text}" for tag, text in _tokens(page))
    return sha256(shown.replace(f"thkcalc {version}", "thkcalc").encode(errors="replace")).hexdigest()


def lines(page: str) -> list[str]:
    """The page's text, a row or paragraph at a time."""
    found: list[list[str]] = [[]]
    for tag, text in _tokens(page):
        if tag in _ROWS:
            found.append([])
        elif not tag:
            found[-1].append(text)
    return [" ".join(words) for words in found if words]
