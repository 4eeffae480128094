"""The checks of each part of an axis. Each module declares its rules, and judges by them."""

from thkcalc.axis._checks.advice import advise, is_safety_note
from thkcalc.axis._checks.cylinder import check_cylinder
from thkcalc.axis._checks.environment import seals_for
from thkcalc.axis._checks.guide import check_guide
from thkcalc.axis._checks.guide_fit import rail_needed
from thkcalc.axis._checks.motion import check_motion
from thkcalc.axis._checks.motor import check_motor
from thkcalc.axis._checks.rule import RULES, Rule
from thkcalc.axis._checks.screw import check_screw
from thkcalc.axis._checks.slide import check_slide

__all__ = [
    "RULES", "Rule", "advise", "check_cylinder", "check_guide", "check_motion", "check_motor", "check_screw",
    "check_slide", "is_safety_note", "rail_needed", "seals_for",
]  # fmt: skip
