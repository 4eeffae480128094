"""What a series' tables say about one part number, and what its fields mean."""

from dataclasses import replace

from thkcalc._core.messages import Message
from thkcalc._io.catalog import table
from thkcalc.parts._guides._number import GuideNumber
from thkcalc.parts._guides._tables import (
    grade_row,
    length_entry,
    longest_rail,
    row_in,
    rows_for_size,
    standard_lengths,
)
from thkcalc.parts._record import Datum, Field
from thkcalc.parts._rows import datum, index, read_row, working


def data(number: GuideNumber) -> dict[str, Datum]:
    """Everything known about this number, in the order in which it is shown."""
    found = _read("ratings", number)
    for section in (_directions, _block, _rail, _clearance, _accuracy, _seals, _mounting, _upkeep):
        for name, value in section(number).items():
            found.setdefault(name, value)  # Where two tables print a value, the first is cited.
    return found


def _read(stem: str, number: GuideNumber) -> dict[str, Datum]:
    return read_row(number.series.name(stem), row_in(stem, number))


def rating_towards(number: GuideNumber, direction: str, kind: str) -> float:
    """A `dynamic` or `static` rating for a `reverse` or `lateral` load, N. By default the radial one."""
    radial, ratios = working(row_in("ratings", number)[f"{kind}_rating"]), row_in("directions", number)
    return round(radial * ratios[f"{direction}_{kind}_ratio"].number(), 6) if ratios else radial


def _directions(number: GuideNumber) -> dict[str, Datum]:
    if not row_in("directions", number):
        return {}
    found, source = {}, table(number.series.name("directions")).source
    for direction in ("reverse", "lateral"):
        for kind in ("dynamic", "static"):
            name, rating = f"{direction}_{kind}_rating", rating_towards(number, direction, kind)
            found[name] = Datum(rating, "N", "printed", Message(f"guides.{name}"), source)
    return found | _read("combined_loads", number)


def _block(number: GuideNumber) -> dict[str, Datum]:
    block, entry = _read("blocks", number), length_entry(number)
    assert entry
    length = datum(entry.table, entry.row, entry.column, Message("guides.block_length"))
    if entry.inferred:
        length = replace(length, status="inferred")
    return {"height": block.pop("height"), "width": block.pop("width"), "block_length": length, **block}


def _rail(number: GuideNumber) -> dict[str, Datum]:
    series, found = number.series, {}
    standard = standard_lengths(series, number.size, number.block.group)
    lengths = table(series.name("rail_lengths" if standard else "rails"))
    if number.rail_length:
        label = Message("guides.rail_length")
        found["rail_length"] = Datum(float(number.rail_length), "mm", "printed", label, lengths.source)
    found |= _read("rails", number)
    found |= _read("rail_limits", number)
    stem, column = longest_rail(number)
    found["max_rail_length"] = datum(series.name(stem), row_in(stem, number), column)
    found.pop("max_stainless_length", None)
    if standard:
        found["standard_rail_lengths"] = Datum(standard, "mm", "printed", lengths.title, lengths.source)
    if number.tapped:
        found = {name: value for name, value in found.items() if not name.startswith("rail_hole")}
        return found | _read("tapped_rails", number)
    if not number.has_standard_holes:  # Only the size of their bolt is printed.
        holes = {name: value for name, value in found.items() if name.startswith("rail_hole")}
        return found | {
            name: replace(value, value=None, status="missing", printed="") for name, value in holes.items()
        }
    return found | _read("gc_caps" if number.metal_caps else "caps", number)


def _clearance(number: GuideNumber) -> dict[str, Datum]:
    name, row = number.series.name("clearance"), row_in("clearance", number)
    if not row:
        return {}
    symbol = number.clearance.lower() or "normal"
    return {f"clearance_{end}": datum(name, row, f"{symbol}_{end}") for end in ("min", "max")}


def _accuracy(number: GuideNumber) -> dict[str, Datum]:
    series = number.series
    found: dict[str, Datum] = {}
    if not number.rail_length:  # The grade is written after the rail's length.
        return found
    found |= read_row(series.name("accuracy"), grade_row(number))
    if series.has("parallelism"):
        name = series.name("parallelism")
        label = table(name).title
        bands = [
            row
            for row in rows_for_size("parallelism", number)
            if number.rail_length <= row["rail_up_to"].number()
        ]
        if bands:
            found["parallelism"] = datum(name, bands[0], _grade(number), label)
        else:
            found["parallelism"] = Datum(None, "mm", "missing", label, table(name).source)
    return found


def _seals(number: GuideNumber) -> dict[str, Datum]:
    found = _read("seal_resistance", number)
    if not found and number.series.has("seal_resistance"):
        drag = table(number.series.name("seal_resistance"))
        found["seal_resistance"] = Datum(None, "N", "missing", drag.label("seal_resistance"), drag.source)
    elif found and number.block.seal_resistance_inferred:
        found["seal_resistance"] = replace(found["seal_resistance"], status="inferred")
    if number.has_lacs:
        found |= _read("lacs_resistance", number)
    if number.seals in number.series.side_nipple_seals:
        found |= _read("side_nipples", number)
    return found


def _mounting(number: GuideNumber) -> dict[str, Datum]:
    return _read("shoulders", number) | _read("cover_tools", number)


def _upkeep(number: GuideNumber) -> dict[str, Datum]:
    series, found = number.series, _read("limits", number)
    if number.oil:
        return {name: value for name, value in found.items() if not name.startswith("regrease")}
    if series.grease:
        source = table(series.name("grease")).source
        found["grease"] = Datum(series.grease, "", "printed", Message("guides.standard_grease"), source)
    return found


def _grade(number: GuideNumber) -> str:
    return f"grade_{number.accuracy.lower() or 'normal'}"


def block_shape(number: GuideNumber) -> Message:
    """The block type in a few words."""
    series = number.series
    if not number.block.style:
        return Message("guides.field_plain_type", symbol=number.block_type)
    style = series.message(f"style_{number.block.style}")
    if not series.has("lineup"):
        return Message("guides.field_type", length=Message(f"guides.{number.block.length}"), style=style)
    length = index(series.name("lineup"))[number.block_type]["length_class"].value
    return Message("guides.field_type", length=length, style=style)


def fields(number: GuideNumber) -> list[Field]:
    """The fields that are written; with a rail, also those whose absence has a meaning."""
    message = number.series.message
    meanings = {
        "series": message("field_series"),
        "size": message("field_size", size=number.size),
        "block_type": block_shape(number),
        "blocks": message("field_blocks", count=number.blocks or 1),
        "qz": message("field_qz"),
        "seals": message(f"seals_{number.seals.lower() or 'none'}"),
        "clearance": message(f"clearance_{number.clearance.lower() or 'normal'}"),
        "block_treatment": message("field_block_treated"),
        "rail_length": message("field_length", length=number.rail_length),
        "accuracy": message(_grade(number)),
        "rail_treatment": message("field_rail_treated"),
        "rail_holes": message("field_k" if number.tapped else "field_gc"),
        "caps": message("field_gc"),
        "block_material": message("field_block_stainless"),
        "rail_material": message("field_rail_stainless"),
        "hole_size": message("field_y"),
        "steel_tape": message("field_z"),
        "joint": message("field_t"),
        "oil": message("field_oil"),
        "separate": message("field_gk"),
        "matched_rails": message("field_matched_rails", count=number.matched_rails or 1),
    }
    implied = ("blocks", "seals", "clearance", "accuracy") if number.rail_length else ()
    return [
        Field(name, symbol, meanings[name])
        for name, symbol in number.written().items()
        if symbol or name in implied
    ]
