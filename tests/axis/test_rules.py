"""A declared check is whole before any design meets it."""

import pytest

from thkcalc import axis, units
from thkcalc._core.messages import LANGUAGES


@pytest.mark.parametrize("rule", axis.RULES.values(), ids=axis.RULES)
def test_a_rule_can_be_worded_when_it_fails(rule):
    check = rule.compare(2.0, 1.0)
    assert (check.id, check.status, check.margin) == (rule.id, rule.otherwise, 0.5)
    assert rule.unit in units.KIND_OF
    for lang in LANGUAGES:
        worded = check.as_json(lang)
        assert worded["title"] and worded["fix"]
        assert rule.source is None or rule.source.text(lang)


def test_a_threshold_of_ours_only_warns():
    failing = {rule.id for rule in axis.RULES.values() if rule.source is None and rule.otherwise != "warn"}
    assert failing == set()
