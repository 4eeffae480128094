"""A notebook's source: its cells, its place in the handbook, and its translations."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from handbook import source
from handbook.config import ROOT, BuildError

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

    @property
    def pieces(self) -> list[dict[str, Cell]]:
        """The cells that are shown, by language: an English cell together with the translations after it."""
        pieces: list[dict[str, Cell]] = []
        for cell in self.cells:
            lang = cell.options.get("lang", "en")
            if cell.kind == "raw":
                continue
            if lang == "en":
                pieces.append({"en": cell})
            elif pieces and "lang" in pieces[-1]["en"].options and lang not in pieces[-1]:
                pieces[-1][lang] = cell
            else:
                raise BuildError(f'{self.file.name}: a cell in {lang} has no lang="en" cell before it')
        return pieces

    def shown(self, lang: str) -> list[Cell]:
        """The cells of one language's edition, in English where there is no translation."""
        return [piece.get(lang, piece["en"]) for piece in self.pieces]

    def prose(self, lang: str) -> str:
        return "\n\n".join(cell.text for cell in self.shown(lang) if "lang" in cell.options)

    def title(self, lang: str) -> str:
        found = source.headings(self.prose(lang))
        if not found:
            raise BuildError(f"{self.file.name} has no title in {lang}")
        return found[0][2]

    @property
    def label_rows(self) -> list[dict[str, str]]:
        """Each line of the labels cell, by language. The cell names its columns: `labels="en | de"`."""
        rows = []
        for cell in self.cells:
            if "labels" not in cell.options:
                continue
            columns = str(cell.options["labels"]).split(" | ")
            if columns[0] != "en":
                raise BuildError(f'{self.file.name}: name the columns, as in labels="en | zh-Hans"')
            for line in filter(str.strip, cell.text.splitlines()):
                texts = [text.strip() for text in line.split(" | ")]
                if len(texts) != len(columns):
                    raise BuildError(f"{self.file.name}: the label {texts[0]!r} needs {' | '.join(columns)}")
                rows.append(dict(zip(columns, texts, strict=True)))
        return rows

    def labels(self, lang: str) -> dict[str, str]:
        """The translations of the English in plots and output."""
        return {row["en"]: row.get(lang, row["en"]) for row in self.label_rows}


def read(file: Path) -> Notebook:
    return _parse(file, file.read_text("utf-8"))


@cache
def _parse(file: Path, text: str) -> Notebook:
    import jupytext

    cells = []
    for cell in jupytext.reads(text, fmt="py:percent").cells:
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
