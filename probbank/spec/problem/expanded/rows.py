"""One row of a table: drawn as a given, or found by a step."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from probbank.errors import ProbbankError
from probbank.formula.build import ONE, TRUE, negative
from probbank.formula.dimensions import Choice, Verdict
from probbank.formula.evaluate import Column, evaluate
from probbank.formula.nodes import IS_US, Apply, Made, Name, Node, comparisons_in, names_in, shape, substitute
from probbank.formula.parse import parse
from probbank.spec.problem.drafts import Draft
from probbank.spec.problem.loaded import NO_ROW, Step
from probbank.spec.problem.owners import AlreadyReported
from probbank.spec.problem.schema import ProblemSpec, StepSpec
from probbank.spec.problem.scope import Scope
from probbank.spec.tables.table import NAME, Table, TableColumn
from probbank.text import explanations as says
from probbank.text.symbols import heading_symbol, symbol_for
from probbank.units import NUMBER, SYSTEMS, Dimension, System


def system_of(is_us: Column) -> System:
    return "us" if is_us.any() else "si"


def row_names(table: Table) -> TableColumn:
    """Rows without names go by their numbers."""
    if NAME in table.columns:
        return table.column(NAME)
    return TableColumn(dict.fromkeys(SYSTEMS, np.array([f"row {at + 1}" for at in range(len(table))])), {})


def row_kind(table: Table) -> Choice:
    rows = {system: tuple(row_names(table).si(system).tolist()) for system in table.systems}
    return Choice(tuple(dict.fromkeys(name for names in rows.values() for name in names)), rows)


class Row:
    """Its members are the table's columns."""

    def __init__(self, name: str, table: Table, scope: Scope, *, is_given: bool) -> None:
        self.name, self.table, self.scope, self.is_given = name, table, scope, is_given
        self.columns, self.origin = table.columns, scope.keys[:2]

    def member(self, name: str, written: Name | Apply) -> Node:
        if isinstance(written, Apply):
            raise ProbbankError(f"{written.op} takes no arguments.", "To multiply, write *.")
        if name == NAME:
            return Name(self.name)
        column, scope = self.table.column(name), self.scope
        step = Step(
            written.id,
            Apply(
                written.id,
                (IS_US, Name(self.name)),
                made=Made(partial(_cell, row_names(self.table), column), column.kind),
            ),
            scope.document.at(*self.origin),
            rounds="nothing",
            failure=(
                f"the table has no {name} for {self.name}",
                "Fill in the blank cell, or leave that row out.",
            ),
        )
        if not self.is_given:
            draft = Draft(
                step, self.origin, symbol_for(name), column.units.get, says.FROM_TABLE, is_shown=False
            )
            return scope.drafts.once(shape(written), lambda: draft)
        if step.name not in scope.derived:
            scope.derived[step.name] = step
            scope.names.append(step.name)
            scope.add(
                step.name, column.kind, {each: column.units[each] for each in scope.systems}, symbol_for(name)
            )
        return written


def _cell(names: TableColumn, column: TableColumn, is_us: Column, row: Column) -> Column:
    """A name from the other unit system, as in an example, takes that system's value."""
    systems = sorted(SYSTEMS, key=lambda system: system != system_of(is_us))
    known, first = np.unique(np.concatenate([names.si(system) for system in systems]), return_index=True)
    values = np.concatenate([column.si(system) for system in systems])[first]
    at = np.minimum(np.searchsorted(known, row), len(known) - 1)
    return np.where(known[at] == row, values[at], np.nan if column.is_number else NO_ROW)


@dataclass(frozen=True)
class _Search:
    """Its methods take IS_US, and a value for each of `inputs`."""

    table: Table
    test: Node
    cost: Node
    inputs: tuple[str, ...]
    columns: Mapping[str, TableColumn]

    def best(self, is_us: Column, *inputs: Column) -> Column:
        costs = self._costs(self._values(is_us, inputs), {})
        names = row_names(self.table).si(system_of(is_us))
        return np.where(np.isfinite(costs.min(axis=-1)), names[costs.argmin(axis=-1)], NO_ROW)

    def is_close(self, margin: float, is_us: Column, *inputs: Column) -> Column:
        """Whether another row ties with the best, or would be the best if a near comparison went the other way."""
        values = self._values(is_us, inputs)
        costs = self._costs(values, {})
        least = costs.min(axis=-1, keepdims=True)
        is_close = (costs <= least + 1e-9 * np.abs(least)).sum(axis=-1) > 1
        for comparison in comparisons_in(self.test):
            if comparison.op not in ("==", "!="):
                left, right = (evaluate(side, values) for side in comparison.args)
                is_near = np.abs(left - right) <= margin * np.maximum(np.abs(left), np.abs(right))
                for outcome in (True, False):
                    other = self._costs(
                        values, {comparison: np.where(is_near, outcome, evaluate(comparison, values))}
                    )
                    is_close = is_close | ((other <= least) != (costs <= least)).any(axis=-1)
        return np.asarray(is_close)

    def _values(self, is_us: Column, inputs: tuple[Column, ...]) -> dict[str, Column]:
        """The table's rows run along a last axis."""
        values = {name: each[..., None] for name, each in zip(self.inputs, inputs, strict=True)}
        return values | {name: column.si(system_of(is_us)) for name, column in self.columns.items()}

    def _costs(self, values: Mapping[str, Column], forced: Mapping[Apply, Column]) -> Column:
        cost = evaluate(self.cost, values) + np.zeros(len(self.table))
        return np.where(evaluate(self.test, values, forced) & np.isfinite(cost), cost, np.inf)


