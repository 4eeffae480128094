"""The checks of a linear guide: its strength, its fit, and its conditions of use."""

from collections.abc import Sequence
from dataclasses import replace

from thkcalc._core.messages import Message
from thkcalc._core.sources import Source, english_catalog
from thkcalc.axis._checks import doubt, shared
from thkcalc.axis._checks.environment import check_environment, seals_for
from thkcalc.axis._checks.guide_fit import check_fit
from thkcalc.axis._checks.guide_strength import check_strength
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import GuideRatings, GuideSection
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics.blocks import missing_ratings
from thkcalc.axis._mechanics.phases import Cycle
from thkcalc.axis._mechanics.statics import LoadCase
from thkcalc.axis._verdict import Check, within
from thkcalc.parts import Guide

_TREATMENT = Source("general", page="B0-20", section="Surface treatment", heading="表面處理")

CLOSE_BLOCKS = Rule(
    "guide.close_blocks", "h", Message("checks.fix_guide_close_blocks"), None, otherwise="warn"
)
IMPACT = Rule("guide.impact", "h", Message("checks.fix_impact"), None, otherwise="warn")
SPEED = Rule("guide.speed", "mm/s", Message("checks.fix_guide_speed"), None, otherwise="warn")
ACCELERATION = Rule("guide.acceleration", "m/s^2", Message("checks.fix_guide_speed"), None, otherwise="warn")
TEMPERATURE = Rule("guide.temperature", "degC", Message("checks.fix_hot"), english_catalog("A-101"))
ENVIRONMENT = Rule("guide.environment", "", Message("checks.fix_environment"), None, otherwise="warn")
SURFACE = Rule("guide.surface", "", Message("checks.fix_guide_surface"), _TREATMENT, otherwise="warn")
MATCHED_RAILS = Rule(
    "guide.matched_rails",
    "",
    Message("checks.fix_guide_matched_rails"),
    english_catalog("A-59"),
    otherwise="warn",
)

# Our sources print no limit for a guide. These are ours, and above what most machines do.
_FAST = 3000.0  # mm/s
_HARD = 50.0  # m/s^2


def check_guide(log: Log, layout: GuideSection, cycle: Cycle, cases: Sequence[LoadCase]) -> None:
    log.begin("guide")
    rated = layout.rated
    assert rated
    if rated.part:
        log.parts["guide"] = rated.part
    log.default(layout.rails, 1, "rails")
    log.default(layout.blocks_per_rail, layout.per_rail, "blocks_per_rail")
    touching, first = layout.per_rail if layout.blocks_touch else 1, len(log.checks)
    check_strength(log, layout, rated, cycle, cases, touching)
    strength = log.checks[first:]
    doubt.impact(
        log,
        IMPACT,
        cycle,
        strength,
        lambda trial: check_strength(trial, layout, rated, cycle, cases, touching),
    )
    _check_close_blocks(log, layout, rated, cycle, cases, strength)
    check_fit(log, layout, rated)

    hardest = max(abs(phase.acceleration) for phase in cycle.phases)
    for rule, value, limit in ((SPEED, cycle.top_speed, _FAST), (ACCELERATION, hardest, _HARD)):
        if not within(value, limit):
            log.judge(rule.compare(value, limit))
    log.judge(shared.temperature(log, TEMPERATURE, rated.max_temperature))
    if layout.part:
        _check_options(log, layout, layout.part)
    else:
        check_environment(log, ENVIRONMENT, greased=False, lacks_seals=None)


def _check_close_blocks(
    log: Log,
    layout: GuideSection,
    rated: GuideRatings,
    cycle: Cycle,
    cases: Sequence[LoadCase],
    actual: Sequence[Check],
) -> None:
    """THK derates blocks that touch or nearly do, and gives no gap. Under a block's length, we try both."""
    length, spacing = rated.block_length, layout.block_spacing
    if not (length and spacing and length < spacing < 2 * length):
        return
    together = replace(layout, block_spacing=None, blocks_touch=True)
    trial = doubt.trial_of(log)
    # Without the moment ratings of touching blocks, only their contact factor can be tried.
    tried = layout if missing_ratings(together, rated, cases) else together
    check_strength(trial, tried, rated, cycle, cases, layout.per_rail)
    doubt.judge(log, CLOSE_BLOCKS, actual, trial.checks, gap=round(spacing - length, 6))


def _check_options(log: Log, layout: GuideSection, part: Guide) -> None:
    """What follows from the symbols in a part number."""
    enough = seals_for(log.design, part)
    more_seals = Message("checks.more_seals", seals=enough) if enough != part.seals else None
    check_environment(log, ENVIRONMENT, greased=True, lacks_seals=more_seals)
    if part.surface_treated:
        log.judge(SURFACE.outcome("warn"))
    if layout.rails == 2 and part.needs_matching and not part.matched_rails:
        log.judge(
            MATCHED_RAILS.outcome(
                "warn", Message("checks.fix_order_matched", number=part.number_with(rails=2))
            )
        )
