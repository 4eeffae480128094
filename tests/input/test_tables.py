import csv
import io
import math
import random
import sys
import tracemalloc

import pytest

from thkcalc._core.limits import ROWS
from thkcalc.cli import _calc_result, _calc_table
from thkcalc.formula import formulas

HEAD = "case,dynamic_rating [kN],load [N]\n"
CLEAN = HEAD + "高速,10.9,1000\n回程,23.5,1250.5\n"
LIVES = pytest.approx([50 * (10900 / 1000) ** 3, 50 * (23500 / 1250.5) ** 3])


def values(done):
    return [row["value"] for row in done.json]


def cells(done, delimiter=","):
    assert done.out.startswith("\ufeff")
    return list(csv.reader(io.StringIO(done.out[1:], newline=""), delimiter=delimiter))


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(codec) for codec in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "gbk", "big5")),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "，"),
        CLEAN.replace(",", " , "),
        "sep=;\n" + CLEAN.replace(",", ";").replace(".", ","),
        "Load\nAxis X; rev. 2,,\n\n" + CLEAN.replace("\n", "\n,,\n\n"),
        CLEAN.replace("dynamic_rating [kN],load [N]", "Dynamic Rating (KN),LOAD（Ｎ）"),
        CLEAN.replace("dynamic_rating [kN],load [N]", "基本额定动载荷 (kN),load [牛]"),
        CLEAN.replace(" [kN],load [N]", ",load\n,(kN),N"),
        CLEAN.replace("10.9", "10900 N").replace("1250.5", '"1,250.5"').replace("1000", "１\xa0０００"),
        CLEAN.replace("1000", "1000,").replace("高速", '"two\nlines, ""quoted"""'),
        "load,dynamic_rating\n1 kN,10.9 kN\n1250.5 N,23500 N",
    ],
)
def test_a_table_as_saved_gives_the_clean_result(table, content):
    assert values(table(content)) == LIVES


def test_a_guessed_encoding_is_announced(table):
    assert "--encoding" in table(CLEAN.encode("big5")).err
    assert table(CLEAN.encode("big5"), "--encoding", "big5").err == ""


@pytest.mark.parametrize(
    ("rows", "options", "load"),
    [
        ("10,9;1,400", [], 1.4),
        ("10.9;1.400", [], 1.4),
        ("11;1.400", ["--decimal", "comma"], 1400),
        ("11;1,400", ["--decimal", "comma"], 1.4),
        ("11;1,400", ["--decimal", "point"], 1400),
        ("11;1.400,5", [], 1400.5),
        ("11;0.400", [], 0.4),
        ("11;1.400", [], None),
        ("11;1,400", [], None),
        ("11;1.400 N", [], None),
        ("10,9;1.400", [], None),
        ("10.9;1,400", [], None),
        ("10.9;1400", ["--decimal", "comma"], None),
    ],
)
def test_thousands_are_never_guessed(table, rows, options, load):
    done = table(f"dynamic_rating [kN];load [N]\n{rows}\n", *options)
    if load is None:
        assert "line 2, column" in done.refusal() and "--decimal" in done.err
    else:
        assert done.json[0]["inputs"]["load"]["value"] == load


def test_a_point_between_tabs_is_read_as_decimal_with_a_notice(table):
    done = table("dynamic_rating [kN]\tload [N]\n11\t1.400\n")
    assert done.json[0]["inputs"]["load"]["value"] == 1.4 and "--decimal comma" in done.err


@pytest.mark.parametrize(
    ("content", "outcome"),
    [
        ("load [N]\n1.500\n850\n2.100", "noted"),
        ("case,load\na,1.500 N", "noted"),
        ("load [N]\n1.500\n0.125", "quiet"),
        ("load [N]\n1.500\n1.250.000", "refused"),
        ('load [N],factor\n1.500,"1,2"', "refused"),
        ("load [N],n [U/min]\n1.500,3000", "refused"),
    ],
)
def test_a_point_before_three_digits(table, content, outcome):
    done = table(content, "dynamic_rating=1 kN")
    if outcome == "refused":
        assert "(1500) or decimals (1.5)" in done.refusal()
    else:
        assert done.json[0]["inputs"]["load"]["value"] == 1.5
        assert ("read as 1.5. If it means 1500" in done.err) == (outcome == "noted")
        assert table(content, "dynamic_rating=1 kN", "--decimal", "point").err == ""


def test_inches_have_three_decimals_by_custom(table):
    done = table("ball_center_diameter [in]\n1.125\n", formula="screw.dn_speed")
    assert values(done) == pytest.approx([70000 / 28.575]) and done.err == ""


