import datetime
import io
import random
import re
import zipfile

import openpyxl
import pytest

from thkcalc._io.table.grid import Number, Unplaced
from thkcalc._io.table.number_format import style

HEAD = ["case", "dynamic_rating [kN]", "load [N]"]
ROWS = [HEAD, ["高速", 10.9, 1000], ["back", 1.125, "1 kN"]]
LIVES = pytest.approx([50 * 10.9**3, 50 * 1.125**3])
SHEET = "xl/worksheets/sheet1.xml"


def workbook(rows=ROWS, change=lambda sheet: None):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(saved)
    return saved.getvalue()


def edited(data, part, edit):
    source, saved = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in source.namelist():
            archive.writestr(name, edit(source.read(name)) if name == part else source.read(name))
    return saved.getvalue()


def values(done):
    return [row["value"] for row in done.json]


def test_a_sheet_with_a_merged_title_and_gaps(table):
    rows = [["Axis X"], [], *([None, *row] for row in ROWS)]
    done = table(workbook(rows, lambda sheet: sheet.merge_cells("A1:D1")))
    assert values(done) == LIVES and [row["line"] for row in done.json] == [4, 5] and done.err == ""


def test_the_sheet_is_found_or_chosen(table):
    def add(sheet):
        sheet.parent.create_sheet("Cover", 0).append(["Project 12"])
        for title, state in (("Old", "hidden"), ("Y", "visible")):
            other = sheet.parent.create_sheet(title, 1 if state == "hidden" else None)
            other.sheet_state = state
            other.append(HEAD)
            other.append(["x", 2, 1000])

    done = table(workbook(change=add))
    assert values(done) == LIVES and "--sheet" in done.err
    assert values(table(workbook(change=add), "--sheet", "y")) == [400]
    assert "Cover, Old, Sheet, Y" in table(workbook(change=add), "--sheet", "Z").refusal()


def test_hidden_rows_count_and_are_pointed_out(table):
    done = table(workbook(change=lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True)))
    assert values(done) == LIVES and "Hidden" in done.err and "line 3" in done.err


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("=B2*100", "has no saved value"),
        (datetime.date(2026, 1, 5), "date or time (2026-01-05)"),
        (datetime.time(1, 30), "date or time (01:30:00)"),
        (True, "“TRUE” is not a number"),
        ("#DIV/0!", "not a number"),
        (None, "merged"),
        ("1,400", "ambiguous"),
    ],
)
def test_cells_that_hold_no_value(table, cell, cause):
    error = table(workbook([*ROWS, ["x", 10.9, cell]])).refusal()
    assert "line 4, column C (load [N])" in error and cause in error


def test_a_formula_counts_with_its_saved_value_but_not_with_a_placeholder(table):
    def saved(value):
        data = workbook([HEAD, ["x", 2, "=500*2"]])
        return edited(data, SHEET, lambda xml: re.sub(rb"<v ?/>|<v></v>", b"<v>%d</v>" % value, xml))

    assert values(table(saved(1000))) == [400]
    assert "no saved value" in table(saved(0)).refusal()


def test_a_number_means_what_its_format_shows(table):
    def formats(sheet):
        sheet["A2"].number_format, sheet["C2"].number_format = '0.0" kN"', "0%"

    data = workbook([["axial_load [N]", "lead [mm]", "efficiency [%]"], [1.5, 2, 0.9]], formats)
    inputs = table(data, formula="motor.load_torque").json[0]["inputs"]
    assert [item["value"] for item in inputs.values()] == [1500, 2, 0.9]


def formatted(code, value, heading="load [N]"):
    return workbook([[heading], [value]], lambda sheet: setattr(sheet["A2"], "number_format", code))


def load(table, data):
    return table(data, "distance=1 mm", formula="guide.mean_load").json["inputs"]["load"][0]["value"]


