"""What a selection gives. Each answer is worked out when it is first asked for."""

import math
from collections.abc import Iterable, Mapping
from functools import cached_property
from itertools import islice
from typing import Any

from thkcalc._core.messages import Message
from thkcalc.axis._design import CatalogLike, Design, DesignLike, as_design
from thkcalc.axis._run import check
from thkcalc.axis._select import needed, own, remarks, rows, sets
from thkcalc.axis._select.candidate import FAMILIES, Candidate
from thkcalc.axis._select.ranking import FAILS
from thkcalc.axis._select.search import Search, Trial
from thkcalc.axis._verdict import Check
from thkcalc.units import Quantity

SHOWN = 6  # rows of each family
_CLOSEST = 3


def select(design: DesignLike, *, encoding: str | None = None, catalog: CatalogLike = ()) -> "Selection":
    """Run the checks over the catalog, for each of `[screw]`, `[guide]` and `[slide]` that the design has.

    A part that the design names passes on its options, and keeps the search within its series, grade and
    clearance, unless the section gives `series`.

    Args:
        design: A `Design`, the path of a design file, or a mapping as `from_dict` takes it.
        encoding: The file's encoding, if it is not to be detected.
        catalog: The path of your own catalog, or several. Its parts are tried too.
    """
    return Selection(as_design(design, needs_parts=False, encoding=encoding, catalog=catalog))


class Selection:
    """Whole sets to order, and the parts that do not fail, for each family that the design has a section for.

    Attributes:
        design: What was selected for.
    """

    design: Design

    def __init__(self, design: Design) -> None:
        self.design = design
        self._search = Search(design)
        for family in ("guide", "screw"):
            self._search.own[family] = own.worth_trying(self._search, family)

    @cached_property
    def sets(self) -> tuple[sets.PartSet, ...]:
        """A few sets, best first: by verdict, then current data, then travel to spare, then size."""
        return sets.sets(self._search)

    def _fitting(self, family: str) -> tuple[Candidate, ...]:
        return tuple(trial.candidate for trial in self._search.everything(family) if trial.rank < FAILS)

    @cached_property
    def screw(self) -> tuple[Candidate, ...]:
        """The screws, smallest first: THK's stock parts, then those of 2006, then the user's."""
        return self._fitting("screw")

    @cached_property
    def guide(self) -> tuple[Candidate, ...]:
        """The guides, smallest first, each on the shortest rail that covers the stroke. The user's follow."""
        return self._fitting("guide")

    @cached_property
    def slide(self) -> tuple[Candidate, ...]:
        """The slides, smallest first."""
        return self._fitting("slide")

    def _failing(self, *families: str) -> list[Trial]:
        tried = (trial for family in families for trial in self._search.everything(family))
        return sorted((trial for trial in tried if trial.rank == FAILS), key=_shortfall)

    @cached_property
    def rejected(self) -> tuple[Candidate, ...]:
        """The parts that fail, the closest first."""
        return tuple(trial.candidate for trial in self._failing("guide", "slide", "screw"))

    @cached_property
    def unmet(self) -> tuple[str, ...]:
        """The families that were asked for, and in which nothing fits."""
        kept = [scope.kept for scope in self._search.scopes.values()]  # Those are in no catalog.
        in_sets = {part.kind for item in self.sets for part in item.chosen if part not in kept}
        asked = [name for name in FAMILIES if getattr(self.design, name) and name not in in_sets]
        return tuple(name for name in asked if not self.rows(name) and not getattr(self, name))

    @cached_property
    def needed(self) -> Mapping[str, Mapping[str, Quantity]]:
        """For each unmet family, the least ratings that would do, by their keys in `ratings`.

        A family is left out if no rating is at fault, as with a weak motor or too much heat.
        """
        if self.impossible:
            return {}
        closest = [trial for family in self.unmet for trial in self._failing(family)[:1]]
        return {
            item.part.kind: needed.needed(self._search, item) for item in closest if needed.would_help(item)
        }

    @cached_property
    def assumptions(self) -> tuple[Message, ...]:
        """What was assumed for the sets, and for the best or the closest parts of each family."""
        met = [item for found in self.sets for item in found.result.assumptions]
        for family in FAMILIES:
            trials = [row.trials[0] for row in self.rows(family)]
            trials = trials or self._failing(family)[:_CLOSEST]
            met += [item for trial in trials for item in trial.assumptions]
        return remarks.assumptions(self._search, met)

    @cached_property
    def notes(self) -> tuple[Message, ...]:
        """Which parts were not looked at, and why."""
        return tuple(remarks.left_out(self._search))

    # The next four serve the command and the calculator. Without a docstring, they are not released.

    @cached_property
    def impossible(self) -> list[Check]:
        # The failed checks that no part can mend: those of the motion itself, or of a belt's motor.
        design, failed = self.design, _failed(self._search.common.checks)
        if failed or not design.drive.travel_per_turn or self.sets:
            return failed
        if not (design.guide or design.slide):
            return _failed(check(design).checks)
        closest = self._failing("guide", "slide")[:1]
        failed = [item for trial in closest for item in _failed(trial.candidate.checks)]
        return failed if all(item.id.startswith("motor.") for item in failed) else []

    def rows(self, family: str, *, every: bool = False) -> list[rows.Row]:
        # The best few, of several models or series and from the size of the best set's screw up; or all.
        search = self._search
        if not getattr(self.design, family):
            return []
        if every:
            return list(rows.rows(search, family))
        screws = [part for item in self.sets[:1] for part in item.chosen if part.kind == "screw"]
        least = sets.diameter(search, screws[0]) if screws else 0.0
        scope = search.scopes.get(family)
        several = family == "screw" or (scope and len(scope.series) + bool(scope.own) > 2)
        return list(islice(rows.rows(search, family, least, 2 if several else None), SHOWN))

    def closest(self, family: str) -> list[Candidate]:
        # The parts that fail most narrowly, each of another model or rating.
        found: dict[object, Candidate] = {}
        for trial in self._failing(family):
            rated = trial.section.rated
            assert rated
            found.setdefault(rated.name if family == "screw" else rated.dynamic_rating, trial.candidate)
        return list(found.values())[:_CLOSEST]

    def changes(self, family: str) -> dict[Message, Message]:
        # What the design could change, for each check that stops them.
        return remarks.changes([found for item in self.closest(family) for found in _failed(item.checks)])

    def as_json(self, lang: str | None = None) -> dict[str, Any]:
        """The selection as JSON data."""
        names = ("sets", *FAMILIES, "rejected")
        return {
            "format": 1,
            **{name: [item.as_json(lang) for item in getattr(self, name)] for name in names},
            "needed": {
                family: {name: value.as_json() for name, value in values.items()}
                for family, values in self.needed.items()
            },
            "notes": [item.text(lang) for item in self.notes],
            "assumptions": [item.text(lang) for item in self.assumptions],
        }

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Selection) and self.design == other.design

    def __hash__(self) -> int:
        return hash(self.design.title)

    def __reduce__(self) -> tuple[type["Selection"], tuple[Design]]:
        return Selection, (self.design,)

    def __repr__(self) -> str:
        return f"<selection {list(self.sets)}>"


def _failed(checks: Iterable[Check]) -> list[Check]:
    return [item for item in checks if item.status == "fail"]


def _shortfall(trial: Trial) -> tuple[int, float]:
    """Fewer failures come first, then narrower ones."""
    margins = [item.margin or 0.0 for item in _failed(trial.candidate.checks)]
    return len(margins), -math.prod(margins)
