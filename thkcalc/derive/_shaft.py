"""The screw shaft as a beam, a column and a bar."""

from collections.abc import Callable, Mapping
from functools import cache
from itertools import pairwise
from types import MappingProxyType
from typing import Any

import sympy
from sympy import Eq, Rational, Symbol, cos, cosh, exp, pi, sin, sinh

from thkcalc.derive._cases import choice

# What THK assumes. Everything else here follows from these and from mechanics.
_MODULUS = 206_000  # N/mm^2
_DENSITY = Rational("7.85e-6")  # kg/mm^3
_STRESS = 147  # N/mm^2
_SPEED_SHARE = Rational("0.8")
_BUCKLING_SHARE = Rational("0.5")
_MOUNTINGS = ("fixed-free", "supported-supported", "fixed-supported", "fixed-fixed")

_D, _SPAN, _E, _RHO = sympy.symbols("d_1 ell E rho", positive=True)
_X, _W = Symbol("xi", real=True), sympy.Function("w")


def _over_section(weight: Callable[[Any], Any]) -> Any:
    """The integral of `weight(height)` over the round section at the thread's root."""
    radius, angle = sympy.symbols("r theta", positive=True)
    integrand = weight(radius * sin(angle)) * radius
    return sympy.integrate(integrand, (radius, 0, _D / 2), (angle, 0, 2 * pi))


@cache
def _area() -> Any:
    return _over_section(lambda height: 1)


@cache
def _second_moment() -> Any:
    return _over_section(lambda height: height**2)


@cache
def _general_solution(equation: Any) -> Any:
    return sympy.dsolve(equation, _W(_X))


def _first_mode(equation: Any, root: Any, shear: Any, mounting: str) -> tuple[dict[str, Any], Any]:
    """The steps to the lowest `root` at which `equation` lets the shaft bend, and that root."""
    w = _W(_X)
    vanishing = {"fixed": (w, w.diff(_X)), "supported": (w, w.diff(_X, 2)), "free": (w.diff(_X, 2), shear)}
    ends = choice(mounting, _MOUNTINGS, "mounting").split("-")
    solution = _general_solution(equation)
    constants = sorted(solution.rhs.free_symbols - {_X, root}, key=str)
    conditions = [
        term.subs(w, solution.rhs).doit().subs(_X, place)
        for place, end in enumerate(ends)
        for term in vanishing[end]
    ]
    matrix = sympy.Matrix(conditions).jacobian(constants)
    characteristic = _essence(matrix.det(method="laplace"), root)
    value = _lowest_root(characteristic, root)
    # At that root the last condition follows from the others, which fix the shape up to its size.
    rows = matrix.subs(root, value)
    sizes = {constant: rows.cofactor(3, column) for column, constant in enumerate(constants)}
    steps = {
        "equation": equation,
        "solution": solution,
        "conditions": matrix,
        "characteristic": Eq(characteristic, 0),
        "shape": sympy.Lambda(_X, solution.rhs.subs(sizes).subs(root, value)),
    }
    return steps, value


def _essence(determinant: Any, root: Any) -> Any:
    """The determinant in sines and cosines, without the factors that are never zero."""
    hyperbolic = {exp(root): cosh(root) + sinh(root), exp(-root): cosh(root) - sinh(root)}
    expanded = determinant.expand().xreplace(hyperbolic).expand()
    reduced = expanded.subs(sin(root) ** 2, 1 - cos(root) ** 2).expand()
    factors = sympy.Mul.make_args(sympy.factor(reduced))
    return sympy.Mul(*(factor for factor in factors if not (factor.is_number or factor.is_positive)))


def _lowest_root(expression: Any, unknown: Any) -> Any:
    grid = [step / 4 for step in range(1, 40)]
    bracket = next(
        (low, high)
        for low, high in pairwise(grid)
        if expression.subs(unknown, low) * expression.subs(unknown, high) <= 0
    )
    return sympy.nsolve(expression, unknown, bracket, solver="anderson")


