"""What to say about a key or a choice that does not exist. A suggestion must mean the same thing."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache

from thkcalc._core.messages import LANGUAGES, Message
from thkcalc.axis._design.schema import choice_label, label

# The usual names of what we call otherwise.
_USUAL = {
    "drive.ratio": "gear_ratio reduction reduction_ratio gearbox_ratio gear gearbox belt_ratio pulley_ratio",
    "drive.motor_side_inertia": "coupling_inertia coupling pinion_inertia gearbox_inertia",
    "drive.screw_side_inertia": "pulley_inertia",
    "drive.drag_torque": "bearing_torque friction_torque bearing_drag",
    "drive.travel_per_turn": "feed_constant travel_per_rev",
    "motion.incline": "angle slope inclination",
    "motion.stroke": "travel distance",
    "motion.speed": "velocity feed feed_rate",
    "motion.acceleration": "accel",
    "motion.accel_time": "ramp_time acceleration_time",
    "motion.decel_time": "deceleration_time",
    "motion.move_time": "travel_time stroke_time",
    "step.move": "travel distance stroke",
    "step.speed": "velocity feed feed_rate",
    "step.acceleration": "accel",
    "step.accel_time": "ramp_time acceleration_time",
    "step.decel_time": "deceleration_time",
    "step.dwell": "dwell_time pause wait",
    "step.repeat": "repeats times",
    "duty.axial_load": "load force",
    "duty.share": "percent time_share",
    "mass.mass": "weight payload",
    "mass.at": "position",
    "force.at": "position",
    "require.life": "lifetime service_life",
    "require.positioning": "accuracy",
    "screw.ratings.lead": "pitch",
    "screw.ratings.axial_clearance": "backlash clearance axial_play",
    "motor.inertia": "rotor_inertia motor_inertia",
    "motor.max_inertia_ratio": "inertia_ratio",
    "motor.peak_torque": "max_torque",
    "motor.rated_torque": "continuous_torque nominal_torque",
}
# Words that are spelled alike and mean the opposite.
_OPPOSITES = ({"accel", "decel"}, {"acceleration", "deceleration"}, {"min", "max"})


def plain(text: str) -> str:
    """In lower case, with one hyphen for any run of spaces, dashes and underscores."""
    return re.sub(r"[\s_−–—‐‑-]+", "-", unicodedata.normalize("NFKC", text).strip()).lower()


def for_key(name: str, section: str, paths: Sequence[str]) -> Message:
    """About the unknown key `name` in `section`. `paths` are all the keys that there are."""
    spelled = plain(name).replace("-", "_")
    here = [path.rpartition(".")[2] for path in paths if path.rpartition(".")[0] == section]
    usual = [path for path, names in _USUAL.items() if spelled in names.split()]
    beside = [path for path in usual if path.rpartition(".")[0] == section]
    if spelled == "pitch":
        return Message("design.pitch", place=usual[0])
    if beside:
        return Message("design.unknown_near", near=beside[0].rpartition(".")[2])
    elsewhere = [path for path in paths if path.rpartition(".")[2] == spelled]
    if elsewhere and spelled not in here:
        return Message("design.misplaced", places=elsewhere)
    if labeled := _labeled_keys(name, section, paths):
        return Message("design.english_key", near=labeled)
    if usual:
        return Message("design.usual_name", place=usual[0])
    if near := _misspelled(spelled, here):
        return Message("design.unknown_near", near=near)
    return Message("design.unknown", choices=here)


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", plain(text))


@cache
def _spellings(wording: Message) -> set[str]:
    """A label in each language, with and without what it adds in brackets."""
    texts = [wording.text(lang) for lang in LANGUAGES]
    return {_letters(form) for text in texts for form in (text, re.sub(r"[(（].*", "", text))}


def _labeled_keys(name: str, section: str, paths: Sequence[str]) -> list[str]:
    """The keys that our sheets call `name`: those of this section by name, or else any by path."""
    typed = _letters(name)
    found = [path for path in paths if typed in _spellings(label(path))]
    return [path.rpartition(".")[2] for path in found if path.rpartition(".")[0] == section] or found


def labeled_choice(typed: str, choices: Sequence[str]) -> str | None:
    """The choice that our sheets print as `typed`, such as 水平 for `horizontal`."""
    return next((name for name in choices if _letters(typed) in _spellings(choice_label(name))), None)


def _misspelled(typed: str, names: Sequence[str]) -> list[str]:
    """The name that `typed` is a slip for. A name with another word in it is another quantity."""
    from difflib import SequenceMatcher, get_close_matches

    def is_slip(word: str, right: str) -> bool:
        return {word, right} not in _OPPOSITES and SequenceMatcher(None, word, right).ratio() >= 0.65

    for name in get_close_matches(typed, names, cutoff=0.75):
        words, right = typed.split("_"), name.split("_")
        if "".join(words) == "".join(right) or (len(words) == len(right) and all(map(is_slip, words, right))):
            return [name]
    return []


def near_choices(given: str, choices: Sequence[str]) -> Message:
    """About a word that is none of `choices`."""
    from difflib import get_close_matches

    near = get_close_matches(plain(given), choices, n=1)
    problem = "design.bad_choice_near" if near else "design.bad_choice"
    return Message(problem, given=given, near=near, choices=choices)
