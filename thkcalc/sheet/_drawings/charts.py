"""Speed and load over the cycle, and the operating point among the screw's speed limits."""

import math
from collections.abc import Sequence
from itertools import accumulate, groupby, pairwise
from operator import itemgetter

from thkcalc import screw
from thkcalc._core import display
from thkcalc._core.messages import Message, say
from thkcalc.axis import Result
from thkcalc.parts import Screw
from thkcalc.sheet._content import cycle
from thkcalc.sheet._drawings.svg import BLUE, ORANGE, WIDTH, Canvas, Point, text_width

_LEFT, _RIGHT = 78, WIDTH - 8
_PANEL, _PLOT = 72, 42
_MOST_RULED = 60  # phases


def _titled(label: str, unit: str, lang: str | None) -> str:
    return say("sheet.with_unit", lang, label=label, unit=display.unit_text(unit))


def cycle_chart(result: Result, lang: str | None = None) -> str:
    """One panel for the speed and one for each kind of load, over the phases as the table numbers them."""
    places = cycle.distinct(result)
    phases = [result.phases[n] for n in places]
    speeds = [(phase.start_speed, phase.end_speed) for phase in phases]
    if result.design.duty:  # The table does not say which way the screw turns.
        speeds = [(abs(start), abs(end)) for start, end in speeds]
    traces = {_titled(say("sheet.speed", lang), "mm/s", lang): speeds}
    for (label, unit), row in cycle.traces(result, lang).items():
        traces[_titled(label, unit, lang)] = [(row[n], row[n]) for n in places]

    # Half of the width is shared equally, so that a short ramp and its peak load can be seen.
    total = sum(phase.time or 0 for phase in phases)
    shares = [0.5 / len(phases) + 0.5 * (phase.time or 0) / total for phase in phases]
    edges = [_LEFT + (_RIGHT - _LEFT) * share for share in accumulate(shares, initial=0.0)]
    bottom = _PANEL * len(traces)
    ranges = [_range(title, values) for title, values in traces.items()]
    canvas = Canvas(bottom + 22, say("sheet.chart_is", lang, facts=ranges))
    for number, (title, values) in enumerate(traces.items()):
        canvas.text((_LEFT, number * _PANEL + 9), title, "start", bold=True)
        _trace(canvas, edges, values, number * _PANEL + 21, ORANGE if number else BLUE)
    canvas.text((_LEFT - 6, bottom + 8), say("sheet.phase", lang), "end")
    free: float = _LEFT - 4
    for number, (start, end) in enumerate(pairwise(edges), 1):
        middle, half = (start + end) / 2, text_width(str(number)) / 2
        if free <= middle - half and middle + half <= WIDTH:
            canvas.text((middle, bottom + 8), str(number))
            free = middle + half + (3 if len(phases) <= _MOST_RULED else 30)
    return canvas.svg()


def _range(title: str, values: Sequence[tuple[float, float]]) -> Message:
    low, high = min(map(min, values)), max(map(max, values))
    return Message("sheet.from_to", label=title, low=display.number(low), high=display.number(high))


def _trace(
    canvas: Canvas, edges: Sequence[float], values: Sequence[tuple[float, float]], top: float, color: str
) -> None:
    levels = [0.0, *(value for pair in values for value in pair)]
    low, high = min(levels), max(levels)

    def y(value: float) -> float:
        return top + _PLOT * ((high - value) / (high - low) if high > low else 1)

    ruled = len(values) <= _MOST_RULED
    for x in edges if ruled else ():
        canvas.line((x, top - 2), (x, top + _PLOT + 2), faint=True)
    ends = zip(pairwise(edges), values, strict=True)
    points = _thinned([(x, y(value)) for xs, pair in ends for x, value in zip(xs, pair, strict=True)])
    canvas.area((edges[0], y(0)), *points, (edges[-1], y(0)), color=color, opacity=0.16)
    canvas.line((edges[0], y(0)), (edges[-1], y(0)), width=0.7)
    canvas.line(*points, color=color, width=1.8 if ruled else 0.6)
    for value in (high, low, *([0.0] if min(y(low) - y(0), y(0) - y(high)) > 13 else [])):
        canvas.text((_LEFT - 6, y(value)), display.number(value), "end")


def _thinned(points: Sequence[Point]) -> list[Point]:
    """Of many points within one unit of width, the highest and the lowest, so that no peak is lost."""
    kept: list[Point] = []
    for _, members in groupby(points, lambda point: int(point[0])):
        near = list(members)
        kept += near if len(near) <= 4 else [min(near, key=itemgetter(1)), max(near, key=itemgetter(1))]
    return kept


