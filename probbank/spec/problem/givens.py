"""A spec's givens, laid out as the axes that the generator picks from."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from probbank import limits
from probbank.errors import ProbbankError, suggest
from probbank.formula.dimensions import Choice, Kind
from probbank.spec.beside import file_beside
from probbank.spec.materials import MaterialTable, bundled_table, read_table
from probbank.spec.problem.grids import has_values, read_grid
from probbank.spec.problem.literals import literal
from probbank.spec.problem.loaded import Axis
from probbank.spec.problem.schema import GivenSpec, ProblemSpec
from probbank.spec.problem.scope import Scope
from probbank.units import NO_UNIT, SYSTEMS, Quantity, System, Unit, describe, parse_unit
from probbank.units.dimension import TEMPERATURE
from probbank.units.systems import is_customary


def systems_of(spec: ProblemSpec) -> tuple[System, ...]:
    """Those that the spec or its givens name. If they name none, the one that their units belong to."""
    named = tuple(
        system
        for system in SYSTEMS
        if system in spec.units or any(getattr(given, system) for given in spec.given.values())
    )
    if named:
        return named
    texts = [
        text
        for given in spec.given.values()
        for text in (given.unit, given.value, *(given.choices or ()))
        if text
    ] + [given.formula.si for given in spec.given.values() if given.formula]
    return ("us",) if any(map(is_customary, texts)) else ("si",)


def read_givens(spec: ProblemSpec, scope: Scope) -> dict[System, tuple[Axis, ...]]:
    table: MaterialTable | None = None
    with scope.at("materials"):
        if spec.materials:
            table = read_table(file_beside(scope.document, spec.materials))
        elif any(given.material for given in spec.given.values()):
            table = bundled_table()
    axes: dict[System, dict[str, Axis]] = {system: {} for system in scope.systems}
    values_so_far = 0
    for name, given in spec.given.items():
        if (given.material and not table) or given.formula:
            continue
        units: dict[System, Unit] = {}
        for system in scope.systems:
            with scope.at("given", name, system):
                if values_so_far > 2 * limits.GRID_VALUES:
                    raise ProbbankError(
                        f"The ranges have over {2 * limits.GRID_VALUES} values in all.", "Use larger steps."
                    )
                if given.row:
                    axes[system][name], units[system] = _row_axis(name, given, system, scope), NO_UNIT
                elif table and given.material:
                    own = table.with_ours(given.material)
                    axes[system][name], units[system] = _material_axis(name, spec.given, own, system)
                    scope.material_givens.add(name)
                else:
                    axes[system][name], units[system] = _listed_axis(name, given, system)
                values_so_far += len(axes[system][name])
        if len(units) == len(scope.systems):
            with scope.at("given", name):
                kind = _kind(name, {system: axes[system][name] for system in units}, units)
                scope.define(
                    name, _with_rows(name, given.row, scope) if given.row else kind, units, given.symbol
                )
    return {system: _join(by_name, spec.given, scope) for system, by_name in axes.items()}


def read_defaults(spec: ProblemSpec, scope: Scope, axes: tuple[Axis, ...]) -> dict[str, Quantity]:
    """A constant, and a given that is only cosmetic, need not be set."""
    units = scope.units[scope.systems[0]]
    defaults = {
        name: Quantity(column[0].item(), units[name])
        for axis in axes
        for name, column in axis.columns.items()
        if name in units and (axis.cosmetic or (len(axis) == 1 and not spec.given[name].us))
    }
    for name, given in spec.given.items():
        if given.default is not None:
            with scope.at("given", name, "default"):
                if given.formula:
                    raise ProbbankError(f"{name} follows from other givens.", "Give those a default instead.")
                defaults[name] = literal(name, given.default, scope)
    return defaults


def fingerprint(axes: tuple[Axis, ...], units: Mapping[str, Unit], more: Sequence[object] = ()) -> str:
    """Part of every variant id: what goes into it must never change. `more` is the tables and the derived givens."""
    grids = [
        [[name, units[name].name, axis.columns[name].tolist()] for name in sorted(axis.columns)]
        + [list(axis.materials)]
        for axis in axes
    ]
    return hashlib.sha256(json.dumps([*grids, *more]).encode()).hexdigest()[:6]


def _listed_axis(name: str, given: GivenSpec, system: System) -> tuple[Axis, Unit]:
    own = getattr(given, system)
    if given.material_property:
        raise ProbbankError("'property' needs 'material'.", "Add a group, such as material: ductile.")
    if (given.si or given.us) and has_values(given):
        raise ProbbankError(
            f"{name} has values both for a unit system and for all.", "Move them under si: and us:."
        )
    if (given.si or given.us) and not own:
        raise ProbbankError(
            f"{name} has no {system}: values, though other givens have.", f"Add {system}: here."
        )
    column, unit = read_grid(own or given, parse_unit(given.unit or ""), absolute=bool(given.absolute))
    if given.absolute:
        if unit.dimension != TEMPERATURE:
            raise ProbbankError(
                f"{name} is not a temperature.", "Remove absolute:, or give it a unit such as degC."
            )
        if (unit.to_si(column) < 0).any():
            raise ProbbankError(f"{name} can be below absolute zero.", "Check its range and unit.")
    return Axis({name: column}, cosmetic=given.cosmetic), unit


def _row_axis(name: str, given: GivenSpec, system: System, scope: Scope) -> Axis:
    from probbank.spec.problem.expanded.rows import row_names

    if given.model_fields_set - {"row", "symbol", "default", "tied_to"}:
        raise ProbbankError(
            "A given that is a row takes no values or unit of its own.",
            "To keep some rows, give the table only: or where:.",
        )
    return Axis({name: row_names(scope.owners.table(given.row or "")).si(system)})


def _with_rows(name: str, table: str, scope: Scope) -> Kind:
    from probbank.spec.problem.expanded.rows import Row, row_kind

    scope.owners.claim(name)
    scope.owners[name] = Row(name, scope.owners.table(table), scope, is_given=True)
    return row_kind(scope.owners.table(table))


def _shares_material(first: GivenSpec, second: GivenSpec) -> bool:
    return bool(first.material) and (first.material, first.member) == (second.material, second.member)


def _material_axis(
    name: str, givens: Mapping[str, GivenSpec], table: MaterialTable, system: System
) -> tuple[Axis, Unit]:
    given = givens[name]
    if (
        not given.material_property
        or has_values(given)
        or given.si
        or given.us
        or given.unit
        or given.tied_to
    ):
        raise ProbbankError(
            "A given from a material takes a property, and no values or unit of its own.",
            "Write it like {material: ductile, property: yield_strength}.",
        )
    unit = table.unit(given.material_property, system)
    needed = {
        (other.material_property, system) for other in givens.values() if _shares_material(given, other)
    }
    rows = [
        each
        for each in table.select(given.material or ())
        if needed & table.units.keys() <= each.values.keys()
    ]
    if not rows:
        raise ProbbankError(
            "None of these materials has every property that the spec asks of it.", "Choose another group."
        )
    column = np.array([each.values[given.material_property, system] for each in rows])
    return Axis({name: column}, tuple(each.name for each in rows)), unit


def _kind(name: str, axes: Mapping[System, Axis], units: Mapping[System, Unit]) -> Kind:
    columns = [axis.columns[name] for axis in axes.values()]
    if all(column.dtype.kind == "U" for column in columns):
        return Choice(tuple(dict.fromkeys(value for column in columns for value in column.tolist())))
    first, last = (units.get(system, next(iter(units.values()), NO_UNIT)).dimension for system in SYSTEMS)
    if first != last or any(column.dtype.kind == "U" for column in columns):
        raise ProbbankError(
            f"{name} is {describe(first)} in si but {describe(last)} in us.", "Check its values and units."
        )
    return first


def _join(by_name: dict[str, Axis], givens: Mapping[str, GivenSpec], scope: Scope) -> tuple[Axis, ...]:
    """Givens that are tied, or that share a material, become one axis."""
    axes = dict(by_name)
    for name, axis in by_name.items():
        given = givens[name]
        leader = given.tied_to or next(
            (other for other in by_name if _shares_material(given, givens[other])), name
        )
        if leader == name or (leader in givens and leader not in by_name and not givens[leader].formula):
            continue
        with scope.at("given", name, "with"):
            if leader not in givens:
                raise ProbbankError(f"There is no given '{leader}'.", suggest(leader, givens))
            if givens[leader].tied_to or leader not in axes:
                raise ProbbankError(f"{leader} itself follows another given.", "Tie them all to the first.")
            if len(axis) != len(axes[leader]):
                raise ProbbankError(
                    f"{name} has {len(axis)} values but {leader} has {len(axes[leader])}.",
                    "Tied lists must be equally long.",
                )
            axes[leader] = replace(axes[leader], columns={**axes[leader].columns, **axes.pop(name).columns})
    return tuple(sorted(axes.values(), key=lambda axis: axis.name))
