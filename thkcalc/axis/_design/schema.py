"""How the keys of a design file are declared, and what people call them."""

import dataclasses
import math
import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, Literal, NamedTuple

from thkcalc._core.messages import Message, area
from thkcalc.units import Variable

Kind = Literal[
    "number", "vector", "either", "choice", "choices", "during", "flag", "text", "names", "part", "table",
    "tables",
]  # fmt: skip
Problem = tuple[str, Message]


class Key(NamedTuple):
    """What one key takes. `choices` holds a vector's axes, or the one kind of part that is wanted.

    A key of the kind `either` takes a quantity as `variable` declares it, or as one of `others` does.
    """

    kind: Kind
    variable: Variable = Variable("", "")
    choices: tuple[str, ...] = ()
    table: type | None = None
    required: bool = False
    most: int = 0
    others: tuple[Variable, ...] = ()


class Input(NamedTuple):
    """One value of a design: its place (`mass[2].at`), its label, how it was typed, and how it was read."""

    field: str
    label: Message
    typed: Any
    value: Any
    unit: str


def key(kind: Kind, **details: Any) -> Any:
    """Declare a field of a section. A key that the file leaves out is None, or empty if it is a list."""
    default = () if kind in ("tables", "choices", "names") else None
    return dataclasses.field(default=default, metadata={"key": Key(kind, **details)})


def number(unit: str = "", *, required: bool = False, **limits: Any) -> Any:
    return key("number", variable=Variable("", "", unit, **limits), required=required)


def either(variable: Variable, *others: Variable, required: bool = False) -> Any:
    return key("either", variable=variable, others=others, required=required)


def vector(unit: str, axes: str = "xyz", *, required: bool = False) -> Any:
    return key(
        "vector", variable=Variable("", "", unit, low=-math.inf), choices=tuple(axes), required=required
    )


def choice(*choices: str) -> Any:
    return key("choice", choices=choices)


@cache
def keys(section: type) -> Mapping[str, Key]:
    """The keys of a section. Each variable takes its key's name, which tells it a lead from a diameter."""
    found = {field.name: field.metadata["key"] for field in dataclasses.fields(section) if field.metadata}
    return {
        name: item._replace(variable=dataclasses.replace(item.variable, name=name))
        for name, item in found.items()
    }


def all_keys(section: type, prefix: str = "") -> Iterator[tuple[str, Key]]:
    """Every key below `section` with its dotted path, each table before its contents."""
    for name, item in keys(section).items():
        yield prefix + name, item
        if item.table:
            yield from all_keys(item.table, f"{prefix}{name}.")


def label(path: str) -> Message:
    """A key's name for people: its own if it has one, else that of the formulas' quantity."""
    *sections, name = re.sub(r"\[\d+\]", "", path).split(".")
    for entry in ("_".join([*sections, name]), name):
        if f"key_{entry}" in area("design"):
            return Message(f"design.key_{entry}")
    return Message(f"symbols.{name}")


def choice_label(name: str) -> Message:
    return Message("design.choice_" + name.lower().replace("-", "_"))


def lacking(section: str, **values: object) -> Message | None:
    """Ask for those of `values` that are None, as keys of `section`."""
    fields = [f"{section}.{name}" for name, value in values.items() if value is None]
    named = [Message("checks.named_key", label=label(field), field=field) for field in fields]
    return Message("checks.give", keys=named) if fields else None
