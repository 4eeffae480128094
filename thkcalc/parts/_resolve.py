"""From what a person typed to a part, or to the reason why there is none."""

import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc._io.catalog import declaration
from thkcalc.parts import _guides, _screws, _slides
from thkcalc.parts._guides import Guide
from thkcalc.parts._screws import Screw, SupportUnit
from thkcalc.parts._series import folder_of
from thkcalc.parts._slides import Slide

MAX_LENGTH = 200
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−⁃ー─_", "-"))


class _Grammar(NamedTuple):
    """How one form of part number is read, and how our models are ranked against one that we lack."""

    parse: Callable[[str], Screw | SupportUnit | Guide | Slide | None]
    distances: Callable[[str, str, str], dict[str, tuple[float, ...]]]


# By the name that a series gives as its `grammar`.
_GRAMMARS = {
    "guides": _Grammar(_guides.parse, _guides.distances),
    "screws": _Grammar(_screws.parse, _screws.distances),
    "slides": _Grammar(_slides.parse, _slides.distances),
}


def normalize(text: str) -> str:
    """`text` in plain capitals, without spacing, invisible characters or the words around a part number."""
    plain = unicodedata.normalize("NFKC", text).translate(_DASHES).upper()
    plain = "".join(char for char in plain if not char.isspace() and unicodedata.category(char) != "Cf")
    plain = re.sub(r"^THK[-:]?|型$", "", plain)
    return re.sub(r"^([A-Z]+)-(?=[0-9])", r"\1", plain)


def resolve(text: str) -> Screw | SupportUnit | Guide | Slide:
    """The part that a full part number or a bare model names.

    Case, spacing, full-width characters, the kind of dash, a leading `THK` and a trailing `型` do not
    matter. One part is never substituted for another.

    Raises:
        InputError: The part is outside the catalogs or cannot be ordered. The error says why.
    """
    if not isinstance(text, str):
        raise InputError(Message("parts.not_text", given=excerpt(text)))
    if len(text) > MAX_LENGTH:
        raise InputError(Message("parts.too_long", given=excerpt(text)))
    plain = normalize(text)
    if not plain:
        raise InputError(Message("parts.empty"))
    if folder := folder_of(plain):
        grammar = _GRAMMARS[declaration(folder)["grammar"]]
        if part := grammar.parse(plain):
            return part
    if near := _nearest(plain):
        raise InputError(Message("parts.outside", given=excerpt(text.strip()), nearest=near))
    raise InputError(Message("parts.unknown", given=excerpt(text.strip()), guides=_guides.prefixes()))


def find(text: str) -> Screw | SupportUnit | Guide | Slide | None:
    """As `resolve`, but None for anything that is not one of our parts, and without looking for a reason."""
    plain = normalize(text)
    if folder := folder_of(plain):
        with suppress(InputError):
            return _GRAMMARS[declaration(folder)["grammar"]].parse(plain)
    return None


def _nearest(plain: str) -> list[str]:
    """Up to three of our models that are nearest in size to a part of the same kind."""
    match = re.match(r"([A-Z]+)([0-9]{1,5})([A-Z]*)", plain)
    if not match:
        return []
    letters, digits, suffix = match.groups()
    distances: dict[str, tuple[float, ...]] = {}
    for grammar in _GRAMMARS.values():
        distances |= grammar.distances(letters, digits, suffix)
    return sorted(distances, key=lambda model: distances[model])[:3]
