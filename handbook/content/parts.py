"""A part's data, and the catalog's discrepancies."""

from handbook.authoring import Page, escape, macro
from handbook.content.catalog import Shown
from thkcalc import parts
from thkcalc._io.catalog import declaration, series_folders


@macro
def datum(page: Page, number: str, name: str) -> Shown | str:
    found = parts.resolve(number).data[name]
    if isinstance(found.value, float):
        return Shown(found.value, found.unit, inferred=found.status == "inferred")
    return escape(found)


def _touches(item: parts.Discrepancy, family: str) -> bool:
    """Whether it is in the family's catalog, or names one of its models."""
    prefixes = tuple(declaration(family)["prefixes"]) if family in series_folders() else ()
    named = any(pattern.startswith(prefixes) for pattern in item.parts)
    return named or item.source.publication == family or item.id.startswith(f"{family}-")


@macro
def discrepancies(page: Page, family: str = "") -> str:
    """Each discrepancy in a box that opens: what the text has, what we use, and why."""
    boxes = []
    for item in parts.discrepancies():
        if family and not _touches(item, family):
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
