"""A problem as loaded: checked, with its formulas parsed and its grids laid out."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from probbank.errors import Location, ProbbankError
from probbank.formula.dimensions import Kind, kind_of
from probbank.formula.evaluate import Column
from probbank.formula.nodes import Name, Node, names_in
from probbank.formula.temperatures import is_level
from probbank.model.question import ProblemInfo
from probbank.model.tolerance import Tolerance
from probbank.spec.listed import Listed
from probbank.spec.problem.drawing import Drawing
from probbank.text.template import Template
from probbank.units import NO_UNIT, NUMBER, Dimension, Quantity, System, Unit, display_unit
from probbank.units.dimension import TEMPERATURE

# Names that stand only in printed equations, with their symbols.
X, NOTHING = Name("#x"), Name("#nothing")
CURVES = Name("#moment"), Name("#slope"), Name("#deflection")  # by their levels
PRINTED_ONLY = {X.id: "x", NOTHING.id: "{}"} | {
    each.id: tex for each, tex in zip(CURVES, ("M(x)", r"EI\,\theta(x)", r"EI\,v(x)"), strict=True)
}
NO_ROW = "(no row)"  # a text that is not finite


@dataclass(frozen=True, eq=False)
class Axis:
    """One independent pick. It sets one given, or several that are tied or share a material."""

    columns: Mapping[str, Column]  # as printed, in each given's unit
    materials: tuple[str, ...] = ()
    cosmetic: bool = False
    tokens: tuple[str, ...] = ()  # once a quiz has narrowed it: how a variant id names each entry

    @property
    def name(self) -> str:
        return min(self.columns)

    def __len__(self) -> int:
        return len(self.columns[self.name])

    @property
    def is_plain_number(self) -> bool:
        return len(self.columns) == 1 and not self.materials and self.columns[self.name].dtype.kind == "f"

    def keeping(self, rows: list[int]) -> Axis:
        return replace(
            self,
            columns={name: column[rows] for name, column in self.columns.items()},
            materials=tuple(self.materials[row] for row in rows) if self.materials else (),
            tokens=tuple(map(str, rows)),
        )


@dataclass(frozen=True, eq=False)
class Setup:
    """What differs between a problem's unit systems."""

    system: System
    axes: tuple[Axis, ...]  # sorted by name
    units: Mapping[str, Unit]  # of every given and step
    tolerances: Mapping[str, Tolerance]  # of every part
    fingerprint: str  # of the spec's own grids, before any narrowing

    @property
    def combinations(self) -> int:
        return math.prod(len(axis) for axis in self.axes if not axis.cosmetic)

    @cached_property
    def cosmetic(self) -> frozenset[str]:
        return frozenset(name for axis in self.axes if axis.cosmetic for name in axis.columns)

    def axis_of(self, given: str) -> Axis:
        for axis in self.axes:
            if given in axis.columns:
                return axis
        raise ProbbankError(f"{given} is not drawn, but follows from other givens.", "Set those instead.")


@dataclass(frozen=True, eq=False)
class Step:
    """With a bracket, `formula` is an equation in which the steps that depend on the root are written out.

    With `unknowns` it is their equations, which `in_order` turns into a formula for this one.
    """

    name: str
    formula: Node
    where: Location
    bracket: tuple[Node, Node] | None = None
    root: Literal["largest", "smallest"] | None = None  # which, if the bracket holds several
    unknowns: tuple[str, ...] = ()
    dimension: Dimension = NUMBER  # of an unknown
    # What of it a student rounds. Nothing, of a value from a table or one that only the solution needs.
    rounds: Literal["all", "result", "nothing"] = "all"
    # The place of a peak. A small change before it hardly moves the peak's value, so quick trials need not seek it again.
    is_steady: bool = False
    failure: tuple[str, str] | None = None  # why it may have no value, and the remedy

    @property
    def is_implicit(self) -> bool:
        return bool(self.bracket or self.unknowns)

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        names = [name for node in (self.formula, *(self.bracket or ())) for name in names_in(node)]
        return tuple(name for name in dict.fromkeys(names) if not (self.bracket and name == self.name))


class ShownEquation(NamedTuple):
    """Printed in symbols, and then with numbers for all but its `unknowns`."""

    equation: Node
    unknowns: frozenset[str] | None  # None: in symbols only
    label: str = ""  # TeX
    when: Node | None = None


class ShownTable(NamedTuple):
    headings: tuple[str, ...]  # TeX
    rows: tuple[tuple[tuple[str | Node, ...], ...], ...]  # a cell is TeX and values
    units: tuple[Mapping[System, Unit], ...]  # of each column


Lead: TypeAlias = ShownEquation | ShownTable


class Explanation(NamedTuple):
    say: Template
    drawings: tuple[Drawing, ...]
    when: Node | None = None
    leads: tuple[Lead, ...] = ()  # before its formula
    shown_as: Node | None = None  # in place of its formula


class Condition(NamedTuple):
    text: str
    test: Node
    where: Location


class OptionRule(NamedTuple):
    value: bool | str
    label: Template | None  # None: a figure, numbered by its position
    drawing: Drawing | None
    feedback: Template
    only_in: System | None = None


@dataclass(frozen=True)
class _Asked:
    id: str
    ask: Template
    points: float
    where: Location


@dataclass(frozen=True)
class NumberRule(_Asked):
    """Its unit and tolerance are in each `Setup`."""

    is_direction: bool = False

    def near(self, key: Column, answers: Column) -> Column:
        """In SI. A direction is taken on the turn nearest to the key."""
        return answers - math.tau * np.round((answers - key) / math.tau) if self.is_direction else answers


