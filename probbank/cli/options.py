"""Options and output that the commands share."""

from __future__ import annotations

import json
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

import click

bank_option = click.option(
    "--bank",
    "banks",
    multiple=True,
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="A folder of your own problems.",
)
units_option = click.option(
    "--units", type=click.Choice(["si", "us"], case_sensitive=False), help="The unit system; si by default."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")

_SECONDS_BEFORE_A_BAR = 1.0


def print_json(content: object) -> None:
    click.echo(json.dumps(content, indent=2))


def warn(text: object) -> None:
    click.echo(f"Warning: {text}", err=True)


def pairs(texts: Sequence[str], option: str) -> dict[str, str]:
    """The NAME=TEXT values of a repeated option."""
    result: dict[str, str] = {}
    for text in texts:
        name, equals, value = (piece.strip() for piece in text.partition("="))
        if not equals or name in result:
            raise click.BadParameter(f"'{text}' must be NAME=VALUE, with each name once.", param_hint=option)
        result[name] = value
    return result


@contextmanager
def progress(description: str) -> Iterator[Callable[[int], None]]:
    """Call the result once for each item, with the total. Only long work on a terminal shows a bar."""
    started, done = time.monotonic(), 0
    update: Callable[..., None] | None = None

    def advance(total: int) -> None:
        nonlocal done, update
        done += 1
        if not update and time.monotonic() - started > _SECONDS_BEFORE_A_BAR and sys.stderr.isatty():
            from rich.console import Console
            from rich.progress import Progress

            # A thread to refresh it would rule out forking, and so the other cores.
            bar = stack.enter_context(
                Progress(
                    console=Console(stderr=True), transient=True, redirect_stdout=False, auto_refresh=False
                )
            )
            update = partial(bar.update, bar.add_task(description, total=total))
        if update and done % (total // 200 + 1) == 0:
            update(completed=done, refresh=True)

    with ExitStack() as stack:
        yield advance
