"""A beam as written: its supports and loads, the conditions under which it stands, and its units."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations
from typing import Literal, NamedTuple

from probbank.errors import ProbbankError, shorten, suggest
from probbank.formula.beams import COUPLE, FORCE, Action, Line
from probbank.formula.build import TRUE, ZERO, all_of, compare
from probbank.formula.dimensions import Verdict
from probbank.formula.nodes import Apply, Name, Node, Number, is_zero, shape, walk
from probbank.spec.problem.expanded.schema import BeamSpec, LoadSpec
from probbank.spec.problem.loaded import Condition
from probbank.spec.problem.owners import AlreadyReported
from probbank.spec.problem.scope import Scope
from probbank.spec.yaml_file import Key
from probbank.units import Dimension, System, Unit, dimension, display_unit, parse_unit
from probbank.units.dimension import LENGTH

RIGIDITY = dimension.FORCE * LENGTH**2
_KINDS: tuple[Literal["pin", "roller", "fixed"], ...] = ("pin", "roller", "fixed")


class Support(NamedTuple):
    name: str
    kind: Literal["pin", "roller", "fixed"]
    at: Node


class Load(NamedTuple):
    acts: Action | Line
    label: Node | None


@dataclass(frozen=True)
class Layout:
    name: str
    scope: Scope
    length: Node
    rigidity: Node | None
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]
    dimensions: tuple[tuple[Node, ...], ...] | None

    @property
    def keys(self) -> tuple[Key, ...]:
        return "beams", self.name

    def support(self, written: Node) -> Support:
        name = written.id if isinstance(written, Name) else ""
        for each in self.supports:
            if each.name == name:
                return each
        raise ProbbankError(
            f"{self.name} has no support '{shorten(name)}'.",
            suggest(name, [each.name for each in self.supports]),
        )

    def unit(self, lengths: int, system: System, *, has_force: bool = True) -> Unit:
        """A force times that many lengths, in the units of the beam's own loads and span."""
        length = self.scope.unit_of(self.length, system)
        length = length if length and length.dimension == LENGTH else display_unit(LENGTH, system)
        factors = [self._force_unit(system).name] * has_force + [f"{length.name}^{lengths}"] * (lengths != 0)
        return parse_unit("*".join(factors).removesuffix("^1"))

    def _force_unit(self, system: System) -> Unit:
        sizes = [
            each for acts, _ in self.loads for each in (acts[:2] if isinstance(acts, Line) else [acts.size])
        ]
        leaves = (
            leaf
            for each in sizes
            for leaf in walk(each)
            if isinstance(leaf, Name | Number) and not is_zero(leaf)
        )
        for unit in (self.scope.unit_of(each, system) for each in leaves):
            for name in re.split("[*/]", unit.name) if unit else ():
                with suppress(ProbbankError):
                    if (found := parse_unit({"klf": "kip"}.get(name, name))).dimension == dimension.FORCE:
                        return found
        return display_unit(dimension.FORCE, system)


