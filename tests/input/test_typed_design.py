"""A design as people and programs write it: doubtful numbers, Chinese words, NumPy values."""

import copy
import json
import pickle
import random

import numpy
import pytest

from thkcalc import InputError, axis, citation, formula, guide, sheet, units
from thkcalc._browser import answer
from thkcalc._core.messages import LANGUAGES
from thkcalc.axis import Design, all_keys, choice_label, label
from thkcalc.axis._design import read_value
from thkcalc.units import Quantity

TEXT = """
[motion]
stroke = "140 mm"
speed = "60 mm/s"
accel_time = "0.1 s"
cycles_per_minute = 10
[[mass]]
mass = "8 kg"
[[force]]
force = ["-1.500 N", "0 N", "0 N"]
[require]
life = "20.000 h"
[screw]
part = "BNK0801-3G0+225LC5Y"
mounting = "fixed-supported"
span = "160 mm"
"""


def design(**changes):
    """A plain design, with `changes` such as `require={"life": "1 h"}` merged into its sections."""
    document = copy.deepcopy(dict(axis.loads(TEXT).document))
    del document["force"], document["require"]
    for name, section in changes.items():
        document[name] = document.get(name, {}) | section if isinstance(section, dict) else section
    return document


def refusal(document):
    with pytest.raises(InputError) as error:
        axis.check(axis.loads(document) if isinstance(document, str) else document)
    return str(error.value)


@pytest.mark.parametrize("command", ["check", "select"])
def test_both_readings_go_to_standard_error(run, tmp_path, command):
    (tmp_path / "a.toml").write_text(TEXT)
    done = run(command, "a.toml", "--format", "json")
    assert "force[1].force.x: “-1.500 N” was read as -1.5, not as -1500" in done.err
    assert "require.life: “20.000 h” was read as 20, not as 20000" in done.err
    assert done.json


@pytest.mark.parametrize("format", ["text", "md", "html", "json"])
def test_both_readings_stand_on_the_sheet(format):
    result = axis.check(axis.loads(TEXT))
    assert result.design.require.life == (20, "h")
    written = sheet.render(result, format)
    assert b"not as 20000" in written
    assert format in ("text", "md") or sheet.verify(written)
    assert b"was read as" not in sheet.render(axis.check(design()), format)


def test_both_readings_show_in_the_calculator():
    request = {"action": "check", "lang": "en", "design": design(require={"life": "20.000 h"})}
    (notice,) = json.loads(answer(json.dumps(request)))["notices"]
    assert "Required life: “20.000 h” was read as 20, not as 20000" in notice


@pytest.mark.parametrize("stroke", ["0,14 m", "140.000.000 nm"])
def test_a_file_that_shows_the_other_custom_is_refused(stroke):
    message = refusal(TEXT.replace("140 mm", stroke))
    assert "Write -1500 or -1.5." in message
    assert "Write 20000 or 20." in message
    assert not axis.from_dict(design(motion={"stroke": stroke})).notices


def test_a_title_is_no_number():
    assert not axis.from_dict(design(title="1.500")).notices
    assert len(axis.loads('title = "1,5 kW"' + TEXT).notices) == 2


@pytest.mark.parametrize(
    ("require", "life"),
    [
        ({"life": "1e7 cycles"}, (2800, "km")),  # 10⁷ × 2 × 140 mm
        ({"life": "10 million cycles"}, (2800, "km")),
        ({"life": "1000万次"}, (2800, "km")),
        ({"life": "5 years", "hours_per_year": 4000}, (20_000, "h")),
        ({"life": "5年", "hours_per_year": "4000 小时/年"}, (20_000, "h")),
        ({"life": "18 months", "hours_per_year": "4000 h/year"}, (6000, "h")),
    ],
)
def test_a_life_in_cycles_or_years(require, life):
    result = axis.check(design(require=require))
    assert next(check for check in result.checks if check.id == "screw.life").demand == life
    assert sheet.verify(sheet.render(result, "html"))


