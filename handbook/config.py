"""Where things are, and the configuration of each edition, derived from `mkdocs.yml`."""

import os
from collections.abc import Collection, Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from thkcalc._core.messages import LANGUAGES, area, own_wording, say

ROOT = Path(__file__).resolve().parents[1]
DOCS = ROOT / "docs"
CACHE = ROOT / ".cache"

Nav = list[Any]


class Edition(NamedTuple):
    """A language's name for itself, its folder in the site, and the theme's name for it."""

    name: str
    folder: str
    theme_language: str


EDITIONS = {
    lang: Edition(
        name=own_wording("edition", lang).get("name", lang),
        folder="" if lang == "en" else f"{lang}/",
        theme_language=area("edition", lang)["theme_language"],
    )
    for lang in LANGUAGES
}


class BuildError(Exception):
    """A fault in the handbook's sources, worded for its author."""


def site_url(lang: str) -> str:
    """The address of an edition, or "" if the site has none."""
    address = os.environ.get("THKCALC_SITE_URL", "").strip().rstrip("/")
    return f"{address}/{EDITIONS[lang].folder}" if address else ""


def base() -> dict[str, Any]:
    """The contents of `mkdocs.yml`."""
    return dict(yaml.safe_load((ROOT / "mkdocs.yml").read_text("utf-8")))


def listed(nav: Nav) -> Iterator[str]:
    """The files that `nav` names, wildcards left out."""
    for item in nav:
        if isinstance(item, dict):
            yield from listed(*item.values())
        elif "*" not in item:
            yield item


def _navigation(nav: Nav, files: Collection[str], lang: str) -> Nav:
    """`nav` with its sections titled and its wildcards filled, keeping only what is among `files`."""
    named = set(listed(nav))
    result: Nav = []
    for item in nav:
        if isinstance(item, dict):
            ((key, children),) = item.items()
            if children := _navigation(children, files, lang):
                result.append({say(f"site.nav_{key}", lang): children})
        else:
            result += [
                file for file in files if fnmatchcase(file, item) and (file == item or file not in named)
            ]
    return result


def edition(lang: str, files: Collection[str], folder: Path) -> dict[str, Any]:
    """A complete configuration, free of hooks, for the edition staged in `folder`."""
    config = base()
    del config["hooks"], config["watch"]
    config.update(
        site_name=say("site.name", lang),
        site_description=say("site.description", lang),
        copyright=say("site.independent", lang),
        docs_dir="docs",
        nav=_navigation(config["nav"], files, lang),
    )
    if address := site_url(lang):
        config["site_url"] = address
    theme = config["theme"]
    theme.update(language=EDITIONS[lang].theme_language, custom_dir="theme")
    for palette in theme["palette"]:
        palette["toggle"]["name"] = say(f"site.leave_{palette['scheme']}", lang)
    config["extra"].update(
        lang=lang,
        address=site_url("en"),
        up="../" if EDITIONS[lang].folder else "",
        editions=[
            {"lang": code, "name": each.name, "folder": each.folder} for code, each in EDITIONS.items()
        ],
        translated="" if lang == "en" else say("site.translated", lang),
    )
    if (folder / "words.txt").exists():
        config["plugins"]["search"]["jieba_dict_user"] = str(folder / "words.txt")
    config["plugins"]["mkdocstrings"]["handlers"]["python"]["paths"] = [str(ROOT)]
    if "reference/api.md" not in files:
        del config["plugins"]["mkdocstrings"]  # It takes a second to load.
    return config
