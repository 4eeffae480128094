"""In a long catalog, `select` passes over the rows that must fail, and no others."""

import pytest

from tests.axis.designs import MM_PER_HOUR, VERTICAL, document
from thkcalc import axis
from thkcalc.axis._select import own
from thkcalc.axis._select.lessons import Lessons


def catalog_of(kind, shared, column, values):
    """Rows R0, R1 and so on, which differ in one column."""
    lines = [["part", "kind", *shared, column]]
    lines += [[f"R{n}", kind, *shared.values(), value] for n, value in enumerate(values)]
    text = "\n".join(",".join(map(str, line)) for line in lines)
    return axis.read_catalog([("mine.csv", text.encode())])


def guide(element, distance):
    return {"static_rating [N]": 9000, "rolling_element": element, "rating_distance [km]": distance}


# The block carries 100 N with a load factor of 1.2, so that these lives take a rating of 2400 N.
BALL_KM, ROLLER_KM = 50 * 20**3, 100 * 20 ** (10 / 3)
BALLS = ("guide", guide("ball", 50), "dynamic_rating [N]", {"require.life": f"{BALL_KM} km"})
ROLLERS = (
    "guide",
    guide("roller", 100),
    "dynamic_rating [N]",
    {"require.life": f"{ROLLER_KM} km"},
)
# So does this one, of 20³ million turns.
NUT = (
    "screw",
    {"static_rating [N]": 9000, "lead [mm]": 2},
    "dynamic_rating [N]",
    VERTICAL | {"require.life": f"{20**3 * 2e6 / MM_PER_HOUR} h", "motion.accel_time": None},
)
# At 1800 min^-1, DN 50,000 allows ball centers of 27.78 mm.
SHAFT = {"lead [mm]": 2, "root_diameter [mm]": 20, "shaft_length [mm]": 300, "dn_limit": 50000}
DN = ("screw", SHAFT, "ball_center_diameter [mm]", {})


@pytest.mark.parametrize(
    ("case", "values"), [(BALLS, (1000, 2399, 2401)), (ROLLERS, (1000, 2399, 2401)), (DN, (40, 27.8, 27.7))]
)
def test_one_failure_rules_out_all_like_rows_up_to_the_limit(case, values):
    kind, shared, column, changes = case
    catalog = catalog_of(kind, shared, column, values)
    failed, outside, inside = catalog.rows.values()
    lessons = Lessons(span=None)
    assert not lessons.rules_out(outside)
    lessons.learn(failed, axis.check(document(changes | {f"{kind}.part": "R0"}), catalog=catalog).checks)
    assert lessons.rules_out(outside)
    assert not lessons.rules_out(inside)


@pytest.mark.parametrize("case", [BALLS, ROLLERS, NUT])
def test_a_row_whose_rating_is_too_low_is_not_even_tried(case, monkeypatch):
    kind, shared, column, changes = case
    failed = []
    monkeypatch.setattr(own, "MOST_TRIED", 0)
    monkeypatch.setattr(Lessons, "learn", lambda self, row, checks: failed.append(row.number))
    catalog = catalog_of(kind, shared, column, (2399, 2401))
    selection = axis.select(document(changes | {f"{kind}.series": "mine"}), catalog=catalog)
    assert [item.part.number for item in getattr(selection, kind)] == ["R1"]
    assert failed == []
