"""Moodle's Grades report of a quiz, which says what each slot is worth and what it earned in each attempt."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from probbank import limits
from probbank.classroom.lms.download import Download, Sitting, mark_in
from probbank.classroom.lms.moodle_columns import NOTHING, SLOT_MARK, attempt_columns, grade_column
from probbank.errors import Location, ProbbankError
from probbank.files.sheets import SheetRow, read_rows
from probbank.files.table import Table, cell, tables_in

_BOTH_AGAIN = (
    "Download both the Responses and the Grades again, with the same filters, and use them as they are."
)


class GradesReport(NamedTuple):
    path: Path
    slot_marks: tuple[float, ...]  # on the scale of the quiz's maximum grade
    rounding: float  # the most by which a slot's mark in the file can differ from Moodle's own


def with_grades(
    download: Download, named: Path | None, encoding: str | None, warn: Callable[[str], None]
) -> tuple[Download, GradesReport | None]:
    """The download with each slot's mark filled in, from the named report or the one that Moodle named like it."""
    if named:
        return _joined(download, named, encoding)
    path = download.path
    beside = path.with_stem(path.stem.replace("-responses", "-grades"))
    if beside != path and beside.is_file():
        try:
            return _joined(download, beside, encoding)
        except ProbbankError as error:
            warn(f"A Grades report was passed over. {error}")
    return download, None


def _joined(download: Download, path: Path, encoding: str | None) -> tuple[Download, GradesReport]:
    table, grade, slots = _table(path, encoding)
    columns = attempt_columns(table, grade)
    count = max(len(each.items) for each in download.sittings)
    worths = tuple(mark_in(match[2]) or 0.0 for match in slots.values())
    report = GradesReport(path, worths, 0.5 * 10.0 ** -len(next(iter(slots.values()))[3] or "") + 1e-5)
    if (
        [int(match[1]) for match in slots.values()] != list(range(1, count + 1))
        or columns.maximum != download.sittings[0].maximum
        or abs(sum(worths) - (columns.maximum or 0.0)) > count * report.rounding
    ):
        raise ProbbankError(
            f"This report's questions or their marks are not those of {download.path}.",
            _BOTH_AGAIN,
            Location(path, table.header.line),
        )
    rows: dict[tuple[object, ...], list[SheetRow]] = {}
    for row in table.rows:
        identity = cell(row, columns.who).casefold(), *columns.times_in(row), mark_in(cell(row, grade))
        rows.setdefault(identity, []).append(row)

    def joined(sitting: Sitting) -> Sitting:
        if sitting.mark is None or sitting.faults:
            return sitting
        times = sitting.identity[: len(columns.times)]
        if not (own := rows.get((sitting.student.casefold(), *times, sitting.mark))):
            raise ProbbankError(
                f"This report does not have the attempt at {sitting.where}, or has another grade for it.",
                _BOTH_AGAIN,
                Location(path),
            )
        row = own.pop(0)
        earned = [0.0 if cell(row, each) == NOTHING else mark_in(cell(row, each)) for each in slots]
        total = sum(each or 0.0 for each in earned)
        if None in earned or abs(total - sitting.mark) > count * report.rounding + download.rounding:
            raise ProbbankError(
                "This row's marks do not add up to its grade.", _BOTH_AGAIN, Location(path, row.line)
            )
        items = [item._replace(earned=mark) for item, mark in zip(sitting.items, earned, strict=False)]
        return replace(sitting, items=items)

    return replace(download, sittings=list(map(joined, download.sittings))), report


def _table(path: Path, encoding: str | None) -> tuple[Table, int, dict[int, re.Match[str]]]:
    """The table, the column of its grade, and each slot's column with its heading."""
    for table in tables_in(path, read_rows(path, encoding, limits.DOWNLOAD_BYTES)):
        slots = {
            at: match for at, title in enumerate(table.header.cells) if (match := SLOT_MARK.fullmatch(title))
        }
        if slots and (grade := grade_column(table)) is not None:
            return table, grade, slots
    raise ProbbankError(
        "This is not a quiz's Grades report with a column for each question.",
        "In the quiz open Results > Grades, leave 'Marks for each question' at Yes, and download the table.",
        Location(path, 1),
    )
