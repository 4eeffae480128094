"""Users' own catalogs: reading them, and their parts in checks, selections, sheets and lists."""

import base64
import csv
import io
import json
import random

import openpyxl
import pytest
import tomli_w

from thkcalc import InputError, axis, sheet
from thkcalc._browser import answer
from thkcalc.cli import main

HEAD = "part,kind,dynamic_rating [kN],static_rating [kN],lead [mm],block_length [mm]\n"
ROWS = HEAD + "S 16-5,screw,7.125,14,5,\nG20,guide,17.75,27.76,,77.5\n"
MOTION = {"stroke": "200 mm", "speed": "100 mm/s", "accel_time": "0.1 s", "cycles_per_minute": 5}
AXIS = {"motion": MOTION, "mass": [{"mass": "100 kg"}], "require": {"life": "20000 h"}}


@pytest.fixture
def write(tmp_path):
    def save(text, name="mine.csv"):
        (tmp_path / name).write_text(text, "utf-8")
        return str(tmp_path / name)

    return save


def faults(*paths):
    with pytest.raises(InputError) as caught:
        axis.from_dict(AXIS | {"screw": {}}, catalog=paths)
    return str(caught.value).splitlines()


def test_a_row_is_checked_as_the_same_ratings_typed_in(write):
    found = axis.check(AXIS | {"screw": {"part": "s16-5"}, "guide": {"part": "G20"}}, catalog=write(ROWS))
    screw = {"dynamic_rating": "7125 N", "static_rating": "14 kN", "lead": "5 mm"}
    guide = {"dynamic_rating": "17750 N", "static_rating": "27760 N", "block_length": "77.5 mm"}
    typed = axis.check(AXIS | {"screw": {"ratings": screw}, "guide": {"ratings": guide}})
    assert (found.checks, found.results) == (typed.checks, typed.results)
    assert [line.part for line in found.order] == ["G20", "S 16-5"]


def test_a_design_may_fill_a_rows_gaps_but_not_overrule_it(write):
    def checked(**ratings):
        return axis.check(AXIS | {"guide": {"part": "G20", "ratings": ratings}}, catalog=write(ROWS))

    assert {c.id: c.status for c in checked(rail_length="400 mm").checks}["guide.rail_length"] == "pass"
    with pytest.raises(InputError, match=r"guide\.ratings\.static_rating.*mine\.csv:3"):
        checked(static_rating="90 kN")
    with pytest.raises(InputError, match=r"^screw\.part.*G20[^\n]*$"):
        axis.check(AXIS | {"screw": {"part": "G20"}}, catalog=write(ROWS))


@pytest.mark.parametrize("suffix", ["html", "json"])
def test_a_sheet_carries_and_marks_the_row_and_verifies_without_the_file(write, tmp_path, suffix):
    name = "<b>G</b>&_$x$"
    design = write(tomli_w.dumps(AXIS | {"guide": {"part": name}}), "a.toml")
    catalog, saved = write(ROWS.replace("G20", name)), tmp_path / f"sheet.{suffix}"
    assert main(["check", design, "--catalog", catalog, "-o", str(saved)]) == 0
    (tmp_path / "mine.csv").unlink()
    text = saved.read_text("utf-8")
    assert "own catalog (mine.csv:3)" in text and "S 16-5" not in text
    assert suffix == "json" or "<b>G" not in text
    assert sheet.verify(saved).verified


def test_every_fault_is_reported_by_its_row(write):
    rows = [
        "A,screw,x,1,5,",
        "B,nut,1,1,,",
        ",guide,1,1,,",
        "C,guide,1,1,5,",
        "D,guide,-1,0,,",
        "E,screw,,,,",
    ]
    found = faults(write(HEAD + "\n".join(["OK,guide,1,1,,", *rows])))
    assert [int(line.split("line ")[1][0]) for line in found] == [3, 4, 5, 6, 7, 7, 8]
    assert "screw or guide" in found[1] and "A guide has no such value" in found[3]


