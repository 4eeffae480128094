"""Every notebook runs and shows its pinned values, and one that does not fails the tests and the build."""

import json
import shutil
import subprocess
import sys

import pytest

from thkcalc._messages import LANGUAGES
from thkcalc.handbook import authoring, execute, notebook, publish
from thkcalc.handbook.config import ROOT, BuildError

FILES = sorted(notebook.FOLDER.glob("*.py"))
MODEL = notebook.FOLDER / "bnk0801.py"
BREAKS = {
    "a cell error": ('resolve("BNK0801")', 'resolve("BNK0801").nonesuch', "nonesuch"),
    "a changed value": ("span=160", "span=161", "does not show '43058'"),
}


def altered(folder, old, new):
    text = MODEL.read_text("utf-8")
    assert old in text
    (folder / "altered.py").write_text(text.replace(old, new), "utf-8")
    return notebook.read(folder / "altered.py")


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_notebook_runs_and_shows_its_pinned_values(file):
    book = notebook.read(file)
    outputs = execute.execute(book)
    assert any(cell.pins for cell in book.code)
    for lang in LANGUAGES:
        assert publish.as_page(book, outputs, lang).startswith("# ")


@pytest.mark.parametrize("fault", BREAKS)
def test_a_broken_notebook_fails_the_tests_and_the_strict_build(fault, tmp_path):
    old, new, complaint = BREAKS[fault]
    for name in ("thkcalc", "catalog", "docs/theme", "docs/assets"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("content"))
    # The copy is a handbook of one notebook, with no macros to call.
    for folder in ("notebooks", "docs/en", "thkcalc/handbook/content"):
        (tmp_path / folder).mkdir()
    shutil.copy(ROOT / "mkdocs.yml", tmp_path)
    altered(tmp_path / "notebooks", old, new)

    test = f"{__file__}::test_notebook_runs_and_shows_its_pinned_values"
    for command in (["mkdocs", "build", "--strict"], ["pytest", "-p", "no:cacheprovider", test]):
        run = subprocess.run([sys.executable, "-m", *command], cwd=tmp_path, capture_output=True)
        said = (run.stdout + run.stderr).decode(errors="replace")
        assert run.returncode == 1, said
        assert "altered.py" in said and complaint in said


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
    shutil.copytree(execute._HERE, tmp_path / "thkcalc" / "handbook")
    (tmp_path / "catalog").mkdir()
    monkeypatch.setattr(execute, "ROOT", tmp_path)
    monkeypatch.setattr(execute, "_HERE", tmp_path / "thkcalc" / "handbook")
    digests = set()
    for text in ("7.3", "7.4"):
        (tmp_path / changed).write_text(text)
        digests.add(execute._environment.__wrapped__())
    assert len(digests) == 2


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
