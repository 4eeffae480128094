"""The page of one size of support unit."""

from handbook.authoring import Page
from handbook.content.models._listing import Model, series_and_size
from handbook.content.models._sections import closing, excerpt, heading, link_to, opening, sentence
from thkcalc._io import catalog


def _in_either_edition(page: Page, stem: str, models: list[str]) -> list[str]:
    names = [name for name in (f"bnk/{stem}", f"bnk/{stem}_2006") if name in catalog.table_names("bnk")]
    return [excerpt(page, name, {"model": models}) for name in names]


def _screws_for(unit: str) -> list[str]:
    pairs = [*catalog.table("bnk/support_pairs").rows, *catalog.table("bnk/support_pairs_2006").rows]
    return sorted(row["model"].text for row in pairs if any(cell.text == unit for cell in row.values()))


def sections(page: Page, model: Model) -> list[str]:
    names = [unit.model for unit in model.members]
    fits = [
        f"- {sentence(page, 'labeled', label=unit)} "
        + page.say("common.list_separator").join(link_to(page, screw) for screw in screws)
        for unit in names
        if (screws := _screws_for(unit))
    ]
    # A design names no support unit: it gets those of its screw.
    partners = sorted(screw for unit in names for screw in _screws_for(unit) if unit[1] == "K")
    found = [
        *opening(page, model, partners[:1]),
        heading(page, "ratings"),
        sentence(page, "support_ratings"),
        *_in_either_edition(page, "fixed_bearings", names),
        *_in_either_edition(page, "supported_bearings", names),
        excerpt(page, "bnk/support_partners", {"model": names}),
        *([heading(page, "fits"), "\n".join(fits)] if fits else []),
        heading(page, "dimensions"),
    ]
    for name in names:
        found.append(f'### {name} {{#{name.lower()} data-search-exclude="true"}}')
        found += _in_either_edition(page, series_and_size(name)[0].lower(), [name])
    return [*found, *closing(page, model, model.members)]