def test_a_cycle_of_steps_counts_every_move():
    document = design(
        step=[{"move": "20 mm", "repeat": 3}, {"move": "-60 mm"}], require={"life": "1e6 cycles"}
    )
    del document["motion"]["stroke"]
    assert axis.from_dict(document).require.life == (120, "km")


@pytest.mark.parametrize(
    ("require", "cause"),
    [
        ({"life": "5 years"}, "hours_per_year: Missing"),
        ({"life": "5 years", "hours_per_year": 9000}, "8784"),
        ({"life": "9 h", "hours_per_year": 4000}, "only to a required life in years"),
        ({"life": "1e7 rev"}, "1e7 cycles"),
        ({"life": "1e7 strokes"}, "not a known unit"),
    ],
)
def test_a_life_that_cannot_be_converted(require, cause):
    assert cause in refusal(design(require=require))


def test_the_marks_of_a_drawing():
    ratings = {"dynamic_rating": "1 kN", "static_rating": "2 kN", "lead": "10 mm/rev", "diameter": "φ8mm"}
    document = design(require={"positioning": "±0.05 mm"}) | {"screw": {"ratings": ratings}}
    read = axis.from_dict(document)
    assert (read.require.positioning, read.screw.ratings.lead, read.screw.ratings.diameter) == (0.05, 10, 8)
    assert "motion.stroke" in refusal(design(motion={"stroke": "±70 mm"}))


def test_every_printed_choice_can_be_typed():
    for path, key in all_keys(Design):
        for name in key.choices if key.kind == "choice" else ():
            for lang in LANGUAGES:
                assert read_value(key, choice_label(name).text(lang), path) == name
    read = axis.from_dict(
        design(
            motion={"orientation": "水平"},
            screw={"mounting": "固定－支撐"},
            conditions={"environment": ["無塵室", "粉尘"], "impact": "否"},
        )
    )
    assert (read.motion.orientation, read.screw.mounting) == ("horizontal", "fixed-supported")
    assert (read.conditions.environment, read.conditions.impact) == (("clean-room", "dust"), False)


def test_the_name_of_a_step_outranks_the_label_of_a_choice():
    force = [{"force": ["9 N", "0 N", "0 N"], "during": "回程"}]
    assert axis.from_dict(design(force=force)).force[0].during == "back"
    steps = [{"move": "60 mm"}, {"move": "-20 mm", "name": "回程"}, {"move": "-40 mm"}]
    document = design(force=force, step=steps)
    del document["motion"]["stroke"]
    assert axis.from_dict(document).force[0].during == "回程"


@pytest.mark.parametrize(
    ("english", "typed"), [("stroke", "行程"), ("stroke", '"行程"'), ("motion", "運動"), ("part", "公称型号")]
)
def test_a_chinese_key_gets_the_english_one_named_and_is_not_asked_for(english, typed):
    (line,) = refusal(TEXT.replace(english, typed)).splitlines()
    assert line.endswith(f"Write the key itself: {english}.")


def test_the_label_of_any_key_leads_to_that_key():
    paths = [path for path, _ in all_keys(Design) if path.startswith(("motion.", "require.", "conditions."))]
    chance = random.Random(6)
    for path in paths:
        section, name = path.split(".")
        message = refusal(design(**{section: {label(path).text(chance.choice(LANGUAGES[1:])): 1}}))
        assert name in message.partition("itself:")[2], path


def test_a_dictionary_may_hold_numpy_values_and_quantities():
    given = design(
        motion={"stroke": Quantity(numpy.float32(0.14), "m"), "cycles_per_minute": numpy.int64(10)},
        mass=[{"mass": Quantity(8.125, "kg"), "at": numpy.array(["0 mm", "0 mm", "9 mm"])}],
        conditions={"impact": numpy.True_, "load_factor": numpy.float64(1.5)},
        screw={"span": Quantity(numpy.int32(160), "mm")},
    )
    given["motion"]["accel_time"] = numpy.timedelta64(100, "ms")
    typed = design(
        mass=[{"mass": "8125 g", "at": ["0 mm", "0 mm", "9 mm"]}],
        conditions={"impact": True, "load_factor": 1.5},
    )
    result = axis.check(given)
    assert result.results == axis.check(typed).results
    assert not result.design.notices
    assert sheet.verify(sheet.render(result, "json"))
    assert sheet.verify(sheet.render(result, "html"))


