import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from thkcalc._core.messages import LANGUAGES, language
from thkcalc.cli import _COMMANDS, _calc
from thkcalc.cli._console import degrade
from thkcalc.formula import formulas

# THK's example: BNK0801 at a span of 160 mm whirls at 43058 min⁻¹.
SPEED = ("calc", "screw.critical_speed", "mounting_factor=15.1", "root_diameter=7.3 mm", "span=160 mm")


def process(*words, env=None, **streams):
    command = [sys.executable, "-m", "thkcalc", *words]
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run(command, env=os.environ | (env or {}), **streams)


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("command", _COMMANDS)
def test_every_command_has_help(run, command, lang):
    assert f"\n  {command} " in run("--help", "--lang", lang).out
    shown = run("--lang", lang, command, "--help")
    assert shown.code == 0
    assert re.match(f"{'usage:' if lang == 'en' else '用法：'} thkcalc {command} ", shown.out)


def test_chinese_help_wraps_a_list_of_english_names(run, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    shown = run("--lang", "zh-Hans", "new", "--help").out
    assert "wall-guide" in shown
    assert max(len(line.encode("gbk")) for line in shown.splitlines()) <= 80


def test_the_list_of_commands_imports_none_of_them():
    code = "import sys, thkcalc.cli as c; c.main(['--help']); sys.exit('thkcalc.formula' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "commands:"),
        (["chek"], "thkcalc check"),
        (["axis.toml"], "thkcalc check axis.toml"),
        (["cite"], "Missing: ID"),
        (["cite", "a", "b"], "one argument too many"),
        (["cite", "a", "--frmat"], "Did you mean --format"),
        (["cite", "a", "--format"], "--format: This option needs a value"),
        (["cite", "a", "--format", "xml"], "text, md, bibtex, json"),
        (["cite", "a", "--lang", "fr"], "--lang: There is no language"),
        (["cite", "--lang=ZH-tw"], "缺少引數"),
        (["--lang", "zh_CN", "cite"], "缺少参数"),
        (["cite", "screw.dn_sped"], "Did you mean screw.dn_speed"),
        (["cite", "screw.dn_speed", "--site-url", "here"], "--site-url: "),
        (["formulas", "zzz"], "No formula matches"),
        ([*SPEED[:-1]], "span: Missing"),
        ([*SPEED[:-1], "span=160"], "span: “160” has no unit"),
        ([*SPEED[:-1], "span=-1 mm"], "span: -1 mm is out of range"),
        ([*SPEED[:-1], "span=160", "200", "mm"], "one number or two"),
        ([*SPEED, "span=1 mm"], "span: More than one"),
        ([*SPEED, "spam=1 mm"], "spam: screw.critical_speed has no such input"),
        ([*SPEED, "--sheet", "a"], "--table"),
        ([*SPEED, "-o", "a.xlsx"], ".csv"),
        ([*SPEED[:2], "15.1"], "name=quantity"),
        ([*SPEED[:2], "mounting_factor=glued"], "mounting_factor: "),
        (["calc", "guide.mean_load", "load=10,20 N", "distance=10,20 mm"], "ambiguous"),
        (["calc", "guide.mean_load", "load=10 N,20 N", "distance=10 mm"], "differ in length"),
    ],
)
def test_mistakes_are_explained(run, words, cause):
    assert cause in run(*words).refusal()
    assert language() == "en"


def test_calc_shows_its_working(run):
    assert "= 15.1 × 7.3 / 160² × 10⁷ = 43058 min⁻¹" in run(*SPEED).out
    result = run("--format", "JSON", *SPEED).json
    assert (result["value"], result["unit"]) == (pytest.approx(43058.59375), "min^-1")
    assert result["inputs"]["span"] == {"value": 160, "unit": "mm"}
    assert result["working"].endswith("43058 min⁻¹") and r"\frac" in result["latex"]


@pytest.mark.parametrize(
    "words",
    [
        "mounting_factor=fixed-supported root_diameter=7.3 mm span = 160 mm",
        "Mounting-Factor=Fixed Supported root_diameter= 7,3mm span =0.16 m",
        "mounting_factor=固定-支撐 root_diameter=“7.3 mm” ｓｐａｎ＝１６０毫米",
        "mounting_factor=15.1 'root_diameter=7.3 mm' span='160 mm'",  # cmd.exe keeps single quotes
    ],
)
def test_inputs_as_a_shell_delivers_them(run, words):
    assert run(*SPEED[:2], *words.split(), "—format", "json").json["value"] == pytest.approx(43058.59375)


