"""Everything that the tables say of one screw, each value with its source."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from thkcalc._core.messages import Message
from thkcalc._io.catalog import Row, table
from thkcalc.parts._record import Datum
from thkcalc.parts._rows import band, datum, index, read, read_row
from thkcalc.parts._screws._editions import current, holding
from thkcalc.parts._screws._symbols import Symbols, usual_numbers

_GAUGE_LENGTH = 300  # mm, over which grade C7 is specified


def rated_in_leaflet(model: str, clearance: str) -> bool:
    return clearance == "G0" and current("models", model)


def shaft_row(symbols: Symbols) -> Row:
    return index(holding("screws", symbols.row))[symbols.row]


def travel_error(shaft: Row) -> float:
    """The error over the whole thread, mm.

    Grade C7 limits it per 300 mm. That adds up along a longer thread, and is rounded up to a micrometer.
    It promises nothing better on a shorter one.
    """
    if shaft["travel_error"].applies:
        return shaft["travel_error"].number()
    lengths = max(1, shaft["thread_length"].number() / _GAUGE_LENGTH)
    return math.ceil(round(shaft["travel_error_300"].number("um") * lengths, 6)) / 1000


def screw_data(model: str, clearance: str, symbols: Symbols | None) -> dict[str, Datum]:
    """The data of a full number, or of a bare model if `symbols` is None."""
    data = dict(_ratings(model, clearance))
    if symbols and symbols.stainless:
        for name in ("dynamic_rating", "static_rating", "rigidity"):
            data[name] = replace(data[name], status="inferred")
    data |= _shaft(symbols) if symbols else _strokes(model)
    data |= _all_lengths(model, clearance, symbols.accuracy if symbols else "")
    return data


@cache
def _ratings(model: str, clearance: str) -> Mapping[str, Datum]:
    data = read(holding("models", model), model)
    if not rated_in_leaflet(model, clearance):
        data |= _row_data("bnk/ratings_2006", model=model, clearance=clearance)
    return _with_own_pages(data, model)


@cache
def _all_lengths(model: str, clearance: str, accuracy: str) -> Mapping[str, Datum]:
    data = read(holding("clearance", clearance), clearance)
    data |= read("bnk/dn_limit") | read("bnk/guideline_speed")
    if rated_in_leaflet(model, clearance):
        data |= read("bnk/preload_torque", model)
        if accuracy in ("C5", ""):  # The leaflet has no other grade.
            data |= _journal(model)
    data |= read(holding("support_pairs", model), model)
    data |= read(holding("seals", model), model)
    data |= read("bnk/grease")
    if not current("models", model):
        data |= read("bnk/grease_2006")
    data |= read("bnk/temperature")
    data |= read("bnk/nuts", model) | read("bnk/shaft_ends", model)
    if accuracy:
        data |= _row_data("bnk/runouts", model=model, accuracy=accuracy)
    return _with_own_pages(data, model)


def _journal(model: str) -> dict[str, Datum]:
    diameter = index("bnk/models")[model]["diameter"].number()
    return {
        name: datum(f"bnk/{name}", row, name)
        for name in ("journal_runout", "journal_squareness")
        if (row := band(f"bnk/{name}", "diameter_up_to", diameter))
    }


def _row_data(name: str, **keys: str) -> dict[str, Datum]:
    found = read_row(name, table(name).row(**keys))
    return {column: entry for column, entry in found.items() if column not in keys}


def _shaft(symbols: Symbols) -> dict[str, Datum]:
    name = holding("screws", symbols.row)
    data = read(name, symbols.row)
    if "travel_error" not in data:
        error, label = travel_error(shaft_row(symbols)), Message("bnk.error_over_thread")
        data["travel_error"] = Datum(error, "mm", "inferred", label, table(name).source)
    return _with_own_pages(data, symbols.model)


def _strokes(model: str) -> dict[str, Datum]:
    usual = usual_numbers(model)
    strokes = tuple(shaft_row(symbols)["stroke"].number() for symbols in usual)
    source = table(holding("screws", usual[0].row)).source
    return _with_own_pages(
        {"strokes": Datum(strokes, "mm", "printed", Message("bnk.strokes"), source)}, model
    )


def _with_own_pages(data: dict[str, Datum], model: str) -> dict[str, Datum]:
    """A table of all models cites all their pages. One screw cites its own two."""
    all_pages = table("bnk/nuts").source.page
    own = replace(table("bnk/nuts").source, page=index("bnk/lineup_2006")[model]["page"].text)
    return {
        name: replace(entry, source=own) if entry.source.page == all_pages else entry
        for name, entry in data.items()
    }
