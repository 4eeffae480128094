"""Which row of a table is drawn, and what other tables add to it."""

from collections.abc import Sequence
from functools import cache

from handbook.drawings.view import Sizes
from thkcalc import parts
from thkcalc._io import catalog
from thkcalc._io.catalog import Cell, Row


def style(folder: str, block_type: str) -> str:
    """The shape that a series declares for a block type."""
    return str(catalog.declaration(folder).get("block_types", {}).get(block_type, {}).get("style", ""))


def chosen(data: catalog.Table, rows: Sequence[Row], columns: Sequence[str]) -> list[Row]:
    """The fullest row near the middle, and one for each shape of block if their holes are shown."""
    folder, _, stem = data.name.partition("/")
    if stem.startswith(("screws", "runouts")):  # The shortest shaft shows its ends best.
        return [rows[0]]
    shapes: dict[str, list[Row]] = {}
    for row in rows:
        by_shape = stem == "blocks" and "pitch_b" in columns
        shapes.setdefault(style(folder, row["block_type"].text) if by_shape else "", []).append(row)
    return [_fullest(group) for group in shapes.values()]


def _fullest(rows: list[Row]) -> Row:
    from_middle = sorted(range(len(rows)), key=lambda place: abs(place - (len(rows) - 1) // 2))
    return max(
        (rows[place] for place in from_middle), key=lambda row: sum(bool(c.text) for c in row.values())
    )


@cache
def _narrowest_block(folder: str, key: str) -> str:
    """A model for a row that names a size such as 25, or a group such as SRS9W."""
    declared = catalog.declaration(folder)
    prefix = declared["prefixes"][0]
    blocks = catalog.table(f"{folder}/blocks").rows

    def group(row: Row) -> str:
        letters = declared.get("block_types", {}).get(row["block_type"].text, {}).get("group", "")
        return f"{row['size'].text}{letters}"

    fitting = [row for row in blocks if group(row) == key.removeprefix(prefix) and "?" not in _marks(row)]
    return min(fitting, key=lambda row: ("B1" in _marks(row), row["width"].number()))["model"].text


def _marks(row: Row) -> set[str]:
    """What makes a block a poor example: an unknown entry, or holes in its side."""
    marks = {"?" for cell in row.values() if cell.status == "missing"}
    return marks | ({"B1"} if "dim_b1" in row and row["dim_b1"].text else set())


@cache
def _entries(number: str) -> dict[str, Cell]:
    """All that the tables print for a part."""
    data = parts.resolve(number).data
    return {name: Cell(datum.printed, datum.printed_unit, datum.status) for name, datum in data.items()}


def sizes_of(data: catalog.Table, row: Row) -> tuple[str, Sizes]:
    """The name of the part that a row describes, and the row with that part's other dimensions."""
    folder, key = data.name.partition("/")[0], row[data.key_column].text
    if data.key_column in ("size", "group"):
        model = _narrowest_block(folder, key)
        prefix = catalog.declaration(folder)["prefixes"][0]
        name = model if data.name.endswith(("shoulders", "nipples")) else prefix + key.removeprefix(prefix)
        return name, Sizes({**_entries(model), **row})
    cells = dict(_entries(key))
    if "nut_diameter" in cells:
        cells |= catalog.table("bnk/nuts").row(model=row["model"].text)
        if "ef" in cells:  # The far end is as thick as the bore of its support unit.
            cells["far_diameter"] = _entries(cells["ef"].text)["journal_diameter"]
    name = f"{key} {row['accuracy'].text}" if "accuracy" in row else key
    return name, Sizes({**cells, **row})
