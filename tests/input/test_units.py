import math
import random
import re

import pytest

from thkcalc import InputError
from thkcalc._core.messages import LANGUAGES
from thkcalc.units import Quantity, convert, parse
from thkcalc.units._table import KINDS


@pytest.fixture(scope="module")
def registry():
    import pint

    return pint.UnitRegistry()


def in_pint(unit, kind):
    names = {"lb": "pound", "t": "tonne", "tf": "force_metric_ton", "ozf": "force_ounce", "h": "hour"}
    names |= {"g": "standard_gravity"} if kind == "acceleration" else {}
    # pint counts a revolution as 2π, and we count it as 1.
    names |= {"rev": "1", "rad": "(1/(2*pi))"} if kind == "rate" else {"rev": "turn"}
    names |= {"degC": "delta_degC", "degF": "delta_degF"}
    return re.sub("[A-Za-z]+", lambda word: names.get(word[0], word[0]), unit).replace("%", "percent") or "1"


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind != "temperature"])
def test_every_unit_agrees_with_pint(registry, kind):
    base = next(iter(KINDS[kind]))
    for unit in KINDS[kind]:
        ratio = registry(f"3.0 * ({in_pint(unit, kind)}) / ({in_pint(base, kind)})")
        expected = registry.Quantity(ratio).to("dimensionless").magnitude
        assert parse(f"3 {unit}", base) == pytest.approx(expected, rel=1e-12), unit


@pytest.mark.parametrize("unit", KINDS["temperature"])
def test_temperatures_agree_with_pint(registry, unit):
    assert parse(f"300 {unit}", "degC") == pytest.approx(registry.Quantity(300, unit).to("degC").magnitude)


SPELLINGS = {
    (
        "mm",
        140,
    ): "140 mm|140mm|１４０ ｍｍ|140\xa0mm|140\u202fMM|0,14 m|.14m|14 cm|140 毫米|0.14米|14公分|140 公釐"
    "|140000 µm|140000 μm|140000 um|1.4e2 mm|1.4×10² mm|1.4 x 10^2 mm|+140 ㎜|\ufeff140 mm\n|140 millimetres",
    ("mm", 50.8): '2 in|2"|2 inches|2英寸|2″',
    ("mm", 1400.5): "1,400.5 mm|1.400,5 mm|1 400,5 mm|1'400.5 mm",
    ("N", -30): "-30 N|−30 N|－３０Ｎ|–0.03 kN|-30 牛|-0,03 KN",
    ("N", 98.0665): "10 kgf|10 公斤力|10 KGF",
    ("N", 4.4482216152605): "1 lbf",
    ("N", 0.005): "5 mN",
    ("N", 5e6): "5 MN",
    ("kg", 8): "8 KG|8 Kg|8公斤|8 千克|8000 g",
    ("h", 20000): "20 000 hours|20\xa0000 h|20000 小时|2万小时|2萬 小時|2e4 hrs",
    ("mm/s", 250): "15 m/min|15 米/分|15 米每分钟|0.25 m/sec|0.25 m·s⁻¹",
    ("mm/s", 25.4): "60 in/min|60 ipm",
    (
        "min^-1",
        3000,
    ): "3000 rpm|3000 RPM|3000 r/min|3000 min⁻¹|3000 min-1|3000/min|3000 1/min|3000 转/分|50 rps"
    "|3000 次/分|3000 cycles/min",
    ("N*m", 2): "2 N·m|2 Nm|2 N m|2 N.m|2 N-m|2 N・m|2000 N*mm|2 牛米|2 NM",
    ("N*m", 0.980665): "10 kgf·cm|10 kgf-cm|10 kgfcm",
    ("kg*m^2", 5e-6): "0.05 kg·cm²|0.05 kgcm2|5e-6 kg*m^2|5×10⁻⁶ kg·m²",
    ("kPa", 500): "500 kPa|5 bar|0.5 MPa|0.5 Mpa|500 KPA",
    ("degC", 20): "20 °C|20℃|68 °F|293.15 K|20 度",
    ("K", 5): "5 K|5 °C|9 °F",
    ("rev", 1e7): "10^7 rev|10⁷ rev|1000万转",
    # The inch is 25.4 mm, the pound 0.45359237 kg, and standard gravity 9.80665 m/s², all by definition.
    ("mm", 12.7): '1/2 in|1/2"|½ inch|1/2英寸|１／２ in',
    ("mm", -38.1): "-1 1/2 in|-1-1/2 in|−1½ in",
    ("N*m", 0.45359237 * 9.80665 * 0.0254): "1 lb-in|1 in-lb|1 in-lbs|1 LB-IN|1 in·lbf|16 oz-in|16 in-oz"
    "|16 oz.in.|16 ozin",
    ("N*m", 0.0980665): "1 kg-cm|1 kgcm|1 Kg.cm|1000 gf·cm|1000 g-cm|1 公斤·厘米|0.01 kg-m",
    ("kg*m^2", 0.45359237 * 0.0254**2): "16 oz-in²|16 oz-in2|1 lb-in^2",
    ("kg*m^2", 0.45359237 * 9.80665 * 0.0254): "1 lb-in-s²|1 in-lb-s2|1 lb-in-sec²|16 oz-in-s^2",
    ("kg*m^2", 0.00980665): "1 kgf·mm·s²|0.1 kg-cm-s2|100 gf·cm·s²",
    ("kg*m^2", 1.23e-5): "1.23×10-5 kg·m2|1.23 x 10−5 kgm2|0.123*10-4kg.m2",
    ("mm/s", 5.08): "1 fpm|1 FPM|5080 µm/s|30.48 cm/min",
    ("m/s^2", 3.048): "10 ft/s^2|10 ft/sec²",
    ("kg", 0.45359237): "16 oz|16 ounces",
    ("", 0.9): "0.9|0,9|90%|90 ％",
}


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [(text, *target) for target, texts in SPELLINGS.items() for text in texts.split("|")],
)
def test_spellings(text, unit, value):
    assert parse(text, unit) == pytest.approx(value, rel=1e-13)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("1,400 mm", "mm", "Write 1400 or 1.4."),
        ("20,000 h", "h", "Write 20000 or 20."),
        ("-1,234 N", "N", "Write -1234 or -1.2340."),
        ("2,0000 h", "h", "Write 20000 or 2."),
        ("１２，５０００ 小时", "h", "Write 125000 or 12.5."),
        ("3.000 U/min", "min^-1", "Write 3000 or 3."),
        ("1.500 tr/min", "min^-1", "Write 1500 or 1.5."),
        ("１，４００ mm", "mm", "ambiguous"),
        ("140", "mm", "has no unit"),
        ("10.9", "N", "10.9 N, 10.9 kN"),
        ("8 kg", "N", "write kgf"),
        ("8 公斤", "N", "write kgf"),
        ("8 oz", "N", "write ozf"),
        ("8 kg·cm", "kg*m^2", "unit of moment"),
        ("8 oz-in²", "N*m", "unit of moment of inertia"),
        ("8 kgf·m²", "kg*m^2", "GD²"),
        ("1.23×105 N", "N", "lost its superscript"),
        ("10-5 kg·m2", "kg*m^2", "one number"),
        ("5 mn", "N", "Letter case"),
        ("5 N", "mm", "unit of force"),
        ("5 nm", "N*m", "unit of length"),
        ("5 斤", "kg", "not a known unit"),
        ("1.2 mm", "", "plain number"),
        ("5-10 mm", "mm", "one number"),
        ("1/2 mm", "mm", "one number"),
        ("11/2 in", "mm", "one number"),
        ("3/0 in", "mm", "one number"),
        ("1。5 mm", "mm", "one number"),
        ("2*70 mm", "mm", "one number"),
        ("1.2.3 mm", "mm", "not a number"),
        ("12 3456 mm", "mm", "not a number"),
        ("nan mm", "mm", "not a number"),
        ("inf", "", "not a number"),
        ("", "mm", "not a number"),
        ("9" * 5000, "", "up to 200 characters"),
        ("1e999 mm", "mm", "too large"),
        ("1e-999 mm", "mm", "too large or too small"),
        ("1e308 km", "mm", "too large"),
        ("1e100001/min", "min^-1", "too large"),
    ],
)
def test_refusals_name_the_cause(text, unit, cause):
    with pytest.raises(InputError, match=rf"^span: .*{re.escape(cause)}"):
        parse(text, unit, field="span")


