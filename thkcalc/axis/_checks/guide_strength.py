"""A guide's static safety and life, each of the block that comes off worst."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from thkcalc import factors, guide, life as preload_formulas
from thkcalc._core.messages import InputError, Message
from thkcalc._core.sources import REXROTH_LIFE, english_catalog
from thkcalc.axis._checks import life, shared
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import GuideRatings, GuideSection, lacking
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics import blocks, preload
from thkcalc.axis._mechanics.directions import DIRECTIONS, is_directional
from thkcalc.axis._mechanics.phases import Cycle, report_peak
from thkcalc.axis._mechanics.statics import LoadCase
from thkcalc.units import Quantity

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
LIFE_PRELOADED = Rule(
    "guide.life_preloaded",
    "h",
    Message("checks.fix_guide_life_preloaded"),
    REXROTH_LIFE,
    preload_formulas.loaded_side,
)
PRELOAD = Rule(
    "guide.preload", "", Message("checks.fix_guide_preload"), english_catalog("A-112"), otherwise="warn"
)
LIFE_RANGE = Rule("guide.life_range", "N", Message("checks.fix_life_range"), REXROTH_LIFE, otherwise="warn")
LOAD_FACTOR = Rule(
    "guide.load_factor", "", Message("checks.fix_low_load_factor"), english_catalog("A-102"), otherwise="warn"
)


class _Wear(NamedTuple):
    """What a life follows from: each block's load in each phase, and the rating with its factor."""

    cycle: Cycle
    loads: list[list[float]]
    roller: bool
    rating: float | None
    alpha: float | None

    def mean(
        self, log: Log, loads: Sequence[float], distances: Sequence[float], title: Message | None
    ) -> float:
        formula = guide.mean_load_roller if self.roller else guide.mean_load
        return log.calc(formula, title, load=loads, distance=distances)

    def life(self, log: Log, mean: float | None, suffix: str = "") -> life.Life:
        formula = guide.modified_life_roller if self.roller else guide.modified_life
        values = {"modification_factor": self.alpha, "dynamic_rating": self.rating, "load": mean}
        return life.of_guide(log, self.cycle, log.reserve("life" + suffix, formula, "load", **values), suffix)


def check_strength(
    log: Log,
    layout: GuideSection,
    rated: GuideRatings,
    cycle: Cycle,
    cases: Sequence[LoadCase],
    touching: int,
) -> None:
    """`touching` blocks on each rail set the contact factor."""
    no_loads = blocks.missing_ratings(layout, rated, cases)
    roller = log.default(rated.rolling_element, "ball", "balls") == "roller"
    found = blocks.Blocks([], set()) if no_loads else blocks.block_loads(log, layout, rated, cycle, cases)
    shares, no_factor = _factors(log, touching)

    largest, direction = _peak(log, rated, cycle, found) if found.loads else (None, "radial")
    rating = rated.rating("static", direction)
    safety = log.reserve(
        "static_safety", guide.modified_static_safety, "load", **shares, static_rating=rating, load=largest
    )
    unknown = no_loads or no_factor or rated.lacks("static_rating")
    log.judge(
        shared.static(log, STATIC, "guide", safety, unknown, *_direction_notes(log, rated, "static", found))
    )

    load_factor, _ = shared.load_factor(log, LOAD_FACTOR, "guide", cycle)
    rating, no_rating = _rating(log, rated, roller)
    alpha = None if no_factor else log.calc(guide.modification_factor, **shares, load_factor=load_factor)
    wear = _Wear(cycle, [[item.for_life for item in loads] for loads in found.loads], roller, rating, alpha)
    mean = _worst_mean(log, wear) if found.loads else None
    _check_lives(
        log,
        layout,
        rated,
        wear,
        mean,
        no_loads or no_factor or no_rating,
        _direction_notes(log, rated, "dynamic", found),
    )
    shared.life_range(log, LIFE_RANGE, mean, rating)


