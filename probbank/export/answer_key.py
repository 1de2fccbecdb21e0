"""The CSV answer key and the record that go with every export."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple, TypeAlias

from probbank.errors import ProbbankError
from probbank.files.output import Output
from probbank.files.sheets import csv_writer
from probbank.model.assignment import Assignment
from probbank.model.question import ChoicePart, NumberPart, Part, Question
from probbank.model.record import (
    KEY_SUFFIX,
    RECORD_SUFFIX,
    Asked,
    PartRecord,
    Record,
    SectionRecord,
    VariantRecord,
    digest,
)

_COLUMNS = (
    "problem",
    "version",
    "student",
    "variant",
    "part",
    "key",
    "unit",
    "low",
    "high",
    "points",
    "given",
    "mistakes",
    "revision",
    "tag",
)
_Rules: TypeAlias = tuple[float, tuple[PartRecord, ...]]  # the carried credit, and the parts


class KeyEntry(NamedTuple):
    """All that the key and the record keep of one question."""

    position: int  # in its section
    variant: VariantRecord
    rows: list[tuple[str | float, ...]]  # the columns from `part` to `mistakes`
    rules: _Rules | None  # of its section; only the first question brings them

    @classmethod
    def of(cls, question: Question, position: int, asked: Mapping[str, Asked] | None = None) -> KeyEntry:
        """`asked` has the parts that are asked in another unit."""
        asked = asked or {}
        rows = [_row(question, part, asked.get(part.id)) for part in question.parts]
        parts = (PartRecord.of(part, asked.get(part.id)) for part in question.parts)
        rules = None if position else (question.carried_credit, tuple(parts))
        return cls(position, VariantRecord.of(question), rows, rules)


@contextmanager
def answer_key(
    assignment: Assignment, output: Output, format_name: str
) -> Iterator[Callable[[KeyEntry], None]]:
    """Add each version's questions in the order of the sections, or each section's in turn."""
    rules: list[_Rules] = []
    versions: dict[int, list[VariantRecord]] = {}
    tagged: dict[str, str] = {}

    def add(entry: KeyEntry) -> None:
        index, variant = entry.position, entry.variant
        version = versions.setdefault(index, [])
        section = assignment.sections[len(version)]
        if entry.rules:
            rules.append(entry.rules)
        version.append(variant)
        if tagged.setdefault(variant.tag, variant.id) != variant.id:
            raise ProbbankError(
                f"{tagged[variant.tag]} and {variant.id} have the same tag.", "Use another seed."
            )
        student = assignment.students[index].id if assignment.students else ""
        revision = f"rev {section.revision}"  # a spreadsheet would take 12e345 for a number
        for row in entry.rows:
            write((section.problem.id, index + 1, student, variant.id, *row, revision, variant.tag))
        output.advance()

    stem = f"{assignment.name}-{format_name}"
    key = output.path(stem + KEY_SUFFIX)
    record = output.path(stem + RECORD_SUFFIX)
    with csv_writer(key) as write:
        write(_COLUMNS)
        yield add
    sections = tuple(
        SectionRecord(
            section.name,
            section.problem.id,
            section.revision,
            section.units,
            *rules[position],
            tuple(version[position] for version in versions.values()),
        )
        for position, section in enumerate(assignment.sections)
    )
    Record(
        assignment.name,
        assignment.title,
        format_name,
        assignment.seed,
        digest(key),
        assignment.students,
        sections,
        assignment.settings.closes,
    ).write(record)


def _row(question: Question, part: Part, asked: Asked | None) -> tuple[str | float, ...]:
    size = 10**asked.power if asked else 1
    wrong = "; ".join(
        [f"{each.id} = {float(each.value) * size:.4g}" for each in part.mistakes if each.accept]
    )
    return part.id, *_key_cells(part, asked, size), part.points, question.given_text, wrong


def _key_cells(part: Part, asked: Asked | None, size: int) -> tuple[str | float, ...]:
    match part:
        case NumberPart():
            unit = asked.unit if asked else part.unit.text
            return part.value * size, unit, part.accept.low * size, part.accept.high * size
        case ChoicePart():
            return part.key_text, "", "", ""
