"""BNK numbers in every form, and how a part of 2006 makes itself known."""

import pytest

from thkcalc import InputError, axis, sheet
from thkcalc._core.messages import LANGUAGES
from thkcalc.cli import main
from thkcalc.parts import resolve, screws, support_units

EVERY = list(dict.fromkeys(form for screw in screws() for form in screw.forms))


def test_every_form_resolves_to_itself():
    for screw in EVERY:
        assert resolve(screw.number) == screw
        assert "".join(field.symbol for field in screw.fields) == screw.number


@pytest.mark.parametrize(
    ("typed", "canonical"),
    [
        ("BNK0401-3G0+77LC3Y M", "BNK0401-3G0+77LC3YM"),
        ("bnk 1510-5.6 gt +971l c5", "BNK1510-5.6GT+971LC5Y"),
        ("BNK12082.6RRG2+180LC7Y", "BNK1208-2.6RRG2+180LC7Y"),
        ("BNK2010-2.5", "BNK2010"),
        ("bf 17", "BF17"),
    ],
)
def test_what_people_type(typed, canonical):
    assert resolve(typed).number == canonical


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("BNK0810-3G0+205LC5Y", "we have BNK0810-3GT+205LC5Y, BNK0810-3G2+205LC7Y."),
        ("BNK1208-2.6RRGT+180LC7Y", "we have BNK1208-2.6RRG2+180LC7Y."),
        ("BNK1510-5.6G0+321LC3Y", "we have BNK1510-5.6G0+321LC5Y"),
        ("BNK1510-5.6RRG0+321LC5Y", "we have BNK1510-5.6G0+321LC5Y"),
        ("BNK1510-3G0+321LC5Y", "we have BNK1510-5.6G0+321LC5Y"),
        ("BNK1004-2.5RRG0+180LC5YM", "BNK1004-2.5RRG2+180LC7Y."),
        ("BNK0801-3G2+115LC5Y", "a final M"),
        ("BNK1510-5.6G2+500LC7Y", "BNK1510-5.6G2+671LC7Y (stroke 500 mm)"),
    ],
)
def test_a_form_that_we_lack(typed, said):
    with pytest.raises(InputError) as caught:
        resolve(typed)
    assert said in caught.value.text("en") and "not in our data" in caught.value.text("en")
    assert len({caught.value.text(lang) for lang in LANGUAGES}) == 3


def test_ratings_go_by_clearance():
    # General Catalog, B-639.
    tight, loose = (resolve(f"BNK1510-5.6{clearance}+321LC5Y") for clearance in ("G0", "GT"))
    assert (tight.dynamic_rating, tight.static_rating, tight.rigidity) == (9000, 13900, 190)
    assert (loose.dynamic_rating, loose.static_rating, loose.rigidity) == (14300, 27900, 350)
    assert (tight.preload_torque, loose.preload_torque) == (0.098, 0)
    assert resolve("BNK1510").dynamic_rating == 9000
    assert loose.data["dynamic_rating"].source.text("en").endswith("December 2006), B-638, B-639")


@pytest.mark.parametrize(
    ("number", "error"),
    # Threads of 45, 289, 310, 1110 and 1710 mm, at 0.05 mm per 300 mm.
    [
        ("BNK0401-3G2+77LC7Y", 0.05),
        ("BNK1408-2.5RRG2+371LC7Y", 0.05),
        ("BNK1208-2.6RRG2+380LC7Y", 0.052),
        ("BNK2020-3.6G2+1220LC7Y", 0.185),
        ("BNK2520-3.6G2+1851LC7Y", 0.285),
    ],
)
def test_the_error_of_grade_c7_is_inferred_over_the_thread(number, error):
    screw = resolve(number)
    assert (screw.travel_error, screw.data["travel_error"].status) == (error, "inferred")


def test_unknown_stays_unknown():
    screw = resolve("BNK2520-3.6G0+751LC5Y")
    assert (screw.preload_torque, screw.data["preload_torque"].status) == (None, "missing")
    assert (screw.data["grease"].status, resolve("BNK0810").sealed) == ("missing", None)
    stainless = resolve("BNK0801-3G0+115LC5YM")
    assert stainless.data["dynamic_rating"].status == "inferred"
    assert "no separate ratings" in stainless.notes[-1].text("en")
    assert resolve("BNK0801-3G0+115LC5Y").data["dynamic_rating"].status == "printed"


def test_exactly_the_parts_of_2006_ask_to_be_confirmed():
    bare = [resolve(model) for model in {screw.model for screw in screws()}]
    current = 0
    for part in (*EVERY, *bare, *support_units()):
        asked = [note for note in part.notes if "2006" in note.text("en") and "Confirm" in note.text("en")]
        assert len(asked) == part.old_edition == ("edition" in part.data), part.number
        assert all(note.text(lang) for note in part.notes for lang in LANGUAGES)
        current += not part.old_edition
    assert current == 25 + 6 + 17


@pytest.mark.parametrize("form", ["text", "csv", "json"])
@pytest.mark.parametrize("which", ["BNK2010", "BK10"])
def test_lists_show_the_edition(capsys, which, form):
    assert main(["parts", which, "--format", form]) == 0
    assert "2006: confirm with THK" in capsys.readouterr().out


def test_checks_selections_and_sheets_show_the_edition():
    motion = {"stroke": "1000 mm", "speed": "100 mm/s"}
    design = {"motion": motion, "mass": [{"mass": "20 kg"}], "screw": {"part": "BNK2010-2.5RRG0+1199LC5Y"}}
    design = axis.from_dict(design)
    result, said = axis.check(design), "this screw and its support units only from THK"
    assert said in " ".join(note.text("en") for note in result.advice)
    for form in ("html", "md"):
        text = sheet.render(result, form).decode()
        assert said in text and text.count("We have this part only from THK") >= 2
    assert said in str(axis.select(design).screw[0].as_json("en")["notes"])
