"""A notebook's source: its cells, its place in the handbook, and its translations."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import jupytext

from handbook import source
from handbook.config import ROOT, BuildError
from thkcalc._core.messages import LANGUAGES

FOLDER = ROOT / "notebooks"
SECTIONS = ("examples", "derivations")
_PIN = re.compile(r"^[ \t]*# ?> ?(.*)\n?", re.MULTILINE)


@dataclass(frozen=True)
class Cell:
    """A cell. For code, `text` is without the `# >` lines, which are in `pins`."""

    kind: str
    text: str
    options: dict[str, Any]
    pins: tuple[str, ...] = ()


@dataclass(frozen=True)
class Notebook:
    file: Path
    cells: tuple[Cell, ...]

    @property
    def name(self) -> str:
        return self.file.stem

    @property
    def section(self) -> str:
        return str(self.cells[0].options["section"])

    @property
    def path(self) -> str:
        """The path of its page."""
        return f"{self.section}/{self.name}"

    @property
    def code(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.kind == "code"]

    def shown(self, lang: str) -> list[Cell]:
        """The cells of one language's edition."""
        return [cell for cell in self.cells if cell.kind != "raw" and cell.options.get("lang", lang) == lang]

    def prose(self, lang: str) -> str:
        return "\n\n".join(cell.text for cell in self.cells if cell.options.get("lang") == lang)

    def title(self, lang: str) -> str:
        found = source.headings(self.prose(lang))
        if not found:
            raise BuildError(f"{self.file.name} has no title in {lang}")
        return found[0][2]

    def labels(self, lang: str) -> dict[str, str]:
        """The translations of the English in plots and output."""
        lines = [line for cell in self.cells if cell.options.get("labels") for line in cell.text.splitlines()]
        rows = [[part.strip() for part in line.split(" | ")] for line in lines if line.strip()]
        for row in rows:
            if len(row) != len(LANGUAGES):
                raise BuildError(f"{self.file.name}: the label {row[0]!r} needs {' | '.join(LANGUAGES)}")
        return {row[0]: row[LANGUAGES.index(lang)] for row in rows}


def read(file: Path) -> Notebook:
    cells = []
    for cell in jupytext.reads(file.read_text("utf-8"), fmt="py:percent").cells:
        if cell.cell_type == "code":
            pins = tuple(pin.strip() for pin in _PIN.findall(cell.source) if pin.strip())
            cells.append(Cell("code", _PIN.sub("", cell.source).strip(), cell.metadata, pins))
        else:
            cells.append(Cell(cell.cell_type, cell.source, cell.metadata))
    if not cells or cells[0].options.get("section") not in SECTIONS:
        raise BuildError(f'{file.name}: the first cell needs section="examples" or section="derivations"')
    return Notebook(file, tuple(cells))


def read_all() -> list[Notebook]:
    """Every notebook, in the order of the navigation."""
    found = [read(file) for file in FOLDER.glob("*.py")]
    return sorted(found, key=lambda notebook: (notebook.cells[0].options.get("order", 1000), notebook.name))
