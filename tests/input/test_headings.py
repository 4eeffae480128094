import random

import pytest

from thkcalc._core.limits import COLUMNS, HEADER_ROWS
from thkcalc._io.table import cells, header
from thkcalc._io.table.headings import Names
from thkcalc._io.table.read import open_grids
from thkcalc.units import Variable

RATING = "dynamic_rating=10.9 kN"


def load(done):
    return done.json[0]["inputs"]["load"]["value"]


@pytest.mark.parametrize(
    "heading",
    [
        "load/kN", "load / kN", "load_kN", "Load kN", "Load in kN", "Load P (kN)", "Load F [kN]", "Load P/kN",
        "Load (P) [kN]", "load/(kN)", "载荷（kN）", "負荷/kN", "载荷kN", "载荷 P（千牛）", "荷重【kN】",
    ],
)  # fmt: skip
def test_headings_as_people_write_them(table, heading):
    done = table(f"case,{heading}\na,2.5\n", RATING)
    assert load(done) == 2500 and done.err == ""


@pytest.mark.parametrize("heading", ["torque_N_m", "Torque/N·m", "Torque T (N-m)", "转矩/(N·m)"])
def test_compound_units_in_headings(table, heading):
    assert table(f"{heading},time_ms\n3,200\n", formula="motor.rms_torque").json["value"] == pytest.approx(3)


@pytest.mark.parametrize("heading", ["load_min", "load factor", "Load Pm (kN)", "P (kN)", "payload [kN]"])
def test_a_heading_of_something_else_is_not_taken(table, heading):
    assert "--column" in table(f"{heading}\n2.5\n", RATING).refusal()


def test_the_plain_name_outranks_a_likeness(table):
    done = table("载荷 (kN),load [N],load_kN\n1,2,3\n", RATING)
    assert load(done) == 2 and "A (载荷 (kN)), C (load_kN)" in done.err
    assert load(table("dynamic_rating [N],载荷 (kN)\n9,1\n", "load=2 N")) == 2
    assert "second column" in table("载荷 (kN),load_kN\n1,3\n", RATING).refusal()


def test_two_cells_are_not_one_heading(table):
    assert "no unit" in table("load\tN\n1\t500\n", RATING).refusal()


@pytest.mark.parametrize(
    "content",
    [
        "Load P\n2.5kN",
        "Load (P)\n2.5 kN",
        "载荷\n2.5千牛",
        "load,unit\n2.5,kN",
        "load,\n2.5,kN",
        "load [N],单位\n2.5,kN",
        "load,Load unit\n2.5 kN,kN",
        "load [kN],unit\n2.5,press 3",
    ],
)
def test_units_in_the_cells(table, content):
    assert load(table(content, RATING)) == 2500


def test_each_row_has_its_own_unit(table):
    rows = table("load,unit\n2.5,kN\n300,N\n", RATING).json
    assert [row["inputs"]["load"]["value"] for row in rows] == [2500, 300]
    assert "line 3" in table("load,unit\n2.5,kN\n300,\n", RATING).refusal()


@pytest.mark.parametrize(
    ("option", "expected"),
    [
        ("load=Kraft", 2500),
        ("Load = kraft [kN]", 2500),
        ("load=b", 2500),
        ("load=Ist [N]", 7),
        ("load=C [kN]", 7000),
        ("load=A", 3),
        ("load=Last", "no column has that heading"),
        ("load=Kraft [N]", "another unit"),
        ("load=Ist", "no unit"),
        ("lod=Kraft", "dynamic_rating, load"),
        ("load", "NAME=HEADING"),
        ("dynamic_rating=Kraft", "also given"),
    ],
)
def test_saying_which_column_is_which(table, option, expected):
    done = table("Achse X\n\nSoll [N],Kraft/kN,Ist\n3,2.5,7\n", RATING, "--column", option)
    assert expected in done.refusal() if isinstance(expected, str) else load(done) == expected


def test_a_chosen_column_outranks_the_name_and_serves_one_input(table):
    content = "load [N],peak [N]\n1,2\n"
    assert load(table(content, RATING, "--column", "load=peak")) == 2
    assert "two inputs" in table(content, "--column", "load=B", "--column", "dynamic_rating=B").refusal()
    assert "No header" in table("1,2\n3,4\n", RATING, "--column", "load=B [N]").refusal()


def test_columns_of_numbers_that_go_unused_are_named(table):
    done = table("no.,load [N],load factor,stroke [mm],note\n1,5,1.5,20,slow\n2,5,1.2,20,\n", RATING)
    assert done.code == 0 and done.err.endswith("calculation: C (load factor), D (stroke [mm]).\n")


def test_the_limits_are_named(table):
    rows = "load [N]\n5\n"
    assert load(table("title\n" * (HEADER_ROWS - 1) + rows, RATING)) == 5
    assert f"first {HEADER_ROWS} rows" in table("title\n" * HEADER_ROWS + rows, RATING).refusal()

    def wide(count):
        return table("x," * (count - 1) + "load [N]\n" + "," * (count - 1) + "5\n", RATING)

    assert load(wide(COLUMNS)) == 5 and f"the limit is {COLUMNS}" in wide(COLUMNS + 1).refusal()


def test_text_and_optional_columns_are_found_without_a_formula():
    variables = {name: Variable(name, "", "N") for name in ("dynamic_rating", "no_such_label")}
    grids = open_grids("Parts\n型号;dynamic_rating/kN\nA1;1,5\nA2;\n".encode(), "parts.csv")
    head = header.find(grids, Names(variables, {"part": ["型号"]}), ["part"])
    part, rating = head.columns
    assert (part.name, head.faults(variables)) == ("part", [])
    read = cells.reader(rating, variables[rating.name], cells.decimals(head, head.sample()), {}, None)
    rows = [
        (line, row[part.place], row[rating.place] and read(row[rating.place])) for line, row in head.body()
    ]
    assert rows == [(3, "A1", 1500), (4, "A2", "")]


@pytest.mark.slow
def test_any_heading_is_read_with_its_unit_or_refused(table):
    chance, read = random.Random(17), 0
    for _ in range(200):
        unit, size = chance.choice([("N", 1), ("kN", 1000), ("kgf", 9.80665), ("mm", None), ("", None)])
        pieces = [
            chance.choice(["load", "Load P", "载荷", "LOAD", "負荷F"]),
            chance.choice(["", "", " ", "_", "/", "(", "]", "\0", " max "]),
            chance.choice(["{}", "({})", "[{}]", "（{}）", "/{}", "_{}", "({}"]).format(unit),
        ]
        done = table(f"case,{''.join(pieces)}\na,2\n", RATING)
        if done.code:
            assert done.refusal().startswith("in.csv")
        else:
            read += 1
            assert load(done) == pytest.approx(2 * size)
    assert read > 40


def test_a_lead_per_turn_and_a_diameter_sign(table):
    turning = table("speed [mm/s],lead [mm/rev]\n250,5\n", formula="screw.rotational_speed")
    assert turning.json[0]["value"] == pytest.approx(3000)
    assert table("root_diameter\nφ5mm\n", formula="screw.tension_load").json[0]["value"] == pytest.approx(
        2900
    )
