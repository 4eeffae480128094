"""Builds staged editions with MkDocs or Zensical, and puts them together as one site."""

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from handbook.config import EDITIONS


def start(staged: Path, lang: str, engine: str = "mkdocs", strict: bool = True) -> subprocess.Popen[bytes]:
    """Start building one edition into `<staged>/<lang>/site`."""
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
