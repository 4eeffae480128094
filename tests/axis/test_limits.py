"""Every check on both sides of its limit. The designs and their arithmetic are the LIMITS of `by_hand/`."""

import pytest
from pytest import approx

from tests.axis.designs import Outcome, document, entries, public
from thkcalc import sheet

LIMITS = entries("LIMITS")


def test_every_check_has_a_pair():
    paired = {limit.check for limit in LIMITS if limit.statuses[0] != limit.statuses[1]}
    assert paired == public("check"), "Add a Limit to tests/axis/by_hand/."


@pytest.mark.parametrize("side", [0, 1], ids=["inside", "outside"])
@pytest.mark.parametrize("limit", LIMITS, ids=lambda limit: f"{limit.check}:{limit.key.split()[0]}")
def test_limit(limit, side):
    key, _, typed = limit.key.partition(" ")
    value = limit.values[side]
    out = Outcome(document(limit.design | {key: typed.format(value) if typed else value}))
    assert out.status.get(limit.check) == limit.statuses[side]
    chinese = sheet.render(out.result, "text", "zh-Hans").decode()
    if not (check := out.check.get(limit.check)):
        return

    demand, capacity, unit = limit.by_hand(value) if limit.by_hand else (None, None, "")
    assert check.demand == (None if demand is None else (approx(demand), unit))
    assert check.capacity == (None if capacity is None else (approx(capacity), unit))
    # A ratio of two temperatures means nothing.
    has_ratio = demand and capacity and unit != "degC"
    assert check.margin == (approx(capacity / demand) if has_ratio else None)

    assert (check.fix is None) == (check.status == "pass")
    if side:
        assert limit.fix in str(check.fix)
        assert check.fix.text("zh-Hans") != check.fix.text("en")
        assert "".join(check.fix.text("zh-Hans").split()) in "".join(chinese.split())
