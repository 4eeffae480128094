"""Preloaded rows of balls, from Hertz contact."""

from collections.abc import Mapping
from functools import cache
from types import MappingProxyType
from typing import Any

import sympy
from sympy import Eq, Symbol, pi

_E = Symbol("E", positive=True)


@cache
def preload_release() -> Mapping[str, Any]:
    """The load at which a preload is lost, as a multiple of that preload, from Hertz contact.

    The steps are `hertz`, `load` and `result`. `load` is the outside load over the preload, as a
    function of the block's deflection over the deflection that the preload causes.

    >>> preload_release()["result"]
    2*sqrt(2)
    """
    ball, approach, peak, share = sympy.symbols("R delta p_0 u", positive=True)
    # A ball that sinks in by δ touches over a circle of radius √(R·δ), under a half ellipse of pressure.
    contact, pressure = sympy.sqrt(ball * approach), sympy.sqrt(1 - share**2)
    force = 2 * pi * peak * contact**2 * sympy.integrate(pressure * share, (share, 0, 1))
    # Each patch of pressure sinks the center of an elastic half space by its force over π·E·r.
    sinking = 2 * peak * contact / _E * sympy.integrate(pressure, (share, 0, 1))
    hertz = force.subs(peak, *sympy.solve(Eq(sinking, approach), peak))
    shift = Symbol("x", real=True)
    pressed, relieved = (
        sympy.simplify(hertz.subs(approach, approach * (1 + sign * shift)) / hertz) for sign in (1, -1)
    )
    (released,) = sympy.solve(relieved, shift)
    load = sympy.Lambda(shift, pressed - relieved)
    return MappingProxyType({"hertz": Eq(Symbol("F"), hertz), "load": load, "result": load(released)})


@cache
def flank_loads() -> Mapping[str, Any]:
    """The loads on the two sides of a preloaded nut or block, up to the release load.

    The steps are `loaded` and `relieved`, which are exact functions of the shift x, then `shift` and
    `result`. `shift` takes x as proportional to the load, as the makers' formula does. `result` is the
    pair of loads that follows, in the symbols of `life.loaded_side`.

    >>> flank_loads()["loaded"](0)
    F_pr
    """
    contact = preload_release()
    approach, preload, load = sympy.symbols("delta F_pr F", positive=True)
    hertz, shift = contact["hertz"].rhs, Symbol("x", real=True)
    power = sympy.simplify(approach * hertz.diff(approach) / hertz)
    loaded, relieved = (sympy.Lambda(shift, preload * (1 + sign * shift) ** power) for sign in (1, -1))
    # The load is their difference, which is nearly a straight line from x = 0 to the release at x = 1.
    (straight,) = sympy.solve(Eq(load, shift * (loaded(1) - relieved(1))), shift)
    result = sympy.Tuple(loaded(straight), loaded(straight) - load)
    return MappingProxyType(
        {"loaded": loaded, "relieved": relieved, "shift": Eq(shift, straight), "result": result}
    )
