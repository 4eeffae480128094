"""The layout of an axis in two views, as it stands: rails, blocks, drive, masses, forces and gravity."""

import math
from typing import NamedTuple

from thkcalc._core import display
from thkcalc._core.messages import Message, say
from thkcalc.axis import ORIGIN, Design, GuideSection, Point, choice_label
from thkcalc.sheet._drawings.svg import BLUE, INK, ORANGE, WIDTH, Canvas, Point as Place
from thkcalc.sheet._drawings.view import Scale, View, scale, turn_for

# Half the room that a view needs along x, y and z, with its dimensions and arrows.
_ROOM = 168, 112, 108
_HEAD, _FOOT = 24, 52
_HALF_RAIL, _HALF_RAIL_SPACING = 132, 46
_MOST_LABELS, _MOST_VALUES = 12, 4
_NAMES = {(0, 1): "sheet.top_view", (1, 2): "sheet.end_view", (0, 2): "sheet.side_view"}


class _Table(NamedTuple):
    """On the page: half a block's length, width and height, and each block's x and y."""

    block: Point
    blocks: list[Place]

    @property
    def half(self) -> Place:
        """From the center to the outer blocks' centers."""
        return max(x for x, _ in self.blocks), max(y for _, y in self.blocks)


def layout(design: Design, lang: str | None = None) -> str:
    """The drawing, or nothing for a duty table. It needs no part to be named, and no calculation."""
    if design.duty:
        return ""
    guide, down = design.guide or GuideSection(), design.motion.down
    table = _table(guide)
    # The second view is the one that shows the slope. The first is turned only if it hangs upright.
    planes = (0, 1), (0, 2) if down[0] else (1, 2)
    turns = 0.0 if down[2] else turn_for(down, 0, 1), turn_for(down, *planes[1])
    sizes = [_size(plane, turn) for plane, turn in zip(planes, turns, strict=True)]
    zoom = min(1.0, (WIDTH - 12) / sum(width for width, _ in sizes))
    bottom = _HEAD + round(zoom * max(height for _, height in sizes))
    split = WIDTH * sizes[0][0] / (sizes[0][0] + sizes[1][0])
    frames = (2, _HEAD, split - 4, bottom), (split + 4, _HEAD, WIDTH - 2, bottom)
    canvas = Canvas(bottom + _FOOT, _description(design, guide, lang))
    canvas.line((split, 4), (split, bottom + _FOOT - 4), faint=True)
    scales = _scales(design, guide, table)
    views = [View(canvas, *planes[n], frames[n], scales, turns[n], zoom) for n in range(2)]
    for view in views:
        canvas.text((view.frame[0] + 4, 10), say(_NAMES[view.right, view.up], lang), "start", bold=True)
        (_plan if view.up == 1 else _elevation)(view, design, guide, table)
        _drive(view, design)
        _compass(view, down, lang)
    _headings(views, design, lang)
    for view in views:
        _loads(view, design, view is views[0], lang)
    _name_drive(views, design, lang)
    return canvas.svg()


def _size(plane: tuple[int, int], turn: float) -> Place:
    """Of a turned view. Its corners are empty, so it counts as an ellipse."""
    along, across, cos, sin = _ROOM[plane[0]], _ROOM[plane[1]], math.cos(turn), math.sin(turn)
    return 2 * math.hypot(along * cos, across * sin), 2 * math.hypot(along * sin, across * cos)


def _table(guide: GuideSection) -> _Table:
    count = guide.per_rail
    block = (48, 30, 17) if guide.blocks == 1 else (min(26, 96 / count), 16, 10)
    half_pitch = (72 if count == 2 else 96 / (count - 1)) if guide.block_spacing else block[0]
    return _Table(block, [(x * half_pitch, y * _HALF_RAIL_SPACING) for x, y in guide.sides])


def _drive_at(design: Design) -> Point:
    y, z = design.motion.drive_at or (0.0, 0.0)
    return 0.0, y, z


def _scales(design: Design, guide: GuideSection, table: _Table) -> list[Scale]:
    loads = (*design.mass, *design.force, design.counterweight)
    points = [_drive_at(design), *(item.at or ORIGIN for item in loads if item)]
    reach = [max(abs(point[axis]) for point in points) for axis in range(3)]
    rated = design.guided_by
    length, width = (rated and rated.block_length) or 60, (rated and rated.width) or 40
    along: Place = length * guide.per_rail / 2, table.half[0] + table.block[0]
    if guide.block_spacing:
        along = guide.block_spacing * (guide.per_rail - 1) / 2, table.half[0]
    across = (guide.rail_spacing / 2, table.half[1]) if guide.rail_spacing else (width / 2, table.block[1])
    upward = ((rated and rated.height) or 24) / 2, table.block[2] + 8
    return [scale(*along, reach[0], 128), scale(*across, reach[1], 78), scale(*upward, reach[2], 74)]


