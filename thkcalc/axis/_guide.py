"""The checks of a linear guide."""

from collections.abc import Sequence

from thkcalc import factors, guide
from thkcalc._core.messages import InputError, Message
from thkcalc.axis import _blocks, _rules
from thkcalc.axis._design import GuideRatings, GuideSection
from thkcalc.axis._log import Log, lacking
from thkcalc.axis._result import LoadCase, Phase
from thkcalc.parts import Guide
from thkcalc.units import Quantity

_RATINGS = "guide.ratings"
# THK treats blocks that nearly touch as touching, and gives no gap. This share of a block's length is ours.
_NEARLY_TOUCHING = 0.1


def check_guide(
    log: Log,
    layout: GuideSection,
    part: Guide | GuideRatings,
    phases: tuple[Phase, ...],
    cases: Sequence[LoadCase],
) -> None:
    log.begin("guide")
    if isinstance(part, Guide):
        log.parts["guide"] = part
    else:
        log.assume("four_directions")
    if layout.rails is None:
        log.assume("rails")
    if layout.blocks_per_rail is None:
        log.assume("blocks_per_rail", value=layout.per_rail)
    _strength(log, layout, part, phases, cases)
    _fit(log, layout, part)
    _rules.temperature(log, "guide", part.max_temperature if isinstance(part, Guide) else None)
    if isinstance(part, Guide) and part.clearance == "C0":
        log.judge("guide.preload", "warn", Message("checks.fix_guide_preload"))
    if isinstance(part, Guide) and part.surface_treated:
        log.judge("guide.surface", "warn", Message("checks.fix_guide_surface"))


def _strength(
    log: Log,
    layout: GuideSection,
    part: Guide | GuideRatings,
    phases: tuple[Phase, ...],
    cases: Sequence[LoadCase],
) -> None:
    """Static safety and life, of the worst block for each."""
    needed = {item.rating: getattr(part, item.rating) for item in _blocks.direct_moments(layout, cases)}
    if needed:
        needed["static_rating"] = part.static_rating
    roller = isinstance(part, GuideRatings) and log.default(part.rolling_element, "ball", "balls") == "roller"
    no_loads = lacking(_RATINGS, **needed)
    peak = mean = None
    if not no_loads:
        by_block = _blocks.block_loads(log, layout, part, cases)
        series = [log.trace(f"guide.block_{n}", phases, loads, "N") for n, loads in enumerate(by_block, 1)]
        peak = _rules.peak(log, "max_load", phases, [max(loads) for loads in zip(*series, strict=True)], "N")
        mean = _mean(log, phases, series, roller)
    shares, no_factor = _factors(log, layout)

    safety = log.reserve(
        "static_safety", guide.modified_static_safety, **shares, static_rating=part.static_rating, load=peak
    )
    unknown = no_loads or no_factor or lacking(_RATINGS, static_rating=part.static_rating)
    _rules.static(log, "guide.static", "guide", safety, unknown)

    load_factor, _ = _rules.load_factor(log, "guide", phases)
    rating, no_rating = _rating(log, part, roller)
    alpha = None if no_factor else log.calc(guide.modification_factor, **shares, load_factor=load_factor)
    formula = guide.modified_life_roller if roller else guide.modified_life
    life = log.reserve("life", formula, modification_factor=alpha, dynamic_rating=rating, load=mean)
    judge_life(log, life, no_loads or no_factor or no_rating)


def judge_life(log: Log, life: float | None, unknown: Message | None) -> None:
    """The life in hours of a guide or slide, and its check."""
    motion = log.design.motion
    rate = motion.cycles_per_minute
    hours = log.reserve(
        "life_hours", guide.life_hours, life=life, stroke=motion.stroke, cycles_per_minute=rate
    )
    _rules.life(log, f"{log.section}.life", hours, life, unknown, Message("checks.no_preload"))


def _mean(log: Log, phases: Sequence[Phase], series: Sequence[Sequence[float]], roller: bool) -> float:
    means = []
    for number, loads in enumerate(series, 1):
        load, distance = _rules.moving(phases, loads)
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
            None, factors.temperature_factor(_rules.ambient(log)), "temperature_factor"
        )
    except InputError as error:
        unknown = error.problems[0][1]
    contact = factors.contact_factor(2 if layout.blocks_touch else 1)
    log.state("touching" if layout.blocks_touch else "not_touching", value=contact)
    return {"hardness_factor": hardness, "temperature_factor": heat, "contact_factor": contact}, unknown


def _rating(log: Log, part: Guide | GuideRatings, roller: bool) -> tuple[float | None, Message | None]:
    """The dynamic rating on the basis that the life formula takes: 50 km for balls, 100 km for rollers."""
    rating = part.dynamic_rating
    if isinstance(part, Guide):
        return rating, None
    # Makers rate rollers on either basis, and the usual 100 km is the hopeful guess.
    basis = part.rating_distance if roller else log.default(part.rating_distance, 50.0, "rating_distance")
    if unknown := lacking(_RATINGS, dynamic_rating=rating, rating_distance=basis):
        return None, unknown
    if roller and basis == 50:
        return log.calc(guide.rating_100km_roller, rating_50km=rating), None
    if not roller and basis == 100:
        return log.calc(guide.rating_50km, rating_100km=rating), None
    return rating, None


def rail_needed(log: Log, layout: GuideSection, block_length: float | None) -> float | None:
    spacing = block_length if layout.blocks_touch else layout.block_spacing or 0.0
    stroke = log.design.motion.stroke
    return log.result(
        "rail_length", guide.rail_length, stroke=stroke, block_spacing=spacing, block_length=block_length
    )


def _fit(log: Log, layout: GuideSection, part: Guide | GuideRatings) -> None:
    length, stroke = part.block_length, log.design.motion.stroke
    no_length = lacking(_RATINGS, block_length=length)
    unknown, fix = lacking(_RATINGS, block_length=length, rail_length=part.rail_length), None
    needed = rail_needed(log, layout, length)
    if isinstance(part, Guide):
        unknown = None if part.rail_length else Message("checks.give_rail", number=part.number)
        if needed and needed > part.max_rail_length:
            fix = Message("checks.fix_joint", most=part.max_rail_length)
    log.compare("guide.rail_length", needed, part.rail_length, "mm", unknown=unknown, fix=fix, rounding="up")
    if layout.block_spacing:
        log.compare("guide.block_spacing", length, layout.block_spacing, "mm", unknown=no_length)
        gap = round(layout.block_spacing / length - 1, 9) if length else None
        if gap is not None and 0 <= gap < _NEARLY_TOUCHING:
            _rules.amend(log, status="warn" if gap else "fail", fix=Message("checks.fix_touching"))
    if layout.rail_spacing and part.width:
        log.compare("guide.rail_spacing", part.width, layout.rail_spacing, "mm")
    note = Message("checks.twice_the_block")
    twice = length and 2 * length
    log.compare("guide.short_stroke", twice, stroke, "mm", unknown=no_length, otherwise="warn", notes=(note,))
    if twice and stroke == round(twice, 9):
        _rules.amend(log, status="warn", fix=Message("checks.fix_guide_short_stroke"))
