"""The formula reference, and the macros that show or run a formula in a page."""

import re

from handbook.authoring import Page, escape, macro, markdown_table, pages
from handbook.content.catalog import Shown, table
from thkcalc._core import display
from thkcalc._core.messages import say
from thkcalc.citation import cite
from thkcalc.factors import MOUNTED
from thkcalc.formula import MODULES, Formula, Variable, Working, formulas, get, symbol
from thkcalc.units import Quantity


def _argument(given: object) -> object:
    if isinstance(given, Shown):
        return Quantity(given.value, given.unit) if given.unit else given.value
    return [_argument(item) for item in given] if isinstance(given, list | tuple) else given


def _work(id: str, solve_for: str | None, values: dict[str, object]) -> Working:
    return get(id).work(solve_for, **{name: _argument(given) for name, given in values.items()})


def _target(page: Page, id: str) -> str:
    return page.link(f"formulas/{id.partition('.')[0]}", id)


def _panel(latex: str, note: str = "") -> str:
    parts = [
        '<div class="equation" markdown>',
        f"$$\n{latex}\n$$",
        note and f"{note}\n{{ .source }}",
        "</div>",
    ]
    return "\n\n".join(filter(None, parts))


def _symbols(page: Page, declared: Formula, full: bool) -> str:
    """What each symbol stands for. In full, also the argument's name and its valid range."""

    def row(name: str, variable: Variable) -> list[str]:
        unit = escape(display.unit_text(variable.unit)) or "–"
        cells = [f"${symbol(variable.symbol, 'latex')}$", escape(variable.label), unit]
        return [*cells, f"`{name}`", escape(variable.range)] if full else cells

    header = ["symbol", "meaning", "unit", *(["argument", "range"] if full else [])]
    rows = [row(name, variable) for name, variable in {"result": declared.result, **declared.inputs}.items()]
    return markdown_table([page.say(f"site.{name}") for name in header], rows)


@macro
def calc(page: Page, id: str, /, solve_for: str | None = None, **values: object) -> Shown:
    working = _work(id, solve_for, values)
    return Shown(working.value, working.variable.unit, working.rounding)


@macro
def worked(page: Page, id: str, /, solve_for: str | None = None, **values: object) -> str:
    return f"$$\n{_work(id, solve_for, values).latex}\n$$"


@macro
def formula(page: Page, id: str) -> str:
    return f"[{escape(get(id).title)}]({_target(page, id)})"


@macro
def equation(page: Page, id: str, symbols: bool = False) -> str:
    declared = get(id)
    if not page.above.rpartition("\n")[2]:
        shown = _panel(declared.latex, formula(page, id))
    else:  # Markdown is not read inside HTML that is indented, as in a list or an admonition.
        shown = f"$$\n{declared.latex}\n$$\n\n{formula(page, id)}\n{{ .source }}"
    return f"{shown}\n\n{_symbols(page, declared, full=False)}" if symbols else shown


def _constant(page: Page, number: str, unit: str) -> str:
    number = re.sub(r"\*\*(-?\d+)", lambda match: display.superscript(match[1]), number)
    unit = re.sub(r"\^(-?\d+)", lambda match: display.superscript(match[1]), display.unit_text(unit))
    return page.say("site.constant_unit", number=number, unit=unit)


def _entry(page: Page, declared: Formula) -> str:
    citation = cite(declared.id, lang=page.lang)
    constants = [_constant(page, number, unit) for number, unit in declared.constants.items()]
    facts = {
        "id": f"`{declared.id}`",
        "revision": f"`{declared.revision}`",
        "constants": escape(page.say("common.list_separator").join(constants)),
        "source": "<br>".join(map(escape, declared.sources)),
        "checked": escape(declared.checked),
    }
    parts = [
        f"## {escape(declared.title)} {{#{declared.id}}}",
        escape(declared.description),
        _panel(declared.latex),
        f'<div class="symbols" markdown>\n\n{_symbols(page, declared, full=True)}\n\n</div>',
        *(
            table(page, "general/mountings", ["mounting_name", name])
            for name in declared.inputs
            if name in MOUNTED
        ),
        page.slot("formula", declared),
        '<div class="facts" markdown>',
        *(f"{page.say(f'site.{name}')}\n:   {text}" for name, text in facts.items() if text),
        "</div>",
        f'??? quote "{page.say("site.cite")}"',
        f'    ``` {{ .text .citation data-search-exclude="true" }}\n    {citation.text}\n    ```',
    ]
    return "\n\n".join(filter(None, parts))


def _of(module: str) -> list[Formula]:
    return [declared for declared in formulas() if declared.id.startswith(f"{module}.")]


@macro
def formula_entries(page: Page, module: str) -> str:
    return "\n\n".join(_entry(page, declared) for declared in _of(module))


@macro
def formula_index(page: Page) -> str:
    """Every formula's name and ID, subject by subject."""
    header, parts = [page.say("site.formula"), page.say("site.id")], []
    for module in MODULES:
        parts.append(f"## {page.say(f'site.formulas_{module}')} {{#{module}}}")
        parts.append(
            markdown_table(header, ([formula(page, item.id), f"`{item.id}`"] for item in _of(module)))
        )
    return "\n\n".join(parts)


@pages
def reference(lang: str) -> dict[str, str]:
    return {
        f"formulas/{module}": f"# {say(f'site.formulas_{module}', lang)}\n\n"
        f"{escape(say(f'site.formulas_{module}_about', lang))}\n\n"
        f'{{{{ formula_entries("{module}") }}}}\n'
        for module in MODULES
    }