def _plan(view: View, design: Design, guide: GuideSection, table: _Table) -> None:
    (block_x, block_y, _), (half_x, half_y), canvas = table.block, table.half, view.canvas
    view.box((0, 0), (half_x + block_x + 8, half_y + block_y + 8), 0.04, edge=INK)
    if design.guide or design.slide:
        for y in dict.fromkeys(y for _, y in table.blocks):
            view.box((0, y), (_HALF_RAIL if design.guide else block_x, block_y / 3), 0.16)
        for number, (x, y) in enumerate(table.blocks, 1):
            view.box((x, y), (block_x, block_y), 0.2, BLUE, BLUE)
            if len(table.blocks) > 1:  # Off the middle, where a mass or the drive may be.
                aside = math.copysign(block_x - 10, x) if guide.per_rail <= 2 else 0.0
                canvas.text(view.place(x + aside, y + 8 * (not y)), str(number), bold=True)
    if guide.block_spacing:  # Between the first two blocks.
        first, second = table.blocks[0][0], table.blocks[1][0]
        for x in (first, second):
            canvas.line(view.place(x, -half_y), view.place(x, -93), faint=True)
        _dimension(view, view.place(first, -88), view.place(second, -88), guide.block_spacing)
    if guide.rail_spacing:
        for y in (-half_y, half_y):
            canvas.line(view.place(-_HALF_RAIL, y), view.place(-155, y), faint=True)
        _dimension(view, view.place(-150, -half_y), view.place(-150, half_y), guide.rail_spacing)


def _dimension(view: View, start: Place, end: Place, length: float) -> None:
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    for tip in (start, end):
        view.canvas.arrow(middle, tip, width=0.7)
    text, (left, top, right, bottom) = display.quantity(length, "mm"), view.frame
    if abs(start[0] - end[0]) > abs(start[1] - end[1]):
        outward = math.copysign(10, middle[1] - (top + bottom) / 2)
        view.canvas.text((middle[0], middle[1] + outward), text)
    elif not view.canvas.label(middle, text, view.frame, clear=True):
        above = min(start[1], end[1]) - 11
        outer = middle[0] > (left + right) / 2
        view.canvas.text((right - 2 if outer else left + 2, above), text, "end" if outer else "start")


def _elevation(view: View, design: Design, guide: GuideSection, table: _Table) -> None:
    """The table on its blocks, rails and base, seen from the end or from the side."""
    length, height = table.block[view.right], table.block[2]
    half = table.half[view.right] + length
    view.box((0, height + 4), (half + 8, 4), 0.04, edge=INK)
    if not (design.guide or design.slide):
        return
    places = dict.fromkeys(block[view.right] for block in table.blocks)
    rail = length / 3 if view.right else _HALF_RAIL if design.guide else length
    for place in places if view.right else (0.0,):
        view.box((place, -height * 0.7), (rail, height), 0.16)
    for place in places:
        view.box((place, 0), (length, height), 0.2, BLUE, BLUE)
    view.box((0, -height * 1.7 - 3), (max(half + 20, rail), 3), 0.3)


def _drive(view: View, design: Design) -> None:
    """Two screws stand on either side of the place where their joint thrust acts."""
    (across, level), canvas = view.flat(_drive_at(design)), view.canvas
    for offset in (-14, 14) if design.screw and design.screw.count == 2 else (0,):
        if view.right:
            view.box((across + offset, level), (4, 4), 0.7, edge=INK)
            x, y = view.place(across + offset, level)
            canvas.reserve((x - 5, y - 5, x + 5, y + 5))
        else:
            up = level + offset * (view.up == 1)
            canvas.line(view.place(-140, up), view.place(146, up), dashes="12 3 2 3")
            canvas.reserve_line(view.place(-140, up), view.place(146, up))


def _name_drive(views: list[View], design: Design, lang: str | None) -> None:
    two = design.screw and design.screw.count == 2
    name = "sheet.two_screws" if two else "sheet.belt" if design.drive.travel_per_turn else "sheet.drive"
    for view in reversed(views):
        across, level = view.flat(_drive_at(design))
        for along in (across,) if view.right else (140, -134):
            if view.canvas.label(view.place(along, level), say(name, lang), view.frame):
                return


