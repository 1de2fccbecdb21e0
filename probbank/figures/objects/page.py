"""A sketch that knows its members and bodies, so that supports and loads can fit themselves to them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from probbank.figures.geometry import (
    LEFT,
    RIGHT,
    bounds,
    crosses_box,
    degrees_of,
    forward,
    ray,
    spans_inside,
    unit,
)
from probbank.figures.lettering import Words, spoken, words
from probbank.figures.model import Figure
from probbank.figures.objects.arguments import Shade
from probbank.figures.objects.dimensions import Dimension, draw_dimensions
from probbank.figures.placing import Spot, around
from probbank.figures.scene import METAL, PAPER, SHADE
from probbank.figures.sketch import Sketch

FILLS: dict[Shade, str] = {"light": METAL, "dark": SHADE, "white": PAPER, "hatched": PAPER, "none": "none"}
_THIN, _FAR = 26, 2000
_WAYS = ("right", "up and right", "up", "up and left", "left", "down and left", "down", "down and right")


class Member(NamedTuple):
    start: complex
    end: complex
    half: float  # of its thickness
    pinned: bool = False  # joined through a pin, not by resting on a support

    def holds(self, point: complex) -> bool:
        local = (point - self.start) / unit(self.end - self.start)
        return -1 < local.real < abs(self.end - self.start) + 1 and abs(local.imag) < self.half + 1


class Page(Sketch):
    def __init__(self, points: Sequence[complex], letters: Mapping[complex, str], width: int = 0) -> None:
        super().__init__(width)
        self.low, self.high = bounds(points)
        self.middle = (self.low + self.high) / 2
        self.letters = dict(letters)
        self.members: list[Member] = []
        self._solids: list[tuple[Sequence[complex], complex, complex]] = []  # outline, centre and half size
        self.supported: list[complex] = []
        self.line_loads: list[Member] = []  # each with the height that it reaches
        self.joints: list[complex] = []
        self.dimensions: list[Dimension] = []
        self._sentences: list[str] = []

    def body(self, outline: Sequence[complex], shade: Shade = "light", *, dashed: bool = False) -> None:
        if dashed or shade == "none":
            self.line(*outline, outline[0], dash="6 4" if dashed else "")
            return
        self.line(*outline, fill=FILLS[shade])
        self.solid(outline)
        if shade == "hatched":
            self.hatch(outline)

    def solid(self, outline: Sequence[complex]) -> None:
        """Room that is taken, whatever is drawn there."""
        low, high = bounds(outline)
        self._solids.append((outline, (low + high) / 2, (high - low) / 2 + 1 + 1j))

    def hatch(self, outline: Sequence[complex]) -> None:
        along = ray(45)
        low, high = bounds(point / along for point in outline)
        feet = (along * 6j * row for row in range(int(low.imag // 6), int(high.imag // 6) + 1))
        self.strokes(
            [
                (foot + along * start, foot + along * end)
                for foot in feet
                for start, end in spans_inside(outline, foot, along)
            ]
        )

    def members_at(self, point: complex) -> list[Member]:
        return [member for member in self.members if member.holds(point)]

    def ways_from(self, point: complex) -> list[complex]:
        """The directions in which members, or else the bodies that it is on, leave a point."""
        ways = [
            way
            for start, end, *_ in self.members_at(point)
            for way, far in ((unit(end - start), end), (unit(start - end), start))
            if ((far - point) / way).real > 2
        ]
        return ways or [way for way in (1, -1, 1j, -1j) if self.depth(point, way) > 2]

    def axis_at(self, point: complex) -> complex:
        return next((forward(end - start) for start, end, *_ in self.members_at(point)), RIGHT)

    def solid_along(self, point: complex, way: complex) -> list[tuple[float, float]]:
        # One line on each side, since a load often acts along an edge.
        lines, far = (point + 0.6j * way, point - 0.6j * way), point + _FAR * way
        met = [outline for outline, centre, half in self._solids if crosses_box(point, far, centre, half)]
        return sorted([span for outline in met for at in lines for span in spans_inside(outline, at, way)])

    def depth(self, point: complex, way: complex) -> float:
        """How far it is from a point to the open air."""
        depth = 0.0
        for start, end in self.solid_along(point, way):
            if start <= depth + 1:
                depth = max(depth, end)
        return depth

    def outer_side(self, start: complex, end: complex) -> complex:
        """The side of a line that is off the bodies, or else away from the middle of the drawing."""
        middle, normal = (start + end) / 2, forward(end - start) * 1j
        lead = self.depth(middle, -normal) - self.depth(middle, normal)
        if abs(lead) < 40 or self.members_at(middle):
            lead = ((middle - self.middle) / normal).real
        if abs(lead) > 1:
            return normal if lead > 0 else -normal
        return LEFT if normal == RIGHT else normal

    def name(self, point: complex) -> str:
        """Its letter, or else roughly where it is."""
        if point in self.letters:
            return self.letters[point]
        offset, size = point - self.middle, self.high - self.low
        level = "" if abs(offset.imag) <= size.imag / 6 + 1 else "top" if offset.imag < 0 else "bottom"
        side = "" if abs(offset.real) <= size.real / 6 + 1 else "left" if offset.real < 0 else "right"
        if level or side:
            return "the " + f"{level} {side}".strip()
        return "the middle" if abs(offset) < 1 else f"a point a little {heading(offset)} from the middle"

    def route(self, points: Sequence[complex]) -> str:
        names = [name for name, _ in groupby(map(self.name, points))]
        return "from " + " to ".join(names) if len(names) > 1 else f"at {names[0]}"

    def say(self, thing: str, label: Words = (), place: str = "") -> None:
        """A sentence of the alt text."""
        sentence = " ".join(filter(None, (thing, f"({spoken(label)})" if label else "", place)))
        self._sentences.append(f"{sentence}.")

    def _letter_spots(self, point: complex) -> list[Spot]:
        """Just off its member if that is thin, and never where it could be taken for another point's."""
        away = -sum(self.ways_from(point))
        is_loaded = any(each.holds(point - 3) and each.holds(point + 3) for each in self.line_loads)
        off: list[Spot] = []
        on: list[Spot] = []
        for _, way in around(point, away - 0.6j if abs(away) > 0.1 else -1j + 0.1):
            if is_loaded and way.imag < -0.1:  # it would stand among the arrows
                continue
            depth = self.depth(point, way)
            gap = depth if depth <= _THIN else 3
            centre = point + way * (gap + 12)
            if all(abs(centre - other) > gap + 11 for other in self.letters):
                (off if depth <= _THIN else on).append((point + way * gap, way))
        return off + on or around(point)

    def complete(self, subject: str = "") -> Figure:
        for joint in dict.fromkeys(self.joints):
            self.ellipse(joint, 2.8, fill=PAPER)
        others, self._notes = self._notes, []  # letters and dimensions must stay close, so they choose first
        for point, letter in self.letters.items():
            self.note(words(text=letter), self._letter_spots(point))
        draw_dimensions(self, self.dimensions, self.members_at)
        self._notes += others
        return self.finish(" ".join(filter(None, [subject, *dict.fromkeys(self._sentences)])))


def heading(way: complex) -> str:
    """In words. Only a level or upright direction is called so."""
    angle = degrees_of(way) % 360
    is_square = abs((angle + 45) % 90 - 45) < 1
    return _WAYS[2 * round(angle / 90) % 8 if is_square else 2 * int(angle // 90) + 1]
