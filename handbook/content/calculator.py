"""The axis calculator, the panels under the formulas, and the part number decoders.

Each is an element with its settings as JSON, from which `docs/assets/js/calculator/` builds the controls.
"""

import json
import tomllib
from collections.abc import Iterable
from functools import cache
from typing import Any

from handbook import form, notebook
from handbook.authoring import Page, escape, macro, slot
from handbook.config import ROOT
from thkcalc import parts
from thkcalc._browser.files import for_form
from thkcalc._browser.wording import declared
from thkcalc._core import display, limits
from thkcalc._core.messages import area
from thkcalc.axis import template
from thkcalc.formula import Formula, Variable, formulas, symbol
from thkcalc.units import KIND_OF, KINDS

_EMPTY: dict[str, Any] = {"motion": {}, "mass": [{}], "screw": {}, "guide": {}}


def _words(page: Page, *areas: str) -> dict[str, str]:
    """Whole areas of messages. Their slots are filled in the browser."""
    return {key: text for name in areas for key, text in area(name, page.lang).items()}


def _units(wanted: Iterable[str]) -> dict[str, dict[str, str]]:
    """For each wanted unit, itself and the others of its kind, each with its printed form."""
    return {
        unit: {each: display.unit_text(each) for each in (unit, *KINDS[KIND_OF[unit]])}
        for unit in sorted(set(wanted))
        if unit
    }


def _json(settings: object) -> str:
    # These would end the element, or pass for math or a macro.
    text = json.dumps(settings, ensure_ascii=False, separators=(",", ":"))
    text = text.replace("<", "\\u003c").replace("$", "\\u0024")
    return f'<script type="application/json">{text}</script>'


def _use(page: Page, script: str) -> None:
    page.script(f"assets/js/calculator/{script}.js")
    page.style("assets/css/controls.css")


def _not_running(page: Page) -> str:
    """What stays in view if the scripts never run."""
    return f'<p class="calc-not-running">{escape(page.say("calculator.not_running"))}</p>'


def _element(page: Page, name: str, settings: object) -> str:
    return f'<div class="calc {name}" data-search-exclude>{_json(settings)}{_not_running(page)}</div>'


@cache
def _example_pages() -> list[notebook.Notebook]:
    return [book for book in notebook.read_all() if (ROOT / "examples" / f"{book.name}.toml").exists()]


def _presets(page: Page) -> list[dict[str, Any]]:
    """The opening example, the worked examples, and an empty design."""
    opening = tomllib.loads(template(page.lang))
    # These only restate defaults, and would lengthen the form that a reader first meets.
    motion, mass = opening["motion"], opening["mass"][0]
    del opening["format"], opening["conditions"], motion["decel_time"], motion["drive_at"], mass["during"]
    # A span belongs to one screw, and would rule out the others as soon as the stroke is changed.
    del opening["screw"]["span"]
    presets = [{"name": "opening", "title": opening["title"], "design": opening}]
    for book in _example_pages():
        design = for_form(tomllib.loads((ROOT / "examples" / f"{book.name}.toml").read_text("utf-8")))
        title, address = book.title(page.lang), f"{page.home}{book.path}/"
        presets.append(
            {"name": book.name, "title": title, "page": address, "design": design | {"title": title}}
        )
    return [*presets, {"name": "empty", "title": page.say("calculator.empty"), "design": _EMPTY}]


@macro
def calculator(page: Page) -> str:
    _use(page, "axis")
    page.style("assets/css/calculator.css")
    units = _units(["h", *(key.variable.unit for key in declared().values())])
    settings = {
        "keys": form.keys(),
        "needs": form.NEEDS,
        "presets": _presets(page),
        "units": units | {"h": units["h"] | {"km": "km"}},  # a life is a time or a distance
        "limits": {"link": limits.LINK_LENGTH, "file": limits.SHEET_BYTES, "nesting": limits.NESTING},
        "words": _words(page, "controls", "calculator_page"),
    }
    return _element(page, "calc-axis-calculator", settings)


@macro
def decoder(page: Page, example: str) -> str:
    """A box that explains a part number. It starts with `example`."""
    _use(page, "decoder")
    parts.resolve(example)
    settings = {"example": example, "words": _words(page, "controls")}
    return _element(page, "calc-decoder", settings)


@cache
def _cases() -> dict[str, Any]:
    """The known value that the tests hold for each formula. Its panel starts with those inputs."""
    return tomllib.loads((ROOT / "tests" / "data" / "formula_cases.toml").read_text("utf-8"))


def _typed(value: float, variable: Variable) -> str:
    return f"{value:.12g} {variable.unit}".strip()


@slot("formula")
def try_it(page: Page, formula: Formula) -> str:
    shared = ""
    if "assets/js/calculator/try.js" not in page.scripts:
        units = _units(item.unit for each in formulas() for item in each.inputs.values())
        settings = {"units": units, "words": _words(page, "controls")}
        shared = f'<div class="calc-try-settings" hidden>{_json(settings)}</div>\n\n'
    _use(page, "try")
    page.math()
    module, _, name = formula.id.partition(".")
    given = _cases()[module][name]["given"]
    columns = [
        [_typed(value, variable) for value in (given[key] if formula.spectrum else [given[key]])]
        for key, variable in formula.inputs.items()
    ]
    panel = {
        "id": formula.id,
        "spectrum": formula.spectrum,
        "inputs": [
            {"name": key, "label": str(item.label), "symbol": symbol(item.symbol, "latex"), "unit": item.unit}
            for key, item in formula.inputs.items()
        ],
        "rows": [dict(zip(formula.inputs, row, strict=True)) for row in zip(*columns, strict=True)],
    }
    return (
        f'{shared}<details class="note calc calc-try" data-formula="{formula.id}" data-search-exclude>'
        f"<summary>{escape(page.say('calculator.try_it'))}</summary>{_json(panel)}"
        f'<div class="calc-try-body">{_not_running(page)}</div></details>'
    )
