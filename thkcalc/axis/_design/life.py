"""A required life in cycles or in years, as the distance or the running hours that the checks compare."""

from dataclasses import replace

from thkcalc._core.messages import InputError, Message
from thkcalc.axis._design.sections import Design
from thkcalc.axis._design.steps import moves
from thkcalc.units import Quantity, convert


def with_plain_life(design: Design) -> Design:
    """The design with its required life in hours or km. The sheet shows that beside what was typed."""
    life, yearly = design.require.life, design.require.hours_per_year
    if life and life.unit == "years":
        if not yearly:
            raise InputError(Message("design.needs_yearly_hours"), field="require.hours_per_year")
        plain = Quantity(life.value * yearly, "h")
    elif yearly:
        raise InputError(Message("design.only_with_years"), field="require.hours_per_year")
    elif life and life.unit == "cycles":
        if design.duty:
            raise InputError(Message("design.no_cycles_in_duty"), field="require.life")
        travel = sum(move.profile.length * move.repeat for move in moves(design.motion, design.step))
        plain = Quantity(convert(life.value * travel, "mm", "km"), "km")
    else:
        return design
    inputs = tuple(
        item._replace(value=plain.value, unit=plain.unit) if item.field == "require.life" else item
        for item in design.inputs
    )
    return replace(design, require=replace(design.require, life=plain), inputs=inputs)
