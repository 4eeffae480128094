"""What a language lacks. Readers get English there, so nothing fails but the tests."""

from collections.abc import Iterator

from handbook import notebook, stamps, terms
from handbook.config import DOCS, ROOT
from thkcalc._core.messages import FOLDERS, own_wording


def find(lang: str) -> Iterator[str]:
    """One line for each file that is missing, or that lacks something in `lang`."""
    for file, lacking in _lacking(lang):
        if not (ROOT / file).exists():
            yield f"{file} is missing"
        elif lacking:
            yield f"{file} lacks {lang} for: {', '.join(lacking)}"


def _lacking(lang: str) -> Iterator[tuple[str, list[str]]]:
    """Each file that should hold text in `lang`, and the entries that it does not hold."""
    for folder in FOLDERS:
        for english in sorted(folder.glob("en/*.toml")):
            own = own_wording(english.stem, lang)
            file = (folder / lang / english.name).resolve().relative_to(ROOT).as_posix()
            yield file, [key for key in own_wording(english.stem, "en") if key not in own]
    for path in stamps.page_paths():
        yield f"{DOCS.name}/{lang}/{path}.md", []
    for book in notebook.read_all():
        prose = [piece for piece in book.pieces if "lang" in piece["en"].options]
        cells = [f"prose {number}" for number, piece in enumerate(prose, 1) if lang not in piece]
        labels = ["the labels"] if any(lang not in row for row in book.label_rows) else []
        yield f"notebooks/{book.file.name}", cells + labels
    entries = terms.read().items()
    lacking = [key for key, entry in entries if lang not in entry or lang not in entry["definition"]]
    yield "docs/glossary.toml", lacking