@pytest.mark.parametrize(
    ("code", "stored"),
    [
        *(
            (code, 2.5)
            for code in (
                r'0.0\ "kN"', r"0.0\ \k\N", '0.0_ "kN"', '0.0" kN"_)', '[Blue]0.0" kN"', '0.0E+00" kN"',
                r'_-* #,##0.0\ "kN"_-;\-* #,##0.0\ "kN"_-', r'0.0" kN";[Red]\-0.0" kN"', '[$-409]0.0" kN"',
                r"0.0\ [$kN]", '0.0?" kN"', '0." kN"', 'General" kN"', '"kN "0.0', '"P = "0.0" kN"',
                '# ?/?" kN"', '0.0"千牛"', '0.0" kN";@', '[>=1000]0.0," MN";0.0" kN"',
            )
        ),
        *(
            (code, 2500)
            for code in (
                '0.0," kN"', '#,##0.0,\\ "kN"', '0.0000,," MN"', '[>=1000]0.0," kN";0" N"',
                "#,##0", "@", ";;;",
            )
        ),
    ],
)  # fmt: skip
def test_the_unit_and_the_scale_of_a_format(table, code, stored):
    assert load(table, formatted(code, stored)) == 2500


@pytest.mark.parametrize("code", ['0.0" kN";-0.0', '0.0" kN";(0.0" kN")', '0" N";-0.0" kN"'])
def test_a_negative_number_keeps_its_sign_and_unit(table, code):
    assert table(formatted(code, -2.5, "force [N]"), formula="loads.resultant").json["value"] == -2500


@pytest.mark.parametrize(
    "code", ["0.0,", '0.0,"Tsd."', '0" kN max"', r'0\.0" kN"', '0"000"', '0%" kN"', '0"万"']
)
def test_a_format_that_cannot_be_placed_is_refused(table, code):
    error = table(formatted(code, 2500), "dynamic_rating=1 kN").refusal()
    assert "line 2, column A" in error and f"“{code}”" in error


def test_words_may_follow_a_plain_number(table):
    done = table(
        formatted('0.0" times"', 3.4, "mounting_factor"),
        "span=100 mm",
        "root_diameter=1 mm",
        formula="screw.critical_speed",
    )
    assert values(done) == pytest.approx([3400])


def test_any_format_gives_the_number_it_shows_or_a_refusal():
    chance, epoch = random.Random(17), datetime.datetime(1899, 12, 30)
    padding = ["", "", "_)", "* ", "[Red]", "[$-804]", "\\ ", '" "']
    for _ in range(1000):
        commas, unit = chance.randrange(3), chance.choice(["N", "kN", "mm", "s", "min"])
        written = chance.choice([f'"{unit}"', f"[${unit}]", "".join(f"\\{char}" for char in unit)])
        digits = chance.choice(["0", "0.00", "#,##0", "#,##0.0#", "?.??"]) + "," * commas
        code = chance.choice(padding) + digits + chance.choice(padding) + written + chance.choice(padding)
        number, shown = style(code, epoch)(2500.0).split()
        assert (float(number), shown) == (pytest.approx(2500 / 1000**commas), unit), code
        noise = "".join(
            chance.choices([*'0#.,;%"\\_*[]<>=-E/@ k$', "[>1]", "[<>-.5]"], k=chance.randrange(12))
        )
        cell = style(noise, epoch)(chance.choice([2500.0, -1.0, 0.0]))
        assert type(cell) in (Number, Unplaced), noise


def with_cell(xml):
    """A workbook whose second row has a rating of 2 kN, and `xml` in place of the cell for the load."""
    data = workbook([HEAD, ["x", 2, 7]])
    return edited(data, SHEET, lambda sheet: re.sub(rb'<c r="C2".*?</c>', xml.encode(), sheet))


