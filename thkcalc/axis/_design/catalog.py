"""A user's own catalog. Each row is a `[screw.ratings]` or a `[guide.ratings]`, and enters a design as one.

So the checks never ask where a part came from, and a design that names a row carries it from then on.
"""

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import PurePath
from typing import Any, NamedTuple

from thkcalc import parts
from thkcalc._core import limits
from thkcalc._core.messages import InputError, Message, excerpt, require
from thkcalc._io import files
from thkcalc.axis._design.ratings import RECORDS
from thkcalc.axis._design.schema import Problem, keys
from thkcalc.parts import OwnPart


class Catalog(NamedTuple):
    """The rows of all files by their normalized names, and what the reader had to guess or passed over."""

    rows: Mapping[str, OwnPart] = {}
    notices: tuple[Message, ...] = ()

    @property
    def doubts(self) -> tuple[Message, ...]:
        """The notices about a number with two readings, which a sheet repeats."""
        return tuple(notice for notice in self.notices if notice.key == "catalogs.assumed")


CatalogLike = files.FilePath | Sequence[files.FilePath] | Catalog


def as_catalog(given: CatalogLike) -> Catalog:
    """The catalog in one file, or in several."""
    if isinstance(given, Catalog):
        return given
    paths: Any = given if isinstance(given, list | tuple) else [given]
    for path in paths:
        require((str, os.PathLike), catalog=path)
    return read_catalog((PurePath(path).name, files.read(path, limit=limits.CATALOG_BYTES)) for path in paths)


def read_catalog(contents: Iterable[tuple[str, bytes]]) -> Catalog:
    """From each file's name and bytes. The faults of all files are reported together."""
    rows: dict[str, OwnPart] = {}
    notices: list[Message] = []
    problems: list[Problem] = []
    for name, content in contents:
        from thkcalc.axis._design import catalog_file  # Most runs need no reader of tables.

        try:
            notices += catalog_file.read(excerpt(name), content, rows)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return Catalog(rows, tuple(notices))


def catalog_template() -> bytes:
    """The CSV file that `thkcalc new` writes."""
    from thkcalc.axis._design import catalog_file

    return catalog_file.template()


def of_own(part: OwnPart) -> Any:
    """A row as the record that the checks see."""
    return RECORDS[part.kind](name=part.number, catalog=part.place, **part.values)


def typed_ratings(part: OwnPart) -> dict[str, str]:
    """A row as it would be typed under `ratings`."""
    typed = {"name": part.number, "catalog": part.place}
    for name, value in part.values.items():
        if isinstance(value, float):
            variable = keys(RECORDS[part.kind])[name].variable
            digits = f"{value:.12g}"
            if re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", digits):
                digits += "0"  # With three decimals, the point could be one that marks thousands.
            value = digits if variable.bare else f"{digits} {variable.unit}"
        typed[name] = value
    return typed


def with_rows(document: Mapping[str, Any], catalog: Catalog, problems: list[Problem]) -> Mapping[str, Any]:
    """The document with each part from the catalog written out. Its own `ratings` may fill a row's gaps."""
    found = dict(document)
    for family, part in _named(document, catalog):
        section = {key: value for key, value in document[family].items() if key != "part"}
        added, row = section.get("ratings", {}), typed_ratings(part)
        if part.kind != family:
            problems.append((f"{family}.part", Message(f"design.not_a_{family}", number=part.number)))
            found[family] = section | {"ratings": {}}
        elif isinstance(added, Mapping):
            twice = Message("design.both", other=part.place)
            problems += [(f"{family}.ratings.{name}", twice) for name in added if name in row]
            found[family] = section | {"ratings": {**row, **added}}
    return found


def _named(document: Mapping[str, Any], catalog: Catalog) -> Iterator[tuple[str, OwnPart]]:
    for family in RECORDS:
        section = document.get(family)
        name = section.get("part") if isinstance(section, Mapping) else None
        if isinstance(name, str) and (part := catalog.rows.get(parts.normalize(name))):
            yield family, part
