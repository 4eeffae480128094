"""A guide series' `series.toml`, whose keys `catalog/README.md` describes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache, cached_property

from thkcalc._core.messages import Message
from thkcalc._io.catalog import declaration, table, table_names, wording
from thkcalc.parts._series import folders_with


@dataclass(frozen=True)
class BlockType:
    """How a block type is described, and what follows the size in the names of the rows that it shares."""

    style: str = ""
    length: str = "standard"
    group: str = ""
    length_group: str = ""
    seal_resistance_inferred: bool = False


@dataclass(frozen=True)
class Rule:
    """A note or a refusal, for the numbers that meet all of its conditions."""

    message: str
    symbols: Sequence[str] = ()
    together_with: Sequence[str] = ()
    models: Sequence[str] = ("*",)
    except_models: Sequence[str] = ()

    def applies(self, model: str, symbols: Sequence[str]) -> bool:
        for wanted in (self.symbols, self.together_with):
            if wanted and not any(symbol in symbols for symbol in wanted):
                return False
        if any(fnmatchcase(model, pattern) for pattern in self.except_models):
            return False
        return any(fnmatchcase(model, pattern) for pattern in self.models)


@dataclass(frozen=True, eq=False)
class Series:
    """One series of guides."""

    folder: str
    prefix: str
    block_types: Mapping[str, BlockType]
    notes: Sequence[Rule]
    refusals: Sequence[Rule]
    symbols: Sequence[str] = ()
    side_nipple_seals: Sequence[str] = ()
    grease: str = ""
    count_first: bool = False
    stainless_only: Sequence[int] = ()
    y_is_standard: Mapping[str, bool] = field(default_factory=dict)
    lacking: Mapping[str, Sequence[str]] = field(default_factory=dict)

    def lists(self, symbol: str, model: str) -> bool:
        """Whether its catalog gives this model this option."""
        lacking = any(fnmatchcase(model, pattern) for pattern in self.lacking.get(symbol, ()))
        return symbol in self.symbols and not lacking

    @cached_property
    def _tables(self) -> set[str]:
        return set(table_names(self.folder))

    def name(self, stem: str) -> str:
        """The full name of one of its tables: `hdr/blocks` for `blocks`."""
        return f"{self.folder}/{stem}"

    def has(self, stem: str) -> bool:
        return self.name(stem) in self._tables

    def message(self, entry: str, /, **args: object) -> Message:
        """Its own wording of `entry`, or else the wording that all guides share."""
        return wording(self.folder, entry, **args)


@cache
def series_in(folder: str) -> Series:
    """The series of one folder. A misspelled key in its declaration raises TypeError."""
    declared = dict(declaration(folder))
    del declared["grammar"]
    (prefix,) = declared.pop("prefixes")
    block_types = {row["block_type"].text: BlockType() for row in table(f"{folder}/blocks").rows}
    for name, keys in declared.pop("block_types", {}).items():
        block_types[name] = BlockType(**keys)
    notes = [Rule(**keys) for keys in declared.pop("notes", ())]
    refusals = [Rule(**keys) for keys in declared.pop("refusals", ())]
    return Series(folder, prefix, block_types, notes, refusals, **declared)


def prefixes() -> list[str]:
    """The prefix of each series of guides."""
    return [prefix for folder in folders_with("guides") for prefix in declaration(folder)["prefixes"]]
