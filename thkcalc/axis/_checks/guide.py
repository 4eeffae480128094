"""The checks of a linear guide: its strength, and its conditions of use."""

from collections.abc import Sequence

from thkcalc import factors, guide
from thkcalc._core.messages import InputError, Message
from thkcalc._core.sources import Source, english_catalog
from thkcalc.axis._checks import guide_fit, shared
from thkcalc.axis._checks.life import guide_life
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import GuideRatings, GuideSection, lacking
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics import blocks
from thkcalc.axis._mechanics.phases import Phase, moving, peak
from thkcalc.axis._mechanics.statics import LoadCase
from thkcalc.units import Quantity

_TREATMENT = Source("general", page="B0-20", section="Surface treatment", heading="表面處理")

STATIC = Rule(
    "guide.static",
    "",
    Message("checks.fix_guide_static"),
    english_catalog("A-95"),
    guide.modified_static_safety,
)
LIFE = Rule(
    "guide.life", "h", Message("checks.fix_guide_life"), english_catalog("A-100"), guide.modified_life
)
LOAD_FACTOR = Rule(
    "guide.load_factor", "", Message("checks.fix_low_load_factor"), english_catalog("A-102"), otherwise="warn"
)
TEMPERATURE = Rule("guide.temperature", "degC", Message("checks.fix_hot"), english_catalog("A-101"))
PRELOAD = Rule(
    "guide.preload", "", Message("checks.fix_guide_preload"), english_catalog("A-112"), otherwise="warn"
)
SURFACE = Rule("guide.surface", "", Message("checks.fix_guide_surface"), _TREATMENT, otherwise="warn")


def check_guide(log: Log, layout: GuideSection, phases: Sequence[Phase], cases: Sequence[LoadCase]) -> None:
    log.begin("guide")
    rated = layout.rated
    assert rated
    if rated.part:
        log.parts["guide"] = rated.part
    if not rated.equal_directions:
        log.assume("four_directions")
    log.default(layout.rails, 1, "rails")
    log.default(layout.blocks_per_rail, layout.per_rail, "blocks_per_rail")
    _strength(log, layout, rated, phases, cases)
    guide_fit.check_fit(log, layout, rated)
    log.judge(shared.temperature(log, TEMPERATURE, rated.max_temperature))
    if rated.clearance == "C0":
        log.judge(PRELOAD.outcome("warn"))
    if rated.surface_treated:
        log.judge(SURFACE.outcome("warn"))


def _strength(
    log: Log, layout: GuideSection, rated: GuideRatings, phases: Sequence[Phase], cases: Sequence[LoadCase]
) -> None:
    """Static safety and life, of the worst block for each."""
    moments = [item.rating for item in blocks.direct_moments(layout, cases)]
    no_loads = rated.lacks(*moments, "static_rating") if moments else None
    roller = log.default(rated.rolling_element, "ball", "balls") == "roller"
    largest = mean = None
    if not no_loads:
        by_block = blocks.block_loads(log, layout, rated, phases, cases)
        for number, loads in enumerate(by_block, 1):
            log.trace(f"guide.block_{number}", loads, "N")
        largest = peak(log, "max_load", phases, [max(loads) for loads in zip(*by_block, strict=True)], "N")
        mean = _mean(log, phases, by_block, roller)
    shares, no_factor = _factors(log, layout)

    safety = log.reserve(
        "static_safety",
        guide.modified_static_safety,
        "load",
        **shares,
        static_rating=rated.static_rating,
        load=largest,
    )
    log.judge(
        shared.static(log, STATIC, "guide", safety, no_loads or no_factor or rated.lacks("static_rating"))
    )

    load_factor, _ = shared.load_factor(log, LOAD_FACTOR, "guide", phases)
    rating, no_rating = _rating(log, rated, roller)
    alpha = None if no_factor else log.calc(guide.modification_factor, **shares, load_factor=load_factor)
    formula = guide.modified_life_roller if roller else guide.modified_life
    life = log.reserve("life", formula, "load", modification_factor=alpha, dynamic_rating=rating, load=mean)
    log.judge(guide_life(log, LIFE, life, no_loads or no_factor or no_rating))


def _mean(log: Log, phases: Sequence[Phase], series: Sequence[Sequence[float]], roller: bool) -> float:
    means = []
    for number, loads in enumerate(series, 1):
        load, distance = moving(phases, loads)
        title = Message(f"results.guide_block_{number}_mean_load") if len(series) > 1 else None
        formula = guide.mean_load_roller if roller else guide.mean_load
        means.append(log.calc(formula, title, load=load, distance=distance))
        if len(series) > 1:
            log.report(f"block_{number}_mean_load", means[-1], "N")
    if len(series) > 1:
        log.state("worst_block", number=means.index(max(means)) + 1, value=Quantity(max(means), "N"))
    return log.report("mean_load", max(means), "N")


def _factors(log: Log, layout: GuideSection) -> tuple[dict[str, float | None], Message | None]:
    """fH, fT and fC, and why fT is unknown if it is."""
    conditions, unknown = log.design.conditions, None
    hardness = log.default(conditions.hardness_factor, 1.0, "hardness_factor")
    heat = conditions.temperature_factor
    try:
        heat = heat or log.default(
            None, factors.temperature_factor(shared.ambient(log)), "temperature_factor"
        )
    except InputError as error:
        unknown = error.problems[0][1]
    contact = factors.contact_factor(2 if layout.blocks_touch else 1)
    log.state("touching" if layout.blocks_touch else "not_touching", value=contact)
    return {"hardness_factor": hardness, "temperature_factor": heat, "contact_factor": contact}, unknown


def _rating(log: Log, rated: GuideRatings, roller: bool) -> tuple[float | None, Message | None]:
    """The dynamic rating on the basis that the life formula takes: 50 km for balls, 100 km for rollers."""
    rating = rated.dynamic_rating
    # Makers rate rollers on either basis, and the usual 100 km is the hopeful guess.
    basis = rated.rating_distance if roller else log.default(rated.rating_distance, 50.0, "rating_distance")
    if unknown := lacking(rated.section, dynamic_rating=rating, rating_distance=basis):
        return None, unknown
    if roller and basis == 50:
        return log.calc(guide.rating_100km_roller, rating_50km=rating), None
    if not roller and basis == 100:
        return log.calc(guide.rating_50km, rating_100km=rating), None
    return rating, None
