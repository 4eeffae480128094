"""The designs that the tests vary, and the two kinds of entry in the tables of `by_hand/`.

A test writes only its changes to BASE, by dotted key. None leaves a key out.
"""

import copy
import importlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from thkcalc import axis

# It weighs 100 N. Each way it ramps at 0.6 m/s² over 3 mm, runs 134 mm and ramps down. A cycle takes 10 s.
BASE = {
    "motion": {"stroke": "140 mm", "speed": "60 mm/s", "accel_time": "0.1 s", "cycles_per_minute": 6},
    "mass": [{"mass": "10 kg"}],
    "conditions": {"gravity": "10 m/s^2"},
    "require": {"life": "20000 h"},
}
MM_PER_HOUR = 2 * 140 * 6 * 60
HOURS_PER_KM = 1e6 / MM_PER_HOUR
VERTICAL = {"motion.orientation": "vertical"}

# Lead 2, shaft 8 x 235, root 7, ball centers 8.3, stroke 150 mm. Ca 1400, C0a 2300 N; 100 N/um; 20 N*mm.
# Its EK6: Ca 1380 N, permissible load 1760 N, 35 N/um.
BNK = {"screw.part": "BNK0802-3RRG0+235LC5Y"}
# The screw's load is 106, 100 and 94 N on the way up, and the reverse on the way down.
LIFT = BNK | VERTICAL
# C 10900, C0 15700 N. MA and MB 98, or 601 for two blocks; MC 155 N*m. The block is 61.4 long and 47 wide.
HDR = {"guide.part": "HDR15C1UU+280L"}
# C 304, C0 559 N. MA and MB 3.53, MC 4.51 N*m. Stroke 50 mm.
LSP = {"slide.part": "LSP2080", "motion.stroke": "40 mm"}
# MA and MB 1.47, MC 1.57 N*m. Stroke 50 mm.
LS = {"slide.part": "LS1077", "motion.stroke": "40 mm", "mass.mass": "1 kg"}
# 86.3 N at 500 kPa. The cylinder takes 100 to 700 kPa, and 50 to 300 mm/s. Stroke 30 mm.
LSC = {"slide.part": "LSC1530", "slide.pressure": "400 kPa", "motion.stroke": "30 mm"}

# Made-up parts, with no two ratings alike.
OWN_SCREW = VERTICAL | {
    "screw.ratings.dynamic_rating": "5000 N",
    "screw.ratings.static_rating": "9000 N",
    "screw.ratings.lead": "10 mm",
    "screw.ratings.stroke": "300 mm",
    "screw.ratings.diameter": "16 mm",
    "screw.ratings.root_diameter": "13 mm",
    "screw.ratings.ball_center_diameter": "16.5 mm",
    "screw.ratings.shaft_length": "500 mm",
    "screw.ratings.travel_error": "0.03 mm",
    "screw.ratings.dn_limit": 50000,
    "screw.ratings.preload_torque": "0.05 N*m",
    "screw.ratings.rigidity": "200 N/um",
    "screw.ratings.support_dynamic_rating": "6000 N",
    "screw.ratings.support_permissible_load": "3000 N",
    "screw.ratings.support_rigidity": "90 N/um",
}
OWN_GUIDE = {
    "guide.ratings.dynamic_rating": "8000 N",
    "guide.ratings.static_rating": "12000 N",
    "guide.ratings.moment_a": "60 N*m",
    "guide.ratings.moment_b": "80 N*m",
    "guide.ratings.moment_c": "150 N*m",
    "guide.ratings.moment_a_double": "400 N*m",
    "guide.ratings.moment_b_double": "500 N*m",
    "guide.ratings.width": "40 mm",
    "guide.ratings.block_length": "50 mm",
    "guide.ratings.rail_length": "400 mm",
}


