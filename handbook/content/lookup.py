"""What the search box knows beyond the theme's index: synonyms, their pages, and part numbers."""

import json
from typing import Any

from handbook import source, terms
from handbook.authoring import pages
from handbook.browser import address
from handbook.config import DOCS
from handbook.content import models
from handbook.search import pieces
from thkcalc import parts
from thkcalc._core.messages import area, say
from thkcalc._core.synonyms import subjects


def _as_indexed(entry: dict[str, Any], lang: str) -> str:
    """A glossary term, with spaces where the index parts its words."""
    term = str(entry.get(lang, entry["en"]))
    return " ".join(pieces(term, entry["zh-Hans"]) if lang.startswith("zh") else [term]).lower()


def _synonyms(lang: str) -> dict[str, str]:
    """What to search for in place of each word that people type. A word that the pages use stays as well."""
    written = " ".join(file.read_text("utf-8") for file in (DOCS / lang).rglob("*.md")).lower()
    glossary = terms.read()
    chinese = {entry[each].lower(): key for key, entry in glossary.items() for each in ("zh-Hans", "zh-Hant")}
    typed = {word: key for key, subject in subjects().items() for word in subject.all_words}
    ours = {entry.get(lang, entry["en"]).lower(): key for key, entry in glossary.items()}
    return {
        word: (f"{word} " if word not in ours and word in written else "") + _as_indexed(glossary[key], lang)
        for word, key in (chinese | typed | ours).items()
    }


def _subject_page(page: str, lang: str) -> dict[str, str]:
    path, _, anchor = page.partition("#")
    if path.startswith("formulas/"):
        title = say(f"site.{path.replace('/', '_')}", lang)
    else:
        file = next(file for each in (lang, "en") if (file := DOCS / each / f"{path}.md").exists())
        title = source.headings(file.read_text("utf-8"))[0][2]
    return {"address": address(path) + (f"#{anchor}" if anchor else ""), "title": title}


def _subject_pages(lang: str) -> list[dict[str, Any]]:
    found = []
    for key, subject in subjects().items():
        if subject.page:
            term, meanings = subject.term(lang), terms.read()[key]["definition"]
            text = say(
                "models.defined",
                lang,
                term=term[0].upper() + term[1:],
                meaning=meanings.get(lang, meanings["en"]),
            )
            found.append({**_subject_page(subject.page, lang), "text": text, "words": subject.all_words})
    return found


def _forms(model: models.Model) -> dict[str, list[str]]:
    """Each name that leads to a model's page, with the block types or shaft lengths that it comes in."""
    if model.kind == "guide":
        return {model.key: [guide.block_type for guide in model.members]}
    if model.kind == "screw":
        lengths = {f"+{screw.shaft_length:g}" for screw in parts.screws() if screw.model == model.key}
        return {model.key: sorted(lengths)}
    return {part.model: [] for part in model.members}


def lookup(lang: str) -> dict[str, Any]:
    """The data of `docs/assets/js/search.js` for one edition."""
    wording = area("models", lang)
    return {
        "synonyms": _synonyms(lang),
        "subjects": _subject_pages(lang),
        "models": {
            name: {"address": address(model.path), "text": models.about(model, lang), "forms": forms}
            for model in models.all_models().values()
            for name, forms in _forms(model).items()
        },
        "words": {
            key: wording[key] for key in ("lacking", "lacking_about", "lacking_form", "open", "check_number")
        },
    }


@pages
def lookup_file(lang: str) -> dict[str, str]:
    return {"models/lookup.json": json.dumps(lookup(lang), ensure_ascii=False, separators=(",", ":"))}
