"""Warnings about what the method cannot settle. Each appears only beyond its limit."""

from tests.axis.by_hand.guide import IMPACT, PAIR, life, safety
from tests.axis.by_hand.screw import MEAN, hours
from tests.axis.by_hand.slide import HOURS as SLIDE_HOURS
from tests.axis.designs import (
    APPEARS,
    BNK,
    HDR,
    HOURS_PER_KM,
    LIFT,
    LS,
    LSP,
    OWN_SCREW,
    WARNS,
    Effect,
    Limit,
    down_to,
    mm,
    status,
    up_to,
)

MASS, STROKE = "mass.mass {} kg", "motion.stroke {} mm"
HIT = {"conditions.impact": True}
NEXT_BAND = (1.2 / 1.5) ** 3
TOUCHING_HOURS = life(0.81 * 10900, 50) * HOURS_PER_KM
# The load stands 0, 5 and 10 mm off the balls for a sixth, two thirds and a sixth of the travel.
ALONG = sum(share * (1 + 559 / 3530 * off) ** 3 for off, share in ((0, 1 / 6), (5, 2 / 3), (10, 1 / 6)))
# 20 mm ahead of the center, on a slide that is tilted by 45°: pitch and yaw rise and fall together.
TILTED = LSP | {"mass.mass": "1 kg", "mass.at": mm(20, 0, 0), "motion.tilt": "45 deg"}
AHEAD = sum(
    share / 12 * (0.1 * 2**0.5 * (1 + 559 / 3530 * off)) ** 3
    for off, share in ((10, 1), (15, 4), (20, 2), (25, 4), (30, 1))
)
VACUUM = {"conditions.environment": "vacuum"}
HOT = {"conditions.environment": "high-temperature"}
TWO_RAILS = {"guide.rails": 2, "guide.rail_spacing": "200 mm"}


def beyond(check, design, key, values, by_hand, fix):
    return Limit(check, design, key, values, by_hand, fix, APPEARS)


def trial_life(check, design, tried, fix):
    return beyond(check, design, "require.life {} h", up_to(tried), lambda h: (h, tried, "h"), fix)