def test_a_known_decimal_mark_settles_the_doubt():
    assert [parse("1,400 mm", "mm", decimal=mark) for mark in ".,"] == [1400, 1.4]


def test_kelvin_and_degrees_do_not_convert_blindly():
    for unit, to in (("degC", "K"), ("K", "°C")):
        with pytest.raises(InputError, match="difference"):
            convert(20, unit, to)
    assert Quantity(100, "degC").to("degF").value == 212


@pytest.mark.slow
def test_any_text_gives_a_finite_number_or_an_input_error():
    pieces = [
        *"0123456789" * 3,
        *".,'eE+-−×^*/ 万%²⁻\0\n\ud800",
        "10",
        "mm",
        "N",
        "kg",
        "min",
        "1e308",
        "公斤",
        *("in", "½", "1/2", "×10-", "oz", ".500", ",0000", "U/min"),
    ]
    chance, read = random.Random(1), 0
    for _ in range(20_000):
        text = "".join(chance.choices(pieces, k=chance.randint(1, 7)))
        try:
            assert math.isfinite(parse(text, chance.choice(["mm", "N", "", "min^-1", "degC"]), bare=True))
            read += 1
        except InputError as error:
            assert error.text(chance.choice(LANGUAGES)).encode()
    assert read > 1000


def test_a_number_survives_being_written_down():
    chance = random.Random(2)
    for _ in range(2000):
        value = round(chance.uniform(-1, 1) * 10 ** chance.randint(0, 8), 2)
        english = f"{value:,.2f}"
        forms = (
            english,
            english.replace(",", "\xa0"),
            english.translate({44: ".", 46: ","}),
            f"{value:.12e}",
        )
        assert [parse(f"{form} mm", "mm") for form in forms] == [value] * 4
