"""Warnings about what the method cannot settle. Each is given only where it could change the verdict."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from thkcalc import factors
from thkcalc._core.messages import Message
from thkcalc.axis._checks.life import shown
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.phases import Cycle
from thkcalc.axis._verdict import Check

_WORSE = {"pass": 0, "warn": 1, "fail": 2}


def trial_of(log: Log, **changes: Any) -> Log:
    """A trial that is run for the statuses and figures of its checks alone."""
    trial = log.trial(**changes)
    trial.seeks_fixes = False
    return trial


def overturned(actual: Sequence[Check], trial: Sequence[Check]) -> tuple[Check, Message] | None:
    """Of the checks that a trial makes worse, the worst, and a sentence with both of its figures."""
    before = {check.id: check for check in actual if check.status != "unchecked"}
    worse = [
        check
        for check in trial
        if check.id in before
        and check.margin is not None
        and _WORSE[check.status] > _WORSE[before[check.id].status]
    ]
    if not worse:
        return None
    check = min(worse, key=lambda check: (check.status != "fail", check.margin))
    was = before[check.id]
    # A trial changes either what the part can give or what is asked of it.
    would, now = (
        (check.demand, was.demand) if check.capacity == was.capacity else (check.capacity, was.capacity)
    )
    assert would and now
    return check, Message("checks.would_be", check=check.title, would=shown(would), now=shown(now))


def judge(log: Log, rule: Rule, actual: Sequence[Check], trial: Sequence[Check], **facts: object) -> None:
    """Warn by `rule` if the trial is worse. The message `checks.doubt_<id>` says what was tried."""
    if found := overturned(actual, trial):
        check, figures = found
        assert check.demand and check.capacity
        tried = Message("checks.doubt_" + rule.id.partition(".")[2], **facts)
        fix = Message("checks.doubt", tried=tried, figures=figures, change=rule.fix)
        numbers = {"demand": check.demand.value, "capacity": check.capacity.value, "margin": check.margin}
        log.judge(rule.outcome("warn", fix, (), unit=check.demand.unit, **numbers))


def impact(log: Log, rule: Rule, cycle: Cycle, actual: Sequence[Check], run: Callable[[Log], object]) -> None:
    """Each band of the load factor pairs a speed with a degree of vibration. Impact may mean the next."""
    conditions = log.design.conditions
    if not conditions.impact or conditions.load_factor:
        return
    harder = factors.next_load_factor(cycle.top_speed)
    trial = trial_of(log, conditions=replace(conditions, load_factor=harder))
    run(trial)
    judge(log, rule, actual, trial.checks, factor=harder)
