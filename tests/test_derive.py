"""The derivations, held to the constants that THK prints and that the formulas use."""

import math
import subprocess
import sys

import pytest
import sympy

from thkcalc import InputError, derive, factors, guide, life, loads, motor, screw
from thkcalc._io.catalog import table
from thkcalc.formula import formulas

MOUNTINGS = ["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"]
DERIVED = {
    screw.critical_speed, screw.buckling_load, screw.tension_load, screw.life_hours, guide.life_hours,
    guide.rating_100km, guide.rating_100km_roller, guide.rating_50km,
    life.release_load, life.loaded_side, life.relieved_side, life.combined, life.reliability_factor,
    screw.mean_load, guide.mean_load, guide.mean_load_roller, screw.fixed_fixed_rigidity, loads.block_share,
    motor.load_inertia, motor.reflected_inertia,
}  # fmt: skip


def by_mounting(*values):
    return list(zip(MOUNTINGS, values, strict=True))


def constant(declared):
    """The number that a formula multiplies its inputs by."""
    return float(declared.expression.subs(dict.fromkeys(declared.symbols.values(), 1)))


def at(expression, **values):
    """The value of an expression, whose symbols are given by name."""
    return float(expression.subs({symbol: values[symbol.name] for symbol in expression.free_symbols}))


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
    for kind, declared in {"ball": guide.nominal_life, "roller": guide.nominal_life_roller}.items():
        assert declared(float(derive.rating_ratio(kind)["result"]), 1) == pytest.approx(2 * declared(1, 1))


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


def test_the_release_load_is_the_derived_multiple():
    assert constant(life.release_load) == pytest.approx(float(derive.preload_release()["result"]))


@pytest.mark.parametrize("load", [1, 60, 130, 197])
def test_the_flank_formulas_are_hertz_contact_with_a_straight_spring(load):
    loaded = life.loaded_side(load, 70, life.release_load(70))
    derived = [at(side, F=load, F_pr=70) for side in derive.flank_loads()["result"]]
    assert [loaded, life.relieved_side(loaded, load)] == pytest.approx(derived)


def test_the_loaded_flank_is_never_below_exact_hertz_contact_and_at_most_2_5_percent_above():
    steps, excess = derive.flank_loads(), []
    for step in range(21):
        loaded, relieved = (at(steps[side](step / 20), F_pr=70) for side in ("loaded", "relieved"))
        excess.append(life.loaded_side(loaded - relieved, 70, life.release_load(70)) / loaded - 1)
    assert min(excess) > -1e-12 and round(max(excess), 3) == 0.025


@pytest.mark.parametrize(("percent", "printed"), [(90, 1), (96, 0.53), (97, 0.44), (98, 0.33), (99, 0.21)])
def test_the_reliability_factor_is_weibulls_and_rounds_to_hiwins(percent, printed):
    derived = at(derive.reliability()["result"], S=percent / 100)
    assert life.reliability_factor(percent) == pytest.approx(derived)
    assert round(derived, 2) == printed


@pytest.mark.parametrize(("first", "second"), [(1e9, 1e9), (2e7, 5e9), (7e8, 3e8)])
def test_nine_in_ten_nuts_reach_the_combined_life(first, second):
    derived = at(derive.combined_life()["result"], L_1=first, L_2=second)
    assert life.combined(first, second) == pytest.approx(derived)
    assert math.prod(0.9 ** (derived / side) ** (10 / 9) for side in (first, second)) == pytest.approx(0.9)


@pytest.mark.parametrize(
    ("kind", "declared"),
    [("ball", guide.mean_load), ("ball", screw.mean_load), ("roller", guide.mean_load_roller)],
)
def test_mean_loads_follow_from_miners_rule(kind, declared):
    derived = at(derive.mean_load(kind)["result"], P_1=2000, P_2=900, P_3=1500, s_1=20, s_2=110, s_3=35)
    assert declared([2000, 900, 1500], [20, 110, 35]) == pytest.approx(derived)


def test_a_fixed_fixed_shaft_is_weakest_midway():
    steps = derive.fixed_fixed_rigidity()
    assert float(steps["result"]) == constant(screw.fixed_fixed_rigidity)
    shaft = {"A": math.pi * 13**2 / 4, "E": 206_000, "ell": 400}
    along = [at(steps["rigidity"].rhs, a=place, **shaft) / 1000 for place in range(20, 400, 20)]
    assert min(along) == pytest.approx(screw.fixed_fixed_rigidity(screw.shaft_rigidity(13, 400)))


@pytest.mark.parametrize("count", range(2, 7))
def test_the_share_of_n_blocks_is_that_of_equal_springs(count):
    places = [120 * (block - (count - 1) / 2) for block in range(count)]
    result = derive.block_share()["result"]
    (total,) = result.atoms(sympy.Sum)
    (index, _, _), (base,) = total.limits[0], total.atoms(sympy.IndexedBase)
    written_out = sum(total.function.subs(base[index], place) for place in places)
    for place in places:
        derived = at(result.subs(total, written_out), M=24_000, x=place)
        assert loads.block_share(24, place, loads.square_sum(places)) == pytest.approx(derived)


def test_the_reflected_inertia_stores_the_energy_of_all_that_moves():
    derived = at(derive.reflected_inertia()["result"], m=80, Ph=0.02, r=3, J_S=2e-4, J_A=5e-4, J_B=4e-5)
    assert motor.reflected_inertia(motor.load_inertia(80, 20, 2e-4), 5e-4, 3, 4e-5) == pytest.approx(derived)


@pytest.mark.parametrize(
    "derivation", [derive.whirling, derive.buckling, derive.rating_ratio, derive.life_hours, derive.mean_load]
)
def test_an_unknown_case_is_refused_with_the_choices(derivation):
    with pytest.raises(InputError, match="Choose from"):
        derivation("free-free")


@pytest.mark.slow
def test_nothing_is_derived_at_import():
    code = "import sympy; sympy.dsolve = sympy.solve = sympy.integrate = None; import thkcalc.derive"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
