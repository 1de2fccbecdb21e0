"""Wrong methods that nobody listed: derived from a problem's formulas, and from pairs of its mistakes."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property, lru_cache, partial
from itertools import combinations, permutations

import numpy as np

from probbank import limits
from probbank.errors import Location, ProbbankError
from probbank.formula.evaluate import Column, Values
from probbank.formula.expand import expand
from probbank.formula.nodes import Apply, Name, Node, Number, is_silent, names_in, shape, size_of, substitute
from probbank.spec.problem.loaded import Problem, Setup, Step, WrongMethod, right_value
from probbank.spec.problem.mistakes import steps_that_follow, with_changes
from probbank.spec.problem.workload import operations_in
from probbank.text.plain import tex_to_plain
from probbank.text.tex import formula_tex, outline
from probbank.units import NUMBER, Dimension, display_unit, round_significant
from probbank.units.dimension import LENGTH
from probbank.units.numbers import half_figure
from probbank.variants.audit import HONEST_FIGURES, differs
from probbank.variants.mutations import Likelihood, Mutation, mutations, sibling_functions, wrong_powers
from probbank.variants.solver import work_nearby

_MARGIN = 1.25  # tolerances, beside the last rounding of the answer
_RADIUS_OR_DIAMETER = re.compile(r"([dDrR]|dia\w*|radius)(_|$)")
_NO_FORMULA = Number(0.0)


@dataclass(frozen=True, eq=False)
class Slip:
    """Its steps are worked out when they are first needed, since an export needs those of only some."""

    make_steps: Callable[[], tuple[Step, ...]]
    words: str  # with {old} and {new} for the formulas
    likelihood: Likelihood
    where: Location
    made_in: tuple[str, ...] = ()  # the steps that are written wrongly; none if it runs through the problem
    old: Node = _NO_FORMULA
    new: Node = _NO_FORMULA
    swapped: tuple[str, ...] = ()

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """Everything that changes, in order. None if it cannot be worked."""
        return self.make_steps()

    def describe(self, symbols: Mapping[str, str]) -> str:
        old, new = (
            tex_to_plain(outline(formula_tex(_plainly(expand(node)), symbols)))
            for node in (self.old, self.new)
        )
        place = f"in {' and '.join(self.made_in)}, " if self.made_in else ""
        return place + self.words.format(old=old, new=new)

    def work(self, right: Values) -> Values:
        """`right` is from `with_right_values`."""
        return work_nearby(self.steps, right)


def _plainly(node: Node) -> Node:
    """For words: a term of a beam's formula, without the test of whether it counts."""
    if not isinstance(node, Apply):
        return node
    return _plainly(node.args[1]) if is_silent(node) else node.with_args(map(_plainly, node.args))


class Nearness(IntEnum):
    """Of a slip's answer to the key."""

    SAME = -1  # the slip changes nothing here
    CLEAR = 0
    CLOSE = 1  # it misses, but rounding along the way could carry it in
    PASSES = 2


class Keys:
    """The right answers of some draws, to hold slips against."""

    def __init__(self, problem: Problem, setup: Setup, right: Values) -> None:
        self.right, self.units = right, setup.units
        self._keys = {}
        for part in problem.number_parts:
            key, tolerance = setup.units[part.id].from_si(right[part.id]), setup.tolerances[part.id]
            reach = _MARGIN * tolerance.half_width(key) + half_figure(key, HONEST_FIGURES)
            self._keys[part.id] = key, reach, *tolerance.bounds(key)

    def outcomes(self, slip: Slip) -> Iterator[tuple[str, Column]]:
        """For each number part that the slip comes near, its `Nearness` on each draw."""
        worked = slip.work(self.right)
        changed = {step.name for step in slip.steps}
        for part, (key, reach, low, high) in self._keys.items():
            if part not in changed:
                continue
            wrong = self.units[part].from_si(worked[part])
            is_near = np.abs(wrong - key) <= reach
            if not is_near.any():
                continue
            wrong = np.broadcast_to(wrong, key.shape)
            is_same = is_near & ~differs(key, wrong)
            if slip.swapped and not is_near.all():  # equal values hide a swap that otherwise shows
                is_same &= differs(*(self.right[name] for name in slip.swapped))
            nearness = np.where(is_same, Nearness.SAME.value, is_near.astype(np.int8))
            rows = np.flatnonzero(nearness > 0)
            for typed in (wrong[rows], round_significant(wrong[rows], HONEST_FIGURES)):
                nearness[rows[(low[rows] <= typed) & (typed <= high[rows])]] = Nearness.PASSES
            if len(rows):
                yield part, nearness


