"""Equations that are linear in their unknowns, as a formula for each unknown."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, partial

import numpy as np

from probbank.errors import ProbbankError
from probbank.formula.build import ONE, ZERO, negative, over, times, total
from probbank.formula.expand import expand
from probbank.formula.nodes import Apply, Made, Name, Node, names_in
from probbank.mechanics.arrays import Floats
from probbank.mechanics.linear import first_unknown
from probbank.units import Dimension

_KNOWN = ""  # in place of an unknown's name: the part that has none


def equations_in(node: Node) -> tuple[Apply, ...]:
    """Of one equation, or several joined by `and`. Empty for any other formula."""
    links = node.args if isinstance(node, Apply) and node.op == "and" else (node,)
    found = tuple(each for each in links if isinstance(each, Apply) and each.op == "==")
    return found if len(found) == len(links) else ()


def unknown_from(equations: Sequence[Apply], unknowns: Sequence[str], name: str, kind: Dimension) -> Apply:
    """As by hand, the unknowns before `name` are taken as found and put back in."""
    sought = unknowns[unknowns.index(name) :]
    args: list[Node] = []
    for equation in equations:
        parts = _parts(Apply("-", tuple(map(expand, equation.args))), sought)
        args += [*(parts.get(each, ZERO) for each in sought), negative(parts.get(_KNOWN, ZERO))]
    return Apply("solved", tuple(args), made=_solver(len(sought), kind))


@cache
def _solver(unknowns: int, kind: Dimension) -> Made:
    return Made(partial(_solve, unknowns), kind)


def _solve(unknowns: int, *entries: Floats) -> Floats:
    table = np.stack(np.broadcast_arrays(*entries), axis=-1)
    table = table.reshape(*table.shape[:-1], len(entries) // (unknowns + 1), unknowns + 1)
    return first_unknown(table[..., :-1], table[..., -1])


def _parts(node: Node, unknowns: Sequence[str]) -> dict[str, Node]:
    """What multiplies each unknown."""
    used = [name for name in names_in(node) if name in unknowns]
    if not used:
        return {_KNOWN: node}
    if isinstance(node, Name):
        return {node.id: ONE}
    assert isinstance(node, Apply)
    is_known = [set(names_in(arg)).isdisjoint(unknowns) for arg in node.args]
    match node.op, is_known:
        case "neg", _:
            return {name: negative(part) for name, part in _parts(node.args[0], unknowns).items()}
        case "*", [True, _]:
            return {name: times(node.args[0], part) for name, part in _parts(node.args[1], unknowns).items()}
        case "*" | "/", [_, True]:
            combine = times if node.op == "*" else over
            return {
                name: combine(part, node.args[1]) for name, part in _parts(node.args[0], unknowns).items()
            }
        case ("+" | "-", _) | ("if", [True, _, _]):
            first, second = (_parts(arg, unknowns) for arg in node.args[-2:])
            pairs = {name: (first.get(name, ZERO), second.get(name, ZERO)) for name in first | second}
            if node.op == "if":
                return {name: node.with_args((node.args[0], *pair)) for name, pair in pairs.items()}
            sign = 1 if node.op == "+" else -1
            return {name: total([(1, left), (sign, right)]) for name, (left, right) in pairs.items()}
        case _:
            raise ProbbankError(
                f"These equations are not linear in {' and '.join(used)}.",
                "An unknown may only be added, or multiplied or divided by what is known. "
                "For one equation of any form, use solve: with between:.",
            )
