"""`thkcalc part` and `thkcalc parts`."""

import csv
import io
import json

import pytest

from thkcalc import set_language
from thkcalc._core.terminal import table
from thkcalc.cli import main
from thkcalc.parts import guides


@pytest.fixture
def run(capsys):
    def run(*args, code=0):
        assert main(args) == code
        out, err = capsys.readouterr()
        assert not (out and code)
        return err if code else out

    yield run
    set_language("en")


def listed(run, *args):
    return [entry["part"] for entry in json.loads(run("parts", *args, "--format", "json"))]


def test_part_as_json(run):
    shown = json.loads(run("part", "hdr20r", "2", "KK", "+", "1000L", "--format", "json"))
    assert shown["part"] == "HDR20R2KK+1000L"
    assert shown["data"]["dynamic_rating"] == {"value": 19800, "unit": "N"}
    assert shown["data"]["block_length"] == {"value": 85.9, "unit": "mm"}
    assert shown["data"]["height"] == {"value": 30, "unit": "mm", "status": "inferred"}
    assert shown["data"]["pitch_c"] == {"value": None, "unit": "mm", "status": "missing"}
    assert all(isinstance(entry["value"], float | None) for entry in shown["data"].values())
    assert shown["details"]["nipple"]["value"] == "PB107"
    assert shown["discrepancies"][0]["id"] == "hdr-20r-row"


@pytest.mark.parametrize(
    ("lang", "said"),
    [
        ("en", ["19800 N (printed as 19.8 kN)", "30 mm (inferred)", "unknown", "not of THK's print"]),
        ("zh-Hans", ["基本额定动载荷", "30 mm（推定值）", "未知"]),
        ("zh-Hant", ["基本動額定負荷", "30 mm（推定值）", "未知"]),
    ],
)
def test_part_as_text(run, lang, said):
    out = run("part", "HDR20R", "--lang", lang)
    assert [text for text in said if text not in out] == []


def test_lists(run):
    assert len(listed(run)) == 307 + 49 + len(guides()) + 19
    assert len(listed(run, "Screws", "lsc")) == 307 + 4
    assert listed(run, "HDR", "--where", "dynamic_rating ≥ 23.9 kN", "--where", "height<=3 cm") == [
        "HDR20LR",
        "HDR20LC",
    ]
    assert listed(run, "LSP25", "LSC1550", "--sort", "static_rating") == [
        "LSP25100",
        "LSP25125",
        "LSC1550",
        "LSP25150",
    ]
    assert listed(run, "--where", "thrust < 50 N") == ["LSC1015"]


def test_list_as_text(run):
    out = run("parts", "HDR20", "--sort", "rail_pitch")
    assert "30*" in out
    assert "* inferred" in out
    assert "Rail hole pitch F" in out
    assert run("parts", "screw", "--where", "lead > 20 mm") == "No part meets these conditions.\n"


def test_csv_for_excel(run, tmp_path):
    path = tmp_path / "导轨.CSV"
    assert run("parts", "HDR20R", "--lang", "zh-Hans", "-o", str(path)) == ""
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    (row,) = csv.DictReader(io.StringIO(path.read_text("utf-8-sig")))
    assert row["基本额定动载荷 C dynamic_rating [N]"] == "19800"
    assert "height" in row["推定值 inferred"].split()
    assert row["未知值 missing"] == "pitch_c thread_depth"


def test_csv_of_every_part(run):
    out = run("parts", "--format", "csv")
    assert out.startswith("\ufeffpart,kind,")
    rows = {row["part"]: row for row in csv.DictReader(io.StringIO(out[1:]))}
    assert (len(rows), rows["LSP1340"]["mass [kg]"], rows["EK6"]["mass [kg]"]) == (
        375 + len(guides()),
        "0.037",
        "0.14",
    )
    assert not [cell for row in rows.values() for cell in row.values() if cell.startswith(("=", "+", "@"))]


@pytest.mark.parametrize(
    ("args", "said"),
    [
        (["part", "SRG25", "--format", "json"], "not in our data"),
        (["parts", "SRG"], "neither a kind"),
        (["parts", ""], "neither a kind"),
        (["parts", "--where", "height"], "not a condition"),
        (["parts", "--where", "height < 30"], "no unit"),
        (["parts", "--where", "height < 30 kg"], "--where height"),
        (["parts", "--where", "hieght < 30 mm"], "Try height"),
        (["parts", "screw", "--sort", "thrust"], "no number named"),
        (["parts", "-o", "parts.xlsx"], "does not tell the format"),
        (["parts", "-o", "no/such/folder/parts.csv"], "parts.csv: "),
    ],
)
def test_bad_input(run, args, said):
    assert said in run(*args, code=2)


def test_columns_line_up_with_chinese():
    assert table([("导程", "2", "mm"), ("Stroke", "150")], right=[1]) == "导程      2  mm\nStroke  150"
