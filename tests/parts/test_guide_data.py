"""Relations within the tables of HSR, SHS, SSR, SR and SRS that a slipped row or digit would break."""

import csv
import re
from collections import defaultdict
from itertools import pairwise
from pathlib import Path

import pytest

from thkcalc._io.catalog import table, table_names
from thkcalc.parts import guides, resolve

COUNTS = {"HSR": 103, "SHS": 43, "SSR": 11, "SR": 29, "SRS": 60}
BLOCKS = {name: [guide for guide in guides() if re.match(rf"{name}\d", guide.model)] for name in COUNTS}
FACTORS = (Path(__file__).parents[1] / "data/equivalent_factors.csv").read_text("utf-8").splitlines()[1:]
each_series = pytest.mark.parametrize("series", COUNTS)


def values(part):
    return {name: datum.value for name, datum in part.data.items()}


def tables(*stems):
    names = [f"{series.lower()}/{stem}" for series in COUNTS for stem in stems]
    return [name for name in names if name in table_names()]


@each_series
def test_every_block_has_ratings_from_catalog_511(series):
    assert len(BLOCKS[series]) == len(table(f"{series.lower()}/ratings").rows) == COUNTS[series]
    assert {table(name).source.publication for name in table_names(series.lower())} == {"g511"}


@each_series
def test_dimensions_add_up(series):
    for guide in BLOCKS[series]:
        data = values(guide)
        assert data["dim_k"] + data["dim_h3"] == pytest.approx(guide.height), guide
        assert data.get("pitch_c", 0) < data["dim_l1"] < guide.block_length, guide
        assert data["rail_hole_d1"] < data["rail_hole_d2"] < data["rail_width"] < guide.width, guide
        assert data["rail_hole_h"] < data["rail_height"] < guide.height, guide
        assert data["rail_shoulder"] < data["dim_h3"], guide
        if guide.block_type == "YR":  # Measured to the far side, which has the holes.
            assert 0 <= (guide.width + data["rail_width"]) / 2 - data["dim_w2"] <= 0.75, guide
        else:
            assert data["rail_width"] + 2 * data["dim_w2"] == guide.width, guide
            assert data.get("pitch_b", 0) < guide.width, guide


@each_series
def test_the_shoulder_table_has_the_gap_of_the_dimension_table(series):
    gaps = {
        next(iter(row.values())).text: row["dim_h3"].number()
        for row in table(f"{series.lower()}/shoulders").rows
    }
    for guide in BLOCKS[series]:
        key = re.match(r"SRS\d+W?", guide.model)[0] if series == "SRS" else str(guide.size)
        assert gaps[key] == guide.data["dim_h3"].value, guide


@each_series
def test_moments_are_the_static_rating_on_a_lever_within_the_block(series):
    for guide in BLOCKS[series]:
        data = values(guide)
        assert 0.08 < 1000 * guide.moment_a / guide.static_rating / data["dim_l1"] < 0.24, guide
        assert 0.30 < 1000 * guide.moment_c / guide.static_rating / data["rail_width"] < 0.65, guide
        assert 4.4 < guide.moment_a_double / guide.moment_a < 9.3, guide
        sideways = guide.moment_b / guide.moment_a
        if series in ("SR", "SSR"):
            assert 0.48 < sideways < 0.64, guide
        elif guide.lateral_static_rating > guide.static_rating:
            assert 1.13 < sideways < 1.21, guide
        else:
            assert sideways == 1, guide


@each_series
def test_a_longer_block_of_a_size_is_rated_higher(series):
    families = defaultdict(set)
    for guide in BLOCKS[series]:
        family = guide.size, guide.data["rail_width"].value, "G" in guide.block_type
        families[family].add((guide.block_length, guide.dynamic_rating, guide.static_rating, guide.moment_a))
    for family in families.values():
        for shorter, longer in pairwise(sorted(family)):
            assert all(a < b for a, b in zip(shorter, longer, strict=True)), shorter


@each_series
def test_standard_rails_are_whole_pitches_and_two_ends(series):
    for guide in BLOCKS[series]:
        lengths = guide.standard_rail_lengths
        assert lengths == tuple(sorted(set(lengths)))
        assert lengths[-1] <= guide.max_rail_length, guide
        assert {(length - 2 * guide.rail_end) % guide.rail_pitch for length in lengths} == {0}, guide


