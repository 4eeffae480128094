"""The glossary's tables, from `docs/glossary.toml`."""

from typing import Any

from handbook import terms
from handbook.authoring import Page, escape, macro, markdown_table
from handbook.config import BuildError
from thkcalc._core.messages import LANGUAGES
from thkcalc._core.synonyms import subjects


@macro
def glossary(page: Page, group: str) -> str:
    """The terms of one group: each with its symbol, its names in the other languages and its meaning."""
    rows = [_row(page, key, entry) for key, entry in terms.read().items() if entry["group"] == group]
    if not rows:
        raise BuildError(f"docs/glossary.toml has no group {group}")
    header = [page.say(f"guidance.{name}") for name in ("term", "meaning")]
    return markdown_table(header, rows)


def _row(page: Page, key: str, entry: dict[str, Any]) -> list[str]:
    own = page.lang if page.lang in entry else "en"
    term = f'<strong id="term-{key.replace("_", "-")}">{escape(entry[own])}</strong>'
    if "symbol" in entry:
        term += f" ${entry['symbol']}$"
    languages = [lang for lang in LANGUAGES if lang in entry and lang != own]
    others = [f'<span lang="{lang}">{escape(entry[lang])}</span>' for lang in languages]
    meaning = entry["definition"].get(page.lang, entry["definition"]["en"])
    if key in subjects() and (names := subjects()[key].words.get(page.lang, [])[1:4]):
        meaning = f"{meaning} {page.say('guidance.also_called', names=names)}".replace("。 ", "。")
    return ["<br>".join([term, *others]), escape(meaning)]