@cache
def whirling(mounting: str) -> Mapping[str, Any]:
    """The factor λ2 of `screw.critical_speed`, from the equation of a vibrating beam.

    The steps are `equation`, `solution`, `conditions`, `characteristic`, `shape`, `lambda1`, `frequency`
    and `result`. `shape` is a function of the position along the span, from 0 to 1.

    >>> f"{whirling('fixed-supported')['result']:.2f}"
    '15.08'
    """
    from sympy.physics.units import convert_to, kilogram, meter, millimeter, minute, newton, second

    root, omega, w = Symbol("lambda_1", positive=True), Symbol("omega", positive=True), _W(_X)
    steps, value = _first_mode(Eq(w.diff(_X, 4), root**4 * w), root, w.diff(_X, 3), mounting)
    # E·I·w'''' = ρ·A·ω²·w takes the form above when length is counted in spans.
    (frequency,) = sympy.solve(
        Eq(root**4, _RHO * _area() * omega**2 * _SPAN**4 / (_E * _second_moment())), omega
    )
    steel = {_E: _MODULUS * newton / millimeter**2, _RHO: _DENSITY * kilogram / millimeter**3}
    speed = _SPEED_SHARE * frequency.subs(steel) / (2 * pi)
    factor = convert_to(speed / (_D / _SPAN**2 * 10**7 * millimeter / minute), [kilogram, meter, second])
    result = factor.subs(root, value).evalf()
    return MappingProxyType(steps | {"lambda1": value, "frequency": Eq(omega, frequency), "result": result})


@cache
def buckling(mounting: str) -> Mapping[str, Any]:
    """The factor η2 of `screw.buckling_load`, from the equation of a column.

    The steps are `equation`, `solution`, `conditions`, `characteristic`, `shape`, `k`, `load` and `result`.

    >>> f"{buckling('fixed-fixed')['result']:.2f}"
    '19.96'
    """
    root, load, w = Symbol("k", positive=True), Symbol("P", positive=True), _W(_X)
    equation = Eq(w.diff(_X, 4) + root**2 * w.diff(_X, 2), 0)
    # At a free end the load keeps its direction, so it adds to the shear across the tilted shaft.
    steps, value = _first_mode(equation, root, w.diff(_X, 3) + root**2 * w.diff(_X), mounting)
    (euler,) = sympy.solve(Eq(root**2, load * _SPAN**2 / (_E * _second_moment())), load)
    factor = _BUCKLING_SHARE * euler.subs({_E: _MODULUS, root: value}) / (_D**4 / _SPAN**2 * 10**4)
    return MappingProxyType(steps | {"k": value, "load": Eq(load, euler), "result": factor.evalf()})


def tension() -> Mapping[str, Any]:
    """The constant of `screw.tension_load`, from the permissible stress. The steps are `load` and `result`.

    >>> f"{tension()['result']:.2f}"
    '115.45'
    """
    stress = Symbol("sigma", positive=True)
    load = stress * _area()
    return {"load": Eq(Symbol("P_2"), load), "result": (load.subs(stress, _STRESS) / _D**2).evalf()}


@cache
def fixed_fixed_rigidity() -> Mapping[str, Any]:
    """The least rigidity of a shaft that is held at both ends, over that of the whole span held at one.

    The steps are `rigidity`, with the nut at a from one bearing, `weakest` and `result`.

    >>> fixed_fixed_rigidity()["result"]
    4
    """
    area, place = sympy.symbols("A a", positive=True)
    # The nut stretches one part of the shaft as far as it shortens the other, so their forces add.
    rigidity = area * _E / place + area * _E / (_SPAN - place)
    (weakest,) = sympy.solve(rigidity.diff(place), place)
    result = rigidity.subs(place, weakest) / (area * _E / _SPAN)
    steps = {"rigidity": Eq(Symbol("K_S"), rigidity), "weakest": Eq(place, weakest), "result": result}
    return MappingProxyType(steps)
