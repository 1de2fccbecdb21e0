"""Material tables: ours, or an author's in the same layout."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from probbank.errors import ErrorList, Location, ProbbankError, SeveralErrors, suggest
from probbank.files.sheets import check_printable, read_rows, uncalculated
from probbank.spec.tables.cells import check_not_split, check_not_summary, decimal_marks, read_number
from probbank.text.plain import as_typed
from probbank.units import SYSTEMS, System, Unit, convert, parse_unit

_PROPERTY_HEADER = re.compile(r"(?P<name>\w+)(?: +(?P<system>si|us))?(?: *\((?P<unit>.*)\))?", re.IGNORECASE)
_DESCRIPTIVE_COLUMNS = ("material", "groups", "source")


class Material(NamedTuple):
    name: str
    groups: frozenset[str]
    values: Mapping[tuple[str, System], float]  # by property and system


@dataclass(frozen=True)
class MaterialTable:
    materials: tuple[Material, ...]
    units: Mapping[tuple[str, System], Unit]
    faults: Mapping[str, Sequence[ProbbankError]]  # by property; they matter only once a given uses it

    def select(self, selectors: Sequence[str]) -> list[Material]:
        """The materials in any of these groups, or with any of these names."""
        for selector in selectors:
            if not self.has(selector):
                known = sorted({group for each in self.materials for group in each.groups})
                raise ProbbankError(
                    f"The material table has no group or material '{selector}'.",
                    suggest(selector, [*known, *(each.name for each in self.materials)]),
                )
        return [
            each
            for each in self.materials
            if any(selector in each.groups or is_called(each.name, selector) for selector in selectors)
        ]

    def has(self, selector: str) -> bool:
        return any(selector in each.groups or is_called(each.name, selector) for each in self.materials)

    def with_ours(self, selectors: Sequence[str]) -> MaterialTable:
        """The bundled table answers for the groups and names that an author's lacks."""
        ours = bundled_table()
        lacking = [each for each in selectors if not self.has(each) and ours.has(each)]
        if len(lacking) in (0, len(selectors)):
            return ours if lacking else self
        own_names = {each.name for each in self.materials}
        added = (
            Material(
                each.name,
                each.groups.intersection(lacking),
                {
                    key: float(f"{convert(value, ours.units[key], self.units[key]):.12g}")
                    for key, value in each.values.items()
                    if key in self.units and self.units[key].dimension == ours.units[key].dimension
                },
            )
            for each in ours.select(lacking)
            if each.name not in own_names
        )
        return replace(self, materials=(*self.materials, *added))

    def unit(self, name: str, system: System) -> Unit:
        if name in self.faults:
            raise SeveralErrors(self.faults[name])
        if (name, system) not in self.units:
            known = sorted(each for each, its_system in self.units if its_system == system)
            raise ProbbankError(
                f"The material table has no property '{name}' in {system} units.", suggest(name, known)
            )
        return self.units[name, system]


def is_called(name: str, text: str) -> bool:
    """`AISI 1018 CD` is enough for `AISI 1018 CD steel`."""
    return f"{name} ".casefold().startswith(f"{text.strip()} ".casefold())


def rows_called(names: Sequence[str], text: str) -> list[int]:
    """An exact name wins over the longer ones that start with it."""
    wanted, rows = text.strip(), range(len(names))
    return (
        [row for row in rows if names[row] == wanted]
        or [row for row in rows if as_typed(names[row]) == as_typed(wanted)]
        or [row for row in rows if is_called(names[row], wanted)]
    )


@cache
def bundled_table() -> MaterialTable:
    return read_table(Path(__file__).with_name("materials.csv"))


def read_table(path: Path) -> MaterialTable:
    rows = [row for row in read_rows(path) if any(row.cells)]
    start = next((index for index, row in enumerate(rows) if "material" in map(str.lower, row.cells)), None)
    if start is None:
        raise ProbbankError(
            "This table has no 'material' column.",
            "Head it like: material, groups, yield_strength si (MPa)",
            Location(path, 1),
        )
    header, body, errors = rows[start], rows[start + 1 :], ErrorList()
    faults: dict[str, ErrorList] = defaultdict(ErrorList)
    units: dict[tuple[str, System], Unit] = {}
    columns: dict[int, list[tuple[str, System]]] = {}
    for index, title in enumerate(header.cells):
        if title and title.lower() not in _DESCRIPTIVE_COLUMNS:
            with faults[re.split(r"\W", title)[0]].at(Location(path, header.line, title)):
                columns[index] = _read_heading(title, units)
    marks = decimal_marks([cell for row in body for i, cell in enumerate(row.cells) if i in columns])
    shortest = min((len(row.cells) for row in body), default=0)
    materials: list[Material] = []
    for row in body:
        cells = dict(zip(map(str.lower, header.cells), row.cells, strict=False))
        where = Location(path, row.line, ", ".join(row.cells))
        with errors.at(where):
            name = cells.get("material", "")
            if not name or name in (each.name for each in materials):
                raise ProbbankError(
                    "This material's name is missing or repeated.", "Give each row its own name."
                )
            check_printable(name, where)
            for error in uncalculated(row.cells, where):
                raise error
            check_not_summary(name)
            check_not_split(row, len(header.cells), shortest)
            values = {}
            for index, cell in enumerate(row.cells):
                for key in columns.get(index, ()) if cell else ():
                    with faults[key[0]].at(where):
                        values[key] = read_number(cell, marks)
            materials.append(Material(name, frozenset(cells.get("groups", "").split()), values))
    errors.raise_any()
    return MaterialTable(
        tuple(materials), units, {name: each.errors for name, each in faults.items() if each.errors}
    )


def _read_heading(title: str, units: dict[tuple[str, System], Unit]) -> list[tuple[str, System]]:
    match = _PROPERTY_HEADER.fullmatch(title)
    if not match:
        raise ProbbankError("Cannot read this heading.", "Write it like: yield_strength si (MPa)")
    keys = [(match["name"], system) for system in SYSTEMS if (match["system"] or system).lower() == system]
    if any(key in units for key in keys):
        raise ProbbankError("This column is there twice.", "Delete one.")
    units |= dict.fromkeys(keys, parse_unit(match["unit"] or ""))
    return keys