# Out 100 mm, a second's wait, and back. Each move ramps over 3 mm at either end, and takes STEP_TIME.
STEPS = {
    "motion.stroke": None,
    "motion.cycles_per_minute": None,
    "step": [{"name": "feed", "move": "100 mm", "dwell": "1 s"}, {"name": "home", "move": "-100 mm"}],
}
STEP_TIME = 100 / 60 + 0.1
# A quarter of the time at 400 N and 100 min^-1, and the rest at 200 N and 300 min^-1.
DUTY = {key: value for key, value in OWN_SCREW.items() if key not in VERTICAL} | {
    "motion": None,
    "mass": None,
    "conditions": None,
    "duty": [
        {"axial_load": "400 N", "speed": "100 rpm", "share": "25 %"},
        {"axial_load": "200 N", "speed": "300 rpm", "share": "75 %"},
    ],
}


def mm(*values):
    return [f"{value} mm" for value in values]


def newtons(*values):
    return [f"{value} N" for value in values]


def loaded_side(load, preload):
    """What the balls of a preloaded part carry, on the side that the load presses on."""
    release = 2**1.5 * preload
    return load if load >= release else (1 + load / release) ** 1.5 * preload


def document(changes):
    """BASE with the changes. A key of a list, such as `mass`, goes to the first row."""
    whole = copy.deepcopy(BASE)
    for path, value in changes.items():
        *sections, name = path.split(".")
        place = whole
        for section in sections:
            place = place.setdefault(section, [{}] if section in ("force", "step", "duty") else {})
            place = place[0] if isinstance(place, list) else place
        if value is None:
            place.pop(name, None)
        else:
            place[name] = copy.deepcopy(value)
    return whole


class Outcome:
    """A checked design, with its parts at hand by name."""

    def __init__(self, design):
        self.result = result = axis.check(design)
        self.value = {name: quantity.value for name, quantity in result.results.items()}
        self.loads = {name: [load.value for load in loads] for name, loads in result.phase_loads.items()}
        self.check = {check.id: check for check in result.checks}
        self.status = {check.id: check.status for check in result.checks}

    @property
    def assumed(self):
        return " ".join(map(str, self.result.assumptions))

    @property
    def advice(self):
        return " ".join(map(str, self.result.advice))


class Limit(NamedTuple):
    """A check on both sides of one limit.

    Attributes:
        check: Its name.
        design: The changes to BASE.
        key: The key that takes the design across the limit, and how its value is typed: `"mass.mass {} kg"`.
        values: That value inside the limit, and outside.
        by_hand: Demand, capacity and their unit for a value. None for a check without numbers.
        fix: Words from what the check says to do about it.
        statuses: The status inside and outside. None where the check is not listed.
    """

    check: str
    design: dict
    key: str
    values: tuple
    by_hand: Callable | None
    fix: str
    statuses: tuple = ("pass", "fail")


WARNS = ("pass", "warn")
APPEARS = (None, "warn")


def up_to(limit):
    return limit, limit * 1.001


def down_to(limit):
    return limit, limit * 0.999


class Effect(NamedTuple):
    """What one key does.

    Attributes:
        key: Its dotted name.
        design: The changes to BASE.
        seen: The name of a result or of a load by phase, or a function of an `Outcome`.
        cases: Two or more values of the key, each with what is then seen. A value that needs other keys
            beside it is a dictionary of them all.
    """

    key: str
    design: dict
    seen: str | Callable
    cases: Sequence[tuple]


def demand(check):
    return lambda out: out.check[check].demand.value


def capacity(check):
    return lambda out: out.check[check].capacity.value


def status(check):
    return lambda out: out.status.get(check)


def entries(table):
    """One table, gathered from every file of `by_hand/`."""
    files = sorted((Path(__file__).parent / "by_hand").glob("*.py"))
    modules = [importlib.import_module(f"{__package__}.by_hand.{file.stem}") for file in files]
    return [entry for module in modules for entry in getattr(module, table, ())]


def public(kind):
    """The public names of one kind, such as `check`."""
    lines = (Path(__file__).parents[1] / "data" / "public.txt").read_text("utf-8").splitlines()
    return {line.removeprefix(f"{kind} ") for line in lines if line.startswith(f"{kind} ")}
