"""Whether a guide's blocks fit on their rails, and beside each other."""

from thkcalc import guide
from thkcalc._core.messages import Message
from thkcalc._core.sources import MECHANICS, english_catalog
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import GuideRatings, GuideSection
from thkcalc.axis._log import Log
from thkcalc.axis._verdict import Check, within

RAIL_LENGTH = Rule(
    "guide.rail_length",
    "mm",
    Message("checks.fix_guide_rail_length"),
    MECHANICS,
    guide.rail_length,
    fit=True,
    rounding="up",
)
BLOCK_SPACING = Rule(
    "guide.block_spacing", "mm", Message("checks.fix_guide_block_spacing"), english_catalog("A-101"), fit=True
)
RAIL_SPACING = Rule("guide.rail_spacing", "mm", Message("checks.fix_guide_rail_spacing"), MECHANICS, fit=True)
SHORT_STROKE = Rule(
    "guide.short_stroke",
    "mm",
    Message("checks.fix_guide_short_stroke"),
    guide.nominal_life.sources[0],
    otherwise="warn",
    fit=True,
)

# THK treats blocks that nearly touch as touching, and gives no gap. This share of a block's length is ours.
_NEARLY_TOUCHING = 0.1


def rail_needed(log: Log, layout: GuideSection, block_length: float | None) -> float | None:
    spacing = block_length if layout.blocks_touch else layout.block_spacing or 0.0
    if spacing and layout.per_rail > 2:
        spacing = log.calc(guide.outer_spacing, blocks=layout.per_rail, block_spacing=spacing)
    lengths = {"stroke": log.design.stroke, "block_spacing": spacing, "block_length": block_length}
    return log.result("rail_length", guide.rail_length, **lengths)


def check_fit(log: Log, layout: GuideSection, rated: GuideRatings) -> None:
    length, no_length = rated.block_length, rated.lacks("block_length")
    needed, fix = rail_needed(log, layout, length), None
    if needed and rated.max_rail_length and needed > rated.max_rail_length:
        fix = Message("checks.fix_joint", most=rated.max_rail_length)
    unknown = rated.lacks("block_length", "rail_length")
    if needed and layout.part and not rated.rail_length:
        unknown = Message("checks.give_rail", number=layout.part.number, length=layout.part.rail_for(needed))
    log.judge(RAIL_LENGTH.compare(needed, rated.rail_length, unknown=unknown, fix=fix))
    if layout.block_spacing:
        log.judge(_block_spacing(layout.block_spacing, length, no_length))
    if layout.rail_spacing and rated.width:
        log.judge(RAIL_SPACING.compare(rated.width, layout.rail_spacing))
    twice, notes = length and 2 * length, (Message("checks.twice_the_block"),)
    log.judge(SHORT_STROKE.compare(twice, log.design.stroke, unknown=no_length, notes=notes, strict=True))


def _block_spacing(spacing: float, length: float | None, unknown: Message | None) -> Check:
    if length is None or not within(length, spacing):
        return BLOCK_SPACING.compare(length, spacing, unknown=unknown)
    touching = Message("checks.fix_touching")
    close = not within(length * (1 + _NEARLY_TOUCHING), spacing)
    return BLOCK_SPACING.compare(
        length, spacing, fix=touching, caution=touching if close else None, strict=True
    )
