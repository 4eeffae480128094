"""The calculator's form, from the declarations of a design file's keys, in the current language.

A new key appears in the form without a change here. This module only says what comes first, and what waits.
"""

from typing import Any

from thkcalc import parts
from thkcalc._browser.wording import short_label
from thkcalc._core.messages import area, say
from thkcalc.axis import Design, Key, choice_label, keys as declared_keys

_ORDER = ("title", "motion", "mass", "force", "require", "guide", "slide", "screw", "motor", "conditions")
# Shown even when empty. So is every required key.
_COMMON = {
    "title", "motion.orientation", "motion.stroke", "motion.speed",
    "motion.accel_time", "motion.cycles_per_minute",
    "mass.at", "force.at", "force.during", "require.life", "conditions.impact",
    "screw.part", "screw.mounting", "screw.span", "slide.part", "slide.pressure",
    "guide.part", "guide.rails", "guide.blocks_per_rail", "guide.block_spacing", "guide.rail_spacing",
    *(f"screw.ratings.{name}" for name in (
        "name", "dynamic_rating", "static_rating", "lead", "diameter", "root_diameter",
        "ball_center_diameter", "shaft_length", "dn_limit",
    )),
    *(f"guide.ratings.{name}" for name in (
        "name", "dynamic_rating", "static_rating", "rolling_element", "rating_distance",
    )),
}  # fmt: skip
_CATALOGS = {"screw": parts.screws, "guide": parts.guides, "slide": parts.slides}
_EXCLUDES = {"guide": "slide", "slide": "guide"}

# When a key applies: another key is (True) or is not (False) a value. A section that is present is "on".
NEEDS = {
    "guide.rail_spacing": [("guide.rails", True, "2")],
    "guide.blocks_touch": [("guide.blocks_per_rail", True, "2")],
    "guide.block_spacing": [("guide.blocks_per_rail", True, "2"), ("guide.blocks_touch", False, "true")],
    "guide.part": [("guide.ratings", False, "on")],
    "screw.part": [("screw.ratings", False, "on")],
    "require.positioning": [("screw", True, "on")],
    "motor": [("screw", True, "on")],
}

# Each spacing is pictured beside its field, since swapped values still give a plausible result.
_BLOCK = '<rect class="body" x="{}" y="{}" width="18" height="12" rx="1"/>'
_RAIL = '<rect class="shade" x="1" y="{}" width="{}" height="4"/>'
_ICONS = {
    "guide.block_spacing": _RAIL.format(13, 74)
    + _BLOCK.format(7, 9)
    + _BLOCK.format(51, 9)
    + '<path class="accent-line" d="M16 25v14M60 25v14M16 33h44M22 29l-5 4 5 4M54 29l5 4-5 4"/>',
    "guide.rail_spacing": _RAIL.format(6, 54)
    + _RAIL.format(38, 54)
    + _BLOCK.format(19, 2)
    + _BLOCK.format(19, 34)
    + '<path class="accent-line" d="M59 8h15M59 40h15M67 8v32M63 14l4-5 4 5M63 34l4 5 4-5"/>',
}


def keys() -> list[dict[str, Any]]:
    """The design's keys, nested as in a file."""
    declared = declared_keys(Design)
    return [_key(name, declared[name]) for name in dict.fromkeys([*_ORDER, *declared])]


def _key(path: str, key: Key) -> dict[str, Any]:
    own = {
        "name": path.rpartition(".")[2],
        "kind": key.kind,
        "label": short_label(path),
        "common": key.required or path in _COMMON,
        "required": key.required,
        "hint": _message("hint", path),
        "icon": path in _ICONS and f'<svg viewBox="0 0 76 48">{_ICONS[path]}</svg>',
        **(_table(path, key) if key.table else _control(key)),
    }
    return {name: value for name, value in own.items() if value}


def _message(prefix: str, path: str) -> str:
    entry = f"{prefix}_{path.replace('.', '_')}"
    return say(f"calculator.{entry}") if entry in area("calculator") else ""


def _table(path: str, key: Key) -> dict[str, Any]:
    assert key.table
    return {
        "keys": [_key(f"{path}.{name}", item) for name, item in declared_keys(key.table).items()],
        "optional": path in _CATALOGS or "." in path,
        "findable": path in _CATALOGS,
        "excludes": _EXCLUDES.get(path),
        "add": _message("add", path),
        "most": key.most,
    }


def _control(key: Key) -> dict[str, Any]:
    variable = key.variable
    if key.kind == "flag":
        return {"kind": "choice", "choices": [(flag, str(choice_label(str(flag)))) for flag in (False, True)]}
    if key.kind == "names":
        return {"kind": "text"}
    if key.kind == "during":
        return {"kind": "choice", "choices": [(name, str(choice_label(name))) for name in key.choices]}
    if key.kind in ("choice", "choices"):
        return {"choices": [(name, str(choice_label(name))) for name in key.choices]}
    if variable.whole and variable.high < 10:
        counts = range(int(variable.low), int(variable.high) + 1)
        return {"kind": "choice", "choices": [(count, str(count)) for count in counts]}
    if key.kind == "part":
        return {"numbers": [part.number for part in _CATALOGS[key.choices[0]]()]}
    return {
        "unit": "" if variable.bare else variable.unit,
        "axes": key.choices,
    }
