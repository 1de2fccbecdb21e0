"""Working solved draws again as a student might have, for carrying errors and for diagnosing them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from probbank.compose.rows import Batch
from probbank.compose.ways import ways_by_part
from probbank.formula.evaluate import Column
from probbank.mechanics.arrays import Floats
from probbank.model.question import Answer, Way
from probbank.spec.problem.loaded import Route
from probbank.variants.mutations import Likelihood
from probbank.variants.slips import Slip, derived_slips
from probbank.variants.solver import is_finite, with_right_values, work

_SLIP_FITS = 0.5  # tolerances; there are many slips, so a wide window would explain anything


class Rework:
    def __init__(self, batch: Batch) -> None:
        self.problem, self.setup, self.values = batch.problem, batch.setup, batch.values
        self._words: dict[Slip, str] = {}

    def follows(self, index: int, part: str, own: Mapping[str, float]) -> list[Answer]:
        columns = {name: np.array([value]) for name, value in own.items()}
        results = (self.by_route(index, part, route, columns) for route in self.problem.routes)
        return [each.item() for each in results if each is not None and is_finite(each)[0]]

    def by_route(self, index: int, part: str, route: Route, own: Mapping[str, Floats]) -> Column | None:
        """None if the route uses none of the student's own numbers."""
        changed, steps = set(own), []
        for step in route.steps:
            is_changed = not changed.isdisjoint(step.inputs)
            if step.name not in own and (is_changed or step.name not in self.values):
                steps.append(step)
                changed |= {step.name} if is_changed else set()
        if part not in changed:
            return None
        units, rows = self.setup.units, max(map(len, own.values()))
        needed = {part}
        for step in reversed(steps):
            needed.update(step.inputs if step.name in needed else ())
        values = {name: self.values[name][index].repeat(rows) for name in needed if name in self.values}
        values |= {name: units[name].to_si(column) for name, column in own.items()}
        result = work([step for step in steps if step.name in needed], values, rows)[part]
        return units[part].from_si(result) if result.dtype.kind == "f" else result

    @cached_property
    def ways(self) -> dict[str, list[Way]]:
        return ways_by_part(self.problem)

    @cached_property
    def _slipped(self) -> tuple[list[Slip], dict[str, Floats]]:
        """The likely slips, and for each number part what they give: a row for a draw, a column for a slip."""
        right, setup = with_right_values(self.values), self.problem.setup(self.setup.system)
        slips = [
            each
            for each in derived_slips(self.problem, setup).values()
            if each.likelihood <= Likelihood.USUAL
        ]
        results = {
            part.id: np.empty((len(self.values[part.id]), len(slips))) for part in self.problem.number_parts
        }
        for position, slip in enumerate(slips):
            worked = slip.work(right)
            for name, table in results.items():
                table[:, position] = setup.units[name].from_si(worked[name])
        return slips, results

    def _fitting(self, index: int, part: str, own: Mapping[str, float]) -> list[Slip]:
        def fits(name: str, values: Floats, tolerances: float) -> NDArray[np.bool_]:
            with np.errstate(invalid="ignore"):
                reach = tolerances * self.setup.tolerances[name].half_width(values)
                return np.isfinite(values) & (np.abs(own[name] - values) <= reach)

        slips, results = self._slipped
        fitting = fits(part, results[part][index], _SLIP_FITS)
        for name in own if fitting.any() else ():
            # A slip that would have spoilt another answer, which is right, was not made.
            if name != part and fits(name, self.setup.units[name].from_si(self.values[name][index]), 1):
                fitting &= fits(name, results[name][index], 1)
        return [slips[position] for position in np.flatnonzero(fitting)]

    def suspects(self, index: int, part: str, own: Mapping[str, float]) -> set[str]:
        upstream = self.problem.upstream[part]
        return {
            self.problem.symbols[next(name for name in slip.made_in if name in upstream)]
            for slip in self._fitting(index, part, own)
            if not upstream.isdisjoint(slip.made_in)
        }

    def slips(self, index: int, part: str, own: Mapping[str, float]) -> list[str]:
        fitting = self._fitting(index, part, own)
        for slip in fitting:
            if slip not in self._words:
                self._words[slip] = slip.describe(self.problem.symbols)
        return [self._words[slip] for slip in fitting]


class RowReworker(NamedTuple):
    rework: Rework
    row: int

    def follows(self, part: str, own: Mapping[str, float]) -> list[Answer]:
        return self.rework.follows(self.row, part, own)

    def ways(self, part: str) -> list[Way]:
        return self.rework.ways[part]

    def follows_each(self, part: str, way: Way, own: Sequence[Floats]) -> Column:
        route = self.rework.problem.routes[way.route]
        result = self.rework.by_route(self.row, part, route, dict(zip(way.uses, own, strict=True)))
        assert result is not None
        return result

    def suspects(self, part: str, own: Mapping[str, float]) -> set[str]:
        return self.rework.suspects(self.row, part, own)

    def slips(self, part: str, own: Mapping[str, float]) -> list[str]:
        return self.rework.slips(self.row, part, own)
