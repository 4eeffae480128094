"""The drawing of a dimension table, made to scale from one of its rows.

THK's figures are not in our sources. A letter is placed only where a column head, a surviving label or an
identity between the figures fixes it; `tests/site/test_drawings.py` holds the identities. The caption
names the rest.
"""

import re
from collections.abc import Callable, Sequence

from handbook.authoring import Page, escape
from handbook.drawings import guides, samples, screws, slides, supports
from handbook.drawings.view import Sizes, View
from thkcalc._io import catalog
from thkcalc._io.catalog import Row

Drawer = Callable[[Sizes], list[View]]

# By the grammar of the table's series, and the table's name without its folder or edition.
_DRAWERS: dict[str, dict[str, Drawer]] = {
    "guides": {
        "blocks": guides.block,
        "side_nipples": guides.side_nipple,
        "rails": guides.rail,
        "rail_limits": guides.rail,
        "tapped_rails": guides.tapped_rail,
        "caps": guides.cap,
        "gc_caps": guides.cap,
        "shoulders": guides.shoulders,
    },
    "screws": {
        "nuts": screws.nut,
        "screws": screws.shaft,
        "shaft_ends": screws.shaft_ends,
        "runouts": screws.runouts,
        **dict.fromkeys(("ek", "ef", "bk", "bf"), supports.base_mounted),
        **dict.fromkeys(("fk", "ff"), supports.wall_mounted),
    },
    "slides": {
        **dict.fromkeys(("ls_dimensions", "lsp_dimensions"), slides.slider),
        "lsc_dimensions": lambda sizes: slides.slider(sizes)[:2],
        "lsc_base_dimensions": slides.slider,
        "unit_base": slides.unit_base,
    },
}
_LETTER = re.compile(r"(^| )(PCD|[A-Za-z]\d?)(, m\w+( \w)?)?$")


def drawer(name: str) -> Drawer | None:
    """What draws the table of this name."""
    folder, _, stem = name.partition("/")
    if folder not in catalog.series_folders():
        return None
    return _DRAWERS[catalog.declaration(folder)["grammar"]].get(stem.removesuffix("_2006"))


def lettered(data: catalog.Table) -> list[str]:
    """The columns whose letter needs a drawing. Overall sizes and tolerances say in words what they are."""
    return [
        column
        for column, unit in data.units.items()
        if column.startswith(("dim_", "pitch_")) or unit == "mm" or "thread" in column
        if column not in ("height", "width", "length") and not re.search("upper|lower|tolerance|diff", column)
        if column == "pitch_third" or _LETTER.search(data.label(column).text("en"))
    ]


def figures(page: Page, data: catalog.Table, rows: Sequence[Row], columns: Sequence[str]) -> str:
    """The drawings that explain these columns of these rows, or "" if they need none."""
    draw = drawer(data.name)
    if not draw or not set(columns) & {*lettered(data), *screws.OUR_LETTERS}:
        return ""
    return "".join(_figure(page, data, row, columns, draw) for row in samples.chosen(data, rows, columns))


def _figure(page: Page, data: catalog.Table, row: Row, columns: Sequence[str], draw: Drawer) -> str:
    name, sizes = samples.sizes_of(data, row)
    views = draw(sizes)
    if "block_type" in row or "rail_width" in sizes:  # A guide's tables share their views out.
        views = [view for view in views if set(view.placed) & set(columns)]
    placed = {column: letter for view in views for column, letter in view.placed.items()}
    sentences = [page.say("drawings.to_scale", part=name)]
    if ours := [f"{placed[c]}: {data.label(c)}" for c in columns if c in placed and c in screws.OUR_LETTERS]:
        sentences.append(page.say("drawings.our_letters", letters=page.say("drawings.semicolon").join(ours)))
    notes = dict.fromkeys(note for view in views for note in view.notes)
    sentences += [page.say(f"drawings.note_{note}") for note in notes]
    if inferred := [letter for view in views for letter in view.inferred]:
        sentences.append(page.say("drawings.inferred", letters=inferred))
    if any(sizes.cells[column].status == "inferred" for column in placed):
        sentences.append(page.say("site.inferred_mark"))
    caption = escape(" ".join(sentences).replace("。 ", "。"))
    left_out = [c for c in lettered(data) if c in columns and c not in placed and row[c].applies]
    if left_out:
        labels = page.say("drawings.semicolon").join(str(data.label(column)) for column in left_out)
        caption += f" <strong>{escape(page.say('drawings.unexplained', letters=labels))}</strong>"
    panels = []
    for view in views:
        title = page.say(f"drawings.view_{view.title}")
        panels.append(f"<div>{view.svg(f'{name}: {title}')}<span>{escape(title)}</span></div>")
    return (
        '<figure class="drawing lettered" data-search-exclude="true">'
        f'<div class="views">{"".join(panels)}</div><figcaption>{caption}</figcaption></figure>'
    )
