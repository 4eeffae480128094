"""Numbers with two readings, the marks of a drawing, and values that come from Python."""

import copy
import json
import pickle
import random
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction

import numpy
import pytest

from thkcalc import InputError, guide, motor, screw
from thkcalc._browser import answer
from thkcalc._core import display
from thkcalc.units import KINDS, Quantity, Variable, convert, parse

FORCE = Variable("load", "P", "N", low=-1e9)


@pytest.mark.parametrize(
    ("text", "value", "readings"),
    [
        ("-1.500 N", -1.5, "read as -1.5, not as -1500"),
        ("２０．０００Ｎ", 20, "read as 20, not as 20000"),
        ("1.234 kN", 1234, "read as 1.2340, not as 1234"),
        ("1,2345 N", 1.2345, "read as 1.2345, not as 12345"),
    ],
)
def test_a_doubtful_number_is_a_decimal_with_a_notice(text, value, readings):
    assert FORCE.read(text) == value
    assert readings in str(FORCE.doubt(text))


@pytest.mark.parametrize(
    "text", ["0.125 in", "1.125 in", "0.500 mm", "1.5 mm", "1.5000 mm", "1234.500 mm", "1.500e3 mm", 1.125]
)
def test_a_plain_number_is_quiet(text):
    assert Variable("span", "l", "mm").doubt(text) is None


def test_no_notice_if_only_one_reading_is_valid():
    assert Variable("efficiency", "η", high=1).doubt("1.000") is None


def test_what_a_message_offers_is_read_without_doubt():
    chance = random.Random(3)
    for _ in range(500):
        sign, first = chance.choice(["", "-"]), chance.randint(1, 999)
        mark, rest = chance.choice([(".", "{:03}"), (",", "{:03}"), (",", "{:03}0"), (",", "{:03}7")])
        rest = rest.format(chance.choice([0, 500, chance.randrange(1000)]))
        text = f"{sign}{first}{mark}{rest} N"
        try:
            FORCE.read(text)
            message = FORCE.doubt(text)
        except InputError as error:
            message = error.problems[0][1]
        offered = [f"{message.args[name]} N" for name in ("whole", "fraction")]
        meant = [float(f"{sign}{first}{point}{rest}") for point in ("", ".")]
        assert [FORCE.read(each) for each in offered] == meant
        assert [FORCE.doubt(each) for each in offered] == [None, None]


def test_fractions_of_an_inch():
    chance = random.Random(4)
    for _ in range(300):
        whole, below = chance.randint(1, 200), 2 ** chance.randint(1, 6)
        above = chance.randrange(1, below)
        text = f"{whole}{chance.choice(' -')}{above}/{below} in"
        assert parse(text, "mm") == pytest.approx(25.4 * (whole + above / below))


def test_the_marks_of_a_drawing_are_read_only_where_they_belong():
    for text in ("φ8mm", "Ø8 mm", "⌀ 8 mm", "Φ８ｍｍ"):
        assert screw.dn_speed(text) == 70000 / 8
    lead, span = Variable("lead", "Ph", "mm"), Variable("span", "l", "mm")
    for text in ("10 mm/rev", "10mm/r", "10 毫米/转", "1 cm per turn"):
        assert lead.read(text) == 10
    for text in ("±0.05 mm", "+/-50 µm", "± 0.05mm"):
        assert Variable("positioning", "", "mm").read(text) == 0.05
    for variable, text in ((span, "φ8mm"), (span, "10 mm/rev"), (span, "±1 mm"), (lead, "φ8mm")):
        with pytest.raises(InputError):
            variable.read(text)


def test_an_angle_has_no_space_before_its_sign():
    shown = [display.quantity(20, unit) for unit in ("deg", "arcmin", "arcsec", "degC", "rad")]
    assert shown == ["20°", "20′", "20″", "20 °C", "20 rad"]
    assert [parse(text, "deg") for text in shown[:3]] == pytest.approx([20, 20 / 60, 20 / 3600])


def test_quantities_compare_by_unit():
    large, small = Quantity(1, "kN"), Quantity(500, "N")
    assert (large > small, large >= small, large < small, large <= small) == (True, True, False, False)
    assert max(small, large) is large
    assert large == Quantity(1000, "N") != Quantity(1000, "mm")
    assert len({large, Quantity(1000, "N"), Quantity(1, "N")}) == 2
    assert Quantity(20, "degC") > Quantity(60, "degF")
    with pytest.raises(InputError, match="not of one kind"):
        assert large > Quantity(1, "mm")