def test_values_that_contradict_each_other_and_missing_columns(write):
    assert "root_diameter" in faults(write("part,kind,diameter [mm],root_diameter [mm]\nA,screw,10,12"))[0]
    assert "no column “kind”" in faults(write("part,lead [mm]\nA,5"))[0]
    assert len(faults(write("part,kind,lead\nA,screw,5\nB,screw,5"))) == 1


@pytest.mark.parametrize("name", ["HSR25A", "thk hsr25 a", "BNK0802", "EK10", "HDR15C2UU+400L"])
def test_a_row_never_replaces_one_of_ours(write, name):
    assert (
        "line 2" in (found := faults(write(HEAD + f"{name},guide,1,1,,"))[0])
        and "cannot be replaced" in found
    )


def test_a_name_may_not_repeat_within_a_file_or_across_files(write):
    assert "mine.csv:3" in faults(write(ROWS + "g 20,guide,1,1,,"))[0]
    assert len(faults(write(ROWS), write(ROWS, "other.csv"))) == 2


def test_a_column_that_is_not_read_is_named(write):
    design = axis.from_dict(AXIS | {"screw": {}}, catalog=write(ROWS.replace("block_length", "blok_len")))
    assert "F (blok_len [mm])" in str(design.notices[0])


def test_the_template_is_a_catalog_whose_rows_make_a_set(tmp_path, capsys):
    path = str(tmp_path / "parts.csv")
    assert main(["new", path]) == 0
    narrowed = {"screw": {"series": "example"}, "guide": {"series": ["EXAMPLE"]}}
    (found,) = axis.select(AXIS | narrowed, catalog=path).sets
    assert (found.screw, found.guide, found.verdict) == ("EXAMPLE-SCREW", "EXAMPLE-GUIDE", "pass")
    assert not axis.from_dict(AXIS | narrowed, catalog=path).notices


def test_a_users_part_is_offered_even_where_ours_rank_higher(write):
    sets = axis.select(AXIS | {"guide": {}}, catalog=write(ROWS)).sets
    assert (sets[-1].guide, sets[-1].verdict, sets[0].verdict) == ("G20", "incomplete", "pass")


def test_part_and_parts_show_rows_as_the_users_and_as_text(write, capsys):
    path = write(ROWS.replace("G20", "=G20"))
    assert main(["part", "s16-5", "--catalog", path]) == 0
    assert "7125 N" in (text := capsys.readouterr().out) and "Your own catalog, mine.csv:2" in text
    assert main(["parts", "=G", "--catalog", path, "--format", "csv"]) == 0
    (row,) = csv.DictReader(io.StringIO(capsys.readouterr().out.lstrip("\ufeff")))
    assert (row["part"], row["dynamic_rating [N]"], row["catalog"]) == ("'=G20", "17750", "mine.csv")


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.slow
def test_any_value_reaches_the_design_unchanged(write, seed):
    rng = random.Random(seed)
    mark, gap = rng.choice([(".", ","), (",", ";"), (".", "\t")])
    values = [round(rng.uniform(1, 900), rng.choice([0, 1, 3, 4])) for _ in range(20)] + [2.5]
    lines = [gap.join(["lead (mm)", "Kind", "Part"])]
    lines += [gap.join([repr(value).replace(".", mark), "Screw", f"N{n}"]) for n, value in enumerate(values)]
    path = write("\n".join(lines))
    for n, value in enumerate(values):
        design = axis.from_dict(AXIS | {"screw": {"part": f"N{n}"}}, catalog=path)
        assert axis.from_dict(design.document).screw.ratings.lead == value and not design.doubts


def random_screw(rng, n):
    diameter, length = 6 + n / 20, rng.randrange(250, 900)
    ratings = {"dynamic_rating [N]": rng.uniform(1500, 9000), "static_rating [N]": rng.uniform(200, 5000)}
    return ratings | {
        "lead [mm]": rng.choice([2, 5, 10]),
        "diameter [mm]": diameter,
        "root_diameter [mm]": 0.8 * diameter,
        "ball_center_diameter [mm]": diameter,
        "dn_limit": rng.choice([50000, 70000]),
        "shaft_length [mm]": length,
        "stroke [mm]": length - 80,
        "support_dynamic_rating [N]": rng.uniform(1500, 20000),
        "support_permissible_load [N]": rng.uniform(200, 5000),
    }


