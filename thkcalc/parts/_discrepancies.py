"""Places where the catalog text is damaged or contradicts itself."""

import tomllib
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache

from thkcalc._core.messages import Message, say
from thkcalc._core.sources import Source
from thkcalc._io.catalog import ROOT, series_folders
from thkcalc.parts._series import folder_of


@dataclass(frozen=True)
class Discrepancy:
    """A fault or oddity of the catalog text, and what we do about it.

    Attributes:
        id: A permanent name, such as `hdr-20r-row`.
        source: Where it is.
        title: Its subject.
        found: What the text has.
        used: What we use.
        why: The reason.
        extraction: Whether it probably arose when the text was extracted, and is not in THK's print.
        parts: The models that it touches, with `*` for any characters. Empty if it touches no part's data.
        symbols: If any are given, it touches only the part numbers that have one of them.
    """

    id: str
    source: Source
    title: Message
    found: Message
    used: Message
    why: Message
    extraction: bool = False
    parts: tuple[str, ...] = ()
    symbols: tuple[str, ...] = ()

    def explained(self, lang: str | None = None) -> list[str]:
        # What the text has, what we use and why, a line each.
        lines = [
            say("parts.labeled", lang, label=Message("parts.found"), text=self.found),
            say("parts.labeled", lang, label=Message("parts.used"), text=self.used),
            say("parts.labeled", lang, label=Message("parts.why"), text=self.why),
        ]
        if self.extraction:
            lines.append(say("parts.extraction", lang))
        return lines


def discrepancies() -> tuple[Discrepancy, ...]:
    """Every known discrepancy, catalog by catalog."""
    return tuple(item for folder in (*series_folders(), "general") for item in _in_folder(folder))


@cache
def _in_folder(folder: str) -> tuple[Discrepancy, ...]:
    path = ROOT / folder / "discrepancies.toml"
    entries = tomllib.loads(path.read_text("utf-8")) if path.exists() else {}
    return tuple(
        Discrepancy(
            name,
            Source(**entry["source"]),
            *_wording(name),
            extraction=entry["extraction"],
            parts=tuple(entry["parts"]),
            symbols=tuple(entry.get("symbols", ())),
        )
        for name, entry in entries.items()
    )


def _wording(name: str) -> tuple[Message, Message, Message, Message]:
    folder, _, subject = name.partition("-")
    key = f"{folder}.discrepancy_{subject.replace('-', '_')}"
    return Message(f"{key}_title"), Message(f"{key}_found"), Message(f"{key}_used"), Message(f"{key}_why")


def touching(model: str, symbols: set[str]) -> tuple[Discrepancy, ...]:
    """The discrepancies that touch a part of this model with these symbols in its number."""
    folder = folder_of(model)
    return tuple(
        item
        for item in (_in_folder(folder) if folder else ())
        if any(fnmatchcase(model, pattern) for pattern in item.parts)
        and (not item.symbols or symbols.intersection(item.symbols))
    )
