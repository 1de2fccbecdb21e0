"""A regrade in the terms that paper shares, and the list of what it changed."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import fmean

from probbank.classroom.lms.reasons import lost_to_format
from probbank.classroom.lms.students import Student
from probbank.classroom.script import Script, Work
from probbank.files.output import Output
from probbank.files.sheets import csv_writer


def script_of(student: Student) -> Script:
    work = [
        Work(
            each.question.id,
            each.question,
            each.grade,
            each.entered,
            each.typed,
            any(part.status == "unreadable" for part in each.grade.parts),
        )
        for attempt in student.counted[-1:]
        for each in attempt.worked
    ]
    seen = {each.question.id: each.question for attempt in student.attempts for each in attempt.worked}
    before = student.before / student.maximum if student.counted and student.maximum else None
    lost = fmean(map(lost_to_format, student.counted)) if student.change == "raised" else 0.0
    lost = min(lost, student.mark - student.before) if lost else 0.0
    return Script(student.as_json(), work, list(seen.values()), before, lost)


def write_changes(students: Sequence[Student], stem: str, output: Output) -> None:
    with csv_writer(output.path(f"{stem}-changes.csv")) as write:
        write(("student", "name", "change", "before", "regraded", "mark", "out of", "reason"))
        for each in students:
            if each.change != "same":
                marks = (round(mark, 2) for mark in (each.before, each.regraded, each.mark, each.maximum))
                write((each.id, each.name, each.change, *marks, each.reason))
