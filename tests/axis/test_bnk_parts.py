"""What a check makes of the BNK parts whose data differ in kind from the stock parts'."""

import pytest

from thkcalc import axis

MOTOR = {"inertia": "1e-4 kg*m^2", "peak_torque": "20 N*m"}


def checked(design, number, **sections):
    result = axis.check(design(screw={"part": number}, **sections))
    return result, {check.id: check for check in result.checks}


def english(messages):
    return " ".join(message.text("en") for message in messages)


def test_an_unknown_preload_torque_is_not_asked_for_by_its_key(design):
    result, checks = checked(design, "BNK2520-3.6G0+751LC5Y", motor=MOTOR)
    assert result.verdict == "incomplete"
    assert "not in our data" in checks["motor.peak_torque"].fix.text("en")
    assert "not in our data" in english(result.assumptions)
    assert "screw.ratings" not in english(result.assumptions)
    result, checks = checked(design, "BNK2520-3.6GT+751LC5Y", motor=MOTOR)
    assert checks["motor.peak_torque"].status == "pass"
    assert "preload torque" not in english(result.assumptions)


@pytest.mark.parametrize(
    ("number", "named"),
    [("BNK1002-3RRG0+293LC5Y", True), ("BNK1002-3RRG2+293LC7Y", True), ("BNK1004-2.5RRG0+330LC5Y", False)],
)
def test_grease_is_named_only_where_a_catalog_names_it(design, number, named):
    advice = english(checked(design, number)[0].advice)
    assert ("Multemp" in advice, "comes with is not in our data" in advice) == (named, not named)


@pytest.mark.parametrize(
    ("number", "warns"), [("BNK0810-3GT+305LC5Y", True), ("BNK1510-5.6GT+371LC5Y", False)]
)
def test_an_unknown_seal_is_not_relied_on(design, number, warns):
    _, checks = checked(design, number, conditions={"environment": "coolant"})
    assert ("screw.environment" in checks) == warns


def test_the_smallest_screws_take_one_support_unit(design):
    result, _ = checked(design, "BNK0401-3G0+127LC5Y", motion={"stroke": "50 mm"})
    assert [part.number for part in result.parts.values()] == ["BNK0401-3G0+127LC5Y", "EK4"]
