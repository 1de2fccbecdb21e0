"""The pictures of a beam and of a section, with the labels that their formulas suggest."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from probbank.figures.lettering import Show
from probbank.formula.beams import FORCE, Line
from probbank.formula.build import TRUE, ZERO, minus, over, plus
from probbank.formula.nodes import Apply, Name, Node, is_zero, shape, unsigned
from probbank.spec.problem.drawing import BeamView, DrawnLoad, DrawnPiece, DrawnSupport, SectionView
from probbank.spec.problem.expanded.beam_layout import Layout
from probbank.spec.problem.expanded.beam_statics import Restraint
from probbank.spec.problem.labels import labelled
from probbank.spec.problem.scope import Scope


class Piece(NamedTuple):
    is_round: bool
    is_hole: bool
    width: Node
    height: Node
    bottom: Node

    @property
    def top(self) -> Node:
        return plus(self.bottom, self.height)

    @property
    def middle(self) -> Node:
        return plus(self.bottom, over(self.height, 2))


def beam_view(layout: Layout, reactions: Mapping[Restraint, Name] | None, show: Show) -> BeamView:
    """With `reactions`, it is a free body."""
    scope = layout.scope
    supports = tuple(
        DrawnSupport(
            *each,
            tuple(labelled(name, scope) for own, name in (reactions or {}).items() if own.support == each),
        )
        for each in layout.supports
    )
    loads = []
    for acts, label in layout.loads:
        if isinstance(acts, Line):
            kind, places = "line", [acts.start, acts.end]
            sizes = [acts.first] if shape(acts.first) == shape(acts.last) else [acts.first, acts.last]
        else:
            kind, places, sizes = "force" if acts.order == FORCE else "couple", [acts.at], [acts.size]
        labels = tuple(labelled(label or unsigned(each), scope) for each in sizes)  # the arrow shows the sign
        loads.append(DrawnLoad(kind, tuple(places), tuple(sizes), labels, acts.when))
    if layout.dimensions is None:
        stations = [
            *((each.at, TRUE) for each in supports),
            *((at, each.when) for each in loads for at in each.places),
        ]
        distances = list(_distances([*stations, (layout.length, TRUE)]))
    else:
        distances = [
            (each[0], each[1], each[2] if len(each) > 2 else minus(each[1], each[0]), TRUE)
            for each in layout.dimensions
        ]
    dimensions = tuple((start, end, labelled(size, scope), when) for start, end, size, when in distances)
    return BeamView(layout.length, supports, tuple(loads), dimensions, show)


def _distances(places: Sequence[tuple[Node, Node]]) -> Iterator[tuple[Node, Node, Node, Node]]:
    """`a + b` is b from the place a, and `L - b` is b before L. Any other is measured from the left end."""
    known = {shape(at) for at, _ in places}
    for at, when in places:
        if isinstance(at, Apply) and at.op in ("+", "-") and shape(at.args[0]) in known:
            start, end = (at.args[0], at) if at.op == "+" else (at, at.args[0])
            yield start, end, at.args[1], when
        elif not is_zero(at):
            yield ZERO, at, at, when


def section_view(pieces: Sequence[Piece], centroid: Node | None, show: Show, scope: Scope) -> SectionView:
    """A piece that sits on another, or on zero, needs no dimension for its level."""
    tops = {shape(each.top) for each in pieces if not each.is_hole}
    drawn = tuple(
        DrawnPiece(
            each.is_round,
            each.is_hole,
            labelled(each.width, scope),
            labelled(each.height, scope),
            labelled(each.bottom, scope),
            has_level=not is_zero(each.bottom) and (each.is_hole or shape(each.bottom) not in tops),
        )
        for each in pieces
    )
    return SectionView(drawn, labelled(centroid, scope) if centroid else None, show)