@dataclass(frozen=True)
class ChoiceRule(_Asked):
    options: tuple[OptionRule, ...]
    shuffle: bool
    conceptual: bool
    # Rows of a table, of which a long one offers only some; or diagrams, which the mistakes supply.
    offers: Literal["options", "rows", "diagrams"] = "options"


# A closed set. Code that treats the kinds differently uses `match`, and mypy then names every case left out.
PartRule: TypeAlias = NumberRule | ChoiceRule


@dataclass(frozen=True)
class WrongMethod:
    """In its formulas, `right_value(name)` stands for what the right method gives."""

    id: str
    feedback: Template
    credit: float
    changes: Mapping[str, Node]  # as written
    steps: tuple[Step, ...]  # everything that changes, in order
    only_in: System | None
    where: Location


def right_value(name: str) -> str:
    """No other name ends in #. A beam's steps can end in a prime."""
    return name + "#"


class Route(NamedTuple):
    """A right way to work the whole problem."""

    id: str  # empty for the spec's own steps
    steps: tuple[Step, ...]  # each after those that it needs
    kinds: Mapping[str, Kind]
    where: Location


class Example(NamedTuple):
    given: Mapping[str, Quantity]
    expect: Mapping[str, Quantity]
    tolerance: float
    where: Location


@dataclass(frozen=True, eq=False, repr=False)
class Problem:
    """A loaded problem."""

    info: ProblemInfo
    spec_revision: str  # that in `info` also follows a quiz's changes
    revision_without_files: str  # as release 1.1 wrote it, leaving out images and tables' words
    level: int | None  # this and `minutes` are estimates, kept out of `info` so that no export sees them
    minutes: int | None
    where: Location
    setups: Mapping[System, Setup]
    givens: tuple[str, ...]
    derived: tuple[Step, ...]  # the givens that follow from the drawn ones, in order
    defaults: Mapping[str, Quantity]
    kinds: Mapping[str, Kind]
    symbols: Mapping[str, str]
    assumptions: tuple[Condition, ...]
    requirements: tuple[Condition, ...]
    preferences: tuple[Condition, ...]
    cases: Mapping[str, Condition]
    statement: Template
    drawing: Drawing | None
    steps: tuple[Step, ...]  # each after those that it needs
    written_steps: Mapping[str, Step]  # in which an unknown's equation still names other steps
    other_routes: tuple[Route, ...]
    explanations: Mapping[str, Explanation]  # of the steps that the solution shows
    parts: tuple[PartRule, ...]
    mistakes: tuple[WrongMethod, ...]  # most credit first
    carried_credit: float
    examples: tuple[Example, ...]
    warnings: tuple[ProbbankError, ...]  # about a spec that loads, but may not print as meant
    doubts: tuple[ProbbankError, ...]  # about its keys: they fail `check`, but a stored spec must still open
    only_case: str | None = None  # a quiz's choice

    def __repr__(self) -> str:
        return f"<Problem {self.id}>"

    def has_revision(self, revision: str) -> bool:
        """Whether a key, record or sheet with that revision was made from this spec, by any release."""
        return revision in (self.spec_revision, self.revision_without_files)

    @property
    def id(self) -> str:
        return self.info.id

    @property
    def title(self) -> str:
        return self.info.title

    @property
    def topics(self) -> tuple[str, ...]:
        return self.info.topics

    @property
    def systems(self) -> tuple[System, ...]:
        return tuple(self.setups)

    @property
    def routes(self) -> tuple[Route, ...]:
        return (Route("", self.steps, self.kinds, self.where), *self.other_routes)

    @property
    def number_parts(self) -> list[NumberRule]:
        return [part for part in self.parts if isinstance(part, NumberRule)]

    @property
    def choice_parts(self) -> list[ChoiceRule]:
        return [part for part in self.parts if isinstance(part, ChoiceRule)]

    @property
    def listed(self) -> Listed:
        return Listed(self.id, self.title, self.topics, self.systems, self.level, self.minutes)

    @cached_property
    def upstream(self) -> Mapping[str, frozenset[str]]:
        """For each step, every name that it depends on, itself included."""
        needs: dict[str, frozenset[str]] = {}
        for step in self.steps:
            needs[step.name] = frozenset([step.name, *step.inputs]).union(
                *(needs.get(name, ()) for name in step.inputs)
            )
        return needs

    def names_behind(self, parts: Iterable[PartRule]) -> frozenset[str]:
        return frozenset[str]().union(*(self.upstream[part.id] for part in parts))

    def formulas_behind(self, part: PartRule) -> list[Step]:
        """The steps that the part depends on, in order, without those solved numerically."""
        return [step for step in self.steps if step.name in self.upstream[part.id] and not step.bracket]

    def mistakes_in(self, system: System) -> list[WrongMethod]:
        return [each for each in self.mistakes if each.only_in in (None, system)]

    def setup(self, system: System | None = None) -> Setup:
        if system is None:
            return next(iter(self.setups.values()))
        if system not in self.setups:
            raise ProbbankError(
                f"{self.id} has no values in '{system}' units.",
                f"Use --units {self.systems[0]} (in a quiz, units: {self.systems[0]} on its entry), or give each given both si: and us: values.",
                self.where,
            )
        return self.setups[system]


def unit_for(node: Node, kinds: Mapping[str, Kind], units: Mapping[str, Unit], system: System) -> Unit:
    """The unit to show a formula in: that of the first name in it with the same dimension."""
    if isinstance(node, Name):
        return units[node.id]
    kind = kind_of(node, kinds)
    if not isinstance(kind, Dimension):
        return NO_UNIT
    unit = next((units[name] for name in names_in(node) if kinds[name] == kind), None) or display_unit(
        kind, system
    )
    is_absolute = is_level(node, {name for name in names_in(node) if units[name].offset})
    return unit.as_absolute() if kind == TEMPERATURE and is_absolute else unit.as_difference()
