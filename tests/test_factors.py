"""The factor look-ups against the values that THK prints, at every band edge."""

import math

import numpy as np
import pytest

from thkcalc import InputError, factors
from thkcalc._core.messages import LANGUAGES
from thkcalc.units import parse


def ends(band):
    return band.low, band.high


def above(value):
    return math.nextafter(value, math.inf)


SLOW = [(0, (1, 1.2)), (250, (1, 1.2)), (above(250), (1.2, 1.5)), (1000, (1.2, 1.5))]
FAST = [(above(1000), (1.5, 2)), (2000, (1.5, 2)), (above(2000), (2, 3.5)), (1e5, (2, 3.5))]


@pytest.mark.parametrize("family", ["guide", "screw"])
@pytest.mark.parametrize(("speed", "printed"), SLOW + FAST)
def test_load_factor(family, speed, printed):
    assert ends(factors.load_factor(speed, family)) == printed


@pytest.mark.parametrize(("speed", "printed"), SLOW)
def test_slide_load_factor(speed, printed):
    assert ends(factors.load_factor(speed, "slide")) == printed


def test_a_fast_slide_has_no_load_factor():
    with pytest.raises(InputError, match="speed: Our sources give slides no load factor above 1000 mm/s"):
        factors.load_factor(above(1000), "slide")


@pytest.mark.parametrize(("typed", "high"), [("15 m/min", 1.2), ("60 m/min", 1.5), ("120 m/min", 2)])
def test_an_edge_typed_in_another_unit_stays_in_the_slower_band(typed, high):
    assert factors.load_factor(parse(typed, "mm/s")).high == high


@pytest.mark.parametrize(
    ("blocks", "printed"), [(1, 1), (2, 0.81), (3, 0.72), (4, 0.66), (5, 0.61), (6, 0.6), (7, 0.6), (99, 0.6)]
)
def test_contact_factor(blocks, printed):
    assert factors.contact_factor(blocks) == printed


@pytest.mark.parametrize(
    ("family", "machine", "smooth", "impact"),
    [
        ("guide", "general", (1, 3.5), (2, 5)),
        ("guide", "machine-tool", (1, 4), (2.5, 7)),
        ("screw", "general", (1, 3.5), (2, 5)),
        # The stricter ends of BNK's general range and of the General Catalog's 1 to 1.5 and 2.5 to 7.
        ("screw", "machine-tool", (1, 3.5), (2.5, 7)),
        ("slide", "general", (1, 1.3), (2, 7)),
    ],
)
def test_static_safety(family, machine, smooth, impact):
    assert ends(factors.static_safety(family, machine=machine)) == smooth
    assert ends(factors.static_safety(family, machine=machine, impact=True)) == impact


def test_slides_have_no_machine_tool_row():
    with pytest.raises(InputError, match="machine: Our sources give no static safety factor"):
        factors.static_safety("slide", machine="machine-tool")


@pytest.mark.parametrize(("speed", "factor"), [(250, 1.5), (251, 2), (1001, 3.5), (2001, 3.5)])
def test_the_next_load_factor_is_the_top_of_the_next_band(speed, factor):
    assert factors.next_load_factor(speed) == factor


@pytest.mark.parametrize(
    ("moving", "smooth", "impact"), [(False, (1, 3.5), (2, 5)), (True, (1, 4), (2.5, 7))]
)
def test_static_safety_by_motion(moving, smooth, impact):
    assert ends(factors.static_safety_by_motion(moving=moving)) == smooth
    assert ends(factors.static_safety_by_motion(moving=moving, impact=True)) == impact


@pytest.mark.parametrize(
    ("system", "printed"),
    [
        ("lm-guide", (0.002, 0.003)),
        ("lm-guide-roller", (0.001, 0.002)),
        ("ball-spline", (0.002, 0.003)),
        ("linear-bushing", (0.001, 0.003)),
        ("lm-stroke", (0.0006, 0.0012)),
        ("lm-roller", (0.005, 0.01)),
        ("flat-roller", (0.001, 0.0025)),
        ("cross-roller", (0.001, 0.0025)),
        ("linear-ball-slide", (0.0006, 0.0012)),
        ("cam-follower", (0.0015, 0.0025)),
    ],
)
def test_friction(system, printed):
    assert ends(factors.friction(system)) == printed


def test_each_family_cites_its_own_catalog():
    families = ("guide", "screw", "slide")
    assert [factors.static_safety(name).source.publication for name in families] == ["hdr", "bnk", "slides"]
    cited = [factors.load_factor(1, name).source.publication for name in families]
    assert cited == ["general", "bnk", "slides"]


def test_hardness_and_temperature_are_one_inside_the_printed_range():
    assert [factors.hardness_factor(hardness) for hardness in (58, 61, 64)] == [1, 1, 1]
    assert [factors.temperature_factor(temperature) for temperature in (-20, 0, 100)] == [1, 1, 1]


@pytest.mark.parametrize(
    ("name", "value"),
    [("hardness_factor", 57.999), ("hardness_factor", above(64)), ("temperature_factor", above(100))],
)
def test_outside_it_the_user_gives_the_factor(name, value):
    with pytest.raises(InputError, match=f"give {name} yourself"):
        getattr(factors, name)(value)


def test_numpy_scalars_are_numbers():
    assert factors.load_factor(np.float32(300)).high == 1.5
    assert factors.contact_factor(np.int64(3)) == 0.72


NOT_NUMBERS = [math.nan, math.inf, -math.inf, 10**400, -300, True, "20", None, [1], 1j]
NOT_NAMES = ["", "Guide", "../hdr/blocks", None, 1, ["guide"]]
BAD = [
    *[(factors.load_factor, {}, "speed", value) for value in [*NOT_NUMBERS, -1e-9]],
    *[(factors.hardness_factor, {}, "hardness", value) for value in NOT_NUMBERS],
    *[(factors.temperature_factor, {}, "temperature", value) for value in NOT_NUMBERS],
    *[(factors.contact_factor, {}, "blocks_touching", value) for value in (0, -1, 2.5, math.nan, True, "2")],
    *[(factors.load_factor, {"speed": 1}, "family", value) for value in NOT_NAMES],
    *[(factors.static_safety, {}, "family", value) for value in [*NOT_NAMES, "general"]],
    *[(factors.static_safety, {"family": "guide"}, "machine", value) for value in NOT_NAMES],
    *[(factors.static_safety, {"family": "guide"}, "impact", value) for value in ("no", 0, None)],
    *[(factors.static_safety_by_motion, {}, "moving", value) for value in ("no", 0, None)],
    *[(factors.friction, {}, "system", value) for value in NOT_NAMES],
]


@pytest.mark.parametrize(("function", "good", "field", "value"), BAD, ids=range(len(BAD)))
def test_bad_input_names_the_argument(function, good, field, value):
    with pytest.raises(InputError) as caught:
        function(**good, **{field: value})
    assert all(caught.value.text(lang).startswith(field) for lang in LANGUAGES)
