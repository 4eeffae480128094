"""The parts of the catalog, grouped as their pages show them."""

import re
from collections import defaultdict
from functools import cache
from typing import Any, NamedTuple

from thkcalc import parts
from thkcalc._core.messages import say
from thkcalc._io import catalog


class Model(NamedTuple):
    """What one page is about: a size of guide or of support unit, or a model of screw or slide.

    Attributes:
        family: `bnk`, `supports`, `slides`, or the folder of a series of guides.
        key: Such as HSR25 or BNK1510. For support units, the size alone.
        members: Its bare blocks, its units, or the one screw or slide.
    """

    family: str
    key: str
    members: tuple[Any, ...]

    @property
    def kind(self) -> str:
        return str(self.members[0].kind)

    @property
    def name(self) -> str:
        return " / ".join(unit.model for unit in self.members) if self.kind == "support" else self.key

    @property
    def path(self) -> str:
        return f"models/support-{self.key}" if self.kind == "support" else f"models/{self.key.lower()}"

    @property
    def folder(self) -> str:
        """Where its series has its tables and its pages."""
        return "bnk" if self.kind == "support" else self.family


def series_and_size(model: str) -> tuple[str, str]:
    """The letters and the digits with which a model starts."""
    letters, digits = re.findall("^([A-Z]+)([0-9]+)", model)[0]
    return letters, digits


@cache
def all_models() -> dict[str, Model]:
    """Every page's subject by its path: family by family, and smallest first."""
    groups: dict[tuple[str, str], list[parts.Part]] = defaultdict(list)
    for model in sorted({screw.model for screw in parts.screws()}):
        groups["bnk", model].append(parts.resolve(model))
    for unit in parts.support_units():
        groups["supports", series_and_size(unit.model)[1]].append(unit)
    for folder in catalog.series_folders():
        if catalog.declaration(folder)["grammar"] == "guides":
            for row in sorted(catalog.table(f"{folder}/blocks").rows, key=lambda row: row["size"].number()):
                model = row["model"].text
                groups[folder, "".join(series_and_size(model))].append(parts.resolve(model))
    for slide in sorted(parts.slides(), key=lambda slide: slide.series):
        groups["slides", slide.model].append(slide)
    models = (Model(family, key, tuple(members)) for (family, key), members in groups.items())
    return {model.path: model for model in models}


def family_title(model: Model, lang: str) -> str:
    return say(f"models.family_{model.kind}", lang, series=model.family.upper())
