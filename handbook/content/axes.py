"""A whole axis on a page: its layout, inputs, results, checks and order, all from its design file.

An axis is named by its file in `examples/`, or in `docs/designs/` if it only serves a page.
"""

import base64
import json
import tomllib
from functools import cache
from typing import Any

from handbook.authoring import Page, escape, macro, markdown_table
from handbook.config import DOCS, ROOT
from handbook.content.catalog import Shown
from thkcalc import axis, sheet
from thkcalc._browser.files import for_form
from thkcalc._core import display


@cache
def _written(name: str) -> dict[str, Any]:
    own = DOCS / "designs" / f"{name}.toml"
    return tomllib.loads((own if own.exists() else ROOT / "examples" / f"{name}.toml").read_text("utf-8"))


@cache
def _checked(name: str) -> axis.Result:
    return axis.check(axis.from_dict(_written(name)))


@macro
def layout(page: Page, name: str) -> str:
    """The drawing of the calculation sheet."""
    svg = sheet.layout_svg(axis.from_dict(_written(name)))
    if svg is None:
        raise ValueError(f"{name} has no layout to draw")
    caption = escape(page.say("concepts.figure_layout"))
    return f'<figure class="drawing layout">{svg}<figcaption>{caption}</figcaption></figure>'


@macro
def axis_input(page: Page, name: str, path: str) -> Shown:
    """A number as the design gives it. In `path`, a list is counted from 0: `mass.0.at.2`."""
    entry: Any = _written(name)
    for step in path.split("."):
        entry = entry[int(step) if step.isdigit() else step]
    number, _, unit = str(entry).partition(" ")
    return Shown(float(number), unit)


@macro
def axis_result(page: Page, name: str, result: str, rounding: display.Rounding = "nearest") -> Shown:
    """A result to two figures, for prose. Round a capacity `down`, and a demand `up`."""
    found = _checked(name).results[result]
    return Shown(found.value, found.unit, rounding).to_figures(2)


@macro
def axis_checks(page: Page, name: str, ids: list[str]) -> str:
    """Some of the checks, with their margins."""
    checks = {check.id: check for check in _checked(name).checks}
    rows = []
    for check in (checks[id] for id in ids):
        if check.demand is None or check.capacity is None or check.margin is None:
            raise ValueError(f"{check.id} has no margin to show")
        demand = Shown(check.demand.value, check.demand.unit, "up").to_figures(3)
        capacity = Shown(check.capacity.value, check.capacity.unit, "down").to_figures(3)
        rows.append([escape(check.title), demand, capacity, Shown(check.margin, "", "down").to_figures(2)])
    header = (page.say(f"concepts.{key}") for key in ("check", "demand", "capacity", "margin"))
    return markdown_table(header, rows)


@macro
def axis_order(page: Page, name: str) -> str:
    rows = [[f"`{line.part}`", line.quantity] for line in _checked(name).order]
    return markdown_table([page.say("concepts.part_number"), page.say("concepts.quantity")], rows)


@macro
def axis_button(page: Page, name: str) -> str:
    """A button that opens the axis in the calculator."""
    design = base64.urlsafe_b64encode(json.dumps(for_form(_written(name))).encode()).decode().rstrip("=")
    text = page.say("concepts.open_axis")
    return page.calculator_link(text, f"design={design}", ".md-button .md-button--primary")