def speed_chart(result: Result, lang: str | None = None) -> str:
    """Shaft speed against span, both on log scales. Empty unless both limits are known."""
    shown = {figure.name: figure for figure in result.figures}
    if not {"screw.speed", "screw.permissible_speed"} <= set(shown):
        return ""
    whirl = next(s.working for s in result.steps if s.working and s.working.formula is screw.critical_speed)
    span, speed, dn = whirl.inputs["span"], shown["screw.speed"].quantity.value, shown["screw.dn_speed"]
    limits = {f"{say('sheet.dn', lang)} {dn.text(lang)}": dn.quantity.value}
    if isinstance(part := result.parts.get("screw"), Screw):
        guideline = display.quantity(part.guideline_speed, "min^-1")
        limits[f"{say('sheet.guideline', lang)} {guideline}"] = part.guideline_speed

    # The critical speed falls with the square of the span: a straight line through the calculated point.
    log, top, bottom = math.log10, 22, 172
    at, critical, ceiling = log(span), log(whirl.value), log(dn.quantity.value)
    corner = at + (critical - ceiling) / 2
    x_low, x_high = min(at, corner) - 0.35, max(at, corner) + 0.35
    y_low = min(log(speed), critical - 2 * (x_high - at), *map(log, limits.values())) - 0.2
    y_high = max(log(speed), *map(log, limits.values())) + 0.35

    def place(x: float, y: float) -> tuple[float, float]:
        across, up = (x - x_low) / (x_high - x_low), (y - y_low) / (y_high - y_low)
        return _LEFT + (_RIGHT - _LEFT) * across, bottom - (bottom - top) * up

    name = say("sheet.this_axis", lang, span=display.quantity(span, "mm"), speed=shown["screw.speed"])
    facts = [name, f"{say('sheet.whirling', lang)} {shown['screw.critical_speed'].text(lang)}", *limits]
    canvas = Canvas(bottom + 38, say("sheet.speed_chart_is", lang, facts=facts))
    canvas.text((_LEFT, 9), _titled(say("sheet.shaft_speed", lang), "min^-1", lang), "start", bold=True)
    canvas.text((_RIGHT, bottom + 28), _titled(say("sheet.span", lang), "mm", lang), "end", bold=True)
    for tick in _ticks(x_low, x_high - 0.04 * (x_high - x_low)):
        x = place(log(tick), 0)[0]
        canvas.line((x, top), (x, bottom), faint=True)
        canvas.text((x, bottom + 11), display.number(tick))
    for tick in _ticks(y_low, y_high):
        y = place(0, log(tick))[1]
        canvas.line((_LEFT, y), (_RIGHT, y), faint=True)
        canvas.text((_LEFT - 6, y), display.number(tick), "end")
    frame = _LEFT, top, _RIGHT, bottom
    canvas.box(frame, opacity=0)
    entry, foot = place(at + (critical - y_high) / 2, y_high), place(x_high, critical - 2 * (x_high - at))
    within = place(x_low, ceiling), place(corner, ceiling), foot, (_RIGHT, bottom), (_LEFT, bottom)
    canvas.area(*within, color=BLUE, opacity=0.14)
    canvas.line(entry, foot, color=BLUE, width=1.8)
    canvas.reserve_line(entry, foot)
    point = place(at, log(speed))
    canvas.dot(point, 4.5, ORANGE)
    for number, limit in enumerate(limits.values()):
        y = place(0, log(limit))[1]
        canvas.line((_LEFT, y), (_RIGHT, y), color=BLUE, width=1.8, dashes="5 4" if number else None)
        canvas.reserve((_LEFT, y - 1, _RIGHT, y + 1))
    # The higher limit's name goes above its line. Where the two are close, the other's then goes below.
    for text, limit in sorted(limits.items(), key=lambda item: -item[1]):
        canvas.label((_LEFT - 3, place(0, log(limit))[1]), text, frame)
    canvas.label(point, name, frame, bold=True)
    for share in (0.15, 0.85, 0.7, 0.5):
        x, y = (start + (end - start) * share for start, end in zip(entry, foot, strict=True))
        if canvas.label((x, y), say("sheet.whirling", lang), frame):
            break
    return canvas.svg()


def _ticks(low: float, high: float) -> list[float]:
    """Round values between two logarithms, few enough to label."""
    powers = range(math.floor(low), math.ceil(high) + 1)
    if high - low > 2.6:
        return [10.0**power for power in powers[:: len(powers) // 7 + 1] if low <= power <= high]
    values = (step * 10.0**power for power in powers for step in (1, 2, 5))
    return [value for value in values if low <= math.log10(value) <= high]
