"""What every layer uses: messages, the display of numbers, sources and limits."""

import copyreg
from types import MappingProxyType
from typing import Any


def _read_only(entries: dict[Any, Any]) -> MappingProxyType[Any, Any]:
    return MappingProxyType(entries)


# Parts and results hold read-only mappings, which Python cannot pickle or copy by itself. Without this,
# a result could not come back from another process.
copyreg.pickle(MappingProxyType, lambda mapping: (_read_only, (dict(mapping),)))
