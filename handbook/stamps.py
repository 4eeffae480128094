"""Stamps, which record the English text that a translation was made from."""

import hashlib
import re
from fnmatch import fnmatchcase

from handbook import notebook, source
from handbook.config import DOCS, BuildError
from thkcalc._core.messages import LANGUAGES

TRANSLATIONS = LANGUAGES[1:]


def page_paths(lang: str = "en") -> list[str]:
    """The path of every written page of an edition."""
    return sorted(
        file.relative_to(DOCS / lang).with_suffix("").as_posix() for file in (DOCS / lang).rglob("*.md")
    )


def matches(path: str, patterns: list[str]) -> bool:
    """Whether a pattern such as `bnk/*` names the page `path`."""
    return any(fnmatchcase(path, pattern.removesuffix(".md")) for pattern in patterns)


def digest(english: str) -> str:
    """The stamp of an English text. Rewrapping its lines does not change it."""
    return "en-" + hashlib.sha256(" ".join(english.split()).encode()).hexdigest()[:12]


def page_fault(path: str, lang: str) -> str:
    """Why a page's translation is not up to date, or "" if it is."""
    file = DOCS / lang / f"{path}.md"
    if not file.exists():
        return f"docs/{lang}/{path}.md is missing"
    english = (DOCS / "en" / f"{path}.md").read_text("utf-8")
    return _compare(source.split(file.read_text("utf-8"))[0].get("translates"), english, path)


def notebook_fault(book: notebook.Notebook) -> str:
    """Why a notebook's translations are not up to date, or "" if they are."""
    prose = [piece for piece in book.pieces if "lang" in piece["en"].options]
    if not prose or any(set(piece) != set(LANGUAGES) for piece in prose):
        return f"in {book.file.name}, each piece of prose needs a cell for {', '.join(LANGUAGES)}"
    return _compare(book.cells[0].options.get("translates"), book.prose("en"), book.path)


def _compare(found: object, english: str, path: str) -> str:
    if found == digest(english):
        return ""
    command = f"python -m thkcalc.handbook stamp {path}"
    return f"the English of {path} has changed: update its translations, then run `{command}`"


def stamp(patterns: list[str]) -> list[str]:
    """Mark the translations of the named pages and notebooks as up to date, and list them."""
    books = notebook.read_all()
    paths = page_paths()
    for pattern in patterns:
        if not any(matches(path, [pattern]) for path in [*paths, *(book.path for book in books)]):
            raise BuildError(
                f"no page is called {pattern}. Give a path such as bnk/index or examples/bnk0801."
            )
    done = []
    for path in (path for path in paths if matches(path, patterns)):
        mark = digest((DOCS / "en" / f"{path}.md").read_text("utf-8"))
        for file in (DOCS / lang / f"{path}.md" for lang in TRANSLATIONS):
            if file.exists():
                meta, body = source.split(file.read_text("utf-8"))
                file.write_text(source.join(meta | {"translates": mark}, body), "utf-8", newline="\n")
                done.append(file.relative_to(DOCS.parent).as_posix())
    for book in (book for book in books if matches(book.path, patterns)):
        text = re.sub(r' translates="[^"]*"', "", book.file.read_text("utf-8"), count=1)
        text = re.sub(r"(?m)^# %%.*", rf'\g<0> translates="{digest(book.prose("en"))}"', text, count=1)
        book.file.write_text(text, "utf-8", newline="\n")
        done.append(f"notebooks/{book.file.name}")
    return done
