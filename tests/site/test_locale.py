"""Every message exists in every language, and every message that is asked for exists."""

import ast
import re
import tomllib
from string import Formatter

import pytest

from handbook.config import EDITIONS, ROOT
from thkcalc._core.messages import LANGUAGES, LOCALE, area
from thkcalc._io import catalog

AREAS = sorted(file.stem for file in LOCALE.glob("en/*.toml"))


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


@pytest.mark.parametrize("name", AREAS)
@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_entry_has_every_language_with_the_same_slots(name, lang):
    own, english = tomllib.loads((LOCALE / lang / f"{name}.toml").read_text("utf-8")), area(name)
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
    keys += [cell.text[1:] for row in table.rows for cell in row.values() if re.match("@", cell.text)]
    assert [key for key in keys if entry(key) is None] == []
