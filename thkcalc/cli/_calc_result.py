"""One working of `thkcalc calc`, as text, JSON or CSV."""

import json
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from thkcalc._core import display, terminal
from thkcalc._core.messages import say
from thkcalc.formula import NotationName, Working, symbol
from thkcalc.units import Quantity

_MOST_TERMS = 50  # a longer spectrum is not written out


def result_name(working: Working) -> str:
    return working.solved_for or working.formula.result.name


def one_result(working: Working, form: str) -> Iterable[str]:
    if form == "json":
        whole = {**as_json(working), "latex": _line(working, "latex")}
        return [json.dumps(whole, indent=2, allow_nan=False), "\n"]
    if form == "csv":
        unit = f" [{working.variable.unit}]" if working.variable.unit else ""
        return [f"\ufeff{result_name(working)}{unit}\r\n{working.value!r}\r\n"]
    return [_as_text(working), "\n"]


def _rows(working: Working) -> int:
    return len(next(iter(working.inputs.values()))) if working.formula.spectrum else 1


def _line(working: Working, notation: NotationName = "text") -> str:
    if _rows(working) <= _MOST_TERMS:
        return working.line(notation)
    first = {name: column[:1] for name, column in working.inputs.items()}
    return f"{working.formula.equation(notation)} = {replace(working, inputs=first).sides(notation)[-1]}"


def as_json(working: Working) -> dict[str, object]:
    """The quantity, with the working beside it."""
    formula, inputs = working.formula, dict[str, object]()
    for name, value in working.inputs.items():
        unit = formula.inputs.get(name, formula.result).unit
        if not formula.spectrum:
            inputs[name] = Quantity(value, unit).as_json()
        elif len(value) <= _MOST_TERMS:
            inputs[name] = [Quantity(item, unit).as_json() for item in value]
    return {
        **working.quantity.as_json(),
        "name": result_name(working),
        "id": formula.id,
        "revision": formula.revision,
        "inputs": inputs,
        **({"rows": _rows(working)} if formula.spectrum else {}),
        "working": _line(working),
    }


def _as_text(working: Working) -> str:
    formula, rows = working.formula, []
    for name, value in working.inputs.items():
        variable = formula.inputs.get(name, formula.result)
        if _rows(working) > 6:
            shown = say("calc.rows", count=_rows(working))
        else:
            column = value if formula.spectrum else [value]
            shown = ", ".join(display.quantity(item, variable.unit, "given") for item in column)
        rows.append((symbol(variable.symbol, "text"), str(variable.label), shown))
    answer = display.quantity(working.value, working.variable.unit, working.rounding)
    is_exact = display.rounded(working.value, working.rounding) == Decimal(f"{working.value:.12g}")
    if working.rounding in ("down", "up") and not is_exact:
        answer = say(f"calc.rounded_{working.rounding}", value=answer)
    paragraphs = [
        say("calc.heading", title=formula.title, id=formula.id, revision=formula.revision),
        terminal.table(rows, indent=2),
        f"  {_line(working)}",
        say("common.at_field", field=working.variable.label, problem=answer),
    ]
    return "\n\n".join(paragraphs)