def _peak(log: Log, rated: GuideRatings, cycle: Cycle, found: blocks.Blocks) -> tuple[float, str]:
    """The load that comes closest to the static rating of its direction, and that direction."""
    for number, loads in enumerate(found.loads, 1):
        log.trace(f"guide.block_{number}", [item.load for item in loads], "N")
    shares = {direction: rated.share("static", direction) for direction in DIRECTIONS}
    candidates = [(phase, loads[n]) for n, phase in enumerate(cycle.phases) for loads in found.loads]
    phase, worst = max(candidates, key=lambda pair: pair[1].load / shares[pair[1].direction])
    report_peak(log, "max_load", phase, Quantity(worst.load, "N"))
    if is_directional(rated):
        log.state("peak_direction", direction=Message(f"axis.direction_{worst.direction}"))
    return worst.load, worst.direction


def _direction_notes(log: Log, rated: GuideRatings, kind: str, found: blocks.Blocks) -> list[Message]:
    """What had to be assumed about the directions in which the blocks are loaded."""
    notes = []
    used = [f"{direction}_{kind}_rating" for direction in DIRECTIONS if direction in found.directions]
    if not rated.equal_directions and (ask := rated.lacks(*used)):
        log.assume("four_directions")
        notes.append(Message("checks.equal_ratings", ask=ask))
    if is_directional(rated) and "lateral" in found.directions:
        if not rated.lateral_factors:
            notes.append(Message("checks.worse_ratio"))
        elif rated.lateral_factors[0] is None:
            notes.append(Message("checks.separately"))
    return notes


def _worst_mean(log: Log, wear: _Wear) -> float:
    means, several = [], len(wear.loads) > 1
    for number, loads in enumerate(wear.loads, 1):
        title = Message(f"results.guide_block_{number}_mean_load") if several else None
        means.append(wear.mean(log, *wear.cycle.over_travel(loads), title))
        if several:
            log.report(f"block_{number}_mean_load", means[-1], "N")
    if several:
        log.state("worst_block", number=means.index(max(means)) + 1, value=Quantity(max(means), "N"))
    return log.report("mean_load", max(means), "N")


def _life_preloaded(wear: _Wear, log: Log, force: float) -> life.Life:
    """Preload evens the blocks out, so the worst one is looked for anew."""

    def mean_of(log: Log, loads: list[float]) -> float:
        moving, distances = wear.cycle.over_travel(loads)
        return wear.mean(log, preload.on_block(log, force, moving), distances, Message("axis.mean_preloaded"))

    worst = max(wear.loads, key=partial(mean_of, log.trial()))
    log.enter(Message("axis.with_preload"))
    if len(wear.loads) > 1:
        log.state("worst_preloaded", number=wear.loads.index(worst) + 1)
    found = wear.life(log, mean_of(log, worst), "_preloaded")
    log.enter(None)
    return found


def _check_lives(
    log: Log,
    layout: GuideSection,
    rated: GuideRatings,
    wear: _Wear,
    mean: float | None,
    unknown: Message | None,
    notes: list[Message],
) -> None:
    """THK's life without preload, and the life with a preload that is given or estimated."""
    given, life_at = layout.preload, None if unknown else partial(_life_preloaded, wear)
    preloaded = given.value > 0 if given else rated.clearance == "C0"
    if not (preloaded or given):
        notes = [*notes, Message("checks.light_preload" if rated.clearance == "C1" else "checks.no_preload")]
    plain = life.against_required(log, LIFE, wear.life(log, mean), unknown, *notes)
    log.judge(plain)
    if given and preloaded:
        force = life.preload_force(log, given, rated.dynamic_rating)
        log.judge(life.with_given_preload(log, LIFE_PRELOADED, force, life_at, unknown))
    elif not given and life_at and rated.dynamic_rating:
        if preloaded:
            estimated = life.with_estimated_preload(log, LIFE_PRELOADED, rated.dynamic_rating, life_at)
            if plain.status != "unchecked":
                log.judge(estimated)
        elif rated.clearance == "C1" and plain.status == "pass":
            _check_light_preload(log, rated.dynamic_rating, life_at)


def _check_light_preload(log: Log, rating: float, life_at: life.LifeAt) -> None:
    """C1 has less preload than C0. If the life is met even at C0's estimate, its own does not matter."""
    if ask := life.what_to_ask(log, LIFE_PRELOADED, rating, life_at):
        log.judge(PRELOAD.outcome("warn", ask, (PRELOAD.fix,)))


def _factors(log: Log, touching: int) -> tuple[dict[str, float | None], Message | None]:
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
    contact = factors.contact_factor(touching)
    log.state("touching" if touching > 1 else "not_touching", count=touching, value=contact)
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
