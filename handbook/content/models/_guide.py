"""The page of one size of guide, with all its block types."""

import re
from collections import defaultdict
from typing import Any

from handbook.authoring import Page, escape, markdown_table
from handbook.content.models._listing import Model
from handbook.content.models._options import options
from handbook.content.models._sections import calculator_link, closing, excerpt, heading, opening, sentence
from handbook.drawings.samples import style
from thkcalc._core.messages import localize
from thkcalc._io import catalog


def _rows_of_size(page: Page, model: Model, stem: str, **settings: Any) -> str:
    """The rows of one of the series' tables that hold for this size."""
    name, size = f"{model.folder}/{stem}", model.members[0].size
    if not (catalog.ROOT / f"{name}.csv").exists():
        return ""
    data = catalog.table(name)
    key = data.key_column
    if "size_from" in data.units:
        rows = [row for row in data.rows if row["size_from"].number() <= size <= row["size_to"].number()]
        where = {end: [row[end].text for row in rows] for end in ("size_from", "size_to")}
        return excerpt(page, name, where, without=where, **settings)
    if key not in ("model", "group", "size"):
        return excerpt(page, name, {}, **settings)
    keys = [row[key].text for row in data.rows if re.match(rf"({model.key}|{size})(?!\d)", row[key].text)]
    return excerpt(page, name, {key: keys}, **settings)


def _blocks(page: Page, model: Model) -> list[str]:
    """A drawing and a table for each shape of block."""
    shapes: dict[str, list[catalog.Row]] = defaultdict(list)
    for row in catalog.table(f"{model.folder}/blocks").where(size=str(model.members[0].size)):
        shapes[style(model.folder, row["block_type"].text)].append(row)
    found = []
    for shape, rows in shapes.items():
        types = [row["block_type"].text for row in rows]
        title = " / ".join(types)
        if shape:
            title = page.say(
                "models.block_style", types=types, style=catalog.wording(model.folder, f"style_{shape}")
            )
        where = {"model": [row["model"].text for row in rows]}
        found += [
            f'### {escape(title)} {{#type-{types[0].lower()} data-search-exclude="true"}}',
            excerpt(page, f"{model.folder}/blocks", where, without=("size", "block_type"), title=False),
        ]
    return found


def _rail_lengths(page: Page, model: Model) -> list[str]:
    """The standard lengths of each rail. A wide block has a rail of its own."""
    rails: dict[tuple[float, ...], list[str]] = defaultdict(list)
    for guide in model.members:
        rails[guide.standard_rail_lengths].append(guide.model)
    return [
        sentence(page, "rail_lengths", rail=names if len(rails) > 1 else model.key, lengths=lengths)
        for lengths, names in rails.items()
        if lengths
    ]


def _two_rails(page: Page, model: Model) -> str:
    """Which rail the tables are for, in a size that has two."""
    standard = catalog.declaration(model.folder).get("y_is_standard", {}).get(str(model.members[0].size))
    return "" if standard is None else sentence(page, "rail_with_y" if standard else "rail_without_y")


def _options(page: Page, model: Model) -> str:
    rows = [
        [
            f"`{symbol}`",
            escape(meaning),
            sentence(page, "all_blocks") if len(types) == len(model.members) else escape(localize(types)),
        ]
        for symbol, (meaning, types) in options(model).items()
    ]
    return markdown_table(
        [page.say("site.symbol"), page.say("site.meaning"), page.say("models.blocks")], rows
    )


def sections(page: Page, model: Model) -> list[str]:
    def rows(*stems: str, **settings: Any) -> list[str]:
        return [_rows_of_size(page, model, stem, **settings) for stem in stems]

    first, *others = (guide.model for guide in model.members)
    links = [calculator_link(page, number, number) for number in others]
    return [
        *opening(page, model, [first], " ".join([sentence(page, "open_others"), *links]) if links else ""),
        heading(page, "ratings"),
        sentence(page, "guide_ratings"),
        *rows("ratings", "directions", "combined_loads"),
        heading(page, "blocks"),
        *_blocks(page, model),
        heading(page, "options"),
        sentence(page, "options_about"),
        _options(page, model),
        heading(page, "seals"),
        sentence(page, "seals_about"),
        *rows("block_lengths", "block_lengths_qz", "seal_resistance", "lacs_resistance", "side_nipples"),
        heading(page, "rail"),
        _two_rails(page, model),
        *rows("rails", "rail_limits"),
        *_rail_lengths(page, model),
        *rows("tapped_rails", "caps"),
        *rows("gc_caps", drawing=False),
        heading(page, "accuracy"),
        *rows("clearance", "accuracy"),
        heading(page, "mounting"),
        *rows("shoulders", "limits"),
        *closing(page, model, model.members),
    ]
