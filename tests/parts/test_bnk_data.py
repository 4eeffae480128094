"""Relations within the tables of the BNK stock leaflet that a slipped row or digit would break."""

import math
from itertools import pairwise

import pytest

from thkcalc._io.catalog import table
from thkcalc.parts import resolve, screws, support_units

MODELS = [row["model"].text for row in table("bnk/models").rows]
STOCK = [screw for screw in screws() if not screw.old_edition]
UNITS = [unit for unit in support_units() if not unit.old_edition]


def value(part, name):
    return part.data[name].value


def test_counts():
    assert (len(STOCK), len(MODELS), len(UNITS)) == (25, 6, 17)


def test_lineup_matches_the_rows():
    listed = {
        (row["model"].text, float(column.removeprefix("stroke_")))
        for row in table("bnk/lineup").rows
        for column, cell in row.items()
        if cell.text == "●"
    }
    assert listed == {(screw.model, screw.stroke) for screw in STOCK}


@pytest.mark.parametrize("screw", STOCK, ids=str)
def test_screw(screw):
    seals = "RR" if screw.sealed else ""
    assert screw.number == f"BNK{screw.diameter:02g}{screw.lead:02g}-3{seals}G0+{screw.shaft_length:g}LC5Y"
    assert screw.stroke < screw.thread_length < value(screw, "dim_l2") < screw.shaft_length
    (c5,) = (
        row
        for row in table("bnk/lead_accuracy").rows
        if (row["thread_over"].optional() or 0) < screw.thread_length <= row["thread_up_to"].number()
    )
    assert screw.travel_error == c5["travel_error"].number("mm")
    assert screw.fluctuation <= screw.travel_error
    row = next(r for r in table("bnk/total_runout").rows if screw.diameter <= r["diameter_up_to"].number())
    length = next(bound for bound in (125, 200, 315, 400, 500) if screw.shaft_length <= bound)
    assert value(screw, "runout") <= row[f"length_to_{length}"].number("mm")


@pytest.mark.parametrize("model", MODELS)
def test_lengths_of_one_model_differ_by_their_strokes(model):
    ends = {
        tuple(value(screw, name) - screw.stroke for name in ("thread_length", "dim_l2", "shaft_length"))
        for screw in STOCK
        if screw.model == model
    }
    assert len(ends) == 1


@pytest.mark.parametrize("model", MODELS)
def test_diameters_and_mass(model):
    screw = resolve(model)
    assert screw.ball_center_diameter - screw.diameter == pytest.approx({1: 0.2, 2: 0.3}[screw.lead])
    assert screw.diameter - screw.root_diameter == pytest.approx({1: 0.7, 2: 1.0}[screw.lead])
    steel = 7.85e-3 * math.pi / 4 * screw.root_diameter**2
    assert 0.75 < value(screw, "shaft_mass") / steel < 1


@pytest.mark.parametrize("name", ["dynamic_rating", "static_rating", "nut_mass", "preload_torque"])
def test_values_rise_with_size(name):
    assert all(getattr(resolve(a), name) < getattr(resolve(b), name) for a, b in pairwise(MODELS))


@pytest.mark.parametrize("model", MODELS)
def test_both_mountings_take_the_same_shaft_ends(model):
    screw = resolve(model)
    (ek, ef), (fk, ff) = screw.supports["EK"], screw.supports["FK"]
    assert (ek.model[:2], fk.model[:2]) == ("EK", "FK")
    assert ek.journal_diameter == fk.journal_diameter < screw.root_diameter
    assert (ek.dynamic_rating, ek.permissible_load) == (fk.dynamic_rating, fk.permissible_load)
    if model == "BNK0601":
        assert ef is ff is None
    else:
        assert (ef.journal_diameter, ef.static_rating) == (ff.journal_diameter, ff.static_rating)
        for name in ("dim_b", "dim_h", "dim_small_h1", "dim_p"):
            assert value(ek, name) == value(ef, name)


def test_every_support_unit_has_a_screw():
    paired = {unit for screw in STOCK for pair in screw.supports.values() for unit in pair if unit}
    assert paired == set(UNITS)


@pytest.mark.parametrize("unit", UNITS, ids=str)
def test_support_unit(unit):
    if unit.model[0] == "E":
        assert value(unit, "dim_small_b") * 2 == value(unit, "dim_b") > value(unit, "dim_p")
    else:
        assert value(unit, "dim_l") == value(unit, "dim_h") + value(unit, "dim_f")
        assert value(unit, "dim_d") < value(unit, "dim_pcd") == value(unit, "dim_b") < value(unit, "dim_a")
    if unit.side == "fixed":
        assert unit.journal_diameter == int(unit.model[2:])
    else:
        assert value(unit, "snap_ring") == f"C{unit.journal_diameter:g}"


def test_printed_values_in_working_units():
    screw = resolve("BNK1402-3RRG0+416LC5Y")
    assert (screw.dynamic_rating, screw.static_rating, screw.travel_error) == (1800, 4300, 0.025)
    assert (screw.preload_torque, screw.dn_limit, screw.guideline_speed) == (0.049, 70000, 5000)
    assert (screw.max_temperature, screw.regrease_distance) == (80, 100)
    assert [unit.number for unit in resolve("BNK1002").supports["FK"]] == ["FK8", "FF6"]
    assert [value(resolve(unit), name) for unit in ("FK5", "FF6") for name in ("dim_a", "dim_pcd")] == [
        34,
        26,
        36,
        28,
    ]
    assert (resolve("EK8").permissible_load, resolve("EF8").permissible_load) == (2150, None)
