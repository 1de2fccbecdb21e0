"""A spec's tables: loading them, keeping some of their rows, and printing them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from probbank import limits
from probbank.errors import ProbbankError, shorten, suggest
from probbank.files.sheets import SheetRow, read_rows
from probbank.formula.dimensions import Verdict, kind_of
from probbank.formula.evaluate import evaluate_rows
from probbank.formula.nodes import Apply, Name, Node, names_in
from probbank.formula.parse import parse
from probbank.spec.beside import file_beside
from probbank.spec.problem.expanded.charts import interpolated
from probbank.spec.problem.expanded.schema import TableSpec
from probbank.spec.problem.schema import ProblemSpec
from probbank.spec.problem.scope import Scope
from probbank.spec.tables.table import BUNDLED, NAME, Table, table_from
from probbank.text import wording
from probbank.text.markdown import escape, maths
from probbank.text.plain import as_typed
from probbank.text.symbols import heading_symbol
from probbank.units import Quantity, System


class _Whole:
    """A column has no one value, but the attempt deserves a remedy."""

    def __init__(self, name: str) -> None:
        self.name = name

    def member(self, name: str, _: Name | Apply) -> Node:
        raise ProbbankError(
            f"{self.name}.{name} is a whole column.",
            f"Take a row first, with a given {{row: {self.name}}} or a step {{from: {self.name}, where: ...}}.",
        )


def read_tables(spec: ProblemSpec, scope: Scope) -> None:
    scope.functions["interpolate"] = partial(interpolated, scope=scope)
    for name, written in spec.tables.items():
        with scope.at("tables", name):
            scope.owners.claim(name)
            table = _kept(_load(name, written, scope), written)
            if written.file and (texts := table.texts()):
                scope.file_contents.append([name, texts])
            printed = [NAME] * (NAME in table.columns) + [
                each for each in written.columns or table.columns if each != NAME
            ]
            for column in written.columns or ():
                table.column(column)
            scope.owners.tables[name], scope.owners[name] = table, _Whole(name)
            scope.owners.printed_tables[name] = partial(_as_html, table, printed)


def _load(name: str, spec: TableSpec, scope: Scope) -> Table:
    if sum(each is not None for each in (spec.use, spec.file, spec.rows)) != 1:
        raise ProbbankError(
            "A table needs exactly one of use:, file: or rows:.", "Write it like {use: w-shapes}."
        )
    if spec.rows is not None:
        rows = [
            SheetRow(scope.document.at("tables", name, "rows", at).line or 1, tuple(cells))
            for at, cells in enumerate(spec.rows)
        ]
        for at, row in enumerate(rows):
            if len(row.cells) != len(rows[0].cells):
                raise ProbbankError(
                    f"This row has {len(row.cells)} cells, but the headings are {len(rows[0].cells)}.",
                    "Use decimal points, and write '' for a blank.",
                    scope.document.at("tables", name, "rows", at),
                )
        return table_from(name, rows, scope.document.path, scope.systems)
    if spec.use is not None and spec.use not in BUNDLED:
        raise ProbbankError(f"There is no bundled table '{shorten(spec.use)}'.", suggest(spec.use, BUNDLED))
    path = BUNDLED[spec.use] if spec.use else file_beside(scope.document, spec.file or "")
    return table_from(name, read_rows(path), path, scope.systems)


def _kept(table: Table, spec: TableSpec) -> Table:
    if spec.only:
        names = {
            text: row for each in table.column(NAME).values.values() for row, text in enumerate(each.tolist())
        }
        rows = {as_typed(text): row for text, row in names.items()}
        for text in spec.only:
            if as_typed(text) not in rows:
                raise ProbbankError(f"The table has no row '{shorten(text)}'.", suggest(text, names))
        table = table.keeping(list(dict.fromkeys(rows[as_typed(text)] for text in spec.only)))
    if spec.where:
        test = parse(spec.where)
        columns = {name: table.column(name) for name in names_in(test)}
        if kind_of(test, {name: each.kind for name, each in columns.items()}) != Verdict():
            raise ProbbankError("where: takes a condition.", "Write it like d <= 300 mm.")
        values = {name: each.si(table.systems[0]) for name, each in columns.items()}
        if not (kept := np.flatnonzero(evaluate_rows(test, values, len(table))).tolist()):
            raise ProbbankError("No row of the table meets where:.", "Check its numbers and units.")
        table = table.keeping(kept)
    return table


def _as_html(table: Table, printed: Sequence[str], system: System) -> str:
    if len(table) > limits.PRINTED_ROWS:
        raise ProbbankError(
            f"The table {table.name} has {len(table)} rows, and at most {limits.PRINTED_ROWS} can be printed.",
            "Keep fewer with only: or where:.",
        )
    headings, columns = [], []
    for name in printed:
        values, unit = table.column(name).values[system].tolist(), table.column(name).units[system]
        symbol = heading_symbol(name)
        heading = (
            wording.ROW_NAME
            if name == NAME
            else maths(symbol)
            if symbol
            else escape(name[0].upper() + name[1:])
        )
        scale = _shared_power(values) if table.column(name).is_number else 0
        beside = " ".join(filter(None, [maths(f"10^{{{scale}}}") if scale else "", escape(unit.text)]))
        headings.append(f"{heading} ({beside})" if beside else heading)
        columns.append([_cell(value, scale) for value in values])
    head = "".join(f"<th>{each}</th>" for each in headings)
    body = "".join(
        "<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in zip(*columns, strict=True)
    )
    return f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


def _shared_power(values: Sequence[float]) -> int:
    """Large numbers are printed in thousands or millions, as handbooks do."""
    sizes = sorted(abs(each) for each in values if each and math.isfinite(each))
    middle = sizes[len(sizes) // 2] if sizes else 0
    return 3 * int(math.log10(middle) // 3) if middle >= 1e4 and sizes[-1] >= 1e5 else 0


def _cell(value: float | str, scale: int) -> str:
    if isinstance(value, str):
        return escape(value)
    return escape(str(Quantity(value / 10**scale))).replace(" ", "\xa0") if math.isfinite(value) else "–"
