"""Every notebook runs and shows its pinned values, and one that does not fails the tests and the build."""

import json
import re
import shutil
import subprocess
import sys

import pytest
import yaml

from handbook import authoring, config, execute, notebook, publish
from handbook.config import ROOT, BuildError
from thkcalc._core.messages import LANGUAGES

FILES = sorted(notebook.FOLDER.glob("*.py"))
MODEL = notebook.FOLDER / "bnk0801.py"
SMALL = """# %% [markdown] section="examples"
# # DN

# %%
from thkcalc import screw

print(int(screw.dn_speed(8.2)))
# > 8536
"""


def altered(folder, old, new):
    text = MODEL.read_text("utf-8")
    assert old in text
    (folder / "altered.py").write_text(text.replace(old, new), "utf-8")
    return notebook.read(folder / "altered.py")


@pytest.mark.slow
@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_notebook_runs_and_shows_its_pinned_values(file):
    book = notebook.read(file)
    outputs = execute.execute(book)
    assert any(cell.pins for cell in book.code)
    for lang in LANGUAGES:
        assert publish.as_page(book, outputs, lang).startswith("# ")


@pytest.fixture(scope="module")
def small_handbook(tmp_path_factory):
    """A copy of the project whose one page is a notebook, with the beginnings of a new language."""
    folder = tmp_path_factory.mktemp("handbook")
    for name in ("thkcalc", "handbook", "catalog", "docs/theme", "docs/assets"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("content"))
    for name in ("notebooks", "docs/en", "handbook/content"):
        (folder / name).mkdir()
    (folder / "thkcalc/locale/eo").mkdir()
    (folder / "thkcalc/locale/eo/common.toml").write_text('at_field = "{field} (eo): {problem}"', "utf-8")
    (folder / "mkdocs.yml").write_text(yaml.safe_dump(config.base() | {"nav": ["examples/*"]}), "utf-8")
    (folder / "notebooks" / "small.py").write_text(SMALL, "utf-8")
    code, said = run(folder, "mkdocs", "build", "--strict")
    assert code == 0, said
    assert "8536" in (folder / "site/zh-Hant/examples/small/index.html").read_text("utf-8")
    return folder


def run(folder, *command):
    done = subprocess.run([sys.executable, "-m", *command], cwd=folder, capture_output=True)
    return done.returncode, (done.stdout + done.stderr).decode(errors="replace")


@pytest.mark.slow
def test_a_language_of_one_file_works_and_says_the_rest_in_english(small_handbook):
    page = (small_handbook / "site/eo/examples/small/index.html").read_text("utf-8")
    assert "8536" in page and "independent of THK" in page
    for command, wanted, shown in [
        ("--help", 0, "eo, "),
        ("new axis.toml --lang eo", 0, "axis.toml"),
        ("check axis.toml", 0, "BNK"),
        ("check axis.toml --lang eo -o sheet.html", 0, "sheet.html"),
        ("verify sheet.html", 0, "Verified"),
        ("calc screw.dn_speed ball_center_diameter=3kg --lang eo_001", 2, "ball_center_diameter (eo): "),
    ]:
        code, said = run(small_handbook, "thkcalc", *command.split())
        assert code == wanted and shown in said, said
    sheet = (small_handbook / "sheet.html").read_text("utf-8")
    assert 'lang="eo"' in sheet and "Static safety factor" in sheet
    gaps = run(small_handbook, "thkcalc.handbook", "gaps", "eo")[1]
    assert "thkcalc/locale/eo/common.toml lacks eo for: list_separator" in gaps
    assert "handbook/locale/eo/site.toml is missing" in gaps


def test_a_notebook_is_in_english_where_it_is_not_translated():
    book = notebook.read(MODEL)
    assert book.shown("eo") == book.shown("en") != book.shown("zh-Hant")
    assert (book.labels("eo")["Span"], book.labels("zh-Hant")["Span"]) == ("Span", "安裝間距")


@pytest.mark.slow
def test_a_broken_notebook_fails_the_strict_build_and_the_tests(small_handbook):
    for name, diameter in (("small.py", "nonesuch"), ("wrong.py", "8.3")):
        (small_handbook / "notebooks" / name).write_text(SMALL.replace("8.2", diameter), "utf-8")
    test = f"{__file__}::test_notebook_runs_and_shows_its_pinned_values"
    for command in (["mkdocs", "build", "--strict"], ["pytest", "-p", "no:cacheprovider", test]):
        code, said = run(small_handbook, *command)
        assert code == 1, said
        assert "small.py: this cell fails" in said and "NameError" in said
        assert re.search("wrong.py: .* does not show '8536'", said)
    assert "2 failed" in said


@pytest.mark.parametrize(
    ("pins", "outputs", "passes"),
    [
        (["a 1", "b 2"], [{"stream": "a  1\nb 2\n"}], True),
        (["a 1"], [{"stream": "a 1\nb 2\n"}], False),
        (["1", "2"], [{"stream": "2\n1\n"}], False),
        (["8536"], [{"text/latex": r"N = 8536\,\mathrm{min}"}], True),
        (["8536"], [{"text/latex": "N = 18536"}], False),
        (["8536"], [{"text/latex": "N = 8536.5"}], False),
        (["8536"], [], False),
        ([], [{"text/latex": "N = 8536"}], False),
        ([], [{"image/svg+xml": "<svg/>", "text/plain": "<Figure>"}], True),
    ],
)
def test_pins(pins, outputs, passes):
    assert (execute._mismatches(notebook.Cell("code", "x", {}, tuple(pins)), outputs) == []) == passes


def test_the_cache_follows_the_code_and_not_the_prose(tmp_path):
    original = execute.cache_file(altered(tmp_path, "How fast", "How fast"))
    assert execute.cache_file(altered(tmp_path, "How fast", "How quickly")) == original
    assert execute.cache_file(altered(tmp_path, "span=160", "span=161")) != original


@pytest.mark.parametrize("changed", ["catalog/table.csv", "thkcalc/screw.py"])
def test_the_cache_follows_the_package_and_the_catalog(changed, tmp_path, monkeypatch):
    shutil.copytree(execute._HERE, tmp_path / "handbook")
    (tmp_path / "catalog").mkdir()
    (tmp_path / "thkcalc").mkdir()
    monkeypatch.setattr(execute, "ROOT", tmp_path)
    monkeypatch.setattr(execute, "_HERE", tmp_path / "handbook")
    digests = set()
    for text in ("7.3", "7.4"):
        (tmp_path / changed).write_text(text)
        digests.add(execute._environment.__wrapped__())
    assert len(digests) == 2


@pytest.mark.slow
def test_one_execution_is_worded_in_each_language(tmp_path):
    book = notebook.read(MODEL)
    outputs = execute.execute(book)
    page = publish.as_page(book, outputs, "zh-Hant")
    assert ">安裝間距 &#91;mm&#93;</text>" in page
    assert "溝槽谷徑: 7.3 mm" in page
    with pytest.raises(BuildError, match="labels cell"):
        publish.as_page(altered(tmp_path, "# Span | 安装间距 | 安裝間距\n", ""), outputs, "zh-Hant")


def test_the_download_has_one_languages_prose_and_the_same_code():
    authoring.load_content()
    book = notebook.read(MODEL)
    cells = json.loads(publish.as_ipynb(book, "zh-Hant"))["cells"]
    prose = "".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")
    code = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
    assert "容許轉速" in prose and "5000" in prose
    assert not any(text in prose for text in ("How fast", "容许", "{{", "!!!", ".md"))
    assert code[1:] == [cell.text for cell in book.code]
