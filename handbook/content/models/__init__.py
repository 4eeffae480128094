"""A page for each model or size, and the list of them all."""

from collections.abc import Callable

from handbook import source
from handbook.authoring import Page, escape, macro, pages
from handbook.content.models import _guide, _screw, _slide, _support
from handbook.content.models._listing import Model as Model, all_models as all_models, family_title
from handbook.content.models._sections import about as about
from thkcalc._core.messages import say

_WRITERS: dict[str, Callable[[Page, Model], list[str]]] = {
    "guide": _guide.sections,
    "screw": _screw.sections,
    "support": _support.sections,
    "slide": _slide.sections,
}


@pages
def model_pages(lang: str) -> dict[str, str]:
    """Each page is one macro call, so that only those that are built cost time."""
    # A model's page is what its name should find, and not what "ball screw" should.
    meta = {"hide": ["navigation"], "search": {"boost": 0.2}}
    found = {
        path: source.join(meta, f"# {model.name} {{#model}}\n\n{{{{ model_page() }}}}\n")
        for path, model in all_models().items()
    }
    index = [f"# {say('models.index', lang)} {{#models}}", say("models.index_about", lang)]
    for family, model in {model.family: model for model in all_models().values()}.items():
        index.append(f'## {family_title(model, lang)} {{#{family} data-search-exclude="true"}}')
        index.append(f'{{{{ model_links("{family}", lead=false) }}}}')
    return found | {"models/index": "\n\n".join(index) + "\n"}


@macro
def model_page(page: Page) -> str:
    """The Markdown under the title of a model's page."""
    model = all_models()[page.path]
    return "\n\n".join(filter(None, _WRITERS[model.kind](page, model)))


@macro
def model_links(page: Page, family: str, lead: bool = True) -> str:
    """Links to the pages of a family: `bnk`, `supports`, `slides` or a series of guides."""
    chosen = [model for model in all_models().values() if model.family == family]
    if not chosen:
        raise ValueError(f"no model is of the family {family}")
    links = " ".join(f"[{model.name}]({page.link(model.path)})" for model in chosen)
    opening = f'{escape(page.say("models.own_pages"))}\n{{ data-search-exclude="true" }}\n\n' if lead else ""
    return f'{opening}{links}\n{{ .model-links data-search-exclude="true" }}'
