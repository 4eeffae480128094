"""The layout of an axis in two views: rails, blocks, drive, masses, forces and gravity."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from thkcalc._core import display
from thkcalc._core.messages import say
from thkcalc.axis import ORIGIN, Design, GuideSection, Point
from thkcalc.sheet._drawings.svg import BLUE, INK, ORANGE, Box, Canvas, Point as Place

_HEIGHT = 286
# Half of each spacing on the page.
_HALF_X, _HALF_Y = 72, 46
_MOST_LABELS, _MOST_VALUES = 12, 4
Scale = Callable[[float], float]


class _View(NamedTuple):
    """A view in which the axis `right` runs right, `up` runs up, and the third toward the reader."""

    right: int
    up: int
    center: Place
    frame: Box
    scales: Sequence[Scale]

    def at(self, point: Point) -> Place:
        right, up = (self.scales[axis](point[axis]) for axis in (self.right, self.up))
        return self.center[0] + right, self.center[1] - up

    def box(self, right: float, up: float, half_width: float, half_height: float) -> Box:
        x, y = self.center[0] + right, self.center[1] - up
        return x - half_width, y - half_height, x + half_width, y + half_height


def layout(design: Design, lang: str | None = None) -> str:
    """The drawing. It needs no part to be named, and no calculation."""
    guide = design.guide or GuideSection()
    drive = (0.0, *(design.motion.drive_at or (0.0, 0.0)))
    points = [mass.at or ORIGIN for mass in design.mass] + [force.at or ORIGIN for force in design.force]
    reach = [max(abs(point[axis]) for point in (drive, *points)) for axis in range(3)]
    part = design.slide.part if design.slide else guide.part or guide.ratings
    length: float = getattr(part, "block_length", None) or getattr(part, "length", None) or 60
    width: float = getattr(part, "width", None) or 40
    block_x, block_y, block_z = _block(guide)
    along: Place = (guide.block_spacing / 2, _HALF_X) if guide.block_spacing else (length / 2, block_x)
    across: Place = (guide.rail_spacing / 2, _HALF_Y) if guide.rail_spacing else (width / 2, block_y)
    upward: Place = (getattr(part, "height", None) or 24) / 2, block_z + 8
    scales = _scale(*along, reach[0], 128), _scale(*across, reach[1], 80), _scale(*upward, reach[2], 78)
    top = _View(0, 1, (192, 136), (2, 22, 372, 240), scales)
    end = _View(1, 2, (490, 136), (380, 22, 598, 240), scales)

    canvas = Canvas(_HEIGHT, say("sheet.layout", lang))
    canvas.line((376, 4), (376, _HEIGHT - 4), faint=True)
    _top_view(canvas, top, design, guide, drive, lang)
    _end_view(canvas, end, design, guide, drive, lang)
    for view, name in ((top, "top_view"), (end, "end_view")):
        canvas.text((view.frame[0] + 4, 10), say(f"sheet.{name}", lang), "start", bold=True)
        _compass(canvas, view, design.motion.down, lang)
        _loads(canvas, view, design)
    if not canvas.label(end.at(drive), say("sheet.drive", lang), end.frame):
        canvas.label((top.frame[2] - 30, top.at(drive)[1]), say("sheet.drive", lang), top.frame)
    if len(design.force) > _MOST_LABELS:
        note = say("sheet.largest_forces", lang, shown=_MOST_LABELS, count=len(design.force))
        canvas.text((170, _HEIGHT - 10), note)
    return canvas.svg()


def _scale(known: float, drawn: float, reach: float, room: float) -> Scale:
    """From mm to the page: `known` comes out as `drawn`, and what lies beyond it is squeezed into `room`.

    So a mass stays on its own side of a block or rail, whatever the proportions.
    """

    def scale(value: float) -> float:
        size = abs(value)
        if size <= known:
            return value / known * drawn
        slope = min((room - drawn) / (reach - known), drawn / known)
        return math.copysign(drawn + (size - known) * slope, value)

    return scale


def _block(guide: GuideSection) -> Point:
    """Half a block's length, width and height on the page."""
    return (48, 30, 17) if guide.blocks == 1 else (26, 16, 10)


def _blocks(guide: GuideSection) -> list[tuple[float, float]]:
    half = _HALF_X if guide.block_spacing else _block(guide)[0]
    return [(x * half, y * _HALF_Y) for x, y in guide.sides]


def _top_view(
    canvas: Canvas, view: _View, design: Design, guide: GuideSection, drive: Point, lang: str | None
) -> None:
    blocks, (x0, y0), (block_x, block_y, _) = _blocks(guide), view.center, _block(guide)
    half_x, half_y = max(x for x, _ in blocks) + block_x + 8, blocks[0][1] + block_y + 8
    canvas.box(view.box(0, 0, half_x, half_y), opacity=0.04)
    if design.guide or design.slide:
        for y in dict.fromkeys(y for _, y in blocks):
            canvas.box(view.box(0, y, 132 if design.guide else block_x, block_y / 3), opacity=0.16, edge=None)
        for number, (x, y) in enumerate(blocks, 1):
            canvas.box(view.box(x, y, block_x, block_y), color=BLUE, opacity=0.2, edge=BLUE)
            if len(blocks) > 1:
                canvas.text((x0 + x + math.copysign(17, x), y0 - y - 8 * (not y)), str(number), bold=True)
    level = view.at(drive)[1]
    canvas.line((x0 - 140, level), (x0 + 156, level), dashes="12 3 2 3")
    canvas.reserve((x0 - 140, level, x0 + 156, level))
    if guide.block_spacing:
        for x in (x0 - _HALF_X, x0 + _HALF_X):
            canvas.line((x, y0 + blocks[0][1]), (x, 235), faint=True)
            canvas.arrow((x0, 230), (x, 230), width=0.7)
        canvas.text((x0, 240), _length(guide.block_spacing))
    if guide.rail_spacing:
        for y in (y0 - _HALF_Y, y0 + _HALF_Y):
            canvas.line((x0 - 132, y), (x0 - 156, y), faint=True)
            canvas.arrow((x0 - 150, y0), (x0 - 150, y), width=0.7)
        canvas.text((4, y0 - _HALF_Y - 11), _length(guide.rail_spacing), "start")
    canvas.arrow((300, 10), (366, 10))
    stroke = say("sheet.stroke", lang, stroke=_length(design.stroke or 0))
    canvas.text((294, 10), stroke, "end")


