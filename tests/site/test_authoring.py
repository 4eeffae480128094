"""The machinery under the pages: macros, anchors, stamps, and the runner of code blocks."""

import re

import markdown
import pytest

from handbook import authoring, source, stamps
from handbook.authoring import Page
from handbook.config import BuildError
from handbook.session import Session


def expand(call, lang="en", path="bnk/index"):
    authoring.load_content()
    return authoring.expand("{{ " + call + " }}", Page(path, lang)).replace("\xa0", " ")


@pytest.mark.parametrize(
    ("call", "shown"),
    [
        ('datum("BNK0801", "root_diameter")', "7.3 mm"),
        ('datum("BNK0801", "root_diameter").to("m").number', "0.0073"),
        ('value("bnk/guideline_speed", "guideline_speed")', "5000 min⁻¹"),
        (
            'calc("screw.dn_speed", ball_center_diameter=datum("BNK0801", "ball_center_diameter"))',
            "8536 min⁻¹",
        ),
        (
            'calc("screw.critical_speed", mounting_factor=15.1, root_diameter=7.3, span="0.16 m")',
            "43058 min⁻¹",
        ),
    ],
)
def test_numbers_are_the_catalogs(call, shown):
    assert expand(call) == shown


@pytest.mark.parametrize(
    "call",
    [
        'nonesuch("x")',
        'datum("BNK0801", "root_diameter").nonesuch',
        'value("bnk/models", "lead")',
        'table("bnk/models", where={"model": ["BNK0801", "BNK9999"]})',
        'table("bnk/models", columns=["model", "nonesuch"])',
        'calc("screw.dn_speed", ball_center_diameter=datum("BNK0801", "dynamic_rating"))',
    ],
)
def test_a_wrong_call_gives_an_error_and_no_number(call):
    with pytest.raises(BuildError):
        expand(call)


@pytest.mark.parametrize("transpose", ["false", "true"])
def test_a_table_has_the_chosen_entries_with_units_and_source(transpose):
    call = f'table("bnk/models", ["model", "root_diameter"], {{"model": "BNK0801"}}, transpose={transpose})'
    shown = expand(call, "zh-Hant")
    assert re.findall(r"<td[^>]*>([^<]*)", shown) == ["7.3"]
    assert all(text in shown for text in ("BNK0801", "溝槽谷徑", ">mm<", "來源"))


def test_a_joined_table_takes_each_rows_own_partner():
    call = 'table("bnk/screws", ["number", "root_diameter"], {"model": "BNK0801"}, join="bnk/models")'
    assert re.findall(r"<td[^>]*>([^<]*)", expand(call)) == ["7.3"] * 4


def test_a_table_explains_its_marks(tmp_path, monkeypatch):
    (tmp_path / "bnk").mkdir()
    (tmp_path / "bnk" / "marks.csv").write_text("# publication: bnk\nmodel,lead [mm]\nA,2*\nB,?\nC,1\n")
    monkeypatch.setattr("thkcalc._io.catalog.ROOT", tmp_path)
    monkeypatch.setattr("thkcalc._io.catalog.Table.title", "Marks")
    shown = expand('table("bnk/marks")')
    assert re.findall(r"<td[^>]*>([^<]*)", shown) == ["2&#42;", "?", "1"]
    assert "Inferred" in shown and "Unknown" in shown
    assert "Inferred" not in expand('table("bnk/marks", where={"model": "C"})')
    assert expand('value("bnk/marks", "lead", model="A")') == "2 mm (inferred)"
    assert expand('value("bnk/marks", "lead", model="B")') == "unknown"


def test_escaped_text_stays_text():
    typed = "<b>*a*</b> [x](y) `c` $d$ | {{ say('e') }}"
    rendered = markdown.markdown(authoring.escape(typed), extensions=["pymdownx.arithmatex"])
    assert re.findall("<[^>]*>", rendered) == ["<p>", "</p>"]
    assert not source.CALL.search(rendered)


@pytest.mark.parametrize(
    ("path", "lang", "root"),
    [
        ("index", "en", "./"),
        ("index", "zh-Hans", "./../"),
        ("bnk/index", "en", "../"),
        ("bnk/data", "zh-Hant", "../../../"),
    ],
)
def test_a_page_knows_the_way_to_the_root(path, lang, root):
    assert Page(path, lang).root == root


def test_a_translation_takes_its_anchors_and_code_from_the_english():
    english = "# Life\n\n## Use\n\n```sh\n# not a heading\n```\n\n## Use\n\n## QZ units {#qz}\n"
    translated = source.with_code("# 寿命\n\n## 甲\n\n{{ code() }}\n\n## 乙\n\n## 丙\n", english)
    assert source.with_anchors(translated, english) == (
        "# 寿命 {#life}\n\n## 甲 {#use}\n\n```sh\n# not a heading\n```\n\n## 乙 {#use_1}\n\n## 丙 {#qz}\n"
    )
    with pytest.raises(BuildError, match="heading levels"):
        source.with_anchors("# 寿命\n\n## 甲\n", english)
    with pytest.raises(BuildError, match="code blocks"):
        source.with_code("# 寿命\n", english)


def test_a_stamp_goes_stale_when_the_english_changes(tmp_path, monkeypatch):
    monkeypatch.setattr(stamps, "DOCS", tmp_path)
    for lang, text in {"en": "# Grease\n", "zh-Hans": "---\ntitle: 脂\n---\n# 润滑脂\n"}.items():
        (tmp_path / lang).mkdir()
        (tmp_path / lang / "grease.md").write_text(text, "utf-8")
    assert "missing" in stamps.page_fault("grease", "zh-Hant")
    assert stamps.page_fault("grease", "zh-Hans")
    stamps.stamp(["grease"])
    assert stamps.page_fault("grease", "zh-Hans") == ""
    assert source.split((tmp_path / "zh-Hans" / "grease.md").read_text("utf-8"))[0]["title"] == "脂"
    (tmp_path / "en" / "grease.md").write_text("# Grease\n\nNever mix two.\n")
    assert "has changed" in stamps.page_fault("grease", "zh-Hans")


@pytest.mark.parametrize(
    ("language", "right", "wrong"),
    [
        ("pycon", ">>> 1 + 1\n2", ">>> 1 + 1\n3"),
        ("python", "assert True", "assert False"),
        ("sh", "thkcalc part NONESUCH  # exit 2", "thkcalc part NONESUCH"),
        ("console", "$ thkcalc part BNK0801\n...7.3...", "$ thkcalc part BNK0801\n...7.35..."),
    ],
)
def test_a_wrong_code_block_is_caught(language, right, wrong):
    Session(python=True).catch_up(f"```{language}\n{right}\n```\n")
    with pytest.raises((BuildError, AssertionError)):
        Session(python=True).catch_up(f"```{language}\n{wrong}\n```\n")


def test_a_titled_block_becomes_a_file():
    session = Session(python=True)
    session.catch_up('```toml title="a.toml"\nx = 1\n```\n\n```python\nread = open("a.toml").read()\n```\n')
    assert session.variables["read"] == "x = 1\n"


def test_the_two_ends_of_a_range_share_a_column():
    shown = expand('table("general/static_safety_screw", ["loading", "safety_low", "safety_high"])')
    assert ">Lower limit</th>" in shown
    assert ">1.0–3.5</td>" in shown
    assert "Lower limit from" in expand('table("general/static_safety_screw", ["loading", "safety_low"])')
    assert ">-6 to 3</td>" in expand('table("hsr/clearance")')
