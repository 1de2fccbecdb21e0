"""Reading an export's CSV key, of any release."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from probbank import limits
from probbank.classroom.lms.download import mark_in
from probbank.errors import ErrorList, Location, ProbbankError
from probbank.files.sheets import SheetRow, read_rows
from probbank.files.table import Table, cell, find_table
from probbank.model.question import Range
from probbank.variants.ids import VariantId

_NEEDED = {"variant", "part", "key", "unit", "low", "high", "points", "given"}
AS_WRITTEN = "Use the -key.csv file as the export wrote it."


class KeyPart(NamedTuple):
    """One row. Its numbers are in `unit`, and are None where a cell holds none."""

    id: str
    label: str  # the `key` cell as it stands
    unit: str
    value: float | None
    accept: Range | None  # None for a choice
    points: float | None
    mistakes: dict[str, float]
    where: Location


@dataclass(eq=False)
class KeyVariant:
    id: VariantId
    tag: str  # none in the first release
    revision: str  # likewise
    given: dict[str, str]  # as printed
    parts: dict[str, KeyPart] = field(default_factory=dict)


def read_key(path: Path) -> dict[str, KeyVariant]:
    """The variants by id. Their numbers are not checked here, since a record states them better."""
    table = find_table(path, read_rows(path, limit=limits.DOWNLOAD_BYTES), lambda cells: cells >= _NEEDED)
    if not table or not table.rows:
        raise ProbbankError("This is not the key of an export.", AS_WRITTEN, Location(path, 1))
    variants: dict[str, KeyVariant] = {}
    errors = ErrorList()
    for row in table.rows:
        with errors.at(table.at(row)):
            text = _cell(table, row, "variant")
            if text not in variants:
                given = dict(re.findall(r"(?:^|; )(\w+) = (.*?)(?=; \w+ = |$)", _cell(table, row, "given")))
                tag, revision = _cell(table, row, "tag"), _cell(table, row, "revision")
                variants[text] = KeyVariant(VariantId.parse(text), tag, revision.removeprefix("rev "), given)
            part = _part(table, row)
            variants[text].parts.setdefault(part.id, part)
    errors.raise_any()
    return {str(each.id): each for each in variants.values()}


def _cell(table: Table, row: SheetRow, heading: str) -> str:
    return cell(row, table.column(heading))


def _part(table: Table, row: SheetRow) -> KeyPart:
    def number(heading: str) -> float | None:
        text = _cell(table, row, heading)
        return float(text) if re.fullmatch(r"-?[0-9](\.[0-9]+)?[eE]\+[0-9]+", text) else mark_in(text)

    low, high = number("low"), number("high")
    listed = re.findall(r"([\w-]+) = (-?[0-9]+\.?[0-9]*(?:e[-+][0-9]+)?)", _cell(table, row, "mistakes"))
    return KeyPart(
        _cell(table, row, "part"),
        _cell(table, row, "key"),
        _cell(table, row, "unit"),
        number("key"),
        None if low is None or high is None else Range(low, high),
        number("points"),
        {name: float(value) for name, value in listed},
        Location(table.path, row.line),
    )
