"""Which of two publications a row comes from.

A table such as `bnk/models` holds THK's leaflet of stock parts, which is the newer. Its twin
`bnk/models_2006` holds what only the General Catalog of 2006 has, and is read only when it is needed.
"""

from thkcalc._core.messages import Message
from thkcalc._core.sources import Source
from thkcalc.parts._record import Datum
from thkcalc.parts._rows import index


def current(stem: str, key: str) -> bool:
    """Whether the leaflet has this row."""
    return key in index(f"bnk/{stem}")


def listed(stem: str, key: str) -> bool:
    """Whether either publication has this row."""
    return current(stem, key) or key in index(f"bnk/{stem}_2006")


def holding(stem: str, key: str) -> str:
    """The name of the table that has this row."""
    return f"bnk/{stem}" if current(stem, key) else f"bnk/{stem}_2006"


def both(stem: str) -> list[str]:
    """The key of every row, the leaflet's first."""
    return [*index(f"bnk/{stem}"), *index(f"bnk/{stem}_2006")]


def edition_datum(source: Source) -> Datum:
    """The mark that a part of 2006 carries into lists and exports, which show no notes."""
    return Datum(Message("bnk.edition_2006"), "", "printed", Message("bnk.edition"), source)
