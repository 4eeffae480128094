"""One formula tried, and one part number explained."""

from thkcalc._browser.data import Json
from thkcalc._core import display
from thkcalc._core.messages import InputError, Message
from thkcalc.factors import named_factor
from thkcalc.formula import get
from thkcalc.units import plain, readings


def on_formula(id: str, rows: list[dict[str, str]]) -> Json:
    """`rows` holds the typed inputs: one row, or for a spectrum any number."""
    formula = get(id)
    columns: dict[str, list[float]] = {name: [] for name in formula.inputs}
    faults: list[tuple[str, Message]] = []
    for index, row in enumerate(rows):
        for name, variable in formula.inputs.items():
            try:
                if not (text := plain(row.get(name, ""))):
                    raise InputError(Message("calculator.form_design_missing"))
                columns[name].append(variable.read(named_factor(name, text) or text))
            except InputError as error:
                faults += error.at(f"{name}[{index}]" if formula.spectrum else name).problems
    if faults:
        raise InputError(*faults)
    doubts = readings(
        (f"{name}[{index}]" if formula.spectrum else name, variable, row[name])
        for index, row in enumerate(rows)
        for name, variable in formula.inputs.items()
    )
    working = formula.work(None, **{name: c if formula.spectrum else c[0] for name, c in columns.items()})
    return {
        "label": str(working.variable.label),
        "text": display.quantity(*working.quantity, working.rounding),
        "latex": working.latex,
        "notices": [str(notice.args["problem"]) for notice in doubts],
    }


def on_part(text: str) -> Json:
    from thkcalc.parts import resolve

    return {"html": resolve(text).as_html()}
