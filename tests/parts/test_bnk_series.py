"""The whole BNK series and its support units: relations that a slipped row or digit would break."""

import math
import re
from itertools import pairwise

import pytest

from thkcalc._io.catalog import table
from thkcalc.parts import resolve, screws, support_units

LINEUP = {row["model"].text: row for row in table("bnk/lineup_2006").rows}
each_model = pytest.mark.parametrize("model", LINEUP)


def value(part, name):
    return part.data[name].value


def values(part, names):
    return [value(part, name) for name in names.split()]


def of(model):
    return [screw for screw in screws() if screw.model == model]


def test_counts():
    assert (len(screws()), len(LINEUP), len(support_units())) == (307, 21, 49)
    every = {form for screw in screws() for form in screw.forms}
    # GT for the 92 C3 and C5 rows of three-grade models and 77 other G0 rows; M for 36 shafts in 5 forms.
    assert len(every) == 307 + 92 + 77 + 36 * 5


@each_model
def test_the_lineup_matches_the_rows(model):
    row, every = LINEUP[model], [form for screw in of(model) for form in screw.forms]
    assert {screw.accuracy for screw in every} == set(row["grades"].text.split())
    assert {screw.clearance for screw in every} == set(row["clearances"].text.split())
    assert any(screw.stainless for screw in every) == row["stainless"].applies
    strokes = value(resolve(model), "strokes")
    assert (strokes[0], strokes[-1]) == (row["stroke_from"].number(), row["stroke_to"].number())
    assert len(of(model)) == len(strokes) * len(row["grades"].text.split())
    assert all((screw.accuracy == "C7") == (screw.clearance == "G2") for screw in every)


@each_model
def test_the_number_spells_out_the_row(model):
    for screw in of(model):
        circuits = value(screw, "turns") * value(screw, "rows")
        seals = "RR" if "Labyrinth" in screw.data["seal"].text("en") else ""
        nut = f"BNK{screw.diameter:02g}{screw.lead:02g}-{circuits:g}{seals}{screw.clearance}"
        assert screw.number == f"{nut}+{screw.shaft_length:g}L{screw.accuracy}Y"


@each_model
def test_lengths_add_up(model):
    ends = {(s.thread_length - s.stroke, s.free_length - s.stroke) for s in of(model)}
    assert len(ends) == 1
    for screw in of(model):
        far = value(screw, "far_end_length") if screw.mounting == "fixed-supported" else 0
        assert screw.free_length + value(screw, "fixed_end_length") + far == screw.shaft_length
        assert screw.stroke + value(screw, "nut_length") < screw.thread_length < screw.free_length


@each_model
def test_accuracy_follows_the_grade(model):
    for screw in of(model):
        if screw.accuracy == "C7":
            assert (value(screw, "travel_error_300"), screw.fluctuation) == (0.05, None)
            continue
        rows = table("bnk/lead_accuracy_2006").rows
        row = next(row for row in rows if screw.thread_length <= row["thread_up_to"].number())
        grade = screw.accuracy.lower()
        assert screw.travel_error == row[f"travel_error_{grade}"].number("mm")
        closer_than_its_grade = screw.number == "BNK0810-3GT+405LC5Y"
        assert (screw.fluctuation == row[f"fluctuation_{grade}"].number("mm")) != closer_than_its_grade


def test_both_editions_agree_on_grade_c5():
    for new, old in zip(table("bnk/lead_accuracy").rows, table("bnk/lead_accuracy_2006").rows, strict=False):
        assert (new["thread_up_to"], new["travel_error"]) == (old["thread_up_to"], old["travel_error_c5"])


@each_model
def test_runout_grows_with_length_and_with_a_coarser_grade(model):
    for one in of(model):
        for other in of(model):
            if one.stroke <= other.stroke and one.accuracy <= other.accuracy:
                for name in ("runout", "runout_h", "squareness_i", "runout_j"):
                    assert value(one, name) <= value(other, name), (one.number, other.number, name)


def test_both_editions_agree_on_the_runout_of_the_groove():
    for screw in screws():
        if not screw.old_edition:
            assert value(screw, "runout_j") == value(screw, "journal_runout")


