"""The units that the reader accepts, and the limits that it enforces."""

from handbook.authoring import Page, escape, macro, markdown_table
from thkcalc._core import limits
from thkcalc._core.display import unit_text
from thkcalc.units import KINDS


@macro
def accepted_units(page: Page) -> str:
    rows = [
        (page.say(f"units.kind_{kind}").capitalize(), escape(", ".join(map(unit_text, units))))
        for kind, units in KINDS.items()
        if kind != "number"
    ]
    return markdown_table([page.say("units.heading_kind"), page.say("units.heading_units")], rows)


@macro
def limit(page: Page, name: str) -> str:
    value = getattr(limits, name)
    return f"{value / 1e6:g}\xa0MB" if name.endswith("BYTES") else f"{value:,}".replace(",", "\xa0")
