"""A Moodle backup: finished quizzes, in files below the upload cap."""

from __future__ import annotations

import itertools

from probbank.errors import ProbbankError
from probbank.export.moodle import FILE_BYTES
from probbank.export.moodle.backup.archive import FIRST_ID, pack
from probbank.export.moodle.backup.quiz import FORMAT, Activity, quiz_activity
from probbank.files.output import Output
from probbank.model.assignment import Assignment, Bundle, Settings


def write(bundle: Bundle, output: Output) -> list[str]:
    ids = itertools.count(FIRST_ID)
    groups, room = list[list[Activity]](), 0
    for assignment in bundle.assignments:
        activity = quiz_activity(assignment, ids, output)
        alone = pack(bundle, [activity])  # quizzes take less room together than apart
        if len(alone) > FILE_BYTES:
            raise _too_large(assignment, len(alone))
        if len(alone) > room:
            groups.append([])
            room = FILE_BYTES
        groups[-1].append(activity)
        room -= len(alone)
    archives = [alone] if len(bundle.assignments) == 1 else [pack(bundle, each) for each in groups]
    stem = f"{bundle.name}-{FORMAT}"
    for pattern in ("", "-[0-9][0-9][0-9]"):
        output.supersede(f"{stem}{pattern}.mbz")
    names = (
        [f"{stem}-{number:03d}.mbz" for number in range(1, len(archives) + 1)]
        if archives[1:]
        else [f"{stem}.mbz"]
    )
    for name, data in zip(names, archives, strict=True):
        output.path(name).write_bytes(data)
    return _steps(bundle, names)


def _too_large(assignment: Assignment, size: int) -> ProbbankError:
    fewer = int(0.9 * len(assignment.sections[0].questions) * FILE_BYTES / size)
    return ProbbankError(
        f"'{assignment.title}' alone takes {size / 1e6:.2f} MB, and Moodle's usual upload cap is 2 MB.",
        (f"Ask for fewer variants, such as -n {fewer}," if fewer else "Use smaller images,")
        + " or use --to moodle, which can split a quiz.",
    )


def _steps(bundle: Bundle, names: list[str]) -> list[str]:
    merge = "'Merge the backup course into this course'. Take care: the choice below it deletes your course's contents"
    return [
        f"In your course open More > Course reuse > Restore, upload {names[0]}, and press Restore, then Continue.",
        f"Under 'Restore into this course', keep {merge}. Press the Continue under it."
        if bundle.is_course
        else "Keep your course selected, and press Continue. The quiz is merged into it, and nothing is deleted.",
        "Press Next, Next and Perform restore. Newer Moodles queue the restore, so it may take some minutes to show.",
        *([f"Do the same with {', '.join(names[1:])}."] if names[1:] else []),
        *(
            ["Each new quiz is hidden, at the end of its own section. Try it, and then show it."]
            if bundle.assignments[0].updates
            else []
        ),
        *bundle.about([_opening_note(each.settings) for each in bundle.assignments]),
        *bundle.about([_solutions_note(each.settings) for each in bundle.assignments]),
    ]


def _opening_note(settings: Settings) -> str:
    if settings.opens:
        return ""
    return "With no opening date, students can start at once. Set dates in Moodle, or with opens: and closes: in a quiz or course file."


def _solutions_note(settings: Settings) -> str:
    if settings.show_solutions == "after-last-attempt" and not settings.closes:
        return "Worked solutions can never show until you set a closing date: Moodle holds them back until a quiz closes."
    return {
        "after-last-attempt": "Students see their marks at once, and worked solutions when the quiz closes.",
        "after-each-attempt": "Students see their marks and the worked solutions after each attempt.",
        "never": "Students see their marks, but no solutions or right answers.",
    }[settings.show_solutions]
