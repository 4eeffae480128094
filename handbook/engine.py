"""Builds staged editions with MkDocs or Zensical, and puts them together as one site."""

import gzip
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from handbook.config import EDITIONS

_BULK = re.compile(r"(<(figure|table) [^>]*data-search-exclude[^>]*>)(.*?)(</\2>)", re.DOTALL)
_OPEN, _CLOSE = "<!--bulk ", " bulk-->"


def wrap_bulk(staged: Path, lang: str) -> None:
    """Make comments of the drawings and catalog tables that search leaves out. `assemble` undoes that.

    They have most of the site's tags. The engine would parse each tag three times, and change none.
    """

    def wrapped(match: re.Match[str]) -> str:
        start, _, inside, end = match.groups()
        needs_engine = "markdown" in start or "<!--" in inside
        return match[0] if needs_engine else start + _OPEN + inside + _CLOSE + end

    for page in (staged / lang / "docs").rglob("*.md"):
        page.write_text(_BULK.sub(wrapped, page.read_text("utf-8")), "utf-8")


def start(staged: Path, lang: str, engine: str = "mkdocs", strict: bool = True) -> subprocess.Popen[bytes]:
    """Start building one edition into `<staged>/<lang>/site`."""
    wrap_bulk(staged, lang)
    command = [sys.executable, "-m", engine, "build", *(["--strict"] if strict else [])]
    with (staged / lang / "log.txt").open("wb") as log:
        environment = os.environ | {"NO_MKDOCS_2_WARNING": "1", "PYTHONUTF8": "1"}
        return subprocess.Popen(command, cwd=staged / lang, stdout=log, stderr=log, env=environment)


def log(staged: Path, lang: str) -> str:
    """What the engine said about one edition."""
    return (staged / lang / "log.txt").read_text("utf-8", errors="replace")


def assemble(staged: Path, languages: Sequence[str], site: Path) -> None:
    """Copy built editions, and the files that all share, into `site`."""
    for lang in languages:
        shutil.copytree(staged / lang / "site", site / EDITIONS[lang].folder, dirs_exist_ok=True)
    shutil.copytree(staged / "shared", site, dirs_exist_ok=True)
    _join_sitemaps(site)
    for page in site.rglob("index.html"):
        unwrapped = page.read_bytes().replace(_OPEN.encode(), b"").replace(_CLOSE.encode(), b"")
        page.write_bytes(_unindented(unwrapped))


def _unindented(page: bytes) -> bytes:
    """The theme's templates make a sixth of a long page out of blank lines and indentation."""
    pieces = re.split(rb"(<pre\b.*?</pre>|<textarea\b.*?</textarea>)", page, flags=re.DOTALL)
    pieces[::2] = [re.sub(rb"\n\s+", b"\n", piece) for piece in pieces[::2]]
    return b"".join(pieces)


def _join_sitemaps(site: Path) -> None:
    """Search engines look for one sitemap, at the root. Add the pages of the other editions to it."""
    root = site / "sitemap.xml"
    if not root.exists():
        return
    text = root.read_text("utf-8")
    for edition in EDITIONS.values():
        if edition.folder and (own := site / edition.folder / "sitemap.xml").exists():
            pages = re.findall(r"<url>.*?</url>", own.read_text("utf-8"), re.DOTALL)
            text = text.replace("</urlset>", "".join(f"{page}\n" for page in pages) + "</urlset>")
    root.write_text(text, "utf-8")
    root.with_suffix(".xml.gz").write_bytes(gzip.compress(text.encode(), mtime=0))
