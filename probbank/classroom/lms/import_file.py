"""The files that take the new marks back into the LMS's gradebook, and the steps to import one."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from probbank.classroom.lms.download import Download
from probbank.classroom.lms.feedback import feedback_html
from probbank.classroom.lms.students import Student
from probbank.files.output import Output
from probbank.files.sheets import csv_writer


def write_import_files(
    students: Sequence[Student], download: Download, title: str, stem: str, output: Output
) -> Path:
    """Writes a file of all marks and one of those that changed, and returns where the second will be.

    An empty cell would erase a grade, so a student with no mark is in neither.
    """
    marked = [each for each in students if each.has_mark]
    header: tuple[str, ...]
    if download.lms == "Moodle":
        header, rows = (download.id_heading, "Grade", "Feedback"), list(map(_moodle_row, marked))
    else:
        header, rows = ("Student", "ID", "Section", title), list(map(_canvas_row, marked))
    changed = [row for row, student in zip(rows, marked, strict=True) if student.is_to_import]
    name = f"{stem}-{download.lms.lower()}-import"
    for suffix, own in ((".csv", rows), ("-changed.csv", changed)):
        with csv_writer(output.path(name + suffix)) as write:
            for row in (header, *own):
                write(row)
    return output.folder / f"{name}-changed.csv"


def _moodle_row(student: Student) -> tuple[str | float, ...]:
    # Moodle refuses the whole file for one mark above the maximum. A site with decimal commas accepts points too.
    return student.id, round(min(student.mark, student.maximum), 5), feedback_html(student)


def _canvas_row(student: Student) -> tuple[str | float, ...]:
    return student.name, student.id, "", min(round(student.mark, 2), max(student.maximum, student.before))


def import_steps(
    students: Sequence[Student], download: Download, title: str, path: Path, has_gradebook: bool
) -> list[str]:
    count = sum(each.is_to_import for each in students)
    if not count:
        return []
    upload = f"upload {path.name}, which has only the {count} mark(s) to change."
    again = f"After a late attempt, download, regrade and import again. Keep the folder {path.parent}, which notes these marks."
    if download.lms == "Canvas":
        return [
            "Wait until the quiz has closed: a later attempt can replace an imported mark.",
            f"In the course open Grades, choose Import, and {upload}",
            f"If Canvas does not know '{title}', choose the quiz and not a new assignment. Check the changes that it lists, and save.",
            again,
        ]
    title = title or "NAME"
    who = "Email address" if any("@" in each.id for each in students) else download.id_heading
    overrides = (
        "The import replaces any override of your own for these students, which the download does not show. "
        "If you have made any, export the gradebook and regrade with --gradebook FILE."
    )
    return [
        "Wait until the quiz has closed. An imported mark is an override: a later attempt no longer changes it.",
        *([] if has_gradebook else [overrides]),
        f"In the course open Grades, choose Import > CSV file, and {upload}",
        f"Set 'Map from' to '{download.id_heading}' and 'Map to' to '{who}'.",
        f"Map Grade to 'Quiz: {title}' and Feedback to 'Feedback for Quiz: {title}', and press 'Upload grades'.",
        again,
    ]
