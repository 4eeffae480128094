"""The reader's own catalogs. The page keeps each file as `{"name", "data"}`, with its bytes in Base64."""

from base64 import b64decode, b64encode
from collections.abc import Sequence
from functools import lru_cache

from thkcalc import axis
from thkcalc._browser.data import Json
from thkcalc._core import limits
from thkcalc._core.messages import InputError, Message, say
from thkcalc._io import files


def catalog_of(catalogs: Sequence[Json]) -> axis.Catalog:
    return _read(tuple((file["name"], file["data"]) for file in catalogs))


@lru_cache(maxsize=1)  # The same files come with every request.
def _read(catalogs: tuple[tuple[str, str], ...]) -> axis.Catalog:
    contents = [(name, b64decode(data)) for name, data in catalogs]
    for name, content in contents:
        files.check_size(len(content), limits.CATALOG_BYTES, name)
    return axis.read_catalog(contents)


def with_rows(design: Json, catalog: axis.Catalog) -> Json:
    """A design that names a row gets that row as its `ratings`, which a link, a file and a sheet keep."""
    problems: list[tuple[str, Message]] = []
    written = dict(axis.with_rows(design, catalog, problems))
    if problems:
        raise InputError(*problems)
    return written


def on_catalog(catalogs: Sequence[Json], design: Json) -> Json:
    """The parts in all the files, and the design with the rows that it names written out."""
    catalog = catalog_of(catalogs)
    rows = catalog.rows.values()
    return {
        "summary": say("catalogs.read", file=[file["name"] for file in catalogs], count=len(rows)),
        "notices": [str(notice) for notice in catalog.notices],
        "parts": {kind: [row.number for row in rows if row.kind == kind] for kind in ("screw", "guide")},
        "design": with_rows(design, catalog),
    }


def on_catalog_template() -> Json:
    return {"name": "parts.csv", "type": "text/csv", "data": b64encode(axis.catalog_template()).decode()}