def test_any_python_value_gives_a_design_or_an_input_error():
    loop = []
    loop.append(loop)
    values = [
        *(None, object(), b"1", 1j, {1}, 10**400, float("nan"), loop, range(3), range(10**12), {1: 2}),
        *(numpy.nan, numpy.int8(2), numpy.zeros((2, 2)), numpy.array(2), numpy.datetime64("2020")),
        *(numpy.timedelta64(1), numpy.timedelta64("NaT"), numpy.str_("9 mm"), numpy.float16("inf")),
        *(Quantity(1, "mm"), Quantity(None, "mm"), Quantity(1, None), Quantity(10**5000, "h")),
    ]
    paths = [path.split(".") for path, _ in all_keys(Design) if path.count(".") == 1]
    lists = [path for path, key in all_keys(Design) if key.kind == "tables"]
    chance, refused = random.Random(7), 0
    for value in values * 8:
        section, name = chance.choice(paths)
        try:
            axis.from_dict(design(**{section: [{name: value}] if section in lists else {name: value}}))
        except InputError as error:
            refused += bool(error.text(chance.choice(LANGUAGES)))
    assert refused > 150


def test_an_edited_sheet_is_false():
    written = sheet.render(axis.check(design()), "html")
    assert sheet.verify(written)
    assert not sheet.verify(written.replace(b"140 mm", b"150 mm", 1))


@pytest.mark.parametrize("twin", [lambda item: pickle.loads(pickle.dumps(item)), copy.deepcopy, copy.copy])
@pytest.mark.slow
def test_results_can_be_pickled_and_copied(twin):
    result = axis.check(design(guide={"part": "HDR25C"}))
    written = sheet.render(result, "html")
    assert sheet.render(twin(result), "html") == written
    selection = axis.select(design())
    assert twin(selection).as_json() == selection.as_json()
    for item in (result, result.design, sheet.verify(written)):
        assert twin(item) == item
    with pytest.raises(TypeError):
        twin(result).results["screw.speed"] = 0


@pytest.mark.parametrize("junk", [None, 1, [1], object()])
def test_an_argument_of_the_wrong_type_is_named(junk):
    result = axis.check(design())
    calls = [
        *(axis.load, axis.loads, axis.check, axis.select, axis.from_dict, sheet.verify, sheet.read_design),
        *(formula.get, citation.cite, guide.nominal_life.equation, Quantity(1, "mm").to),
        lambda given: sheet.render(given, "json"),
        lambda given: sheet.write(result, given),
        lambda given: units.parse(given, "mm"),
        lambda given: units.convert(str(given), "m", "mm"),
        lambda given: guide.nominal_life.solve(given or [], result=1, load=1),
    ]
    for call in calls:
        with pytest.raises(InputError):
            call(junk)


@pytest.mark.parametrize(
    ("section", "said"),
    [
        ({"drive": {"ratio": "1:5"}}, "drive.ratio: Write a ratio as one number"),
        ({"screw": {"preload": 0.05}}, "screw.preload: “0.05” has no unit. Write a share in percent"),
        ({"screw": {"count": 1.5}}, "a whole number from 1 to 2"),
    ],
)
def test_an_error_offers_no_fix_that_gives_a_wrong_number(section, said):
    with pytest.raises(InputError, match=said):
        axis.from_dict({"motion": {"stroke": "100 mm", "speed": "50 mm/s"}, "screw": {}} | section)


def test_gravity_has_one_reading():
    assert not axis.from_dict(design(conditions={"gravity": "9.807 m/s^2"})).notices
