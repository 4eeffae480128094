"""One view of an axis, turned on the page so that gravity points down."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from thkcalc.axis import Point
from thkcalc.sheet._drawings.svg import INK, Box, Canvas, Point as Place

Scale = Callable[[float], float]


def scale(known: float, drawn: float, reach: float, room: float) -> Scale:
    """From mm to the page: `known` comes out as `drawn`, and what lies beyond it is squeezed into `room`.

    So a mass stays on its own side of a block or rail, whatever the proportions.
    """

    def scaled(value: float) -> float:
        size = abs(value)
        if size <= known:
            return value / known * drawn
        slope = min((room - drawn) / (reach - known), drawn / known)
        return math.copysign(drawn + (size - known) * slope, value)

    return scaled


def turn_for(down: Point, right: int, up: int) -> float:
    """The angle in radians, counterclockwise, that brings gravity down in a view of these two axes."""
    return math.atan2(-down[right], -down[up]) if down[right] or down[up] else 0.0


class View(NamedTuple):
    """Before it is turned, the axis `right` runs right and `up` runs up.

    Shapes are given in those two directions, in units of the page, from the middle of the `frame`.
    """

    canvas: Canvas
    right: int
    up: int
    frame: Box
    scales: Sequence[Scale]
    turn: float
    zoom: float

    def heading(self, right: float, up: float) -> Place:
        """A direction of the view as one of the page, where y runs down."""
        cos, sin = math.cos(self.turn), math.sin(self.turn)
        return right * cos - up * sin, -right * sin - up * cos

    def place(self, right: float, up: float) -> Place:
        (left, top, far, bottom), (x, y) = self.frame, self.heading(right, up)
        return (left + far) / 2 + self.zoom * x, (top + bottom) / 2 + self.zoom * y

    def flat(self, point: Point) -> Place:
        """A point in mm, in the view's two directions."""
        return self.scales[self.right](point[self.right]), self.scales[self.up](point[self.up])

    def at(self, point: Point) -> Place:
        return self.place(*self.flat(point))

    def box(
        self, middle: Place, half: Place, opacity: float, color: str = INK, edge: str | None = None
    ) -> None:
        signs = (-1, -1), (1, -1), (1, 1), (-1, 1)
        corners = (self.place(middle[0] + a * half[0], middle[1] + b * half[1]) for a, b in signs)
        self.canvas.outline(*corners, color=color, opacity=opacity, edge=edge)

    def vector(self, at: Place, vector: Point, color: str, length: float) -> Place:
        """An arrow from `at`, or the sign of one that is square to the page. Returns its far end."""
        canvas, (x, y), (dx, dy) = self.canvas, at, self.heading(vector[self.right], vector[self.up])
        if size := math.hypot(dx, dy):
            tip = x + length * dx / size, y + length * dy / size
            canvas.arrow(at, tip, color, 1.7)
            return tip
        canvas.dot(at, 7, color, hollow=True)
        third = 3 - self.right - self.up
        if (vector[third] > 0) != (third == 1):  # The reader stands at +x, at -y or at +z.
            canvas.dot(at, 1.8, color)
        else:
            canvas.line((x - 5, y - 5), (x + 5, y + 5), color=color, width=1.4)
            canvas.line((x - 5, y + 5), (x + 5, y - 5), color=color, width=1.4)
        return at
