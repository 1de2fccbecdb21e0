"""Regrading what Moodle or Canvas reports."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from probbank.classroom.lms import summary
from probbank.classroom.lms.attempts import Regraded
from probbank.classroom.lms.canvas_marks import CanvasRegrader
from probbank.classroom.lms.download import Download
from probbank.classroom.lms.exported import ExportedVariants
from probbank.classroom.lms.exports import Export, exports_with_tags, tags_in, with_record
from probbank.classroom.lms.first_release.record import guessed_export
from probbank.classroom.lms.history import History
from probbank.classroom.lms.import_file import import_steps, write_import_files
from probbank.classroom.lms.key import read_key
from probbank.classroom.lms.matching import Matcher
from probbank.classroom.lms.moodle_gradebook import read_gradebook
from probbank.classroom.lms.moodle_grades import GradesReport, with_grades
from probbank.classroom.lms.moodle_marks import MoodleRegrader
from probbank.classroom.lms.overrides import follow_gradebook, follow_history
from probbank.classroom.lms.policy import Policy
from probbank.classroom.lms.reading import read_download
from probbank.classroom.lms.results import script_of, write_changes
from probbank.classroom.lms.students import remember, students_of
from probbank.classroom.records import named_record
from probbank.classroom.report.page import Heading
from probbank.classroom.report.responses import section_of
from probbank.classroom.result_files import ResultFiles
from probbank.commands.grade import GradedSheet, Rules, finish_results, rebuilder_for
from probbank.errors import Location, ProbbankError
from probbank.files.output import staged_output
from probbank.files.table import heading
from probbank.model.record import key_beside
from probbank.spec.bank import Bank

_CANVAS_NAME = re.compile(r"(.+?)[ _](?:Quiz[ _])?Student[ _]Analysis[ _]Report.*")
_ATTEMPTS_TO_COMPARE = 300  # to tell which of two exports an LMS has
Warn = Callable[[str], None]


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


@dataclass(frozen=True)
class _Marker:
    """Regrades a download's attempts by any exports."""

    download: Download
    bank: Bank
    rules: Rules
    policy: Policy
    slot_marks: Sequence[float]
    grades: GradesReport | None

    def attempts(self, exports: Sequence[Export], warn: Warn) -> tuple[list[Regraded], str]:
        """The attempts and, for Moodle, a sentence on where the slots' marks came from."""
        variants = [
            ExportedVariants(
                each,
                rebuilder_for(self.bank, self.rules, warn, None if each.is_guessed else each.record),
                self.download.lms,
            )
            for each in exports
        ]
        matcher = Matcher(variants, self.download)
        if self.download.lms == "Canvas":
            return CanvasRegrader(self.download, matcher, warn).regrade(), ""
        regrader = MoodleRegrader(self.download, matcher, warn)
        return regrader.regrade(self.slot_marks, self.grades, is_trusted=self.policy.keeps_adjustments)

    def misfits(self, exports: Sequence[Export]) -> float:
        """How many of the LMS's marks and right answers are not those that these exports give."""
        sample = replace(self.download, sittings=self.download.sittings[:_ATTEMPTS_TO_COMPARE])
        try:
            attempts, _ = replace(self, download=sample, rules=Rules(mended=True)).attempts(
                exports, lambda _: None
            )
        except ProbbankError:
            return float("inf")
        return sum(len(each.faults) + len(each.set_by_hand) + bool(each.beside) for each in attempts)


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
    marker = _Marker(download, bank, rules, policy, extras.slot_marks, grades)
    exports = _exports(marker, key_path, out, warn)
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


def _exports(marker: _Marker, key_path: Path | None, out: Path, warn: Warn) -> list[Export]:
    """The exports that the download's questions are from. The first has most of them, or is the one named."""
    download, tags = marker.download, tags_in(marker.download)
    if not key_path and marker.rules.records:
        key_path = key_beside(named_record(marker.rules.records[0])[0])
    folders = [key_path.parent] if key_path else [out, download.path.parent, Path(), Path("exports")]
    named = [_named_export(marker, key_path, warn)] if key_path else []
    nearby = [] if marker.rules.records and named else list(exports_with_tags(download, folders, warn))
    found = [
        *named,
        *(each for each in nearby if not (key_path and each.key_path.resolve() == key_path.resolve())),
    ]
    if not found:
        raise ProbbankError(
            f"This is a download from {download.kind}, which needs the export's key.",
            "Add --key NAME-key.csv.",
            Location(download.path),
        )
    if not (named and (tags & named[0].tags.keys() or not tags)):
        found.sort(key=lambda each: -len(tags & each.tags.keys()))
    chosen: list[Export] = []
    for export in found:
        new = tags & export.tags.keys() - {tag for each in chosen for tag in each.tags}
        if new or not chosen:
            # A quiz that was mended and exported again has the same tags, and only the LMS's marks tell them apart.
            rivals = [each for each in found if each is not export and new and new <= each.tags.keys()]
            rivals = [each for each in rivals if not named or each.key_path.name == export.key_path.name]
            chosen.append(_best_fitting(marker, [export, *rivals], chosen, warn))
    if key_path and chosen != named:
        warn(f"This download's questions are from {' and '.join(str(each.key_path) for each in chosen)}.")
    return chosen


def _named_export(marker: _Marker, path: Path, warn: Warn) -> Export:
    key, rules = read_key(path), marker.rules
    if export := with_record(path, key, rules.records, warn):
        return export
    if not rules.quiz:
        warn(
            "With no record beside the key, carried errors earn what each problem's spec says. "
            "If the quiz set its own carried_credit, add --quiz FILE."
        )
    return guessed_export(path, key, rebuilder_for(marker.bank, rules, warn), marker.download.lms)


def _best_fitting(marker: _Marker, rivals: Sequence[Export], chosen: Sequence[Export], warn: Warn) -> Export:
    """The one that gives most of the LMS's marks; then the one that the download is named after; then the first."""
    if len(rivals) == 1:
        return rivals[0]
    file_name = heading(marker.download.path.stem)

    def letters_in_name(export: Export) -> int:
        title = heading(export.record.title)
        return len(title) if title in file_name else 0

    ranks = {each: (marker.misfits([*chosen, each]), -letters_in_name(each)) for each in rivals}
    best, *others = sorted(rivals, key=ranks.__getitem__)
    for other in others:
        if ranks[other] == ranks[best] and not best.record.covers(other.record):
            warn(
                f"This download fits both {best.key_path}, which is followed, and {other.key_path}. "
                "If the quiz is from the second, give that as --key."
            )
    return best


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
