"""The glossary's tables, from `docs/glossary.toml`."""

import tomllib
from typing import Any

from handbook.authoring import Page, escape, macro, markdown_table
from handbook.config import DOCS, BuildError
from thkcalc._core.messages import LANGUAGES


@macro
def glossary(page: Page, group: str) -> str:
    """The terms of one group: each with its symbol, its names in the other languages and its meaning."""
    entries = tomllib.loads((DOCS / "glossary.toml").read_text("utf-8"))
    rows = [_row(page, key, entry) for key, entry in entries.items() if entry["group"] == group]
    if not rows:
        raise BuildError(f"docs/glossary.toml has no group {group}")
    header = [page.say(f"guidance.{name}") for name in ("term", "meaning")]
    return markdown_table(header, rows)


def _row(page: Page, key: str, entry: dict[str, Any]) -> list[str]:
    term = f'<strong id="term-{key.replace("_", "-")}">{escape(entry[page.lang])}</strong>'
    if "symbol" in entry:
        term += f" ${entry['symbol']}$"
    others = [f'<span lang="{lang}">{escape(entry[lang])}</span>' for lang in LANGUAGES if lang != page.lang]
    meaning = entry["definition"][page.lang]
    if "also" in entry and page.lang != "en":
        meaning += page.say("guidance.also_called", names=entry["also"])
    return ["<br>".join([term, *others]), escape(meaning)]
