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
from thkcalc import factors, parts
from thkcalc._browser.files import for_form
from thkcalc._browser.reference import from_part, typed
from thkcalc._browser.results import on_check
from thkcalc._browser.wording import declared
from thkcalc._core import display, limits
from thkcalc._core.messages import area
from thkcalc.axis import choice_label, template
from thkcalc.formula import Formula, Variable, formulas, symbol
from thkcalc.units import KIND_OF, KINDS

_EMPTY: dict[str, Any] = {"mass": [{}], "screw": {}, "guide": {}}
# Only answers to the form's first questions, and parts. An offset, a force or a motor would be overlooked,
# and slip into the design that a reader makes of it.
_OPENING: dict[str, Any] = {
    "motion": {
        "orientation": "horizontal", "stroke": "180 mm", "speed": "100 mm/s", "accel_time": "0.1 s",
        "cycles_per_minute": 6,
    },
    "mass": [{"mass": "20 kg"}],
    "require": {"life": "20000 h"},
    "guide": {
        "part": "HSR15A2SS+400L-II", "rails": 2, "blocks_per_rail": 2, "block_spacing": "100 mm",
        "rail_spacing": "120 mm",
    },
    "screw": {"part": "BNK1202-3RRG0+304LC5Y"},
}  # fmt: skip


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


def _element(page: Page, name: str, settings: object, content: str = "") -> str:
    return (
        f'<div class="calc {name}" data-search-exclude>{_json(settings)}{_not_running(page)}{content}</div>'
    )


@cache
def _example_pages() -> list[notebook.Notebook]:
    return [book for book in notebook.read_all() if (ROOT / "examples" / f"{book.name}.toml").exists()]


def _presets(page: Page) -> list[dict[str, Any]]:
    """The opening example, the starter of `thkcalc new`, the worked examples, and an empty design."""
    starter = tomllib.loads(template(page.lang))
    # A span belongs to one screw, and would rule out the others as soon as the stroke is changed.
    del starter["format"], starter["screw"]["span"]
    presets = [
        {"name": "opening", "title": page.say("calculator.opening"), "design": _OPENING},
        {"name": "starter", "title": starter["title"], "design": starter},
    ]
    for book in _example_pages():
        design = for_form(tomllib.loads((ROOT / "examples" / f"{book.name}.toml").read_text("utf-8")))
        title, address = book.title(page.lang), f"{page.home}{book.path}/"
        presets.append(
            {"name": book.name, "title": title, "page": address, "design": design | {"title": title}}
        )
    return [*presets, {"name": "empty", "title": page.say("calculator.empty"), "design": _EMPTY}]


def _first_paint(page: Page, answer: dict[str, Any]) -> str:
    """The opening result as plain HTML, until the scripts run. It would mislead beside any other design."""
    rows = "".join(
        f"<div><dt>{escape(row['title'])}</dt><dd>{escape(row['figures'] or row['status_text'])}</dd></div>"
        for row in answer["checks"]
    )
    return (
        f'<div class="calc-first"><div class="calc-verdict" data-status="{answer["verdict"]}">'
        f'<span class="calc-badge"><b>{escape(answer["verdict_text"])}</b></span>'
        f"<span>{escape(page.say('calculator.opening'))}<br>{escape(answer['summary'])}</span></div>"
        f'<dl class="calc-figures">{rows}</dl></div>'
        "<script>document.currentScript.previousSibling.hidden = Boolean(location.hash)"
        " || Object.keys(sessionStorage).some((key) => /^thkcalc .* draft/.test(key))</script>"
    )


@macro
def calculator(page: Page) -> str:
    _use(page, "axis")
    page.style("assets/css/calculator.css")
    answer = on_check(_OPENING)
    settings = {
        "keys": form.keys(),
        "needs": form.NEEDS,
        "presets": _presets(page),
        "opening": answer,
        "units": _units(each.unit for key in declared().values() for each in (key.variable, *key.others)),
        "limits": {"link": limits.LINK_LENGTH, "file": limits.SHEET_BYTES, "nesting": limits.NESTING},
        "words": _words(page, "controls", "calculator_page"),
    }
    return _element(page, "calc-axis-calculator", settings, _first_paint(page, answer))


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


def _field(name: str, variable: Variable) -> dict[str, Any]:
    """An input or the result of a formula. A factor that stands for a mounting is offered by its name."""
    field = {
        "name": name,
        "label": str(variable.label),
        "symbol": symbol(variable.symbol, "latex"),
        "unit": variable.unit,
    }
    if name not in factors.MOUNTED:
        return field
    names = declared()["screw.mounting"].choices
    values = [typed(getattr(factors.mounting(each), name), "") for each in names]
    return field | {
        "named": [(value, str(choice_label(each))) for value, each in zip(values, names, strict=True)]
    }


def _models() -> dict[str, list[str]]:
    catalogs = {"screw": parts.screws(), "guide": parts.guides()}
    return {kind: list(dict.fromkeys(part.model for part in found)) for kind, found in catalogs.items()}


@slot("formula")
def try_it(page: Page, formula: Formula) -> str:
    shared = ""
    if "assets/js/calculator/try.js" not in page.scripts:
        units = _units(item.unit for each in formulas() for item in (*each.inputs.values(), each.result))
        settings = {"units": units, "models": _models(), "words": _words(page, "controls")}
        shared = f'<div class="calc-try-settings" hidden>{_json(settings)}</div>\n\n'
    _use(page, "try")
    page.math()
    module, _, name = formula.id.partition(".")
    given = _cases()[module][name]["given"]
    columns = [
        [typed(value, variable.unit) for value in (given[key] if formula.spectrum else [given[key]])]
        for key, variable in formula.inputs.items()
    ]
    kind, from_catalog = from_part(formula)
    panel = {
        "id": formula.id,
        "spectrum": formula.spectrum,
        "inputs": [_field(key, item) for key, item in formula.inputs.items()],
        "result": _field("result", formula.result),
        "part": kind if from_catalog else None,
        "rows": [dict(zip(formula.inputs, row, strict=True)) for row in zip(*columns, strict=True)],
    }
    return (
        f'{shared}<details class="note calc calc-try" data-formula="{formula.id}" data-search-exclude>'
        f"<summary>{escape(page.say('calculator.try_it'))}</summary>{_json(panel)}"
        f'<div class="calc-try-body">{_not_running(page)}</div></details>'
    )
