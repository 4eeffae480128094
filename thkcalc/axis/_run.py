"""The check of a whole axis."""

from collections.abc import Sequence
from types import MappingProxyType

from thkcalc._core.messages import Message
from thkcalc.axis._checks import (
    advise,
    check_cylinder,
    check_guide,
    check_motion,
    check_motor,
    check_screw,
    check_slide,
)
from thkcalc.axis._design import CatalogLike, DesignLike, ScrewSection, SlideSection, as_design
from thkcalc.axis._log import FEW, Log
from thkcalc.axis._mechanics.cycle import from_duty, plan
from thkcalc.axis._mechanics.drive import Thrust, thrusts
from thkcalc.axis._mechanics.phases import Cycle
from thkcalc.axis._mechanics.statics import LoadCase, load_cases
from thkcalc.axis._result import Result


def check(design: DesignLike, *, encoding: str | None = None, catalog: CatalogLike = ()) -> Result:
    """Check every part of an axis.

    Args:
        design: A `Design`, the path of a design file, or a mapping as `from_dict` takes it.
        encoding: The file's encoding, if it is not to be detected.
        catalog: The path of your own catalog, or several, whose parts the design may name.

    Raises:
        InputError: With every fault of the design.
    """
    design = as_design(design, needs_parts=True, encoding=encoding, catalog=catalog)
    log = Log(design)
    cycle, cases = motion_and_loads(log, design.screw)
    if design.guide:
        check_guide(log, design.guide, cycle, cases)
    if design.slide:
        check_slide(log, design.slide, cycle, cases)
    check_driver(log, design.screw, design.slide, cycle, thrusts(log, design.guided_by, cycle, cases))
    _note_idle_keys(log)
    advise(log, cycle, cases)
    if len(cycle.phases) > FEW:
        log.assumptions.append(Message("assumptions.long_cycle", count=len(cycle.phases)))
    runs = cycle.runs()
    return Result(
        design,
        tuple(log.checks),
        tuple(log.assumptions),
        tuple(log.advice),
        MappingProxyType(log.parts),
        tuple(phase for _, phase in runs),
        MappingProxyType(
            {name: tuple(row[place] for place, _ in runs) for name, row in log.phase_loads.items()}
        ),
        log.lines(len(cycle.phases)),
        tuple(log.figures),
        cases,
    )


def motion_and_loads(log: Log, screw: ScrewSection | None) -> tuple[Cycle, tuple[LoadCase, ...]]:
    """The cycle, checked, and the loads on the table. Only a duty table depends on the screw."""
    if log.design.duty:
        lead = screw.rated.lead if screw and screw.rated else log.design.drive.travel_per_turn
        assert lead
        cycle = from_duty(log, lead)
    else:
        cycle = plan(log)
    check_motion(log, cycle)
    return cycle, () if log.design.duty else load_cases(log, cycle)


def check_driver(
    log: Log, screw: ScrewSection | None, slide: SlideSection | None, cycle: Cycle, found: Sequence[Thrust]
) -> None:
    """Whatever supplies the thrust: a screw with its motor, a belt's motor, or a cylinder."""
    if screw:
        check_screw(log, screw, cycle, found)
    if screw or log.design.drive.travel_per_turn:
        check_motor(log, screw, cycle, found)
    if slide and slide.part and slide.part.has_cylinder:
        check_cylinder(log, slide, slide.part, cycle, found)


def _note_idle_keys(log: Log) -> None:
    """Say where a key that is given does less than its author may think."""
    design, conditions = log.design, log.design.conditions
    if (design.screw or design.slide) and (conditions.hardness_factor or conditions.temperature_factor):
        log.assume("guide_factors_only")
    if conditions.impact and not conditions.load_factor:
        log.assume("impact_and_life")
    idle = set()
    if design.duty:
        idle |= {"conditions.friction", "conditions.drag", "conditions.gravity"}
    if not design.screw:
        idle |= {
            "conditions.temperature_rise",
            "conditions.pitching_angle",
            "conditions.pitching_offset",
            "require.positioning_from",
        }
    elif design.screw.rated and not design.screw.rated.support_units:
        idle.add("screw.support")
    if not (design.screw or design.guide or design.slide):  # A belt has no life and no safety factor here.
        idle |= {"require.life", "require.reliability", "require.static_safety", "conditions.load_factor"}
    if not (design.motor.peak_torque or design.motor.rated_torque):
        idle.add("motor.torque_safety")
    if given := [item.field for item in design.inputs if item.field in idle]:
        log.assume("idle_keys", keys=given)
