"""A cross-section of pieces on one vertical axis, and what a formula can ask of it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from probbank.errors import ProbbankError, shorten, suggest
from probbank.formula.build import ZERO, choose, compare, minus, negative, over, plus, power, times, total
from probbank.formula.dimensions import Verdict
from probbank.formula.nodes import Apply, Made, Name, Node, is_zero, shape, substitute
from probbank.formula.parse import parse
from probbank.mechanics.built_up import Outline
from probbank.spec.problem.drafts import Draft
from probbank.spec.problem.drawing import Drawing
from probbank.spec.problem.expanded.schema import PieceSpec
from probbank.spec.problem.expanded.views import Piece, section_view
from probbank.spec.problem.loaded import Condition, ShownTable, Step
from probbank.spec.problem.owners import AlreadyReported
from probbank.spec.problem.scope import Scope
from probbank.text import explanations as says
from probbank.text.tex import text_tex
from probbank.units import System, Unit, display_unit, parse_unit
from probbank.units.dimension import LENGTH

_CALLS = ("Q", "width")
MEMBERS = ("area", "centroid", "I", "I_own", "I_y", "c_top", "c_bottom", *_CALLS)
# By whether the piece is round.
_AREA = {False: "b * h", True: "pi * h^2 / 4"}
_OWN = {False: "b * h^3 / 12", True: "pi * h^4 / 64"}
_WEAK = {False: "h * b^3 / 12", True: "pi * h^4 / 64"}
# Of the part of a circle beyond a chord that is t from its centre, about an axis that is d behind the centre.
_SEGMENT = "2 / 3 * (r^2 - t^2)^1.5 + (r^2 * acos(t / r) / 1 rad - t * sqrt(r^2 - t^2)) * d"


def read_pieces(name: str, specs: Sequence[PieceSpec], scope: Scope) -> list[Piece]:
    errors_before, pieces = len(scope.errors.errors), []
    top: Node = ZERO
    for index, spec in enumerate(specs):
        with scope.at("sections", name, index):
            if (spec.rectangle is None) == (spec.circle is None) or (spec.hole and spec.bottom is None):
                raise ProbbankError(
                    "A piece is a rectangle or a circle, and a hole needs bottom:.",
                    "Write it like {rectangle: [b, h], bottom: 0 mm} or {circle: d, bottom: t, hole: true}.",
                )
            width, height = (
                scope.expect(scope.parse(text), LENGTH, "A size")
                for text in spec.rectangle or [spec.circle or ""] * 2
            )
            bottom = top if spec.bottom is None else scope.expect(scope.parse(spec.bottom), LENGTH, "bottom:")
            pieces.append(
                Piece(spec.circle is not None, spec.hole, width, height, ZERO if is_zero(bottom) else bottom)
            )
            top = top if spec.hole else plus(bottom, height)
    if len(scope.errors.errors) > errors_before:
        raise AlreadyReported
    if all(each.is_hole for each in pieces):
        raise ProbbankError("This section has only holes.", "Add the piece that they are cut from.")
    return pieces


class Section:
    def __init__(self, name: str, pieces: Sequence[Piece], scope: Scope) -> None:
        self.name, self.pieces, self.scope = name, pieces, scope
        self.outline = Outline(
            tuple(each.is_round for each in pieces), tuple(each.is_hole for each in pieces)
        )
        self.sizes = tuple(size for each in pieces for size in (each.width, each.height, each.bottom))
        self.holes = f" {says.HOLES_ARE_NEGATIVE}" if any(self.outline.is_hole) else ""
        self.where = scope.document.at("sections", name)
        is_sound = Apply(name, self.sizes, made=Made(self.outline.is_sound, Verdict()))
        words = f"the pieces of {name} have sizes and do not overlap, and its holes lie in the material"
        scope.implied["assume"].append(Condition(words, is_sound, self.where))

    def member(self, name: str, written: Name | Apply) -> Node:
        if name not in MEMBERS:
            raise ProbbankError(f"A section has no '{shorten(name)}'.", suggest(name, MEMBERS))
        args = written.args if isinstance(written, Apply) else ()
        if len(args) != (name in _CALLS):
            raise ProbbankError(
                f"{self.name}.{name} takes {'one argument' if name in _CALLS else 'no arguments'}.",
                f"Write {self.name}.{name}{'(y)' * (name in _CALLS)}.",
            )
        if args:
            return self._at(
                name, self.scope.expect(self.scope.resolved(args[0]), LENGTH, "A level"), shape(written)
            )
        if name in ("area", "centroid", "I"):
            found: Name = getattr(self, "second_moment" if name == "I" else name)
            return found
        if name in ("I_own", "I_y"):
            symbol, say = ("I_y", says.WEAK_AXIS) if name == "I_y" else (r"\sum I_i", "")
            return self._add(name, symbol, plus(*self._each(_WEAK if name == "I_y" else _OWN)), 4, say=say)
        side = name.removeprefix("c_")
        distance = (
            minus(self._edge(1), self.centroid) if side == "top" else minus(self.centroid, self._edge(-1))
        )
        return self._add(name, rf"c_{{\text{{{side}}}}}", distance, 1, say=says.TO_FIBRE.format(side=side))

    @cached_property
    def area(self) -> Name:
        say = says.AREA_WITH_HOLES if self.holes else says.AREA * (len(self.pieces) > 1)
        return self._add("area", "A", plus(*self._each(_AREA)), 2, say=say)

    @cached_property
    def centroid(self) -> Name:
        if len(self.pieces) == 1:
            return self._add("centroid", r"\bar y", self.pieces[0].middle, 1)
        moments = [times(*pair) for pair in zip(self._areas, self._middles, strict=True)]
        table = self._table({"A_i": (self._areas, 2), "y_i": (self._middles, 1), "A_i y_i": (moments, 3)})
        formula = over(plus(*moments), self.area)
        return self._add(
            "centroid",
            r"\bar y",
            formula,
            1,
            say=says.CENTROID + self.holes,
            leads=table,
            drawings=[self._picture],
        )

    @cached_property
    def second_moment(self) -> Name:
        if len(self.pieces) == 1:
            return self._add("I", "I", self._each(_OWN)[0], 4)
        offsets = self._hidden("d", [minus(each, self.centroid) for each in self._middles], 1)
        own = self._hidden("I", self._each(_OWN), 4)
        shifts = [times(area, power(each, 2)) for area, each in zip(self._areas, offsets, strict=True)]
        table = self._table(
            {"I_i": (own, 4), "A_i": (self._areas, 2), "d_i": (offsets, 1), "A_i d_i^2": (shifts, 4)}
        )
        formula = plus(*(term for pair in zip(own, shifts, strict=True) for term in pair))
        return self._add("I", "I", formula, 4, say=says.PARALLEL_AXIS + self.holes, leads=table)

    @cached_property
    def _areas(self) -> list[Node]:
        return self._hidden("A", self._each(_AREA), 2)

    @cached_property
    def _middles(self) -> list[Node]:
        return self._hidden("y", [each.middle for each in self.pieces], 1)

    def _each(self, forms: dict[bool, str]) -> list[Node]:
        sized = (
            substitute(parse(forms[each.is_round]), {"b": each.width, "h": each.height})
            for each in self.pieces
        )
        return [
            negative(node) if each.is_hole else node for each, node in zip(self.pieces, sized, strict=True)
        ]

    def _edge(self, side: int) -> Node:
        """The top for 1, and the bottom for -1."""
        edges = tuple(each.top if side > 0 else each.bottom for each in self.pieces if not each.is_hole)
        outermost, edge = Apply("max" if side > 0 else "min", edges), edges[0]
        for other in edges[1:]:
            edge = choose(compare(other, "==", outermost), other, edge)
        return edge

    def _at(self, member: str, y: Node, key: Hashable) -> Node:
        if member == "width":
            formula: Node = Apply("width", (y, *self.sizes), made=Made(self.outline.width, LENGTH))
        else:
            centroid = self.centroid
            above, below = (
                total((-1 if each.is_hole else 1, _beyond(each, y, centroid, side)) for each in self.pieces)
                for side in (1, -1)
            )
            formula = above if y == centroid else choose(compare(y, ">=", centroid), above, below)
        if not self.scope.wants_step_for(y):
            return formula
        if member == "Q":
            return self._add("Q", "Q", formula, 3, key, say=says.FIRST_MOMENT)
        name = self._add("width", "t", formula, 1, key, say=says.WIDTH)
        draft = self.scope.drafts.by_name[name.id]
        failure = f"{self.name} has no material at that level", "Measure the level from the section's zero."
        draft.step = replace(draft.step, rounds="result", failure=failure)
        return name

    def _unit(self, lengths: int, system: System) -> Unit:
        unit = self.scope.unit_of(self.pieces[0].height, system)
        unit = unit if unit and unit.dimension == LENGTH else display_unit(LENGTH, system)
        return unit if lengths == 1 else parse_unit(f"{unit.name}^{lengths}")

    def _add(
        self, label: str, symbol: str, formula: Node, lengths: int, key: Hashable = None, **explained: Any
    ) -> Name:
        step = Step(f"{self.name}.{label}", formula, self.where)
        draft = Draft(
            step, ("sections", self.name), symbol, lambda system: self._unit(lengths, system), **explained
        )
        return self.scope.drafts.once(key or Name(step.name), lambda: draft)

    def _hidden(self, letter: str, formulas: Sequence[Node], lengths: int) -> list[Node]:
        """A step for each piece. The solution has them in a table."""
        return [
            self._add(f"{letter}_{number}", f"{letter}_{{{number}}}", formula, lengths, is_shown=False)
            for number, formula in enumerate(formulas, start=1)
        ]

    def _table(self, columns: dict[str, tuple[Sequence[Node], int]]) -> Callable[[], tuple[ShownTable]]:
        def table() -> tuple[ShownTable]:
            rows = tuple(
                (
                    (
                        f"{at + 1}{{:}}\\ ",
                        *(
                            (r"\text{Ø}", piece.width)
                            if piece.is_round
                            else (piece.width, r" \times ", piece.height)
                        ),
                    ),
                    *((values[at],) for values, _ in columns.values()),
                )
                for at, piece in enumerate(self.pieces)
            )
            powers = [1, *(lengths for _, lengths in columns.values())]
            units = tuple(
                {system: self._unit(each, system) for system in self.scope.systems} for each in powers
            )
            return (ShownTable((text_tex(says.PIECE), *columns), rows, units),)

        return table

    def _picture(self) -> Drawing:
        return Drawing(section_view(self.pieces, self.centroid, "symbols", self.scope), None, self.where)


def _beyond(piece: Piece, y: Node, centroid: Node, side: int) -> Node:
    """The first moment of what a piece has above a level (for side 1) or below it (-1), counted positive that way."""

    def out(far: Node, near: Node) -> Node:
        return minus(*(far, near)[::side])

    far, near = (piece.top, piece.bottom)[::side]
    whole = times(
        substitute(parse(_AREA[piece.is_round]), {"b": piece.width, "h": piece.height}),
        out(piece.middle, centroid),
    )
    if piece.is_round:
        sizes = {"r": over(piece.height, 2), "t": out(y, piece.middle), "d": out(piece.middle, centroid)}
        cut = substitute(parse(_SEGMENT), sizes)
        cut = choose(
            compare(y, "==", piece.middle), plus(over(power(piece.height, 3), 12), over(whole, 2)), cut
        )
    elif y == centroid:
        cut = over(times(piece.width, power(out(far, y), 2)), 2)
    else:
        cut = times(piece.width, out(far, y), out(over(plus(far, y), 2), centroid))
    beyond = ">" if side > 0 else "<"
    return choose(compare(far, beyond, y), choose(compare(y, beyond, near), cut, whole))
