"""Telling a total from a step, among the rows of a spectrum.

Sums alone can mislead: a return stroke is as long as the steps before it. So the evidence is weighed, and
a row that could be either is the user's to settle.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from math import isnan
from typing import Literal, NamedTuple

Label = Literal["summary", "total", "number", "other"]
Verdict = Literal["total", "doubt", "summary", "step"]

is_summary = re.compile(
    r"(?i) *(?:(?:grand |sub-?)?totals?|sum|summe|mean|average|Σ|[合总總小共] *[计計]|[总總]和|平均值?)"
    r"[ :：]*"
).fullmatch
_says_total = re.compile(
    r"(?i)total|\bsum\b|summ[ae]|somm[ae]|\bs[ou]ma\b|gesamt|overall|[Σ∑]|[合总總小共累] *[计計]|[总總][和共]"
    r"|합계|총계|итого|всего|toplam|razem|celkem|tổng"
).search
_TOLERANCE = 0.005  # a total is often rounded


def label(cells: Sequence[str]) -> Label:
    """What the cells that name a row say about it."""
    if any(map(is_summary, cells)):
        return "summary"
    if any(map(_says_total, cells)):
        return "total"
    return "number" if cells and cells[0].strip().isdigit() else "other"


class _Sum(NamedTuple):
    """One column's sum over some rows, and how many of them add to it."""

    value: float = 0.0
    terms: int = 0


def find(
    columns: Mapping[str, Sequence[float]], labels: Sequence[Label], percent: str = ""
) -> Iterator[tuple[int, Verdict]]:
    """The rows that are, or could be, the sum of others. An empty cell is NaN.

    A verdict is `total`, `doubt`, `summary` for a label without the sums, or `step` for a row that counts
    but is worth a word. `percent` names a column of shares, whose total is 100.
    """
    count, series = len(labels), list(columns.values())
    shares = list(columns).index(percent) if percent in columns else None
    # Sums since the last subtotal, and since the first row
    since, whole, terms, all_terms = (
        [0.0] * len(series),
        [0.0] * len(series),
        [0] * len(series),
        [0] * len(series),
    )
    for index, row in enumerate(zip(*series, strict=True)):
        verdict, at_end = None, index in (0, count - 1)
        if index == 0:
            below = [[value for value in column[1:] if value and not isnan(value)] for column in series]
            verdict = _verdict(
                row, [_Sum(sum(values), len(values)) for values in below], labels[0], True, shares
            )
        elif (
            labels[index] in ("summary", "total")
            or any(map(_near, row, since))
            or any(map(_near, row, whole))
        ):
            verdicts = [
                _verdict(row, list(map(_Sum, values, counts)), labels[index], at_end, shares)
                for values, counts in ((since, terms), (whole, all_terms))
            ]
            verdict = "total" if "total" in verdicts else verdicts[0] or verdicts[1]
            if not verdict and index == count - 1 and _sums_up(series, whole):
                verdict = "step"
        if verdict:
            yield index, verdict
        if verdict == "total":
            since, terms = [0.0] * len(series), [0] * len(series)
            continue
        for place, value in enumerate(row):
            if value and not isnan(value):
                since[place] += value
                whole[place] += value
                terms[place] += 1
                all_terms[place] += 1


def _sums_up(series: Sequence[Sequence[float]], sums: Sequence[float]) -> bool:
    """Whether each cell of the last row is the sum, the mean or the peak of the different ones above it."""
    return len(series[0]) > 2 and all(
        _near(column[-1], total)
        or (
            len(set(column)) > 1
            and any(_near(column[-1], value) for value in (total / (len(column) - 1), max(column[:-1])))
        )
        for column, total in zip(series, sums, strict=True)
    )


def _near(value: float, total: float) -> bool:
    return abs(value - total) <= _TOLERANCE * abs(total) + 1e-12


def _verdict(
    row: Sequence[float], sums: Sequence[_Sum], named: Label, at_end: bool, shares: int | None
) -> Verdict | None:
    matched = [total for value, total in zip(row, sums, strict=True) if _near(value, total.value)]
    terms = sorted((total.terms for total in matched), reverse=True)
    most = terms[0] if terms else 0
    if named == "summary":
        return "total" if most else "summary"
    if named == "total":
        return "total" if most >= 2 else "step"
    if most < 2:
        return None
    if shares is not None and _near(row[shares], 100) and _near(sums[shares].value, 100):
        return "total"
    if len(matched) < len(row):
        return None
    if len(terms) > 1 and terms[1] >= 2:  # two columns agree
        return "step" if named == "number" and most < 3 else "total" if most >= 3 else "doubt"
    if not at_end:
        return None
    return "doubt" if most >= 3 and named != "number" else "step"