@pytest.mark.parametrize(
    "xml",
    [
        '<c r="C2" t="inlineStr"><v>1000</v><is><t>1000</t></is></c>',
        '<c r="C2" t="inlineStr"><is><t>1000</t></is><v>0</v></c>',
        '<c r="C2" t="inlineStr"><v>1000</v></c>',
        '<c r="C2"><v>1000</v><is><t>1000</t></is></c>',
        '<c r="" s="" t=""><v>1000</v></c>',
        '<c t="inlineStr"><is><r><t>10</t></r><r><t>00</t></r><rPh><t>5</t></rPh></is></c>',
        '<c t="inlineStr"><is><t>1000</t><rPh><r><t>5</t></r></rPh></is></c>',
        '<c t="inlineStr"><is><t>10<rPh><t>5</t></rPh>00</t></is></c>',
        '<c t="str"><v>1000_x0020_N_x000d_</v></c>',
    ],
)
def test_cells_as_other_programs_write_them(table, xml):
    assert values(table(with_cell(xml))) == [400]


def test_escapes_are_undone_once(table):
    data = workbook([HEAD, ["@@", 2, 1000]])
    for part in (SHEET, "xl/sharedStrings.xml"):
        data = edited(
            data, part, lambda xml: xml.replace(b"@@", b"a_x005F_x000D_b_xD83D__xDE00__xD800__x0007__x000D_")
        )
    assert table(data, "--format", "csv").out.splitlines()[1].startswith("a_x000D_b😀\ufffd  ,")


@pytest.mark.parametrize(
    "rename", [lambda name: name.replace("/", "\\"), str.upper, lambda name: name.replace("styles", "gone")]
)
def test_parts_as_other_programs_name_them(table, rename):
    source, saved = zipfile.ZipFile(io.BytesIO(workbook())), io.BytesIO()
    with zipfile.ZipFile(saved, "w") as archive:
        for name in source.namelist():
            archive.writestr(rename(name), source.read(name))
    assert values(table(saved.getvalue())) == LIVES


def test_other_columns_come_through_as_they_look(table):
    rows = [[*HEAD, "day", "sum"], ["高速", 2, 1000, datetime.date(2026, 1, 5), "=1+1"]]
    assert (
        table(workbook(rows), "--format", "csv").out.splitlines()[1] == "高速,2,1000,2026-01-05,'=1+1,400.0"
    )


@pytest.mark.parametrize(
    ("part", "edit", "cause"),
    [
        (SHEET, lambda xml: xml.replace(b"<sheetData>", b"<sheetData>" + b" " * 30_000_000), "unpacked"),
        ("xl/styles.xml", lambda xml: xml + b" " * 30_000_000, "unpacked"),
        (SHEET, lambda xml: xml.replace(b"<sheetData>", b"<sheetData>" + b"<a>" * 500), "damaged"),
        (SHEET, lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml[xml.index(b"<worksheet") :], "damaged"),
        (SHEET, lambda xml: xml[: xml.index(b'<row r="3"')], "damaged"),
        (SHEET, lambda xml: xml.replace(b'r="C2"', b'r="XFD2"'), "too many columns"),
        (SHEET, lambda xml: xml.replace(b"<v>1000<", b"<v>NaN<"), "not a number"),
        ("_rels/.rels", lambda xml: b"<a/>", "not an XLSX"),
    ],
)
def test_workbooks_that_are_refused(table, part, edit, cause):
    assert cause in table(edited(workbook(), part, edit)).refusal()


@pytest.mark.slow
def test_a_damaged_workbook_never_crashes(table):
    chance, sound, codes = random.Random(6), workbook(), set()
    parts = [name for name in zipfile.ZipFile(io.BytesIO(sound)).namelist() if "theme" not in name]

    def damage(data):
        start = chance.randrange(len(data))
        return data[:start] + chance.choice([b"", b"-", b"9", b"99999", b"\xff", b"Z"]) + data[start + 1 :]

    for _ in range(150):
        codes |= {
            table(damage(sound)).code,
            table(edited(sound, chance.choice([SHEET, *parts]), damage)).code,
        }
    assert codes == {0, 2}
