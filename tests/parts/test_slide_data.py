"""Relations within the slide tables that a slipped row or digit would break."""

import math
from collections import Counter
from itertools import pairwise

import pytest

from thkcalc.parts import resolve, slides


def value(part, name):
    return part.data[name].value


def test_counts():
    assert Counter(slide.series for slide in slides()) == {"LSP": 9, "LS": 6, "LSC": 4}


@pytest.mark.parametrize("slide", slides(), ids=str)
def test_slide(slide):
    assert 1.69 < slide.static_rating / slide.dynamic_rating < 1.85
    assert slide.moment_a == slide.moment_b
    assert value(slide, "base_width") < slide.width
    if slide.series == "LSC":
        assert slide.model == f"LSC{slide.bore:g}{slide.stroke:g}"
        assert slide.length == value(slide, "base_length")
        assert slide.thrust == pytest.approx(math.pi / 4 * slide.bore**2 * 5 * 0.0980665, rel=0.01)
    else:
        body = value(slide, "dim_l1")
        assert slide.model == f"{slide.series}{slide.height:g}{body:g}"
        assert body == value(slide, "base_length") > slide.stroke
        assert slide.length == pytest.approx(body + 2 * value(slide, "dim_k"))
        assert slide.thrust is slide.bore is slide.max_pressure is None


def test_longer_slides_of_one_section_carry_more():
    pairs = [(a, b) for a, b in pairwise(slides()) if (a.height, a.width) == (b.height, b.width)]
    assert len(pairs) == 12
    for a, b in pairs:
        for name in ("stroke", "dynamic_rating", "static_rating", "moment_a", "moment_c", "mass"):
            assert getattr(a, name) < getattr(b, name), (a.model, name)
        assert a.moment_c / a.static_rating == pytest.approx(b.moment_c / b.static_rating, rel=0.3)
        if a.series != "LSC":
            assert a.length - value(a, "dim_f") == pytest.approx(b.length - value(b, "dim_f"))
            assert a.mass / a.length == pytest.approx(b.mass / b.length, rel=0.13)


@pytest.mark.parametrize("model", ["LSC1515", "LSC1530", "LSC1550"])
def test_unit_base_fits_its_slide(model):
    slide = resolve(model + "B")
    base = {name.removeprefix("unit_base_"): datum.value for name, datum in slide.data.items()}
    assert base["l"] == slide.length == base["k"] + 2 * base["small_n"] == base["n"] + 2 * base["small_g2"]
    for own, slides_own in (("f", "f2"), ("g", "g2"), ("small_f1", "f1"), ("small_g1", "g1")):
        assert base[own] == value(slide, f"dim_small_{slides_own}")


def test_printed_values_in_working_units():
    assert (resolve("LSP1340").mass, resolve("LSC1015").mass) == (0.037, 0.25)
    assert (resolve("LSP1340").dynamic_rating, resolve("LSP1340").static_rating) == (68.6, 118)
    lsc = resolve("LSC1550")
    assert (lsc.thrust, lsc.min_pressure, lsc.max_pressure, lsc.min_speed, lsc.max_speed) == (
        86.3,
        100,
        700,
        50,
        300,
    )


def test_the_screws_of_ls1050_go_to_no_part():
    sizes = {slide.model: value(slide, "screw_size") for slide in slides() if "screw_size" in slide.data}
    assert sizes == {"LS827": "M2", "LS852": "M2", "LS877": "M2"}