def _headings(views: list[View], design: Design, lang: str | None) -> None:
    """Which way +x leads, the slope, and which forces are left out."""
    first, second = views
    stroke = display.quantity(design.stroke or 0.0, "mm")
    x, (dx, dy) = first.frame[2] - 16, first.heading(10, 0)
    first.canvas.arrow((x - dx, 12 - dy), (x + dx, 12 + dy))
    first.canvas.text((x - 16, 10), say(f"sheet.stroke_{design.motion.way(1)}", lang, stroke=stroke), "end")
    for row, slope in enumerate(_slopes(design)):
        first.canvas.text((second.frame[2] - 2, 10 + 14 * row), slope.text(lang), "end")
    if len(design.force) > _MOST_LABELS:
        note = say("sheet.largest_forces", lang, shown=_MOST_LABELS, count=len(design.force))
        first.canvas.text((first.frame[2] - 4, first.frame[3] + 8), note, "end")


def _slopes(design: Design) -> list[Message]:
    angles = {"incline": design.motion.incline, "tilt": design.motion.tilt}
    return [
        Message(f"sheet.duty_{name}", value=display.quantity(angle, "deg"))
        for name, angle in angles.items()
        if angle
    ]


def _description(design: Design, guide: GuideSection, lang: str | None) -> str:
    """For a reader who cannot see the drawing."""
    facts = _slopes(design) or [choice_label(design.motion.orientation or "horizontal")]
    facts.append(Message("sheet.duty_stroke", value=display.quantity(design.stroke or 0.0, "mm")))
    if design.guide:
        facts.append(Message("sheet.layout_blocks", rails=guide.rails or 1, blocks=guide.per_rail))
    return say("sheet.layout_is", lang, facts=facts)


def _compass(view: View, down: Point, lang: str | None) -> None:
    """The view's axes, and the direction of gravity."""
    canvas, level = view.canvas, view.frame[3] + _FOOT / 2
    arms = view.heading(1, 0), view.heading(0, 1)
    x, y = view.frame[0] + 30 - 10 * (arms[0][0] + arms[1][0]), level - 10 * (arms[0][1] + arms[1][1])
    for axis, (dx, dy) in zip((view.right, view.up), arms, strict=True):
        canvas.arrow((x, y), (x + 22 * dx, y + 22 * dy))
        canvas.text((x + 28 * dx, y + 28 * dy - 1), "xyz"[axis])
    x, (dx, dy) = view.frame[2] - 24, view.heading(down[view.right], down[view.up])
    if abs(down[2]) > 0.5 and view.up == 1:  # Seen from above, a gentle slope's pull is mostly into the page.
        down, dx, dy = (0.0, 0.0, down[2]), 0.0, 0.0
    view.vector((x - 13 * dx, level + 4 - 13 * dy), down, INK, 24)
    canvas.text((x - 19, level + 4), say("sheet.gravity", lang), "end")


def _loads(view: View, design: Design, with_values: bool, lang: str | None) -> None:
    """Masses and forces, numbered as in the file. Labels go to the largest, as far as there is room."""
    canvas = view.canvas
    named: dict[Place, list[tuple[float, str, str]]] = {}
    heaviest = max((item.mass for item in design.mass), default=0) or 1
    few = len(design.mass) + len(design.force) <= _MOST_LABELS
    for number, mass in enumerate(design.mass, 1):
        place = view.at(mass.at or ORIGIN)
        canvas.dot(place, (2.5 + 2.5 * math.sqrt(mass.mass / heaviest)) * (1 if few else 0.6), ORANGE)
        named.setdefault(place, []).append((mass.mass * 9.8, f"m{number}", display.quantity(mass.mass, "kg")))
    largest = sorted(enumerate(design.force, 1), key=lambda entry: -math.hypot(*entry[1].force))
    pulls = [
        (force.at, force.force, f"F{number}", display.quantity(math.hypot(*force.force), "N"))
        for number, force in sorted(largest[:_MOST_LABELS], key=lambda entry: entry[0])
    ]
    if rope := design.counterweight:
        pulls.append((rope.at, (rope.mass * 9.8, 0.0, 0.0), "mc", display.quantity(rope.mass, "kg")))
    for at, force, name, value in pulls:
        if size := math.hypot(*force):
            place = view.at(at or ORIGIN)
            tip = view.vector(place, force, ORANGE, 32)
            if tip != place:
                canvas.dot(place, 2.5, ORANGE, hollow=True)
            named.setdefault(tip, []).append((size, name, value))
    for place, items in sorted(named.items(), key=lambda entry: -max(entry[1])[0])[:_MOST_LABELS]:
        names = ", ".join(name for _, name, _ in items[:3])
        if len(items) > 3:
            names += ", …"
        valued = with_values and len(named) <= _MOST_VALUES and len(items) == 1
        if not (valued and canvas.label(place, f"{names} = {items[0][2]}", view.frame)):
            canvas.label(place, names, view.frame)
