"""The tree that a formula becomes."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeAlias, TypeGuard

from probbank.units import NO_UNIT, Unit

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


@dataclass(frozen=True)
class Number:
    value: float  # in `unit`
    unit: Unit = NO_UNIT


@dataclass(frozen=True)
class Constant:
    value: str | bool


@dataclass(frozen=True)
class Name:
    id: str


# Among every problem's values: whether the variant is in US units.
IS_US = Name("#us")


@dataclass(frozen=True, eq=False)
class Made:
    """A function that was made for one spec, from a table, a beam or a set of equations.

    Whoever makes it checks its arguments. The solution prints only its result.
    """

    compute: Callable[..., Any]
    kind: Any  # of its result
    # For a choice: given a margin and the arguments, whether it would change within that margin.
    is_close: Callable[..., Any] | None = None


@dataclass(frozen=True, eq=False)
class Apply:
    """An operator or a function. Compared by identity, so that it is a cheap dictionary key.

    `op` is one of + - * / ^ neg, a comparison, and, or, not, if, pi, or a function's name.
    For `if`, the arguments are test, then, otherwise; `reasons` says why each side applies.
    """

    op: str
    args: tuple[Node, ...] = ()
    reasons: tuple[object, object] = (None, None)
    made: Made | None = None
    silent: bool = False  # an `if` of our own making, whose test is no part of the method
    size: int = field(init=False)
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        # Counted as the tree is built: with shared branches, walking it could take for ever.
        branches = [arg for arg in self.args if isinstance(arg, Apply)]
        object.__setattr__(self, "size", 1 + len(self.args) + sum(arg.size - 1 for arg in branches))
        object.__setattr__(self, "depth", 1 + max((arg.depth for arg in branches), default=0))

    def with_args(self, args: Iterable[Node]) -> Apply:
        return Apply(self.op, tuple(args), self.reasons, self.made, self.silent)

    @cached_property
    def shape(self) -> Hashable:
        return (self.made or self.op, *map(shape, self.args))


Node: TypeAlias = Number | Constant | Name | Apply


def walk(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Apply):
        for arg in node.args:
            yield from walk(arg)


def names_in(node: Node) -> tuple[str, ...]:
    """In order of first appearance."""
    return tuple(dict.fromkeys(each.id for each in walk(node) if isinstance(each, Name)))


def comparisons_in(node: Node) -> list[Apply]:
    return [each for each in walk(node) if isinstance(each, Apply) and each.op in COMPARISONS]


def thresholds_in(node: Node) -> list[Apply]:
    """Its comparisons, but for those by which a beam's or a section's formula finds its terms."""
    if not isinstance(node, Apply):
        return []
    args = node.args[1:] if is_silent(node) else node.args
    return [node] * (node.op in COMPARISONS) + [each for arg in args for each in thresholds_in(arg)]


def is_silent(node: Node) -> bool:
    return isinstance(node, Apply) and node.silent


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    if isinstance(node, Name):
        return replacements.get(node.id, node)
    if isinstance(node, Apply):
        return node.with_args(substitute(arg, replacements) for arg in node.args)
    return node


def size_of(node: Node) -> int:
    return node.size if isinstance(node, Apply) else 1


def is_negated(node: Node) -> TypeGuard[Apply]:
    return isinstance(node, Apply) and node.op == "neg"


def unsigned(node: Node) -> Node:
    return node.args[0] if is_negated(node) else node


def is_zero(node: Node) -> bool:
    return isinstance(node, Number) and node.value == 0


def shape(node: Node) -> Hashable:
    """Equal for formulas that are written alike."""
    return node.shape if isinstance(node, Apply) else node


def factors_of(node: Node, power: int = 1) -> Iterator[tuple[Node, int]]:
    """Those of a product or a quotient, each with the power 1 or -1."""
    if isinstance(node, Apply) and node.op in ("*", "/"):
        yield from factors_of(node.args[0], power)
        yield from factors_of(node.args[1], power if node.op == "*" else -power)
    else:
        yield node, power