@lru_cache(maxsize=256)
def possible_slips(problem: Problem, setup: Setup) -> tuple[Slip, ...]:
    """The likeliest first. Some come to the same thing."""
    return tuple(sorted(_Deriver(problem, setup).slips(), key=lambda slip: slip.likelihood))


@lru_cache(maxsize=256)
def derived_slips(problem: Problem, setup: Setup) -> dict[int, Slip]:
    """The distinct ones, as many as the limit on work allows, by their positions in `possible_slips`."""
    slips, seen, operations, right = {}, set(), 0, set(problem.steps)
    for position, slip in enumerate(possible_slips(problem, setup)):
        wrong = frozenset((step.name, shape(step.formula)) for step in slip.steps if step not in right)
        if (operations := operations + operations_in(slip.steps)) > limits.SLIP_OPERATIONS:
            break
        if wrong and (wrong, slip.swapped) not in seen:
            seen.add((wrong, slip.swapped))
            slips[position] = slip
    return slips


def _mutated(node: Node, mutation: Mutation, within: str = "") -> Node:
    if (not mutation.within or within in mutation.within) and shape(node) == shape(mutation.old):
        return mutation.new
    if isinstance(node, Apply) and node.size > size_of(mutation.old):
        return node.with_args(_mutated(arg, mutation, node.op) for arg in node.args)
    return node


