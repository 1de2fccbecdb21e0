"""How far honest work can stray from the key, when what is written down keeps three figures.

Students write down other values than the spec's steps. So every term of a sum, and every argument and result
of a function, counts as written down too, inside library functions as well.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from probbank.files.hashing import hashed
from probbank.formula.dimensions import fits, kind_of
from probbank.formula.evaluate import Column, Values
from probbank.formula.expand import expand
from probbank.formula.nodes import Apply, Name, Node, Number, factors_of, is_silent, names_in, shape
from probbank.mechanics.arrays import Floats
from probbank.spec.problem.loaded import Problem, Route, Setup, Step
from probbank.units import NO_UNIT, Dimension, Unit, round_significant
from probbank.units.dimension import LENGTH, TEMPERATURE
from probbank.units.numbers import half_figure
from probbank.units.systems import working_factor
from probbank.variants.audit import HONEST_FIGURES
from probbank.variants.solver import work_nearby

# The tolerance must be this many standard deviations of the error of one who writes down every value.
_DEVIATIONS = 2.2
# A product can be grouped in other ways, as through a section modulus. That rounds a value which we cannot see.
_UNSEEN_ROUNDING = 0.002
_SAMPLED_ROUTES = 24
UNSAFE = 1.6  # a risk; up to here, none of the sampled routes misses
_PASSES_ON = ("neg", "abs", "min", "max", "if")  # these make no new digits
_MOST_VALUES = 150  # the trials grow with its square
_ROWS_AT_ONCE = 256


class Working:
    """One route, in steps as small as a student would write."""

    def __init__(self, route: Route, problem: Problem, setup: Setup) -> None:
        self.route, self.problem, self.setup = route, problem, setup
        self.steps: list[Step] = []
        self.units: dict[str, Unit] = {}  # of each value that is rounded
        self._regroupable: set[str] = set()
        self._names: dict[Hashable, str] = {}
        for step in (step for step in route.steps if not step.is_steady or route.id):
            formula = (
                step.formula
                if step.bracket or step.rounds != "all"
                else self._with_names(expand(step.formula), step, is_written=True)
            )
            self.steps.append(replace(step, formula=formula))
            if step.rounds == "result" or (
                step.rounds == "all" and (step.bracket or not _passes_on(formula))
            ):
                self._note(self.steps[-1], Name(step.name))

    def _with_names(self, node: Node, step: Step, is_written: bool) -> Node:
        """With a name in place of each argument that is written down."""
        if not isinstance(node, Apply):
            return node
        if is_silent(node):
            return node.with_args(
                (node.args[0], *(self._argument(arg, step, is_written) for arg in node.args[1:]))
            )
        inherits = is_written and node.op in _PASSES_ON
        writes_all = inherits or node.op not in ("*", "/", "^", *_PASSES_ON)
        return node.with_args(self._argument(arg, step, writes_all) for arg in node.args)

    def _argument(self, node: Node, step: Step, is_written: bool) -> Node:
        if not isinstance(node, Apply) or not names_in(node) or len(self.units) >= _MOST_VALUES:
            return node
        if _passes_on(node) or (node.op in ("*", "/", "^") and not is_written):
            return self._with_names(node, step, is_written)
        if (key := shape(node)) not in self._names:
            formula = self._with_names(node, step, is_written)
            self._names[key] = f"#{len(self._names)}"
            self.steps.append(Step(self._names[key], formula, step.where))
            self._note(self.steps[-1], node)
        return Name(self._names[key])

    def _note(self, step: Step, node: Node) -> None:
        name, factors = (
            step.name,
            [factor for factor, _ in factors_of(step.formula) if not isinstance(factor, Number)],
        )
        if step.bracket or len(factors) > 2:
            self._regroupable.add(name)
        kind = kind_of(node, self.route.kinds)
        # A sum of temperatures is worked in degrees, of which we do not know the zero.
        if isinstance(kind, Dimension) and (name in self.setup.units or kind != TEMPERATURE):
            usual = replace(NO_UNIT, factor=working_factor(kind, self.setup.system))
            self.units[name] = self.setup.units.get(name, usual)

    def risk(self, values: Values, rows: int) -> Floats:
        """Above 1 where three-figure working is in danger of missing a part."""
        exact = work_nearby(self.steps, values)
        spread = [
            self._spread(
                {
                    name: column[start : start + _ROWS_AT_ONCE] if column.ndim else column
                    for name, column in exact.items()
                }
            )
            for start in range(0, rows, _ROWS_AT_ONCE)
        ]
        risk = np.concatenate([np.empty(0), *spread])
        for adjusted in (self._some_rounded, self._sizes_rounded_up):
            miss = self._miss(work_nearby(self.steps, values, adjusted), values)
            risk = np.maximum(risk, np.where(miss <= 1, 0, UNSAFE * miss))
        return np.where(np.isnan(risk), np.inf, risk)

    def _spread(self, exact: Values) -> Floats:
        """Moves each value in turn by half its last figure, both ways. All the trials are worked at once."""
        trials = np.arange(2 * len(self.units))[:, None]
        number = {name: index for index, name in enumerate(self.units)}

        def nudged(name: str, column: Column) -> Column:
            if name not in number:
                return column
            direction = np.where(trials // 2 == number[name], 1 - 2 * (trials % 2), 0)
            unseen = _UNSEEN_ROUNDING * exact[name] if name in self._regroupable else 0.0
            return np.asarray(column + direction * np.hypot(self._half_figure(name, exact[name]), unseen))

        tried = work_nearby(self.steps, exact, nudged)
        rows = len(exact[self.problem.givens[0]])
        risk = np.zeros(rows)
        for part in self.problem.number_parts:
            errors = np.broadcast_to(np.abs(tried[part.id] - exact[part.id]), (len(trials), rows))
            largest = np.maximum(errors[::2], errors[1::2])
            deviation = np.sqrt((largest**2).sum(axis=0) / 3)  # each error is uniform
            risk = np.maximum(risk, _DEVIATIONS * deviation / self._half_width(part.id, exact))
        return risk

    def _half_figure(self, name: str, column: Column) -> Column:
        """Zero where three figures hold the value exactly."""
        size = np.abs(self.units[name].from_si(column))
        is_short = np.abs(round_significant(size, HONEST_FIGURES) - size) <= 1e-11 * size
        return np.where(is_short, 0.0, half_figure(size, HONEST_FIGURES) * self.units[name].factor)

    def _miss(self, worked: Values, exact: Values) -> Floats:
        """As a multiple of the tolerance."""
        misses = [
            np.abs(worked[part.id] - exact[part.id]) / self._half_width(part.id, exact)
            for part in self.problem.number_parts
        ]
        misses += [
            np.where(worked[part.id] == exact[part.id], 0.0, np.inf) for part in self.problem.choice_parts
        ]
        return np.asarray(np.max([np.atleast_2d(each).max(axis=0) for each in misses], axis=0))

    def _half_width(self, part: str, exact: Values) -> Floats:
        unit = self.setup.units[part]
        return self.setup.tolerances[part].half_width(unit.from_si(exact[part])) * unit.factor

    def _rounded(self, name: str, column: Column) -> Column:
        if name not in self.units:
            return column
        return self.units[name].to_si(round_significant(self.units[name].from_si(column), HONEST_FIGURES))

    def _some_rounded(self, name: str, column: Column) -> Column:
        """Many routes at once: one rounds every value, one the steps alone, and the others each two in three."""
        if name not in self.units:
            return column
        return np.where(
            _routes_that_round(name, name in self.route.kinds), self._rounded(name, column), column
        )

    def _sizes_rounded_up(self, name: str, column: Column) -> Column:
        """Engineers round a size that they were asked for upward, and go on with that."""
        if name not in self.setup.tolerances or name not in self.units:
            return column
        is_size = fits(self.route.kinds[name], LENGTH)
        return self._rounded(name, column + is_size * 0.999 * self._half_figure(name, column))


def workings_of(problem: Problem, setup: Setup) -> list[Working]:
    return [Working(route, problem, setup) for route in problem.routes]


def worst_risk(workings: Sequence[Working], values: Values) -> Floats:
    rows = len(values[workings[0].problem.givens[0]])
    with np.errstate(all="ignore"):
        return np.asarray(np.max([each.risk(values, rows) for each in workings], axis=0))


@lru_cache(maxsize=1024)
def _routes_that_round(name: str, is_step: bool) -> Column:
    return np.array([True, is_step, *(hashed(name, route) % 3 > 0 for route in range(_SAMPLED_ROUTES))])[
        :, None
    ]


def _passes_on(node: Node) -> bool:
    return not isinstance(node, Apply) or node.op in _PASSES_ON