LIMITS = [
    trial_life("guide.impact", IMPACT, life(load_factor=1.5) * HOURS_PER_KM, "next speed range, 1.5."),
    trial_life("slide.impact", LSP | HIT, SLIDE_HOURS * NEXT_BAND, "next speed range, 1.5."),
    trial_life(
        "screw.impact", LIFT | HIT | {"screw.preload": "0 %"}, hours(1380) * NEXT_BAND, "Support unit"
    ),
    trial_life("screw.impact", OWN_SCREW | HIT, hours(5000, 10) * NEXT_BAND, "Screw life would then be"),
    trial_life("slide.travel", LSP, SLIDE_HOURS / ALONG, "up to 10 mm off the balls"),
    trial_life("slide.travel", LSP | {"motion.orientation": "wall"}, SLIDE_HOURS / ALONG, "our estimate"),
    trial_life("slide.travel", TILTED, SLIDE_HOURS / AHEAD, "off the balls"),
    # The nut would fall short as well. The warning is about the bearing, which falls shorter.
    beyond(
        "screw.impact",
        LIFT | HIT | {"screw.preload": "0 %"},
        "require.life {} h",
        (hours(1380) * NEXT_BAND, hours(1380)),
        lambda h: (h, hours(1380) * NEXT_BAND, "h"),
        "Support unit",
    ),
    trial_life("guide.close_blocks", PAIR, TOUCHING_HOURS, "is 38.6 mm"),
    # Three touching blocks have no moment rating, so only their contact factor is tried.
    trial_life(
        "guide.close_blocks",
        PAIR | {"guide.part": "HDR15C3UU+460L", "mass.at": mm(100, 0, 0)},
        life(0.72 * 10900, 100 / 3 + 50) * HOURS_PER_KM,
        "our threshold",
    ),
    beyond(
        "guide.close_blocks",
        PAIR | {"require.life": f"{1.5 * TOUCHING_HOURS} h"},
        "guide.block_spacing {} mm",
        down_to(2 * 61.4),
        lambda _: (1.5 * TOUCHING_HOURS, TOUCHING_HOURS, "h"),
        "our threshold",
    ),
    beyond(
        "guide.speed",
        HDR | {"motion.stroke": "1 m"},
        "motion.speed {} mm/s",
        up_to(3000),
        lambda v: (v, 3000, "mm/s"),
        "this threshold is ours",
    ),
    beyond(
        "guide.acceleration",
        HDR | {"motion.accel_time": None},
        "motion.acceleration {} m/s^2",
        up_to(50),
        lambda a: (a, 50, "m/s^2"),
        "this threshold is ours",
    ),
    beyond("guide.life_range", HDR, MASS, up_to(545), lambda m: (10 * m, 5450, "N"), "half the dynamic"),
    beyond("slide.life_range", LSP, MASS, up_to(15.2), lambda m: (10 * m, 152, "N"), "half the dynamic"),
    beyond(
        "screw.life_range",
        LIFT,
        MASS,
        up_to(7000 / MEAN),
        lambda m: (MEAN * m / 10, 700, "N"),
        "our threshold",
    ),
    beyond("screw.overtravel", BNK, STROKE, up_to(149), lambda s: (s + 1, 150, "mm"), "our threshold"),
    beyond("screw.short_stroke", BNK, STROKE, down_to(2), lambda s: (2, s, "mm"), "our threshold"),
    beyond("screw.short_stroke", OWN_SCREW, STROKE, down_to(10), lambda s: (10, s, "mm"), "fretting"),
    beyond("slide.short_stroke", LSP, STROKE, down_to(2), lambda s: (2, s, "mm"), "our threshold"),
    beyond("motion.no_load", HDR, MASS, (0.001, 0), None, "no mass and no force"),
    beyond("guide.environment", HDR | VACUUM, "conditions.lubricant", ("A PFPE", None), None, "vacuum"),
    beyond("screw.environment", BNK | VACUUM, "conditions.lubricant", ("A PFPE", None), None, "vacuum"),
    beyond("slide.environment", LSP | VACUUM, "conditions.lubricant", ("A PFPE", None), None, "vacuum"),
    beyond(
        "guide.environment", HDR | HOT, "conditions.temperature", ("60 degC", None), None, "room temperature"
    ),
    beyond("slide.environment", LSP, "conditions.environment", ("high-speed", "dust"), None, "under a cover"),
    beyond(
        "screw.environment",
        {"conditions.environment": "dust"},
        "screw.part",
        (BNK["screw.part"], "BNK0801-3G0+225LC5Y"),
        None,
        "under a cover",
    ),
    beyond(
        "guide.environment",
        {"conditions.environment": "coolant"},
        "guide.part",
        ("HDR15C1SSHH+280L", "HDR15C1SS+280L"),
        None,
        "Choose SSHH seals",
    ),
    *(
        beyond("guide.matched_rails", TWO_RAILS, "guide.part", (enough, short), None, f"pair: {short}-II")
        for enough, short in (
            ("HDR25C1SS+280LH", "HDR25C1SS+280LP"),
            ("HDR25C1SSC1+280L-II", "HDR25C1SSC1+280L"),
        )
    ),
    Limit(
        "guide.static",
        IMPACT | {"require.static_safety": 1.2},
        MASS,
        up_to(785),
        lambda m: (1.2, safety(m), ""),
        "lowest limit here is 2 ",
        WARNS,
    ),
    Limit(
        "screw.static",
        LIFT | HIT | {"conditions.machine": "machine-tool"},
        MASS,
        up_to(2300 / 2.5 / 10.6),
        lambda m: (7 if m == 2300 / 2.5 / 10.6 else 2.5, 2300 / 10.6 / m, ""),
        "larger screw",
        ("warn", "fail"),
    ),
    beyond(
        "slide.load_factor",
        LSP | {"motion.speed": "1.1 m/s", "motion.accel_time": "0.01 s"},
        "conditions.load_factor",
        down_to(1.5),
        lambda f: (1.5, f, ""),
        "the guides' range",
    ),
    Limit("slide.cage_creep", LS, "motion.incline {} deg", (0, 1), None, "we warn on any slope", WARNS),
    Limit("slide.cage_creep", LS, "motion.incline {} deg", (89, 90), None, "LSP or LSC", ("warn", "fail")),
]

EFFECTS = [
    Effect(
        "conditions.lubricant", HDR | VACUUM, status("guide.environment"), [(None, "warn"), ("A PFPE", None)]
    ),
    # A load factor that is given settles the doubt.
    Effect(
        "conditions.load_factor",
        IMPACT | {"require.life": f"{0.9 * life()} km"},
        status("guide.impact"),
        [(None, "warn"), (1.2, None)],
    ),
]
