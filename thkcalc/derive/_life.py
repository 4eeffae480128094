"""Fatigue life: its bases, its scatter, and how damage adds up."""

from collections.abc import Mapping
from typing import Any

import sympy
from sympy import Eq, Rational, Symbol, exp, log

from thkcalc.derive._cases import choice

_LIFE_EXPONENTS = {"ball": sympy.Integer(3), "roller": Rational(10, 3)}
# Weibull's slope is a convention: one for the scatter of short lives, another for joining two lives.
_RELIABILITY_SLOPE = Rational(3, 2)
_COMBINING_SLOPE = Rational(10, 9)
_NOMINAL = Rational(9, 10)  # the share of like parts that reach the nominal life

_SLOPE = Symbol("beta", positive=True)


def rating_ratio(rolling_element: str) -> Mapping[str, Any]:
    """A 50 km rating over the 100 km rating of the same guide, for a `ball` or a `roller`.

    The steps are `same_life`, `ratio` and `result`.

    >>> rating_ratio("ball")["result"]
    2**(1/3)
    """
    exponent = _LIFE_EXPONENTS[choice(rolling_element, tuple(_LIFE_EXPONENTS), "rolling_element")]
    short, long, load, power = sympy.symbols("C_50 C_100 P p", positive=True)
    same_life = Eq(50 * (short / load) ** power, 100 * (long / load) ** power)
    logarithms = [sympy.expand_log(sympy.log(side), force=True) for side in same_life.args]
    (rating,) = sympy.solve(Eq(*logarithms), short)
    ratio = sympy.simplify(rating / long)
    return {"same_life": same_life, "ratio": Eq(short / long, ratio), "result": ratio.subs(power, exponent)}


def life_hours(part: str) -> Mapping[str, Any]:
    """The life in hours of a `guide` or a `screw`, from its stroke and cycle rate.

    The steps are `used_up` and `result`, in the symbols and units of that part's `life_hours` formula.

    >>> life_hours("screw")["result"]
    L*Ph/(120*n_1*ℓ_s)
    """
    from sympy.physics.units import convert_to, hour, kilometer, meter, millimeter, minute, second

    distance, turns, lead, stroke, rate, hours = sympy.symbols("L_10 L Ph ℓ_s n_1 L_h", positive=True)
    lives = {"guide": distance * kilometer, "screw": turns * lead * millimeter}
    life = lives[choice(part, tuple(lives), "part")]
    out = back = stroke * millimeter
    cycles = rate / minute * hours * hour
    (result,) = sympy.solve(convert_to(cycles * (out + back) / life, [meter, second]) - 1, hours)
    return {"used_up": Eq(cycles * (out + back), life, evaluate=False), "result": result}


def _survival(run: Any, nominal_life: Any) -> Any:
    """Weibull's share of parts that last a `run`, scaled so that nine in ten reach the nominal life."""
    return exp(log(_NOMINAL) * (run / nominal_life) ** _SLOPE, evaluate=False)


def reliability() -> Mapping[str, Any]:
    """The share of the nominal life that is reached with a reliability S, from Weibull's distribution.

    The steps are `survival`, `factor`, for any slope β, and `result`, for a slope of 3/2. S is a fraction.

    >>> f"{reliability()['result'].subs(Symbol('S', positive=True), 0.99).evalf():.2f}"
    '0.21'
    """
    share, factor = sympy.symbols("S a_1", positive=True)
    survival = _survival(factor, 1)
    logarithm = sympy.Dummy()
    (power,) = sympy.solve(Eq(logarithm, survival.exp), factor**_SLOPE)
    general = power.subs(logarithm, log(share)) ** (1 / _SLOPE)
    return {
        "survival": Eq(share, survival),
        "factor": Eq(factor, general),
        "result": general.subs(_SLOPE, _RELIABILITY_SLOPE),
    }


def combined_life() -> Mapping[str, Any]:
    """The nominal life of a nut that fails when either side does, from Weibull's distribution.

    The steps are `both_survive`, `life`, for any slope β, and `result`, for a slope of 10/9.
    """
    life, first, second = sympy.symbols("L L_1 L_2", positive=True)
    # The chances of two independent sides multiply, so their logarithms add. Together they must be 90%.
    logarithm = _survival(life, first).exp + _survival(life, second).exp
    both_survive = Eq(sympy.expand(logarithm / log(_NOMINAL), log=False), 1)
    general = (1 / both_survive.lhs.collect(life**_SLOPE).coeff(life**_SLOPE)) ** (1 / _SLOPE)
    return {
        "both_survive": both_survive,
        "life": Eq(life, general),
        "result": general.subs(_SLOPE, _COMBINING_SLOPE),
    }


def mean_load(rolling_element: str) -> Mapping[str, Any]:
    """The steady load that does the damage of three loads in turn, by Miner's rule, for a `ball` or `roller`.

    The steps are `same_damage`, for any life exponent p, and `result`.
    """
    exponent = _LIFE_EXPONENTS[choice(rolling_element, tuple(_LIFE_EXPONENTS), "rolling_element")]
    rating, basis, mean, power = sympy.symbols("C L_0 P_m p", positive=True)
    loads, distances = sympy.symbols("P_1:4", positive=True), sympy.symbols("s_1:4", positive=True)

    def damage(load: Any, distance: Any) -> Any:
        """The share of its life that a part uses up."""
        return distance / (basis * (rating / load) ** power)

    same_damage = Eq(damage(mean, sum(distances)), sum(map(damage, loads, distances)))
    (powered,) = sympy.solve(sympy.expand_power_base(same_damage), mean**power)
    return {"same_damage": same_damage, "result": (powered ** (1 / power)).subs(power, exponent)}
