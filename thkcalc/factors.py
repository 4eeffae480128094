"""THK's factor tables as look-ups. Where a table has no entry, none is made up: the error asks for one."""

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from numbers import Integral, Real

from thkcalc._core.messages import LANGUAGES, InputError, Message, excerpt, localize
from thkcalc._core.sources import Source
from thkcalc._io.catalog import Row, Table, table

__all__ = [
    "Band",
    "Mounting",
    "contact_factor",
    "friction",
    "hardness_factor",
    "load_factor",
    "mounting",
    "static_safety",
    "static_safety_by_motion",
    "temperature_factor",
]

# The inputs of formulas for which a mounting's name may be typed.
MOUNTED = ("mounting_factor", "buckling_factor")
_FAMILIES = ("guide", "screw", "slide")
_MACHINES = ("general", "machine-tool")
_ABSOLUTE_ZERO = -273.15


@dataclass(frozen=True)
class Band:
    """A range as THK prints it. In every table the high end is the cautious one.

    Attributes:
        low: The low end.
        high: The high end.
        source: Where the range is printed.
    """

    low: float
    high: float
    source: Source


@dataclass(frozen=True)
class Mounting:
    """The factors of one way to hold a screw shaft.

    Attributes:
        eigenvalue: λ1, the first root of the shaft's frequency equation.
        mounting_factor: λ2, for `screw.critical_speed`.
        buckling_factor: η2, for `screw.buckling_load`. For supported-supported it is from Euler's theory.
        source: Where the factors are printed.
    """

    eigenvalue: float
    mounting_factor: float
    buckling_factor: float
    source: Source


def mounting(name: str) -> Mounting:
    """The factors for the speed and buckling formulas.

    Args:
        name: `fixed-free`, `supported-supported`, `fixed-supported` or `fixed-fixed`.

    >>> mounting("fixed-supported").mounting_factor
    15.1
    """
    mountings = table("general/mountings")
    row = mountings.row(mounting=_choice(name, "mounting", [row["mounting"].text for row in mountings.rows]))
    columns = ("eigenvalue", "mounting_factor", "buckling_factor")
    return Mounting(**{column: row[column].number() for column in columns}, source=mountings.source)


def named_factor(name: str, text: str) -> float | None:
    """The value of the input `name`, if `text` is a mounting such as `fixed-supported` and not a number."""
    if name not in MOUNTED or not text[:1].isalpha():
        return None
    return float(getattr(_typed_mounting(text), name))


@lru_cache(maxsize=32)  # A table repeats a few names over many rows.
def _typed_mounting(text: str) -> Mounting:
    """The mounting with this name, in any case and any of the languages."""
    typed = re.sub(r"[\s-]+", "-", unicodedata.normalize("NFKC", text).strip().lower()).replace("_", "-")
    for row in table("general/mountings").rows:
        if typed in (localize(row["mounting_name"].value, lang) for lang in LANGUAGES):
            return mounting(row["mounting"].text)
    return mounting(typed)


def load_factor(speed: float, family: str = "guide") -> Band:
    """The range of the load factor fW, which allows for vibration and impact.

    A speed on the edge between two bands belongs to the slower one.

    Args:
        speed: The top linear speed in mm/s.
        family: `guide`, `screw` or `slide`. Slides have no band above 1000 mm/s.

    >>> load_factor(250).high, load_factor(251).high
    (1.2, 1.5)
    """
    speed = _number(speed, "speed", "mm/s")
    bands = table(f"general/load_factor_{_choice(family, 'family', _FAMILIES)}")
    for row in bands.rows:
        limit = row["speed_to"].optional("mm/s")
        if limit is None or speed <= limit:
            return _band(bands, row, "load_factor")
    raise InputError(Message("factors.no_speed_band", given=speed, limit=limit), field="speed")


def next_load_factor(speed: float) -> float:
    """The top of the band after this speed's, or of the last band. All families have the same bands."""
    own = load_factor(speed).high
    tops = [row["load_factor_high"].number() for row in table("general/load_factor_guide").rows]
    return min((top for top in tops if top > own), default=own)


def contact_factor(blocks_touching: int) -> float:
    """The contact factor fC, which lowers both ratings of blocks mounted against each other.

    Args:
        blocks_touching: How many blocks touch on one rail; 1 if they stand apart.

    >>> contact_factor(2)
    0.81
    """
    given: object = blocks_touching
    if isinstance(given, bool) or not isinstance(given, Integral) or blocks_touching < 1:
        raise InputError(Message("factors.not_a_count", given=excerpt(given)), field="blocks_touching")
    rows = [row for row in table("general/contact_factor").rows if row["blocks"].number() <= blocks_touching]
    return rows[-1]["contact_factor"].number()


