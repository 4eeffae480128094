"""Part numbers: what is accepted, what is refused and why, and the round trip."""

import random

import pytest

from thkcalc import InputError
from thkcalc._core.messages import LANGUAGES
from thkcalc.parts import guides, resolve, screws, slides, support_units

SEALS = ("", "UU", "SS", "DD", "ZZ", "KK", "SSHH", "DDHH", "ZZHH", "KKHH")
EVERY = (*screws(), *support_units(), *guides(), *slides())


@pytest.mark.parametrize(
    ("typed", "canonical"),
    [
        ("HDR25 LV 2 UU CO + 1200L P GC", "HDR25LV2UUC0+1200LPGC"),
        ("HDR25V2UU + 1200LP K", "HDR25V2UU+1200LPK"),
        ("ＴＨＫ　ＨＤＲ２５Ｃ型", "HDR25C"),
        ("thk-hdr-25c\u200b\n", "HDR25C"),
        ("HDR25C SSH H", "HDR25CSSHH"),
        ("HDR25C2+400", "HDR25C2+400L"),
        ("HDR25C2F+640LFP", "HDR25C2F+640LPF"),
        ("HDR25C+640LKF oil", "HDR25C+640LFK-OIL"),
        ("HDR25C1SS(GK)", "HDR25C1SS-GK"),
        ("BNK0802 - 3 RR G0 + 125L C5 Y", "BNK0802-3RRG0+125LC5Y"),
        ("bnk 0802—3rrgo＋235lc5", "BNK0802-3RRG0+235LC5Y"),
        ("BNK06013G0+100LC5Y", "BNK0601-3G0+100LC5Y"),
        ("BNK 0801−3", "BNK0801"),
        ("ek 6", "EK6"),
        ("LSC1515 B S L型", "LSC1515BSL"),
        ("LS-1027", "LS1027"),
    ],
)
def test_what_people_type(typed, canonical):
    assert resolve(typed).number == canonical


@pytest.mark.parametrize(
    ("typed", "block_type", "blocks", "seals", "clearance"),
    [
        ("HDR25C1C1+400L", "C", 1, "", "C1"),
        ("HDR25C1+400L", "C", 1, "", ""),
        ("HDR25CC1+400L", "C", None, "", "C1"),
        ("HDR25LC1", "LC", 1, "", ""),
        ("HDR25SCC0", "SC", None, "", "C0"),
        ("HDR25USSS", "US", None, "SS", ""),
        ("HDR25UVUU", "UV", None, "UU", ""),
    ],
)
def test_letters_that_could_belong_to_two_fields(typed, block_type, blocks, seals, clearance):
    guide = resolve(typed)
    assert (guide.block_type, guide.blocks, guide.seals, guide.clearance) == (
        block_type,
        blocks,
        seals,
        clearance,
    )


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("HDR20V", "HDR20V is not in our data"),
        ("HDR65LV", "HDR65LC, HDR65R"),
        ("HDR40C", "HDR35, HDR45"),
        ("HDR25", "needs a block type"),
        ("HDR15CC0", "C0 clearance is not in our data"),
        ("HDR15C+280LGC", "GC caps for HDR15 are not in our data"),
        ("HDR25C+280LFGC", "surface-treated rail"),
        ("HDR25C+280LKGC", "K or GC"),
        ("HDR25C+280LSPK", "to precision grade"),
        ("HDR25C+280LUPK", "to precision grade"),
        ("HDR25C3QZKKHH+397L", "3 × 132.6 mm is 397.8 mm"),
        ("HDR25C+87L", "do not fit"),
        ("HDR25C0", "not a count"),
        ("HDR25C100", "not a count"),
        ("HDR25C+0L", "not a rail length"),
        ("HDR25C+1,200L", "not a rail length"),
        ("HDR25C+400.5L", "not a rail length"),
        ("HDR25C2+1200L-V", "“-V” after HDR25C2+1200L is not covered"),
        ("HDR25CUUHH", "“HH” after HDR25CUU is not covered"),
        ("HDR-GK", "THK must confirm"),
        ("BNK0802-3RRG0+150LC5Y", "235LC5Y (stroke 150 mm)"),
        ("BNK0802-3RRGT+235LC7Y", "BNK0802-3RRGT+235LC5Y, BNK0802-3RRG2+235LC7Y"),
        ("BNK0802-3G0+235LC5Y", "not in our data"),
        ("BNK0802-3RRG0", "no shaft length"),
        ("LSC1015B", "Our data has no unit base"),
        ("LSP1340BS", "Our data has no unit base"),
        ("LSC1515L", "LSC1515B, LSC1515BS, LSC1515BSL"),
        ("EK6X", "not covered"),
        ("BNK1403", "nearest in size are BNK1402"),
        ("BNK08021", "not in our data"),
        ("SRG25LR2UU", "nearest in size are SHS25LR"),
        ("LS1050", "nearest in size are LS1052"),
        ("FF8", "nearest in size are FF6, FF10"),
        ("bearing", "not in our data"),
        (" THK ", "empty"),
        ("HDR25C" + "1" * 5000, "too long"),
        (None, "must be text"),
    ],
    ids=lambda given: str(given)[:24],
)
def test_refusals(typed, said):
    with pytest.raises(InputError) as caught:
        resolve(typed)
    assert said in caught.value.text("en")
    assert len({caught.value.text(lang) for lang in LANGUAGES}) == 3


