"""Regrading what Moodle or Canvas reports."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from probbank.classroom.lms import summary
from probbank.classroom.lms.attempts import Regraded
from probbank.classroom.lms.download import Download
from probbank.classroom.lms.exports import Export
from probbank.classroom.lms.history import History
from probbank.classroom.lms.import_file import import_steps, write_import_files
from probbank.classroom.lms.moodle_gradebook import read_gradebook
from probbank.classroom.lms.moodle_grades import GradesReport, with_grades
from probbank.classroom.lms.overrides import follow_gradebook, follow_history
from probbank.classroom.lms.policy import Policy
from probbank.classroom.lms.reading import read_download
from probbank.classroom.lms.results import script_of, write_changes
from probbank.classroom.lms.students import remember, students_of
from probbank.classroom.report.page import Heading
from probbank.classroom.report.responses import section_of
from probbank.classroom.result_files import ResultFiles
from probbank.commands.download_exports import DownloadMarker, Warn, find_exports
from probbank.commands.grade import GradedSheet, Rules, finish_results, rebuilder_for
from probbank.errors import Location, ProbbankError
from probbank.files.output import staged_output
from probbank.files.table import heading
from probbank.spec.bank import Bank

_CANVAS_NAME = re.compile(r"(.+?)[ _](?:Quiz[ _])?Student[ _]Analysis[ _]Report.*")


class MoodleExtras(NamedTuple):
    """What the instructor adds, because Moodle's Responses download does not tell it."""

    slot_marks: Sequence[float] = ()
    grades: Path | None = None
    gradebook: Path | None = None


class Regrade(NamedTuple):
    sheet: GradedSheet
    summary: list[str]
    changes: list[str]
    steps: list[str]


def regrade(
    path: Path,
    key_path: Path | None,
    out: Path,
    bank: Bank,
    rules: Rules,
    policy: Policy,
    extras: MoodleExtras,
    encoding: str | None,
    with_names: bool,
) -> Regrade:
    """Writes the new marks and the reports. With no `key_path`, the export is looked for by the download's tags."""
    warnings: list[str] = []
    warn = warnings.append
    download, grades = _read(path, extras, encoding, warn)
    marker = DownloadMarker(download, bank, rules, policy, extras.slot_marks, grades)
    exports = find_exports(marker, key_path, out, warn)
    record, in_canvas = exports[0].record, download.lms == "Canvas"
    attempts, weights = marker.attempts(exports, warn)
    history = History(out, f"{record.name}-{download.lms.lower()}", warn)
    students = students_of(attempts, download, policy, history)
    title = _title(download, exports[0], attempts)
    said = list(filter(None, [weights]))
    if extras.gradebook:
        gradebook = read_gradebook(extras.gradebook, download, title, encoding)
        said.append(f"The marks to change are those under '{gradebook.heading}' in {gradebook.path}.")
    for student in () if in_canvas else students:
        if extras.gradebook and (held := gradebook.marks.get(student.id.casefold())) is not None:
            follow_gradebook(student, held, policy, history.of(student.id))
        else:
            follow_history(student, history.of(student.id))
    if history.is_empty and not (in_canvas or extras.gradebook):
        warnings += summary.unknown_imports(students, policy)
    quiz = rebuilder_for(bank, rules, warn).quiz
    warnings += summary.cautions(
        download, students, policy, record.closes or (quiz.dates.closes if quiz else None)
    )
    scripts = list(map(script_of, students))
    order = [(section.variants[0].id, part.id) for section in record.sections for part in section.parts]
    with staged_output(out) as output:
        files = ResultFiles(path, [question.id for each in scripts for question in each.seen], output)
        upload = write_import_files(students, download, title, files.stem, output)
        write_changes(students, files.stem, output)
        report = Heading(title, download.lms, [(section_of(variant), part) for variant, part in order])
        results = finish_results(scripts, report, files, output, with_names, warn)
        for student in students:
            remember(student, policy, history)
        history.write(output)
    source = str(rules.quiz or " and ".join(str(each.record_path) for each in exports))
    return Regrade(
        GradedSheet(files.stem, results, summary.reviews(students), source, list(dict.fromkeys(warnings))),
        [*said, *summary.summary(students, download, policy)],
        summary.changes(students),
        import_steps(
            students, download, title if in_canvas else record.title, upload, bool(extras.gradebook)
        ),
    )


def _read(
    path: Path, extras: MoodleExtras, encoding: str | None, warn: Warn
) -> tuple[Download, GradesReport | None]:
    if not (download := read_download(path, encoding)):
        raise ProbbankError(
            "This is neither Moodle's Responses download nor Canvas's Student Analysis.",
            "In Moodle use Results > Responses; in Canvas, Quiz Statistics > Student Analysis. "
            "For a sheet of answers on paper, leave out --key.",
            Location(path, 1),
        )
    if download.lms == "Moodle":
        return with_grades(download, extras.grades, encoding, warn)
    if any(extras):
        raise ProbbankError(
            "Canvas's report has its own points and marks.",
            "Leave out --slot-marks, --grades and --gradebook.",
            Location(path),
        )
    return download, None


def _title(download: Download, export: Export, attempts: Sequence[Regraded]) -> str:
    """The quiz's name in the LMS. Canvas names its report after the quiz, which may have been renamed there."""
    known, stem = export.record.title, download.path.stem
    if download.lms == "Moodle":
        return known or stem.removesuffix("-responses")
    if named := _CANVAS_NAME.fullmatch(stem):
        return known if heading(known) == heading(named[1]) else named[1]
    sat = {each.match.posed.place.index for attempt in attempts for each in attempt.answers if each.match}
    has_versions = export.record.format == "canvas-versions" or (
        export.is_guessed and any(each.variants[1:] for each in export.record.sections)
    )
    return known + (f", version {sat.pop() + 1}" if has_versions and len(sat) == 1 else "") if known else stem
