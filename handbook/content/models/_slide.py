"""The page of one model of slide."""

from handbook.authoring import Page
from handbook.content.catalog import table
from handbook.content.models._listing import Model
from handbook.content.models._sections import closing, excerpt, facts, heading, opening, sentence


def sections(page: Page, model: Model) -> list[str]:
    slide, where = model.members[0], {"model": [model.key]}
    name = f"slides/{slide.series.lower()}"
    found = [
        *opening(page, model, [model.key]),
        heading(page, "ratings"),
        sentence(page, "slide_ratings"),
        excerpt(page, name, where, transpose=True),
        table(page, "slides/cylinder", transpose=True) if slide.has_cylinder else "",
        table(page, "slides/accuracy"),
        heading(page, "dimensions"),
        excerpt(page, f"{name}_dimensions", where),
        excerpt(page, "slides/lsc_base_dimensions", where),
        excerpt(page, "slides/tolerances", {"series": [slide.series]}),
        facts(page, slide, ("screw_type", "screw_size", "max_temperature")),
    ]
    if unit_base := excerpt(page, "slides/unit_base", where):
        found += [heading(page, "options"), unit_base, sentence(page, "accessories")]
        found.append(table(page, "slides/accessories", transpose=True))
    return [*found, *closing(page, model, model.members)]
