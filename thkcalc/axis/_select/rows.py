"""The parts that fit, best first, with those of equal ratings in one row."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from thkcalc.axis._select import offers
from thkcalc.axis._select.candidate import Candidate
from thkcalc.axis._select.ranking import FAILS, SPARE, best_first, is_old
from thkcalc.axis._select.search import Search, Trial
from thkcalc.axis._verdict import Check
from thkcalc.parts import Guide, OwnPart, Part

_SPECIAL = ("YR",)  # Bolted from the side, so not the block to stand for its row.


class Row(NamedTuple):
    """Parts of equal ratings, of which the first stands for all."""

    trials: tuple[Trial, ...]

    @property
    def first(self) -> Candidate:
        return self.trials[0].candidate

    @property
    def life(self) -> Check | None:
        """The check of its life: the one with preload, where there is one."""
        checks = {check.id: check for check in self.first.checks if check.capacity}
        family = self.first.part.kind
        return checks.get(f"{family}.life_preloaded") or checks.get(f"{family}.life")


def series_of(part: Part) -> str:
    return str(getattr(part, "series", offers.SCREW_SERIES))


def guide_groups(
    search: Search, least: float = 0.0, wanted: Callable[[Part], bool] = lambda _: True
) -> Iterator[list[Part]]:
    """The guides in the order of preference, from the size `least` up. Of each group, the bare blocks."""
    old = []
    for _, blocks in groupby(offers.bare_guides(search.scopes["guide"].series, least), lambda b: b.size):
        groups: dict[object, list[Part]] = {}
        for block in blocks:
            ratings = block.series, block.dynamic_rating, block.static_rating, block.moment_a, block.moment_c
            groups.setdefault(ratings, []).append(block)
        for group in groups.values():
            group.sort(key=lambda block: isinstance(block, Guide) and block.block_type in _SPECIAL)
            if is_old(group[0]):
                old.append(group)
            elif wanted(group[0]):
                yield group
    rest: list[list[Part]] = [[part] for part in search.own["guide"]]
    yield from (group for group in rest + old if wanted(group[0]))


def tried(search: Search, group: Iterable[Part]) -> Iterator[Trial]:
    """Each guide or slide as it would be ordered, with travel to spare, unless it fails."""
    for bare in group:
        part = search.ordered(bare, SPARE) if isinstance(bare, Guide) else bare
        if part and (trial := search.trial(part)).rank < FAILS:
            yield trial
        elif part and _too_weak(trial):
            return  # The others have the same ratings.


def _too_weak(trial: Trial) -> bool:
    return any(c.status == "fail" and c.id in ("guide.static", "guide.life") for c in trial.candidate.checks)


def best_groups(search: Search, groups: Iterable[list[Part]]) -> Iterator[list[Part]]:
    def rank_of(group: list[Part]) -> int:
        return next((trial.rank for trial in tried(search, group)), FAILS)

    return best_first(groups, rank_of)


def rows(search: Search, family: str, least: float = 0.0, each: int | None = None) -> Iterator[Row]:
    """With `each`, no more rows than that come from one model of screw, or one series of several guides."""
    counts: dict[str, int] = {}

    def key(part: Part) -> str:
        return part.model if family == "screw" and not isinstance(part, OwnPart) else series_of(part)

    def wanted(part: Part) -> bool:
        return not each or counts.get(key(part), 0) < each

    found: Iterator[Row]
    if family == "screw":
        trials = (search.trial(screw, search.guided_by) for screw in search.preferred_screws if wanted(screw))
        found = (Row((trial,)) for trial in _first_of_each(best_first(trials, lambda trial: trial.rank)))
    else:
        groups = guide_groups(search, least, wanted) if family == "guide" else ([s] for s in search.slides)
        found = (Row(tuple(tried(search, group))) for group in best_groups(search, groups))
    for row in found:
        if wanted(part := row.first.part):
            counts[key(part)] = counts.get(key(part), 0) + 1
            yield row


def _first_of_each(trials: Iterable[Trial]) -> Iterator[Trial]:
    """The best length of each screw."""
    seen = set()
    for trial in trials:
        part = trial.part
        if (form := (part.model, getattr(part, "clearance", ""))) not in seen:
            seen.add(form)
            yield trial
