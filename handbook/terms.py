"""The entries of the glossary."""

import tomllib
from functools import cache
from typing import Any

from handbook.config import DOCS


@cache
def read() -> dict[str, dict[str, Any]]:
    """Each entry of `docs/glossary.toml`, by its key."""
    file = DOCS / "glossary.toml"
    return tomllib.loads(file.read_text("utf-8")) if file.exists() else {}
