"""Which part is better: a clean pass first, then current data, then travel to spare, then the smaller."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

from thkcalc.axis._verdict import Check, verdict
from thkcalc.parts import Guide, Part, Screw

T = TypeVar("T")

SPARE = 10.0  # mm of travel beyond the stroke, half at each end, for homing and overshoot. It is ours.
CLEAN, FAILS = 0, 3
_RANKS = {"pass": CLEAN, "warn": 1, "incomplete": 2, "fail": FAILS}
_DESIGN_SECTIONS = ("motion.", "require.", "motor.")


def rank(checks: Sequence[Check]) -> int:
    """The verdict as a number, without the warnings and gaps that no other part would mend."""
    return _RANKS[verdict(check for check in checks if check.status == "fail" or not _is_designs(check))]


def _is_designs(check: Check) -> bool:
    """Whether it is about the motion, or only waits for something that the design must give."""
    if check.id.startswith("motion."):
        return True
    asked = check.fix.args["keys"] if check.fix and check.fix.key == "checks.give" else None
    return isinstance(asked, list) and all(key.args["field"].startswith(_DESIGN_SECTIONS) for key in asked)


def is_old(part: Part) -> bool:
    """Whether it is known only from THK's catalog of 2006."""
    return isinstance(part, Screw | Guide) and part.old_edition


def best_first(items: Iterable[T], rank_of: Callable[[T], int], best: int = CLEAN) -> Iterator[T]:
    """The items that do not fail, by rank and then in their order.

    One of the `best` rank comes at once, so that a caller who has enough leaves the rest untried.
    """
    later = []
    for item in items:
        if (found := rank_of(item)) <= best:
            yield item
        elif found < FAILS:
            later.append(item)
    yield from sorted(later, key=rank_of)
