"""Runs inside a notebook's kernel, so that one execution words each display in every language."""

import inspect
from typing import Any

from thkcalc._core.messages import LANGUAGES, language, set_language

WORDED = "application/vnd.thkcalc.worded+json"


def _worded(shown: Any) -> dict[str, str] | None:
    """The Markdown of a display in each language, if it has any."""
    if inspect.isclass(shown):
        return None
    if hasattr(shown, "_repr_markdown_"):
        method = shown._repr_markdown_
    elif type(shown).__module__.startswith("thkcalc.") and callable(getattr(shown, "text", None)):
        method = shown.text
    else:
        return None
    previous, texts = language(), {}
    try:
        for lang in LANGUAGES:
            set_language(lang)
            text = method()
            texts[lang] = text[0] if isinstance(text, tuple) else text
    finally:
        set_language(previous)
    return texts


def prepare(shell: Any) -> None:
    """Add the wording in every language to what `shell` displays, and draw figures as SVG."""
    original = shell.display_formatter.format

    def format_with_languages(shown: object, **options: object) -> object:
        data, metadata = original(shown, **options)
        if texts := _worded(shown):
            data[WORDED] = texts
        return data, metadata

    shell.display_formatter.format = format_with_languages
    shell.config.InlineBackend.figure_formats = {"svg"}
