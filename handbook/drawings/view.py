"""One view of a part, drawn in millimeters with y upward, and written as SVG."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from handbook.authoring import escape
from thkcalc._io.catalog import Cell

Point = tuple[float, float]
Side = Literal["top", "bottom", "left", "right"]

_STEP = 23  # px from one row of dimensions to the next
_TEXT_HEIGHT, _CHARACTER = 15, 8.2  # px, enough for the widest of the usual fonts


class Sizes:
    """The table entries that a drawing is made from, by column."""

    def __init__(self, cells: Mapping[str, Cell]) -> None:
        self.cells = cells

    def __contains__(self, column: str) -> bool:
        return column in self.cells and bool(self.cells[column].text)

    def __getitem__(self, column: str) -> float:
        return self.cells[column].number()

    def get(self, column: str) -> float:
        """The entry, or 0 if there is none."""
        return float(self.cells[column].text) if column in self else 0

    def text(self, column: str) -> str:
        """The entry as printed, with a star if it is inferred."""
        cell = self.cells[column]
        return cell.text + ("*" if cell.status == "inferred" else "")

    def thread(self, column: str) -> float:
        """The nominal diameter of a thread such as M12×1."""
        return float(self.cells[column].text.removeprefix("M").partition("×")[0])


class Label(NamedTuple):
    """A text and its center, in px."""

    text: str
    x: float
    y: float
    upright: bool = False

    @property
    def corners(self) -> tuple[Point, Point]:
        along, across = len(self.text) * _CHARACTER / 2, _TEXT_HEIGHT / 2
        dx, dy = (across, along) if self.upright else (along, across)
        return (self.x - dx, self.y - dy), (self.x + dx, self.y + dy)

    def svg(self) -> str:
        """The letters are set apart, so that l1=15 cannot be read as a number."""
        text = re.sub(r"(\w+)=", r"<tspan>\1</tspan>=", escape(self.text))
        turn = " rotate(-90)" if self.upright else ""
        return f'<text transform="translate({self.x:.1f} {self.y:.1f}){turn}" y="5">{text}</text>'


class View:
    """Draw the shapes first: dimensions then stack up outside them.

    Attributes:
        title: Its message in `drawings.toml`, after `view_`.
        placed: The columns that it shows, each with its letter.
        measured: What each dimension spans in the drawing, mm, which tests compare with the table.
        inferred: The letters whose place follows from how the figures fit, and not from the text.
        notes: What the caption must add, as messages after `note_`.
    """

    def __init__(
        self, title: str, sizes: Sizes, width: float, height: float, room: Point = (200, 150)
    ) -> None:
        self.title, self.sizes = title, sizes
        self.scale = min(room[0] / width, room[1] / height)
        self.placed: dict[str, str] = {}
        self.measured: dict[str, float] = {}
        self.inferred: list[str] = []
        self.notes: list[str] = []
        self.labels: list[Label] = []
        self._marks: list[str] = []
        self._shape_points: list[Point] = []
        self._other_points: list[Point] = []
        self._rows = {"top": 0, "bottom": 0, "left": 0, "right": 0}

    def _px(self, point: Point) -> Point:
        return point[0] * self.scale, -point[1] * self.scale

    def _path(self, points: Sequence[Point], style: str, close: str = "") -> None:
        self._other_points += points
        steps = " ".join(f"{x:.1f} {y:.1f}" for x, y in points)
        self._marks.append(f'<path class="{style}" d="M{steps}{close}"/>')

    def shape(self, points: Sequence[Point], style: str) -> None:
        self._shape_points += map(self._px, points)
        self._path([self._px(point) for point in points], style, "z")

    def box(self, left: float, bottom: float, width: float, height: float, style: str) -> None:
        right, top = left + width, bottom + height
        self.shape([(left, bottom), (right, bottom), (right, top), (left, top)], style)

    def cylinder(self, left: float, length: float, diameter: float, style: str) -> None:
        """A round part on the x axis, seen from the side."""
        self.box(left, -diameter / 2, length, diameter, style)

    def circle(self, center: Point, diameter: float, style: str) -> None:
        (x, y), radius = self._px(center), diameter / 2 * self.scale
        self._shape_points += [(x - radius, y - radius), (x + radius, y + radius)]
        self._marks.append(f'<circle class="{style}" cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"/>')

    def flange(self, diameter: float, width: float, height: float) -> None:
        """A disk about the origin, cut down to a width and a height."""
        turn = (math.radians(degrees) for degrees in range(0, 360, 3))
        rim = [(diameter / 2 * math.cos(angle), diameter / 2 * math.sin(angle)) for angle in turn]
        cut = [(max(-width / 2, min(x, width / 2)), max(-height / 2, min(y, height / 2))) for x, y in rim]
        self.shape(cut, "body")

    def center_line(self, start: Point, end: Point) -> None:
        self._path([self._px(start), self._px(end)], "center")

    def _next_row(self, side: Side, same_row: bool = False) -> float:
        """Where the next dimension line on that side lies, px."""
        self._rows[side] += not same_row
        reach = [point[side in ("top", "bottom")] for point in self._shape_points]
        if side in ("top", "left"):
            return min(reach) - self._rows[side] * _STEP + 10
        return max(reach) + self._rows[side] * _STEP

    def _arrow(self, tip: Point, toward: Point) -> None:
        angle = math.atan2(toward[1] - tip[1], toward[0] - tip[0])
        wings = [(tip[0] + 7 * math.cos(angle + d), tip[1] + 7 * math.sin(angle + d)) for d in (-0.3, 0.3)]
        self._path([tip, *wings], "muted", "z")

    def _wording(self, column: str, letter: str, form: str = "{}") -> str:
        self.placed[column] = letter
        return f"{letter}={form.format(self.sizes.text(column))}"

    def dimension(
        self,
        column: str,
        letter: str,
        start: Point,
        end: Point,
        side: Side,
        form: str = "{}",
        *,
        same_row: bool = False,
    ) -> None:
        """Dimension the distance between two points. A label that does not fit stands beyond `end`."""
        if column not in self.sizes:
            return
        upright = side in ("left", "right")
        self.measured[column] = abs(end[upright] - start[upright])
        row = self._next_row(side, same_row)

        def at(along: float, across: float = row) -> Point:
            return (across, along) if upright else (along, across)

        first, last = (self._px(point)[upright] for point in (start, end))
        onward = math.copysign(1, last - first)
        for point, along in ((start, first), (end, last)):
            self._path([self._px(point), at(along, row + (-3 if side in ("top", "left") else 3))], "thin")
        inward = onward if abs(last - first) > 18 else -onward
        self._arrow(at(first), at(first + inward))
        self._arrow(at(last), at(last - inward))
        text = self._wording(column, letter, form)
        length, middle, stop = len(text) * _CHARACTER, (first + last) / 2, last
        if length > abs(last - first):
            middle, stop = last + onward * (length / 2 + 4), last + onward * length
        self._path([at(first), at(stop)], "thin")
        self.labels.append(Label(text, *at(middle, row - 9), upright))

    def leader(
        self, letters: Mapping[str, str], point: Point, side: Literal["top", "bottom"], way: int = 1
    ) -> None:
        """Point at a feature and give its entries, by column and letter. With `way` -1 they run leftward."""
        text = ", ".join(self._wording(*each) for each in letters.items() if each[0] in self.sizes)
        if not text:
            return
        tip, row, length = self._px(point), self._next_row(side), len(text) * _CHARACTER
        knee = (tip[0] + way * 8, row)
        self._path([tip, knee, (knee[0] + way * length, row)], "thin")
        self._arrow(tip, knee)
        self.labels.append(Label(text, knee[0] + way * (length / 2 + 2), row - 9))

    def svg(self, name: str) -> str:
        """The view at its natural size, with `name` for those who cannot see it."""
        corners = [corner for label in self.labels for corner in label.corners]
        xs, ys = zip(*self._shape_points, *self._other_points, *corners, strict=True)
        left, top, width, height = min(xs) - 3, min(ys) - 3, max(xs) - min(xs) + 6, max(ys) - min(ys) + 6
        texts = [label.svg() for label in self.labels]
        return (
            f'<svg viewBox="{left:.0f} {top:.0f} {width:.0f} {height:.0f}" width="{width:.0f}" role="img" '
            f'aria-label="{escape(name)}">{"".join(self._marks + texts)}</svg>'
        )


def counterbore(sizes: Sizes) -> list[View]:
    """A bolt hole d1 with its counterbore d2 of depth h, if the part has one."""
    if "dim_small_d2" not in sizes:
        return []
    hole, bore, depth = sizes["dim_small_d1"], sizes["dim_small_d2"], sizes["dim_small_h"]
    end = -depth - hole
    view = View("hole", sizes, 2 * bore, -end, room=(130, 80))
    for side in (-1, 1):
        wall = [
            (bore, 0),
            (bore / 2, 0),
            (bore / 2, -depth),
            (hole / 2, -depth),
            (hole / 2, end),
            (bore, end),
        ]
        view.shape([(side * x, y) for x, y in wall], "shade")
    view.center_line((0, 0), (0, end))
    view.dimension("dim_small_d2", "d2", (-bore / 2, 0), (bore / 2, 0), "top", "φ{}")
    view.dimension("dim_small_d1", "d1", (-hole / 2, end), (hole / 2, end), "bottom", "φ{}")
    view.dimension("dim_small_h", "h", (-bore / 2, 0), (-bore / 2, -depth), "left")
    return [view]
