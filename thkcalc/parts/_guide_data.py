"""What the HDR tables say about one part number, and what its fields mean."""

from dataclasses import replace

from thkcalc._core.messages import Message
from thkcalc._io.catalog import Row, table
from thkcalc.parts._guide_number import GuideNumber
from thkcalc.parts._record import Datum, Field, band, datum, index, read

# How the block length tables name the rows of U blocks.
_U_ROWS = {"UV": "UV/US", "US": "UV/US", "UW": "UW/UT", "UT": "UW/UT"}
_U_STYLES = {"UV": "uv", "UW": "uv", "US": "us", "UT": "us"}


def standard_lengths(size: str) -> tuple[float, ...]:
    cells = (row[f"hdr{size}"] for row in table("hdr/rail_lengths").rows)
    return tuple(cell.number() for cell in cells if cell.text)


def length_entry(number: GuideNumber) -> tuple[str, Row, str]:
    """The table, row and column that hold the length of this block with its options."""
    if not number.seals and not number.qz:
        return "hdr/blocks", index("hdr/blocks")[number.model], "length"
    name = "hdr/block_lengths_qz" if number.qz else "hdr/block_lengths"
    row = index(name)[f"HDR{number.size}{_U_ROWS.get(number.block_type, number.block_type[:-1])}"]
    return name, row, "qz" * number.qz + (number.seals or "SS").lower()


def data(number: GuideNumber) -> dict[str, Datum]:
    """Everything known about this number: ratings, block, rail, accuracy, options, mounting."""
    size = str(number.size)
    block = read("hdr/blocks", number.model)
    length = datum(*length_entry(number), Message("hdr.block_length"))
    if number.qz and not number.seals:
        length = replace(length, status="inferred")
    found = read("hdr/ratings", number.model)
    found |= {"height": block["height"], "width": block["width"], "block_length": length} | block
    found |= _rail(number) | _accuracy(number) | read("hdr/seal_resistance", size)
    if number.group.endswith("U"):  # The seal table has no rows of its own for U blocks.
        found["seal_resistance"] = replace(found["seal_resistance"], status="inferred")
    if number.seals.endswith("HH"):
        found |= read("hdr/lacs_resistance", number.group)
    if number.seals.endswith("HH") or number.seals == "KK":
        found |= read("hdr/side_nipples", number.group)
    shoulders = read("hdr/shoulders", number.group)
    del shoulders["dim_h3"]
    grease = Datum("AFB-LF", "", "printed", Message("hdr.standard_grease"), table("hdr/grease").source)
    found |= shoulders | read("hdr/cover_tools", size) | read("hdr/limits")
    if number.oil:
        return {key: value for key, value in found.items() if not key.startswith("regrease")}
    return found | {"grease": grease}


def _rail(number: GuideNumber) -> dict[str, Datum]:
    size, source = str(number.size), table("hdr/rail_lengths").source
    found = {}
    if number.rail_length:
        length = float(number.rail_length)
        found["rail_length"] = Datum(length, "mm", "printed", Message("hdr.rail_length"), source)
    found |= read("hdr/rails", size) | read("hdr/rail_limits", size)
    label = Message("hdr.table_rail_lengths")
    found["standard_rail_lengths"] = Datum(standard_lengths(size), "mm", "printed", label, source)
    if number.holes == "K":
        plain = {key: value for key, value in found.items() if not key.startswith("rail_hole")}
        return plain | read("hdr/tapped_rails", size)
    return found | read("hdr/gc_caps" if number.holes else "hdr/caps", size)


def _accuracy(number: GuideNumber) -> dict[str, Datum]:
    row, symbol = index("hdr/clearance")[number.group], number.clearance.lower() or "normal"
    found = {f"clearance_{end}": datum("hdr/clearance", row, f"{symbol}_{end}") for end in ("min", "max")}
    if not number.rail_length:  # The grade is written after the rail's length.
        return found
    rows = table("hdr/accuracy").where(symbol=number.accuracy)
    found |= read("hdr/accuracy", next(row for row in rows if number.size <= row["size_to"].number()))
    label = Message("hdr.table_parallelism")
    if lengths := band("hdr/parallelism", "rail_up_to", number.rail_length):
        found["parallelism"] = datum("hdr/parallelism", lengths, _grade(number), label)
    else:
        found["parallelism"] = Datum(None, "mm", "missing", label, table("hdr/parallelism").source)
    return found


def _grade(number: GuideNumber) -> str:
    return f"grade_{number.accuracy.lower() or 'normal'}"


def fields(number: GuideNumber) -> list[Field]:
    """The fields that are written; with a rail, also those whose absence has a meaning."""
    kind = number.block_type
    style = Message(f"hdr.style_{_U_STYLES.get(kind, kind[-1].lower())}")
    block = Message("hdr.field_type", length=index("hdr/lineup")[kind]["length_class"].value, style=style)
    rail = number.rail_length
    listed = [
        Field("series", "HDR", Message("hdr.field_series")),
        Field("size", str(number.size), Message("hdr.field_size", size=number.size)),
        Field("block_type", kind, block),
        Field("blocks", str(number.blocks or ""), Message("hdr.field_blocks", count=number.blocks or 1)),
        Field("qz", "QZ" * number.qz, Message("hdr.field_qz")),
        Field("seals", number.seals, Message(f"hdr.seals_{number.seals.lower() or 'none'}")),
        Field(
            "clearance", number.clearance, Message(f"hdr.clearance_{number.clearance.lower() or 'normal'}")
        ),
        Field("block_treatment", "F" * number.block_treated, Message("hdr.field_block_treated")),
        Field("rail_length", f"+{rail}L" if rail else "", Message("hdr.field_length", length=rail)),
        Field("accuracy", number.accuracy, Message(f"hdr.{_grade(number)}")),
        Field("rail_treatment", "F" * number.rail_treated, Message("hdr.field_rail_treated")),
        Field("rail_holes", number.holes, Message(f"hdr.field_{number.holes.lower()}")),
        Field("oil", "-OIL" * number.oil, Message("hdr.field_oil")),
        Field("separate", "-GK" * number.separate, Message("hdr.field_gk")),
    ]
    implied = ("blocks", "seals", "clearance", "accuracy") if rail else ()
    return [field for field in listed if field.symbol or field.name in implied]