def _end_view(
    canvas: Canvas, view: _View, design: Design, guide: GuideSection, drive: Point, lang: str | None
) -> None:
    rails, (_, block_y, block_z) = list(dict.fromkeys(y for _, y in _blocks(guide))), _block(guide)
    canvas.box(view.box(0, block_z + 4, rails[0] + block_y + 8, 4), opacity=0.04)
    if design.guide or design.slide:
        for y in rails:
            canvas.box(view.box(y, -block_z * 0.7, block_y / 3, block_z), opacity=0.16, edge=None)
            canvas.box(view.box(y, 0, block_y, block_z), color=BLUE, opacity=0.2, edge=BLUE)
        canvas.box(view.box(0, -block_z * 1.7 - 3, rails[0] + block_y + 20, 3), opacity=0.3, edge=None)
    x, y = view.at(drive)
    canvas.box((x - 4, y - 4, x + 4, y + 4), opacity=0.7)
    canvas.reserve((x - 5, y - 5, x + 5, y + 5))


def _length(value: float) -> str:
    return display.quantity(value, "mm")


def _compass(canvas: Canvas, view: _View, down: Point, lang: str | None) -> None:
    """The view's axes, and the direction of gravity."""
    x, y = view.frame[0] + 14, _HEIGHT - 10
    canvas.arrow((x, y), (x + 26, y))
    canvas.arrow((x, y), (x, y - 26))
    canvas.text((x + 33, y - 1), "xyz"[view.right])
    canvas.text((x + 9, y - 26), "xyz"[view.up])
    middle = view.frame[2] - 24, _HEIGHT - 22
    start = middle[0] - 13 * down[view.right], middle[1] + 13 * down[view.up]
    _vector(canvas, view, start, down, INK, 26)
    canvas.text((middle[0] - 19, middle[1]), say("sheet.gravity", lang), "end")


def _vector(canvas: Canvas, view: _View, at: Place, vector: Point, color: str, length: float) -> Place:
    """An arrow from `at`, or the sign of one that is square to the page. Returns its far end."""
    (x, y), right, up = at, vector[view.right], vector[view.up]
    if size := math.hypot(right, up):
        tip = x + length * right / size, y - length * up / size
        canvas.arrow(at, tip, color, 1.7)
        return tip
    canvas.dot(at, 7, color, hollow=True)
    if vector[3 - view.right - view.up] > 0:
        canvas.dot(at, 1.8, color)
    else:
        canvas.line((x - 5, y - 5), (x + 5, y + 5), color=color, width=1.4)
        canvas.line((x - 5, y + 5), (x + 5, y - 5), color=color, width=1.4)
    return at


def _loads(canvas: Canvas, view: _View, design: Design) -> None:
    """Masses and forces, numbered as in the file. Labels go to the largest, as far as there is room."""
    named: dict[Place, list[tuple[float, str, str]]] = {}
    heaviest = max((item.mass for item in design.mass), default=0) or 1
    few = len(design.mass) + len(design.force) <= _MOST_LABELS
    for number, mass in enumerate(design.mass, 1):
        place = view.at(mass.at or ORIGIN)
        canvas.dot(place, (2.5 + 2.5 * math.sqrt(mass.mass / heaviest)) * (1 if few else 0.6), ORANGE)
        named.setdefault(place, []).append((mass.mass * 9.8, f"m{number}", display.quantity(mass.mass, "kg")))
    largest = sorted(enumerate(design.force, 1), key=lambda entry: -math.hypot(*entry[1].force))
    for number, force in sorted(largest[:_MOST_LABELS], key=lambda entry: entry[0]):
        if size := math.hypot(*force.force):
            place = view.at(force.at or ORIGIN)
            tip = _vector(canvas, view, place, force.force, ORANGE, 32)
            if tip != place:
                canvas.dot(place, 2.5, ORANGE, hollow=True)
            named.setdefault(tip, []).append((size, f"F{number}", display.quantity(size, "N")))
    for place, items in sorted(named.items(), key=lambda entry: -max(entry[1])[0])[:_MOST_LABELS]:
        names = ", ".join(name for _, name, _ in items[:3])
        if len(items) > 3:
            names += ", …"
        valued = len(named) <= _MOST_VALUES and view.right == 0 and len(items) == 1
        if not (valued and canvas.label(place, f"{names} = {items[0][2]}", view.frame)):
            canvas.label(place, names, view.frame)
