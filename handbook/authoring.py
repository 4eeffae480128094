"""What a module in `content/` builds with: the page, the decorators that register it, and text helpers."""

import pkgutil
import posixpath
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar

import jinja2

from handbook import content, source
from handbook.config import EDITIONS, BuildError
from handbook.session import Session
from thkcalc._core.messages import language, say, set_language

_REFERENCES = {ord(mark): f"&#{ord(mark)};" for mark in "&<>\"'\\`*_[]|$#{}"}

Macro = TypeVar("Macro", bound=Callable[..., object])
Piece = TypeVar("Piece", bound=Callable[..., str])
PageMaker = Callable[[str], Mapping[str, str]]
AssetWriter = Callable[[Path], None]

MACROS: dict[str, Callable[..., object]] = {}
SLOTS: dict[str, list[Callable[..., str]]] = defaultdict(list)
PAGE_MAKERS: list[PageMaker] = []
ASSET_WRITERS: dict[AssetWriter, str] = {}  # each with the text by which a page asks for it
_compile = cache(jinja2.Environment(undefined=jinja2.StrictUndefined).compile_expression)


@dataclass
class Page:
    """The page that is being written.

    Attributes:
        path: Its file in the edition without `.md`, such as `bnk/index`.
        lang: Its language.
        above: Its source, down to the macro call that is being expanded.
        session: Where the commands that it shows are run.
    """

    path: str
    lang: str
    above: str = ""
    session: Session = field(default_factory=Session)
    scripts: list[str] = field(default_factory=list)
    styles: list[str] = field(default_factory=list)
    typeset: bool = False

    @property
    def home(self) -> str:
        """The relative address of this edition's root, for HTML attributes. It ends in a slash."""
        return "../" * len([part for part in self.path.split("/") if part != "index"]) or "./"

    @property
    def root(self) -> str:
        """The relative address of the site's root, where assets are. It ends in a slash."""
        return self.home + ("../" if EDITIONS[self.lang].folder else "")

    def link(self, path: str, anchor: str = "") -> str:
        """The target of a Markdown link to the page `path` of this edition."""
        target = posixpath.relpath(f"{path}.md", posixpath.dirname(self.path) or ".")
        return f"{target}#{anchor}" if anchor else target

    def calculator_link(self, text: str, fragment: str, classes: str = "") -> str:
        """A Markdown link that opens the calculator on `part=…` or `design=…`, which is no anchor."""
        return f'[{escape(text)}]({self.link("calculator")}){{ data-fragment="{fragment}" {classes} }}'

    def say(self, key: str, /, **args: object) -> str:
        """A message in the page's language, as plain text."""
        return say(key, self.lang, **args)

    def script(self, path: str) -> None:
        """Load a module script, given by its path from the site's root."""
        self.scripts = list(dict.fromkeys([*self.scripts, path]))

    def style(self, path: str) -> None:
        """Load a style sheet, given by its path from the site's root."""
        self.styles = list(dict.fromkeys([*self.styles, path]))

    def math(self) -> None:
        """Load KaTeX, as the global `katex`, even if the page shows no math at first."""
        self.typeset = True

    def slot(self, name: str, *args: object) -> str:
        """What other modules add at the place called `name`."""
        return "\n\n".join(piece(self, *args) for piece in SLOTS[name])


def macro(function: Macro) -> Macro:
    """Let pages call `function` by its name. It gets the page as its first argument."""
    name = function.__name__
    if MACROS.setdefault(name, function).__module__ != function.__module__:
        raise BuildError(f"the macro {name} is already defined in {MACROS[name].__module__}")
    return function


def slot(name: str) -> Callable[[Piece], Piece]:
    """Add a function's Markdown wherever a page offers the place called `name`."""

    def register(function: Piece) -> Piece:
        SLOTS[name].append(function)
        return function

    return register


def pages(function: PageMaker) -> PageMaker:
    """Publish what `function(lang)` gives: Markdown by page path, or other text by file name."""
    PAGE_MAKERS.append(function)
    return function


def assets(function: AssetWriter) -> AssetWriter:
    """Have `function(root)` write files under the site's root, once for all editions."""
    return assets_for("")(function)


def assets_for(address: str) -> Callable[[AssetWriter], AssetWriter]:
    """Like `assets`, for slow ones: a preview leaves them out unless one of its pages has `address` in it."""

    def register(function: AssetWriter) -> AssetWriter:
        ASSET_WRITERS[function] = address
        return function

    return register


def content_modules() -> list[str]:
    return [f"{content.__name__}.{module.name}" for module in pkgutil.iter_modules(content.__path__)]


def load_content() -> None:
    for name in content_modules():
        import_module(name)


def evaluate(call: str, page: Page) -> str:
    """The result of one macro call, with the package speaking the page's language."""
    previous = language()
    set_language(page.lang)
    try:
        expression = _compile(call, undefined_to_none=False)
        return str(expression({name: partial(function, page) for name, function in MACROS.items()}))
    except Exception as error:
        raise BuildError(f"{call}: {type(error).__name__}: {error}") from error
    finally:
        set_language(previous)


def expand(text: str, page: Page, faults: list[str] | None = None) -> str:
    """`text` with its macro calls replaced. A call that fails is noted in `faults`, or raises without it."""

    def replace(match: re.Match[str]) -> str:
        page.above = text[: match.start()]
        try:
            return source.indented(evaluate(match[1], page), match)
        except BuildError as error:
            if faults is None:
                raise
            faults.append(str(error))
            return f"<mark>{escape(error)}</mark>"

    return source.CALL.sub(replace, text)


def escape(text: object) -> str:
    """`text` as one line that stays plain text in Markdown, HTML, SVG and quoted attributes."""
    return " ".join(str(text).split()).translate(_REFERENCES)


def markdown_table(header: Iterable[Any], rows: Iterable[Iterable[Any]]) -> str:
    """A table whose cells are Markdown. Pass plain text through `escape` first."""
    names = list(header)
    return "\n".join("| " + " | ".join(map(str, row)) + " |" for row in [names, ["---"] * len(names), *rows])
