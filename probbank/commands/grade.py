"""Grading one variant's answers, or a whole sheet."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from probbank.classroom.consistency import check_sheet
from probbank.classroom.gradebook import scripts_of, write_results
from probbank.classroom.lms.reading import read_download
from probbank.classroom.marking import Marked, Marker
from probbank.classroom.rebuilding import AS_EXPORTED, Rebuilder, revision_note
from probbank.classroom.records import find_records, named_record, places, records_with
from probbank.classroom.report.page import Heading, write_report
from probbank.classroom.responses import read_sheet
from probbank.classroom.result_files import ResultFiles
from probbank.classroom.revisions import changed_keys
from probbank.classroom.script import Script
from probbank.errors import Location, ProbbankError
from probbank.files.output import Output, staged_output
from probbank.grading.marks import Grade, grade
from probbank.model.record import Record
from probbank.spec.bank import Bank
from probbank.spec.catalogue import bundled
from probbank.spec.quiz.load import load_quiz
from probbank.variants.ids import VariantId


class Rules(NamedTuple):
    """What the instructor says about how to grade."""

    quiz: Path | None = None
    tolerance: str | None = None
    records: Sequence[Path] = ()
    mended: bool = False  # a spec's keys may differ from the exported ones


class GradedSheet(NamedTuple):
    stem: str  # of the files written
    results: dict[str, Any]  # as JSON
    faults: list[ProbbankError]
    source: str  # of the points and tolerances
    warnings: list[str]


class IsDownload(Exception):
    """The file is not a response sheet, but a download from an LMS."""


_AS_SET = Rules()


def grade_answers(
    variant_id: str,
    answers: Mapping[str, str],
    bank: Bank,
    rules: Rules = _AS_SET,
    folders: Sequence[Path] = (),
    warn: Callable[[str], None] = lambda text: None,
) -> Grade:
    """A record in one of the `folders` sets no rules: it only shows whether the spec has changed."""
    variant, rebuilder = VariantId.parse(variant_id), rebuilder_for(bank, rules, warn)
    if rules.records:
        named = (places(*named_record(path)).get(str(variant)) for path in rules.records)
        if not (place := next(filter(None, named), None)):
            raise ProbbankError(
                f"{variant} is not in this record.", "Check it against the key.", Location(rules.records[0])
            )
        return grade(rebuilder.question(variant, place), answers)
    question, problem = rebuilder.question(variant), rebuilder.problem(variant)
    for path, record in records_with([str(variant)], folders, warn):
        place = places(path, record)[str(variant)]
        note = f"{path}: {revision_note(problem, place.section.revision)}"
        if changes := changed_keys(question, place.section, place.variant):
            warn(
                f"{note}: {'; '.join(changes)}. This mark follows the new keys. {AS_EXPORTED}, unless you mended it."
            )
        elif not problem.has_revision(place.section.revision):
            warn(f"{note}. This variant's keys are the same.")
    return grade(question, answers)


def grade_sheet(
    path: Path, out: Path, bank: Bank, rules: Rules, encoding: str | None, with_names: bool = True
) -> GradedSheet:
    warnings: list[str] = []
    warn = warnings.append
    try:
        sheet = read_sheet(path, encoding)
    except ProbbankError:
        if read_download(path, encoding):
            raise IsDownload from None
        raise
    records = find_records(sheet, rules.records, out, warn)
    if any(attempt.tag and not records.should_hold(attempt) for attempt in sheet.attempts):
        warn(
            f"The record of the export that {path} came from was not found, so ids are taken as they stand. "
            "Put its -record.json file beside the sheet, or name it with --record."
        )
    exported = records.found[0][1] if records.found else None
    marked = Marker(sheet, records, rebuilder_for(bank, rules, warn, exported), warn).mark_all()
    check_sheet(marked, bool(rules.quiz), warn)
    with staged_output(out) as output:
        files = ResultFiles(path, [each.question.id for each in marked if each.question], output)
        heading = Heading(exported.title if exported else path.stem)
        results = finish_results(scripts_of(marked), heading, files, output, with_names, warn)
    faults = [fault for each in marked for fault in each.faults]
    return GradedSheet(files.stem, results, faults, _source(marked, rules), list(dict.fromkeys(warnings)))


def finish_results(
    scripts: Sequence[Script],
    heading: Heading,
    files: ResultFiles,
    output: Output,
    with_names: bool,
    warn: Callable[[str], None],
) -> dict[str, Any]:
    """Writes what paper and an LMS share, after any other file. Returns the JSON."""
    results = write_results(scripts, files.stem, output)
    write_report(scripts, heading, output.path(f"{files.stem}-report.html"), with_names=with_names)
    if files.is_renamed:
        warn(
            f"{output.folder} holds the results of another sheet with this name, so these start with {files.stem}."
        )
    if kept := files.finish():
        warn(f"{len(kept)} earlier file(s) may hold your edits, so copies were kept, such as {kept[0]}.")
    return results


def _source(marked: Sequence[Marked], rules: Rules) -> str:
    def source(each: Marked) -> str:
        if each.place:
            return str(each.place.path)
        return "the sheet" if any(row.points for row in each.attempt.responses) else "the problems' specs"

    return str(rules.quiz or " and ".join(dict.fromkeys(source(each) for each in marked if each.question)))


def rebuilder_for(
    bank: Bank, rules: Rules, warn: Callable[[str], None], exported: Record | None = None
) -> Rebuilder:
    quiz = load_quiz(bundled("quiz").get(str(rules.quiz), rules.quiz), bank) if rules.quiz else None
    if quiz and exported:  # --units and --seed may have overridden the file
        set_in = {(each.problem.id, each.problem.systems[0]) for each in quiz.entries}
        named = {problem for problem, _ in set_in}
        for section in exported.sections:
            if section.problem in named and (section.problem, section.units) not in set_in:
                quiz = load_quiz(quiz.path, bank, section.units)
                break
        quiz = replace(quiz, spec=quiz.spec.model_copy(update={"seed": exported.seed}))
    return Rebuilder(bank, quiz, rules.tolerance, rules.mended, warn)
