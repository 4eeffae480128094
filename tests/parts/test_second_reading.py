"""The tables of `catalog/` against a second reading of THK's text.

`second_reading/<folder>/<table>.csv` repeats some columns of the table of that name, in every row, with the
same headers and printed units. A line `# key: model` names the columns that identify a row; without one,
rows pair in order. A new series only adds files.

The reading is model-read, not checked by a person. It was made with only the tables' headers and row names in
view, except where a file's note says otherwise. Both readings come from the same extracted text, so they
catch a slip or a later edit, and not a fault of that text. Settle a disagreement by THK's text: never copy a
value from one file to the other.
"""

import csv
import re
from functools import cache
from itertools import product
from pathlib import Path

import pytest

from thkcalc import parts
from thkcalc._io.catalog import table, table_names

FOLDER = Path(__file__).with_name("second_reading")
READ = sorted(f"{path.parent.name}/{path.stem}" for path in FOLDER.glob("*/*.csv"))
GUIDES = ["hsr", "shs", "sr", "srs", "ssr"]
RATING = re.compile("rating|moment|permissible|rigidity|thrust|torque|dn_limit")

# To N, N*m and kg, written out so as not to rely on thkcalc.units. Other printed units are working units.
TO_WORKING = {"kN": 1000, "kN*m": 1000, "N*mm": 0.001, "g": 0.001}
# Columns that a part's record gives under another name.
ATTRIBUTES = {
    "radial_dynamic_rating": ["dynamic_rating"],
    "radial_static_rating": ["static_rating"],
    "moment_ab": ["moment_a", "moment_b"],
}


def entry(text):
    """A number where it is one, so that 1.0 and 1 agree."""
    return float(text) if re.fullmatch(r"-?[\d.]+", text) else text


def held_entry(cell):
    return "?" if cell.status == "missing" else entry(cell.text)


@cache
def reading(name):
    """The key columns, the unit of each column, and the rows."""
    lines = (FOLDER / f"{name}.csv").read_text("utf-8").splitlines()
    keys = [key for line in lines if line.startswith("# key: ") for key in line[7:].split(", ")]
    header, *records = csv.reader(line for line in lines if not line.startswith("#"))
    units = {column: unit.rstrip("]") for column, _, unit in (text.partition(" [") for text in header)}
    return keys, units, [dict(zip(units, map(entry, record), strict=True)) for record in records]


def cells(rows, keys):
    """Each entry by its row and column, which is how a failure names it."""
    names = [tuple(row[key] for key in keys) or line for line, row in enumerate(rows, 1)]
    assert len(set(names)) == len(rows) > 0
    return {(name, column): row[column] for name, row in zip(names, rows, strict=True) for column in row}


def ratings(name):
    return {column for column in table(name).units if RATING.search(column)}


@pytest.mark.parametrize("name", READ)
def test_table(name):
    keys, units, rows = reading(name)
    assert {column: table(name).units[column] for column in units} == units
    held = [{column: held_entry(row[column]) for column in units} for row in table(name).rows]
    assert cells(held, keys) == cells(rows, keys)


@pytest.mark.parametrize("name", [name for name in table_names() if ratings(name)])
def test_every_rating_is_read(name):
    """`test_table` then requires it in every row."""
    assert name in READ, f"Read {name} from THK's text into {FOLDER.name}/, without looking at the table"
    assert ratings(name) - set(reading(name)[1]) == set()


def assert_record(part, name, row):
    """Ratings must be on the record. Masses and sizes beside them are compared where the record has them."""
    units = reading(name)[1]
    for column, printed in row.items():
        if printed == "?" and hasattr(part, column):
            assert getattr(part, column) is None, (part.number, column)
        elif isinstance(printed, float) and (RATING.search(column) or hasattr(part, column)):
            working = pytest.approx(printed * TO_WORKING.get(units[column], 1), rel=1e-12)
            for attribute in ATTRIBUTES.get(column, [column]):
                assert getattr(part, attribute) == working, (part.number, attribute)


@pytest.mark.parametrize("name", [n for n in READ if "model" in reading(n)[1] and "general/" not in n])
def test_records_are_in_working_units(name):
    for row in reading(name)[2]:
        part = parts.resolve(row.get("number", row["model"]))
        if part.kind == "screw" and "clearance" in row:
            shaft = next(screw for screw in parts.screws() if screw.model == part.model)
            part = next(form for form in shaft.forms if form.clearance == row["clearance"])
        assert_record(part, name, row)


