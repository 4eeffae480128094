"""The derivations, held to the constants that THK prints and that the formulas use."""

import math
import subprocess
import sys

import pytest
import sympy

from thkcalc import InputError, derive, factors, guide, screw
from thkcalc._io.catalog import table
from thkcalc.formula import formulas

MOUNTINGS = ["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"]
DERIVED = {
    screw.critical_speed, screw.buckling_load, screw.tension_load, screw.life_hours, guide.life_hours,
    guide.rating_100km, guide.rating_100km_roller, guide.rating_50km,
}  # fmt: skip


def by_mounting(*values):
    return list(zip(MOUNTINGS, values, strict=True))


def constant(declared):
    """The number that a formula multiplies its inputs by."""
    return float(declared.expression.subs(dict.fromkeys(declared.symbols.values(), 1)))


def test_formulas_claim_a_derivation_exactly_where_they_have_one():
    assert {declared for declared in formulas() if "derived" in declared._evidence} == DERIVED


@pytest.mark.parametrize(("mounting", "root"), by_mounting(1.875, 3.142, 3.927, 4.73))
def test_whirling_factors_round_to_the_printed_ones(mounting, root):
    steps, printed = derive.whirling(mounting), factors.mounting(mounting)
    assert round(float(steps["lambda1"]), 3) == root == printed.eigenvalue
    assert round(float(steps["result"]), 1) == printed.mounting_factor


@pytest.mark.parametrize("mounting", MOUNTINGS)
def test_critical_speed_is_four_fifths_of_the_first_bending_frequency(mounting):
    steps = derive.whirling(mounting)
    in_si = {"E": 2.06e11, "rho": 7850, "d_1": 0.0073, "ell": 0.16, "lambda_1": steps["lambda1"]}
    omega = steps["frequency"].rhs
    per_minute = (
        float(omega.subs({symbol: in_si[symbol.name] for symbol in omega.free_symbols})) * 30 / math.pi
    )
    assert screw.critical_speed(float(steps["result"]), 7.3, 160) == pytest.approx(0.8 * per_minute)


@pytest.mark.parametrize(("mounting", "euler"), by_mounting(0.25, 1, 2.04575, 4))
def test_buckling_load_is_half_of_eulers(mounting, euler):
    load = euler * math.pi**2 * 206_000 * (math.pi * 12.5**4 / 64) / 700**2
    factor = float(derive.buckling(mounting)["result"])
    assert screw.buckling_load(factor, 12.5, 700) == pytest.approx(load / 2, rel=1e-5)


@pytest.mark.parametrize(("mounting", "excess"), by_mounting(4.2, 0.2, -2.0, 0.2))
def test_printed_buckling_factors_are_off_by_the_percentages_that_the_handbook_states(mounting, excess):
    ratio = factors.mounting(mounting).buckling_factor / float(derive.buckling(mounting)["result"])
    assert round(100 * (ratio - 1), 1) == excess


@pytest.mark.parametrize("derivation", [derive.whirling, derive.buckling])
@pytest.mark.parametrize("mounting", MOUNTINGS)
def test_the_shape_is_the_first_mode_and_is_held_at_its_ends(derivation, mounting):
    shape = derivation(mounting)["shape"]
    inside = [float(shape(step / 20)) for step in range(1, 20)]
    assert min(inside) * max(inside) > 0  # a higher mode crosses the axis
    slope = sympy.Lambda(shape.variables, shape.expr.diff(*shape.variables))
    for place, end in enumerate(mounting.split("-")):
        held = [abs(curve(place) / inside[9]) < 1e-9 for curve in (shape, slope)]
        assert held == [end != "free", end == "fixed"]


def test_116_is_the_permissible_stress_on_the_root_section_rounded_up():
    assert math.ceil(float(derive.tension()["result"])) == constant(screw.tension_load)


def test_rating_ratios_round_to_the_printed_ones():
    ball, roller = (round(float(derive.rating_ratio(kind)["result"]), 2) for kind in ("ball", "roller"))
    assert ball == constant(guide.rating_50km) == pytest.approx(1 / constant(guide.rating_100km))
    assert roller == pytest.approx(1 / constant(guide.rating_100km_roller))


def test_rating_ratios_use_the_exponents_of_the_life_formulas():
    for kind, life in {"ball": guide.nominal_life, "roller": guide.nominal_life_roller}.items():
        assert life(float(derive.rating_ratio(kind)["result"]), 1) == pytest.approx(2 * life(1, 1))


@pytest.mark.parametrize(("part", "declared"), [("guide", guide.life_hours), ("screw", screw.life_hours)])
def test_hours_formulas_follow_from_stroke_and_rate(part, declared):
    assert sympy.simplify(derive.life_hours(part)["result"] / declared.expression) == 1


def test_preload_is_lost_at_the_printed_multiple():
    steps = derive.preload_release()
    modulus, radius, approach = sympy.symbols("E R delta", positive=True)
    assert steps["hertz"].rhs == 4 * modulus * sympy.sqrt(radius * approach**3) / 3
    assert (
        round(float(steps["result"]), 1) == table("general/preload_effect").rows[0]["release_ratio"].number()
    )


@pytest.mark.parametrize(
    "derivation", [derive.whirling, derive.buckling, derive.rating_ratio, derive.life_hours]
)
def test_an_unknown_case_is_refused_with_the_choices(derivation):
    with pytest.raises(InputError, match="Choose from"):
        derivation("free-free")


def test_nothing_is_derived_at_import():
    code = "import sympy; sympy.dsolve = sympy.solve = sympy.integrate = None; import thkcalc.derive"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
