"""A suggestion for an unknown key must mean the same thing."""

import pytest

from tests.axis.designs import BNK, document
from thkcalc import InputError, axis


def said(key):
    with pytest.raises(InputError) as caught:
        axis.check(document(BNK | {key: 1}))
    return next(str(message) for field, message in caught.value.problems if field.replace("[1]", "") == key)


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("motor.coupling_inertia", "drive.motor_side_inertia"),
        ("drive.coupling_inertia", "mean motor_side_inertia"),
        ("motor.gear_ratio", "drive.ratio"),
        ("screw.reduction", "drive.ratio"),
        ("drive.reduction", "mean ratio"),
        ("screw.pitch", "pitch times its number of starts"),
        ("screw.ratings.pitch", "screw.ratings.lead"),
        ("motion.angle", "mean incline"),
        ("motion.movetime", "mean move_time"),
        ("motion.acel_time", "mean accel_time"),
        ("motor.inertia_ratio", "mean max_inertia_ratio"),
        ("motion.dwell", "step.dwell"),
    ],
)
def test_a_usual_name_is_sent_to_its_key(key, words):
    assert words in said(key)


@pytest.mark.parametrize(
    "key",
    [
        "motion.deceleration",
        "motion.cycle_time",
        "motion.dwell_time",
        "motor.load_inertia",
        "motor.min_speed",
        "motor.rated_speed",
        "motor.brake_torque",
        "screw.preload_torque",
        "guide.rail_length",
    ],
)
def test_no_key_that_means_something_else_is_suggested(key):
    assert "Did you mean" not in said(key)
