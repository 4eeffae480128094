"""Whether a part as ordered suits the environment that the design states."""

from thkcalc._core.messages import Message
from thkcalc._io.catalog import table
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import Design, choice_label
from thkcalc.axis._log import Log
from thkcalc.parts import Guide

# Where the grease that a catalog part comes with will not do.
_OTHER_LUBRICANT = ("vacuum", "clean-room", "food")


def _seal_codes(design: Design) -> dict[str, str]:
    """The guide seals that we recommend, for each stated environment that calls for any."""
    rows = {name: table("general/protection").row(environment=name) for name in design.conditions.environment}
    return {name: row["seals"].text for name, row in rows.items() if row["seals"].text}


def seals_for(design: Design, part: Guide) -> str:
    """The seals that add to those of `part` what every stated environment calls for."""
    return part.seals_with(list(_seal_codes(design).values()))


def check_environment(log: Log, rule: Rule, *, greased: bool, lacks_seals: Message | None) -> None:
    """`greased` if the part comes with a standard grease. `lacks_seals` says how to protect it from dirt."""
    conditions = log.design.conditions
    reasons = []
    special = [choice_label(name) for name in conditions.environment if name in _OTHER_LUBRICANT]
    if greased and special and not conditions.lubricant:
        reasons.append(Message("checks.fix_lubricant", environments=special))
    if lacks_seals and (dirty := [choice_label(name) for name in _seal_codes(log.design)]):
        reasons.append(Message("checks.fix_unprotected", environments=dirty, change=lacks_seals))
    if "high-temperature" in conditions.environment and conditions.temperature is None:
        reasons.append(Message("checks.fix_how_hot"))
    if reasons:
        log.judge(rule.outcome("warn", reasons[0], tuple(reasons[1:])))
