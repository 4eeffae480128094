"""A few whole sets of parts, each different from those before it and checked as one axis."""

import copy
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain
from typing import Any

from thkcalc._core.messages import Message
from thkcalc.axis._design import GuideRatings, ScrewRatings, from_dict, typed_ratings
from thkcalc.axis._log import Figure
from thkcalc.axis._needs import drive_needs
from thkcalc.axis._order import OrderLine
from thkcalc.axis._result import Result
from thkcalc.axis._run import check
from thkcalc.axis._select import offers, rows
from thkcalc.axis._select.candidate import FAMILIES
from thkcalc.axis._select.ranking import CLEAN, FAILS, best_first, is_old, rank
from thkcalc.axis._select.search import Search, Trial
from thkcalc.axis._verdict import Verdict
from thkcalc.parts import OwnPart, Part

COUNT = 3
Wanted = Callable[[Part], bool]


@dataclass(frozen=True, repr=False)
class PartSet:
    """Parts that were checked together.

    Attributes:
        result: What `check` gives for the design with these parts. Its `design.document` names them.
    """

    result: Result
    # Not released: the parts, the user's included.
    chosen: tuple[Part, ...]

    def _number(self, role: str) -> str | None:
        return next((line.part for line in self.order if line.role == role), None)

    @property
    def screw(self) -> str | None:
        """The screw's part number, if there is one."""
        return self._number("screw")

    @property
    def guide(self) -> str | None:
        """The guide's."""
        return self._number("guide")

    @property
    def slide(self) -> str | None:
        """The slide's."""
        return self._number("slide")

    @property
    def verdict(self) -> Verdict:
        """That of the result. It is never `fail`."""
        return self.result.verdict

    @property
    def order(self) -> tuple[OrderLine, ...]:
        """What to order, with quantities."""
        return self.result.order

    @property
    def drive(self) -> list[Figure]:
        # The figures that size the motor and its brake, or else the thrust.
        return [figure for figure in drive_needs(self.result) if figure.quantity.value]

    @property
    def notes(self) -> list[tuple[str, Message]]:
        # What to know before ordering, each with its part's model.
        every = dict.fromkeys([*self.chosen, *self.result.parts.values()])
        return [(part.model, note) for part in every for note in part.notes]

    def as_json(self, lang: str | None = None) -> dict[str, Any]:
        """The set as JSON data. `checks` holds those that do not pass."""
        governs = self.result.governing
        return {
            **{family: self._number(family) for family in FAMILIES},
            "verdict": self.verdict,
            "order": [line.as_json() for line in self.order],
            "governing": governs and governs.id,
            "margin": governs and governs.as_json(lang)["margin"],
            "results": {item.name: item.quantity.as_json() for item in self.drive},
            "checks": [item.as_json(lang) for item in self.result.checks if item.status != "pass"],
            "notes": [Message("common.at_field", field=m, problem=n).text(lang) for m, n in self.notes],
        }

    def __repr__(self) -> str:
        return f"<set {', '.join(line.part for line in self.order)}: {self.verdict}>"


def sets(search: Search) -> tuple[PartSet, ...]:
    """The best `COUNT`. One more may follow to show current data, and one to show the user's catalog."""

    def current(screw: Part) -> bool:
        return not is_old(screw) and offers.has_spare(search.design, screw)

    picks: list[tuple[Trial, ...]] = []
    while len(picks) < COUNT and (pick := _another(search, picks)):
        picks.append(pick)
    if picks and all(any(is_old(trial.part) for trial in pick) for pick in picks):
        picks += filter(None, [_best(search, current, [lambda part: not is_old(part)])])
    if picks and not any(_is_users(trial.part) for pick in picks for trial in pick):
        picks += filter(None, [_with_users_part(search)])
    if not picks and (pick := _with_listed_drag(search)):
        picks.append(pick)
    if not any(getattr(search.design, family) for family in FAMILIES):
        picks = [()]  # A belt or rack alone still has a motor.
    checked = [_checked(search, pick) for pick in picks]
    return tuple(sorted((item for item in checked if item.verdict != "fail"), key=_place))


def _any(_: Part) -> bool:
    return True


def _is_users(part: Part) -> bool:
    return isinstance(part, OwnPart) and bool(part.file)


def _with_users_part(search: Search) -> tuple[Trial, ...] | None:
    screws, guides = search.own["screw"], search.own["guide"]
    return (
        (screws and guides and _best(search, _is_users, [_is_users]))
        or (screws and _best(search, _is_users, [_any]))
        or (guides and _best(search, _any, [_is_users]))
        or None
    )


def _place(item: PartSet) -> tuple[int, bool, bool]:
    tight = any(p.kind == "screw" and not offers.has_spare(item.result.design, p) for p in item.chosen)
    return rank(item.result.checks), any(map(is_old, item.chosen)), tight