def test_digits_grouped_in_fours_are_not_decimals(table):
    assert "ambiguous" in table("load [N]\n2,0000\n", "dynamic_rating=1 kN").refusal()
    assert values(table("dynamic_rating [N];load [N]\n2,0000;1,0000\n")) == [400]


def test_csv_output_has_no_control_characters(table):
    controls = "\x1b\x7f\x9b\u202e"
    done = table(f'\x1b[2J{HEAD}"{controls}=1",2,1000\n', "--format", "csv")
    assert done.out[1:].replace("\r\n", "").isprintable()
    assert cells(done)[1][0] == "'" + " " * len(controls) + "=1"


def test_one_column_keeps_its_decimal_commas(table):
    done = table("ball_center_diameter [mm]\n8,2\n", formula="screw.dn_speed")
    assert values(done) == pytest.approx([70000 / 8.2])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CLEAN + "\nx,10.9,n/a\n", "line 5, column C (load [N]): “n/a” is not a number"),
        (CLEAN + "x,,5\n", "line 4, column B (dynamic_rating [kN]): The cell is empty"),
        (CLEAN + "x,10.9\n", "line 4, column C"),
        (CLEAN + "x,10.9,0\n", "0 N is out of range"),
        (CLEAN + "x,10.9,5 kg\n", "kgf"),
        (CLEAN + 'x,10.9,"1,400"\n', "ambiguous"),
        (CLEAN + "x,1e300,1e-300\n", "line 4: dynamic_rating, load: "),
        (CLEAN + "x,10,9,1000\n", "line 4: The row has 4 cells"),
        ("dynamic_rating [kN],load [N],note\n10,9,1000,\n", "line 2: The row has 4 cells"),
        (CLEAN + '"x,1,1\ny,2,2\n', "line 4: A quote"),
        (CLEAN + '",1,1\n",2,2\n', "line 4: A quote"),
        (CLEAN + "x" * 200_000, "line 4: The row is too long"),
        (CLEAN + "x," * 2000, "too many columns"),
        (CLEAN.replace(" [N]", ""), "such as “load [N]”"),
        (CLEAN.replace("[N]", "[mm]"), "line 1, column C (load [mm]): “mm” is a unit of length"),
        (CLEAN.replace("case", "Load [kN]"), "second column for load"),
        (CLEAN.replace("load", "lod"), "“load [N]” is missing"),
        ("a,b\n1,2\n", "No header row"),
        (HEAD, "no rows"),
        ("", "empty"),
        (b"\xd0\xcf\x11\xe0\0", ".xls"),
        (HEAD + "x,y,z\n" * 500, "stopped at line 11"),
        (HEAD + "x,1,1\n" * ROWS, "too many rows"),
    ],
    ids=lambda text: ascii(text[-24:]),
)
@pytest.mark.parametrize("form", ["json", "csv", "text"])
def test_a_bad_table_gives_its_cause_and_no_result(table, content, cause, form):
    assert cause in table(content, "--format", form).refusal()


def test_the_command_line_fills_in_missing_columns(table):
    content = "Mounting factor,span [m]\nfixed-supported,0.16\n3.4,0.16\n"
    done = table(content, "root_diameter=7.3 mm", formula="screw.critical_speed")
    assert values(done) == pytest.approx([factor * 7.3e7 / 160**2 for factor in (15.1, 3.4)])
    assert "also given" in table(CLEAN, "load=1 N").refusal()


def test_solving_each_row(table):
    done = table("life [km],load [kN]\n400,1\n1350,2\n", "--solve", "dynamic_rating")
    assert values(done) == pytest.approx([2000, 6000])


@pytest.mark.parametrize("repeats", [1, 100])
def test_a_spectrum_gives_one_quantity(table, repeats):
    content = "step,load [kN],distance [mm]\n" + "out,1,100\nback,2,40\n" * repeats
    result = table(content, formula="guide.mean_load").json
    assert result["value"] == pytest.approx(((1e9 * 100 + 8e9 * 40) / 140) ** (1 / 3))
    assert result["rows"] == 2 * repeats and result["working"].endswith("= 1442.2 N")
    assert "summary" in table(content + "合计,7,77\n", formula="guide.mean_load").refusal()


def test_a_total_among_separate_rows_is_pointed_out(table):
    assert "Line 4, “Total”" in table(CLEAN + "Total,34.4,2250.5\n").err


