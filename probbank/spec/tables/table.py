"""A table with a value for each unit system in each cell, and reading one from its rows."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from probbank import limits
from probbank.errors import ErrorList, Location, ProbbankError, suggest
from probbank.files.sheets import SheetRow, check_printable
from probbank.formula.dimensions import Choice, Kind
from probbank.formula.evaluate import Column
from probbank.spec.tables.cells import check_not_split, check_not_summary, decimal_marks, read_number
from probbank.units import NO_UNIT, SYSTEMS, System, Unit, describe, parse_unit

BUNDLED = {name: Path(__file__).with_name(f"{name}.csv") for name in ("w-shapes", "pipes")}
NAME = "name"
_HEADING = re.compile(
    r"(?P<name>[^()\[\]]+?)(?: +(?P<system>si|us))?(?: *[(\[](?P<unit>.*)[)\]])?", re.IGNORECASE
)
_LOOKS_NUMERIC = re.compile(r"[-+−]?[.,]?[0-9][0-9.,]*([eE][-+]?[0-9]+)?")


@dataclass(frozen=True)
class TableColumn:
    values: Mapping[System, Column]  # as printed; NaN for a blank number
    units: Mapping[System, Unit]

    @property
    def is_number(self) -> bool:
        return next(iter(self.values.values())).dtype.kind == "f"

    @property
    def kind(self) -> Kind:
        if self.is_number:
            return next(iter(self.units.values())).dimension
        return Choice(tuple(dict.fromkeys(text for each in self.values.values() for text in each.tolist())))

    def si(self, system: System) -> Column:
        values = self.values.get(system, next(iter(self.values.values())))
        return (
            self.units.get(system, next(iter(self.units.values()))).to_si(values)
            if self.is_number
            else values
        )


@dataclass(frozen=True)
class Table:
    name: str
    columns: Mapping[str, TableColumn]
    systems: tuple[System, ...]  # of the problem that uses it

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())).si("si"))

    def column(self, name: str) -> TableColumn:
        if name not in self.columns:
            raise ProbbankError(f"The table {self.name} has no column '{name}'.", suggest(name, self.columns))
        for system in self.systems:
            if system not in self.columns[name].values:
                raise ProbbankError(
                    f"The table {self.name} has no {name} in {system} units.",
                    f"Add a column headed '{name} {system} (unit)', or take the system out of its heading.",
                )
        return self.columns[name]

    def keeping(self, rows: Sequence[int]) -> Table:
        columns = {
            name: TableColumn(
                {system: values[list(rows)] for system, values in each.values.items()}, each.units
            )
            for name, each in self.columns.items()
        }
        return Table(self.name, columns, self.systems)

    def contents(self, system: System) -> list[object]:
        """Part of every variant id: what goes into it must never change."""
        return [
            [name, each.units[system].name, each.values[system].tolist()]
            for name, each in sorted(self.columns.items())
            if system in each.values and (each.is_number or name == NAME)
        ]

    def texts(self) -> list[object]:
        """The columns of words that `contents` leaves out."""
        return [
            [name, system, values.tolist()]
            for name, each in sorted(self.columns.items())
            for system, values in each.values.items()
            if not each.is_number and name != NAME
        ]


def table_from(name: str, rows: Sequence[SheetRow], path: Path, systems: tuple[System, ...]) -> Table:
    """The first row with two cells or more holds the headings."""
    start = next((at for at, row in enumerate(rows) if sum(map(bool, row.cells)) > 1), len(rows))
    if not 2 <= len(rows) - start <= limits.TABLE_ROWS + 1:
        raise ProbbankError(
            f"A table has a row of headings, and 1 to {limits.TABLE_ROWS} rows below it.",
            "Head it like: name, d (mm), weight si (N/m), weight us (lbf/ft)",
            Location(path, 1),
        )
    header, body, errors = rows[start], rows[start + 1 :], ErrorList()
    for row in body:
        with errors.at(_where(row, path)):
            check_not_split(row, len(header.cells), min(len(each.cells) for each in body))
            check_printable(" ".join(row.cells), _where(row, path))
            check_not_summary(row.cells[0])
    marks = decimal_marks([cell for row in body for cell in row.cells])
    found: dict[str, dict[System, tuple[Column, Unit]]] = {}
    for index, title in enumerate(header.cells):
        with errors.at(_where(header, path)):
            cells = [(_where(row, path), row.cells[index] if index < len(row.cells) else "") for row in body]
            if title or any(cell for _, cell in cells):
                _add_column(title, cells, marks, found, errors)
    errors.raise_any()
    columns = {
        title: TableColumn(
            {system: values for system, (values, _) in each.items()},
            {system: unit for system, (_, unit) in each.items()},
        )
        for title, each in found.items()
    }
    return Table(name, columns, systems)


def _where(row: SheetRow, path: Path) -> Location:
    return Location(path, row.line, ", ".join(row.cells))


def _add_column(
    title: str,
    cells: Sequence[tuple[Location, str]],
    marks: set[str],
    found: dict[str, dict[System, tuple[Column, Unit]]],
    errors: ErrorList,
) -> None:
    heading = _HEADING.fullmatch(title)
    if not heading or _LOOKS_NUMERIC.fullmatch(title):
        raise ProbbankError(
            f"'{title}' cannot head a column.", "Head each like: K, d (mm) or weight si (N/m)"
        )
    name = NAME if heading["name"].lower() == NAME else heading["name"]
    texts, unit = [cell for _, cell in cells], parse_unit(heading["unit"] or "")
    numeric = sum(bool(_LOOKS_NUMERIC.match(text)) for text in texts)
    values: Column = np.array(texts)
    if name == NAME:
        for at, (where, text) in enumerate(cells):
            if not text or text in texts[:at]:
                errors.add(
                    ProbbankError("This row's name is missing or repeated.", "Give each row its own."), where
                )
        unit = NO_UNIT
    elif unit.name or 2 * numeric > sum(map(bool, texts)):
        values = np.full(len(cells), np.nan)
        for at, (where, text) in enumerate(cells):
            with errors.at(where):
                values[at] = read_number(text, marks) if text else np.nan
    own = found.setdefault(name, {})
    for system in SYSTEMS:
        if (heading["system"] or system).lower() == system:
            if system in own:
                raise ProbbankError(f"The column {name} is there twice.", "Delete one.")
            for other, other_unit in own.values():
                if other_unit.dimension != unit.dimension or other.dtype.kind != values.dtype.kind:
                    raise ProbbankError(
                        f"{name} is {describe(other_unit.dimension)} in one system, but not in the other.",
                        "Check its units and values.",
                    )
            own[system] = values, unit
