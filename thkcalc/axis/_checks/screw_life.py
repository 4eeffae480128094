"""The life of a ball screw, without and with preload, and the life of its fixed bearing."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from thkcalc import life as preload_formulas, screw
from thkcalc._core.messages import Message
from thkcalc._core.sources import HIWIN_LIFE, Source, english_catalog
from thkcalc.axis._checks import life, shared
from thkcalc.axis._checks.rule import Rule
from thkcalc.axis._design import ScrewRatings, ScrewSection
from thkcalc.axis._log import Log
from thkcalc.axis._mechanics import preload
from thkcalc.axis._mechanics.phases import Cycle
from thkcalc.axis._verdict import within
from thkcalc.units import Quantity

BEARINGS = Source("bnk", section="Bearings and their characteristics", heading="轴承型号和特性值")

LIFE = Rule("screw.life", "h", Message("checks.fix_screw_life"), english_catalog("A-704"), screw.nominal_life)
LIFE_PRELOADED = Rule(
    "screw.life_preloaded",
    "h",
    Message("checks.fix_screw_life_preloaded"),
    HIWIN_LIFE,
    preload_formulas.combined,
)
PRELOAD = Rule(
    "screw.preload", "N", Message("checks.fix_screw_preload"), english_catalog("A-687"), otherwise="warn"
)
LIFE_RANGE = Rule("screw.life_range", "N", Message("checks.fix_screw_life_range"), None, otherwise="warn")
LOAD_FACTOR = Rule(
    "screw.load_factor", "", Message("checks.fix_low_load_factor"), english_catalog("A-704"), otherwise="warn"
)
SUPPORT_LIFE = Rule("support.life", "h", Message("checks.fix_support_life"), BEARINGS, screw.nominal_life)

_MOST_PRELOAD = 10.0  # THK's ceiling, in % of the dynamic rating


class Wear(NamedTuple):
    """What a life follows from: the loads with their distances, their mean, and the shaft's mean speed."""

    rated: ScrewRatings
    loads: list[float]
    distances: list[float]
    mean: float
    load_factor: float | None
    mean_speed: float | None

    def life(self, log: Log, rating: float | None) -> life.Life:
        values = {"dynamic_rating": rating, "axial_load": self.mean, "load_factor": self.load_factor}
        turns = log.reserve("life_revolutions", screw.nominal_life, "axial_load", **values)
        return life.of_screw(log, turns, self.rated.lead, self.mean_speed)


def check_nut_life(
    log: Log,
    section: ScrewSection,
    rated: ScrewRatings,
    cycle: Cycle,
    loads: Sequence[float],
    force: float | None,
) -> Wear:
    """`force` is the preload in N, if the design gives one."""
    moving, distances = cycle.over_travel(loads)
    mean = log.report("mean_load", log.calc(screw.mean_load, axial_load=moving, distance=distances), "N")
    mean_speed = None
    if cycle.mean_speed and rated.lead:
        speed = log.calc_as(
            screw.mean_speed.result, screw.rotational_speed, speed=cycle.mean_speed, lead=rated.lead
        )
        mean_speed = log.report("mean_speed", speed, "min^-1")
    factor, _ = shared.load_factor(log, LOAD_FACTOR, "screw", cycle)
    wear = Wear(rated, moving, distances, mean, factor, mean_speed)

    given, rating, unknown = section.preload, rated.dynamic_rating, rated.lacks("dynamic_rating", "lead")
    notes = [] if given or rated.axial_clearance is not None else [Message("checks.no_preload")]
    plain = life.against_required(log, LIFE, wear.life(log, rating), unknown, *notes)
    log.judge(plain)
    life_at = None if unknown else partial(_life_preloaded, wear)
    if given and given.value:
        log.judge(life.with_given_preload(log, LIFE_PRELOADED, force, life_at, unknown))
        if force and rating and not within(force, most := rating * _MOST_PRELOAD / 100):
            log.judge(PRELOAD.compare(force, most))
    elif not given and rated.axial_clearance == 0 and life_at and rating:
        estimated = life.with_estimated_preload(
            log, LIFE_PRELOADED, rating, life_at, _at_ceiling(log, rating, life_at)
        )
        if plain.status != "unchecked":
            log.judge(estimated)
    shared.life_range(log, LIFE_RANGE, mean, rating)
    return wear


def check_support_life(log: Log, wear: Wear) -> None:
    """The fixed bearing carries the nut's loads."""
    rated = wear.rated
    found, unknown = (
        wear.life(log, rated.support_dynamic_rating),
        rated.lacks("support_dynamic_rating", "lead"),
    )
    log.judge(life.against_required(log, SUPPORT_LIFE, found, unknown, Message("checks.bearing_preload")))


def _life_preloaded(wear: Wear, log: Log, force: float) -> life.Life:
    log.enter(Message("axis.with_preload"))
    lives = []
    for side, loads in zip(("+x", "−x"), preload.on_flanks(log, force, wear.loads), strict=True):
        mean = log.calc(
            screw.mean_load, Message("axis.flank_load", side=side), axial_load=loads, distance=wear.distances
        )
        if mean:  # A load that never falls below the release load leaves one side idle.
            values = {"dynamic_rating": wear.rated.dynamic_rating, "load_factor": wear.load_factor}
            lives.append(
                log.calc(screw.nominal_life, Message("axis.flank_life", side=side), axial_load=mean, **values)
            )
    turns = (
        lives[0]
        if len(lives) == 1
        else log.calc(preload_formulas.combined, first_life=lives[0], second_life=lives[1])
    )
    log.report("life_revolutions_preloaded", turns, "rev", "down")
    found = life.of_screw(log, turns, wear.rated.lead, wear.mean_speed, "_preloaded")
    log.enter(None)
    return found


def _at_ceiling(log: Log, rating: float, life_at: life.LifeAt) -> Message:
    """How short the life could be, if the nut had the most preload that THK advises."""
    trial = log.trial()
    found = life_at(trial, rating * _MOST_PRELOAD / 100)
    check = life.against_required(trial, LIFE_PRELOADED, found, None)
    reached = check.capacity or Quantity(found.distance or 0.0, "km")
    return Message(
        "checks.at_ceiling", percent=_MOST_PRELOAD, life=life.shown(reached), source=PRELOAD.source
    )
