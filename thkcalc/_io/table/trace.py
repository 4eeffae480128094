"""Telling the stamps of a recorded trace from the lengths of steps. The thresholds are ours."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

Verdict = Literal["trace", "doubt", "rising", "steps"]


def judge(values: Sequence[float]) -> Verdict:
    """What a column of times or distances holds. `rising` is steps, though they happen to keep growing."""
    count, distinct = len(values), len(set(values))
    gaps = [after - before for before, after in pairwise(values)]
    if distinct < 3:
        return "steps"
    if min(gaps) < 0:
        # Positions sweep out and back, and a clock may start again. The lengths of steps jump about.
        moves = [gap > 0 for gap in gaps if gap]
        turns = sum(before != after for before, after in pairwise(moves))
        sweeps = len(moves) >= 5 * turns + 1 and len(moves) >= (4 if 0 in (values[0], values[-1]) else 10)
        return "doubt" if sweeps else "steps"
    even = max(gaps) <= 1.25 * min(gaps)
    if values[0] == 0:
        return "trace" if (even and count >= 4) or (count >= 8 and 2 * distinct >= count) else "doubt"
    if even and count >= 10:
        return "trace"
    return "doubt" if distinct >= (5 if even else 6) else "rising"


def lengths(stamps: Sequence[float]) -> list[float]:
    """How far each stamp is from the next. Rounding keeps 0.3 − 0.2 at 0.1."""
    return [float(f"{abs(after - before):.12g}") for before, after in pairwise(stamps)]
