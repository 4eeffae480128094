"""Whether a sheet was edited after it was written, and where."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from thkcalc import axis
from thkcalc.sheet._formats import first_seal, json as json_format, seal
from thkcalc.sheet._read import Filed


class Edit(NamedTuple):
    """A place, what the sheet has there, and what it should have."""

    place: str
    sheet: Any
    fresh: Any


def is_sealed(filed: Filed) -> bool:
    """Whether the sheet must have today's seals: it has one, or anything else that came with them."""
    data = filed.data
    later = {"seal", "page_seal", "order"} & set(data) or "drive.peak_force" in data["results"]
    return bool(later) or data["thkcalc"] != first_seal.VERSION or first_seal.has_mark(filed.page or "")


def page_edited(filed: Filed) -> bool:
    if filed.page is None:
        return False
    if is_sealed(filed):
        return seal.of_page(filed.page) != filed.data.get("page_seal")
    digest = first_seal.digest(filed.page, filed.data["thkcalc"])
    return digest != filed.data["page_digest"] or not first_seal.is_plain(filed.page)


def data_edited(filed: Filed) -> bool:
    return is_sealed(filed) and seal.of_data(filed.data) != filed.data.get("seal")


def in_page(filed: Filed, result: axis.Result) -> Iterator[Edit]:
    """The lines that differ from those of today's page."""
    from difflib import SequenceMatcher

    from thkcalc.sheet._formats import page as page_format

    shown = seal.lines(filed.page or "")
    fresh = seal.lines(page_format.shown(result, filed.lang, brief=filed.brief))
    if len(shown) == len(fresh):
        yield from (_words(old, new) for old, new in zip(shown, fresh, strict=True) if old != new)
    elif len(shown) + len(fresh) < 5000:  # Matching takes a time that grows with the square.
        for kind, start, end, first, last in SequenceMatcher(None, shown, fresh).get_opcodes():
            if kind != "equal":
                before = fresh[max(first - 1, 0)][-56:]
                yield Edit(
                    f"“{before}…”", " ".join(shown[start:end]) or None, " ".join(fresh[first:last]) or None
                )


def _words(shown: str, fresh: str) -> Edit:
    """The words that differ in one line, after those that lead up to them."""
    old, new = shown.split(), fresh.split()
    pairs = enumerate(zip(old, new, strict=False))
    start = next((n for n, pair in pairs if pair[0] != pair[1]), min(len(old), len(new)))
    while min(len(old), len(new)) > start and old[-1] == new[-1]:
        del old[-1], new[-1]
    lead = " ".join(new[max(start - 8, 0) : start])[-56:] or fresh[:24]
    return Edit(f"“{lead}…”", " ".join(old[start:]) or None, " ".join(new[start:]) or None)


def in_data(filed: Filed, result: axis.Result) -> Iterator[Edit]:
    """The entries that differ from today's, such as `advice[2]`."""
    fresh = json_format.data(result, filed.lang, brief=filed.brief, in_page=filed.page is not None)
    return _entries("", {name: value for name, value in filed.data.items() if name not in seal.KEYS}, fresh)


def _entries(place: str, stored: Any, fresh: Any) -> Iterator[Edit]:
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for name in fresh | stored:
            yield from _entries(f"{place}.{name}".lstrip("."), stored.get(name), fresh.get(name))
    elif isinstance(stored, list) and isinstance(fresh, list):
        for n in range(max(len(stored), len(fresh))):
            yield from _entries(
                f"{place}[{n + 1}]", *(side[n] if n < len(side) else None for side in (stored, fresh))
            )
    elif not json_format.same(stored, fresh):
        yield Edit(place, stored, fresh)
