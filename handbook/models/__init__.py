"""The pages of single models and sizes: which there are, and what each says."""

from collections.abc import Callable

from handbook.authoring import Page
from handbook.models import _guide, _screw, _slide, _support
from handbook.models._listing import Model as Model, all_models as all_models, family_title as family_title
from handbook.models._sections import about as about

_WRITERS: dict[str, Callable[[Page, Model], list[str]]] = {
    "guide": _guide.sections,
    "screw": _screw.sections,
    "support": _support.sections,
    "slide": _slide.sections,
}


def body(page: Page, model: Model) -> str:
    """The Markdown under the page's title."""
    return "\n\n".join(filter(None, _WRITERS[model.kind](page, model)))
