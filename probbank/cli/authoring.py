"""new and schema."""

from __future__ import annotations

from pathlib import Path

import click

from probbank.cli.options import bank_option, print_json


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--from", "original", metavar="NAME", help="Copy this problem, quiz or course.")
@bank_option
def new(file: Path, original: str | None, banks: tuple[Path, ...]) -> None:
    """Write a working problem, quiz or course to start from."""
    from probbank.commands.new import write_new_file
    from probbank.spec.bank import Bank

    path, note = write_new_file(file, original, Bank(banks))
    click.echo(
        "\n".join(filter(None, [f"Wrote {path}", note, f'Edit it, then run: probbank check "{path}"']))
    )


@click.command()
@click.option("--quiz", is_flag=True, help="The schema of quiz files.")
@click.option("--course", is_flag=True, help="The schema of course files.")
def schema(quiz: bool, course: bool) -> None:
    """Print the JSON Schema of a spec, for editors."""
    from probbank.spec.course.schema import CourseSpec
    from probbank.spec.problem.schema import ProblemSpec
    from probbank.spec.quiz.schema import QuizSpec

    if quiz and course:
        raise click.UsageError("Give either --quiz or --course.")
    print_json((QuizSpec if quiz else CourseSpec if course else ProblemSpec).model_json_schema())
