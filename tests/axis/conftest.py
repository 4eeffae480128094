import copy

import pytest

from thkcalc import axis

BASE = {
    "motion": {"stroke": "140 mm", "speed": "60 mm/s", "accel_time": "0.1 s", "cycles_per_minute": 6},
    "mass": [{"mass": "10 kg"}],
    "conditions": {"gravity": "10 m/s^2"},
    "require": {"life": "20000 h"},
}


@pytest.fixture
def design():
    """The base design with sections merged in. None removes a key or a section."""

    def build(**sections):
        document = copy.deepcopy(BASE)
        for name, section in sections.items():
            if isinstance(section, dict):
                merged = document.get(name, {}) | section
                section = {key: value for key, value in merged.items() if value is not None}
            document[name] = section
        return {name: section for name, section in document.items() if section is not None}

    return build


class Outcome:
    def __init__(self, result):
        self.result = result
        self.value = {name: quantity.value for name, quantity in result.results.items()}
        self.check = {check.id: check for check in result.checks}
        self.status = {check.id: check.status for check in result.checks}
        self.assumed = " ".join(map(str, result.assumptions))
        self.advice = " ".join(map(str, result.advice))


@pytest.fixture
def run(design):
    return lambda **sections: Outcome(axis.check(design(**sections)))
