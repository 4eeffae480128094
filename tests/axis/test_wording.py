"""The sentences of a result: the numbers that only they show, and when each piece of advice is given."""

import pytest

from tests.axis.designs import (
    BNK,
    DUTY,
    HDR,
    LIFT,
    LS,
    LSC,
    LSP,
    OWN_GUIDE,
    OWN_SCREW,
    STEPS,
    VERTICAL,
    Outcome,
    document,
    mm,
    newtons,
)

PAIR = {"guide.part": "HDR15C2UU+400L", "guide.block_spacing": "100 mm"}
FOUR = PAIR | {
    "guide.rails": 2,
    "guide.rail_spacing": "100 mm",
    "mass.at": mm(25, -25, 0),
    "motion.accel_time": None,
}
TOUCHING = {"guide.part": "HDR15CUU+280L", "guide.blocks_per_rail": 2, "guide.blocks_touch": True}
UNCOUNTED = {"guide.part": "HDR15CUU+280L", "guide.blocks_per_rail": 2}
ONE_EACH = {"guide.part": "HDR15CUU+280L", "guide.rails": 2, "guide.rail_spacing": "100 mm"}
WALL = {"motion.orientation": "wall"}
THREE = {"guide.part": "HDR15C3UU+460L", "guide.block_spacing": "130 mm", "mass.at": mm(50, 0, 0)}
WEAK = OWN_GUIDE | {"guide.ratings.reverse_static_rating": "4 kN"}
PLACED = OWN_SCREW | {"require.positioning": "1 mm", "screw.ratings.axial_clearance": "0.1 mm"}
LOADED_UP = LIFT | {"mass": [{"mass": "10 kg"}, {"mass": "10 kg", "during": "out"}]}
ALIKE = HDR | STEPS | {"step": [{"move": f"{way} mm", "dwell": "1 s"} for way in (50, -50) * 3]}
SAFE = LIFT | {"motor": {"peak_torque": "1 N*m", "torque_safety": 1.5}}


def said(changes):
    result = Outcome(document(changes)).result
    remarks = [text for check in result.checks for text in (*check.notes, check.fix) if text]
    texts = [*result.assumptions, *result.advice, *(step.label for step in result.steps), *remarks]
    return "\n".join(map(str, texts)).replace("\xa0", " ")


