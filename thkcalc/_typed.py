"""A formula's inputs as they are typed on a command line."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from thkcalc._core.messages import LANGUAGES, InputError, Message, excerpt, localize
from thkcalc.formula import Formula
from thkcalc.units import plain

MOUNTED = ("mounting_factor", "buckling_factor")
# A comma between digits belongs to a number.
_BETWEEN_VALUES = re.compile(r"[;、]|(?<![0-9]),|,(?![0-9])")


def named_factor(name: str, text: str) -> float | None:
    """The factor that a mounting such as `fixed-supported` stands for, if `text` is a name."""
    if name not in MOUNTED or not text[:1].isalpha():
        return None
    return float(getattr(_mounting(input_name(text).replace("_", "-")), name))


@lru_cache(maxsize=32)
def _mounting(typed: str) -> object:
    """The mounting with this name in any of the languages."""
    from thkcalc._io.catalog import table
    from thkcalc.factors import mounting

    for row in table("general/mountings").rows:
        if typed in (localize(row["mounting_name"].value, lang) for lang in LANGUAGES):
            return mounting(row["mounting"].text)
    return mounting(typed)


def input_name(typed: str) -> str:
    """`Root-Diameter` is `root_diameter`."""
    return re.sub(r"[\s-]+", "_", unicodedata.normalize("NFKC", typed).strip().lower())


def assignments(formula: Formula, words: Sequence[str]) -> dict[str, object]:
    """The value of each `name=quantity`: text, a factor, or a list of texts for a spectrum."""
    values: dict[str, object] = {}
    columns: dict[str, list[str]] = {}
    for name, text in _pairs(formula, words):
        if formula.spectrum:
            items = _BETWEEN_VALUES.split(text.strip("[]"))
            columns.setdefault(name, []).extend(item.strip() for item in items)
        elif name in values:
            raise InputError(Message("calc.twice"), field=excerpt(name))
        else:
            try:
                values[name] = named_factor(name, text) or text
            except InputError as error:
                raise error.at(name) from None
    for name, items in columns.items():
        if len(items) == 1 and re.search(r"(?<!\d)[1-9]\d*,\d", items[0]):
            raise InputError(Message("calc.list_or_decimal", given=excerpt(items[0])), field=excerpt(name))
    return values | columns


def _pairs(formula: Formula, words: Sequence[str]) -> list[tuple[str, str]]:
    """Put together again what the shell split at the spaces in `span=160 mm` or `span = 160 mm`."""
    pairs: list[tuple[str, str]] = []
    words = [plain(word).strip("“”‘'") for word in words]
    for before, word, after in zip(["", *words], words, [*words[1:], ""], strict=False):
        name, equals, text = word.partition("=")
        if equals:
            pairs.append((input_name(name or before), text.strip(" “”‘'")))
        elif after.startswith("="):
            continue
        elif not pairs:
            raise InputError(Message("calc.not_assignment", given=excerpt(word), id=formula.id))
        else:
            name, text = pairs.pop()
            if text[-1:].isdigit() and re.match(r"\d(?!/)", word):
                problem = Message("calc.split_number", given=excerpt(f"{text} {word}"), name=excerpt(name))
                raise InputError(problem, field=excerpt(name))
            pairs.append((name, f"{text} {word}".strip()))
    return pairs
