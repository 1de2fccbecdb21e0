"""Reading a filled response sheet."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from probbank.errors import Location, ProbbankError
from probbank.files.sheets import SheetRow, read_rows, uncalculated
from probbank.files.table import Table, cell, find_table

_STUDENT = ("student", "studentid", "id", "idnumber", "studentnumber", "sid", "email", "name", "emailaddress")
_RULES = ("points", "tolerance", "carriedcredit")


@dataclass(frozen=True)
class Response:
    """In a sheet with a column for each part, `part` is that column's heading.

    The last three are the quiz's own rules, as text; a home-made sheet has none.
    """

    part: str
    answer: str
    where: Location
    unit: str = ""
    points: str = ""
    tolerance: str = ""
    carried_credit: str = ""


@dataclass
class Attempt:
    """One student's answers to one variant."""

    student: str
    name: str
    variant: str
    where: Location
    revision: str = ""
    tag: str = ""  # of the export's record
    responses: list[Response] = field(default_factory=list)
    faults: list[ProbbankError] = field(default_factory=list)


class Sheet(NamedTuple):
    path: Path
    attempts: list[Attempt]
    headings: tuple[str, ...]  # that may be parts; empty if the sheet has a row for each part


def read_sheet(path: Path, encoding: str | None = None) -> Sheet:
    """From one row a part, or from one row a variant with a column for each part."""
    table = find_table(
        path,
        read_rows(path, encoding),
        lambda cells: len(cells) > 1 and bool(cells & {"variant", "variantid"}),
    )
    if not table or table.column(*_STUDENT) is None or not table.rows:
        raise ProbbankError(
            "This sheet has no header, or no rows below it.",
            "Head its columns student, variant, part and answer.",
            Location(path, 1),
        )
    who = [table.column(*_STUDENT), table.column("name"), table.column("variant", "variantid")]
    origin = [table.column("revision"), table.column("export")]
    part, answer = table.column("part"), table.column("answer", "response")
    if (part is None) != (answer is None):
        raise ProbbankError(
            "The columns part and answer go together.", "Add the missing one.", table.at(table.header)
        )
    unit = table.column("unit", "units")
    rules = [table.column(each) for each in _RULES] if part is not None else []
    wide = (
        []
        if part is not None
        else [i for i in range(len(table.header.cells)) if i not in (*who, *origin, unit)]
    )
    units = _unit_columns(table, wide)
    wide = [column for column in wide if column not in units.values()]
    attempts: dict[tuple[str, ...], Attempt] = {}
    for row in table.rows:
        student, name, variant = (cell(row, each) for each in who)
        where = table.at(row)
        attempt = attempts.setdefault(
            (student or f"line {row.line}", name, variant),
            Attempt(
                student, name, variant, where, _code(row, origin[0], "rev"), _code(row, origin[1], "tag")
            ),
        )
        if table.has_extra_cells(row):
            attempt.faults.append(
                ProbbankError(
                    "This row has more cells than the header.",
                    'Put an answer that has a comma in "quotes".',
                    where,
                )
            )
        attempt.faults += uncalculated([student, name, variant], where)
        if part is not None:
            cells = (cell(row, each) for each in (unit, *rules))
            attempt.responses.append(Response(cell(row, part), cell(row, answer), where, *cells))
        attempt.responses += [
            Response(table.title(column), cell(row, column), where, cell(row, units.get(column, unit)))
            for column in wide
            if cell(row, column)
        ]
    return Sheet(path, list(attempts.values()), tuple(map(table.title, wide)))


def _unit_columns(table: Table, columns: list[int]) -> dict[int, int]:
    """`sigma unit` holds the units of `sigma`."""
    return {
        column: other
        for column in columns
        for other in columns
        if re.fullmatch(rf"{re.escape(table.title(column))}[ _-]\(?(?i:units?)\)?", table.title(other))
    }


def _code(row: SheetRow, column: int | None, word: str) -> str:
    match = re.fullmatch(rf"{word} ([0-9a-f]+)", cell(row, column).lower())
    return match[1] if match else ""
