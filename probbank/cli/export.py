"""export."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from probbank.cli.options import bank_option, progress, units_option, warn
from probbank.export.registry import FORMATS

if TYPE_CHECKING:
    from probbank.model.assignment import Student
    from probbank.units import System


def _format_flags(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed([option for each in FORMATS.values() for option in each.options if option.help]):
        takes = click.Choice(option.choices) if option.choices else None
        command = click.option(option.flag, type=takes, is_flag=not takes, help=option.help)(command)
    return command


@click.command()
@click.argument("names", nargs=-1, required=True, metavar="PROBLEM...|QUIZ|COURSE")
@click.option("--to", required=True, type=click.Choice(list(FORMATS), case_sensitive=False))
@click.option(
    "-n", "count", type=click.IntRange(min=1), help="Variants of each problem; the quiz's number, or 30."
)
@click.option("--seed", type=click.IntRange(min=0), help="The quiz's or the course's, or 1.")
@units_option
@click.option(
    "--only",
    multiple=True,
    metavar="QUIZ",
    help="Just this quiz of a course, by its file's name, such as week-03. It can be repeated.",
)
@click.option(
    "--roster", type=click.Path(path_type=Path), help="With --to pdf: one named paper for each student."
)
@click.option("--encoding", help="The roster's code page, if it is not Unicode or Western.")
@_format_flags
@click.option("--out", type=click.Path(path_type=Path), default="exports", show_default=True, metavar="DIR")
@bank_option
def export(
    names: tuple[str, ...],
    to: str,
    count: int | None,
    seed: int | None,
    units: System | None,
    only: tuple[str, ...],
    roster: Path | None,
    encoding: str | None,
    out: Path,
    banks: tuple[Path, ...],
    **flags: str | bool | None,
) -> None:
    """Write files to import or hand out, and an answer key.

    QUIZ and COURSE are YAML files, or names that `probbank list --quizzes` shows.
    """
    from probbank.commands import export as exporting
    from probbank.spec.bank import Bank

    if roster and not FORMATS[to].on_paper:
        raise click.UsageError("--roster goes with --to pdf. An LMS hands out variants itself.")
    options = {name: value for name, value in flags.items() if value}
    for name, each in FORMATS.items():
        for option in set(each.options) - set(FORMATS[to].options):
            if option.name in options:
                raise click.UsageError(f"{option.flag} goes with --to {name}.")
    students: tuple[Student, ...] = ()
    if roster:
        from probbank.classroom.roster import read_roster

        students = read_roster(roster, encoding, tell=lambda text: click.echo(text, err=True), warn=warn)
    with progress("Exporting") as advance:
        result = exporting.export(
            names,
            to,
            out,
            Bank(banks),
            count=count,
            seed=seed,
            units=units,
            only=only,
            students=students,
            options=options,
            on_progress=advance,
        )
    for warning in result.warnings:
        warn(warning)
    paragraphs = [
        ["To upload or hand out:", *(f"Wrote {path}" for path in result.deliverables)],
        result.dates,
        [f"{number}. {step}" for number, step in enumerate(result.steps, start=1)],
        [
            "To keep for grading, and from students:",
            *(f"Wrote {path}" for path in result.files if path not in result.deliverables),
        ],
    ]
    click.echo("\n\n".join("\n".join(lines) for lines in paragraphs if lines))
