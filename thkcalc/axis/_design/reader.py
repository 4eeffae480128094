"""The reader that follows the declarations of a design's keys."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from thkcalc import parts, units
from thkcalc._core import display, limits
from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc.axis._design.schema import Input, Key, all_keys, keys, label
from thkcalc.axis._design.suggest import for_key, labeled_choice, near_choices, plain
from thkcalc.units import Variable

# Far beyond any machine, and narrow enough that no calculation overflows.
SMALLEST, LARGEST = 1e-12, 1e12
_MOST_PROBLEMS = 200


class _Swamped(Exception):
    """So many faults that the file is hardly a design, and suggestions for the rest would take seconds."""


class Reader:
    """Reads a document into its sections, and collects every input and every fault on the way."""

    def __init__(self, root: type) -> None:
        self.root = root
        self.paths = [path for path, _ in all_keys(root)]
        self.inputs: list[Input] = []
        self.numbers: list[tuple[str, Variable, object]] = []
        self.step_names: set[str] = set()
        self.problems: list[tuple[str, Message]] = []

    def read(self, document: Mapping[str, Any]) -> dict[str, Any]:
        """The keys of the whole document that could be read."""
        try:
            return self._values(self.root, document, "")
        except _Swamped:
            raise InputError(*self.problems, Message("design.swamped")) from None

    def _values(self, section: type, given: object, path: str) -> dict[str, Any]:
        """The keys of one section that could be read."""
        if not isinstance(given, Mapping):
            self.problems.append((path, Message("design.not_a_table", name=path)))
            return {}
        prefix, known, values = f"{path}." if path else "", keys(section), {}
        for name in (excerpt(name) for name in given if name not in known):
            if len(self.problems) >= _MOST_PROBLEMS:
                raise _Swamped
            self.problems.append((prefix + name, for_key(name, re.sub(r"\[\d+\]", "", path), self.paths)))
        for name, item in known.items():
            field = prefix + name
            if name in given:
                try:
                    values[name] = self._value(item, given[name], field)
                except InputError as error:
                    self.problems.extend((place or field, message) for place, message in error.problems)
            elif item.required:
                self.problems.append((field, Message("design.missing", label=label(field))))
        return values

    def _value(self, item: Key, given: object, field: str) -> Any:
        if item.table and item.kind == "table":
            return item.table(**self._values(item.table, given, field))
        if item.table:
            if not isinstance(given, list | tuple):
                raise InputError(Message("design.not_a_list", name=field))
            if len(given) > item.most:
                raise InputError(Message("design.too_many", count=len(given), most=item.most))
            rows = enumerate(given, 1)
            return tuple(item.table(**self._values(item.table, row, f"{field}[{n}]")) for n, row in rows)
        value = read_value(item, given, field)
        if item.kind == "during":
            value = self._unlabeled(value, item.choices)
        self._note(item, given, value, field)
        shown, unit = value if item.kind == "either" else (value, item.variable.unit)
        self.inputs.append(Input(field, label(field), given, shown, unit))
        return value

    def _unlabeled(self, during: Any, choices: tuple[str, ...]) -> Any:
        """`during` with each label made a choice. A step named 回程 outranks our label for `back`."""
        if isinstance(during, tuple):
            return tuple(dict.fromkeys(self._unlabeled(word, choices) for word in during))
        if during in choices or plain(during) in self.step_names:
            return during
        return labeled_choice(during, choices) or during

    def _note(self, item: Key, given: Any, value: Any, field: str) -> None:
        """Keep what bears on the reading of other keys: each typed number, and the names of the steps."""
        if item.kind == "vector":
            axes = zip(item.choices, given, strict=True)
            self.numbers += [(f"{field}.{axis}", item.variable, text) for axis, text in axes]
        elif item.kind == "either":
            variable = next(each for each in (item.variable, *item.others) if each.unit == value.unit)
            self.numbers.append((field, variable, given))
        elif item.kind == "number" and field != "conditions.gravity":  # nobody means 9807 by 9.807 m/s²
            self.numbers.append((field, item.variable, given))
        elif re.fullmatch(r"step\[\d+\]\.name", field):
            self.step_names.add(plain(value))


def read_value(item: Key, given: object, field: str) -> Any:
    match item.kind:
        case "number":
            return _number(item.variable, given)
        case "vector":
            return _vector(item, given, field)
        case "either":
            return _either(item, given, field)
        case "during":
            return _during(item.choices, given)
        case "choice":
            return _choice(item.choices, given)
        case "choices":
            return tuple(dict.fromkeys(_choice(item.choices, entry) for entry in _listed(given)))
        case "names":
            names = (name.strip() for entry in _listed(given) for name in re.split("[,，、]", _text(entry)))
            return tuple(dict.fromkeys(filter(None, names)))
        case "flag":
            return given if isinstance(given, bool) else _choice(("true", "false"), given) == "true"
        case "part":
            part = parts.resolve(_text(given))
            if part.kind != item.choices[0]:
                raise InputError(Message(f"design.not_a_{item.choices[0]}", number=part.number))
            return part
    return _text(given)


def _quote(given: object) -> str:
    """A value for an error. Containers and huge numbers are not written out."""
    if isinstance(given, Mapping | list | tuple):
        return "{…}" if isinstance(given, Mapping) else "[…]"
    return "…" if isinstance(given, int) and abs(given) > LARGEST else excerpt(given)


def _number(variable: Variable, given: object) -> float:
    if isinstance(given, bool) or not isinstance(given, str | int | float):
        raise InputError(Message("units.not_a_number", given=_quote(given)))
    if not isinstance(given, str) and abs(given) > LARGEST:
        raise InputError(Message("units.too_large", given=_quote(given)))
    value = variable.read(str(given))
    if value and not SMALLEST <= abs(value) <= LARGEST:
        raise InputError(Message("units.too_large", given=_quote(given)))
    return int(value) if variable.whole else value


def _vector(item: Key, given: object, field: str) -> tuple[float, ...]:
    if not isinstance(given, list | tuple) or len(given) != len(item.choices):
        example = ", ".join([f'"0 {display.unit_text(item.variable.unit)}"'] * len(item.choices))
        raise InputError(Message("design.not_a_vector", axes=item.choices, example=example))
    values = []
    problems: list[tuple[str, Message]] = []
    for axis, entry in zip(item.choices, given, strict=True):
        try:
            values.append(_number(item.variable, entry))
        except InputError as error:
            problems.extend(error.at(f"{field}.{axis}").problems)
    if problems:
        raise InputError(*problems)
    return tuple(values)


def _either(item: Key, given: object, field: str) -> units.Quantity:
    for variable in (item.variable, *item.others):
        try:
            return units.Quantity(_number(variable, given), variable.unit)
        except InputError as error:
            if error.problems[0][1].key not in ("units.wrong_kind", "units.no_unit_wanted"):
                raise
    raise InputError(Message(f"design.not_a_{field.rpartition('.')[2]}", given=_quote(given)))


def _listed(given: object) -> Sequence[object]:
    return given if isinstance(given, list | tuple) else [given]


def _matching(choices: tuple[str, ...], given: object) -> str | None:
    typed = plain(_quote(given)).replace("-", "")
    return next((name for name in choices if typed == name.lower().replace("-", "")), None)


def _choice(choices: tuple[str, ...], given: object) -> str:
    if name := _matching(choices, given) or labeled_choice(_quote(given), choices):
        return name
    raise InputError(near_choices(_quote(given), choices))


def _during(choices: tuple[str, ...], given: object) -> str | tuple[str, ...]:
    """One word or a list. A word that is no choice may name a step, which only the whole design tells."""
    if not 0 < len(_listed(given)) <= limits.STEPS:
        raise InputError(Message("design.no_during", most=limits.STEPS))
    words = [_matching(choices, entry) or _text(entry) for entry in _listed(given)]
    return tuple(dict.fromkeys(words)) if isinstance(given, list | tuple) else words[0]


def _text(given: object) -> str:
    if not isinstance(given, str):
        raise InputError(Message("design.not_text"))
    if len(given) > limits.TEXT_LENGTH:
        raise InputError(Message("design.too_long", most=limits.TEXT_LENGTH))
    # Control characters could drive a terminal, and neither they nor non-characters can stand in a Word file.
    if found := re.search("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", given):
        raise InputError(Message("design.control_character", code=f"U+{ord(found[0]):04X}"))
    return given