def rows_of(guide, stem):
    """The rows that name a guide: by size, by range of sizes, by rail as SRS9W, or by model as SR15W/TB."""
    name, size = f"{guide.series.lower()}/{stem}", f"{guide.series}{guide.size}"
    rail = size + ("W" if guide.series == "SRS" and guide.block_type.startswith("W") else "")
    for row in reading(name)[2] if name in READ else ():
        start, types = re.fullmatch(r"([A-Z]+\d+|)(.*)", row.get("group", "")).groups()
        listed = guide.model in [start + block_type for block_type in types.split("/")]
        in_range = row.get("size_from", 0) <= guide.size <= row.get("size_to", 0)
        if listed or in_range or row.get("size") == guide.size or row.get("group") == rail:
            yield name, row


def guides_of(series):
    return [guide for guide in parts.guides() if guide.series == series.upper()]


@pytest.mark.parametrize("series", GUIDES)
def test_each_guide_has_its_rail_and_its_drag(series):
    lengths = reading(f"{series}/rail_lengths")[2]
    for guide in guides_of(series):
        for stem in ("rails", "rail_limits"):
            ((name, row),) = rows_of(guide, stem)
            assert_record(guide, name, row)
        longest = row.get("max_stainless_length")
        if longest and guide.block_type != "XTB":  # See the discrepancy ssr-xtb-stainless.
            assert parts.resolve(f"{guide.model}+1000LM").max_rail_length == longest
        column = row.get("group", f"{series}{guide.size}").lower()
        assert guide.standard_rail_lengths == tuple(line[column] for line in lengths if line[column])
        drag = [row["seal_resistance"] for _, row in rows_of(guide, "seal_resistance")]
        assert guide.seal_resistance == (None if drag in ([], ["?"]) else drag[0]), guide.model


@pytest.mark.parametrize("series", GUIDES)
def test_each_guide_has_its_ratings_by_direction(series):
    radial = {row["model"]: row for row in reading(f"{series}/ratings")[2]}
    for guide in guides_of(series):
        ((_, ratios),), ((_, factors),) = rows_of(guide, "directions"), rows_of(guide, "combined_loads")
        for way, kind in product(("reverse", "lateral"), ("dynamic", "static")):
            rating = 1000 * radial[guide.model][f"{kind}_rating"] * ratios[f"{way}_{kind}_ratio"]
            assert getattr(guide, f"{way}_{kind}_rating") == pytest.approx(rating), guide.model
        assert guide.lateral_factors == (factors.get("y_radial"), factors["y_reverse"])


@pytest.mark.parametrize("series", GUIDES)
def test_each_guide_has_its_length_with_each_seal(series):
    blocks, checked = {row["model"]: row for row in reading(f"{series}/blocks")[2]}, set()
    for guide in guides_of(series):
        assert guide.block_length == blocks[guide.model]["length"]
        lacs = next((row["lacs_resistance"] for _, row in rows_of(guide, "lacs_resistance")), "?")
        for _, row in (*rows_of(guide, "block_lengths"), *rows_of(guide, "block_lengths_qz")):
            checked.add(row["group"])
            for seals, length in row.items():
                if isinstance(length, float) and not (seals.endswith("hh") and lacs == "?"):
                    sealed = parts.resolve(guide.model + seals)
                    expected = (length, lacs if seals.endswith("hh") else 0)
                    assert (sealed.block_length, sealed.lacs_resistance) == expected, sealed.number
    assert checked == {row["group"] for row in reading(f"{series}/block_lengths")[2]}


def test_every_form_of_every_screw_has_the_ratings_of_its_clearance():
    rated = {(row["model"], "G0"): ("bnk/models", row) for row in reading("bnk/models")[2]}
    for row in reading("bnk/ratings_2006")[2]:
        rated[row["model"], row["clearance"]] = ("bnk/ratings_2006", row)
    for form in {form.number: form for screw in parts.screws() for form in screw.forms}.values():
        assert_record(form, *rated[form.model, form.clearance])


@pytest.mark.parametrize("name", ["bnk/support_pairs", "bnk/support_pairs_2006"])
def test_each_screw_has_its_support_units(name):
    for row in reading(name)[2]:
        pairs = parts.resolve(row["model"]).supports
        units = [unit.model if unit else "" for unit in (*pairs["EK"], *pairs["FK"])]
        assert units == [row["ek"], row["ef"], row["fk"], row["ff"]]


def test_sealed_screws():
    sealed = [row["model"] for row in reading("bnk/models")[2] if parts.resolve(row["model"]).sealed]
    assert sealed == ["BNK0802", "BNK1002", "BNK1202", "BNK1402"]
