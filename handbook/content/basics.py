"""Messages, figures, commands, the list of notebooks, the API reference, and KaTeX."""

import pkgutil
import re
import shutil
from pathlib import Path

import thkcalc
from handbook import notebook, npm
from handbook.authoring import Page, assets, escape, expand, macro
from handbook.config import DOCS, ROOT


@macro
def say(page: Page, key: str, /, **args: object) -> str:
    return escape(page.say(key, **args))


@macro
def figure(page: Page, name: str, caption: str = "") -> str:
    """`docs/figures/<name>.svg`, inline, so that its labels and colors follow the page."""
    text = escape(page.say(caption or f"figures.{name}"))
    svg = re.sub(r"(?s)<\?xml.*?\?>|<!--.*?-->", "", (DOCS / "figures" / f"{name}.svg").read_text("utf-8"))
    svg = re.sub(r"\s*\n\s*", " ", expand(svg, page).strip())
    svg = svg.replace("<svg", f'<svg role="img" aria-label="{text}"', 1)
    return f'<figure class="drawing">{svg}<figcaption>{text}</figcaption></figure>'


@macro
def run(page: Page, command: str, exit: int = 0, lines: int | None = None) -> str:
    """A command and what it prints, after the commands and files that the page shows above it."""
    page.session.catch_up(page.above)
    if page.lang != "en" and "--lang" not in command:
        command += f" --lang {page.lang}"
    printed = page.session.command(command, exit).splitlines()
    if lines is not None and len(printed) > lines:
        printed[lines:] = ["..."]
    return "\n".join(["````console", f"$ {command}", *printed, "````"])


@macro
def notebooks(page: Page, section: str) -> str:
    """A list of links to the notebooks of a section."""
    books = [book for book in notebook.read_all() if book.section == section]
    return "\n".join(f"- [{book.title(page.lang)}]({page.link(book.path)})" for book in books)


@macro
def api(page: Page) -> str:
    """The reference of every public module."""
    found = (module.name for module in pkgutil.iter_modules(thkcalc.__path__))
    names = [f"thkcalc.{name}" for name in found if not name.startswith("_") and name != "handbook"]
    return "\n\n".join(f"::: {name}" for name in ["thkcalc", *names])


@assets
def katex(root: Path) -> None:
    package, target = npm.package("katex"), root / "assets" / "katex"
    shutil.copytree(
        package / "dist" / "fonts", target / "fonts", ignore=shutil.ignore_patterns("*.ttf", "*.woff")
    )
    for file in ("dist/katex.min.js", "dist/katex.min.css", "LICENSE"):
        shutil.copy(package / file, target)


@macro
def install_steps(page: Page, system: str) -> str:
    """The README's commands that install the tools, for `windows` or `unix`. They are written only there."""
    python = {"windows": ".venv\\Scripts\\python", "unix": ".venv/bin/python"}[system]
    lines = (ROOT / "README.md").read_text("utf-8").splitlines()
    install = next(number for number, line in enumerate(lines) if line.startswith(f"{python} -m pip install"))
    return "\n".join(
        ["```text", *lines[install - 1 : install + 1], f"{python} -m mkdocs build --strict", "```"]
    )
