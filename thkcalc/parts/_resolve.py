"""From what a person typed to a part, or to the reason why there is none."""

import re
import unicodedata

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.parts._guides import Guide, guides, parse_guide
from thkcalc.parts._record import index
from thkcalc.parts._screws import Screw, parse_screw
from thkcalc.parts._slides import Slide, parse_slide, slides
from thkcalc.parts._supports import SERIES, SupportUnit, support_unit, support_units

MAX_LENGTH = 200
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−⁃ー─_", "-"))
# Prefixes that only steer which of our parts an error lists as the nearest.
_SCREW_LIKE = re.compile(r"B(?![KF]$)[A-Z]+|SD[A-Z]+|SB[A-Z]+|M[DB][A-Z]|W[A-Z]F|DI[KR]")
_GUIDE_LIKE = re.compile(r"H[A-Z]{1,2}|S[HNRSV][A-Z]?|RS[A-Z]|NRS?")


def normalize(text: str) -> str:
    """`text` in plain capitals, without spacing, invisible characters or the words around a part number."""
    plain = unicodedata.normalize("NFKC", text).translate(_DASHES).upper()
    plain = "".join(char for char in plain if not char.isspace() and unicodedata.category(char) != "Cf")
    plain = re.sub(r"^THK[-:]?|型$", "", plain)
    return re.sub(r"^([A-Z]+)-(?=[0-9])", r"\1", plain)


def resolve(text: str) -> Screw | SupportUnit | Guide | Slide:
    """The part that a full part number or a bare model names.

    Case, spacing, full-width characters, the kind of dash, a leading `THK` and a trailing `型` do not
    matter. One part is never substituted for another.

    Raises:
        InputError: The part is outside the catalogs or cannot be ordered. The error says why.
    """
    if not isinstance(text, str):
        raise InputError(Message("parts.not_text", given=excerpt(text)))
    if len(text) > MAX_LENGTH:
        raise InputError(Message("parts.too_long", given=excerpt(text)))
    plain = normalize(text)
    if not plain:
        raise InputError(Message("parts.empty"))
    if plain.startswith("HDR"):
        return parse_guide(plain)
    if (
        plain.startswith("BNK")
        and plain[:7] in index("bnk/models")
        and not re.match(r"[0-24-9]|3$", plain[7:])
    ):
        return parse_screw(plain)
    if slide := parse_slide(plain):
        return slide
    if plain[:2] in SERIES and (unit := re.fullmatch(r"(..[0-9]+)(.*)", plain)):
        model, rest = unit.groups()
        if model in index(f"bnk/{model[:2].lower()}"):
            if rest:
                raise InputError(Message("parts.not_covered", symbol=excerpt(rest), after=model))
            return support_unit(model)
    if near := _nearest(plain):
        raise InputError(Message("parts.outside", given=excerpt(text.strip()), nearest=near))
    raise InputError(Message("parts.unknown", given=excerpt(text.strip())))


def _nearest(plain: str) -> list[str]:
    """Up to three of our models that are nearest in size to a part of the same kind."""
    match = re.match(r"([A-Z]+)([0-9]{1,5})([A-Z]*)", plain)
    if not match:
        return []
    series, digits, suffix = match.groups()
    distance: dict[str, tuple[float, ...]] = {}
    if series.startswith("LS"):
        # LSC1515 and LSP20100 start with two digits for their section, LS827 with one.
        def split(size: str) -> tuple[int, int]:
            cut = 2 if len(size) > 3 else 1
            return int(size[:cut]), int(size[cut:] or 0)

        section, length = split(digits)
        for slide in slides():
            ours = split(slide.model.removeprefix(slide.series))
            distance[slide.model] = (abs(ours[0] - section), slide.series != series, abs(ours[1] - length))
    elif re.fullmatch("[BEF][KF]", series):
        for unit in support_units():
            side, mounting = unit.model[1] != series[1], unit.model[0] != series[0]
            distance[unit.model] = (side, mounting, abs(int(unit.model[2:]) - int(digits)))
    elif _SCREW_LIKE.fullmatch(series):
        digits = digits.zfill(4) if len(digits) > 2 else digits.zfill(2)
        diameter, lead = int(digits[:2]), int(digits[2:4] or 0)
        for model in index("bnk/models"):
            distance[model] = (abs(int(model[3:5]) - diameter), abs(int(model[5:]) - lead))
    elif _GUIDE_LIKE.fullmatch(series):
        for guide in guides():
            kind = guide.block_type
            distance[guide.model] = (abs(guide.size - int(digits)), not suffix.startswith(kind), len(kind))
    return sorted(distance, key=distance.__getitem__)[:3]
