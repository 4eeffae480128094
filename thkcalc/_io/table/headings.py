"""Which column a heading stands for, and the unit that it states."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from thkcalc._core.messages import LANGUAGES, InputError
from thkcalc._io.table.grid import letters
from thkcalc.units import Variable, converter, is_unit, plain

_LONGEST = 200
_BRACKETS = re.compile(r"(.*\S) *[\[(【]([^][()【】]*)[\])】]", re.DOTALL)
_BEFORE_UNIT = re.compile(r" in |[ _/]+|(?<=[\u3400-\u9fff])")
_LOAD = "载荷 載荷 负荷 負荷 荷载 荷重 负载 負載"
# What people call a quantity, besides its name and its labels.
_ALSO_CALLED = {
    "load": f"{_LOAD} block_load",
    "axial_load": f"{_LOAD} load axial_force 轴向力 軸向力 轴向负荷 轴向负载 軸向負載 軸向荷重",
    "dynamic_rating": "dynamic_load_rating basic_dynamic_load_rating 额定动载荷 額定動負荷 動額定負荷",
    "static_rating": "static_load_rating basic_static_load_rating 额定静载荷 額定靜負荷 靜額定負荷",
    "torque": "扭矩 转矩 轉矩 扭力",
    "distance": "travel 距离 距離 移动距离 移動距離",
    "position": "位置",
    "time": "duration time_stamp elapsed_time 时长 時長 持续时间 持續時間 时刻 時刻",
    "speed": "速度",
    "rotational_speed": "转速 轉速",
    "share": "time_share 比例 占比 佔比 时间比例 時間比例 时间占比 時間佔比",
}


class Column(NamedTuple):
    """The column of one input.

    Attributes:
        place: How many columns stand before it.
        name: The input's name.
        unit: The unit in its heading.
        exact: Whether the heading is just the name or a label, with any unit in brackets. Such a column
            outranks one that is recognized less surely.
        stands_in: Whether the heading names the input's stand-in.
    """

    place: int
    name: str
    unit: str
    exact: bool = True
    stands_in: bool = False


def heading(name: str, variable: Variable) -> str:
    """The heading that a column of `variable` has in its working unit."""
    return f"{name} [{variable.unit}]" if variable.unit else name


def key(text: str) -> str:
    """A name without its case, spaces and hyphens."""
    return re.sub(r"[\s_-]+", "", unicodedata.normalize("NFKC", plain(text)).casefold())


def fits(unit: str, variable: Variable) -> bool:
    """Whether `unit` is of the variable's kind."""
    try:
        return bool(unit and converter(variable.unmarked(unit), variable.unit))
    except InputError:
        return False


def is_numeric(cell: str) -> bool:
    return bool(re.match(r"[-+]? ?[.,]?[0-9]", plain(cell[:20])))


