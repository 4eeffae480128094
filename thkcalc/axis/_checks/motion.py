"""Whether the table can move as asked, and whether the design says what it carries."""

from thkcalc import motion
from thkcalc._core.messages import Message
from thkcalc._core.sources import MECHANICS
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import lacking
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.phases import Cycle
from thkcalc.axis._verdict import within
from thkcalc.units import GRAVITY

CYCLE_TIME = Rule(
    "motion.cycle_time", "s", Message("checks.fix_motion_cycle_time"), MECHANICS, motion.cycle_time, fit=True
)
RAMPS = Rule("motion.ramps", "", Message("checks.fix_motion_ramps"), MECHANICS, otherwise="warn")
SPEED = Rule(
    "motion.speed", "mm/s", Message("checks.fix_motion_speed"), MECHANICS, motion.peak_speed, otherwise="warn"
)
NO_LOAD = Rule("motion.no_load", "", Message("checks.fix_motion_no_load"), None, otherwise="warn")
SLACK_ROPE = Rule(
    "motion.slack_rope", "m/s^2", Message("checks.fix_motion_slack_rope"), MECHANICS, otherwise="warn"
)


def check_motion(log: Log, cycle: Cycle) -> None:
    design = log.design
    loads = [item.mass for item in design.mass] + [row.axial_load for row in design.duty]
    if not any(loads) and not any(any(item.force) for item in design.force):
        log.judge(NO_LOAD.outcome("warn"))
    if design.duty:
        return
    if not cycle.has_ramps:
        log.judge(RAMPS.outcome("warn"))
    asked, reached = min(cycle.set_speeds, key=lambda speeds: speeds[1] / speeds[0])
    if not within(asked, reached):
        log.judge(SPEED.compare(asked, reached))
    if design.counterweight and design.counterweight.mass:
        # Along +x the counterweight goes down, and it cannot do so faster than it falls.
        gravity = GRAVITY if design.conditions.gravity is None else design.conditions.gravity
        fastest = max(phase.acceleration for phase in cycle.phases)
        if not within(fastest, gravity):
            log.judge(SLACK_ROPE.compare(fastest, gravity))
    rate = design.motion.cycles_per_minute
    if rate or not design.step:
        log.judge(
            CYCLE_TIME.compare(
                cycle.busy_time, cycle.allowed_time, unknown=lacking("motion", cycles_per_minute=rate)
            )
        )
