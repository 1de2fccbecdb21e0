"""The command line. Commands import what they need when they run, so that --help is instant."""

from __future__ import annotations

import gc
import io
import os
import sys
from typing import Any

import click

from probbank.cli import authoring, check, export, grade, practice, problems
from probbank.errors import ProbbankError


class _Group(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        from probbank.files.processes import forking_allowed

        try:
            with forking_allowed():
                return super().invoke(ctx)
        except ProbbankError as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(1)


@click.group(cls=_Group, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="probbank")
def cli() -> None:
    """Fair, auto-graded mechanics problems for Moodle, Canvas, paper and practice."""


for _command in (
    problems.list_problems,
    problems.solve,
    problems.generate,
    export.export,
    check.check,
    grade.grade,
    practice.practice,
    practice.serve,
    authoring.new,
    authoring.schema,
):
    cli.add_command(_command)


def main() -> None:
    from probbank.text.console import SPELL_OUT

    # These shorten the start: we multiply no matrices, use no plugins, and make many objects but few cycles.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    gc.set_threshold(400_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=SPELL_OUT)
    try:
        cli(prog_name="probbank")
    finally:
        gc.freeze()  # spares the exit a search of every object for cycles
