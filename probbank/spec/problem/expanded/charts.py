"""Reading between the rows of a table, and plotting it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from probbank.errors import ProbbankError
from probbank.formula.build import minus, over, plus, times
from probbank.formula.evaluate import Column
from probbank.formula.nodes import IS_US, Apply, Made, Name, Node, shape
from probbank.mechanics.arrays import Floats
from probbank.spec.problem.drafts import Draft
from probbank.spec.problem.expanded.rows import system_of
from probbank.spec.problem.loaded import Step
from probbank.spec.problem.scope import Scope
from probbank.spec.tables.chart import Chart, chart_of
from probbank.text import explanations as says
from probbank.text.symbols import heading_symbol
from probbank.text.tex import text_tex


def named_chart(written: str, scope: Scope, *, is_family: bool | None = None) -> Chart:
    """`chart`, or `chart.K` for one of its columns."""
    name, _, column = written.partition(".")
    return chart_of(scope.owners.table(name), column, is_family)


def interpolated(call: Apply, scope: Scope) -> Node:
    if len(call.args) not in (2, 3) or not isinstance(call.args[0], Name):
        raise ProbbankError(
            "interpolate takes a table and one or two values.",
            "Write interpolate(chart, x), or interpolate(chart, x, p) for a family of curves.",
        )
    chart = named_chart(call.args[0].id, scope, is_family=len(call.args) == 3)
    args = [
        scope.expect(scope.resolved(arg), chart.table.column(column).kind, f"The value for {column}")
        for arg, column in zip(call.args[1:], (chart.x, chart.family), strict=False)
    ]
    result = chart.table.column(chart.y)
    formula = Apply("interpolate", (IS_US, *args), made=Made(partial(_read, chart), result.kind))
    if not scope.wants_step_for(*args):
        return formula
    failure = (
        f"it falls beyond the ends of {chart.table.name}",
        "Keep the ranges within the table, or extend it.",
    )
    origin = scope.keys[:2]
    step = Step(f"{chart.table.name}.{chart.y}", formula, scope.document.at(*origin), failure=failure)
    draft = Draft(
        step,
        origin,
        _symbol(chart.y),
        result.units.get,
        says.BETWEEN_CURVES if chart.family else says.BETWEEN_ROWS,
    )
    if not chart.family:
        draft.shown_as = _Neighbours(chart, args[0], draft, scope).formula
    return scope.drafts.once(shape(call), lambda: draft)


def _symbol(heading: str) -> str:
    return heading_symbol(heading) or text_tex(heading)


def _read(chart: Chart, is_us: Column, *at: Floats) -> Floats:
    return chart.read(system_of(is_us), *at)


@dataclass
class _Neighbours:
    """The two rows that a value lies between, for the solution."""

    chart: Chart
    at: Node
    draft: Draft
    scope: Scope

    def formula(self) -> Node:
        (x_1, x_2), (y_1, y_2) = ([self._cell(axis, side) for side in (0, 1)] for axis in (0, 1))
        return plus(y_1, times(minus(y_2, y_1), over(minus(self.at, x_1), minus(x_2, x_1))))

    def _cell(self, axis: int, side: int) -> Name:
        def compute(is_us: Column, at: Floats) -> Floats:
            (points,) = self.chart.curves(system_of(is_us)).values()
            before = np.clip(np.searchsorted(points[0], at) - 1, 0, points.shape[1] - 2)
            return np.asarray(points[axis][before + side])

        heading = (self.chart.x, self.chart.y)[axis]
        column, name = self.chart.table.column(heading), f"{self.draft.step.name}.{'xy'[axis]}_{side + 1}"
        formula = Apply(name, (IS_US, self.at), made=Made(compute, column.kind))
        symbol = _symbol(heading)
        symbol = f"{symbol}_{side + 1}" if symbol.isalpha() else f"({symbol})_{side + 1}"
        step = Step(name, formula, self.draft.step.where, rounds="nothing")
        return self.scope.drafts.once(name, lambda: Draft(step, self.draft.origin, symbol, column.units.get))
