"""Writing an assignment's questions on every core, with its key."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeAlias, TypeVar

from probbank.export.answer_key import KeyEntry, answer_key
from probbank.files.output import Output
from probbank.files.processes import cores, in_parallel
from probbank.model.assignment import Assignment, Section
from probbank.model.question import Question

Written = TypeVar("Written")
Run: TypeAlias = Iterator[tuple[int, Question]]  # of one section, each with its position there

_RUN = 50
_AT_ONCE = 1000  # questions; what is written of them waits in memory


def by_section(
    assignment: Assignment, output: Output, format_name: str, write: Callable[[Section, Run], Written]
) -> Iterator[tuple[Section, Written]]:
    """`write` may run in another process: it must change nothing outside, and its result must pickle."""
    return _in_runs(assignment, output, format_name, write, len(assignment.sections[0].questions))


def by_question(
    assignment: Assignment, output: Output, format_name: str, write: Callable[[Question, int], Written]
) -> Iterator[tuple[Section, int, Written]]:
    """The same for each question and its position in its section."""

    def write_each(_: Section, run: Run) -> list[tuple[int, Written]]:
        return [(index, write(question, index)) for index, question in run]

    for section, results in _in_runs(assignment, output, format_name, write_each, _RUN):
        yield from ((section, index, written) for index, written in results)


def _in_runs(
    assignment: Assignment,
    output: Output,
    format_name: str,
    write: Callable[[Section, Run], Written],
    size: int,
) -> Iterator[tuple[Section, Written]]:
    positions = range(len(assignment.sections[0].questions))
    runs = [
        (each, positions[start : start + size]) for each in assignment.sections for start in positions[::size]
    ]
    together = max(_AT_ONCE // len(runs[0][1]), cores())
    with answer_key(assignment, output, format_name) as add_to_key:
        for start in range(0, len(runs), together):
            batch = runs[start : start + together]
            results = in_parallel([partial(_write_run, write, *run) for run in batch])
            for (section, _), (written, entries) in zip(batch, results, strict=True):
                for entry in entries:
                    add_to_key(entry)
                yield section, written


def _write_run(
    write: Callable[[Section, Run], Written], section: Section, positions: range
) -> tuple[Written, list[KeyEntry]]:
    entries = []

    def run() -> Run:
        for index in positions:
            question = section.questions[index]
            entries.append(KeyEntry.of(question, index))
            yield index, question

    return write(section, run()), entries
