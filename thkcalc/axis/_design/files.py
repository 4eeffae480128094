"""From a file, a text or a mapping to a design, with all of its faults reported together."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, cast

from thkcalc import units
from thkcalc._core import limits
from thkcalc._core.messages import InputError, Message, require
from thkcalc._io import textfile, tomlfile
from thkcalc.axis._design.catalog import Catalog, CatalogLike, as_catalog, with_rows
from thkcalc.axis._design.conflicts import conflicts
from thkcalc.axis._design.duty import Motion
from thkcalc.axis._design.life import with_plain_life
from thkcalc.axis._design.reader import Reader
from thkcalc.axis._design.schema import Problem
from thkcalc.axis._design.sections import FORMAT, Conditions, Design, Drive, Motor, Require

DesignLike = Design | Mapping[str, Any] | str | os.PathLike[str]
_ABSENT = ("design.missing", "design.no_speed", "design.no_part", "design.needed_with")
# A key or a heading in other than Latin letters, which TOML allows only in quotes.
_FOREIGN_KEY = re.compile(r"(?m)^([ \t]*[\[【]{0,2})(\w{0,40}[^\W\0-\x7f]\w{0,40})(?=[ \t]*[=＝\]】])")


def load(path: str | os.PathLike[str], *, encoding: str | None = None, catalog: CatalogLike = ()) -> Design:
    """Read a design file. Its encoding is detected unless `encoding` names it.

    `catalog` is the path of your own catalog, or several, whose parts the design may then name.
    """
    return _load(path, encoding, False, as_catalog(catalog))


def loads(text: str, *, catalog: CatalogLike = ()) -> Design:
    """Read the text of a design file."""
    require(str, text=text)
    return from_dict(_parse(text), catalog=catalog)


def from_dict(document: Mapping[str, Any], *, catalog: CatalogLike = ()) -> Design:
    """Read a design from nested dictionaries, written as in a file: `{"motion": {"stroke": "140 mm"}}`."""
    return _build(document, False, as_catalog(catalog))


def as_design(
    given: DesignLike, *, needs_parts: bool, encoding: str | None = None, catalog: CatalogLike = ()
) -> Design:
    """The design to check or to select for. Only a check needs every part to be named."""
    own = as_catalog(catalog)
    if isinstance(given, str | os.PathLike):
        return _load(given, encoding, needs_parts, own)
    if not isinstance(given, Design):
        return _build(given, needs_parts, own)
    if own.rows:
        given = _with_catalog(given, own)
    if needs_parts and (problems := list(_unnamed(given.document))):
        raise InputError(*problems)
    return given


def _load(path: str | os.PathLike[str], encoding: str | None, needs_parts: bool, catalog: Catalog) -> Design:
    require((str, os.PathLike), path=path)
    require((str, type(None)), encoding=encoding)
    text = textfile.read(path, encoding, limit=limits.DESIGN_BYTES)
    design = _build(_parse(text.text), needs_parts, catalog)
    return replace(design, notices=(text.notice, *design.notices)) if text.notice else design


def _parse(text: str) -> dict[str, Any]:
    try:
        return tomlfile.parse(text)
    except InputError:
        # With its Chinese keys in quotes, the file gets as far as the reader, which names the English ones.
        quoted, count = _FOREIGN_KEY.subn(r'\1"\2"', text)
        if not count:
            raise
    return tomlfile.parse(quoted)


def _build(document: Mapping[str, Any], needs_parts: bool, catalog: Catalog) -> Design:
    if not isinstance(document, Mapping):
        raise InputError(Message("design.not_a_design"))
    reader = Reader(Design)
    document = with_rows(units.as_written(document), catalog, reader.problems)
    values = reader.read(document)
    if values.get("format", FORMAT) > FORMAT:
        raise InputError(Message("design.newer", given=values["format"], known=FORMAT), field="format")
    empty: dict[str, Any] = {
        "motion": Motion(),
        "conditions": Conditions(),
        "require": Require(),
        "drive": Drive(),
        "motor": Motor(),
    }
    design = Design(**empty | values)
    faulty = {field for field, _ in reader.problems}
    problems = [*reader.problems, *(item for item in conflicts(design, faulty) if item[0] not in faulty)]
    if needs_parts:
        problems += _unnamed(document)
    try:
        doubts = tuple(units.readings(reader.numbers))
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(*_without_echoes(problems))
    design = replace(design, document=document, inputs=tuple(reader.inputs), notices=doubts, doubts=doubts)
    return with_plain_life(_with_catalog(design, catalog))


def _with_catalog(design: Design, catalog: Catalog) -> Design:
    notices, doubts = design.notices + catalog.notices, design.doubts + catalog.doubts
    return replace(design, catalog=tuple(catalog.rows.values()), notices=notices, doubts=doubts)


def _without_echoes(problems: list[Problem]) -> list[Problem]:
    """A key that was given by its Chinese label is not asked for again, in that same word."""
    meant = {
        re.sub(r"[^.]*$", name, field, count=1)
        for field, message in problems
        if message.key == "design.english_key"
        for name in cast(list[str], message.args["near"])
    }
    return [
        (field, message)
        for field, message in problems
        if not (message.key in _ABSENT and (field in meant or field.partition(".")[0] in meant))
    ]


def _unnamed(document: Mapping[str, Any]) -> Iterator[Problem]:
    """What a check needs and a selection does not."""
    for family in ("screw", "guide", "slide"):
        section = document.get(family)
        if isinstance(section, Mapping) and not {"part", "ratings"} & set(section):
            yield f"{family}.part", Message("design.no_part")
    if "guide" in document and "slide" in document:
        yield "slide", Message("design.guide_and_slide")
