"""The part numbers of HSR, SHS, SSR, SR and SRS."""

import random

import pytest

from thkcalc import InputError
from thkcalc._core.messages import LANGUAGES
from thkcalc.parts import guides, resolve


@pytest.mark.parametrize(
    "printed",
    [  # The examples of catalog 511.
        "SHS25 LC 2 QZ KKHH C0 +1200L P Z T -Ⅱ",
        "SHS35 LC2UU +1000LH K",
        "SSR25X V 2 QZ UU C1 M +1200L Y P T M -Ⅲ",
        "SSR15X TB 2 QZ UU C1 +820L Y P T -Ⅱ",
        "2 SRS12WM QZ UU C1 +470L P M -Ⅱ",
        "HSR25 HA 2 QZ KKHH C0 M +1300L P T M -Ⅱ",
        "HSR12 R 2 UU C1 M +670L H T M -Ⅱ",
        "HSR25 YR 2 UU C0 M +1200L P T M -Ⅱ",
        "HSR150 HR 2 UU C1 +2350L H T -Ⅱ",
        "SR25 W 2 UU C0 M +1240L Y P T M -Ⅱ",
        "SR30 W2UU +1000LH K",
    ],
)
def test_a_printed_number_is_its_own_canonical_form(printed):
    guide = resolve(printed)
    assert guide.number == printed.replace(" ", "").replace("Ⅱ", "II").replace("Ⅲ", "III")
    assert "".join(field.symbol for field in guide.fields) == guide.number
    assert guide.blocks == 2


@pytest.mark.parametrize(
    ("typed", "number", "model"),
    [
        ("HSR 25AM", "HSR25AM", "HSR25A"),
        ("HSR25AM2UU+640LM", "HSR25A2UUM+640LM", "HSR25A"),
        ("HSR12R2UU+670L", "HSR12R2UUM+670LM", "HSR12RM"),
        ("SRS12M2UU+220L", "2SRS12MUU+220LM", "SRS12M"),
        ("SSR25XWY2UU+640L", "SSR25XW2UU+640LY", "SSR25XW"),
        ("SHS25C2+640LPTZ", "SHS25C2+640LPZT", "SHS25C"),
        ("SHS25C2+640LPGC-II", "SHS25C2+640LP-IIGC", "SHS25C"),
    ],
)
def test_other_spellings(typed, number, model):
    assert (resolve(typed).number, resolve(typed).model) == (number, model)
    assert resolve(number) == resolve(typed)


@pytest.mark.parametrize(
    ("refused", "said", "accepted"),
    [
        ("HSR25C", "HSR25C is not in our data", "HSR25CA"),
        ("HSR25 M1 A 2 UU C1 +1240L P T -Ⅱ", "HSR25M1A is not in our data", "HSR25A2UUC1+1240LPT-II"),
        ("HSR20M2 A 2 UU", "HSR20M2A is not in our data", "HSR20AM2UU"),
        ("SRS9M", "SRS9M is not in our data", "SRS9XM"),
        ("HSR45AM", "with M is not in our data", "HSR35AM"),
        ("SSR25XTBM", "with M is not in our data", "SSR25XWM"),
        ("SHS25C+640LM", "with M is not in our data", "SR25W+640LM"),
        ("SSR20XW+640LY", "with Y is not in our data", "SSR15XW+640LY"),
        ("SSR25XWC0", "with C0 is not in our data", "SR25WC0"),
        ("SHS15CC0", "C0 clearance is not in our data", "SHS20CC0"),
        ("HSR12RM+670LUP", "with UP is not in our data", "HSR12RM+670LSP"),
        ("SRS5M+100LH", "with H is not in our data", "SRS5M+100LP"),
        ("SRS5GMSS", "with SS is not in our data", "SRS7GMSS"),
        ("SRS12GMQZUU", "with QZUU is not in our data", "SRS12MQZUU"),
        ("HSR12RMSS", "with SS is not in our data", "HSR12RMUU"),
        ("HSR45ASSHH", "with SSHH is not in our data", "HSR35ASSHH"),
        ("HSR85A+1530LK", "with K is not in our data", "HSR65A+1270LK"),
        ("SR30W+1000LPK", "to high grade", "SR30W+1000LHK"),
        ("HSR25A+640LMGC", "stainless rail", "HSR25A+640LGC"),
        ("HSR25A+640LKK", "“KK” after", "HSR25A+640LK"),
        ("2SRS12M2", "once, before the model", "2SRS12M"),
        ("0SRS12M", "not a count", "1SRS12M"),
        ("2HSR25A", "not in our data", "HSR25A2"),
    ],
)
def test_refusals(refused, said, accepted):
    with pytest.raises(InputError) as caught:
        resolve(refused)
    assert said in caught.value.text("en")
    assert len({caught.value.text(lang) for lang in LANGUAGES}) == 3
    assert resolve(accepted).kind == "guide"


def test_a_stainless_rail_is_shorter():
    steel, stainless = resolve("HSR25A+2080L"), resolve("HSR25AM+2080LM")
    assert (steel.max_rail_length, steel.notes) == (3000, ())
    assert (stainless.max_rail_length, stainless.notes[0].key) == (2020, "guides.note_joint")
    assert stainless.rail_for(2000) == 2020


@pytest.mark.parametrize(
    ("number", "hole"),
    [("SSR15XW+640LY", 4.5), ("SSR15XW+640L", None), ("SR15W+640L", 3.5), ("SR15W+640LY", None)],
)
def test_only_the_standard_rail_has_known_holes(number, hole):
    guide = resolve(number)
    assert guide.data["rail_hole_d1"].value == hole
    assert ("semi-standard" in " ".join(note.text("en") for note in guide.notes)) == (hole is None)


def test_a_variant_takes_the_standard_rail_of_its_own_size():
    like = resolve("SSR25XW2UU+640LY")
    numbers = [resolve(model).variant(like, 2, "UU", 640).number for model in ("SSR20XW", "SR15W", "SR25W")]
    assert numbers == ["SSR20XW2UU+640L", "SR15W2UU+640L", "SR25W2UU+640LY"]
    assert resolve("SRS15M").variant(None, 2, "SS", 230).number == "2SRS15MSS+230LM"


@pytest.mark.parametrize(
    ("number", "drag", "basis"),
    [
        ("HSR25AUU", 3.9, "printed"),
        ("HSR25ASS", 3.9, "end-seals"),
        ("SHS25CSS", 10.5, "printed"),
        ("SRS5NUU", 0.06, "printed"),
        ("SRS9WMUU", 0.95, "stand-in"),
        ("SRS9WGMUU", None, "stand-in"),
    ],
)
def test_drag_is_that_of_the_seals_that_it_was_printed_for(number, drag, basis):
    assert (resolve(number).seal_resistance, resolve(number).drag_basis) == (drag, basis)


@pytest.mark.slow
def test_any_string_of_symbols_is_refused_or_reads_back_as_itself():
    rng, read = random.Random(1), 0
    symbols = [
        "2",
        "QZ",
        "UU",
        "SS",
        "HH",
        "C1",
        "M",
        "F",
        "+1240L",
        "Y",
        "P",
        "Z",
        "T",
        "M",
        "K",
        "GC",
        "-II",
    ]
    for _ in range(1500):
        chosen = [symbol for symbol in symbols if rng.random() < (0.8 if "+" in symbol else 0.15)]
        try:
            guide = resolve(rng.choice(guides()).model + "".join(chosen))
        except InputError:
            continue
        read += 1
        assert resolve(guide.number) == guide
        assert guide.data["max_rail_length"].value == guide.max_rail_length
    assert read > 200
