"""Members that run between points."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from probbank.errors import ProbbankError
from probbank.figures.geometry import arc, forward, strip, unit
from probbank.figures.lettering import Words
from probbank.figures.objects.arguments import Amount, Ends, Girths, Label, Labels, Route, Shade, Size
from probbank.figures.objects.page import Member, Page, heading
from probbank.figures.placing import around, beside

_USUAL, _SOLID = (Amount(24),), (Amount(0),)


def bar(
    page: Page, points: Route, *, label: Label = (), thickness: Size = 10, shade: Shade = "light"
) -> None:
    """A pin-ended link between each pair of points."""
    for start, end in pairwise(points):
        along, half = unit(end - start), thickness / 2
        caps = [(start, 90, 270), (end, -90, 90)]
        page.body([at + along * each for at, *turn in caps for each in arc(0, half, half, *turn)[::3]], shade)
    page.joints += points
    _record(page, "A bar", points, thickness / 2, label, pinned=True)


def beam(
    page: Page, points: Route, *, label: Label = (), thickness: Size = 16, shade: Shade = "light"
) -> None:
    page.body(_band(points, thickness / 2), shade)
    _record(page, "A beam", points, thickness / 2, label)


def rigid(
    page: Page, points: Route, *, label: Label = (), thickness: Size = 18, shade: Shade = "dark"
) -> None:
    """It runs a little past its ends, to hold the pins there."""
    first, *between, last = points
    half = thickness / 2
    longer = [first - half * unit(points[1] - first), *between, last + half * unit(last - points[-2])]
    page.body(_band(longer, half), shade)
    _record(page, "A rigid member", points, half, label, pinned=True)


def cable(page: Page, points: Route, *, label: Label = ()) -> None:
    page.line(*points, width=2.2)
    for start, end in pairwise(points):
        page.solid(strip(start, end, 1))
    page.joints += filter(page.members_at, (points[0], points[-1]))
    _record(page, "A cable", points, 1, label, pinned=True)


def spring(page: Page, ends: Ends, *, label: Label = ()) -> None:
    start, end = ends
    along, length = unit(end - start), abs(end - start)
    coil = min(0.6 * length, 70)
    lead = (length - coil) / 2
    turns = [complex(lead + coil * (index + 0.5) / 10, 8 * (-1) ** index) for index in range(10)]
    page.line(*(start + along * each for each in (0, lead, *turns, lead + coil, length)))
    page.solid(strip(start, end, 1))
    page.joints += filter(page.members_at, ends)
    _record(page, "A spring", ends, 8, label, pinned=True)


def shaft(
    page: Page,
    points: Route,
    *,
    diameter: Girths = _USUAL,
    bore: Girths = _SOLID,
    label: Labels = (),
    shade: Shade = "light",
) -> None:
    """Round, with a step at each point. Hatched, it is cut open along its axis."""
    count = len(points) - 1
    if not {len(diameter), len(bore)} <= {1, count} or len(label) > count:
        raise ProbbankError(
            f"This shaft has {count} segment(s).",
            "Give one diameter, bore and label, or one for each segment.",
        )
    for index, (start, end) in enumerate(pairwise(points)):
        outer, inner = (
            each[index] if index < len(each) else Amount(each[0].size) for each in (diameter, bore)
        )
        half, across = outer.size / 2, forward(end - start) * -1j
        hollow = min(inner.size / 2, half - 2)
        if shade == "hatched" and hollow > 0:
            for offset in (across * (half + hollow) / 2, -across * (half + hollow) / 2):
                page.body(strip(start + offset, end + offset, (half - hollow) / 2), shade)
            page.body(strip(start, end, half), "none")
        else:
            page.body(strip(start, end, half), shade)
            if shade == "light":  # a shadow and a highlight make it round
                for offset, width, fill in ((-0.72, 0.28, "#cbd2db"), (0.36, 0.2, "#f6f8fa")):
                    shift = across * half * offset
                    page.line(*strip(start + shift, end + shift, half * width), colour="", fill=fill)
                page.body(strip(start, end, half), "none")
            for offset in (across * hollow, -across * hollow) if hollow > 0 else ():
                page.line(start + offset, end + offset, width=0.9, dash="6 4")
        if outer.label:
            at = start + (end - start) * (0.3 if label or inner.label else 0.5)
            for way in (across, -across):
                page.arrow(at + way * (half + 17), at + way * half, load=False)
            tails = [(at + way * (half + 16), way) for way in (across, -across)]
            page.note(outer.label, tails + around(at + across * (half + 12), across))
        page.note(inner.label, [(start + (end - start) * 0.62 + across * hollow, across)], leader=True)
        name = label[index] if index < len(label) else ()
        _record(page, "A hollow shaft" if hollow > 0 else "A round shaft", (start, end), half, name)
        for size, what in ((outer, "Its diameter"), (inner, "Its bore")):
            if size.label:
                page.say(what, size.label, "is marked")


def _band(points: Sequence[complex], half: float) -> list[complex]:
    """The outline of a bent strip, with mitred corners."""
    ways = [unit(end - start) for start, end in pairwise(points)]
    offsets = []
    for before, after in zip([ways[0], *ways], [*ways, ways[-1]], strict=True):
        mean = unit(before + after)
        offsets.append(1j * mean * half / max((before / mean).real, 0.35))
    pairs = list(zip(points, offsets, strict=True))
    return [at - offset for at, offset in pairs] + [at + offset for at, offset in reversed(pairs)]


def _record(
    page: Page, thing: str, points: Sequence[complex], half: float, label: Words, *, pinned: bool = False
) -> None:
    page.members += [Member(start, end, half, pinned) for start, end in pairwise(points)]
    start, end = max(pairwise(points), key=lambda ends: abs(ends[1] - ends[0]))
    normal = forward(end - start) * -1j
    is_inward = (((start + end) / 2 - page.middle) / normal).real < -1
    page.note(label, beside(start, end, -normal if is_inward else normal, half))
    legs = [f"going {heading(end - start)} to {page.name(end)}" for start, end in pairwise(points)]
    page.say(thing, label, f"runs from {page.name(points[0])}, {', then '.join(legs)}")
