"""The commented design file that `thkcalc new` writes."""

from thkcalc._core.messages import say

# Each line with the key of its comment. A line that starts with # shows an optional key.
_LINES = (
    ("", "intro"),
    ("", "axes"),
    ("", "origin"),
    ("format = 1", ""),
    ('title = "{title}"', ""),
    ("\n[motion]", ""),
    ('orientation = "horizontal"', "orientation"),
    ('stroke = "140 mm"', ""),
    ('speed = "60 mm/s"', "speed"),
    ('accel_time = "0.1 s"', "accel_time"),
    ('decel_time = "0.1 s"', ""),
    ("cycles_per_minute = 6", "cycles"),
    ('drive_at = ["0 mm", "0 mm"]', "drive_at"),
    ("\n[[mass]]", "mass"),
    ('mass = "8 kg"', ""),
    ('at = ["0 mm", "20 mm", "40 mm"]', "at"),
    ('during = "always"', "during"),
    ("\n[[force]]", "force"),
    ('force = ["-30 N", "0 N", "0 N"]', "force_xyz"),
    ('at = ["0 mm", "0 mm", "60 mm"]', ""),
    ('during = "out"', ""),
    ("\n[conditions]", "conditions"),
    ("impact = false", "impact"),
    ("# load_factor = 1.2", "load_factor"),
    ('# environment = ["dust"]', "environment"),
    ("\n[require]", ""),
    ('life = "20000 h"', "life"),
    ("# static_safety = 3", "static_safety"),
    ('# positioning = "0.05 mm"', "positioning"),
    ("\n[screw]", ""),
    ('part = "BNK0802-3RRG0+235LC5Y"', "part"),
    ('mounting = "fixed-supported"', "mounting"),
    ('span = "190 mm"', "span"),
    ("\n[guide]", "guide"),
    ('part = "HDR15C1UU+280L"', "guide_part"),
    ("rails = 1", ""),
    ("blocks_per_rail = 1", ""),
    ('# block_spacing = "100 mm"', "block_spacing"),
    ('# rail_spacing = "80 mm"', "rail_spacing"),
    ("\n[motor]", "motor"),
    ('inertia = "5e-6 kg*m^2"', "inertia"),
    ('# peak_torque = "0.5 N*m"', ""),
    ('# rated_torque = "0.16 N*m"', ""),
    ('# max_speed = "3000 rpm"', ""),
)


def template(lang: str | None = None) -> str:
    """A design that passes, with comments in `lang`."""
    lines = []
    for line, comment in _LINES:
        setting = line.format(title=say("template.title", lang))
        if comment:
            width = 34 + setting.count("\n") if setting else 0
            setting = f"{setting:<{width}}# {say(f'template.{comment}', lang)}"
        lines.append(setting)
    return "\n".join(lines) + "\n"