def _another(search: Search, picks: Sequence[tuple[Trial, ...]]) -> tuple[Trial, ...] | None:
    """A set with another model of screw and another series of guide, or failing that with one of them."""
    used = [trial.part for pick in picks for trial in pick]
    guides = [part for part in used if part.kind != "screw"]
    models, series = {part.model for part in used}, set(map(rows.series_of, guides))
    ratings = {(rows.series_of(part), getattr(part, "dynamic_rating", None)) for part in guides}

    def new_model(part: Part) -> bool:
        return part.model not in models

    def new_series(part: Part) -> bool:
        return rows.series_of(part) not in series

    def new_ratings(part: Part) -> bool:
        rated = rows.series_of(part), getattr(part, "dynamic_rating", None)
        return new_model(part) and (isinstance(part, OwnPart) or rated not in ratings)

    def roomy(screw: Part) -> bool:
        """Only the best set may do without travel to spare."""
        return not picks or offers.has_spare(search.design, screw)

    def new_screw(screw: Part) -> bool:
        return new_model(screw) and roomy(screw)

    if search.design.screw and (pick := _best(search, new_screw, [new_series, _any])):
        return pick
    if search.design.guide or search.design.slide:
        return _best(search, roomy, [new_series, new_ratings])
    return None


def _best(search: Search, screw: Wanted, bearings: Sequence[Wanted]) -> tuple[Trial, ...] | None:
    """The best wanted screw on the best guide or slide. Of equal rank, one wanted earlier is preferred."""
    design = search.design

    @cache
    def bearing(least: float) -> Trial | None:
        return next(best_first(_bearings(search, least, bearings), lambda trial: trial.rank), None)

    if not design.screw:
        return (only,) if (only := bearing(0.0)) else None

    def pairs() -> Iterator[tuple[Trial, ...]]:
        for part in filter(screw, _screws(search)):
            if not (design.guide or design.slide):
                yield (search.trial(part),)
            elif carrier := bearing(diameter(search, part)):
                driven = search.trial(part, _rated(carrier))
                search.in_sets[part.number] = driven.rank
                yield carrier, driven
            else:
                return

    return next(best_first(pairs(), lambda pair: max(trial.rank for trial in pair), CLEAN), None)


def _rated(trial: Trial) -> GuideRatings | None:
    rated = trial.section.rated
    return rated if isinstance(rated, GuideRatings) else None


def diameter(search: Search, screw: Part) -> float:
    """A guide of a smaller size than this comes last: it may carry the load, but makes a flimsy axis."""
    rated: ScrewRatings = search.section_with(screw).rated
    return rated.diameter or 0.0


def _screws(search: Search) -> list[Part]:
    kept = search.scopes["screw"].kept
    if kept and search.trial(kept, search.guided_by).rank < FAILS:
        return [kept]
    # One that fell short for an earlier set would hardly do better on the next set's guide.
    ranked = sorted(search.preferred_screws, key=lambda screw: search.in_sets.get(screw.number, CLEAN))
    return [screw for screw in ranked if search.in_sets.get(screw.number) != FAILS]


def _bearings(search: Search, least: float, preferences: Sequence[Wanted]) -> Iterator[Trial]:
    kept = search.scopes["guide"].kept
    keeps = kept and search.trial(kept).rank < FAILS
    for wanted in preferences:
        slides = ([slide] for slide in search.slides)
        groups: Iterable[list[Part]] = (
            [[kept]] if kept and keeps else rows.guide_groups(search, least, wanted)
        )
        for group in chain(groups, slides):
            if wanted(group[0]) and (trial := next(rows.tried(search, group), None)):
                yield trial


def _with_listed_drag(search: Search) -> tuple[Trial, ...] | None:
    """A screw that only just fits may need the small guide that it was listed with."""
    if not (search.design.screw and search.guided_by and (part := search.guided_by.part)):
        return None
    carrier, row = next(rows.tried(search, [part]), None), next(rows.rows(search, "screw"), None)
    return (carrier, row.trials[0]) if carrier and row else None


def document_with(document: Any, chosen: Sequence[Part]) -> dict[str, Any]:
    """The design as typed, naming these parts. A user's part is written out as its ratings."""
    found = copy.deepcopy(dict(document))
    for part in chosen:
        if part.kind != "screw":
            found.pop("slide" if part.kind == "guide" else "guide", None)
        if isinstance(part, OwnPart) and not part.file:
            continue
        section = {key: value for key, value in document[part.kind].items() if key not in ("part", "ratings")}
        named = {"ratings": typed_ratings(part)} if isinstance(part, OwnPart) else {"part": part.number}
        found[part.kind] = section | named
    return found


def _checked(search: Search, pick: Sequence[Trial]) -> PartSet:
    chosen = tuple(trial.part for trial in pick)
    return PartSet(check(from_dict(document_with(search.design.document, chosen))), chosen)
