"""The first page, which is enough for a review: duty, verdict, order, warnings, motor and signatures."""

from collections.abc import Iterator

from thkcalc._core import display
from thkcalc._core.messages import Message, localize, say
from thkcalc.axis import Design, Result, choice_label, drive_needs, is_safety_note, label, left_out_of_needs
from thkcalc.sheet._content import summary
from thkcalc.sheet._content.model import (
    Block,
    Bullets,
    Heading,
    Line,
    Lines,
    Paragraph,
    Rich,
    Signatures,
    Span,
    Table,
    Title,
    unbroken,
)

_ROLES = ("guide", "slide", "screw", "support", "far_support")
# How the key of a note starts if it must be read before the order goes out.
_BEFORE_ORDERING = (
    "advice.count", "advice.two_rails", "advice.two_matched_rails", "advice.seals", "catalogs.advice",
    "bnk.note_2006", "guides.note_old_edition",
)  # fmt: skip
_LIMITS = {"screw.dn_speed": "dn", "screw.dn_speed_for_limit": "dn", "screw.critical_speed": "whirling"}


def title(result: Result, lang: str) -> Title:
    return Title((result.design.title or "").strip() or say("sheet.untitled", lang), say("sheet.name", lang))


def page(result: Result, line: Line | None, lang: str) -> Iterator[Block]:
    """`line` is that of the governing check."""
    yield title(result, lang)
    yield from _title_block(result.design, lang)
    yield Paragraph((Span(say("sheet.duty", lang), "strong"), " ", _duty(result, lang)))
    yield from _verdict(result, line, lang)
    yield from summary.doubts(result, lang)
    yield from summary.fixes(result, lang, figures=True)
    yield from safety(result, lang)
    yield from order(result, lang)
    yield from _needs(result, lang)
    yield Signatures([say("sheet.author", lang), say("sheet.checker", lang)], say("sheet.date", lang))


def _title_block(design: Design, lang: str) -> Iterator[Block]:
    """What the design says of the document itself."""
    names = ("project", "document_number", "revision", "author")
    if named := {label(name).text(lang): text for name in names if (text := getattr(design, name))}:
        yield Paragraph(" · ".join(say("parts.labeled", lang, label=k, text=v) for k, v in named.items()))


def _duty(result: Result, lang: str) -> str:
    """What moves, which way up, how far, how fast, how often and for how long."""
    design, motion = result.design, result.design.motion

    def fact(name: str, value: float | None, unit: str) -> list[Message]:
        shown = value and unbroken(display.quantity(value, unit))
        return [Message(f"sheet.duty_{name}", value=shown)] if value else []

    facts = fact("incline", motion.incline, "deg") + fact("tilt", motion.tilt, "deg")
    if not facts and (motion.orientation or not design.duty):
        facts.append(choice_label(motion.orientation or "horizontal"))
    hanging = design.counterweight.mass if design.counterweight else 0.0
    facts += fact("mass", round(max((c.mass for c in result.load_cases), default=0.0) - hanging, 9), "kg")
    facts += fact("counterweight", hanging, "kg")
    facts += fact("rows", len(design.duty), "") + fact("steps", len(design.step), "")
    facts += fact("stroke", design.stroke, "mm")
    facts += fact("speed", result.results["motion.peak_speed"].value, "mm/s")
    facts += fact("thrust", result.results["drive.peak_force"].value, "N")
    facts += fact("rate", motion.cycles_per_minute, "")
    if not motion.cycles_per_minute and (cycle := result.results.get("motion.cycle_time")):
        facts += fact("cycle", *cycle)
    if design.require.life:
        facts += fact("life", *design.require.life)
    return localize(facts, lang)


def _verdict(result: Result, line: Line | None, lang: str) -> Iterator[Block]:
    """With the governing check's figures, which limit they are, its worked line and its notes."""
    verdict, governs = summary.verdict(result, lang), result.governing
    if not governs:
        yield verdict
        return
    first, *others = verdict.details
    if figures := summary.figures_of(governs, lang):
        first = say("sheet.with_unit", lang, label=first, unit=figures)
    if governs.id == "screw.speed" and line and line.working and line.working.formula.id in _LIMITS:
        others.insert(0, say(f"sheet.limit_is_{_LIMITS[line.working.formula.id]}", lang))
    yield verdict._replace(details=[first, *others])
    if line and line.working:
        yield Lines([line._replace(checks=(), text="", quoted=True)])
    if governs.notes:
        yield Paragraph(" ".join(note.text(lang) for note in governs.notes), minor=True)


def safety(result: Result, lang: str) -> Iterator[Block]:
    return summary.listed("safety", [item for item in result.advice if is_safety_note(item)], lang, level=2)


def order(result: Result, lang: str) -> Iterator[Block]:
    """The parts with their quantities. One from outside the catalog is marked."""
    lines = {line.role: line for line in result.order}
    sections = {"screw": result.design.screw, "guide": result.design.guide}
    rows: list[list[Rich]] = []
    for role in _ROLES:
        line, section = lines.get(role), sections.get(role)
        name = line.part if line else ""
        if section and section.ratings:
            key = "sheet.catalog_part" if section.ratings.catalog else "sheet.own_part"
            name = say(key, lang, name=name or Message("sheet.unnamed"))
        if name:
            count = f"{line.quantity}\xa0×" if line else ""
            rows.append([say(f"sheet.role_{role}", lang), count, (Span(name, "strong"),)])
    if rows:
        yield Heading(say("sheet.order", lang), 2)
        yield Table((), rows, (5, 2, 14), (1,))
    notes = [
        say("parts.labeled", lang, label=part.number, text=note)
        for part in result.parts.values()
        for note in part.notes
        if _before_ordering(note)
    ]
    of_parts = {note for part in result.parts.values() for note in part.notes}
    notes += [item.text(lang) for item in result.advice if _before_ordering(item) and item not in of_parts]
    if notes:
        yield Bullets(notes)


def _before_ordering(note: Message) -> bool:
    return note.key.startswith(_BEFORE_ORDERING)


def other_advice(result: Result, lang: str) -> Iterator[Block]:
    """The advice that the first page does not have."""
    rest = (item for item in result.advice if not (is_safety_note(item) or _before_ordering(item)))
    return summary.listed("advice", rest, lang)


def _needs(result: Result, lang: str) -> Iterator[Block]:
    """What the motor must deliver. Without a screw, the thrust sizes the drive."""
    figures, screw = drive_needs(result), result.design.screw
    which = (
        "drive"
        if "motor.speed" not in result.results
        else "motors"
        if screw and screw.count == 2
        else "motor"
    )
    yield Heading(say(f"sheet.needs_{which}", lang), 2)
    spans: list[str | Span] = []
    for figure in figures:
        spans += [say("sheet.separator", lang)] if spans else []
        spans += [f"{figure.label.text(lang)} ", Span(unbroken(figure.text(lang)), "strong")]
    yield Paragraph(tuple(spans))
    if left_out := [item.text(lang) for item in left_out_of_needs(result)]:
        yield Paragraph(" ".join(left_out), minor=True)