class _Deriver:
    def __init__(self, problem: Problem, setup: Setup) -> None:
        self.problem, self.setup = problem, setup
        needed = problem.names_behind(problem.number_parts)
        self.steps = [step for step in problem.steps if step.name in needed]
        self.numbers = [
            name
            for name in (*problem.givens, *(step.name for step in self.steps))
            if name in needed and isinstance(problem.kinds[name], Dimension)
        ]
        # Nobody slips in looking a value up, or in what only our solution works out.
        self.formulas = {
            step.name: step.formula
            for step in self.steps
            if step.name in self.numbers and step.rounds != "nothing"
        }

    def slips(self) -> Iterator[Slip]:
        yield from self._mutants(
            self.formulas, {name: list(sibling_functions(each)) for name, each in self.formulas.items()}
        )
        written_out = {name: expand(formula) for name, formula in self.formulas.items()}
        yield from self._mutants(
            written_out,
            {name: list(mutations(each, self.problem.kinds)) for name, each in written_out.items()},
        )
        yield from self._mutants(
            written_out,
            {
                name: list(wrong_powers(each, self.problem.kinds, self._length_unit))
                for name, each in written_out.items()
            },
        )
        for part in self.problem.number_parts:
            zero = Number(0.0, self.setup.units[part.id])
            words = f"zero typed for {part.id}"
            yield Slip(
                partial(tuple, [Step(part.id, zero, part.where)]), words, Likelihood.CLASSIC, part.where
            )
        yield from self._in_givens()
        yield from self._pairs()
        yield from self._mixed_up()

    def _length_unit(self, node: Node) -> float:
        return (
            self.setup.units[node.id] if isinstance(node, Name) else display_unit(LENGTH, self.setup.system)
        ).factor

    def _slip(
        self,
        rewrite: Callable[[str], Node],
        names: Sequence[str],
        mutation: Mutation,
        swapped: tuple[str, ...] = (),
    ) -> Slip:
        """`rewrite` gives the wrong formula for each of these steps, or givens."""
        is_given = names[0] in self.problem.givens
        where = (
            next(step.where for step in self.steps if not set(names).isdisjoint(step.inputs))
            if is_given
            else self.problem.written_steps[names[0]].where
        )

        def steps() -> tuple[Step, ...]:
            changed = {name: Step(name, rewrite(name), self.problem.where) for name in names if is_given}
            for step in self.steps:
                if step.name in names:
                    changed[step.name] = replace(step, formula=rewrite(step.name))
                elif not changed.keys().isdisjoint(step.inputs) and (is_given or not step.is_steady):
                    changed[step.name] = step
            return tuple(changed.values())

        old, new, words, likelihood, _ = mutation
        return Slip(steps, words, likelihood, where, () if is_given else tuple(names), old, new, swapped)

    def _mutants(self, formulas: Mapping[str, Node], found: Mapping[str, list[Mutation]]) -> Iterator[Slip]:
        """One that fits several steps may be made in any one of them, or in all."""
        alike: dict[Hashable, dict[str, Mutation]] = {}
        for name, listed in found.items():
            for mutation in listed:
                alike.setdefault((shape(mutation.old), shape(mutation.new), mutation.within), {})[name] = (
                    mutation
                )

        def mutated(mutation: Mutation, name: str) -> Node:
            return _mutated(formulas[name], mutation)

        for by_step in alike.values():
            mutation = next(iter(by_step.values()))
            rewrite = partial(mutated, mutation)
            yield self._slip(rewrite, list(by_step), mutation)
            if len(by_step) > 1:
                alone = mutation._replace(
                    likelihood=Likelihood(min(mutation.likelihood + 2, Likelihood.RARE))
                )
                yield from (self._slip(rewrite, [name], alone) for name in by_step)

    def _renamed(self, renaming: Mapping[str, str], step: str) -> Node:
        return substitute(self.formulas[step], {old: Name(new) for old, new in renaming.items()})

    def _in_givens(self) -> Iterator[Slip]:
        givens = [name for name in self.problem.givens if name in self.numbers]
        for name in givens:
            right = Name(right_value(name))
            changes: dict[str, Node] = {
                "{old} doubled": Apply("*", (Number(2.0), right)),
                "{old} halved": Apply("/", (right, Number(2.0))),
                "the sign of {old} flipped": Apply("neg", (right,)),
                "{old} left out": Number(0.0),
            }
            if self.problem.kinds[name] == NUMBER and not self.setup.units[name].name:
                changes["the factor {old} dropped"] = Number(1.0)
            for words, wrong in changes.items():
                is_scaled = isinstance(wrong, Apply) and wrong.op != "neg"
                likelihood = (
                    Likelihood.RARE if is_scaled and not _RADIUS_OR_DIAMETER.match(name) else Likelihood.USUAL
                )
                yield self._slip(
                    {name: wrong}.__getitem__, [name], Mutation(Name(name), Name(name), words, likelihood)
                )
        for first, second in combinations(givens, 2):
            if self._are_alike(first, second):
                swap = {first: Name(right_value(second)), second: Name(right_value(first))}
                yield self._swap(swap.__getitem__, [first, second], first, second)

    def _mixed_up(self) -> Iterator[Slip]:
        for step, formula in self.formulas.items():
            used = [name for name in names_in(formula) if name in self.numbers and name != step]
            for first, second in combinations(used, 2):
                if self._are_alike(first, second):
                    yield self._swap(
                        partial(self._renamed, {first: second, second: first}), [step], first, second
                    )
        for step, formula in self.formulas.items():
            known = self.numbers[: self.numbers.index(step)]
            for right in (name for name in names_in(formula) if name in known):
                for other in known:
                    if other != right and self._are_alike(right, other) and self._are_related(right, other):
                        mutation = Mutation(Name(right), Name(other), "{new} for {old}", Likelihood.RARE)
                        yield self._slip(partial(self._renamed, {right: other}), [step], mutation)

    def _swap(self, rewrite: Callable[[str], Node], names: Sequence[str], first: str, second: str) -> Slip:
        likelihood = Likelihood.USUAL if self._are_related(first, second) else Likelihood.RARE
        mutation = Mutation(
            Name(first), Name(second), "{old} and {new} swapped (or equal, which hides that)", likelihood
        )
        return self._slip(rewrite, names, mutation, (first, second))

    def _are_alike(self, first: str, second: str) -> bool:
        return self.problem.kinds[first] == self.problem.kinds[second]

    def _are_related(self, first: str, second: str) -> bool:
        """Such as d_o and d_i, or two givens in one unit."""
        units, givens = self.setup.units, self.problem.givens
        return first.split("_")[0] == second.split("_")[0] or (
            first in givens and second in givens and units[first] == units[second]
        )

    def _pairs(self) -> Iterator[Slip]:
        for first, second in permutations(self.problem.mistakes_in(self.setup.system), 2):
            words = f"the mistakes {first.id} and {second.id} together"
            yield Slip(partial(_both, first, second, self.problem), words, Likelihood.CLASSIC, second.where)


def _both(first: WrongMethod, second: WrongMethod, problem: Problem) -> tuple[Step, ...]:
    """Where the second swaps values, it swaps those that the first leads to."""
    kept: dict[str, Step] = {}

    def after_first(name: str) -> str:
        copy = right_value(right_value(name))
        kept[copy] = Step(copy, Name(name), second.where)
        return copy

    try:
        after = with_changes(first.changes, problem.written_steps, first.where)
        wrong = with_changes(second.changes, after, second.where, after_first)
        steps = steps_that_follow({*first.changes, *second.changes}, wrong)
    except ProbbankError:  # together they leave nothing that can be worked
        return ()
    return (*first.steps, *kept.values(), *steps) if kept else steps
