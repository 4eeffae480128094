"""The closed table of units, and the ways people spell them.

It is not pint's, to which a turn is 2π: there a 10 mm lead at 3000 rpm makes 3.14 m/s, and not 0.5 m/s.
"""

import math
import re
import unicodedata
from collections.abc import Iterator
from itertools import permutations

GRAVITY = 9.80665
_INCH = 25.4
_POUND = 0.45359237
_LBF = _POUND * GRAVITY

# For each kind of quantity, the size of each unit. The first unit is the one that errors suggest.
KINDS: dict[str, dict[str, float]] = {
    "number": {"": 1, "%": 0.01},
    "length": {"mm": 1, "m": 1e3, "cm": 10, "um": 1e-3, "nm": 1e-6, "km": 1e6, "in": _INCH, "ft": 12 * _INCH},
    "area": {"mm^2": 1, "cm^2": 100, "m^2": 1e6, "in^2": _INCH**2},
    "per_length": {"mm^-1": 1, "m^-1": 1e-3},
    "angle": {"deg": 1, "rad": 180 / math.pi, "mrad": 0.18 / math.pi, "arcmin": 1 / 60, "arcsec": 1 / 3600},
    "mass": {"kg": 1, "g": 1e-3, "t": 1e3, "lb": _POUND, "oz": _POUND / 16},
    "mass_per_length": {"kg/m": 1, "g/mm": 1},
    "force": {
        "N": 1, "kN": 1e3, "kgf": GRAVITY, "lbf": _LBF, "daN": 10, "mN": 1e-3, "MN": 1e6,
        "gf": GRAVITY / 1e3, "tf": GRAVITY * 1e3, "ozf": _LBF / 16,
    },
    "moment": {
        "N*m": 1, "N*mm": 1e-3, "N*cm": 1e-2, "kN*m": 1e3, "kgf*cm": GRAVITY / 100, "kgf*m": GRAVITY,
        "kgf*mm": GRAVITY / 1e3, "kN*mm": 1, "mN*m": 1e-3, "MN*m": 1e6, "gf*cm": GRAVITY / 1e5,
        "lbf*in": _LBF * _INCH / 1e3, "lbf*ft": _LBF * _INCH * 12 / 1e3, "ozf*in": _LBF * _INCH / 16e3,
    },
    "time": {"s": 1, "ms": 1e-3, "min": 60, "h": 3600},
    "speed": {
        "mm/s": 1, "m/s": 1e3, "m/min": 1e3 / 60, "mm/min": 1 / 60, "cm/s": 10,
        "cm/min": 1 / 6, "um/s": 1e-3, "m/h": 1e3 / 3600,
        "in/s": _INCH, "in/min": _INCH / 60, "ft/min": _INCH / 5, "ft/s": 12 * _INCH, "km/h": 1e6 / 3600,
    },
    "acceleration": {
        "m/s^2": 1, "mm/s^2": 1e-3, "cm/s^2": 1e-2, "in/s^2": _INCH / 1e3, "g": GRAVITY,
        "ft/s^2": 12 * _INCH / 1e3,
    },
    "rate": {"min^-1": 1, "rev/min": 1, "s^-1": 60, "rev/s": 60, "rad/s": 30 / math.pi, "h^-1": 1 / 60},
    "revolutions": {"rev": 1},
    "cycles": {"cycles": 1},
    # Not a kind of time: a machine runs for only a part of each year.
    "calendar": {"years": 1, "months": 1 / 12},
    "angular_acceleration": {"rad/s^2": 1},
    "rigidity": {"N/um": 1, "N/mm": 1e-3, "kN/mm": 1, "kN/um": 1e3, "kgf/um": GRAVITY},
    "pressure": {
        "kPa": 1, "MPa": 1e3, "bar": 100, "kgf/cm^2": GRAVITY * 10, "psi": _LBF / _INCH**2 * 1e3,
        "Pa": 1e-3, "mPa": 1e-6, "GPa": 1e6, "N/mm^2": 1e3,
    },
    "inertia": {
        "kg*m^2": 1, "kg*cm^2": 1e-4, "kg*mm^2": 1e-6, "g*cm^2": 1e-7, "lb*in^2": _POUND * _INCH**2 / 1e6,
        "kgf*cm*s^2": GRAVITY / 100, "gf*cm*s^2": GRAVITY / 1e5, "kgf*mm*s^2": GRAVITY / 1e3,
        "kgf*m*s^2": GRAVITY, "N*m*s^2": 1, "g*mm^2": 1e-9, "g*m^2": 1e-3,
        "oz*in^2": _POUND * _INCH**2 / 16e6, "lb*ft^2": _POUND * (12 * _INCH) ** 2 / 1e6,
        "lbf*in*s^2": _LBF * _INCH / 1e3, "ozf*in*s^2": _LBF * _INCH / 16e3,
        "lbf*ft*s^2": _LBF * _INCH * 12 / 1e3,
    },
    "temperature": {"degC": 1, "degF": 5 / 9, "K": 1},
    "temperature_rise": {"K": 1, "degC": 1, "degF": 5 / 9},
}  # fmt: skip
# What each temperature scale reads at 0 °C.
ZEROS = {"degC": 0.0, "degF": 32.0, "K": 273.15}
KIND_OF = {unit: kind for kind, units in reversed(KINDS.items()) for unit in units} | {
    "K": "temperature_rise"
}

