"""The drawings of dimension tables: every lettered table has one, and it shows only what the figures fix."""

import html
import re
from collections import defaultdict
from itertools import combinations

import pytest

from handbook import authoring, drawings, source, stamps
from handbook.config import DOCS
from handbook.drawings import samples
from thkcalc._core.messages import LANGUAGES
from thkcalc._io import catalog

authoring.load_content()
TABLES = [name for folder in catalog.series_folders() for name in catalog.table_names(folder)]
DRAWN = [name for name in TABLES if drawings.drawer(name)]
PHONE = 343  # px between the margins of a screen 375 px wide


def shown(call, lang="en"):
    return html.unescape(authoring.evaluate(call, authoring.Page("x", lang)))


def labels(markup):
    return {re.sub("<.*?>", "", text) for text in re.findall("<text.*?</text>", markup)}


def sizes(*stems):
    """The dimensions of the part in each row of the tables with these names."""
    tables = [catalog.table(name) for name in DRAWN if name.split("/")[1].removesuffix("_2006") in stems]
    found = [samples.sizes_of(table, row) for table in tables for row in table.rows]
    assert found
    return found


def test_every_table_with_letters_has_a_drawing():
    lettered = {name for name in TABLES if drawings.lettered(catalog.table(name))}
    assert {"hsr/blocks", "srs/caps", "bnk/bk_2006", "bnk/screws", "slides/unit_base"} <= lettered
    assert lettered - set(DRAWN) == set()


@pytest.mark.parametrize(
    "path", [p for p in stamps.page_paths() if p.split("/")[0] in catalog.series_folders()]
)
def test_a_page_of_a_series_shows_a_drawing_with_each_lettered_table(path):
    for call in source.CALL.findall((DOCS / "en" / f"{path}.md").read_text("utf-8")):
        if match := re.match(r'table\("(.*?)"', call):
            table, markup = catalog.table(match[1]), shown(call)
            heads = re.findall(r"<th [^>]*>([^<]*?) ?<", markup)
            if table.name in TABLES and any(str(table.label(c)) in heads for c in drawings.lettered(table)):
                assert "<svg" in markup, call


@pytest.mark.parametrize("name", DRAWN)
@pytest.mark.slow
def test_every_row_is_drawn_to_scale_with_labels_apart_and_fits_a_phone(name):
    table = catalog.table(name)
    for row in table.rows:
        part, entries = samples.sizes_of(table, row)
        for view in drawings.drawer(name)(entries):
            for column, span in view.measured.items():
                printed = entries.thread(column) if column == "rail_thread" else entries[column]
                assert span == pytest.approx(printed, abs=0.051), (part, column)
            for one, other in combinations(view.labels, 2):
                (a0, a1), (b0, b1) = one.corners, other.corners
                assert not all(a0[k] < b1[k] and b0[k] < a1[k] for k in (0, 1)), (part, one.text, other.text)
            assert int(re.search(r'width="(\d+)', view.svg(""))[1]) <= PHONE, (part, view.title)


def test_a_block_shows_its_printed_dimensions_and_names_the_rest():
    markup = shown('table("hsr/blocks", where={"model": "HSR25A"})')  # A1-184 and A1-185
    printed = "M=36 W=70 L=83.1 B=57 C=45 S=M8 L1=59.5 K=30.5 N=6 E=12 H3=5.5 W1=23 W2=23.5"
    assert labels(markup) == set(printed.split())
    assert "are measured: T; T1. " in markup
    assert "We placed E, N by" in markup


def test_a_block_that_is_tapped_on_its_side_is_drawn_without_holes():
    markup = shown('table("hsr/blocks", where={"model": "HSR25YR"})')
    assert "<circle" not in markup
    assert "measured: Hole pitch B; B1; Mounting thread S; Thread depth l; W2. " in markup


@pytest.mark.parametrize("lang", LANGUAGES)
def test_an_inferred_figure_keeps_its_mark_and_an_unknown_one_is_left_out(lang):
    found = labels(shown('table("bnk/nuts", where={"model": "BNK1520"})', lang))
    assert {"a=φ32", "b=45*", "g=φ45"} <= found
    assert not any(label.startswith("d=") for label in found)


# The identities by which letters are placed. That K = M − H3, W2 = (W − W1)/2, L = H + F and b = B/2 is
# part of being drawn to scale.


def test_block_holes_lie_inside_the_body():
    for part, s in sizes("blocks"):
        assert s.get("pitch_b") < s["width"] and s.get("pitch_c") < s["dim_l1"] < s["length"], part


@pytest.mark.parametrize("column", ["dim_n", "dim_small_f0"])
def test_n_and_f0_are_measured_from_the_top(column):
    """Within a size, a taller block has them larger by just as much: the hole stays level with the rail."""
    levels, heights = defaultdict(set), defaultdict(set)
    for part, s in sizes("blocks"):
        if column in s and not re.match(r"HDR\d+U", part) and part.startswith(("HDR", "HSR", "SHS")):
            size = re.match(r"\D+\d+", part)[0]
            levels[size].add(round(s["height"] - s[column], 1))
            heights[size].add(s["height"])
    # HDR25R is 4 mm taller than HDR25C, and its f0 is printed 3.8 mm larger.
    telling = [size for size in heights if len(heights[size]) > 1]
    assert len(telling) > 8
    assert [size for size in telling if max(levels[size]) - min(levels[size]) > 0.25] == []


def test_e_belongs_to_the_nipple():
    assert [part for part, s in sizes("blocks") if ("dim_e" in s) != ("nipple" in s)] == []


def test_a_cap_is_a_press_fit_in_its_counterbore():
    for part, s in sizes("caps", "gc_caps"):
        assert 0 < s["cap_d"] - s["rail_hole_d2"] < 0.8 and s["cap_h"] < s["rail_hole_h"], part


def test_h_is_the_height_of_a_base_mounted_unit():
    for part, s in sizes("ek", "ef", "bk", "bf"):
        assert s["dim_h"] > max(s["dim_h1"], s["dim_small_h1"] + s["journal_diameter"] / 2), part


def test_h_and_not_f_is_the_flange_that_holds_the_counterbore():
    units = [s for _, s in sizes("fk", "ff")]
    assert all(s["dim_small_h"] < s["dim_h"] for s in units)
    assert not all(s["dim_small_h"] < s["dim_f"] for s in units)


def test_a_slides_f_and_f1_grow_with_its_length_and_b_does_not():
    sections = defaultdict(set)
    for part, s in sizes("ls_dimensions", "lsp_dimensions"):
        assert s["dim_small_f1"] < s["base_length"] and s["dim_b"] < s["width"], part
        sections[s["width"]].add((s["dim_b"], round(s["length"] - s["dim_f"], 1)))
    assert [len(found) for found in sections.values()] == [1] * 5
