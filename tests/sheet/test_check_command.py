"""`thkcalc check`: output, exit codes and files."""

import json
import subprocess
import sys
from pathlib import Path

import pytest


def change(old, new):
    path = Path("axis.toml")
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def test_report(run):
    code, out, err = run("check", "axis.toml")
    assert (code, err) == (0, "")
    assert out.splitlines()[1:3] == ["Verdict: pass", "Governing check: Screw life with preload, margin 2.09"]
    assert "N2 = 70000 / D" not in out
    assert "N2 = 70000 / D = 70000 / 8.3 = 8433 min⁻¹" in run("check", "axis.toml", "--working")[1]


def test_json(run):
    data = json.loads(run("check", "axis.toml", "--format", "json")[1])
    assert (data["format"], data["verdict"], data["governing"]) == (1, "pass", "screw.life_preloaded")
    assert data["results"]["screw.dn_speed"] == {"value": pytest.approx(70000 / 8.3), "unit": "min^-1"}
    assert data["design"]["motion"]["stroke"] == "0.14 m"
    assert data["inputs"]["motion.stroke"] == {"value": pytest.approx(140), "unit": "mm"}
    assert data["parts"]["guide"]["data"]["dynamic_rating"]["value"] == 10900
    assert {check["status"] for check in data["checks"]} == {"pass"}
    assert data["assumptions"]


@pytest.mark.parametrize(
    ("old", "new", "verdict", "codes"),
    [
        ("", "", "pass", (0, 0)),
        ('accel_time = "0.1 s"', "", "warn", (0, 1)),
        ('life = "20000 h"', "", "incomplete", (0, 1)),
        ("60 mm/s", "600 mm/s", "fail", (1, 1)),
    ],
)
def test_exit_codes(run, old, new, verdict, codes):
    change(old, new)
    code, out, _ = run("check", "axis.toml")
    assert (code, run("check", "axis.toml", "--strict", "-o", "a.json")[0]) == codes
    assert f"Verdict: {verdict}" in out and ("What to do" in out) == (verdict != "pass")
    assert json.loads(Path("a.json").read_bytes())["verdict"] == verdict


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["-o", "a.pdf"], "print the HTML sheet"),
        (["-o", "a.docx", "--format", "json"], "ends in .docx"),
        (["-o", "other.toml", "--format", "text"], "ends in .toml"),
        (["--format", "docx"], "-o sheet.docx"),
        (["-o", "nowhere/a.html"], "nowhere"),
        (["-o", "axis.toml"], "axis.toml"),
        (["-o", "./axis.toml", "--format", "html"], "axis.toml"),
    ],
)
def test_refusals_write_nothing(run, options, cause):
    before = Path("axis.toml").read_bytes()
    code, out, err = run("check", "axis.toml", *options)
    assert (code, out) == (2, "") and cause in err
    assert [path.name for path in Path().iterdir()] == ["axis.toml"]
    assert Path("axis.toml").read_bytes() == before


def test_never_over_the_input_whatever_its_name(run):
    design = Path("axis.toml").rename("axis.txt").read_bytes()
    assert run("check", "axis.txt", "-o", "axis.txt")[0] == 2
    assert Path("axis.txt").read_bytes() == design


def test_bad_design_leaves_the_old_sheet(run):
    Path("a.html").write_text("old")
    change("0.14 m", "140")
    code, _, err = run("check", "axis.toml", "-o", "a.html")
    assert code == 2 and "motion.stroke" in err
    assert Path("a.html").read_text() == "old"


def test_guessed_encoding_is_a_note_on_stderr(run):
    Path("big5.toml").write_bytes(Path("axis.toml").read_text("utf-8").encode("big5"))
    clean = run("check", "axis.toml", "--format", "json")
    _, out, err = run("check", "big5.toml", "--format", "json")
    assert out == clean[1] and "--encoding" in err
    assert run("check", "big5.toml", "--format", "json", "--encoding", "big5") == clean


@pytest.mark.slow
def test_no_heavy_import(run):
    script = (
        "import sys; from thkcalc.cli import main\n"
        "for format in 'text', 'json', 'html': main(['check', 'axis.toml', '--format', format])\n"
        "sys.exit(str({'sympy', 'numpy', 'jinja2', 'pypandoc'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).stderr.strip() == b"set()"
