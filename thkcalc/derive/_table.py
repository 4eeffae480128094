"""The rigid table: how its blocks share a moment, and what the motor feels of its mass."""

from collections.abc import Mapping
from typing import Any

import sympy
from sympy import Eq, Symbol, pi


def block_share() -> Mapping[str, Any]:
    """The force that a moment puts on the block at x, among n like blocks under a rigid table.

    The steps are `force`, `balance` and `result`. Positions are from the center of the blocks.

    >>> block_share()["result"]
    M*x/Sum(x[i]**2, (i, 1, n))
    """
    stiffness, tilt = sympy.symbols("k theta", positive=True)
    moment, place = sympy.symbols("M x", real=True)
    block, count = sympy.symbols("i n", integer=True, positive=True)
    places = sympy.IndexedBase("x")
    # A rigid table that tilts by θ moves each block in proportion to its distance from the center.
    force = stiffness * tilt * place
    moments = sympy.Sum(force.subs(place, places[block]) * places[block], (block, 1, count))
    balance = Eq(moment, sympy.factor_terms(moments))
    (angle,) = sympy.solve(balance, tilt)
    return {"force": Eq(Symbol("P"), force), "balance": balance, "result": force.subs(tilt, angle)}


def reflected_inertia() -> Mapping[str, Any]:
    """The inertia on the motor's shaft that stores as much energy as all that the motor moves.

    The steps are `energy` and `result`. The units are coherent: a lead in m gives kg·m².
    """
    mass, lead, ratio, speed = sympy.symbols("m Ph r omega", positive=True)
    shaft, screw_side, motor_side = sympy.symbols("J_S J_A J_B", positive=True)
    screw_speed = speed / ratio
    table_speed = screw_speed * lead / (2 * pi)
    energy = (mass * table_speed**2 + (shaft + screw_side) * screw_speed**2 + motor_side * speed**2) / 2
    return {"energy": Eq(Symbol("E_k"), energy), "result": sympy.expand(energy / (speed**2 / 2))}
