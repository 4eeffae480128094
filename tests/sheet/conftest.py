"""Designs for the tests of sheets: the starter file, the examples, and seeded random ones."""

import random
import tomllib
from pathlib import Path

import pytest

from thkcalc import axis, parts, sheet
from thkcalc.cli import main

HERE = Path(__file__).parent
EXAMPLES = sorted((HERE.parents[1] / "examples").glob("*.toml"))


def _random_design(seed, loads=3):
    draw = random.Random(seed)

    def amount(low, high, unit):
        return f"{low * (high / low) ** draw.random():.{draw.choice([2, 4, 9])}g} {unit}"

    def vector(size, unit, count=3):
        return [f"{draw.choice([0, draw.uniform(-size, size)]):.5g} {unit}" for _ in range(count)]

    def during():
        return draw.choice(["always", "moving", "out", "back"])

    design = {
        "motion": {
            "orientation": draw.choice(["horizontal", "inverted", "wall", "vertical"]),
            "stroke": amount(0.2, 20, "in"),
            "speed": amount(0.1, 60, "m/min"),
            "drive_at": vector(50, "mm", 2),
            **draw.choice(
                [{}, {"accel_time": amount(0.01, 1, "s")}, {"acceleration": amount(1, 9, "m/s^2")}]
            ),
            **draw.choice([{}, {"cycles_per_minute": 2.5}, {"cycles_per_minute": 40}]),
        },
        "mass": [
            {"mass": amount(0.01, 300, "kg"), "at": vector(400, "mm"), "during": during()}
            for _ in range(loads if loads > 3 else draw.randint(0, loads))
        ],
        "force": [
            {"force": vector(90, "kgf"), "at": vector(9, "in"), "during": during()}
            for _ in range(loads if loads > 3 else draw.randint(0, loads))
        ],
        "require": {"life": draw.choice(["20000 h", "5000 km"])},
    }
    if seed % 4 == 3:
        slide = draw.choice(parts.slides())
        pressure = {"pressure": "4.5 bar"} if slide.series == "LSC" else {}
        return design | {"slide": {"part": slide.number, **pressure}}
    if seed % 4 != 2:
        pairs = [{"block_spacing": amount(50, 900, "mm")}, {"blocks_touch": True}]
        design["guide"] = {
            "part": draw.choice(parts.guides()).number,
            **draw.choice([{}, {"rails": 2, "rail_spacing": amount(50, 900, "mm")}]),
            **draw.choice([{}, *({"blocks_per_rail": 2, **pair} for pair in pairs)]),
        }
    if seed % 4 != 1:
        design["screw"] = {"part": draw.choice(parts.screws()).number}
        design["motor"] = {"inertia": amount(1e-6, 1e-3, "kg*m^2"), "rated_torque": "0.3 N*m"}
    return design


@pytest.fixture(scope="session")
def random_design():
    """`random_design(seed, loads=3)`. Above 3, `loads` is the exact number of masses and of forces."""
    return _random_design


@pytest.fixture(scope="session", params=[*EXAMPLES, *range(24)], ids=lambda case: getattr(case, "stem", case))
def any_result(request):
    return axis.check(_random_design(request.param) if isinstance(request.param, int) else request.param)


@pytest.fixture(scope="session")
def any_page(any_result):
    return sheet.render(any_result, "html").decode()


@pytest.fixture
def stage():
    """A design with a guide, a screw and a motor, which passes."""
    return tomllib.loads((HERE / "format1" / "design.toml").read_text("utf-8"))


@pytest.fixture
def lift():
    return tomllib.loads((HERE / "lift.toml").read_text("utf-8"))


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """`run(*words)` gives exit code, output and errors, in a folder that holds that design as axis.toml."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("THKCALC_DEBUG", "1")
    (tmp_path / "axis.toml").write_bytes((HERE / "format1" / "design.toml").read_bytes())

    def command(*words):
        return main(list(words)), *capsys.readouterr()

    return command