def static_safety(family: str, *, machine: str = "general", impact: bool = False) -> Band:
    """The range of lower limits for the static safety factor, from the family's own catalog.

    Args:
        family: `guide`, `screw` or `slide`.
        machine: `general` or `machine-tool`. Slides have no machine-tool row. A screw takes the stricter
            ends of BNK's general range and of the General Catalog's range for a machine tool.
        impact: Whether there is vibration or impact.

    >>> band = static_safety("guide", machine="machine-tool", impact=True)
    >>> band.low, band.high
    (2.5, 7.0)
    """
    limits = table(f"general/static_safety_{_choice(family, 'family', _FAMILIES)}")
    rows = limits.where(machine=_choice(machine, "machine", _MACHINES), impact=_flag(impact, "impact"))
    if not rows and family == "screw":
        tools = table("general/static_safety_screw_tool")
        own, tool = (
            static_safety(family, impact=impact),
            _band(tools, tools.row(impact=_flag(impact, "impact")), "safety"),
        )
        return Band(
            max(own.low, tool.low), max(own.high, tool.high), (tool if tool.high > own.high else own).source
        )
    if not rows:
        problem = Message("factors.no_machine_row", family=Message(f"factors.family_{family}"))
        raise InputError(problem, field="machine")
    return _band(limits, rows[0], "safety")


def static_safety_by_motion(*, moving: bool, impact: bool = False) -> Band:
    """The general catalog's range of lower limits, for a system that has no table of its own.

    Args:
        moving: Whether the system moves under the load, or stands still.
        impact: Whether there is impact or a twisting load.

    >>> static_safety_by_motion(moving=True).high
    4.0
    """
    limits = table("general/static_safety_general")
    return _band(limits, limits.row(moving=_flag(moving, "moving"), impact=_flag(impact, "impact")), "safety")


def friction(system: str) -> Band:
    """The range of the friction coefficient. Seal drag comes on top of it.

    Args:
        system: `lm-guide`, `lm-guide-roller`, `ball-spline`, `linear-bushing`, `lm-stroke`, `lm-roller`,
            `flat-roller`, `cross-roller`, `linear-ball-slide` or `cam-follower`.

    >>> friction("lm-guide").high
    0.003
    """
    systems = table("general/friction")
    name = _choice(system, "system", [row["system"].text for row in systems.rows])
    return _band(systems, systems.row(system=name), "friction")


def hardness_factor(hardness: float) -> float:
    """The hardness factor fH: 1 from 58 to 64 HRC, and an error outside, where THK gives only a figure.

    Args:
        hardness: The raceway's hardness in HRC.

    >>> hardness_factor(60)
    1.0
    """
    hardness = _number(hardness, "hardness", "HRC")
    row = table("general/hardness_factor").row()
    low, high = row["hardness_low"].number(), row["hardness_high"].number()
    if not low <= hardness <= high:
        problem = Message("factors.no_hardness_factor", given=hardness, low=low, high=high)
        raise InputError(problem, field="hardness")
    return row["hardness_factor"].number()


def temperature_factor(temperature: float) -> float:
    """The temperature factor fT: 1 up to 100 °C, and an error above, where THK gives only a figure.

    A factor of 1 does not make a part fit for the temperature: standard parts stop at 80 °C.

    Args:
        temperature: The ambient temperature in °C.

    >>> temperature_factor(20)
    1.0
    """
    temperature = _number(temperature, "temperature", "°C", least=_ABSOLUTE_ZERO)
    row = table("general/temperature_factor").row()
    limit = row["temperature_to"].number()
    if temperature > limit:
        problem = Message("factors.no_temperature_factor", given=temperature, limit=limit)
        raise InputError(problem, field="temperature")
    return row["temperature_factor"].number()


def _band(source: Table, row: Row, column: str) -> Band:
    return Band(row[f"{column}_low"].number(), row[f"{column}_high"].number(), source.source)


def _number(given: object, field: str, unit: str, least: float = 0.0) -> float:
    try:
        value = float(given) if isinstance(given, Real) and not isinstance(given, bool) else math.nan
    except OverflowError:
        given = value = math.inf
    if not math.isfinite(value):
        raise InputError(Message("factors.not_a_number", given=excerpt(given), unit=unit), field=field)
    if value < least:
        raise InputError(Message("factors.too_low", given=value, least=least, unit=unit), field=field)
    return value


def _choice(given: object, field: str, choices: Sequence[str]) -> str:
    if not isinstance(given, str) or given not in choices:
        raise InputError(Message("factors.unknown_name", given=excerpt(given), choices=choices), field=field)
    return given


def _flag(given: object, field: str) -> str:
    """A truth value as the tables spell it."""
    if not isinstance(given, bool):
        raise InputError(Message("factors.not_a_flag", given=excerpt(given)), field=field)
    return "yes" if given else "no"
