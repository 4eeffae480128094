"""The manual's table of checks follows their declarations."""

import re

import pytest

from handbook import authoring
from handbook.config import DOCS, BuildError
from handbook.content.checks import sentence_key
from thkcalc._core.messages import LANGUAGES, own_wording
from thkcalc.axis import RULES


def table(call, lang="en"):
    return authoring.evaluate(call, authoring.Page("use/checks", lang))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_check_has_its_sentence_and_one_row(lang):
    assert set(own_wording("rules", lang)) == set(map(sentence_key, RULES))
    calls = re.findall(r"\{\{ (checks\(.*?\)) \}\}", (DOCS / lang / "use/checks.md").read_text("utf-8"))
    shown = re.findall(r"<small>`([\w.]+)`<br>", "".join(table(call, lang) for call in calls))
    assert sorted(shown) == sorted(RULES)


def test_a_check_without_its_sentence_fails_the_build(monkeypatch):
    monkeypatch.setitem(RULES, "motor.noise", RULES["motor.speed"])
    with pytest.raises(BuildError, match=r"no sentence for motor\.noise"):
        table('checks("motor")')


def test_a_row_gives_the_outcome_the_formula_and_the_source():
    rows = {re.findall(r"`([\w.]+)`", row)[0]: row for row in table('checks("screw")').splitlines()[2:]}
    assert all(text in rows["screw.buckling"] for text in ("Fails", "formulas/screw.md", "A-694"))
    assert all(text in rows["screw.overtravel"] for text in ("Warns", "Our own rule"))