def splits(cell: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to see a heading as a name and a unit, and whether it is whole or has the unit in brackets."""
    text = plain(cell)
    yield text, "", True
    if found := _BRACKETS.fullmatch(text):
        unit = found[2].strip()
        yield found[1].rstrip("/ "), "" if unit in ("-", "1") else unit, True
    elif "\t" not in cell:  # or it is two cells of a file that tabs separate
        for gap in _BEFORE_UNIT.finditer(text, max(1, len(text) - 20)):
            rest = text[gap.end() :].replace("_per_", "/")
            for unit in dict.fromkeys([rest.replace("_", "/"), rest.replace("_", "*")]):
                if unit and is_unit(unit):
                    yield text[: gap.start()], unit, False


class Names:
    """The columns that a reader looks for.

    Args:
        variables: The columns of quantities, by name.
        texts: The columns of text, each with the other headings that it may have.
        stand_ins: For some of the variables, another quantity that their column may hold.
        chosen: For some of the names, the heading or the letter that the user gave, with a unit or without.
    """

    def __init__(
        self,
        variables: Mapping[str, Variable],
        texts: Mapping[str, Collection[str]] | None = None,
        *,
        stand_ins: Mapping[str, Variable] | None = None,
        chosen: Mapping[str, str] | None = None,
    ) -> None:
        self.variables, self.stand_ins, self.chosen = variables, stand_ins or {}, chosen or {}
        texts = texts or {}
        labels = {name: _labels(variable) for name, variable in variables.items()}
        self._exact = _unshared({**labels, **texts}) | {key(name): name for name in (*variables, *texts)}
        self._loose = _unshared({name: _wordings(name, item) for name, item in variables.items()})
        self._standing = _unshared({name: _wordings("", item) for name, item in self.stand_ins.items()})

    def columns(self, cells: Sequence[str]) -> list[Column]:
        """The columns that `cells` name, if they are the header."""
        chosen = [column for name in self.chosen for column in self._chosen(name, cells)]
        found = [
            column
            for place, cell in enumerate(cells)
            if len(cell) <= _LONGEST
            and (column := self._column(place, cell))
            and column.name not in self.chosen
            and all(place != taken.place for taken in chosen)
        ]
        best: dict[str, tuple[bool, bool]] = {}
        for column in found:
            best[column.name] = max(best.get(column.name, (False, False)), _rank(column))
        return sorted(chosen + [column for column in found if _rank(column) == best[column.name]])

    def _fits(self, unit: str, name: str) -> bool:
        return any(fits(unit, kinds[name]) for kinds in (self.variables, self.stand_ins) if name in kinds)

    def _column(self, place: int, cell: str) -> Column | None:
        for stem, unit, sure in splits(cell):
            word = key(stem)
            if sure and word in self._exact:
                name = self._exact[word]
                is_symbol = name in self.variables and key(unit) == key(self.variables[name].symbol)
                if is_symbol and not self._fits(unit, name):  # Load (P)
                    return Column(place, name, "", exact=False)
                return Column(place, name, unit)
            word = re.sub(r"[(),]", "", word)
            own = self._exact.get(word) or self._loose.get(word)
            if (name := own or self._standing.get(word, "")) and (sure or self._fits(unit, name)):
                return Column(place, name, unit, exact=False, stands_in=not own)
        return None

    def _chosen(self, name: str, cells: Sequence[str]) -> list[Column]:
        """The columns with the heading that the user gave, or else the one with that letter."""
        wish, wished_unit = self._stem(self.chosen[name], name)
        stems = [self._stem(cell[:_LONGEST], name) for cell in cells]
        places = [place for place, (stem, _) in enumerate(stems) if key(stem) == key(wish)]
        by_heading = bool(places)
        unsplit = len(cells) == 1 and re.search(r"[,;\t|，]", cells[0])
        if not by_heading and not unsplit and not any(map(is_numeric, cells)):
            places = [place for place in range(len(cells)) if letters(place) == wish.upper()]
        columns = []
        for place in places:
            stem, unit = stems[place]
            if not (unit and wished_unit) or key(unit) == key(wished_unit):
                stands_in = self._standing.get(key(stem)) == name
                columns.append(Column(place, name, unit or wished_unit, by_heading, stands_in))
        return columns

    def _stem(self, text: str, name: str) -> tuple[str, str]:
        """A heading's name and unit. What stands in brackets is its unit, even if that will be refused."""
        for stem, unit, sure in splits(text):
            if unit and (sure or self._fits(unit, name)):
                return stem, unit
        return plain(text), ""


def _rank(column: Column) -> tuple[bool, bool]:
    return column.exact, not column.stands_in


def _labels(variable: Variable) -> list[str]:
    labels = [variable.name]
    try:
        return labels + [variable.label.text(lang) for lang in LANGUAGES]
    except KeyError:  # a quantity that no formula has
        return labels


def _wordings(name: str, variable: Variable) -> list[str]:
    """Whatever a quantity is called, alone and with its symbol: `Load P`."""
    others = f"{name} {_ALSO_CALLED.get(name, '')} {_ALSO_CALLED.get(variable.name, '')}"
    words = [*_labels(variable), *others.split()]
    symbols = [variable.symbol, *(["F", "P"] if variable.unit == "N" else [])]
    return words + [text for word in words for sign in symbols for text in (word + sign, sign + word)]


def _unshared(words: Mapping[str, Collection[str]]) -> dict[str, str]:
    """The name that each word stands for, unless two names share it."""
    meanings: dict[str, set[str]] = {}
    for name, its_words in words.items():
        for word in its_words:
            meanings.setdefault(key(word), set()).add(name)
    return {word: names.pop() for word, names in meanings.items() if len(names) == 1}
