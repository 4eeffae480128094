"""What one failed row of a long catalog proves about the others, so that they need not be tried.

Each margin here is in proportion to a figure of the row. So a row with the figure f and the margin m
shows that every like row fails whose figure is below f / m.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from thkcalc.axis._verdict import Check, within
from thkcalc.parts import OwnPart

MOMENTS = ("moment_a", "moment_b", "moment_c", "moment_a_double", "moment_b_double")
_REMEMBERED = 8  # failures of one kind


class _Figure(NamedTuple):
    """`kind` is a check with what like rows must share. `factors` turn a guide's moments into loads."""

    kind: tuple[object, ...]
    value: float
    factors: tuple[float, ...] = ()


class Lessons:
    """The failures so far. `span` is the screw's, if the design gives it."""

    def __init__(self, span: float | None) -> None:
        self.span = span
        self.least: dict[object, list[_Figure]] = {}

    def learn(self, row: OwnPart, checks: Sequence[Check]) -> None:
        failed = {_name(check): check.margin for check in checks if check.status == "fail"}
        for figure in self._figures(row):
            if margin := failed.get(str(figure.kind[0])):
                known = self.least.setdefault(figure.kind, [])
                known.insert(0, figure._replace(value=figure.value / margin))
                del known[_REMEMBERED:]

    def rules_out(self, row: OwnPart) -> bool:
        for figure in self._figures(row):
            for least in self.least.get(figure.kind, ()):
                # With smaller factors, the block's load is smaller by no more than they are.
                lighter = min([1.0, *(a / b for a, b in zip(figure.factors, least.factors, strict=True))])
                if not within(least.value * lighter ** _power(figure), figure.value):
                    return True
        return False

    def _figures(self, row: OwnPart) -> Iterator[_Figure]:
        return _of_screw(row, self.span) if row.kind == "screw" else _of_guide(row)


def _name(check: Check) -> str:
    """A screw's speed has two limits, which its advice tells apart."""
    if check.id == "screw.speed":
        return "dn" if check.fix and check.fix.key == "checks.fix_dn" else "whirling"
    return check.id


def _power(figure: _Figure) -> float:
    if figure.kind[0] != "guide.life":
        return 1.0
    return 10 / 3 if "roller" in figure.kind else 3.0


def _of_screw(row: OwnPart, span: float | None) -> Iterator[_Figure]:
    lead, root, center, dn, bearing, permissible = map(
        row.number_of,
        (
            "lead", "root_diameter", "ball_center_diameter", "dn_limit", "support_dynamic_rating",
            "support_permissible_load",
        ),
    )  # fmt: skip
    span = span or row.number_of("shaft_length")
    figures = {
        "dn": dn and center and dn / center,
        "whirling": root and span and root / span**2,
        "screw.buckling": root and span and root**4 / span**2,
        "screw.tension": root and root**2,
        "support.life": bearing and bearing**3,
        "support.static": permissible,
        "motor.speed": lead,
    }
    return (_Figure((name, lead), value) for name, value in figures.items() if value)


def _of_guide(row: OwnPart) -> Iterator[_Figure]:
    dynamic, static = row.number_of("dynamic_rating"), row.number_of("static_rating")
    if not static or any(name.startswith(("reverse_", "lateral_")) for name in row.values):
        return
    moments = {name: value for name in MOMENTS if (value := row.number_of(name))}
    factors = tuple(static / moment for moment in moments.values())
    yield _Figure(("guide.static", *moments), static, factors)
    if dynamic:
        kind = "guide.life", row.values.get("rolling_element"), row.number_of("rating_distance"), *moments
        yield _Figure(kind, dynamic ** _power(_Figure(kind, 0.0)), factors)
