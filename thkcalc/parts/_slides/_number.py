"""The part numbers of slides."""

import re

from thkcalc.parts._rows import index
from thkcalc.parts._slides._slide import Slide, slide_with, slides

_NUMBER = re.compile(r"(?P<model>(?P<series>LS[PC]?)[0-9]+)-?(?P<options>.*)")


def parse(text: str) -> Slide | None:
    """The slide that normalized `text` names, or None if the catalog has no such model."""
    match = _NUMBER.fullmatch(text)
    if not match or match["model"] not in index(f"slides/{match['series'].lower()}"):
        return None
    return slide_with(match["series"], match["model"], match["options"])


def _section_and_length(digits: str) -> tuple[int, int]:
    """LSC1515 and LSP20100 start with two digits for their section, LS827 with one."""
    cut = 2 if len(digits) > 3 else 1
    return int(digits[:cut]), int(digits[cut:] or 0)


def distances(letters: str, digits: str, suffix: str) -> dict[str, tuple[float, ...]]:
    """How far each of our models is from one that we lack, if that looks like a slide."""
    found: dict[str, tuple[float, ...]] = {}
    if letters.startswith("LS"):
        section, length = _section_and_length(digits)
        for slide in slides():
            our_section, our_length = _section_and_length(slide.model.removeprefix(slide.series))
            found[slide.model] = (
                abs(our_section - section),
                slide.series != letters,
                abs(our_length - length),
            )
    return found
