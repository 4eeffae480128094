"""A result as JSON data. An HTML sheet carries the same data, without the working."""

import json
from collections.abc import Mapping
from typing import Any

from thkcalc import __version__
from thkcalc._core.messages import localize
from thkcalc.axis import Design, Input, Result, Step, keys
from thkcalc.parts import Part
from thkcalc.sheet._content.given import used_data
from thkcalc.sheet._content.working import formulas
from thkcalc.units import Quantity

FORMAT = 1
_PHASE_UNITS = {
    "time": "s", "distance": "mm", "start_speed": "mm/s", "end_speed": "mm/s", "acceleration": "m/s^2"
}  # fmt: skip


def write(result: Result, lang: str) -> str:
    """ASCII, so that it survives any console and pipe."""
    whole = data(result, lang) | {"working": working(result, lang)}
    return json.dumps(whole, indent=2, allow_nan=False) + "\n"


def data(result: Result, lang: str) -> dict[str, Any]:
    design, governs = result.design, result.governing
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
        "phases": {phase.name: _phase(result, n) for n, phase in enumerate(result.phases)},
        "formulas": {
            item.id: {"revision": item.revision, "source": "; ".join(s.text(lang) for s in item.sources)}
            for item in formulas(result)
        },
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


def _phase(result: Result, n: int) -> dict[str, Any]:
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
        "line": done.line(),
    }
