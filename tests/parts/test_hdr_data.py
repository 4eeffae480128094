"""Relations within the HDR tables that a slipped row or digit would break."""

from collections import defaultdict
from itertools import pairwise

import pytest

from thkcalc._io.catalog import table
from thkcalc.parts import guides, resolve

BLOCKS = [guide for guide in guides() if guide.model.startswith("HDR")]
SIZES = (15, 20, 25, 30, 35, 45, 55, 65)
SEALS = ("UU", "SS", "DD", "ZZ", "KK", "SSHH", "DDHH", "ZZHH", "KKHH")
RATINGS = ("dynamic_rating", "static_rating", "moment_a", "moment_a_double", "moment_c")
each_block = pytest.mark.parametrize("guide", BLOCKS, ids=str)


def value(part, name):
    return part.data[name].value


def length_class(guide):
    kind = guide.block_type
    return {"UV": "U short", "US": "U short", "UW": "U", "UT": "U"}.get(kind, kind[:-1])


def test_lineup_matches_the_rows():
    listed = {
        f"HDR{size}{row['block_type'].text}"
        for row in table("hdr/lineup").rows
        for size in SIZES
        if row[f"hdr{size}"].text
    }
    assert len(BLOCKS) == 62
    assert listed == {guide.model for guide in BLOCKS}
    assert listed == {row["model"].text for row in table("hdr/ratings").rows}


@each_block
def test_section(guide):
    assert value(guide, "dim_k") == pytest.approx(guide.height - value(guide, "dim_h3"))
    assert value(guide, "dim_w2") == (guide.width - value(guide, "rail_width")) / 2
    assert value(guide, "pitch_b") < guide.width
    group = f"HDR{guide.size}" + "U" * guide.block_type.startswith("U")
    assert table("hdr/shoulders").row(group=group)["dim_h3"].number() == value(guide, "dim_h3")
    assert value(guide, "rail_shoulder") < value(guide, "dim_h3")


@each_block
def test_ratings_are_in_proportion(guide):
    assert (guide.moment_a, guide.moment_a_double) == (guide.moment_b, guide.moment_b_double)
    assert 1.1 < guide.static_rating / guide.dynamic_rating < 1.6
    assert 4.8 < guide.moment_a_double / guide.moment_a < 8
    # Moment over static rating is a lever, set in pitch by the length of the block's body.
    assert 0.15 < 1000 * guide.moment_a / guide.static_rating / value(guide, "dim_l1") < 0.19


@pytest.mark.parametrize("size", SIZES)
def test_roll_lever_is_the_same_throughout_a_size(size):
    levers = [guide.moment_c / guide.static_rating for guide in BLOCKS if guide.size == size]
    assert max(levers) / min(levers) < 1.012


def test_styles_of_one_size_and_length_share_their_ratings():
    classes = defaultdict(set)
    for guide in BLOCKS:
        shared = (*RATINGS, "block_length", "dim_l1")
        classes[guide.size, length_class(guide)].add(tuple(value(guide, name) for name in shared))
    assert len(classes) == 25
    assert all(len(rows) == 1 for rows in classes.values())


@pytest.mark.parametrize("name", [*RATINGS, "block_mass", "rail_mass", "seal_resistance"])
def test_values_rise_with_size(name):
    for kind in {guide.block_type for guide in BLOCKS}:
        values = [getattr(guide, name) for guide in BLOCKS if guide.block_type == kind]
        assert all(a < b for a, b in pairwise(values)), kind


@pytest.mark.parametrize("name", RATINGS)
def test_ratings_rise_with_length(name):
    for a, b in pairwise(BLOCKS):
        if a.size == b.size and a.block_length < b.block_length:
            assert getattr(a, name) < getattr(b, name), (a.model, b.model)


def test_end_plates_are_the_same_throughout_a_size():
    plates = {
        (guide.size, "U" in guide.block_type, round(guide.block_length - value(guide, "dim_l1"), 6))
        for guide in BLOCKS
    }
    assert len(plates) == 10


@each_block
def test_block_lengths(guide):
    length = {seals: resolve(guide.model + seals).block_length for seals in SEALS}
    assert length["UU"] == length["SS"] == guide.block_length
    second_seal = length["DD"] - length["SS"]
    for double, single in (("KK", "ZZ"), ("DDHH", "SSHH"), ("KKHH", "ZZHH")):
        assert length[double] - length[single] == pytest.approx(second_seal)
    for seals in SEALS:
        with_qz = resolve(f"{guide.model}QZ{seals}").block_length
        assert with_qz - length[seals] == pytest.approx(30 if guide.size >= 45 else 20)


