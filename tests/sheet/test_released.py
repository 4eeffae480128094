"""Sheets of every example as version 1.0.0 wrote them. They stand for what users have filed."""

import json
import re
from pathlib import Path

import pytest

from thkcalc import sheet

FILED = sorted((Path(__file__).parent / "format1" / "examples").glob("*.html"))


def filed_data(file):
    return json.loads(re.search(r'id="thkcalc-data">(.*?)</script>', file.read_text("utf-8"))[1])


def test_the_starter_and_eight_examples_are_filed():
    assert [filed_data(file)["thkcalc"] for file in FILED] == ["1.0.0"] * 9


@pytest.mark.parametrize("file", FILED, ids=lambda file: file.stem)
def test_a_filed_sheet_verifies(file):
    assert [str(item) for item in sheet.verify(file).differences] == []


@pytest.mark.parametrize("file", FILED, ids=lambda file: file.stem)
def test_its_formulas_phases_and_results_stay(file):
    filed, today = filed_data(file), json.loads(sheet.render(sheet.verify(file).result, "json"))
    assert list(today["phases"]) == list(filed["phases"])
    for id, formula in filed["formulas"].items():
        assert today["formulas"][id]["revision"] == formula["revision"]
    for name, quantity in filed["results"].items():
        assert today["results"][name] == quantity | {"value": pytest.approx(quantity["value"])}