def test_any_two_units_of_a_kind_keep_the_order():
    chance = random.Random(5)
    for kind in ("length", "force", "moment", "speed", "inertia", "time"):
        for _ in range(50):
            first, second = chance.sample(list(KINDS[kind]), 2)
            size = Quantity(chance.randint(1, 999), first)
            same = size.to(second)
            assert Quantity(same.value * 0.999, second) < size < Quantity(same.value * 1.001, second)
            assert same.to(first) == Quantity(pytest.approx(size.value), first)


def test_a_quantity_unpacks_and_does_no_tuple_arithmetic():
    quantity = Quantity(1, "kN")
    value, unit = quantity
    assert quantity == (value, unit) == (1, "kN")
    assert pickle.loads(pickle.dumps(quantity)) == copy.deepcopy(quantity) == quantity
    for wrong in (
        lambda: quantity * 2,
        lambda: 2 * quantity,
        lambda: quantity + quantity,
        lambda: quantity > 2,
    ):
        with pytest.raises(TypeError, match=r"\.value"):
            wrong()


@pytest.mark.parametrize("unit", ["ns", "us", "ms", "s"])
def test_durations_are_read_by_their_own_unit(unit):
    times = numpy.array([1, 3], "timedelta64[s]").astype(f"timedelta64[{unit}]")
    for given in (times, list(times), [timedelta(seconds=1), timedelta(seconds=3)]):
        assert motor.rms_torque([2, 0], given) == pytest.approx(1)  # √(2² × 1 / 4)
    time = Variable("time", "t", "s")
    assert time.read(times[1]) == 3


def test_columns_of_durations_come_out_in_seconds():
    from thkcalc.units import read_array, read_series

    time, column = Variable("time", "t", "s"), numpy.array([5e8, 2e9], "int64").astype("timedelta64[ns]")
    assert read_series(time, column, "t") == tuple(read_array(time, column, "t")) == (0.5, 2)


@pytest.mark.parametrize(
    "given",
    [
        numpy.array([1, 2], "timedelta64[ns]"),
        numpy.array([1, 2], "timedelta64[Y]"),
        numpy.array([1, 2], "datetime64[ns]"),
        numpy.array([1, 2], "complex"),
        numpy.array([True, True]),
        [Quantity("1", "N"), Quantity(None, "N")],
        [Quantity(1, None), Quantity(1, 5)],
    ],
)
def test_what_is_no_load_is_refused(given):
    for call in (lambda: guide.nominal_life(1000, given), lambda: guide.mean_load(given, [1, 1])):
        with pytest.raises(InputError, match=r"^load"):
            call()


def test_exact_numbers_are_numbers():
    assert guide.nominal_life(Decimal(10_000), Fraction(1000)) == 50_000
    assert convert(numpy.int64(2), "kN", "N") == 2000


def test_four_decimals_after_a_comma_are_read_in_a_table_that_shows_the_comma(table):
    content = "load [kN];dynamic_rating [kN]\n2,0000;20,0000\n0,5;5\n"
    assert table(content, "--format", "csv").out.count("50000") == 2  # (C / P)³ × 50 km
    assert "ambiguous" in table('load [N],dynamic_rating [kN]\n"2,0000",20\n').refusal()


def test_calc_gives_both_readings_beside_its_result(run):
    done = run("calc", "guide.nominal_life", "dynamic_rating=15 N", "load=1.500 N", "--format", "json")
    assert "load: “1.500 N” was read as 1.5, not as 1500" in done.err
    assert done.json["value"] == 50_000
    assert run("calc", "guide.nominal_life", "dynamic_rating=15 N", "load=1.5 N").err == ""
    assert "2.500" in run("calc", "guide.mean_load", "load=1 N; 2.500 N", "distance=1 m; 1 m").err


def test_calc_refuses_a_doubtful_point_beside_a_decimal_comma(run):
    refusal = run("calc", "guide.nominal_life", "dynamic_rating=10,9 kN", "load=1.500 N").refusal()
    assert "“10,9 kN”" in refusal
    assert "Write 1500 or 1.5." in refusal


def test_the_try_panel_gives_both_readings():
    rows = [{"dynamic_rating": "15 N", "load": "1.500 N"}]
    request = {"action": "formula", "lang": "en", "id": "guide.nominal_life", "rows": rows}
    (notice,) = json.loads(answer(json.dumps(request)))["notices"]
    assert "read as 1.5, not as 1500" in notice
