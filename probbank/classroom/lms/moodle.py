"""Moodle's Responses download: a row for each attempt, with its total and each slot's question and response."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from probbank.classroom.lms.download import AS_DOWNLOADED, Download, Item, Sitting, mark_in, misshapen
from probbank.classroom.lms.moodle_columns import (
    NOTHING,
    SLOT_MARK,
    TICK_BOTH,
    AttemptColumns,
    SlotColumns,
    at_header,
    attempt_columns,
    grade_column,
    slot_columns,
)
from probbank.errors import Location, ProbbankError, shorten
from probbank.files.sheets import SheetRow, uncalculated
from probbank.files.table import Table, cell

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_DATE = re.compile(
    r"(?P<day>\d{1,2})\.? (?P<month>\D+?) (?P<year>\d{4}),? (?P<hour>\d{1,2}):(?P<minute>\d\d)(?::\d\d)? ?(?P<half>[ap]m)?"
)
_TIMES_TOO_LARGE = (
    100  # a grade of three decimals that has lost its point is about a thousand times the maximum
)


def read(table: Table) -> Download | None:
    """None if the table is not Moodle's."""
    if (grade := grade_column(table)) is None:
        return None
    if any(map(SLOT_MARK.fullmatch, table.header.cells[grade + 1 :])):
        raise ProbbankError(
            "This is Moodle's Grades report, which has no answers.", TICK_BOTH, at_header(table)
        )
    slots, are_headed = slot_columns(table, grade + 1)
    if not slots:
        return None
    columns = attempt_columns(table, grade)
    download = Download(
        table.path, "Moodle", [], table.title(columns.who), columns.decimals, columns.decimal_mark
    )
    download.are_responses_headed = are_headed
    by_student: dict[str, list[Sitting]] = {}
    for row in table.rows:
        sitting = _sitting(table, row, columns, slots)
        by_student.setdefault(sitting.student.casefold(), []).append(sitting)
    for own in by_student.values():
        times = _times([each.identity[0] for each in own])
        download.is_in_order &= len(own) == 1 or times is not None
        for index in sorted(range(len(own)), key=times.__getitem__) if times else range(len(own)):
            own[index].student = own[0].student
            download.sittings.append(own[index])
    return download


def _sitting(
    table: Table, row: SheetRow, columns: AttemptColumns, slots: Mapping[int, SlotColumns]
) -> Sitting:
    where, shown, who = Location(table.path, row.line), cell(row, columns.grade), cell(row, columns.who)
    items = [
        Item(slot, cell(row, own.question), cell(row, own.response), cell(row, own.right_answer))
        for slot, own in slots.items()
    ]
    is_started = any(item.text != NOTHING for item in items)
    sitting = Sitting(
        who or f"line {row.line}",
        f"{cell(row, columns.first_name)} {cell(row, columns.last_name)}".strip(),
        where,
        mark_in(shown),
        items if is_started else [],
        columns.maximum,
        # Moodle gives times to the minute, so two attempts can share them, but hardly their questions too.
        (*columns.times_in(row), *(item.text for item in items)),
    )

    def fault(message: str, remedy: str) -> None:
        sitting.faults.append(ProbbankError(message, remedy, where))

    if table.has_extra_cells(row) or len(row.cells) <= columns.grade:
        sitting.faults.append(misshapen(where))
    elif formulas := uncalculated([who, shown, *(item.text for item in items)], where):
        sitting.faults += formulas
    elif sitting.mark is None and shown != NOTHING:
        fault(
            f"Moodle has not marked this attempt: '{shorten(shown)}'.", "Mark it there, and download again."
        )
    elif (sitting.mark or 0.0) > _TIMES_TOO_LARGE * (columns.maximum or 1.0):
        fault(f"The grade is {shown}, so a spreadsheet may have dropped its decimal point.", AS_DOWNLOADED)
    if not who:
        fault(
            f"{sitting.name} has no '{table.title(columns.who)}'.", "Type it in, or enter the mark by hand."
        )
    return sitting


def _times(dates: Sequence[str]) -> list[tuple[int, ...]] | None:
    """For sorting, since the teacher may have sorted the table. None if the dates do not tell."""
    matches = [match for date in dates if (match := _DATE.fullmatch(date.lower()))]
    months = {match["month"] for match in matches}
    if len(matches) < len(dates) or (len(months) > 1 and any(each[:3] not in _MONTHS for each in months)):
        return None
    return [
        (
            int(match["year"]),
            _MONTHS.index(match["month"][:3]) if len(months) > 1 else 0,
            int(match["day"]),
            int(match["hour"]) % 12 + 12 * (match["half"] == "pm") if match["half"] else int(match["hour"]),
            int(match["minute"]),
        )
        for match in matches
    ]
