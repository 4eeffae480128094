"""Whether the table can move as asked."""

from thkcalc import motion
from thkcalc._core.messages import Message
from thkcalc._core.sources import MECHANICS
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import lacking
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.cycle import Cycle
from thkcalc.axis._mechanics.phases import top_speed
from thkcalc.axis._verdict import within

CYCLE_TIME = Rule(
    "motion.cycle_time", "s", Message("checks.fix_motion_cycle_time"), MECHANICS, motion.cycle_time, fit=True
)
RAMPS = Rule("motion.ramps", "", Message("checks.fix_motion_ramps"), MECHANICS, otherwise="warn")
SPEED = Rule(
    "motion.speed", "mm/s", Message("checks.fix_motion_speed"), MECHANICS, motion.peak_speed, otherwise="warn"
)


def check_motion(log: Log, cycle: Cycle) -> None:
    given, reached = log.design.motion, top_speed(cycle.phases)
    if not (given.accel_time or given.acceleration):
        log.judge(RAMPS.outcome("warn"))
    if not within(given.speed, reached):
        log.judge(SPEED.compare(given.speed, reached))
    no_rate = lacking("motion", cycles_per_minute=given.cycles_per_minute)
    log.judge(CYCLE_TIME.compare(cycle.moving_time, cycle.cycle_time, unknown=no_rate))
