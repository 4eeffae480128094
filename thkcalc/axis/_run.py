"""The check of a whole axis."""

from types import MappingProxyType

from thkcalc.axis._checks import advise, check_guide, check_motion, check_screw, check_slide
from thkcalc.axis._design import DesignLike, as_design
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.cycle import plan
from thkcalc.axis._mechanics.statics import load_cases
from thkcalc.axis._result import Result


def check(design: DesignLike, *, encoding: str | None = None) -> Result:
    """Check every part of an axis.

    Args:
        design: A `Design`, the path of a design file, or a mapping as `from_dict` takes it.
        encoding: The file's encoding, if it is not to be detected.

    Raises:
        InputError: With every fault of the design.
    """
    design = as_design(design, needs_parts=True, encoding=encoding)
    log = Log(design)
    cycle = plan(log)
    check_motion(log, cycle)
    phases = cycle.phases
    cases = load_cases(log, phases)
    if design.guide:
        check_guide(log, design.guide, phases, cases)
    if design.slide:
        check_slide(log, design.slide, phases, cases)
    if design.screw:
        check_screw(log, design.screw, design.guided_by, phases, cases)
    _note_idle_keys(log)
    advise(log)
    return Result(
        design,
        tuple(log.checks),
        tuple(log.assumptions),
        tuple(log.advice),
        MappingProxyType(log.parts),
        phases,
        MappingProxyType(log.phase_loads),
        tuple(log.steps),
        tuple(log.figures),
        cases,
    )


def _note_idle_keys(log: Log) -> None:
    """Say where a key that is given does less than its author may think."""
    design, conditions = log.design, log.design.conditions
    if (design.screw or design.slide) and (conditions.hardness_factor or conditions.temperature_factor):
        log.assume("guide_factors_only")
    if conditions.impact and not conditions.load_factor:
        log.assume("impact_and_life")
    idle = {"conditions.machine", "conditions.impact"} if design.require.static_safety else set()
    if "drive.axial_load" not in log.phase_loads:
        idle |= {"conditions.friction", "conditions.drag"}
    if not design.screw:
        idle.add("conditions.temperature_rise")
    elif design.screw.rated and not design.screw.rated.support_units:
        idle.add("screw.support")
    if given := [item.field for item in design.inputs if item.field in idle]:
        log.assume("idle_keys", keys=given)
