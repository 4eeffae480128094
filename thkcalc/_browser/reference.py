"""One formula tried, and one part number explained."""

from thkcalc._browser.data import Json
from thkcalc._core import display
from thkcalc._core.messages import InputError, Message
from thkcalc.factors import named_factor
from thkcalc.formula import Formula, get
from thkcalc.units import plain, readings

# For the formulas of each subject: the kind of part, and the inputs that are such a part's values.
_FROM_PART = {
    "screw": ("screw", ("root_diameter", "ball_center_diameter", "dynamic_rating", "static_rating", "lead")),
    "motor": ("screw", ("lead", "diameter", "shaft_length")),
    "guide": ("guide", ("dynamic_rating", "static_rating", "block_length")),
}


def on_formula(id: str, rows: list[dict[str, str]], unknown: str = "result") -> Json:
    """`rows` holds the typed values: one row, or for a spectrum any number. `unknown` is what to find."""
    formula = get(id)
    given = {
        name: item for name, item in {**formula.inputs, "result": formula.result}.items() if name != unknown
    }
    columns: dict[str, list[float]] = {name: [] for name in given}
    faults: list[tuple[str, Message]] = []
    for index, row in enumerate(rows):
        for name, variable in given.items():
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
        for name, variable in given.items()
    )
    values = {name: column if formula.spectrum else column[0] for name, column in columns.items()}
    working = formula.work(None if unknown == "result" else unknown, **values)
    shown = display.rounded(working.value, working.rounding)
    return {
        "label": str(working.variable.label),
        "text": display.quantity(*working.quantity, working.rounding),
        "typed": typed(float(shown), working.variable.unit),  # for its field, when another input is sought
        "latex": working.latex,
        "notices": [str(notice.args["problem"]) for notice in doubts],
    }


def typed(value: float, unit: str) -> str:
    """A value as a field holds it."""
    return f"{value:.12g} {unit}".strip()


def from_part(formula: Formula) -> tuple[str, list[str]]:
    """The kind of part that can fill inputs of a formula, and those inputs. Our guides run on balls."""
    kind, names = _FROM_PART.get(formula.id.partition(".")[0], ("", ()))
    return kind, [name for name in names if name in formula.inputs and "roller" not in formula.id]


def on_part_values(id: str, number: str) -> Json:
    """The inputs of a formula that a part has. One that the part lacks is empty, and so is asked for."""
    from thkcalc.parts import resolve

    formula, part = get(id), resolve(number)
    kind, names = from_part(formula)
    if part.kind != kind:
        raise InputError(Message(f"calculator.needs_{kind}", number=part.number))
    values = {name: getattr(part, name) for name in names}
    return {
        "values": {
            name: typed(value, formula.inputs[name].unit) if value else "" for name, value in values.items()
        },
        "notes": [str(note) for note in part.notes],
    }


def on_part(text: str) -> Json:
    from thkcalc.parts import resolve

    return {"html": resolve(text).as_html()}
