"""What a selection says beside its parts: what it assumed, what it left out, and what to change."""

from collections.abc import Iterable, Iterator, Sequence

from thkcalc._core.messages import Message, area
from thkcalc.axis._select import offers, own
from thkcalc.axis._select.search import Search
from thkcalc.axis._verdict import Check

# These name one part's own values, and are put generally.
_EACH = ("assumptions.span", "assumptions.mounting")
_OF_POSITIONING = ("positioning", "positioning_fixed", "nut_rigidity", "no_fluctuation", "temperature_rise")


def assumptions(search: Search, met: Iterable[Message]) -> tuple[Message, ...]:
    """Those of the selection, and those that its checks have `met`, each once."""
    idle = () if search.design.require.positioning else [f"assumptions.{name}" for name in _OF_POSITIONING]
    found: dict[str, Message] = {}
    for item in (*search.common.assumptions, *_of_selection(search), *met):
        if item.key not in idle:
            general = Message(f"{item.key}_each") if item.key in _EACH else item
            found.setdefault(general.text("en"), general)
    return tuple(found.values())


def _of_selection(search: Search) -> Iterator[Message]:
    design = search.design
    if design.guide and (bare := next(offers.bare_guides(search.scopes["guide"].series), None)):
        seals = offers.seals(design, design.guide, bare)
        yield Message("select.usual_seals") if len(seals) > 1 else Message("select.seals", seals=seals)
        yield Message("select.rails")
    if not design.screw:
        return
    if given := [f"screw.{key}" for key in ("span", "mounting") if getattr(design.screw, key)]:
        yield Message("assumptions.select_screw", keys=given)
    drags = search.guided_by
    if drags and drags.seal_resistance is not None and design.conditions.drag is None:
        yield Message("select.drag", number=str(drags.part))


def left_out(search: Search) -> Iterator[Message]:
    """Which parts were not looked at, and why."""
    design = search.design
    for family in ("guide", "screw"):
        section, scope = getattr(design, family), search.scopes[family]
        if section and section.part and not section.series:
            yield Message(f"select.within_{family}", number=section.part.number, series=scope.series)
        if len(scope.own) > own.MOST_TRIED:
            name = Message(f"axis.section_{family}")
            yield Message("select.own_cut", family=name, count=len(scope.own), most=own.MOST_KEPT)
    series = search.scopes["guide"].series
    lacking = [
        name for name in series if not any(search.ordered(bare, 0.0) for bare in offers.bare_guides([name]))
    ]
    if design.guide and lacking:
        seals = offers.seals(design, design.guide, next(offers.bare_guides(lacking)))
        key = "select.lacks_options" if design.guide.part else "select.lacks_seals"
        yield Message(key, series=lacking, seals=seals)
    if design.screw and design.screw.preload and design.screw.preload.value:
        yield Message("select.no_clearance")
    if design.screw and design.duty and not design.screw.span:
        yield Message("select.no_stroke")
    if design.screw and any(row.speed.unit == "min^-1" and row.speed.value for row in design.duty):
        yield Message("select.shaft_speeds")


def changes(failed: Sequence[Check]) -> dict[Message, Message]:
    """For each failed check's title, what the design could change. A larger part is no advice here."""
    found = {}
    for check in failed:
        entry = "change_" + check.id.replace(".", "_")
        advice = Message(f"select.{entry}") if entry in area("select") else check.fix
        if advice:
            found[check.title] = advice
    return found
