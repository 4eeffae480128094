"""A result as JSON data. An HTML sheet carries the same data, without the working."""

import json
import math
from collections.abc import Mapping
from typing import Any

from thkcalc import __version__
from thkcalc._core.messages import localize
from thkcalc.axis import Design, Input, Result, Step, keys
from thkcalc.parts import Part
from thkcalc.sheet._content.cycle import tabulated
from thkcalc.sheet._content.given import used_data
from thkcalc.sheet._content.working import formulas
from thkcalc.sheet._formats import seal
from thkcalc.units import Quantity

FORMAT = 1
# Far above the last digits, in which machines differ, and far below any digit that a sheet shows.
_TOLERANCE = 1e-9
# Phases. Indented, the longest cycle would be larger than a sheet may be.
_MOST_INDENTED = 500
_PHASE_UNITS = {
    "time": "s", "distance": "mm", "start_speed": "mm/s", "end_speed": "mm/s", "acceleration": "m/s^2"
}  # fmt: skip


def write(result: Result, lang: str, *, brief: bool = False) -> str:
    """ASCII, so that it survives any console and pipe."""
    whole = sealed(data(result, lang, brief=brief))
    if len(result.phases) <= _MOST_INDENTED:
        return json.dumps(whole, indent=2, allow_nan=False) + "\n"
    entries = (
        f'"{name}":' + json.dumps(v, separators=(",", ":"), allow_nan=False) for name, v in whole.items()
    )
    return "{\n" + ",\n".join(entries) + "\n}\n"


def sealed(data: dict[str, Any]) -> dict[str, Any]:
    return data | {"seal": seal.of_data(data)}


def same(first: object, second: object) -> bool:
    """Whether two pieces of data are equal, but for the last digits of their numbers."""
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(same(first[key], second[key]) for key in first)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(same, first, second))
    if isinstance(first, bool) or isinstance(second, bool):
        return first is second
    if isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=_TOLERANCE, abs_tol=1e-14)
    return first == second


def data(result: Result, lang: str, *, brief: bool = False, in_page: bool = False) -> dict[str, Any]:
    """What is carried `in_page` has no working, and only the phases that a page tabulates."""
    design, governs = result.design, result.governing
    places = tabulated(result).values() if in_page else range(len(result.phases))
    return {
        "format": FORMAT,
        "thkcalc": __version__,
        "lang": lang,
        "title": design.title,
        "verdict": result.verdict,
        "governing": governs and governs.id,
        "order": [line.as_json() for line in result.order],
        "results": {name: quantity.as_json() for name, quantity in result.results.items()},
        "checks": [check.as_json(lang) for check in result.checks],
        "notices": [item.text(lang) for item in design.doubts],
        "assumptions": [item.text(lang) for item in result.assumptions],
        "advice": [item.text(lang) for item in result.advice],
        "design": _document(design.document, Design),
        "inputs": {item.field: _input(item) for item in design.inputs},
        "parts": {role: _part(result, role, lang) for role in result.parts},
        "phases": {result.phases[n].name: phase(result, n) for n in places},
        "formulas": {
            item.id: {"revision": item.revision, "source": "; ".join(s.text(lang) for s in item.sources)}
            for item in formulas(result)
        },
        **({"brief": True} if brief else {} if in_page else {"working": working(result, lang)}),
    }


def _document(typed: Any, section: type | None) -> Any:
    """The design as it was typed, with its keys in one fixed order."""
    if isinstance(typed, list | tuple):
        return [_document(item, section) for item in typed]
    if section and isinstance(typed, Mapping):
        return {
            name: _document(typed[name], key.table) for name, key in keys(section).items() if name in typed
        }
    return typed if isinstance(typed, str | int | float) else str(typed)


def _input(item: Input) -> Any:
    value = list(item.value) if isinstance(item.value, tuple) else item.value
    if isinstance(value, Part):
        return value.number
    return {"value": value, "unit": item.unit} if item.unit or type(value) in (int, float) else value


def _part(result: Result, role: str, lang: str) -> dict[str, Any]:
    part = result.parts[role]
    return {
        "part": part.number,
        "data": {
            name: {
                "value": datum.value
                if isinstance(datum.value, float | None)
                else localize(datum.value, "en"),
                "unit": datum.unit,
                "status": datum.status,
                "source": datum.source.text(lang),
            }
            for name, datum in used_data(result, role).items()
        },
        "notes": [note.text(lang) for note in part.notes],
        "discrepancies": [item.id for item in part.discrepancies],
    }


def phase(result: Result, n: int) -> dict[str, Any]:
    values = {name: getattr(result.phases[n], name) for name in _PHASE_UNITS}
    known = {name: Quantity(value, _PHASE_UNITS[name]) for name, value in values.items() if value is not None}
    known |= {name: row[n] for name, row in result.phase_loads.items()}
    return {name: quantity.as_json() for name, quantity in known.items()}


def working(result: Result, lang: str) -> list[dict[str, Any]]:
    return [_step(step, lang) for step in result.steps]


def _step(step: Step, lang: str) -> dict[str, Any]:
    entry = {
        "section": step.section,
        "group": step.group and step.group.text(lang),
        "label": step.label.text(lang),
    }
    if not (done := step.working):
        return entry
    inputs = {
        name: {
            "value": list(value) if isinstance(value, tuple) else value,
            "unit": done.formula.inputs[name].unit,
        }
        for name, value in done.inputs.items()
    }
    return {
        **entry,
        "formula": done.formula.id,
        "inputs": inputs,
        "result": done.quantity.as_json(),
        "line": done.abridged().line(),
    }
