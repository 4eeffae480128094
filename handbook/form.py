"""The calculator's form, from the declarations of a design file's keys, in the current language.

A new key appears in the form without a change here. This module only says what comes first, and what waits.
"""

from typing import Any, NamedTuple

from thkcalc import parts
from thkcalc._browser.wording import declared, short_label
from thkcalc._core.messages import area, say
from thkcalc.axis import Design, Key, choice_label, keys as declared_keys

# The designer's question comes first: how it moves, what moves, and for how long.
_ORDER = (
    "motion", "step", "duty", "mass", "require", "guide", "slide", "screw", "force", "counterweight",
    "drive", "motor", "conditions",
)  # fmt: skip
# Shown even when empty. So is every required key.
_COMMON = {
    "title", "motion.orientation", "motion.stroke", "motion.speed", "motion.move_time",
    "motion.accel_time", "motion.cycles_per_minute",
    "step.name", "step.move", "step.speed", "step.move_time", "step.dwell", "step.repeat", "duty.share",
    "mass.at", "force.at", "force.during", "counterweight.at",
    "require.life", "require.hours_per_year", "conditions.impact",
    "screw.part", "screw.mounting", "screw.span", "screw.preload", "slide.part", "slide.pressure",
    "guide.part", "guide.rails", "guide.blocks_per_rail", "guide.block_spacing", "guide.rail_spacing",
    "guide.preload", "drive.travel_per_turn", "motor.inertia", "motor.peak_torque", "motor.rated_torque",
    *(f"screw.ratings.{name}" for name in (
        "name", "dynamic_rating", "static_rating", "lead", "diameter", "root_diameter",
        "ball_center_diameter", "shaft_length", "dn_limit",
    )),
    *(f"guide.ratings.{name}" for name in (
        "name", "dynamic_rating", "static_rating", "rolling_element", "rating_distance",
    )),
}  # fmt: skip
_CATALOGS = {"screw": parts.screws, "guide": parts.guides, "slide": parts.slides}
_TICKED = {*_CATALOGS, "counterweight", "screw.ratings", "guide.ratings"}  # sections that are switched on
_EXCLUDES = {"guide": "slide", "slide": "guide"}


class Need(NamedTuple):
    """A key applies only if the text of one of `others` matches `pattern`, or, if not `wanted`, of none.

    A section that is present reads `on`. `described` is the form's own choice of how the motion is given.
    """

    others: tuple[str, ...]
    pattern: str = ".+"
    wanted: bool = True


def _described(pattern: str) -> Need:
    return Need(("described",), pattern)


_CYCLE = _described("speed|time|steps")
_LEVEL = Need(("motion.orientation",), "|horizontal")
_SCREW = Need(("screw",))
_TURNED = Need(("screw", "drive.travel_per_turn"))
_SEVERAL_BLOCKS = Need(("guide.blocks_per_rail",), "[2-9]")
NEEDS = {
    **{path: [_CYCLE] for path in declared() if path.startswith("motion.")},
    **{name: [_CYCLE] for name in ("mass", "force", "counterweight", "guide", "slide")},
    **{f"conditions.{name}": [_CYCLE] for name in ("friction", "drag", "gravity")},
    "motion.stroke": [_described("speed|time")],
    "motion.speed": [_described("speed|steps")],
    "motion.move_time": [_described("time")],
    "motion.incline": [_CYCLE, _LEVEL],
    "motion.tilt": [_CYCLE, _LEVEL],
    "step": [_described("steps")],
    "duty": [_described("duty")],
    "guide.rail_spacing": [Need(("guide.rails",), "2")],
    "guide.blocks_touch": [_SEVERAL_BLOCKS],
    "guide.block_spacing": [_SEVERAL_BLOCKS, Need(("guide.blocks_touch",), "true", wanted=False)],
    "guide.part": [Need(("guide.ratings",), wanted=False)],
    "screw.part": [Need(("screw.ratings",), wanted=False)],
    "require.hours_per_year": [Need(("require.life",), ".*(years?|yrs?|months?|年|月)")],
    **{f"require.{name}": [_SCREW] for name in ("positioning", "positioning_from")},
    **{f"conditions.{name}": [_SCREW] for name in ("temperature_rise", "pitching_angle", "pitching_offset")},
    **{path: [_TURNED] for path in declared() if path.startswith("drive.")},
    "drive.travel_per_turn": [_SCREW._replace(wanted=False)],
    "motor": [_TURNED],
    "format": [Need(("format",))],  # only if an opened file states it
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
    top = declared_keys(Design)
    return [_key(name, top[name]) for name in dict.fromkeys([*_ORDER, *top])]


def _key(path: str, key: Key) -> dict[str, Any]:
    own = {
        "name": path.rpartition(".")[2],
        "kind": key.kind,
        "label": short_label(path),
        "common": key.required or path in _COMMON,
        "required": key.required,
        "heading": _message("heading", path),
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
        "optional": path in _TICKED,
        "findable": path in _CATALOGS,
        "excludes": _EXCLUDES.get(path),
        "add": _message("add", path),
        "most": key.most,
    }


def _control(key: Key) -> dict[str, Any]:
    variable = key.variable
    if key.kind == "flag":
        return {"kind": "choice", "choices": [(flag, str(choice_label(str(flag)))) for flag in (False, True)]}
    if key.kind in ("choice", "choices", "during"):
        return {"choices": [(name, str(choice_label(name))) for name in key.choices]}
    if key.kind == "either":
        return {"units": [each.unit for each in (variable, *key.others)]}
    if variable.whole and variable.high < 10:
        counts = range(int(variable.low), int(variable.high) + 1)
        return {"kind": "choice", "choices": [(count, str(count)) for count in counts]}
    if key.kind == "part":
        return {"numbers": [part.number for part in _CATALOGS[key.choices[0]]()]}
    return {
        "unit": "" if variable.bare and variable.unit != "%" else variable.unit,
        "axes": key.choices,
    }
