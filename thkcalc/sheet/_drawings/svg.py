"""A small canvas. Its drawings need no style sheet, and follow the color of the text around them."""

import math
from collections.abc import Iterable
from html import escape
from itertools import pairwise, product

from thkcalc._core import terminal
from thkcalc.sheet._content.model import one_line

WIDTH = 600
INK = "currentColor"
# Both can be seen on white and on near black.
BLUE, ORANGE = "#2b7bc9", "#d4620f"
_SIZE = 12
_BESIDE = (
    (9, -10), (-9, -10), (9, 11), (-9, 11), (11, 0), (-11, 0), (0, -15), (0, 16),
    (14, -26), (-14, -26), (14, 27), (-14, 27), (14, -40), (-14, -40), (14, 41), (-14, 41),
)  # fmt: skip
Point = tuple[float, float]
Box = tuple[float, float, float, float]


class Canvas:
    """Shapes in the order in which they are drawn. y runs down."""

    def __init__(self, height: float, description: str) -> None:
        self.height, self.description = height, description
        self._shapes: dict[str, None] = {}
        self._taken: list[Box] = []
        self._edges: list[Box] = []

    def _add(self, tag: str, content: str = "", **attributes: object) -> None:
        written = "".join(
            f' {name.replace("_", "-")}="{round(value, 2) + 0.0:g}"'
            if isinstance(value, float)
            else f' {name.replace("_", "-")}="{value}"'
            for name, value in attributes.items()
            if value is not None
        )
        self._shapes[f"<{tag}{written}>{escape(one_line(content))}</{tag}>"] = None

    def line(
        self,
        *points: Point,
        color: str = INK,
        width: float = 1,
        dashes: str | None = None,
        faint: bool = False,
    ) -> None:
        style = {"stroke_width": width, "stroke_dasharray": dashes, "stroke_opacity": 0.22 if faint else None}
        self._add("polyline", "", points=_path(points), fill="none", stroke=color, **style)

    def area(self, *points: Point, color: str = INK, opacity: float = 0.12, edge: str | None = None) -> None:
        self._add("polygon", "", points=_path(points), fill=color, fill_opacity=opacity, stroke=edge)

    def box(self, box: Box, *, color: str = INK, opacity: float = 0.12, edge: str | None = INK) -> None:
        left, top, right, bottom = box
        corners = (left, top), (right, top), (right, bottom), (left, bottom)
        self.outline(*corners, color=color, opacity=opacity, edge=edge)

    def outline(self, *corners: Point, color: str, opacity: float, edge: str | None) -> None:
        """An area whose edges labels avoid, if they can."""
        self.area(*corners, color=color, opacity=opacity, edge=edge)
        for start, end in pairwise((*corners, corners[0])):
            self._edges += _along(start, end)

    def dot(self, at: Point, radius: float, color: str = INK, *, hollow: bool = False) -> None:
        paint = {"fill": "none", "stroke": color, "stroke_width": 1.4} if hollow else {"fill": color}
        self._add("circle", "", cx=at[0], cy=at[1], r=radius, **paint)
        self.reserve((at[0] - radius, at[1] - radius, at[0] + radius, at[1] + radius))

    def arrow(self, start: Point, end: Point, color: str = INK, width: float = 1.2) -> None:
        length = math.dist(start, end)
        dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        x, y = end[0] - 7 * dx, end[1] - 7 * dy
        self.line(start, (x, y), color=color, width=width)
        self.area(end, (x - 2.8 * dy, y + 2.8 * dx), (x + 2.8 * dy, y - 2.8 * dx), color=color, opacity=1)
        (left, right), (top, bottom) = sorted((start[0], end[0])), sorted((start[1], end[1]))
        self.reserve((left - 1, top - 1, right + 1, bottom + 1))

    def text(self, at: Point, text: str, anchor: str = "middle", *, bold: bool = False) -> None:
        """`at` is on the middle line of the text."""
        weight = "bold" if bold else None
        self._add(
            "text", text, x=at[0], y=at[1] + 0.35 * _SIZE, text_anchor=anchor, font_weight=weight, fill=INK
        )
        self.reserve(_extent(at, text, anchor))

    def reserve(self, box: Box) -> None:
        """Keep later labels off this place."""
        self._taken.append(box)

    def reserve_line(self, start: Point, end: Point) -> None:
        self._taken += _along(start, end)

    def label(self, at: Point, text: str, within: Box, *, bold: bool = False, clear: bool = False) -> bool:
        """Write `text` beside a point if there is a free place for it. Unless it must be `clear` of outlines,
        it crosses one as a last resort.
        """
        for taken, (dx, dy) in product((self._taken + self._edges, self._taken)[: 2 - clear], _BESIDE):
            place, anchor = (at[0] + dx, at[1] + dy), "start" if dx > 0 else "end" if dx else "middle"
            left, top, right, bottom = _extent(place, text, anchor)
            inside = within[0] <= left and within[1] <= top and right <= within[2] and bottom <= within[3]
            if inside and all(right < b[0] or b[2] < left or bottom < b[1] or b[3] < top for b in taken):
                if abs(dy) > 20:
                    self.line(at, (place[0] - dx / 5, place[1] - dy / 8), width=0.5)
                self.text(place, text, anchor, bold=bold)
                return True
        return False

    def svg(self) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {self.height:g}" role="img" '
            f'aria-label="{escape(self.description)}" font-size="{_SIZE}">{"".join(self._shapes)}</svg>'
        )


def _along(start: Point, end: Point) -> list[Box]:
    """Boxes that cover a line closely, even if it slants."""
    (x, y), dx, dy = start, end[0] - start[0], end[1] - start[1]
    count = 1 + int(min(abs(dx), abs(dy)) / 6)
    points = [(x + dx * n / count, y + dy * n / count) for n in range(count + 1)]
    return [(min(a, c), min(b, d), max(a, c), max(b, d)) for (a, b), (c, d) in pairwise(points)]


def _path(points: Iterable[Point]) -> str:
    return " ".join(f"{round(x, 1) + 0.0:g},{round(y, 1) + 0.0:g}" for x, y in points)


def text_width(text: str) -> float:
    """A generous guess: the font is the reader's."""
    return terminal.width(text) * 0.56 * _SIZE


def _extent(at: Point, text: str, anchor: str) -> Box:
    width = text_width(text)
    left = at[0] - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
    return left, at[1] - _SIZE / 2, left + width, at[1] + _SIZE / 2