def read_layout(name: str, spec: BeamSpec, scope: Scope) -> Layout:
    errors_before, reader = len(scope.errors.errors), _Reader(name, scope)
    length = reader.formula(spec.length, LENGTH, "length")
    reader.assume(compare(length, ">", ZERO), "has a length", "length")
    rigidity = reader.formula(spec.rigidity, RIGIDITY, "rigidity") if spec.rigidity else None
    if rigidity:
        reader.assume(compare(rigidity, ">", ZERO), "has a positive rigidity", "rigidity")
    supports, loads = [], []
    for letter, support in spec.supports.items():
        with scope.at("beams", name, "supports", letter):
            kinds = [kind for kind in _KINDS if getattr(support, kind) is not None]
            if len(kinds) != 1 or not re.fullmatch("[A-Za-z][A-Za-z0-9]{0,9}", letter):
                raise ProbbankError(
                    "A support has a short name, and exactly one of pin:, roller: or fixed:.",
                    "Write it like A: {pin: 0 m}.",
                )
            at = reader.place(
                getattr(support, kinds[0]), length, f"the support {letter}", "supports", letter, kinds[0]
            )
            supports.append(Support(letter, kinds[0], at))
    for index, load in enumerate(spec.loads):
        with scope.at("beams", name, "loads", index):
            loads.append(reader.load(load, length, index))
    dimensions = [
        tuple(reader.formula(text, LENGTH, "dimensions", index, at) for at, text in enumerate(each))
        for index, each in enumerate(spec.dimensions or ())
    ]
    if len(scope.errors.errors) > errors_before:
        raise AlreadyReported
    with scope.at("beams", name, "supports"):
        if len(supports) == 1 and supports[0].kind != "fixed":
            raise ProbbankError(
                f"{name} is unstable: it can turn about {supports[0].name}.",
                "Add a second support, or fix this one.",
            )
        for first, second in combinations(supports, 2):
            if shape(first.at) == shape(second.at):
                raise ProbbankError(
                    f"{first.name} and {second.name} are at the same place.", "Move one, or remove it."
                )
            reader.assume(
                compare(first.at, "!=", second.at), f"has {first.name} and {second.name} apart", "supports"
            )
        return Layout(
            name,
            scope,
            length,
            rigidity,
            tuple(supports),
            tuple(loads),
            None if spec.dimensions is None else tuple(dimensions),
        )
    raise AlreadyReported


def is_on(at: Node, length: Node) -> Node:
    if is_zero(at) or shape(at) == shape(length):
        return TRUE
    return all_of([compare(at, ">=", ZERO), compare(at, "<=", length)])


@dataclass
class _Reader:
    name: str
    scope: Scope

    def formula(self, text: str, wanted: Dimension | Verdict, *keys: Key) -> Node:
        with self.scope.at("beams", self.name, *keys):
            what = next(key for key in reversed(keys) if isinstance(key, str))
            return self.scope.expect(self.scope.parse(text), wanted, f"{what}:")
        return ZERO

    def assume(self, test: Node, words: str, *keys: Key, when: Node = TRUE) -> None:
        if test != TRUE:
            test = test if when == TRUE else Apply("or", (Apply("not", (when,)), test))
            where = self.scope.document.at("beams", self.name, *keys)
            self.scope.implied["assume"].append(Condition(f"{self.name} {words}", test, where))

    def place(self, text: str, length: Node, what: str, *keys: Key, when: Node = TRUE) -> Node:
        at = self.formula(text, LENGTH, *keys)
        self.assume(is_on(at, length), f"has {what} between its ends", *keys, when=when)
        return ZERO if is_zero(at) else at

    def load(self, spec: LoadSpec, length: Node, index: int) -> Load:
        keys, what = ("loads", index), f"load {index + 1}"
        sorts = sum(each is not None for each in (spec.force, spec.couple, spec.line))
        has_range = spec.start is not None or spec.to is not None
        if sorts != 1 or (spec.at is not None if spec.line else spec.at is None or has_range):
            raise ProbbankError(
                "A load is a force or a couple with at:, or a line load with from: and to:.",
                "Write it like {force: P, at: a}, {couple: C, at: a} or {line: w, from: a, to: b}.",
            )
        when = self.formula(spec.when, Verdict(), *keys, "when") if spec.when else TRUE
        if spec.line:
            wanted = dimension.FORCE / LENGTH
            sizes = [self.formula(text, wanted, *keys, "line", at) for at, text in enumerate(spec.line)]
            start = (
                ZERO if spec.start is None else self.place(spec.start, length, what, *keys, "from", when=when)
            )
            end = length if spec.to is None else self.place(spec.to, length, what, *keys, "to", when=when)
            self.assume(compare(start, "<", end), f"has {what} running from left to right", *keys, when=when)
            acts: Action | Line = Line(sizes[0], sizes[-1], start, end, when)
        else:
            key, wanted = ("force", dimension.FORCE) if spec.couple is None else ("couple", dimension.MOMENT)
            size = self.formula(getattr(spec, key), wanted, *keys, key)
            at = self.place(spec.at or "", length, what, *keys, "at", when=when)
            acts = Action(-1, size, at, FORCE if spec.couple is None else COUPLE, when)
        return Load(acts, self.formula(spec.label, wanted, *keys, "label") if spec.label else None)
