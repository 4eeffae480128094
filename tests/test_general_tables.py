"""Checks on the general catalog's tables that a slipped row or digit would fail."""

from itertools import pairwise

import pytest

from thkcalc._core.messages import LANGUAGES, Message
from thkcalc._io.catalog import table, table_names

NAMES = [name for name in table_names() if name.startswith("general/")]
SPECIAL = {
    "clean-room", "vacuum", "coolant", "water", "food", "small-vibration", "high-temperature", "high-speed",
}  # fmt: skip


def column(name, key):
    return [row[key].text for row in table(f"general/{name}").rows]


@pytest.mark.parametrize("name", NAMES)
def test_a_table_reads_in_every_language(name):
    found = table(name)
    cells = [cell.value for row in found.rows for cell in row.values() if isinstance(cell.value, Message)]
    texts = [found.title, found.source, *map(found.label, found.units), *cells]
    assert all(text.text(lang) for text in texts for lang in LANGUAGES)


def test_every_range_rises():
    ranges = [
        (row[key].number(), row[key.removesuffix("low") + "high"].number())
        for name in NAMES
        for row in table(name).rows
        for key in row
        if key.endswith("_low") and row[key].text
    ]
    assert len(ranges) > 50
    assert all(low < high for low, high in ranges)


@pytest.mark.parametrize("family", ["guide", "screw", "slide"])
def test_speed_bands_meet(family):
    for slower, faster in pairwise(table(f"general/load_factor_{family}").rows):
        assert slower["speed_to"].number() == faster["speed_above"].number()
        assert slower["load_factor_high"].number() == faster["load_factor_low"].number()


def test_hsr_clearance_classes_meet():
    for row in table("general/clearance_hsr").rows:
        assert row["normal_low"].text == row["c1_high"].text
        assert row["c0_high"].text == ("" if row["model"].text == "HSR15" else row["c1_low"].text)


def test_the_preload_example_gives_the_printed_gain():
    loose, tight = (row["deflection"].number() for row in table("general/preload_example").rows)
    assert loose / tight == table("general/preload_effect").row()["rigidity_gain"].number() == 4.5


def test_half_of_the_twelve_systems_have_a_limited_stroke():
    limited = table("general/systems").where(stroke="@general.stroke_limited")
    assert len(column("systems", "system")) == 12
    assert [row["system"].text for row in limited] == [
        "lm-stroke", "cross-roller-guide", "cross-roller-table", "linear-ball-slide", "flat-roller",
        "slide-rail",
    ]  # fmt: skip


def test_the_environments():
    assert sorted(column("environments", "environment")) == sorted(SPECIAL)
    assert sorted(column("protection", "environment")) == sorted(SPECIAL | {"dust", "weld-spatter"})


@pytest.mark.parametrize("lang", LANGUAGES)
def test_advice_names_the_products_of_its_row(lang):
    for name, codes, advice in [
        ("environments", "greases", "lubricant"),
        ("protection", "seals", "seal_advice"),
    ]:
        for row in table(f"general/{name}").rows:
            for code in filter(None, row[codes].text.split(", ")):
                assert code in row[advice].value.text(lang)
