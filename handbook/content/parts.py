"""A part's data, and the catalog's discrepancies."""

from handbook.authoring import Page, escape, macro
from handbook.content.catalog import Shown
from thkcalc import parts


@macro
def datum(page: Page, number: str, name: str) -> Shown | str:
    found = parts.resolve(number).data[name]
    if isinstance(found.value, float):
        return Shown(found.value, found.unit, inferred=found.status == "inferred")
    return escape(found)


def discrepancy_box(page: Page, item: parts.Discrepancy) -> str:
    """A box that opens: what the text has, what we use, and why."""
    facts = {"found": item.found, "used": item.used, "why": item.why, "source": item.source}
    rows = [f"<dt>{page.say(f'site.{name}')} </dt><dd>{escape(text)} </dd>" for name, text in facts.items()]
    note = f'<p class="source">{page.say("site.extraction")}</p>' if item.extraction else ""
    return (
        f'<details class="note facts" id="{item.id}"><summary>{escape(item.title)} </summary>'
        f"<dl>{''.join(rows)}</dl>{note}</details>"
    )


@macro
def discrepancies(page: Page, family: str = "") -> str:
    """Each discrepancy of a family, or of all."""
    chosen = [item for item in parts.discrepancies() if not family or item.id.startswith(f"{family}-")]
    return "\n\n".join(discrepancy_box(page, item) for item in chosen)