def test_csv_keeps_the_users_columns_as_text(table):
    notes = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", "＝1", "-30", 'a, "b"\nc', "滾珠"]
    written = io.StringIO()
    csv.writer(written).writerows([["=x", "dynamic_rating [N]", "load [N]"], *([n, 2, 1] for n in notes)])
    head, *rows = cells(table(written.getvalue(), "--format", "csv"))
    assert head == ["'=x", "dynamic_rating [N]", "load [N]", "life [km]"]
    assert rows == [["'" * (index < 6) + note, "2", "1", "400.0"] for index, note in enumerate(notes)]


def test_csv_answers_in_the_convention_it_was_asked_in(table):
    done = table("dynamic_rating [N];load [N]\n1,5;1\n", "--format", "csv")
    assert cells(done, ";")[1] == ["1,5", "1", "168,75"]
    again = table(done.out, "--format", "csv")
    assert cells(again, ";")[0][2:] == ["life [km]", "new life [km]"]


def test_text_lines_up_and_rounds_down(table):
    assert table(CLEAN, "--format", "text").out.splitlines() == [
        "case  dynamic_rating [kN]  load [N]  life [km]",
        "高速                 10.9      1000      64751",
        "回程                 23.5    1250.5     331835",
    ]


def test_output_files_are_whole_or_untouched(run, tmp_path):
    words = ("calc", "guide.nominal_life", "--table", "in.csv", "-o")
    (tmp_path / "in.csv").write_text(CLEAN, "utf-8")
    assert run(*words, "out.csv") == (0, "", "")
    before = (tmp_path / "out.csv").read_bytes()
    assert before.startswith(b"\xef\xbb\xbfcase,") and before.count(b"\r\n") == 3
    assert "input file" in run(*words, "./in.csv").refusal()
    (tmp_path / "in.csv").write_text(CLEAN + "x,1,1\n" * 5000 + "x,1,?\n", "utf-8")
    assert "line 5004" in run(*words, "out.csv").refusal()
    assert (tmp_path / "out.csv").read_bytes() == before and len(list(tmp_path.iterdir())) == 2


def test_progress_is_shown_only_on_a_terminal(table, monkeypatch):
    monkeypatch.setattr(_calc_table, "_PATIENCE", 0)
    assert table(CLEAN).err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    done = table(CLEAN)
    assert "\r2 rows (100%)" in done.err and done.err.endswith(" \r") and values(done) == LIVES


@pytest.mark.slow
def test_rows_are_not_held_in_memory(table):
    table(CLEAN)
    content = (HEAD + "x,10.9,1000\n" * 20_000).encode()
    tracemalloc.start()
    done = table(content, "--format", "csv", "-o", "out.csv")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert done.code == 0 and peak < 8 * len(content)


@pytest.mark.parametrize(
    "formula", [item for item in formulas() if not item.spectrum], ids=lambda item: item.id
)
def test_a_row_gives_what_a_single_calculation_gives(formula):
    chance, record, compared = random.Random(formula.id), _calc_table._recorder(formula), 0
    for _ in range(60):
        given = {}
        for name, item in formula.inputs.items():
            value = chance.uniform(
                max(item.low, -10), min(item.high, item.low % 1000 + 900 if item.low > 0 else 900)
            )
            given[name] = (
                float(math.ceil(value)) if item.whole else round(value, chance.choice([1, 3, 3, 12]))
            )
        try:
            expected = _calc_result.as_json(formula.work(**given))
        except ValueError:
            continue
        compared += 1
        assert record(given) == expected
    assert compared > 1


@pytest.mark.slow
def test_a_damaged_table_never_crashes_or_loses_a_row(table):
    chance, read = random.Random(5), 0
    for _ in range(400):
        text = list(CLEAN)
        for _ in range(chance.randint(1, 3)):
            text[chance.randrange(len(text))] = chance.choice(["", "e9", "\ufeff", *',;\t\n".-09 [(\0='])
        done = table("".join(text))
        if done.code:
            assert "in.csv" in done.refusal()
        else:
            read += 1
            assert len(done.json) == 2 and all(0 < value < math.inf for value in values(done))
    assert read > 20


@pytest.mark.parametrize(
    ("load", "shown"), [("1234.567", "1234.567"), ("1234.5678", "1234.6"), ("1234.56789", "1234.6")]
)
def test_equal_rows_show_the_same_working(table, load, shown):
    first, second = table(HEAD + f"a,10.9,{load}\n" * 2).json
    assert first["working"] == second["working"]
    assert f"(10900 / {shown})³" in second["working"]
