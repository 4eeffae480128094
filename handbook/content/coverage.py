"""How much the handbook holds, and the publications that it cites."""

from collections.abc import Callable, Sized

from handbook.authoring import Page, escape, macro, markdown_table
from handbook.content.validation import examples
from thkcalc import parts
from thkcalc._core.messages import area
from thkcalc._io import catalog
from thkcalc.formula import formulas

_COUNTED: dict[str, Callable[[], Sized]] = {
    "screws": parts.screws,
    "guides": parts.guides,
    "slides": parts.slides,
    "supports": parts.support_units,
    "formulas": formulas,
    "tables": catalog.table_names,
    "examples": examples,
}
# The messages of `sources` that name no publication.
_NOT_PUBLISHED = ("ours", "mechanics", "with_section", "with_heading", "with_page")


@macro
def count(page: Page, what: str) -> str:
    """How many screws, guides, slides, supports, formulas, tables or printed examples there are."""
    return str(len(_COUNTED[what]()))


@macro
def publications(page: Page) -> str:
    """Every publication that a citation can name, with its edition and what we take from it."""
    uses: dict[str, list[str]] = {}  # by title, since two names can cite one book
    for name in area("sources"):
        if name not in _NOT_PUBLISHED:
            uses.setdefault(page.say(f"sources.{name}"), []).append(page.say(f"publications.{name}"))
    rows = [[escape(title), "<br>".join(map(escape, texts))] for title, texts in uses.items()]
    return markdown_table([page.say("site.source"), page.say("publications.column_use")], rows)