@each_block
def test_seals_add_the_same_to_every_block_of_a_size(guide):
    standard = resolve(f"HDR{guide.size}C")
    for seals in ("ZZ", "SSHH", "ZZHH"):
        part = resolve(guide.model + seals)
        usual = resolve(standard.model + seals).block_length - standard.block_length
        less = round(usual - (part.block_length - guide.block_length), 6)
        if "hdr-short-length" in {item.id for item in part.discrepancies}:
            assert 2.6 <= less <= 3.4
        else:
            assert less == 0


@pytest.mark.parametrize("size", SIZES)
def test_r_block_is_a_taller_c_block(size):
    r, c = resolve(f"HDR{size}R"), resolve(f"HDR{size}C")
    assert value(r, "dim_n") - value(c, "dim_n") == pytest.approx(r.height - c.height)
    off = 0.2 if size == 25 else 0  # hdr-25r-pilot-hole
    assert value(r, "dim_small_f0") - value(c, "dim_small_f0") + off == pytest.approx(r.height - c.height)


@pytest.mark.parametrize(("size", "count"), list(zip(SIZES, (21, 26, 30, 29, 29, 25, 20, 4), strict=True)))
def test_rails(size, count):
    guide = resolve(f"HDR{size}C")
    lengths = guide.standard_rail_lengths
    assert len(lengths) == count
    assert all((length - 2 * guide.rail_end) % guide.rail_pitch == 0 for length in lengths)
    assert all(a < b <= guide.max_rail_length for a, b in pairwise(lengths))
    assert 0.3 < value(guide, "cap_d") - value(guide, "rail_hole_d2") + 0.01 < 0.42
    section = value(guide, "rail_width") * value(guide, "rail_height")
    assert 0.75 < guide.rail_mass / (7.85e-3 * section) < 0.9
    if size > 15:
        metal = resolve(f"HDR{size}C+1000LGC")
        assert value(metal, "cap_d") - value(metal, "rail_hole_d2") == pytest.approx(0.36)


def test_clearance_classes_do_not_overlap():
    for row in table("hdr/clearance").rows:
        ends = (f"{grade}_{end}" for grade in ("normal", "c1", "c0") for end in ("max", "min"))
        values = [row[end].number() for end in ends if row[end].text]
        assert values[0] == 0
        assert values == sorted(values, reverse=True)


@pytest.mark.parametrize("size", SIZES)
def test_each_grade_is_tighter(size):
    def errors(grade):
        part = resolve(f"HDR{size}C+1000L{grade}")
        bands = [value(part, f"{name}_upper") - value(part, f"{name}_lower") for name in ("height", "w2")]
        return bands + [value(part, name) for name in ("height_difference", "w2_difference", "parallelism")]

    for coarse, fine in pairwise(map(errors, ("", "H", "P", "SP", "UP"))):
        assert all(a > b for a, b in zip(coarse, fine, strict=True))


def test_parallelism_bands_join_and_rise():
    for a, b in pairwise(table("hdr/parallelism").rows):
        assert a["rail_up_to"].text == b["rail_over"].text
        assert all(a[name].number() <= b[name].number() for name in a if name.startswith("grade"))


@pytest.mark.parametrize(("length", "printed"), [(1000, 0.0065), (1001, 0.0075), (3090, 0.011), (3091, None)])
def test_parallelism_of_a_part(length, printed):
    assert value(resolve(f"HDR45C+{length}LP"), "parallelism") == printed


def test_hdr20r_has_its_own_ratings_and_marked_dimensions():
    guide = resolve("HDR20R")
    assert (guide.dynamic_rating, guide.static_rating, guide.block_mass) == (19800, 27400, 0.36)
    assert (guide.height, guide.width, guide.block_length) == (30, 44, 74.9)
    assert {guide.data[name].status for name in ("height", "width", "block_length")} == {"inferred"}
    assert {name for name, datum in guide.data.items() if datum.value is None} == {"pitch_c", "thread_depth"}
    assert (resolve("HDR20LR").rail_mass, resolve("HDR65LR").dynamic_rating) == (2.5, 249000)


def test_u_blocks_take_the_longer_length():
    parts = [resolve(f"HDR{model}SS") for model in ("20UV", "20UT", "25US", "25UW")]
    assert [part.block_length for part in parts] == [49, 68.8, 57, 80.9]
    assert {part.data["block_length"].status for part in parts} == {"inferred"}


def test_resistance():
    assert (resolve("HDR25UWSSHH").lacs_resistance, resolve("HDR25CSSHH").lacs_resistance) == (10.2, 8.7)
    assert (resolve("HDR25CKK").lacs_resistance, resolve("HDR25CKK").seal_resistance) == (0, 11.7)