@each_model
def test_spacer_balls_halve_the_balls_that_carry_load(model):
    by_class = {form.clearance: form for form in of(model)[0].forms}
    ratings = {name: (s.dynamic_rating, s.static_rating, s.rigidity) for name, s in by_class.items()}
    assert ratings.get("GT", ratings["G2"]) == ratings["G2"]
    tight = by_class.get("G0")
    if tight and "spacer_balls" in tight.data and tight.data["spacer_balls"].text("en") != "None":
        dynamic, static, rigidity = (a / b for a, b in zip(ratings["G0"], ratings["G2"], strict=True))
        assert dynamic == pytest.approx(0.5 ** (2 / 3), abs=0.015)
        assert static == pytest.approx(0.5, abs=0.02)
        assert 0.5 <= rigidity < 0.56
    elif tight:  # For a stock model, this also holds the leaflet against 2006.
        assert ratings["G0"] == ratings["G2"]
    for name, screw in by_class.items():
        assert screw.axial_clearance == {"G0": 0, "GT": 0.005, "G2": 0.02}[name]
        assert (screw.preload_torque == 0) == (name != "G0")


@each_model
def test_diameters_and_mass(model):
    screw = resolve(model)
    assert screw.root_diameter < screw.diameter < screw.ball_center_diameter <= 1.055 * screw.diameter
    solid = 7.85e-3 * math.pi / 4 * screw.diameter**2
    assert 0.5 < value(screw, "shaft_mass") / solid < 0.85


@each_model
def test_the_flange_holds_its_holes(model):
    screw = resolve(model)
    pilot, pcd, flange, width = values(screw, "nut_diameter nut_pcd flange_diameter flange_width")
    hole = value(screw, "nut_counterbore" if "nut_counterbore" in screw.data else "nut_hole")
    assert screw.ball_center_diameter < pilot <= width < flange
    assert pilot < pcd - value(screw, "nut_hole") and pcd + hole < flange
    assert pcd / 2 + hole < width
    if "flange_height" in screw.data:
        assert width < pcd * math.cos(math.radians(30)) + hole < value(screw, "flange_height") < flange
    assert (value(screw, "flange_thickness") or 0) < value(screw, "nut_length") / 3


@each_model
def test_the_support_units_fit_the_shaft(model):
    screw = resolve(model)
    journal = float(re.match(r"M(\d+)×", value(screw, "lock_thread"))[1])
    assert value(screw, "drive_diameter") < journal
    for series, (fixed, far) in screw.supports.items():
        assert (fixed.model[:2], fixed.journal_diameter) == (series, journal)
        assert (far is None) == (model <= "BNK0601") == ("partner" not in fixed.data)
        assert far is None or (far.model, far.old_edition) == (value(fixed, "partner"), fixed.old_edition)
        assert model in value(fixed, "screws_2006" if screw.old_edition else "screws")
        assert any("its support units only" in note.text("en") for note in screw.notes) == fixed.old_edition


@pytest.mark.parametrize("unit", support_units(), ids=str)
def test_support_unit(unit):
    if unit.model[0] == "F":
        length, flange, body = values(unit, "dim_l dim_h dim_f")
        pilot, pcd, outside, flats, hole = values(unit, "dim_d dim_pcd dim_a dim_b dim_small_d2")
        assert length == flange + body
        assert pilot < pcd < pcd + hole < outside and pcd / math.sqrt(2) + hole < flats < outside
    else:
        half, width, pitch, axis, height = values(unit, "dim_small_b dim_b dim_p dim_small_h1 dim_h")
        assert 2 * half == width > pitch + value(unit, "dim_small_d1")
        assert axis < height
    if unit.side == "supported":
        assert value(unit, "snap_ring") == f"C{unit.journal_diameter:g}"
        return
    assert unit.journal_diameter == int(unit.model[2:])
    if "partner" in unit.data and unit.model[0] != "F":
        shared = "dim_b dim_h dim_small_h1 dim_p"
        assert values(unit, shared) == values(resolve(value(unit, "partner")), shared)


def test_units_with_one_bearing_have_one_rating():
    ratings = {}
    for unit in support_units():
        held = (unit.dynamic_rating, unit.permissible_load, unit.rigidity, unit.static_rating)
        bearing = re.match(r"\w+-\d+|\d+", unit.data["bearing"].text("en"))[0]
        assert ratings.setdefault(bearing, held) == held


@pytest.mark.parametrize("series", ["EK", "FK", "BK"])
def test_a_larger_unit_carries_more(series):
    units = [unit for unit in support_units() if unit.model.startswith(series)]
    for small, large in pairwise(units):
        assert small.permissible_load < large.permissible_load and small.rigidity < large.rigidity
        # BK20 has a bearing of a lighter series than BK17.
        assert (small.dynamic_rating < large.dynamic_rating) != (large.model == "BK20")
