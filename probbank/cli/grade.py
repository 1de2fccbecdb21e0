"""grade."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from probbank.cli.options import bank_option, json_option, pairs, print_json, warn

if TYPE_CHECKING:
    from probbank.classroom.lms.policy import Counting
    from probbank.commands.grade import GradedSheet
    from probbank.commands.regrade import Regrade

_CHANGES_SHOWN = 60


def _marks(context: click.Context, option: click.Parameter, text: str | None) -> tuple[float, ...]:
    if text is None:
        return ()
    if not re.fullmatch(r"\s*[0-9]{1,6}(\.[0-9]+)?(\s*,\s*[0-9]{1,6}(\.[0-9]+)?)*\s*", text) or not re.search(
        "[1-9]", text
    ):
        raise click.BadParameter(
            "Give a mark for each slot, with commas between them and decimal points: 4,4,2.5"
        )
    return tuple(map(float, text.split(",")))


@click.command()
@click.argument("variant", required=False)
@click.option("--answer", "answers", multiple=True, metavar='"PART=TEXT"', help="One typed answer.")
@click.option(
    "--responses",
    type=click.Path(path_type=Path),
    help="A sheet of students' answers, or a download from Moodle or Canvas, in place of VARIANT.",
)
@click.option(
    "--key",
    type=click.Path(path_type=Path),
    help="For a download: the -key.csv file of its export, if that is not found by itself.",
)
@click.option(
    "--attempt",
    type=click.Choice(["highest", "first", "last", "average"]),
    help="For a download: which attempt counts.  [default: highest]",
)
@click.option("--allow-lower", is_flag=True, help="For a download: let a mark fall below the LMS's.")
@click.option(
    "--keep-adjustments",
    is_flag=True,
    help="For a download: where a mark differs from the LMS's own rules, keep the difference as your bonus or penalty.",
)
@click.option(
    "--grades",
    type=click.Path(path_type=Path),
    help="For Moodle: the quiz's Grades download, which has each question's marks.",
)
@click.option(
    "--gradebook",
    type=click.Path(path_type=Path),
    help="For Moodle: an export of the gradebook, which shows overrides and earlier imports.",
)
@click.option(
    "--slot-marks",
    metavar="4,4,2.5",
    callback=_marks,
    help="For Moodle: what each slot is worth, if its totals do not show it.",
)
@click.option("--no-names", is_flag=True, help="Leave names and ids out of the class report.")
@click.option(
    "--quiz",
    type=click.Path(path_type=Path),
    metavar="QUIZ",
    help="Grade by the parts, points and tolerances of this quiz: a file, or a bundled name.",
)
@click.option("--tolerance", help="Regrade every number at this tolerance, such as 2%.")
@click.option(
    "--record",
    "records",
    multiple=True,
    type=click.Path(path_type=Path),
    help="The export's -record.json file, if it is not found by itself.",
)
@click.option("--mended", is_flag=True, help="Grade by a spec whose keys have changed since the export.")
@click.option("--encoding", help="The sheet's code page, if it is not Unicode or Western.")
@click.option("--out", type=click.Path(path_type=Path), default="exports", show_default=True, metavar="DIR")
@bank_option
@json_option
def grade(
    variant: str | None,
    answers: tuple[str, ...],
    responses: Path | None,
    key: Path | None,
    attempt: Counting | None,
    allow_lower: bool,
    keep_adjustments: bool,
    grades: Path | None,
    gradebook: Path | None,
    slot_marks: tuple[float, ...],
    no_names: bool,
    quiz: Path | None,
    tolerance: str | None,
    records: tuple[Path, ...],
    mended: bool,
    encoding: str | None,
    out: Path,
    banks: tuple[Path, ...],
    as_json: bool,
) -> None:
    """Grade typed answers to VARIANT, a whole sheet of them, or what an LMS reports."""
    from probbank.commands.grade import IsDownload, Rules, grade_answers, grade_sheet
    from probbank.spec.bank import Bank

    if (variant is None) == (responses is None) or (responses and answers):
        raise click.UsageError("Give either VARIANT with --answer, or --responses FILE.")
    is_for_download = any((key, attempt, allow_lower, keep_adjustments, grades, gradebook, slot_marks))
    if is_for_download and not (responses and (key or _is_download(responses, encoding))):
        raise click.UsageError(
            "--key, --attempt, --allow-lower, --keep-adjustments, --grades, --gradebook and --slot-marks "
            "need --responses with a download from Moodle or Canvas."
        )
    bank, rules = Bank(banks), Rules(quiz, tolerance, records, mended)
    if responses and not is_for_download:
        with suppress(IsDownload):
            _report(grade_sheet(responses, out, bank, rules, encoding, not no_names), out, as_json)
            return
    if responses:
        from probbank.classroom.lms.policy import Policy
        from probbank.commands.regrade import MoodleExtras, regrade

        policy = Policy(attempt or "highest", allow_lower, keep_adjustments)
        extras = MoodleExtras(slot_marks, grades, gradebook)
        regraded = regrade(responses, key, out, bank, rules, policy, extras, encoding, not no_names)
        _report(regraded.sheet, out, as_json, regraded)
        return
    result = grade_answers(variant or "", pairs(answers, "--answer"), bank, rules, (out, Path()), warn)
    if as_json:
        print_json(result.as_json())
        return
    for part in result.parts:
        click.echo(f"{part.id}: {part.status} ({part.credit:.0%}). {part.feedback}")
    click.echo(f"Score: {result.score:.0%}")


def _is_download(path: Path, encoding: str | None) -> bool:
    from probbank.classroom.lms.reading import read_download

    return read_download(path, encoding) is not None


def _report(sheet: GradedSheet, out: Path, as_json: bool, regraded: Regrade | None = None) -> None:
    stem, results, faults, source, warnings = sheet
    for warning in warnings:
        warn(warning)
    if as_json:
        print_json(results)
    else:
        click.echo(
            f"Wrote {stem}-gradebook.csv, {stem}-summary.csv and {stem}-feedback/ in {out} for {len(results['students'])} student(s)."
        )
        click.echo(f"The class report is {out / stem}-report.html.")
        if source:
            click.echo(f"Points and tolerances are from {source}.")
        for row in results["mistakes"][:10]:
            click.echo(f"  {row['students']} made the mistake {row['mistake']} in {row['problem']}")
    if regraded:
        _report_regrade(regraded, out, as_json)
    for fault in dict.fromkeys(map(str, faults)):
        click.echo(f"Needs review: {fault}", err=True)
    if faults:
        raise SystemExit(1)


def _report_regrade(regraded: Regrade, out: Path, as_json: bool) -> None:
    """Beside JSON it goes to stderr, since the steps hold a warning."""
    listed = f"{out / regraded.sheet.stem}-changes.csv"
    lines = [*regraded.summary, *(f"  {each}" for each in regraded.changes[:_CHANGES_SHOWN])]
    if regraded.changes:
        lines.append(f"All {len(regraded.changes)} are in {listed}.")
    lines += [f"{number}. {step}" for number, step in enumerate(regraded.steps, start=1)]
    click.echo("\n".join(lines), err=as_json)