def found_row(name: str, step: StepSpec, spec: ProblemSpec, scope: Scope) -> Draft:
    table, row = scope.owners.table(step.table or ""), scope.owners.of_sort(name, Row, "row")
    if (step.least and step.most) or not (step.where or step.least or step.most):
        raise ProbbankError(
            "from: takes where:, and at most one of least: or most:.",
            f"Write it like {{from: {table.name}, where: S_x >= S_min, least: weight}}.",
        )
    columns: dict[str, str] = {}  # by their names in the search

    def read(key: str, text: str) -> Node:
        with scope.at("steps", name, key):
            node = parse(text, [*scope.names, *table.columns])
            own = {
                each: column
                for each in names_in(node)
                if (column := _column_meant(each, name, table, spec, scope))
            }
            if not own:
                raise ProbbankError(
                    f"{key}: uses no column of {table.name}.", f"They are: {', '.join(table.columns)}."
                )
            hidden = {each: Name(f"#{column}") for each, column in own.items()}
            columns.update({f"#{column}": column for column in own.values()})
            with scope.knowing(columns):
                return scope.resolved(substitute(node, hidden))
        raise AlreadyReported

    test = read("where", step.where) if step.where else TRUE
    cost = (
        read("least", step.least) if step.least else negative(read("most", step.most)) if step.most else ONE
    )
    inputs = tuple(
        dict.fromkeys(each for node in (test, cost) for each in names_in(node) if each not in columns)
    )
    search = _Search(
        table, test, cost, inputs, {each: table.column(column) for each, column in columns.items()}
    )
    kind = row_kind(table)
    formula = Apply(name, (IS_US, *map(Name, inputs)), made=Made(search.best, kind, search.is_close))
    for key, node, wanted in (
        ("where", test, Verdict()),
        ("least" if step.least else "most", Apply("sign", (cost,)), NUMBER),
    ):
        typed = {
            each: Apply(each, made=Made(np.asarray, column.kind)) for each, column in search.columns.items()
        }
        with scope.at("steps", name, key):
            scope.expect(substitute(node, typed), wanted, f"{key}:")
    failure = f"no row of {table.name} meets its condition", "Add rows, or keep the ranges within the table."
    say = says.ROW_WITH.format(
        which="least" if step.least else "greatest", what=_spoken(step.least or step.most or "")
    )
    return Draft(
        Step(name, formula, scope.document.at("steps", name), rounds="result", failure=failure),
        ("steps", name),
        symbol_for(name),
        say=says.ROW_THAT_FITS if cost == ONE else say,
        shown_as=lambda: substitute(
            test, {each: row.member(column, Name(f"{name}.{column}")) for each, column in columns.items()}
        ),
    )


def _spoken(text: str) -> str:
    return f"${symbol}$" if (symbol := heading_symbol(text)) else text if text.isalpha() else says.VALUE


def _column_meant(written: str, step: str, table: Table, spec: ProblemSpec, scope: Scope) -> str | None:
    """`W.d` is always a column. A bare `d` is one unless the spec has its own, as `S_y` may be a strength."""
    before, _, after = written.partition(".")
    if before == table.name and after:
        table.column(after)
        return after
    if written not in table.columns:
        return None
    kind = table.column(written).kind
    other = spec.steps.get(written)
    if written not in scope.names or written == step or (other and f"{step}." in (other.formula or "")):
        return written
    if isinstance(kind, Dimension) and scope.kinds.get(written, kind) != kind:
        return None
    raise ProbbankError(
        f"'{written}' is both a column of {table.name} and a name in this spec.",
        f"Write {table.name}.{written} for the column, or rename yours.",
    )