def test_solving_rounds_to_the_safe_side(run):
    words = (*SPEED[:-1], "--solve", "span", "result=5000 rpm")
    assert run(*words, "--format", "json").json["value"] == pytest.approx((15.1 * 7.3e7 / 5000) ** 0.5)
    assert "469.5 mm (rounded down)" in run(*words).out


@pytest.mark.parametrize(
    "words",
    [
        ["load=1 kN, 2 kN", "distance=100 mm; 40 mm"],
        ["load=[1kN,2kN]", "distance=0,1 m,0,04 m"],
        ["load=1kN", "distance=100mm", "load=2kN", "distance=40mm"],
    ],
)
def test_a_spectrum_on_the_command_line(run, words):
    mean = ((1e9 * 100 + 8e9 * 40) / 140) ** (1 / 3)
    assert run("calc", "guide.mean_load", *words, "--format", "json").json["value"] == pytest.approx(mean)


def test_formulas_lists_filters_and_describes(run):
    listed = run("formulas", "--format", "json").json
    assert [item["id"] for item in listed] == [item.id for item in formulas()]
    assert all(item["latex"] and item["source"] and item["revision"] for item in listed)
    assert {item["id"].split(".")[0] for item in run("formulas", "motor", "--format=json").json} == {"motor"}
    assert "guide.nominal_life " in run("formulas", "壽命").out
    for formula in formulas():
        shown = run("formulas", formula.id, "--lang", "zh-Hans").out
        assert formula.equation() in shown and all(name in shown for name in formula.inputs)


def test_cite(run):
    cited = run("cite", "screw.dn_speed", "--format", "json").json
    assert cited["url"] == "formulas/screw/#screw.dn_speed"
    site = ("--site-url", "https://example.org/a(b)/")
    assert "](https://example.org/a%28b%29/formulas/" in run("cite", cited["id"], *site, "--format", "md").out
    entry = run("cite", cited["id"], "--format", "bibtex").out
    assert entry.startswith("@misc{") and entry.count("{") == entry.count("}")
    assert rf"screw.dn\_speed, revision {cited['revision']}" in entry


@pytest.mark.parametrize(
    ("text", "encoding", "shown"),
    [
        ("10⁷", "cp1252", "10^7"),
        ("section Load factor (負荷係數), B0-12", "cp437", "section Load factor, B0-12"),
        ("1.2×10¹⁰ min⁻¹, 160²", "cp1252", "1.2×10^10 min^-1, 160²"),
        ("−5 μm, μ = 0.003, Σt", "ascii", "-5 um, mu = 0.003, sum(t)"),
        ("1½ ≤ 2₂", "ascii", "1(1/2) <= 2(2)"),
        ("寿命 160² µm", "gbk", "寿命 160^2 um"),
    ],
)
def test_a_code_page_never_changes_a_number(text, encoding, shown):
    assert degrade(text, encoding) == shown


def test_every_equation_survives_ascii():
    assert [item.id for item in formulas() if "?" in degrade(item.equation(), "ascii")] == []


@pytest.mark.parametrize(("encoding", "lang"), [("cp437", "zh-Hans"), ("cp950", "zh-Hant")])
def test_a_legacy_console(encoding, lang):
    done = process(*SPEED, "--lang", lang, env={"PYTHONIOENCODING": encoding})
    assert done.returncode == 0
    assert "10^7 = 43058 min^-1" in done.stdout.decode(encoding)
    assert (b"PYTHONUTF8" in done.stderr) == (encoding == "cp437")


@pytest.mark.parametrize("words", [SPEED, ("formulas", "--format", "json"), (*SPEED, "--format", "csv")])
def test_a_closed_pipe_is_no_error(words):
    reader, writer = os.pipe()
    os.close(reader)
    done = process(*words, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_a_full_disk_is_an_error():
    with Path("/dev/full").open("wb") as full:
        done = process(*SPEED, stdout=full)
    assert done.returncode == 2 and done.stderr.startswith(b"The output could not be written")


@pytest.mark.parametrize(("fault", "code"), [(KeyboardInterrupt, 130), (ZeroDivisionError, 70)])
def test_no_traceback(run, monkeypatch, fault, code):
    def fail(_):
        raise fault

    monkeypatch.delenv("THKCALC_DEBUG")
    monkeypatch.setattr(_calc, "run", fail)
    done = run(*SPEED)
    assert done.code == code and "Traceback" not in done.err
