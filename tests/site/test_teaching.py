"""What the teaching pages say in words and by hand agrees with the package and the catalog."""

import base64
import json
import re
import tomllib

import pytest

from handbook.authoring import Page
from handbook.config import DOCS
from handbook.content.axes import axis_button, axis_checks, axis_input, axis_order
from handbook.content.catalog import Shown, about
from handbook.content.series import blocks_compared, series_ranges, series_seals
from thkcalc import axis
from thkcalc._core.messages import LANGUAGES
from thkcalc._io.catalog import table

PAGE = Page("learn/first-axis", "en")


def first_axis(**guide):
    design = tomllib.loads((DOCS / "designs/first-axis.toml").read_text("utf-8"))
    design["guide"] |= guide
    return axis.check(axis.from_dict(design))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_block_load_by_hand_is_the_packages(lang):
    assert first_axis(part="HSR15A2SS+640L").results["guide.max_load"].value == pytest.approx(212, abs=0.5)
    assert " 212 N" in (DOCS / lang / "learn/block-loads.md").read_text("utf-8")


def test_the_first_axis_is_as_its_page_describes_it():
    result = first_axis()
    margins = {check.id: check.margin for check in result.checks}
    assert result.verdict == "pass"
    assert result.governing.id == "motor.speed"
    assert 1 < margins["screw.life_preloaded"] < 1.5
    assert min(margins["guide.life"], margins["screw.life"]) > 100
    assert first_axis(part="2SRS15SSS+670LM").verdict == "pass"
    assert re.findall(r"`(\S+)` \| (\d)", axis_order(PAGE, "first-axis")) == [
        ("SSR15XV2SS+640LY", "2"),
        ("BNK1510-5.6G0+621LC5Y", "1"),
        ("EK12", "1"),
        ("EF12", "1"),
    ]


def test_inputs_and_checks_come_from_the_design():
    assert axis_input(PAGE, "first-axis", "mass.0.at.2") == Shown(80, "mm")
    shown = axis_checks(PAGE, "first-axis", ["screw.speed"]).replace("\N{NO-BREAK SPACE}", " ")
    # 400 mm/s on a lead of 10 mm, against a DN limit of 70000 / 15.75 mm = 4444.
    assert "| 2400 min⁻¹ | 4440 min⁻¹ | 1.8 |" in shown


def test_the_button_carries_the_design():
    (link,) = re.findall(r'calculator.md\){ data-fragment="design=([\w-]+)"', axis_button(PAGE, "first-axis"))
    design = axis.from_dict(json.loads(base64.urlsafe_b64decode(link + "==")))
    assert axis.check(design).results == first_axis().results


def test_a_limit_in_prose_is_rounded_to_its_safe_side():
    assert about(PAGE, Shown(8596, "N", "down")).value == 8500
    assert about(PAGE, Shown(8596, "N", "nearest")).value == 8600


def test_the_series_are_compared_in_common_units():
    # Printed: 31.5 kN, with 0.50 and 0.53 of it in the other directions; 36.4 kN; 0.33 kN·m.
    assert "| SSR25XW | 33 | 31.5 | 15.7 | 16.6 | 36.4 | 330 |" in blocks_compared(PAGE, ["SSR25XW"])
    assert "[HSR](../hsr/index.md) | 8–150 |" in series_ranges(PAGE)
    assert "[SR](../sr/index.md#seals) | UU, SS, DD, ZZ, KK | – |" in series_seals(PAGE)


def test_one_regreasing_interval_stands_for_every_series():
    for series in ("hsr", "shs", "sr", "ssr", "srs"):
        assert table(f"{series}/limits").rows == table("hdr/limits").rows


def test_preload_tightens_the_mounting_tolerances():
    for row in table("general/rail_alignment").rows:
        for error in ("parallel", "level"):
            limits = [
                cell.number() for name in ("normal", "c1", "c0") if (cell := row[f"{error}_{name}"]).text
            ]
            assert limits == sorted(set(limits), reverse=True)


def test_our_protection_table_cites_no_thk_page():
    assert table("general/protection").source.text("en").startswith("Our own recommendation")
