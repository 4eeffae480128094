"""Rows of parts as cells, which the command prints and the calculator sorts."""

from collections.abc import Iterator
from typing import NamedTuple

from thkcalc._core import display
from thkcalc._core.messages import say
from thkcalc.axis._select.ranking import is_old
from thkcalc.axis._select.rows import Row
from thkcalc.axis._select.search import Trial
from thkcalc.parts import Guide, OwnPart, Part

# The columns between the part and its life, each a value of its ratings in this unit.
_VALUES = {
    "screw": {"lead": "mm", "stroke": "mm", "axial_clearance": "mm", "dynamic_rating": "N"},
    "guide": {"height": "mm", "width": "mm", "dynamic_rating": "N"},
    "slide": {"height": "mm", "width": "mm", "dynamic_rating": "N"},
}


class Cell(NamedTuple):
    """A cell's text, and its number if it has one."""

    text: str
    value: float | None = None


def marks(part: Part) -> str:
    """Where a part's data is from, unless it is THK's current catalog."""
    if isinstance(part, OwnPart):
        return say("select.mark_own")
    return say("select.mark_old") if is_old(part) else ""


def lines(row: Row) -> Iterator[dict[str, Cell]]:
    """One line for each part of the row, by column."""
    for trial in row.trials:
        life, governs = Row((trial,)).life, trial.candidate.governing
        cells = {"part": Cell(trial.part.number), "data": Cell(marks(trial.part)), **_values(trial)}
        cells["life"] = Cell("")
        if life and life.capacity:
            text = display.quantity(*life.capacity, "down", 3)
            preloaded = life.id.endswith("preloaded")
            cells["life"] = Cell(
                say("select.preloaded", life=text) if preloaded else text, life.capacity.value
            )
        cells["margin"] = Cell(governs.shown()[2], governs.margin) if governs else Cell("")
        cells["governing"] = Cell(str(governs.title) if governs else "")
        cells["verdict"] = Cell(say(f"checks.status_{trial.candidate.verdict}"))
        if trial.part.kind == "guide":
            cells["shape"] = Cell(str(trial.part.block_shape) if isinstance(trial.part, Guide) else "")
        yield cells


def _values(trial: Trial) -> dict[str, Cell]:
    found = {}
    for name, unit in _VALUES[trial.part.kind].items():
        value = getattr(trial.section.rated, name)
        found[name] = Cell("" if value is None else display.quantity(value, unit, "given"), value)
    return found