@each_series
def test_end_seals_are_in_the_standard_length(series):
    for guide in BLOCKS[series]:
        sealed = resolve(f"{guide.model}UU")
        assert sealed.block_length == guide.block_length
        assert (sealed.data["block_length"].status == "inferred") == ("G" in guide.block_type), guide


@pytest.mark.parametrize("name", tables("block_lengths", "block_lengths_qz"))
def test_an_option_adds_the_same_length_to_every_block_of_a_size(name):
    added, odd = {}, []
    for row in table(name).rows:
        group, *lengths = row.values()
        steps = [cell.text and round(cell.number() - lengths[0].number(), 1) for cell in lengths]
        if added.setdefault(re.match(r"SRS\d+W|\D+\d+", group.text)[0], steps) != steps:
            odd.append(group.text)
    recorded = {
        "hsr/block_lengths_qz": ["HSR25LA/LB/LR/HA/HB"],
        "srs/block_lengths_qz": ["SRS12N", "SRS15WN"],
    }
    assert odd == recorded.get(name, [])


@pytest.mark.parametrize("name", tables("clearance"))
def test_each_preload_is_tighter_than_the_last(name):
    for row in table(name).rows:
        bounds = [cell.number() for cell in row.values() if cell.text][1:]
        lows, highs = bounds[::2], bounds[1::2]
        assert all(low < high for low, high in zip(lows, highs, strict=True))
        assert (lows, highs) == (sorted(lows, reverse=True), sorted(highs, reverse=True))


@each_series
def test_a_cap_fits_its_counterbore(series):
    for data in map(values, BLOCKS[series]):
        if "cap_d" in data:
            assert 0.2 < data["cap_d"] - data["rail_hole_d2"] < 0.61


@pytest.mark.parametrize(
    ("model", "ratings", "factors"),
    [  # Catalog 511: the dimension tables, A1-58 and A1-60.
        ("HDR25C", None, (1, 1)),
        ("HSR25A", (27600, 36400, 27600, 36400), (1, 1)),
        ("SSR25XW", (0.5 * 31500, 0.5 * 36400, 0.53 * 31500, 0.43 * 36400), (None, 1.155)),
        ("SR70T", (0.62 * 226e3, 0.5 * 282e3, 0.56 * 226e3, 0.43 * 282e3), (None, 1.155)),
        ("SR85T", (0.78 * 120e3, 0.71 * 224e3, 0.48 * 120e3, 0.35 * 224e3), (None, 2)),
        ("SRS15M", (6660, 5700, 6660, 5700), (1, 1)),
        ("SRS20M", (7750, 9770, 1.19 * 7750, 1.19 * 9770), (0.839, 0.839)),
    ],
)
def test_ratings_by_direction(model, ratings, factors):
    guide = resolve(model)
    reverse = guide.reverse_dynamic_rating, guide.reverse_static_rating
    lateral = guide.lateral_dynamic_rating, guide.lateral_static_rating
    assert reverse + lateral == pytest.approx(ratings or (guide.dynamic_rating, guide.static_rating) * 2)
    assert guide.lateral_factors == factors


@pytest.mark.parametrize("printed", list(csv.DictReader(FACTORS)), ids=lambda row: row["model"])
def test_printed_equivalent_factors_are_static_rating_over_moment(printed):
    guide = resolve(printed["model"])
    radial, reverse, lateral = guide.static_rating, guide.reverse_static_rating, guide.lateral_static_rating
    ours = {
        "KAR1": radial / guide.moment_a,
        "KAL1": reverse / guide.moment_a,
        "KAR2": radial / guide.moment_a_double,
        "KAL2": reverse / guide.moment_a_double,
        "KB1": lateral / guide.moment_b,
        "KB2": lateral / guide.moment_b_double,
        "KCR": radial / guide.moment_c,
        "KCL": reverse / guide.moment_c,
    }
    for name, per_meter in ours.items():
        if printed[name]:  # Three figures in each of three numbers, and two in the lateral ratio.
            assert per_meter / 1000 == pytest.approx(float(printed[name]), rel=0.012), name
