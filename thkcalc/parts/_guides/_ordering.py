"""Why a guide's number cannot be ordered, and what to know before ordering one that can."""

from collections.abc import Sequence

from thkcalc._core.messages import Message
from thkcalc._io.catalog import table
from thkcalc.parts._guides._declaration import Rule
from thkcalc.parts._guides._number import GuideNumber
from thkcalc.parts._guides._tables import grade_row, length_entry, row_in, standard_lengths


def _declared(rules: Sequence[Rule], number: GuideNumber) -> list[Message]:
    model, symbols = number.model, number.symbols()
    return [
        Message(rule.message, model=model, grade=number.accuracy)
        for rule in rules
        if rule.applies(model, symbols)
    ]


def _without_data(number: GuideNumber) -> list[str]:
    """The symbols that the series does not declare, or whose effect on a check the tables do not give."""
    series = number.series
    if unlisted := [symbol for symbol in number.symbols() if not series.lists(symbol, number.model)]:
        return [symbol.removeprefix("+") for symbol in unlisted]
    if number.y_holes and str(number.size) not in series.y_is_standard:
        return ["Y"]
    if number.tapped and series.has("tapped_rails") and not row_in("tapped_rails", number):
        return ["K"]
    if number.accuracy and series.has("accuracy") and not grade_row(number):
        return [number.accuracy]
    if not length_entry(number):
        return [f"QZ{number.seals}" if number.qz else number.seals]
    if number.has_lacs and not ((lacs := row_in("lacs_resistance", number)) and lacs["lacs_resistance"].text):
        return [number.seals]
    clearances = row_in("clearance", number)
    if number.clearance == "C1" and clearances and not clearances["c1_min"].applies:
        return ["C1"]
    return []


def refusals(number: GuideNumber) -> list[Message]:
    """Every reason why this number cannot be ordered."""
    series, found = number.series, []
    if unknown := _without_data(number):
        return [Message("guides.error_no_data", model=number.model, symbols=unknown)]
    clearances = row_in("clearance", number)
    if number.clearance == "C0" and clearances and not clearances["c0_min"].applies:
        found.append(series.message("error_c0", size=number.size))
    if number.metal_caps:
        if series.has("gc_caps") and not row_in("gc_caps", number):
            found.append(series.message("error_gc_size", size=number.size))
        if number.rail_treated:
            found.append(Message("guides.error_gc_treated"))
        if number.rail_stainless:
            found.append(Message("guides.error_gc_stainless"))
        if number.tapped:
            found.append(Message("guides.error_gc_tapped"))
    found += _declared(series.refusals, number)
    entry, rail = length_entry(number), number.rail_length
    if entry and rail:
        blocks = number.blocks or 1
        needed = round(blocks * entry.length, 6)
        if needed > rail:
            found.append(
                Message("guides.error_fit", blocks=blocks, each=entry.length, needed=needed, rail=rail)
            )
    return found


def from_2006(number: GuideNumber) -> bool:
    """Whether its ratings are known only from the General Catalog of 2006."""
    return table(number.series.name("ratings")).source.publication == "gc"


def notes(number: GuideNumber, max_rail_length: float, rail_end: float) -> list[Message]:
    """What to know before ordering this number."""
    found = []
    length, standard = number.rail_length, standard_lengths(number.series, number.size, number.block.group)
    if from_2006(number):
        found.append(Message("guides.note_old_edition", model=number.model))
    if number.jointed:
        found.append(Message("guides.note_jointed", most=max_rail_length))
    elif length and length > max_rail_length:
        found.append(Message("guides.note_joint", length=length, most=max_rail_length))
    elif length and not standard:
        found.append(Message("guides.note_no_standard_lengths", end=rail_end))
    elif length and length not in standard:
        near = _neighbors(length, standard)
        found.append(Message("guides.note_special_length", length=length, near=near, end=rail_end))
    if not number.has_standard_holes:
        found.append(
            Message(
                "guides.note_other_holes" if number.y_holes else "guides.note_without_y", model=number.model
            )
        )
    if number.qz and not number.seals:
        found.append(Message("guides.note_qz_no_seals"))
    return found + _declared(number.series.notes, number)


def _neighbors(length: float, standard: Sequence[float]) -> list[float]:
    """The next shorter and the next longer standard length, where there is one."""
    shorter = max((each for each in standard if each < length), default=None)
    longer = min((each for each in standard if each > length), default=None)
    return [each for each in (shorter, longer) if each]
