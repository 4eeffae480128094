"""A formula's inputs as they are typed on a command line."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.factors import named_factor
from thkcalc.formula import Formula
from thkcalc.units import plain, readings

# A comma between digits belongs to a number.
_BETWEEN_VALUES = re.compile(r"[;、]|(?<![0-9]),|,(?![0-9])")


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


def doubts(formula: Formula, values: Mapping[str, object]) -> list[Message]:
    """A notice for each number in `values` that has two readings."""
    variables = {**formula.inputs, "result": formula.result}
    return readings(
        (excerpt(name), variables.get(name, formula.result), text)
        for name, given in values.items()
        for text in (given if isinstance(given, list) else [given])
    )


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
