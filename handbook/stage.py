"""Turns the sources into plain Markdown and a configuration for each edition, which any engine can build.

The staged folder holds `<lang>/mkdocs.yml`, `<lang>/docs/`, and `shared/` for the root of the site.
"""

import re
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path, PurePosixPath

import yaml

from handbook import authoring, config, notebook, publish, search, source, stamps
from handbook.authoring import Page
from handbook.config import DOCS, BuildError
from handbook.execute import execute_all
from handbook.kernel import Outputs
from thkcalc._core.messages import LANGUAGES


@dataclass
class _Job:
    """What is being staged, and the faults found so far. One fault does not hide the next."""

    only: list[str]
    faults: list[str] = field(default_factory=list)
    executed: list[tuple[notebook.Notebook, Outputs]] = field(default_factory=list)

    @contextmanager
    def noting(self, place: str) -> Iterator[None]:
        try:
            yield
        except BuildError as error:
            self.faults.append(f"{place}: {error}")
        except Exception as error:
            self.faults.append(f"{place}: {type(error).__name__}: {error}")


def _sources(job: _Job, lang: str) -> dict[str, str]:
    """The text of each file of an edition, in the order of the navigation."""
    files = {
        f"{path}.md": (DOCS / each / f"{path}.md").read_text("utf-8")
        for each in ("en", lang)  # A page that is not translated is shown in English.
        for path in stamps.page_paths(each)
    }
    for maker in authoring.PAGE_MAKERS:
        with job.noting(maker.__module__):
            files |= {
                name if PurePosixPath(name).suffix else f"{name}.md": text
                for name, text in maker(lang).items()
            }
    files = {name: text for name, text in files.items() if stamps.matches(name.removesuffix(".md"), job.only)}
    for book, outputs in job.executed:
        with job.noting(f"notebooks/{book.file.name}"):
            files[f"{book.path}.md"] = publish.as_page(book, outputs, lang)
            files[f"{book.path}.ipynb"] = publish.as_ipynb(book, lang)
    return files


def _page(job: _Job, page: Page, text: str, english: str) -> str:
    place = f"{page.lang}/{page.path}"
    meta, body = source.split(text)
    original = source.split(english)[1]
    with job.noting(place):
        body = source.with_code(body, original)
    with job.noting(place):
        body = source.with_anchors(body, original)
    faults: list[str] = []
    body = authoring.expand(body, page, faults)
    job.faults += [f"{place}: {fault}" for fault in faults]
    prose = re.sub(r"(?s)(`+).*?\1", "", body)
    meta.pop("translates", None)
    meta["scripts"] = [*meta.get("scripts", []), *page.scripts]
    meta["styles"] = [*meta.get("styles", []), *page.styles]
    meta["math"] = page.typeset or bool(re.search(r"\$|\\[(\[]|arithmatex", prose))
    return source.join(meta, body)


def _edition(job: _Job, folder: Path, lang: str, english: dict[str, str]) -> None:
    files = english if lang == "en" else _sources(job, lang)
    job.faults += [f"{lang}/{name}: there is no English page" for name in files if name not in english]
    shutil.copytree(DOCS / "theme", folder / "theme")
    (folder / "docs").mkdir()
    for name, text in files.items():
        with job.noting(f"{lang}/{name}"):
            if name.endswith(".md"):
                text = _page(job, Page(name.removesuffix(".md"), lang), text, english.get(name, text))
            (folder / "docs" / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / "docs" / name).write_text(text, "utf-8")
    if lang.startswith("zh"):
        (folder / "words.txt").write_text(search.dictionary(lang), "utf-8")
    settings = config.edition(lang, [name for name in files if name.endswith(".md")], folder)
    (folder / "mkdocs.yml").write_text(yaml.safe_dump(settings, sort_keys=False), "utf-8")


def stage(folder: Path, languages: Sequence[str] = LANGUAGES, only: Sequence[str] = ("*",)) -> list[str]:
    """Stage the pages that match `only` in the empty `folder`, and return the faults found."""
    job = _Job(list(only))
    for module in authoring.content_modules():
        with job.noting(module):
            import_module(module)
    books: list[notebook.Notebook] = []
    with job.noting("notebooks"):
        books = [book for book in notebook.read_all() if stamps.matches(book.path, job.only)]
    for book, result in zip(books, execute_all(books), strict=True):
        with job.noting("notebooks"):
            job.executed.append((book, result.result()))
    english = _sources(job, "en")
    for name in config.listed(config.base()["nav"]):
        if name not in english and stamps.matches(name.removesuffix(".md"), job.only):
            job.faults.append(f"en/{name}: it is in the navigation, but does not exist")
    for lang in languages:
        _edition(job, folder / lang, lang, english)
    shutil.copytree(DOCS / "assets", folder / "shared" / "assets")
    written = "".join(file.read_text("utf-8") for file in folder.glob("*/docs/**/*.md"))
    for writer, address in authoring.ASSET_WRITERS.items():
        if "*" in job.only or address in written:
            with job.noting(writer.__module__):
                writer(folder / "shared")
    return list(dict.fromkeys(job.faults))
