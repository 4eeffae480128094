"""Every message exists in every language, and every message that is asked for exists."""

import ast
import re
from string import Formatter

import pytest

from handbook import gaps
from handbook.config import DOCS, EDITIONS, ROOT
from thkcalc._core.messages import FOLDERS, LANGUAGES, area, own_wording
from thkcalc._io import catalog

AREAS = sorted(file.stem for folder in FOLDERS for file in folder.glob("en/*.toml"))


def slots(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name is not None}


def entry(key):
    name, _, rest = key.partition(".")
    return area(name).get(rest) if name in AREAS else None


def literal_keys(node):
    if isinstance(node, ast.IfExp):
        return literal_keys(node.body) + literal_keys(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and "." in str(node.value) else []


def test_each_language_has_an_edition():
    assert tuple(EDITIONS) == LANGUAGES
    assert len({edition.name for edition in EDITIONS.values()}) == len(LANGUAGES)
    translated = {file.parent.name for file in [*ROOT.glob("handbook/locale/*/*"), *DOCS.glob("*/index.md")]}
    assert translated <= set(LANGUAGES), "A language needs a folder in thkcalc/locale/."


def test_an_area_is_in_the_package_or_in_the_site_and_not_in_both():
    assert len(set(AREAS)) == len(AREAS)
    for folder in FOLDERS:
        assert [file for file in folder.glob("*/*") if not (folder / "en" / file.name).exists()] == []


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_language_has_gaps(lang):
    found = list(gaps.find(lang))
    assert not found, "\n".join(found)


def test_the_package_asks_for_none_of_the_sites_wording():
    names = "|".join(file.stem for file in ROOT.glob("handbook/locale/en/*.toml"))
    asking = re.compile(rf"""(?:Message|say)\(\s*f?["'](?:{names})\.|area\("(?:{names})"|@(?:{names})\.""")
    files = [*ROOT.glob("thkcalc/**/*.py"), *ROOT.glob("catalog/**/*.csv")]
    assert [file for file in files if asking.search(file.read_text("utf-8"))] == []


@pytest.mark.parametrize("name", AREAS)
@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_entry_has_every_language_with_the_same_slots(name, lang):
    own, english = own_wording(name, lang), area(name)
    assert own.keys() == english.keys()
    assert [key for key, text in own.items() if not text or slots(text) != slots(english[key])] == []


def test_every_literal_key_exists_and_has_its_slots_filled():
    faults, count = [], 0
    for file in [*(ROOT / "thkcalc").rglob("*.py"), *(ROOT / "handbook").rglob("*.py")]:
        for call in ast.walk(ast.parse(file.read_text("utf-8"))):
            if not isinstance(call, ast.Call) or not call.args:
                continue
            if getattr(call.func, "id", getattr(call.func, "attr", "")) not in ("Message", "say"):
                continue
            given = {keyword.arg for keyword in call.keywords}
            for key in literal_keys(call.args[0]):
                count += 1
                if entry(key) is None:
                    faults.append(f"{file.name}:{call.lineno}: no message {key}")
                elif None not in given and (unfilled := slots(entry(key)) - given):
                    faults.append(f"{file.name}:{call.lineno}: {key} needs {unfilled}")
    assert count > 50
    assert faults == []


@pytest.mark.parametrize("name", catalog.table_names())
def test_every_table_has_its_wording(name):
    table = catalog.table(name)
    keys = [table.title.key, *(table.label(column).key for column in table.units)]
    starts = [re.fullmatch(r"(\w+)_(low|min)", column) for column in table.units]
    keys += [table.label(f"{start[1]}_range").key for start in starts if start]
    keys += [cell.text[1:] for row in table.rows for cell in row.values() if re.match("@", cell.text)]
    assert [key for key in keys if entry(key) is None] == []
