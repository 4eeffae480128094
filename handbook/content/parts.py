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


@macro
def discrepancies(page: Page, family: str = "") -> str:
    """Each discrepancy in a box that opens: what the text has, what we use, and why."""
    boxes = []
    for item in parts.discrepancies():
        if family and not item.id.startswith(f"{family}-"):
            continue
        facts = {"found": item.found, "used": item.used, "why": item.why, "source": item.source}
        rows = [
            f"<dt>{page.say(f'site.{name}')} </dt><dd>{escape(text)} </dd>" for name, text in facts.items()
        ]
        note = f'<p class="source">{page.say("site.extraction")}</p>' if item.extraction else ""
        boxes.append(
            f'<details class="note facts" id="{item.id}"><summary>{escape(item.title)} </summary>'
            f"<dl>{''.join(rows)}</dl>{note}</details>"
        )
    return "\n\n".join(boxes)
