"""Sheets of every example as version 1.0.0 wrote them. They stand for what users have filed."""

import json
import re
from pathlib import Path

import pytest

from thkcalc import sheet

FILED = sorted((Path(__file__).parent / "format1" / "examples").glob("*.html"))
# That version left the lead fluctuation out of the positioning check, and asked for no travel to spare.
POSITIONING = {"screw.positioning", "screw.positioning.demand", "screw.positioning.margin"}
CORRECTED = {"bnk-accuracy": {"verdict", "screw.overtravel", *POSITIONING}}


def filed_data(file):
    return json.loads(re.search(r'id="thkcalc-data">(.*?)</script>', file.read_text("utf-8"))[1])


def test_the_starter_and_eight_examples_are_filed():
    assert [filed_data(file)["thkcalc"] for file in FILED] == ["1.0.0"] * 9


@pytest.mark.parametrize("file", FILED, ids=lambda file: file.stem)
def test_a_filed_sheet_verifies(file):
    assert {item.name for item in sheet.verify(file).differences} == CORRECTED.get(file.stem, set())


def test_a_new_check_is_named_as_new():
    differences = sheet.verify(FILED[0].with_name("bnk-accuracy.html")).differences
    (new,) = [item for item in differences if item.new]
    assert (new.name, new.sheet, new.today) == ("screw.overtravel", None, "warn")
    assert str(new).startswith("New check") and "Travel to spare" in str(new)


def test_a_new_check_that_passes_may_govern():
    checked = sheet.verify(FILED[0].with_name("starter.html"))
    assert filed_data(FILED[0].with_name("starter.html"))["governing"] == "screw.speed"
    assert (checked.verified, checked.result.governing.id) == (True, "screw.life_preloaded")


@pytest.mark.parametrize("file", FILED, ids=lambda file: file.stem)
def test_its_formulas_phases_and_results_stay(file):
    filed, today = filed_data(file), json.loads(sheet.render(sheet.verify(file).result, "json"))
    assert list(today["phases"]) == list(filed["phases"])
    for id, formula in filed["formulas"].items():
        assert today["formulas"][id]["revision"] == formula["revision"]
    for name, quantity in filed["results"].items():
        assert today["results"][name] == quantity | {"value": pytest.approx(quantity["value"])}
