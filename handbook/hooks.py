"""MkDocs hooks. MkDocs builds the staged English edition, while the others are built beside it."""

import logging
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import jieba
import yaml
from mkdocs.exceptions import PluginError

from handbook import engine
from handbook.config import DOCS, EDITIONS, ROOT

_others: dict[str, subprocess.Popen[bytes]] = {}
_staged: list[Path] = []


def on_config(config: Any) -> None:
    jieba.setLogLevel(logging.WARNING)
    staged = Path(tempfile.mkdtemp(prefix="thkcalc-site-"))
    _staged.append(staged)
    # In a process of its own, so that `mkdocs serve` sees changes to the package and the catalog.
    if subprocess.run([sys.executable, "-m", "handbook", "stage", staged], cwd=ROOT).returncode:
        raise PluginError("The handbook's sources have the faults listed above.")
    _others.update(
        {lang: engine.start(staged, lang, strict=config.strict) for lang in EDITIONS if lang != "en"}
    )
    engine.wrap_bulk(staged, "en")
    english = yaml.safe_load((staged / "en" / "mkdocs.yml").read_text("utf-8"))
    config.update({key: english[key] for key in ("site_name", "site_description", "copyright", "nav")})
    config.extra.update(english["extra"])
    config.theme["palette"] = english["theme"]["palette"]
    config.site_url = config.site_url or english.get("site_url")
    config.docs_dir = str(staged / "en" / "docs")


def on_post_build(config: Any) -> None:
    staged = _staged[-1]
    for lang, process in _others.items():
        if process.wait():
            raise PluginError(f"The {lang} edition does not build:\n{engine.log(staged, lang)}")
    engine.assemble(staged, list(_others), Path(config.site_dir))
    config.docs_dir = str(DOCS / "en")  # what `mkdocs serve` goes on to watch
    _clean_up()


def on_build_error(error: Exception) -> None:
    _clean_up()


def _clean_up() -> None:
    while _others:
        _, process = _others.popitem()
        process.kill()
        process.wait()
    while _staged:
        shutil.rmtree(_staged.pop(), ignore_errors=True)