def test_every_reason_is_given_at_once():
    with pytest.raises(InputError) as caught:
        resolve("HDR15C2C0+100LGC")
    assert len(caught.value.problems) == 3


@pytest.mark.parametrize(
    ("typed", "notes"),
    [
        ("HDR25C2+1240L", []),
        ("HDR25C5+438L", ["nearest: 400, 460 mm"]),
        ("HDR25C+3000L", ["nearest: 2440 mm"]),
        ("HDR25C+3001L", ["needs a joint"]),
        ("HDR45C+3090L", []),
        ("HDR25CF", ["THK must confirm"]),
        ("HDR25C+640LF", ["THK must confirm"]),
        ("HDR25C-OIL", ["THK must confirm"]),
        ("HDR25CQZ", ["THK must confirm"]),
        ("HDR25C-GK", ["THK must confirm"]),
        ("HDR45C-GK", ["THK must confirm", "not among the models"]),
        ("HDR20CKK", ["on the side"]),
        ("HDR25CKK", []),
        ("BNK0601-3G0+100LC5Y", ["fixed-free"]),
    ],
)
def test_notes(typed, notes):
    for note, said in zip(resolve(typed).notes, notes, strict=True):
        assert said in note.text("en")


def test_slide_options():
    stoppers = [resolve("LSC1530" + options).external_stopper for options in ("", "B", "BS", "BSL")]
    assert stoppers == [False, False, True, True]


def random_guide(rng):
    """A number that can be ordered, and the attributes that it was built from."""
    block = rng.choice([guide for guide in guides() if guide.model.startswith("HDR")])
    chosen = {
        "model": block.model,
        "blocks": rng.choice([None, 1, 2, 10]),
        "qz": rng.random() < 0.3,
        "seals": rng.choice(SEALS),
        "clearance": rng.choice(["", "C1", "C0"][: 2 if block.size == 15 else 3]),
    }
    block_f, rail_f = rng.choice(["", "F"]), ""
    text = f"{block.model}{chosen['blocks'] or ''}{'QZ' * chosen['qz']}"
    text += chosen["seals"] + chosen["clearance"] + block_f
    length, grade = None, ""
    if rng.random() < 0.8:
        length = rng.randint(330 * (chosen["blocks"] or 1), 6000)
        holes = rng.choice(["", "K", "GC"][: 2 if block.size == 15 else 3])
        grade = rng.choice(["", "H", "P", "SP", "UP"][: 3 if holes == "K" else 5])
        rail_f = "" if holes == "GC" else rng.choice(["", "F"])
        text += f"+{length}L{grade}{rail_f}{holes}"
    chosen |= {"rail_length": length, "accuracy": grade, "surface_treated": bool(block_f or rail_f)}
    return text + rng.choice(["", "", "-OIL", "-GK", "-OIL-GK"]), chosen


def disguise(text, rng):
    def typed(char):
        forms = "-–—－" if char == "-" else (char, char.lower(), chr(ord(char) + 0xFEE0))
        return rng.choice(forms) + rng.choice(["", "", " ", "\u3000"])

    return rng.choice(["", "THK "]) + "".join(map(typed, text)) + rng.choice(["", "型"])


@pytest.mark.slow
def test_round_trip():
    rng = random.Random(3)
    cases = [(part.number, {"model": part.model}) for part in EVERY]
    cases += [(f"LSC1550{options}", {"options": options}) for options in ("B", "BS", "BSL")]
    cases += [random_guide(rng) for _ in range(1500)]
    for text, chosen in cases:
        part = resolve(text)
        assert part.number == text == "".join(field.symbol for field in part.fields)
        assert {name: getattr(part, name) for name in chosen} == chosen
        assert resolve(disguise(text, rng)) == part


@pytest.mark.slow
def test_fuzz():
    rng = random.Random(4)
    pieces = [
        *"0123456789+-.,()CLSFKOPHY{}<>\\\0\n٣²ß型\ud800",
        *SEALS,
        "GC",
        "GK",
        "QZ",
        "HDR",
        "BNK",
        "9" * 40,
    ]
    accepted = 0
    for _ in range(8000):
        text = list(rng.choice(EVERY).number if rng.random() < 0.5 else random_guide(rng)[0])
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text) + 1)
            text[at : at + rng.choice([0, 1, 1, 4])] = rng.choices(pieces, k=rng.randint(0, 2))
        try:
            part = resolve("".join(text))
        except InputError as error:
            assert error.text(rng.choice(LANGUAGES)).encode()
        else:
            accepted += 1
            assert resolve(part.number) == part
    assert 200 < accepted < 4000
