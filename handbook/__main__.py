"""Commands for working on the handbook. The site itself is built by `python -m mkdocs build --strict`."""

import argparse
import importlib.util
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from handbook import authoring, browser, engine, gaps, notebook, publish, stamps
from handbook.config import ROOT, BuildError
from handbook.stage import stage
from thkcalc._core.messages import LANGUAGES


def _need(module: str, extra: str) -> None:
    if importlib.util.find_spec(module) is None:
        raise BuildError(
            f'{module} is not installed. Run: python -m pip install -c constraints.txt -e ".[{extra}]"'
        )


def _pages(staged: Path, lang: str) -> list[str]:
    docs = staged / lang / "docs"
    return sorted(file.relative_to(docs).with_suffix("").as_posix() for file in docs.rglob("*.md"))


def _stage(folder: Path) -> None:
    if faults := stage(folder):
        raise BuildError("\n".join(faults))


def _preview(pages: list[str], out: Path, lang: list[str] | None, shots: str) -> None:
    languages, views = lang or LANGUAGES, [view for view in shots.split(",") if view]
    if not set(views) <= set(browser.VIEWS):
        raise BuildError(f"--shots takes any of {','.join(browser.VIEWS)}")
    with tempfile.TemporaryDirectory() as folder:
        staged = Path(folder)
        faults = stage(staged, languages, pages)
        built = [(path, each) for each in languages for path in _pages(staged, each)]
        if not built:
            raise BuildError("\n".join([*faults, f"no page was built for {' '.join(pages)}"]))
        for each, process in [(each, engine.start(staged, each, strict=False)) for each in languages]:
            if process.wait():
                raise BuildError("\n".join([*faults, engine.log(staged, each)]))
            # Links to the pages that were left out are no fault here.
            lines = [line for line in engine.log(staged, each).splitlines() if line.startswith("WARNING")]
            faults += [
                f"{each}: {line}" for line in lines if "*" in pages or "is not found among" not in line
            ]
        engine.assemble(staged, languages, out)
    print(f"{len(built)} pages in {out}")
    if views:
        print(*browser.photograph(out, built, views), sep="\n")
    if faults:
        raise BuildError("\n".join(faults))


def _serve(folder: Path) -> None:
    if not (folder / "index.html").exists():
        raise BuildError(f"{folder} holds no built site. Build it first: python -m mkdocs build --strict")
    with browser.serve(folder) as address:
        print(f"Open {address} in a browser. Ctrl+C stops.", flush=True)
        while True:
            time.sleep(1)


def _zensical() -> None:
    _need("zensical", "zensical")
    staged, site = ROOT / "build" / "zensical-staged", ROOT / "build" / "zensical"
    for folder in (staged, site):
        shutil.rmtree(folder, ignore_errors=True)
    _stage(staged)
    for lang in LANGUAGES:
        if engine.start(staged, lang, "zensical").wait():
            raise BuildError(engine.log(staged, lang))
    engine.assemble(staged, LANGUAGES, site)
    wanted = [browser.address(path, lang) for lang in LANGUAGES for path in _pages(staged, lang)]
    if missing := [page for page in wanted if not (site / page / "index.html").exists()]:
        raise BuildError(f"Zensical did not build {', '.join(missing)}")
    print(f"Zensical built all {len(wanted)} pages in {site}")


def _notebook(name: str, lang: str, write_only: bool) -> None:
    books = {book.name: book for book in notebook.read_all()}
    if name not in books:
        raise BuildError(f"no notebook is called {name!r}. There are: {', '.join(books)}")
    file = ROOT / "build" / "notebooks" / lang / f"{name}.ipynb"
    if file.exists():
        print(f"Keeping your copy, {file}. Delete it to start afresh.")
    else:
        authoring.load_content()
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(publish.as_ipynb(books[name], lang), "utf-8")
        print(file)
    if not write_only:
        _need("jupyterlab", "lab")
        subprocess.run([sys.executable, "-m", "jupyterlab", file.name], cwd=file.parent)


def _stamp(pages: list[str]) -> None:
    print(*stamps.stamp(pages), sep="\n")


def _gaps(lang: str) -> None:
    print("\n".join(gaps.find(lang)) or f"{lang} lacks nothing")


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m thkcalc.handbook", description=__doc__)
    commands = parser.add_subparsers(required=True)

    command = commands.add_parser("preview", help="build some pages, going on past faults")
    command.set_defaults(run=_preview)
    command.add_argument("pages", nargs="+", help='paths such as bnk/index or "examples/*"')
    command.add_argument("--out", type=Path, default=ROOT / "build" / "preview")
    command.add_argument("--lang", choices=LANGUAGES, action="append", help="default: all")
    command.add_argument("--shots", default="", help="screenshots to take: any of desktop,phone,dark")

    command = commands.add_parser("serve", help="serve a built site to this computer alone")
    command.set_defaults(run=_serve)
    command.add_argument("folder", nargs="?", type=Path, default=ROOT / "site")

    command = commands.add_parser("stamp", help="mark translations as up to date")
    command.set_defaults(run=_stamp)
    command.add_argument("pages", nargs="+")

    command = commands.add_parser("gaps", help="list what a language still shows in English")
    command.set_defaults(run=_gaps)
    command.add_argument("lang", choices=LANGUAGES)

    command = commands.add_parser("notebook", help="open a copy of a notebook in JupyterLab")
    command.set_defaults(run=_notebook)
    command.add_argument("name")
    command.add_argument("--lang", choices=LANGUAGES, default="en")
    command.add_argument(
        "--write-only", action="store_true", help="write the .ipynb file, and do not open it"
    )

    command = commands.add_parser("stage", help="write plain Markdown and a configuration for each edition")
    command.set_defaults(run=_stage)
    command.add_argument("folder", type=lambda text: Path(text).resolve(), help="an empty folder")

    commands.add_parser("zensical", help="build the site with Zensical").set_defaults(run=_zensical)

    arguments = vars(parser.parse_args(argv))
    try:
        arguments.pop("run")(**arguments)
    except BuildError as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main())