# Other names of a unit, in lower case. They may stand inside a compound unit such as 毫米/秒.
_NAMES = {
    "mm": "毫米 公厘 公釐 millimeter millimeters millimetre millimetres",
    "cm": "厘米 釐米 公分",
    "m": "米 公尺 meter meters metre metres",
    "um": "微米 μm micron microns",
    "km": "千米 公里",
    "in": '英寸 英吋 吋 inch inches " ” ′′',
    "ft": "英尺 英呎 foot feet",
    "kg": "公斤 千克 kgs kilogram kilograms",
    "g": "克 公克 gram grams",
    "t": "吨 噸 公噸 tonne tonnes",
    "lb": "磅 lbs pound pounds",
    "oz": "盎司 ounce ounces",
    "N": "牛 牛顿 牛頓 newton newtons",
    "kN": "千牛 千牛顿 千牛頓",
    "kgf": "公斤力 千克力 公斤重 kgw",
    "lbf": "磅力",
    "s": "秒 sec secs second seconds",
    "ms": "毫秒 msec",
    "min": "分 分钟 分鐘 mins minute minutes",
    "h": "小时 小時 时 時 hr hrs hour hours",
    "rev": "转 轉 圈 r revs revolution revolutions",
    "cycles": "cycle 次 往复 往復 次往复 次往復 循环 循環 次循环 次循環",
    "years": "year yr yrs 年",
    "months": "month 个月 個月",
    "rev/min": "rpm",
    "min^-1": "cpm",
    "in/s": "ips",
    "rev/s": "rps",
    "in/min": "ipm",
    "ft/min": "fpm",
    "ft/s": "fps",
    "N*m": "牛米 牛顿米 牛頓米",
    "kPa": "千帕",
    "MPa": "兆帕",
    "Pa": "帕",
    "bar": "巴",
    "deg": "° degree degrees",
    "rad": "弧度 弳度 radian radians",
    "mrad": "毫弧度",
    "arcmin": "′ 角分 弧分",
    "arcsec": "角秒 弧秒",
    "degC": "°c ºc oc c 摄氏度 攝氏度 度",
    "degF": "°f ºf f 华氏度 華氏度",
}
_WORDS = {name: unit for unit, names in _NAMES.items() for name in names.split()}
# These mean a temperature, a time or inches, unless an angle is wanted.
AS_ANGLE = {"度": "deg", "分": "arcmin"} | dict.fromkeys(["秒", "″", "′′", '"', "”"], "arcsec")


def _motor_sheet_spellings() -> Iterator[tuple[str, str]]:
    """Motor sheets drop the f from a torque or an inertia (`kg-cm`, `oz-in-s²`), and write `in-lb` too.

    Neither leaves a doubt: no quantity here is a mass times a length.
    """
    for unit in (*KINDS["moment"], *KINDS["inertia"]):
        force, length, *rest = unit.split("*")
        if force in ("kgf", "gf", "lbf", "ozf"):
            for name in (force, force.removesuffix("f")):
                for pair in permutations((name, length)):
                    yield "*".join([*pair, *rest]), unit
                    if name != "g":
                        yield "".join([*pair, *rest]), unit


# Other spellings of a whole unit.
SPELLINGS = dict(_motor_sheet_spellings()) | {unit.replace("*", ""): unit for unit in KIND_OF if "*" in unit}
SPELLINGS |= {
    "1/min": "min^-1", "/min": "min^-1", "1/s": "s^-1", "/s": "s^-1", "1/mm": "mm^-1", "/mm": "mm^-1",
    "1/m": "m^-1", "/m": "m^-1", "m*s^-1": "m/s", "mm*s^-1": "mm/s", "m*s^-2": "m/s^2", "m/s/s": "m/s^2",
    "U/min": "rev/min", "tr/min": "rev/min", "1/h": "h^-1", "/h": "h^-1",
    "mpa": "MPa", "Mpa": "MPa", "MPA": "MPa",
}  # fmt: skip


def respell(typed: str) -> str:
    """A unit in this table's notation: `kg·cm²` becomes `kg*cm^2`. Letter case is kept."""
    text = unicodedata.normalize("NFKC", typed.replace("º", "°")).strip().replace("**", "^")
    text = re.sub("[−–—‐]", "-", text).replace("每", "/")
    text = re.sub(r"\s*([/^])\s*", r"\1", re.sub(r"°\s+", "°", text))
    text = re.sub(r"(?<=[^\W\d])\^?(-?[12])(?!\d)", r"^\1", text)
    text = re.sub(r"(?:[\s*·⋅•・.×]|-(?!\d))+", "*", text.rstrip("."))
    text = re.sub(r"^(?:cycles?|次|往复|往復)/", "1/", text, flags=re.IGNORECASE)
    return re.sub(r"[^*/^]+", lambda word: _WORDS.get(word[0].lower(), word[0]), text)
