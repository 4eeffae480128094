"""Catalog tables, and single entries of them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from handbook import drawings
from handbook.authoring import Page, escape, macro
from thkcalc._core import display
from thkcalc._core.messages import localize, say
from thkcalc._io import catalog
from thkcalc._io.catalog import Cell
from thkcalc.units import convert

_ENDS = {end: pair for pair in (("low", "high"), ("min", "max")) for end in pair}


@dataclass(frozen=True)
class Shown:
    """A number in running text. It can be converted, or passed to a formula."""

    value: float
    unit: str
    rounding: display.Rounding = "given"
    inferred: bool = False

    def to(self, unit: str) -> "Shown":
        return replace(self, value=convert(self.value, self.unit, unit), unit=unit)

    def to_figures(self, figures: int) -> "Shown":
        rounding = "nearest" if self.rounding == "given" else self.rounding
        # `display` keeps every whole digit, so only the mantissa is given to it.
        mantissa, power = f"{self.value:.11e}".split("e")
        digits = display.rounded(float(mantissa), rounding, figures)
        return replace(self, value=float(digits.scaleb(int(power))), rounding="given")

    @property
    def number(self) -> "Shown":
        return replace(self, unit="")

    def __str__(self) -> str:
        text = display.quantity(self.value, self.unit, self.rounding)
        if self.inferred:
            text = say("site.inferred_value", value=text)
        return escape(text).replace(" ", "\N{NO-BREAK SPACE}", 1)


@macro
def about(page: Page, shown: Shown) -> Shown:
    """A result to two figures, for prose. A limit is still rounded to its safe side."""
    return shown.to_figures(2)


def _wording(cell: Cell) -> str:
    return cell.text if isinstance(cell.value, float) else localize(cell.value or "")


def _cell(cell: Cell, tag: str, style: str) -> str:
    text = "?" if cell.status == "missing" else _wording(cell) or "–"
    if cell.status == "inferred":
        text += "*"
    scope = ' scope="row"' if tag == "th" else ""
    return f"<{tag}{scope}{style}>{escape(text)}</{tag}>"


def _style(cells: Sequence[Cell], first: bool) -> str:
    """The class of a column: numbers are aligned, codes do not wrap, and sentences get room."""
    width = max(len(_wording(cell).encode("gb18030")) for cell in cells)
    numbers = all(isinstance(cell.value, float | None) for cell in cells)
    codes = all(re.fullmatch(r"[!-?A-~]*", cell.text) for cell in cells)
    names = []
    if numbers and not first:
        names.append("figures")
    elif width <= 14:
        names.append("short")
    if width > 36:
        names.append("long")
    elif width > 14 and codes:
        names.append("code")
    return f' class="{" ".join(names)}"' if names else ""


def _label(data: catalog.Table, column: str, attributes: str) -> str:
    unit = escape(display.unit_text(data.units[column]))
    return f"<th {attributes}>{escape(data.label(column))}" + (
        f' <span class="unit">{unit}</span></th>' if unit else "</th>"
    )


def _rows(data: catalog.Table, where: Mapping[str, object]) -> list[catalog.Row]:
    rows = list(data.rows)
    for column, given in where.items():
        wanted = {str(item) for item in (given if isinstance(given, list | tuple) else [given])}
        if absent := wanted - {row[column].text for row in data.rows}:
            raise ValueError(f"no row of {data.name} has {column} = {', '.join(sorted(absent))}")
        rows = [row for row in rows if row[column].text in wanted]
    if not rows:
        raise ValueError(f"no row of {data.name} matches {where}")
    return rows


def _joined(data: catalog.Table, other: catalog.Table) -> catalog.Table:
    """`data` with the columns of `other`, whose first column finds the row. A column of `data` wins."""
    key = other.key_column
    rows = tuple({**other.row(**{key: row[key].text}), **row} for row in data.rows)
    return replace(data, units={**data.units, **other.units, **data.units}, rows=rows)


def _range(low: Cell, high: Cell) -> Cell:
    if low == high:
        return low
    form = "common.signed_range" if low.text.startswith("-") else "common.range"
    return Cell(say(form, low=low.text, high=high.text), "", low.status)


def _with_ranges(
    data: catalog.Table, cells: dict[str, list[Cell]]
) -> tuple[catalog.Table, dict[str, list[Cell]]]:
    """Show the two ends of a range, such as `safety_low` and `safety_high`, in one column, `safety_range`."""
    units, shown = dict(data.units), {}
    for column in cells:
        stem, _, end = column.rpartition("_")
        lows, highs = (cells.get(f"{stem}_{name}", []) for name in _ENDS.get(end, ("", "")))
        pairs = list(zip(lows, highs, strict=False))
        if pairs and all(
            low.status == high.status and bool(low.text) == bool(high.text) for low, high in pairs
        ):
            units[f"{stem}_range"] = units[column]
            shown[f"{stem}_range"] = [_range(*pair) for pair in pairs]
        else:
            shown[column] = cells[column]
    return replace(data, units=units), shown


@macro
def table(
    page: Page,
    name: str,
    columns: Sequence[str] | None = None,
    where: Mapping[str, object] | None = None,
    sortable: bool = False,
    transpose: bool = False,
    title: bool = True,
    join: str = "",
    drawing: bool = True,
) -> str:
    """A catalog table, under its drawing. Transposed, each row becomes a column."""
    data = _joined(catalog.table(name), catalog.table(join)) if join else catalog.table(name)
    rows = _rows(data, where or {})
    cells = {column: [row[column] for row in rows] for column in columns or data.units}
    figures = drawings.figures(page, data, rows, list(cells)) if drawing else ""
    data, cells = _with_ranges(data, cells)
    first = next(iter(cells))
    if transpose:
        style = _style([cell for column in cells if column != first for cell in cells[column]], first=False)
        head = [_label(data, first, 'scope="col"')]
        head += [_cell(cell, "th", style).replace('"row"', '"col"') for cell in cells[first]]
        body = [
            [_label(data, column, 'scope="row"'), *(_cell(cell, "td", style) for cell in cells[column])]
            for column in cells
            if column != first
        ]
    else:
        styles = {column: _style(cells[column], column == first) for column in cells}
        head = [_label(data, column, f'scope="col"{styles[column]}') for column in cells]
        body = [
            [_cell(cells[column][at], "th" if column == first else "td", styles[column]) for column in cells]
            for at in range(len(rows))
        ]
    statuses = {cell.status for column in cells.values() for cell in column}
    marks = {"inferred": page.say("site.inferred_mark"), "missing": page.say("site.missing_mark")}
    notes = [text for status, text in marks.items() if status in statuses]
    sources = dict.fromkeys(catalog.table(each).source for each in (name, join) if each)
    notes += [page.say("site.source_line", source=source) for source in sources]
    return "".join(
        [
            '<div class="catalog tall"' if len(body) > 24 else '<div class="catalog"',
            " data-sortable>" if sortable and not transpose else ">",
            f'<p class="catalog-title">{escape(data.title)}</p>' if title else "",
            figures,
            f'<table aria-label="{escape(data.title)}" data-search-exclude="true">',
            f"<thead><tr> {' '.join(head)} </tr></thead><tbody>",
            *(f"<tr> {' '.join(row)} </tr>" for row in body),
            '</tbody></table><p class="source" data-search-exclude="true">',
            f"{'<br>'.join(map(escape, notes))}</p></div>",
        ]
    )


@macro
def value(page: Page, table_name: str, column: str, /, **where: object) -> Shown | str:
    """The entry in `column` of the one row that `where` picks."""
    rows = _rows(catalog.table(table_name), where)
    cells = {row[column] for row in rows}
    if len(cells) > 1:
        raise ValueError(f"{len(rows)} rows match, and they differ in {column}")
    cell = cells.pop()
    if cell.status == "missing":
        return page.say("common.missing")
    if not cell.text:
        raise ValueError(f"{column} does not apply to that row")
    if isinstance(cell.value, float):
        return Shown(cell.value, cell.unit, inferred=cell.status == "inferred")
    text = f"{_wording(cell)} {display.unit_text(cell.unit)}".strip()
    return escape(page.say("site.inferred_value", value=text) if cell.status == "inferred" else text)