def random_guide(rng, n):
    rating = 3000 + 60 * n
    return {
        "dynamic_rating [N]": rating,
        "static_rating [N]": rating * rng.uniform(0.1, 2),
        "lateral_static_rating [N]": rng.choice(["", "", "", rating]),
        "rolling_element": rng.choice(["ball", "roller"]),
        "rating_distance [km]": rng.choice([50, 100]),
        **{f"moment_{axis} [N*m]": rating * rng.uniform(0.003, 0.015) for axis in "abc"},
    }


@pytest.mark.parametrize(("kind", "make"), [("screw", random_screw), ("guide", random_guide)])
def test_a_long_catalog_is_cut_to_exactly_the_smallest_rows_that_fit(write, kind, make):
    rng = random.Random(1)
    rows = [{"part": f"R{n}", "kind": kind} | make(rng, n) for n in range(400)]
    design = AXIS | {"motion": MOTION | {"orientation": "vertical"}, kind: {"series": "mine"}}
    design["mass"] = [{"mass": "30 kg", "at": ["0 mm", "30 mm", "40 mm"]}]

    def fitting(some):
        lines = [rows[0], *(row.values() for row in some)]
        path = write("\n".join(",".join(map(str, line)) for line in lines))
        return [item.part.number for item in getattr(axis.select(design, catalog=path), kind)]

    every = fitting(rows[:200]) + fitting(rows[200:])
    assert 50 < len(every) < 300 and fitting(rows) == every[:100]


def test_the_calculator_writes_a_dropped_row_into_the_design():
    def ask(action, **request):
        return json.loads(answer(json.dumps({"action": action, "lang": "en", **request})))

    files = [{"name": "mine.csv", "data": base64.b64encode(ROWS.encode()).decode()}]
    reply = ask("catalog", catalogs=files, design=AXIS | {"guide": {"part": "G20"}})
    assert reply["parts"] == {"screw": ["S 16-5"], "guide": ["G20"]}
    assert ask("check", design=reply["design"])["verdict"] == "incomplete"
    (found,) = ask("sets", catalogs=files, design=AXIS | {"guide": {"series": "mine"}})["rows"]
    assert found["choices"]["guide"]["ratings"]["catalog"] == "mine.csv:3"
    assert (
        "line 4"
        in ask(
            "catalog",
            catalogs=[{"name": "a", "data": base64.b64encode((ROWS + "x").encode()).decode()}],
            design={},
        )["problems"][0]["field"]
    )


def test_a_workbook_with_chinese_headings_and_a_number_for_a_name(tmp_path):
    book = openpyxl.Workbook()
    for row in (["库存"], ["型号", "类别", "额定动载荷 (kN)", "导程 [mm]"], [1605, "滚珠丝杠", 7.125, 5]):
        book.active.append(row)
    book.save(tmp_path / "stock.xlsx")
    design = axis.from_dict(AXIS | {"screw": {"part": "1605"}}, catalog=tmp_path / "stock.xlsx")
    assert (design.screw.ratings.dynamic_rating, design.screw.ratings.lead, design.notices) == (7125, 5, ())


@pytest.mark.parametrize("suffix", ["html", "json"])
def test_a_catalogs_number_with_two_readings_stands_on_the_sheet(write, tmp_path, suffix):
    result = axis.check(
        AXIS | {"screw": {"part": "S 16-5"}}, catalog=write(HEAD + "S 16-5,screw,7.125,14,5,\n")
    )
    written = sheet.render(result, suffix)
    assert b"was read as 7.125. If it means 7125" in written
    assert str(tmp_path) not in written.decode()
    (tmp_path / f"sheet.{suffix}").write_bytes(written)
    assert sheet.verify(tmp_path / f"sheet.{suffix}").verified
