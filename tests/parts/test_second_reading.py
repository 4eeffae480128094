"""The tables of `catalog/` against a second reading of THK's text.

`second_reading/<folder>/<table>.csv` repeats some columns of the table of that name, in every row, with the
same headers and printed units. A line `# key: model` names the columns that identify a row; without one,
rows pair in order. A new series only adds files.

The reading is model-read, not checked by a person. It was made with only the tables' header lines in view,
except where a file's note says otherwise. Both readings come from the same extracted text, so they catch a
slip or a later edit, and not a fault of that text. Settle a disagreement by THK's text: never copy a value
from one file to the other.
"""

import csv
import re
from pathlib import Path

import pytest

from thkcalc import parts
from thkcalc._io.catalog import table, table_names

FOLDER = Path(__file__).with_name("second_reading")
READ = sorted(f"{path.parent.name}/{path.stem}" for path in FOLDER.glob("*/*.csv"))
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
    held = [{column: entry(row[column].text) for column in units} for row in table(name).rows]
    assert cells(held, keys) == cells(rows, keys)


@pytest.mark.parametrize("name", [name for name in table_names() if ratings(name)])
def test_every_rating_is_read(name):
    """`test_table` then requires it in every row."""
    assert name in READ, f"Read {name} from THK's text into {FOLDER.name}/, without looking at the table"
    assert ratings(name) - set(reading(name)[1]) == set()


@pytest.mark.parametrize("name", [name for name in READ if ratings(name) and "model" in reading(name)[1]])
def test_records_give_the_ratings_in_working_units(name):
    """Ratings must be on the record. Masses and sizes beside them are compared where the record has them."""
    _, units, rows = reading(name)
    for row in rows:
        part = parts.resolve(row.get("number", row["model"]))
        if part.kind == "screw" and "clearance" in row:
            shaft = next(screw for screw in parts.screws() if screw.model == part.model)
            part = next(form for form in shaft.forms if form.clearance == row["clearance"])
        for column, printed in row.items():
            if isinstance(printed, float) and (RATING.search(column) or hasattr(part, column)):
                working = pytest.approx(printed * TO_WORKING.get(units[column], 1), rel=1e-12)
                for attribute in ATTRIBUTES.get(column, [column]):
                    assert getattr(part, attribute) == working, (part.number, attribute)


def test_each_screw_has_its_own_lengths_and_its_models_ratings():
    models = {row["model"]: row for row in reading("bnk/models")[2]}
    for row in reading("bnk/screws")[2]:
        screw = parts.resolve(row["number"])
        for column in ("stroke", "thread_length", "shaft_length", "travel_error", "fluctuation"):
            assert getattr(screw, column) == row[column], (screw.number, column)
        for column in ("dynamic_rating", "static_rating"):
            assert getattr(screw, column) == pytest.approx(1000 * models[row["model"]][column])


def test_sealed_screws():
    sealed = [row["model"] for row in reading("bnk/models")[2] if parts.resolve(row["model"]).sealed]
    assert sealed == ["BNK0802", "BNK1002", "BNK1202", "BNK1402"]
