"""A new series is a folder of tables. The series here is invented, and so is every value in it."""

import json
import shutil
import sys

import pytest

from thkcalc import InputError, axis, parts, set_language, sheet
from thkcalc._core.messages import LANGUAGES
from thkcalc._io import catalog
from thkcalc.cli import main

DECLARATION = 'grammar = "guides"\nprefixes = ["SHS"]\nsymbols = ["UU", "SS", "DD", "C1", "P"]\n'
TABLES = {
    "blocks": """model,size,block_type,height [mm],width [mm],length [mm]
SHS25C,25,C,36,70,90
SHS25XW,25,XW,33,48,80
""",
    "ratings": """\
model,dynamic_rating [kN],static_rating [kN],moment_a [kN*m],moment_b [kN*m],moment_c [kN*m],block_mass [kg]
SHS25C,30,50,0.5,0.4,0.6,0.7
SHS25XW,20,40,0.3,0.2,0.5,?
""",
    "rails": """size,rail_pitch [mm],rail_end [mm],max_rail_length [mm]
25,60,20,3000
""",
}
DESIGN = {
    "motion": {"stroke": "100 mm", "speed": "50 mm/s", "accel_time": "0.1 s", "cycles_per_minute": 5},
    "force": [{"force": ["0 N", "0 N", "-10 kN"]}],
    "guide": {
        "part": "SHS25C2SS+1000L",
        "rails": 2,
        "rail_spacing": "200 mm",
        "blocks_per_rail": 2,
        "block_spacing": "200 mm",
    },
    "conditions": {"load_factor": 1.2},
}


def forget_tables():
    for name, module in list(sys.modules.items()):
        if name.startswith(("thkcalc.parts.", "thkcalc._io.catalog")):
            for value in vars(module).values():
                if hasattr(value, "cache_clear"):
                    value.cache_clear()


def add(folder, name, rows):
    (folder / f"{name}.csv").write_text(f"# publication: g511\n{rows}", "utf-8")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    root = shutil.copytree(catalog.ROOT, tmp_path / "catalog")
    folder = root / "shs"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    (folder / "series.toml").write_text(DECLARATION, "utf-8")
    for name, rows in TABLES.items():
        add(folder, name, rows)
    monkeypatch.setattr(catalog, "ROOT", root)
    forget_tables()
    yield folder
    forget_tables()
    set_language("en")


def test_it_resolves_and_what_is_absent_stays_unknown():
    guide = parts.resolve("shs25 c 2 ss + 1000L")
    assert (guide.number, guide.dynamic_rating, guide.moment_b) == ("SHS25C2SS+1000L", 30000, 400)
    assert (guide.block_length, guide.data["block_length"].status) == (90, "inferred")
    assert (guide.seal_resistance, guide.max_temperature, guide.moment_a_double) == (None, None, None)
    other = parts.resolve("SHS25XW")
    assert (other.block_mass, other.data["block_mass"].status) == (None, "missing")


@pytest.mark.parametrize("lang", LANGUAGES)
def test_it_is_explained_listed_and_put_on_a_sheet_without_wording_of_its_own(lang, capsys):
    assert main(["part", "SHS25C2SSC1+1000LP", "--lang", lang]) == 0
    assert main(["parts", "SHS", "--lang", lang]) == 0
    shown = capsys.readouterr().out
    assert "30000 N" in shown
    assert "SHS25XW" in shown
    assert "HDR" not in shown
    assert "30000 N" in sheet.render(axis.check(DESIGN), "md", lang).decode()
    assert "SHS" in catalog.table("shs/blocks").title.text(lang)


def test_it_is_checked():
    results = json.loads(sheet.render(axis.check(DESIGN), "json"))["results"]
    # Each of four blocks carries 2.5 kN: 50 / 2.5, and 50 km * (30 / (1.2 * 2.5))^3.
    assert results["guide.static_safety"]["value"] == pytest.approx(20)
    assert results["guide.life"]["value"] == pytest.approx(50_000)


def test_a_value_that_its_tables_lack_is_not_asked_of_the_user():
    touching = {"part": "SHS25C2SS+1000L", "blocks_per_rail": 2, "blocks_touch": True}
    force = {"force": ["0 N", "0 N", "-1 kN"], "at": ["50 mm", "0 mm", "0 mm"]}
    text = sheet.render(axis.check({**DESIGN, "guide": touching, "force": [force]}), "md").decode()
    assert "of SHS25C is not in our data" in text
    assert "guide.ratings" not in text


def test_a_screw_is_told_that_its_drag_is_unknown():
    result = axis.check({**DESIGN, "screw": {"part": "BNK1402"}})
    assert "No drag is known" in " ".join(item.text("en") for item in result.assumptions)


def test_it_is_selected_on_a_rail_of_whole_pitches():
    # 100 mm of stroke, 200 mm of spacing and a 90 mm block fit on 6 pitches of 60 mm and two ends of 20 mm.
    offered = [candidate.part.number for candidate in axis.select(DESIGN).guide]
    assert "SHS25C2SS+400L" in offered


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("SHS30C", "We have SHS25."),
        ("SHS25", "SHS25C, SHS25XW"),
        ("SHS25CC0", "SHS25C with C0 is not in our data"),
        ("SHS25CDD", "SHS25C with DD is not in our data"),
        ("SHS25C-GK", "SHS25C with GK is not in our data"),
        ("SHS25C-V", "is not covered"),
        ("SHS25C2+179L", "do not fit"),
        ("bearing", "SHS, SR"),
    ],
)
def test_refusals(typed, said):
    with pytest.raises(InputError) as caught:
        parts.resolve(typed)
    assert said in caught.value.text("en")
    assert len({caught.value.text(lang) for lang in LANGUAGES}) == 3


def test_optional_tables_are_used_once_they_are_there(folder):
    add(folder, "block_lengths", "model,ss [mm],dd [mm]\nSHS25C,90,97\n")
    add(folder, "seal_resistance", "size,seal_resistance [N]\n25,11\n")
    add(folder, "rail_lengths", "shs25 [mm]\n340\n460\n")
    guide = parts.resolve("SHS25CDD+460L")
    assert (guide.block_length, guide.seal_resistance, guide.notes) == (97, 11, ())
    assert guide.rail_for(341) == 460


def test_a_series_from_the_old_edition_asks_to_be_confirmed(folder):
    assert not parts.resolve("SHS25C").old_edition
    (folder / "ratings.csv").write_text(f"# publication: gc\n{TABLES['ratings']}", "utf-8")
    forget_tables()
    guide = parts.resolve("SHS25C")
    assert guide.old_edition
    assert "2006 alone. Ask THK to confirm" in guide.notes[0].text("en")


def test_one_prefix_may_start_another(folder):
    shorter = shutil.copytree(folder, folder.with_name("sh"))
    for file in shorter.iterdir():
        file.write_text(file.read_text("utf-8").replace("SHS", "SH"), "utf-8")
    assert [parts.resolve(text).model for text in ("SH25C", "SHS25C")] == ["SH25C", "SHS25C"]
    with pytest.raises(InputError, match="not in our data"):
        parts.resolve("SHW25C")


def test_resolving_reads_no_table_of_another_series(folder):
    for file in folder.parent.glob("*/*.csv"):
        if file.parent != folder:
            file.unlink()
    assert parts.resolve("SHS25C2SS+1000L").data["static_rating"].value == 50000