@pytest.mark.parametrize(
    ("design", "words"),
    [
        (HDR | {"conditions.gravity": None}, "Gravity is 9.80665 m/s²"),
        (HDR, "The load factor is 1.2,"),
        (HDR, "At 60 mm/s the load factor is 1 to 1.2 "),
        (HDR, "is 1 to 3.5 "),
        (HDR | {"conditions.impact": True}, "is 2 to 5 "),
        (HDR, "temperature is 20 °C"),
        (HDR, "hardness factor is 1 "),
        (HDR, "temperature factor is 1 "),
        (HDR, "Blocks on each rail: 1 "),
        (HDR, "No blocks touch, so the contact factor is 1."),
        (TOUCHING, "2 blocks touch, so the contact factor is 0.81."),
        (FOUR, "1 at −x +y, 2 at +x +y, 3 at +x −y"),
        (FOUR, "Block 3 has the largest mean load, 50 N,"),
        (OWN_GUIDE, "rating is for 50 km"),
        (HDR | {"motion.stroke": "3100 mm"}, "in one piece is 3000 mm"),
        (LIFT, ": 106 N, speeding up upward."),
        (BNK, "friction coefficient is 0.003,"),
        (LSC, "friction coefficient is 0.0012,"),
        (BNK, "overall length, 235 mm"),
        (BNK, "warms by 5 K"),
        (BNK, "efficiency is 0.9 "),
        (BNK, "λ2 = 15.1 "),
        (BNK, "η2 = 10 "),
        (BNK | {"motion.speed": "200 mm/s"}, "guideline of 5000 min⁻¹"),
        (LS, "large above 20%"),
        # 100 N on a lead of 2 mm is 0.0318 N*m.
        (LOADED_UP, "must hold 0.0318"),
        (LOADED_UP, "fails then, a brake must hold 0.0636"),
        (LOADED_UP | {"screw.count": 2, "drive.ratio": 2}, "fails then, a brake must hold 0.0159"),
        (PLACED, "clearance 0.1 mm, "),
        (PLACED, "error 0.03 mm"),
        (HDR | {"require.reliability": 95}, "At 95% reliability, the life is 0.62 times"),
        (SAFE, "safety factor of 1.5."),
        (LIFT | {"motor.inertia": "1e-5 kg*m^2"}, "up to 10 times"),
        (LIFT | {"drive.ratio": 2}, "its efficiency is 1 "),
        (BNK, "We estimate 5% of its"),
        ({"guide.part": "HDR20C1UUC0+280L"}, "We estimate 5% of the"),
        (THREE, "1 at x = −130 mm, 2 at x = 0 mm, 3 at x = 130 mm"),
        (THREE | {"guide.preload": "1 %"}, "With preload, block 3 has"),
        (WEAK | {"motion.orientation": "inverted"}, "That load is reverse radial,"),
        (DUTY, ": 400 N, duty 1."),
        (BNK | {"screw.preload": "5 %", "mass": None}, "side that drives along −x"),
        # 100 km at 280 mm a cycle and 360 cycles an hour.
        (HDR, "every 100 km, which is 992 h of running at this duty, and within 3 to 6 months"),
        (BNK | {"motion.cycles_per_minute": None}, "every 100 km, and within 3 to 6 months"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_numbers_in_sentences(design, words):
    assert words in said(design)


@pytest.mark.parametrize(
    ("words", "when", "not_when"),
    [
        ("Fit a brake", LIFT, HDR | VERTICAL),
        ("when its drive loses power", HDR | VERTICAL, HDR | WALL),
        ("Fit a safety catch", HDR | WALL, HDR | VERTICAL),
        ("Fit a safety catch", HDR | {"motion.orientation": "inverted"}, HDR | {"motion.incline": "30 deg"}),
        ("HDR15C2UU+280L-II", FOUR | UNCOUNTED, ONE_EACH),
        ("HDR15CUU+280L-II", ONE_EACH, FOUR | UNCOUNTED),
        ("may not reach every raceway", HDR | VERTICAL, HDR),
        ("needs a guide", BNK, BNK | HDR),
        ("Multemp", BNK, HDR),
        ("AFB-LF", HDR, HDR | {"conditions.environment": "clean-room"}),
        ("Grease the slide's", LSP, HDR),
        ("Regrease about", OWN_SCREW | HDR, OWN_SCREW | LSP),
        ("Consider ZZHH", HDR | {"conditions.environment": ["weld-spatter", "coolant"]}, HDR),
        ("Consider KK ", {"guide.part": "HDR15C1DD+280L", "conditions.environment": "weld-spatter"}, HDR),
        ("order HDR15C2UU+280L", TOUCHING, PAIR),
        ("Order two", FOUR, PAIR),
        ("runs its full 30 mm", LSC | {"motion.stroke": "29 mm"}, LSC),
        ("understates double seals", BNK | {"guide.part": "HDR15C1DD+280L"}, BNK | HDR),
        ("That value is used here.", BNK | HDR, BNK | {"guide.part": "HDR15C1SS+280L"}),
        (
            "apply to guides alone",
            BNK | {"conditions.hardness_factor": 0.5},
            HDR | {"conditions.hardness_factor": 0.5},
        ),
        ("for the speed alone", HDR | {"conditions.impact": True}, HDR),
        ("governs the life", PAIR, HDR),
        ("Load on block 2", PAIR, HDR),
        ("If power fails", LOADED_UP, LIFT),
        ("advises the light preload C1", HDR, FOUR),
        ("advises the light preload C1", FOUR | {"mass.at": mm(51, 0, 0)}, FOUR | {"mass.at": mm(49, 0, 0)}),
        ("advises the light preload C1", FOUR | {"mass.at": mm(0, 51, 0)}, FOUR | {"mass.at": mm(0, 49, 0)}),
        ("equal ratings in all directions", OWN_GUIDE | WALL, HDR | WALL),
        (
            "equal ratings in all directions",
            OWN_GUIDE | {"mass.at": mm(5.1, 0, 0)},
            OWN_GUIDE | {"mass.at": mm(4.9, 0, 0)},
        ),
        ("no rule for a lateral load", WEAK | {"force.force": newtons(0, 1, 0)}, WEAK),
        ("approached from one side", PLACED | {"require.positioning_from": "one-way"}, PLACED),
        ("No lead fluctuation", PLACED, PLACED | {"screw.ratings.fluctuation": "0 mm"}),
        ("Preload is not included", OWN_SCREW | {"screw.ratings.axial_clearance": None}, PLACED),
        ("take a third of it", HDR | {"motion": {"stroke": "140 mm", "move_time": "1 s"}}, HDR),
        ("repeats at once", HDR | STEPS, HDR | STEPS | {"motion.cycles_per_minute": 1}),
        ("two screws are alike", BNK | {"screw.count": 2}, BNK | {"screw.count": 1}),
        ("different phases", ALIKE, HDR | STEPS),
        ("Blocks: ", PAIR, HDR),
        ("Center of mass, x", HDR | {"mass": [{"mass": "1 kg"}, {"mass": "1 kg", "at": mm(9, 0, 0)}]}, HDR),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_sentence_comes_only_where_it_applies(words, when, not_when):
    assert words in said(when)
    assert words not in said(not_when)


def test_a_load_case_names_its_first_phases_and_counts_the_others():
    # Six steady runs and six dwells, of which eight are named.
    labels = [str(case.label) for case in Outcome(document(ALIKE)).result.load_cases]
    assert sum(label.endswith("and 4 more") for label in labels) == 1
