"""An export of Moodle's gradebook, which alone shows overrides: earlier imports, and a teacher's own."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from probbank import limits
from probbank.classroom.lms.download import Download, mark_in
from probbank.classroom.lms.moodle_columns import NOTHING
from probbank.errors import Location, ProbbankError
from probbank.files.sheets import read_rows
from probbank.files.table import Table, cell, heading, tables_in

_ACTIVITY = re.compile(r"[^:：]+[:：] ?(.+?) ?[(（][^()（）]+[)）]")  # `Quiz: Week 3 (Real)`, in any language
_HOW = "In the course open Grades, choose Export, tick only this quiz, and keep the display type 'Real'."


class Gradebook(NamedTuple):
    path: Path
    heading: str  # of the quiz's column
    marks: dict[str, float]  # by student, in lower case


def read_gradebook(path: Path, download: Download, title: str, encoding: str | None) -> Gradebook:
    """The marks of the quiz that the download is named after or, failing that, of the one with that title."""
    students = {each.student.casefold() for each in download.sittings if each.mark is not None}
    for table in tables_in(path, read_rows(path, encoding, limits.DOWNLOAD_BYTES)):
        if quizzes := _mark_columns(table):
            column = _column_of_quiz(table, quizzes, download.path.stem, title)
            who = max(
                range(len(table.header.cells)),
                key=lambda at: len(students & {cell(row, at).casefold() for row in table.rows}),
                default=0,
            )
            marks = {cell(row, who).casefold(): mark_in(cell(row, column)) for row in table.rows}
            if lacking := sorted(students - marks.keys()):
                raise ProbbankError(
                    f"This gradebook has no row for {lacking[0]}.",
                    "Export it again, for all groups, and with 'Require active enrolment' unticked.",
                    Location(path),
                )
            known = {student: mark for student, mark in marks.items() if mark is not None}
            return Gradebook(path, table.title(column), known)
    raise ProbbankError(
        "This is not an export of Moodle's gradebook with a quiz's marks.", _HOW, Location(path, 1)
    )


def _mark_columns(table: Table) -> dict[int, str]:
    """The activities' columns that hold marks, with each activity's name."""
    found = {}
    for column, title in enumerate(table.header.cells):
        cells = {cell(row, column) for row in table.rows} - {"", NOTHING}
        if (match := _ACTIVITY.fullmatch(title)) and cells and None not in map(mark_in, cells):
            found[column] = heading(match[1])
    return found


def _column_of_quiz(table: Table, quizzes: dict[int, str], file_name: str, title: str) -> int:
    # Moodle names a download COURSE-QUIZ-responses, without the quiz's punctuation.
    named = heading(file_name.rpartition("-responses")[0])
    in_name = [name for name in quizzes.values() if named.endswith(name)]
    wanted = max(in_name, key=len, default=heading(title))
    fitting: Sequence[int] = [column for column, name in quizzes.items() if name == wanted]
    activities = {match[1] for title in table.header.cells if (match := _ACTIVITY.fullmatch(title))}
    if not fitting and len(activities) == 1:  # the quiz and the download may both have been renamed
        fitting = list(quizzes)
    if len(fitting) != 1:
        raise ProbbankError(
            "Cannot tell which column of this gradebook is the quiz's.",
            _HOW,
            Location(table.path, table.header.line),
        )
    return fitting[0]
