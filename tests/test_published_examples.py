"""The makers' printed examples, and the design files that the notebooks and the calculator share."""

import ast
import tomllib
from pathlib import Path

import pytest

from handbook import notebook
from handbook.content.validation import checked, comparisons, examples
from thkcalc import axis, units
from thkcalc.cli import main
from thkcalc.formula import get

ROOT = Path(__file__).parents[1]
DESIGNS = sorted((ROOT / "examples").glob("*.toml"))
SCALED = {("N*mm", "N*m"), ("um", "mm")}
VERDICTS = {
    # THK's examples give no rail length, stroke limit or support unit, and unknown is never a pass.
    "horizontal-guide": "incomplete",
    "vertical-guide": "incomplete",
    "horizontal-screw": "incomplete",
    "vertical-screw": "incomplete",
    "duty-table": "incomplete",
    "support-unit": "warn",
    "bnk-accuracy": "fail",  # Lead fluctuation, which the catalog's answer leaves out, takes it over.
}


@pytest.mark.parametrize("name", examples())
def test_printed_values_are_met(name):
    tolerance = examples()[name].get("tolerance", 0.005)
    assert comparisons(name)
    for item in comparisons(name):
        assert item.computed.value == pytest.approx(item.printed.value, rel=tolerance), item.label


@pytest.mark.parametrize("name", ["G1", "G2", "S1", "S2"])
def test_whole_axes_go_through_check(name):
    """From the design file to the printed values, with none of the validation page's code between."""
    example = examples()[name]
    results = axis.check(ROOT / "examples" / f"{example['design']}.toml").results
    assert len(example["values"]) >= 4
    for entry in example["values"]:
        digits, _, unit = entry["printed"].partition(" ")
        ours = units.convert(*results[entry["result"]], unit)
        assert ours == pytest.approx(float(digits), rel=0.005), entry["result"]


@pytest.mark.parametrize(("name", "life"), [("G1_511", 44_800), ("G2_511", 182_000)])
def test_guide_examples_by_part_number_reach_a_complete_verdict(name, life):
    result = checked(examples()[name]["design"], examples()[name]["guide"])
    assert result.verdict in ("pass", "warn")
    assert result.results["guide.life"].value == pytest.approx(life, rel=0.005)


def test_formula_cases_quote_values_that_their_examples_print():
    subjects = tomllib.loads((ROOT / "tests/data/formula_cases.toml").read_text("utf-8"))
    for module, cases in subjects.items():
        for name, case in cases.items():
            if "printed" in case:
                unit = get(f"{module}.{name}").result.unit
                printed = [item.printed for item in comparisons(case["printed"])]
                same = [item for item in printed if item.unit == unit or (item.unit, unit) in SCALED]
                assert pytest.approx(case["value"]) in [units.convert(*item, unit) for item in same], name


@pytest.mark.parametrize("file", DESIGNS, ids=lambda file: file.stem)
def test_each_design_has_a_title_and_its_verdict(file):
    result = axis.check(file)
    assert result.design.title
    assert result.verdict == VERDICTS.get(file.stem, "pass")


@pytest.mark.parametrize("file", DESIGNS, ids=lambda file: file.stem)
def test_new_writes_each_example(file, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["new", "--example", file.stem]) == main(["new", "mine.toml", "--example", file.stem]) == 0
    for name in (file.name, "mine.toml"):
        assert (tmp_path / name).read_text("utf-8") == file.read_text("utf-8")


@pytest.mark.parametrize("name", ["lift", "", "../pyproject"])
def test_new_lists_the_examples_for_an_unknown_name(name, tmp_path, capsys):
    assert main(["new", str(tmp_path / "a.toml"), "--example", name]) == 2
    said = capsys.readouterr().err
    assert all(file.stem in said for file in DESIGNS)
    assert not list(tmp_path.iterdir())


def test_new_needs_a_file_or_an_example_and_overwrites_nothing(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["new"]) == 2
    assert "thkcalc new axis.toml" in capsys.readouterr().err
    (tmp_path / "geared-lift.toml").write_text("mine")
    assert main(["new", "--example", "geared-lift"]) == 2
    assert (tmp_path / "geared-lift.toml").read_text() == "mine"


@pytest.mark.parametrize("file", DESIGNS, ids=lambda file: file.stem)
def test_each_notebook_holds_its_design_file_word_for_word(file):
    """A downloaded notebook must run by itself, so it carries a copy."""
    code = "\n".join(cell.text for cell in notebook.read(ROOT / "notebooks" / f"{file.stem}.py").code)
    texts = [str(node.value).strip() for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Constant)]
    assert file.read_text("utf-8").strip() in texts
