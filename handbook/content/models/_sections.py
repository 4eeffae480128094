"""What the pages of all kinds of part have in common."""

import fnmatch
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from urllib.parse import quote

from handbook.authoring import Page, escape
from handbook.content.catalog import table
from handbook.content.models._listing import Model, all_models, family_title, series_and_size
from handbook.content.parts import discrepancy_box
from thkcalc import parts
from thkcalc._core.messages import say
from thkcalc._io import catalog


def about(model: Model, lang: str) -> str:
    """One sentence that says what it is."""
    first, names = model.members[0], [part.model for part in model.members]
    facts = {name: first.data[name] for name in ("diameter", "lead", "stroke") if name in first.data}
    series, size = series_and_size(first.model)
    return say(f"models.about_{model.kind}", lang, series=series, size=size, models=names, **facts)


def heading(page: Page, name: str) -> str:
    """Search knows a model's page by its title and first lines, and leaves out its sections."""
    return f'## {page.say(f"models.{name}")} {{#{name} data-search-exclude="true"}}'


def sentence(page: Page, name: str, /, **args: object) -> str:
    return escape(page.say(f"models.{name}", **args))


def calculator_link(page: Page, text: str, number: str, classes: str = "") -> str:
    return page.calculator_link(text, f"part={quote(number)}", classes)


def link_to(page: Page, number: str) -> str:
    """A Markdown link to the page of a bare model."""
    model = next(each for each in all_models().values() if any(p.model == number for p in each.members))
    return f"[{number}]({page.link(model.path)})"


def opening(page: Page, model: Model, numbers: Sequence[str], others: str = "") -> list[str]:
    """The way back, what it is, a button for each of `numbers`, and its notes."""
    series = f"[{family_title(model, page.lang)}]({page.link(f'{model.folder}/index')})"
    listing = f"[{page.say('models.index')}]({page.link('models/index', model.family)})"
    buttons = [
        calculator_link(page, page.say("models.open", part=number), number, ".md-button")
        for number in numbers
    ]
    return [
        f'{series} · {listing}\n{{ .source data-search-exclude="true" }}',
        escape(about(model, page.lang)),
        _notes(page, model),
        *(
            f'{line}\n{{ .model-open data-search-exclude="true" }}'
            for line in (" ".join(buttons), others)
            if line
        ),
    ]


def _notes(page: Page, model: Model) -> str:
    holders: dict[str, list[str]] = defaultdict(list)
    for part in model.members:
        for note in part.notes:
            if "note_bare" not in note.key:  # The page lists the full numbers itself.
                holders[note.text(page.lang)].append(part.model)
    lines = [
        note if len(names) == len(model.members) else page.say("models.for_models", models=names, note=note)
        for note, names in holders.items()
    ]
    if not lines:
        return ""
    title = f'<p class="admonition-title">{page.say("models.before_ordering")}</p>'
    text = "".join(f"<p>{escape(line)}</p>" for line in lines)
    return f'<div class="admonition warning" data-search-exclude="true">{title}{text}</div>'


def excerpt(
    page: Page,
    name: str,
    where: Mapping[str, Sequence[str]],
    *,
    without: Iterable[str] = (),
    transpose: bool = False,
    title: bool = True,
    drawing: bool = True,
) -> str:
    """The rows of a table that `where` picks, without their empty columns. Nothing if there are none."""
    data = catalog.table(name)
    rows = [row for row in data.rows if all(row[key].text in texts for key, texts in where.items())]
    if not rows:
        return ""
    columns = [
        column for column in data.units if column not in without and any(r[column].applies for r in rows)
    ]
    found = {key: [row[key].text for row in rows] for key in where}
    return table(page, name, columns, found, transpose=transpose, title=title, drawing=drawing)


def facts(page: Page, part: parts.Part, names: Iterable[str]) -> str:
    """Single values of a part's data, as a table."""
    data = [part.data[name] for name in names if name in part.data]
    rows = "".join(
        f'<tr><th scope="row">{escape(each.label)}</th><td>{escape(each)}</td></tr>' for each in data
    )
    return f'<div class="catalog"><table><tbody>{rows}</tbody></table></div>' if rows else ""


def closing(page: Page, model: Model, used: Sequence[parts.Part]) -> list[str]:
    """The publications that these parts' data come from, and the discrepancies that touch them."""
    sources = dict.fromkeys(datum.source for part in used for datum in part.data.values())
    models = {part.model for part in used}
    boxes = [
        discrepancy_box(page, item)
        for item in parts.discrepancies()
        if item.id.startswith(f"{model.folder}-") and any(fnmatch.filter(models, each) for each in item.parts)
    ]
    return [
        heading(page, "sources"),
        f'<ul class="source">{"".join(f"<li>{escape(source)}</li>" for source in sources)}</ul>',
        *(boxes or [sentence(page, "no_discrepancy")]),
    ]
